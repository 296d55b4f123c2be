use proptest::prelude::*;

use super::causes::{Cause, absences, premises, roots};
use super::pace::Pace;
use super::tree::Fate;
use super::why::why;
use super::{history, narrate, progress, pseudocode, queue, tree};
use crate::csp::model::{Domain, Problem};
use crate::csp::run::{Run, StepSize};
use crate::csp::solver::tests::cases::{ALL, Case, SYSTEMATIC, any_cases, any_options, seeded};
use crate::csp::solver::{Kind, Options};

/// Whether the fixed values extend to a solution when the other variables, givens too, may take any value.
fn extends(case: &Case, fixed: &[Option<Domain>]) -> bool {
    let free = |i: usize| if case.given[i] { (0..case.problem.slots(i)).collect() } else { case.domains[i].clone() };
    let domains: Vec<_> =
        fixed.iter().enumerate().map(|(i, it)| it.map_or(free(i), |it| it.iter().collect())).collect();
    !case.solutions_within(&domains).is_empty()
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn the_causes_of_every_absence_really_force_it(case in any_cases(), options in any_options(SYSTEMATIC), fraction in 0.0..1.0) {
        let mut run = Run::new(&case.problem, &options);
        run.timeline.want_solutions(3);
        run.finish();
        run.seek((run.current_position() as f64 * fraction) as u64);
        let solver = run.solver();
        for variable in solver.csp().variables() {
            let all = Domain::full(case.problem.slots(variable));
            let found = absences(solver, variable, all);
            let left = if solver.assigned(variable).is_some() { solver.domains()[variable] } else { solver.remaining(variable) };
            prop_assert_eq!(found.iter().fold(Domain::EMPTY, |gone, absence| gone | absence.values), all - left);
            for absence in found.iter().filter(|absence| absence.arc(solver).is_some()) {
                // Each link holds: every support is gone, and went earlier.
                let premises = premises(solver, absence);
                prop_assert!(premises.iter().all(|premise| premise.position(solver) <= absence.position(solver)));
                if let Some(head) = absence.arc(solver).and_then(|arc| arc.head()) {
                    for (x, &y) in absence.values.iter().flat_map(|x| case.domains[head].iter().map(move |y| (x, y))) {
                        let covered = premises.iter().any(|it| it.values.contains(y) && it.cause != Cause::Initial);
                        prop_assert!(!case.allows(variable, x, head, y) || covered);
                    }
                }
                // And the whole holds: the roots alone, with no other given or guess, leave no solution with the values.
                let mut fixed = vec![None; case.domains.len()];
                for root in roots(solver, *absence) {
                    let chosen = solver.frames().iter().rfind(|frame| frame.variable() == root && frame.live);
                    fixed[root] = Some(chosen.map_or(solver.csp().domains()[root], |frame| frame.taken));
                }
                fixed[variable] = Some(fixed[variable].unwrap_or(all) & absence.values);
                prop_assert!(!extends(&case, &fixed));
            }
        }
    }

    #[test]
    fn every_moment_has_words_one_lit_line_and_a_tree_of_all_assignments(case in any_cases(), options in any_options(ALL)) {
        let mut run = Run::new(&case.problem, &options);
        run.timeline.want_solutions(2);
        for size in [StepSize::Search, StepSize::Check] {
            run.seek(0);
            while run.step(size).is_some() && run.current_position() < 400 {
                let (problem, solver) = (run.problem(), run.solver());
                prop_assert!(narrate(problem, solver, size).text.ends_with(['.', '?']));
                let lit = pseudocode(problem, solver, size).iter().filter(|line| line.current).count();
                prop_assert!(lit == 1 || lit == 0 && solver.position() == 1 && solver.last() == Kind::Finish);
                let waiting = queue(problem, solver);
                prop_assert_eq!(waiting.agenda.len() + waiting.length, solver.queue().count());
                prop_assert!(why(problem, solver, 0, None).summary.starts_with(&problem.name(0)));
                for detail in [0, 5, 1000] {
                    let nodes = tree(&run, detail);
                    let guesses = nodes.iter().filter(|node| node.parent.is_some() && !matches!(node.fate, Fate::Untried | Fate::Skipped)).count();
                    let others: u64 = nodes.iter().map(|node| node.forced + node.folded).sum();
                    prop_assert_eq!(guesses as u64 + others, run.stats().assignments);
                    prop_assert_eq!(nodes.iter().filter(|node| node.current).count(), 1);
                }
            }
        }
    }
}

const EVIL: &str = "020008600800007000073040000200005090500609004090300005000090310000200007002400080";

fn evil(options: &str) -> Run {
    Run::new(&Problem::parse(EVIL).unwrap()[0], &Options::from_words(options).unwrap())
}

#[test]
fn history_repeats_the_narration_of_earlier_steps() {
    let mut run = evil("");
    let mut told = Vec::new();
    for _ in 0..12 {
        run.step(StepSize::Search);
        told.push((run.current_position(), narrate(run.problem(), run.solver(), StepSize::Search).text));
    }
    let past: Vec<_> =
        history(&run, Pace::Every(StepSize::Search), 5).into_iter().map(|step| (step.position, step.text)).collect();
    assert_eq!(past, told[6..11]);
}

#[test]
fn a_tree_node_leads_to_its_assignment_and_a_large_tree_stays_small() {
    let mut run = evil("inference=none variable=first value=ascending");
    run.finish();
    let nodes = tree(&run, 200);
    assert!(nodes.len() < 300 && nodes.iter().any(|node| node.folded > 1000));
    for node in nodes.iter().skip(1).filter(|node| node.fate != Fate::Untried) {
        run.seek(node.position);
        let (variable, slot) = (run.solver().variable().unwrap(), run.solver().value().unwrap());
        assert_eq!(
            (run.solver().last(), &node.label),
            (Kind::Assign, &format!("{}={}", run.problem().name(variable), slot + 1))
        );
    }
}

/// The text and the detail of a built-in problem's step.
fn told(example: &str, options: &str, position: u64) -> String {
    let mut run = Run::new(&crate::csp::puzzles::example(example).unwrap(), &Options::from_words(options).unwrap());
    run.seek(position);
    let narration = narrate(run.problem(), run.solver(), StepSize::Search);
    format!("{} {}", narration.text, narration.detail)
}

#[test]
fn narration_tells_values_that_are_tried_from_those_that_fit() {
    let plain = "inference=none variable=first value=ascending";
    assert!(told("4x4", plain, 1).ends_with("It will try 1, 2, 3 and 4; only 1 and 4 will fit."));
    assert!(told("4x4", plain, 65).ends_with("Next it tries 4, which will not fit."));
}

#[test]
fn narration_calls_only_the_first_value_of_a_selection_a_guess() {
    assert!(told("4-queens", "", 162).contains("(same row or diagonal)"));
    assert!(told("4-queens", "", 164).starts_with("Next try Q1 = 2."));
}

#[test]
fn narration_says_plainly_when_mac_empties_an_assigned_variable() {
    let mut run = evil("queue=lifo variable=first value=ascending");
    while run.solver().last() != Kind::Wipeout || run.solver().assigned(run.solver().arc().unwrap().tail()).is_none() {
        assert!(run.step(StepSize::Search).is_some());
    }
    let detail = narrate(run.problem(), run.solver(), StepSize::Search).detail;
    assert!(detail.contains("but AC-3 revises its arcs like any other"), "{detail}");
}

#[test]
fn narration_follows_a_guess_to_its_dead_end() {
    assert!(told("evil", "", 16240).contains("So r3c8 = 2 cannot stand: it took 2 from r3c6, which took 1 from r8c6."));
}

#[test]
fn narration_says_why_singleton_propagation_stops() {
    let mut run = evil("inference=singleton");
    let mut seen = [false; 2];
    while run.step(StepSize::Prune).is_some() && run.solver().last() == Kind::Prune {
        let stops = run.solver().domains()[run.solver().arc().unwrap().tail()].len() > 1;
        let detail = narrate(run.problem(), run.solver(), StepSize::Prune).detail;
        assert_eq!(detail.ends_with("nothing joins the queue."), stops);
        seen[usize::from(stops)] = true;
    }
    assert_eq!(seen, [true; 2]);
}

#[test]
fn a_long_revision_is_announced_and_tells_how_far_it_has_come() {
    let problem = &Problem::parse("var A, B, C, D, E, F in 0..9\nA + B + C + D + E + F = 54").unwrap()[0];
    let mut run = Run::new(problem, &Options::default());
    run.seek(2);
    assert!(narrate(problem, run.solver(), StepSize::Arc).detail.contains("up to 1,000,000 checks"));
    run.seek(1000);
    assert_eq!(progress(problem, run.solver()), None);
    run.seek(2 + 350_000);
    let told = progress(problem, run.solver()).unwrap();
    assert_eq!(told.text, "Still revising A: 3 of its 10 values settled, after 350,000 checks.");
    assert!(told.detail.contains("carry"));
}

/// Its carries have fewer values than its letters, which the random cases' variables do not.
#[test]
fn every_value_that_leaves_a_cryptarithm_is_explained_by_values_that_are_gone() {
    let problem = crate::csp::puzzles::example("two-two-four").unwrap();
    for options in ["", "alldiff=whole", "inference=fc backjump", "inference=none", "algorithm=splitting"] {
        let mut run = Run::new(&problem, &Options::from_words(options).unwrap());
        for _ in 0..60 {
            run.step(StepSize::Prune);
            let solver = run.solver();
            for variable in solver.csp().variables() {
                let answer = why(&problem, solver, variable, None);
                for aside in answer.chain.iter().flat_map(|link| &link.asides) {
                    assert!(why(&problem, solver, aside.variable, None).candidates[aside.slot].gone, "{options}");
                }
            }
        }
    }
}
