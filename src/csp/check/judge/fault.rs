//! Why a line is wrong.

use crate::csp::model::{ArcId, ConstraintId, Domain, Slot, Var};
use crate::declare::named;

named! {
    /// The rule that a line breaks.
    Fault, "fault" {
        /// It takes back an assignment while a value below it is untried, or the search is solved.
        GaveUpEarly = "gave-up-early",
        /// It goes on although a domain is empty.
        DeadEnd = "dead-end",
        /// It names a variable that cannot be the next.
        Variable = "variable",
        /// It assigns a value that is removed, in conflict or already tried.
        Value = "value",
        /// It assigns a value before one that comes strictly ahead of it.
        Order = "order",
        /// It claims an ending that has not been reached.
        Ending = "ending",
        /// It revises an arc that the problem does not have.
        Arc = "arc",
        /// It removes a value that has support, or that is not in the domain.
        RemovedTooMuch = "removed-too-much",
        /// It keeps a value that has no support.
        RemovedTooLittle = "removed-too-little",
    }
}

/// What has failed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Wall {
    Emptied(Var),
    /// The givens alone break it.
    Clash(ConstraintId),
}

/// What a variable loses the selection by.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ground {
    Decision,
    Order,
    Size,
    Degree,
    Ratio,
}

/// A fault, with all that it takes to say and draw it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reason {
    LeavesSolution,
    /// The log has assigned this variable, but none of these values.
    Untried {
        variable: Var,
        values: Domain,
    },
    /// The log shows no selection, and this variable could be the next.
    Unexplored {
        variable: Var,
        values: Domain,
    },
    DeadEnd(Wall),
    NoSuchVariable,
    Given(Var),
    NotAssigned(Var),
    NotTheUndone {
        chosen: Var,
        undone: Var,
    },
    NotTheBest {
        chosen: Var,
        better: Var,
        ground: Ground,
    },
    NoSuchValue(Var),
    Removed {
        variable: Var,
        slot: Slot,
    },
    Tried {
        variable: Var,
        slot: Slot,
    },
    OutOfTurn {
        variable: Var,
        slot: Slot,
        ahead: Slot,
    },
    Unassigned(Var),
    SolvedAtWall(Wall),
    /// Without them, the line names a variable that the problem does not have.
    NoArc(Option<(Var, Var)>),
    NotInDomain {
        arc: ArcId,
        values: Domain,
    },
    HasSupport {
        arc: ArcId,
        values: Domain,
    },
    HasNoSupport {
        arc: ArcId,
        values: Domain,
    },
    Inconsistent {
        arc: ArcId,
        values: Domain,
    },
    Several(Var),
    NoEmptyDomain,
}

impl Reason {
    pub fn fault(self) -> Fault {
        use Reason::*;
        match self {
            LeavesSolution | Untried { .. } | Unexplored { .. } => Fault::GaveUpEarly,
            DeadEnd(_) => Fault::DeadEnd,
            NoSuchVariable | Given(_) | NotAssigned(_) | NotTheUndone { .. } | NotTheBest { .. } => Fault::Variable,
            NoSuchValue(_) | Removed { .. } | Tried { .. } => Fault::Value,
            OutOfTurn { .. } => Fault::Order,
            Unassigned(_) | SolvedAtWall(_) | Inconsistent { .. } | Several(_) | NoEmptyDomain => Fault::Ending,
            NoArc(_) => Fault::Arc,
            NotInDomain { .. } | HasSupport { .. } => Fault::RemovedTooMuch,
            HasNoSupport { .. } => Fault::RemovedTooLittle,
        }
    }
}

/// Whether a line is right.
pub type Ruling = Result<(), Reason>;
