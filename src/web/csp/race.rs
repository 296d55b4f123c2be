//! The lanes of a race, which are ordinary runs, and the search for where they differ.

use wasm_bindgen::prelude::*;

use super::run::RunHandle;
use super::to_js;
use crate::csp::run::{Measure, settled};
use crate::csp::solver::Solver;
use crate::csp::teach;
use crate::timeline::{Fork, Measure as _, Skip};

fn measure(by_checks: bool) -> Measure {
    if by_checks { Measure::Checks } else { Measure::Assignments }
}

#[wasm_bindgen]
impl RunHandle {
    /// The work done so far; nothing for an algorithm whose work is not of this kind.
    pub fn work(&self, by_checks: bool) -> Option<f64> {
        let (measure, solver) = (measure(by_checks), self.0.solver());
        measure.counts(solver).then(|| measure.work(solver) as f64)
    }

    /// How many of the open variables have a value that stands, and how many there are.
    #[wasm_bindgen(unchecked_return_type = "[number, number]")]
    pub fn settled(&self) -> JsValue {
        to_js(&settled(self.0.solver()))
    }

    /// Tells whether it got to that much work within a budget of events.
    pub fn reach(&mut self, by_checks: bool, work: f64, events: f64) -> bool {
        self.0.timeline.reach(measure(by_checks), work as u64, events as u64)
    }
}

#[wasm_bindgen]
#[derive(Default)]
pub struct ForkHandle(Fork<Solver>);

#[wasm_bindgen]
impl ForkHandle {
    #[wasm_bindgen(constructor)]
    pub fn new() -> Self {
        Self::default()
    }

    /// Makes a run the next lane.
    pub fn add(&mut self, run: &mut RunHandle) {
        run.0.timeline.enter_race();
        self.0.add(&run.0.timeline);
    }

    /// The number of the first decision that differs, from 1; 0 if there is none; nothing until that is known.
    pub fn search(&mut self, events: f64) -> Option<f64> {
        match self.0.search(events as u64) {
            Skip::Found => Some((self.0.agreed() + 1) as f64),
            Skip::Missing => Some(0.0),
            Skip::Searching => None,
        }
    }

    #[wasm_bindgen(unchecked_return_type = "Narration | undefined")]
    pub fn choice(&self, lane: usize, run: &RunHandle) -> JsValue {
        teach::choice(&self.0, lane, &run.0).map_or(JsValue::UNDEFINED, |choice| to_js(&choice))
    }
}
