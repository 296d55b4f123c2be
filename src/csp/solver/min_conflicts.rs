//! Min-conflicts: fill every variable greedily, then repair one conflicted variable at a time.

use super::{Kind, Solver, State, Status};
use crate::csp::model::{Csp, Domain, MAX_VALUES, Slot, Var};

#[derive(Clone, Debug, Default)]
pub struct Repairs {
    /// By variable, how many neighbors it conflicts with.
    conflicts: Vec<u16>,
    /// How many pairs conflict.
    pub pairs: usize,
    /// The variable placed or repaired last, and for a repair the value it had.
    pub variable: Var,
    pub previous: Slot,
    /// Whether noise chose the value.
    pub noisy: bool,
}

impl Repairs {
    pub fn bytes(&self) -> usize {
        size_of_val(&*self.conflicts)
    }
}

impl State {
    pub(super) fn place_or_repair(&mut self, csp: &Csp) -> Kind {
        self.repairs.conflicts.resize(csp.variables().len(), 0);
        let unfilled = if self.stats.repairs > 0 { 0..0 } else { self.repairs.variable..csp.variables().end };
        if let Some(variable) = unfilled.into_iter().find(|&variable| self.assignment.is_open(variable)) {
            let fewest = self.least_conflicting(csp, variable);
            self.set_at_random(csp, variable, fewest);
            return Kind::Place;
        }
        if self.repairs.pairs == 0 {
            return self.finish(Status::Solved);
        }
        if self.stats.repairs == self.options.effective_limit() {
            return self.finish(Status::GaveUp);
        }
        let conflicted = || csp.variables().filter(|&v| self.repairs.conflicts[v] > 0 && !csp.is_given(v));
        let pick = self.random.below(conflicted().count());
        let Some(variable) = conflicted().nth(pick) else { unreachable!("givens that clash end the run at once") };
        self.repairs.previous = self.assignment.raw(variable).into();
        self.count_conflicts(csp, variable, -1);
        self.assignment.unassign(variable);
        self.repairs.noisy = self.options.noise > 0.0 && self.random.chance(self.options.noise);
        let values = if self.repairs.noisy { csp.domains()[variable] } else { self.least_conflicting(csp, variable) };
        self.set_at_random(csp, variable, values);
        self.stats.repairs += 1;
        Kind::Repair
    }

    fn set_at_random(&mut self, csp: &Csp, variable: Var, values: Domain) {
        let slot = values.iter().nth(self.random.below(values.len())).unwrap_or(0);
        self.assignment.assign(variable, slot);
        self.domains[variable] = Domain::only(slot);
        self.count_conflicts(csp, variable, 1);
        self.repairs.variable = variable;
    }

    /// Adds the conflicts of a variable's value to the counts, or takes them away.
    fn count_conflicts(&mut self, csp: &Csp, variable: Var, change: i16) {
        let slot = self.assignment.raw(variable).into();
        for &arc in csp.arcs_from(variable) {
            if self.assignment.get(arc.head()).is_some_and(|other| !csp.supports(arc, slot).contains(other)) {
                for end in [variable, arc.head()] {
                    self.repairs.conflicts[end] = self.repairs.conflicts[end].wrapping_add_signed(change);
                }
                self.repairs.pairs = self.repairs.pairs.wrapping_add_signed(change.into());
            }
        }
    }

    fn conflicts_by_value(&self, csp: &Csp, variable: Var) -> [usize; MAX_VALUES] {
        let mut counts = [0; MAX_VALUES];
        for &arc in csp.arcs_from(variable) {
            let Some(other) = self.assignment.get(arc.head()) else { continue };
            for slot in (csp.domains()[variable] - csp.supported_by(arc, other)).iter() {
                counts[slot] += 1;
            }
        }
        counts
    }

    fn least_conflicting(&self, csp: &Csp, variable: Var) -> Domain {
        let (counts, domain) = (self.conflicts_by_value(csp, variable), csp.domains()[variable]);
        let fewest = domain.iter().map(|slot| counts[slot]).min();
        domain.iter().filter(|&slot| Some(counts[slot]) == fewest).collect()
    }
}

impl Solver {
    /// By slot, how many assigned neighbors the variable would conflict with.
    pub fn conflicts_by_value(&self, variable: Var) -> [usize; MAX_VALUES] {
        self.state.conflicts_by_value(&self.csp, variable)
    }

    /// How many pairs conflict under min-conflicts.
    pub fn conflict_count(&self) -> usize {
        self.state.repairs.pairs
    }

    /// The value that a `repair` replaced, and whether noise chose the new one.
    pub fn repaired(&self) -> (Slot, bool) {
        (self.state.repairs.previous, self.state.repairs.noisy)
    }
}
