//! Deciding what a text is. Each kind needs evidence of its own, and the strongest evidence wins.

use super::model::evidence::Evidence;
use super::reading::{Fit, ParseOptions, ProblemKind};
use super::{foreign, graph, lines, sudoku};
use crate::input::{DASHES, ParseError, line_of, quoted, straighten};

/// How much of a text is looked at, so that nonsense of any size is refused at once.
const SAMPLE_BYTES: usize = 1 << 20;
const SAMPLE_LINES: usize = 20_000;

/// With the name of a kind after it, this first line settles the question.
pub const KIND_HINT: &str = "# as=";

pub fn stated_kind(text: &str) -> Option<ProblemKind> {
    text.trim_ascii_start().strip_prefix(KIND_HINT)?.split_ascii_whitespace().next()?.parse().ok()
}

pub fn is_model(text: &str) -> bool {
    stated_kind(text).or_else(|| kind(text, &ParseOptions::default()).ok()) == Some(ProblemKind::Model)
}

pub fn kind(text: &str, options: &ParseOptions) -> Result<ProblemKind, ParseError> {
    let (skipped_lines, sample) = sample(text);
    weigh(sample, options).map_err(|error| ParseError { line: error.line.map(|line| line + skipped_lines), ..error })
}

/// The start of a text, in whole lines where it has any, and how many empty lines come before it.
fn sample(text: &str) -> (usize, &str) {
    let margin = &text[..text.len() - text.trim_ascii_start().len()];
    let (skipped, rest) = text.split_at(margin.rfind('\n').map_or(0, |end| end + 1));
    let end = (0..=rest.len().min(SAMPLE_BYTES)).rfind(|&end| rest.is_char_boundary(end)).unwrap_or(0);
    let end = rest[..end].rfind('\n').filter(|&line_end| end < rest.len() && line_end > end / 2).unwrap_or(end);
    let end = rest[..end].match_indices('\n').nth(SAMPLE_LINES).map_or(end, |(line_end, _)| line_end);
    (skipped.bytes().filter(|&byte| byte == b'\n').count(), &rest[..end])
}

fn weigh(sample: &str, options: &ParseOptions) -> Result<ProblemKind, ParseError> {
    use ProblemKind::{Graph, Model, Queens, Sudoku};
    let text = &*straighten(sample, DASHES[0]);
    let (typed, givens) = (Evidence::of(text), sudoku::fit_as_givens(text));

    // Some texts say what they are.
    if givens != Fit::Whole {
        foreign::refuse_format(text)?;
    }
    if graph::is_dimacs(text) {
        return Ok(Graph);
    }
    if typed.has_var() {
        return Ok(Model);
    }

    if sudoku::has_hint(text) {
        return Ok(Sudoku);
    }

    // Others fit one notation throughout. Rows that make a sound board do not do so by chance.
    let boards = sudoku::survey(sample, options);
    let fits = [(Queens, typed.queens()), (Sudoku, givens), (Graph, graph::fit(text)), (Model, typed.model())];
    let first_with = |wanted| fits.iter().find(|&&(_, fit)| fit == wanted).map(|&(kind, _)| kind);
    if let Some(kind) = first_with(Fit::Whole).filter(|_| !boards.is_sound || typed.is_linked()) {
        return Ok(kind);
    }
    if boards.found > 0 && is_padded(text) {
        return Err(ParseError::new(PADDED));
    }

    // Rows of cells are a Sudoku only if nothing shows them to be another puzzle.
    foreign::refuse_puzzle(text, &boards)?;
    if boards.found > 0 {
        return Ok(Sudoku);
    }

    // The reader of the nearest kind names the line that breaks it.
    first_with(Fit::Near).or(boards.has_rows.then_some(Sudoku)).ok_or_else(|| no_kind(text))
}

const PADDED: &str = "this could be four edges, or a 4×4 Sudoku with every other column blank. Write edges without \
    leading zeros, or a Sudoku with no gaps in its rows";

/// Four edges such as `01 02` would pass for a 4×4 board with every other column blank.
fn is_padded(text: &str) -> bool {
    let fields = lines::content(text).flat_map(|line| line.split([' ', '\t', ',', ';', '-']));
    let numbers: Vec<_> = fields.filter(|field| !field.is_empty()).take(9).collect();
    numbers.len() == 8 && numbers.iter().all(|number| matches!(number.as_bytes(), [b'0', b'1'..=b'9']))
}

fn no_kind(text: &str) -> ParseError {
    const KINDS: &str = "Write a Sudoku (81 cells on a line or 9 rows of 9, with . or 0 for a blank), a model such as \
        \"var A, B in 1..4\", \"queens 8\" or a graph with an edge on each line";
    match lines::content(text).next() {
        Some(line) => {
            let cause =
                format!("no puzzle was found: {} is no row of a board, declaration or edge. {KINDS}", quoted(line));
            ParseError::on_line(line_of(text, line), cause)
        }
        None => ParseError::new(format!("no puzzle was found, only comments. {KINDS}")),
    }
}
