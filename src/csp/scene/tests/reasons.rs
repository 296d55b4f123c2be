//! Dead ends, wide constraints, all-different's arguments, conflict sets and splits, each against the solver's state.

use proptest::prelude::*;

use super::super::marks::{Mark, Marks};
use super::{run_to, texts};
use crate::csp::model::Domain;
use crate::csp::run::{EventKind, Run, StepSize};
use crate::csp::scene::{View, scene};
use crate::csp::solver::Kind;
use crate::csp::solver::tests::cases::{ALL, any_cases, any_options, seeded};
use crate::csp::teach::all_different::Reason;
use crate::csp::teach::causes::Absence;
use crate::draw::{Ink, Palette, Scene, Shape, Theme, svg};

fn marks(run: &Run, view: &View) -> Marks {
    Marks::new(run.problem(), run.solver(), view)
}

fn check_dead_end(run: &Run) {
    let (solver, marks) = (run.solver(), marks(run, &View::default()));
    let emptied = solver.arc().unwrap().tail();
    assert!(marks.variables[emptied].wiped && !marks.variables[emptied].dim);
    let mut reached = vec![emptied];
    for link in std::iter::repeat_n(&marks.why, marks.why.len()).flatten() {
        reached.extend((reached.contains(&link.to) && !reached.contains(&link.from)).then_some(link.from));
    }
    // Each arrow is a pruning of this inference, and leads on to the empty domain.
    for link in &marks.why {
        let mut arcs = solver.inferred().iter().filter_map(|removal| Some(solver.csp().arcs()[removal.arc()?]));
        assert!(arcs.any(|arc| arc.tail() == link.to && solver.csp().others(arc).any(|other| other == link.from)));
        assert!(reached.contains(&link.to) && !marks.variables[link.from].dim && !marks.variables[link.to].dim);
    }
}

proptest! {
    #![proptest_config(seeded(120))]

    #[test]
    fn every_moment_is_drawn_and_its_marks_are_true(case in any_cases(), options in any_options(ALL)) {
        let mut run = Run::new(&case.problem, &options);
        let view = View { step: StepSize::Arc, ..View::default() };
        for _ in 0..40 {
            let Some(event) = run.step(StepSize::Prune) else { break };
            let (solver, marks) = (run.solver(), marks(&run, &view));
            let drawn = scene(run.problem(), solver, &view);
            prop_assert!(!svg(&drawn, &Palette::new(Theme::Light), "").contains("NaN"));
            let those = |has: fn(&Mark) -> bool| -> Vec<_> {
                solver.csp().variables().filter(|&variable| has(&marks.variables[variable])).collect()
            };
            match event.kind {
                EventKind::Wipeout { .. } => check_dead_end(&run),
                EventKind::Jump { variable, mut conflicts, to } => {
                    prop_assert_eq!(marks.jump, to.map(|to| (variable, to)));
                    conflicts.sort_unstable();
                    prop_assert_eq!(those(|mark| mark.blamed), conflicts);
                }
                EventKind::Split { variable, .. } => {
                    let mark = marks.variables[variable];
                    prop_assert_eq!(mark.half, solver.domains()[variable]);
                    prop_assert_eq!(mark.faint, solver.domains_before(solver.position())[variable] - mark.half);
                }
                EventKind::WidePrune { tail, constraint, .. } if !solver.csp().is_implied(solver.arc().unwrap()) => {
                    let held = solver.csp().scope(constraint).map(|variable| marks.variables[variable].held.single());
                    let held: Option<Vec<_>> = held.collect();
                    prop_assert_eq!(held.is_none(), solver.domains()[tail].is_empty());
                    prop_assert!(held.is_none_or(|held| solver.csp().wide(constraint).unwrap().allows(&held)));
                }
                EventKind::Exhausted { .. } => {}
                _ => prop_assert!(!marks.is_dimmed()),
            }
        }
    }
}

/// The strongest paint of any text in a variable's area, in percent.
fn strength(scene: &Scene, variable: usize) -> u8 {
    let strengths = scene.shapes.iter().filter_map(|shape| match shape {
        Shape::Text { at, paint, .. } if scene.area(variable)?.contains(*at) => Some(paint.percent),
        _ => None,
    });
    strengths.max().unwrap()
}

#[test]
fn a_dead_end_is_traced_to_its_guess_and_the_rest_is_dim() {
    for (name, options, graph) in [
        ("evil", "", false),
        ("evil", "inference=fc", false),
        ("evil", "algorithm=splitting variable=first", false),
        ("8-queens", "variable=first value=ascending", true),
        ("schedule", "inference=fc variable=first value=ascending", true),
    ] {
        let mut run = run_to(name, options, Kind::Start);
        let (view, mut seen) = (View { graph, ..View::default() }, 0);
        while seen < 6 && run.step(StepSize::Search).is_some() {
            if run.solver().last() != Kind::Wipeout {
                continue;
            }
            check_dead_end(&run);
            let (marks, scene) = (marks(&run, &view), scene(run.problem(), run.solver(), &view));
            assert!(marks.why.iter().any(|link| Some(link.from) == run.solver().variable()), "{name} {options}");
            for (variable, mark) in marks.variables.iter().enumerate() {
                assert_eq!(strength(&scene, variable) < 50, mark.dim, "{name} {options}");
            }
            seen += usize::from(marks.is_dimmed());
            assert!(!self::marks(&run, &View { hurried: true, ..View::default() }).is_dimmed());
        }
        assert!(seen > 0, "{name} {options}");
    }
}

#[test]
fn an_argument_of_all_different_is_drawn_in_its_cells_and_why_passes_through_them() {
    let mut run = run_to("evil", "alldiff=whole", Kind::Start);
    let (mut needed, mut only_place) = (0, 0);
    while run.step(StepSize::Prune).is_some() && run.solver().last() == Kind::Prune {
        let (solver, removal) = (run.solver(), *run.solver().trail().last().unwrap());
        let Some(argument) = Absence::of(removal).argument(solver) else { continue };
        let drawn = scene(run.problem(), solver, &View::default());
        let symbols = |domain: Domain| domain.iter().map(|slot| (slot + 1).to_string()).collect::<Vec<_>>();
        for &cell in argument.variables.iter().filter(|&&cell| !solver.csp().is_given(cell)) {
            let shown =
                if let Reason::OnlyPlace(slot) = argument.reason { Domain::only(slot) } else { solver.domains()[cell] };
            assert_eq!(texts(&drawn, cell, Ink::Arc), symbols(shown));
        }
        *if argument.reason == Reason::Needed { &mut needed } else { &mut only_place } += 1;

        let asked =
            marks(&run, &View { focus: Some(removal.variable()), why: removal.removed.first(), ..View::default() });
        let first = asked.why[0];
        assert!(first.to == removal.variable() && argument.variables.contains(&first.from));
        assert_eq!(first.wide, solver.arc().map(|arc| arc.constraint()));
    }
    assert!(needed > 0 && only_place > 0);
}
