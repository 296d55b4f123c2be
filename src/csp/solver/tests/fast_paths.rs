//! The same runs with the fast path on and off.

use proptest::prelude::*;
use proptest::sample::select;

use super::EVIL;
use super::cases::{Case, SYSTEMATIC, any_options, cases, large_cases, seeded};
use super::textbook::Textbook;
use crate::csp::model::{Problem, Random};
use crate::csp::solver::{Options, Solver, Until};
use crate::timeline::Machine;

fn snapshot(solver: &Solver) -> String {
    let branches: Vec<_> = (0..solver.frames().len()).map(|depth| solver.branches(depth)).collect();
    let arcs: (Vec<_>, Vec<_>, _) = (solver.queue().collect(), solver.requeued().collect(), solver.arc());
    let history = (solver.trail(), solver.restored(), solver.check(), solver.frames(), branches);
    format!("{:?}", (solver.position(), solver.last(), solver.stats(), solver.domains(), arcs, history))
}

/// Pauses at random places, near and far, and at each holds all that can be seen against the plain solver.
fn assert_pauses_agree(problem: &Problem, options: &Options) {
    let (mut leaping, mut random) = (Solver::new(problem.csp(), options), Random::new(options.seed, 2));
    let (mut plain, mut anchor) = (leaping.clone().without_fast_path(), leaping.clone());
    for _ in 0..40 {
        let reach = 1 << random.below(16);
        let until = Until::position(leaping.position() + 1 + random.below(reach) as u64);
        leaping.advance(until);
        plain.advance(until);
        assert_eq!(snapshot(&leaping), snapshot(&plain));
        if random.chance(0.2) {
            anchor = leaping.clone();
        }
        // It goes on as if from a checkpoint.
        leaping = anchor.apply(&leaping.difference(&anchor).0);
        assert_eq!(snapshot(&leaping), snapshot(&plain));
    }
}

fn assert_counts_as_the_textbook(case: &Case, options: Options) {
    let (textbook, fast) = (Textbook::solve(case, options, 1), Solver::new(case.problem.csp(), &options));
    for mut solver in [fast.clone().without_fast_path(), fast] {
        solver.advance(Until::position(u64::MAX));
        assert_eq!((solver.stats(), solver.position()), (textbook.stats, textbook.events.len() as u64));
    }
    assert_pauses_agree(&case.problem, &options);
}

/// The options that the fast path serves.
fn served() -> impl Strategy<Value = Options> {
    let orders = (select(&["none", "fc", "mac"][..]), select(&["first", "mrv"][..]), any::<(bool, u32)>());
    orders.prop_map(|(inference, variable, (shuffle, seed))| {
        let words = format!("inference={inference} variable={variable} value=ascending shuffle={shuffle} seed={seed}");
        Options::from_words(&words).unwrap()
    })
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn large_problems_are_counted_as_the_textbook_counts_them(case in large_cases(), options in served()) {
        assert_counts_as_the_textbook(&case, Options { limit: Some(90), ..options });
    }

    #[test]
    fn failing_branches_are_passed_over_exactly(seed in any::<u64>(), options in served()) {
        let random = &mut Random::new(seed, 0);
        let (count, width) = (6 + random.below(12), 2 + random.below(4));
        let case = Case::model(random, count, width, true);
        assert_counts_as_the_textbook(&case, Options { limit: Some(random.below(600) as u64), ..options });
        let sudoku = &Problem::parse(EVIL).unwrap()[0];
        prop_assert!(Solver::new(sudoku.csp(), &options).fast.serves());
        assert_pauses_agree(sudoku, &options);
    }

    #[test]
    fn it_steps_aside_for_all_else(case in cases(), options in any_options(SYSTEMATIC)) {
        assert_counts_as_the_textbook(&case, options);
        assert_pauses_agree(&Problem::parse(EVIL).unwrap()[0], &Options { limit: Some(100), ..options });
    }
}
