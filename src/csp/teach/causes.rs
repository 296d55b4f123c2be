//! What made a value leave a domain, read from the trail.

use crate::csp::model::{Domain, Slot, Var};
use crate::csp::solver::{Removal, Solver};

/// The direct reason why a variable cannot take a value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cause {
    /// It was never in the domain: the variable is a given, or a unary constraint excludes the value.
    Initial,
    /// The variable was assigned another value, or a revision removed this one.
    Removed(Removal),
    /// It is in the domain, but conflicts with this assigned neighbor. Only with no inference.
    Conflict(Var),
}

/// A variable and some of its values that are all gone for one reason.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Absence {
    pub variable: Var,
    pub values: Domain,
    pub cause: Cause,
}

impl Absence {
    /// When it came about; 0 if before the run.
    pub fn position(&self, solver: &Solver) -> u64 {
        match self.cause {
            Cause::Initial => 0,
            Cause::Removed(removal) => removal.position,
            Cause::Conflict(neighbor) => assignment(solver, neighbor).map_or(0, |removal| removal.position),
        }
    }

    /// The neighbor that is to blame.
    pub fn neighbor(&self) -> Option<Var> {
        match self.cause {
            Cause::Initial => None,
            Cause::Removed(removal) => removal.cause(),
            Cause::Conflict(neighbor) => Some(neighbor),
        }
    }
}

/// The trail's entry for the assignment of a variable.
pub fn assignment(solver: &Solver, variable: Var) -> Option<&Removal> {
    solver.trail().iter().find(|removal| removal.variable() == variable && removal.cause().is_none())
}

/// Sorts those of `values` that the variable cannot take by their cause, oldest first.
pub fn absences(solver: &Solver, variable: Var, values: Domain) -> Vec<Absence> {
    let mut found: Vec<Absence> = Vec::new();
    let mut note = |values: Domain, cause| match found.iter_mut().find(|absence| absence.cause == cause) {
        _ if values.is_empty() => {}
        Some(absence) => absence.values = absence.values | values,
        None => found.push(Absence { variable, values, cause }),
    };
    note(values - solver.csp().domains()[variable], Cause::Initial);
    for removal in solver.trail().iter().filter(|removal| removal.variable() == variable) {
        note(values & removal.removed, Cause::Removed(*removal));
    }
    if solver.options().tests_values() && solver.assigned(variable).is_none() {
        for slot in (values & solver.domains()[variable]).iter() {
            if let Some(neighbor) = solver.first_conflict(variable, slot) {
                note(Domain::only(slot), Cause::Conflict(neighbor));
            }
        }
    }
    found
}

/// The absences in the neighbor that together leave these values without support, oldest first.
pub fn premises(solver: &Solver, absence: &Absence) -> Vec<Absence> {
    let (csp, Some(neighbor)) = (solver.csp(), absence.neighbor()) else { return Vec::new() };
    let Some(arc) = csp.find_arc(absence.variable, neighbor).map(|arc| csp.arcs()[arc]) else { return Vec::new() };
    let allowed = absence.values.iter().fold(Domain::EMPTY, |all, slot: Slot| all | csp.supports(arc, slot));
    let supports = allowed & Domain::full(csp.width());
    // A choice accounts for every other value of its variable, whatever had been pruned before it.
    let choice = assignment(solver, neighbor)
        .filter(|removal| !removal.removed.is_empty() && removal.position <= absence.position(solver));
    match choice {
        Some(&removal) => vec![Absence { variable: neighbor, values: supports, cause: Cause::Removed(removal) }],
        None if csp.is_given(neighbor) => vec![Absence { variable: neighbor, values: supports, cause: Cause::Initial }],
        None => absences(solver, neighbor, supports & csp.domains()[neighbor]),
    }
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
        if absence.neighbor().is_none() {
            is_root[variable] |= absence.cause != Cause::Initial || solver.csp().is_given(variable);
        } else if !(absence.values - seen[variable]).is_empty() {
            seen[variable] = seen[variable] | absence.values;
            pending.extend(premises(solver, &absence));
        }
    }
    (0..count).filter(|&variable| is_root[variable]).collect()
}
