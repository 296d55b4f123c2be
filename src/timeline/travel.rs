use super::checkpoints::{Checkpoints, USUAL_BUDGET};
use super::script::Script;
use super::{Kinds, Machine, Profile, Until};

/// A machine that can be moved to any position.
///
/// Events are never stored. Going back replays from the nearest checkpoint, and checkpoints are thinned as the run
/// grows, so that they stay within their budget however long it is.
#[derive(Clone, Debug)]
pub struct Timeline<M: Machine> {
    pub(super) machine: M,
    pub(super) checkpoints: Checkpoints<M>,
    pub(super) script: Script<M>,
    profile: Profile,
    /// The farthest position reached, and whether the run ends there.
    farthest: u64,
    ends_there: bool,
}

impl<M: Machine> Timeline<M> {
    pub fn new(start: M) -> Self {
        let interval = start.pace();
        Self::with_checkpoints(start, interval, USUAL_BUDGET)
    }

    /// With checkpoints that start out `interval` events apart, and may take `budget` bytes.
    pub fn with_checkpoints(start: M, interval: u64, budget: usize) -> Self {
        Self {
            checkpoints: Checkpoints::new(&start, interval, budget),
            script: Script { choices: Vec::new(), solutions: 1 },
            profile: Profile::new(&start),
            machine: start,
            farthest: 0,
            ends_there: false,
        }
    }

    /// The machine at this position.
    pub fn machine(&self) -> &M {
        &self.machine
    }

    pub fn position(&self) -> u64 {
        self.machine.position()
    }

    pub fn has_ended(&self) -> bool {
        self.script.has_ended(&self.machine)
    }

    /// The farthest position reached so far, and whether that is the end.
    pub fn extent(&self) -> (u64, bool) {
        (self.farthest, self.ends_there)
    }

    /// Advances to the next event of these kinds. Tells whether there was one.
    pub fn step(&mut self, kinds: Kinds<M::Kind>) -> bool {
        self.forward(Until::next(kinds))
    }

    /// Goes to a position, or to the end if the run is shorter.
    pub fn seek(&mut self, position: u64) {
        // A player goes a frame at a time, so whoever goes to the end in one call is drawing no profile.
        if position == u64::MAX && !self.ends_there {
            self.profile.coarsen(self.machine.pace());
        }
        if !(self.checkpoints.before(position)..=position).contains(&self.position()) {
            self.machine = self.checkpoints.restore(position);
        }
        self.forward(Until::position(position));
    }

    /// Looks this many events past the farthest position without moving, to learn how long the run is.
    pub fn explore(&mut self, events: u64) {
        if !self.ends_there {
            let here = self.machine.clone();
            self.seek(self.farthest.saturating_add(events));
            self.machine = here;
        }
    }

    /// The machine as it was or will be at a position that has been reached.
    pub fn machine_at(&self, position: u64) -> M {
        let mut machine = self.checkpoints.restore(position);
        self.replay(&mut machine, Until::position(position));
        machine
    }

    /// How many events [`Self::machine_at`] replays for a position.
    pub fn replay_cost(&self, position: u64) -> u64 {
        position - self.checkpoints.before(position)
    }

    /// Advances a copy of the machine along this run. Tells whether it paused at a watched event.
    pub fn replay(&self, machine: &mut M, until: Until<M::Kind>) -> bool {
        self.script.play(machine, until)
    }

    #[cfg(test)]
    pub fn checkpoint_bytes(&self) -> usize {
        self.checkpoints.bytes()
    }

    pub fn profile(&self) -> &Profile {
        &self.profile
    }

    /// The profile up to this position. Near the start, the whole run's would have too few samples.
    pub fn profile_so_far(&self) -> Profile {
        if self.position() > Profile::CLOSE_UP {
            return self.profile.clone();
        }
        let mut machine = self.machine_at(0);
        let mut profile = Profile::new(&machine);
        while profile.due() <= self.position() {
            self.replay(&mut machine, Until::position(profile.due()));
            profile.offer(&machine);
        }
        profile
    }

    /// The run ends at this solution.
    pub fn solutions_wanted(&self) -> u64 {
        self.script.solutions
    }

    /// Lets the run go on until it has found this many solutions.
    pub fn want_solutions(&mut self, count: u64) {
        if count > self.script.solutions {
            self.script.solutions = count;
            self.ends_there = false;
        }
    }

    /// The student's choices, each with the position just before it.
    pub fn choices(&self) -> &[(u64, M::Choice)] {
        &self.script.choices
    }

    /// Replaces all choices, which must be in order of position, and goes back to the start.
    pub fn set_choices(&mut self, choices: Vec<(u64, M::Choice)>) {
        self.seek(0);
        self.script.choices = choices;
        self.forget_future();
    }

    /// Makes a choice the event after `position`, and moves to it. Later choices are forgotten, and the run ends at
    /// solution number `solutions`.
    pub fn choose(&mut self, position: u64, choice: M::Choice, solutions: u64) {
        self.seek(position);
        self.script.choices.retain(|&(earlier, _)| earlier < position);
        self.script.choices.push((position, choice));
        self.script.solutions = solutions;
        self.forget_future();
        self.seek(position + 1);
    }

    /// Advances the run, keeping checkpoints and the profile on new ground. Tells whether it met a watched event.
    pub(super) fn forward(&mut self, until: Until<M::Kind>) -> bool {
        loop {
            let position = until.position.min(self.checkpoints.due()).min(self.profile.due());
            let met = self.script.play(&mut self.machine, Until { position, ..until });
            self.checkpoints.offer(&self.machine);
            self.profile.offer(&self.machine);
            if self.position() >= self.farthest {
                (self.farthest, self.ends_there) = (self.position(), self.has_ended());
            }
            if met || self.has_ended() || self.position() >= until.position {
                return met;
            }
        }
    }

    /// Forgets what was known of the run past this position, since it now goes another way.
    fn forget_future(&mut self) {
        self.checkpoints.truncate(self.position());
        self.profile.truncate(self.position());
        (self.farthest, self.ends_there) = (self.position(), false);
    }
}
