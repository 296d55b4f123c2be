//! The pictures on the way to a step's own: an arrow travels to each successor in turn, which then joins the frontier.

use super::marks::Marks;
use crate::draw::Motion;
use crate::search::solver::{Kind, PathId, Solver};
use crate::timeline::Machine;

// In milliseconds.
const EACH: f32 = 280.0;
const LONGEST: f32 = 1100.0;

/// A picture of more paths takes too long to be drawn in every frame.
const MOST_PATHS: u64 = 20_000;

/// How many of the current path's successors are not in the picture at `since`. Each is one event.
fn new_successors(solver: &Solver, since: u64) -> usize {
    let events = solver.position().saturating_sub(since + u64::from(solver.last() == Kind::Expanded));
    if solver.most_held() > MOST_PATHS { 0 } else { solver.successors().len().min(events as usize) }
}

/// How many milliseconds the way from the picture at `since` takes, with `room` for no more than so many.
pub fn duration(solver: &Solver, since: u64, room: f32) -> f32 {
    (new_successors(solver, since) as f32 * EACH).min(LONGEST).min(room)
}

impl Marks<'_> {
    /// Takes back the successors whose turn has not come.
    pub fn rewind(&mut self, Motion { since, room, elapsed }: Motion) {
        let whole = duration(self.solver, since, room);
        if elapsed >= whole {
            return;
        }
        let new = new_successors(self.solver, since);
        let done = new as f32 * elapsed / whole;
        let coming = self.successors.split_off(self.successors.len() - new + (done as usize).min(new - 1));
        let joining = coming.iter().filter(|successor| !successor.dropped).count();
        self.first_coming = self.solver.newest().id + 1 - joining as PathId;
        self.on_its_way = coming.first().filter(|next| !next.dropped).map(|next| (next.state, done.fract()));
    }
}
