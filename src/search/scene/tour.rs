//! A tour: the cities, the path in hand, and the legs that the heuristic adds up for the rest.

use super::captions;
use super::dots::{Dots, Words};
use super::marks::{Marks, figure, line_through, roughly};
use super::view::View;
use crate::draw::text::width;
use crate::draw::{Ink, Op, Rect, Scene, point};
use crate::search::model::{Heuristic, Tour};
use crate::search::solver::{Kind, Path};
use crate::timeline::Machine;

pub fn draw(scene: &mut Scene, tour: &Tour, dots: &Dots, marks: &Marks, view: &View) {
    let solver = marks.solver;
    // Before the first step, the estimate of the whole tour is worth seeing.
    let current = marks.current().copied().unwrap_or_else(|| solver.current());
    let here = Tour::city(current.state);
    let mut estimated = false;
    let joined = marks.successors.iter().filter(|it| !it.dropped).map(|it| Tour::city(it.state));
    let from = dots.centers[here];
    let tips =
        marks.arrows().filter_map(|(state, progress)| Some(from.toward(dots.centers[Tour::city(state)], progress?)));
    let fan = tips.flat_map(|tip| [Op::Move(from), Op::Line(tip)]);
    scene.stroke(&fan.collect::<Vec<_>>(), Ink::Arc.at(30), 1.0);

    let heuristic = if solver.options().uses_estimates() { solver.space().heuristic } else { Heuristic::Zero };
    // A sentence about a successor tells of its estimate, and not of its parent's.
    let weighed = if solver.last() == Kind::Generate { solver.newest() } else { current };
    if weighed.depth > current.depth {
        let (from, to) = dots.line(here, Tour::city(weighed.state));
        let progress = marks.on_its_way.map_or(1.0, |(_, progress)| progress);
        scene.partway(progress, |it| it.arrow(from, to, 0.0, Ink::Arc.full(), dots.heavy * 0.65));
    }
    tour.each_estimated_leg(weighed.state, heuristic, |(from, to)| {
        let line = dots.line(from, to);
        // The legs to the tree and home from it are dashed.
        let in_tree = !Tour::has_visited(weighed.state, from) && !Tour::has_visited(weighed.state, to);
        let dash = if in_tree { 0.0 } else { dots.heavy * 1.4 };
        scene.dashed(&[Op::Move(line.0), Op::Line(line.1)], Ink::Undo.full(), dots.heavy * 0.5, dash);
        estimated = true;
    });

    let cities: Vec<_> = marks.route(usize::MAX).iter().map(|path| Tour::city(path.state)).collect();
    let through = |cities: &[usize]| line_through(cities.iter().map(|&city| dots.centers[city]));
    scene.stroke(&through(&cities), marks.route_ink().full(), dots.heavy);
    let missed: Vec<_> = view.remark.path.iter().map(|&state| Tour::city(state)).collect();
    scene.dashed(&through(&missed), view.remark.ink().full(), dots.heavy * 0.7, dots.heavy * 1.7);

    let all = dots.circles(dots.seen(), 0.0);
    scene.fill(&all, Ink::Paper.full());
    scene.fill(&dots.circles(cities.iter().copied(), 0.0), marks.route_ink().at(if dots.inscribed { 20 } else { 60 }));
    scene.stroke(&all, Ink::Muted.full(), 1.3);
    scene.stroke(&dots.circles(joined, 0.0), Ink::Arc.full(), dots.heavy * 0.55);
    scene.stroke(&dots.circles([0], dots.heavy * 0.8 + 2.0), Ink::Text.full(), 1.4);
    if marks.current().is_some() {
        dots.ring(scene, here, marks.current_ink());
    }
    let words = |place: usize| Words {
        place,
        name: &tour.names[place],
        bold: place == here,
        note: None,
        widest: String::new(),
    };
    let line_of_sums = Rect::new(0.0, view.height - view.type_size() * 1.4, view.width, view.type_size() * 1.4);
    dots.caption(scene, dots.seen().filter(|_| dots.worded).map(words).collect(), &[], vec![line_of_sums]);
    dots.bracket(scene, view.focus.into_iter().chain(view.remark.picked.iter().copied()));
    if !view.asking {
        sum(scene, &weighed, marks, view, estimated);
    }
}

/// Under the cities, each part in the ink of what it measures.
fn sum(scene: &mut Scene, path: &Path, marks: &Marks, view: &View, estimated: bool) {
    let mut parts =
        vec![(format!("{} {}", if marks.found { "length" } else { "g" }, figure(path.g)), marks.route_ink())];
    if estimated {
        let [g, h, f] = [path.g, path.h, path.f()].map(roughly);
        let sign = if g + h == f { '=' } else { '≈' };
        match marks.priority(path) {
            Some(('f', _)) => parts.extend([(format!("+ h {h}"), Ink::Undo), (format!("{sign} f {f}"), Ink::Text)]),
            _ => parts.push((format!("h {h}"), Ink::Undo)),
        }
    }
    let size = view.type_size();
    let room = |text: &str| (width(text) + 0.7) * size;
    let mut left = (view.width - parts.iter().map(|(text, _)| room(text)).sum::<f32>()) / 2.0;
    for (text, ink) in parts {
        let across = room(&text);
        captions::write(scene, text, point(left + across / 2.0, view.height - size * 0.8), size, true, ink);
        left += across;
    }
}
