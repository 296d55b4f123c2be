//! The latest step in words, with the real states and numbers.

mod ends;
mod successors;
mod taking;

pub(super) use taking::reason;

use super::words::Words;
use crate::search::run::{Run, StepSize};
use crate::search::solver::{Kind, Solver};
use crate::tell::{Narration, PastStep};
use crate::timeline::{Machine, Until};

/// How far back a history looks, in events.
const REACH: u64 = 1 << 16;

/// Tells all that happened since the previous step of this size.
pub fn narrate(solver: &Solver, size: StepSize) -> Narration {
    let words = Words(solver);
    let (text, detail) = match solver.last() {
        Kind::Start => ends::start(words),
        Kind::Iteration => taking::iteration(words),
        Kind::Take if solver.options().deepens() => taking::visit(words),
        Kind::Take => taking::take(words),
        Kind::Discard => taking::discard(words),
        Kind::CutOff => taking::cut_off(words),
        Kind::Generate => successors::generate(words),
        Kind::Drop => successors::drop(words),
        Kind::Expanded if size == StepSize::Expand => (taking::expansion(words), successors::summary(words)),
        Kind::Expanded => (successors::summary(words), successors::frontier_size(words)),
        Kind::Goal => ends::goal(words, size),
        Kind::Finish => ends::finish(words),
    };
    Narration { text, detail }
}

/// Whether the current path has been to some state twice.
pub fn goes_in_circles(solver: &Solver) -> bool {
    ends::cycle(Words(solver)).is_some()
}

/// Up to `count` steps before the current one, oldest first.
pub fn history(run: &Run, size: StepSize, count: usize) -> Vec<PastStep> {
    let positions = run.timeline.recent(run.kinds(size), count, REACH);
    let Some(mut solver) = positions.first().map(|&first| run.timeline.machine_at(first)) else { return Vec::new() };
    let tell = |position| {
        run.timeline.replay(&mut solver, Until::position(position));
        PastStep { position, text: narrate(&solver, size).text }
    };
    positions.into_iter().map(tell).collect()
}

/// A text and its detail.
type Told = (String, String);

/// Those that are not empty, one after another.
fn sentences(parts: &[&str]) -> String {
    parts.iter().filter(|part| !part.is_empty()).copied().collect::<Vec<_>>().join(" ")
}
