//! Each kind of question: when it is worth asking, its answer, and what to say.

mod backtrack;
mod forward;
mod jump;
mod repair;
mod requeue;
mod restore;
mod revise;
mod value;
mod variable;

use super::question::{Key, Pick, stray};
use super::{Form, Note, Question, Sign, Skill};
use crate::csp::model::{Domain, Slot, Var};
use crate::csp::solver::{Kinds, Options, QueueOrder, Solver, Worklist};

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
    let (backtracks, repairs, order) = (options.backtracks(), options.repairs(), options.value.heuristic());
    // An ascending order takes no thought, unless values can be rejected.
    let orders = order.scoring.is_some() || !order.shuffles && options.tests_values();
    let queues_arcs = options.runs_ac3() && options.holds() == Worklist::Arcs;
    // With a first-in, first-out queue of arcs, MAC begins with the very revisions of forward checking.
    let looks_ahead = options.forward_checks() || queues_arcs && options.queue == QueueOrder::Fifo;
    Some(match skill {
        Skill::Variable if repairs => &repair::Conflicted,
        Skill::Value if repairs => &repair::FewestConflicts,
        Skill::Variable if options.searches() && !options.variable.heuristic().criteria.is_empty() => {
            &variable::NextVariable
        }
        Skill::Value if backtracks && orders => &value::FirstValue,
        Skill::Revise if options.revises() => &revise::Revise,
        Skill::Requeue if queues_arcs => &requeue::Requeue,
        Skill::ForwardCheck if backtracks && looks_ahead => &forward::ForwardCheck,
        Skill::Backtrack if options.backjumps() => &jump::Jump,
        Skill::Backtrack if backtracks => &backtrack::Backtrack,
        Skill::Restore if options.searches() && options.revises() => &restore::Restore,
        _ => return None,
    })
}

fn matches_key(question: &Question, picks: &[Pick]) -> bool {
    stray(picks, &question.key.picks).is_none() && picks.len() == question.answer().len()
}

fn offer_each(offer: &mut Offer, variable: Var, values: Domain) {
    values.iter().for_each(|slot| offer((variable, slot), false));
}

/// Each unassigned neighbor, with the remaining values that it would lose to `variable` = `slot`.
fn losses(solver: &Solver, variable: Var, slot: Slot) -> impl Iterator<Item = (Var, Domain)> {
    let open = solver.csp().neighbors(variable).filter(|&neighbor| solver.assigned(neighbor).is_none());
    open.map(move |neighbor| (neighbor, solver.would_prune(variable, slot, neighbor, solver.remaining(neighbor))))
}

/// Draws an arc into a variable from each unassigned neighbor.
fn join_open_neighbors(solver: &Solver, variable: Var, note: &mut Note) {
    for neighbor in solver.csp().neighbors(variable).filter(|&neighbor| solver.assigned(neighbor).is_none()) {
        note.cue(Sign::Join, neighbor, variable);
    }
}
