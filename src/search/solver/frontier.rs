//! The paths that wait to be taken.

use std::collections::VecDeque;

use super::PathId;
use super::heap::{Heap, Precedes};
use super::order::Entry;

/// Most paths join in the order in which they will leave, or in one of two such orders: on a grid with unit costs, a
/// successor's f is that of its parent, or 2 more. Those wait in plain queues, and only the others in the heap.
#[derive(Debug, Default)]
pub struct Frontier {
    queues: [VecDeque<Entry>; 2],
    heap: Heap<Entry>,
}

impl Frontier {
    /// A queue moves as it grows, so it is kept short.
    const LONGEST_QUEUE: usize = 1 << 13;

    pub fn bytes(paths: u64) -> u64 {
        paths * size_of::<Entry>() as u64
    }

    #[inline]
    pub fn push(&mut self, entry: Entry, precedes: impl Precedes<Entry>) {
        let fits = |queue: &&mut VecDeque<Entry>| {
            queue.len() < Self::LONGEST_QUEUE && queue.back().is_none_or(|&last| precedes(last, entry))
        };
        match self.queues.iter_mut().find(fits) {
            Some(queue) => queue.push_back(entry),
            None => self.heap.push(entry, precedes),
        }
    }

    /// Removes the first path, if there is one and it is `wanted`.
    #[inline]
    pub fn pop_if(&mut self, precedes: impl Precedes<Entry>, wanted: impl Fn(PathId) -> bool) -> Option<PathId> {
        let beats = |one: Option<&Entry>, other: Option<&Entry>| {
            one.is_some_and(|&one| other.is_none_or(|&other| precedes(one, other)))
        };
        let [one, other] = &mut self.queues;
        let queue = if beats(one.front(), other.front()) { one } else { other };
        let is_queued = beats(queue.front(), self.heap.first());
        let first = if is_queued { queue.front() } else { self.heap.first() }?.id;
        if !wanted(first) {
            return None;
        }
        let _ = if is_queued { queue.pop_front() } else { self.heap.pop(precedes) };
        Some(first)
    }
}
