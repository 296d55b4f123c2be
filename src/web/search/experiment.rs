//! The ready-made experiments. The page holds one; its trials are carried out in workers.

use serde::Serialize;
use serde_wasm_bindgen::from_value;
use wasm_bindgen::prelude::*;

use super::options::options;
use super::to_js;
use crate::search::experiment::{STUDIES, Study};
use crate::search::format::write;
use crate::search::model::Problem;
use crate::search::solver::{Options, Solver};
use crate::timeline::experiment::{Contestant, Experiment, Format, Outcome, View, work};

#[wasm_bindgen]
pub struct StudyHandle(&'static Study, Experiment<Solver>);

#[derive(Serialize, tsify::Tsify)]
struct StudyTrial {
    size: usize,
    algorithm: usize,
    /// The name of its problem among the built-in ones.
    example: String,
    source: String,
    options: Options,
}

#[wasm_bindgen]
impl StudyHandle {
    #[wasm_bindgen(unchecked_return_type = "Study[]")]
    pub fn all() -> JsValue {
        to_js(STUDIES)
    }

    #[wasm_bindgen(unchecked_return_type = "Metric[]")]
    pub fn metrics() -> JsValue {
        to_js(Solver::METRICS)
    }

    #[wasm_bindgen(constructor)]
    pub fn new(name: &str, largest: Option<usize>) -> Result<Self, JsError> {
        let study = Study::named(name)?;
        Ok(Self(study, study.experiment(largest)?))
    }

    #[wasm_bindgen(unchecked_return_type = "StudyTrial[]")]
    pub fn trials(&self) -> JsValue {
        let Self(study, experiment) = self;
        let describe = |index| {
            let trial = experiment.trial(index);
            let size = study.sizes[trial.puzzle];
            let (example, source) = (study.example(size, trial.run), write(experiment.problem(index)));
            StudyTrial { size, algorithm: trial.algorithm, example, source, options: experiment.options(index) }
        };
        to_js(&(0..experiment.len()).map(describe).collect::<Vec<_>>())
    }

    pub fn record(
        &mut self,
        index: usize,
        #[wasm_bindgen(unchecked_param_type = "TrialOutcome")] outcome: JsValue,
    ) -> Result<(), JsError> {
        self.1.record(index, &from_value(outcome)?);
        Ok(())
    }

    /// One measure of every trial: NaN where it has not run.
    pub fn values(&self, measure: &str) -> Result<Vec<f64>, JsError> {
        let measure = Experiment::<Solver>::metric(measure)?;
        Ok((0..self.1.len()).map(|index| self.1.value(index, &measure).unwrap_or(f64::NAN)).collect())
    }

    /// For each algorithm at each size.
    #[wasm_bindgen(unchecked_return_type = "Summary[]")]
    pub fn summaries(&self, measure: &str) -> Result<JsValue, JsError> {
        let (measure, samples) = (Experiment::<Solver>::metric(measure)?, self.1.samples(false, usize::MAX));
        Ok(to_js(&samples.iter().map(|sample| sample.summary(&measure)).collect::<Vec<_>>()))
    }

    #[wasm_bindgen(unchecked_return_type = "Table")]
    pub fn table(&self, measure: &str) -> Result<JsValue, JsError> {
        let measures = &[Experiment::<Solver>::metric(measure)?];
        Ok(to_js(&self.1.table(View { measures, pooled: false, most: usize::MAX })))
    }

    /// The text of a file.
    pub fn write(&self, format: &str, measure: &str) -> Result<String, JsError> {
        let (format, measures): (Format, _) = (format.parse()?, &[Experiment::<Solver>::metric(measure)?]);
        Ok([format.file_start(), &self.1.write(format, View { measures, pooled: false, most: usize::MAX })].concat())
    }
}

/// A trial under way.
#[wasm_bindgen]
pub struct TrialHandle(Solver);

#[wasm_bindgen]
impl TrialHandle {
    #[wasm_bindgen(constructor)]
    pub fn new(source: &str, pairs: Vec<String>) -> Result<Self, JsError> {
        Ok(Self(Solver::start(&Problem::parse(source)?, &options(&pairs)?)))
    }

    /// Starts the same trial again, for one that is too short to time. A copy would only replay what this one found.
    pub fn restart(&mut self) {
        self.0 = Solver::start(self.0.problem(), self.0.options());
    }

    /// Tells whether it has ended.
    pub fn work(&mut self, events: u32) -> bool {
        work(&mut self.0, events.into())
    }

    #[wasm_bindgen(unchecked_return_type = "TrialOutcome")]
    pub fn outcome(&self, microseconds: f64) -> JsValue {
        to_js(&Outcome::of(&self.0, microseconds as u64))
    }
}
