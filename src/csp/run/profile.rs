use serde::Serialize;

use crate::csp::solver::{Algorithm, Solver};

const MAX_SAMPLES: usize = 512;

/// The shape of a run, sampled at every multiple of `stride`, for drawing along a timeline.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Profile {
    pub stride: u64,
    /// The depth of the search; for min-conflicts the conflicting pairs, and for AC-3 the waiting arcs.
    pub levels: Vec<usize>,
    /// The backtracks so far.
    pub backtracks: Vec<u64>,
}

impl Profile {
    /// So few events can be replayed for every frame.
    pub const CLOSE_UP: u64 = 2048;

    pub fn new(start: &Solver) -> Self {
        let mut profile = Self { stride: 1, levels: Vec::new(), backtracks: Vec::new() };
        profile.offer(start);
        profile
    }

    /// The position of the next sample.
    pub fn due(&self) -> u64 {
        self.levels.len() as u64 * self.stride
    }

    pub fn offer(&mut self, solver: &Solver) {
        if solver.position() != self.due() {
            return;
        }
        self.levels.push(match solver.options().algorithm {
            Algorithm::Backtracking => solver.frames().len(),
            Algorithm::Ac3 => solver.queue_len(),
            Algorithm::MinConflicts => solver.conflict_count(),
        });
        self.backtracks.push(solver.stats().backtracks);
        if self.levels.len() > MAX_SAMPLES {
            self.thin();
        }
    }

    /// Gives up the fine samples, for which a run of a million events would pause three thousand times.
    pub fn coarsen(&mut self) {
        while self.stride < 1 << 16 {
            self.thin();
        }
    }

    fn thin(&mut self) {
        self.stride *= 2;
        self.levels = self.levels.iter().copied().step_by(2).collect();
        self.backtracks = self.backtracks.iter().copied().step_by(2).collect();
    }

    pub fn truncate(&mut self, last: u64) {
        let kept = (last / self.stride + 1) as usize;
        self.levels.truncate(kept);
        self.backtracks.truncate(kept);
    }
}
