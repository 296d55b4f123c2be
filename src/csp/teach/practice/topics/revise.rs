//! What does this revision remove?

use super::{Offer, Topic, offer_each};
use crate::csp::model::{Arc, Domain, Var};
use crate::csp::solver::{Kind, Kinds, Solver, Until};
use crate::csp::teach::causes::Absence;
use crate::csp::teach::practice::question::{Key, Pick, slots, stray};
use crate::csp::teach::practice::{Form, Note, Question, Sign};
use crate::csp::words::{Mistake, Words};
use crate::english::list;
use crate::timeline::Machine;

pub struct Revise;

/// Testing more values than this is a chore.
const MOST_TO_TEST: usize = 9;
/// Nobody would work out a wide revision of more checks than this.
const MOST_CHECKS: u64 = 5000;

/// The solver once it has made the revision that it has just taken up.
fn revised(solver: &Solver) -> Option<Solver> {
    let (mut ahead, watched) = (solver.clone(), Kinds::of(&[Kind::Prune, Kind::Keep]));
    ahead.advance(Until { position: solver.position() + MOST_CHECKS, watched });
    watched.contains(ahead.last()).then_some(ahead)
}

/// The same for a binary arc, which need not be the one taken up.
fn unsupported(solver: &Solver, tail: Var, head: Var) -> Option<Domain> {
    let arc = solver.csp().arcs_between(tail, head).next()?;
    Some(
        solver.domains()[tail]
            .iter()
            .filter(|&x| (solver.csp().supports(arc, x) & solver.domains()[head]).is_empty())
            .collect(),
    )
}

/// `B's domain {1, 2}`, for each other variable of the arc.
fn domains(words: Words, solver: &Solver, arc: Arc) -> String {
    let has = |other| format!("{}'s domain {}", words.name(other), words.set(other, solver.domains()[other]));
    list(&solver.csp().others(arc).map(has).collect::<Vec<_>>(), 6)
}

/// Why a whole all-different removes some values.
fn argument(words: Words, solver: &Solver, values: Domain) -> Option<String> {
    let ahead = revised(solver).filter(|ahead| ahead.last() == Kind::Prune)?;
    Some(Absence { values, ..Absence::of(*ahead.trail().last()?) }.argument(&ahead)?.tell(words))
}

fn light_others(solver: &Solver, arc: Arc, note: &mut Note) {
    solver.csp().others(arc).for_each(|other| note.cue_each(Sign::Check, other, solver.domains()[other]));
}

impl Topic for Revise {
    fn form(&self) -> (Form, Sign) {
        (Form::Values, Sign::Strike)
    }

    fn events(&self) -> Kinds {
        Kinds::of(&[Kind::Arc])
    }

    fn solve(&self, solver: &Solver, key: &mut Key) -> Option<()> {
        let arc = solver.arc()?;
        let tail = arc.tail();
        key.subject = tail;
        key.dull = solver.domains()[tail].len() > MOST_TO_TEST;
        let Some(head) = arc.head() else {
            key.add_each(tail, revised(solver)?.revision()?.unsupported);
            return (!key.picks.is_empty()).then_some(());
        };
        key.add_each(tail, unsupported(solver, tail, head)?);
        // To remove nothing is worth a question where the opposite arc would remove something.
        (!key.picks.is_empty() || !unsupported(solver, head, tail)?.is_empty()).then_some(())
    }

    fn offer(&self, Question { solver, .. }: &Question, offer: &mut Offer) {
        let Some(arc) = solver.arc() else { return };
        let others = solver.csp().others(arc).filter(|_| !solver.csp().is_implied(arc));
        [arc.tail()].into_iter().chain(others).for_each(|each| offer_each(offer, each, solver.domains()[each]));
    }

    fn ask(&self, Question { solver, .. }: &Question, note: &mut Note) {
        let (words, csp, Some(arc)) = (note.words, solver.csp(), solver.arc()) else { return };
        note.say(format!("Revise the arc {}. Which {} are removed, if any?", words.arc(csp, arc), words.value_noun(2)));
        if let Some(head) = arc.head() {
            note.fact(format!("{} and {}: {}", words.name(arc.tail()), words.name(head), words.rule(csp, arc)));
        }
        note.cue_arc(solver, arc);
    }

    fn hint(&self, Question { solver, .. }: &Question, note: &mut Note) {
        let (words, Some(arc)) = (note.words, solver.arc()) else { return };
        let test = match arc.head() {
            _ if solver.csp().is_implied(arc) => "the others can then all be different".into(),
            Some(_) => format!("anything in {} is allowed with it", domains(words, solver, arc)),
            None => format!("any combination from {} is allowed with it", domains(words, solver, arc)),
        };
        note.say(format!(
            "Take each {} of {} in turn. It stays if {test}.",
            words.value_noun(1),
            words.name(arc.tail())
        ));
        light_others(solver, arc, note);
    }

    fn fault(&self, Question { solver, key, .. }: &Question, picks: &[Pick], note: &mut Note) {
        let (words, csp, Some(arc)) = (note.words, solver.csp(), solver.arc()) else { return };
        let (tail, name) = (arc.tail(), words.name(arc.tail()));
        let back = picks.iter().find(|pick| pick.0 != tail).and_then(|pick| csp.arc_on(pick.0, arc.constraint()));
        if let Some(back) = back.map(|id| csp.arcs()[id]) {
            note.blame(Mistake::PrunedHead);
            let (label, other, back) = (words.arc(csp, arc), words.name(back.tail()), words.arc(csp, back));
            note.say(format!("Revising {label} can change only {name}. For {other}, there is {back}."));
        } else if let Some((_, x)) = stray(picks, &key.picks) {
            note.cue(Sign::Check, tail, x);
            let ahead = revised(solver).filter(|_| !csp.is_implied(arc));
            let Some(support) = ahead.as_ref().and_then(|ahead| ahead.revision()?.support(x)) else {
                return note
                    .say(format!("{} stays: the others can all be different beside it.", words.binding(tail, x)));
            };
            let support: Vec<_> = csp.others(arc).zip(support.iter().copied()).collect();
            support.iter().for_each(|&(other, y)| note.cue(Sign::Check, other, y));
            let verb = if support.len() == 1 { "supports" } else { "support" };
            note.say(format!("{} stays: {} {verb} it.", words.binding(tail, x), words.bindings(support)));
        } else if let Some((_, x)) = stray(&key.picks, picks) {
            let value = Domain::only(x);
            let unmatched = || format!("nothing in {} goes with it", domains(words, solver, arc));
            let reason = argument(words, solver, value).unwrap_or_else(unmatched);
            note.say(format!("{name} cannot keep {}: {reason}.", words.values(tail, value)));
            note.cue(Sign::Check, tail, x);
            light_others(solver, arc, note);
        }
    }

    fn explain(&self, Question { solver, .. }: &Question, picks: &[Pick], note: &mut Note) {
        let (words, Some(arc)) = (note.words, solver.arc()) else { return };
        let (name, lost) = (words.name(arc.tail()), slots(picks, arc.tail()));
        if let Some(head) = arc.head().filter(|_| lost.is_empty()) {
            let (value, head, back) = (words.value_noun(1), words.name(head), words.pair(head, arc.tail()));
            return note.say(format!(
                "Nothing is removed: every {value} of {name} has support in {head}. It is {back} that would prune."
            ));
        }
        let reason =
            argument(words, solver, lost).unwrap_or_else(|| format!("no support in {}", domains(words, solver, arc)));
        note.say(format!("{name} loses {}: {reason}.", words.values(arc.tail(), lost)));
    }
}
