mod exercises;
mod marking;
mod mistakes;
mod sheets;

use super::{Question, Skill, exercise};
use crate::csp::model::Problem;
use crate::csp::puzzles::example;
use crate::csp::run::Run;
use crate::csp::solver::Options;

/// A run on a built-in problem or a text, with options such as `inference=fc`.
fn run(problem: &str, options: &str) -> Run {
    let problem = example(problem).unwrap_or_else(|| Problem::parse(problem).unwrap().remove(0));
    Run::new(&problem, &Options::from_words(options).unwrap())
}

fn questions(run: &Run, skill: Skill, count: usize) -> Vec<Question> {
    exercise(run, &|other| other == skill, count, None)
}
