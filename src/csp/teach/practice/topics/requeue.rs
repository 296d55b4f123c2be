//! Which arcs join the queue?

use super::{Offer, Topic};
use crate::csp::model::{Domain, Var};
use crate::csp::solver::{Kind, Kinds, Solver};
use crate::csp::teach::practice::note::Part::{Name, Names, Values};
use crate::csp::teach::practice::question::{Key, Pick, stray};
use crate::csp::teach::practice::{Form, Mistake, Note, Question, Sign};

pub struct Requeue;

/// Picking more arcs than this is a chore.
const MOST_TO_PICK: usize = 6;

/// Offers the arcs into the variable that has just shrunk, and then those out of it.
fn arcs_at(solver: &Solver, shrunk: Var, offer: &mut Offer) {
    let (csp, mut waiting) = (solver.csp(), Key::default());
    // With duplicates, what is waiting makes no difference.
    if !solver.options().duplicates {
        for arc in solver.queue().map(|arc| csp.arcs()[arc]).filter(|arc| arc.tail() == shrunk || arc.head() == shrunk)
        {
            waiting.add(arc.tail(), arc.head());
        }
    }
    for inward in [true, false] {
        for neighbor in csp.neighbors(shrunk) {
            let arc = if inward { (neighbor, shrunk) } else { (shrunk, neighbor) };
            offer(arc, waiting.picks.contains(&arc));
        }
    }
}

/// The head of the arc just revised, and what its tail lost.
fn pruning(solver: &Solver) -> (Var, Domain) {
    let removal = solver.trail().last().copied().unwrap_or_default();
    (removal.cause().unwrap_or(0), removal.removed)
}

/// Says something of the revision: {0} is its tail, {1} its head, {2} what it removed, and {3} is `other`.
fn say(Question { solver, key, .. }: &Question, note: &mut Note, template: &str, other: &[Var]) {
    let (head, removed) = pruning(solver);
    note.say(template, &[Name(key.subject), Name(head), Values(key.subject, removed), Names(other)]);
}

/// A pick that AC-3 never queues: an arc out of the variable that shrank, or else the one from the cause.
fn excess(Question { solver, key, .. }: &Question, picks: &[Pick]) -> Option<Pick> {
    let from = |variable| picks.iter().copied().find(|&(tail, _)| tail == variable);
    from(key.subject).or(from(pruning(solver).0))
}

impl Topic for Requeue {
    fn form(&self) -> (Form, Sign) {
        (Form::Arcs, Sign::Join)
    }

    fn events(&self) -> Kinds {
        const { Kinds::of(&[Kind::Prune]) }
    }

    fn solve(&self, solver: &Solver, key: &mut Key) -> Option<()> {
        let (shrunk, cause) = (solver.arc()?.tail(), pruning(solver).0);
        key.subject = shrunk;
        arcs_at(solver, shrunk, &mut |(tail, head), waiting| {
            if head == shrunk && tail != cause && !waiting {
                key.add(tail, head);
            }
            // The one exception is then not put to the test.
            key.dull |= waiting && tail == cause;
        });
        key.dull |= key.picks.len() > MOST_TO_PICK;
        (!key.picks.is_empty() && !solver.domains()[shrunk].is_empty()).then_some(())
    }

    fn offer(&self, question: &Question, offer: &mut Offer) {
        arcs_at(&question.solver, question.key.subject, offer);
    }

    fn ask(&self, question @ Question { solver, key, .. }: &Question, note: &mut Note) {
        say(question, note, "Revising ({0}, {1}) removed {2} from {0}. Which arcs join the queue?", &[]);
        if solver.options().duplicates {
            note.fact("Here an arc is queued even if it is already waiting.", &[]);
        }
        let (head, removed) = pruning(solver);
        note.cue_each(Sign::Strike, key.subject, removed);
        note.cue(Sign::Arc, key.subject, head);
    }

    fn hint(&self, question: &Question, note: &mut Note) {
        let hint = "Whose {values} may have relied on what {0} lost? An arc tests the {values} of its tail.";
        say(question, note, hint, &[]);
    }

    /// The textbook adds an arc that is waiting too, which changes nothing, so an answer may have it or not.
    fn accepts(&self, question: &Question, picks: &[Pick]) -> bool {
        excess(question, picks).or(stray(&question.key.picks, picks)).is_none()
    }

    fn fault(&self, question @ Question { solver, key, .. }: &Question, picks: &[Pick], note: &mut Note) {
        let extra = excess(question, picks);
        let outward = extra.filter(|&(tail, _)| tail == key.subject);
        let Some((tail, head)) = extra.or(stray(&key.picks, picks)) else { return };
        let reason = match extra {
            None if solver.assigned(tail).is_some() => "({3}, {0}) is missing: AC-3 queues assigned neighbors too.",
            None => "({3}, {0}) is missing: a {value} of {3} may have relied on what {0} lost.",
            Some(_) if outward.is_some() => "({0}, {3}) has nothing new to find: {3} has lost no {value}.",
            Some(_) => "({1}, {0}) does not join: what {0} lost supported nothing in {1}.",
        };
        say(question, note, reason, &[if outward.is_some() { head } else { tail }]);
        note.cue(Sign::Arc, tail, head);
        if picks.is_empty() {
            note.blame(Mistake::NoRequeue);
        } else if outward.is_some() {
            note.blame(Mistake::ReversedArc);
        }
    }

    fn explain(&self, question: &Question, picks: &[Pick], note: &mut Note) {
        let tails: Vec<_> = question.key.picks.iter().map(|arc| arc.0).collect();
        say(question, note, "{0} shrank, so the arcs into it are revised again, except that from {1}.", &[]);
        say(question, note, "New in the queue are those from {3}.", &tails);
        if picks.len() > tails.len() {
            say(question, note, "The others were waiting already, and keep their places.", &[]);
        }
    }
}
