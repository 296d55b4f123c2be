//! The constraint graph: a card for each variable, an edge for each binary constraint, and a box for each wider one.

mod arcs;
mod boxes;
mod card;
mod fit;
mod labels;
mod sheet;
mod swatch;
mod tile;

#[cfg(test)]
mod tests;

pub use arcs::Arcs;
pub use sheet::Sheet;

use super::marks::Marks;
use super::view::View;
use crate::csp::model::{Family, Model};
use crate::csp::solver::Solver;
use crate::draw::text::{SMALLEST_TYPE, width};
use crate::draw::{Ink, Op, Rect, Scene, point};
use crate::english::number;
use arcs::{MAX_ARROWED, MAX_LINES};
use boxes::Boxes;
use fit::fitted;

pub fn draw(scene: &mut Scene, model: &Model, solver: &Solver, marks: &Marks, view: &View) {
    let mut sheet = fitted(model, &Boxes::new(model, solver.csp()), view);
    sheet.rearrange(&view.moved);
    let (all, current) = (solver.csp().arcs(), marks.pointed.or(marks.arc));
    let ends = |&edge: &usize| (all[edge].tail(), all[edge].head().unwrap_or(0));
    // Of too many edges, an even sample is drawn. A first thinning keeps each frame of a dense graph quick.
    let thinning = all.len() / 100_000 + 1;
    let in_view = (0..all.len())
        .step_by(thinning)
        .filter(|edge| matches!(ends(edge), (i, j) if i < j && sheet.shows(i, j) && !sheet.boxes.covers(i, j)));
    let in_view: Vec<_> = in_view.collect();
    let stride = in_view.len() / (MAX_LINES + 1) + 1;
    let (shown, stride): (Vec<_>, _) = (in_view.into_iter().step_by(stride).collect(), stride * thinning);

    let arcs = Arcs::new(&sheet, marks, view);
    scene.dimmed(marks.is_dimmed(), |scene| {
        arcs.draw(scene, solver, &shown, false);
        arcs.spokes(scene, solver);
    });
    if let Some(variable) = marks.focus.or(marks.selected).filter(|_| shown.len() > MAX_ARROWED || stride > 1) {
        let lines = model.csp.neighbors(variable).map(|neighbor| sheet.line(variable, neighbor, 0.0, 0.0));
        let path: Vec<_> = lines.flat_map(|(from, to)| [Op::Move(from), Op::Line(to)]).collect();
        arcs.lines(scene, &path, Ink::Text.at(if path.len() > 200 { 16 } else { 75 }), 1.2, 0.0);
    }
    arcs.emphasize(scene);
    arcs.boxes(scene);
    sheet.draw(scene, marks);
    // Every constraint of a coloring or of queens says the same.
    if model.family == Family::Text {
        let roomy = shown.len() <= MAX_ARROWED && sheet.em >= SMALLEST_TYPE;
        let joined = current.filter(|&(tail, head)| {
            model.csp.find_arc(tail, head).is_some() && sheet.shows(tail, head) && !sheet.boxes.covers(tail, head)
        });
        let labelled: Vec<_> = if roomy { shown.iter().map(ends).collect() } else { joined.into_iter().collect() };
        labels::draw(scene, &sheet, model, &labelled, marks);
    }
    arcs.jump(scene);
    sheet.conflict_sets(scene, marks);
    sheet.spell_out(scene, marks);
    let sampled = (stride > 1).then(|| format!("1 edge in {stride} is drawn"));
    let left_out = Some(sheet.boxes.left_out as u64).filter(|&count| count > 0);
    let left_out = left_out.map(|count| format!("{} wide constraints are drawn only while in use", number(count)));
    for (row, note) in sampled.into_iter().chain(left_out).enumerate() {
        let center = point(view.width / 2.0, view.height - 9.0 - 18.0 * row as f32);
        scene.fill(&[Op::Rect(Rect::around(center, point(width(&note) * 12.0 + 24.0, 18.0)))], Ink::Paper.full());
        scene.text(note, center, 12.0, false, Ink::Muted.full());
    }
    scene.ending(sheet.window.inset(3.0), marks.status);
}
