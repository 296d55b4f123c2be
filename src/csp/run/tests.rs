use proptest::prelude::*;

use super::checkpoints::Checkpoints;
use super::{Choice, Landmark, Run, Skip, StepSize};
use crate::csp::model::{BoxShape, Problem, Sudoku};
use crate::csp::solver::tests::cases::{ALL, SYSTEMATIC, cases, options, seeded};
use crate::csp::solver::{Kind, Options, Status};

const SIZES: [StepSize; 4] = [StepSize::Search, StepSize::Prune, StepSize::Arc, StepSize::Check];

/// A run with so little room for checkpoints that even a short one thins them.
fn cramped(problem: &Problem, options: &Options) -> Run {
    let mut run = Run::new(problem, options);
    run.checkpoints = Checkpoints::with(&run.solver, 3, run.solver.bytes() * 8);
    run
}

/// All that can be seen of a run at its position.
fn snapshot(run: &Run) -> String {
    let solver = run.solver();
    let (queue, frames): (Vec<_>, _) = (solver.queue().collect(), solver.frames());
    let history = (solver.trail(), solver.restored(), solver.checks());
    format!("{:?}", (run.event(), run.status(), run.stats(), solver.domains(), queue, frames, history))
}

/// The snapshot and the kind of event at every position, from stepping a fresh run one event at a time.
fn film(mut run: Run) -> Vec<(String, Kind)> {
    let mut film = vec![(snapshot(&run), Kind::Start)];
    while run.next().is_some() {
        film.push((snapshot(&run), run.solver().last()));
    }
    film
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn any_mix_of_step_back_and_seek_gives_the_state_of_a_fresh_run(
        case in cases(),
        options in options(ALL),
        moves in prop::collection::vec((0..4, 0..4_usize, 0.0..1.1), 30),
    ) {
        let (mut run, mut fresh) = (cramped(&case.problem, &options), Run::new(&case.problem, &options));
        run.want_solutions(2);
        fresh.want_solutions(2);
        let film = film(fresh);
        let end = film.len() - 1;
        for (action, size, fraction) in moves {
            let (here, size) = (run.current_position() as usize, SIZES[size]);
            let stops = |position: &usize| size.kinds().contains(film[*position].1);
            let target = (fraction * end as f64) as usize;
            let expected = match action {
                0 => { run.step(size); (here + 1..=end).find(stops).unwrap_or(end) }
                1 => { run.back(size); (0..here).rfind(stops).unwrap_or(0) }
                2 => { run.explore(target as u64); here }
                _ => { run.seek(target as u64); target.min(end) }
            };
            prop_assert_eq!(run.current_position() as usize, expected);
            prop_assert_eq!(&snapshot(&run), &film[expected].0);
        }
    }

    #[test]
    fn choices_survive_going_back_and_leave_the_solutions_alone(
        case in cases(),
        options in options(SYSTEMATIC),
        moves in prop::collection::vec((0..40_u64, 0..64_usize, 0..5_usize), 12),
    ) {
        let options = Options { limit: None, ..options };
        let mut run = cramped(&case.problem, &options);
        for (distance, pick, slot) in moves {
            run.advance(distance);
            let waiting = run.solver().queue().nth(pick % 4).map(|arc| run.solver().csp().arcs()[arc]);
            let choice = match waiting {
                Some(arc) => Choice::Arc { tail: arc.tail(), head: arc.head() },
                None => Choice::Assign { variable: pick % case.domains.len(), slot: slot % case.problem.slots(0) },
            };
            let before = snapshot(&run);
            match (run.choose(choice), choice) {
                (Err(_), _) => prop_assert_eq!(snapshot(&run), before),
                (Ok(()), Choice::Arc { tail, head }) => {
                    prop_assert_eq!(run.solver().arc().map(|arc| (arc.tail(), arc.head())), Some((tail, head)));
                }
                (Ok(()), Choice::Assign { variable, slot }) => {
                    prop_assert_eq!(run.solver().variable(), Some(variable));
                    prop_assert_eq!(usize::from(run.solver().values(run.solver().frames().len() - 1).1[0]), slot);
                }
            }
        }
        let mut fresh = Run::new(&case.problem, &options);
        fresh.set_choices(run.choices().to_vec());
        for (position, (expected, _)) in film(fresh).iter().enumerate().rev().step_by(7) {
            run.seek(position as u64);
            prop_assert_eq!(&snapshot(&run), expected);
        }
        let solutions = |mut run: Run| {
            run.want_solutions(500);
            (run.finish(), run.solver().solutions())
        };
        prop_assert_eq!(solutions(run), solutions(Run::new(&case.problem, &options)));
    }

    #[test]
    fn skipping_in_small_budgets_meets_every_backtrack_and_guess(case in cases(), options in options(SYSTEMATIC)) {
        let mut run = cramped(&case.problem, &options);
        for landmark in [Landmark::Backtrack, Landmark::Guess] {
            let mut count = |skip: fn(&mut Run, Landmark, u64) -> Skip| {
                let results = std::iter::repeat_with(|| skip(&mut run, landmark, 50));
                let found = results.take_while(|&skip| skip != Skip::Missing).filter(|&skip| skip == Skip::Found).count();
                (found as u64, run.stats())
            };
            let (forwards, stats) = count(Run::skip_forward);
            prop_assert_eq!(forwards, if landmark == Landmark::Guess { stats.guesses } else { stats.backtracks });
            prop_assert_eq!(count(Run::skip_back).0, forwards);
        }
    }
}

#[test]
fn checkpoints_stay_within_their_budget() {
    let problem = Problem::from_sudoku(Sudoku::empty(BoxShape::new(5, 5).unwrap()));
    let mut run = Run::new(&problem, &Options::from_words("inference=none variable=first value=ascending").unwrap());
    run.checkpoints = Checkpoints::with(&run.solver, 16, 1 << 20);
    for _ in 0..20 {
        assert_eq!(run.advance(100_000), Status::Running);
        assert!((1 << 18..=1 << 20).contains(&run.checkpoints.bytes()));
    }
}

#[test]
fn the_profile_so_far_has_every_step_of_a_long_runs_start() {
    let options = Options::from_words("algorithm=min-conflicts").unwrap();
    let mut run = Run::new(&Problem::parse("queens 3").unwrap()[0], &options);
    let conflicts: Vec<_> = (0..=100).map(|position| (run.seek(position), run.solver().conflict_count()).1).collect();
    run.explore(u64::MAX);
    assert!(run.profile().stride > 1);
    assert_eq!(run.profile_so_far().levels, conflicts);
}
