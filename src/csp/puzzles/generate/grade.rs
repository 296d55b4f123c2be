//! Grading a puzzle by what forward checking with MRV has to do on it.

use crate::csp::model::BoxShape;
use crate::csp::solver::{Inference, Options, Stats, ValueOrder, VariableOrder};
use crate::declare::named;

const MEDIUM_MOST_GUESSES: u64 = 5;
/// A harder puzzle would take too long to watch.
const MOST_ASSIGNMENTS_PER_CELL: u64 = 50;

named! {
    /// What a puzzle teaches about forward checking with MRV and ascending values.
    Grade, "grade" {
        /// It never guesses.
        Easy = "easy",
        /// It needs a guess, and at most five.
        Medium = "medium",
        /// It needs deep backtracking: more guesses, and three backtracks for each cell (on 6×6, one).
        Hard = "hard",
    }
}

/// How a puzzle compares with the grade that is wanted.
#[derive(Clone, Copy, PartialEq)]
pub enum Fit {
    TooEasy,
    Right,
    TooHard,
}

impl Grade {
    /// The run that a puzzle is graded by. If it gives up, the puzzle is too hard for any grade.
    pub(super) fn options(shape: BoxShape) -> Options {
        Options {
            inference: Inference::ForwardChecking,
            variable: VariableOrder::Mrv,
            value: ValueOrder::Ascending,
            limit: Some(MOST_ASSIGNMENTS_PER_CELL * cells(shape)),
            ..Options::default()
        }
    }

    /// Judges the counters of a solved run.
    pub(super) fn fit(self, stats: Stats, shape: BoxShape) -> Fit {
        // Hardly any 6×6 puzzle takes three backtracks for each cell.
        let is_deep = stats.backtracks >= cells(shape) * if shape.size() > 6 { 3 } else { 1 };
        match (self, stats.guesses) {
            (Self::Easy, 0) | (Self::Medium, 1..=MEDIUM_MOST_GUESSES) => Fit::Right,
            (Self::Hard, guesses) if guesses > MEDIUM_MOST_GUESSES && is_deep => Fit::Right,
            (Self::Hard, _) | (Self::Medium, 0) => Fit::TooEasy,
            _ => Fit::TooHard,
        }
    }
}

fn cells(shape: BoxShape) -> u64 {
    shape.size().pow(2) as u64
}
