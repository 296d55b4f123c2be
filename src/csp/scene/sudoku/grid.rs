//! Where the cells are, and the lines and labels around them.

use crate::csp::model::{Sudoku, Unit, Var};
use crate::csp::scene::view::View;
use crate::draw::{Ink, Op, Rect, Scene, point};

/// Smaller type cannot be read, so domains become dots.
const SMALLEST_TYPE: f32 = 7.5;

pub struct Grid<'a> {
    pub sudoku: &'a Sudoku,
    pub area: Rect,
    /// The side of a cell.
    pub cell: f32,
    /// A cell holds its values in the shape of a box, lying on its long side.
    pub slot_columns: usize,
    label_type: f32,
}

impl<'a> Grid<'a> {
    pub fn new(sudoku: &'a Sudoku, view: &View) -> Self {
        let (size, side) = (sudoku.size() as f32, view.width.min(view.height));
        let label_type = (side / size * 0.55).clamp(7.0, (side / 44.0).clamp(10.0, 19.0));
        let (margin, rim) = (label_type * 1.75, (side / 110.0).clamp(4.0, 8.0));
        let cell = view.snap((side - margin - rim) / size).max(1.0);
        let start = |room: f32| view.snap((room - cell * size + margin - rim) / 2.0);
        // A box of 2×11 would leave its slots too narrow.
        let slot_columns = sudoku.shape.cols().max(sudoku.shape.rows()).min(sudoku.size().isqrt() + 1);
        let area = Rect::new(start(view.width), start(view.height), cell * size, cell * size);
        Self { sudoku, area, cell, slot_columns, label_type }
    }

    pub fn cell(&self, variable: Var) -> Rect {
        self.area.part(variable, self.sudoku.size(), self.sudoku.cells.len())
    }

    pub fn slot(&self, cell: Rect, slot: usize) -> Rect {
        cell.inset(cell.side() * 0.06).part(slot, self.slot_columns, self.sudoku.size())
    }

    /// How many characters the longest symbol has.
    pub fn symbol_length(&self) -> usize {
        self.sudoku.symbols.symbol(self.sudoku.size() - 1).len()
    }

    /// The size of type for a domain in a cell of the board, if it can be read.
    pub fn slot_type(&self) -> Option<f32> {
        let fill = if self.symbol_length() > 1 { 0.74 } else { 0.92 };
        Some((self.slot(self.cell(0), 0).side() * fill).min(self.cell * 0.27)).filter(|&size| size >= SMALLEST_TYPE)
    }

    /// Where fixed slots are too small to read, a few values can still be written side by side: in how many columns,
    /// and in what size of type.
    pub fn packing(&self, count: usize) -> Option<(usize, f32)> {
        let columns = if count <= 4 { 2 } else { 3 };
        let fill = if self.symbol_length() > 1 { 0.7 } else { 0.88 };
        let size = (self.cell * 0.9 / columns as f32 * fill).min(self.cell * 0.36);
        (count <= 9 && size >= SMALLEST_TYPE).then_some((columns, size))
    }

    pub fn unit(&self, unit: Unit) -> Rect {
        let size = self.sudoku.size();
        match unit {
            Unit::Row(row) => self.area.part(row, 1, size),
            Unit::Column(column) => self.area.part(column, size, size),
            Unit::Box(index) => self.area.part(index, self.sudoku.shape.rows(), size),
        }
    }

    /// Draws the lines and labels, with those of one cell in bold.
    pub fn draw(&self, scene: &mut Scene, view: &View, named: Option<Var>) {
        let (size, shape, area) = (self.sudoku.size(), self.sudoku.shape, self.area);
        let thick = view.snap((area.width / 190.0).clamp(1.5, 3.0)).max(1.0);
        for (width, ink, rows, cols) in
            [(view.snap(1.0).max(0.5), Ink::Rule, 1, 1), (thick, Ink::Text, shape.rows(), shape.cols())]
        {
            // Thin rectangles on whole device pixels, where strokes would blur.
            let (before, length) = (view.snap(width / 2.0), area.width + width);
            let (left, top) = (area.x - before, area.y - before);
            let across = (0..=size).step_by(rows).map(|k| Rect::new(left, top + k as f32 * self.cell, length, width));
            let down = (0..=size).step_by(cols).map(|k| Rect::new(left + k as f32 * self.cell, top, width, length));
            scene.fill(&across.chain(down).map(Op::Rect).collect::<Vec<_>>(), ink.full());
        }
        let (row_prefix, column_prefix) = if size <= 9 { ("r", "c") } else { ("", "") };
        for k in 0..size {
            let (middle, gap) = ((k as f32 + 0.5) * self.cell, self.label_type);
            for (prefix, center, lit) in [
                (row_prefix, point(area.x - gap, area.y + middle), named.is_some_and(|cell| cell / size == k)),
                (column_prefix, point(area.x + middle, area.y - gap * 0.9), named.is_some_and(|cell| cell % size == k)),
            ] {
                let ink = if lit { Ink::Text } else { Ink::Muted };
                scene.text(format!("{prefix}{}", k + 1), center, self.label_type, lit, ink.full());
            }
        }
    }
}
