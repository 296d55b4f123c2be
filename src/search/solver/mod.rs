//! The seven algorithms, as one machine that can pause after any event.
//!
//! `best_first.rs` is the search with a frontier, and `deepening.rs` the one without. `view.rs` is how to look at both.

mod best_first;
mod blocks;
mod deepening;
#[cfg(feature = "fast")]
mod fast;
mod frontier;
mod heap;
mod kind;
mod machine;
mod options;
mod order;
mod reached;
mod repeats;
mod stats;
mod tree;
mod view;

#[cfg(test)]
pub mod tests;

pub use kind::{Kind, Kinds, Until};
pub use options::{Algorithm, GoalTest, Options, Repeats, Successors, Ties};
pub use order::priority;
pub use stats::{Shortage, Stats, Status};
pub use view::{Standing, Successor};

use std::sync::{Arc, RwLock};

use best_first::Record;
use deepening::Deepening;

use crate::declare::OptionError;
use crate::search::model::{Cost, Problem, Space, State, Step};
use crate::timeline::{Clock, Progress};

/// Paths are numbered as they are generated, from 0 for the start. Deepening numbers each iteration anew.
pub type PathId = u32;

/// A path from the start: what the textbook calls a node of the search tree.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Path {
    pub id: PathId,
    /// The path that is one step shorter.
    pub parent: Option<PathId>,
    /// Where it ends.
    pub state: State,
    pub g: Cost,
    pub h: Cost,
    /// How many steps it has.
    pub depth: u32,
}

impl Path {
    pub fn f(&self) -> Cost {
        self.g + self.h
    }
}

/// What comes next.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Phase {
    Begin,
    Take,
    Expand,
    /// The successor that has just been generated is looked at.
    Enter,
    End(Status),
}

#[derive(Clone, Debug)]
pub struct Solver {
    space: Space,
    options: Options,
    /// The bytes that the whole run may take.
    budget: u64,
    clock: Clock<Kind>,
    phase: Phase,
    stats: Stats,
    shortage: Option<Shortage>,
    /// The length of the order, and the position at which it last grew.
    ordered: (u64, u64),
    current: Path,
    /// How many actions the current path has tried, and the latest successor that this gave.
    tried: usize,
    step: Option<Step>,
    /// The latest path to be generated.
    newest: Path,
    /// With a frontier: how many paths have been taken from it, and the most that it has held.
    turns: u32,
    widest: u32,
    /// Shared by all copies of this solver, wherever they are in the run.
    record: Arc<RwLock<Record>>,
    deepening: Deepening,
    #[cfg(feature = "fast")]
    fast: Option<fast::FastPath>,
}

impl Solver {
    pub fn new(problem: &Problem, options: &Options, budget: u64) -> Result<Self, OptionError> {
        let (space, state) = (options.space(problem)?, problem.start());
        let h = if options.uses_estimates() { space.estimate(state) } else { Cost::ZERO };
        let start = Path { state, h, ..Path::default() };
        Ok(Self {
            record: Arc::new(RwLock::new(Record::new(&space, options, &start))),
            #[cfg(feature = "fast")]
            fast: fast::FastPath::new(&space, options),
            space,
            options: *options,
            budget,
            clock: Clock::default(),
            phase: Phase::Begin,
            stats: Stats::default(),
            shortage: None,
            ordered: (0, 0),
            current: start,
            tried: 0,
            step: None,
            newest: start,
            turns: 0,
            widest: 1,
            deepening: Deepening::default(),
        })
    }

    fn estimate(&self, state: State) -> Cost {
        if self.options.uses_estimates() { self.space.estimate(state) } else { Cost::ZERO }
    }

    /// The current path, one step longer.
    fn extended(&self, step: Step, h: Cost) -> Path {
        let Path { id, g, depth, .. } = self.current;
        let next = self.newest.id.wrapping_add(1);
        Path { id: next, parent: Some(id), state: step.state, g: g + step.cost, h, depth: depth + 1 }
    }

    /// The current path joins the order, with the next event.
    fn join_order(&mut self) {
        self.ordered = (self.ordered.0 + 1, self.clock.position() + 1);
    }

    fn reach_goal(&mut self) -> Progress {
        self.phase = Phase::End(Status::Found);
        self.clock.emit(Kind::Goal)
    }

    /// The bytes that its paths may take. The rest is for checkpoints, a grid's table of cells and the last expansion.
    pub fn room(&self) -> u64 {
        self.budget - self.budget / 16
    }

    /// What keeps the current path from being expanded.
    fn shortage_now(&self) -> Option<Shortage> {
        if self.options.limit == Some(self.stats.expanded) {
            Some(Shortage::Limit)
        } else if self.memory() > self.room() {
            Some(Shortage::Memory)
        } else {
            (self.current.g > Cost::DEAREST_PATH).then_some(Shortage::Cost)
        }
    }

    fn start_expanding(&mut self) -> Progress {
        self.stats.expanded += 1;
        (self.phase, self.tried) = (Phase::Expand, 0);
        self.clock.emit(Kind::Take)
    }

    fn finish(&mut self, status: Status) -> Progress {
        self.phase = Phase::End(status);
        self.clock.emit(Kind::Finish)
    }
}
