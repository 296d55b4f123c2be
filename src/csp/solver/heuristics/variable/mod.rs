//! Which variable comes next.

use crate::csp::model::Var;
use crate::csp::solver::{Degree, Solver};
use crate::csp::words::{Mistake, Words};

heuristics! {
    /// Which variable the search takes next.
    VariableOrder, "variable": VariableHeuristic {
        /// Fewest remaining values, then most unassigned neighbors.
        MrvDegree = "mrv-degree" in mrv_degree,
        /// Fewest remaining values.
        Mrv = "mrv" in mrv,
        /// Most unassigned neighbors.
        Degree = "degree" in degree,
        /// The first that is unassigned.
        First = "first" in first,
        /// Fewest remaining values per unassigned neighbor.
        DomDeg = "dom-deg" in dom_deg,
    }
}

pub struct VariableHeuristic {
    /// In a menu, and what it says there.
    pub title: &'static str,
    pub meaning: &'static str,
    /// In the title of an algorithm.
    pub tag: &'static str,
    /// In the pseudocode.
    pub code: &'static str,
    /// Each breaks the ties of the one before it. What still ties goes to the first.
    pub criteria: &'static [&'static dyn Criterion],
}

impl VariableHeuristic {
    pub fn uses_degree(&self) -> bool {
        self.criteria.iter().any(|criterion| criterion.evidence().contains(&Evidence::Neighbors))
    }
}

/// What a score is counted from, and so what a picture has to show.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Evidence {
    Values,
    Neighbors,
}

/// An unassigned variable, and the words to speak of it in.
#[derive(Clone, Copy)]
pub struct Candidate<'a> {
    pub solver: &'a Solver,
    pub words: Words<'a>,
    pub variable: Var,
}

/// One way to compare variables.
pub trait Criterion: Sync {
    /// The lowest is the best.
    fn score(&self, solver: &Solver, variable: Var) -> f64;

    /// Those with the lowest score, in their order, among some that tied or else all that are unassigned.
    fn best(&self, solver: &Solver, among: Option<Vec<Var>>) -> Vec<Var> {
        let (mut best, mut lowest) = (Vec::with_capacity(16), f64::INFINITY);
        let offer = |variable| {
            let score = self.score(solver, variable);
            if score < lowest {
                lowest = score;
                best.clear();
            }
            if score == lowest {
                best.push(variable);
            }
        };
        match among {
            Some(tied) => tied.into_iter().for_each(offer),
            None => solver.unassigned().for_each(offer),
        }
        best
    }

    /// The first of them, where there is no tie to break.
    fn first_best(&self, solver: &Solver) -> Option<Var> {
        let scored = solver.unassigned().map(|variable| (self.score(solver, variable), variable));
        scored.reduce(|best, next| if next.0 < best.0 { next } else { best }).map(|(_, variable)| variable)
    }

    fn evidence(&self) -> &'static [Evidence];

    /// Which variable does … select?
    fn name(&self) -> &'static str;

    /// What it measures: all have … 3.
    fn noun(&self) -> &'static str;

    /// That measure of a variable: all have degree ….
    fn figure(&self, it: Candidate) -> String;

    /// Each of these has ….
    fn standing(&self, it: Candidate) -> String;

    /// It is selected, since it has ….
    fn merit(&self, it: Candidate) -> String;

    /// Sentences on why it is not selected, which do not tell what is.
    fn shortfall(&self, it: Candidate) -> String;

    /// Sentences that help to find the best, which is `best`.
    fn hint(&self, best: Candidate) -> String;

    /// A sentence on how to break a tie by it.
    fn tie_hint(&self) -> String {
        format!("Compare the {} of each.", self.noun())
    }

    /// What it is called to take the worst.
    fn reversed(&self) -> Option<Mistake> {
        None
    }
}

/// The working behind the choice of a variable. Each list is in the order that decides what "first" means.
#[derive(Debug, PartialEq, Eq)]
pub struct Selection {
    /// The variables that are best by the first criterion.
    pub tied: Vec<Var>,
    /// Those of them that are best by every criterion. The first is selected.
    pub finalists: Vec<Var>,
}

impl Solver {
    pub(in crate::csp::solver) fn select_unassigned_variable(&self) -> Option<Var> {
        match self.options.variable.heuristic().criteria {
            [] => self.unassigned().next(),
            [only] => only.first_best(self),
            criteria => self.best_by(criteria).first().copied(),
        }
    }

    /// How the unassigned variables compare now. A `select` changes none of this.
    pub fn selection(&self) -> Selection {
        match self.options.variable.heuristic().criteria {
            [] => {
                let first: Vec<_> = self.unassigned().take(1).collect();
                Selection { tied: first.clone(), finalists: first }
            }
            criteria => Selection { tied: self.best_by(&criteria[..1]), finalists: self.best_by(criteria) },
        }
    }

    fn best_by(&self, criteria: &[&dyn Criterion]) -> Vec<Var> {
        criteria.iter().fold(None, |tied, criterion| Some(criterion.best(self, tied))).unwrap_or_default()
    }

    /// How many neighbors are unassigned. By the other convention, each counts once for every constraint that it shares.
    pub fn degree(&self, variable: Var) -> usize {
        let is_open = |&neighbor: &Var| self.assigned(neighbor).is_none();
        match self.options.degree {
            Degree::Neighbors => self.csp.neighbors(variable).filter(is_open).count(),
            Degree::Constraints => {
                let arcs = self.csp.arcs_into(variable).map(|id| self.csp.arcs()[id]);
                arcs.filter(|&arc| !self.csp.is_implied(arc)).map(|arc| arc.tail()).filter(is_open).count()
            }
        }
    }
}
