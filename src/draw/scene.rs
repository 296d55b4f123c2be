//! A picture as a list of shapes.

use super::geometry::{Point, Rect};
use super::mask::Mask;
use super::palette::{Ink, Paint};
use super::target::{Spot, Target, Zone, target};
use super::text::SMALLEST_IN_HALL;

/// The strength of what is dimmed, in percent.
const DIM: u8 = 26;

/// One piece of a path.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Op {
    Move(Point),
    Line(Point),
    /// A quadratic curve: its control point, then its end.
    Curve(Point, Point),
    Close,
    Circle(Point, f32),
    Rect(Rect),
}

#[derive(Clone, Debug, PartialEq)]
pub enum Shape {
    Fill {
        path: Vec<Op>,
        paint: Paint,
    },
    /// With round ends. `dash` is the length of a dash and of a gap; 0 for a solid line.
    Stroke {
        path: Vec<Op>,
        paint: Paint,
        width: f32,
        dash: f32,
    },
    Mask {
        mask: Mask,
        paint: Paint,
    },
    /// `at` is the middle of the baseline.
    Text {
        text: String,
        at: Point,
        size: f32,
        bold: bool,
        paint: Paint,
    },
}

/// Shapes from back to front, on paper of some size.
#[derive(Clone, Debug)]
pub struct Scene {
    pub width: f32,
    pub height: f32,
    pub shapes: Vec<Shape>,
    pub spots: Vec<Spot>,
    pub zones: Vec<Zone>,
    /// How far along its way an arrow or a lifted value is drawn, from 0 to 1.
    pub progress: f32,
}

impl Scene {
    pub fn new(width: f32, height: f32) -> Self {
        Self { width, height, shapes: Vec::new(), spots: Vec::new(), zones: Vec::new(), progress: 1.0 }
    }

    pub fn fill(&mut self, path: &[Op], paint: Paint) {
        if !path.is_empty() {
            self.shapes.push(Shape::Fill { path: path.into(), paint });
        }
    }

    pub fn stroke(&mut self, path: &[Op], paint: Paint, width: f32) {
        self.dashed(path, paint, width, 0.0);
    }

    pub fn dashed(&mut self, path: &[Op], paint: Paint, width: f32, dash: f32) {
        if !path.is_empty() {
            self.shapes.push(Shape::Stroke { path: path.into(), paint, width, dash });
        }
    }

    pub fn mask(&mut self, mask: Mask, paint: Paint) {
        self.shapes.push(Shape::Mask { mask, paint });
    }

    /// Centers digits and capitals on a point.
    pub fn text(&mut self, text: String, center: Point, size: f32, bold: bool, paint: Paint) {
        self.shapes.push(Shape::Text { text, at: Point { y: center.y + size * 0.36, ..center }, size, bold, paint });
    }

    /// Draws something, and if it is `dim` faintly. Paper stays as it is, and still hides what is under it.
    pub fn dimmed(&mut self, dim: bool, draw: impl FnOnce(&mut Self)) {
        let first = self.shapes.len();
        draw(self);
        for shape in self.shapes[first..].iter_mut().filter(|_| dim) {
            let (Shape::Fill { paint, .. }
            | Shape::Stroke { paint, .. }
            | Shape::Mask { paint, .. }
            | Shape::Text { paint, .. }) = shape;
            if paint.ink != Ink::Paper {
                paint.percent = (u16::from(paint.percent) * u16::from(DIM) / 100) as u8;
            }
        }
    }

    /// Draws arrows that have come only so far.
    pub fn partway(&mut self, progress: f32, draw: impl FnOnce(&mut Self)) {
        let usual = std::mem::replace(&mut self.progress, progress);
        draw(self);
        self.progress = usual;
    }

    /// For a hall: what is a little too small to be read there grows.
    pub fn enlarge_small_type(&mut self) {
        for shape in &mut self.shapes {
            if let Shape::Text { size, .. } = shape {
                *size = size.max(SMALLEST_IN_HALL);
            }
        }
    }

    /// Dims all that has been drawn in an area.
    pub fn veil(&mut self, area: Rect) {
        self.fill(&[Op::Rect(area)], Ink::Paper.at(100 - DIM));
    }

    /// What is in front at a point.
    pub fn target(&self, point: Point) -> Option<Target> {
        target(&self.spots, &self.zones, point)
    }

    /// Where a node is drawn.
    pub fn area(&self, node: usize) -> Option<Rect> {
        self.spots.iter().find(|spot| spot.node == node).map(|spot| spot.area)
    }
}
