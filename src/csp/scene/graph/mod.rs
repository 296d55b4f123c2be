//! The constraint graph: a card for each variable, and an edge for each pair of neighbors.

mod arcs;
mod card;
mod labels;
mod sheet;
mod swatch;
mod tile;

#[cfg(test)]
mod tests;

pub use arcs::Arcs;
pub use sheet::Sheet;

use super::australia;
use super::marks::Marks;
use super::view::View;
use crate::csp::model::{Csp, Family, Model, Var};
use crate::csp::solver::Solver;
use crate::draw::text::SMALLEST_TYPE;
use crate::draw::{Ink, Op, Rect, Scene, layout, point};
use arcs::{MAX_ARROWED, MAX_LINES};

/// Each pair of neighbors, once.
fn edges(csp: &Csp) -> impl Iterator<Item = (Var, Var)> {
    csp.variables().flat_map(|i| csp.neighbors(i).filter(move |&j| i < j).map(move |j| (i, j)))
}

/// Up to this many edges, cards give way until every edge and label is in the clear.
const FEW_EDGES: usize = 24;

/// The largest cards that hide no edge and leave room for every label, or else those that come closest to it.
fn fitted(model: &Model, view: &View) -> Sheet {
    let places = model.places.get_or_init(|| {
        let laid_out = || layout(model.variables.len(), &edges(&model.csp).collect::<Vec<_>>());
        australia::graph_places(model).unwrap_or_else(|| laid_out().iter().map(|at| (at.x, at.y)).collect())
    });
    if model.csp.arcs().len() > 2 * FEW_EDGES {
        return Sheet::spread(model, places, view, 0.9);
    }
    let edges: Vec<_> = edges(&model.csp).collect();
    let flaws = |sheet: &Sheet| {
        let labels = if model.family == Family::Text { labels::place(sheet, model, &edges) } else { Vec::new() };
        edges.iter().filter(|&&(i, j)| sheet.is_blocked(i, j)).count()
            + labels.iter().filter(|label| label.is_none()).count()
    };
    let sheets = [1.0, 0.92, 0.84, 0.76, 0.68, 0.6].map(|share| Sheet::spread(model, places, view, share));
    sheets.into_iter().min_by_key(flaws).expect("there are sizes to choose from")
}

pub fn draw(scene: &mut Scene, model: &Model, solver: &Solver, marks: &Marks, view: &View) {
    let mut sheet = fitted(model, view);
    sheet.rearrange(&view.moved);
    let (all, current) = (solver.csp().arcs(), marks.pointed.or(marks.arc));
    let ends = |&edge: &usize| (all[edge].tail(), all[edge].head().unwrap_or(0));
    // Of too many edges, an even sample is drawn. A first thinning keeps each frame of a dense graph quick.
    let thinning = all.len() / 100_000 + 1;
    let in_view =
        (0..all.len()).step_by(thinning).filter(|edge| matches!(ends(edge), (i, j) if i < j && sheet.shows(i, j)));
    let in_view: Vec<_> = in_view.collect();
    let stride = in_view.len() / (MAX_LINES + 1) + 1;
    let (shown, stride): (Vec<_>, _) = (in_view.into_iter().step_by(stride).collect(), stride * thinning);

    let arcs = Arcs::new(&sheet, marks, view);
    arcs.draw(scene, solver, &shown, false);
    if let Some(variable) = marks.focus.or(marks.selected).filter(|_| shown.len() > MAX_ARROWED || stride > 1) {
        let lines = model.csp.neighbors(variable).map(|neighbor| sheet.line(variable, neighbor, 0.0, 0.0));
        let path: Vec<_> = lines.flat_map(|(from, to)| [Op::Move(from), Op::Line(to)]).collect();
        arcs.lines(scene, &path, Ink::Text.at(if path.len() > 200 { 16 } else { 75 }), 1.2, 0.0);
    }
    arcs.emphasize(scene);
    sheet.draw(scene, marks);
    // Every constraint of a coloring or of queens says the same.
    if model.family == Family::Text {
        let roomy = shown.len() <= MAX_ARROWED && sheet.em >= SMALLEST_TYPE;
        let joined =
            current.filter(|&(tail, head)| model.csp.find_arc(tail, head).is_some() && sheet.shows(tail, head));
        let labelled: Vec<_> = if roomy { shown.iter().map(ends).collect() } else { joined.into_iter().collect() };
        labels::draw(scene, &sheet, model, &labelled, current);
    }
    sheet.spell_out(scene, marks);
    if stride > 1 {
        let note = Rect::around(point(view.width / 2.0, view.height - 9.0), point(190.0, 18.0));
        scene.fill(&[Op::Rect(note)], Ink::Paper.full());
        scene.text(format!("1 edge in {stride} is drawn"), note.center(), 12.0, false, Ink::Muted.full());
    }
    scene.ending(sheet.window.inset(3.0), marks.status);
}
