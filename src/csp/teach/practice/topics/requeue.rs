//! Which arcs join the queue?

use super::{Offer, Topic};
use crate::csp::model::{Arc, ArcId};
use crate::csp::solver::{self, Item, Kind, Kinds, Solver};
use crate::csp::teach::practice::question::{Key, Pick, arc_of, pick_of, stray};
use crate::csp::teach::practice::{Form, Note, Question, Sign};
use crate::csp::words::Mistake;

pub struct Requeue;

/// Picking more arcs than this is a chore.
const MOST_TO_PICK: usize = 6;

/// The arcs into the variable that has just shrunk and then those out of it, each with whether it is waiting.
fn arcs_at(solver: &Solver, revised: Arc) -> Vec<(Arc, bool)> {
    let csp = solver.csp();
    let ids: Vec<ArcId> = csp.arcs_into(revised.tail()).chain(csp.arc_ids_from(revised.tail())).collect();
    let mut waiting = vec![false; csp.arcs().len()];
    // With duplicates, what is waiting makes no difference.
    for item in solver.queue().filter(|_| !solver.options().duplicates) {
        if let Item::Arc(arc) = item {
            waiting[arc] = true;
        }
    }
    ids.into_iter().map(|id| (csp.arcs()[id], waiting[id])).collect()
}

/// Whether the rules in force queue an arc after this revision, unless it is waiting.
fn is_due(solver: &Solver, revised: Arc, arc: Arc) -> bool {
    arc.tail() != revised.tail() && solver.is_worth_requeuing(revised.tail()) && solver.requeues(revised, arc)
}

/// A pick that is never queued: an arc out of the variable that shrank, or else one that the rules leave out.
fn excess(solver: &Solver, picks: &[Pick]) -> Option<Arc> {
    let revised = solver.arc()?;
    let picked = picks.iter().filter_map(|&pick| arc_of(solver.csp(), pick));
    picked.filter(|&arc| !is_due(solver, revised, arc)).min_by_key(|arc| arc.tail() != revised.tail())
}

impl Topic for Requeue {
    fn form(&self) -> (Form, Sign) {
        (Form::Arcs, Sign::Join)
    }

    fn events(&self) -> Kinds {
        Kinds::of(&[Kind::Prune])
    }

    fn solve(&self, solver: &Solver, key: &mut Key) -> Option<()> {
        let revised = solver.arc().filter(|_| !solver.is_forward_checking())?;
        let mut would_join = false;
        key.subject = revised.tail();
        for (arc, waiting) in arcs_at(solver, revised).into_iter().filter(|(arc, _)| arc.tail() != revised.tail()) {
            key.picks.extend((!waiting && is_due(solver, revised, arc)).then(|| pick_of(arc)));
            would_join |= !waiting && solver.requeues(revised, arc);
            // The exception is then not put to the test.
            key.dull |= waiting && !solver.requeues(revised, arc);
        }
        key.dull |= key.picks.len() > MOST_TO_PICK;
        (would_join && !solver.domains()[revised.tail()].is_empty()).then_some(())
    }

    fn offer(&self, Question { solver, .. }: &Question, offer: &mut Offer) {
        let arcs = solver.arc().map(|revised| arcs_at(solver, revised)).unwrap_or_default();
        arcs.into_iter().for_each(|(arc, waiting)| offer(pick_of(arc), waiting));
    }

    fn ask(&self, Question { solver, .. }: &Question, note: &mut Note) {
        let Some((arc, revision)) = solver.arc().zip(solver.revision()) else { return };
        let (words, options) = (note.words, solver.options());
        let (label, lost) = (words.arc(solver.csp(), arc), words.values(arc.tail(), revision.unsupported));
        let if_any = if options.waits_for_singletons() { ", if any" } else { "" };
        note.say(format!(
            "Revising {label} removed {lost} from {}. Which arcs join the queue{if_any}?",
            words.name(arc.tail())
        ));
        if options.duplicates {
            note.fact("Here an arc is queued even if it is already waiting.");
        }
        match options.requeue {
            solver::Requeue::Others => {}
            solver::Requeue::All => note.fact("Here the constraint just revised is no exception."),
            solver::Requeue::Unassigned => note.fact("Here only assigned neighbors are left out."),
        }
        note.cue_each(Sign::Strike, arc.tail(), revision.unsupported);
        note.cue_arc(solver, arc);
    }

    fn hint(&self, Question { solver, key, .. }: &Question, note: &mut Note) {
        let (shrunk, values) = (note.words.name(key.subject), note.words.value_noun(2));
        if solver.options().waits_for_singletons() {
            note.say(format!("Propagation through singletons depends on how many {values} {shrunk} has left."));
        }
        note.say(format!(
            "Whose {values} may have relied on what {shrunk} lost? An arc tests the {values} of its tail."
        ));
    }

    /// The textbook adds an arc that is waiting too, which changes nothing, so an answer may have it or not.
    fn accepts(&self, question: &Question, picks: &[Pick]) -> bool {
        excess(&question.solver, picks).is_none() && stray(&question.key.picks, picks).is_none()
    }

    fn fault(&self, Question { solver, key, .. }: &Question, picks: &[Pick], note: &mut Note) {
        let (words, csp, extra) = (note.words, solver.csp(), excess(solver, picks));
        let Some(arc) = extra.or_else(|| arc_of(csp, stray(&key.picks, picks)?)) else { return };
        let (label, tail, value) = (words.arc(csp, arc), words.name(arc.tail()), words.value_noun(1));
        let (shrunk, outward) = (words.name(key.subject), arc.tail() == key.subject);
        note.say(match extra {
            None if solver.assigned(arc.tail()).is_some() => {
                format!("{label} is missing: AC-3 queues assigned neighbors too.")
            }
            None if solver.arc().is_some_and(|revised| revised.constraint() == arc.constraint()) => {
                format!("{label} is missing: under these rules the constraint just revised is queued again too.")
            }
            None => format!("{label} is missing: a {value} of {tail} may have relied on what {shrunk} lost."),
            Some(_) if outward => {
                let verb = if arc.head().is_some() { "has" } else { "have" };
                format!("{label} has nothing new to find: {} {verb} lost no {value}.", words.others(csp, arc))
            }
            Some(_) if !solver.is_worth_requeuing(key.subject) => {
                format!("{label} does not join: {shrunk} still has more than one {value}.")
            }
            Some(_) if solver.options().requeue == solver::Requeue::Unassigned => {
                format!("{label} does not join: {tail} is assigned.")
            }
            Some(_) => format!("{label} does not join: what {shrunk} lost supported nothing in {tail}."),
        });
        note.cue_arc(solver, arc);
        if picks.is_empty() {
            note.blame(Mistake::NoRequeue);
        } else if outward {
            note.blame(Mistake::ReversedArc);
        }
    }

    fn explain(&self, Question { solver, key, .. }: &Question, picks: &[Pick], note: &mut Note) {
        let (words, Some(revised)) = (note.words, solver.arc()) else { return };
        let shrunk = words.name(key.subject);
        if !solver.is_worth_requeuing(key.subject) {
            return note.say(format!("Nothing joins: {shrunk} still has more than one {}.", words.value_noun(1)));
        }
        let exception = match (solver.options().requeue, revised.head()) {
            (solver::Requeue::All, _) => String::new(),
            (solver::Requeue::Unassigned, _) => ", except those from assigned neighbors".into(),
            (_, Some(head)) => format!(", except that from {}", words.name(head)),
            (_, None) => format!(", except those of {}", words.rule(solver.csp(), revised)),
        };
        let mut tails: Vec<_> = key.picks.iter().map(|arc| arc.0).collect();
        tails.dedup();
        note.say(format!("{shrunk} shrank, so the arcs into it are revised again{exception}."));
        note.say(format!("New in the queue are those from {}.", words.names(&tails, 12)));
        if picks.len() > key.picks.len() {
            note.say("The others were waiting already, and keep their places.");
        }
    }
}
