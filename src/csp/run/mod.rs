//! A run: the solver with step sizes, typed events and travel in time.

mod checkpoints;
pub mod compare;
mod event;
mod navigate;
mod profile;
mod race;
mod script;
mod step;

#[cfg(test)]
mod tests;

pub use event::{Event, EventKind, Score};
pub use navigate::{Landmark, Skip};
pub use profile::Profile;
pub use race::{Fork, Measure, decision};
pub use script::Choice;
pub use step::StepSize;

use crate::csp::model::{Problem, Value};
use crate::csp::solver::{Options, Solver, Stats, Status, Until};
use checkpoints::Checkpoints;
use script::Script;

/// One algorithm on one problem, as a stream of events. As an iterator it yields every one of them.
///
/// Events are never stored. Going back replays from the nearest checkpoint, and checkpoints are thinned as the run
/// grows, so that a run of any length stays within 64 MB.
#[derive(Clone, Debug)]
pub struct Run {
    problem: Problem,
    solver: Solver,
    script: Script,
    checkpoints: Checkpoints,
    profile: Profile,
    /// The farthest position reached, and whether the run ends there.
    frontier: u64,
    ends_at_frontier: bool,
}

impl Run {
    /// A run at position 0.
    pub fn new(problem: &Problem, options: &Options) -> Self {
        let solver = Solver::new(problem.csp(), options);
        Self {
            problem: problem.clone(),
            script: Script::default(),
            checkpoints: Checkpoints::new(&solver),
            profile: Profile::new(&solver),
            solver,
            frontier: 0,
            ends_at_frontier: false,
        }
    }

    /// The problem being solved.
    pub fn problem(&self) -> &Problem {
        &self.problem
    }

    /// How many events have happened. (Plain `position` is taken by [`Iterator`].)
    pub fn current_position(&self) -> u64 {
        self.solver.position()
    }

    /// [`Status::Running`] until the end.
    pub fn status(&self) -> Status {
        if self.script.has_ended(&self.solver) { self.solver.status() } else { Status::Running }
    }

    /// The counters at this position.
    pub fn stats(&self) -> Stats {
        self.solver.stats()
    }

    /// The values left to each variable, ascending.
    pub fn domains(&self) -> Vec<Vec<Value>> {
        let domains = self.solver.domains().iter().enumerate();
        domains
            .map(|(variable, domain)| domain.iter().map(|slot| self.problem.value(variable, slot)).collect())
            .collect()
    }

    /// The value of each variable, if a solution has just been found.
    pub fn solution(&self) -> Option<Vec<Value>> {
        (self.solver.status() == Status::Solved).then(|| self.domains().concat())
    }

    /// The event that led to this position; `None` at position 0.
    pub fn event(&self) -> Option<Event> {
        Event::latest(&self.problem, &self.solver)
    }

    /// Advances to the next event of this size or a coarser one; `None` at the end.
    pub fn step(&mut self, size: StepSize) -> Option<Event> {
        self.step_quietly(size).then(|| self.event())?
    }

    /// The events of this size or a coarser one, from here to the end.
    pub fn steps(&mut self, size: StepSize) -> impl Iterator<Item = Event> {
        std::iter::from_fn(move || self.step(size))
    }

    /// Goes back to the previous event of this size or a coarser one, or to position 0, which gives `None`.
    pub fn back(&mut self, size: StepSize) -> Option<Event> {
        let previous = self.recent(Landmark::Step(size), 1, u64::MAX);
        self.seek(previous.last().copied().unwrap_or(0));
        self.event()
    }

    /// Goes to a position, or to the end if the run is shorter.
    pub fn seek(&mut self, position: u64) {
        // A player goes a frame at a time, so whoever goes to the end in one call is drawing no timeline.
        if position == u64::MAX && !self.ends_at_frontier {
            self.profile.coarsen();
        }
        if !(self.checkpoints.before(position)..=position).contains(&self.current_position()) {
            self.solver = self.checkpoints.restore(position);
        }
        self.forward(Until::position(position));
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
        let possible = self.solver.can_resume();
        if possible {
            self.want_solutions(self.solver.solutions() + 1);
        }
        possible
    }

    /// Lets the run go on until it has found this many solutions.
    pub(crate) fn want_solutions(&mut self, count: u64) {
        if count > self.script.solutions {
            self.script.solutions = count;
            self.ends_at_frontier = false;
        }
    }

    pub(crate) fn solutions_wanted(&self) -> u64 {
        self.script.solutions
    }

    pub(crate) fn solver(&self) -> &Solver {
        &self.solver
    }

    pub(crate) fn profile(&self) -> &Profile {
        &self.profile
    }

    /// The profile up to this position. Near the start, the whole run's would have too few samples.
    pub(crate) fn profile_so_far(&self) -> Profile {
        let here = self.current_position();
        if here > Profile::CLOSE_UP {
            return self.profile.clone();
        }
        let mut solver = self.solver_at(0);
        let mut profile = Profile::new(&solver);
        while profile.due() <= here {
            self.replay(&mut solver, Until::position(profile.due()));
            profile.offer(&solver);
        }
        profile
    }

    /// The farthest position reached so far, and whether that is the end.
    pub(crate) fn extent(&self) -> (u64, bool) {
        (self.frontier, self.ends_at_frontier)
    }

    /// [`Self::step`] without building the event.
    pub(crate) fn step_quietly(&mut self, size: StepSize) -> bool {
        self.forward(Until::next(size.kinds()))
    }

    /// Looks this many events past the frontier without moving, to learn how long the run is.
    pub(crate) fn explore(&mut self, events: u64) {
        if !self.ends_at_frontier {
            let here = self.solver.clone();
            self.seek(self.frontier.saturating_add(events));
            self.solver = here;
        }
    }

    /// The solver as it was or will be at a position that has been reached.
    pub(crate) fn solver_at(&self, position: u64) -> Solver {
        let mut solver = self.checkpoints.restore(position);
        self.replay(&mut solver, Until::position(position));
        solver
    }

    /// How many events [`Self::solver_at`] replays for a position.
    pub(crate) fn replay_cost(&self, position: u64) -> u64 {
        position - self.checkpoints.before(position)
    }

    /// Advances a copy of the solver along this run. Tells whether it paused at a watched event.
    pub(crate) fn replay(&self, solver: &mut Solver, until: Until) -> bool {
        self.script.play(solver, until)
    }

    /// Advances the run, keeping checkpoints and the profile on new ground. Tells whether it met a watched event.
    fn forward(&mut self, until: Until) -> bool {
        loop {
            let position = until.position.min(self.checkpoints.due()).min(self.profile.due());
            let met = self.script.play(&mut self.solver, Until { position, ..until });
            self.checkpoints.offer(&self.solver);
            self.profile.offer(&self.solver);
            let ended = self.script.has_ended(&self.solver);
            if self.current_position() >= self.frontier {
                (self.frontier, self.ends_at_frontier) = (self.current_position(), ended);
            }
            if met || ended || self.current_position() >= until.position {
                return met;
            }
        }
    }

    /// Forgets what was known of the run past this position, since it now goes another way.
    fn forget_future(&mut self) {
        self.checkpoints.truncate(self.current_position());
        self.profile.truncate(self.current_position());
        (self.frontier, self.ends_at_frontier) = (self.current_position(), false);
    }
}

impl Iterator for Run {
    type Item = Event;

    fn next(&mut self) -> Option<Event> {
        self.step(StepSize::Check)
    }
}
