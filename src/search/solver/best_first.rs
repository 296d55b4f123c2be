//! Search with a frontier: breadth-first, depth-first, uniform-cost, greedy and A*. They differ only in the frontier's
//! order. Russell and Norvig call it BEST-FIRST-SEARCH.

use super::frontier::Frontier;
use super::order::Order;
use super::reached::Reached;
use super::tree::{Standing, Tree};
use super::{Kind, Options, Path, Phase, Repeats, Solver, Status};
use crate::search::model::Space;
use crate::timeline::Progress;

/// All that the search has built, up to the farthest position that any copy of the solver has come to.
///
/// It may fill the whole budget, so it is never copied. It only grows, so a solver that is further back sees its own
/// time in it by leaving out the later paths and turns, and a checkpoint is no more than those two counts.
#[derive(Debug)]
pub(super) struct Record {
    pub tree: Tree,
    pub reached: Reached,
    /// As it is at that farthest position.
    pub frontier: Frontier,
}

impl Record {
    pub fn new(space: &Space, options: &Options, start: &Path) -> Self {
        let mut record = Self {
            tree: Tree::new(&space.problem, options),
            reached: Reached::new(space, options),
            frontier: Frontier::default(),
        };
        if !options.deepens() {
            record.add(space, options, start);
        }
        record
    }

    #[inline]
    fn add(&mut self, space: &Space, options: &Options, path: &Path) {
        self.tree.add(path);
        let order = Order { tree: &self.tree, space, options };
        self.frontier.push(order.entry(path.id, self.tree.node(path.id)), |one, other| order.precedes(one, other));
        if matches!(options.drops(), Repeats::Seen | Repeats::Cheaper | Repeats::Path) {
            self.reached.add(&self.tree, path);
        }
    }
}

impl Solver {
    /// `take` and `expand` are kept apart, since a browser compiles small functions better.
    pub(super) fn best_first(&mut self, record: &mut Record) -> Progress {
        loop {
            match self.phase {
                Phase::Begin if self.space.problem.has_wrong_parity() => self.finish(Status::Unreachable)?,
                Phase::Begin | Phase::Enter => self.test_early()?,
                Phase::Take => self.take(record)?,
                Phase::Expand => self.expand(record)?,
                Phase::End(status) => self.finish(status)?,
            }
        }
    }

    /// With `goal-test=generated`, tests the path that has just joined the frontier.
    fn test_early(&mut self) -> Progress {
        if self.options.tests_early() && self.space.problem.is_goal(self.newest.state) {
            self.current = self.newest;
            self.join_order();
            return self.reach_goal();
        }
        self.phase = if self.phase == Phase::Begin { Phase::Take } else { Phase::Expand };
        Ok(())
    }

    /// Takes the first path from the frontier, and decides what becomes of it.
    #[inline(never)]
    fn take(&mut self, record: &mut Record) -> Progress {
        #[cfg(feature = "fast")]
        self.skip_turns(record);
        if self.frontier_len() == 0 {
            return self.finish(Status::Unreachable);
        }
        let is_new = self.turns == record.tree.turn_count();
        if is_new {
            let order = Order { tree: &record.tree, space: &self.space, options: &self.options };
            let first = record.frontier.pop_if(|one, other| order.precedes(one, other), |_| true);
            record.tree.take(first.expect("the frontier is not empty"));
        }
        self.current = record.tree.taken(self.turns);
        let is_repeat = self.drops_taken(record);
        self.turns += 1;
        if is_repeat {
            record.tree.settle(self.current.id, Standing::Discarded);
            return self.clock.emit(Kind::Discard);
        }
        self.join_order();
        if self.space.problem.is_goal(self.current.state) {
            return self.reach_goal();
        }
        self.shortage = self.shortage_now();
        if self.shortage.is_some() {
            return self.finish(Status::GaveUp);
        }
        record.tree.settle(self.current.id, Standing::Expanded);
        if is_new && self.options.drops() == Repeats::Closed {
            record.reached.close(&record.tree, &self.current);
        }
        self.start_expanding()
    }

    /// Adds the successors of the current path to the frontier.
    #[inline(never)]
    fn expand(&mut self, record: &mut Record) -> Progress {
        while let Some(step) = self.space.next_successor(self.current.state, &mut self.tried) {
            self.step = Some(step);
            if self.drops_successor(record, step) {
                self.clock.emit(Kind::Drop)?;
                continue;
            }
            let known = record.tree.estimate(self.newest.id + 1);
            self.newest = self.extended(step, known.unwrap_or_else(|| self.estimate(step.state)));
            if known.is_none() {
                record.add(&self.space, &self.options, &self.newest);
            }
            self.stats.generated += 1;
            self.widest = self.widest.max(self.frontier_len() as u32);
            if self.options.tests_early() {
                self.phase = Phase::Enter;
                return self.clock.emit(Kind::Generate);
            }
            self.clock.emit(Kind::Generate)?;
        }
        self.phase = Phase::Take;
        self.clock.emit(Kind::Expanded)
    }

    /// The bytes that the record took when it had come this far. They are the same on every machine.
    pub(super) fn record_bytes(&self) -> u64 {
        let paths = self.stats.generated + 1;
        let reached = match self.options.drops() {
            Repeats::Tree | Repeats::Parent => 0,
            Repeats::Closed => self.stats.expanded,
            Repeats::Path | Repeats::Seen | Repeats::Cheaper => paths,
        };
        Tree::bytes(paths, self.turns.into()) + Frontier::bytes(self.widest.into()) + Reached::bytes(reached)
    }
}
