//! The constraints in words, each beside its edge.

use super::sheet::Sheet;
use crate::csp::model::{Model, Var};
use crate::csp::scene::marks::Marks;
use crate::draw::{Ink, Label, Labeller, Line, Scene};

/// A bare ≠ says all that there is to say of its edge.
fn wording(model: &Model, (i, j): (Var, Var)) -> String {
    let (text, a, b) = (model.constraint(i, j), &model.variables[i].name, &model.variables[j].name);
    if [(a, b), (b, a)].iter().any(|(a, b)| text == format!("{a} ≠ {b}")) { "≠".into() } else { text }
}

fn type_size(sheet: &Sheet, text: &str) -> f32 {
    let size = (sheet.em * 0.82).min(8.0 + sheet.em * 0.36);
    (if text == "≠" { size * 1.25 } else { size }).max(sheet.least_label + 0.5)
}

/// A label for each of these edges that has room for one. They do not depend on the step, so none ever moves.
pub fn place(sheet: &Sheet, model: &Model, edges: &[(Var, Var)]) -> Vec<Option<Label>> {
    let lines: Vec<_> =
        edges.iter().copied().chain(sheet.boxes.spokes()).map(|(i, j)| sheet.line(i, j, 0.0, 0.0)).collect();
    let mut labeller = labeller(sheet, &lines);
    let mut texts: Vec<_> = edges.iter().map(|&edge| wording(model, edge)).enumerate().collect();
    // Short ones fit almost anywhere, so they go last.
    texts.sort_by_cached_key(|(_, text)| usize::MAX - text.len());
    let mut labels: Vec<_> = edges.iter().map(|_| None).collect();
    for (edge, text) in texts {
        labels[edge] = labeller.place(&text, type_size(sheet, &text), lines[edge]);
    }
    labels
}

fn labeller<'a>(sheet: &Sheet, edges: &'a [Line]) -> Labeller<'a> {
    let clearance = sheet.lane() + sheet.arrow_width() * 1.3 + 2.0;
    Labeller { edges, clearance, taken: sheet.areas.clone(), paper: sheet.paper.inset(6.0), least: sheet.least_label }
}

/// Labels these edges. That of the current arc is written out even where there is no room.
pub fn draw(scene: &mut Scene, sheet: &Sheet, model: &Model, edges: &[(Var, Var)], marks: &Marks) {
    let (current, mut in_front) = (marks.pointed.or(marks.arc), None);
    for (&(i, j), label) in edges.iter().zip(place(sheet, model, edges)) {
        if current.is_some_and(|arc| arc == (i, j) || arc == (j, i)) {
            let text = wording(model, (i, j));
            let forced = || labeller(sheet, &[]).force(&text, type_size(sheet, &text), sheet.line(i, j, 0.0, 0.0));
            in_front = Some(label.unwrap_or_else(forced));
        } else if let Some(label) = label {
            let on_chain = marks.why.iter().any(|link| [(i, j), (j, i)].contains(&(link.from, link.to)));
            scene.dimmed(marks.is_dimmed() && !on_chain, |scene| label.draw(scene, Ink::Text));
        }
    }
    if let Some(label) = in_front {
        label.draw(scene, Ink::Arc);
    }
}
