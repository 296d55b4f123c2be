//! Where the squares are, and the labels around them.

use crate::csp::model::{Slot, Var};
use crate::csp::scene::view::View;
use crate::draw::text::width;
use crate::draw::{Ink, Op, Paint, Point, Rect, Scene, heavy, point};

/// A column and a row.
pub type Square = (Var, Slot);

pub fn attacks((i, x): Square, (j, y): Square) -> bool {
    x == y || x.abs_diff(y) == i.abs_diff(j)
}

pub struct Board {
    pub size: usize,
    pub area: Rect,
    /// The side of a square.
    pub square: f32,
    label_type: f32,
    /// The height of the strip above the labels, for arcs or a caption.
    sky: f32,
}

impl Board {
    pub fn new(size: usize, view: &View) -> Self {
        let side = view.width.min(view.height);
        let label_type = (side / 44.0).clamp(10.0, 20.0);
        let (margin, rim, sky) = (label_type * 1.8, 5.0, (side * 0.04).max(16.0));
        let room = (view.width - margin - rim).min(view.height - margin - sky - rim);
        let square = view.snap((room / size as f32).min(side / 4.0)).max(1.0);
        let length = square * size as f32;
        let (x, y) = ((view.width - length + margin - rim) / 2.0, (view.height - length + margin + sky - rim) / 2.0);
        Self { size, area: Rect::new(view.snap(x), view.snap(y), length, length), square, label_type, sky }
    }

    pub fn column(&self, variable: Var) -> Rect {
        self.area.part(variable, self.size, self.size)
    }

    pub fn square(&self, variable: Var, row: Slot) -> Rect {
        self.column(variable).part(row, 1, self.size)
    }

    pub fn queen_area(&self, variable: Var, row: Slot) -> Rect {
        self.square(variable, row).inset(if self.square < 24.0 { 0.0 } else { self.square * 0.12 })
    }

    /// The width of a strong line: that of a Sudoku's, however small the squares are.
    pub fn line_width(&self) -> f32 {
        heavy(self.square.min(self.area.width / 9.0))
    }

    /// Draws the squares and labels, with the label of one column in bold.
    pub fn draw(&self, scene: &mut Scene, named: Option<Var>) {
        let size = self.size;
        let dark = (0..size * size).filter(|k| (k / size + k % size) % 2 == 1);
        let squares: Vec<_> = dark.map(|k| Op::Rect(self.square(k / size, k % size))).collect();
        scene.fill(&squares, Ink::Rule.at(if self.square < 12.0 { 24 } else { 42 }));
        scene.stroke(&[Op::Rect(self.area)], Ink::Text.full(), 1.5);
        // Where not all labels fit, every second, fifth or tenth stands for them.
        let needs = |ems: f32| self.label_type * ems / self.square;
        let stride = |ems: f32| [1, 2, 5].into_iter().find(|&stride| stride as f32 >= needs(ems)).unwrap_or(10);
        let wide = if size > 9 { 2.3 } else { 1.6 };
        for k in 0..size {
            let (middle, lit) = (self.square(k, k).center(), named == Some(k));
            if (k + 1) % stride(1.15) == 0 {
                let center = point(self.area.x - self.label_type, middle.y);
                scene.text((k + 1).to_string(), center, self.label_type, false, Ink::Muted.full());
            }
            if lit || ((k + 1) % stride(wide) == 0 && named.is_none_or(|own| own.abs_diff(k) as f32 >= needs(wide))) {
                let center =
                    point(middle.x.min(scene.width - self.label_type * 1.2), self.area.y - self.label_type * 0.95);
                let ink = if lit { Ink::Text } else { Ink::Muted };
                scene.text(format!("Q{}", k + 1), center, self.label_type, lit, ink.full());
            }
        }
    }

    /// Says above a column what is written in it.
    pub fn caption(&self, scene: &mut Scene, variable: Var, text: &str) {
        let center = self.column(variable).at(0.5, 0.0) - point(0.0, self.label_type * 2.2);
        let area = Rect::around(center, point(width(text), 1.0) * self.label_type);
        let area = area.kept_in(Rect::new(0.0, 0.0, scene.width, scene.height));
        scene.text(text.into(), area.center(), self.label_type, false, Ink::Muted.full());
    }

    /// An arrow over the board, from one column to another.
    pub fn arrow(&self, scene: &mut Scene, (from, to): (Var, Var), paint: Paint, width: f32) {
        let above = |variable| -> Point { self.column(variable).at(0.5, 0.0) - point(0.0, self.label_type * 1.7) };
        let (start, end) = (above(from), above(to));
        let bow = (self.sky * 0.9 + (end - start).length() * 0.15).min(self.sky * 1.7);
        scene.arrow(start, end, bow.copysign(end.x - start.x), paint, width);
    }
}
