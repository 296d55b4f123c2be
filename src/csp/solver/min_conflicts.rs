//! Min-Conflicts: fill every variable greedily, then repair one conflicted variable at a time.

use super::heuristics::{Scores, lowest};
use super::{Kind, Solver, Status};
use crate::csp::model::{ConstraintId, Domain, MAX_VALUES, Slot, Var};
use crate::timeline::Progress;

#[derive(Clone, Debug, Default)]
pub struct Repairs {
    /// By variable, how many broken constraints it is in.
    conflicts: Vec<i32>,
    /// How many constraints are broken.
    broken: usize,
    /// The variable placed or repaired last, and for a repair the value it had.
    pub variable: Var,
    previous: Slot,
    /// Whether noise chose the value.
    noisy: bool,
}

impl Repairs {
    pub fn bytes(&self) -> usize {
        size_of_val(&*self.conflicts)
    }
}

impl Solver {
    pub(super) fn min_conflicts(&mut self) -> Progress {
        self.repairs.conflicts.resize(self.csp.variables().len(), 0);
        let unfilled = self.csp.variables().filter(|_| self.stats.repairs == 0).find(|&v| self.assigned(v).is_none());
        if let Some(variable) = unfilled {
            let values = self.decided(variable).map_or_else(|| self.least_conflicting(variable), Domain::only);
            self.place_at_random(variable, values);
            return self.clock.emit(Kind::Place);
        }
        if self.repairs.broken == 0 {
            return self.finish(Status::Solved);
        }
        if self.stats.repairs == self.options.effective_limit() {
            return self.finish(Status::GaveUp);
        }
        // There is one, since givens that clash end the run at once.
        let is_conflicted = |&variable: &Var| self.repairs.conflicts[variable] > 0 && !self.csp.is_given(variable);
        let conflicted: Vec<Var> = self.csp.variables().filter(is_conflicted).collect();
        let variable = conflicted[self.random.below(conflicted.len())];
        self.count_conflicts(variable, -1);
        self.repairs.previous = self.assignment.get(variable).unwrap_or(0);
        self.assignment.set(variable, None);
        self.repairs.noisy = self.options.noise > 0.0 && self.random.chance(self.options.noise);
        let values = if self.repairs.noisy { self.csp.domains()[variable] } else { self.least_conflicting(variable) };
        self.place_at_random(variable, values);
        self.stats.repairs += 1;
        self.clock.emit(Kind::Repair)
    }

    fn place_at_random(&mut self, variable: Var, values: Domain) {
        let slot = values.iter().nth(self.random.below(values.len())).unwrap_or(0);
        self.assignment.set(variable, Some(slot));
        self.domains.replace(variable, Domain::only(slot));
        self.count_conflicts(variable, 1);
        self.repairs.variable = variable;
    }

    /// Adds the constraints that a variable's value breaks to the counts, or takes them away.
    fn count_conflicts(&mut self, variable: Var, change: i32) {
        for &arc in self.csp.arcs_from(variable) {
            if self.agreeing(arc, self.domains[variable]) == Some(Domain::EMPTY) {
                self.csp.scope(arc.constraint()).for_each(|each| self.repairs.conflicts[each] += change);
                self.repairs.broken = self.repairs.broken.wrapping_add_signed(change as isize);
            }
        }
    }

    fn least_conflicting(&self, variable: Var) -> Domain {
        lowest(self.csp.domains()[variable], &self.conflicts_by_value(variable))
    }

    /// By slot, how many constraints the variable would break with the values that the others have.
    pub fn conflicts_by_value(&self, variable: Var) -> Scores {
        let (mut counts, domain) = ([0; MAX_VALUES], self.csp.domains()[variable]);
        for allowed in self.csp.arcs_from(variable).iter().filter_map(|&arc| self.agreeing(arc, domain)) {
            (domain - allowed).iter().for_each(|slot| counts[slot] += 1);
        }
        counts
    }

    /// The constraints that the assignment breaks.
    pub fn conflicts(&self) -> Vec<ConstraintId> {
        self.csp.broken(|variable| self.assigned(variable))
    }

    /// How many those are under min-conflicts.
    pub fn conflict_count(&self) -> usize {
        self.repairs.broken
    }

    /// The value that a `repair` replaced, and whether noise chose the new one.
    pub fn repaired(&self) -> (Slot, bool) {
        (self.repairs.previous, self.repairs.noisy)
    }
}
