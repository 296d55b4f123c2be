//! A run's state as shapes and text, ready for a canvas or an SVG file.

mod australia;
mod cues;
mod graph;
mod map;
mod marks;
pub mod motion;
mod queens;
mod reasons;
mod search;
mod signs;
mod sudoku;
mod view;

#[cfg(test)]
mod tests;

pub use view::View;

use crate::csp::model::{Family, Problem, Subject};
use crate::csp::solver::Solver;
use crate::draw::Scene;

/// The picture of a solver's latest step.
pub fn scene(problem: &Problem, solver: &Solver, view: &View) -> Scene {
    let (marks, progress) = motion::marks(problem, solver, view);
    let mut scene = Scene { progress, ..Scene::new(view.width, view.height) };
    match &problem.subject {
        Subject::Sudoku(board) => sudoku::draw(&mut scene, board, &marks, view),
        Subject::Model(model) => match model.regions() {
            Some(regions) if !view.graph => map::draw(&mut scene, model, regions, solver, &marks, view),
            _ if model.family == Family::Queens && !view.graph => queens::draw(&mut scene, solver, &marks, view),
            _ => graph::draw(&mut scene, model, solver, &marks, view),
        },
    }
    if view.magnified {
        scene.enlarge_small_type();
    }
    scene
}
