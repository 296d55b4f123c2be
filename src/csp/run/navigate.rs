//! Finding the next or previous event of some kind.

use super::{Run, StepSize};
use crate::csp::model::Var;
use crate::csp::solver::{Frame, Kind, Kinds, Solver, Until};

/// A kind of moment to look for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Landmark {
    Step(StepSize),
    Prune,
    Guess,
    Backtrack,
    /// Any change to this variable's domain or value.
    Change(Var),
}

impl Landmark {
    fn kinds(self) -> Kinds {
        match self {
            Self::Step(size) => size.kinds(),
            Self::Prune => Kinds::of(&[Kind::Prune, Kind::Reject]),
            Self::Guess => Kinds::of(&[Kind::Select]),
            Self::Backtrack => Kinds::of(&[Kind::Undo]),
            Self::Change(_) => Kinds::of(&[Kind::Prune, Kind::Assign, Kind::Undo, Kind::Place, Kind::Repair]),
        }
    }

    /// Whether the latest event, which is of one of the kinds, is such a moment.
    fn is_at(self, solver: &Solver) -> bool {
        match (self, solver.last()) {
            (Self::Guess, _) => solver.frames().last().is_some_and(Frame::is_guess),
            (Self::Change(variable), Kind::Prune) => solver.arc().is_some_and(|arc| arc.tail() == variable),
            (Self::Change(variable), Kind::Undo) => {
                solver.restored().iter().any(|removal| removal.variable() == variable)
            }
            (Self::Change(variable), _) => solver.variable() == Some(variable),
            _ => true,
        }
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

impl Run {
    /// Moves to the next such moment within `budget` events.
    pub(crate) fn skip_forward(&mut self, landmark: Landmark, budget: u64) -> Skip {
        let until = Until { position: self.current_position().saturating_add(budget), watched: landmark.kinds() };
        while self.forward(until) {
            if landmark.is_at(&self.solver) {
                return Skip::Found;
            }
        }
        if self.script.has_ended(&self.solver) { Skip::Missing } else { Skip::Searching }
    }

    /// Moves to the previous such moment within `budget` events.
    pub(crate) fn skip_back(&mut self, landmark: Landmark, budget: u64) -> Skip {
        let found = self.recent(landmark, 1, budget).pop();
        self.seek(found.unwrap_or(self.current_position().saturating_sub(budget)));
        match (found, self.current_position()) {
            (Some(_), _) => Skip::Found,
            (None, 0) => Skip::Missing,
            (None, _) => Skip::Searching,
        }
    }

    /// The positions of up to `count` such moments among the `reach` positions before this one, oldest first.
    pub(crate) fn recent(&self, landmark: Landmark, count: usize, reach: u64) -> Vec<u64> {
        let here = self.current_position();
        let until = Until { position: here.saturating_sub(1), watched: landmark.kinds() };
        // Pausing at events is slower than passing them, so look close by first.
        let mut window = 4096_u64;
        loop {
            let from = until.position.saturating_sub(window.min(reach));
            let (mut solver, mut found) = (self.solver_at(from), Vec::new());
            while self.replay(&mut solver, until) {
                if landmark.is_at(&solver) {
                    if found.len() == count {
                        found.remove(0);
                    }
                    found.push(solver.position());
                }
            }
            if found.len() == count || from == 0 || window >= reach {
                return found;
            }
            window = window.saturating_mul(16);
        }
    }
}
