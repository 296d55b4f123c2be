use std::fmt;

use serde::Serialize;

/// Why an input, or one puzzle in it, could not be read.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, thiserror::Error)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct ParseError {
    /// The line, from 1.
    pub line: Option<usize>,
    /// The character in that line, from 1.
    pub column: Option<usize>,
    /// The cause, without the place.
    pub cause: String,
    /// If the text may mean several things, a wording for each.
    pub(crate) question: Option<Box<Question>>,
}

/// Some words on the line of an error, and what the user may have meant by them.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Question {
    pub written: String,
    pub answers: Vec<String>,
}

impl ParseError {
    pub(crate) fn new(cause: impl Into<String>) -> Self {
        Self { line: None, column: None, cause: cause.into(), question: None }
    }

    pub(crate) fn on_line(line: usize, cause: impl Into<String>) -> Self {
        Self { line: Some(line), ..Self::new(cause) }
    }

    pub(crate) fn at(line: usize, column: usize, cause: impl Into<String>) -> Self {
        Self { column: Some(column), ..Self::on_line(line, cause) }
    }
}

impl fmt::Display for ParseError {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match (self.line, self.column) {
            (Some(line), Some(column)) => write!(f, "line {line}, column {column}: {}", self.cause),
            (Some(line), None) => write!(f, "line {line}: {}", self.cause),
            _ => f.write_str(&self.cause),
        }
    }
}

/// All that comes before `place`, which must be a slice of `text`.
fn before<'a>(text: &'a str, place: &str) -> &'a str {
    &text[..place.as_ptr().addr() - text.as_ptr().addr()]
}

/// The number of the line on which `place`, a slice of `text`, starts.
pub fn line_of(text: &str, place: &str) -> usize {
    before(text, place).bytes().filter(|&byte| byte == b'\n').count() + 1
}

/// An error at the start of `place`, a slice of `text`.
pub fn error_at(text: &str, place: &str, cause: impl Into<String>) -> ParseError {
    let column = before(text, place).chars().rev().take_while(|&c| c != '\n').count() + 1;
    ParseError::at(line_of(text, place), column, cause)
}

/// The user's own words for a message: in quotes, safe to print, and cut short if they are long.
pub fn quoted(words: &str) -> String {
    let mut characters = words.chars().map(|c| if c.is_control() { ' ' } else { c });
    let shown: String = characters.by_ref().take(40).collect();
    format!("\"{shown}{}\"", if characters.next().is_some() { "…" } else { "" })
}
