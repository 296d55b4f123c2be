//! What is inside the cells.

use super::grid::Grid;
use crate::csp::model::{Domain, Slot};
use crate::csp::scene::marks::{Mark, Marks, Origin};
use crate::csp::scene::view::View;
use crate::csp::solver::Status;
use crate::draw::{Ink, Op, Rect, Scene, heavy, point};

/// The domains of a large board, gathered so that each kind of dot is one shape.
#[derive(Default)]
struct Dots {
    faint: Vec<Op>,
    plain: Vec<Op>,
    restored: Vec<Op>,
    struck: Vec<Op>,
}

/// Draws the cells that are `dim`, or the others.
pub fn draw(scene: &mut Scene, grid: &Grid, marks: &Marks, view: &View, dim: bool) {
    let (mut dots, slot_type) = (Dots::default(), grid.slot_type());
    for (variable, mark) in marks.variables.iter().enumerate().filter(|(_, mark)| mark.dim == dim) {
        let area = grid.cell(variable);
        match (marks.lifted, mark.value, slot_type) {
            (Some((lifted, slot)), ..) if lifted == variable => lifted_value(scene, grid, area, slot),
            // The step that leaves a cell with one value still shows what it lost.
            (_, Some((slot, origin)), _) if mark.struck.is_empty() || mark.wiped || origin != Origin::Forced => {
                value(scene, grid, area, (slot, origin), mark, marks.status);
            }
            (_, _, Some(size)) => domain(scene, grid, area, size, mark),
            (_, _, None) => match packing(grid, mark, view) {
                Some(packing) => packed(scene, grid, area, packing, mark),
                None => dots.add(grid, area, mark),
            },
        }
    }
    scene.fill(&dots.faint, Ink::Muted.at(20));
    scene.fill(&dots.plain, Ink::Muted.at(85));
    scene.fill(&dots.restored, Ink::Undo.full());
    scene.stroke(&dots.struck, Ink::Prune.full(), (grid.slot(grid.cell(0), 0).side() * 0.16).clamp(0.6, 1.5));
}

fn value_type(grid: &Grid) -> f32 {
    grid.cell * if grid.symbol_length() > 1 { 0.54 } else { 0.6 }
}

fn value(scene: &mut Scene, grid: &Grid, area: Rect, (slot, origin): (Slot, Origin), mark: &Mark, status: Status) {
    let ink = mark.ink(slot, origin, status);
    if origin == Origin::Guess {
        scene.stroke(&[Op::Circle(area.center(), grid.cell * 0.39)], Ink::Select.full(), heavy(grid.cell) * 0.6);
    }
    scene.text(grid.sudoku.symbols.symbol(slot), area.center(), value_type(grid), origin == Origin::Given, ink.full());
}

fn lifted_value(scene: &mut Scene, grid: &Grid, area: Rect, slot: Slot) {
    scene.fill(&[Op::Rect(area)], Ink::Undo.at(12));
    let (corner, side) = (area.at(0.13, 0.56), grid.cell * 0.3);
    scene.return_arrow(Rect::new(corner.x, corner.y, side, side));
    let (center, scale) = scene.lift(area.center(), area.at(0.62, 0.38), grid.cell * 0.45);
    scene.text(grid.sudoku.symbols.symbol(slot), center, value_type(grid) * 0.95 * scale, true, Ink::Undo.full());
}

fn domain(scene: &mut Scene, grid: &Grid, area: Rect, size: f32, mark: &Mark) {
    for slot in (mark.domain | mark.struck | mark.barred).iter() {
        scene.candidate(grid.sudoku.symbols.symbol(slot), grid.slot(area, slot), size, slot, mark);
    }
}

/// Hundreds of letters take longer to paint than dots, and in a hurry nobody reads them.
fn packing(grid: &Grid, mark: &Mark, view: &View) -> Option<(usize, f32)> {
    grid.packing((mark.domain | mark.struck).len()).filter(|_| !view.hurried)
}

fn packed(scene: &mut Scene, grid: &Grid, area: Rect, (columns, size): (usize, f32), mark: &Mark) {
    let shown = mark.domain | mark.struck;
    for (place, slot) in shown.iter().enumerate() {
        let place = area.inset(grid.cell * 0.05).part(place, columns, columns * columns);
        scene.candidate(grid.sudoku.symbols.symbol(slot), place, size, slot, mark);
    }
}

impl Dots {
    fn add(&mut self, grid: &Grid, area: Rect, mark: &Mark) {
        for slot in (mark.domain | mark.struck).iter() {
            let place = grid.slot(area, slot);
            let (center, side) = (place.center(), place.side());
            // Squares, since thousands of circles are slow to paint.
            let dot = |share: f32| {
                Op::Rect(Rect::new(
                    center.x - side * share / 2.0,
                    center.y - side * share / 2.0,
                    side * share,
                    side * share,
                ))
            };
            if mark.struck.contains(slot) {
                let reach = point(side * 0.28, side * 0.28);
                self.struck.extend([Op::Move(center - reach), Op::Line(center + reach)]);
            } else if mark.restored.contains(slot) {
                self.restored.push(dot(0.8));
            } else if mark.faint.contains(slot) {
                self.faint.push(dot(0.42));
            } else {
                self.plain.push(dot(0.42));
            }
        }
    }
}

/// Where domains are too small for their slots, writes out that of the cell in focus, in a box beside it.
pub fn spell_out(scene: &mut Scene, grid: &Grid, marks: &Marks, view: &View) {
    let Some(variable) = marks.focus.or(marks.tail()).or(marks.selected) else { return };
    let mark = &marks.variables[variable];
    let shown: Domain = if mark.value.is_some() { mark.struck } else { mark.domain | mark.struck };
    let legible = grid.slot_type().is_some() || (marks.focus.is_none() && packing(grid, mark, view).is_some());
    // On a board as small as a phone's lane of a race, the box would hide too much.
    if legible || shown.is_empty() || grid.area.width < 180.0 {
        return;
    }
    let (cell, middle, size) = (grid.cell(variable), grid.area.center(), grid.sudoku.size());
    let (pitch, columns) = ((grid.area.width / 25.0).clamp(18.0, 32.0), shown.len().min(grid.slot_columns));
    let (width, height) = (pitch * columns.max(3) as f32, pitch * (shown.len().div_ceil(columns) as f32 + 1.0));
    // Off the diagonal, it covers neither the cell's row nor its column.
    let (right, below) = (f32::from(u8::from(cell.x < middle.x)), f32::from(u8::from(cell.y < middle.y)));
    let corner = cell.inset(-grid.cell * 0.4).at(right, below);
    let area = Rect::new(corner.x - width * (1.0 - right), corner.y - height * (1.0 - below), width, height);
    let (tab, body) =
        (Rect { height: pitch * 0.85, ..area }, Rect { y: area.y + pitch * 0.92, height: height - pitch, ..area });
    scene.fill(&[Op::Rect(area.inset(-2.5))], Ink::Paper.full());
    scene.stroke(&[Op::Move(cell.at(right, below)), Op::Line(corner), Op::Rect(area)], Ink::Text.full(), 1.5);
    scene.fill(&[Op::Rect(tab)], Ink::Text.full());
    let name = format!("r{}c{}", variable / size + 1, variable % size + 1);
    scene.text(name, tab.center(), pitch * 0.6, true, Ink::Paper.full());
    for (place, slot) in shown.iter().enumerate() {
        scene.candidate(
            grid.sudoku.symbols.symbol(slot),
            body.part(place, columns, shown.len()),
            pitch * 0.68,
            slot,
            mark,
        );
    }
}
