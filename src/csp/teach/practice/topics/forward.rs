//! What are the domains after forward checking?

use super::{Offer, Topic, join_open_neighbors, losses, matches_key, offer_each};
use crate::csp::model::{Domain, Var};
use crate::csp::solver::{Kind, Kinds, Solver};
use crate::csp::teach::phrases::broken_rule;
use crate::csp::teach::practice::question::{DEAD_END, Key, Pick, slots, stray};
use crate::csp::teach::practice::{Form, Note, Question, Sign};
use crate::csp::words::Mistake;

pub struct ForwardCheck;

const NO_DEAD_END: &str = "No domain is empty, so the forward check finds no dead end.";

/// Picking more values than this is a chore.
const MOST_TO_PICK: usize = 8;

/// The first variable that these picks leave with nothing.
fn emptied(solver: &Solver, picks: &[Pick]) -> Option<Var> {
    let is_emptied = |&variable: &Var| solver.domains().get(variable) == Some(&slots(picks, variable));
    picks.iter().map(|pick| pick.0).find(is_emptied)
}

/// A value that the answer has to remove and does not.
///
/// Forward checking stops at an empty domain. Which neighbors it has been to by then is a matter of their order, so
/// at a dead end the answer may leave any but that one untouched.
fn omission(Question { solver, key, .. }: &Question, picks: &[Pick]) -> Option<Pick> {
    let dead = emptied(solver, picks).or(emptied(solver, &key.picks));
    let is_due = |variable| dead.is_none_or(|dead| dead == variable) || !slots(picks, variable).is_empty();
    key.picks.iter().copied().find(|&pick| pick != DEAD_END && is_due(pick.0) && !picks.contains(&pick))
}

fn assignment(question: &Question) -> Pick {
    (question.key.subject, question.solver.value().unwrap_or(0))
}

fn show_dead_end(variable: Var, note: &mut Note) {
    note.say(format!("{} has nothing left, so this is a dead end.", note.words.name(variable)));
    note.cue(Sign::Wipe, variable, 0);
}

impl Topic for ForwardCheck {
    fn form(&self) -> (Form, Sign) {
        (Form::Values, Sign::Strike)
    }

    fn events(&self) -> Kinds {
        Kinds::of(&[Kind::Assign])
    }

    fn solve(&self, solver: &Solver, key: &mut Key) -> Option<()> {
        // On a wide constraint, MAC does more than a forward check from the start.
        key.subject =
            solver.variable().filter(|_| solver.is_forward_checking() || solver.csp().wide_constraints().is_empty())?;
        losses(solver, key.subject, solver.value()?).for_each(|(neighbor, lost)| key.add_each(neighbor, lost));
        if emptied(solver, &key.picks).is_some() {
            key.add(DEAD_END.0, DEAD_END.1);
        }
        key.dull = key.picks.len() > MOST_TO_PICK;
        (!key.picks.is_empty()).then_some(())
    }

    fn offer(&self, Question { solver, .. }: &Question, offer: &mut Offer) {
        for variable in solver.csp().variables().filter(|&variable| solver.assigned(variable).is_none()) {
            offer_each(offer, variable, solver.domains()[variable]);
        }
        offer(DEAD_END, false);
    }

    fn ask(&self, question: &Question, note: &mut Note) {
        let (variable, slot) = assignment(question);
        let (options, binding) = (question.solver.options(), note.words.binding(variable, slot));
        let method = if options.waits_for_singletons() { "the propagation" } else { "MAC" };
        note.say(match options.forward_checks() {
            true => {
                let values = note.words.value_noun(2);
                format!("{binding} is assigned. Which {values} does forward checking remove, and is that a dead end?")
            }
            false => format!(
                "{binding} is assigned, and {method} begins with a forward check. What does that alone remove, and is \
                 it a dead end?"
            ),
        });
        note.constraints(&question.solver, variable);
        note.cue(Sign::Select, variable, 0);
    }

    fn hint(&self, question: &Question, note: &mut Note) {
        let (variable, slot) = assignment(question);
        let binding = note.words.binding(variable, slot);
        note.say(format!(
            "Each unassigned neighbor loses what conflicts with {binding}. Then look for an empty domain."
        ));
        join_open_neighbors(&question.solver, variable, note);
    }

    fn accepts(&self, question @ Question { key, .. }: &Question, picks: &[Pick]) -> bool {
        if !key.picks.contains(&DEAD_END) {
            return matches_key(question, picks);
        }
        picks.contains(&DEAD_END) && stray(picks, &key.picks).or(omission(question, picks)).is_none()
    }

    fn fault(&self, question @ Question { solver, key, .. }: &Question, picks: &[Pick], note: &mut Note) {
        let (variable, slot) = assignment(question);
        let extra = picks.iter().copied().find(|pick| *pick != DEAD_END && !key.picks.contains(pick));
        let Some((other, x)) = extra.or(omission(question, picks)) else {
            let Some(dead) = emptied(solver, picks) else {
                return note.say(NO_DEAD_END);
            };
            note.blame(Mistake::MissedWipeout);
            return show_dead_end(dead, note);
        };
        let (words, csp) = (note.words, solver.csp());
        let (value, binding) = (words.binding(other, x), words.binding(variable, slot));
        let verdict = |arc| solver.agreeing(arc, Domain::only(x));
        note.cue(Sign::Check, other, x);
        if let Some(arc) = csp.arcs_between(other, variable).find(|&arc| verdict(arc) == Some(Domain::EMPTY)) {
            let against: Vec<_> = csp.others(arc).filter_map(|held| Some((held, solver.assigned(held)?))).collect();
            let rule = broken_rule(words, solver, arc, x, &against);
            note.say(format!("{value} must go too: it conflicts with {} ({rule}).", words.bindings(against)));
            note.cue(Sign::Because, variable, other);
        } else if csp.arcs_between(other, variable).any(|arc| verdict(arc).is_some()) {
            note.say(format!("{value} stays: it is allowed with {binding}."));
            note.cue(Sign::Arc, other, variable);
        } else if let Some(arc) = csp.arcs_between(other, variable).next() {
            note.say(format!(
                "{value} stays: {} is not checked until just one of its variables is unassigned.",
                words.rule(csp, arc)
            ));
        } else {
            note.say(format!("{value} stays: {} is not a neighbor of {}.", words.name(other), words.name(variable)));
            note.blame(Mistake::PastNeighbors);
        }
    }

    fn explain(&self, question @ Question { solver, .. }: &Question, picks: &[Pick], note: &mut Note) {
        let (variable, slot) = assignment(question);
        let words = note.words;
        note.say(format!("The neighbors lose what conflicts with {}.", words.binding(variable, slot)));
        match emptied(solver, picks) {
            Some(dead) => show_dead_end(dead, note),
            None => note.say(NO_DEAD_END),
        }
        for neighbor in solver.csp().neighbors(variable) {
            let lost = slots(picks, neighbor);
            if !lost.is_empty() {
                let (lost, left) = (words.set(neighbor, lost), words.set(neighbor, solver.domains()[neighbor] - lost));
                note.fact(format!("{} loses {lost}, leaving {left}", words.name(neighbor)));
            }
        }
    }
}
