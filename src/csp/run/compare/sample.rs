use std::ops::Range;

use super::{Experiment, Metric, Outcome, Summary};
use crate::csp::model::Family;
use crate::csp::solver::{Algorithm, Options, Status};
use crate::english::{count, number};

/// The runs so far of one algorithm on one puzzle, or on all.
pub struct Sample<'a> {
    pub puzzle: String,
    /// How many a graph may use, which its file seldom says.
    pub colors: Option<usize>,
    /// Whether it covers several puzzles.
    pub pooled: bool,
    pub algorithm: &'a str,
    pub options: &'a Options,
    pub planned: usize,
    pub outcomes: Vec<&'a Outcome>,
}

impl Sample<'_> {
    pub fn count(&self, status: Status) -> usize {
        self.outcomes.iter().filter(|outcome| outcome.status == status).count()
    }

    pub fn over_budget(&self) -> usize {
        self.count(Status::GaveUp)
    }

    /// Whether some runs hit the budget, but more than half finished.
    pub fn mostly_finished(&self) -> bool {
        self.over_budget() > 0 && 2 * self.over_budget() < self.outcomes.len()
    }

    /// Empty if the measure does not apply, or nothing has run yet.
    pub fn summary(&self, measure: Metric) -> Summary {
        let (mut finished, mut stopped) = (Vec::new(), Vec::new());
        // With no inference these stay 0, however long a run goes on.
        let idle = matches!(measure, Metric::Revisions | Metric::Prunings) && self.options.tests_values();
        for outcome in self.outcomes.iter().filter(|_| measure.applies_to(self.options)) {
            let values = if outcome.is_over_budget() && !idle { &mut stopped } else { &mut finished };
            values.push(outcome.values[measure as usize]);
        }
        Summary::of(finished, stopped, measure.unit())
    }

    /// `solved`, or `31 solved, 19 over budget`; for min-conflicts, with its success rate.
    pub fn result(&self) -> String {
        let endings = [
            (Status::Solved, "solved"),
            (Status::Unsatisfiable, "unsatisfiable"),
            (Status::ArcConsistent, "arc-consistent"),
            (Status::GaveUp, "over budget"),
        ];
        let mut parts = Vec::new();
        for (status, words) in endings {
            let (count, runs) = (self.count(status), self.outcomes.len());
            let rated = status == Status::Solved && self.options.algorithm == Algorithm::MinConflicts;
            if self.planned == 1 && count == 1 {
                parts.push(words.into());
            } else if rated && self.planned > 1 && runs > 0 {
                // 0% and 100% are kept for none and all.
                let rate = ((200 * count + runs) / (2 * runs)).clamp(count.min(1), 99 + usize::from(count == runs));
                parts.push(format!("{} solved ({rate}%)", number(count as u64)));
            } else if count > 0 {
                parts.push(format!("{} {words}", number(count as u64)));
            }
        }
        if self.outcomes.len() < self.planned {
            parts.push(format!("{} not run", number((self.planned - self.outcomes.len()) as u64)));
        }
        parts.join(", ")
    }
}

/// The title of a puzzle, with what its figures would not tell: `myciel3 (3 colors, no solution)`.
pub fn caption(samples: &[Sample]) -> String {
    let Sample { puzzle, colors, pooled, .. } = &samples[0];
    let mut remarks = Vec::new();
    if let Some(colors) = *colors {
        remarks.push(count(colors as u64, "color"));
    }
    let told = puzzle.ends_with("No solution") || puzzle.ends_with("no solution");
    if !pooled && !told && samples.iter().any(|sample| sample.count(Status::Unsatisfiable) > 0) {
        remarks.push("no solution".into());
    }
    if remarks.is_empty() { puzzle.clone() } else { format!("{puzzle} ({})", remarks.join(", ")) }
}

impl Experiment {
    /// The samples of each algorithm in turn, for each of the first `most` puzzles, or for all of them pooled.
    pub fn samples(&self, pooled: bool, most: usize) -> Vec<Sample<'_>> {
        let (count, mut samples) = (self.puzzles.len(), Vec::new());
        if pooled && count > 1 {
            self.gather(0..count, &format!("All {} puzzles", number(count as u64)), &mut samples);
        } else {
            for puzzle in 0..count.min(most) {
                self.gather(puzzle..puzzle + 1, &self.puzzle_title(puzzle), &mut samples);
            }
        }
        samples
    }

    fn gather<'a>(&'a self, puzzles: Range<usize>, title: &str, samples: &mut Vec<Sample<'a>>) {
        let (first, pooled, problem) = (samples.len(), puzzles.len() > 1, &self.puzzles[puzzles.start]);
        let colors =
            problem.model().filter(|model| !pooled && model.family == Family::Coloring).map(|_| problem.slots(0));
        for (algorithm, options) in &self.algorithms {
            samples.push(Sample {
                puzzle: title.into(),
                colors,
                pooled,
                algorithm,
                options,
                planned: 0,
                outcomes: Vec::new(),
            });
        }
        for index in puzzles.start * self.round.len()..puzzles.end * self.round.len() {
            let sample = &mut samples[first + self.trial(index).algorithm];
            sample.planned += 1;
            if let Some(outcome) = self.outcome(index) {
                sample.outcomes.push(outcome);
            }
        }
    }
}
