//! `arcstep generate`

use clap::builder::{PossibleValuesParser, TypedValueParser};

use super::input::{json_line, with_progress};
use super::parse::Board;
use super::{Failure, Outcome};
use crate::csp::format::{Layout, write};
use crate::csp::model::BoxShape;
use crate::csp::puzzles::{Generator, Grade};

#[derive(clap::Args)]
pub struct Args {
    /// The rows and columns of a box, such as 2x3 for a 6×6 board; up to 16 cells
    #[arg(long = "box", value_name = "ROWSxCOLS", default_value = "3x3")]
    box_shape: BoxShape,
    /// What forward checking with MRV needs: no guess, a few guesses, or deep backtracking
    #[arg(long, default_value = "medium")]
    #[arg(value_parser = PossibleValuesParser::new(Grade::NAMES).try_map(|name| name.parse::<Grade>()))]
    grade: Grade,
    /// The same seed makes the same puzzle; each further puzzle takes the next seed
    #[arg(long, value_name = "N", default_value_t = 0)]
    seed: u64,
    /// How many puzzles to make
    #[arg(long, value_name = "N", default_value_t = 1, value_parser = clap::value_parser!(u32).range(1..))]
    count: u32,
    /// How to print each puzzle
    #[arg(long, value_enum, default_value = "line", conflicts_with = "json")]
    layout: Layout,
    /// Print JSON lines
    #[arg(long)]
    json: bool,
}

impl Args {
    pub(super) fn run(self) -> Outcome {
        with_progress(self.count as usize, |index, out| {
            let generator = Generator::new(self.box_shape, self.grade, self.seed.wrapping_add(index as u64));
            let problem = generator.map_err(|error| Failure::Refused(error.to_string()))?.finish();
            let sudoku = problem.sudoku().expect("the generator makes Sudokus");
            if self.json {
                return json_line(out, &Board::new(sudoku));
            }
            let gap = if index > 0 && self.layout != Layout::Line { "\n" } else { "" };
            Ok(writeln!(out, "{gap}{}", write(sudoku, self.layout))?)
        })
    }
}
