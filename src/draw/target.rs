//! What can be pointed at.

use super::geometry::{Point, Rect};

/// What lies under the pointer. A node is whatever the picture numbers: a cell, a card, a column.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Target {
    pub node: usize,
    /// One of its parts, where they are large enough to point at.
    pub slot: Option<usize>,
    /// For an arc, its head; `node` is then its tail.
    pub head: Option<usize>,
}

/// A place that can be pointed at. It has this many `slots`, in `columns` columns.
#[derive(Clone, Copy, Debug)]
pub struct Spot {
    pub area: Rect,
    pub node: usize,
    pub slots: usize,
    pub columns: usize,
}

/// What can be pointed at where there is no spot: the line of an arc, or the outline of a region.
#[derive(Clone, Debug)]
pub struct Zone {
    pub corners: Vec<Point>,
    pub node: usize,
    pub head: Option<usize>,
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

/// The last spot that holds a point, or else the nearest zone within reach.
pub fn target(spots: &[Spot], zones: &[Zone], point: Point) -> Option<Target> {
    let Some(spot) = spots.iter().rfind(|spot| spot.area.contains(point)) else {
        let near = zones.iter().map(|zone| (zone.distance(point), zone)).filter(|near| near.0 <= REACH);
        let (_, zone) = near.min_by(|a, b| a.0.total_cmp(&b.0))?;
        return Some(Target { node: zone.node, slot: None, head: zone.head });
    };
    let slot = (0..spot.slots).find(|&slot| spot.area.part(slot, spot.columns, spot.slots).contains(point));
    Some(Target { node: spot.node, slot, head: None })
}
