use crate::timeline;

/// The kind of an event, from coarse to fine. The solver's state holds the details.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// No event yet.
    Start,
    Select,
    /// A variable gets a value, or under domain splitting half of its values.
    Assign,
    Propagated,
    Wipeout,
    Exhausted,
    /// Backjumping has found where to go back to.
    Jump,
    Undo,
    Place,
    Repair,
    Finish,
    Prune,
    Reject,
    Arc,
    Keep,
    /// A variable or a constraint is taken from the queue.
    Dequeue,
    Requeue,
    Check,
}

impl timeline::Kind for Kind {
    const START: Self = Self::Start;
    const FINISH: Self = Self::Finish;

    fn number(self) -> u32 {
        self as u32
    }
}

pub type Kinds = timeline::Kinds<Kind>;
pub type Until = timeline::Until<Kind>;
