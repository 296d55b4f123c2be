//! One flag for each solver option.

use clap::builder::PossibleValuesParser as OneOf;

use super::Failure;
use crate::csp::solver::{Algorithm, Inference, Options, QueueOrder, ValueOrder, VariableOrder};

/// The values stay text here, so that [`Options::set`] is the one place that reads them.
#[derive(clap::Args)]
#[command(next_help_heading = "Solver options")]
pub struct SolverFlags {
    /// The method of solving [default: backtracking]
    #[arg(long, value_parser = OneOf::new(Algorithm::NAMES))]
    algorithm: Option<String>,
    /// What backtracking infers after each assignment [default: mac]
    #[arg(long, value_parser = OneOf::new(Inference::NAMES))]
    inference: Option<String>,
    /// Which variable comes next [default: mrv-degree]
    #[arg(long, value_parser = OneOf::new(VariableOrder::NAMES))]
    variable: Option<String>,
    /// In which order values are tried [default: lcv]
    #[arg(long, value_parser = OneOf::new(ValueOrder::NAMES))]
    value: Option<String>,
    /// From which end AC-3 takes arcs [default: fifo]
    #[arg(long, value_parser = OneOf::new(QueueOrder::NAMES))]
    queue: Option<String>,
    /// Queue an arc again even if it is already waiting
    #[arg(long)]
    duplicates: bool,
    /// Let "first" among variables mean first in a seeded permutation
    #[arg(long)]
    shuffle: bool,
    /// The chance that min-conflicts takes a random value, from 0 to 1 [default: 0]
    #[arg(long, value_name = "P", allow_negative_numbers = true)]
    noise: Option<String>,
    /// The same seed gives the same run [default: 0]
    #[arg(long, value_name = "N", allow_negative_numbers = true)]
    seed: Option<String>,
    /// Give up past this many assignments [default: none] or repairs [default: 10000]
    #[arg(long, value_name = "N", allow_negative_numbers = true)]
    limit: Option<String>,
}

impl SolverFlags {
    pub(super) fn options(&self) -> Result<Options, Failure> {
        let mut options = Options { duplicates: self.duplicates, shuffle: self.shuffle, ..Options::default() };
        let flags = [
            ("algorithm", &self.algorithm),
            ("inference", &self.inference),
            ("variable", &self.variable),
            ("value", &self.value),
            ("queue", &self.queue),
            ("noise", &self.noise),
            ("seed", &self.seed),
            ("limit", &self.limit),
        ];
        for (name, text) in flags {
            if let Some(text) = text {
                options.set(name, text).map_err(|error| Failure::Refused(format!("--{error}")))?;
            }
        }
        Ok(options)
    }
}
