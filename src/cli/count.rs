//! `arcstep count`

use serde::Serialize;

use super::Outcome;
use super::input::{Source, json_line};
use crate::english::number;

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    input: Source,
    /// Stop at this many solutions; 2 tells whether a puzzle has exactly one
    #[arg(long, value_name = "N", default_value_t = 1000, value_parser = clap::value_parser!(u64).range(1..))]
    limit: u64,
}

#[derive(Serialize)]
struct Line {
    solutions: u64,
}

impl Args {
    pub(super) fn run(self) -> Outcome {
        self.input.for_each(|problem, out| {
            let solutions = problem.count_solutions(self.limit);
            if self.input.json() {
                return json_line(out, &Line { solutions });
            }
            let bound = if solutions == self.limit { "at least " } else { "" };
            Ok(match solutions {
                0 => writeln!(out, "no solution"),
                1 => writeln!(out, "{bound}1 solution"),
                _ => writeln!(out, "{bound}{} solutions", number(solutions)),
            }?)
        })
    }
}
