//! `arcstep trace`: every step, as JSON, in words or as a table.

use clap::builder::{PossibleValuesParser, TypedValueParser};

use super::flags::Flags;
use super::input::{Source, json_line};
use super::table::TableFlags;
use super::{Failure, Outcome};
use crate::csp::run::{Run, StepSize};
use crate::csp::solver::Options;
use crate::csp::teach::{Blackboard, narrate};

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    input: Source,
    /// How much one step covers
    #[arg(long, value_name = "SIZE", default_value = "search", value_parser = step_size(), conflicts_with = "table")]
    step: StepSize,
    #[command(flatten)]
    table: TableFlags,
    #[command(flatten)]
    flags: Flags<Options>,
}

pub(super) fn step_size() -> impl TypedValueParser<Value = StepSize> {
    PossibleValuesParser::new(StepSize::NAMES).try_map(|name| name.parse::<StepSize>())
}

impl Args {
    pub(super) fn run(&self) -> Outcome {
        let options = self.flags.options()?;
        if self.table.is_wanted() {
            let problems = self.input.read()?;
            let [problem] = &problems[..] else {
                return Err(Failure::Refused(format!(
                    "--table takes one problem, and the input has {}",
                    problems.len()
                )));
            };
            return self.table.write(&Run::new(problem, &options).timeline, Blackboard(problem.clone()));
        }
        self.input.for_each(|problem, out| {
            let mut run = Run::new(problem, &options);
            while let Some(event) = run.step(self.step) {
                if self.input.json() {
                    json_line(out, &event)?;
                } else {
                    let narration = narrate(problem, run.solver(), self.step);
                    writeln!(
                        out,
                        "{:>7}  {}",
                        event.position,
                        format!("{} {}", narration.text, narration.detail).trim_end()
                    )?;
                }
            }
            Ok(())
        })
    }
}
