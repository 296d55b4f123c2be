//! The step size `auto`: where a newcomer should stop, and for how long.
//!
//! An idea gets time to be read when it first occurs, and is then passed quickly or not shown at all. What has
//! occurred is told from the solver's own counters and trail, so the stops are the same going forward and back.

use std::str::FromStr;

use serde::Serialize;

use super::{Narration, narrate};
use crate::csp::model::{Arc, Problem};
use crate::csp::run::StepSize;
use crate::csp::solver::{Frame, Kind, Kinds, Solver};
use crate::csp::words::Words;
use crate::declare::OptionError;
use crate::timeline::Landmark;

mod ideas;
#[cfg(test)]
mod tests;

/// How many prunings, rejections or repairs are read one by one.
const FEW: usize = 3;
/// Up to this many revisions are followed singly, where there is more to learn from them.
const SEVERAL: usize = 12;
/// With no more arcs than this, revisions that remove nothing are shown too.
const FEW_ARCS: usize = 6;
/// Nobody works through more arcs than this by hand.
const ARCS_BY_HAND: usize = 24;
/// The speed of subtitles, and the bounds on the time for one sentence, in milliseconds.
const MILLISECONDS_A_CHARACTER: u32 = 50;
const READING_TIME: (u32, u32) = (2500, 4200);
/// Milliseconds for which a wave keeps the eye from the sentence.
const WAVE: u32 = 1000;

/// Where Step, Back and Play stop.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pace {
    Auto,
    Every(StepSize),
}

impl FromStr for Pace {
    type Err = OptionError;

    fn from_str(name: &str) -> Result<Self, OptionError> {
        if name == "auto" { Ok(Self::Auto) } else { name.parse().map(Self::Every) }
    }
}

impl Landmark<Solver> for Pace {
    fn kinds(self) -> Kinds {
        match self {
            Self::Auto => StepSize::Arc.kinds(),
            Self::Every(size) => size.kinds(),
        }
    }

    fn is_at(self, solver: &Solver) -> bool {
        self != Self::Auto || stay(solver).is_some()
    }
}

impl Pace {
    /// The size at which the solver's latest event is told and drawn.
    pub fn size(self, solver: &Solver) -> StepSize {
        let mut sizes = [StepSize::Search, StepSize::Prune, StepSize::Arc].into_iter();
        match self {
            Self::Auto => sizes.find(|size| size.kinds().contains(solver.last())).unwrap_or(StepSize::Check),
            Self::Every(size) => size,
        }
    }

    /// The latest event in words. Where `auto` introduces an idea, the usual sentence comes second.
    pub fn tell(self, problem: &Problem, solver: &Solver) -> Narration {
        let usual = narrate(problem, solver, self.size(solver));
        let introduces = self == Self::Auto && matches!(stay(solver), Some(Stay::Read | Stay::WatchAndRead));
        match introduces.then(|| ideas::idea(Words(problem), solver)).flatten() {
            Some(text) => Narration { text, detail: usual.text },
            None => usual,
        }
    }
}

/// How `auto` shows the solver's latest event.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Beat {
    pub size: StepSize,
    /// Milliseconds until the next stop, at the usual speed. An event that is no stop has none.
    pub dwell: u32,
    /// It belongs to an inference that is being followed, and not to the search.
    pub inferring: bool,
}

pub fn beat(problem: &Problem, solver: &Solver) -> Beat {
    let size = Pace::Auto.size(solver);
    let reading = || {
        let characters = Pace::Auto.tell(problem, solver).text.chars().count() as u32;
        (characters * MILLISECONDS_A_CHARACTER).clamp(READING_TIME.0, READING_TIME.1)
    };
    let dwell = match stay(solver) {
        Some(Stay::Read) => reading(),
        Some(Stay::WatchAndRead) => WAVE + reading(),
        Some(Stay::Glance(milliseconds)) => milliseconds,
        None => 0,
    };
    let opening = solver.frames().is_empty() && matches!(solver.last(), Kind::Propagated | Kind::Wipeout);
    Beat { size, dwell, inferring: solver.options().revises() && (opening || size != StepSize::Search) }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Stay {
    /// Long enough to read the sentence.
    Read,
    /// And before that, to watch a wave.
    WatchAndRead,
    /// So many milliseconds, to see it happen.
    Glance(u32),
}

fn read_or(new: bool, glance: u32) -> Option<Stay> {
    Some(if new { Stay::Read } else { Stay::Glance(glance) })
}

fn read_if(new: bool) -> Option<Stay> {
    new.then_some(Stay::Read)
}

/// How long to stay at the latest event, if at all.
fn stay(solver: &Solver) -> Option<Stay> {
    let (stats, frame) = (solver.stats(), solver.frames().last());
    let guessed = frame.is_some_and(Frame::is_guess);
    let first_guess = first_guess(solver);
    let first_retry = stats.backtracks == 1 && frame.is_some() && solver.branches(solver.frames().len() - 1).len() > 1;
    let waves = !solver.inferred().is_empty();
    match solver.last() {
        Kind::Start | Kind::Check => None,
        Kind::Keep | Kind::Prune if is_exercise(solver) => {
            stay_in_inference(solver).or(Some(Stay::Glance(if solver.last() == Kind::Prune { 2000 } else { 1200 })))
        }
        Kind::Dequeue | Kind::Arc | Kind::Requeue | Kind::Keep | Kind::Prune => stay_in_inference(solver),
        Kind::Reject => read_if(stats.tried - stats.assignments <= FEW as u64),
        Kind::Propagated if frame.is_none() && waves => Some(Stay::WatchAndRead),
        Kind::Propagated if frame.is_none() => read_if(stats.revisions > 0),
        Kind::Propagated if waves => read_or(first_guess, 900),
        Kind::Propagated => None,
        Kind::Select => read_if(stats.assignments == 0 || first_guess),
        Kind::Assign if guessed => read_or(first_guess || first_retry, 700),
        Kind::Assign => Some(Stay::Glance(if stats.assignments == 1 { 1500 } else { 350 })),
        Kind::Wipeout if stats.backtracks == 0 => Some(Stay::WatchAndRead),
        Kind::Wipeout => Some(Stay::Glance(1800)),
        Kind::Exhausted => read_or(stats.backtracks < FEW as u64, 700),
        Kind::Jump => read_or(stats.backtracks < SEVERAL as u64, 1200),
        Kind::Undo => read_or(stats.backtracks == 1, if solver.options().revises() { 900 } else { 500 }),
        // The first fill takes a few seconds, whatever its size.
        Kind::Place => read_or(solver.position() == 1, (5000 / solver.domains().len() as u32).clamp(1, 600)),
        Kind::Repair => read_or(stats.repairs <= FEW as u64, 700),
        Kind::Finish => Some(Stay::Read),
    }
}

/// AC-3 in four ideas: the question that an arc asks, a value that goes, the queue, and arcs that come back.
fn stay_in_inference(solver: &Solver) -> Option<Stay> {
    let (stats, arcs) = (solver.stats(), solver.csp().arcs());
    // Until the first backtrack, the trail holds every pruning of the run.
    if stats.backtracks > 0 {
        return None;
    }
    let opening = solver.frames().is_empty();
    let small = opening && is_small(solver);
    // Where no arc will prune, the first one stands for them all.
    let idle = || opening && stats.revisions <= 1 && !arcs.iter().any(|&arc| will_prune(solver, arc));
    match solver.last() {
        // A long queue means nothing to somebody who has not yet seen an arc.
        Kind::Requeue if solver.arc().is_none() => read_if(small),
        _ if small && stats.revisions <= SEVERAL as u64 => Some(Stay::Read),
        Kind::Dequeue => read_if(stats.revisions == 0),
        Kind::Arc => read_if(stats.prunings == 0 && (will_prune(solver, solver.arc()?) || idle())),
        Kind::Keep => read_if(idle()),
        Kind::Prune if pruned_within(solver, FEW) => Some(Stay::Read),
        // A wide constraint reasons in another way, often long after the pairs have begun.
        Kind::Prune if solver.arc()?.head().is_none() && wide_prunings(solver) < FEW => Some(Stay::Read),
        // These lead up to the first arc that comes back.
        Kind::Prune => (first_round(solver, 0) && pruned_within(solver, SEVERAL)).then_some(Stay::Glance(500)),
        _ => read_if(first_requeue(solver) && pruned_within(solver, SEVERAL)),
    }
}

/// AC-3 alone on a problem from a slide, where each revision is a row on the blackboard.
fn is_exercise(solver: &Solver) -> bool {
    !solver.options().searches() && solver.csp().arcs().len() <= ARCS_BY_HAND
}

fn is_small(solver: &Solver) -> bool {
    solver.csp().arcs().len() <= FEW_ARCS
}

fn first_guess(solver: &Solver) -> bool {
    let stats = solver.stats();
    solver.frames().last().is_some_and(Frame::is_guess) && stats.guesses == 1 && stats.backtracks == 0
}

/// No more than so many revisions on the trail have pruned.
fn pruned_within(solver: &Solver, count: usize) -> bool {
    solver.trail().iter().filter(|removal| removal.arc().is_some()).nth(count).is_none()
}

/// How many of those were by wide constraints, up to a few.
fn wide_prunings(solver: &Solver) -> usize {
    let arcs = solver.trail().iter().filter_map(|removal| removal.arc());
    arcs.filter(|&arc| solver.csp().arcs()[arc].head().is_none()).take(FEW).count()
}

/// Before the search, no arc has come back to the queue, but for the latest few.
fn first_round(solver: &Solver, but: usize) -> bool {
    let queued = solver.stats().revisions as usize + solver.queue_len();
    solver.frames().is_empty() && queued == solver.csp().arcs().len() + but
}

/// For a requeue.
fn first_requeue(solver: &Solver) -> bool {
    pruned_within(solver, 1) || first_round(solver, solver.requeued().len())
}

/// For a binary arc: some value of its tail has no support. Of a wider one, only its revision can tell.
fn will_prune(solver: &Solver, arc: Arc) -> bool {
    let domains = solver.domains();
    let unsupported = |head: usize, slot| (solver.csp().supports(arc, slot) & domains[head]).is_empty();
    arc.head().is_some_and(|head| domains[arc.tail()].iter().any(|slot| unsupported(head, slot)))
}
