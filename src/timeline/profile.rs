use serde::Serialize;

use super::Machine;

const MAX_SAMPLES: usize = 512;

/// The shape of a run, sampled at every multiple of `stride`, for drawing along a timeline.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Profile {
    pub stride: u64,
    /// The machine's level, such as the depth of its search.
    pub levels: Vec<usize>,
    /// Its setbacks so far.
    pub backtracks: Vec<u64>,
}

impl Profile {
    /// So few events can be replayed for every frame.
    pub const CLOSE_UP: u64 = 2048;

    pub fn new(start: &impl Machine) -> Self {
        let mut profile = Self { stride: 1, levels: Vec::new(), backtracks: Vec::new() };
        profile.offer(start);
        profile
    }

    /// The position of the next sample.
    pub fn due(&self) -> u64 {
        self.levels.len() as u64 * self.stride
    }

    pub fn offer(&mut self, machine: &impl Machine) {
        if machine.position() != self.due() {
            return;
        }
        self.levels.push(machine.level());
        self.backtracks.push(machine.setbacks());
        if self.levels.len() > MAX_SAMPLES {
            self.thin();
        }
    }

    /// Gives up the samples that are less than `stride` apart, each of which is a pause.
    pub fn coarsen(&mut self, stride: u64) {
        while self.stride < stride {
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
