//! Decisions that are taken out of the algorithm's hands, by a student or by the text of an exercise.

use super::{Chooser, Frame, Item, Solver};
use crate::csp::model::{ArcId, Domain, MAX_VALUES, Slot, Var};

/// A student's choice.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Choice {
    /// Revise this waiting arc next.
    Arc { tail: Var, head: Var },
    /// The same for an arc of a wide constraint, which goes by its number among those, from 0.
    WideArc { tail: Var, wide: usize },
    /// Select this variable, and try this value first.
    Assign { variable: Var, slot: Slot },
}

impl Solver {
    /// The choice that stands for an arc.
    pub fn choice_of(&self, arc: ArcId) -> Choice {
        let arc = self.csp.arcs()[arc];
        match arc.head() {
            Some(head) => Choice::Arc { tail: arc.tail(), head },
            None => Choice::WideArc { tail: arc.tail(), wide: arc.constraint() - self.csp.wide_constraints().start },
        }
    }

    /// The arc that a choice stands for.
    pub fn arc_of(&self, choice: Choice) -> Option<ArcId> {
        match choice {
            Choice::Arc { tail, head } => self.csp.find_arc(tail, head),
            Choice::WideArc { tail, wide } => self.csp.arc_on(tail, self.csp.wide_constraints().nth(wide)?),
            Choice::Assign { .. } => None,
        }
    }

    /// Takes the arc that the student has chosen out of turn, if it is waiting.
    #[cold]
    pub(super) fn take_out_of_turn(&mut self, choice: Choice) -> Option<ArcId> {
        let arc = self.arc_of(choice)?;
        match self.agenda.iter().position(|&waiting| waiting == arc) {
            Some(place) => _ = self.agenda.remove(place),
            None => self.queue.take(Item::Arc(arc)).then_some(())?,
        }
        self.chosen = None;
        Some(arc)
    }

    /// The variable to select and the value to try first, if that is not left to the heuristics.
    pub(super) fn chosen_selection(&mut self) -> Option<(Chooser, Var, Slot)> {
        if !self.options.backtracks() {
            return None;
        }
        if let Some(Choice::Assign { variable, slot }) = self.chosen
            && self.domains.get(variable).is_some_and(|domain| slot < MAX_VALUES && domain.contains(slot))
            && self.assigned(variable).is_none()
        {
            self.chosen = None;
            return Some((Chooser::Student, variable, slot));
        }
        let decisions = &self.csp.setup().decisions;
        let &(variable, slot) = decisions.get(self.frames().len())?;
        let holds = |(frame, &(variable, slot)): (&Frame, &(Var, Slot))| {
            frame.variable() == variable && frame.taken == Domain::only(slot)
        };
        let due = self.frames().iter().zip(decisions).all(holds) && self.assigned(variable).is_none();
        due.then_some((Chooser::Exercise, variable, slot))
    }

    /// The value that the exercise gives a variable in the first fill of min-conflicts.
    pub fn decided(&self, variable: Var) -> Option<Slot> {
        let &(_, slot) = self.csp.setup().decisions.iter().find(|&&(decided, _)| decided == variable)?;
        self.csp.domains()[variable].contains(slot).then_some(slot)
    }
}
