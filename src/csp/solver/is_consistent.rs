//! Is-Consistent: testing a value against the assignment, for backtracking with no inference.

use std::ops::Range;

use super::{Kind, Solver};
use crate::csp::model::{Arc, ArcId, Domain, Slot, Var};
use crate::timeline::Progress;

/// The test of the value that the search took last.
#[derive(Clone, Debug, Default)]
pub struct ValueTest {
    /// The arcs from the variable that it has not come to. The one before them was checked last.
    untested: Range<ArcId>,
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
    #[inline]
    pub(super) fn start_test(&mut self) -> Progress<bool> {
        let variable = self.search.top().variable();
        self.test = ValueTest { untested: self.csp.arc_ids_from(variable), conflict: false };
        self.is_consistent()
    }

    /// Goes on with a test that paused.
    pub(super) fn test_and_assign(&mut self) -> Progress {
        if self.is_consistent()? { self.assign() } else { self.try_next_value() }
    }

    /// Checks the value against each constraint whose other variables are assigned, until one is broken.
    #[inline]
    fn is_consistent(&mut self) -> Progress<bool> {
        let value = self.search.top().taken;
        let (csp, assignment) = (&*self.csp, &*self.assignment);
        if !self.test.conflict {
            let untested = self.test.untested.clone();
            for (&arc, id) in csp.arcs()[untested.clone()].iter().zip(untested) {
                let allowed = csp.allowed(arc, value, |other| assignment[other].map(Slot::from));
                let Some(allowed) = allowed else { continue };
                (self.test.untested.start, self.test.conflict) = (id + 1, allowed.is_empty());
                self.stats.checks += 1;
                self.clock.emit(Kind::Check)?;
                if allowed.is_empty() {
                    break;
                }
            }
        }
        if self.test.conflict {
            self.note_rejection(self.test.untested.start - 1);
            self.clock.emit(Kind::Reject)?;
        }
        Ok(!self.test.conflict)
    }

    /// Those of some values of its tail that an arc allows, if all its other variables are assigned.
    #[inline]
    pub fn agreeing(&self, arc: Arc, values: Domain) -> Option<Domain> {
        self.csp.allowed(arc, values, |other| self.assigned(other))
    }

    /// The current domain; with no inference, where domains never shrink, the values that agree with the assignment.
    pub fn remaining(&self, variable: Var) -> Domain {
        let domain = self.domains[variable];
        if !self.options.tests_values() {
            return domain;
        }
        let value = |other: Var| self.assignment[other].map(Slot::from);
        self.csp
            .arcs_from(variable)
            .iter()
            .fold(domain, |left, &arc| self.csp.allowed(arc, left, value).unwrap_or(left))
    }

    /// The arc of the constraint that would reject a value.
    pub fn first_conflict(&self, variable: Var, slot: Slot) -> Option<Arc> {
        let rejects = |&arc: &Arc| self.agreeing(arc, Domain::only(slot)) == Some(Domain::EMPTY);
        self.csp.arcs_from(variable).iter().copied().find(rejects)
    }

    /// The checks so far of the test that the latest event belongs to, if it does.
    pub fn tested(&self) -> Vec<Check> {
        let testing = self.options.tests_values() && matches!(self.last(), Kind::Check | Kind::Reject);
        let Some((variable, slot)) = self.variable().zip(self.value()).filter(|_| testing) else { return Vec::new() };
        let passed = self.csp.arc_ids_from(variable).start..self.test.untested.start;
        let check = |id: ArcId| {
            let arc = self.csp.arcs()[id];
            let against = self.csp.others(arc).map(|other| Some((other, self.assigned(other)?)));
            let allowed = !self.test.conflict || id + 1 < self.test.untested.start;
            Some(Check { arc, slot, against: against.collect::<Option<_>>()?, allowed })
        };
        passed.filter_map(check).collect()
    }

    /// The latest check, if the latest event is one, or the rejection that it led to.
    pub fn check(&self) -> Option<Check> {
        match self.revision() {
            Some(revision) => (self.last() == Kind::Check).then(|| revision.latest_check(&self.csp)),
            None => self.tested().pop(),
        }
    }
}
