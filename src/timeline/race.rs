//! Racing: putting runs at equal amounts of work, and finding the first decision at which they differ.

use std::cmp::Ordering;

use super::{Kinds, Machine, Skip, Timeline, Until};

const MAX_LANES: usize = 4;

/// With no more work than this to go, a run pauses at each unit. Farther out, that would keep it off its fast paths.
const NEAR: u64 = 256;

/// How far to look for the end past the last unit, in multiples of the machine's pace.
const LOOK_AHEAD: u64 = 64;

/// What the lanes of a race do equal amounts of. No event is more than one unit.
pub trait Measure<M: Machine>: Copy {
    /// Whether it sees this machine's work at all.
    fn counts(self, machine: &M) -> bool;

    /// The units done so far.
    fn work(self, machine: &M) -> u64;

    /// The events that are a unit each.
    fn units(self) -> Kinds<M::Kind>;

    /// Where a unit is shown with what follows from it: the events that can close that.
    fn closers(self) -> Kinds<M::Kind> {
        Kinds::NONE
    }

    /// Whether the machine is before, at or past the moment that shows its latest unit.
    fn against_latest_unit(self, machine: &M) -> Ordering {
        if self.units().contains(machine.last()) { Ordering::Equal } else { Ordering::Greater }
    }
}

/// Whether a machine is before, at or past the moment that shows `goal` units done.
fn compare<M: Machine>(measure: impl Measure<M>, machine: &M, goal: u64) -> Ordering {
    match measure.work(machine).cmp(&goal) {
        _ if machine.position() == 0 => 0.cmp(&goal),
        _ if goal == 0 => Ordering::Greater,
        Ordering::Less | Ordering::Equal if machine.has_finished() => Ordering::Equal,
        Ordering::Equal => measure.against_latest_unit(machine),
        order => order,
    }
}

impl<M: Machine> Timeline<M> {
    /// Makes do with a part of the memory, so that a whole race stays within what one run may take.
    pub fn enter_race(&mut self) {
        self.checkpoints.budget = self.checkpoints.budget.min(super::checkpoints::USUAL_BUDGET / MAX_LANES);
    }

    /// Moves, in either direction, to where `goal` units of work are done: to the start for 0, to the end if the run
    /// takes no more, and else to the moment that shows that unit.
    ///
    /// Tells whether it got there within `budget` events. If not, calling it again goes on.
    pub fn reach(&mut self, measure: impl Measure<M>, goal: u64, budget: u64) -> bool {
        let passed = compare(measure, &self.machine, goal).is_gt();
        if passed || self.checkpoints.before(u64::MAX) > self.position() {
            let nearest = self.checkpoints.last_where(|machine| compare(measure, machine, goal).is_lt());
            if passed || self.position() < nearest {
                self.machine = self.checkpoints.restore(nearest);
            }
        }
        let limit = self.position().saturating_add(budget);
        while compare(measure, &self.machine, goal).is_lt() {
            let (here, left) = (self.position(), goal - measure.work(&self.machine));
            if here >= limit {
                return false;
            }
            self.forward(match left {
                0 => Until { position: limit, watched: measure.closers() },
                1..=NEAR => Until { position: limit, watched: measure.units() },
                _ => Until::position(limit.min(here.saturating_add(left))),
            });
        }
        if goal > 0 {
            let mut ahead = self.machine.clone();
            ahead.advance(Until { position: self.position() + LOOK_AHEAD * ahead.pace(), watched: measure.units() });
            if ahead.has_finished() {
                self.seek(ahead.position());
            }
        }
        true
    }
}

/// A machine whose decisions can be held against another's.
pub trait Decider: Machine {
    type Decision: PartialEq;

    /// The measure whose units are the decisions.
    fn decisions() -> impl Measure<Self>;

    /// What the latest event decided, if anything.
    fn decision(&self) -> Option<Self::Decision>;
}

/// The search for the first decision at which runs differ. A machine that makes none is left out. To have ended while
/// another run goes on is to differ from it.
#[derive(Debug)]
pub struct Fork<M> {
    lanes: Vec<Lane<M>>,
    /// How many decisions are known to be the same.
    agreed: u64,
}

#[derive(Debug)]
pub struct Lane<M> {
    /// Once a difference is found: just after that decision, or at its end.
    pub machine: M,
    /// The position of the last decision that all agree on.
    pub agreed_at: u64,
}

impl<M> Default for Fork<M> {
    fn default() -> Self {
        Self { lanes: Vec::new(), agreed: 0 }
    }
}

impl<M: Decider> Fork<M> {
    pub fn add(&mut self, timeline: &Timeline<M>) {
        self.lanes.push(Lane { machine: timeline.machine_at(0), agreed_at: 0 });
    }

    pub fn agreed(&self) -> u64 {
        self.agreed
    }

    pub fn lanes(&self) -> &[Lane<M>] {
        &self.lanes
    }

    /// Goes on for about `budget` events.
    pub fn search(&mut self, mut budget: u64) -> Skip {
        let measure = M::decisions();
        loop {
            let mut decisions = Vec::new();
            for Lane { machine, agreed_at } in self.lanes.iter_mut().filter(|lane| measure.counts(&lane.machine)) {
                if machine.decision().is_some() && measure.work(machine) == self.agreed {
                    *agreed_at = machine.position();
                }
                while measure.work(machine) == self.agreed && !machine.has_finished() {
                    if budget == 0 {
                        return Skip::Searching;
                    }
                    let from = machine.position();
                    machine.advance(Until { position: from.saturating_add(budget), watched: measure.units() });
                    budget -= machine.position() - from;
                }
                decisions.push(machine.decision());
            }
            match &decisions[..] {
                [first, others @ ..] if others.iter().any(|other| other != first) => return Skip::Found,
                [Some(_), _, ..] => self.agreed += 1,
                _ => return Skip::Missing,
            }
        }
    }
}
