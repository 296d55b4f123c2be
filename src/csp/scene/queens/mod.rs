//! The chessboard. Each column is a variable, and its squares are the values.

mod board;
mod squares;

use super::marks::{Mark, Marks};
use super::view::View;
use crate::csp::model::Var;
use crate::csp::solver::{Algorithm, Kind, Solver};
use crate::draw::{Ink, Op, Scene, Spot};
use board::{Board, Square, attacks};

pub fn draw(scene: &mut Scene, solver: &Solver, marks: &Marks, view: &View) {
    let repairs = solver.options().algorithm == Algorithm::MinConflicts;
    let board = Board::new(marks.variables.len(), view);
    let (arc, width) = (marks.pointed.or(marks.arc), board.line_width());
    board.draw(scene, marks.focus.or(marks.selected).or(arc.map(|(tail, _)| tail)));
    for variable in arc.into_iter().flat_map(<[Var; 2]>::from) {
        scene.fill(&[Op::Rect(board.column(variable))], Ink::Arc.at(10));
    }
    for (variable, mark) in marks.variables.iter().enumerate() {
        let area = board.column(variable);
        scene.spots.push(Spot { area, node: variable, slots: board.size, columns: 1 });
        // What is said of a queen goes on its square, and the rest on its column.
        scene.backdrop(area, &Mark { cause: mark.cause && mark.value.is_none(), clash: false, blamed: false, ..*mark });
        if let Some((row, _)) = mark.value {
            scene.backdrop(
                board.square(variable, row),
                &Mark { cause: mark.cause, clash: mark.clash, blamed: mark.blamed, ..Mark::default() },
            );
        }
    }
    scene.ending(board.area, marks.status);
    draw_attacks(scene, &board, marks);
    // In practice, counting the conflicts is the question.
    if !repairs || view.cues.is_some() {
        squares::domains(scene, &board, marks);
    } else if let Some(variable) = marks.selected.filter(|_| !view.bare) {
        let left = (solver.last() == Kind::Repair).then(|| solver.repaired().0);
        squares::conflict_counts(scene, &board, marks, variable, left);
    }
    squares::queens(scene, &board, marks);

    for (variable, _) in marks.variables.iter().enumerate().filter(|(_, mark)| mark.dim) {
        scene.veil(board.column(variable));
    }
    for variable in 0..board.size {
        let column = board.column(variable);
        if !scene.spotlight(column, variable, marks) && marks.tail() == Some(variable) {
            scene.stroke(&[Op::Rect(column)], Ink::Arc.full(), width * 0.7);
        }
    }
    marks.requeued.iter().for_each(|&arc| board.arrow(scene, arc, Ink::Arc.at(60), width * 0.4));
    marks.why.iter().for_each(|link| board.arrow(scene, (link.from, link.to), Ink::Prune.full(), width * 0.65));
    marks.jump.into_iter().for_each(|jump| board.arrow(scene, jump, Ink::Undo.full(), width * 1.1));
    arc.into_iter().for_each(|arc| board.arrow(scene, arc, Ink::Arc.full(), width * 0.85));
    if let Some(variable) = marks.focus {
        scene.brackets(board.column(variable));
    }
}

/// Joins queens in conflict, a queen to the squares that it has just ruled out, and the two squares of a check.
fn draw_attacks(scene: &mut Scene, board: &Board, marks: &Marks) {
    let line = |(i, x): Square, (j, y): Square| {
        let (from, to) = (board.square(i, x).center(), board.square(j, y).center());
        let gap = (to - from).unit() * (board.square * 0.36);
        [Op::Move(from + gap), Op::Line(to - gap)]
    };
    let queen = |variable: Var| marks.variables[variable].value.map(|(row, _)| (variable, row));
    let mut rays = Vec::new();
    // Only the selected queen's, or those of a whole inference would bury the board.
    let causes = marks.why.iter().map(|link| link.from).chain(marks.selected).chain(marks.arc.map(|(_, head)| head));
    for from in causes.filter(|&cause| marks.variables[cause].cause).filter_map(queen) {
        for (variable, mark) in
            marks.variables.iter().enumerate().filter(|&(variable, mark)| variable != from.0 && !mark.dim)
        {
            let struck = mark.struck.iter().map(|row| (variable, row));
            rays.extend(struck.filter(|&to| attacks(from, to)).flat_map(|to| line(from, to)));
        }
    }
    scene.stroke(&rays, Ink::Prune.at(16), (board.square * 0.2).max(6.0).min(board.square));
    // A row that is rejected or only considered has no queen.
    let tried = |variable: Var| (marks.variables[variable].struck | marks.variables[variable].checked).first();
    let square = |variable: Var| queen(variable).or(tried(variable).map(|row| (variable, row)));
    let pairs = marks.conflicts.iter().filter_map(|link| square(link.from).zip(square(link.to)));
    let conflicts: Vec<_> = pairs.flat_map(|(from, to)| line(from, to)).collect();
    scene.stroke(&conflicts, Ink::Prune.at(80), board.line_width() * 0.7);
    let checked = |variable: Var| marks.variables[variable].checked.first().map(|row| (variable, row));
    if let Some((from, to)) = marks.arc.and_then(|(tail, head)| checked(tail).zip(checked(head))) {
        let (width, dash) = (board.line_width() * 0.55, if attacks(from, to) { 5.0 } else { 0.0 });
        scene.dashed(&line(from, to), Ink::Arc.full(), width, dash);
    }
}
