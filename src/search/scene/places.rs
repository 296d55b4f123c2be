//! Where the nodes of a graph, or the cities of a tour, lie on the paper.

use std::f32::consts::TAU;

use crate::draw::{Point, Rect, layout, point};

/// The layout's work grows with the square of the nodes. More than this are put in layers.
const MOST_LAID_OUT: usize = 250;

/// Where two edges cross, their costs cannot be told apart.
const CROSSING: usize = 3;

/// A graph has its costs written on it, so it may be stretched to fill the paper. A tour has not.
const STRETCH: f32 = 1.5;
/// Where its places are given, it must still look like the map on a slide.
const MAP_STRETCH: f32 = 1.3;

/// Places in a problem's own units, with y running down.
#[derive(Clone, Debug, Default)]
pub struct Places {
    pub points: Vec<Point>,
    /// The units mean nothing.
    elastic: bool,
    /// How far the two directions may be scaled apart.
    stretch: f32,
}

/// From a problem's units to the paper, and back.
#[derive(Clone, Copy, Debug)]
pub struct Projection {
    middle: Point,
    scale: Point,
    center: Point,
}

impl Projection {
    pub fn onto_paper(&self, place: Point) -> Point {
        let off = place - self.middle;
        self.center + point(off.x * self.scale.x, off.y * self.scale.y)
    }

    pub fn off_paper(&self, at: Point) -> Point {
        let off = at - self.center;
        self.middle + point(off.x / self.scale.x, off.y / self.scale.y)
    }
}

impl Places {
    pub fn given(points: Vec<Point>) -> Self {
        Self { points, elastic: false, stretch: 1.0 }
    }

    pub fn ring(count: usize) -> Self {
        let on_ring = |index: usize| TAU * index as f32 / count as f32;
        Self::given((0..count).map(on_ring).map(|angle| point(angle.sin(), -angle.cos())).collect())
    }

    /// Nodes stay where they are `given`. The start comes to the left, where the reading begins.
    pub fn of_graph(given: &[Option<Point>], edges: &[(usize, usize)], start: usize) -> Self {
        let mut neighbors = vec![Vec::new(); given.len()];
        for &(from, to) in edges {
            neighbors[from].push(to);
            neighbors[to].push(from);
        }
        if given.iter().flatten().count() > 1 {
            return Self { stretch: MAP_STRETCH, ..Self::given(completed(given, &neighbors)) };
        }
        if given.len() > MOST_LAID_OUT {
            return Self { points: layers(&neighbors, start), elastic: true, stretch: STRETCH };
        }
        let mut points = layout(given.len(), edges, CROSSING);
        let off = points[start] - point(0.5, 0.5);
        if off.y.abs() > off.x.abs() * 2.0 {
            points.iter_mut().for_each(|place| *place = point(place.y, place.x));
        }
        if points[start].x > 0.5 {
            points.iter_mut().for_each(|place| place.x = 1.0 - place.x);
        }
        Self { points, elastic: true, stretch: STRETCH }
    }

    pub fn is_elastic(&self) -> bool {
        self.elastic
    }

    /// As large as fits.
    pub fn projection(&self, paper: Rect) -> Projection {
        let bounds = bounds(self.points.iter().copied());
        let fit = |room: f32, length: f32| if length > 0.0 { room.max(1.0) / length } else { f32::INFINITY };
        let (across, down) = (fit(paper.width, bounds.width), fit(paper.height, bounds.height));
        let least = Some(across.min(down)).filter(|scale| scale.is_finite()).unwrap_or(1.0);
        let most = least * self.stretch;
        Projection { middle: bounds.center(), scale: point(across.min(most), down.min(most)), center: paper.center() }
    }
}

pub fn bounds(points: impl Iterator<Item = Point>) -> Rect {
    let (low, high) = points.fold((point(f32::MAX, f32::MAX), point(f32::MIN, f32::MIN)), |(low, high), at| {
        (point(low.x.min(at.x), low.y.min(at.y)), point(high.x.max(at.x), high.y.max(at.y)))
    });
    Rect::new(low.x, low.y, high.x - low.x, high.y - low.y)
}

/// Each node that has no place goes beside its neighbors that have one.
fn completed(given: &[Option<Point>], neighbors: &[Vec<usize>]) -> Vec<Point> {
    let known = bounds(given.iter().flatten().copied());
    let gap = known.width.max(known.height).max(1.0) / (given.len() as f32).sqrt();
    let mut places = given.to_vec();
    for node in 0..places.len() {
        let placed: Vec<Point> = neighbors[node].iter().filter_map(|&other| places[other]).collect();
        let near = if placed.is_empty() { known.center() } else { bounds(placed.into_iter()).center() };
        // Turning by the golden angle, no two go the same way.
        let angle = node as f32 * 2.4;
        places[node].get_or_insert(near + point(angle.cos(), angle.sin()) * gap);
    }
    places.into_iter().flatten().collect()
}

/// A column for each distance from the start, and a last one for what is not connected to it.
fn layers(neighbors: &[Vec<usize>], start: usize) -> Vec<Point> {
    let mut seen = vec![false; neighbors.len()];
    seen[start] = true;
    let (mut layers, mut layer) = (Vec::new(), vec![start]);
    while !layer.is_empty() {
        let reached = layer.iter().flat_map(|&node| &neighbors[node]).copied();
        let next = reached.filter(|&node| !std::mem::replace(&mut seen[node], true)).collect();
        layers.push(std::mem::replace(&mut layer, next));
    }
    layers.push((0..seen.len()).filter(|&node| !seen[node]).collect());
    let widest = layers.iter().map(Vec::len).max().unwrap_or(1) as f32;
    let mut points = vec![Point::default(); seen.len()];
    for (depth, layer) in layers.iter().enumerate() {
        for (rank, &node) in layer.iter().enumerate() {
            let down = rank as f32 - (layer.len() - 1) as f32 / 2.0;
            points[node] = point(depth as f32 / layers.len() as f32, down / widest);
        }
    }
    points
}
