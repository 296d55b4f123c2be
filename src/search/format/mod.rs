//! Reading and writing problems.

mod detect;
mod drawing;
mod ends;
mod graph;
mod grid;
mod line;
mod puzzle;
mod tour;
mod tsplib;
mod write;

#[cfg(test)]
mod tests;

pub use line::Line;
pub use write::{write, written_name};

use detect::Format;

use crate::english::list_with;
use crate::input::{ParseError, decode, straighten};
use crate::search::model::{Problem, ProblemKind};

/// Larger input is refused.
pub const MAX_INPUT_BYTES: usize = 16 << 20;

/// What the input itself may leave open.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct ParseOptions {
    /// What to read it as: the answer to [`ReadError::Ambiguous`].
    pub kind: Option<ProblemKind>,
    /// The name of the start, in place of what the input says.
    pub start: Option<String>,
    /// The name of the one goal, in place of what the input says.
    pub goal: Option<String>,
}

/// Why an input gave no problem.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ReadError {
    /// Something in it is wrong.
    #[error(transparent)]
    Mistake(#[from] ParseError),
    /// It fits more than one kind of problem.
    #[error("{question}")]
    #[non_exhaustive]
    Ambiguous {
        /// The possible answers.
        kinds: Vec<ProblemKind>,
        /// What to ask the user.
        question: String,
    },
}

#[derive(Debug)]
pub struct Reading {
    pub problem: Problem,
    /// What the reader decided for itself or found odd, in sentences for the user.
    pub notes: Vec<String>,
}

type Read = Result<Reading, ParseError>;

pub fn read(bytes: &[u8], options: &ParseOptions) -> Result<Reading, ReadError> {
    if bytes.len() > MAX_INPUT_BYTES {
        return Err(ParseError::new("the input is larger than 16 MiB").into());
    }
    let decoded = decode(bytes)?;
    // A word processor makes an em dash of `--`.
    let text = straighten(&decoded, ["-", "--"]);
    let lines = Line::all(&text);
    if lines.is_empty() {
        return Err(ParseError::new("the input is empty").into());
    }
    let formats = detect::formats(&lines, options);
    let results: Vec<_> = formats.iter().map(|format| format.read(&lines, options)).collect();
    let mut kinds: Vec<_> =
        formats.iter().zip(&results).filter(|pair| pair.1.is_ok()).map(|pair| pair.0.kind()).collect();
    if kinds.contains(&ProblemKind::Puzzle) {
        kinds = vec![ProblemKind::Puzzle];
    } else if options.kind.is_none() && formats.contains(&Format::Tour) {
        kinds.extend(detect::doubt(&lines, &kinds, options));
    }
    if kinds.len() > 1 {
        let nouns: Vec<_> = kinds.iter().map(|kind| format!("a {}", kind.noun())).collect();
        return Err(ReadError::Ambiguous { kinds, question: format!("Is this {}?", list_with(&nouns, "or")) });
    }
    // If no format reads it, the mistake is the one that the likeliest has found.
    let chosen = results.into_iter().find(|result| match result {
        Ok(reading) => kinds.contains(&reading.problem.kind()),
        Err(_) => kinds.is_empty(),
    });
    Ok(chosen.unwrap_or_else(|| Err(detect::unknown(&lines)))?)
}

impl Format {
    fn read(self, lines: &[Line], options: &ParseOptions) -> Read {
        match self {
            Self::Graph => graph::read(lines, options, false),
            Self::EdgeList => graph::read(lines, options, true),
            Self::Grid => grid::read_blocks(lines, options),
            Self::Pacman => grid::read_pacman(lines, options),
            Self::MovingAi => grid::read_moving_ai(lines, options),
            Self::Drawing => drawing::read(lines, options),
            Self::Puzzle => puzzle::read(lines, options),
            Self::Tour => tour::read(lines, options),
            Self::Tsplib => tsplib::read(lines, options),
        }
    }
}

impl Problem {
    /// Reads a text or the bytes of a file. The format is told from the content.
    ///
    /// # Errors
    /// The first thing that could not be read, with its line and cause; or a question, if it fits two kinds.
    pub fn parse(input: impl AsRef<[u8]>) -> Result<Self, ReadError> {
        Self::parse_with(input, &ParseOptions::default())
    }

    /// Like [`Problem::parse`], with its kind, its start or its goal.
    ///
    /// # Errors
    /// The first thing that could not be read, with its line and cause; or a question, if it fits two kinds.
    pub fn parse_with(input: impl AsRef<[u8]>, options: &ParseOptions) -> Result<Self, ReadError> {
        read(input.as_ref(), options).map(|reading| reading.problem)
    }
}
