use crate::declare::{counters, named};

counters! {
    /// What a run has counted so far.
    Stats {
        /// Paths whose successors were asked for. The goal is not counted, though many courses count it.
        expanded,
        /// Successors that were not dropped as repeats. The start is not counted, though many courses count it.
        generated,
    }
}

named! {
    /// Whether a run has ended, and how.
    Status, "status" {
        /// There are events to come.
        Running = "running",
        /// A path to a goal was found.
        Found = "found",
        /// No path leads to a goal.
        Unreachable = "unreachable",
        /// The run stopped short, which proves nothing.
        GaveUp = "gave-up",
    }
}

named! {
    /// Why a run gave up.
    Shortage, "reason" {
        /// It needed more expansions than the limit allows.
        Limit = "limit",
        /// Its paths filled the memory budget.
        Memory = "memory",
        /// A path cost more than 10¹⁰, past which sums would not be exact.
        Cost = "cost",
    }
}
