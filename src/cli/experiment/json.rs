use std::collections::BTreeMap;
use std::io::Write;

use serde::Serialize;

use crate::cli::Outcome;
use crate::cli::input::json_line;
use crate::timeline::experiment::{Contestant, Experiment, Summary, View};

#[derive(Serialize)]
struct Line<'a, O> {
    puzzle: &'a str,
    algorithm: &'a str,
    /// Those of the first run.
    options: O,
    runs: usize,
    solved: usize,
    over_budget: usize,
    unsatisfiable: usize,
    /// Those that apply to the algorithm.
    measures: BTreeMap<&'static str, Summary>,
}

pub(super) fn write<M: Contestant>(experiment: &Experiment<M>, view: View, out: &mut dyn Write) -> Outcome {
    let measures = experiment.measures_in(view);
    experiment.samples(view.pooled, view.most).iter().try_for_each(|sample| {
        let applying = measures.iter().filter(|measure| sample.entry.has(measure));
        let line = Line {
            puzzle: &sample.puzzle,
            algorithm: sample.algorithm,
            options: sample.options(),
            runs: sample.records.len(),
            solved: sample.count(M::SOLVED),
            over_budget: sample.over_budget(),
            unsatisfiable: sample.count(M::UNSOLVABLE),
            measures: applying.map(|measure| (measure.name, sample.summary(measure))).collect(),
        };
        json_line(out, &line)
    })
}
