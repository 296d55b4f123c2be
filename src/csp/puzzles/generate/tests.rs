use super::{Generator, Grade};
use crate::csp::model::{BoxShape, Problem, Sudoku};
use crate::csp::run::Run;
use crate::csp::solver::{Options, Stats, Status};

fn generator(shape: &str, grade: Grade, seed: u64) -> Generator {
    Generator::new(shape.parse().unwrap(), grade, seed).unwrap()
}

/// The counters of the run that the docs name, which must find exactly one solution.
fn graded(problem: &Problem) -> Stats {
    let mut options = Options::default();
    for (name, value) in [("inference", "fc"), ("variable", "mrv"), ("value", "ascending")] {
        options.set(name, value).unwrap();
    }
    let mut run = Run::new(problem, &options);
    assert_eq!(run.finish(), Status::Solved);
    let stats = run.stats();
    run.next_solution();
    assert_eq!(run.finish(), Status::NoMoreSolutions);
    stats
}

#[test]
fn puzzles_have_one_solution_and_their_grade() {
    for (shape, seeds) in [("2x3", 2), ("4x2", 2), ("3x3", 5), ("3x4", 1), ("4x4", 1)] {
        for seed in 0..seeds {
            let stats = |grade| graded(&generator(shape, grade, seed).finish());
            assert_eq!(stats(Grade::Easy).guesses, 0);
            assert!((1..=5).contains(&stats(Grade::Medium).guesses));
            let (hard, size) = (stats(Grade::Hard), shape.parse::<BoxShape>().unwrap().size() as u64);
            assert!(hard.guesses > 5 && hard.backtracks >= size * size * if size == 6 { 1 } else { 3 });
            assert!(hard.assignments <= 50 * size * size);
        }
    }
}

#[test]
fn a_seed_makes_one_puzzle_however_the_work_is_sliced() {
    let source = |seed| generator("3x3", Grade::Hard, seed).finish().source();
    let mut sliced = generator("3x3", Grade::Hard, 7);
    let slices = std::iter::repeat_with(|| sliced.work(3)).take_while(Option::is_none).count();
    assert!(slices > 100);
    assert_eq!(sliced.work(0).unwrap().source(), source(7));
    assert_ne!(source(7), source(8));
    assert_eq!(source(7), ".8.....5...25...84.1..8..6...3..5.4.....185.......7....98...3..76...98....58.1..6");
}

#[test]
fn what_cannot_be_made_is_refused_with_the_reason() {
    let refusal = |shape: &str, grade| Generator::new(shape.parse().unwrap(), grade, 0).err().unwrap().to_string();
    assert!(refusal("5x5", Grade::Easy).contains("up to 16×16"));
    assert!(refusal("2x2", Grade::Medium).contains("no medium 4×4 puzzle"));
    assert_eq!(graded(&generator("2x2", Grade::Easy, 0).finish()).guesses, 0);
}

/// Every full 4×4 board is one of these two, up to symmetries that do not change whether a guess is needed.
#[test]
fn no_4x4_puzzle_needs_a_guess() {
    for full in ["1234341221434321", "1234341223414123"] {
        let board = |kept: u32| {
            let cells = full.bytes().enumerate().map(|(cell, digit)| (digit - b'0') * (kept >> cell & 1) as u8);
            Problem::from_sudoku(Sudoku { cells: cells.collect(), ..Sudoku::empty(BoxShape::new(2, 2).unwrap()) })
        };
        let unique: Vec<bool> = (0..1 << 16).map(|kept| board(kept).count_solutions(2) == 1).collect();
        let is_unique = |kept: u32| unique[kept as usize];
        // More givens never bring a guess, so the puzzles with none to spare are enough.
        let is_minimal = |kept: u32| (0..16).all(|cell| kept >> cell & 1 == 0 || !is_unique(kept ^ 1 << cell));
        let minimal = (0..1 << 16).filter(|&kept| is_unique(kept) && is_minimal(kept));
        assert_eq!(minimal.map(|kept| graded(&board(kept)).guesses).max(), Some(0));
    }
}
