//! Points and rectangles.

use std::ops::{Add, Mul, Sub};

/// In CSS pixels, with y running down.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Point {
    pub x: f32,
    pub y: f32,
}

pub const fn point(x: f32, y: f32) -> Point {
    Point { x, y }
}

impl Point {
    pub fn length(self) -> f32 {
        (self.x * self.x + self.y * self.y).sqrt()
    }

    /// The same direction at length 1.
    pub fn unit(self) -> Self {
        self * (1.0 / self.length().max(1e-6))
    }

    /// A share of the way to another point, and exactly there at 1.
    pub fn toward(self, other: Self, share: f32) -> Self {
        self * (1.0 - share) + other * share
    }

    pub fn dot(self, other: Self) -> f32 {
        self.x * other.x + self.y * other.y
    }

    /// The way to this point from the nearest one on a line segment.
    pub fn away_from(self, start: Self, end: Self) -> Self {
        let (off, line) = (self - start, end - start);
        off - line * (off.dot(line) / line.dot(line).max(1e-12)).clamp(0.0, 1.0)
    }

    /// A quarter turn, counterclockwise on the screen.
    pub fn turned(self) -> Self {
        point(self.y, -self.x)
    }
}

impl Add for Point {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        point(self.x + other.x, self.y + other.y)
    }
}

impl Sub for Point {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        point(self.x - other.x, self.y - other.y)
    }
}

impl Mul<f32> for Point {
    type Output = Self;

    fn mul(self, factor: f32) -> Self {
        point(self.x * factor, self.y * factor)
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, serde::Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Rect {
    pub x: f32,
    pub y: f32,
    pub width: f32,
    pub height: f32,
}

impl Rect {
    pub fn new(x: f32, y: f32, width: f32, height: f32) -> Self {
        Self { x, y, width, height }
    }

    pub fn around(center: Point, size: Point) -> Self {
        Self::new(center.x - size.x / 2.0, center.y - size.y / 2.0, size.x, size.y)
    }

    pub fn meets(self, other: Self) -> bool {
        let apart = self.center() - other.center();
        apart.x.abs() * 2.0 < self.width + other.width && apart.y.abs() * 2.0 < self.height + other.height
    }

    /// How far it extends from its center in a direction of length 1.
    pub fn reach(self, direction: Point) -> f32 {
        (self.width * direction.x.abs() + self.height * direction.y.abs()) / 2.0
    }

    /// Whether a line segment passes through it.
    pub fn is_crossed(self, from: Point, to: Point) -> bool {
        let (along, normal) = (to - from, (to - from).turned().unit());
        let bounds = Self::around((from + to) * 0.5, point(along.x.abs(), along.y.abs()));
        self.meets(bounds) && (self.center() - from).dot(normal).abs() < self.reach(normal)
    }

    /// How long the part of a line is that lies inside.
    pub fn length_inside(self, from: Point, to: Point) -> f32 {
        let between = |start: f32, way: f32, low: f32, size: f32| {
            // A line along this axis gives infinities, which stand for all of it or none.
            let (one, other) = ((low - start) / way, (low + size - start) / way);
            (one.min(other), one.max(other))
        };
        let way = to - from;
        let (across, down) = (between(from.x, way.x, self.x, self.width), between(from.y, way.y, self.y, self.height));
        (across.1.min(down.1).min(1.0) - across.0.max(down.0).max(0.0)).max(0.0) * way.length()
    }

    /// Moved no farther than it takes to lie inside `outer`.
    pub fn kept_in(self, outer: Self) -> Self {
        let x = self.x.min(outer.x + outer.width - self.width).max(outer.x);
        let y = self.y.min(outer.y + outer.height - self.height).max(outer.y);
        Self { x, y, ..self }
    }

    /// The point at these fractions of the width and the height.
    pub fn at(self, across: f32, down: f32) -> Point {
        point(self.x + self.width * across, self.y + self.height * down)
    }

    pub fn center(self) -> Point {
        self.at(0.5, 0.5)
    }

    /// The shorter side.
    pub fn side(self) -> f32 {
        self.width.min(self.height)
    }

    pub fn inset(self, by: f32) -> Self {
        Self::new(self.x + by, self.y + by, self.width - 2.0 * by, self.height - 2.0 * by)
    }

    pub fn contains(self, point: Point) -> bool {
        (self.x..self.x + self.width).contains(&point.x) && (self.y..self.y + self.height).contains(&point.y)
    }

    /// One of `count` equal parts, laid out row by row in `columns` columns.
    pub fn part(self, index: usize, columns: usize, count: usize) -> Self {
        let (width, height) = (self.width / columns as f32, self.height / count.div_ceil(columns) as f32);
        Self::new(self.x + (index % columns) as f32 * width, self.y + (index / columns) as f32 * height, width, height)
    }
}
