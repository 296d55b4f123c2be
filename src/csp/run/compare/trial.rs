use crate::csp::model::{Csp, Shared};
use crate::csp::solver::{Algorithm, Options, Solver, Status, Until};
use crate::declare::named;
use crate::timeline::Machine;

named! {
    /// A number that a run is judged by: one of the counters, or one of the last three.
    Metric, "measure" {
        Tried = "tried",
        Assignments = "assignments",
        Backtracks = "backtracks",
        Guesses = "guesses",
        Checks = "checks",
        Revisions = "revisions",
        Prunings = "prunings",
        Repairs = "repairs",
        /// The variables to which AC-3 alone leaves more than one value.
        Open = "open",
        /// The textbook's bound on the checks of AC-3: arcs times the largest domain cubed.
        Bound = "bound",
        Time = "time",
    }
}

impl Metric {
    pub const ALL: [Self; 11] = [
        Self::Tried,
        Self::Assignments,
        Self::Backtracks,
        Self::Guesses,
        Self::Checks,
        Self::Bound,
        Self::Revisions,
        Self::Prunings,
        Self::Repairs,
        Self::Open,
        Self::Time,
    ];

    pub fn heading(self) -> &'static str {
        match self {
            Self::Open => "left open",
            Self::Bound => "c·d³",
            Self::Time => "time (ms)",
            _ => self.name(),
        }
    }

    /// How much of a recorded value makes one of those that are shown.
    pub(super) fn unit(self) -> f64 {
        if self == Self::Time { 1000.0 } else { 1.0 }
    }

    /// The counter that the budget of these options limits.
    pub(super) fn budgeted(options: &Options) -> Self {
        if options.algorithm == Algorithm::MinConflicts { Self::Repairs } else { Self::Assignments }
    }

    pub fn applies_to(self, options: &Options) -> bool {
        match self {
            Self::Repairs => options.algorithm == Algorithm::MinConflicts,
            Self::Open | Self::Bound => options.algorithm == Algorithm::Ac3,
            Self::Time => true,
            _ => options.algorithm != Algorithm::MinConflicts,
        }
    }
}

/// How a run ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Outcome {
    pub status: Status,
    /// By measure; time is in microseconds.
    pub values: [u64; Metric::ALL.len()],
}

impl Outcome {
    /// Time is in milliseconds.
    pub fn value(&self, measure: Metric) -> f64 {
        self.values[measure as usize] as f64 / measure.unit()
    }

    pub fn is_over_budget(&self) -> bool {
        self.status == Status::GaveUp
    }
}

/// A trial under way. Nobody will look back at it, so unlike a run it keeps no checkpoints.
pub struct Attempt(Solver);

impl Attempt {
    pub fn new(csp: Shared<Csp>, options: &Options) -> Self {
        Self(Solver::new(csp, options))
    }

    /// Goes on for at most this many events. Tells whether it has ended.
    pub fn work(&mut self, events: u64) -> bool {
        self.0.advance(Until::position(self.0.position().saturating_add(events)));
        self.0.status() != Status::Running
    }

    /// The caller holds the clock.
    pub fn outcome(&self, microseconds: u64) -> Outcome {
        let (csp, mut values) = (self.0.csp(), [0; Metric::ALL.len()]);
        for (value, (_, count)) in values.iter_mut().zip(self.0.counters()) {
            *value = count;
        }
        let largest = csp.domains().iter().map(|domain| domain.len() as u64).max().unwrap_or(0);
        values[Metric::Open as usize] = self.0.domains().iter().filter(|domain| domain.len() > 1).count() as u64;
        values[Metric::Bound as usize] = csp.arcs().len() as u64 * largest.pow(3);
        values[Metric::Time as usize] = microseconds;
        Outcome { status: self.0.status(), values }
    }
}
