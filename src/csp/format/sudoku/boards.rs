//! The boards and errors found so far, and what is decided once all are known.
//!
//! A full board that completes a puzzle is its solution, whether it follows that puzzle or all solutions come at the
//! end. A hinted shape holds for later boards of that size, and hinted symbols for one board alone.

use super::cell::{Cell, MAX_SIZE, count, highest_number, is_board, side_of, without_margins};
use super::hints::Hints;
use super::leftovers::{self, Leftovers};
use super::row::Row;
use super::shape::{self, Shapes, a_board, too_large};
use super::split::MAX_CELLS;
use super::symbols::{Settled, settle};
use crate::csp::format::reading::{ParseOptions, ProblemKind, Reading};
use crate::csp::model::{BoxShape, Problem, Sudoku, Symbols};
use crate::input::ParseError;

/// Further errors are only counted.
const MAX_ERRORS: usize = 100;
/// After so many errors and no board, the rest is not read.
const MAX_FAILURES: usize = 10_000;
const MAX_NOTES: usize = 10;

pub struct Found {
    sudoku: Sudoku,
    line: usize,
    pub title: Option<String>,
    pub stated: Option<BoxShape>,
    drawn: Option<BoxShape>,
    left_out: usize,
}

#[derive(Default)]
pub struct Boards {
    pub hints: Hints,
    pub found: Vec<Found>,
    pub leftovers: Leftovers,
    /// Whether the first field of each one-line board is an id.
    pub has_ids: bool,
    /// Solutions and lines of dashes: boards only if the input has nothing else.
    spare: Vec<Found>,
    /// The puzzle after the last one whose solution has come.
    first_unsolved: usize,
    /// The shape that the user chose.
    chosen: Option<BoxShape>,
    /// Whether the user says that these are boards, however they clash.
    is_vouched: bool,
    reading: Reading,
    pub failures: usize,
    /// An error only if the input has nothing else.
    doubt: Option<ParseError>,
}

impl Boards {
    pub fn new(options: &ParseOptions) -> Self {
        let is_vouched = options.kind == Some(ProblemKind::Sudoku) || options.box_shape.is_some();
        Self { chosen: options.box_shape, is_vouched, ..Self::default() }
    }

    pub fn is_hopeless(&self) -> bool {
        self.failures > MAX_FAILURES && self.found.is_empty()
    }

    pub fn expected_size(&self) -> Option<usize> {
        self.hints.size().or(self.chosen.map(BoxShape::size))
    }

    pub fn fail(&mut self, line: usize, cause: String) {
        self.hints.forget_board();
        self.failures += 1;
        if self.failures <= MAX_ERRORS {
            self.reading.errors.push(ParseError::on_line(line, cause));
        }
    }

    pub fn doubt(&mut self, line: usize, cause: String) {
        self.doubt.get_or_insert(ParseError::on_line(line, cause));
    }

    pub fn note(&mut self, note: &str) {
        if !self.reading.notes.iter().any(|known| known == note) {
            self.reading.notes.push(note.into());
        }
    }

    /// A note on a line that may have been misread. Only the first few are kept.
    pub fn suspect(&mut self, line: usize, what: &str) {
        if self.reading.notes.len() < MAX_NOTES {
            self.note(&format!("Line {line} {what}."));
        }
    }

    /// Where the last board that was found starts.
    pub fn last_line(&self) -> usize {
        self.found.last().map_or(0, |found| found.line)
    }

    /// A line of dashes that is as long as a board.
    pub fn keep_spare(&mut self, line: usize, cells: &[Cell]) {
        if let Some(size) = side_of(cells.len()).filter(|_| self.spare.is_empty()) {
            let stated = self.chosen.filter(|shape| shape.size() == size);
            self.spare.push(Found {
                sudoku: Sudoku::empty(shape::usual(size)),
                line,
                title: None,
                stated,
                drawn: None,
                left_out: 0,
            });
        }
    }

    /// A whole board on one line.
    pub fn add_line(&mut self, row: &Row) {
        let mut cells = &row.cells[..];
        if side_of(cells.len()).is_none() {
            let trailing = cells.strip_suffix(&[Cell::Empty]).filter(|cells| is_board(cells));
            cells = trailing.unwrap_or(without_margins(cells));
            let (puzzle, solution) = cells.split_at(cells.len() / 2);
            if is_board(puzzle) && is_board(solution) && count(solution, Cell::seems_blank) == 0 {
                cells = puzzle;
            }
        }
        match side_of(cells.len()) {
            Some(size) => self.add(cells, size, std::slice::from_ref(row)),
            None => self.fail(row.line, wrong_length(&row.cells)),
        }
    }

    /// Rows whose cells make one board.
    pub fn add_grid(&mut self, rows: &[Row]) {
        let mut cells = Vec::with_capacity(rows.len() * rows.len());
        rows.iter().for_each(|row| cells.extend_from_slice(&row.cells));
        self.add(&cells, cells.len().isqrt(), rows);
    }

    /// A board that is known by its values.
    pub fn add_values(&mut self, line: usize, values: &[u8], title: Option<String>) {
        let cell = |&value: &u8| if value == 0 { Cell::Empty } else { Cell::Number(value) };
        self.add_line(&Row { line, cells: values.iter().map(cell).collect(), drawn: None, gap: 0, title });
    }

    fn add(&mut self, cells: &[Cell], size: usize, rows: &[Row]) {
        let (line, Hints { symbols: stated_symbols, is_vouched, left_out, .. }) = (rows[0].line, self.hints.clone());
        let stated = match (self.hints.take(size), self.chosen) {
            (_, Some(shape)) if shape.size() != size => {
                return self.fail(line, format!("{shape} boxes do not make {}", a_board(size)));
            }
            (Err(cause), None) => return self.fail(line, cause),
            (stated, chosen) => chosen.or(stated.unwrap_or(None)),
        };
        let Settled { values, symbols, penciled } = match settle(cells, size, stated_symbols) {
            Ok(settled) => settled,
            Err((cell, cause)) => return self.fail(rows[cell * rows.len() / cells.len()].line, cause),
        };
        if !is_vouched && !self.is_vouched && shape::clashes_in_most_rows(&values) {
            let cause = format!("this is no Sudoku: read as {}, its givens clash in most rows", a_board(size));
            // Beside a board, such rows are rather the rules of a variant than a puzzle with mistakes.
            return if rows.len() > 1 { self.doubt(line, cause) } else { self.fail(line, cause) };
        }
        self.leftovers.take(rows.iter().map(|row| row.line));
        let full = !values.contains(&0);
        // Solutions come each after its puzzle, or all at the end in the same order.
        let solves =
            |&index: &usize| self.found.get(index).is_some_and(|found| continues(&found.sudoku.cells, &values));
        let puzzles = [self.first_unsolved, self.found.len().wrapping_sub(1)];
        if let Some(index) = puzzles.into_iter().filter(|_| full || penciled).find(solves) {
            self.first_unsolved = index + 1;
            return self.note(LEFT_OUT);
        }
        if cells.contains(&Cell::Placed) {
            self.note("Digits after a + are a player's, and were read as blanks.");
        }
        if penciled {
            self.note("Cells with pencil marks were read as blanks, and cells with one digit as givens.");
        }
        if matches!(symbols, Symbols::FromZero { .. }) && stated_symbols.is_none() {
            self.note("0 was read as a value, not as a blank.");
        }
        let columns = rows[0].drawn.filter(|_| rows.len() == size && rows.iter().all(|row| row.drawn == rows[0].drawn));
        let drawn = columns.and_then(|columns| BoxShape::new(size / usize::from(columns), columns.into()));
        let drawn = drawn.filter(|shape| shape.size() == size);
        let sudoku = Sudoku { shape: shape::usual(size), cells: values, symbols };
        // A line that was cut short may happen to be as long as a smaller board.
        if let Some(last) = self.found.last().filter(|last| last.line + 4 > line && stated.or(last.stated).is_none())
            && last.sudoku.size() != size
        {
            let short = if size < last.sudoku.size() { line } else { last.line };
            self.suspect(short, "is a smaller board, or was cut short");
        }
        let title = rows[0].title.clone();
        let list = if full && title.as_deref().is_some_and(names_solution) { &mut self.spare } else { &mut self.found };
        list.push(Found { sudoku, line, title, stated, drawn, left_out });
    }

    /// States the shape of the boards from `first` on, unless the user chose one.
    pub fn state_shape(&mut self, first: usize, shape: BoxShape) {
        for found in self.found[first..].iter_mut().filter(|found| found.sudoku.size() == shape.size()) {
            found.stated = self.chosen.or(Some(shape));
        }
    }

    /// A list that was cut short may end in a line that happens to be as long as a smaller board.
    fn refuse_cut_line(&mut self) {
        let [others @ .., before, last] = &self.found[..] else { return };
        let (line, cells, usual) = (last.line, last.sudoku.cells.len(), before.sudoku.cells.len());
        let is_list = !others.is_empty() && others.iter().all(|found| found.sudoku.cells.len() == usual);
        if is_list && cells < usual && line == before.line + 1 && last.stated.is_none() {
            self.found.pop();
            self.fail(line, format!("the line has {cells} cells; the others have {usual}"));
        }
    }

    /// Charges each line that was left out to the board above it, or to the first.
    fn report_leftovers(&mut self, found: &mut [Found]) {
        if found.is_empty() {
            return;
        }
        let lines = self.leftovers.lines(found.len());
        for line in &lines {
            found[found.partition_point(|board| board.line < *line).saturating_sub(1)].left_out += 1;
        }
        self.reading.notes.splice(..0, leftovers::note(&lines));
    }

    pub fn finish(mut self) -> Reading {
        self.refuse_cut_line();
        let nothing_else = self.found.is_empty() && self.failures == 0;
        if !nothing_else && self.spare.iter().any(|spare| spare.title.is_some()) {
            self.note(LEFT_OUT);
        }
        let mut found = std::mem::take(if nothing_else { &mut self.spare } else { &mut self.found });
        self.report_leftovers(&mut found);
        self.reading.problems.reserve(found.len());
        // The boards of one file share a shape, if there is one that suits them all.
        let mut common = [Shapes::ALL; MAX_SIZE + 1];
        let is_open = |found: &Found| found.stated.is_none() && shape::is_open(found.sudoku.size());
        for Found { sudoku, .. } in found.iter().filter(|found| is_open(found)) {
            common[sudoku.size()] = common[sudoku.size()].and(Shapes::agreeing(&sudoku.cells, sudoku.size()));
        }
        for mut board in found {
            let size = board.sudoku.size();
            if is_open(&board) {
                let shapes =
                    if common[size].is_empty() { Shapes::agreeing(&board.sudoku.cells, size) } else { common[size] };
                match shapes.choose(size, board.drawn) {
                    Ok((shape, why)) => {
                        self.note(&format!("Read {size}×{size} with {shape} boxes (rows x columns), {why}."));
                        board.stated = Some(shape);
                    }
                    Err(cause) => {
                        self.fail(board.line, cause);
                        continue;
                    }
                }
            }
            board.sudoku.shape = board.stated.unwrap_or(board.sudoku.shape);
            self.reading.problems.push(Problem {
                title: board.title,
                lines_left_out: board.left_out,
                ..Problem::from_sudoku(board.sudoku)
            });
        }
        if self.failures > MAX_ERRORS {
            let more = self.failures - MAX_ERRORS;
            self.reading.errors.push(ParseError::new(format!("{more} more puzzles could not be read")));
        }
        if self.reading.problems.is_empty() && self.failures == 0 {
            self.reading.errors.push(self.doubt.unwrap_or(ParseError::new(NO_BOARD)));
        }
        self.reading
    }
}

const LEFT_OUT: &str = "A solution or pencil marks after a puzzle were left out.";
const NO_BOARD: &str = "no board was found: write 81 cells on a line or 9 rows of 9, with . or 0 for a blank";

/// Whether `later` is the unfinished board `puzzle` with more filled in.
fn continues(puzzle: &[u8], later: &[u8]) -> bool {
    puzzle.len() == later.len()
        && puzzle.contains(&0)
        && puzzle.iter().zip(later).all(|(&given, &value)| given == 0 || given == value)
}

pub fn names_solution(title: &str) -> bool {
    let title = title.to_ascii_lowercase();
    ["solution", "solved", "answer"].iter().any(|word| title.contains(word))
}

fn wrong_length(cells: &[Cell]) -> String {
    let length = cells.len();
    let side = length.isqrt();
    if length >= MAX_CELLS {
        format!("the line has too many cells; the largest board is {MAX_SIZE}×{MAX_SIZE}")
    } else if side > MAX_SIZE && side * side == length {
        too_large(side)
    } else {
        let sizes =
            (highest_number(cells).unwrap_or(0).min(9)..=MAX_SIZE).filter(|size| side_of(size * size).is_some());
        let size = sizes.min_by_key(|size| (size * size).abs_diff(length)).unwrap_or(9);
        format!("the line has {length} cells; {} has {}", a_board(size), size * size)
    }
}
