//! Counting solutions, with searches that are built for speed and show no steps.
//!
//! On 9×9 it is bit vectors with singles and locked candidates, and on other boards exact cover with restarts.

mod bands;
mod cover;
mod nine;
mod places;

#[cfg(test)]
mod tests;

use super::EVENTS_PER_UNIT;
use crate::csp::model::{Family, Problem, Subject, Sudoku};
use crate::csp::solver::{Inference, Options, Solver, Status, Until, ValueOrder};
use crate::timeline::Machine;

/// The nodes that the 9×9 search may visit before its first solution, and for each one that it finds. The hardest
/// proper puzzles stay below this; a search that does not is lost on a sparse board, and starts again as an exact
/// cover, which learns where the trouble is.
const PATIENCE: u64 = 8192;
const PATIENCE_PER_SOLUTION: u64 = 32;

/// What a little more searching led to.
enum Step {
    Searching,
    Solution,
    Exhausted,
}

enum Search {
    Nine { search: nine::Search, patience: u64, sudoku: Sudoku },
    Cover { search: Box<cover::Search>, cost: u32 },
    Engine(Box<Solver>),
}

/// Counts solutions a slice at a time, so that the caller can stay responsive, and give up.
pub struct Counter {
    search: Search,
    found: u64,
    limit: u64,
}

impl Counter {
    /// Stops at `limit` solutions.
    pub fn new(problem: &Problem, limit: u64) -> Self {
        let search = match &problem.subject {
            Subject::Sudoku(sudoku) if sudoku.size() == 9 => {
                Search::Nine { search: nine::Search::new(&sudoku.cells), patience: PATIENCE, sudoku: sudoku.clone() }
            }
            Subject::Sudoku(sudoku) => Search::cover(sudoku),
            Subject::Model(model) => {
                // On queens and colorings, MAC prunes too little more than forward checking to pay for itself.
                let inference = if model.family == Family::Text { Inference::Mac } else { Inference::ForwardChecking };
                let options = Options { inference, value: ValueOrder::Ascending, ..Options::default() };
                Search::Engine(Box::new(Solver::new(model.csp.clone(), &options)))
            }
        };
        Self { search, found: 0, limit }
    }

    /// Works for `budget` units, each roughly a microsecond. Gives the count once it is known, and from then on.
    pub fn work(&mut self, mut budget: u32) -> Option<u64> {
        self.spend(&mut budget)
    }

    /// Like [`Self::work`], and leaves in `budget` what it did not need.
    pub(super) fn spend(&mut self, budget: &mut u32) -> Option<u64> {
        while self.found < self.limit {
            if *budget == 0 {
                return None;
            }
            let (step, cost) = match &mut self.search {
                Search::Nine { patience: 0, sudoku, .. } => {
                    (self.search, self.found) = (Search::cover(sudoku), 0);
                    continue;
                }
                Search::Nine { search, patience, .. } => {
                    let step = search.step();
                    *patience = *patience - 1 + if matches!(step, Step::Solution) { PATIENCE_PER_SOLUTION } else { 0 };
                    (step, 1)
                }
                Search::Cover { search, cost } => (search.step(), *cost),
                Search::Engine(solver) => (engine_step(solver), 1),
            };
            *budget = budget.saturating_sub(cost);
            match step {
                Step::Searching => {}
                Step::Solution => self.found += 1,
                Step::Exhausted => self.limit = self.found,
            }
        }
        Some(self.found)
    }
}

impl Search {
    fn cover(sudoku: &Sudoku) -> Self {
        Self::Cover { search: Box::new(cover::Search::new(sudoku)), cost: 1 + sudoku.cells.len() as u32 / 32 }
    }
}

fn engine_step(solver: &mut Solver) -> Step {
    solver.advance(Until::position(solver.position() + EVENTS_PER_UNIT));
    match solver.status() {
        Status::Running => Step::Searching,
        Status::Solved => {
            solver.resume();
            Step::Solution
        }
        _ => Step::Exhausted,
    }
}

impl Problem {
    /// How many solutions there are, or `limit` if there are at least that many.
    ///
    /// A 9×9 Sudoku takes microseconds. A half-empty 25×25 board or a hard graph can take longer than anyone waits.
    ///
    /// ```
    /// let problems = arcstep::Problem::parse("queens 8")?;
    /// assert_eq!(problems[0].count_solutions(1000), 92);
    /// assert_eq!(problems[0].count_solutions(2), 2);
    /// # Ok::<(), arcstep::ParseError>(())
    /// ```
    pub fn count_solutions(&self, limit: u64) -> u64 {
        let mut counter = Counter::new(self, limit);
        loop {
            if let Some(count) = counter.work(u32::MAX) {
                return count;
            }
        }
    }
}
