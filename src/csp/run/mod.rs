//! A run: the solver on a timeline, with its step sizes and typed events.

mod choose;
mod event;
pub mod experiment;
mod landmark;
mod race;
mod step;

#[cfg(test)]
mod tests;

pub use event::{Event, EventKind, Queued, Score};
pub use landmark::Landmark;
pub use race::{Measure, settled};
pub use step::StepSize;

use crate::csp::model::{Problem, Value};
use crate::csp::solver::{Options, Solver, Stats, Status};
use crate::timeline::{Machine, Timeline};

/// One algorithm on one problem, as a stream of events. As an iterator it yields every one of them.
///
/// Events are never stored. Going back replays from the nearest checkpoint, and checkpoints are thinned as the run
/// grows, so that a run of any length stays within 64 MB.
#[derive(Clone, Debug)]
pub struct Run {
    problem: Problem,
    pub(crate) timeline: Timeline<Solver>,
}

impl Run {
    /// A run at position 0.
    pub fn new(problem: &Problem, options: &Options) -> Self {
        Self { problem: problem.clone(), timeline: Timeline::new(Solver::new(problem.csp(), options)) }
    }

    /// The problem being solved.
    pub fn problem(&self) -> &Problem {
        &self.problem
    }

    /// How many events have happened. (Plain `position` is taken by [`Iterator`].)
    pub fn current_position(&self) -> u64 {
        self.solver().position()
    }

    /// [`Status::Running`] until the end.
    pub fn status(&self) -> Status {
        if self.timeline.has_ended() { self.solver().status() } else { Status::Running }
    }

    /// The counters at this position.
    pub fn stats(&self) -> Stats {
        self.solver().stats()
    }

    /// The values left to each variable, ascending.
    pub fn domains(&self) -> Vec<Vec<Value>> {
        let domains = self.solver().domains().iter().enumerate();
        domains
            .map(|(variable, domain)| domain.iter().map(|slot| self.problem.value(variable, slot)).collect())
            .collect()
    }

    /// The value of each variable, if a solution has just been found.
    pub fn solution(&self) -> Option<Vec<Value>> {
        (self.solver().status() == Status::Solved).then(|| self.domains().concat())
    }

    /// The event that led to this position; `None` at position 0.
    pub fn event(&self) -> Option<Event> {
        Event::latest(&self.problem, self.solver())
    }

    /// Advances to the next event of this size or a coarser one; `None` at the end.
    pub fn step(&mut self, size: StepSize) -> Option<Event> {
        self.timeline.step(size.kinds()).then(|| self.event())?
    }

    /// The events of this size or a coarser one, from here to the end.
    pub fn steps(&mut self, size: StepSize) -> impl Iterator<Item = Event> {
        std::iter::from_fn(move || self.step(size))
    }

    /// Goes back to the previous event of this size or a coarser one, or to position 0, which gives `None`.
    pub fn back(&mut self, size: StepSize) -> Option<Event> {
        self.timeline.skip_back(size.kinds(), u64::MAX);
        self.event()
    }

    /// Goes to a position, or to the end if the run is shorter.
    pub fn seek(&mut self, position: u64) {
        self.timeline.seek(position);
    }

    /// Advances by at most this many events: finishing, with a budget.
    pub fn advance(&mut self, events: u64) -> Status {
        self.seek(self.current_position().saturating_add(events));
        self.status()
    }

    /// Goes to the end.
    pub fn finish(&mut self) -> Status {
        self.advance(u64::MAX)
    }

    /// Lets a solved run go on, as if its last assignment had failed.
    ///
    /// Gives `false` and changes nothing if the run is not solved, or uses min-conflicts, which has no next solution.
    pub fn next_solution(&mut self) -> bool {
        let found = self.solver().resumable();
        found.inspect(|found| self.timeline.want_solutions(found + 1)).is_some()
    }

    pub(crate) fn solver(&self) -> &Solver {
        self.timeline.machine()
    }
}

impl Iterator for Run {
    type Item = Event;

    fn next(&mut self) -> Option<Event> {
        self.step(StepSize::Check)
    }
}
