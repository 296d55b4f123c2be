//! Reading and writing problems.

pub mod choices;
pub(crate) mod decode;
mod error;
mod models;
mod sudoku;
mod write;

pub use decode::decode;
pub use error::ParseError;
#[cfg(feature = "cli")]
pub(crate) use models::DEFAULT_COLORS_NOTE;
pub use write::{Layout, write};

use crate::csp::model::{BoxShape, Problem};

/// What the input itself may leave open.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct ParseOptions {
    /// The box shape of a Sudoku.
    pub box_shape: Option<BoxShape>,
    /// How many colors a graph may use.
    pub colors: Option<usize>,
}

/// All that an input holds. One bad puzzle does not hide the others; at least one of the lists has an entry.
#[derive(Debug, Default)]
pub struct Reading {
    pub problems: Vec<Problem>,
    pub errors: Vec<ParseError>,
    /// What the reader decided for itself, such as a box shape, in sentences for the user.
    pub notes: Vec<String>,
}

/// Larger input is refused.
pub const MAX_INPUT_BYTES: usize = 64 << 20;

impl From<Result<Problem, ParseError>> for Reading {
    fn from(result: Result<Problem, ParseError>) -> Self {
        match result {
            Ok(problem) => Self { problems: vec![problem], ..Self::default() },
            Err(error) => Self { errors: vec![error], ..Self::default() },
        }
    }
}

/// Reads every problem in `bytes`.
pub fn read(bytes: &[u8], options: &ParseOptions) -> Reading {
    if bytes.len() > MAX_INPUT_BYTES {
        return Err(ParseError::new("the input is larger than 64 MiB; split it into smaller files")).into();
    }
    let text = match decode::decode(bytes) {
        Ok(text) => text,
        Err(error) => return Err(error).into(),
    };
    let plain = decode::straighten(&text, decode::DASHES[0]);
    if let Some(model) = models::read(&plain, options) {
        let is_default = model.as_ref().is_ok_and(|problem| models::has_default_colors(problem, &plain, options));
        let mut reading = Reading::from(model);
        if is_default {
            reading.notes.push(models::DEFAULT_COLORS_NOTE.into());
        }
        return reading;
    }
    let mut reading = sudoku::read(&text, options);
    if reading.problems.is_empty()
        && let Some(error) = models::other_notation(&plain)
    {
        return Err(error).into();
    }
    if reading.problems.iter().filter_map(Problem::title).any(|title| !title.is_ascii()) && decode::is_legacy(bytes) {
        reading.notes.push("Titles were read as Windows-1252; if they look wrong, save the file as UTF-8.".into());
    }
    reading
}

/// What keeps a text from being queens, a graph or a typed model. A half-typed one is never taken for a Sudoku.
#[cfg(any(feature = "web", test))]
pub fn mistake_in_model(text: &str) -> Option<ParseError> {
    models::mistake(&decode::straighten(text, decode::DASHES[0]))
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

    /// Like [`Problem::parse`], with a box shape or a number of colors.
    ///
    /// # Errors
    /// The first thing in the input that could not be read, with its line and cause.
    pub fn parse_with(input: impl AsRef<[u8]>, options: &ParseOptions) -> Result<Vec<Self>, ParseError> {
        let reading = read(input.as_ref(), options);
        reading.errors.into_iter().next().map_or(Ok(reading.problems), Err)
    }
}
