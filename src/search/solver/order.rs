//! The order in which each algorithm takes paths from the frontier.

use std::cmp::Ordering;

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
#[derive(Clone, Copy, Debug, Default)]
#[repr(C, packed(4))]
pub struct Entry {
    priority: u64,
    pub id: PathId,
}

impl Entry {
    pub fn new(priority: Cost, id: PathId) -> Self {
        Self { priority: priority.0, id }
    }

    /// With ties to the oldest. It has no branch, since it is asked so often.
    #[inline]
    pub fn precedes_by_age(self, other: Self) -> bool {
        let (own, others) = (self.priority, other.priority);
        (own < others) | (own == others) & (self.id < other.id)
    }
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
            Algorithm::DepthFirst => Cost((!node.parent).into()),
            algorithm => priority(algorithm, node.g, node.h).unwrap_or_default(),
        };
        Entry::new(priority, id)
    }

    /// `Less` if `one` is taken first.
    #[inline]
    pub fn compare(&self, one: Entry, other: Entry) -> Ordering {
        { one.priority }.cmp(&{ other.priority }).then_with(|| self.break_tie(one.id, other.id))
    }

    #[inline]
    pub fn precedes(&self, one: Entry, other: Entry) -> bool {
        if self.options.ties == Ties::Fifo { one.precedes_by_age(other) } else { self.compare(one, other).is_lt() }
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
