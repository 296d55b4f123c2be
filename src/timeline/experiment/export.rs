//! An experiment as a file.

use super::line::rounded;
use super::{Contestant, Experiment, Metric, Summary, View};
use crate::declare::named;
use crate::table::{Cell, Columns, TableFormat, Writer, plain};

named! {
    /// How an experiment is written.
    Format, "format" {
        /// The table, in aligned columns.
        Text = "text",
        Markdown = "markdown",
        Latex = "latex",
        /// Every measure of each algorithm on each puzzle, as plain numbers.
        Csv = "csv",
        /// CSV with a row for each run.
        Runs = "runs",
    }
}

impl Format {
    /// What a saved file starts with.
    pub fn file_start(self) -> &'static str {
        if matches!(self, Self::Csv | Self::Runs) { TableFormat::Csv.file_start() } else { "" }
    }
}

impl<M: Contestant> Experiment<M> {
    pub fn write(&self, format: Format, view: View) -> String {
        let markup = match format {
            Format::Csv => return self.summaries_csv(view),
            Format::Runs => return self.runs_csv(),
            Format::Markdown => Some(TableFormat::Markdown),
            Format::Latex => Some(TableFormat::Latex),
            Format::Text => None,
        };
        let table = self.table(view);
        let columns = Columns { header: table.header, labels: table.labels, grid: false };
        let Some(markup) = markup else { return plain(&columns, &table.rows, &table.notes) };
        let rows = table.rows.into_iter().map(|row| row.into_iter().map(Cell::text).collect());
        Writer::new(markup, columns).whole(rows, &table.notes)
    }

    fn summaries_csv(&self, view: View) -> String {
        let measures = self.measures_in(view);
        let names =
            |measure| statistics(Summary::default()).map(|(name, _)| format!("{}_{name}", column_name(measure)));
        let header = ["puzzle", "algorithm", "runs", "solved", "over_budget"].map(String::from);
        let rows = self.samples(view.pooled, view.most).into_iter().map(|sample| {
            let counts = [sample.records.len(), sample.count(M::SOLVED), sample.over_budget()].map(Cell::literal);
            let figures = measures.iter().flat_map(|measure| statistics(sample.summary(measure)));
            let titles = [Cell::text(&sample.puzzle), Cell::text(sample.algorithm)];
            titles.into_iter().chain(counts).chain(figures.map(|(_, value)| number(value))).collect()
        });
        csv(header.into_iter().chain(measures.iter().flat_map(names)), rows)
    }

    fn runs_csv(&self) -> String {
        let measures = self.measures();
        let header = ["puzzle", "algorithm", "seed", "status"].into_iter().chain(measures.iter().map(column_name));
        let rows = (0..self.len()).filter_map(|index| {
            let (trial, status) = (self.trial(index), self.recorded(index)?.status);
            let titles = [&self.puzzles[trial.puzzle].title, &self.algorithms[trial.algorithm].0].map(Cell::text);
            let labels = titles.into_iter().chain([Cell::literal(self.seed(index)), Cell::literal(status)]);
            Some(labels.chain(measures.iter().map(|measure| number(self.value(index, measure)))).collect())
        });
        csv(header.map(String::from), rows)
    }
}

fn csv(header: impl Iterator<Item = String>, rows: impl Iterator<Item = Vec<Cell>>) -> String {
    Writer::new(TableFormat::Csv, Columns { header: header.collect(), labels: 2, grid: false }).whole(rows, &[])
}

fn statistics(summary: Summary) -> [(&'static str, Option<f64>); 7] {
    [
        ("mean", summary.mean),
        ("sd", summary.sd),
        ("median", summary.median),
        ("mean_at_least", summary.mean_at_least),
        ("median_at_least", summary.median_at_least),
        ("finished_mean", summary.finished_mean),
        ("finished_sd", summary.finished_sd),
    ]
}

fn column_name(measure: &Metric) -> &'static str {
    if measure.is_time() { "time_ms" } else { measure.name }
}

fn number(value: Option<f64>) -> Cell {
    value.map(|value| Cell::literal(rounded(value, 3))).unwrap_or_default()
}
