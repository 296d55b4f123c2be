//! The latest step in words, with the real variables and numbers.

mod ends;
mod inference;
mod long_revision;
mod queue;
mod repairs;
mod search;
mod selection;

use crate::csp::model::Problem;
use crate::csp::run::StepSize;
use crate::csp::solver::{Kind, Solver};
use crate::csp::words::Words;
pub use crate::tell::Narration;

struct Narrator<'a> {
    words: Words<'a>,
    solver: &'a Solver,
    size: StepSize,
}

/// How far the revision under way has come, if it has taken long. It stands in for a step that is slow to arrive.
pub fn progress(problem: &Problem, solver: &Solver) -> Option<Narration> {
    Narrator { words: Words(problem), solver, size: StepSize::Check }.progress()
}

/// Tells all that happened since the previous step of this size.
pub fn narrate(problem: &Problem, solver: &Solver, size: StepSize) -> Narration {
    let narrator = Narrator { words: Words(problem), solver, size };
    let narration = match solver.last() {
        Kind::Start => Some(narrator.start()),
        Kind::Finish => Some(narrator.finish()),
        Kind::Select => narrator.select(),
        Kind::Assign => narrator.assign(),
        Kind::Reject => narrator.reject(),
        Kind::Exhausted => narrator.exhausted(),
        Kind::Jump => narrator.jump(),
        Kind::Undo => narrator.undo(),
        Kind::Propagated => Some(narrator.propagated()),
        Kind::Wipeout => narrator.wipeout(),
        Kind::Prune => narrator.prune(),
        Kind::Arc => narrator.arc(),
        Kind::Keep => narrator.keep(),
        Kind::Requeue => Some(narrator.requeue()),
        Kind::Dequeue => narrator.dequeue(),
        Kind::Check => narrator.check(),
        Kind::Place | Kind::Repair => narrator.place_or_repair(),
    };
    narration.expect("the solver holds the details of its latest event")
}
