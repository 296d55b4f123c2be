use proptest::prelude::*;

use super::{Landmark, Run, StepSize};
use crate::csp::model::{BoxShape, Problem, Sudoku};
use crate::csp::solver::tests::cases::{ALL, SYSTEMATIC, any_cases, any_options, seeded};
use crate::csp::solver::{Choice, Kind, Options, Status};
use crate::timeline::{Machine, Skip, Timeline};

const SIZES: [StepSize; 4] = [StepSize::Search, StepSize::Prune, StepSize::Arc, StepSize::Check];

/// A run with so little room for checkpoints that even a short one thins them.
pub fn cramped(problem: &Problem, options: &Options) -> Run {
    let mut run = Run::new(problem, options);
    run.timeline = Timeline::with_checkpoints(run.solver().clone(), 3, run.solver().bytes() * 8);
    run
}

/// All that can be seen of a run at its position.
fn snapshot(run: &Run) -> String {
    let solver = run.solver();
    let (queue, frames): (Vec<_>, _) = (solver.queue().collect(), solver.frames());
    let history = (solver.trail(), solver.restored(), solver.check());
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
        case in any_cases(),
        options in any_options(ALL),
        moves in prop::collection::vec((0..4, 0..4_usize, 0.0..1.1), 30),
    ) {
        let (mut run, mut fresh) = (cramped(&case.problem, &options), Run::new(&case.problem, &options));
        run.timeline.want_solutions(2);
        fresh.timeline.want_solutions(2);
        let film = film(fresh);
        let end = film.len() - 1;
        for (action, size, fraction) in moves {
            let (here, size) = (run.current_position() as usize, SIZES[size]);
            let stops = |position: &usize| size.kinds().contains(film[*position].1);
            let target = (fraction * end as f64) as usize;
            let expected = match action {
                0 => { run.step(size); (here + 1..=end).find(stops).unwrap_or(end) }
                1 => { run.back(size); (0..here).rfind(stops).unwrap_or(0) }
                2 => { run.timeline.explore(target as u64); here }
                _ => { run.seek(target as u64); target.min(end) }
            };
            prop_assert_eq!(run.current_position() as usize, expected);
            prop_assert_eq!(&snapshot(&run), &film[expected].0);
        }
    }

    #[test]
    fn choices_survive_going_back_and_leave_the_solutions_alone(
        case in any_cases(),
        options in any_options(SYSTEMATIC),
        moves in prop::collection::vec((0..40_u64, 0..64_usize, 0..5_usize), 12),
    ) {
        let options = Options { limit: None, ..options };
        let mut run = cramped(&case.problem, &options);
        for (distance, pick, slot) in moves {
            run.advance(distance);
            let waiting = run.solver().queue().nth(pick % 4).and_then(|item| run.solver().arcs_of(item).pop());
            let choice = match waiting {
                Some(arc) => run.solver().choice_of(arc),
                None => Choice::Assign { variable: pick % case.domains.len(), slot: slot % case.problem.slots(0) },
            };
            let before = snapshot(&run);
            match (run.choose(choice), choice) {
                (Err(_), _) => prop_assert_eq!(snapshot(&run), before),
                (Ok(()), Choice::Assign { variable, slot }) => {
                    prop_assert_eq!(run.solver().variable(), Some(variable));
                    prop_assert_eq!(run.solver().frames().last().unwrap().order().next(), Some(slot));
                }
                (Ok(()), _) => prop_assert_eq!(run.solver().revision().map(|revision| revision.arc), waiting),
            }
        }
        let mut fresh = Run::new(&case.problem, &options);
        fresh.timeline.set_choices(run.timeline.choices().to_vec());
        for (position, (expected, _)) in film(fresh).iter().enumerate().rev().step_by(7) {
            run.seek(position as u64);
            prop_assert_eq!(&snapshot(&run), expected);
        }
        let solutions = |mut run: Run| {
            run.timeline.want_solutions(500);
            (run.finish(), run.solver().solutions())
        };
        prop_assert_eq!(solutions(run), solutions(Run::new(&case.problem, &options)));
    }

    #[test]
    fn skipping_in_small_budgets_meets_every_backtrack_and_guess(case in any_cases(), options in any_options(SYSTEMATIC)) {
        let mut run = cramped(&case.problem, &options);
        for landmark in [Landmark::Backtrack, Landmark::Guess] {
            let mut count = |skip: fn(&mut Timeline<_>, Landmark, u64) -> Skip| {
                let results = std::iter::repeat_with(|| skip(&mut run.timeline, landmark, 50));
                let found = results.take_while(|&skip| skip != Skip::Missing).filter(|&skip| skip == Skip::Found).count();
                (found as u64, run.stats())
            };
            let (forwards, stats) = count(Timeline::skip_forward);
            prop_assert_eq!(forwards, if landmark == Landmark::Guess { stats.guesses } else { stats.backtracks });
            prop_assert_eq!(count(Timeline::skip_back).0, forwards);
        }
    }
}

#[test]
fn checkpoints_stay_within_their_budget() {
    let problem = Problem::from_sudoku(Sudoku::empty(BoxShape::new(5, 5).unwrap()));
    let mut run = Run::new(&problem, &Options::from_words("inference=none variable=first value=ascending").unwrap());
    run.timeline = Timeline::with_checkpoints(run.solver().clone(), 16, 1 << 20);
    for _ in 0..20 {
        assert_eq!(run.advance(100_000), Status::Running);
        assert!((1 << 18..=1 << 20).contains(&run.timeline.checkpoint_bytes()));
    }
}

#[test]
fn the_profile_so_far_has_every_step_of_a_long_runs_start() {
    let options = Options::from_words("algorithm=min-conflicts").unwrap();
    let mut run = Run::new(&Problem::parse("queens 3").unwrap()[0], &options);
    let conflicts: Vec<_> = (0..=100).map(|position| (run.seek(position), run.solver().conflict_count()).1).collect();
    run.timeline.explore(u64::MAX);
    assert!(run.timeline.profile().stride > 1);
    assert_eq!(run.timeline.profile_so_far().levels, conflicts);
}
