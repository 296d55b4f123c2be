//! Minimum remaining values.

use super::{Candidate, Criterion, Evidence, VariableHeuristic};
use crate::csp::model::Var;
use crate::csp::solver::Solver;
use crate::csp::words::Mistake;

pub const HEURISTIC: VariableHeuristic = VariableHeuristic {
    title: "MRV",
    meaning: "Minimum remaining values: the one most likely to fail. Ties go to the first.",
    tag: "MRV",
    code: "MRV",
    criteria: &[&FewestValues],
};

pub struct FewestValues;

impl Criterion for FewestValues {
    #[inline]
    fn score(&self, solver: &Solver, variable: Var) -> f64 {
        solver.remaining(variable).len() as f64
    }

    fn evidence(&self) -> &'static [Evidence] {
        &[Evidence::Values]
    }

    fn name(&self) -> &'static str {
        "MRV"
    }

    fn noun(&self) -> &'static str {
        "size"
    }

    fn figure(&self, it: Candidate) -> String {
        it.solver.remaining(it.variable).len().to_string()
    }

    fn standing(&self, it: Candidate) -> String {
        format!("{} left", it.words.count_values(it.solver.remaining(it.variable).len()))
    }

    fn merit(&self, it: Candidate) -> String {
        format!("the fewest {} left ({})", it.words.value_noun(2), self.figure(it))
    }

    fn shortfall(&self, it @ Candidate { solver, words, variable }: Candidate) -> String {
        let (name, left) = (words.name(variable), words.set(variable, solver.remaining(variable)));
        format!("{name} has {}, {left}. Another {} has fewer.", self.standing(it), words.variable_noun(1))
    }

    fn hint(&self, best: Candidate) -> String {
        let (noun, standing) = (best.words.variable_noun(1), self.standing(best));
        format!("MRV means minimum remaining values. Look for a {noun} with {standing}.")
    }

    fn reversed(&self) -> Option<Mistake> {
        Some(Mistake::ReversedMrv)
    }
}
