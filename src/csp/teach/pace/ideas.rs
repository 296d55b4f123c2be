//! The sentence that introduces an idea, in plain words, at the stop where it first occurs.

use super::{FEW, first_guess, first_requeue, is_small, pruned_within};
use crate::csp::solver::heuristics::Candidate;
use crate::csp::solver::{Chooser, Frame, Kind, Solver, Worklist};
use crate::csp::words::Words;
use crate::english::number;

/// For an event that is a stop.
pub fn idea(words: Words, solver: &Solver) -> Option<String> {
    let (options, stats) = (solver.options(), solver.stats());
    if stats.backtracks > 0 {
        return None;
    }
    let (value, opening) = (words.value_noun(1), solver.frames().is_empty());
    let ac3 = options.runs_ac3() && !options.waits_for_singletons() && !solver.is_forward_checking();
    let queues_arcs = ac3 && options.holds() == Worklist::Arcs;
    let tail = || solver.arc().map(|arc| words.name(arc.tail()));
    Some(match solver.last() {
        Kind::Arc if stats.revisions <= 1 || stats.prunings == 0 && opening && !is_small(solver) => {
            let (tail, head) = (tail()?, words.name(solver.arc()?.head()?));
            format!("An arc asks if each {value} of {tail} has support: a {value} of {head} that it can go with.")
        }
        Kind::Prune if queues_arcs && is_last_read(solver) && solver.queue_len() > 1 => {
            let waiting = number(solver.queue_len() as u64);
            format!("AC-3 does this for one arc after another: {waiting} more wait in its queue.")
        }
        Kind::Requeue if queues_arcs && first_requeue(solver) => {
            format!("{} shrank, so its neighbors may have lost support. Their arcs are revised again.", tail()?)
        }
        Kind::Propagated if ac3 && opening && stats.revisions > 0 => {
            let place = if solver.csp().wide_constraints().is_empty() { "neighbor" } else { "constraint" };
            format!("AC-3 goes on until every {value} that is left has support in every {place}.")
        }
        Kind::Select => selection(words, solver)?,
        Kind::Wipeout if ac3 && solver.frames().last().is_some_and(Frame::is_guess) => {
            format!("AC-3 follows the guess to a dead end: {} has no {value} left.", tail()?)
        }
        _ => return None,
    })
}

/// The last of the prunings that are read one by one.
fn is_last_read(solver: &Solver) -> bool {
    !is_small(solver) && pruned_within(solver, FEW) && !pruned_within(solver, FEW - 1)
}

fn selection(words: Words, solver: &Solver) -> Option<String> {
    let frame = solver.frames().last().filter(|frame| frame.chooser == Chooser::Heuristic)?;
    let (variable, criterion) = (frame.variable(), solver.options().variable.heuristic().criteria.first()?);
    let (name, merit) = (words.name(variable), criterion.merit(Candidate { solver, words, variable }));
    let choice = format!("{} picks {name}, with {merit}.", criterion.name());
    match solver.stats().assignments {
        0 => Some(format!("The search begins: {choice}")),
        _ => first_guess(solver).then(|| format!("Now it has to guess: {choice}")),
    }
}
