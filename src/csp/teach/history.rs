use super::pace::Pace;
use crate::csp::run::Run;
use crate::tell::PastStep;
use crate::timeline::{Machine, Until};

/// How far back to look, in multiples of the solver's pace. It keeps a step quick where steps are very far apart.
const REACH: u64 = 1 << 7;

/// Up to `count` steps before the current one, oldest first.
pub fn history(run: &Run, pace: Pace, count: usize) -> Vec<PastStep> {
    let positions = run.timeline.recent(pace, count, REACH * run.solver().pace());
    let Some(mut solver) = positions.first().map(|&first| run.timeline.machine_at(first)) else { return Vec::new() };
    let tell = |position| {
        run.timeline.replay(&mut solver, Until::position(position));
        PastStep { position, text: pace.tell(run.problem(), &solver).text }
    };
    positions.into_iter().map(tell).collect()
}
