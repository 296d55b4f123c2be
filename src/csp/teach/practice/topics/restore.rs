//! Which values does a backtrack put back?

use super::{Offer, Topic, offer_each};
use crate::csp::model::Domain;
use crate::csp::solver::{Kind, Kinds, Solver};
use crate::csp::teach::practice::note::Part::{Binding, Name, Values};
use crate::csp::teach::practice::question::{Key, Pick, slots, stray};
use crate::csp::teach::practice::{Form, Mistake, Note, Question, Sign};

pub struct Restore;

/// Says something of the backtrack: {0} is the emptied variable, {1} the assignment undone, and {2} is `values`.
fn say(Question { solver, key, .. }: &Question, note: &mut Note, template: &str, values: Domain) {
    let undone = Binding(solver.variable().unwrap_or(0), solver.value().unwrap_or(0));
    note.say(template, &[Name(key.subject), undone, Values(key.subject, values)]);
}

impl Topic for Restore {
    fn form(&self) -> (Form, Sign) {
        (Form::Values, Sign::Restore)
    }

    fn events(&self) -> Kinds {
        const { Kinds::of(&[Kind::Wipeout]) }
    }

    fn solve(&self, solver: &Solver, key: &mut Key) -> Option<()> {
        let emptied = solver.arc()?.tail();
        key.subject = emptied;
        for removal in solver.inferred().iter().filter(|removal| removal.variable() == emptied) {
            key.add_each(emptied, removal.removed);
        }
        key.dull = key.picks.len() == solver.csp().domains()[emptied].len();
        (!solver.frames().is_empty() && solver.assigned(emptied).is_none()).then_some(())
    }

    fn offer(&self, Question { solver, key, .. }: &Question, offer: &mut Offer) {
        offer_each(offer, key.subject, solver.csp().domains()[key.subject]);
    }

    fn ask(&self, question @ Question { solver, key, .. }: &Question, note: &mut Note) {
        let prompt = "{0} has nothing left, so the search undoes {1}. Which {values} does {0} have then, if any?";
        say(question, note, prompt, Domain::EMPTY);
        note.cue(Sign::Wipe, key.subject, 0);
        note.cue(Sign::Lift, solver.variable().unwrap_or(0), 0);
        // On the trail, each assignment is followed by what was inferred from it.
        let mut after = None;
        for removals in solver.trail().chunk_by(|_, next| next.cause().is_some()) {
            let mut lost = Domain::EMPTY;
            for removal in removals {
                if removal.cause().is_none() {
                    after = Some(removal.variable());
                } else if removal.variable() == key.subject {
                    lost = lost | removal.removed;
                }
            }
            let when = if after.is_some() { "It lost {0} after {1}" } else { "It lost {0} before the search" };
            let assigned = after.unwrap_or(0);
            if !lost.is_empty() {
                note.fact(
                    when,
                    &[Values(key.subject, lost), Binding(assigned, solver.assigned(assigned).unwrap_or(0))],
                );
            }
        }
    }

    fn hint(&self, question: &Question, note: &mut Note) {
        say(question, note, "Every domain goes back to what it was just before {1}.", Domain::EMPTY);
    }

    fn fault(&self, question @ Question { key, .. }: &Question, picks: &[Pick], note: &mut Note) {
        let extra = stray(picks, &key.picks);
        let Some((variable, slot)) = extra.or(stray(&key.picks, picks)) else { return };
        let reason = match extra {
            Some(_) => "{0} lost {2} before {1}, for a reason that still stands.",
            None => "{0} lost {2} only because of {1}.",
        };
        say(question, note, reason, Domain::only(slot));
        note.cue(if extra.is_some() { Sign::Strike } else { Sign::Check }, variable, slot);
        if picks.is_empty() {
            note.blame(Mistake::NotRestored);
        }
    }

    fn explain(&self, question: &Question, picks: &[Pick], note: &mut Note) {
        let reason = "{0} gets back {2}: all that it lost after {1}, and no more.";
        say(question, note, reason, slots(picks, question.key.subject));
    }
}
