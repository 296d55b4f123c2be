//! The domains in a row, with what its step removed.

use std::collections::BTreeMap;

use super::is_inferring;
use crate::csp::model::{Domain, Var};
use crate::csp::solver::{Kind, Solver};
use crate::csp::words::Words;
use crate::table::{Cell, Mark};

/// Among changes, the values that stay are counted and not listed if they are more than these.
const LONGEST_LIST: usize = 16;

/// A cell for each variable.
pub fn each(words: Words, solver: &Solver) -> Vec<Cell> {
    let struck = struck(solver);
    let cell =
        |variable| values(words, solver, variable, struck.get(&variable).copied().unwrap_or_default(), usize::MAX);
    solver.csp().variables().map(cell).collect()
}

/// One cell for the variables that lost a value. One that has none left comes first, since it decides the step.
pub fn changed(words: Words, solver: &Solver) -> Cell {
    let mut cell = Cell::default();
    let is_emptied = |&(variable, _): &(Var, Domain)| solver.domains()[variable].is_empty();
    let (emptied, others): (Vec<_>, Vec<_>) = struck(solver).into_iter().partition(is_emptied);
    for (variable, struck) in emptied.into_iter().chain(others) {
        cell.push(words.name(variable), Mark::Heading);
        cell.0.extend(values(words, solver, variable, struck, LONGEST_LIST).0);
    }
    cell
}

/// The values that the step pruned, rejected or replaced.
fn struck(solver: &Solver) -> BTreeMap<Var, Domain> {
    let mut struck = BTreeMap::<Var, Domain>::new();
    let removals = match solver.last() {
        _ if is_inferring(solver) => solver.inferred(),
        Kind::Prune => &solver.trail()[solver.trail().len() - 1..],
        Kind::Propagated | Kind::Wipeout => solver.inferred(),
        _ => &[],
    };
    for removal in removals {
        *struck.entry(removal.variable()).or_default() |= removal.removed;
    }
    let own = match (solver.last(), solver.frames().last()) {
        (Kind::Repair, _) => Domain::only(solver.repaired().0) - solver.value().map_or(Domain::EMPTY, Domain::only),
        (Kind::Exhausted | Kind::Jump, Some(frame)) => frame.tried().collect(),
        // With no inference: those that were rejected since the variable last had a value.
        (Kind::Assign, Some(frame)) => {
            frame.tried().rev().skip(1).take_while(|&slot| !frame.remaining.contains(slot)).collect()
        }
        _ => Domain::EMPTY,
    };
    struck.extend(solver.variable().filter(|_| !own.is_empty()).map(|variable| (variable, own)));
    struck
}

fn values(words: Words, solver: &Solver, variable: Var, struck: Domain, most: usize) -> Cell {
    let left = solver.domains()[variable] - struck;
    let listed = if left.len() > most { struck } else { left | struck };
    let kept = if solver.assigned(variable).is_some() { Mark::Strong } else { Mark::Plain };
    let mark = |slot| if struck.contains(slot) { Mark::Struck } else { kept };
    let mut cell: Cell = listed.iter().map(|slot| (words.value(variable, slot), mark(slot))).collect();
    match left.len() {
        0 => cell.push("∅", Mark::Plain),
        count if count > most => cell.push(format!("{count} left"), Mark::Plain),
        _ => {}
    }
    cell
}
