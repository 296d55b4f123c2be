//! Which known mistake a wrong log fits. It has no part in the verdict.

use serde::Serialize;

use super::judge::{Effort, Inference, Judge, Reason, Revisions, Rules, Search, ValueRule, Wall, supported};
use super::log::{Ending, Method, Revision, Step};
use super::replay::Replay;
use crate::csp::model::{ArcId, Domain};
use crate::csp::words::Mistake;
use crate::timeline::Machine;

/// The microseconds for which a log is held against one mistake. A program that makes it shows it early.
const PATIENCE: u64 = 20_000;
/// A mistake that does not explain the whole log must explain so many steps from the wrong one on.
const CONVINCING: usize = 8;
/// The checker may have pruned a few values that the student's inference, in its own order, never came to.
const CHANCE_REVIVALS: u64 = 3;

/// A known mistake that a wrong log fits.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Diagnosis {
    pub name: Mistake,
    /// What was done, and the rule.
    pub lesson: String,
    /// Where in a program to look.
    pub look: &'static str,
}

/// For a replay that has stopped at a wrong line.
pub fn diagnose(replay: &Replay) -> Option<Diagnosis> {
    let (reason, step) = (replay.reason?, replay.step()?);
    let name = match (&replay.judge, reason) {
        (_, Reason::DeadEnd(Wall::Emptied(_))) if !replay.rules().has_queue() => blame_wipeout(replay)?,
        (Judge::Ac3(_), _) if prunes_heads(replay) => Mistake::PrunedHead,
        (Judge::Ac3(revisions), _) => of_revisions(revisions, reason, &step)?,
        (Judge::Search(search), _) => match best_fit(replay) {
            Some((mistake, true)) => mistake,
            fit => of_search(replay, search, reason, &step).or(fit.map(|(mistake, _)| mistake))?,
        },
    };
    let mut lesson = name.lesson(replay.words());
    if name == Mistake::MissedWipeout && (replay.method() == Method::Ac3 || replay.rules().has_queue()) {
        lesson = lesson.replace("forward checking is there to", "AC-3 has to");
    }
    Some(Diagnosis { name, lesson, look: where_to_look(name) })
}

/// With no inference there is no domain to watch.
fn blame_wipeout(replay: &Replay) -> Option<Mistake> {
    (replay.method() == Method::Ac3 || replay.rules().inference != Inference::None).then_some(Mistake::MissedWipeout)
}

/// The log under the rules of a program that makes a mistake.
fn trial(replay: &Replay, mistake: Mistake) -> Replay {
    let inference = if mistake == Mistake::PastNeighbors { Inference::Mac } else { replay.rules().inference };
    let rules = Rules { mistake: Some(mistake), inference, ..*replay.rules() };
    let mut trial = Replay::new(replay.log.clone(), replay.judge.board().csp.clone(), rules);
    trial.work(PATIENCE);
    trial
}

/// Whether the log gets farther if it removes from the head of each arc, and then removes something.
fn prunes_heads(replay: &Replay) -> bool {
    let trial = trial(replay, Mistake::PrunedHead);
    trial.passed() > replay.passed() && !trial.judge.board().trail.is_empty()
}

/// The mistake under whose rules the log gets farthest, and whether it has no fault then.
fn best_fit(replay: &Replay) -> Option<(Mistake, bool)> {
    let rules = *replay.rules();
    let lcv = rules.value == ValueRule::Lcv;
    let suspects = [
        (Mistake::ReversedMrv, rules.has_mrv()),
        (Mistake::ReversedDegree, rules.has_degree()),
        (Mistake::FlatLcv, lcv),
        (Mistake::ReversedLcv, lcv),
        (Mistake::LcvCountsAssigned, lcv),
        (Mistake::NoRequeue, rules.has_queue()),
        (Mistake::ReversedArc, rules.has_queue()),
        (Mistake::PastNeighbors, rules.inference == Inference::ForwardChecking),
    ];
    let fit = |mistake: Mistake| {
        let trial = trial(replay, mistake);
        let (gain, faultless) = (trial.passed().checked_sub(replay.passed())?, trial.reason.is_none());
        let is_whole = faultless && trial.has_finished() && trial.require_whole().is_ok();
        (is_whole || gain >= CONVINCING).then_some((faultless, if faultless { 0 } else { gain }, mistake))
    };
    let fits = suspects.into_iter().filter(|&(_, applies)| applies).filter_map(|(mistake, _)| fit(mistake));
    // Of equals, `max_by_key` takes the last.
    fits.rev().max_by_key(|&(faultless, gain, _)| (faultless, gain)).map(|(faultless, _, mistake)| (mistake, faultless))
}

fn of_search(replay: &Replay, search: &Search, reason: Reason, step: &Step) -> Option<Mistake> {
    match reason {
        // If it takes the whole of AC-3 to empty the domain, any mistake in that may have left it a value.
        Reason::DeadEnd(Wall::Emptied(_)) => {
            let weakest = trial(replay, Mistake::NoRequeue);
            (weakest.passed() == replay.passed() && matches!(weakest.reason, Some(Reason::DeadEnd(_))))
                .then_some(Mistake::MissedWipeout)
        }
        _ if fits_stale_domains(search, reason, step) => Some(Mistake::NotRestored),
        Reason::Untried { .. } if *step != Step::End(Ending::Failed) => Some(Mistake::Backjump),
        _ => None,
    }
}

/// Whether the fault goes away if all that was ever pruned stays pruned.
fn fits_stale_domains(search: &Search, reason: Reason, step: &Step) -> bool {
    let misses_values = matches!(
        reason,
        Reason::Untried { .. } | Reason::Unexplored { .. } | Reason::OutOfTurn { .. } | Reason::NotTheBest { .. }
    );
    if !misses_values || search.board.rules.inference == Inference::None || search.revivals > CHANCE_REVIVALS {
        return false;
    }
    if let Reason::Untried { variable, values } = reason
        && search.shows_failures
    {
        // A value that was still there would have been printed, whatever came of it.
        return (values - search.unrestored[variable]).is_empty();
    }
    let mut stale = search.clone();
    search.board.open().for_each(|variable| stale.board.domains[variable] -= search.unrestored[variable]);
    let is_stuck = stale.board.open().any(|variable| stale.board.domains[variable].is_empty());
    is_stuck || stale.judge(step).is_ok() || stale.levels.len() < search.levels.len()
}

fn of_revisions(revisions: &Revisions, reason: Reason, step: &Step) -> Option<Mistake> {
    let board = &revisions.board;
    match (reason, step) {
        (Reason::Inconsistent { arc, .. }, _) => of_ending(revisions, arc),
        (Reason::HasNoSupport { values, .. }, &Step::Revise(Revision { tail, removed, .. })) => {
            let domain = board.domains[tail];
            let next = |slot| (domain - domain.through(slot)).first();
            let stepped_over: Domain = removed.iter().filter_map(next).collect();
            (values - stepped_over).is_empty().then_some(Mistake::RemovedInLoop)
        }
        _ => None,
    }
}

/// Why a log ends while an arc is not consistent.
fn of_ending(revisions: &Revisions, id: ArcId) -> Option<Mistake> {
    let (csp, arc) = (&revisions.board.csp, revisions.board.csp.arcs()[id]);
    let at_first = supported(csp, arc, csp.domains(), &mut Effort::default());
    if !(revisions.board.domains[arc.tail()] - at_first).is_empty() {
        (revisions.count > 0).then_some(Mistake::MissingArc)
    } else if revisions.repeats == 0 {
        Some(Mistake::NoRequeue)
    } else {
        // Only a log that shows its idle revisions too can show which arcs never came again.
        let shows_all = revisions.board.trail.len() < revisions.count as usize;
        (shows_all && revisions.inward_repeats == 0).then_some(Mistake::ReversedArc)
    }
}

fn where_to_look(mistake: Mistake) -> &'static str {
    match mistake {
        Mistake::NoRequeue => {
            "Look in the loop of AC-3: when revise(i, j) has removed a value, (k, i) must join the queue for each other neighbor k. Does revise return true then?"
        }
        Mistake::ReversedArc => "Look at the pair that AC-3 appends after revise(i, j): it must be (k, i), not (i, k).",
        Mistake::MissingArc => {
            "Look at how the queue is first filled: it needs both (i, j) and (j, i), for every constraint."
        }
        Mistake::PrunedHead => {
            "Look in revise(i, j): the outer loop and the removal must both be over the domain of i."
        }
        Mistake::RemovedInLoop => "Look at the outer loop of revise: let it go over a copy of the domain.",
        Mistake::MissedWipeout => {
            "Look just after a value is removed: if the domain is empty now, return failure, and let the caller heed it."
        }
        Mistake::PastNeighbors => "Look in the forward check: it must not go on from the variables that it has pruned.",
        Mistake::ReversedMrv => {
            "Look at the comparison that selects a variable: min, not max, of the sizes of the domains."
        }
        Mistake::ReversedDegree => {
            "Look at the comparison of degrees: where the lowest key wins, the degree needs a minus sign."
        }
        Mistake::ReversedLcv => "Look at the sort of the values: it must ascend by the number ruled out.",
        Mistake::FlatLcv => {
            "Print the score of each value: does the count depend on the value, and is the sorted list the one that is used?"
        }
        Mistake::LcvCountsAssigned => {
            "Look at the loop over the neighbors that scores a value: it must skip the assigned ones."
        }
        Mistake::NotRestored => {
            "Look at what follows a failed inference or call: every pruned value must go back. A shallow copy of the domains shares their sets."
        }
        Mistake::Backjump => {
            "Look at the loop over the values: a failed call must lead to the next value, not to a return."
        }
    }
}
