//! What are the domains after forward checking?

use super::{Offer, Topic, clashes, join_open_neighbors, matches_key, offer_each};
use crate::csp::model::Var;
use crate::csp::solver::{Kind, Kinds, Solver};
use crate::csp::teach::practice::note::Part::{Binding, Clash, Name, Set};
use crate::csp::teach::practice::question::{DEAD_END, Key, Pick, slots, stray};
use crate::csp::teach::practice::{Form, Mistake, Note, Question, Sign};

pub struct ForwardCheck;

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
    note.say("{0} has nothing left, so this is a dead end.", &[Name(variable)]);
    note.cue(Sign::Wipe, variable, 0);
}

impl Topic for ForwardCheck {
    fn form(&self) -> (Form, Sign) {
        (Form::Values, Sign::Strike)
    }

    fn events(&self) -> Kinds {
        const { Kinds::of(&[Kind::Assign]) }
    }

    fn solve(&self, solver: &Solver, key: &mut Key) -> Option<()> {
        key.subject = solver.variable()?;
        // The assigned neighbors have pruned this variable's domain, so none of them loses anything.
        clashes(solver, key.subject, solver.value()?, &mut |neighbor, lost| key.add_each(neighbor, lost));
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
        let prompt = match question.solver.options().forward_checks() {
            true => "{0} is assigned. Which {values} does forward checking remove, and is that a dead end?",
            false => {
                "{0} is assigned, and MAC begins with a forward check. What does that alone remove, and is it a dead end?"
            }
        };
        note.say(prompt, &[Binding(variable, slot)]);
        note.constraints(variable);
        note.cue(Sign::Select, variable, 0);
    }

    fn hint(&self, question: &Question, note: &mut Note) {
        let (variable, slot) = assignment(question);
        let hint = "Each unassigned neighbor loses what conflicts with {0}. Then look for an empty domain.";
        note.say(hint, &[Binding(variable, slot)]);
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
                return note.say("No domain is empty, so the forward check finds no dead end.", &[]);
            };
            note.blame(Mistake::MissedWipeout);
            return show_dead_end(dead, note);
        };
        let parts = [Binding(other, x), Binding(variable, slot), Name(other), Name(variable)];
        note.cue(Sign::Check, other, x);
        if extra.is_none() {
            note.say("{0} must go too: it conflicts with {1}", &parts);
            note.say("({0}).", &[Clash((other, x), (variable, slot))]);
            note.cue(Sign::Because, variable, other);
        } else if solver.csp().find_arc(other, variable).is_some() {
            note.say("{0} stays: it is allowed with {1}.", &parts);
            note.cue(Sign::Arc, other, variable);
        } else {
            note.say("{0} stays: {2} is not a neighbor of {3}.", &parts);
            note.blame(Mistake::PastNeighbors);
        }
    }

    fn explain(&self, question @ Question { solver, .. }: &Question, picks: &[Pick], note: &mut Note) {
        let (variable, slot) = assignment(question);
        note.say("The neighbors lose what conflicts with {0}.", &[Binding(variable, slot)]);
        match emptied(solver, picks) {
            Some(dead) => show_dead_end(dead, note),
            None => note.say("No domain is empty, so the forward check finds no dead end.", &[]),
        }
        for neighbor in solver.csp().neighbors(variable) {
            let lost = slots(picks, neighbor);
            if !lost.is_empty() {
                let (lost, left) = (Set(neighbor, lost), Set(neighbor, solver.domains()[neighbor] - lost));
                note.fact("{0} loses {1}, leaving {2}", &[Name(neighbor), lost, left]);
            }
        }
    }
}
