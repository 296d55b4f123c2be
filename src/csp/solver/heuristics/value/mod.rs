//! In which order the values of a variable are tried.

use crate::csp::model::{Domain, MAX_VALUES, Slot, Var};
use crate::csp::solver::Solver;
use crate::csp::words::{Mistake, Words};

heuristics! {
    /// In which order backtracking tries values.
    ValueOrder, "value": ValueHeuristic {
        /// Least constraining value first.
        Lcv = "lcv" in lcv,
        /// In the order of the domain.
        Ascending = "ascending" in ascending,
        /// In a seeded random order.
        Random = "random" in random,
    }
}

pub struct ValueHeuristic {
    /// In a menu, and what it says there.
    pub title: &'static str,
    pub meaning: &'static str,
    /// In the title of an algorithm.
    pub tag: &'static str,
    /// In the pseudocode, and before "order" in a sentence.
    pub code: &'static str,
    /// Whether the values are shuffled first. Otherwise they ascend.
    pub shuffles: bool,
    /// What they are then sorted by, if anything.
    pub scoring: Option<&'static dyn Scoring>,
}

/// A number for each slot.
pub type Scores = [usize; MAX_VALUES];

/// Those of some values whose score is the lowest.
pub fn lowest(values: Domain, scores: &Scores) -> Domain {
    let least = values.iter().map(|slot| scores[slot]).min();
    values.iter().filter(|&slot| Some(scores[slot]) == least).collect()
}

/// One way to compare the values of a selected variable.
pub trait Scoring: Sync {
    /// The lowest is the best.
    fn scores(&self, solver: &Solver, variable: Var) -> Scores;

    /// Between a value and its score: 3 … 5.
    fn verb(&self) -> &'static str;

    /// After the best value, to make a sentence.
    fn merit(&self, words: Words) -> String;

    /// After a value with this score, to say why it is not the first.
    fn shortfall(&self, words: Words, score: usize) -> String;

    /// A sentence that helps to find the best.
    fn hint(&self, words: Words) -> String;

    /// The misunderstanding that would make this value the first, if there is a known one.
    fn mistake(&self, _solver: &Solver, _variable: Var, _slot: Slot) -> Option<Mistake> {
        None
    }
}

impl Solver {
    /// Orders the values of the variable that has just been selected. Halves of a domain always ascend.
    pub(in crate::csp::solver) fn order_domain_values(&mut self, variable: Var) {
        let order = self.search.top().order_mut();
        order.iter_mut().zip(self.domains[variable].iter()).for_each(|(place, slot)| *place = slot as u8);
        if self.options.splits() || order.len() == 1 {
            return;
        }
        let heuristic = self.options.value.heuristic();
        if heuristic.shuffles {
            self.random.shuffle(order);
        }
        if let Some(scoring) = heuristic.scoring {
            let scores = scoring.scores(self, variable);
            self.search.top().order_mut().sort_by_cached_key(|&slot| scores[Slot::from(slot)]);
        }
    }
}
