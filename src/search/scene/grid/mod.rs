//! A grid: its walls and costs, and the search spreading over it.

mod far;
mod near;
mod sheet;

pub use sheet::Sheet;

use near::Cells;

use super::marks::{Marks, line_through, small_cross};
use super::view::View;
use crate::draw::{Ink, Op, Rect, Scene, heavy, point};
use crate::search::model::Grid;

/// The smallest cell, in pixels, that is drawn as a shape of its own.
const SMALLEST_SHAPE: f32 = 6.0;

pub fn draw(scene: &mut Scene, grid: &Grid, marks: &Marks, view: &View) {
    let sheet = Sheet::new(grid, view);
    let cells = (sheet.cell >= SMALLEST_SHAPE).then(|| Cells::new(grid, &sheet, marks));
    match &cells {
        Some(cells) => cells.draw(scene),
        None => far::draw(scene, grid, &sheet, marks),
    }
    scene.stroke(
        &[Op::Rect(sheet.area)],
        Ink::Text.full(),
        if grid.fences.is_some() { heavy(sheet.cell) } else { 1.2 },
    );
    let worded = cells.as_ref().filter(|cells| cells.is_worded());
    let route = marks.trail();
    let width = (sheet.cell * 0.16).clamp(2.0, 7.0);
    if let Some(cells) = worded {
        let is_seen = |cell: &usize| sheet.slot(*cell).is_some();
        let squares: Vec<_> =
            route.iter().filter(|cell| is_seen(cell)).map(|&cell| Op::Rect(sheet.square(cell))).collect();
        scene.fill(&squares, marks.route_ink().at(18));
        let steps = route.windows(2).filter(|pair| pair.iter().any(is_seen));
        let links: Vec<_> = steps.flat_map(|pair| cells.link(pair[0], pair[1])).collect();
        scene.stroke(&links, marks.route_ink().full(), width);
    } else {
        scene.stroke(&turns(&sheet, &route), marks.route_ink().full(), width);
    }
    let missed = marks.remarked_trail(&view.remark);
    scene.dashed(&turns(&sheet, &missed), view.remark.ink().full(), width * 0.7, width * 1.4);
    ends(scene, grid, &sheet);
    step(scene, &sheet, marks);
    if let Some(cells) = worded {
        cells.write(scene, view);
    }
    let chosen = view.focus.into_iter().chain(view.remark.picked.iter().copied());
    // On a cell's sides, they would look like thin walls.
    let inside = |cell| sheet.square(cell).inset(if grid.fences.is_some() { sheet.cell * 0.28 } else { 0.0 });
    chosen.filter(|&cell| cell < grid.costs.len()).for_each(|cell| scene.brackets(at_least(inside(cell), 12.0)));
    number(scene, &sheet, view);
}

/// However small the cells, a sign must be seen.
fn at_least(square: Rect, side: f32) -> Rect {
    square.inset(((square.width - side) / 2.0).min(0.0))
}

/// A path through cells. One of a million has far fewer points that can be told apart.
fn turns(sheet: &Sheet, cells: &[usize]) -> Vec<Op> {
    let every = (cells.len() / 20_000).max(1);
    let is_turn = |&at: &usize| at == 0 || at + 1 == cells.len() || cells[at - 1] + cells[at + 1] != 2 * cells[at];
    let kept = (0..cells.len()).filter(|at| if every > 1 { at % every == 0 } else { is_turn(at) });
    line_through(kept.map(|at| sheet.center(cells[at])))
}

/// The start is a disc, and a goal a double ring. A cell with a name has its word in the corner instead.
fn ends(scene: &mut Scene, grid: &Grid, sheet: &Sheet) {
    for (cell, is_start) in grid.goals.iter().map(|&goal| (goal, false)).chain([(grid.start, true)]) {
        let square = at_least(sheet.square(cell), 16.0);
        if grid.fences.as_ref().is_some_and(|fences| fences.names.contains_key(&cell)) && sheet.cell >= 40.0 {
            let word = if is_start { "start" } else { "goal" };
            scene.text(word.into(), square.at(0.29, 0.17), sheet.cell * 0.135, true, Ink::Text.full());
            continue;
        }
        let (center, radius) = (square.center(), square.width * 0.36);
        scene.fill(&[Op::Circle(center, radius)], if is_start { Ink::Text } else { Ink::Paper }.full());
        scene.stroke(&[Op::Circle(center, radius)], Ink::Text.full(), (radius * 0.16).max(1.4));
        let (letter, ink) = if is_start { ("S", Ink::Paper) } else { ("G", Ink::Text) };
        scene.text(letter.into(), center, radius * 1.35, true, ink.full());
    }
}

/// The cell in hand, and what became of its successors.
fn step(scene: &mut Scene, sheet: &Sheet, marks: &Marks) {
    let Some(current) = marks.current().filter(|_| !marks.found) else { return };
    let square = sheet.square(current.state.index());
    scene.ring(at_least(square.inset(sheet.cell * 0.04), 9.0), marks.current_ink());
    let width = (sheet.cell * 0.045).clamp(1.2, 4.0);
    for (state, progress) in marks.arrows().filter(|_| sheet.cell >= 14.0) {
        let along = |share: f32| square.center().toward(sheet.center(state.index()), share);
        match progress {
            Some(progress) => {
                scene.partway(progress, |it| it.arrow(along(0.33), along(0.7), 0.0, Ink::Arc.full(), width))
            }
            None => small_cross(scene, along(0.5), (sheet.cell * 0.09).max(2.5)),
        }
    }
}

/// The numbers of rows and columns, by which cells are named. They stay in view as the camera moves.
fn number(scene: &mut Scene, sheet: &Sheet, view: &View) {
    let size = view.type_size() * 0.8;
    let (left, top) = (sheet.area.x.max(sheet.margin), sheet.area.y.max(sheet.margin));
    let strips = [Rect::new(0.0, 0.0, view.width, top - 2.5), Rect::new(0.0, 0.0, left - 2.5, view.height)];
    if view.zoom() > 1.0 {
        scene.fill(&strips.map(Op::Rect), Ink::Paper.full());
    }
    let needed = (sheet.columns.end.max(sheet.rows.end).to_string().len() as f32 * 0.62 + 0.4) * size;
    let every =
        [1, 2, 5, 10, 20, 50, 100, 200].into_iter().find(|&every| every as f32 * sheet.cell >= needed).unwrap_or(500);
    let along = |index: usize| (index as f32 + 0.5) * sheet.cell;
    let rows =
        sheet.rows.clone().map(|row| (row + 1, point(left - sheet.margin / 2.0 - 1.0, sheet.area.y + along(row))));
    let columns = sheet.columns.clone().map(|at| (at + 1, point(sheet.area.x + along(at), top - size * 0.85)));
    for (number, at) in rows.chain(columns).filter(|&(number, at)| number % every == 0 && (at.x > left || at.y > top)) {
        scene.text(number.to_string(), at, size, false, Ink::Muted.full());
    }
}
