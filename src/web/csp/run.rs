//! Moving through a run. Positions cross as doubles, which hold every whole number up to 2⁵³.

use wasm_bindgen::prelude::*;

use super::problem::ProblemHandle;
use super::to_js;
use crate::csp::run::{Landmark, Run, StepSize};
use crate::csp::solver::{Choice, Options, Solver};
use crate::csp::teach::Survey;
use crate::csp::teach::pace::Pace;
use crate::declare::{Declared, OptionError};
use crate::timeline::{self, Machine, Skip, Timeline};

// Derived, this would be an interface, which cannot extend a union.
#[wasm_bindgen(typescript_custom_section)]
const RUN_EVENT: &str = "export type RunEvent = { position: number } & EventKind;";

#[wasm_bindgen]
pub struct RunHandle(pub(super) Run, pub(super) Survey);

/// Options from a list of names, each followed by its value.
pub(super) fn options(pairs: &[String]) -> Result<Options, JsError> {
    Ok(Options::from_pairs(pairs.chunks_exact(2).map(|pair| (&*pair[0], &*pair[1])))?)
}

fn landmark(name: &str, variable: Option<usize>) -> Result<Landmark, OptionError> {
    Ok(match (name, variable) {
        ("pruning", _) => Landmark::Prune,
        ("guess", _) => Landmark::Guess,
        ("backtrack", _) => Landmark::Backtrack,
        ("change", Some(variable)) => Landmark::Change(variable),
        _ => Landmark::Step(name.parse()?),
    })
}

fn skip(timeline: &mut Timeline<Solver>, to: impl timeline::Landmark<Solver>, forward: bool, events: u64) -> Skip {
    if forward { timeline.skip_forward(to, events) } else { timeline.skip_back(to, events) }
}

#[wasm_bindgen]
impl RunHandle {
    #[wasm_bindgen(constructor)]
    pub fn new(problem: &ProblemHandle, pairs: Vec<String>) -> Result<Self, JsError> {
        Ok(Self(Run::new(&problem.0, &options(&pairs)?), Survey::default()))
    }

    #[wasm_bindgen(unchecked_return_type = "Options")]
    pub fn options(&self) -> JsValue {
        to_js(self.0.solver().options())
    }

    #[wasm_bindgen(getter)]
    pub fn position(&self) -> f64 {
        self.0.current_position() as f64
    }

    #[wasm_bindgen(getter, unchecked_return_type = "Status")]
    pub fn status(&self) -> String {
        self.0.status().name().into()
    }

    #[wasm_bindgen(unchecked_return_type = "Stats")]
    pub fn stats(&self) -> JsValue {
        to_js(&self.0.stats())
    }

    #[wasm_bindgen(unchecked_return_type = "Value[][]")]
    pub fn domains(&self) -> JsValue {
        to_js(&self.0.domains())
    }

    #[wasm_bindgen(unchecked_return_type = "RunEvent | undefined")]
    pub fn event(&self) -> JsValue {
        to_js(&self.0.event())
    }

    /// Tells whether there was such a step.
    pub fn step(&mut self, size: &str) -> Result<bool, JsError> {
        Ok(self.0.timeline.step(size.parse::<StepSize>()?.kinds()))
    }

    /// Takes up to `count` steps within a budget of events, and tells how many.
    pub fn steps(&mut self, size: &str, count: u32, events: f64) -> Result<u32, JsError> {
        let (pace, end) = (size.parse::<Pace>()?, self.0.current_position().saturating_add(events as u64));
        let timeline = &mut self.0.timeline;
        let mut step = || timeline.skip_forward(pace, end - timeline.position()) == Skip::Found;
        Ok((0..count).take_while(|_| step()).count() as u32)
    }

    pub fn back(&mut self, size: &str) -> Result<(), JsError> {
        self.0.back(size.parse::<StepSize>()?);
        Ok(())
    }

    pub fn seek(&mut self, position: f64) {
        self.0.seek(position as u64);
    }

    /// Looks for the next or previous step of some size, `pruning`, `guess`, `backtrack` or `change` of a variable.
    #[wasm_bindgen(unchecked_return_type = "Skip")]
    pub fn skip(
        &mut self,
        name: &str,
        variable: Option<usize>,
        forward: bool,
        events: f64,
    ) -> Result<JsValue, JsError> {
        let (timeline, events) = (&mut self.0.timeline, events as u64);
        Ok(to_js(&match name.parse::<Pace>() {
            Ok(pace) => skip(timeline, pace, forward, events),
            Err(_) => skip(timeline, landmark(name, variable)?, forward, events),
        }))
    }

    pub fn explore(&mut self, events: f64) {
        self.0.timeline.explore(events as u64);
    }

    /// The farthest position reached, and whether the run ends there.
    #[wasm_bindgen(unchecked_return_type = "[number, boolean]")]
    pub fn extent(&self) -> JsValue {
        to_js(&self.0.timeline.extent())
    }

    #[wasm_bindgen(getter, js_name = canResume)]
    pub fn can_resume(&self) -> bool {
        self.0.solver().resumable().is_some()
    }

    #[wasm_bindgen(js_name = nextSolution)]
    pub fn next_solution(&mut self) -> bool {
        self.0.next_solution()
    }

    /// The run ends at this solution.
    #[wasm_bindgen(getter)]
    pub fn solutions(&self) -> f64 {
        self.0.timeline.solutions_wanted() as f64
    }

    #[wasm_bindgen(setter)]
    pub fn set_solutions(&mut self, count: f64) {
        self.0.timeline.want_solutions(count as u64);
    }

    #[wasm_bindgen(js_name = arcBetween)]
    pub fn arc_between(&self, tail: usize, head: usize) -> Option<usize> {
        self.0.solver().csp().arc_with_ends((tail, head))
    }

    #[wasm_bindgen(js_name = chooseArc)]
    pub fn choose_arc(&mut self, arc: usize) -> Result<(), JsError> {
        self.0.choose(self.0.solver().choice_of(arc)).map_err(|cause| JsError::new(&cause))
    }

    #[wasm_bindgen(js_name = chooseValue)]
    pub fn choose_value(&mut self, variable: usize, slot: usize) -> Result<(), JsError> {
        self.0.choose(Choice::Assign { variable, slot }).map_err(|cause| JsError::new(&cause))
    }

    /// The student's choices, as links store them.
    pub fn choices(&self) -> String {
        crate::csp::format::choices::write(self.0.timeline.choices())
    }

    /// Replaces the choices, and goes back to the start.
    #[wasm_bindgen(js_name = setChoices)]
    pub fn set_choices(&mut self, text: &str) -> Result<(), JsError> {
        let choices = crate::csp::format::choices::read(text, self.0.problem())?;
        self.0.timeline.set_choices(choices);
        Ok(())
    }
}
