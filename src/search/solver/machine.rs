//! The solver as a timeline sees it.

use std::convert::Infallible;
use std::sync::PoisonError;

use super::{Kind, Solver, Until};
use crate::search::model::{Heuristic, Shape};
use crate::timeline::{Clock, Machine};

impl Machine for Solver {
    type Kind = Kind;
    type Choice = Infallible;
    /// A copy shares the record, so it is small.
    type Difference = Self;

    fn clock(&self) -> &Clock<Kind> {
        &self.clock
    }

    fn advance(&mut self, until: Until) {
        if self.clock.wind(until).is_err() {
            return;
        }
        let _paused = if self.options.deepens() {
            self.deepen()
        } else {
            let record = self.record.clone();
            self.best_first(&mut record.write().unwrap_or_else(PoisonError::into_inner))
        };
    }

    fn counters(&self) -> Vec<(&'static str, u64)> {
        self.stats.named()
    }

    fn level(&self) -> usize {
        if self.options.deepens() { self.current.depth as usize } else { self.frontier_len() }
    }

    fn pace(&self) -> u64 {
        let estimates = self.options.uses_estimates();
        match self.space.problem.shape() {
            #[cfg(feature = "fast")]
            _ if matches!(self.fast, Some(super::fast::FastPath::Puzzle(_))) => 1 << 15,
            Shape::Tour(_) if estimates && self.space.heuristic == Heuristic::SpanningTree => 1 << 7,
            Shape::Grid(grid) if estimates && grid.goals.len() > 16 => 1 << 7,
            _ => 1 << 12,
        }
    }

    fn bytes(&self) -> usize {
        size_of::<Self>() + size_of_val(&*self.deepening.stack)
    }

    fn difference(&self, _anchor: &Self) -> (Self, usize) {
        (self.clone(), self.bytes())
    }

    fn apply(&self, difference: &Self) -> Self {
        difference.clone()
    }
}
