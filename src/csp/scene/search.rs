//! Marks for what a search keeps beside its assignments: conflict sets and jumps, and the halves of split domains.

use super::marks::Marks;
use crate::csp::model::Domain;
use crate::csp::solver::{Kind, Solver, Status};

impl Marks {
    pub(super) fn show_backjumping(&mut self, solver: &Solver) {
        let frames = solver.frames();
        let Some(top) = frames.last().filter(|_| solver.status() == Status::Running) else { return };
        if solver.is_jumping() {
            self.jump = solver.landing().map(|depth| (top.variable(), frames[depth].variable()));
        }
        // The set of a variable that is being jumped over has no say.
        if !solver.is_jumping() || solver.last() == Kind::Jump {
            solver.conflict_set(frames.len() - 1).into_iter().for_each(|other| self.variables[other].blamed = true);
        }
        let sets = frames.iter().enumerate().map(|(depth, frame)| (frame.variable(), solver.conflict_set(depth)));
        self.conflict_sets = sets.filter(|(_, set)| !set.is_empty()).collect();
    }

    pub(super) fn show_splitting(&mut self, solver: &Solver) {
        for frame in solver.frames().iter().filter(|frame| frame.live) {
            self.variables[frame.variable()].half = frame.taken;
        }
        let Some(top) = solver.frames().last() else { return };
        let (mark, other_half) = (&mut self.variables[top.variable()], top.remaining - top.taken);
        match solver.last() {
            Kind::Select => mark.half = top.order().take(top.remaining.len() / 2).collect(),
            // Set aside, and not pruned: so it is faint, and not struck.
            Kind::Assign => (mark.value, mark.domain, mark.faint) = (None, top.remaining, other_half),
            Kind::Undo if top.taken.len() > 1 => {
                (mark.rejoined, mark.half, mark.restored) = (true, Domain::EMPTY, other_half);
            }
            _ => {}
        }
    }
}
