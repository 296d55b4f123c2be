//! Cells that are large enough to draw one by one, and in time to write in.

use super::sheet::Sheet;
use crate::draw::text::{shortened, width};
use crate::draw::{Ink, Op, Rect, Scene, heavy, point};
use crate::search::model::{Cost, Grid};
use crate::search::scene::View;
use crate::search::scene::marks::{Marks, Visit};
use crate::search::solver::Standing;

/// The smallest cells, in pixels, that have the search tree in them, and that have words.
const BRANCHED: f32 = 11.0;
const WORDED: f32 = 22.0;

pub struct Cells<'a> {
    grid: &'a Grid,
    sheet: &'a Sheet,
    marks: &'a Marks<'a>,
    /// Those in view.
    cells: Vec<(usize, Option<Visit>)>,
}

impl<'a> Cells<'a> {
    pub fn new(grid: &'a Grid, sheet: &'a Sheet, marks: &'a Marks<'a>) -> Self {
        let visits = marks.visits(sheet.seen_count(), |state| sheet.slot(state.index()));
        Self { grid, sheet, marks, cells: sheet.seen().zip(visits).collect() }
    }

    fn squares(&self, inset: f32, test: impl Fn(usize, Option<&Visit>) -> bool) -> Vec<Op> {
        let those = self.cells.iter().filter(|(cell, visit)| test(*cell, visit.as_ref()));
        those.map(|&(cell, _)| Op::Rect(self.sheet.square(cell).inset(inset))).collect()
    }

    pub fn draw(&self, scene: &mut Scene) {
        let Self { grid, sheet, marks, .. } = self;
        for cost in 2..=9 {
            scene.fill(&self.squares(0.0, |cell, _| grid.costs[cell] == cost), Ink::Brown.at(12 + 6 * cost));
        }
        scene.fill(&self.squares(0.0, |_, visit| visit.is_some_and(|it| it.expanded)), Ink::Muted.at(22));
        let rim = (sheet.cell * 0.05).clamp(1.0, 3.0);
        let waiting = self.squares(rim * 1.2, |_, visit| visit.is_some_and(Visit::waits));
        scene.fill(&waiting, Ink::Arc.at(if sheet.cell < BRANCHED { 80 } else { 14 }));
        scene.stroke(&waiting, Ink::Arc.full(), rim);
        let cut_off = self.squares(rim * 1.2, |_, visit| visit.is_some_and(|it| it.standing == Standing::CutOff));
        scene.dashed(&cut_off, Ink::Prune.full(), rim, rim * 2.0);
        if sheet.cell >= BRANCHED {
            scene.stroke(&self.rules(), Ink::Rule.at(70), 1.0);
            let visits =
                self.cells.iter().filter_map(|(cell, visit)| Some((*cell, marks.parent(&visit.as_ref()?.path)?)));
            let branches = visits.flat_map(|(cell, parent)| self.link(parent.index(), cell));
            scene.stroke(&branches.collect::<Vec<_>>(), Ink::Muted.at(60), rim * 0.8);
        }
        scene.fill(&self.squares(0.0, |cell, _| grid.costs[cell] == Grid::WALL), Ink::Text.at(82));
        scene.stroke(&self.fences(), Ink::Text.full(), heavy(sheet.cell));
    }

    /// From one cell to the next, and clear of the words in both.
    pub fn link(&self, from: usize, to: usize) -> [Op; 2] {
        let (from, to) = (self.sheet.center(from), self.sheet.center(to));
        let clear = (to - from) * if self.is_worded() { 0.36 } else { 0.0 };
        [Op::Move(from + clear), Op::Line(to - clear)]
    }

    pub fn is_worded(&self) -> bool {
        self.sheet.cell >= WORDED
    }

    fn rules(&self) -> Vec<Op> {
        let (area, rows, columns) = (self.sheet.seen_area(), self.sheet.rows.len(), self.sheet.columns.len());
        let across = (1..rows).map(|row| row as f32 / rows as f32).map(|down| (area.at(0.0, down), area.at(1.0, down)));
        let down = (1..columns).map(|at| at as f32 / columns as f32).map(|at| (area.at(at, 0.0), area.at(at, 1.0)));
        across.chain(down).flat_map(|(from, to)| [Op::Move(from), Op::Line(to)]).collect()
    }

    fn fences(&self) -> Vec<Op> {
        let Some(fences) = &self.grid.fences else { return Vec::new() };
        let sides = self.sheet.seen().flat_map(|cell| {
            let square = self.sheet.square(cell);
            let from = [(fences.right[cell], square.at(1.0, 0.0)), (fences.below[cell], square.at(0.0, 1.0))];
            from.into_iter().filter(|side| side.0).map(move |(_, from)| [Op::Move(from), Op::Line(square.at(1.0, 1.0))])
        });
        sides.flatten().collect()
    }

    /// In each cell its name, its priority, and in the corner its cost.
    pub fn write(&self, scene: &mut Scene, view: &View) {
        let Self { grid, sheet, marks, .. } = self;
        let mut fitted = |text: String, area: Rect, down: f32, size: f32, bold: bool, ink: Ink| {
            let size = (sheet.cell * size).min(area.width * 0.74 / width(&text));
            scene.text(text, area.at(0.5, down), size, bold, ink.full());
        };
        for &(cell, visit) in self.cells.iter().filter(|(cell, _)| grid.costs[*cell] != Grid::WALL) {
            let square = sheet.square(cell);
            let name = grid.fences.as_ref().and_then(|fences| fences.names.get(&cell));
            let current = marks.current().filter(|path| path.state.index() == cell);
            // In the editor, a number would be taken for the cost that a digit sets.
            let path = current.or(visit.as_ref().map(|visit| &visit.path)).filter(|_| !view.asking && !view.editing);
            let number = path.and_then(|path| marks.priority(path)).map(|(_, value)| short(value));
            let signed = name.is_none() && (cell == grid.start || grid.goals.binary_search(&cell).is_ok());
            if let Some(name) = name {
                let down = if marks.priority(&marks.solver.current()).is_some() { 0.41 } else { 0.5 };
                fitted(shortened(name), square, down, 0.32, current.is_some(), Ink::Text);
            }
            if let Some(number) = number.filter(|_| !signed) {
                let waits = visit.is_some_and(|visit| visit.waits());
                let ink = current.map_or(if waits { Ink::Arc } else { Ink::Muted }, |_| Ink::Text);
                let (down, size) =
                    if name.is_some() { (0.68, 0.19) } else { (0.5, (12.0 / sheet.cell).clamp(0.28, 0.42)) };
                fitted(number, square, down, size, ink != Ink::Muted, ink);
            }
            if grid.costs[cell] > 1 {
                let corner = Rect::around(square.at(0.17, 0.19), point(sheet.cell, sheet.cell));
                fitted(grid.costs[cell].to_string(), corner, 0.5, (8.0 / sheet.cell).max(0.2), false, Ink::Text);
            }
        }
    }
}

fn short(cost: Cost) -> String {
    cost.rounded(u32::from(cost < Cost::whole(100)))
}
