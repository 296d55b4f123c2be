//! Least constraining value.

use super::{Scores, Scoring, ValueHeuristic, lowest};
use crate::csp::model::{Domain, MAX_VALUES, Slot, Var};
use crate::csp::solver::Solver;
use crate::csp::words::{Mistake, Words};

pub const HEURISTIC: ValueHeuristic = ValueHeuristic {
    title: "LCV",
    meaning: "Least constraining value first: the one that rules out the fewest for its neighbors.",
    tag: "LCV",
    code: "LCV",
    shuffles: false,
    scoring: Some(&LeastConstraining),
};

struct LeastConstraining;

/// Adds to the score of each value how many of a neighbor's `values` it rules out.
fn add_ruled_out(scores: &mut Scores, solver: &Solver, variable: Var, neighbor: Var, values: Domain) {
    for slot in solver.domains()[variable].iter() {
        scores[slot] += solver.would_prune(variable, slot, neighbor, values).len();
    }
}

impl Scoring for LeastConstraining {
    fn scores(&self, solver: &Solver, variable: Var) -> Scores {
        let mut scores = [0; MAX_VALUES];
        for neighbor in solver.csp().neighbors(variable).filter(|&neighbor| solver.assigned(neighbor).is_none()) {
            add_ruled_out(&mut scores, solver, variable, neighbor, solver.remaining(neighbor));
        }
        scores
    }

    fn verb(&self) -> &'static str {
        "rules out"
    }

    fn merit(&self, words: Words) -> String {
        format!("leaves its unassigned neighbors the most {}", words.value_noun(2))
    }

    fn shortfall(&self, words: Words, score: usize) -> String {
        format!(
            "rules out {} of its neighbors, struck on the board. Another rules out fewer",
            words.count_values(score)
        )
    }

    fn hint(&self, words: Words) -> String {
        format!("For each {}, count what it would remove from the unassigned neighbors.", words.value_noun(1))
    }

    fn mistake(&self, solver: &Solver, variable: Var, slot: Slot) -> Option<Mistake> {
        let (left, scores) = (solver.remaining(variable), self.scores(solver, variable));
        // A program that counts assigned neighbors too has left their domains as they were.
        let mut with_assigned = scores;
        for frame in solver.frames().iter().filter(|frame| frame.live) {
            add_ruled_out(&mut with_assigned, solver, variable, frame.variable(), frame.remaining);
        }
        if lowest(left, &with_assigned).contains(slot) {
            return Some(Mistake::LcvCountsAssigned);
        }
        left.iter().all(|other| scores[other] <= scores[slot]).then_some(Mistake::ReversedLcv)
    }
}
