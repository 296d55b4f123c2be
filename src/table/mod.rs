//! Tables as text: the one writer of CSV, Markdown and LaTeX, for the page and the command.
//!
//! Names and titles come from users' files, so each format keeps them from being read as its own markup.

mod cell;
mod csv;
mod latex;
mod markdown;
mod plain;

#[cfg(test)]
mod tests;

pub use cell::{Cell, Mark};
pub use plain::plain;

use crate::declare::named;

named! {
    /// How a table is written.
    TableFormat, "table" {
        Csv = "csv",
        Markdown = "markdown",
        /// It needs no package.
        Latex = "latex",
    }
}

impl TableFormat {
    /// What a saved file starts with, and standard output does not. Without the byte-order mark, Excel misreads `4×4`.
    pub fn file_start(self) -> &'static str {
        if self == Self::Csv { "\u{feff}" } else { "" }
    }
}

/// The columns of a table, and how it is laid out.
#[derive(Clone, Debug, serde::Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify, serde::Deserialize))]
pub struct Columns {
    pub header: Vec<String>,
    /// How many say what a row is about. Where a table must be parted to fit a page, each part has them.
    pub labels: usize,
    /// Whether the others hold text in a ruled grid, and not figures that stand flush right.
    pub grid: bool,
}

/// Writes a table a row at a time, in bounded memory. Each call gives the text that is ready.
#[derive(Debug)]
pub struct Writer {
    format: TableFormat,
    columns: Columns,
    /// LaTeX lays out many rows at once.
    waiting: Vec<latex::Line>,
}

impl Writer {
    pub fn new(format: TableFormat, columns: Columns) -> Self {
        Self { format, columns, waiting: Vec::new() }
    }

    pub fn head(&self) -> String {
        match self.format {
            TableFormat::Csv => csv::head(&self.columns),
            TableFormat::Markdown => markdown::head(&self.columns),
            TableFormat::Latex => String::new(),
        }
    }

    pub fn row(&mut self, cells: &[Cell]) -> String {
        self.write(cells, false)
    }

    /// A row for students to fill in, with room for these cells.
    pub fn blank_row(&mut self, cells: &[Cell]) -> String {
        self.write(cells, true)
    }

    /// CSV has no notes, which would upset a program that reads the numbers.
    pub fn end(&mut self, notes: &[String]) -> String {
        let paragraphs =
            |escape: fn(&str) -> String| notes.iter().map(|note| format!("\n{}\n", escape(note))).collect();
        match self.format {
            TableFormat::Csv => String::new(),
            TableFormat::Markdown => paragraphs(markdown::note),
            TableFormat::Latex => [self.flush(), paragraphs(latex::escape)].concat(),
        }
    }

    /// All of a table at once.
    pub fn whole(mut self, rows: impl IntoIterator<Item = Vec<Cell>>, notes: &[String]) -> String {
        let mut text = self.head();
        text.extend(rows.into_iter().map(|row| self.row(&row)));
        text + &self.end(notes)
    }

    fn write(&mut self, cells: &[Cell], blank: bool) -> String {
        let shown = if blank { &vec![Cell::default(); cells.len()] } else { cells };
        match self.format {
            TableFormat::Csv => csv::row(shown),
            TableFormat::Markdown => markdown::row(shown),
            TableFormat::Latex => {
                let ready = if self.waiting.len() >= latex::BATCH { self.flush() + "\n" } else { String::new() };
                self.waiting.extend(latex::lines(cells, blank));
                ready
            }
        }
    }

    fn flush(&mut self) -> String {
        latex::tabulars(&self.columns, &std::mem::take(&mut self.waiting))
    }
}

/// A line break or a tab would end a row or a cell.
fn printable(symbol: char) -> char {
    if symbol.is_control() { ' ' } else { symbol }
}
