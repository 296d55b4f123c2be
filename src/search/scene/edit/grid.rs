//! Drawing on a grid.

use super::{Edit, Edited, unfit};
use crate::english::number;
use crate::search::format::write;
use crate::search::model::{Grid, Problem, Shape};

const LONGEST_SIDE: usize = 1024;

pub fn edit(grid: &Grid, edit: Edit) -> Edited {
    let (mut costs, mut fences, mut start, mut goals) =
        (grid.costs.clone(), grid.fences.clone(), grid.start, grid.goals.clone());
    match (edit, &mut fences) {
        (Edit::Start { to } | Edit::Goal { to, .. }, _) if costs[to] == Grid::WALL => {
            return Err("That cell is a wall.".into());
        }
        (Edit::Start { to }, _) => start = to,
        (Edit::Goal { from, to }, _) => {
            let moved = from.filter(|from| goals.contains(from));
            goals.retain(|&goal| moved.is_some_and(|moved| goal != moved));
            goals.push(to);
        }
        (Edit::Paint { from, to, cost: cost @ 0..=9 }, None) => {
            let is_end = |cell: &usize| *cell == start || goals.contains(cell);
            line(grid, from, to).filter(|cell| !is_end(cell)).for_each(|cell| costs[cell] = cost);
        }
        (Edit::Fence { from, to, closed }, Some(fences)) => {
            let (first, second) = (from.min(to), from.max(to));
            match second - first {
                apart if apart == grid.columns => fences.below[first] = closed,
                1 if second % grid.columns > 0 => fences.right[first] = closed,
                _ => return unfit(),
            }
        }
        _ => return unfit(),
    }
    Ok(write(&Problem::new(Shape::Grid(Grid::new(grid.columns, costs, fences, start, goals)))))
}

/// New cells are free. The start and the goals move in with an edge that passes them.
pub fn resize(grid: &Grid, rows: usize, columns: usize) -> Edited {
    let sides = 1..=LONGEST_SIDE;
    if !sides.contains(&rows) || !sides.contains(&columns) || grid.fences.is_some() {
        return Err(format!("Rows and columns must be from 1 to {}.", number(LONGEST_SIDE as u64)));
    }
    let kept = |(row, column)| {
        if row < grid.rows && column < grid.columns { grid.costs[row * grid.columns + column] } else { 1 }
    };
    let mut costs: Vec<_> = (0..rows * columns).map(|cell| kept((cell / columns, cell % columns))).collect();
    let mut inside = |cell: usize| {
        let (row, column) = grid.place(cell);
        let cell = row.min(rows - 1) * columns + column.min(columns - 1);
        costs[cell] = costs[cell].max(1);
        cell
    };
    let (start, goals) = (inside(grid.start), grid.goals.iter().copied().map(inside).collect());
    Ok(write(&Problem::new(Shape::Grid(Grid::new(columns, costs, None, start, goals)))))
}

/// The cells from one to another. A quick stroke leaves no gaps, and none that a diagonal step could pass.
fn line(grid: &Grid, from: usize, to: usize) -> impl Iterator<Item = usize> {
    let (from, to) = (grid.place(from), grid.place(to));
    let steps = from.0.abs_diff(to.0).max(from.1.abs_diff(to.1)).max(1);
    let between = move |from: usize, to: usize, step: usize| (from * (steps - step) + to * step + steps / 2) / steps;
    (0..=steps).map(move |step| between(from.0, to.0, step) * grid.columns + between(from.1, to.1, step))
}
