//! The fast path: it counts a branch that fails without visiting its events, if nobody watches them.
//!
//! Such a branch leaves nothing behind but the counters and the position, so without this folder every run is the
//! same, only slower. It serves
//! - problems of at most 128 variables of 16 values, with no constraint but `≠` and no `decide`, under
//! - backtracking with `value=ascending`, `variable=first` or `mrv`, `inference=none`, `fc` or `mac`, any `shuffle`,
//!   `seed` and `limit`, and every other option at its default.

mod inference;
mod scout;
mod testing;

use super::{Inference, Kind, Options, Solver, ValueOrder, VariableOrder};
use crate::csp::model::{Csp, Domain, Shared, Var, VarSet};
use scout::{Counts, Scout};

const MAX_VARIABLES: usize = 128;
const MAX_VALUES: usize = 16;

/// In events. With fewer, setting out costs more than it saves; with more, the counts could overflow.
const MIN_BUDGET: u64 = 256;
const MAX_BUDGET: u64 = 1 << 30;

type Set = VarSet<{ MAX_VARIABLES / 64 }>;
type Neighbors = [Set; MAX_VARIABLES];

#[derive(Clone, Debug, Default)]
pub struct FastPath {
    /// `None` if it does not serve this run.
    neighbors: Option<Shared<Neighbors>>,
    /// What the scout has learnt of the coming assignments, last first: that one fails with these counts, or `None`
    /// if the search has to go into it.
    way: Vec<Option<Counts>>,
}

impl FastPath {
    pub fn new(csp: &Csp, options: &Options) -> Self {
        let Options { inference, variable, shuffle, seed, limit, .. } = *options;
        let served =
            Options { inference, variable, shuffle, seed, limit, value: ValueOrder::Ascending, ..Options::default() };
        let serves = *options == served
            && matches!(variable, VariableOrder::First | VariableOrder::Mrv)
            && matches!(inference, Inference::None | Inference::ForwardChecking | Inference::Mac)
            && csp.is_all_not_equal()
            && csp.variables().len() <= MAX_VARIABLES
            && csp.width() <= MAX_VALUES
            && csp.setup().decisions.is_empty();
        let of =
            |variable| if csp.variables().contains(&variable) { csp.neighbors(variable).collect() } else { Set::EMPTY };
        Self { neighbors: serves.then(|| Shared::new(std::array::from_fn(of))), way: Vec::new() }
    }

    pub fn serves(&self) -> bool {
        self.neighbors.is_some()
    }

    /// The way holds only up to the pause that it was scouted for.
    pub fn forget_way(&mut self) {
        self.way.clear();
    }
}

impl Solver {
    /// In place of an assignment: passes over it, all that follows from it and its undoing, if it fails before the pause.
    pub(super) fn skip_failing_branch(&mut self, variable: Var, value: Domain) -> bool {
        if self.fast.serves() && self.fast.way.is_empty() {
            self.fast.way = self.scout(variable, value).unwrap_or_default();
        }
        let Some(Some(counts)) = self.fast.way.pop() else { return false };
        counts.add_to(&mut self.stats);
        self.clock.skip(counts.events.into(), Kind::Undo);
        true
    }

    #[inline(never)]
    fn scout(&self, variable: Var, value: Domain) -> Option<Vec<Option<Counts>>> {
        let neighbors = self.fast.neighbors.as_deref()?;
        let events = Some(self.clock.unwatched().min(MAX_BUDGET)).filter(|&events| events >= MIN_BUDGET)?;
        let assignments = (self.options.effective_limit() - self.stats.assignments).min(MAX_BUDGET);
        let scout = Scout::new(self, events as u32, assignments as u32);
        Some(match self.options.inference {
            Inference::None => scout.explore(testing::Testing::new(self, neighbors), variable, value.first()?),
            _ => scout.explore(inference::Inferring::new(self, neighbors), variable, value.first()?),
        })
    }

    #[cfg(test)]
    pub fn without_fast_path(self) -> Self {
        Self { fast: FastPath::default(), ..self }
    }
}
