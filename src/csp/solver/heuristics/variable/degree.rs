//! The degree heuristic.

use super::{Candidate, Criterion, Evidence, VariableHeuristic};
use crate::csp::model::Var;
use crate::csp::solver::{Degree, Solver};
use crate::csp::words::Mistake;
use crate::english::number;

pub const HEURISTIC: VariableHeuristic = VariableHeuristic {
    title: "Degree",
    meaning: "The one with the most unassigned neighbors. Ties go to the first.",
    tag: "degree",
    code: "degree",
    criteria: &[&MostNeighbors],
};

pub struct MostNeighbors;

/// What follows "unassigned neighbors" if one of them can count several times.
pub fn convention(solver: &Solver) -> &'static str {
    if solver.options().degree == Degree::Constraints { ", counted in each constraint" } else { "" }
}

impl Criterion for MostNeighbors {
    fn score(&self, solver: &Solver, variable: Var) -> f64 {
        -(solver.degree(variable) as f64)
    }

    fn evidence(&self) -> &'static [Evidence] {
        &[Evidence::Neighbors]
    }

    fn name(&self) -> &'static str {
        "the degree heuristic"
    }

    fn noun(&self) -> &'static str {
        "degree"
    }

    fn figure(&self, it: Candidate) -> String {
        number(it.solver.degree(it.variable) as u64)
    }

    fn standing(&self, it: Candidate) -> String {
        format!("degree {}", self.figure(it))
    }

    fn merit(&self, it: Candidate) -> String {
        format!("the most unassigned neighbors{} ({})", convention(it.solver), self.figure(it))
    }

    fn shortfall(&self, it: Candidate) -> String {
        let (name, degree, counted) = (it.words.name(it.variable), self.figure(it), convention(it.solver));
        format!("The degree of {name} is {degree}: one for each unassigned neighbor{counted}. Another's is higher.")
    }

    fn hint(&self, best: Candidate) -> String {
        let (noun, most, counted) = (best.words.variable_noun(1), self.figure(best), convention(best.solver));
        format!("Count unassigned neighbors only{counted}. The most that any {noun} has is {most}.")
    }

    fn tie_hint(&self) -> String {
        "Count the unassigned neighbors of each.".into()
    }

    fn reversed(&self) -> Option<Mistake> {
        Some(Mistake::ReversedDegree)
    }
}
