//! What does this revision remove?

use super::{Offer, Topic, offer_each};
use crate::csp::model::{Arc, Domain};
use crate::csp::solver::{Kind, Kinds, Solver};
use crate::csp::teach::practice::note::Part::{Binding, Constraint, Name, Set, Values};
use crate::csp::teach::practice::question::{Key, Pick, slots, stray};
use crate::csp::teach::practice::{Form, Mistake, Note, Question, Sign};

pub struct Revise;

/// Testing more values than this is a chore.
const MOST_TO_TEST: usize = 9;

#[inline(never)]
fn unsupported(solver: &Solver, arc: Arc) -> Domain {
    let (tail, head) = (solver.domains()[arc.tail()], solver.domains()[arc.head()]);
    tail.iter().filter(|&x| (solver.csp().supports(arc, x) & head).is_empty()).collect()
}

/// Says something of the arc: {0} is its tail, {1} its head, {2} the head's domain, {3} `values`.
fn say(solver: &Solver, note: &mut Note, template: &str, values: Domain) {
    let Some((tail, head)) = solver.arc().map(|arc| (arc.tail(), arc.head())) else { return };
    let domain = Set(head, solver.domains()[head]);
    note.say(template, &[Name(tail), Name(head), domain, Values(tail, values)]);
}

fn light_head(solver: &Solver, note: &mut Note) {
    if let Some(arc) = solver.arc() {
        note.cue_each(Sign::Check, arc.head(), solver.domains()[arc.head()]);
    }
}

impl Topic for Revise {
    fn form(&self) -> (Form, Sign) {
        (Form::Values, Sign::Strike)
    }

    fn events(&self) -> Kinds {
        const { Kinds::of(&[Kind::Arc]) }
    }

    fn solve(&self, solver: &Solver, key: &mut Key) -> Option<()> {
        let arc = solver.arc()?;
        key.subject = arc.tail();
        key.add_each(arc.tail(), unsupported(solver, arc));
        key.dull = solver.domains()[arc.tail()].len() > MOST_TO_TEST;
        // To remove nothing is worth a question where the opposite arc would remove something.
        (!key.picks.is_empty() || !unsupported(solver, solver.csp().arcs()[arc.reverse()]).is_empty()).then_some(())
    }

    fn offer(&self, Question { solver, .. }: &Question, offer: &mut Offer) {
        let Some(arc) = solver.arc() else { return };
        for end in [arc.tail(), arc.head()] {
            offer_each(offer, end, solver.domains()[end]);
        }
    }

    fn ask(&self, Question { solver, .. }: &Question, note: &mut Note) {
        let Some(arc) = solver.arc() else { return };
        say(solver, note, "Revise the arc ({0}, {1}). Which {values} are removed, if any?", Domain::EMPTY);
        note.fact("{0} and {1}: {2}", &[Name(arc.tail()), Name(arc.head()), Constraint(arc.tail(), arc.head())]);
        note.cue(Sign::Arc, arc.tail(), arc.head());
    }

    fn hint(&self, Question { solver, .. }: &Question, note: &mut Note) {
        let hint = "Take each {value} of {0} in turn. It stays if anything in {1}'s domain {2} is allowed with it.";
        say(solver, note, hint, Domain::EMPTY);
        light_head(solver, note);
    }

    fn fault(&self, Question { solver, key, .. }: &Question, picks: &[Pick], note: &mut Note) {
        let Some(arc) = solver.arc() else { return };
        let (tail, head) = (arc.tail(), arc.head());
        if !slots(picks, head).is_empty() {
            note.blame(Mistake::PrunedHead);
            say(solver, note, "Revising ({0}, {1}) can change only {0}. For {1}, there is ({1}, {0}).", Domain::EMPTY);
        } else if let Some((_, x)) = stray(picks, &key.picks) {
            let y = (solver.csp().supports(arc, x) & solver.domains()[head]).first().unwrap_or(0);
            note.say("{0} stays: {1} supports it.", &[Binding(tail, x), Binding(head, y)]);
            note.cue(Sign::Check, tail, x);
            note.cue(Sign::Check, head, y);
        } else if let Some((_, x)) = stray(&key.picks, picks) {
            say(solver, note, "{0} cannot keep {3}: nothing in {1}'s domain {2} goes with it.", Domain::only(x));
            note.cue(Sign::Check, tail, x);
            light_head(solver, note);
        }
    }

    fn explain(&self, Question { solver, key, .. }: &Question, picks: &[Pick], note: &mut Note) {
        let reason = match picks {
            [] => "Nothing is removed: every {value} of {0} has support in {1}. It is ({1}, {0}) that would prune.",
            _ => "{0} loses {3}: no support in {1}'s domain {2}.",
        };
        say(solver, note, reason, slots(picks, key.subject));
    }
}
