//! Letting a student make the next decision.

use super::Run;
use crate::csp::solver::{Choice, Kind, Kinds, Until};
use crate::csp::words::Words;
use crate::timeline::Machine;

/// How far ahead a decision is looked for, in multiples of the solver's pace.
const LOOK_AHEAD: u64 = 1 << 10;

impl Run {
    /// Makes a choice at the decision that the run is at, or else at the next one, and moves to that event.
    ///
    /// Later choices are forgotten. If the choice is not open there, nothing changes and the error says why.
    pub(crate) fn choose(&mut self, choice: Choice) -> Result<(), String> {
        let (position, solutions) = self.decision_for(choice)?;
        self.timeline.choose(position, choice, solutions + 1);
        Ok(())
    }

    /// The position just before the decision that a choice would replace, and the solutions found by then.
    fn decision_for(&self, choice: Choice) -> Result<(u64, u64), String> {
        let (words, options) = (Words(&self.problem), self.solver().options());
        let decision = match choice {
            Choice::Assign { .. } if options.backtracks() => Kind::Select,
            Choice::Assign { .. } if options.splits() => return Err("Domain splitting does not choose values.".into()),
            Choice::Assign { .. } => return Err("This algorithm does not select variables.".into()),
            _ if options.revises() => Kind::Arc,
            _ => return Err("This algorithm revises no arcs.".into()),
        };
        let mut solver = self.solver().clone();
        // A selection that has not led to anything yet is replaced; an arc that has been taken up is seen through.
        if !(decision == Kind::Select && solver.last() == Kind::Select) {
            let position = solver.position() + LOOK_AHEAD * solver.pace();
            if !self.timeline.replay(&mut solver, Until { position, watched: Kinds::of(&[decision]) }) {
                return Err("The run ends before there is such a choice to make.".into());
            }
        }
        let position = solver.position() - 1;
        if self.timeline.machine_at(position).choose(choice) {
            return Ok((position, solver.solutions()));
        }
        Err(match choice {
            Choice::Arc { tail, head } => format!("The arc {} is not waiting to be revised.", words.pair(tail, head)),
            Choice::WideArc { tail, .. } => format!("That arc from {} is not waiting to be revised.", words.name(tail)),
            Choice::Assign { variable, .. } if solver.assigned(variable).is_some() => {
                format!("{} already has a value at the next selection.", words.name(variable))
            }
            Choice::Assign { variable, slot } => {
                let (value, name) = (words.value(variable, slot), words.name(variable));
                format!("{value} is not in the domain of {name} at the next selection.")
            }
        })
    }
}
