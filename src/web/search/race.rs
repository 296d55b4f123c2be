//! The lanes of a race, which are ordinary runs, and the search for where they differ.

use wasm_bindgen::prelude::*;

use super::run::RunHandle;
use super::to_js;
use crate::search::run::Measure;
use crate::search::solver::{Solver, Status};
use crate::search::teach;
use crate::timeline::{Fork, Machine, Measure as _, Skip};

fn measure(by_generated: bool) -> Measure {
    if by_generated { Measure::Generated } else { Measure::Expanded }
}

#[wasm_bindgen]
impl RunHandle {
    pub fn work(&self, by_generated: bool) -> f64 {
        measure(by_generated).work(self.run.solver()) as f64
    }

    /// Of the path that was found.
    pub fn cost(&self) -> Option<f64> {
        (self.run.status() == Status::Found).then(|| self.run.solver().current().g.to_f64())
    }

    /// The size of the frontier, or by deepening the depth.
    pub fn level(&self) -> usize {
        self.run.solver().level()
    }

    /// Tells whether it got to that much work within a budget of events.
    pub fn reach(&mut self, by_generated: bool, work: f64, events: f64) -> bool {
        self.run.timeline.reach(measure(by_generated), work as u64, events as u64)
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
    pub fn add(&mut self, lane: &mut RunHandle) {
        lane.run.timeline.enter_race();
        self.0.add(&lane.run.timeline);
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
    pub fn choice(&self, lane: usize) -> JsValue {
        to_js(&teach::choice(&self.0, lane))
    }
}
