//! Experiments. The page holds one; its trials are carried out in workers, which each have a module of their own.

use wasm_bindgen::prelude::*;

use super::problem::ProblemHandle;
use super::run::options;
use super::to_js;
use crate::csp::model::{Csp, Shared};
use crate::csp::run::compare::{Attempt, Design, Experiment, Metric, Outcome, View};
use crate::csp::solver::Options;

#[wasm_bindgen]
pub struct ExperimentHandle(Experiment);

/// From names with spaces between them.
fn metrics(names: &str) -> Result<Vec<Metric>, JsError> {
    Ok(names.split_ascii_whitespace().map(str::parse).collect::<Result<_, _>>()?)
}

#[wasm_bindgen]
impl ExperimentHandle {
    #[wasm_bindgen(constructor)]
    pub fn new(runs: usize, shuffle: bool, seed: f64, assignments: f64, repairs: f64) -> Self {
        let (seed, assignments, repairs) = (seed as u64, assignments as u64, repairs as u64);
        Self(Experiment::new(Design { runs, shuffle, seed, assignments, repairs }))
    }

    /// Gives its title, which is `untitled` if it has none.
    #[wasm_bindgen(js_name = addPuzzle)]
    pub fn add_puzzle(&mut self, problem: &ProblemHandle, untitled: String) -> String {
        let mut problem = problem.0.clone();
        let title = problem.title.get_or_insert(untitled).clone();
        self.0.add_puzzle(problem);
        title
    }

    #[wasm_bindgen(js_name = addAlgorithm)]
    pub fn add_algorithm(&mut self, title: String, pairs: Vec<String>) -> Result<(), JsError> {
        self.0.add_algorithm(title, options(&pairs)?);
        Ok(())
    }

    #[wasm_bindgen(getter)]
    pub fn length(&self) -> usize {
        self.0.len()
    }

    /// The puzzle, the algorithm and the run.
    #[wasm_bindgen(unchecked_return_type = "[number, number, number]")]
    pub fn trial(&self, index: usize) -> JsValue {
        let trial = self.0.trial(index);
        to_js(&[trial.puzzle, trial.algorithm, trial.run][..])
    }

    pub fn problem(&self, index: usize) -> ProblemHandle {
        ProblemHandle(self.0.problem(self.0.trial(index)).clone())
    }

    #[wasm_bindgen(unchecked_return_type = "Options")]
    pub fn options(&self, index: usize) -> JsValue {
        to_js(&self.0.options(self.0.trial(index)))
    }

    /// Takes what [`AttemptHandle::outcome`] gave.
    pub fn record(&mut self, index: usize, status: &str, values: &[u64]) -> Result<(), JsError> {
        self.0.record(index, Outcome { status: status.parse()?, values: values.try_into().unwrap_or_default() });
        Ok(())
    }

    #[wasm_bindgen(unchecked_return_type = "Metric[]")]
    pub fn measures(&self) -> JsValue {
        to_js(&self.0.measures().iter().map(|measure| measure.name().into()).collect::<Vec<String>>())
    }

    /// One measure of every trial: NaN where it has not run, or the measure does not apply.
    pub fn values(&self, measure: &str) -> Result<Vec<f64>, JsError> {
        let measure: Metric = measure.parse()?;
        let applies = |index| measure.applies_to(&self.0.options(self.0.trial(index)));
        let value = |index| self.0.outcome(index).filter(|_| applies(index)).map(|outcome| outcome.value(measure));
        Ok((0..self.0.len()).map(|index| value(index).unwrap_or(f64::NAN)).collect())
    }

    /// For each algorithm on each puzzle, the median and then its lower bound. At least one of the two is NaN.
    pub fn medians(&self, measure: &str, pooled: bool, most: usize) -> Result<Vec<f64>, JsError> {
        let measure: Metric = measure.parse()?;
        let summaries = self.0.samples(pooled, most).into_iter().map(|sample| sample.summary(measure));
        let medians = summaries.flat_map(|summary| [summary.median, summary.median_at_least]);
        Ok(medians.map(|median| median.unwrap_or(f64::NAN)).collect())
    }

    #[wasm_bindgen(unchecked_return_type = "Table")]
    pub fn table(&self, measures: &str, pooled: bool, most: usize) -> Result<JsValue, JsError> {
        Ok(to_js(&self.0.table(View { measures: &metrics(measures)?, pooled, most })))
    }

    pub fn write(&self, format: &str, measures: &str, pooled: bool) -> Result<String, JsError> {
        Ok(self.0.write(format.parse()?, View { measures: &metrics(measures)?, pooled, most: usize::MAX }))
    }
}

#[wasm_bindgen]
pub struct AttemptHandle {
    csp: Shared<Csp>,
    options: Options,
    attempt: Attempt,
}

#[wasm_bindgen]
impl AttemptHandle {
    #[wasm_bindgen(constructor)]
    pub fn new(problem: &ProblemHandle, pairs: Vec<String>) -> Result<Self, JsError> {
        let (csp, options) = (problem.0.csp(), options(&pairs)?);
        Ok(Self { attempt: Attempt::new(csp.clone(), &options), csp, options })
    }

    /// Starts the same trial again, for one that is too short to time.
    pub fn restart(&mut self) {
        self.attempt = Attempt::new(self.csp.clone(), &self.options);
    }

    /// Tells whether it has ended.
    pub fn work(&mut self, events: u32) -> bool {
        self.attempt.work(events.into())
    }

    #[wasm_bindgen(getter, unchecked_return_type = "Status")]
    pub fn status(&self) -> String {
        self.attempt.outcome(0).status.name().into()
    }

    pub fn outcome(&self, microseconds: f64) -> Vec<u64> {
        self.attempt.outcome(microseconds as u64).values.to_vec()
    }
}
