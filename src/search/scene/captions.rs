//! Words beside the nodes of a graph or the cities of a tour, where they cover least.

use crate::draw::text::width;
use crate::draw::{Ink, Line, Op, Point, Rect, Scene, point};

/// In ems.
const LINE_HEIGHT: f32 = 1.14;

/// The ways to try from a node, the best first: how far across and down, where 1 is wholly to that side.
const WAYS: [(f32, f32); 16] = [
    (0.0, 1.0),
    (0.0, -1.0),
    (1.0, 0.0),
    (-1.0, 0.0),
    (1.0, 1.0),
    (-1.0, 1.0),
    (1.0, -1.0),
    (-1.0, -1.0),
    (0.7, 1.0),
    (-0.7, 1.0),
    (0.7, -1.0),
    (-0.7, -1.0),
    (1.0, 0.4),
    (-1.0, 0.4),
    (1.0, -0.4),
    (-1.0, -0.4),
];

/// The room that some lines of text take.
pub fn extent(lines: &[&str], size: f32) -> Point {
    point(lines.iter().map(|line| width(line)).fold(0.0, f32::max) * size, lines.len() as f32 * LINE_HEIGHT * size)
}

fn overlap(a: Rect, b: Rect) -> f32 {
    let across = (a.x + a.width).min(b.x + b.width) - a.x.max(b.x);
    let down = (a.y + a.height).min(b.y + b.height) - a.y.max(b.y);
    across.max(0.0) * down.max(0.0)
}

/// An area of the given extent beside each node. It depends on nothing that changes during a run, so no word jumps.
pub fn place(wanted: &[(Point, Point)], radius: f32, edges: &[Line], taken: &[Rect], paper: Rect) -> Vec<Rect> {
    let mut areas = vec![Rect::default(); wanted.len()];
    // In the later rounds, the first to be placed can make way for the last.
    for _ in 0..3 {
        for (index, &(node, extent)) in wanted.iter().enumerate() {
            areas[index] = Rect::default();
            let beside = |&(across, down): &(f32, f32)| {
                let rim = point(across.trunc(), down).unit() * (radius + 2.0);
                let center = node + rim + point(across * extent.x, down * extent.y) * 0.5;
                Rect::around(center, extent).kept_in(paper)
            };
            let harm = |area: &Rect| {
                let covered: f32 = taken.iter().chain(&areas).map(|other| overlap(area.inset(-1.0), *other)).sum();
                let hidden: f32 = edges.iter().map(|edge| area.inset(1.0).length_inside(edge.0, edge.1)).sum();
                // Words on words cannot be read, so an edge is covered far sooner.
                (covered * 12.0 + hidden * 14.0) as u32
            };
            areas[index] = WAYS.iter().map(beside).min_by_key(harm).unwrap_or_default();
        }
    }
    areas
}

/// One line of text on a patch of paper, so that it can be read over an edge.
pub fn write(scene: &mut Scene, text: String, center: Point, size: f32, bold: bool, ink: Ink) {
    let patch = Rect::around(center, point(width(&text) * size + 1.0, size));
    scene.fill(&[Op::Rect(patch)], Ink::Paper.at(85));
    scene.text(text, center, size, bold, ink.full());
}
