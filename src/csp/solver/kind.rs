/// The kind of an event. The solver's state holds the details.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// No event yet.
    Start,
    Select,
    Assign,
    Propagated,
    Wipeout,
    Exhausted,
    Undo,
    Place,
    Repair,
    Finish,
    Prune,
    Reject,
    Arc,
    Keep,
    Requeue,
    Check,
}

/// A set of kinds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Kinds(u32);

impl Kinds {
    pub const NONE: Self = Self(0);

    pub const fn of(kinds: &[Kind]) -> Self {
        match kinds {
            [] => Self::NONE,
            [first, rest @ ..] => Self(1 << *first as u32 | Self::of(rest).0),
        }
    }

    /// The kinds declared up to and including `last`: they run from coarse to fine.
    pub const fn through(last: Kind) -> Self {
        Self((2 << last as u32) - 1)
    }

    pub fn with(self, kind: Kind) -> Self {
        Self(self.0 | 1 << kind as u32)
    }

    #[inline(always)]
    pub fn contains(self, kind: Kind) -> bool {
        self.0 >> kind as u32 & 1 == 1
    }

    #[inline(always)]
    pub fn meets(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }
}

/// Where the solver must pause: at a position, or sooner after an event that is watched.
#[derive(Clone, Copy, Debug)]
pub struct Until {
    pub position: u64,
    pub watched: Kinds,
}

impl Until {
    pub fn position(position: u64) -> Self {
        Self { position, watched: Kinds::NONE }
    }

    pub fn next(watched: Kinds) -> Self {
        Self { position: u64::MAX, watched }
    }
}
