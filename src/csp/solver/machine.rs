//! The solver as a timeline sees it.

use super::{Algorithm, Choice, Kind, Solver, Status, Until};
use crate::timeline::{Clock, Machine};

/// A solver without the bottom of its stacks, which a long search shares with an earlier state.
#[derive(Clone, Debug)]
pub struct Difference {
    rest: Solver,
    frames: usize,
    branches: usize,
    conditions: usize,
    removals: usize,
}

impl Machine for Solver {
    type Kind = Kind;
    type Choice = Choice;
    type Difference = Difference;

    fn clock(&self) -> &Clock<Kind> {
        &self.clock
    }

    fn advance(&mut self, until: Until) {
        if self.clock.wind(until).is_ok() {
            while self.step().is_ok() {}
        }
        #[cfg(feature = "fast")]
        self.fast.forget_way();
    }

    fn counters(&self) -> Vec<(&'static str, u64)> {
        self.stats.named()
    }

    fn level(&self) -> usize {
        match self.options.algorithm {
            Algorithm::Backtracking | Algorithm::Splitting => self.frames().len(),
            Algorithm::Ac3 => self.queue_len(),
            Algorithm::MinConflicts => self.conflict_count(),
        }
    }

    fn setbacks(&self) -> u64 {
        self.stats.backtracks
    }

    fn pace(&self) -> u64 {
        #[cfg(feature = "fast")]
        if self.fast.serves() {
            return 1 << 18;
        }
        // A repair or a matching costs as much as a few hundred checks of a pair, and a wide check as a dozen.
        match self.csp.wide_constraints().is_empty() {
            _ if self.options.repairs() => 1 << 8,
            false => 1 << 11,
            true => 1 << 15,
        }
    }

    fn bytes(&self) -> usize {
        let lists = self.assignment.bytes() + size_of::<usize>() * self.agenda.len();
        let parts = [self.domains.bytes(), self.search.bytes(), self.queue.bytes(), self.revision.bytes()];
        size_of::<Self>() + lists + parts.iter().sum::<usize>() + self.backjumping.bytes() + self.repairs.bytes()
    }

    fn difference(&self, anchor: &Self) -> (Difference, usize) {
        // What was pushed by the anchor's time and is still there is the anchor's too, but its top frame may have moved.
        let old = |position| position <= anchor.position();
        let frames = self.frames().partition_point(|frame| old(frame.position)).saturating_sub(1);
        let branches = self.search.branches.partition_point(|branch| old(branch.position));
        let conditions = self.frames().get(frames).map_or(0, |frame| frame.condition_mark);
        let removals = self.trail().partition_point(|removal| old(removal.position));
        let mut rest = self.clone();
        rest.search.frames = self.frames()[frames..].to_vec();
        rest.search.branches = self.search.branches[branches..].to_vec();
        rest.search.conditions = self.search.conditions[conditions..].to_vec();
        rest.domains.trail = self.trail()[removals..].to_vec();
        rest.queue.drop_marks();
        let bytes = rest.bytes();
        (Difference { rest, frames, branches, conditions, removals }, bytes)
    }

    fn apply(&self, Difference { rest, frames, branches, conditions, removals }: &Difference) -> Self {
        let mut solver = rest.clone();
        solver.search.frames = [&self.frames()[..*frames], rest.frames()].concat();
        solver.search.branches = [&self.search.branches[..*branches], &rest.search.branches].concat();
        solver.search.conditions = [&self.search.conditions[..*conditions], &rest.search.conditions].concat();
        solver.domains.trail = [&self.trail()[..*removals], rest.trail()].concat();
        solver.queue.restore_marks(&self.queue);
        solver
    }

    fn choose(&mut self, choice: Choice) -> bool {
        let mut ahead = Self { chosen: Some(choice), ..self.clone() };
        ahead.advance(Until::position(self.position() + 1));
        let fits = ahead.chosen.is_none();
        if fits {
            *self = ahead;
        }
        fits
    }

    fn resumable(&self) -> Option<u64> {
        (self.status() == Status::Solved && !self.options.repairs()).then_some(self.solutions)
    }

    fn resume(&mut self) {
        debug_assert!(self.resumable().is_some());
        // The clock stands at its pause, so this is one event.
        let _ = self.clock.wind(Until::position(self.position()));
        let _ = self.step();
    }
}
