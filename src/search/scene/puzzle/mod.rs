//! A sliding puzzle: its search tree of small boards, and in the end the boards of the solution.

mod board;
mod window;

use window::{Branch, Window};

use super::captions;
use super::marks::{Marks, figure, small_cross};
use super::view::View;
use crate::draw::text::width;
use crate::draw::{Ink, Op, Rect, Scene, point};
use crate::english::number;
use crate::search::model::{Puzzle, State};
use crate::search::solver::{Standing, Status};

pub fn draw(scene: &mut Scene, puzzle: &Puzzle, marks: &Marks, view: &View) {
    if view.editing || marks.solver.problem().has_wrong_parity() || marks.run.current_position() == 0 {
        start_and_goal(scene, puzzle, view);
    } else if !view.remark.path.is_empty() {
        strip(scene, puzzle, &view.remark.path, view.remark.ink(), view);
    } else if marks.run.status() == Status::Found {
        let states: Vec<_> = marks.route(usize::MAX).iter().map(|path| path.state).collect();
        strip(scene, puzzle, &states, Ink::Solved, view);
    } else {
        tree(scene, puzzle, marks, view);
    }
}

/// Where the start is drawn while it is edited.
pub fn large_board(view: &View) -> Rect {
    let side = (view.width * 0.56).min(view.height * 0.74);
    Rect::around(point(view.width * 0.33, view.height / 2.0), point(side, side))
}

pub fn square_area(puzzle: &Puzzle, view: &View, square: usize) -> Rect {
    board::square(puzzle, large_board(view), square)
}

fn start_and_goal(scene: &mut Scene, puzzle: &Puzzle, view: &View) {
    let (start, size) = (large_board(view), view.type_size());
    let goal = Rect::around(point(view.width * 0.84, view.height / 2.0), point(start.width, start.width) * 0.42);
    for (area, state, word) in [(start, puzzle.start, "start"), (goal, puzzle.goal, "goal")] {
        board::draw(scene, puzzle, area, state, None, Ink::Paper.full());
        scene.stroke(&[Op::Rect(area)], Ink::Text.full(), 1.5);
        scene.text(word.into(), area.at(0.5, 1.0) + point(0.0, size * 1.3), size * 1.1, false, Ink::Muted.full());
    }
    scene.arrow(
        start.at(1.0, 0.5) + point(size * 0.7, 0.0),
        goal.at(0.0, 0.5) - point(size * 0.7, 0.0),
        0.0,
        Ink::Muted.full(),
        2.0,
    );
    if let Some(square) = view.focus.filter(|&square| view.editing && square < puzzle.side * puzzle.side) {
        scene.brackets(square_area(puzzle, view, square).inset(5.0));
    }
}

/// The smallest board whose tiles can be read.
fn legible(puzzle: &Puzzle, view: &View) -> f32 {
    puzzle.side as f32 * (view.type_size() * 1.25).max(12.0)
}

fn tree(scene: &mut Scene, puzzle: &Puzzle, marks: &Marks, view: &View) {
    let (size, least) = (view.type_size() * 0.9, legible(puzzle, view));
    let (top, between) = (size * 1.9, size * 2.9);
    let levels = (((view.height - top) / (least + between)) as usize).clamp(2, 5);
    let window = Window::new(marks, levels, (view.width / (least * 1.16)) as usize);
    let (column, row) = (view.width / window.columns.max(4) as f32, (view.height - top) / levels as f32);
    let side = (column / 1.16).min(row - between).max(1.0);
    let column = column.min(side * 1.7);
    let first = window.branches[0].path.depth;
    let area = |branch: &Branch| {
        let across = view.width / 2.0 + (branch.across - window.columns as f32 / 2.0) * column;
        Rect::new(across - side / 2.0, top + (branch.path.depth - first) as f32 * row, side, side)
    };
    let shown =
        || (0..window.branches.len()).filter(|&place| window.is_shown(place)).map(|place| &window.branches[place]);
    let is_current = |branch: &Branch| branch.on_route && marks.current().is_some_and(|it| it.id == branch.path.id);
    let foot = |area: Rect| area.at(0.5, 1.0) + point(0.0, size * 1.45);
    if first > 0 {
        let head = area(&window.branches[0]).at(0.5, 0.0);
        scene.dashed(&[Op::Move(head), Op::Line(point(head.x, 0.0))], marks.route_ink().full(), 2.5, 4.5);
        let words = format!("depth {}", number(first.into()));
        scene.text(
            words.clone(),
            point(head.x + (width(&words) / 2.0 + 0.7) * size, top / 2.0),
            size,
            false,
            Ink::Muted.full(),
        );
    }
    for branch in shown() {
        let Some(parent) = branch.parent.map(|parent| &window.branches[parent]) else { continue };
        let (from, to) = (foot(area(parent)), area(branch).at(0.5, 0.0));
        let (paint, width) = match branch {
            _ if branch.on_route => (marks.route_ink().full(), 3.0),
            _ if is_current(parent) && branch.standing == Standing::Waiting => (Ink::Arc.full(), 2.0),
            _ => (Ink::Muted.at(60), 1.2),
        };
        let on_its_way =
            marks.on_its_way.filter(|&(state, _)| state == branch.path.state).map(|(_, progress)| progress);
        if let Some(progress) = marks.has_arrived(&branch.path).then_some(1.0).or(on_its_way) {
            scene.stroke(&[Op::Move(from), Op::Line(from.toward(to, progress))], paint, width);
        }
    }
    for branch in shown().filter(|branch| marks.has_arrived(&branch.path)) {
        let (area, before) = (area(branch), branch.parent.map(|parent| window.branches[parent].path.state));
        let (ink, tint, rim) = match branch.standing {
            _ if is_current(branch) => (marks.current_ink(), 14, 3.5),
            _ if branch.on_route => (marks.route_ink(), 8, 1.8),
            Standing::Waiting => (Ink::Arc, 10, 1.8),
            Standing::CutOff => (Ink::Prune, 0, 1.2),
            _ => (Ink::Muted, 18, 1.0),
        };
        board::draw(scene, puzzle, area, branch.path.state, before, ink.at(tint));
        scene.stroke(&[Op::Rect(area)], ink.full(), rim);
        label(
            scene,
            marks,
            branch,
            Rect::around(area.at(0.5, 1.0) + point(0.0, size * 0.85), point(column, size)),
            ink,
            view,
        );
        if branch.standing == Standing::CutOff || is_current(branch) && marks.refused {
            small_cross(scene, area.at(1.0, 0.0), size * 0.33);
        }
        if branch.folded {
            let stub = |way: f32| [Op::Move(foot(area)), Op::Line(foot(area) + point(way * size * 0.6, size * 0.8))];
            scene.dashed(&[stub(-1.0), stub(1.0)].concat(), Ink::Muted.full(), 1.2, 2.5);
        }
    }
}

/// Under a board: how its priority comes about, or where that is too long, the priority alone.
fn label(scene: &mut Scene, marks: &Marks, branch: &Branch, room: Rect, ink: Ink, view: &View) {
    let Some((letter, value)) = marks.priority(&branch.path) else { return };
    let (g, h, plain) = (figure(branch.path.g), figure(branch.path.h), format!("{letter} {}", figure(value)));
    let texts = match letter {
        'f' if view.asking => vec![format!("g {g}, h {h}")],
        'f' => vec![format!("{g}+{h}={}", figure(value)), plain],
        _ => vec![plain],
    };
    let text = texts.iter().find(|text| width(text) * room.height * 1.1 < room.width).or(texts.last());
    if let Some(text) = text {
        let size = room.height.min(room.width / width(text) / 1.1);
        captions::write(scene, text.clone(), room.center(), size, ink != Ink::Muted, ink);
    }
}

/// The boards of a path, in reading order. Of a long one, the middle is left out.
fn strip(scene: &mut Scene, puzzle: &Puzzle, states: &[State], ink: Ink, view: &View) {
    let size = view.type_size() * 0.9;
    let slot = |side: f32| point(side * 1.22, side * 1.1 + size * 1.5);
    let grid =
        |side: f32| (((view.width / slot(side).x) as usize).max(1), ((view.height / slot(side).y) as usize).max(3));
    let least = legible(puzzle, view) * 0.75;
    let mut sides = std::iter::successors(Some(view.paper().side() / 4.0), |side| Some(side * 0.95))
        .take_while(|&side| side > least);
    let side = sides.find(|&side| grid(side).0 * grid(side).1 >= states.len()).unwrap_or(least);
    let (columns, rows) = grid(side);
    let count = states.len().min(columns * rows);
    let (columns, gap) = (columns.min(count), (count < states.len()).then_some(count / 2));
    let whole = Rect::around(
        view.paper().center(),
        point(slot(side).x * columns as f32, slot(side).y * count.div_ceil(columns) as f32),
    );
    for place in 0..count {
        let center = whole.part(place, columns, count).center() - point(0.0, size * 0.6);
        let area = Rect::around(center, point(side, side));
        if gap == Some(place) {
            scene.text("…".into(), center, side * 0.5, false, Ink::Muted.full());
            continue;
        }
        let step = if gap.is_some_and(|gap| place > gap) { place + states.len() - count } else { place };
        let is_end = step + 1 == states.len();
        board::draw(
            scene,
            puzzle,
            area,
            states[step],
            step.checked_sub(1).map(|before| states[before]),
            ink.at(if is_end { 18 } else { 5 }),
        );
        scene.stroke(&[Op::Rect(area)], ink.full(), if is_end { 3.0 } else { 1.2 });
        let words = if step == 0 { "start".into() } else { number(step as u64) };
        scene.text(words, area.at(0.5, 1.0) + point(0.0, size * 0.9), size, false, Ink::Muted.full());
    }
}
