//! Racing: putting runs at equal amounts of work, and finding the first decision at which they differ.

use std::cmp::Ordering;

use super::{Run, Skip};
use crate::csp::model::{Slot, Var};
use crate::csp::solver::{Algorithm, Inference, Kind, Kinds, Options, Solver, Until};

#[cfg(test)]
mod tests;

const MAX_LANES: usize = 4;

/// With no more work than this to go, a run pauses at each unit. Farther out, that would keep it off its fast paths.
const NEAR: u64 = 256;

/// What the lanes of a race do equal amounts of. No event is more than one unit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Measure {
    /// Values given to variables. For min-conflicts, those of its first fill and its repairs.
    Assignments,
    Checks,
}

impl Measure {
    /// Whether it sees this algorithm's work at all: AC-3 alone assigns nothing, and min-conflicts counts no checks.
    pub fn counts(self, options: &Options) -> bool {
        options.algorithm != if self == Self::Checks { Algorithm::MinConflicts } else { Algorithm::Ac3 }
    }

    pub fn work(self, solver: &Solver) -> u64 {
        match (self, solver.options().algorithm) {
            (Self::Checks, _) => solver.stats().checks,
            (_, Algorithm::MinConflicts) => solver.position() - u64::from(solver.last() == Kind::Finish),
            _ => solver.stats().assignments,
        }
    }

    fn units(self) -> Kinds {
        match self {
            Self::Assignments => const { Kinds::of(&[Kind::Assign, Kind::Place, Kind::Repair]) },
            Self::Checks => const { Kinds::of(&[Kind::Check]) },
        }
    }

    /// Whether a solver is before, at or past the moment that shows `goal` units done.
    fn compare(self, solver: &Solver, goal: u64) -> Ordering {
        let options = solver.options();
        let infers = self == Self::Assignments
            && options.algorithm == Algorithm::Backtracking
            && options.inference != Inference::None;
        match (self.work(solver).cmp(&goal), solver.last()) {
            (_, Kind::Start) => 0.cmp(&goal),
            _ if goal == 0 => Ordering::Greater,
            (Ordering::Less | Ordering::Equal, Kind::Finish) => Ordering::Equal,
            (Ordering::Equal, Kind::Propagated | Kind::Wipeout) if infers => Ordering::Equal,
            (Ordering::Equal, Kind::Select | Kind::Exhausted | Kind::Undo) => Ordering::Greater,
            (Ordering::Equal, _) if infers => Ordering::Less,
            (Ordering::Equal, last) if !self.units().contains(last) => Ordering::Greater,
            (order, _) => order,
        }
    }
}

impl Run {
    /// Makes do with a part of the memory, so that a whole race stays within what one run may take.
    pub(crate) fn enter_race(&mut self) {
        self.checkpoints.share(MAX_LANES);
    }

    /// Moves, in either direction, to where `goal` units of work are done: to the start for 0, to the end if the run
    /// takes no more, and else to that check, or to that assignment with the inference that follows it.
    ///
    /// Tells whether it got there within `budget` events. If not, calling it again goes on.
    pub(crate) fn reach(&mut self, measure: Measure, goal: u64, budget: u64) -> bool {
        let nearest = self.checkpoints.last_where(|state| measure.compare(state, goal).is_lt());
        if measure.compare(&self.solver, goal).is_gt() || self.current_position() < nearest {
            self.solver = self.checkpoints.restore(nearest);
        }
        let limit = self.current_position().saturating_add(budget);
        while measure.compare(&self.solver, goal).is_lt() {
            let (here, left) = (self.current_position(), goal - measure.work(&self.solver));
            if here >= limit {
                return false;
            }
            self.forward(match left {
                0 => Until { position: limit, watched: const { Kinds::of(&[Kind::Propagated, Kind::Wipeout]) } },
                1..=NEAR => Until { position: limit, watched: measure.units() },
                _ => Until::position(limit.min(here.saturating_add(left))),
            });
        }
        if goal > 0 {
            // The next unit or the end is never far: a search cannot fail without checks, or go on without assigning.
            let mut ahead = self.solver.clone();
            ahead.advance(Until::next(measure.units()));
            if ahead.last() == Kind::Finish {
                self.seek(ahead.position());
            }
        }
        true
    }
}

/// The search for the first decision at which runs differ. A decision gives a value to a variable, so AC-3 alone has
/// none and is left out. To have ended while another run goes on is to differ from it.
#[derive(Debug, Default)]
pub struct Fork {
    lanes: Vec<Lane>,
    /// How many decisions are known to be the same.
    agreed: u64,
}

#[derive(Debug)]
pub struct Lane {
    /// Once a difference is found: just after that decision, or at its end.
    pub solver: Solver,
    /// The position of the last decision that all agree on.
    pub agreed_at: u64,
}

impl Fork {
    pub fn add(&mut self, run: &Run) {
        self.lanes.push(Lane { solver: run.solver_at(0), agreed_at: 0 });
    }

    pub fn agreed(&self) -> u64 {
        self.agreed
    }

    pub fn lanes(&self) -> &[Lane] {
        &self.lanes
    }

    /// Goes on for about `budget` events.
    pub fn search(&mut self, mut budget: u64) -> Skip {
        const MEASURE: Measure = Measure::Assignments;
        loop {
            let (mut deciders, mut first, mut differ) = (0, None, false);
            for Lane { solver, agreed_at } in self.lanes.iter_mut().filter(|lane| MEASURE.counts(lane.solver.options()))
            {
                if decision(solver).is_some() && MEASURE.work(solver) == self.agreed {
                    *agreed_at = solver.position();
                }
                while MEASURE.work(solver) == self.agreed && solver.last() != Kind::Finish {
                    if budget == 0 {
                        return Skip::Searching;
                    }
                    let from = solver.position();
                    solver.advance(Until { position: from.saturating_add(budget), watched: MEASURE.units() });
                    budget -= solver.position() - from;
                }
                differ |= *first.get_or_insert(decision(solver)) != decision(solver);
                deciders += 1;
            }
            match first {
                _ if differ => return Skip::Found,
                Some(Some(_)) if deciders > 1 => self.agreed += 1,
                _ => return Skip::Missing,
            }
        }
    }
}

/// The variable and the value, if the latest event gave one to the other.
pub fn decision(solver: &Solver) -> Option<(Var, Slot)> {
    solver.variable().zip(solver.value()).filter(|_| Measure::Assignments.units().contains(solver.last()))
}
