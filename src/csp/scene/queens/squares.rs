//! What stands on the squares: queens, the rows that are left, and the squares under attack.

use super::board::{Board, attacks};
use crate::csp::model::{Domain, Slot, Var};
use crate::csp::scene::marks::{Marks, Origin};
use crate::draw::{Ink, Op, Paint, Point, Rect, Scene, point};

/// A smaller square cannot hold a number, and its dot is too small to look round.
const SMALLEST_DETAILED: f32 = 12.0;

/// The left half of a crown, in hundredths of its square. It starts at the foot and ends at the middle point.
const CROWN: [(u8, u8); 8] = [(24, 84), (24, 76), (30, 72), (13, 33), (33, 53), (31, 21), (44, 49), (50, 16)];

fn queen(scene: &mut Scene, area: Rect, paint: Paint) {
    if area.side() < 9.0 {
        return scene.fill(&[Op::Circle(area.center(), (area.side() * 0.42).max(2.4))], paint);
    }
    let at = |&(x, y): &(u8, u8), mirrored: bool| {
        area.at(f32::from(if mirrored { 100 - x } else { x }) / 100.0, f32::from(y) / 100.0)
    };
    let (left, right) =
        (CROWN.iter().map(|corner| at(corner, false)), CROWN.iter().rev().map(|corner| at(corner, true)));
    let mut path: Vec<_> = [Op::Move(area.at(0.5, 0.84))].into_iter().chain(left.chain(right).map(Op::Line)).collect();
    path.push(Op::Close);
    scene.fill(&path, paint);
    let tips = [(3, false), (5, false), (7, false), (5, true), (3, true)];
    scene.fill(&tips.map(|(tip, mirrored)| Op::Circle(at(&CROWN[tip], mirrored), area.side() * 0.055)), paint);
}

/// The domains of the open columns: a dot on each square that is left, and a faint cross on each that has been pruned.
/// A row needs no number, so that a number on the board always counts conflicts.
pub fn domains(scene: &mut Scene, board: &Board, marks: &Marks) {
    let side = board.square;
    let [mut gone, mut faint, mut plain, mut restored, mut checked, mut struck, mut strikes, mut halos]: [Vec<Op>; 8] =
        Default::default();
    let slash = |center: Point, reach: Point| [Op::Move(center - reach), Op::Line(center + reach)];
    for (variable, mark) in marks.variables.iter().enumerate() {
        let lifted = marks.lifted.filter(|&(own, _)| own == variable).map(|(_, row)| row);
        let taken = mark.value.map(|(row, _)| row).or(lifted);
        for row in (0..board.size).filter(|&row| Some(row) != taken) {
            let center = board.square(variable, row).center();
            let dot = |share: f32| match side * share {
                // Thousands of circles are slow to paint.
                across if side < SMALLEST_DETAILED => Op::Rect(Rect::around(center, point(across, across))),
                across => Op::Circle(center, across / 2.0),
            };
            if (mark.half & mark.domain).contains(row) {
                scene.underline(board.square(variable, row));
            }
            let usual = if side < 30.0 { 0.36 } else { 0.26 };
            if mark.struck.contains(row) {
                struck.push(dot(usual));
                strikes.extend(slash(center, point(side, side * 0.7) * usual.min(0.32)));
            } else if !mark.domain.contains(row) {
                if mark.value.is_none() && side >= 24.0 {
                    gone.extend(
                        [1.0, -1.0].into_iter().flat_map(|down| slash(center, point(1.0, down) * (side * 0.07))),
                    );
                }
            } else if mark.checked.contains(row) {
                checked.push(dot(usual * 1.9));
            } else if mark.restored.contains(row) {
                restored.push(dot(usual * 1.15));
                halos.push(dot(usual * 2.3));
            } else {
                if mark.faint.contains(row) { &mut faint } else { &mut plain }.push(dot(usual));
            }
        }
    }
    scene.stroke(&gone, Ink::Muted.at(45), (side * 0.025).clamp(0.8, 2.0));
    for (dots, paint) in [
        (faint, Ink::Muted.at(20)),
        (plain, Ink::Muted.at(85)),
        (halos, Ink::Undo.at(18)),
        (restored, Ink::Undo.full()),
        (checked, Ink::Arc.full()),
        (struck, Ink::Prune.at(45)),
    ] {
        scene.fill(&dots, paint);
    }
    scene.stroke(&strikes, Ink::Prune.full(), (side * 0.05).clamp(1.2, 4.0));
}

/// What min-conflicts chose from: how many other queens attack each square of a column, the fewest in bold.
/// A faint queen stands in the row that it has `left`.
pub fn conflict_counts(scene: &mut Scene, board: &Board, marks: &Marks, variable: Var, left: Option<Slot>) {
    left.into_iter().for_each(|row| queen(scene, board.queen_area(variable, row), Ink::Text.at(22)));
    let attackers = |row: Slot| {
        let others = marks.variables.iter().enumerate().filter(|&(other, _)| other != variable);
        others
            .filter(|(other, mark)| mark.value.is_some_and(|(own, _)| attacks((*other, own), (variable, row))))
            .count()
    };
    let counts: Vec<_> = (0..board.size).map(attackers).collect();
    if board.square >= SMALLEST_DETAILED {
        board.caption(scene, variable, "conflicts on each square");
    }
    let (fewest, own) = (counts.iter().min(), marks.variables[variable].value.map(|(row, _)| row));
    for (row, count) in counts.iter().enumerate().filter(|_| board.square >= SMALLEST_DETAILED) {
        let (area, best) = (board.square(variable, row), Some(count) == fewest);
        let taken = [own, left].contains(&Some(row));
        let (center, share) = if taken { (area.at(0.82, 0.8), 0.26) } else { (area.center(), 0.4) };
        if !taken || board.square > 32.0 {
            let ink = if best { Ink::Text } else { Ink::Muted };
            scene.text(count.to_string(), center, (board.square * share).max(9.0), best, ink.full());
        }
    }
}

pub fn queens(scene: &mut Scene, board: &Board, marks: &Marks) {
    for (variable, mark) in marks.variables.iter().enumerate() {
        let Some((row, origin)) = mark.value else { continue };
        let area = board.square(variable, row);
        if origin == Origin::Guess {
            scene.stroke(
                &[Op::Circle(
                    area.center(),
                    if board.square < 24.0 { (board.square * 0.62).max(4.2) } else { board.square * 0.44 },
                )],
                Ink::Select.full(),
                board.line_width() * 0.6,
            );
        }
        let ink = mark.ink(row, origin, marks.status);
        let ink = if origin == Origin::Placed && ink == Ink::Muted { Ink::Text } else { ink };
        queen(scene, board.queen_area(variable, row), ink.full());
        if mark.struck == Domain::only(row) {
            scene.strike(area.center(), point(board.square, -board.square) * 0.35, board.square * 0.6);
        }
    }
    if let Some((variable, row)) = marks.lifted {
        let (area, side) = (board.square(variable, row), board.square);
        scene.fill(&[Op::Rect(board.column(variable))], Ink::Undo.at(12));
        let (center, scale) = scene.lift(area.center(), area.at(0.62, 0.38), side * 0.45);
        queen(scene, Rect::around(center, point(side, side) * (0.7 * scale)), Ink::Undo.full());
        scene.return_arrow(Rect::around(area.at(0.27, 0.74), point(side, side) * 0.28));
    }
}
