//! The kinds of line in a table, and the text of their cells.

use super::Metric;
use super::sample::Sample;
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

    pub fn cell(self, sample: &Sample, measure: Metric) -> String {
        let summary = sample.summary(measure);
        let (value, sd, at_least) = match self {
            Self::Result => return sample.result(),
            // Min-conflicts has few measures, and its success rate must not be lost with the others.
            Self::Only if sample.planned > 1 => return sample.result(),
            Self::Value | Self::Only | Self::Mean => (summary.mean, None, summary.mean_at_least),
            Self::Deviation => (summary.sd, None, None),
            Self::MeanAndDeviation => (summary.mean, summary.sd, summary.mean_at_least),
            Self::Median => (summary.median, None, summary.median_at_least),
            Self::FinishedMean => (summary.finished_mean, None, None),
            Self::FinishedDeviation => (summary.finished_sd, None, None),
            Self::FinishedMeanAndDeviation => (summary.finished_mean, summary.finished_sd, None),
        };
        let rounded = |value| decimal(value, places(value, measure), true);
        match (value, sd, at_least) {
            (Some(value), Some(sd), _) => format!("{} ± {}", rounded(value), rounded(sd)),
            (Some(value), None, _) => rounded(value),
            (None, _, Some(bound)) => {
                // A stopped run needed one more of what the budget counts, and perhaps no more of anything else.
                let sign = if measure == Metric::budgeted(sample.options) { ">" } else { "≥" };
                let places = places(bound, measure);
                // Rounded up, it would no longer be a bound.
                format!("{sign} {}", decimal(bound - 0.499_999 / 10_u64.pow(places) as f64, places, true))
            }
            (None, _, None) => "–".into(),
        }
    }
}

/// Whole counts are given exactly, and other numbers to about three digits.
fn places(value: f64, measure: Metric) -> u32 {
    match measure {
        Metric::Time => [1.0, 10.0, 100.0].iter().filter(|&&bound| value < bound).count() as u32,
        _ => u32::from(value < 1000.0 && value != value.trunc()),
    }
}

/// A number with its fraction written out by hand: the standard way would add 20 KB to the wasm module.
pub fn decimal(value: f64, places: u32, grouped: bool) -> String {
    let unit = 10_u64.pow(places);
    let scaled = (value * unit as f64 + 0.5) as u64;
    let fraction = (unit + scaled % unit).to_string();
    let whole = if grouped { number(scaled / unit) } else { (scaled / unit).to_string() };
    format!("{whole}{}{}", if places == 0 { "" } else { "." }, &fraction[1..])
}
