//! The counts of backtracking with no inference.

use super::scout::{Counts, Rules};
use super::{MAX_VARIABLES, Neighbors, Set};
use crate::csp::model::{Domain, Slot, Var};
use crate::csp::solver::{Solver, VariableOrder};

pub struct Testing<'a> {
    neighbors: &'a Neighbors,
    /// The value of each variable that is assigned, as a domain.
    values: [Domain; MAX_VARIABLES],
    domains: &'a [Domain],
    /// By depth, the remaining values. They are kept only for MRV.
    remaining: Vec<[u16; MAX_VARIABLES]>,
}

impl<'a> Testing<'a> {
    pub fn new(solver: &'a Solver, neighbors: &'a Neighbors) -> Self {
        let domains = solver.domains();
        let values = std::array::from_fn(|variable| domains.get(variable).copied().unwrap_or_default());
        let mut remaining = Vec::new();
        if solver.options().variable == VariableOrder::Mrv {
            remaining.push([0; MAX_VARIABLES]);
            solver.unassigned().for_each(|variable| remaining[0][variable] = solver.remaining(variable).0 as u16);
        }
        Self { neighbors, values, domains, remaining }
    }
}

impl Rules for Testing<'_> {
    fn assign(&mut self, depth: usize, open: Set, variable: Var, slot: Slot, _: &mut Counts) -> bool {
        self.values[variable] = Domain::only(slot);
        if !self.remaining.is_empty() {
            self.remaining.truncate(depth + 1);
            self.remaining.extend_from_within(depth..);
            let remaining = &mut self.remaining[depth + 1];
            (self.neighbors[variable] & open).iter().for_each(|neighbor| remaining[neighbor] &= !(1 << slot));
        }
        true
    }

    fn remaining(&self, depth: usize, variable: Var) -> Domain {
        Domain(self.remaining[depth][variable].into())
    }

    /// Each assigned neighbor is one check for every value that the neighbors before it have let pass.
    fn try_all(&self, _: usize, open: Set, variable: Var, counts: &mut Counts) -> Domain {
        let domain = self.domains[variable];
        let (passing, checks) = (self.neighbors[variable] - open)
            .iter()
            .fold((domain, 0), |(passing, checks), neighbor| (passing - self.values[neighbor], checks + passing.len()));
        counts.tried += domain.len() as u32;
        counts.checks += checks as u32;
        counts.events += (checks + (domain - passing).len()) as u32;
        passing
    }
}
