use serde::Serialize;

use super::{Ink, Point, Rect};
use crate::csp::model::{Slot, Var};

/// An ink at some percent of its full strength.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Paint {
    pub ink: Ink,
    pub percent: u8,
}

impl Ink {
    pub fn at(self, percent: u8) -> Paint {
        Paint { ink: self, percent }
    }

    pub fn full(self) -> Paint {
        self.at(100)
    }
}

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
    /// `at` is the middle of the baseline.
    Text {
        text: String,
        at: Point,
        size: f32,
        bold: bool,
        paint: Paint,
    },
}

/// What lies under the pointer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Target {
    pub variable: Var,
    /// One of its values, where they are large enough to point at.
    pub slot: Option<Slot>,
    /// For an arc, its head; `variable` is then its tail.
    pub head: Option<Var>,
}

/// A place that can be pointed at. The first `slots` of its parts, in `columns` columns, stand for values.
#[derive(Clone, Copy, Debug)]
pub struct Spot {
    pub area: Rect,
    pub variable: Var,
    pub head: Option<Var>,
    pub slots: usize,
    pub columns: usize,
}

/// What can be pointed at where there is no spot: the line of an arc, or the outline of a region.
#[derive(Clone, Debug)]
pub struct Zone {
    pub corners: Vec<Point>,
    pub variable: Var,
    pub head: Option<Var>,
}

/// How far from an arc a finger may land.
const REACH: f32 = 14.0;

impl Zone {
    /// How far off a point is. An arc within reach wins over the region that it crosses.
    fn distance(&self, point: Point) -> f32 {
        if let [tail, head] = self.corners[..] {
            // Between the two arcs of a constraint, the nearer arrowhead tips the scale.
            let nearer_tail = (point - tail).length() < (point - head).length();
            return point.away_from(tail, head).length() + if nearer_tail { 3.0 } else { 0.0 };
        }
        let sides = self.corners.iter().zip(self.corners.iter().cycle().skip(1));
        let crosses = |(a, b): &(&Point, &Point)| {
            (a.y > point.y) != (b.y > point.y) && point.x < a.x + (b.x - a.x) * (point.y - a.y) / (b.y - a.y)
        };
        if sides.filter(crosses).count() % 2 == 1 { REACH } else { f32::MAX }
    }
}

/// Shapes from back to front, on paper of some size.
#[derive(Clone, Debug)]
pub struct Scene {
    pub width: f32,
    pub height: f32,
    pub shapes: Vec<Shape>,
    pub spots: Vec<Spot>,
    pub zones: Vec<Zone>,
}

impl Scene {
    pub fn new(width: f32, height: f32) -> Self {
        Self { width, height, shapes: Vec::new(), spots: Vec::new(), zones: Vec::new() }
    }

    #[inline(never)]
    pub fn fill(&mut self, path: &[Op], paint: Paint) {
        if !path.is_empty() {
            self.shapes.push(Shape::Fill { path: path.into(), paint });
        }
    }

    #[inline(never)]
    pub fn stroke(&mut self, path: &[Op], paint: Paint, width: f32) {
        self.dashed(path, paint, width, 0.0);
    }

    #[inline(never)]
    pub fn dashed(&mut self, path: &[Op], paint: Paint, width: f32, dash: f32) {
        if !path.is_empty() {
            self.shapes.push(Shape::Stroke { path: path.into(), paint, width, dash });
        }
    }

    /// Centers digits and capitals on a point.
    #[inline(never)]
    pub fn text(&mut self, text: String, center: Point, size: f32, bold: bool, paint: Paint) {
        self.shapes.push(Shape::Text { text, at: Point { y: center.y + size * 0.36, ..center }, size, bold, paint });
    }

    /// What is in front at a point.
    pub fn target(&self, point: Point) -> Option<Target> {
        let Some(spot) = self.spots.iter().rfind(|spot| spot.area.contains(point)) else {
            let near = self.zones.iter().map(|zone| (zone.distance(point), zone)).filter(|near| near.0 <= REACH);
            let (_, zone) = near.min_by(|a, b| a.0.total_cmp(&b.0))?;
            return Some(Target { variable: zone.variable, slot: None, head: zone.head });
        };
        let slot = (0..spot.slots).find(|&slot| spot.area.part(slot, spot.columns, spot.slots).contains(point));
        Some(Target { variable: spot.variable, slot, head: spot.head })
    }

    /// Where a variable is drawn.
    pub fn area(&self, variable: Var) -> Option<Rect> {
        self.spots.iter().find(|spot| spot.variable == variable && spot.head.is_none()).map(|spot| spot.area)
    }
}
