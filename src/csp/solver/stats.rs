use crate::declare::{counters, named};

counters! {
    /// What a run has counted so far.
    Stats {
        /// Values taken up for a variable, whether or not they were then assigned. Some courses call these nodes.
        tried,
        /// Values assigned; givens do not count. Many courses call these nodes.
        assignments,
        /// Assignments undone. Some courses count only the variables that ran out of values.
        backtracks,
        /// Selections of a variable with more than one value left. Some courses call guesses + 1 nodes.
        guesses,
        /// Pairs or combinations of values tested against a constraint. The work of MRV, degree and LCV is left out.
        checks,
        /// Arcs revised, whether or not that removed anything.
        revisions,
        /// Values removed from a domain by a revision.
        prunings,
        /// Times that a conflicted variable was given a value again, after the first fill.
        repairs,
    }
}

named! {
    /// Whether a run has ended, and how.
    Status, "status" {
        /// There are events to come.
        Running = "running",
        /// Every variable has a value, and every constraint holds.
        Solved = "solved",
        /// There is no solution.
        Unsatisfiable = "unsatisfiable",
        /// There is no solution besides those already found.
        NoMoreSolutions = "no-more-solutions",
        /// AC-3 ended with more than one value in some domain.
        ArcConsistent = "arc-consistent",
        /// The limit was reached, which proves nothing.
        GaveUp = "gave-up",
    }
}
