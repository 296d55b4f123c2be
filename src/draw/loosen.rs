//! Making room in a layout for nodes of a known size.

use super::geometry::{Point, Rect, point};

const ROUNDS: usize = 60;

/// Moves places in the unit square, which spans `field`, toward where nodes of these sizes keep `gap` apart and lie on
/// no edge. They move no more than they must, so the graph keeps its shape.
pub fn loosened(places: &[Point], sizes: &[Point], edges: &[(usize, usize)], field: Point, gap: f32) -> Vec<Point> {
    let mut centers: Vec<_> = places.iter().map(|place| point(place.x * field.x, place.y * field.y)).collect();
    for round in 0..ROUNDS {
        for i in 0..centers.len() {
            // In the last rounds, only the nodes themselves count.
            for &(a, b) in edges.iter().filter(|&&(a, b)| a != i && b != i && round + 10 < ROUNDS) {
                let away = centers[i].away_from(centers[a], centers[b]);
                let reach = Rect::around(centers[i], sizes[i]).reach(away.unit()) + gap / 4.0;
                let push = away.unit() * ((reach - away.length()).max(0.0) * 0.2);
                (centers[i], centers[a], centers[b]) =
                    (centers[i] + push, centers[a] - push * 0.5, centers[b] - push * 0.5);
            }
            for j in 0..i {
                let push = parting(centers[i] - centers[j], (sizes[i] + sizes[j]) * 0.5 + point(gap, gap)) * 0.5;
                (centers[i], centers[j]) = (centers[i] + push, centers[j] - push);
            }
        }
        centers.iter_mut().for_each(|at| *at = point(at.x.clamp(0.0, field.x), at.y.clamp(0.0, field.y)));
    }
    centers.iter().map(|at| point(at.x / field.x, at.y / field.y)).collect()
}

/// How much farther two nodes must move in the way that they lie `apart`, to have the room that they `need` either
/// across or down.
fn parting(apart: Point, need: Point) -> Point {
    let share = (apart.x.abs() / need.x).max(apart.y.abs() / need.y).max(0.1);
    apart * (1.0 / share - 1.0).max(0.0)
}
