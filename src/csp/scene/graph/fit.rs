//! Choosing the size of a graph's cards, and how far they leave their places to have it.

use super::boxes::{Boxes, LEGIBLE, Node};
use super::labels;
use super::sheet::Sheet;
use crate::csp::model::{Family, Model};
use crate::csp::scene::australia;
use crate::csp::scene::view::View;
use crate::draw::{Point, layout, point};

/// Up to so many edges and nodes, cards give way until every edge and label is in the clear.
const FEW: usize = 24;
/// Of the largest size that fits.
const SHARES: [f32; 6] = [1.0, 0.92, 0.84, 0.76, 0.68, 0.6];
/// Where cards are cramped: sizes of type to make room for, in pixels, each with a gap between cards, in ems.
const ROOMS: [(f32, f32); 5] = [(13.0, 2.4), (11.0, 2.4), (9.5, 3.6), (9.5, 2.4), (9.5, 1.4)];

struct Graph<'a> {
    model: &'a Model,
    boxes: &'a Boxes,
    /// Each pair of nodes that a line joins, once: first the variables, then the spokes of the boxes.
    edges: Vec<(Node, Node)>,
}

fn edges(model: &Model, boxes: &Boxes) -> Vec<(Node, Node)> {
    let pairs = model.csp.arcs().iter().filter_map(|arc| Some((arc.tail(), arc.head()?)));
    pairs.filter(|&(i, j)| i < j && !boxes.covers(i, j)).chain(boxes.spokes()).collect()
}

/// The largest cards that hide no edge and leave room for every label, or else those that come closest to it.
pub fn fitted(model: &Model, boxes: &Boxes, view: &View) -> Sheet {
    let (count, is_plain) = (model.variables.len(), boxes.all.is_empty());
    let places = model.places[usize::from(!is_plain)].get_or_init(|| {
        let laid_out =
            || layout(count + boxes.all.len(), &edges(model, boxes), 1).iter().map(|at| (at.x, at.y)).collect();
        australia::graph_places(model).filter(|_| is_plain).unwrap_or_else(laid_out)
    });
    let places: Vec<_> = places.iter().map(|&(x, y)| point(x, y)).collect();
    let edges = if is_plain && model.csp.arcs().len() > 2 * FEW { None } else { Some(edges(model, boxes)) };
    let Some(edges) = edges.filter(|edges| edges.len() <= FEW) else {
        return Sheet::spread(model, boxes.clone(), &places, view, 0.9);
    };
    let graph = Graph { model, boxes, edges };
    // A link that moves some cards of a plain graph relies on the others staying where they were.
    if places.len() > FEW || is_plain && !view.moved.is_empty() {
        return graph.sized(&places, view).0;
    }
    // The places must not change with the zoom.
    let (sheet, places) = graph.arranged(places, &View { camera: View::default().camera, ..view.clone() });
    if view.camera == View::default().camera { sheet } else { graph.sized(&places, view).0 }
}

impl Graph<'_> {
    /// The best sheet for these places, or for looser ones if cards are cramped there.
    fn arranged(&self, places: Vec<Point>, view: &View) -> (Sheet, Vec<Point>) {
        let (sheet, flaws) = self.sized(&places, view);
        let mut best = (flaws, sheet, places.clone());
        for (em, gap) in ROOMS {
            if best.0 == 0 || best.1.em > 1.5 * em {
                break;
            }
            let looser = best.1.loosened(&places, &self.edges, view, em, gap);
            let (sheet, flaws) = self.sized(&looser, view);
            if flaws < best.0 {
                best = (flaws, sheet, looser);
            }
        }
        (best.1, best.2)
    }

    /// The best sheet for these places, and its flaws.
    fn sized(&self, places: &[Point], view: &View) -> (Sheet, usize) {
        let spread = |share| {
            let sheet = Sheet::spread(self.model, self.boxes.clone(), places, view, share);
            let flaws = self.flaws(&sheet);
            (sheet, flaws)
        };
        let mut best = spread(SHARES[0]);
        for &share in &SHARES[1..] {
            if best.1 == 0 || best.0.em <= best.0.least_em {
                break;
            }
            best = std::cmp::min_by_key(best, spread(share), |(_, flaws)| *flaws);
        }
        best
    }

    fn flaws(&self, sheet: &Sheet) -> usize {
        let Self { model, edges, .. } = self;
        let labelled = edges.partition_point(|&(_, j)| j < model.variables.len() && model.family == Family::Text);
        let blocked = edges.iter().filter(|&&(i, j)| sheet.is_blocked(i, j)).count();
        let unlabelled = labels::place(sheet, model, &edges[..labelled]).iter().filter(|label| label.is_none()).count();
        // Type that cannot be read is worse than all else.
        blocked + unlabelled + 2 * FEW * (LEGIBLE - sheet.em).max(0.0).ceil() as usize
    }
}
