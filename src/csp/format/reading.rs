//! What a reader is told, and what it gives back.

use std::fmt;
use std::str::FromStr;

use crate::csp::model::{BoxShape, Problem};
use crate::input::{ParseError, quoted};

pub const MAX_TITLE_CHARS: usize = 120;

/// The kinds of problem that a text can be read as.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum ProblemKind {
    /// A Sudoku board, or several
    Sudoku,
    /// Variables and constraints, typed as text
    Model,
    /// A graph to color
    Graph,
    /// A number of queens
    Queens,
}

impl FromStr for ProblemKind {
    type Err = String;

    fn from_str(name: &str) -> Result<Self, String> {
        match name {
            "sudoku" => Ok(Self::Sudoku),
            "model" => Ok(Self::Model),
            "graph" => Ok(Self::Graph),
            "queens" => Ok(Self::Queens),
            _ => Err(format!("{} is no kind of problem: write sudoku, model, graph or queens", quoted(name))),
        }
    }
}

impl fmt::Display for ProblemKind {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(match self {
            Self::Sudoku => "a Sudoku",
            Self::Model => "a typed model",
            Self::Graph => "a graph",
            Self::Queens => "a queens problem",
        })
    }
}

/// What the input itself may leave open.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct ParseOptions {
    /// The box shape of a Sudoku.
    pub box_shape: Option<BoxShape>,
    /// How many colors a graph may use.
    pub colors: Option<usize>,
    /// What to read the text as, whatever it looks like.
    pub kind: Option<ProblemKind>,
}

/// How well a text fits one way to read it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Fit {
    None,
    /// It looks like this, but some line may break the reading.
    Near,
    Whole,
}

/// All that an input holds. One bad puzzle does not hide the others; at least one of the lists has an entry.
#[derive(Debug, Default)]
pub struct Reading {
    /// What the input was taken for, if it is of any kind that can be read.
    pub kind: Option<ProblemKind>,
    pub problems: Vec<Problem>,
    pub errors: Vec<ParseError>,
    /// What the reader decided for itself, such as a box shape, in sentences for the user.
    pub notes: Vec<String>,
}

impl Reading {
    pub fn of(problem: Problem, notes: Vec<String>) -> Self {
        Self { problems: vec![problem], notes, ..Self::default() }
    }
}

impl From<ParseError> for Reading {
    fn from(error: ParseError) -> Self {
        Self { errors: vec![error], ..Self::default() }
    }
}
