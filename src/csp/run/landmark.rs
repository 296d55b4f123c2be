use super::StepSize;
use crate::csp::model::Var;
use crate::csp::solver::{Frame, Kind, Kinds, Solver};
use crate::timeline;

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

impl timeline::Landmark<Solver> for Landmark {
    fn kinds(self) -> Kinds {
        match self {
            Self::Step(size) => size.kinds(),
            Self::Prune => Kinds::of(&[Kind::Prune, Kind::Reject]),
            Self::Guess => Kinds::of(&[Kind::Select]),
            Self::Backtrack => Kinds::of(&[Kind::Undo]),
            Self::Change(_) => Kinds::of(&[Kind::Prune, Kind::Assign, Kind::Undo, Kind::Place, Kind::Repair]),
        }
    }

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
