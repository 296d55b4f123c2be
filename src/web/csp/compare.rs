//! Experiments. The page holds one; its trials are carried out in workers, which each have a module of their own.

use serde::Serialize;
use serde_wasm_bindgen::from_value;
use wasm_bindgen::prelude::*;

use super::problem::ProblemHandle;
use super::run::options;
use super::to_js;
use crate::csp::run::experiment::Named;
use crate::csp::solver::Solver;
use crate::timeline::experiment::{self, Contestant, Format, Metric, Outcome, View, work};

type Experiment = experiment::Experiment<Solver>;

#[wasm_bindgen]
pub struct ExperimentHandle(Experiment);

/// The trials to carry out next.
#[derive(Serialize, tsify::Tsify)]
struct Pass {
    trials: Vec<usize>,
    /// In words, if it has been raised.
    budget: Option<String>,
    /// How many trials are unfinished, these included.
    unfinished: usize,
}

fn metrics(names: &[String]) -> Result<Vec<Metric>, JsError> {
    Ok(names.iter().map(|name| Experiment::metric(name)).collect::<Result<_, _>>()?)
}

#[wasm_bindgen]
impl ExperimentHandle {
    /// All that any experiment can measure.
    #[wasm_bindgen(unchecked_return_type = "Metric[]")]
    pub fn metrics() -> JsValue {
        to_js(Solver::METRICS)
    }

    /// The algorithm that a link calls so.
    #[wasm_bindgen(js_name = algorithmNamed, unchecked_return_type = "NamedAlgorithm")]
    pub fn algorithm_named(name: &str) -> Result<JsValue, JsError> {
        Ok(to_js(&Named::read(name)?))
    }

    #[wasm_bindgen(js_name = algorithmOf, unchecked_return_type = "NamedAlgorithm")]
    pub fn algorithm_of(pairs: Vec<String>) -> Result<JsValue, JsError> {
        Ok(to_js(&Named::of(&options(&pairs)?)?))
    }

    #[wasm_bindgen(constructor)]
    pub fn new(#[wasm_bindgen(unchecked_param_type = "Design")] design: JsValue) -> Result<Self, JsError> {
        Ok(Self(Experiment::new(from_value(design)?)))
    }

    /// Gives its title, which is `untitled` if it has none.
    #[wasm_bindgen(js_name = addPuzzle)]
    pub fn add_puzzle(&mut self, problem: &ProblemHandle, untitled: String) -> String {
        let mut problem = problem.0.clone();
        let title = problem.title.get_or_insert(untitled).clone();
        self.0.add_problem(problem);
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

    #[wasm_bindgen(unchecked_return_type = "TrialInfo")]
    pub fn trial(&self, index: usize) -> JsValue {
        to_js(&self.0.trial(index))
    }

    pub fn problem(&self, index: usize) -> ProblemHandle {
        ProblemHandle(self.0.problem(index).clone())
    }

    /// Those that repeat a trial.
    #[wasm_bindgen(unchecked_return_type = "Options")]
    pub fn options(&self, index: usize) -> JsValue {
        to_js(&self.0.options(index))
    }

    #[wasm_bindgen(js_name = nextPass, unchecked_return_type = "Pass")]
    pub fn next_pass(&self) -> JsValue {
        let (trials, budget) = self.0.next_pass();
        to_js(&Pass { trials, budget, unfinished: self.0.unfinished().count() })
    }

    /// Those with which to carry out a trial of that pass.
    #[wasm_bindgen(js_name = nextOptions, unchecked_return_type = "Options")]
    pub fn next_options(&self, index: usize) -> JsValue {
        to_js(&self.0.next_options(index))
    }

    pub fn record(
        &mut self,
        index: usize,
        #[wasm_bindgen(unchecked_param_type = "TrialOutcome")] outcome: JsValue,
    ) -> Result<(), JsError> {
        self.0.record(index, &from_value(outcome)?);
        Ok(())
    }

    /// Those that mean something for its algorithms.
    #[wasm_bindgen(unchecked_return_type = "Metric[]")]
    pub fn measures(&self) -> JsValue {
        to_js(&self.0.measures())
    }

    /// One measure of every trial: NaN where it has not run, or the measure does not apply.
    pub fn values(&self, measure: &str) -> Result<Vec<f64>, JsError> {
        let measure = Experiment::metric(measure)?;
        Ok((0..self.0.len()).map(|index| self.0.value(index, &measure).unwrap_or(f64::NAN)).collect())
    }

    /// For each algorithm on each puzzle.
    #[wasm_bindgen(unchecked_return_type = "Summary[]")]
    pub fn summaries(&self, measure: &str, pooled: bool, most: usize) -> Result<JsValue, JsError> {
        let measure = Experiment::metric(measure)?;
        Ok(to_js(&self.0.samples(pooled, most).iter().map(|sample| sample.summary(&measure)).collect::<Vec<_>>()))
    }

    #[wasm_bindgen(unchecked_return_type = "Table")]
    pub fn table(&self, measures: Vec<String>, pooled: bool, most: usize) -> Result<JsValue, JsError> {
        Ok(to_js(&self.0.table(View { measures: &metrics(&measures)?, pooled, most })))
    }

    /// The text of a file.
    pub fn write(&self, format: &str, measures: Vec<String>, pooled: bool) -> Result<String, JsError> {
        let (format, measures): (Format, _) = (format.parse()?, metrics(&measures)?);
        Ok([format.file_start(), &self.0.write(format, View { measures: &measures, pooled, most: usize::MAX })]
            .concat())
    }
}

/// A trial under way.
#[wasm_bindgen]
pub struct AttemptHandle {
    start: Solver,
    solver: Solver,
}

#[wasm_bindgen]
impl AttemptHandle {
    #[wasm_bindgen(constructor)]
    pub fn new(problem: &ProblemHandle, pairs: Vec<String>) -> Result<Self, JsError> {
        let start = <Solver as Contestant>::start(&problem.0, &options(&pairs)?);
        Ok(Self { solver: start.clone(), start })
    }

    /// Starts the same trial again, for one that is too short to time.
    pub fn restart(&mut self) {
        self.solver = self.start.clone();
    }

    /// Tells whether it has ended.
    pub fn work(&mut self, events: u32) -> bool {
        work(&mut self.solver, events.into())
    }

    #[wasm_bindgen(unchecked_return_type = "TrialOutcome")]
    pub fn outcome(&self, microseconds: f64) -> JsValue {
        to_js(&Outcome::of(&self.solver, microseconds as u64))
    }
}
