//! Checking a log. Each `work` takes a budget of about so many microseconds.

use serde::Serialize;
use wasm_bindgen::prelude::*;
use web_sys::CanvasRenderingContext2d;

use super::problem::ProblemHandle;
use super::run::options;
use super::view::JsView;
use super::{canvas, to_js};
use crate::csp::check::{
    self, BY_CHANCE, Hints, Identification, Kind, Log, LogLine, Method, NO_MATCH, Naming, NumberMatch, NumberSearch,
    Reader, Replay,
};
use crate::csp::model::Shared;
use crate::csp::scene::{View, scene};
use crate::csp::words::Words;
use crate::timeline::{Kinds, Skip, Timeline};

#[wasm_bindgen]
pub struct LogReader(Reader);

#[wasm_bindgen]
impl LogReader {
    #[wasm_bindgen(constructor)]
    pub fn new(
        problem: &ProblemHandle,
        bytes: &[u8],
        naming: Option<String>,
        zero: Option<bool>,
    ) -> Result<Self, JsError> {
        let hints = Hints { naming: naming.map(|name| name.parse()).transpose()?, values_from_zero: zero };
        Ok(Self(Reader::new(&problem.0, bytes, hints)?))
    }

    pub fn work(&mut self, budget: u32) -> bool {
        self.0.work(budget)
    }

    #[wasm_bindgen(getter)]
    pub fn progress(&self) -> f64 {
        self.0.progress()
    }

    pub fn finish(self) -> LogHandle {
        LogHandle(Shared::new(self.0.finish()))
    }
}

#[wasm_bindgen]
pub struct LogHandle(Shared<Log>);

#[wasm_bindgen]
impl LogHandle {
    pub fn replay(&self, pairs: Vec<String>) -> Result<ReplayHandle, JsError> {
        Ok(ReplayHandle(Timeline::new(Replay::start(self.0.clone(), &options(&pairs)?)?)))
    }

    pub fn identify(&self) -> Result<IdentificationHandle, JsError> {
        Ok(IdentificationHandle(Identification::new(self.0.clone())?))
    }

    /// As the kind of log that it seems to be.
    #[wasm_bindgen(unchecked_return_type = "LogReading")]
    pub fn reading(&self) -> JsValue {
        to_js(&self.0.reading(check::method(&self.0)))
    }
}

/// Throws for options that the checker has no rules for.
#[wasm_bindgen(js_name = requireRules)]
pub fn require_rules(pairs: Vec<String>) -> Result<(), JsError> {
    Ok(check::require_rules(&options(&pairs)?).map(drop)?)
}

/// What the form needs to know of a problem.
#[derive(Serialize, tsify::Tsify)]
struct LogGuide {
    search: [String; 2],
    ac3: [String; 2],
    /// Each with its title.
    namings: Vec<(Naming, String)>,
    /// What its values are called.
    values: &'static str,
}

#[wasm_bindgen(js_name = logGuide, unchecked_return_type = "LogGuide")]
pub fn log_guide(ProblemHandle(problem): &ProblemHandle) -> JsValue {
    let [search, ac3] = [Method::Search, Method::Ac3].map(|method| check::sample_lines(problem, method));
    let namings = Naming::all(problem).into_iter().map(|naming| (naming, naming.title(problem))).collect();
    to_js(&LogGuide { search, ac3, namings, values: Words(problem).value_noun(2) })
}

/// A log on a timeline. It has one size of step, the line.
#[wasm_bindgen]
pub struct ReplayHandle(Timeline<Replay>);

fn each_step() -> Kinds<Kind> {
    Kinds::through(Kind::Finish)
}

#[wasm_bindgen]
impl ReplayHandle {
    /// Goes on toward the verdict. Tells whether it is there.
    pub fn work(&mut self, budget: u32) -> bool {
        let end = self.0.machine().effort() + u64::from(budget);
        while self.0.machine().effort() < end && self.0.step(each_step()) {}
        self.0.has_ended()
    }

    #[wasm_bindgen(getter)]
    pub fn progress(&self) -> f64 {
        let replay = self.0.machine();
        replay.passed() as f64 / replay.log.len(replay.method()) as f64
    }

    /// Only at the end.
    #[wasm_bindgen(unchecked_return_type = "Verdict")]
    pub fn verdict(&self) -> Result<JsValue, JsError> {
        Ok(to_js(&self.0.machine().verdict()?))
    }

    #[wasm_bindgen(getter)]
    pub fn position(&self) -> f64 {
        self.0.position() as f64
    }

    #[wasm_bindgen(getter, unchecked_return_type = r#""running" | "right" | "wrong""#)]
    pub fn status(&self) -> String {
        let ending = if self.0.machine().reason.is_some() { "wrong" } else { "right" };
        if self.0.has_ended() { ending } else { "running" }.into()
    }

    pub fn seek(&mut self, position: f64) {
        self.0.seek(position as u64);
    }

    #[wasm_bindgen(unchecked_return_type = "[number, boolean]")]
    pub fn extent(&self) -> JsValue {
        to_js(&self.0.extent())
    }

    pub fn explore(&mut self, events: f64) {
        self.0.explore(events as u64);
    }

    pub fn steps(&mut self, _size: &str, count: u32, events: f64) -> u32 {
        let from = self.0.position();
        self.0.seek(from + u64::from(count).min(events as u64));
        (self.0.position() - from) as u32
    }

    #[wasm_bindgen(unchecked_return_type = "Skip")]
    pub fn skip(&mut self, _size: &str, _variable: Option<usize>, forward: bool, _events: f64) -> JsValue {
        let from = self.0.position();
        self.0.seek(if forward { from + 1 } else { from.saturating_sub(1) });
        to_js(&if self.0.position() == from { Skip::Missing } else { Skip::Found })
    }

    #[wasm_bindgen(unchecked_return_type = "Profile")]
    pub fn profile(&self) -> JsValue {
        to_js(self.0.profile())
    }

    /// The sentence about this moment, and what more there is to say.
    #[wasm_bindgen(unchecked_return_type = "[string, string]")]
    pub fn narration(&self) -> JsValue {
        let told = self.0.machine().tell();
        to_js(&[told.text, told.detail])
    }

    /// The steps around this one, each with the position just after it.
    #[wasm_bindgen(unchecked_return_type = "[number, LogLine][]")]
    pub fn lines(&self, reach: usize) -> JsValue {
        let replay = self.0.machine();
        let (here, length) = (replay.index().unwrap_or(0), replay.log.len(replay.method()));
        let near = here.saturating_sub(reach)..length.min(here + reach + 1);
        to_js(&near.map(|index| (index + 1, replay.log.line(replay.method(), index))).collect::<Vec<(_, LogLine)>>())
    }

    pub fn draw(&self, context: &CanvasRenderingContext2d, view: &JsView, colors: &str) -> Result<(), JsValue> {
        let replay = self.0.machine();
        let view = View { cues: Some(replay.tell().cues), ..view.read()? };
        canvas::paint(
            context,
            &scene(replay.log.problem(), &replay.pose(), &view),
            &canvas::palette(colors),
            view.density,
        )
    }
}

#[wasm_bindgen]
pub struct IdentificationHandle(Identification);

#[wasm_bindgen]
impl IdentificationHandle {
    pub fn work(&mut self, budget: u32) -> bool {
        self.0.work(budget.into())
    }

    #[wasm_bindgen(unchecked_return_type = "Fit[]")]
    pub fn fits(&self) -> JsValue {
        to_js(&self.0.fits())
    }

    #[wasm_bindgen(getter)]
    pub fn progress(&self) -> f64 {
        self.0.progress()
    }
}

#[wasm_bindgen]
pub struct NumberHandle(NumberSearch);

#[derive(Serialize, tsify::Tsify)]
struct NumberReport<'a> {
    matches: &'a [NumberMatch],
    /// How many runs are over, and how many there are in all.
    finished: usize,
    total: usize,
    /// How far to trust it.
    caveat: &'a str,
}

#[wasm_bindgen]
impl NumberHandle {
    #[wasm_bindgen(constructor)]
    pub fn new(problem: &ProblemHandle, number: f64) -> Self {
        Self(NumberSearch::new(&problem.0, number as u64))
    }

    pub fn work(&mut self, budget: u32) -> bool {
        self.0.work(budget.into())
    }

    #[wasm_bindgen(getter)]
    pub fn progress(&self) -> f64 {
        self.0.finished as f64 / self.0.total as f64
    }

    #[wasm_bindgen(unchecked_return_type = "NumberReport")]
    pub fn report(&self) -> JsValue {
        let NumberSearch { ref matches, finished, total, .. } = self.0;
        to_js(&NumberReport { matches, finished, total, caveat: if matches.is_empty() { NO_MATCH } else { BY_CHANCE } })
    }
}
