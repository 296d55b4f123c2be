//! Conflict-directed backjumping: the conflict set of each selected variable, and the jump.

use super::{Frame, Kind, Solver};
use crate::csp::model::{ArcId, Var, VarSet};
use crate::timeline::Progress;

#[derive(Clone, Debug, Default)]
pub struct Backjumping {
    /// By depth, the assigned variables that had a part in the failures of that frame's values.
    sets: Vec<VarSet>,
    /// During a jump, how many frames will be left.
    landing: Option<usize>,
}

impl Backjumping {
    pub fn bytes(&self) -> usize {
        size_of_val(&*self.sets)
    }
}

impl Solver {
    pub(super) fn open_conflict_set(&mut self) {
        self.backjumping.sets.truncate(self.frames().len() - 1);
        self.backjumping.sets.push(VarSet::EMPTY);
        self.backjumping.landing = None;
    }

    #[cold]
    pub(super) fn note_rejection(&mut self, arc: ArcId) {
        self.blame(self.csp.others(self.csp.arcs()[arc]).collect());
    }

    /// For a variable that is wiped out, or exhausted: then the values that forward checking took have failed too.
    #[cold]
    pub(super) fn note_failure(&mut self, variable: Var) {
        self.blame(self.causes(variable));
    }

    /// A solution is no conflict of anyone's, so no assignment that led to it may be jumped over.
    pub(super) fn note_solution(&mut self) {
        let mut earlier = VarSet::EMPTY;
        for (set, frame) in self.backjumping.sets.iter_mut().zip(&self.search.frames) {
            *set = earlier;
            earlier.insert(frame.variable());
        }
    }

    /// Adds variables to the conflict set of the one selected last.
    fn blame(&mut self, culprits: VarSet) {
        let Some((_, earlier)) = self.frames().split_last() else { return };
        let (depth, culprits) = (earlier.len(), culprits & earlier.iter().map(Frame::variable).collect());
        self.backjumping.sets[depth] = self.backjumping.sets[depth] | culprits;
    }

    /// The other variables of each constraint that has removed one of a variable's values on the current branch.
    fn causes(&self, variable: Var) -> VarSet {
        let arcs =
            self.trail().iter().filter(|removal| removal.variable() == variable).filter_map(|removal| removal.arc());
        arcs.flat_map(|arc| self.csp.others(self.csp.arcs()[arc])).collect()
    }

    /// Hands the conflict set of a variable that is out of values to the latest variable in it.
    pub(super) fn backjump(&mut self) -> Progress {
        let target = self.jump_target();
        if let Some(depth) = target {
            let mut rest = self.backjumping.sets[self.frames().len() - 1];
            rest.remove(self.frames()[depth].variable());
            self.backjumping.sets[depth] = self.backjumping.sets[depth] | rest;
        }
        self.backjumping.landing = Some(target.map_or(0, |depth| depth + 1));
        self.clock.emit(Kind::Jump)
    }

    /// The depth of the latest variable in the top frame's conflict set.
    pub fn jump_target(&self) -> Option<usize> {
        let set = self.backjumping.sets.get(self.frames().len().checked_sub(1)?)?;
        self.frames().iter().rposition(|frame| set.contains(frame.variable()))
    }

    /// Whether a jump is under way that will leave the top frame behind.
    pub fn is_jumping(&self) -> bool {
        self.backjumping.landing.is_some_and(|landing| self.frames().len() > landing)
    }

    /// The depth of the frame where the latest jump lands. With an empty conflict set there is none.
    pub fn landing(&self) -> Option<usize> {
        self.backjumping.landing?.checked_sub(1)
    }

    /// The conflict set of the frame at `depth`, in the order of assignment. It is empty without backjumping.
    pub fn conflict_set(&self, depth: usize) -> Vec<Var> {
        let Some(set) = self.backjumping.sets.get(depth) else { return Vec::new() };
        self.frames().iter().map(Frame::variable).filter(|&variable| set.contains(variable)).collect()
    }
}
