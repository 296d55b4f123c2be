//! Parts of sentences that narration, "why" and practice share.

use crate::csp::model::{Arc, Domain, Slot, Var};
use crate::csp::solver::{Item, Solver};
use crate::csp::words::Words;

/// `A = 1`; for half a domain, `A ∈ {1, 2}`.
pub fn decision(words: Words, variable: Var, taken: Domain) -> String {
    match taken.single() {
        Some(slot) => words.binding(variable, slot),
        None => format!("{} ∈ {}", words.name(variable), words.set(variable, taken)),
    }
}

/// That of the latest frame, once it has taken a value.
pub fn latest_decision(words: Words, solver: &Solver) -> Option<String> {
    let frame = solver.frames().last().filter(|frame| !frame.taken.is_empty())?;
    Some(decision(words, frame.variable(), frame.taken))
}

/// The assigned values that an arc's tail conflicts with, and the rule: `B = 2 (A < B)`.
pub fn clash(words: Words, solver: &Solver, arc: Arc, slot: Slot) -> String {
    let held: Vec<_> = solver.csp().others(arc).filter_map(|other| Some((other, solver.assigned(other)?))).collect();
    format!("{} ({})", words.bindings(held.iter().copied()), broken_rule(words, solver, arc, slot, &held))
}

/// Why a value of an arc's tail cannot stand with those of the other variables.
pub fn broken_rule(words: Words, solver: &Solver, arc: Arc, slot: Slot, against: &[(Var, Slot)]) -> String {
    match against {
        &[other] => words.conflict((arc.tail(), slot), other),
        _ => words.rule(solver.csp(), arc),
    }
}

/// What something in the queue is called.
pub fn item(words: Words, solver: &Solver, item: Item) -> String {
    match item {
        Item::Arc(arc) => words.arc(solver.csp(), solver.csp().arcs()[arc]),
        Item::Variable(variable) => words.name(variable),
        Item::Constraint(constraint) => words.label(solver.csp(), constraint),
    }
}

/// What is broken under min-conflicts: a `pair` if all constraints are binary, and else a `constraint`.
pub fn conflict_noun(solver: &Solver) -> &'static str {
    if solver.csp().wide_constraints().is_empty() { "pair" } else { "constraint" }
}
