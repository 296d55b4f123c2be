//! What people mean when they count the nodes of a search.

use serde::Serialize;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Nodes {
    pub tried: u64,
    pub assignments: u64,
    /// Calls of Backtrack, the first included.
    pub calls: u64,
    pub guesses: u64,
    pub backtracks: u64,
    /// Variables that ran out of values.
    pub exhausted: u64,
}

/// One way to count, and what it comes to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Count {
    pub name: &'static str,
    pub meaning: &'static str,
    pub value: u64,
}

impl Count {
    pub fn new(name: &'static str, meaning: &'static str, value: u64) -> Self {
        Self { name, meaning, value }
    }

    pub fn revisions(value: u64) -> Self {
        Self::new("revisions", "arcs revised", value)
    }

    pub fn prunings(value: u64) -> Self {
        Self::new("prunings", "values removed", value)
    }
}

impl Nodes {
    /// Each meaning once: with inference every value tried is assigned, and without it every assignment makes a call.
    pub fn counts(self, infers: bool) -> Vec<Count> {
        let own = if infers {
            [
                Count::new("kept", "assignments whose inference succeeded", self.calls.saturating_sub(1)),
                Count::new("calls", "calls of Backtrack", self.calls),
            ]
        } else {
            [
                Count::new("tried", "values tried, those in conflict too", self.tried),
                Count::new("tried+1", "values tried, plus the root", self.tried + 1),
            ]
        };
        let assignments = [
            Count::new("assignments", "assignments", self.assignments),
            Count::new("assignments+1", "assignments plus the root", self.assignments + 1),
        ];
        let rest = [
            Count::new("guesses", "guesses: selections with several values left", self.guesses),
            Count::new("guesses+1", "guesses plus the root", self.guesses + 1),
            Count::new("backtracks", "backtracks: assignments undone", self.backtracks),
            Count::new("exhausted", "dead ends: variables that ran out of values", self.exhausted),
        ];
        [&assignments[..], &own, &rest].concat()
    }
}
