//! The kinds of line in a table, and the text of their cells.

use super::sample::Sample;
use super::{Contestant, Metric};
use crate::english::number;

#[derive(Clone, Copy, PartialEq)]
pub enum Line {
    /// The one value of a single run.
    Value,
    /// The same where no column tells the result.
    Only,
    Mean,
    Deviation,
    MeanAndDeviation,
    Median,
    /// These three leave out the runs over budget.
    FinishedMean,
    FinishedDeviation,
    FinishedMeanAndDeviation,
    Result,
}

impl Line {
    pub fn label(self) -> &'static str {
        match self {
            Self::Value | Self::Only => "",
            Self::Mean => "mean",
            Self::Deviation => "sd",
            Self::MeanAndDeviation => "mean ± sd",
            Self::Median => "median",
            Self::FinishedMean => "mean†",
            Self::FinishedDeviation => "sd†",
            Self::FinishedMeanAndDeviation => "mean ± sd†",
            Self::Result => "runs",
        }
    }

    pub fn cell(self, sample: &Sample<impl Contestant>, measure: &Metric) -> String {
        let summary = sample.summary(measure);
        let (value, sd, at_least) = match self {
            Self::Result => return sample.result(),
            // A local search has few measures, and its success rate must not be lost with the others.
            Self::Only if sample.planned > 1 => return sample.result(),
            Self::Value | Self::Only | Self::Mean => (summary.mean, None, summary.mean_at_least),
            Self::Deviation => (summary.sd, None, None),
            Self::MeanAndDeviation => (summary.mean, summary.sd, summary.mean_at_least),
            Self::Median => (summary.median, None, summary.median_at_least),
            Self::FinishedMean => (summary.finished_mean, None, None),
            Self::FinishedDeviation => (summary.finished_sd, None, None),
            Self::FinishedMeanAndDeviation => (summary.finished_mean, summary.finished_sd, None),
        };
        let figure = |value| decimal(value, places(value, measure));
        match (value, sd, at_least) {
            (Some(value), Some(sd), _) => format!("{} ± {}", figure(value), figure(sd)),
            (Some(value), None, _) => figure(value),
            (None, _, Some(bound)) => {
                // A stopped run needed one more of what the budget counts, and perhaps no more of anything else.
                let budgeted = sample.entry.budget.is_some_and(|budget| budget.counter == measure.name);
                let sign = if budgeted { ">" } else { "≥" };
                let places = places(bound, measure);
                // Rounded up, it would no longer be a bound.
                format!("{sign} {}", decimal(bound - 0.499_999 / 10_f64.powi(places as i32), places))
            }
            (None, _, None) => "–".into(),
        }
    }
}

/// Whole counts are given exactly, and other numbers to about three digits.
fn places(value: f64, measure: &Metric) -> usize {
    if measure.is_time() {
        [1.0, 10.0, 100.0].iter().filter(|&&bound| value < bound).count()
    } else {
        usize::from(value < 1000.0 && value != value.trunc())
    }
}

/// A half goes up, as a student would round it. `format!` would take the even digit.
pub fn rounded(value: f64, places: usize) -> f64 {
    let unit = 10_f64.powi(places as i32);
    (value * unit).round().abs() / unit
}

fn decimal(value: f64, places: usize) -> String {
    let value = rounded(value, places);
    if value < 1000.0 { format!("{value:.places$}") } else { number(value as u64) }
}
