//! Is-Consistent: testing a value against the assignment, for backtracking with no inference.

use super::{Frame, Kind, Solver};
use crate::csp::model::{Arc, ArcId, Domain, Slot, Var};
use crate::timeline::Progress;

/// An arc from a selected variable whose other variables are assigned, with the values that it allows.
pub type Condition = (ArcId, Domain);

/// The test of the value that the search took last.
#[derive(Clone, Copy, Debug, Default)]
pub struct ValueTest {
    /// How many conditions it has checked, and whether the last was broken.
    checked: usize,
    conflict: bool,
}

/// One combination of values, tested against one constraint.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Check {
    pub arc: Arc,
    /// The value of the arc's tail.
    pub slot: Slot,
    /// The other variables of the constraint, with theirs.
    pub against: Vec<(Var, Slot)>,
    pub allowed: bool,
}

impl Solver {
    /// Lists what the values of a selected variable are to be checked against, and gives those that will pass.
    pub(super) fn list_conditions(&mut self, variable: Var) -> Domain {
        let (csp, domain) = (&*self.csp, self.domains[variable]);
        let mut passing = domain;
        for (&arc, id) in csp.arcs_from(variable).iter().zip(csp.arc_ids_from(variable).start..) {
            if let Some(allowed) = csp.allowed(arc, domain, |other| self.assignment.get(other)) {
                self.search.conditions.push((id, allowed));
                passing = passing & allowed;
            }
        }
        passing
    }

    /// Checks the value against each condition in turn, until one is broken. It goes on where it paused.
    #[inline]
    pub(super) fn is_consistent(&mut self) -> Progress<bool> {
        let Frame { taken, condition_mark, .. } = *self.search.top();
        if !self.test.conflict {
            let due = &self.search.conditions[condition_mark + self.test.checked..];
            let due = &due[..due.len().min(self.clock.room(Kind::Check))];
            let broken = due.iter().position(|&(_, allowed)| (allowed & taken).is_empty());
            let checks = broken.map_or(due.len(), |place| place + 1);
            self.test = ValueTest { checked: self.test.checked + checks, conflict: broken.is_some() };
            self.count_checks(checks)?;
            if broken.is_none() {
                return Ok(true);
            }
        }
        if self.options.backjumps() {
            self.note_rejection(self.search.conditions[condition_mark + self.test.checked - 1].0);
        }
        self.clock.emit(Kind::Reject)?;
        Ok(false)
    }

    #[inline]
    pub(super) fn count_checks(&mut self, checks: usize) -> Progress {
        self.stats.checks += checks as u64;
        self.clock.emit_many(Kind::Check, checks)
    }

    /// Those of some values of its tail that an arc allows, if all its other variables are assigned.
    pub fn agreeing(&self, arc: Arc, values: Domain) -> Option<Domain> {
        self.csp.allowed(arc, values, |other| self.assigned(other))
    }

    /// The current domain; with no inference, where domains never shrink, the values that agree with the assignment.
    #[inline]
    pub fn remaining(&self, variable: Var) -> Domain {
        if self.options.tests_values() { self.consistent_values(variable) } else { self.domains[variable] }
    }

    #[inline(never)]
    fn consistent_values(&self, variable: Var) -> Domain {
        let value = |other| self.assignment.get(other);
        self.csp
            .arcs_from(variable)
            .iter()
            .fold(self.domains[variable], |left, &arc| self.csp.allowed(arc, left, value).unwrap_or(left))
    }

    /// The arc of the constraint that would reject a value.
    pub fn first_conflict(&self, variable: Var, slot: Slot) -> Option<Arc> {
        let rejects = |&arc: &Arc| self.agreeing(arc, Domain::only(slot)) == Some(Domain::EMPTY);
        self.csp.arcs_from(variable).iter().copied().find(rejects)
    }

    /// The checks so far of the test that the latest event belongs to, if it does.
    pub fn tested(&self) -> Vec<Check> {
        let testing = self.options.tests_values() && matches!(self.last(), Kind::Check | Kind::Reject);
        let Some((frame, slot)) = self.frames().last().zip(self.value()).filter(|_| testing) else { return Vec::new() };
        let check = |&(id, allowed): &Condition| {
            let arc = self.csp.arcs()[id];
            let against = self.csp.others(arc).map(|other| Some((other, self.assigned(other)?)));
            Some(Check { arc, slot, against: against.collect::<Option<_>>()?, allowed: allowed.contains(slot) })
        };
        self.search.conditions[frame.condition_mark..][..self.test.checked].iter().filter_map(check).collect()
    }

    /// The latest check, if the latest event is one, or the rejection that it led to.
    pub fn check(&self) -> Option<Check> {
        match self.revision() {
            Some(revision) => (self.last() == Kind::Check).then(|| revision.latest_check(&self.csp)),
            None => self.tested().pop(),
        }
    }
}
