mod reasons;

use super::*;
use crate::csp::puzzles::example;
use crate::csp::run::{Run, StepSize};
use crate::csp::solver::{Kind, Options};
use crate::draw::{Ink, Point, Shape, Target};

fn run_to(name: &str, options: &str, kind: Kind) -> Run {
    let mut run = Run::new(&example(name).unwrap(), &Options::from_words(options).unwrap());
    while run.solver().last() != kind {
        assert!(run.timeline.step(StepSize::Prune.kinds()), "{name} has no {kind:?}");
    }
    run
}

/// The texts drawn in an ink inside a variable's area.
fn texts(scene: &Scene, variable: usize, ink: Ink) -> Vec<&str> {
    let area = scene.area(variable).unwrap();
    let inside = scene.shapes.iter().filter_map(|shape| match shape {
        Shape::Text { text, at, paint, .. } if paint.ink == ink && area.contains(*at) => Some(text.as_str()),
        _ => None,
    });
    inside.collect()
}

#[test]
fn a_step_at_search_size_strikes_all_that_its_inference_removed() {
    let run = run_to("evil", "", Kind::Propagated);
    let scene = scene(run.problem(), run.solver(), &View::default());
    for variable in run.solver().unassigned() {
        let kept = run.solver().domains()[variable];
        let label = |slot: usize| (slot + 1).to_string();
        assert_eq!(texts(&scene, variable, Ink::Muted), kept.iter().map(label).collect::<Vec<_>>());
        let gone = (0..9).filter(|&slot| !kept.contains(slot));
        assert_eq!(texts(&scene, variable, Ink::Prune), gone.map(label).collect::<Vec<_>>());
    }
}

#[test]
fn an_undo_lifts_its_value() {
    let run = run_to("evil", "", Kind::Undo);
    let scene = scene(run.problem(), run.solver(), &View::default());
    let (variable, slot) = (run.solver().variable().unwrap(), run.solver().value().unwrap());
    assert_eq!(texts(&scene, variable, Ink::Undo), [(slot + 1).to_string()]);
}

#[test]
fn pointing_at_a_value_finds_its_cell_and_slot() {
    let run = run_to("6x6", "", Kind::Start);
    let scene = scene(run.problem(), run.solver(), &View::default());
    for variable in run.solver().unassigned() {
        let area = scene.area(variable).unwrap();
        assert_eq!(scene.target(area.at(0.9, 0.2)), Some(Target { node: variable, slot: Some(2), head: None }));
    }
    assert_eq!(scene.target(Point::default()), None);
}

#[test]
fn a_large_board_writes_out_its_short_domains() {
    let run = run_to("16x16", "", Kind::Select);
    let scene = scene(run.problem(), run.solver(), &View { width: 560.0, height: 560.0, ..View::default() });
    for variable in run.solver().unassigned() {
        let symbols = run.solver().domains()[variable].iter().map(|slot| run.problem().symbol(variable, slot));
        assert_eq!(texts(&scene, variable, Ink::Muted), symbols.collect::<Vec<_>>());
    }
}

#[test]
fn a_large_board_has_dots_and_spells_out_the_focused_cell() {
    let run = run_to("16x16", "", Kind::Start);
    let count_texts = |focus| {
        let scene = scene(run.problem(), run.solver(), &View { width: 340.0, height: 340.0, focus, ..View::default() });
        scene.shapes.iter().filter(|shape| matches!(shape, Shape::Text { .. })).count()
    };
    let givens = 256 - run.solver().unassigned().count();
    assert_eq!(count_texts(None), givens + 32);
    assert_eq!(count_texts(run.solver().unassigned().next()), givens + 32 + 1 + 16);
}
