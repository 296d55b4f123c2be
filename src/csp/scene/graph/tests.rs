//! The pictures of every problem that is no Sudoku: graphs, the map and the chessboard.

use super::arcs::{Standing, standings};
use crate::csp::model::{Problem, Var};
use crate::csp::puzzles::example;
use crate::csp::run::{Run, StepSize};
use crate::csp::scene::{View, scene};
use crate::csp::solver::{Kind, Options};
use crate::csp::teach::queue;
use crate::draw::text::width;
use crate::draw::{Ink, Op, Palette, Point, Rect, Scene, Shape, Target, Theme, point, svg};

fn problem(text: &str) -> Problem {
    example(text).unwrap_or_else(|| Problem::parse(text).unwrap().remove(0))
}

/// The run just after the `count`th event of a kind.
fn run_to(text: &str, options: &str, kind: Kind, count: usize) -> Run {
    let mut run = Run::new(&problem(text), &Options::from_words(options).unwrap());
    let mut seen = usize::from(kind == Kind::Start);
    while seen < count {
        assert!(run.timeline.step(StepSize::Check.kinds()), "{text} has no {kind:?}");
        seen += usize::from(run.solver().last() == kind);
    }
    run
}

fn draw(run: &Run, view: &View) -> Scene {
    scene(run.problem(), run.solver(), view)
}

fn as_graph() -> View {
    View { graph: true, ..View::default() }
}

fn texts(scene: &Scene) -> Vec<(&str, Ink, Point)> {
    let texts = scene.shapes.iter().filter_map(|shape| match shape {
        Shape::Text { text, at, paint, .. } => Some((text.as_str(), paint.ink, *at)),
        _ => None,
    });
    texts.collect()
}

fn texts_in(scene: &Scene, variable: Var, ink: Ink) -> Vec<&str> {
    let area = scene.area(variable).unwrap();
    texts(scene).into_iter().filter(|&(_, own, at)| own == ink && area.contains(at)).map(|(text, ..)| text).collect()
}

fn dimacs(count: usize, joined: impl Fn(usize, usize) -> bool) -> String {
    let pairs = (0..count).flat_map(|i| (0..i).map(move |j| (i, j))).filter(|&(i, j)| joined(i, j));
    let lines: Vec<_> = pairs.map(|(i, j)| format!("e {} {}\n", i + 1, j + 1)).collect();
    format!("p edge {count} {}\n{}", lines.len(), lines.concat())
}

fn standing_as(run: &Run, wanted: Standing) -> Vec<String> {
    let (standing, name) = (standings(run.solver()), |variable| run.problem().name(variable));
    let arcs = run.solver().csp().arcs().iter().enumerate().filter(|&(id, _)| standing(id) == wanted);
    arcs.map(|(_, arc)| format!("{}>{}", name(arc.tail()), name(arc.head().unwrap()))).collect()
}

#[test]
fn forward_checking_leaves_arcs_inconsistent_and_mac_does_not() {
    // WA = red and NT = green leave SA with blue alone, which its other neighbors still have.
    let run = run_to("australia", "inference=fc variable=first value=ascending", Kind::Propagated, 3);
    assert_eq!(standing_as(&run, Standing::Inconsistent), ["Q>SA", "NSW>SA", "V>SA"]);
    let run = run_to("australia", "inference=mac variable=first value=ascending", Kind::Propagated, 3);
    assert_eq!(standing_as(&run, Standing::Consistent).len(), 18);
}

#[test]
fn the_waiting_arcs_are_those_of_the_queue() {
    let run = run_to("chain", "algorithm=ac3", Kind::Arc, 2);
    assert_eq!(standing_as(&run, Standing::Waiting), ["B>C", "C>B"]);
    for options in ["", "queue=lifo", "inference=fc", "inference=none", "algorithm=ac3"] {
        let mut run = run_to("schedule", options, Kind::Start, 1);
        loop {
            let listed = queue(run.problem(), run.solver()).length;
            assert_eq!(standing_as(&run, Standing::Waiting).len(), listed, "{options} {:?}", run.event());
            if !run.timeline.step(StepSize::Arc.kinds()) {
                break;
            }
        }
    }
}

#[test]
fn every_value_and_every_arc_can_be_pointed_at() {
    for (name, view) in [("schedule", as_graph()), ("australia", as_graph()), ("australia", View::default())] {
        let run = run_to(name, "algorithm=ac3", Kind::Requeue, 1);
        let scene = draw(&run, &view);
        let pixels = (0..600).step_by(3).flat_map(|y| (0..600).step_by(3).map(move |x| point(x as f32, y as f32)));
        let found: Vec<_> = pixels.filter_map(|pixel| scene.target(pixel)).collect();
        for arc in run.solver().csp().arcs() {
            assert!(found.contains(&Target { node: arc.tail(), slot: None, head: arc.head() }), "{arc:?}");
        }
        for (text, _, at) in texts(&scene).into_iter().filter(|(text, ..)| "1234RGB".contains(text)) {
            let Target { node: variable, slot, .. } = scene.target(at).unwrap();
            assert!(run.problem().symbol(variable, slot.unwrap()).to_uppercase().starts_with(text));
        }
    }
}

#[test]
fn constraints_are_written_beside_their_edges_and_cover_no_arc() {
    for (across, height) in [(620.0, 560.0), (900.0, 540.0), (378.0, 340.0)] {
        for (name, count) in [("chain", 2), ("revisit", 2), ("triangle", 3), ("schedule", 11)] {
            let run = run_to(name, "", Kind::Start, 1);
            let scene = draw(&run, &View { width: across, height, ..View::default() });
            let on_card =
                |at| run.solver().csp().variables().any(|variable| scene.area(variable).unwrap().contains(at));
            let mut written = 0;
            for shape in &scene.shapes {
                let Shape::Text { text, at, size, .. } = shape else { continue };
                if !on_card(*at) {
                    let area = Rect::around(*at - point(0.0, size * 0.36), point(width(text), 0.75) * *size);
                    assert!(!scene.zones.iter().any(|arc| area.is_crossed(arc.corners[0], arc.corners[1])), "{text}");
                    written += text.matches(['<', '>', '≠']).count();
                }
            }
            assert_eq!(written, count, "{name} at {across}");
        }
    }
}

#[test]
fn cramped_cards_move_apart_until_all_can_be_read() {
    // As in a hall, at 1280×720, and on a phone.
    for (across, height, magnified) in [(288.0, 290.0, true), (378.0, 340.0, false)] {
        for (name, labels) in [("two-two-four", 1), ("schedule", 11), ("crossword", 6)] {
            let run = run_to(name, "", Kind::Start, 1);
            let view = View { width: across, height, magnified, ..View::default() };
            let sheet = super::fitted(
                run.problem().model().unwrap(),
                &super::Boxes::new(run.problem().model().unwrap(), run.solver().csp()),
                &view,
            );
            assert!(sheet.em >= super::boxes::LEGIBLE, "{name} at {across}: {}", sheet.em);
            let apart = |(i, area): (usize, &Rect)| sheet.areas[..i].iter().all(|other| !other.meets(area.inset(-4.0)));
            assert!(sheet.areas.iter().enumerate().all(apart), "{name} at {across}");
            let scene = draw(&run, &view);
            let loose =
                texts(&scene).into_iter().filter(|(_, _, at)| !sheet.areas.iter().any(|area| area.contains(*at)));
            let written: usize = loose.map(|(text, ..)| text.matches(['<', '>', '≠', '=']).count()).sum();
            assert_eq!(written, labels, "{name} at {across}");
        }
    }
}

#[test]
fn a_forced_value_does_not_look_like_a_domain_of_one() {
    let scene = draw(&run_to("var A, B in 1..2; A < B", "", Kind::Assign, 1), &View::default());
    assert_eq!([0, 1].map(|variable| texts_in(&scene, variable, Ink::Muted)), [["= 1"], ["2"]]);
}

#[test]
fn a_small_graph_has_large_cards() {
    for name in ["chain", "triangle", "var A, B, C, D in 1..4; A < B; B < C; C != D; A != D"] {
        let scene = draw(&run_to(name, "", Kind::Start, 1), &View { height: 540.0, ..View::default() });
        let card = scene.area(0).unwrap();
        let mut sizes = scene.shapes.iter().filter_map(|shape| match shape {
            Shape::Text { at, size, .. } if card.contains(*at) => Some(*size),
            _ => None,
        });
        assert!(sizes.all(|size| size >= 32.0) && card.height > 110.0, "{name}");
    }
}

/// The rows of a queen's column that have a dot in an ink, from 1.
fn dots_in(scene: &Scene, queen: Var, ink: Ink) -> Vec<usize> {
    let dots = scene.shapes.iter().flat_map(|shape| match shape {
        Shape::Fill { path, paint } if paint.ink == ink && paint.percent > 20 => &path[..],
        _ => &[],
    });
    let targets = dots.filter_map(|op| if let Op::Circle(center, _) = op { scene.target(*center) } else { None });
    targets.filter(|target| target.node == queen).filter_map(|target| Some(target.slot? + 1)).collect()
}

#[test]
fn each_picture_strikes_and_restores_what_the_step_did() {
    let options = "inference=fc variable=first value=ascending";
    let (pruned, undone) =
        (run_to("4-queens", options, Kind::Propagated, 2), run_to("4-queens", options, Kind::Undo, 1));
    let scene = draw(&pruned, &as_graph());
    assert_eq!([1, 2, 3].map(|queen| texts_in(&scene, queen, Ink::Prune)), [["1", "2"], ["1", "3"], ["1", "4"]]);
    assert_eq!(texts_in(&scene, 3, Ink::Muted), ["2", "3"]);
    // Q2 = 3 had taken rows 2 and 4 from Q3.
    assert_eq!(texts_in(&draw(&undone, &as_graph()), 2, Ink::Undo), ["2", "4"]);

    let scene = draw(&pruned, &View::default());
    assert_eq!([1, 2, 3].map(|queen| dots_in(&scene, queen, Ink::Prune)), [[1, 2], [1, 3], [1, 4]]);
    assert_eq!(dots_in(&scene, 3, Ink::Muted), [2, 3]);
    assert_eq!(dots_in(&draw(&undone, &View::default()), 2, Ink::Undo), [2, 4]);
    // A number on a square would be taken for a count of conflicts.
    assert!(texts(&scene).iter().all(|&(.., at)| scene.target(at).is_none()));

    for view in [View::default(), as_graph()] {
        let scene = draw(&run_to("australia", options, Kind::Propagated, 2), &view);
        assert_eq!([1, 2, 3].map(|region| texts_in(&scene, region, Ink::Prune).concat()), ["R", "R", ""]);
        assert!(texts_in(&scene, 0, Ink::Text).contains(&"red"));
    }
}

#[test]
fn min_conflicts_shows_the_scores_that_the_solver_chose_from() {
    let run = run_to("queens 12", "algorithm=min-conflicts", Kind::Repair, 1);
    let (scene, queen) = (draw(&run, &View::default()), run.solver().variable().unwrap());
    let column = texts(&scene).into_iter().filter(|&(.., at)| scene.area(queen).unwrap().contains(at));
    let scores = run.solver().conflicts_by_value(queen);
    assert!(column.map(|(text, ..)| text.to_owned()).eq(scores[..12].iter().map(ToString::to_string)));
}

#[test]
fn only_the_borders_of_australia_make_a_map() {
    let is_map = |text: &str| problem(text).model().unwrap().regions().is_some();
    let text = "var TAS, VIC, NSW, QLD, SA, NT, WA in 1..4; alldiff(WA, NT, SA); alldiff(NT, SA, QLD)
                alldiff(SA, QLD, NSW); alldiff(SA, NSW, VIC)";
    assert!(is_map(text) && !is_map(&format!("{text}; TAS != VIC")) && !is_map(&format!("{text}; WA < SA")));
    // Far from its card, a region is still its variable.
    let run = run_to(text, "inference=none", Kind::Start, 1);
    assert_eq!(draw(&run, &View::default()).target(point(90.0, 370.0)).unwrap().node, 6);
}

#[test]
fn forty_variables_are_readable_and_no_two_cards_overlap() {
    let graphs = [
        dimacs(40, |i, j| (i * i + 3 * j * j + i * j) % 11 == 0),
        dimacs(40, |i, j| i == j + 1),
        dimacs(40, |_, j| j == 0),
        dimacs(40, |_, _| true),
        dimacs(40, |_, _| false),
    ];
    for text in graphs {
        let scene = draw(&run_to(&text, "", Kind::Start, 1), &View::default());
        for i in 0..40 {
            assert_eq!(texts_in(&scene, i, Ink::Black), ["1", "2", "3"], "{text}");
            assert!((0..i).all(|j| !scene.area(i).unwrap().meets(scene.area(j).unwrap())), "{text}");
        }
    }
}

#[test]
fn a_node_goes_where_it_is_moved_and_the_camera_enlarges() {
    let run = run_to("chain", "", Kind::Start, 1);
    let (plain, moved) = (draw(&run, &as_graph()), vec![1.0, 0.5, 0.25]);
    let scene = draw(&run, &View { moved: moved.clone(), ..as_graph() });
    assert!((scene.area(1).unwrap().center() - point(300.0, 150.0)).length() < 0.01);
    assert_eq!(scene.area(0), plain.area(0));
    let scene = draw(&run, &View { moved, camera: (2.0, 0.5, 0.0), ..as_graph() });
    assert!((scene.area(1).unwrap().center() - point(300.0, 300.0)).length() < 0.01);
}

#[test]
fn a_dense_graph_draws_a_sample_of_its_edges_and_says_so() {
    let scene = draw(&run_to(&dimacs(300, |_, _| true), "", Kind::Start, 1), &View::default());
    let lines = scene.shapes.iter().map(|shape| match shape {
        Shape::Stroke { path, .. } => path.iter().filter(|op| matches!(op, Op::Line(_))).count(),
        _ => 0,
    });
    assert!((2000..5000).contains(&lines.sum::<usize>()));
    assert!(texts(&scene).iter().any(|&(text, ..)| text == "1 edge in 23 is drawn"));
}

#[test]
fn every_step_of_odd_problems_can_be_drawn_at_any_size() {
    let long = format!("var {}, 変数 in {{black, white, blue}}; var N in 1..64; N > 70", "x".repeat(40));
    let algorithms = ["", "inference=none", "inference=fc", "algorithm=ac3", "algorithm=min-conflicts"];
    for text in ["var A in {1}", "queens 1", "queens 3", "p edge 1 0", "triangle", "australia", &long] {
        for options in algorithms {
            let mut run = run_to(text, options, Kind::Start, 1);
            while run.timeline.step(StepSize::Prune.kinds()) && run.current_position() < 150 {
                for (side, graph) in [(1.0, false), (90.0, true), (340.0, false), (2000.0, true)] {
                    let view = View { width: side, height: side, graph, heat: true, focus: Some(0), ..View::default() };
                    let scene = draw(&run, &view);
                    assert!(run.solver().csp().variables().all(|variable| scene.area(variable).is_some()));
                    assert!(side < 90.0 || texts(&scene).iter().all(|(.., at)| at.length().is_finite()));
                    assert!(svg(&scene, &Palette::new(Theme::Dark), "").ends_with("</svg>\n"));
                }
            }
        }
    }
}
