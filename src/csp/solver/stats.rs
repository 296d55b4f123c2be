use super::named;

/// What a run has counted so far.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, serde::Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Stats {
    /// Values taken up for a variable, whether or not they were then assigned.
    pub tried: u64,
    /// Values assigned. Givens do not count.
    pub assignments: u64,
    /// Assignments undone.
    pub backtracks: u64,
    /// Selections of a variable with more than one remaining value.
    pub guesses: u64,
    /// Pairs of values tested against a constraint, leaving out the heuristics' own work.
    pub checks: u64,
    /// Arcs revised.
    pub revisions: u64,
    /// Values removed from a domain by a revision.
    pub prunings: u64,
    /// Values changed by min-conflicts after its first fill.
    pub repairs: u64,
}

impl Stats {
    /// Every counter with its name.
    pub(crate) fn named(&self) -> [(&'static str, u64); 8] {
        [
            ("tried", self.tried),
            ("assignments", self.assignments),
            ("backtracks", self.backtracks),
            ("guesses", self.guesses),
            ("checks", self.checks),
            ("revisions", self.revisions),
            ("prunings", self.prunings),
            ("repairs", self.repairs),
        ]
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
