//! What made a value leave a domain, read from the trail.

use super::all_different::Argument;
use crate::csp::model::{Arc, Domain, Var};
use crate::csp::solver::{Removal, Solver};

/// The direct reason why a variable cannot take a value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cause {
    /// It was never in the domain: the variable is a given, or a unary constraint excludes the value.
    Initial,
    /// The variable was assigned another value, or a revision removed this one.
    Removed(Removal),
    /// It is in the domain, but breaks this arc's constraint with assigned neighbors. Only with no inference.
    Conflict(Arc),
}

/// A variable and some of its values that are all gone for one reason.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Absence {
    pub variable: Var,
    pub values: Domain,
    pub cause: Cause,
}

impl Absence {
    pub fn of(removal: Removal) -> Self {
        Self { variable: removal.variable(), values: removal.removed, cause: Cause::Removed(removal) }
    }

    /// When it came about; 0 if before the run.
    pub fn position(&self, solver: &Solver) -> u64 {
        match self.cause {
            Cause::Initial => 0,
            Cause::Removed(removal) => removal.position,
            Cause::Conflict(arc) => {
                let assignments = solver.csp().others(arc).filter_map(|other| assignment(solver, other));
                assignments.map(|removal| removal.position).max().unwrap_or(0)
            }
        }
    }

    /// The arc of the constraint that is to blame.
    pub fn arc(&self, solver: &Solver) -> Option<Arc> {
        match self.cause {
            Cause::Initial => None,
            Cause::Removed(removal) => removal.arc().map(|arc| solver.csp().arcs()[arc]),
            Cause::Conflict(arc) => Some(arc),
        }
    }

    /// The reasoning, if a whole all-different removed the values.
    pub fn argument(&self, solver: &Solver) -> Option<Argument> {
        let Cause::Removed(removal) = self.cause else { return None };
        Argument::of(solver, removal, self.values)
    }

    /// The variables that are to blame: the others of that constraint, or of an all-different those that matter.
    pub fn culprits(&self, solver: &Solver) -> Vec<Var> {
        let others = || self.arc(solver).map(|arc| solver.csp().others(arc).collect()).unwrap_or_default();
        self.argument(solver).map_or_else(others, |argument| argument.variables)
    }
}

/// The trail's entry for the assignment of a variable, or for its first split.
pub fn assignment(solver: &Solver, variable: Var) -> Option<&Removal> {
    solver.trail().iter().find(|removal| removal.variable() == variable && removal.arc().is_none())
}

/// Sorts those of `values` that the variable cannot take by their cause, oldest first.
pub fn absences(solver: &Solver, variable: Var, values: Domain) -> Vec<Absence> {
    let mut found: Vec<Absence> = Vec::new();
    let mut note = |values: Domain, cause| match found.iter_mut().find(|absence| absence.cause == cause) {
        _ if values.is_empty() => {}
        Some(absence) => absence.values |= values,
        None => found.push(Absence { variable, values, cause }),
    };
    note(values - solver.csp().domains()[variable], Cause::Initial);
    for removal in solver.trail().iter().filter(|removal| removal.variable() == variable) {
        note(values & removal.removed, Cause::Removed(*removal));
    }
    if solver.options().tests_values() && solver.assigned(variable).is_none() {
        for slot in (values & solver.domains()[variable]).iter() {
            if let Some(arc) = solver.first_conflict(variable, slot) {
                note(Domain::only(slot), Cause::Conflict(arc));
            }
        }
    }
    found
}

/// The absences in other variables that together leave these values without support, oldest first.
pub fn premises(solver: &Solver, absence: &Absence) -> Vec<Absence> {
    let (csp, position) = (solver.csp(), absence.position(solver));
    let mut premises = Vec::new();
    for (variable, values) in lost_supports(solver, absence) {
        // A choice accounts for every other value of its variable, whatever had been pruned before it.
        let accounts = |removal: &&Removal| !removal.removed.is_empty() && removal.position <= position;
        match assignment(solver, variable).filter(accounts).filter(|_| !solver.options().splits()) {
            Some(&removal) => premises.push(Absence { variable, values, cause: Cause::Removed(removal) }),
            None if csp.is_given(variable) => premises.push(Absence { variable, values, cause: Cause::Initial }),
            None => premises.extend(absences(solver, variable, values & csp.domains()[variable])),
        }
    }
    premises.sort_by_cached_key(|premise| premise.position(solver));
    premises
}

/// For each culprit, the values that might have supported these, had they still been there.
fn lost_supports(solver: &Solver, absence: &Absence) -> Vec<(Var, Domain)> {
    let (csp, Some(arc)) = (solver.csp(), absence.arc(solver)) else { return Vec::new() };
    if let Some(head) = arc.head() {
        let allowed = absence.values.iter().fold(Domain::EMPTY, |all, slot| all | csp.supports(arc, slot));
        return vec![(head, allowed & Domain::full(csp.width()))];
    }
    if let Some(argument) = absence.argument(solver) {
        return argument.variables.into_iter().zip(argument.missing).collect();
    }
    // Which of them would have helped could take billions of checks to tell, so all that were gone count.
    let then = solver.domains_before(absence.position(solver) + 1);
    csp.others(arc).map(|other| (other, csp.domains()[other] - then[other])).collect()
}

/// From an absence back to a given or a choice, following at each step the premise that came last.
pub fn chain(solver: &Solver, absence: Absence) -> Vec<Absence> {
    std::iter::successors(Some(absence), |absence| premises(solver, absence).pop()).collect()
}

/// The givens and the chosen variables that an absence rests on, through all of its premises.
pub fn roots(solver: &Solver, absence: Absence) -> Vec<Var> {
    let count = solver.domains().len();
    let (mut seen, mut is_root, mut pending) = (vec![Domain::EMPTY; count], vec![false; count], vec![absence]);
    while let Some(absence) = pending.pop() {
        let variable = absence.variable;
        if absence.arc(solver).is_none() {
            is_root[variable] |= absence.cause != Cause::Initial || solver.csp().is_given(variable);
        } else if !(absence.values - seen[variable]).is_empty() {
            seen[variable] |= absence.values;
            pending.extend(premises(solver, &absence));
        }
    }
    (0..count).filter(|&variable| is_root[variable]).collect()
}
