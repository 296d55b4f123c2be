//! The Sudoku board.

mod cells;
mod grid;

use super::marks::{Link, Marks};
use super::view::View;
use crate::csp::model::{Sudoku, Var};
use crate::draw::{Ink, Op, Paint, Rect, Scene, Spot, heavy};
use grid::Grid;

/// Where more arcs than this join the queue, their tails are tinted in place of arrows.
const MAX_ARROWS: usize = 8;

pub fn draw(scene: &mut Scene, sudoku: &Sudoku, marks: &Marks, view: &View) {
    let grid = Grid::new(sudoku, view);
    if let Some(unit) = marks.pointed.or(marks.arc).and_then(|(tail, head)| sudoku.shape.shared_unit(tail, head)) {
        scene.fill(&[Op::Rect(grid.unit(unit))], Ink::Arc.at(10));
    }
    let mut units: Vec<_> = marks.wide_pointed.iter().chain(&marks.wide).chain(&marks.arguments).collect();
    units.dedup_by_key(|arc| arc.constraint);
    let units: Vec<_> = units.into_iter().map(|arc| around(&grid, &arc.scope)).collect();
    units.iter().for_each(|&unit| scene.fill(&[Op::Rect(unit)], Ink::Arc.at(8)));
    let crowd = marks.requeued.len() > MAX_ARROWS;
    for &(tail, _) in marks.requeued.iter().filter(|_| crowd) {
        scene.fill(&[Op::Rect(grid.cell(tail))], Ink::Arc.at(16));
    }
    let chain = marks.variables.iter().enumerate().filter(|(_, mark)| mark.cause && marks.is_dimmed());
    scene.fill(&chain.map(|(cell, _)| Op::Rect(grid.cell(cell))).collect::<Vec<_>>(), Ink::Prune.at(7));
    let slots = if grid.slot_type().is_some() { sudoku.size() } else { 0 };
    for (variable, mark) in marks.variables.iter().enumerate() {
        let area = grid.cell(variable);
        scene.dimmed(mark.dim, |scene| scene.backdrop(area, mark));
        scene.spots.push(Spot { area, node: variable, slots, columns: grid.slot_columns });
    }
    scene.dimmed(marks.is_dimmed(), |scene| cells::draw(scene, &grid, marks, view, true));
    grid.draw(scene, view, marks.focus.or(marks.selected).or(marks.tail()));
    units.iter().for_each(|&unit| scene.stroke(&[Op::Rect(unit)], Ink::Arc.full(), heavy(grid.cell) * 0.6));
    scene.ending(grid.area.inset(-1.0), marks.status);
    draw_conflicts(scene, &grid, marks);
    for variable in 0..marks.variables.len() {
        scene.spotlight(grid.cell(variable), variable, marks);
    }
    let width = heavy(grid.cell);
    for &arc in marks.requeued.iter().filter(|_| !crowd) {
        arrow(scene, &grid, arc, Ink::Arc.at(70), width * if marks.requeued.len() > 2 { 0.4 } else { 0.7 });
    }
    if let Some(&(_, head)) = marks.requeued.first().filter(|_| crowd || marks.selected.is_none()) {
        scene.ring(grid.cell(head), Ink::Arc);
    }
    for link in &marks.why {
        arrow(scene, &grid, (link.from, link.to), Ink::Prune.full(), width * 0.65);
    }
    if let Some(jump) = marks.jump {
        arrow(scene, &grid, jump, Ink::Undo.full(), width * 1.1);
    }
    if let Some(tail) = marks.tail().filter(|&tail| !marks.variables[tail].wiped && marks.selected != Some(tail)) {
        scene.stroke(&[Op::Rect(grid.cell(tail))], Ink::Arc.full(), width * 0.7);
    }
    if let Some(arc) = marks.pointed.or(marks.arc) {
        arrow(scene, &grid, arc, Ink::Arc.full(), width * 0.85);
    }
    // Last, so that no arrow hides a value.
    cells::draw(scene, &grid, marks, view, false);
    if let Some(variable) = marks.focus {
        scene.brackets(grid.cell(variable));
    }
    cells::spell_out(scene, &grid, marks, view);
}

/// The row, column or box that has these cells, in ascending order.
fn around(grid: &Grid, cells: &[Var]) -> Rect {
    let (start, end) = (grid.cell(cells[0]), grid.cell(cells[cells.len() - 1]).at(1.0, 1.0));
    Rect { width: end.x - start.x, height: end.y - start.y, ..start }
}

/// Starts and ends near the cells' edges, so that their values stay in view.
fn arrow(scene: &mut Scene, grid: &Grid, (from, to): (Var, Var), paint: Paint, width: f32) {
    let (start, end) = (grid.cell(from).center(), grid.cell(to).center());
    let (along, distance) = ((end - start).unit(), (end - start).length());
    // Bowing toward the middle keeps the arrow on the board.
    let (side, inward) = (along.turned(), grid.area.center() - start);
    let sign = if side.x * inward.x + side.y * inward.y < 0.0 { -1.0 } else { 1.0 };
    let adjacent = distance < grid.cell * 1.2;
    let (forward, aside) = if adjacent { (0.12, 0.42) } else { (0.4, 0.2) };
    let (forward, aside) = (along * (grid.cell * forward), side * (sign * grid.cell * aside));
    let bow = if adjacent { grid.cell * 0.5 } else { ((distance - grid.cell) * 0.25).clamp(0.0, grid.cell * 0.7) };
    scene.arrow(start + forward + aside, end - forward + aside, bow * sign, paint, width);
}

fn draw_conflicts(scene: &mut Scene, grid: &Grid, marks: &Marks) {
    let mut path = Vec::new();
    for &Link { from, to, .. } in &marks.conflicts {
        let (start, end) = (grid.cell(from).center(), grid.cell(to).center());
        let along = (end - start).unit() * (grid.cell * 0.33);
        // A straight line would strike through the cells between.
        let bow = along.turned() * ((end - start).length() / grid.cell - 1.0).clamp(0.0, 2.6);
        path.extend([Op::Move(start + along), Op::Curve((start + end) * 0.5 + bow, end - along)]);
    }
    let crowded = marks.conflicts.len() > 40;
    scene.stroke(&path, Ink::Prune.at(if crowded { 40 } else { 80 }), heavy(grid.cell) * 0.55);
}
