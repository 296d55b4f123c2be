use std::collections::BTreeMap;
use std::io::Write;

use serde::Serialize;

use crate::cli::Outcome;
use crate::cli::input::json_line;
use crate::csp::run::compare::{Experiment, Summary, View};
use crate::csp::solver::{Options, Status};

#[derive(Serialize)]
struct Line<'a> {
    puzzle: &'a str,
    algorithm: &'a str,
    /// Those of the first run.
    options: &'a Options,
    runs: usize,
    solved: usize,
    over_budget: usize,
    unsatisfiable: usize,
    /// Those that apply to the algorithm.
    measures: BTreeMap<&'static str, Summary>,
}

pub(super) fn write(experiment: &Experiment, view: View, out: &mut dyn Write) -> Outcome {
    let measures = experiment.measures_in(view);
    experiment.samples(view.pooled, view.most).iter().try_for_each(|sample| {
        let applying = measures.iter().filter(|measure| measure.applies_to(sample.options));
        let line = Line {
            puzzle: &sample.puzzle,
            algorithm: sample.algorithm,
            options: sample.options,
            runs: sample.outcomes.len(),
            solved: sample.count(Status::Solved),
            over_budget: sample.over_budget(),
            unsatisfiable: sample.count(Status::Unsatisfiable),
            measures: applying.map(|&measure| (measure.name(), sample.summary(measure))).collect(),
        };
        json_line(out, &line)
    })
}
