use proptest::prelude::*;

use super::{Counter, Search};
use crate::csp::model::{BoxShape, Problem, Sudoku};
use crate::csp::puzzles::tests::{scattered, thinned};
use crate::csp::run::Run;
use crate::csp::solver::tests::cases::seeded;
use crate::csp::solver::{Options, Status};

fn problem(text: &str) -> Problem {
    Problem::parse(text).unwrap().remove(0)
}

fn by_the_engine(problem: &Problem, limit: u64) -> u64 {
    let (mut run, mut count) = (Run::new(problem, &Options::default()), 0);
    while count < limit && run.finish() == Status::Solved {
        count += 1;
        run.next_solution();
    }
    count
}

fn as_exact_cover(sudoku: &Sudoku, limit: u64) -> Option<u64> {
    Counter { search: Search::cover(sudoku), found: 0, limit }.work(u32::MAX)
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn every_search_counts_what_the_engine_counts(
        (rows, cols) in prop::sample::select(&[(2, 2), (2, 3), (3, 2), (2, 4), (3, 3), (3, 3), (3, 3), (3, 4)][..]),
        percent in 36..60_usize,
        typo in prop::option::weighted(0.3, any::<(usize, u8)>()),
        seed: u64,
    ) {
        let mut sudoku = thinned(BoxShape::new(rows, cols).unwrap(), percent + rows * cols / 12 * 10, seed);
        if let Some((cell, value)) = typo {
            sudoku.cells[cell % (rows * cols).pow(2)] = 1 + value % (rows * cols) as u8;
        }
        let problem = Problem::from_sudoku(sudoku.clone());
        let expected = by_the_engine(&problem, 200);
        prop_assert_eq!(problem.count_solutions(200), expected);
        prop_assert_eq!(as_exact_cover(&sudoku, 200), Some(expected));
    }

    #[test]
    fn sparse_boards_take_little_work_and_both_searches_agree(givens in 10..26_usize, seed: u64) {
        let sudoku = scattered(BoxShape::new(3, 3).unwrap(), givens, seed);
        let count = Counter::new(&Problem::from_sudoku(sudoku.clone()), 100).work(30_000);
        prop_assert_eq!(count, as_exact_cover(&sudoku, 100));
    }
}

#[test]
fn the_empty_4x4_board_has_288_solutions() {
    assert_eq!(Problem::from_sudoku(Sudoku::empty(BoxShape::new(2, 2).unwrap())).count_solutions(u64::MAX), 288);
}

#[test]
fn empty_boards_of_every_shape_have_several_solutions() {
    for (rows, cols) in (2..=5).flat_map(|rows| (rows..=25 / rows).map(move |cols| (rows, cols))) {
        let empty = Problem::from_sudoku(Sudoku::empty(BoxShape::new(rows, cols).unwrap()));
        assert_eq!(Counter::new(&empty, 2).work(1_000_000), Some(2), "{rows}x{cols}");
    }
}

/// In the last box, 1, 2 and 3 have two cells between them. No single or locked candidate shows that.
#[test]
fn a_contradiction_hidden_in_a_corner_is_found_with_little_work() {
    let board = "......1..\n......2..\n......3..\n.......1.\n.......2.\n.......3.\n.........\n.........\n........4";
    assert_eq!(Counter::new(&problem(board), 2).work(30_000), Some(0));
}

#[test]
fn a_search_that_is_lost_on_a_sparse_board_starts_again_as_an_exact_cover() {
    for (board, count) in [
        ("14.......9..........8......8.9.....1..7........1..............4.7..5.......6...3.", 0),
        ("..6..3...3.26.4.......7...8....1.5..........7............35...1.3.........1.6....", 2),
    ] {
        let mut counter = Counter::new(&problem(board), 2);
        assert_eq!(counter.work(10_000), Some(count));
        assert!(matches!(counter.search, Search::Cover { .. }));
    }
}

#[test]
fn queens_graphs_and_typed_models_are_counted() {
    let triangle = "p edge 3 3\ne 1 2\ne 2 3\ne 1 3";
    for (text, count) in [
        ("queens 3", 0),
        ("queens 1", 1),
        ("queens 8", 92),
        (triangle, 6),
        (&format!("c colors=2\n{triangle}"), 0),
        ("var A, B, C in 1..5\nA < B\nB < C", 10),
    ] {
        assert_eq!(problem(text).count_solutions(1000), count, "{text}");
    }
}

#[test]
fn slices_pause_and_add_up_to_the_same_count() {
    let board = |rows, cols| Problem::from_sudoku(thinned(BoxShape::new(rows, cols).unwrap(), 33, 1));
    for problem in [board(3, 3), board(2, 4), problem("queens 7")] {
        let (mut counter, expected) = (Counter::new(&problem, 500), problem.count_solutions(500));
        let slices = std::iter::repeat_with(|| counter.work(1)).take_while(Option::is_none).count();
        assert!(slices as u64 + 1 >= expected && expected > 1);
        assert_eq!(counter.work(0), Some(expected));
    }
}

#[test]
fn a_limit_of_zero_counts_nothing() {
    assert_eq!(problem("queens 8").count_solutions(0), 0);
}
