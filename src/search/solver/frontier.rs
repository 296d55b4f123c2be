//! The frontier, and the order in which each algorithm takes paths from it.

use std::cmp::Ordering;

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
    #[inline(always)]
    fn precedes(&self, one: Entry, other: Entry) -> bool {
        if { one.priority } != { other.priority } {
            return { one.priority } < { other.priority };
        }
        if self.options.ties == Ties::Fifo { one.id < other.id } else { self.break_tie(one.id, other.id).is_lt() }
    }

    #[inline]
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
        let (heap, entry) = (&mut self.0, order.entry(id, order.tree.node(id)));
        let mut place = heap.len();
        heap.push(entry);
        while place > 0 && order.precedes(entry, heap[(place - 1) / 2]) {
            heap[place] = heap[(place - 1) / 2];
            place = (place - 1) / 2;
        }
        heap[place] = entry;
    }

    /// Removes the first path. There must be one.
    #[inline]
    pub fn pop(&mut self, order: &Order) -> PathId {
        let heap = &mut self.0;
        let first = heap[0].id;
        let Some(last) = heap.pop().filter(|_| heap.len() > 0) else { return first };
        let mut place = 0;
        while 2 * place + 1 < heap.len() {
            let left = 2 * place + 1;
            let child = left + u32::from(left + 1 < heap.len() && order.precedes(heap[left + 1], heap[left]));
            if order.precedes(last, heap[child]) {
                break;
            }
            heap[place] = heap[child];
            place = child;
        }
        heap[place] = last;
        first
    }
}
