//! Tables as text. Titles come from files, so each format keeps them from being read as its own markup.

use super::line::decimal;
use super::{Experiment, Metric, Summary, Table, View};
use crate::csp::solver::Status;
use crate::declare::named;

named! {
    /// How an experiment is written.
    Format, "format" {
        /// The table, in aligned columns.
        Text = "text",
        Markdown = "markdown",
        /// A `tabular` that needs no package.
        Latex = "latex",
        /// Every measure of each algorithm on each puzzle, as plain numbers.
        Csv = "csv",
        /// CSV with a row for each run.
        Runs = "runs",
    }
}

impl Experiment {
    pub fn write(&self, format: Format, view: View) -> String {
        match format {
            #[cfg(feature = "cli")]
            Format::Text => text(&self.table(view)),
            Format::Latex => latex(&self.table(view)),
            Format::Csv => self.summaries_csv(view),
            Format::Runs => self.runs_csv(),
            _ => markdown(&self.table(view)),
        }
    }

    fn summaries_csv(&self, view: View) -> String {
        let measures = self.measures_in(view);
        let mut csv = String::from("puzzle,algorithm,runs,solved,over_budget");
        for name in measures.iter().map(|&measure| column_name(measure)) {
            for (statistic, _) in statistics(Summary::default()) {
                csv += &format!(",{name}_{statistic}");
            }
        }
        for sample in self.samples(view.pooled, view.most) {
            csv += &format!("\n{},{}", csv_field(&sample.puzzle), csv_field(sample.algorithm));
            csv += &format!(",{},{},{}", sample.outcomes.len(), sample.count(Status::Solved), sample.over_budget());
            for summary in measures.iter().map(|&measure| sample.summary(measure)) {
                for (_, value) in statistics(summary) {
                    csv += &csv_number(value);
                }
            }
        }
        csv + "\n"
    }

    fn runs_csv(&self) -> String {
        let (measures, mut csv) = (self.measures(), String::from("puzzle,algorithm,seed,status"));
        for &measure in &measures {
            csv += &format!(",{}", column_name(measure));
        }
        for index in 0..self.len() {
            let (trial, Some(outcome)) = (self.trial(index), self.outcome(index)) else { continue };
            let (puzzle, algorithm) = (self.puzzle_title(trial.puzzle), &self.algorithms[trial.algorithm].0);
            let options = self.options(trial);
            csv += &format!(
                "\n{},{},{},{}",
                csv_field(&puzzle),
                csv_field(algorithm),
                options.seed,
                outcome.status.name()
            );
            for &measure in &measures {
                csv += &csv_number(measure.applies_to(&options).then(|| outcome.value(measure)));
            }
        }
        csv + "\n"
    }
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

fn column_name(measure: Metric) -> &'static str {
    if measure == Metric::Time { "time_ms" } else { measure.name() }
}

/// A comma and the number, to three places at most.
fn csv_number(value: Option<f64>) -> String {
    let text = value.map(|value| decimal(value, 3, false)).unwrap_or_default();
    format!(",{}", text.trim_end_matches('0').trim_end_matches('.'))
}

/// A spreadsheet would run a field that starts as a formula does, quoted or not.
fn csv_field(text: &str) -> String {
    let guard = if text.trim_ascii_start().starts_with(['=', '+', '-', '@']) { "'" } else { "" };
    format!("\"{guard}{}\"", escape(text, Format::Csv))
}

/// What stands for a character that the format would take for markup. A backslash goes before the character.
fn replacement(symbol: char, format: Format) -> Option<&'static str> {
    Some(match format {
        Format::Csv if symbol == '"' => "\"\"",
        Format::Markdown if "\\`*_[]<>|&~$!#@:".contains(symbol) => "\\",
        Format::Latex => match symbol {
            '&' | '%' | '$' | '#' | '_' | '{' | '}' => "\\",
            '\\' => "\\textbackslash{}",
            '~' => "\\textasciitilde{}",
            '^' => "\\textasciicircum{}",
            '<' => "$<$",
            '>' => "$>$",
            '|' => "$|$",
            // At the start of a row, these two would be taken for arguments of the line break before it.
            '[' => "{[}",
            '*' => "{*}",
            '≥' => "$\\geq$",
            '±' => "$\\pm$",
            '×' => "$\\times$",
            '·' => "$\\cdot$",
            '³' => "$^3$",
            '†' => "$^\\dagger$",
            '–' => "--",
            _ => return None,
        },
        _ => return None,
    })
}

/// Replaces some characters, and all control characters with spaces.
fn escape(text: &str, format: Format) -> String {
    let mut escaped = String::new();
    for symbol in text.chars() {
        match replacement(symbol, format) {
            Some("\\") => escaped.extend(['\\', symbol]),
            Some(other) => escaped += other,
            None => escaped.push(if matches!(symbol, '\0'..' ' | '\x7f'..'\u{a0}') { ' ' } else { symbol }),
        }
    }
    escaped
}

fn line(cells: &[String], [start, between, end]: [&str; 3], format: Format) -> String {
    let cells: Vec<String> = cells.iter().map(|cell| escape(cell, format)).collect();
    format!("{start}{}{end}\n", cells.join(between))
}

fn markdown(table: &Table) -> String {
    let mut text = line(&table.header, ["| ", " | ", " |"], Format::Markdown);
    for column in 0..table.header.len() {
        text += if column < table.labels { "| --- " } else { "| ---: " };
    }
    text += "|\n";
    for row in &table.rows {
        text += &line(row, ["| ", " | ", " |"], Format::Markdown);
    }
    for note in &table.notes {
        text += &format!("\n{note}\n");
    }
    text
}

fn latex(table: &Table) -> String {
    let columns: String = (0..table.header.len()).map(|column| if column < table.labels { 'l' } else { 'r' }).collect();
    let mut text = format!("\\begin{{tabular}}{{{columns}}}\n\\hline\n");
    text += &line(&table.header, ["", " & ", " \\\\\n\\hline"], Format::Latex);
    for row in &table.rows {
        text += &line(row, ["", " & ", " \\\\"], Format::Latex);
    }
    text += "\\hline\n\\end{tabular}\n";
    for note in &table.notes {
        text += &format!("\n{}\n", escape(note, Format::Latex));
    }
    text
}

#[cfg(feature = "cli")]
fn text(table: &Table) -> String {
    let lines = || std::iter::once(&table.header).chain(&table.rows);
    let width = |column: usize| lines().map(|cells| cells[column].chars().count()).max().unwrap_or(0);
    let widths: Vec<usize> = (0..table.header.len()).map(width).collect();
    let mut text = String::new();
    for cells in lines() {
        let pad = |(column, (cell, &width)): (usize, (&String, &usize))| {
            if column < table.labels { format!("{cell:<width$}") } else { format!("{cell:>width$}") }
        };
        let padded: Vec<String> = cells.iter().zip(&widths).enumerate().map(pad).collect();
        text += &line(&padded, ["", "  ", ""], Format::Text);
    }
    if !table.notes.is_empty() {
        text += &format!("\n{}\n", table.notes.join("\n"));
    }
    text
}
