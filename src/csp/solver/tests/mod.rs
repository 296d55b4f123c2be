//! The engine against a literal textbook solver. What the engine does is read through a run's public events.

pub mod cases;
mod fast_paths;
mod textbook;

use proptest::prelude::*;

use crate::{Event, EventKind, Run, Status, Value};
use cases::{ALL, SYSTEMATIC, cases, options, seeded};
use textbook::Textbook;

fn line(event: &Event) -> String {
    let fields: &[&str] = match event.kind {
        EventKind::Select { .. } => &["kind", "variable", "order"],
        _ => {
            &["kind", "variable", "value", "neighbor", "tail", "head", "removed", "values", "allowed", "arcs", "status"]
        }
    };
    let json = serde_json::to_value(event).unwrap();
    let words: Vec<_> = fields.iter().filter_map(|field| json.get(field)).map(ToString::to_string).collect();
    words.join(" ").replace('"', "").replace(',', ", ")
}

fn slot(value: &Value) -> usize {
    value.to_string().parse::<usize>().unwrap() - 1
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn every_event_and_counter_is_the_textbooks(case in cases(), options in options(SYSTEMATIC), wanted in 1..4_usize) {
        let textbook = Textbook::solve(&case, options, wanted);
        let (mut stepped, mut finished) = (Run::new(&case.problem, &options), Run::new(&case.problem, &options));
        stepped.want_solutions(wanted as u64);
        finished.want_solutions(wanted as u64);
        prop_assert_eq!(stepped.by_ref().map(|event| line(&event)).collect::<Vec<_>>(), textbook.events.clone());
        prop_assert_eq!(stepped.stats(), textbook.stats);
        // A solver of its own, which no checkpoint or sample interrupts, takes every fast path.
        let mut solver = finished.solver().clone();
        finished.replay(&mut solver, super::Until::position(u64::MAX));
        prop_assert_eq!((solver.stats(), solver.position()), (textbook.stats, textbook.events.len() as u64));
        prop_assert_eq!(finished.finish(), stepped.status());
        prop_assert_eq!((finished.stats(), finished.domains()), (stepped.stats(), stepped.domains()));
    }

    #[test]
    fn every_solution_satisfies_every_constraint(case in cases(), options in options(ALL)) {
        let mut run = Run::new(&case.problem, &options);
        let mut seen = Vec::new();
        while run.finish() == Status::Solved && seen.len() < 20 {
            let solution: Vec<_> = run.solution().unwrap().iter().map(slot).collect();
            prop_assert!(case.is_solution(&solution));
            prop_assert!(!seen.contains(&solution));
            seen.push(solution);
            if !run.next_solution() {
                break;
            }
        }
    }

    #[test]
    fn min_conflicts_takes_a_best_value_for_a_conflicted_variable(case in cases(), options in options(&["min-conflicts"])) {
        let mut run = Run::new(&case.problem, &options);
        let mut slots: Vec<_> = case.domains.iter().zip(&case.given).map(|(d, &given)| given.then(|| d[0])).collect();
        for event in run.by_ref() {
            let (EventKind::Place { variable, value, conflicts } | EventKind::Repair { variable, value, conflicts, .. }) =
                &event.kind else { continue };
            let clashes = |slots: &[Option<usize>], i, x| {
                (0..slots.len()).filter(|&j| slots[j].is_some_and(|y| !case.allows(i, x, j, y))).count()
            };
            prop_assert!(!case.given[*variable]);
            let repairing = slots[*variable].is_some();
            prop_assert_eq!(repairing, matches!(event.kind, EventKind::Repair { .. }));
            prop_assert!(slots[*variable].is_none_or(|x| clashes(&slots, *variable, x) > 0));
            if !repairing || options.noise == 0.0 {
                let fewest = case.domains[*variable].iter().map(|&x| clashes(&slots, *variable, x)).min();
                prop_assert_eq!(Some(clashes(&slots, *variable, slot(value))), fewest);
            }
            slots[*variable] = Some(slot(value));
            let ends: usize = (0..slots.len()).filter_map(|i| Some(clashes(&slots, i, slots[i]?))).sum();
            prop_assert_eq!(*conflicts, ends / 2);
        }
        prop_assert!(run.status() != Status::GaveUp || Some(run.stats().repairs) == options.limit);
    }
}
