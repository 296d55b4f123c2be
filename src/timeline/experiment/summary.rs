//! Statistics of runs, some of which were stopped at their budget.
//!
//! Every measure only grows as a run goes on, so the whole of a stopped run would have cost at least what it had spent.
//! A statistic that depends on how much more is not known, and has a lower bound instead.

/// One measure over some runs. Time is in milliseconds.
#[derive(Clone, Copy, Debug, Default, PartialEq, serde::Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Summary {
    /// Known only if every run finished.
    pub mean: Option<f64>,
    /// The sample standard deviation, which divides by n − 1. One run has none.
    pub sd: Option<f64>,
    /// Known if the stopped runs had all passed it.
    pub median: Option<f64>,
    pub mean_at_least: Option<f64>,
    pub median_at_least: Option<f64>,
    /// Of the finished runs alone, where those are not all but more than half.
    pub finished_mean: Option<f64>,
    pub finished_sd: Option<f64>,
}

impl Summary {
    pub fn of(mut finished: Vec<u64>, stopped: Vec<u64>, unit: f64) -> Self {
        let (complete, most) = (stopped.is_empty(), finished.len() > stopped.len());
        let mut all = [&finished[..], &stopped].concat();
        all.sort_unstable();
        finished.sort_unstable();
        if all.is_empty() {
            return Self::default();
        }
        let (lower, upper) = ((all.len() - 1) / 2, all.len() / 2);
        let median = (all[lower] as f64 + all[upper] as f64) / 2.0 / unit;
        // The middle is the same whether the stopped runs would have ended at once or never.
        let settled = most && finished[lower] == all[lower] && finished[upper] == all[upper];
        let (mean, sd) = moments(&all, unit);
        let survivors = (most && !complete).then(|| moments(&finished, unit));
        Self {
            mean: complete.then_some(mean),
            sd: sd.filter(|_| complete),
            median: settled.then_some(median),
            mean_at_least: (!complete).then_some(mean),
            median_at_least: (!settled).then_some(median),
            finished_mean: survivors.map(|(mean, _)| mean),
            finished_sd: survivors.and_then(|(_, sd)| sd),
        }
    }
}

/// The mean and the standard deviation.
fn moments(values: &[u64], unit: f64) -> (f64, Option<f64>) {
    let count = values.len() as f64;
    let mean = values.iter().map(|&value| value as f64).sum::<f64>() / count;
    let squares: f64 = values.iter().map(|&value| (value as f64 - mean) * (value as f64 - mean)).sum();
    (mean / unit, (count > 1.0).then(|| (squares / (count - 1.0)).sqrt() / unit))
}
