//! Carrying out one trial.

use std::collections::BTreeMap;

use super::{Contestant, GAVE_UP, Metric};
use crate::timeline::Until;

/// One run that an experiment calls for.
#[derive(Clone, Copy, Debug, serde::Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(rename = "TrialInfo"))]
pub struct Trial {
    pub puzzle: usize,
    pub algorithm: usize,
    /// Among the runs of that algorithm on that puzzle.
    pub run: usize,
}

/// How a run ended.
#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(rename = "TrialOutcome"))]
pub struct Outcome {
    pub status: String,
    #[cfg_attr(feature = "web", tsify(type = "Record<string, number>"))]
    pub values: BTreeMap<String, u64>,
}

impl Outcome {
    /// That of a machine that has finished. The caller holds the clock.
    pub fn of(machine: &impl Contestant, microseconds: u64) -> Self {
        let values = [machine.counters(), machine.other_measures(), vec![(Metric::TIME.name, microseconds)]].concat();
        let values = values.into_iter().map(|(name, value)| (name.into(), value)).collect();
        Self { status: machine.ending().into(), values }
    }
}

/// Goes on for at most this many events, and tells whether the run has ended. Nobody will look back at a trial, so it
/// needs no timeline.
pub fn work(machine: &mut impl Contestant, events: u64) -> bool {
    machine.advance(Until::position(machine.position().saturating_add(events)));
    machine.has_finished()
}

/// An outcome without its names, which would take most of the memory of millions of them.
#[derive(Clone, Debug)]
pub struct Record {
    pub status: &'static str,
    /// The budget that it had.
    pub limit: Option<u64>,
    metrics: &'static [Metric],
    values: Box<[Option<u64>]>,
}

impl Record {
    pub(super) fn new<M: Contestant>(outcome: &Outcome, limit: Option<u64>) -> Self {
        let status = M::ENDINGS.iter().find(|&&ending| ending == outcome.status).unwrap_or(&GAVE_UP);
        let values = M::METRICS.iter().map(|metric| outcome.values.get(metric.name).copied()).collect();
        Self { status, limit, metrics: M::METRICS, values }
    }

    pub fn get(&self, name: &str) -> Option<u64> {
        self.values[self.metrics.iter().position(|metric| metric.name == name)?]
    }

    pub fn is_over_budget(&self) -> bool {
        self.status == GAVE_UP
    }
}
