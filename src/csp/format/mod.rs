//! Reading and writing problems.
//!
//! [`detect`] decides what a text is, and only then does [`sudoku`], [`graph`] or
//! [`model`] read it.

pub mod choices;
mod detect;
mod foreign;
mod graph;
mod lines;
mod model;
mod reading;
mod sudoku;
mod write;

#[cfg(test)]
mod tests;

pub(crate) use graph::DEFAULT_COLORS_NOTE;
pub use reading::{ParseOptions, ProblemKind, Reading};
pub use write::{Layout, write};

use crate::csp::model::Problem;
use crate::input;
pub use crate::input::ParseError;

/// Larger input is refused.
pub const MAX_INPUT_BYTES: usize = 64 << 20;

/// Reads every problem in `bytes`.
pub fn read(bytes: &[u8], options: &ParseOptions) -> Reading {
    try_read(bytes, options).unwrap_or_else(Reading::from)
}

fn try_read(bytes: &[u8], options: &ParseOptions) -> Result<Reading, ParseError> {
    if bytes.len() > MAX_INPUT_BYTES {
        return Err(ParseError::new("the input is larger than 64 MiB; split it into smaller files"));
    }
    let text = input::decode(bytes)?;
    if text.trim_ascii().is_empty() {
        return Err(ParseError::new("the input is empty"));
    }
    let plain = input::straighten(&text, input::DASHES[0]);
    let stated = options.kind.or_else(|| detect::stated_kind(&plain));
    let kind = stated.map_or_else(|| detect::kind(&text, options), Ok)?;
    let reading = match kind {
        ProblemKind::Sudoku => Ok(sudoku::read(&text, &ParseOptions { kind: stated, ..options.clone() })),
        ProblemKind::Graph => graph::read(&plain, options.colors),
        ProblemKind::Queens => model::read_queens(&plain),
        // The source of a model is its text, which must read back as one.
        ProblemKind::Model if options.kind.is_some() && !detect::is_model(&plain) => {
            model::read(&plain, &format!("{}model\n{plain}", detect::KIND_HINT))
        }
        ProblemKind::Model => model::read(&plain, &plain),
    };
    let mut reading = Reading { kind: Some(kind), ..reading.unwrap_or_else(Reading::from) };
    let is_worded = |problem: &Problem| {
        let names =
            problem.model().into_iter().flat_map(|model| &model.variables).map(|variable| variable.name.as_str());
        names.chain(problem.title()).any(|words| !words.is_ascii())
    };
    if reading.problems.iter().any(is_worded) && input::is_legacy(bytes) {
        reading
            .notes
            .push("Titles and names were read as Windows-1252; if they look wrong, save the file as UTF-8.".into());
    }
    Ok(reading)
}

/// Reads what is being typed in an editor: queens, a graph or a model. Half typed, it is never taken for a Sudoku.
#[cfg(any(feature = "web", test))]
pub fn read_typed(text: &str) -> Reading {
    // An empty editor is told how a model starts.
    if text.trim().is_empty() {
        return model::read("", "").unwrap_or_else(Reading::from);
    }
    let reading = read(text.as_bytes(), &ParseOptions::default());
    if reading.kind.is_some_and(|kind| kind != ProblemKind::Sudoku) {
        return reading;
    }
    let as_model = read(text.as_bytes(), &ParseOptions { kind: Some(ProblemKind::Model), ..ParseOptions::default() });
    let other_kind = ParseError::new("this reads as another kind of problem: start a declaration with \"var\"");
    as_model.errors.into_iter().next().unwrap_or(other_kind).into()
}

impl Problem {
    /// Reads all the problems in a text or in the bytes of a file.
    ///
    /// ```
    /// let problems = arcstep::Problem::parse("1..4..1..3..4..3")?;
    /// assert_eq!(problems[0].variable_count(), 16);
    /// # Ok::<(), arcstep::ParseError>(())
    /// ```
    ///
    /// # Errors
    /// The first thing in the input that could not be read, with its line and cause.
    pub fn parse(input: impl AsRef<[u8]>) -> Result<Vec<Self>, ParseError> {
        Self::parse_with(input, &ParseOptions::default())
    }

    /// Like [`Problem::parse`], with a box shape, a number of colors or the kind of problem.
    ///
    /// # Errors
    /// The first thing in the input that could not be read, with its line and cause.
    pub fn parse_with(input: impl AsRef<[u8]>, options: &ParseOptions) -> Result<Vec<Self>, ParseError> {
        let reading = read(input.as_ref(), options);
        reading.errors.into_iter().next().map_or(Ok(reading.problems), Err)
    }
}
