//! Making Sudokus: fill a board at random, then take givens away while one solution and the grade remain.
//!
//! Every choice comes from the seed and from runs whose steps are fixed, so a seed makes the same puzzle everywhere,
//! however the work is sliced.

mod grade;

#[cfg(test)]
mod tests;

pub use grade::Grade;

use super::{Counter, EVENTS_PER_UNIT};
use crate::csp::model::{BoxShape, Problem, Random, Shared, Sudoku};
use crate::csp::solver::{Options, Solver, Status, Until, ValueOrder};
use crate::declare::OptionError;
use crate::timeline::Machine;
use grade::Fit;

/// The side of the largest board that can be made.
const MAX_SIZE: usize = 16;

/// Makes one puzzle a slice at a time, so that the caller can stay responsive.
pub struct Generator {
    grade: Grade,
    random: Random,
    board: Sudoku,
    /// How the board fitted the grade before the given on trial was taken away.
    fit: Fit,
    /// The cells whose givens have yet to be tried, the next one last.
    untried: Vec<usize>,
    /// The cell whose given is on trial, and its value.
    taken: (usize, u8),
    stage: Stage,
}

enum Stage {
    Starting,
    Filling(Solver),
    Counting(Counter),
    Grading(Solver),
    Done,
}

impl Generator {
    /// # Errors
    /// If the board is too large, or has no puzzle of this grade.
    pub fn new(shape: BoxShape, grade: Grade, seed: u64) -> Result<Self, OptionError> {
        let size = shape.size();
        if size > MAX_SIZE {
            return Err(OptionError(format!(
                "{shape} boxes make a {size}×{size} board; new puzzles go up to {MAX_SIZE}×{MAX_SIZE}"
            )));
        }
        if size == 4 && grade != Grade::Easy {
            return Err(OptionError(format!(
                "there is no {} 4×4 puzzle: forward checking with MRV solves them all without a guess; \
                 choose easy, or a larger board",
                grade.name()
            )));
        }
        let (random, board) = (Random::new(seed, 0), Sudoku::empty(shape));
        Ok(Self { grade, random, board, fit: Fit::TooEasy, untried: Vec::new(), taken: (0, 0), stage: Stage::Starting })
    }

    /// Works for `budget` units, each roughly a microsecond. Gives the puzzle once it is made, and from then on.
    pub fn work(&mut self, mut budget: u32) -> Option<Problem> {
        while budget > 0 && !matches!(self.stage, Stage::Done) {
            if let Some(stage) = self.advance(&mut budget) {
                self.stage = stage;
                // Setting up a search takes time too.
                budget = budget.saturating_sub(self.board.size().pow(3) as u32 / 16);
            }
        }
        matches!(self.stage, Stage::Done).then(|| Problem::from_sudoku(self.board.clone()))
    }

    /// Works until the puzzle is made.
    pub fn finish(mut self) -> Problem {
        loop {
            if let Some(problem) = self.work(u32::MAX) {
                return problem;
            }
        }
    }

    /// The next stage, unless the budget ends first.
    fn advance(&mut self, budget: &mut u32) -> Option<Stage> {
        Some(match &mut self.stage {
            Stage::Starting => self.fill(),
            Stage::Filling(solver) => {
                if !solves(solver, budget)? {
                    return Some(Stage::Starting);
                }
                for (cell, domain) in self.board.cells.iter_mut().zip(solver.domains()) {
                    *cell = domain.first().map_or(0, |slot| slot as u8 + 1);
                }
                self.untried = (0..self.board.cells.len()).collect();
                self.random.shuffle(&mut self.untried);
                self.take_next(Fit::TooEasy)
            }
            Stage::Counting(counter) => match counter.spend(budget)? {
                1 => Stage::Grading(self.solver(&Grade::options(self.board.shape))),
                _ => self.put_back(),
            },
            Stage::Grading(solver) => {
                let solved = solves(solver, budget)?;
                match self.grade.fit(solver.stats(), self.board.shape) {
                    fit if !solved || fit == Fit::TooHard => self.put_back(),
                    // Past this point a large board soon becomes too hard to watch.
                    Fit::Right if self.grade == Grade::Hard => Stage::Done,
                    fit => self.take_next(fit),
                }
            }
            Stage::Done => Stage::Done,
        })
    }

    /// A fill that goes astray is given up early: a new one is quicker than its backtracking.
    fn fill(&mut self) -> Stage {
        self.board.cells.fill(0);
        let (seed, limit) = (self.random.below(1 << 31) as u64, Some(2 * self.board.cells.len() as u64));
        let options = Options { value: ValueOrder::Random, seed, limit, ..Grade::options(self.board.shape) };
        Stage::Filling(self.solver(&options))
    }

    fn solver(&self, options: &Options) -> Solver {
        Solver::new(Shared::new(self.board.csp()), options)
    }

    fn put_back(&mut self) -> Stage {
        self.board.cells[self.taken.0] = self.taken.1;
        self.take_next(self.fit)
    }

    /// Goes on from a board that has one solution and this fit.
    fn take_next(&mut self, fit: Fit) -> Stage {
        self.fit = fit;
        match self.untried.pop() {
            Some(cell) => {
                self.taken = (cell, std::mem::take(&mut self.board.cells[cell]));
                Stage::Counting(Counter::new(&Problem::from_sudoku(self.board.clone()), 2))
            }
            None if fit == Fit::Right => Stage::Done,
            None => Stage::Starting,
        }
    }
}

/// Whether the run ends in a solution, unless the budget ends first.
fn solves(solver: &mut Solver, budget: &mut u32) -> Option<bool> {
    let start = solver.position();
    solver.advance(Until::position(start + u64::from(*budget) * EVENTS_PER_UNIT));
    *budget -= (solver.position() - start).div_ceil(EVENTS_PER_UNIT) as u32;
    (solver.status() != Status::Running).then(|| solver.status() == Status::Solved)
}
