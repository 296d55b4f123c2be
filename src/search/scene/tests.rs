use std::collections::BTreeSet;

use super::edit::Edit;
use super::*;
use crate::draw::{Ink, Motion, Shape as Drawn};
use crate::search::examples::{EXAMPLES, example, example_text};
use crate::search::{Algorithm, Options, Repeats, Status, StepSize};

const ALGORITHMS: [Algorithm; 7] = {
    use Algorithm::*;
    [BreadthFirst, DepthFirst, UniformCost, Greedy, AStar, IterativeDeepening, IdaStar]
};

fn run(problem: &Problem, algorithm: Algorithm) -> Run {
    Run::new(problem, &Options { algorithm, limit: Some(40), ..Options::default() }).unwrap()
}

fn texts(scene: &Scene) -> Vec<(&str, Ink)> {
    let shapes = scene.shapes.iter();
    shapes
        .filter_map(|shape| if let Drawn::Text { text, paint, .. } = shape { Some((&**text, paint.ink)) } else { None })
        .collect()
}

fn edited(text: &str, edit: Edit) -> Result<String, String> {
    Figure::new(&Problem::parse(text).unwrap()).edit(text, &View::default(), edit)
}

#[test]
fn every_moment_can_be_drawn_on_any_paper() {
    let odd = ["start A\ngoal A\nA -> A", "SG", "1\nA 0 0", "2\nA 1 1\nB 1 1", "2 1\n3 _", "1 2\n3 _"];
    let odd = odd.map(|text| Problem::parse(text).unwrap());
    for problem in EXAMPLES.iter().map(|it| example(it.name).unwrap()).chain(odd) {
        let figure = Figure::new(&problem);
        for mut run in ALGORITHMS.map(|algorithm| run(&problem, algorithm)) {
            for position in [0, 1, 2, 3, 7, 20, 90, u64::MAX] {
                run.seek(position);
                for (width, height, zoom) in [(600.0, 500.0, 1.0), (1.0, 1.0, 1.0), (300.0, 90.0, 32.0)] {
                    let view =
                        View { width, height, camera: [zoom, zoom - 1.0, 0.0], focus: Some(1), ..View::default() };
                    let picture = crate::draw::svg(
                        &figure.scene(&run, &view),
                        &crate::draw::Palette::new(crate::draw::Theme::Light),
                        "",
                    );
                    assert!(
                        !picture.contains("NaN") && !picture.contains("inf "),
                        "{problem:?} at {position}, {width} wide"
                    );
                }
                assert!(figure.describe(&run, 0, false).is_some());
            }
        }
    }
}

#[test]
fn the_frontier_shows_its_priorities_unless_they_are_asked_for() {
    let problem = example("romania").unwrap();
    let (figure, mut run) = (Figure::new(&problem), run(&problem, Algorithm::AStar));
    run.step(StepSize::Expand);
    let scene = figure.scene(&run, &View::default());
    let waiting: Vec<_> = texts(&scene).into_iter().filter(|text| text.1 == Ink::Arc).map(|text| text.0).collect();
    assert_eq!(waiting, ["f 393", "f 447", "f 449"]);
    let asked = figure.scene(&run, &View { asking: true, ..View::default() });
    assert!(texts(&asked).iter().all(|(text, _)| !text.starts_with("f ")));
    let sibiu = "Sibiu, h = 253: it leads to Arad (140), Fagaras (99), Oradea (151) and Rimnicu (80).";
    assert_eq!(
        figure.describe(&run, 2, false).unwrap(),
        format!("{sibiu} A path to it waits, with g = 140, h = 253, f = 393.")
    );
}

#[test]
fn successors_join_the_frontier_in_their_order() {
    let problem = example("romania").unwrap();
    let (figure, mut run) = (Figure::new(&problem), run(&problem, Algorithm::AStar));
    run.step(StepSize::Expand);
    let waiting = |since, share: f32| {
        let motion = Motion { since, room: 900.0, elapsed: share * duration(run.solver(), since, 900.0) };
        let scene = figure.scene(&run, &View { motion: Some(motion), ..View::default() });
        texts(&scene).into_iter().filter(|text| text.1 == Ink::Arc).map(|text| text.0).collect::<Vec<_>>().join(", ")
    };
    assert_eq!(
        [0.2, 0.5, 0.8, 1.0].map(|share| waiting(0, share)),
        ["", "f 393", "f 393, f 447", "f 393, f 447, f 449"]
    );
    // The picture after the take and two successors had those two already.
    assert_eq!(waiting(3, 0.0), "f 393, f 447");
}

#[test]
fn every_motion_ends_in_the_picture_of_its_step() {
    for problem in EXAMPLES.iter().map(|it| example(it.name).unwrap()) {
        let figure = Figure::new(&problem);
        for (algorithm, size) in ALGORITHMS.iter().flat_map(|&it| [(it, StepSize::Expand), (it, StepSize::Successor)]) {
            let mut run = run(&problem, algorithm);
            for _ in 0..8 {
                let since = run.current_position();
                run.step(size);
                let shapes = |motion| figure.scene(&run, &View { motion, ..View::default() }).shapes;
                let (whole, still) = (duration(run.solver(), since, 500.0), shapes(None));
                let at = |elapsed| shapes(Some(Motion { since, room: 500.0, elapsed }));
                assert!(whole <= 500.0 && at(whole) == still);
                let joins = run.solver().successor().is_some_and(|successor| !successor.dropped);
                assert!(!joins || whole == 0.0 || at(0.0) != still, "{problem:?}, {algorithm:?} at {since}");
            }
        }
    }
}

#[test]
fn a_path_that_goes_round_in_circles_is_painted_once() {
    for (name, repeats) in [("romania", Repeats::Tree), ("letters", Repeats::Tree), ("romania", Repeats::Parent)] {
        let problem = example(name).unwrap();
        let (algorithm, repeats, limit) = (Algorithm::DepthFirst, Some(repeats), Some(5000));
        let options =
            Options { algorithm, repeats, limit, reverse: repeats == Some(Repeats::Parent), ..Options::default() };
        let mut run = Run::new(&problem, &options).unwrap();
        assert_eq!(run.finish(), Status::GaveUp, "{name}");
        let (solver, marks) = (run.solver(), Marks::new(&run));
        // A path that waits may leave the circle at its last step.
        let states = |path| solver.map_route(&path, usize::MAX, |path| path.state);
        let remark = Remark { path: states(solver.newest()), ..Remark::default() };
        for (path, painted) in [(solver.current(), marks.trail()), (solver.newest(), marks.remarked_trail(&remark))] {
            let steps = |trail: &[usize]| trail.windows(2).map(<[_]>::to_vec).collect::<BTreeSet<_>>();
            let whole: Vec<_> = states(path).iter().map(|state| state.index()).collect();
            assert_eq!((steps(&painted), painted.last()), (steps(&whole), whole.last()), "{name}");
        }
        let shapes = Figure::new(&problem).scene(&run, &View { remark, ..View::default() }).shapes;
        assert!(shapes.iter().all(|shape| !matches!(shape, Drawn::Stroke { path, .. } if path.len() > 200)), "{name}");
    }
}

#[test]
fn each_place_is_found_where_it_is_drawn() {
    let view = View { editing: true, ..View::default() };
    for name in ["romania", "maze", "letters", "8-puzzle-4", "tour-16"] {
        let figure = Figure::new(&example(name).unwrap());
        for place in 0..figure.place_count() {
            assert_eq!(figure.place_at(&view, figure.center_of(&view, place).unwrap()), Some(place), "{name}");
        }
    }
}

#[test]
fn a_stroke_leaves_no_gap_and_spares_the_start_and_the_goal() {
    let grid = "S...\n....\n...G\n";
    assert_eq!(edited(grid, Edit::Paint { from: 0, to: 11, cost: 0 }).unwrap(), "S...\n.##.\n...G\n");
    assert_eq!(edited(grid, Edit::Paint { from: 9, to: 1, cost: 7 }).unwrap(), "S7..\n.7..\n.7.G\n");
    assert_eq!(edited("SG.G", Edit::Goal { from: Some(1), to: 2 }).unwrap(), "S.GG\n");
    assert_eq!(edited("SG.G", Edit::Goal { from: None, to: 2 }).unwrap(), "S.G.\n");
    assert_eq!(edited("S#G", Edit::Start { to: 1 }).unwrap_err(), "That cell is a wall.");
    assert!(edited(grid, Edit::Start { to: 12 }).is_err());
}

#[test]
fn a_grid_keeps_its_ends_as_it_shrinks() {
    assert_eq!(edited("S.#\n.#.\n..G", Edit::Resize { rows: 2, columns: 2 }).unwrap(), "S.\n.G\n");
    assert_eq!(edited("S5G", Edit::Resize { rows: 2, columns: 4 }).unwrap(), "S5G.\n....\n");
    assert!(edited("SG", Edit::Resize { rows: 0, columns: 2 }).is_err());
}

#[test]
fn a_thin_wall_stands_only_between_neighbors() {
    let letters = example_text("letters").unwrap();
    assert!(edited(&letters, Edit::Fence { from: 1, to: 0, closed: true }).unwrap().contains("| a | b   c"));
    assert!(edited(&letters, Edit::Fence { from: 4, to: 5, closed: true }).is_err());
}

#[test]
fn a_graph_keeps_its_own_lines() {
    let text = "# Mine\nstart A\ngoal at\nA -- at 2 # short\nat -> B\n";
    assert_eq!(edited(text, Edit::Start { to: 2 }).unwrap(), text.replace("start A", "start B"));
    let moved = edited(text, Edit::Move { from: 1, x: 300.0, y: 20.0 }).unwrap();
    assert!(moved.starts_with(text) && moved.contains("\nat at 300 20\n"), "{moved}");
    let list = "A B 3\nB C 1\nstart A\ngoal C\nEND OF INPUT";
    assert!(Problem::parse(edited(list, Edit::Move { from: 0, x: 9.0, y: 9.0 }).unwrap()).is_ok());
}

#[test]
fn tiles_slide_or_swap_and_cities_come_and_go() {
    assert_eq!(edited("1 2\n3 _", Edit::Slide { from: 1 }).unwrap(), "1 _\n3 2\n");
    assert!(edited("1 2\n3 _", Edit::Slide { from: 0 }).is_err());
    assert_eq!(edited("1 2\n3 _", Edit::Swap { from: 0, to: 1 }).unwrap(), "2 1\n3 _\n");
    let tour = "2\nA 0 0\nC 100 100\n";
    assert_eq!(edited(tour, Edit::Add { x: 300.0, y: 300.0 }).unwrap(), "3\nA 0 0\nC 100 100\nB 50 50\n");
    assert_eq!(edited(tour, Edit::Remove { from: 0 }).unwrap(), "1\nC 100 100\n");
    assert!(edited("1\nA 0 0", Edit::Remove { from: 0 }).is_err());
}
