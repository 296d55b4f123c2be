//! Tells queens, graphs and typed models from each other and from Sudoku files, by how the text begins.

use super::MAX_TYPED_BYTES;
use super::graph::{self, words};
use super::token::{Kind, Token, is_line_end, tokens};
use crate::csp::model::Family;

/// How many lines are looked at, comments aside.
const LINES: usize = 64;
/// How many tokens of a line are looked at.
const TOKENS: usize = 256;
/// The cells of the smallest Sudoku.
const CELLS: usize = 16;

pub fn family(text: &str) -> Option<Family> {
    survey(text).ok()
}

/// Whether a text of no family has comparisons or headings such as `Variables:` on over a third of its lines.
pub fn resembles_model(text: &str) -> bool {
    survey(text) == Err(true)
}

/// The family, or else whether the text resembles a model.
fn survey(text: &str) -> Result<Family, bool> {
    let end = (0..=text.len().min(MAX_TYPED_BYTES)).rfind(|&end| text.is_char_boundary(end)).unwrap_or(0);
    let lines = text[..end].split(is_line_end);
    if is_graph(lines.clone()) {
        return Ok(Family::Coloring);
    }
    let lines = lines.map(|line| {
        (line, tokens(line).skip_while(|token| token.kind == Kind::Bullet).take(TOKENS).collect::<Vec<_>>())
    });
    let (mut count, mut statements, mut queens) = (0, 0, 0);
    let (mut headings, mut has_cells) = (0, false);
    for (line, tokens) in lines.filter(|(_, tokens)| !tokens.is_empty()).take(LINES) {
        if is_declaration(&tokens) {
            return Ok(Family::Text);
        }
        count += 1;
        if may_hold_cells(line, &tokens) {
            has_cells = true;
            continue;
        }
        if is_statement(&tokens) {
            statements += 1;
        } else if tokens.len() <= 5 && tokens.iter().any(|token| token.is("queens")) {
            queens += 1;
        } else if ["variables", "domains", "constraints"].iter().any(|word| tokens[0].is(word)) {
            headings += 1;
        }
    }
    // A title or a setting such as `n = 9` may pass for one of our lines, but the rows of its board outnumber it.
    if queens > 0 && queens + statements == count {
        Ok(Family::Queens)
    } else if 2 * statements > count {
        Ok(Family::Text)
    } else {
        Err(!has_cells && 3 * (statements + headings) > count)
    }
}

/// A DIMACS problem line, or nothing but edges where that line is missing.
fn is_graph<'a>(lines: impl Iterator<Item = &'a str>) -> bool {
    let (mut count, mut edges) = (0, 0);
    for line in lines.filter(|line| !graph::is_comment(line)).take(LINES) {
        let mut words = words(line);
        match [words.next(), words.next(), words.next(), words.next()] {
            [Some("p" | "P"), Some(format), ..] if graph::is_format(format) || format == "cnf" => return true,
            [Some("e" | "E"), Some(a), Some(b), None] if a.bytes().chain(b.bytes()).all(|c| c.is_ascii_digit()) => {
                edges += 1;
            }
            _ => {}
        }
        count += 1;
    }
    2 * edges > count
}

/// `var A, B in`, or more names than are looked at. No Sudoku file holds either.
fn is_declaration(tokens: &[Token]) -> bool {
    let mut after_names = tokens.iter().skip(2).step_by(2).skip_while(|token| token.kind == Kind::Comma);
    tokens[0].is("var") && after_names.next().map_or(tokens.len() == TOKENS, |token| token.operator == Kind::In)
}

/// Whether the line could pass for a declaration or a constraint, perhaps with a mistake in it.
fn is_statement(tokens: &[Token]) -> bool {
    let relates = |pair: &[Token]| match pair[0].operator {
        Kind::Compare(_) => !matches!(pair[1].kind, Kind::Compare(_)),
        Kind::In | Kind::NotIn => matches!(pair[1].kind, Kind::OpenSet | Kind::Number | Kind::Minus),
        _ => pair[0].is_alldiff(),
    };
    let is_markup = matches!(tokens[0].kind, Kind::Compare(_) | Kind::Remainder | Kind::Stray);
    let has_name = tokens.iter().any(|token| token.kind == Kind::Word);
    tokens[0].is("var") || (!is_markup && has_name && tokens.windows(2).any(relates))
}

/// Whether the line may be, or begin, a board inside a program: `var board = [[`, `grid = "4..8"`.
fn may_hold_cells(line: &str, tokens: &[Token]) -> bool {
    let has_in = tokens.iter().any(|token| matches!(token.operator, Kind::In | Kind::NotIn));
    let numbers = tokens.iter().filter(|token| token.kind == Kind::Number).count();
    let opens_data = tokens.iter().any(|token| matches!(token.text, "[" | "\"" | "'" | "`"));
    let code = line.as_bytes().split(|&byte| byte == b'#').next().unwrap_or(&[]);
    let is_row =
        |run: &[u8]| run.len() >= CELLS && run.iter().filter(|c| c.is_ascii_alphabetic()).count() * 4 < run.len() * 3;
    let has_row = code.split(|c| !c.is_ascii_alphanumeric() && !matches!(c, b'.' | b'-' | b'_' | b'*')).any(is_row);
    has_row || (!has_in && (opens_data || numbers >= CELLS))
}
