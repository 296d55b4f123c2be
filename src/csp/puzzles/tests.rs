//! Boards for tests, made without the code that they test.

use crate::csp::model::{BoxShape, Random, Sudoku};

/// A full board of a regular pattern, shuffled, with about this share of its cells kept.
pub fn thinned(shape: BoxShape, percent: usize, seed: u64) -> Sudoku {
    let (size, mut random) = (shape.size(), Random::new(seed, 0));
    let mut shuffled = |group: usize| {
        let mut order: Vec<usize> = (0..size).collect();
        order.chunks_mut(group).for_each(|chunk| random.shuffle(chunk));
        order
    };
    let (rows, columns, values) = (shuffled(shape.rows()), shuffled(shape.cols()), shuffled(size));
    let cell = |cell: usize| {
        let (row, column) = (rows[cell / size], columns[cell % size]);
        let value = values[(row % shape.rows() * shape.cols() + row / shape.rows() + column) % size];
        if random.below(100) < percent { value as u8 + 1 } else { 0 }
    };
    Sudoku { cells: (0..size * size).map(cell).collect(), ..Sudoku::empty(shape) }
}

/// Up to this many givens at random. None clash, but there may be no solution.
pub fn scattered(shape: BoxShape, givens: usize, seed: u64) -> Sudoku {
    let (mut sudoku, mut random) = (Sudoku::empty(shape), Random::new(seed, 0));
    for _ in 0..givens {
        let (cell, value) = (random.below(sudoku.cells.len()), 1 + random.below(shape.size()) as u8);
        let clashes = |(other, &held): (usize, &u8)| held == value && shape.shared_unit(cell, other).is_some();
        if !sudoku.cells.iter().enumerate().any(clashes) {
            sudoku.cells[cell] = value;
        }
    }
    sudoku
}
