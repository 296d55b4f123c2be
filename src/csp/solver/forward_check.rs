//! Forward-Check: one round of revisions from an assigned variable, which requeues nothing.

use super::Solver;
use crate::csp::model::{Arc, Domain, Slot, Var};

impl Solver {
    /// Puts on the agenda the arcs into a variable whose tail is the only unassigned variable of its constraint.
    pub(super) fn forward_check(&mut self, variable: Var) {
        for id in self.csp.arcs_into(variable) {
            if self.is_last_open(self.csp.arcs()[id]) {
                self.agenda.push_back(id);
            }
        }
    }

    #[inline]
    fn is_last_open(&self, arc: Arc) -> bool {
        // The head of a binary arc is the variable that was assigned.
        self.assignment.get(arc.tail()).is_none()
            && (arc.head().is_some() || self.agreeing(arc, Domain::EMPTY).is_some())
    }

    /// Those of its values that forward checking would take from an unassigned neighbor if `variable` had `slot`.
    pub fn would_prune(&self, variable: Var, slot: Slot, neighbor: Var, values: Domain) -> Domain {
        let value = |other| if other == variable { Some(slot) } else { self.assigned(other) };
        let arcs = self.csp.arcs_between(neighbor, variable);
        values - arcs.fold(values, |kept, arc| self.csp.allowed(arc, kept, value).unwrap_or(kept))
    }
}
