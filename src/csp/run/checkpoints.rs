use crate::csp::model::Shared;
use crate::csp::solver::{Algorithm, Folded, Solver};

/// Leaves room within 64 MB for the problem, the live solver, replays and the allocator's own waste.
const MAX_BYTES: usize = 40 << 20;
const MAX_COUNT: usize = 8192;

/// The solver at every multiple of an interval. When the copies outgrow their budget, the interval doubles.
#[derive(Clone, Debug)]
pub struct Checkpoints {
    states: Vec<Checkpoint>,
    interval: u64,
    bytes: usize,
    /// The bytes that have been added since the latest anchor.
    since_anchor: usize,
    budget: usize,
}

/// Neighboring checkpoints share one whole solver, their anchor, and each keeps only how it differs.
#[derive(Clone, Debug)]
struct Checkpoint {
    anchor: Shared<Solver>,
    folded: Box<Folded>,
}

impl Checkpoint {
    fn new(solver: &Solver, anchor: Shared<Solver>) -> Self {
        Self { folded: Box::new(solver.fold(&anchor)), anchor }
    }

    /// What it adds to the one before it.
    fn bytes_after(&self, before: Option<&Self>) -> usize {
        let shared = before.is_some_and(|before| Shared::ptr_eq(&before.anchor, &self.anchor));
        self.folded.bytes() + if shared { 0 } else { self.anchor.bytes() }
    }
}

impl Checkpoints {
    pub fn new(start: &Solver) -> Self {
        // Both take about 0.1 ms to replay: a repair costs as much as a few hundred checks.
        let interval = if start.options().algorithm == Algorithm::MinConflicts { 1 << 8 } else { 1 << 16 };
        Self::with(start, interval, MAX_BYTES)
    }

    pub fn with(start: &Solver, interval: u64, budget: usize) -> Self {
        let first = Checkpoint::new(start, Shared::new(start.clone()));
        Self { bytes: first.bytes_after(None), states: vec![first], interval, since_anchor: 0, budget }
    }

    /// The position of the next checkpoint.
    pub fn due(&self) -> u64 {
        self.states.len() as u64 * self.interval
    }

    pub fn offer(&mut self, solver: &Solver) {
        let Some(last) = self.states.last().filter(|_| solver.position() == self.due()) else { return };
        // The search drifts away from its anchor. A new one is made once it would add little to what has been spent.
        let renew = last.anchor.position() == 0 || self.since_anchor > 16 * solver.bytes();
        let next = Checkpoint::new(solver, if renew { Shared::new(solver.clone()) } else { last.anchor.clone() });
        self.since_anchor = if renew { 0 } else { self.since_anchor + next.folded.bytes() };
        self.bytes += next.bytes_after(Some(last));
        self.states.push(next);
        while (self.bytes > self.budget || self.states.len() > MAX_COUNT) && self.states.len() > 1 {
            self.interval *= 2;
            let mut even = false;
            self.states.retain(|_| {
                even = !even;
                even
            });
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

    /// The solver at that checkpoint.
    pub fn restore(&self, position: u64) -> Solver {
        let Checkpoint { anchor, folded } = &self.states[self.place_before(position)];
        folded.unfold(anchor)
    }

    /// The position of the latest checkpoint that is `early`, or else 0. The early ones must come before all others.
    ///
    /// `early` may go by the options, the counters and the latest event's kind.
    pub fn last_where(&self, early: impl Fn(&Solver) -> bool) -> u64 {
        self.states.partition_point(|state| early(state.folded.outline())).saturating_sub(1) as u64 * self.interval
    }

    /// Leaves room for this many runs within the memory of one.
    pub fn share(&mut self, runs: usize) {
        self.budget = MAX_BYTES / runs;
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
