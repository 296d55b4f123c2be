//! dom/deg: few values and many neighbors, in one ratio.

use super::degree::convention;
use super::{Candidate, Criterion, Evidence, VariableHeuristic};
use crate::csp::model::Var;
use crate::csp::solver::Solver;

pub const HEURISTIC: VariableHeuristic = VariableHeuristic {
    title: "dom/deg",
    meaning: "Fewest remaining values per unassigned neighbor. Those with none come last; ties go to the first.",
    tag: "dom/deg",
    code: "dom/deg",
    criteria: &[&ValuesPerNeighbor],
};

struct ValuesPerNeighbor;

impl Criterion for ValuesPerNeighbor {
    fn score(&self, solver: &Solver, variable: Var) -> f64 {
        match solver.degree(variable) {
            0 => f64::INFINITY,
            degree => solver.remaining(variable).len() as f64 / degree as f64,
        }
    }

    fn evidence(&self) -> &'static [Evidence] {
        &[Evidence::Values, Evidence::Neighbors]
    }

    fn name(&self) -> &'static str {
        "dom/deg"
    }

    fn noun(&self) -> &'static str {
        "ratio"
    }

    fn figure(&self, it: Candidate) -> String {
        match it.solver.degree(it.variable) {
            0 => "∞".into(),
            degree => format!("{}/{degree}", it.solver.remaining(it.variable).len()),
        }
    }

    fn standing(&self, it: Candidate) -> String {
        format!("a ratio of {}", self.figure(it))
    }

    fn merit(&self, it: Candidate) -> String {
        let (values, counted) = (it.words.value_noun(2), convention(it.solver));
        match it.solver.degree(it.variable) {
            0 => "no unassigned neighbor, like all that are left".into(),
            _ => format!("the fewest {values} per unassigned neighbor{counted} ({})", self.figure(it)),
        }
    }

    fn shortfall(&self, it @ Candidate { solver, words, variable }: Candidate) -> String {
        let (name, left) = (words.name(variable), words.count_values(solver.remaining(variable).len()));
        match solver.degree(variable) {
            0 => format!("{name} has no unassigned neighbor, so it comes last."),
            degree => format!("{name} has {left} left and degree {degree}: {}. Another's is lower.", self.standing(it)),
        }
    }

    fn hint(&self, best: Candidate) -> String {
        let (values, counted, lowest) = (best.words.value_noun(2), convention(best.solver), self.figure(best));
        format!("Divide the {values} that each has left by its unassigned neighbors{counted}. The lowest is {lowest}.")
    }
}
