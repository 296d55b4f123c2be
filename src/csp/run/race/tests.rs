use proptest::collection::vec;
use proptest::prelude::*;

use super::{Measure, settled};
use crate::csp::puzzles::example;
use crate::csp::run::tests::cramped;
use crate::csp::solver::Solver;
use crate::csp::solver::tests::cases::{ALL, any_cases, any_options, seeded};
use crate::timeline::{Fork, Measure as _, Skip};
use crate::{Algorithm, EventKind, Options, Problem, Run, Value};

/// Where a run stands at 0, 1, 2… units of work, read from its public events. The last is its end.
fn stops(problem: &Problem, options: &Options, measure: Measure) -> Vec<u64> {
    let (mut run, mut stops) = (Run::new(problem, options), vec![0]);
    for event in run.by_ref() {
        match (measure, event.kind) {
            (Measure::Checks, EventKind::Check { .. } | EventKind::WideCheck { .. }) => stops.push(event.position),
            (Measure::Assignments, kind) if decision(&kind).is_some() => stops.push(event.position),
            (Measure::Assignments, EventKind::Propagated {} | EventKind::Wipeout { .. }) if stops.len() > 1 => {
                *stops.last_mut().unwrap() = event.position;
            }
            _ => {}
        }
    }
    stops.truncate((stops.len() - 1).max(1));
    stops.push(run.current_position());
    stops
}

fn decision(kind: &EventKind) -> Option<(usize, Vec<Value>)> {
    match kind {
        EventKind::Assign { variable, value }
        | EventKind::Place { variable, value, .. }
        | EventKind::Repair { variable, value, .. } => Some((*variable, vec![value.clone()])),
        EventKind::Split { variable, values } => Some((*variable, values.clone())),
        _ => None,
    }
}

fn decisions(problem: &Problem, options: &Options) -> Vec<(usize, Vec<Value>)> {
    Run::new(problem, options).filter_map(|event| decision(&event.kind)).collect()
}

fn fork(problem: &Problem, lanes: &[Options]) -> Fork<Solver> {
    let mut fork = Fork::default();
    lanes.iter().for_each(|options| fork.add(&Run::new(problem, options).timeline));
    fork
}

fn lane(words: &str) -> Options {
    Options::from_words(words).unwrap()
}

const PLAIN: &str = "inference=none variable=first value=ascending";

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn a_run_reaches_any_amount_of_work_from_anywhere_on_any_budget(
        case in any_cases(),
        options in any_options(ALL),
        moves in vec((any::<bool>(), 0..400_usize, 1..50_u64, 0..300_u64), 1..12),
    ) {
        let mut run = cramped(&case.problem, &options);
        for (by_checks, goal, budget, start) in moves {
            let measure = if by_checks { Measure::Checks } else { Measure::Assignments };
            let stops = stops(&case.problem, &options, measure);
            let goal = goal % (stops.len() + 2);
            if start % 2 == 0 {
                run.seek(start / 2);
            }
            let calls = stops[stops.len() - 1] / budget + 1;
            prop_assert!((0..calls).any(|_| run.timeline.reach(measure, goal as u64, budget)));
            prop_assert_eq!(run.current_position(), stops[goal.min(stops.len() - 1)]);
            prop_assert!(run.timeline.reach(measure, goal as u64, 0), "once there, it stays");
            prop_assert_eq!(run.current_position(), stops[goal.min(stops.len() - 1)]);
            prop_assert!(measure.counts(run.solver()) || measure.work(run.solver()) == 0);
        }
    }

    #[test]
    fn the_fork_is_where_the_lists_of_decisions_first_differ(
        case in any_cases(),
        lanes in vec(any_options(ALL), 2..5),
        alike in any::<bool>(),
        budget in 1..50_u64,
    ) {
        // Lanes that share their orders agree for longer.
        let like_first = |&Options { inference, limit, .. }| Options { inference, limit, ..lanes[0] };
        let lanes: Vec<_> = lanes.iter().map(|options| if alike { like_first(options) } else { *options }).collect();
        let deciders = lanes.iter().filter(|options| options.algorithm != Algorithm::Ac3);
        let lists: Vec<_> = deciders.map(|options| decisions(&case.problem, options)).collect();
        let longest = lists.iter().map(Vec::len).max().unwrap_or(0);
        let expected = (0..longest).find(|&at| lists.iter().any(|list| list.get(at) != lists[0].get(at)));

        let mut fork = fork(&case.problem, &lanes);
        let result = std::iter::repeat_with(|| fork.search(budget)).find(|&result| result != Skip::Searching);
        prop_assert_eq!(result, Some(if expected.is_some() { Skip::Found } else { Skip::Missing }));
        prop_assert_eq!(fork.agreed(), expected.unwrap_or(if lists.len() > 1 { longest } else { 0 }) as u64);
        prop_assert_eq!(Some(fork.search(budget)), result);
    }
}

#[test]
fn long_strides_through_the_fast_paths_land_exactly() {
    let problem = example("medium").unwrap();
    for options in [PLAIN, "inference=fc variable=first", "", "algorithm=min-conflicts limit=2000"].map(lane) {
        for measure in [Measure::Assignments, Measure::Checks] {
            let (stops, mut run) = (stops(&problem, &options, measure), Run::new(&problem, &options));
            for goal in [6, 2, 7, 1, 0, 5].map(|sevenths| (stops.len() - 1) * sevenths / 7) {
                assert!(run.timeline.reach(measure, goal as u64, u64::MAX));
                assert_eq!(run.current_position(), stops[goal], "{options:?} by {measure:?}");
            }
        }
    }
}

#[test]
fn a_hopeless_run_keeps_to_its_budget() {
    let problem = Problem::parse("queens 60").unwrap().remove(0);
    let mut run = Run::new(&problem, &lane(PLAIN));
    assert!(!run.timeline.reach(Measure::Assignments, u64::MAX, 200_000));
    assert_eq!(run.current_position(), 200_000);

    // The way back starts from a checkpoint, not from the start.
    let goal = run.stats().assignments - 1;
    assert!(run.timeline.reach(Measure::Assignments, goal, 1 << 16));
    assert_eq!(run.stats().assignments, goal);

    let mut twins = fork(&problem, &[lane(PLAIN); 2]);
    assert_eq!(twins.search(10_000), Skip::Searching);
    assert_eq!(twins.lanes().iter().map(|lane| lane.machine.position()).sum::<u64>(), 10_000);
}

#[test]
fn only_a_solution_has_every_variable_settled() {
    for options in ["", "inference=none", "algorithm=splitting", "algorithm=min-conflicts", "algorithm=ac3"] {
        let problem = example("4x4").unwrap();
        let mut run = Run::new(&problem, &Options::from_words(options).unwrap());
        assert_eq!(settled(run.solver()), (0, 12), "{options}");
        while run.next().is_some() {
            assert!(run.solver().conflict_count() == 0 || settled(run.solver()).0 <= 10, "{options}");
        }
        assert_eq!(settled(run.solver()).0 == 12, run.solution().is_some(), "{options}");
    }
}
