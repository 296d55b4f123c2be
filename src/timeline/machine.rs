//! All that a timeline knows of an algorithm.

use std::fmt::Debug;

use super::{Clock, Kind, Until};

/// An algorithm that can pause after any event, and be copied. The same machine always goes the same way.
pub trait Machine: Clone + Debug {
    /// The kinds of its events. Its state just after one holds the details.
    type Kind: Kind;
    /// A decision that a student can take out of its hands; `Infallible` if there is none.
    type Choice: Copy + Debug;
    /// What a state has that an earlier one has not. `Self` will do for a machine that is small.
    type Difference: Clone + Debug;

    fn clock(&self) -> &Clock<Self::Kind>;

    /// Runs until it must pause, or has finished.
    fn advance(&mut self, until: Until<Self::Kind>);

    /// What it has counted so far, by name.
    fn counters(&self) -> Vec<(&'static str, u64)>;

    /// The height of its profile along a timeline, such as its depth.
    fn level(&self) -> usize;

    /// How often it has had to go back.
    fn setbacks(&self) -> u64 {
        0
    }

    /// How many of its events take about a tenth of a millisecond. Checkpoints start out so far apart.
    fn pace(&self) -> u64;

    /// The memory that a copy takes.
    fn bytes(&self) -> usize;

    /// How it differs from `anchor`, an earlier state of the same run, and the memory that this takes.
    fn difference(&self, anchor: &Self) -> (Self::Difference, usize);

    /// The state that differs from this one in that way.
    fn apply(&self, difference: &Self::Difference) -> Self;

    /// Makes a choice its next event, if the choice fits there. Otherwise nothing changes.
    fn choose(&mut self, _choice: Self::Choice) -> bool {
        false
    }

    /// If it has finished with a solution and can look for another: how many it has found.
    fn resumable(&self) -> Option<u64> {
        None
    }

    /// One event: starts to look for that next solution.
    fn resume(&mut self) {}

    /// How many events have happened.
    fn position(&self) -> u64 {
        self.clock().position()
    }

    /// The kind of the latest event.
    fn last(&self) -> Self::Kind {
        self.clock().last()
    }

    fn has_finished(&self) -> bool {
        self.last() == Self::Kind::FINISH
    }
}
