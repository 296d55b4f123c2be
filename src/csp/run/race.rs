//! What the lanes of a race are measured by, and what they decide.

use std::cmp::Ordering;

use crate::csp::model::{Domain, Var};
use crate::csp::solver::{Kind, Kinds, Solver};
use crate::timeline::{self, Decider, Machine};

#[cfg(test)]
mod tests;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Measure {
    /// Values given to variables, each with the inference that follows. For min-conflicts, its first fill and repairs.
    Assignments,
    Checks,
}

impl timeline::Measure<Solver> for Measure {
    /// AC-3 alone assigns nothing, and min-conflicts counts no checks.
    fn counts(self, solver: &Solver) -> bool {
        let options = solver.options();
        if options.repairs() { self == Self::Assignments } else { self == Self::Checks || options.searches() }
    }

    fn work(self, solver: &Solver) -> u64 {
        match self {
            Self::Checks => solver.stats().checks,
            Self::Assignments if solver.options().repairs() => solver.position() - u64::from(solver.has_finished()),
            Self::Assignments => solver.stats().assignments,
        }
    }

    fn units(self) -> Kinds {
        match self {
            Self::Assignments => Kinds::of(&[Kind::Assign, Kind::Place, Kind::Repair]),
            Self::Checks => Kinds::of(&[Kind::Check]),
        }
    }

    fn closers(self) -> Kinds {
        Kinds::of(&[Kind::Propagated, Kind::Wipeout])
    }

    fn against_latest_unit(self, solver: &Solver) -> Ordering {
        let infers = self == Self::Assignments && solver.options().revises();
        match solver.last() {
            Kind::Select | Kind::Exhausted | Kind::Jump | Kind::Undo => Ordering::Greater,
            last if infers && self.closers().contains(last) => Ordering::Equal,
            _ if infers => Ordering::Less,
            last if self.units().contains(last) => Ordering::Equal,
            _ => Ordering::Greater,
        }
    }
}

/// How near a solution is: the open variables that have a value which breaks nothing, and all the open variables.
pub fn settled(solver: &Solver) -> (usize, usize) {
    let csp = solver.csp();
    let mut settled: Vec<_> = solver.domains().iter().map(|domain| domain.len() == 1).collect();
    if solver.options().searches() || solver.options().repairs() {
        solver.unassigned().for_each(|variable| settled[variable] = false);
    }
    if solver.conflict_count() > 0 {
        solver.conflicts().into_iter().flat_map(|broken| csp.scope(broken)).for_each(|each| settled[each] = false);
    }
    let open = || csp.variables().filter(|&variable| !csp.is_given(variable));
    (open().filter(|&variable| settled[variable]).count(), open().count())
}

impl Decider for Solver {
    /// A variable, and the value or the half of its domain that it got.
    type Decision = (Var, Domain);

    fn decisions() -> impl timeline::Measure<Self> {
        Measure::Assignments
    }

    fn decision(&self) -> Option<(Var, Domain)> {
        let variable = self.variable().filter(|_| matches!(self.last(), Kind::Assign | Kind::Place | Kind::Repair))?;
        Some((variable, self.domains()[variable]))
    }
}
