//! What the page knows of options: all that Rust declares, and what a choice of them comes to.

use serde::Serialize;
use wasm_bindgen::prelude::*;

use super::to_js;
use crate::declare::{Counter, Declared, Field};
use crate::search::model::{Heuristic, ProblemKind};
use crate::search::solver::{Algorithm, Options, Stats};
use crate::search::teach::practice::Skill;

/// Options from a list of names, each followed by its value.
pub(super) fn options(pairs: &[String]) -> Result<Options, JsError> {
    Ok(Options::from_pairs(pairs.chunks_exact(2).map(|pair| (&*pair[0], &*pair[1])))?)
}

#[derive(Serialize, tsify::Tsify)]
struct Declarations {
    fields: Vec<Field>,
    #[tsify(type = "CounterInfo[]")]
    counters: &'static [Counter],
    skills: Vec<Skill>,
}

/// The build writes these to a file, since the elements need them before the module has loaded.
#[wasm_bindgen(unchecked_return_type = "Declarations")]
pub fn declarations() -> JsValue {
    let skills = Skill::ALL.into();
    to_js(&Declarations { fields: Options::default().fields(), counters: Stats::COUNTERS, skills })
}

/// What some options make the solver do, so that the page need not know any algorithm by name.
#[derive(Serialize, tsify::Tsify)]
pub(super) struct Method {
    title: String,
    fields: Vec<Field>,
    #[tsify(type = "(keyof Stats)[]")]
    counters: Vec<&'static str>,
    /// What the height of the run's profile stands for.
    level: &'static str,
    /// It has a branch and a bound, and no frontier.
    deepens: bool,
    estimates: bool,
}

impl Method {
    pub(super) fn new(options: &Options, kind: ProblemKind) -> Self {
        Self {
            title: options.title(kind),
            fields: options.fields_for(kind),
            counters: Stats::COUNTERS.iter().map(|counter| counter.name).collect(),
            level: options.level(),
            deepens: options.deepens(),
            estimates: options.uses_estimates(),
        }
    }
}

#[derive(Serialize, tsify::Tsify)]
struct MenuEntry {
    title: String,
    /// Words such as `algorithm=astar heuristic=misplaced`.
    options: String,
}

/// Each algorithm, and A* with each heuristic of a kind of problem, under the conventions that are given.
#[wasm_bindgen(js_name = algorithmMenu, unchecked_return_type = "MenuEntry[]")]
pub fn algorithm_menu(kind: &str, pairs: Vec<String>) -> Result<JsValue, JsError> {
    let (kind, given): (ProblemKind, _) = (kind.parse()?, options(&pairs)?);
    let entry = |algorithm, heuristic| {
        let mut options = Options { algorithm, heuristic, ..given };
        if options.validate().is_err() {
            options.repeats = None;
        }
        let fields = options.fields();
        let set = fields.iter().filter(|field| field.value != field.default || field.name == "algorithm");
        let words: Vec<_> = set.map(|field| format!("{}={}", field.name, field.value)).collect();
        MenuEntry { title: options.title(kind), options: words.join(" ") }
    };
    let mut menu: Vec<MenuEntry> = Vec::new();
    for algorithm in Algorithm::NAMES.iter().filter_map(|name| name.parse().ok()) {
        // With h = 0, A* is uniform-cost search, which the menu has already.
        let others = Heuristic::of(kind).iter().filter(|&&it| algorithm == Algorithm::AStar && it != Heuristic::Zero);
        for entry in [None].into_iter().chain(others.copied().map(Some)).map(|heuristic| entry(algorithm, heuristic)) {
            if menu.iter().all(|earlier| earlier.title != entry.title) {
                menu.push(entry);
            }
        }
    }
    Ok(to_js(&menu))
}
