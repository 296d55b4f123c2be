use std::sync::Arc;

use super::Machine;

/// Leaves room within 64 MB for the problem, the live machine, replays and the allocator's own waste.
pub const USUAL_BUDGET: usize = 40 << 20;
const MAX_COUNT: usize = 8192;

/// The machine at every multiple of an interval. When the copies outgrow their budget, the interval doubles.
#[derive(Clone, Debug)]
pub struct Checkpoints<M: Machine> {
    states: Vec<Checkpoint<M>>,
    interval: u64,
    bytes: usize,
    /// The bytes that have been added since the latest anchor.
    since_anchor: usize,
    pub budget: usize,
}

/// Neighboring checkpoints share one whole machine, their anchor, and each keeps only how it differs.
#[derive(Clone, Debug)]
struct Checkpoint<M: Machine> {
    anchor: Arc<M>,
    difference: Box<M::Difference>,
    bytes: usize,
}

impl<M: Machine> Checkpoint<M> {
    fn new(machine: &M, anchor: Arc<M>) -> Self {
        let (difference, bytes) = machine.difference(&anchor);
        Self { anchor, difference: Box::new(difference), bytes }
    }

    fn restore(&self) -> M {
        self.anchor.apply(&self.difference)
    }

    /// What it adds to the one before it.
    fn bytes_after(&self, before: Option<&Self>) -> usize {
        let shared = before.is_some_and(|before| Arc::ptr_eq(&before.anchor, &self.anchor));
        self.bytes + if shared { 0 } else { self.anchor.bytes() }
    }
}

impl<M: Machine> Checkpoints<M> {
    pub fn new(start: &M, interval: u64, budget: usize) -> Self {
        let first = Checkpoint::new(start, Arc::new(start.clone()));
        Self { bytes: first.bytes_after(None), states: vec![first], interval, since_anchor: 0, budget }
    }

    /// The position of the next checkpoint.
    pub fn due(&self) -> u64 {
        self.states.len() as u64 * self.interval
    }

    pub fn offer(&mut self, machine: &M) {
        let Some(last) = self.states.last().filter(|_| machine.position() == self.due()) else { return };
        // A run drifts away from its anchor. A new one is made once it would add little to what has been spent.
        let renew = last.anchor.position() == 0 || self.since_anchor > 16 * machine.bytes();
        let next = Checkpoint::new(machine, if renew { Arc::new(machine.clone()) } else { last.anchor.clone() });
        self.since_anchor = if renew { 0 } else { self.since_anchor + next.bytes };
        self.bytes += next.bytes_after(Some(last));
        self.states.push(next);
        while (self.bytes > self.budget || self.states.len() > MAX_COUNT) && self.states.len() > 1 {
            self.interval *= 2;
            self.states = self.states.drain(..).step_by(2).collect();
            self.bytes = self.bytes();
        }
    }

    fn place_before(&self, position: u64) -> usize {
        (position / self.interval).min(self.states.len() as u64 - 1) as usize
    }

    /// The position of the latest checkpoint at or before a position.
    pub fn before(&self, position: u64) -> u64 {
        self.place_before(position) as u64 * self.interval
    }

    /// The machine at that checkpoint.
    pub fn restore(&self, position: u64) -> M {
        self.states[self.place_before(position)].restore()
    }

    /// The position of the latest checkpoint that is `early`, or else 0. The early ones must come before all others.
    pub fn last_where(&self, early: impl Fn(&M) -> bool) -> u64 {
        self.states.partition_point(|state| early(&state.restore())).saturating_sub(1) as u64 * self.interval
    }

    pub fn truncate(&mut self, last: u64) {
        self.states.truncate(self.place_before(last) + 1);
        self.bytes = self.bytes();
    }

    pub fn bytes(&self) -> usize {
        let before = std::iter::once(None).chain(self.states.iter().map(Some));
        self.states.iter().zip(before).map(|(state, before)| state.bytes_after(before)).sum()
    }
}
