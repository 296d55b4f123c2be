//! An experiment as a table for people to read.

use serde::Serialize;

use super::line::Line;
use super::sample::{Sample, caption};
use super::{Contestant, Experiment, Metric};
use crate::english::{count, number};

/// Which table.
#[derive(Clone, Copy, Debug)]
pub struct View<'a> {
    /// One measure has a column for each algorithm, and several a row for each. None stands for all.
    pub measures: &'a [Metric],
    /// Whether the runs on all puzzles are summed up together.
    pub pooled: bool,
    /// The most puzzles to list.
    pub most: usize,
}

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Table {
    pub header: Vec<String>,
    /// How many columns hold words, before those that hold numbers.
    pub labels: usize,
    /// A label is empty where it is the same as above.
    pub rows: Vec<Vec<String>>,
    pub notes: Vec<String>,
}

/// Whether a sample has more than one figure to show of these measures.
fn spreads(sample: &Sample<impl Contestant>, measures: &[Metric]) -> bool {
    sample.planned > 1 && measures.iter().any(|measure| sample.entry.has(measure))
}

impl<M: Contestant> Experiment<M> {
    pub fn measures_in(&self, view: View) -> Vec<Metric> {
        if view.measures.is_empty() { self.measures() } else { view.measures.to_vec() }
    }

    pub fn table(&self, view: View) -> Table {
        let samples = self.samples(view.pooled, view.most);
        let (measures, single) = (self.measures_in(view), view.measures.len() == 1);
        // Whether the rows need a column that says which statistic each holds.
        let several = samples.iter().any(|sample| spreads(sample, &measures));
        let partial = |sample: &Sample<M>| spreads(sample, &measures) && sample.mostly_finished();
        let (mut header, mut rows) = (vec![String::from("puzzle")], Vec::new());
        if !single {
            header.extend(["algorithm".into(), "result".into()]);
        }
        if several {
            header.push("statistic".into());
        }
        let labels = header.len();
        let mut add_row = |first: bool, names: &[&str], line: Line, cells: Vec<String>| {
            let mut row: Vec<String> = names.iter().map(|&name| if first { name } else { "" }.into()).collect();
            if several {
                row.push(line.label().into());
            }
            row.extend(cells);
            rows.push(row);
        };
        for group in samples.chunks(self.algorithms.len().max(1)) {
            let puzzle = caption(group);
            if single {
                let lines: &[_] = match (several, group.iter().any(partial)) {
                    (false, _) => &[Line::Only],
                    (true, false) => &[Line::MeanAndDeviation, Line::Median, Line::Result],
                    (true, true) => {
                        &[Line::MeanAndDeviation, Line::Median, Line::FinishedMeanAndDeviation, Line::Result]
                    }
                };
                for &line in lines {
                    let cells = group.iter().map(|sample| line.cell(sample, &measures[0])).collect();
                    add_row(line == lines[0], &[&puzzle], line, cells);
                }
                continue;
            }
            for (place, sample) in group.iter().enumerate() {
                let lines: &[_] = if !spreads(sample, &measures) {
                    &[Line::Value]
                } else if partial(sample) {
                    &[Line::Mean, Line::Median, Line::FinishedMean, Line::FinishedDeviation]
                } else if sample.over_budget() > 0 {
                    &[Line::Mean, Line::Median]
                } else {
                    &[Line::Mean, Line::Deviation, Line::Median]
                };
                let names = [if place == 0 { &puzzle } else { "" }, sample.algorithm, &sample.result()];
                for &line in lines {
                    let cells = measures.iter().map(|measure| line.cell(sample, measure)).collect();
                    add_row(line == lines[0], &names, line, cells);
                }
            }
        }
        if single {
            header.extend(self.algorithms.iter().map(|(title, _)| title.clone()));
        } else {
            header.extend(measures.iter().map(|measure| measure.heading.into()));
        }
        Table { header, labels, rows, notes: self.notes(view, &samples, &measures) }
    }

    /// What a reader needs to know to trust the table, and to repeat it.
    fn notes(&self, view: View, samples: &[Sample<M>], measures: &[Metric]) -> Vec<String> {
        let mut notes = Vec::new();
        if let [measure] = view.measures {
            notes.push(format!("The table shows {}.", measure.heading));
        }
        if !view.pooled && self.puzzles.len() > view.most {
            notes.push(format!("These are the first {} of {}.", view.most, count(self.puzzles.len() as u64, "puzzle")));
        }
        if self.round.len() > self.algorithms.len() {
            let shuffled = self.algorithms.iter().any(|(_, entry)| entry.shuffled);
            notes.push(format!(
                "{} runs each, with seeds from {}{}; an algorithm that leaves nothing to chance runs once.",
                number(self.design.runs as u64),
                self.design.seed,
                if shuffled { " and the variables shuffled" } else { "" },
            ));
        }
        let mut budgets = Vec::new();
        let marked =
            |sample: &&Sample<M>| sample.over_budget() > 0 && measures.iter().any(|measure| sample.entry.has(measure));
        for Sample { entry, records, .. } in samples.iter().filter(marked) {
            for record in records.iter().filter(|record| record.is_over_budget()) {
                let budget = record.limit.zip(entry.budget).map(|(limit, budget)| count(limit, budget.noun));
                budgets.extend(budget.filter(|budget| !budgets.contains(budget)));
            }
        }
        if !budgets.is_empty() {
            notes.push(format!(
                "Runs that hit the budget ({}) would have cost more, so a figure that depends on them is a lower bound.",
                budgets.join(" or ")
            ));
        }
        if samples.iter().filter(marked).any(Sample::mostly_finished) {
            notes.push("† The finished runs alone, where more than half finished. This understates the cost.".into());
        }
        let noted = M::METRICS.iter().filter(|metric| !metric.note.is_empty() && measures.contains(metric));
        notes.extend(noted.map(|metric| metric.note.into()));
        notes
    }
}
