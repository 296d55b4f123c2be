//! The search for boards of any size, as an exact cover.
//!
//! A *candidate* is a value in a cell. A *need* is a cell, or a value in a row, column or box: exactly one of its
//! candidates must hold. The search branches on the need with the fewest candidates for the dead ends that it has
//! caused (dom/wdeg), so it finds a contradiction that hides in one corner of a sparse board.

use super::Step;
use crate::csp::model::Sudoku;

/// The dead ends before the first restart.
const FIRST_PATIENCE: u32 = 64;

pub struct Search {
    size: usize,
    /// For each candidate, its four needs and its bit in each.
    needs_of: Vec<[(u16, u8); 4]>,
    /// The candidate for each need and bit.
    candidates: Vec<u16>,
    /// For each need, the candidates left.
    left: Vec<u32>,
    weights: Vec<u32>,
    /// For each need, the candidate that met it last, which is tried first.
    favorites: Vec<u32>,
    /// The removed candidates, in order.
    trail: Vec<u16>,
    /// Each guess, and the length of the trail before it.
    guesses: Vec<(u16, usize)>,
    /// Needs with one candidate left, whose rivals may still be there.
    forced: Vec<u16>,
    failed: bool,
    /// Dead ends so far, and how many bring the next restart. After a solution, a restart would count it again.
    dead_ends: u32,
    restart_at: Option<u32>,
}

impl Search {
    pub fn new(sudoku: &Sudoku) -> Self {
        let (shape, size, area) = (sudoku.shape, sudoku.size(), sudoku.cells.len());
        let mut search = Self {
            size,
            needs_of: Vec::with_capacity(area * size),
            candidates: vec![0; 4 * area * size],
            left: vec![(1 << size) - 1; 4 * area],
            weights: vec![1; 4 * area],
            favorites: vec![0; 4 * area],
            trail: Vec::new(),
            guesses: Vec::new(),
            forced: Vec::new(),
            failed: false,
            dead_ends: 0,
            restart_at: Some(FIRST_PATIENCE),
        };
        for cell in 0..area {
            let (row, column, block) = (cell / size, cell % size, shape.box_of(cell));
            let in_block = row % shape.rows() * shape.cols() + column % shape.cols();
            for value in 0..size {
                let in_unit = |kind, unit| kind * area + unit * size + value;
                let needs = [
                    (cell, value),
                    (in_unit(1, row), column),
                    (in_unit(2, column), row),
                    (in_unit(3, block), in_block),
                ];
                for (need, bit) in needs {
                    search.candidates[need * size + bit] = (cell * size + value) as u16;
                }
                search.needs_of.push(needs.map(|(need, bit)| (need as u16, bit as u8)));
            }
        }
        for (cell, &value) in sudoku.cells.iter().enumerate().filter(|&(_, &value)| value != 0) {
            search.keep_only(cell, 1 << (value - 1));
        }
        search
    }

    /// Visits one node of the search tree.
    pub fn step(&mut self) -> Step {
        self.propagate();
        if self.failed {
            return self.backtrack();
        }
        let Some(need) = self.tightest_need() else {
            (self.failed, self.restart_at) = (true, None);
            return Step::Solution;
        };
        let favorite = self.left[need] & self.favorites[need];
        let bit = if favorite == 0 { self.left[need] } else { favorite }.trailing_zeros();
        self.guesses.push((self.candidate(need, bit), self.trail.len()));
        self.keep_only(need, 1 << bit);
        Step::Searching
    }

    fn candidate(&self, need: usize, bit: u32) -> u16 {
        self.candidates[need * self.size + bit as usize]
    }

    fn tightest_need(&self) -> Option<usize> {
        let (mut best, mut best_count, mut best_weight) = (None, 1, 0);
        for (need, (&left, &weight)) in self.left.iter().zip(&self.weights).enumerate() {
            let (count, weight) = (u64::from(left.count_ones()), u64::from(weight));
            if count > 1 && count * best_weight < best_count * weight {
                (best, best_count, best_weight) = (Some(need), count, weight);
            }
        }
        best
    }

    fn propagate(&mut self) {
        while let Some(need) = self.forced.pop().filter(|_| !self.failed) {
            let met_by = self.candidate(need.into(), self.left[usize::from(need)].trailing_zeros());
            for (need, bit) in self.needs_of[usize::from(met_by)] {
                self.favorites[usize::from(need)] = 1 << bit;
                self.keep_only(need.into(), 1 << bit);
            }
        }
        self.forced.clear();
    }

    #[inline]
    fn keep_only(&mut self, need: usize, kept: u32) {
        let mut rivals = self.left[need] & !kept;
        while rivals != 0 {
            self.remove(self.candidate(need, rivals.trailing_zeros()));
            rivals &= rivals - 1;
        }
    }

    fn remove(&mut self, candidate: u16) {
        self.trail.push(candidate);
        for &(need, bit) in &self.needs_of[usize::from(candidate)] {
            let left = &mut self.left[usize::from(need)];
            *left &= !(1 << bit);
            if *left == 0 {
                let weight = &mut self.weights[usize::from(need)];
                (*weight, self.failed) = (weight.saturating_add(1), true);
            } else if *left & (*left - 1) == 0 {
                self.forced.push(need);
            }
        }
    }

    /// Rules out the last guess, or takes back all guesses to start again with what the weights have learned.
    fn backtrack(&mut self) -> Step {
        let Some((guess, length)) = self.guesses.pop() else { return Step::Exhausted };
        self.failed = false;
        self.dead_ends = self.dead_ends.saturating_add(1);
        if self.restart_at.is_some_and(|at| self.dead_ends > at) && !self.guesses.is_empty() {
            self.restart_at = self.dead_ends.checked_add(self.dead_ends / 2);
            self.undo(self.guesses[0].1);
            self.guesses.clear();
        } else {
            self.undo(length);
            self.remove(guess);
        }
        Step::Searching
    }

    fn undo(&mut self, length: usize) {
        for &candidate in &self.trail[length..] {
            for &(need, bit) in &self.needs_of[usize::from(candidate)] {
                self.left[usize::from(need)] |= 1 << bit;
            }
        }
        self.trail.truncate(length);
    }
}
