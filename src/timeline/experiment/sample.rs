//! The runs that one line of a table sums up.

use std::ops::Range;

use super::trial::Record;
use super::{Contestant, Entry, Experiment, GAVE_UP, Metric, Summary};
use crate::english::number;

/// The runs so far of one algorithm on one puzzle, or on all.
pub struct Sample<'a, M: Contestant> {
    pub puzzle: String,
    remark: Option<&'a str>,
    /// Whether it covers several problems.
    pooled: bool,
    pub algorithm: &'a str,
    pub entry: &'a Entry<M::Options>,
    pub planned: usize,
    pub records: Vec<&'a Record>,
}

impl<M: Contestant> Sample<'_, M> {
    /// Those of its first run.
    pub fn options(&self) -> M::Options {
        let Entry { options, seed, budget, .. } = self.entry;
        let limit = self.records.first().map_or(budget.map(|budget| budget.limit), |record| record.limit);
        M::for_run(options, seed.unwrap_or(0), limit)
    }

    pub fn count(&self, status: &str) -> usize {
        self.records.iter().filter(|record| record.status == status).count()
    }

    pub fn over_budget(&self) -> usize {
        self.count(GAVE_UP)
    }

    /// Whether some runs hit the budget, but more than half finished.
    pub fn mostly_finished(&self) -> bool {
        self.over_budget() > 0 && 2 * self.over_budget() < self.records.len()
    }

    /// Empty if the measure does not apply, or nothing has run yet.
    pub fn summary(&self, measure: &Metric) -> Summary {
        let (mut finished, mut stopped) = (Vec::new(), Vec::new());
        let idle = self.entry.idle.contains(&measure.name);
        for record in self.records.iter().filter(|_| self.entry.has(measure)) {
            let Some(value) = record.get(measure.name) else { return Summary::default() };
            if record.is_over_budget() && !idle { &mut stopped } else { &mut finished }.push(value);
        }
        Summary::of(finished, stopped, measure.unit())
    }

    /// `solved`, or `31 solved, 19 over budget`; for a local search, with its success rate.
    pub fn result(&self) -> String {
        let mut parts = Vec::new();
        for (status, words) in M::ENDINGS.iter().map(|&ending| (ending, ending)).chain([(GAVE_UP, "over budget")]) {
            let (count, runs) = (self.count(status), self.records.len());
            let rated = status == M::SOLVED && self.entry.rated;
            if self.planned == 1 && count == 1 {
                parts.push(words.into());
            } else if rated && self.planned > 1 && runs > 0 {
                // 0% and 100% are kept for none and all.
                let rate = ((200 * count + runs) / (2 * runs)).clamp(count.min(1), 99 + usize::from(count == runs));
                parts.push(format!("{} {words} ({rate}%)", number(count as u64)));
            } else if count > 0 {
                parts.push(format!("{} {words}", number(count as u64)));
            }
        }
        if self.records.len() < self.planned {
            parts.push(format!("{} not run", number((self.planned - self.records.len()) as u64)));
        }
        parts.join(", ")
    }
}

/// The title of a puzzle, with what its figures would not tell: `myciel3 (3 colors, no solution)`.
pub fn caption<M: Contestant>(samples: &[Sample<M>]) -> String {
    let Sample { puzzle, remark, pooled, .. } = &samples[0];
    let mut remarks = Vec::from_iter(*remark);
    let told = puzzle.ends_with("No solution") || puzzle.ends_with("no solution");
    if !pooled && !told && samples.iter().any(|sample| sample.count(M::UNSOLVABLE) > 0) {
        remarks.push("no solution");
    }
    if remarks.is_empty() { puzzle.clone() } else { format!("{puzzle} ({})", remarks.join(", ")) }
}

impl<M: Contestant> Experiment<M> {
    /// The samples of each algorithm in turn, for each of the first `most` puzzles, or for all of them pooled.
    pub fn samples(&self, pooled: bool, most: usize) -> Vec<Sample<'_, M>> {
        if pooled && self.puzzles.len() > 1 {
            let count = self.problems.len();
            return self.gather(0..count, &format!("All {} puzzles", number(count as u64)), None);
        }
        let puzzles = self.puzzles.iter().take(most);
        puzzles
            .flat_map(|puzzle| self.gather(puzzle.problems.clone(), &puzzle.title, puzzle.remark.as_deref()))
            .collect()
    }

    fn gather<'a>(&'a self, problems: Range<usize>, title: &str, remark: Option<&'a str>) -> Vec<Sample<'a, M>> {
        let mut samples = Vec::new();
        for (algorithm, entry) in &self.algorithms {
            let (pooled, planned) = (problems.len() > 1, problems.len() * self.runs(entry));
            samples.push(Sample {
                puzzle: title.into(),
                remark,
                pooled,
                algorithm,
                entry,
                planned,
                records: Vec::new(),
            });
        }
        for index in problems.start * self.round.len()..problems.end * self.round.len() {
            samples[self.round[index % self.round.len()].0].records.extend(self.recorded(index));
        }
        samples
    }
}
