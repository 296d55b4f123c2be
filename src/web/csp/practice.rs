//! An exercise. Picks cross as flat pairs of numbers, and cues as flat triples.

use serde::Serialize;
use wasm_bindgen::prelude::*;

use super::run::RunHandle;
use super::to_js;
use crate::csp::model::Problem;
use crate::csp::run::Run;
use crate::csp::teach::practice::{Choice, Form, Question, Sheet, Skill, exercise};
use crate::csp::words::{Mistake, Words};

#[wasm_bindgen]
pub struct ExerciseHandle(Problem, Vec<Question>);

#[derive(Serialize, tsify::Tsify)]
struct QuestionInfo {
    skill: Skill,
    position: u64,
    form: Form,
    choices: Vec<Choice>,
}

#[derive(Serialize, tsify::Tsify)]
struct Reply<'a> {
    right: bool,
    text: &'a str,
    facts: &'a [String],
    cues: Vec<usize>,
    mistake: Option<Mistake>,
    /// The mistake in words; empty if there is none.
    lesson: &'a str,
}

fn among(skills: Vec<String>) -> impl Fn(Skill) -> bool {
    move |skill| skills.iter().any(|name| name == skill.name())
}

/// Independent questions, one at a time.
#[wasm_bindgen]
pub struct SheetHandle(Sheet, Option<Run>);

#[wasm_bindgen]
impl SheetHandle {
    #[wasm_bindgen(constructor)]
    pub fn new(run: &RunHandle, skills: Vec<String>, seed: &str) -> Self {
        Self(Sheet::new(&run.0, &among(skills), seed), None)
    }

    /// An exercise of one question, if there is another.
    pub fn another(&mut self) -> Option<ExerciseHandle> {
        let (problem, question) = self.0.next()?;
        self.1 = Some(Run::new(&problem, question.options()));
        Some(ExerciseHandle(problem, vec![question]))
    }

    /// The run of that question, once.
    pub fn run(&mut self) -> Option<RunHandle> {
        self.1.take().map(|run| RunHandle(run, Default::default()))
    }
}

#[wasm_bindgen]
impl ExerciseHandle {
    #[wasm_bindgen(constructor)]
    pub fn new(run: &RunHandle, skills: Vec<String>, count: usize, seed: Option<String>) -> Self {
        Self(run.0.problem().clone(), exercise(&run.0, &among(skills), count, seed.as_deref()))
    }

    #[wasm_bindgen(getter)]
    pub fn length(&self) -> usize {
        self.1.len()
    }

    #[wasm_bindgen(unchecked_return_type = "QuestionInfo")]
    pub fn question(&self, index: usize) -> JsValue {
        let question = &self.1[index];
        let choices = question.choices(Words(&self.0));
        to_js(&QuestionInfo { skill: question.skill, position: question.position(), form: question.form(), choices })
    }

    #[wasm_bindgen(unchecked_return_type = "Reply")]
    pub fn reply(
        &self,
        index: usize,
        #[wasm_bindgen(unchecked_param_type = r#""ask" | "hint" | "mark""#)] request: &str,
        picks: &[usize],
    ) -> JsValue {
        let (question, words) = (&self.1[index], Words(&self.0));
        let picks: Vec<_> = picks.chunks_exact(2).map(|pick| (pick[0], pick[1])).collect();
        let (right, note) = match request {
            "ask" => (false, question.ask(words, &picks)),
            "hint" => (false, question.hint(words, &picks)),
            _ => question.mark(words, &picks),
        };
        let mut cues = Vec::new();
        for &(sign, variable, other) in &note.cues {
            cues.extend_from_slice(&[sign as usize, variable, other]);
        }
        to_js(&Reply { right, text: &note.text, facts: &note.facts, cues, mistake: note.mistake, lesson: &note.lesson })
    }
}
