//! Which paths a search with a frontier drops as repeats.

use super::best_first::Record;
use super::{PathId, Repeats, Solver};
use crate::search::model::{State, Step};

impl Solver {
    #[inline]
    pub(super) fn drops_successor(&self, record: &Record, Step { state, cost }: Step) -> bool {
        let tree = &record.tree;
        match self.options.drops() {
            Repeats::Tree => false,
            Repeats::Parent => self.current.parent.is_some_and(|parent| tree.state(parent) == state),
            Repeats::Path => self.is_on_path(record, state),
            Repeats::Closed => self.closed(record, state).is_some(),
            Repeats::Seen => self.joined(record, state).is_some(),
            Repeats::Cheaper => {
                self.joined(record, state).is_some_and(|best| { tree.node(best).g } <= self.current.g + cost)
            }
        }
    }

    /// Whether the current path, which has just been taken, is dropped.
    pub(super) fn drops_taken(&self, record: &Record) -> bool {
        matches!(self.options.drops(), Repeats::Closed | Repeats::Cheaper)
            && self.reached(record, self.current.state).is_some_and(|other| other != self.current.id)
    }

    /// With `closed`, the path by which a state has been expanded. Otherwise the latest to it that has joined the
    /// frontier, which with `cheaper` is the cheapest.
    #[inline]
    pub(super) fn reached(&self, record: &Record, state: State) -> Option<PathId> {
        if self.options.drops() == Repeats::Closed { self.closed(record, state) } else { self.joined(record, state) }
    }

    #[inline]
    fn closed(&self, Record { tree, reached, .. }: &Record, state: State) -> Option<PathId> {
        // Only a solver that has gone back can find a path there that it has not yet taken.
        reached.latest(tree, state).filter(|&id| self.turns >= tree.turn_count() || tree.node(id).turn < self.turns)
    }

    fn joined(&self, Record { tree, reached, .. }: &Record, state: State) -> Option<PathId> {
        reached.paths_to(tree, state).find(|&id| id <= self.newest.id)
    }

    fn is_on_path(&self, Record { tree, reached, .. }: &Record, state: State) -> bool {
        // A depth-first path can have a million steps. Then it is quicker to look at the few paths to this state.
        let mut others = reached.paths_to(tree, state);
        if others.by_ref().take(self.current.depth as usize / 16).any(|other| tree.leads_to(other, self.current.id)) {
            return true;
        }
        others.next().is_some() && tree.ancestors(self.current.id).any(|id| tree.state(id) == state)
    }
}
