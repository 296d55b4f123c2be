use crate::timeline;

/// The kind of an event. The solver's state just after one holds the details.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// No event yet. The frontier holds the start.
    Start,
    /// Deepening starts again from the start, under a new bound.
    Iteration,
    /// The current path joins the order, is no goal, and counts as expanded. Its successors are to come.
    Take,
    /// The current path was taken from the frontier, and is dropped as a repeat.
    Discard,
    /// The current path is beyond the bound, or for `ids` at it.
    CutOff,
    /// A successor of the current path is kept.
    Generate,
    /// A successor of the current path is dropped as a repeat.
    Drop,
    /// The current path has no more successors. Only a search with a frontier has this event.
    Expanded,
    /// The current path joins the order, and is at a goal.
    Goal,
    Finish,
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
