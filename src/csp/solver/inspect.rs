//! What the solver's state says, for events, narration and pictures.

use super::{Branch, Frame, Kind, Options, Removal, Solver, Stats, Status};
use crate::csp::model::{Arc, ArcId, Csp, Domain, Slot, Var};

/// One pair of values, tested against the constraint between two neighbors.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Check {
    pub tail: Var,
    pub head: Var,
    pub x: Slot,
    pub y: Slot,
    pub allowed: bool,
}

impl Solver {
    pub fn csp(&self) -> &Csp {
        &self.csp
    }

    pub fn options(&self) -> &Options {
        &self.state.options
    }

    pub fn position(&self) -> u64 {
        self.state.position
    }

    /// The kind of the latest event.
    pub fn last(&self) -> Kind {
        self.state.last
    }

    pub fn status(&self) -> Status {
        if self.last() == Kind::Finish { self.state.outcome } else { Status::Running }
    }

    pub fn stats(&self) -> Stats {
        self.state.stats
    }

    /// How many solutions have been found.
    pub fn solutions(&self) -> u64 {
        self.state.solutions
    }

    pub fn domains(&self) -> &[Domain] {
        &self.state.domains
    }

    /// The value of a variable that is given or assigned.
    pub fn assigned(&self, variable: Var) -> Option<Slot> {
        self.state.assignment.get(variable)
    }

    /// The unassigned variables, "first" first.
    pub fn unassigned(&self) -> impl Iterator<Item = Var> {
        self.state.assignment.open().into_iter()
    }

    /// The stack of selected variables, oldest first.
    pub fn frames(&self) -> &[Frame] {
        &self.state.search.frames
    }

    /// The values of the frame at `depth` in the order of trying: those taken so far, and those to come.
    pub fn values(&self, depth: usize) -> (&[u8], &[u8]) {
        let (search, frame) = (&self.state.search, self.frames()[depth]);
        search.orders[depth * search.width..][..frame.values.into()].split_at(frame.tried.into())
    }

    /// The assignments that the frame at `depth` has made.
    pub fn branches(&self, depth: usize) -> &[Branch] {
        let branches = &self.state.search.branches;
        let end = self.frames().get(depth + 1).map_or(branches.len(), |next| next.branch_mark as usize);
        &branches[self.frames()[depth].branch_mark as usize..end]
    }

    /// The variable that the search or min-conflicts is working on.
    pub fn variable(&self) -> Option<Var> {
        match self.last() {
            Kind::Place | Kind::Repair => Some(self.state.repairs.variable),
            _ => self.frames().last().map(Frame::variable),
        }
    }

    /// The value that was last tried, assigned, undone, placed or repaired for [`Self::variable`].
    pub fn value(&self) -> Option<Slot> {
        match self.last() {
            Kind::Place | Kind::Repair => self.assigned(self.state.repairs.variable),
            _ => self.frames().last().filter(|frame| frame.tried > 0).map(|_| self.state.search.current()),
        }
    }

    /// Every removal on the current path, oldest first.
    pub fn trail(&self) -> &[Removal] {
        &self.state.trail.live
    }

    /// The prunings of the inference that is under way or has just ended.
    pub fn inferred(&self) -> &[Removal] {
        let start = self.frames().last().map_or(0, |frame| frame.trail_mark as usize + 1);
        self.trail().get(start..).unwrap_or(&[])
    }

    /// What an `undo` has just put back, the assignment itself first.
    pub fn restored(&self) -> &[Removal] {
        if self.last() == Kind::Undo { self.state.trail.undone() } else { &[] }
    }

    /// The arc that the latest event is about. For a `requeue`, the one whose revision caused it.
    pub fn arc(&self) -> Option<Arc> {
        let revising = match self.last() {
            Kind::Arc | Kind::Keep | Kind::Prune | Kind::Wipeout => true,
            Kind::Check => !self.options().tests_values(),
            Kind::Requeue => !self.inferred().is_empty(),
            _ => false,
        };
        revising.then(|| self.csp.arcs()[self.state.arc])
    }

    /// The waiting arcs, in the order in which they will be taken.
    pub fn queue(&self) -> impl Iterator<Item = ArcId> {
        self.state.queue.iter(&self.csp)
    }

    pub fn queue_len(&self) -> usize {
        self.state.queue.len()
    }

    /// The arcs that a `requeue` has just added.
    pub fn requeued(&self) -> impl Iterator<Item = ArcId> {
        self.state.queue.newest(&self.csp, if self.last() == Kind::Requeue { self.state.added } else { 0 })
    }

    /// The checks made so far in the revision or consistency test that the latest event belongs to.
    pub fn checks(&self) -> Vec<Check> {
        let mut checks = match (self.arc(), self.variable().zip(self.value())) {
            (Some(arc), _) => self.revision_checks(arc),
            (None, Some((variable, slot))) if matches!(self.last(), Kind::Check | Kind::Reject) => {
                self.test_checks(variable, slot)
            }
            _ => Vec::new(),
        };
        if matches!(self.last(), Kind::Arc | Kind::Check) {
            checks.truncate(self.state.checks_done as usize);
        }
        checks
    }

    /// The domain of the tail of [`Self::arc`] before its revision.
    pub fn tail_before(&self, arc: Arc) -> Domain {
        let pruned = self.trail().last().filter(|_| matches!(self.last(), Kind::Prune | Kind::Wipeout | Kind::Requeue));
        self.domains()[arc.tail()] | pruned.map_or(Domain::EMPTY, |removal| removal.removed)
    }

    fn revision_checks(&self, arc: Arc) -> Vec<Check> {
        let mut checks = Vec::new();
        for x in self.tail_before(arc).iter() {
            for y in self.domains()[arc.head()].iter() {
                let allowed = self.csp.supports(arc, x).contains(y);
                checks.push(Check { tail: arc.tail(), head: arc.head(), x, y, allowed });
                if allowed {
                    break;
                }
            }
        }
        checks
    }

    /// The checks that testing a value against the assigned neighbors takes, up to the first conflict.
    pub fn test_checks(&self, variable: Var, x: Slot) -> Vec<Check> {
        let mut checks = Vec::new();
        for &arc in self.csp.arcs_from(variable) {
            let Some(y) = self.assigned(arc.head()) else { continue };
            let allowed = self.csp.supports(arc, x).contains(y);
            checks.push(Check { tail: variable, head: arc.head(), x, y, allowed });
            if !allowed {
                break;
            }
        }
        checks
    }

    /// The first assigned neighbor that a value conflicts with.
    pub fn first_conflict(&self, variable: Var, slot: Slot) -> Option<Var> {
        self.test_checks(variable, slot).last().filter(|check| !check.allowed).map(|check| check.head)
    }

    /// The pairs of assigned variables that break their constraint.
    pub fn conflicts(&self) -> Vec<(Var, Var)> {
        let broken = |arc: &&Arc| match (self.assigned(arc.tail()), self.assigned(arc.head())) {
            (Some(x), Some(y)) => arc.tail() < arc.head() && !self.csp.supports(**arc, x).contains(y),
            _ => false,
        };
        self.csp.arcs().iter().filter(broken).map(|arc| (arc.tail(), arc.head())).collect()
    }
}
