//! Problems that are no Sudoku: queens, graphs and typed models.

mod detect;
mod graph;
mod language;
mod queens;
mod token;

#[cfg(test)]
mod tests;

pub use graph::DEFAULT_COLORS_NOTE;

use super::{ParseError, ParseOptions};
use crate::csp::model::{Family, Problem, Shared, Value, Variable};

/// The limit for all but graphs, which programs write.
const MAX_TYPED_BYTES: usize = 1 << 20;

const DECLARE: &str = "start with a declaration such as \"var A, B in 1..4\"";

/// Reads `text` if it is one of these kinds, and gives `None` if it is not.
pub fn read(text: &str, options: &ParseOptions) -> Option<Result<Problem, ParseError>> {
    let model = match detect::family(text)? {
        Family::Coloring => graph::read(text, options.colors),
        _ if text.len() > MAX_TYPED_BYTES => {
            Err(ParseError::new("the model is too long: its text may take up to 1 MiB"))
        }
        Family::Queens => queens::read(text),
        Family::Text => language::read(text),
    };
    Some(model.map(Problem::from_model))
}

/// Whether `text`, which was read as `problem`, is a graph with no number of colors given for it.
pub fn has_default_colors(problem: &Problem, text: &str, options: &ParseOptions) -> bool {
    problem.model().is_some_and(|model| model.family == Family::Coloring)
        && options.colors.is_none()
        && graph::stated_colors(text).is_none()
}

/// The error for a text that is no Sudoku either, if it reads like a model in some other notation.
pub fn other_notation(text: &str) -> Option<ParseError> {
    detect::resembles_model(text).then(|| ParseError::new(DECLARE))
}

#[cfg(any(feature = "web", test))]
pub fn mistake(text: &str) -> Option<ParseError> {
    let unknown = || {
        let error = (text.len() <= MAX_TYPED_BYTES).then(|| language::read(text).err()).flatten();
        Some(error.unwrap_or_else(|| ParseError::new(DECLARE)))
    };
    read(text, &ParseOptions::default()).map_or_else(unknown, Result::err)
}

/// The variables `prefix1` to `prefix{count}`, each with the values 1 to `values`.
fn numbered_variables(prefix: char, count: usize, values: usize) -> Vec<Variable> {
    let values: Shared<[Value]> = (1..=values as i64).map(Value::Number).collect::<Vec<_>>().into();
    (1..=count).map(|number| Variable { name: format!("{prefix}{number}"), values: values.clone() }).collect()
}

/// An error at the start of `place`, which must be a slice of `text`.
fn error_at(text: &str, place: &str, cause: impl Into<String>) -> ParseError {
    let before = &text[..place.as_ptr().addr() - text.as_ptr().addr()];
    let (mut line, mut column, mut previous) = (1, 1, ' ');
    for character in before.trim_start_matches('\u{feff}').chars() {
        match character {
            '\n' if previous == '\r' => {}
            '\n' | '\r' => (line, column) = (line + 1, 1),
            _ => column += 1,
        }
        previous = character;
    }
    ParseError::at(line, column, cause)
}

/// The user's own words for a message: in quotes, safe to print, and cut short if they are long.
fn quoted(words: &str) -> String {
    let mut characters = words.chars().map(|c| if c.is_control() { char::REPLACEMENT_CHARACTER } else { c });
    let shown: String = characters.by_ref().take(40).collect();
    format!("\"{shown}{}\"", if characters.next().is_some() { "…" } else { "" })
}
