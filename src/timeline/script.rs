//! What the student adds to a run: choices of their own, and the wish for more solutions.

use super::{Machine, Until};

#[derive(Clone, Debug)]
pub struct Script<M: Machine> {
    /// Each with the position just before it, ascending.
    pub choices: Vec<(u64, M::Choice)>,
    /// The run ends at this solution.
    pub solutions: u64,
}

impl<M: Machine> Script<M> {
    pub fn has_ended(&self, machine: &M) -> bool {
        machine.has_finished() && machine.resumable().is_none_or(|found| found >= self.solutions)
    }

    /// Advances the machine, stepping in where the script says so. Tells whether it paused at a watched event.
    pub fn play(&self, machine: &mut M, until: Until<M::Kind>) -> bool {
        while machine.position() < until.position && !self.has_ended(machine) {
            let here = machine.position();
            match self.choices.get(self.choices.partition_point(|&(position, _)| position < here)) {
                _ if machine.has_finished() => machine.resume(),
                Some(&(position, choice)) if position == here => {
                    // A choice that does not fit, which only an edited link can hold, leaves the algorithm to it.
                    if !machine.choose(choice) {
                        machine.advance(Until::position(here + 1));
                    }
                }
                Some(&(position, _)) => machine.advance(Until { position: position.min(until.position), ..until }),
                None => machine.advance(until),
            }
            if until.watched.contains(machine.last()) {
                return true;
            }
        }
        false
    }
}
