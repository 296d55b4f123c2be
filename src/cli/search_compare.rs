//! `arcstep search-compare`: the ready-made experiments on state-space search.

use clap::builder::{PossibleValue, PossibleValuesParser};

use super::experiment::Report;
use super::{Failure, Outcome};
use crate::search::experiment::{STUDIES, Study};
use crate::search::solver::Solver;

#[derive(clap::Args)]
pub struct Args {
    /// The experiment
    #[arg(value_parser = PossibleValuesParser::new(STUDIES.iter().map(|study| PossibleValue::new(study.name).help(study.title))))]
    name: String,
    /// The most cities, or moves
    #[arg(long, value_name = "N")]
    largest: Option<usize>,
    #[command(flatten)]
    report: Report<Solver>,
}

impl Args {
    pub(super) fn run(&self) -> Outcome {
        let experiment = Study::named(&self.name).and_then(|study| study.experiment(self.largest));
        self.report.run(experiment.map_err(|error| Failure::Refused(format!("--{error}")))?)
    }
}
