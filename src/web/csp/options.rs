//! What the page knows of options: all that Rust declares, and what a choice of them comes to.

use serde::Serialize;
use wasm_bindgen::prelude::*;

use super::run::options;
use super::to_js;
use crate::csp::run::StepSize;
use crate::csp::solver::{COURSES, Course, Options, PRESETS, Stats};
use crate::csp::teach::practice::Skill;
use crate::declare::{Counter, Declared, Field};

#[derive(Serialize, tsify::Tsify)]
struct Named {
    name: &'static str,
    title: String,
    /// Words such as `inference=fc variable=mrv`.
    options: &'static str,
    listed: bool,
}

#[derive(Serialize, tsify::Tsify)]
struct Declarations {
    fields: Vec<Field>,
    presets: Vec<Named>,
    courses: Vec<Course>,
    #[tsify(type = "CounterInfo[]")]
    counters: &'static [Counter],
    /// The kinds of question in an exercise that names none.
    skills: Vec<Skill>,
}

/// The build writes these to a file, since the elements need them before the module has loaded.
#[wasm_bindgen(unchecked_return_type = "Declarations")]
pub fn declarations() -> JsValue {
    let presets = PRESETS.iter().map(|preset| Named {
        name: preset.name,
        title: preset.read().title(),
        options: preset.options,
        listed: preset.listed,
    });
    let fields = Options::default().fields();
    let (courses, skills) = (COURSES.to_vec(), Skill::USUAL.to_vec());
    to_js(&Declarations { fields, presets: presets.collect(), courses, counters: Stats::COUNTERS, skills })
}

/// What some options make the solver do, so that the page need not know any algorithm by name.
#[derive(Serialize, tsify::Tsify)]
#[serde(rename_all = "camelCase")]
struct Method {
    title: String,
    fields: Vec<Field>,
    /// The counters that can move.
    #[tsify(type = "(keyof Stats)[]")]
    counters: Vec<&'static str>,
    /// What the height of the run's profile stands for.
    level: &'static str,
    usual_step: StepSize,
    /// It has a search tree.
    searches: bool,
    /// It selects a variable and a value, which a student can do in its place.
    steerable: bool,
    /// It checks values against the assignment, and domains never shrink.
    tests_values: bool,
    revises: bool,
    /// It has a queue.
    queues: bool,
    /// It is a local search.
    repairs: bool,
    /// It ranks variables by a score, or values.
    scores_variables: bool,
    scores_values: bool,
    backjumps: bool,
}

#[wasm_bindgen(js_name = methodOf, unchecked_return_type = "Method")]
pub fn method_of(pairs: Vec<String>) -> Result<JsValue, JsError> {
    let options = options(&pairs)?;
    Ok(to_js(&Method {
        title: options.title(),
        fields: options.fields(),
        counters: options.counters(),
        level: options.level(),
        usual_step: StepSize::usual(&options),
        searches: options.searches(),
        steerable: options.backtracks(),
        tests_values: options.tests_values(),
        revises: options.revises(),
        queues: options.runs_ac3(),
        repairs: options.repairs(),
        scores_variables: !options.variable.heuristic().criteria.is_empty(),
        scores_values: options.value.heuristic().scoring.is_some(),
        backjumps: options.backjumps(),
    }))
}
