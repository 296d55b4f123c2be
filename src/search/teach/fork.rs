//! What each lane of a race took where they first differ, and why.

use super::narration::{narrate, reason};
use super::words::Words;
use crate::english::capitalized;
use crate::search::run::StepSize;
use crate::search::solver::{Kind, Solver};
use crate::tell::Narration;
use crate::timeline::{Decider, Fork, Machine};

/// The text goes after the lane's name, and the detail is its reason.
pub fn choice(fork: &Fork<Solver>, lane: usize) -> Option<Narration> {
    let solver = &fork.lanes().get(lane)?.machine;
    if solver.decision().is_none() {
        return Some(Narration { text: "had ended".into(), detail: String::new() });
    }
    let (words, options) = (Words(solver), solver.options());
    let detail = if options.deepens() || options.tests_early() && solver.last() == Kind::Goal {
        narrate(solver, StepSize::Take).text
    } else {
        capitalized(&reason(words))
    };
    Some(Narration { text: format!("took {}", words.path(&solver.current())), detail })
}
