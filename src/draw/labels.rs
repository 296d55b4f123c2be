//! Words beside the edges of a graph, where they cover no edge, no node and no other label.

use super::geometry::{Point, Rect, point};
use super::palette::Ink;
use super::scene::{Op, Scene};
use super::text::{width, wrapped};

/// From one end of an edge to the other.
pub type Line = (Point, Point);

/// In ems.
const LINE_HEIGHT: f32 = 1.15;

pub struct Label {
    lines: Vec<String>,
    pub area: Rect,
    size: f32,
}

impl Label {
    fn new(text: &str, ems: f32, size: f32) -> Self {
        // As few lines as fit, and those about equally long.
        let fewest = wrapped(text, ems);
        let narrower = (6..10).map(|tenths| wrapped(text, ems * tenths as f32 / 10.0));
        let lines =
            narrower.into_iter().find(|lines| lines.len() == fewest.len() && lines.join(" ") == text).unwrap_or(fewest);
        let across = lines.iter().map(|line| width(line)).fold(0.0, f32::max) + 0.2;
        let down = lines.len() as f32 * LINE_HEIGHT - 0.2;
        Self { area: Rect::new(0.0, 0.0, across * size, down * size), lines, size }
    }

    /// The area that it would take at a share of a line, `gap` clear of it on one `side`, which is 1 or -1.
    fn beside(&self, (from, to): Line, share: f32, side: f32, gap: f32) -> Rect {
        let normal = (to - from).turned().unit() * side;
        let center = from + (to - from) * share + normal * (self.area.reach(normal) + gap);
        Rect::around(center, point(self.area.width, self.area.height))
    }

    pub fn draw(self, scene: &mut Scene, ink: Ink) {
        let count = self.lines.len();
        scene.fill(&[Op::Rect(self.area)], Ink::Paper.full());
        for (place, line) in self.lines.into_iter().enumerate() {
            scene.text(line, self.area.part(place, 1, count).center(), self.size, false, ink.full());
        }
    }
}

/// Finds room for one label after another.
pub struct Labeller<'a> {
    pub edges: &'a [Line],
    /// How far an edge's ink reaches to either side of its line.
    pub clearance: f32,
    /// The nodes, and the labels so far.
    pub taken: Vec<Rect>,
    pub paper: Rect,
    /// The size of type below which a label does not shrink.
    pub least: f32,
}

impl Labeller<'_> {
    /// Near the middle of an edge and toward the rim of the paper, if possible; broken into lines or smaller, if needed.
    pub fn place(&mut self, text: &str, size: f32, edge: Line) -> Option<Label> {
        let (smaller, outward) = ((size * 0.85).max(self.least), self.outward(edge));
        for (ems, size) in [(15.0, size), (10.0, size), (7.0, size), (15.0, smaller), (7.0, smaller), (4.5, smaller)] {
            let label = Label::new(text, ems, size);
            let places = [0.5, 0.42, 0.58, 0.33, 0.67, 0.25, 0.75].map(|share| [(share, outward), (share, -outward)]);
            let areas = places.iter().flatten().map(|&(share, side)| label.beside(edge, share, side, self.clearance));
            // Two labels that nearly touch read as one.
            let is_crowded = |area: &Rect| self.taken.iter().any(|other| other.meets(area.inset(-size * 0.6)));
            if let Some(area) = areas.filter(|&area| self.is_free(area, edge)).min_by_key(is_crowded) {
                self.taken.push(area);
                return Some(Label { area, ..label });
            }
        }
        None
    }

    /// Beside its edge, whatever else is there.
    pub fn force(&self, text: &str, size: f32, edge: Line) -> Label {
        let label = Label::new(text, 11.0, size);
        Label { area: label.beside(edge, 0.5, self.outward(edge), self.clearance).kept_in(self.paper), ..label }
    }

    fn outward(&self, (from, to): Line) -> f32 {
        ((from + to) * 0.5 - self.paper.center()).dot((to - from).turned()).signum()
    }

    fn is_free(&self, area: Rect, own: Line) -> bool {
        // A little farther from the other edges than from its own, so that it is not taken for theirs.
        let halo = area.inset(-self.clearance - 1.0);
        area.kept_in(self.paper) == area
            && !self.taken.iter().any(|other| other.meets(area.inset(-2.0)))
            && !self.edges.iter().any(|&edge| edge != own && halo.is_crossed(edge.0, edge.1))
    }
}
