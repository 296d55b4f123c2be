//! What an assignment asks to be written down: the order in which states were taken, and the whole path found.

use serde::Serialize;

use super::words::Words;
use crate::english::number;
use crate::search::model::ProblemKind;
use crate::search::run::Run;
use crate::search::solver::{Algorithm, Path, Standing};

/// Of a longer order only the end is written, and of a longer path only the length.
const LONGEST_ORDER: usize = 60;
const LONGEST_PATH: u32 = 2000;

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Written {
    pub title: &'static str,
    pub text: String,
}

pub fn records(run: &Run) -> Vec<Written> {
    path(Words(run.solver())).into_iter().chain(order(run)).collect()
}

fn path(words @ Words(solver): Words) -> Option<Written> {
    let depth = solver.current().depth;
    if !solver.has_found() || depth == 0 {
        return None;
    }
    let states = || solver.solution().iter().flatten().map(|path| path.state).collect::<Vec<_>>();
    let text = if depth > LONGEST_PATH { format!("{} steps", number(depth.into())) } else { words.joined(&states()) };
    Some(Written { title: if solver.problem().kind() == ProblemKind::Puzzle { "Moves" } else { "Path" }, text })
}

/// Boards and tours have no short names.
fn order(run: &Run) -> Option<Written> {
    let (solver, words) = (run.solver(), Words(run.solver()));
    if !matches!(solver.problem().kind(), ProblemKind::Graph | ProblemKind::Grid) {
        return None;
    }
    let (title, paths) = match solver.options().deepens() {
        true => ("Order in this iteration", visited(run)),
        false => ("Order", solver.last_ordered(LONGEST_ORDER + 1)),
    };
    let hidden = paths.len().saturating_sub(LONGEST_ORDER);
    let names = paths[hidden..].iter().map(|path| words.state(path.state));
    let names: Vec<_> = (hidden > 0).then(|| "…".into()).into_iter().chain(names).collect();
    (!names.is_empty()).then(|| Written { title, text: names.join(", ") })
}

/// Nothing once the iteration is too long to be retraced.
fn visited(run: &Run) -> Vec<Path> {
    // Iterative deepening tests a path before it cuts it off.
    let tests_all = run.solver().options().algorithm == Algorithm::IterativeDeepening;
    let is_ordered = |standing| standing != Standing::Waiting && (tests_all || standing != Standing::CutOff);
    run.iteration_tree().into_iter().flatten().filter(|&(_, standing)| is_ordered(standing)).map(|it| it.0).collect()
}
