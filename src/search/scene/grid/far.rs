//! Cells that are too small to draw one by one: a layer of pixels for each ink.

use super::sheet::Sheet;
use crate::draw::{Ink, Mask, Scene};
use crate::search::model::Grid;
use crate::search::scene::marks::Marks;
use crate::search::solver::Standing;

pub fn draw(scene: &mut Scene, grid: &Grid, sheet: &Sheet, marks: &Marks) {
    let (mut expanded, mut waiting) = (vec![0; sheet.seen_count()], vec![0; sheet.seen_count()]);
    marks.run.each_path(|path, standing| match (sheet.slot(path.state.index()), standing) {
        (Some(slot), Standing::Waiting) => waiting[slot] = 255,
        (Some(slot), Standing::Expanded) => expanded[slot] = 255,
        _ => {}
    });
    let fenced = |cell: usize| grid.fences.as_ref().is_some_and(|fences| fences.right[cell] || fences.below[cell]);
    let wall = |cell: usize| if grid.costs[cell] == Grid::WALL { 255 } else { u8::from(fenced(cell)) * 90 };
    let dear = sheet.seen().map(|cell| grid.costs[cell].saturating_sub(1) * 31).collect();
    let layers = [
        (dear, Ink::Brown.at(75)),
        (expanded, Ink::Muted.at(34)),
        (sheet.seen().map(wall).collect(), Ink::Text.at(80)),
        (waiting, Ink::Arc.full()),
    ];
    for (cover, paint) in layers.into_iter().filter(|(cover, _)| cover.iter().any(|&part| part > 0)) {
        scene.mask(Mask { area: sheet.seen_area(), columns: sheet.columns.len(), cover }, paint);
    }
}
