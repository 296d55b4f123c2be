//! `arcstep trace`: every step, as JSON or in words.

use clap::builder::{PossibleValuesParser, TypedValueParser};

use super::Outcome;
use super::flags::Flags;
use super::input::{Source, json_line};
use crate::csp::run::{Run, StepSize};
use crate::csp::solver::Options;
use crate::csp::teach::narrate;

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    input: Source,
    /// How much one step covers
    #[arg(long, value_name = "SIZE", default_value = "search", value_parser = step_size())]
    step: StepSize,
    #[command(flatten)]
    flags: Flags<Options>,
}

pub(super) fn step_size() -> impl TypedValueParser<Value = StepSize> {
    PossibleValuesParser::new(StepSize::NAMES).try_map(|name| name.parse::<StepSize>())
}

impl Args {
    pub(super) fn run(&self) -> Outcome {
        let options = self.flags.options()?;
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
