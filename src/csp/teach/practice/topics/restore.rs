//! Which values does a backtrack put back?

use super::{Offer, Topic, offer_each};
use crate::csp::model::Domain;
use crate::csp::solver::{Frame, Kind, Kinds, Solver};
use crate::csp::teach::phrases::{decision, latest_decision};
use crate::csp::teach::practice::question::{Key, Pick, slots, stray};
use crate::csp::teach::practice::{Form, Note, Question, Sign};
use crate::csp::words::Mistake;

pub struct Restore;

/// The emptied variable, and the assignment that is undone.
fn names(Question { solver, key, .. }: &Question, note: &Note) -> (String, String) {
    (note.words.name(key.subject), latest_decision(note.words, solver).unwrap_or_default())
}

impl Topic for Restore {
    fn form(&self) -> (Form, Sign) {
        (Form::Values, Sign::Restore)
    }

    fn events(&self) -> Kinds {
        Kinds::of(&[Kind::Wipeout])
    }

    fn solve(&self, solver: &Solver, key: &mut Key) -> Option<()> {
        let emptied = solver.arc()?.tail();
        key.subject = emptied;
        for removal in solver.inferred().iter().filter(|removal| removal.variable() == emptied) {
            key.add_each(emptied, removal.removed);
        }
        key.dull = key.picks.len() == solver.csp().domains()[emptied].len();
        (solver.variable()? != emptied && solver.assigned(emptied).is_none()).then_some(())
    }

    fn offer(&self, Question { solver, key, .. }: &Question, offer: &mut Offer) {
        offer_each(offer, key.subject, solver.csp().domains()[key.subject]);
    }

    fn ask(&self, question @ Question { solver, key, .. }: &Question, note: &mut Note) {
        let ((name, undone), words) = (names(question, note), note.words);
        let values = words.value_noun(2);
        note.say(format!(
            "{name} has nothing left, so the search undoes {undone}. Which {values} does {name} have then, if any?"
        ));
        note.cue(Sign::Wipe, key.subject, 0);
        note.cue(Sign::Lift, solver.variable().unwrap_or(0), 0);
        // On the trail, each assignment is followed by what was inferred from it.
        let mut frames = solver.frames().iter();
        for removals in solver.trail().chunk_by(|_, next| next.arc().is_some()) {
            let frame = if removals[0].arc().is_none() { frames.next() } else { None };
            let own = removals.iter().filter(|removal| removal.variable() == key.subject);
            let lost = own.fold(Domain::EMPTY, |lost, removal| lost | removal.removed);
            let after = |frame: &Frame| format!("after {}", decision(words, frame.variable(), frame.taken));
            if !lost.is_empty() {
                note.fact(format!(
                    "It lost {} {}",
                    words.values(key.subject, lost),
                    frame.map_or("before the search".into(), after)
                ));
            }
        }
    }

    fn hint(&self, question: &Question, note: &mut Note) {
        note.say(format!("Every domain goes back to what it was just before {}.", names(question, note).1));
    }

    fn fault(&self, question @ Question { key, .. }: &Question, picks: &[Pick], note: &mut Note) {
        let extra = stray(picks, &key.picks);
        let Some((variable, slot)) = extra.or(stray(&key.picks, picks)) else { return };
        let ((name, undone), value) = (names(question, note), note.words.values(variable, Domain::only(slot)));
        note.say(match extra {
            Some(_) => format!("{name} lost {value} before {undone}, for a reason that still stands."),
            None => format!("{name} lost {value} only because of {undone}."),
        });
        note.cue(if extra.is_some() { Sign::Strike } else { Sign::Check }, variable, slot);
        if picks.is_empty() {
            note.blame(Mistake::NotRestored);
        }
    }

    fn explain(&self, question @ Question { key, .. }: &Question, picks: &[Pick], note: &mut Note) {
        let ((name, undone), values) =
            (names(question, note), note.words.values(key.subject, slots(picks, key.subject)));
        note.say(format!("{name} gets back {values}: all that it lost after {undone}, and no more."));
    }
}
