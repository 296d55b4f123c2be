//! A line of cells, before it is known which board it belongs to.

use super::cell::{Cell, is_size, may_be_rule};

/// The most cells in a row, labels and margins included. A longer line is a whole board.
pub const MAX_WIDTH: usize = 31;

/// Wider gaps count as this, which bounds how often a block is divided.
pub const MAX_GAP: u8 = 7;

#[derive(Clone, Debug)]
pub struct Row {
    pub line: usize,
    pub cells: Vec<Cell>,
    /// The columns of a box, if bars show them.
    pub drawn: Option<u8>,
    /// How strongly rules, empty lines and comments part it from the row above.
    pub gap: u8,
    pub title: Option<String>,
}

impl Row {
    pub fn width(&self) -> usize {
        self.cells.len()
    }

    pub fn may_be_rule(&self) -> bool {
        may_be_rule(&self.cells)
    }
}

/// The commonest width, among rows that are surely rows if there are any.
pub fn usual_width(rows: &[Row]) -> usize {
    let mut votes = [(0_usize, 0_usize); MAX_WIDTH + 1];
    for row in rows {
        let (sure, all) = &mut votes[row.width()];
        *sure += usize::from(!row.may_be_rule());
        *all += 1;
    }
    (0..=MAX_WIDTH).max_by_key(|&width| (votes[width], is_size(width))).unwrap_or(0)
}
