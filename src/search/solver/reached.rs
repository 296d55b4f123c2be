//! Finding paths by their state: the textbook's table `reached`.

use hashbrown::HashTable;

use super::blocks::Blocks;
use super::tree::{NONE, Tree};
use super::{Options, Path, PathId};
use crate::search::model::{Space, State};

#[derive(Debug)]
enum Table {
    Numbered(Vec<PathId>),
    Hashed(Hashed),
}

/// A hash table stops everything while it grows. Many small ones each do so only briefly. The states are in the tree.
#[derive(Debug)]
struct Hashed(Vec<HashTable<PathId>>);

impl Hashed {
    const PARTS: usize = 64;

    /// By bits of the hash that the tables themselves do not use.
    fn part_of(hash: u64) -> usize {
        (hash >> 40) as usize % Self::PARTS
    }

    #[inline(never)]
    fn get(&self, tree: &Tree, state: State) -> Option<PathId> {
        let hash = state.scrambled();
        self.0[Self::part_of(hash)].find(hash, |&id| tree.state(id) == state).copied()
    }

    #[inline(never)]
    fn slot(&mut self, tree: &Tree, state: State) -> &mut PathId {
        let (hash, state_of) = (state.scrambled(), |&id: &PathId| tree.state(id));
        let entry = self.0[Self::part_of(hash)].entry(hash, |id| state_of(id) == state, |id| state_of(id).scrambled());
        entry.or_insert(NONE).into_mut()
    }
}

#[derive(Debug)]
pub struct Reached {
    table: Table,
    /// For each path that was added, the one before it to the same state.
    earlier: Blocks<PathId>,
}

impl Reached {
    pub fn new(space: &Space, options: &Options) -> Self {
        let table = match space.problem.numbered_states().filter(|_| !options.deepens()) {
            Some(count) => Table::Numbered(vec![NONE; count]),
            None => Table::Hashed(Hashed(vec![HashTable::new(); Hashed::PARTS])),
        };
        Self { table, earlier: Blocks::default() }
    }

    /// Enough for a hash table that is growing, beside the one that it leaves.
    pub fn bytes(paths: u64) -> u64 {
        paths * 24
    }

    /// Notes a path as it joins the frontier. Either all paths are added, or the expanded ones are closed.
    pub fn add(&mut self, tree: &Tree, path: &Path) {
        let earlier = self.replace(tree, path);
        self.earlier.push(earlier);
    }

    pub fn close(&mut self, tree: &Tree, path: &Path) {
        self.replace(tree, path);
    }

    #[inline]
    fn replace(&mut self, tree: &Tree, &Path { id, state, .. }: &Path) -> PathId {
        let slot = match &mut self.table {
            Table::Numbered(paths) => &mut paths[state.index()],
            Table::Hashed(table) => table.slot(tree, state),
        };
        std::mem::replace(slot, id)
    }

    #[inline]
    pub fn latest(&self, tree: &Tree, state: State) -> Option<PathId> {
        match &self.table {
            Table::Numbered(paths) => Some(paths[state.index()]).filter(|&id| id != NONE),
            Table::Hashed(table) => table.get(tree, state),
        }
    }

    /// The table itself, where states are numbered.
    #[cfg(feature = "fast")]
    pub fn by_number(&mut self) -> Option<&mut [PathId]> {
        if let Table::Numbered(paths) = &mut self.table { Some(paths) } else { None }
    }

    /// The paths to a state that were added, newest first.
    pub fn paths_to(&self, tree: &Tree, state: State) -> impl Iterator<Item = PathId> {
        std::iter::successors(self.latest(tree, state), |&id| Some(self.earlier[id]).filter(|&id| id != NONE))
    }
}
