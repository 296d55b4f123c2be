//! Finding the next or previous moment of some kind.

use std::collections::VecDeque;

use super::{Kinds, Machine, Timeline, Until};

/// A kind of moment to look for. A set of kinds, such as a size of step, is one.
pub trait Landmark<M: Machine>: Copy {
    fn kinds(self) -> Kinds<M::Kind>;

    /// Whether the latest event, which is of one of the kinds, is such a moment.
    fn is_at(self, _machine: &M) -> bool {
        true
    }
}

impl<M: Machine> Landmark<M> for Kinds<M::Kind> {
    fn kinds(self) -> Self {
        self
    }
}

/// How a search with a budget went.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Skip {
    Found,
    /// The run has moved as far as the search got; searching again goes on from there.
    Searching,
    Missing,
}

impl<M: Machine> Timeline<M> {
    /// Moves to the next such moment within `budget` events.
    pub fn skip_forward(&mut self, landmark: impl Landmark<M>, budget: u64) -> Skip {
        let until = Until { position: self.position().saturating_add(budget), watched: landmark.kinds() };
        while self.forward(until) {
            if landmark.is_at(&self.machine) {
                return Skip::Found;
            }
        }
        if self.has_ended() { Skip::Missing } else { Skip::Searching }
    }

    /// Moves to the previous such moment within `budget` events, or to the start if there is none.
    pub fn skip_back(&mut self, landmark: impl Landmark<M>, budget: u64) -> Skip {
        let found = self.recent(landmark, 1, budget).pop();
        self.seek(found.unwrap_or(self.position().saturating_sub(budget)));
        match (found, self.position()) {
            (Some(_), _) => Skip::Found,
            (None, 0) => Skip::Missing,
            (None, _) => Skip::Searching,
        }
    }

    /// The positions of up to `count` such moments among the `reach` positions before this one, oldest first.
    pub fn recent(&self, landmark: impl Landmark<M>, count: usize, reach: u64) -> Vec<u64> {
        self.latest(landmark, self.position().saturating_sub(1), count, reach)
    }

    /// The same among the `reach` positions up to and with `end`, which has been reached.
    pub(super) fn latest(&self, landmark: impl Landmark<M>, end: u64, count: usize, reach: u64) -> Vec<u64> {
        let until = Until { position: end, watched: landmark.kinds() };
        // Pausing at events is slower than passing them, so look close by first.
        let mut window = 4096_u64;
        loop {
            let from = until.position.saturating_sub(window.min(reach));
            let (mut machine, mut found) = (self.machine_at(from), VecDeque::new());
            while self.replay(&mut machine, until) {
                if landmark.is_at(&machine) {
                    found.push_back(machine.position());
                    if found.len() > count {
                        found.pop_front();
                    }
                }
            }
            if found.len() == count || from == 0 || window >= reach {
                return found.into();
            }
            window = window.saturating_mul(16);
        }
    }
}
