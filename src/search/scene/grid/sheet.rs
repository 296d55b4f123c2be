//! Where the cells of a grid lie, and which are in view.

use std::ops::Range;

use crate::draw::{Point, Rect, point};
use crate::search::model::Grid;
use crate::search::scene::View;

pub struct Sheet {
    /// Of the whole grid, which may reach beyond the paper.
    pub area: Rect,
    /// The side of a cell.
    pub cell: f32,
    /// The room for the numbers of rows and columns.
    pub margin: f32,
    pub rows: Range<usize>,
    pub columns: Range<usize>,
    stride: usize,
}

impl Sheet {
    pub fn new(grid: &Grid, view: &View) -> Self {
        let (rows, columns) = (grid.rows as f32, grid.columns as f32);
        let margin = view.type_size() * 0.55 * (grid.rows.to_string().len() as f32 + 1.2);
        let room = Rect::new(margin, margin, view.width - margin - 3.0, view.height - margin - 3.0);
        let fitted = (room.width / columns).min(room.height / rows).min(view.type_size() * 8.0).max(0.01);
        // On whole pixels, every cell and every line looks the same.
        let snap = |length: f32| (length * view.density).floor() / view.density;
        let fitted = if fitted * view.density > 6.0 { snap(fitted) } else { fitted };
        let area = view.seen(Rect::around(room.center(), point(columns, rows) * fitted));
        let (area, cell) = (Rect { x: snap(area.x), y: snap(area.y), ..area }, fitted * view.zoom());
        let seen = |from: f32, length: f32, count: usize| {
            ((-from / cell) as usize).min(count - 1)..(((length - from) / cell).ceil() as usize).clamp(1, count)
        };
        let (rows, columns) = (seen(area.y, view.height, grid.rows), seen(area.x, view.width, grid.columns));
        Self { area, cell, margin, rows, columns, stride: grid.columns }
    }

    pub fn square(&self, cell: usize) -> Rect {
        let corner =
            self.area.at(0.0, 0.0) + point((cell % self.stride) as f32, (cell / self.stride) as f32) * self.cell;
        Rect::new(corner.x, corner.y, self.cell, self.cell)
    }

    pub fn center(&self, cell: usize) -> Point {
        self.square(cell).center()
    }

    pub fn cell_at(&self, at: Point) -> Option<usize> {
        let off = (at - self.area.at(0.0, 0.0)) * (1.0 / self.cell);
        let (row, column) = (off.y as usize, off.x as usize);
        let inside = self.area.contains(at) && self.rows.contains(&row) && self.columns.contains(&column);
        inside.then_some(row * self.stride + column)
    }

    /// The cells in view, row by row.
    pub fn seen(&self) -> impl Iterator<Item = usize> {
        self.rows.clone().flat_map(move |row| self.columns.clone().map(move |column| row * self.stride + column))
    }

    pub fn seen_count(&self) -> usize {
        self.rows.len() * self.columns.len()
    }

    /// A cell's place among those in view.
    pub fn slot(&self, cell: usize) -> Option<usize> {
        let (row, column) = (cell / self.stride, cell % self.stride);
        let seen = self.rows.contains(&row) && self.columns.contains(&column);
        seen.then(|| (row - self.rows.start) * self.columns.len() + column - self.columns.start)
    }

    /// Of the cells in view.
    pub fn seen_area(&self) -> Rect {
        let first = self.square(self.rows.start * self.stride + self.columns.start);
        Rect { width: self.columns.len() as f32 * self.cell, height: self.rows.len() as f32 * self.cell, ..first }
    }
}
