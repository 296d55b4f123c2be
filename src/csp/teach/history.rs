use serde::Serialize;

use super::narrate;
use crate::csp::run::{Landmark, Run, StepSize};
use crate::csp::solver::Until;

/// Keeps a step quick where steps are very far apart.
const REACH: u64 = 1 << 24;

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct PastStep {
    pub position: u64,
    pub text: String,
}

/// Up to `count` steps before the current one, oldest first.
pub fn history(run: &Run, size: StepSize, count: usize) -> Vec<PastStep> {
    let positions = run.recent(Landmark::Step(size), count, REACH);
    let Some(mut solver) = positions.first().map(|&first| run.solver_at(first)) else { return Vec::new() };
    let tell = |position| {
        run.replay(&mut solver, Until::position(position));
        PastStep { position, text: narrate(run.problem(), &solver, size).text }
    };
    positions.into_iter().map(tell).collect()
}
