use std::cmp::Ordering;
use std::collections::BTreeMap;

use super::problem::spelled;
use super::{Cost, Direction, Heuristic, alphabetical};

/// The thin walls of a grid that is drawn with them, and the names in its cells.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Fences {
    /// For each cell, whether there is a wall on that side.
    pub right: Vec<bool>,
    pub below: Vec<bool>,
    pub names: BTreeMap<usize, String>,
}

/// Cells are numbered row by row, from 0.
#[derive(Debug, PartialEq)]
pub struct Grid {
    pub rows: usize,
    pub columns: usize,
    /// What it costs to enter each cell, from 1 to 9, or [`Self::WALL`].
    pub costs: Vec<u8>,
    pub fences: Option<Fences>,
    pub start: usize,
    /// Ascending.
    pub goals: Vec<usize>,
    exits: Vec<u8>,
}

impl Grid {
    pub const WALL: u8 = 0;
    pub const MAX_SIDE: usize = 2048;
    pub const MAX_CELLS: usize = 2048 * 1024;
    /// An estimate looks at every goal.
    pub const MAX_GOALS: usize = 1000;

    pub const DIAGONALS: [(Direction, Direction); 4] = {
        use Direction::*;
        [(Up, Right), (Down, Right), (Down, Left), (Up, Left)]
    };

    pub fn new(columns: usize, costs: Vec<u8>, fences: Option<Fences>, start: usize, mut goals: Vec<usize>) -> Self {
        goals.sort_unstable();
        goals.dedup();
        let mut exits = vec![0; costs.len()];
        let mut join = |cell: usize, there: Direction, back: Direction| {
            let next = there.beside(cell, columns);
            if costs[cell] != Self::WALL && costs.get(next).is_some_and(|&cost| cost != Self::WALL) {
                exits[cell] |= 1 << there as u8;
                exits[next] |= 1 << back as u8;
            }
        };
        for cell in 0..costs.len() {
            if (cell + 1) % columns > 0 && !fences.as_ref().is_some_and(|fences| fences.right[cell]) {
                join(cell, Direction::Right, Direction::Left);
            }
            if !fences.as_ref().is_some_and(|fences| fences.below[cell]) {
                join(cell, Direction::Down, Direction::Up);
            }
        }
        Self { rows: costs.len() / columns, columns, costs, fences, start, goals, exits }
    }

    /// The row and the column, from 0.
    pub fn place(&self, cell: usize) -> (usize, usize) {
        (cell / self.columns, cell % self.columns)
    }

    /// The name that is written in a cell.
    pub fn label(&self, cell: usize) -> Option<&str> {
        self.fences.as_ref()?.names.get(&cell).map(String::as_str)
    }

    pub fn name(&self, cell: usize) -> String {
        let (row, column) = self.place(cell);
        self.label(cell).map_or_else(|| format!("r{}c{}", row + 1, column + 1), String::from)
    }

    pub(super) fn compare_names(&self, one: usize, other: usize) -> Ordering {
        if self.label(one).is_some() || self.label(other).is_some() {
            return alphabetical(&self.name(one), &self.name(other));
        }
        let text = |(row, column)| (spelled(row + 1, b'c'), spelled(column + 1, 0));
        text(self.place(one)).cmp(&text(self.place(other)))
    }

    /// A bit for each [`Direction`] that is open.
    #[inline]
    pub fn exits(&self, cell: usize) -> u8 {
        self.exits[cell]
    }

    #[inline]
    pub fn step(&self, cell: usize, direction: Direction) -> Option<usize> {
        (self.exits(cell) >> direction as u8 & 1 == 1).then(|| direction.beside(cell, self.columns))
    }

    /// A diagonal step needs both ways round the corner.
    pub fn diagonal_step(&self, cell: usize, (first, second): (Direction, Direction)) -> Option<usize> {
        self.step(self.step(cell, first)?, second).and(self.step(self.step(cell, second)?, first))
    }

    /// The rows and the columns from a cell to each goal.
    fn offsets(&self, cell: usize) -> impl Iterator<Item = (u64, u64)> {
        let (row, column) = self.place(cell);
        let goals = self.goals.iter().map(|&goal| self.place(goal));
        goals.map(move |(goal_row, goal_column)| (row.abs_diff(goal_row) as u64, column.abs_diff(goal_column) as u64))
    }

    /// Those to the goal that a heuristic finds nearest.
    pub fn offset_to_goal(&self, cell: usize, heuristic: Heuristic) -> (u64, u64) {
        self.offsets(cell).min_by_key(|&offset| distance(offset, heuristic)).unwrap_or_default()
    }

    pub(super) fn estimate(&self, cell: usize, heuristic: Heuristic) -> Cost {
        self.offsets(cell).map(|offset| distance(offset, heuristic)).min().unwrap_or_default()
    }
}

fn distance((down, across): (u64, u64), heuristic: Heuristic) -> Cost {
    match heuristic {
        Heuristic::Octile => Cost::ROOT_TWO * down.min(across) + Cost::whole(down.abs_diff(across)),
        Heuristic::Euclidean => Cost::hypotenuse(Cost::whole(across), Cost::whole(down)),
        _ => Cost::whole(down + across),
    }
}
