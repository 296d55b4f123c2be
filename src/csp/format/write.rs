//! Writing a board so that it reads back the same: cells, box shape and symbols.

use super::sudoku::hint_for;
use crate::csp::model::{Family, Problem, Subject, Sudoku, Symbols};

/// How to lay out a board.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Deserialize)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Layout {
    /// All cells on one line
    Line,
    /// Rows and columns, with the boxes drawn
    Grid,
    /// Comma-separated rows, for a spreadsheet
    Csv,
}

/// The board as text, with no line end after its last line.
pub fn write(sudoku: &Sudoku, layout: Layout) -> String {
    let (size, shape) = (sudoku.size(), sudoku.shape);
    let width = if sudoku.symbols == Symbols::Numbers && size > 9 { 2 } else { 1 };
    let hint = hint_for(sudoku);
    let mut text = if hint.is_empty() || layout == Layout::Line { String::new() } else { format!("#{hint}\n") };
    let rule = vec!["-".repeat(shape.cols() * (width + 1) - 1); shape.rows()].join("-+-");
    for (cell, &value) in sudoku.cells.iter().enumerate() {
        let (row, column) = (cell / size, cell % size);
        text += match layout {
            _ if cell == 0 => "",
            Layout::Line if width == 1 => "",
            Layout::Line => ",",
            _ if column == 0 => "\n",
            Layout::Csv => ",",
            Layout::Grid if column % shape.cols() == 0 => " | ",
            Layout::Grid => " ",
        };
        if layout == Layout::Grid && column == 0 && row > 0 && row % shape.rows() == 0 {
            text += &rule;
            text.push('\n');
        }
        let blank = if layout == Layout::Csv { "" } else { "." };
        let symbol = if value == 0 { blank.into() } else { sudoku.symbols.symbol(usize::from(value) - 1) };
        if layout == Layout::Grid && symbol.len() < width {
            text.push(' ');
        }
        text += &symbol;
    }
    if layout == Layout::Line && !hint.is_empty() {
        text += " #";
        text += &hint;
    }
    text
}

impl Problem {
    /// Text that reads back as this problem, without its title. Links store it, so its form must not change.
    pub(crate) fn source(&self) -> String {
        match &self.subject {
            Subject::Sudoku(sudoku) if self.lines_left_out > 0 => {
                let line = write(sudoku, Layout::Line);
                format!("{line}{} left-out={}", if line.contains('#') { "" } else { " #" }, self.lines_left_out)
            }
            Subject::Sudoku(sudoku) => write(sudoku, Layout::Line),
            Subject::Model(model) if model.family == Family::Coloring => {
                format!("c colors={}\n{}", self.slots(0), model.source)
            }
            Subject::Model(model) => model.source.clone(),
        }
    }
}
