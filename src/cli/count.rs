//! `arcstep count`

use serde::Serialize;

use super::Outcome;
use super::input::{Source, json_line};
use crate::english::count;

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
    #[serde(skip_serializing_if = "Option::is_none")]
    lines_left_out: Option<usize>,
}

impl Args {
    pub(super) fn run(self) -> Outcome {
        self.input.for_each(|problem, out| {
            let solutions = problem.count_solutions(self.limit);
            let lines_left_out = Some(problem.lines_left_out).filter(|&lines| lines > 0);
            if self.input.json() {
                return json_line(out, &Line { solutions, lines_left_out });
            }
            let bound = if solutions == self.limit { "at least " } else { "" };
            let found =
                if solutions == 0 { "no solution".into() } else { format!("{bound}{}", count(solutions, "solution")) };
            let caveat = lines_left_out.map(|lines| format!(", with {} left out", count(lines as u64, "line")));
            Ok(writeln!(out, "{found}{}", caveat.unwrap_or_default())?)
        })
    }
}
