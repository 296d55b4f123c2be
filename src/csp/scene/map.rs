//! The map of Australia, with a card for each region.

use super::australia::{ASPECT, CORNER, EXTENT, Place, REGIONS};
use super::graph::{Arcs, Sheet};
use super::marks::Marks;
use super::view::View;
use crate::csp::model::{Model, Var};
use crate::csp::solver::Solver;
use crate::draw::{Ink, Op, Point, Rect, Scene, Zone, heavy, point};

pub fn draw(scene: &mut Scene, model: &Model, variables: [Var; 7], solver: &Solver, marks: &Marks, view: &View) {
    let scale = ((view.width - 10.0) / EXTENT.x).min((view.height - 10.0) / (EXTENT.y * ASPECT));
    let frame = Rect::around(point(view.width, view.height) * 0.5, point(EXTENT.x, EXTENT.y * ASPECT) * scale);
    let at = |&(east, south): &Place| {
        frame.at(f32::from(east - CORNER.0) / EXTENT.x, f32::from(south - CORNER.1) / EXTENT.y)
    };
    let mut centers = [Point::default(); 7];
    variables.into_iter().zip(&REGIONS).for_each(|(variable, region)| centers[variable] = at(&region.card));
    let sheet = Sheet::pinned(model, &centers, point(72.0, 56.0) * scale, view);

    for (variable, region) in variables.into_iter().zip(&REGIONS) {
        let corners: Vec<_> = region.outline.iter().map(at).collect();
        let mut path: Vec<_> = corners.iter().map(|&corner| Op::Line(corner)).chain([Op::Close]).collect();
        path[0] = Op::Move(corners[0]);
        let color = sheet.cards[variable].color(&marks.variables[variable]);
        let paint = color.map_or(Ink::Text.at(5), |color| color.at(62));
        scene.dimmed(marks.variables[variable].dim, |scene| scene.fill(&path, paint));
        scene.stroke(&path, Ink::Muted.full(), heavy(scale * 50.0) * 0.42);
        if let Some(pin) = region.pin.as_ref().map(at) {
            scene.stroke(&[Op::Move(centers[variable]), Op::Line(pin)], Ink::Muted.full(), 1.0);
            scene.fill(&[Op::Circle(pin, scale * 2.4)], Ink::Muted.full());
        }
        scene.zones.push(Zone { corners, node: variable, head: None });
    }
    let all = model.csp.arcs();
    let edges: Vec<_> =
        (0..all.len()).filter(|&arc| all[arc].head().is_some_and(|head| all[arc].tail() < head)).collect();
    let arcs = Arcs::new(&sheet, marks, view);
    scene.dimmed(marks.is_dimmed(), |scene| arcs.draw(scene, solver, &edges, true));
    sheet.draw(scene, marks);
    arcs.emphasize(scene);
    arcs.jump(scene);
    sheet.conflict_sets(scene, marks);
    sheet.spell_out(scene, marks);
    scene.ending(sheet.window.inset(3.0), marks.status);
}
