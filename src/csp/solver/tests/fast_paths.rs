//! What is counted in bulk, against the same run taken one event at a time.

use proptest::prelude::*;

use super::cases::{Case, SYSTEMATIC, large_cases, options, seeded};
use super::textbook::Textbook;
use crate::csp::model::{Problem, Random};
use crate::csp::solver::{Kind, Kinds, Options, Solver, Until};

const EVIL: &str = "4.....8.5.3..........7......2.....6.....8.4......1.......6.3.7.5..2.....1.4......";

fn snapshot(solver: &Solver) -> String {
    let branches: Vec<_> =
        (0..solver.frames().len()).map(|depth| (solver.values(depth), solver.branches(depth))).collect();
    let arcs: (Vec<_>, Vec<_>, _) = (solver.queue().collect(), solver.requeued().collect(), solver.arc());
    let history = (solver.trail(), solver.restored(), solver.checks(), solver.frames(), branches);
    format!("{:?}", (solver.position(), solver.last(), solver.stats(), solver.domains(), arcs, history))
}

/// Pauses at random places, near and far, and at each holds all that can be seen against a solver that steps.
fn assert_pauses_agree(problem: &Problem, options: &Options) {
    let mut stepping = Solver::new(problem.csp(), options);
    let (mut leaping, mut random) = (stepping.clone(), Random::new(options.seed, 2));
    let mut anchor = stepping.clone();
    for _ in 0..40 {
        let reach = 1 << random.below(13);
        let position = leaping.position() + 1 + random.below(reach) as u64;
        leaping.advance(Until::position(position));
        while stepping.position() < position && stepping.last() != Kind::Finish {
            stepping.advance(Until::next(Kinds::through(Kind::Check)));
        }
        assert_eq!(snapshot(&leaping), snapshot(&stepping));
        if random.chance(0.2) {
            anchor = leaping.clone();
        }
        // It goes on as if from a checkpoint.
        leaping = leaping.fold(&anchor).unfold(&anchor);
        assert_eq!(snapshot(&leaping), snapshot(&stepping));
    }
}

proptest! {
    #![proptest_config(seeded(80))]

    #[test]
    fn large_problems_are_counted_as_the_textbook_counts_them(case in large_cases(), options in options(SYSTEMATIC)) {
        let options = Options { limit: Some(90), ..options };
        let (textbook, mut solver) = (Textbook::solve(&case, options, 1), Solver::new(case.problem.csp(), &options));
        solver.advance(Until::position(u64::MAX));
        prop_assert_eq!((solver.stats(), solver.position()), (textbook.stats, textbook.events.len() as u64));
        assert_pauses_agree(&case.problem, &options);
    }

    #[test]
    fn plain_backtracking_passes_over_subtrees_exactly(seed in any::<u64>()) {
        let random = &mut Random::new(seed, 0);
        let (count, width) = (6 + random.below(12), 2 + random.below(4));
        let case = Case::model(random, count, width, true);
        let mut options = Options::from_words("inference=none variable=first value=ascending").unwrap();
        (options.seed, options.shuffle, options.limit) = (seed, random.chance(0.5), Some(random.below(600) as u64));
        let (textbook, mut solver) = (Textbook::solve(&case, options, 1), Solver::new(case.problem.csp(), &options));
        solver.advance(Until::position(u64::MAX));
        prop_assert_eq!((solver.stats(), solver.position()), (textbook.stats, textbook.events.len() as u64));
        assert_pauses_agree(&case.problem, &options);
        assert_pauses_agree(&Problem::parse(EVIL).unwrap()[0], &options);
    }

    #[test]
    fn a_pause_on_a_sudoku_shows_what_stepping_shows(options in options(SYSTEMATIC)) {
        assert_pauses_agree(&Problem::parse(EVIL).unwrap()[0], &Options { limit: None, ..options });
    }
}

/// Links store seeds, so these figures may never change.
#[test]
fn seeded_runs_stay_the_same() {
    let problem = &Problem::parse(EVIL).unwrap()[0];
    let fingerprint = |words: &str| {
        let mut solver = Solver::new(problem.csp(), &Options::from_words(words).unwrap());
        solver.advance(Until::position(u64::MAX));
        let slots = problem.csp().variables().filter_map(|variable| solver.assigned(variable));
        (solver.position(), slots.enumerate().map(|(place, slot)| place * slot).sum::<usize>())
    };
    let runs = [
        "shuffle value=random seed=7",
        "inference=none variable=first value=random shuffle seed=7 limit=5000",
        "algorithm=min-conflicts noise=0.1 seed=7 limit=500",
    ];
    assert_eq!(runs.map(fingerprint), [(265_093, 12_960), (333_584, 3_270), (565, 12_638)]);
}
