//! The solver against a literal textbook one, and against brute force. It is read through a run's public events.

pub mod cases;
mod courses;
#[cfg(feature = "fast")]
mod fast_paths;
mod textbook;

use proptest::prelude::*;

use crate::{Event, EventKind, Options, Problem, Run, Status, Value};
use cases::{ALL, SYSTEMATIC, any_cases, any_options, seeded};
use textbook::Textbook;

const EVIL: &str = "4.....8.5.3..........7......2.....6.....8.4......1.......6.3.7.5..2.....1.4......";

fn json(event: Event) -> serde_json::Value {
    let mut json = serde_json::to_value(event.kind).unwrap();
    json.as_object_mut().unwrap().remove("tied");
    json
}

fn slot(value: &Value) -> usize {
    value.to_string().parse::<usize>().unwrap() - 1
}

proptest! {
    #![proptest_config(seeded(2500))]

    #[test]
    fn every_event_and_counter_is_the_textbooks(case in any_cases(), options in any_options(SYSTEMATIC), wanted in 1..4_usize) {
        let textbook = Textbook::solve(&case, options, wanted);
        let (mut stepped, mut finished) = (Run::new(&case.problem, &options), Run::new(&case.problem, &options));
        stepped.timeline.want_solutions(wanted as u64);
        finished.timeline.want_solutions(wanted as u64);
        for (position, expected) in textbook.events.into_iter().enumerate() {
            prop_assert_eq!(stepped.next().map(json), Some(expected), "at {}", position);
        }
        prop_assert_eq!((stepped.next(), stepped.stats()), (None, textbook.stats));
        prop_assert_eq!(finished.finish(), stepped.status());
        prop_assert_eq!((finished.stats(), finished.domains()), (stepped.stats(), stepped.domains()));
    }
}

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn the_solutions_are_those_of_brute_force(case in any_cases(), options in any_options(ALL)) {
        let (mut run, mut found) = (Run::new(&case.problem, &options), Vec::new());
        while run.finish() == Status::Solved {
            found.push(run.solution().unwrap().iter().map(slot).collect::<Vec<_>>());
            if !run.next_solution() {
                break;
            }
        }
        let all = case.solutions_within(&case.domains);
        found.sort();
        if matches!(run.status(), Status::Unsatisfiable | Status::NoMoreSolutions) {
            prop_assert_eq!(found, all);
        } else {
            prop_assert!(found.iter().all(|solution| all.binary_search(solution).is_ok()));
        }
    }

    #[test]
    fn min_conflicts_takes_a_best_value_for_a_conflicted_variable(case in any_cases(), options in any_options(&["min-conflicts"])) {
        let mut run = Run::new(&case.problem, &options);
        let mut slots: Vec<_> = case.domains.iter().zip(&case.given).map(|(d, &given)| given.then(|| d[0])).collect();
        for event in run.by_ref() {
            let (EventKind::Place { variable: i, value, conflicts } | EventKind::Repair { variable: i, value, conflicts, .. }) =
                &event.kind else { continue };
            let clashes = |x| {
                let slots = [&slots[..*i], &[Some(x)], &slots[i + 1..]].concat();
                case.broken(&slots).iter().filter(|constraint| constraint.scope.contains(i)).count()
            };
            prop_assert!(!case.given[*i]);
            let repairing = slots[*i].is_some();
            prop_assert_eq!(repairing, matches!(event.kind, EventKind::Repair { .. }));
            prop_assert!(slots[*i].is_none_or(|x| clashes(x) > 0));
            let decided = case.setup.decisions.iter().find(|(k, x)| k == i && case.domains[*i].contains(x));
            if let Some(&(_, x)) = decided.filter(|_| !repairing) {
                prop_assert_eq!(slot(value), x);
            } else if !repairing || options.noise == 0.0 {
                prop_assert_eq!(Some(clashes(slot(value))), case.domains[*i].iter().map(|&x| clashes(x)).min());
            }
            slots[*i] = Some(slot(value));
            prop_assert_eq!(*conflicts, case.broken(&slots).len());
        }
        prop_assert!(run.status() != Status::GaveUp || Some(run.stats().repairs) == options.limit);
    }
}

/// Links store seeds, so these figures may never change.
#[test]
fn seeded_runs_stay_the_same() {
    let problem = &Problem::parse(EVIL).unwrap()[0];
    let fingerprint = |words: &str| {
        let mut run = Run::new(problem, &Options::from_words(words).unwrap());
        run.finish();
        let slots = problem.csp().variables().filter_map(|variable| run.solver().assigned(variable));
        (run.current_position(), slots.enumerate().map(|(place, slot)| place * slot).sum::<usize>())
    };
    let runs = [
        "shuffle value=random seed=7",
        "inference=none variable=first value=random shuffle seed=7 limit=5000",
        "algorithm=min-conflicts noise=0.1 seed=7 limit=500",
    ];
    assert_eq!(runs.map(fingerprint), [(265_093, 12_960), (333_584, 3_270), (565, 12_638)]);
}
