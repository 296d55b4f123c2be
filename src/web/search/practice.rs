//! An exercise.

use serde::Serialize;
use wasm_bindgen::prelude::*;

use super::run::RunHandle;
use super::to_js;
use crate::search::model::Problem;
use crate::search::scene::place_of;
use crate::search::teach::practice::{Choice, Question, Skill, exercise};

#[wasm_bindgen]
pub struct ExerciseHandle(Problem, Vec<Question>);

#[derive(Serialize, tsify::Tsify)]
struct PracticeChoice {
    pick: usize,
    label: String,
    due: bool,
    /// The name of its state, and where that is drawn.
    name: String,
    place: Option<usize>,
}

#[derive(Serialize, tsify::Tsify)]
struct QuestionInfo {
    skill: Skill,
    position: u64,
    /// The answer is one pick.
    single: bool,
    choices: Vec<PracticeChoice>,
}

#[wasm_bindgen]
impl ExerciseHandle {
    #[wasm_bindgen(constructor)]
    pub fn new(asked: &RunHandle, skills: Vec<String>, count: usize, seed: Option<String>) -> Self {
        let wanted = |skill: Skill| skills.iter().any(|name| name == skill.name());
        Self(asked.run.problem().clone(), exercise(&asked.run, &wanted, count, seed.as_deref()))
    }

    #[wasm_bindgen(getter)]
    pub fn length(&self) -> usize {
        self.1.len()
    }

    #[wasm_bindgen(unchecked_return_type = "QuestionInfo")]
    pub fn question(&self, index: usize) -> JsValue {
        let (problem, question) = (&self.0, &self.1[index]);
        let choice = |Choice { pick, label, due, state, .. }| PracticeChoice {
            pick,
            label,
            due,
            name: problem.name(state),
            place: place_of(problem, state),
        };
        let choices = question.choices().into_iter().map(choice).collect();
        to_js(&QuestionInfo {
            skill: question.skill,
            position: question.position(),
            single: question.takes_one(),
            choices,
        })
    }

    #[wasm_bindgen(unchecked_return_type = "SearchReply")]
    pub fn reply(
        &self,
        index: usize,
        #[wasm_bindgen(unchecked_param_type = r#""ask" | "hint" | "mark""#)] request: &str,
        picks: &[usize],
    ) -> JsValue {
        let question = &self.1[index];
        to_js(&match request {
            "ask" => question.ask(),
            "hint" => question.hint(),
            _ => question.mark(picks),
        })
    }
}
