//! What the student adds to a run: choices of their own, and the wish for more solutions.

use super::Run;
use crate::csp::model::{Slot, Var};
use crate::csp::solver::{Algorithm, Kind, Kinds, Solver, Until};

/// A decision taken out of the algorithm's hands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Choice {
    /// Revise this waiting arc next.
    Arc { tail: Var, head: Var },
    /// Select this variable, and try this value first.
    Assign { variable: Var, slot: Slot },
}

impl Choice {
    /// Makes the choice the solver's next event, if it fits there.
    fn apply(self, solver: &mut Solver) -> bool {
        match self {
            Self::Arc { tail, head } => {
                solver.csp().find_arc(tail, head).is_some_and(|arc| solver.take_chosen_arc(arc))
            }
            Self::Assign { variable, slot } => {
                solver.csp().variables().contains(&variable) && slot < 64 && solver.select_chosen(variable, slot)
            }
        }
    }
}

#[derive(Clone, Debug)]
pub struct Script {
    /// Each with the position just before it, ascending.
    choices: Vec<(u64, Choice)>,
    /// The run ends at this solution.
    pub solutions: u64,
}

impl Default for Script {
    fn default() -> Self {
        Self { choices: Vec::new(), solutions: 1 }
    }
}

impl Script {
    pub fn has_ended(&self, solver: &Solver) -> bool {
        solver.last() == Kind::Finish && !(solver.can_resume() && solver.solutions() < self.solutions)
    }

    /// Advances the solver, stepping in where the script says so. Tells whether it paused at a watched event.
    pub fn play(&self, solver: &mut Solver, until: Until) -> bool {
        while solver.position() < until.position && !self.has_ended(solver) {
            let here = solver.position();
            let ahead = &self.choices[self.choices.partition_point(|&(position, _)| position < here)..];
            match ahead.first() {
                _ if solver.last() == Kind::Finish => solver.resume(),
                Some(&(position, choice)) if position == here => {
                    // A choice that does not fit, which only an edited link can hold, leaves the algorithm to it.
                    if !choice.apply(solver) {
                        solver.advance(Until::position(here + 1));
                    }
                }
                Some(&(position, _)) => solver.advance(Until { position: position.min(until.position), ..until }),
                None => solver.advance(until),
            }
            if until.watched.contains(solver.last()) {
                return true;
            }
        }
        false
    }
}

impl Run {
    /// Makes a choice at the decision that the run is at, or else at the next one, and moves to that event.
    ///
    /// Later choices are forgotten. If the choice is not open there, nothing changes and the error says why.
    pub(crate) fn choose(&mut self, choice: Choice) -> Result<(), String> {
        let position = self.decision_for(choice)?;
        self.seek(position);
        self.script.choices.retain(|&(earlier, _)| earlier < position);
        self.script.choices.push((position, choice));
        self.script.solutions = self.solver.solutions() + 1;
        self.forget_future();
        self.seek(position + 1);
        Ok(())
    }

    /// The position just before the decision that a choice would replace.
    fn decision_for(&self, choice: Choice) -> Result<u64, String> {
        let name = |variable| self.problem.name(variable);
        let options = self.solver.options();
        let (decision, possible) = match choice {
            Choice::Arc { .. } => (Kind::Arc, options.runs_ac3() || options.forward_checks()),
            Choice::Assign { .. } => (Kind::Select, options.algorithm == Algorithm::Backtracking),
        };
        if !possible {
            let what = if decision == Kind::Arc { "revises no arcs" } else { "does not select variables" };
            return Err(format!("This algorithm {what}."));
        }
        let mut solver = self.solver.clone();
        // A selection that has not led to anything yet is replaced; an arc that has been taken up is seen through.
        if !(decision == Kind::Select && solver.last() == Kind::Select) {
            let watched = Kinds::of(&[decision]);
            if !self.replay(&mut solver, Until { position: self.current_position() + (1 << 26), watched }) {
                return Err("The run ends before there is such a choice to make.".into());
            }
        }
        let position = solver.position() - 1;
        if choice.apply(&mut self.solver_at(position)) {
            return Ok(position);
        }
        Err(match choice {
            Choice::Arc { tail, head } => {
                format!("The arc ({}, {}) is not waiting to be revised.", name(tail), name(head))
            }
            Choice::Assign { variable, .. } if solver.assigned(variable).is_some() => {
                format!("{} already has a value at the next selection.", name(variable))
            }
            Choice::Assign { variable, slot } => {
                format!(
                    "{} is not in the domain of {} at the next selection.",
                    self.problem.symbol(variable, slot),
                    name(variable)
                )
            }
        })
    }

    /// The student's choices, each with the position just before it.
    pub(crate) fn choices(&self) -> &[(u64, Choice)] {
        &self.script.choices
    }

    /// Replaces all choices, which must be in order of position, and goes back to the start.
    pub(crate) fn set_choices(&mut self, choices: Vec<(u64, Choice)>) {
        self.seek(0);
        self.script.choices = choices;
        self.forget_future();
    }
}
