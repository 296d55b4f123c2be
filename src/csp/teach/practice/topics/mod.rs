//! Each kind of question: when it is worth asking, its answer, and what to say.

mod backtrack;
mod forward;
mod repair;
mod requeue;
mod restore;
mod revise;
mod value;
mod variable;

use super::question::{Key, Pick, stray};
use super::{Form, Note, Question, Sign, Skill};
use crate::csp::model::{Domain, Slot, Var};
use crate::csp::solver::{Algorithm, Kinds, Options, QueueOrder, Solver, ValueOrder, VariableOrder};

/// Takes a choice, and whether it is an arc that is waiting.
pub type Offer<'a> = dyn FnMut(Pick, bool) + 'a;

pub trait Topic {
    /// What an answer consists of, and how each of its picks is drawn.
    fn form(&self) -> (Form, Sign);

    /// The events at which to look for a question.
    fn events(&self) -> Kinds;

    /// Whether such an event is the decision itself, so that the run must stop short of it.
    fn asks_before(&self) -> bool {
        false
    }

    /// Works out the answer at such an event; `None` if there is no question, or a trivial one.
    fn solve(&self, solver: &Solver, key: &mut Key) -> Option<()>;

    fn offer(&self, question: &Question, offer: &mut Offer);

    fn ask(&self, question: &Question, note: &mut Note);

    fn hint(&self, question: &Question, note: &mut Note);

    fn accepts(&self, question: &Question, picks: &[Pick]) -> bool {
        matches_key(question, picks)
    }

    /// Says what is wrong with an answer that is not accepted.
    fn fault(&self, question: &Question, picks: &[Pick], note: &mut Note);

    /// Says why an accepted answer is right.
    fn explain(&self, question: &Question, picks: &[Pick], note: &mut Note);
}

/// The topic of a skill, if these options ever call for it.
pub fn topic(skill: Skill, options: &Options) -> Option<&'static dyn Topic> {
    let searches = options.algorithm == Algorithm::Backtracking;
    let repairs = options.algorithm == Algorithm::MinConflicts;
    let infers = options.runs_ac3() || options.forward_checks();
    // An ascending order takes no thought, unless values can be rejected.
    let orders = options.value == ValueOrder::Lcv || options.value == ValueOrder::Ascending && options.tests_values();
    // With a first-in, first-out queue, MAC begins with the very revisions of forward checking.
    let looks_ahead = options.forward_checks() || infers && options.queue == QueueOrder::Fifo;
    Some(match skill {
        Skill::Variable if repairs => &repair::Conflicted,
        Skill::Value if repairs => &repair::FewestConflicts,
        Skill::Variable if searches && options.variable != VariableOrder::First => &variable::NextVariable,
        Skill::Value if searches && orders => &value::FirstValue,
        Skill::Revise if infers => &revise::Revise,
        Skill::Requeue if options.runs_ac3() => &requeue::Requeue,
        Skill::ForwardCheck if searches && looks_ahead => &forward::ForwardCheck,
        Skill::Backtrack if searches => &backtrack::Backtrack,
        Skill::Restore if searches && infers => &restore::Restore,
        _ => return None,
    })
}

#[inline(never)]
fn matches_key(question: &Question, picks: &[Pick]) -> bool {
    stray(picks, &question.key.picks).is_none() && picks.len() == question.answer().len()
}

fn offer_each(offer: &mut Offer, variable: Var, values: Domain) {
    values.iter().for_each(|slot| offer((variable, slot), false));
}

/// The values whose score is the lowest.
#[inline(never)]
fn lowest(values: Domain, scores: &[usize]) -> Domain {
    let least = values.iter().map(|slot| scores[slot]).min();
    values.iter().filter(|&slot| Some(scores[slot]) == least).collect()
}

/// Calls `each` with every neighbor, and those of its remaining values that cannot stand with `variable` = `slot`.
#[inline(never)]
fn clashes(solver: &Solver, variable: Var, slot: Slot, each: &mut dyn FnMut(Var, Domain)) {
    for &arc in solver.csp().arcs_from(variable) {
        let values = solver.assigned(arc.head()).map_or_else(|| solver.remaining(arc.head()), Domain::only);
        each(arc.head(), values - solver.csp().supports(arc, slot));
    }
}

/// Draws an arc into a variable from each unassigned neighbor.
fn join_open_neighbors(solver: &Solver, variable: Var, note: &mut Note) {
    for neighbor in solver.csp().neighbors(variable).filter(|&neighbor| solver.assigned(neighbor).is_none()) {
        note.cue(Sign::Join, neighbor, variable);
    }
}
