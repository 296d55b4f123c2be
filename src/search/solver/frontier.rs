//! The frontier, and the order in which each algorithm takes paths from it.

use std::cmp::Ordering;
use std::ops::IndexMut;

use super::blocks::Blocks;
use super::tree::{Node, Tree};
use super::{Algorithm, Options, PathId, Ties};
use crate::search::model::{Cost, Space};

/// The number of which an algorithm takes the lowest, if it has one.
pub fn priority(algorithm: Algorithm, g: Cost, h: Cost) -> Option<Cost> {
    match algorithm {
        Algorithm::UniformCost => Some(g),
        Algorithm::Greedy => Some(h),
        Algorithm::AStar => Some(g + h),
        _ => None,
    }
}

/// A waiting path. Its priority is kept at hand, since most comparisons need no more.
#[derive(Clone, Copy, Debug)]
#[repr(C, packed(4))]
pub struct Entry {
    priority: u64,
    pub id: PathId,
}

pub struct Order<'a> {
    pub tree: &'a Tree,
    pub space: &'a Space,
    pub options: &'a Options,
}

impl Order<'_> {
    #[inline]
    pub fn entry(&self, id: PathId, node: &Node) -> Entry {
        let priority = match self.options.algorithm {
            // Among the parents of waiting paths, the newest is the latest to have been expanded.
            Algorithm::DepthFirst => (!node.parent).into(),
            algorithm => priority(algorithm, node.g, node.h).unwrap_or_default().0,
        };
        Entry { priority, id }
    }

    /// `Less` if `one` is taken first.
    #[inline]
    pub fn compare(&self, one: Entry, other: Entry) -> Ordering {
        { one.priority }.cmp(&{ other.priority }).then_with(|| self.break_tie(one.id, other.id))
    }

    /// The same, with the usual cases at hand: this is the heap's inner loop.
    #[inline]
    fn precedes(&self, one: Entry, other: Entry) -> bool {
        let (lower, tied) = ({ one.priority } < { other.priority }, { one.priority } == { other.priority });
        if self.options.ties == Ties::Fifo {
            return lower | tied & (one.id < other.id);
        }
        lower || tied && self.break_tie(one.id, other.id).is_lt()
    }

    #[inline(never)]
    fn break_tie(&self, one: PathId, other: PathId) -> Ordering {
        let (node, problem) = (|id| self.tree.node(id), &self.space.problem);
        let oldest = one.cmp(&other);
        match self.options.ties {
            _ if !self.options.has_priorities() => oldest,
            Ties::Fifo => oldest,
            Ties::Lifo => oldest.reverse(),
            Ties::Name => problem.compare_names(self.tree.state(one), self.tree.state(other)).then(oldest),
            Ties::LowH => { node(one).h }.cmp(&{ node(other).h }).then(oldest),
            Ties::Alphabetical => {
                let (one, other) = self.tree.parting(one, other);
                problem.compare_names(one, other).then(oldest)
            }
        }
    }
}

/// A binary heap. The standard one cannot look into the tree to break a tie.
#[derive(Debug, Default)]
pub struct Frontier(Blocks<Entry>);

impl Frontier {
    pub fn bytes(paths: u64) -> u64 {
        paths * size_of::<Entry>() as u64
    }

    #[inline]
    pub fn push(&mut self, id: PathId, order: &Order) {
        let (entry, place) = (order.entry(id, order.tree.node(id)), self.0.len() as usize);
        self.0.push(entry);
        rise(&mut self.0, entry, place, order);
    }

    /// Removes the first path. There must be one.
    pub fn pop(&mut self, order: &Order) -> PathId {
        let first = self.0[0].id;
        let Some(last) = self.0.pop().filter(|_| self.0.len() > 0) else { return first };
        let len = self.0.len() as usize;
        // Most frontiers fit one block, which is quicker to look into.
        let gap = match self.0.only_block() {
            Some(block) => sink(block, len, order),
            None => sink(&mut self.0, len, order),
        };
        rise(&mut self.0, last, gap, order);
        first
    }
}

/// Moves a gap from the top to the bottom, near which the entry that will fill it belongs.
#[inline]
fn sink(heap: &mut (impl IndexMut<usize, Output = Entry> + ?Sized), len: usize, order: &Order) -> usize {
    let mut gap = 0;
    while 2 * gap + 1 < len {
        let (left, right) = (2 * gap + 1, (2 * gap + 2).min(len - 1));
        let child = left + usize::from(order.precedes(heap[right], heap[left]));
        (heap[gap], gap) = (heap[child], child);
    }
    gap
}

/// Puts an entry into a gap, or as far above it as it belongs.
#[inline]
fn rise(heap: &mut Blocks<Entry>, entry: Entry, mut gap: usize, order: &Order) {
    while gap > 0 && order.precedes(entry, heap[(gap - 1) / 2]) {
        (heap[gap], gap) = (heap[(gap - 1) / 2], (gap - 1) / 2);
    }
    heap[gap] = entry;
}
