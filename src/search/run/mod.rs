//! A run: the solver on a timeline, with its step sizes and typed events.

mod event;
mod race;
mod step;

pub use event::{Event, EventKind, PathInfo};
pub use race::Measure;
pub use step::StepSize;

use serde::Serialize;

use crate::declare::OptionError;
use crate::search::model::Problem;
use crate::search::solver::{Kind, Kinds, Options, Path, Shortage, Solver, Standing, Stats, Status, Until};
use crate::timeline::{Machine, Timeline};

/// The memory that a run may take, checkpoints included.
pub const BUDGET: u64 = 256 << 20;

/// An iteration of more events than this is not replayed to show its tree.
const TREE_REACH: u64 = 1 << 15;

/// A path from the start to a goal.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Solution {
    /// The names of its states.
    pub path: Vec<String>,
    /// The sum of its steps.
    pub cost: f64,
}

/// One algorithm on one problem, as a stream of events. As an iterator it yields every one of them.
///
/// It can go to any position, forward or back. It gives up rather than take more than 256 MB.
#[derive(Clone, Debug)]
pub struct Run {
    pub(crate) timeline: Timeline<Solver>,
}

impl Run {
    /// A run at position 0.
    ///
    /// # Errors
    /// If the options do not go together, or the heuristic is for another kind of problem.
    pub fn new(problem: &Problem, options: &Options) -> Result<Self, OptionError> {
        Self::within(problem, options, BUDGET)
    }

    /// A run with less memory, such as one lane of a race.
    pub(crate) fn within(problem: &Problem, options: &Options, budget: u64) -> Result<Self, OptionError> {
        let start = Solver::new(problem, options, budget)?;
        let (interval, checkpoints) = (start.pace(), (budget - start.room()) / 2);
        Ok(Self { timeline: Timeline::with_checkpoints(start, interval, checkpoints as usize) })
    }

    /// The problem being searched.
    pub fn problem(&self) -> &Problem {
        self.solver().problem()
    }

    /// How many events have happened. (Plain `position` is taken by [`Iterator`].)
    pub fn current_position(&self) -> u64 {
        self.solver().position()
    }

    /// [`Status::Running`] until the end.
    pub fn status(&self) -> Status {
        self.solver().status()
    }

    /// Why the run gave up, if it did.
    pub fn shortage(&self) -> Option<Shortage> {
        self.solver().shortage()
    }

    /// The counters at this position.
    pub fn stats(&self) -> Stats {
        self.solver().stats()
    }

    /// The path that was found.
    pub fn solution(&self) -> Option<Solution> {
        let path = self.solver().solution()?.iter().map(|path| self.problem().name(path.state)).collect();
        Some(Solution { path, cost: self.solver().current().g.to_f64() })
    }

    /// The first `most` paths of the frontier, in the order in which they would be taken. Deepening has none.
    pub fn frontier(&self, most: usize) -> Vec<PathInfo> {
        self.solver().frontier(most).iter().map(|path| PathInfo::new(self.problem(), path)).collect()
    }

    /// The event that led to this position; `None` at position 0.
    pub fn event(&self) -> Option<Event> {
        Event::latest(self.solver())
    }

    /// Advances to the next event of this size or a coarser one; `None` at the end.
    pub fn step(&mut self, size: StepSize) -> Option<Event> {
        self.timeline.step(self.kinds(size)).then(|| self.event())?
    }

    /// Goes back to the previous event of this size or a coarser one, or to position 0, which gives `None`.
    pub fn back(&mut self, size: StepSize) -> Option<Event> {
        self.timeline.skip_back(self.kinds(size), u64::MAX);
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

    pub(crate) fn solver(&self) -> &Solver {
        self.timeline.machine()
    }

    /// The events at which a step of this size ends.
    pub(crate) fn kinds(&self, size: StepSize) -> Kinds {
        size.kinds(self.solver().options())
    }

    /// The search tree so far, parents first, for any algorithm. For deepening it is the tree of this iteration, or
    /// only the current branch once that has grown large.
    pub(crate) fn each_path(&self, mut visit: impl FnMut(Path, Standing)) {
        let solver = self.solver();
        if !solver.options().deepens() {
            return solver.each_path(visit);
        }
        let paths = self.iteration_tree().unwrap_or_else(|| {
            let branch = solver.route(&solver.current(), usize::MAX).into_iter();
            let is_current = |path: &Path| path.depth == solver.current().depth;
            let branch =
                branch.map(|path| (path, if is_current(&path) { standing(solver) } else { Standing::Expanded }));
            branch.chain(unvisited(solver)).collect()
        });
        paths.into_iter().for_each(|(path, standing)| visit(path, standing));
    }

    /// By deepening: every path of this iteration so far, unless it would take too long to go through them again.
    pub(crate) fn iteration_tree(&self) -> Option<Vec<(Path, Standing)>> {
        let (solver, began) = (self.solver(), self.solver().iteration().1);
        if solver.position() - began > TREE_REACH.min(8 * solver.pace()) {
            return None;
        }
        let mut past = self.timeline.machine_at(began);
        let mut paths = vec![(past.current(), Standing::Waiting)];
        while past.position() < solver.position() {
            past.advance(Until::position(past.position() + 1));
            paths[past.current().id as usize].1 = standing(&past);
            paths.extend(unvisited(&past));
        }
        Some(paths)
    }
}

/// By deepening: how the current path stands.
fn standing(solver: &Solver) -> Standing {
    match solver.last() {
        Kind::Start | Kind::Iteration => Standing::Waiting,
        Kind::CutOff => Standing::CutOff,
        Kind::Finish if solver.status() == Status::Unreachable && solver.position() > 1 => Standing::Expanded,
        Kind::Goal | Kind::Finish => Standing::Taken,
        _ => Standing::Expanded,
    }
}

/// By deepening: the successor that has just been made.
fn unvisited(solver: &Solver) -> Option<(Path, Standing)> {
    (solver.last() == Kind::Generate).then(|| (solver.newest(), Standing::Waiting))
}

impl Iterator for Run {
    type Item = Event;

    fn next(&mut self) -> Option<Event> {
        self.step(StepSize::Successor)
    }
}
