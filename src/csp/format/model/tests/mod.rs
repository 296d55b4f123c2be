mod families;
mod language;
mod mistakes;
mod properties;

use crate::csp::format::{ParseError, ParseOptions, ProblemKind, read};
use crate::csp::model::{Model, Problem, Slot};

fn with_colors(text: &str, colors: Option<usize>) -> Result<Problem, ParseError> {
    Problem::parse_with(text, &ParseOptions { colors, ..ParseOptions::default() })
        .map(|mut problems| problems.remove(0))
}

fn kind(text: &str) -> Option<ProblemKind> {
    read(text.as_bytes(), &ParseOptions::default()).kind
}

fn problem(text: &str) -> Problem {
    with_colors(text, None).unwrap_or_else(|error| panic!("{text}\n{error}"))
}

fn error(text: &str) -> String {
    with_colors(text, None).expect_err(text).to_string()
}

/// Every solution, as its values joined by spaces, found without the engine.
fn solutions(problem: &Problem) -> Vec<String> {
    fn extend(model: &Model, slots: &mut Vec<Slot>, found: &mut Vec<String>) {
        let (csp, next) = (&model.csp, slots.len());
        if next == model.variables.len() {
            let values = model.variables.iter().zip(slots).map(|(variable, slot)| variable.values[*slot].to_string());
            return found.push(values.collect::<Vec<_>>().join(" "));
        }
        for slot in csp.domains()[next].iter() {
            slots.push(slot);
            if csp.broken(|variable| slots.get(variable).copied()).is_empty() {
                extend(model, slots, found);
            }
            slots.pop();
        }
    }
    let mut found = Vec::new();
    extend(problem.model().unwrap(), &mut Vec::new(), &mut found);
    found
}

fn solve(text: &str) -> Vec<String> {
    solutions(&problem(text))
}

/// Asserts that the error is at this place and has these words.
#[track_caller]
fn refused(text: &str, (line, column): (usize, usize), words: &str) {
    let error = error(text);
    assert!(error.starts_with(&format!("line {line}, column {column}: ")) && error.contains(words), "{error}");
}
