//! Whether each step is one that the algorithm could take.
//!
//! The inference and the heuristics are written a second time here. Of the solver, this folder uses only the options:
//! a checker that asked the solver would agree with the solver's own mistakes.

mod board;
mod choices;
mod fault;
mod revisions;
mod rules;
mod search;
mod support;

pub use board::{Board, Loss};
pub use fault::{Fault, Ground, Reason, Ruling, Wall};
pub use revisions::Revisions;
pub use rules::{Inference, Rules, ValueRule, checkable};
pub use search::Search;
pub use support::{Effort, MOST_COMBINATIONS, supported};

use super::log::{Method, Step};
use crate::csp::model::{Csp, Shared};

#[derive(Clone, Debug)]
pub enum Judge {
    Search(Search),
    Ac3(Revisions),
}

impl Judge {
    pub fn new(csp: Shared<Csp>, rules: Rules) -> Self {
        let whole = rules.has_whole_all_different().then(|| csp.with_whole_all_different()).flatten();
        let board = Board::new(whole.map_or(csp, Shared::new), rules);
        match rules.method {
            Method::Search => Self::Search(Search::new(board)),
            Method::Ac3 => Self::Ac3(Revisions::new(board)),
        }
    }

    pub fn judge(&mut self, step: &Step) -> Ruling {
        match self {
            Self::Search(search) => {
                search.board.effort.combinations = 0;
                search.judge(step)
            }
            Self::Ac3(revisions) => {
                revisions.board.effort.combinations = 0;
                revisions.judge(step)
            }
        }
    }

    pub fn board(&self) -> &Board {
        match self {
            Self::Search(search) => &search.board,
            Self::Ac3(revisions) => &revisions.board,
        }
    }

    pub fn bytes(&self) -> usize {
        match self {
            Self::Search(search) => search.bytes(),
            Self::Ac3(revisions) => revisions.bytes(),
        }
    }
}
