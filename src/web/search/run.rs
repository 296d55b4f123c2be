//! Moving through a run. Positions cross as doubles, which hold every whole number up to 2⁵³.

use std::cell::OnceCell;
use std::rc::Rc;

use wasm_bindgen::prelude::*;

use super::options::{Method, options};
use super::problem::{Loaded, ProblemHandle};
use super::to_js;
use crate::search::run::{BUDGET, Run};
use crate::search::solver::Kinds;
use crate::search::teach::{EstimateCheck, Review, Verdict};
use crate::timeline::{Skip, Timeline};

// Derived, this would be an interface, which cannot extend a union.
#[wasm_bindgen(typescript_custom_section)]
const RUN_EVENT: &str = "export type RunEvent = { position: number } & EventKind;";

#[wasm_bindgen]
pub struct RunHandle {
    pub(super) run: Run,
    pub(super) loaded: Rc<Loaded>,
    pub(super) estimates: OnceCell<Option<EstimateCheck>>,
    /// The search for a cheaper path than the one found, and in the end what came of it.
    pub(super) review: Option<Review>,
    pub(super) verdict: Option<Verdict>,
}

impl RunHandle {
    fn kinds(&self, size: &str) -> Result<Kinds, JsError> {
        Ok(self.run.kinds(size.parse()?))
    }
}

#[wasm_bindgen]
impl RunHandle {
    /// `lanes` is how many runs share the memory budget.
    #[wasm_bindgen(constructor)]
    pub fn new(problem: &ProblemHandle, pairs: Vec<String>, lanes: u32) -> Result<Self, JsError> {
        let run = Run::within(&problem.0.problem, &options(&pairs)?, BUDGET / u64::from(lanes.max(1)))?;
        let (estimates, review, verdict) = Default::default();
        Ok(Self { run, loaded: problem.0.clone(), estimates, review, verdict })
    }

    #[wasm_bindgen(unchecked_return_type = "Method")]
    pub fn method(&self) -> JsValue {
        to_js(&Method::new(self.run.solver().options(), self.run.problem().kind()))
    }

    #[wasm_bindgen(getter)]
    pub fn position(&self) -> f64 {
        self.run.current_position() as f64
    }

    #[wasm_bindgen(getter, unchecked_return_type = "Status")]
    pub fn status(&self) -> String {
        self.run.status().name().into()
    }

    #[wasm_bindgen(unchecked_return_type = "Stats")]
    pub fn stats(&self) -> JsValue {
        to_js(&self.run.stats())
    }

    #[wasm_bindgen(unchecked_return_type = "RunEvent | undefined")]
    pub fn event(&self) -> JsValue {
        to_js(&self.run.event())
    }

    #[wasm_bindgen(unchecked_return_type = "Solution | undefined")]
    pub fn solution(&self) -> JsValue {
        to_js(&self.run.solution())
    }

    #[wasm_bindgen(unchecked_return_type = "PathInfo[]")]
    pub fn frontier(&self, most: f64) -> JsValue {
        to_js(&self.run.frontier(most as usize))
    }

    /// Tells whether there was such a step.
    pub fn step(&mut self, size: &str) -> Result<bool, JsError> {
        let kinds = self.kinds(size)?;
        Ok(self.run.timeline.step(kinds))
    }

    /// Takes up to `count` steps within a budget of events, and tells how many.
    pub fn steps(&mut self, size: &str, count: u32, events: f64) -> Result<u32, JsError> {
        let (kinds, end) = (self.kinds(size)?, self.run.current_position().saturating_add(events as u64));
        let timeline = &mut self.run.timeline;
        let mut step = || timeline.skip_forward(kinds, end - timeline.position()) == Skip::Found;
        Ok((0..count).take_while(|_| step()).count() as u32)
    }

    pub fn back(&mut self, size: &str) -> Result<(), JsError> {
        self.run.back(size.parse()?);
        Ok(())
    }

    pub fn seek(&mut self, position: f64) {
        self.run.seek(position as u64);
    }

    /// Looks for the next or previous step of some size. No step here has a subject.
    #[wasm_bindgen(unchecked_return_type = "Skip")]
    pub fn skip(
        &mut self,
        size: &str,
        _subject: Option<usize>,
        forward: bool,
        events: f64,
    ) -> Result<JsValue, JsError> {
        let (skip, kinds) = (if forward { Timeline::skip_forward } else { Timeline::skip_back }, self.kinds(size)?);
        Ok(to_js(&skip(&mut self.run.timeline, kinds, events as u64)))
    }

    pub fn explore(&mut self, events: f64) {
        self.run.timeline.explore(events as u64);
    }

    /// The farthest position reached, and whether the run ends there.
    #[wasm_bindgen(unchecked_return_type = "[number, boolean]")]
    pub fn extent(&self) -> JsValue {
        to_js(&self.run.timeline.extent())
    }
}
