//! The pictures on the way to a step's own: an arrow travels and then its values are struck, prunings spread in the
//! order in which they happened, and a backtrack lifts its value and gives the others back.

use super::marks::{CROWD, Marks, Origin};
use super::view::View;
use crate::csp::model::Problem;
use crate::csp::run::StepSize;
use crate::csp::solver::{Kind, Removal, Solver};
use crate::csp::teach::changes::pruned;
use crate::draw::Motion;

#[cfg(test)]
mod tests;

// In milliseconds.
const TRAVEL: f32 = 450.0;
const UNDO: f32 = 900.0;
const CHAIN: f32 = 600.0;
const LONGEST: f32 = 2000.0;
/// For one pruning with its arrow. Any quicker and arrows would flicker, so they are left out.
const SLOWEST_PRUNING: f32 = 650.0;
const QUICKEST_PRUNING: f32 = 320.0;

/// The parts of a step's motion, one after the other, in milliseconds.
struct Plan<'a> {
    /// All that the step strikes, and how many of those were gone in the picture before.
    removals: &'a [Removal],
    seen: usize,
    wave: f32,
    /// What follows in the step's own picture: its arrows, its chain, or its undoing.
    rest: f32,
}

impl<'a> Plan<'a> {
    fn new(solver: &'a Solver, step: StepSize, since: u64, room: f32) -> Self {
        let kind = solver.last();
        let arc_is_new = solver.revision().is_some_and(|revision| {
            let checks = solver.stats().checks - revision.checks_before;
            since + checks + u64::from(matches!(kind, Kind::Prune | Kind::Keep)) < solver.position()
        });
        let removals = match kind {
            Kind::Prune if arc_is_new => pruned(solver, step),
            Kind::Propagated | Kind::Wipeout => pruned(solver, step),
            _ => &[],
        };
        let seen = removals.partition_point(|removal| removal.position <= since);
        let wave = ((removals.len() - seen) as f32 * SLOWEST_PRUNING).min(LONGEST);
        let rest = match kind {
            Kind::Arc | Kind::Keep | Kind::Check if arc_is_new => TRAVEL,
            Kind::Requeue if solver.arc().is_some() || !solver.frames().is_empty() => TRAVEL,
            Kind::Jump => TRAVEL,
            Kind::Wipeout => CHAIN,
            Kind::Undo => UNDO,
            _ => 0.0,
        };
        let squeeze = (room.clamp(0.0, LONGEST) / (wave + rest).max(1.0)).min(1.0);
        Self { removals, seen, wave: wave * squeeze, rest: rest * squeeze }
    }
}

/// How many milliseconds the way from the picture at `since` takes, with `room` for no more than so many.
pub fn duration(solver: &Solver, step: StepSize, since: u64, room: f32) -> f32 {
    let plan = Plan::new(solver, step, since, room);
    plan.wave + plan.rest
}

/// What to draw, and how far along its way each arrow or lifted value is, from 0 to 1.
pub(super) fn marks(problem: &Problem, solver: &Solver, view: &View) -> (Marks, f32) {
    let own = || Marks::new(problem, solver, view);
    // A question or an explanation stands in place of the step.
    let Some(Motion { since, room, elapsed }) = view.motion.filter(|_| view.cues.is_none() && view.why.is_none())
    else {
        return (own(), 1.0);
    };
    let plan = Plan::new(solver, view.step, since, room);
    if elapsed < plan.wave {
        // With no cues to show, all is at rest.
        let mut marks = Marks::new(problem, solver, &View { cues: Some(Vec::new()), ..view.clone() });
        let progress = marks.spread(solver, &plan, elapsed / plan.wave);
        return (marks, progress);
    }
    let mut marks = own();
    if elapsed >= plan.wave + plan.rest {
        return (marks, 1.0);
    }
    let share = (elapsed - plan.wave) / plan.rest;
    let progress = match solver.last() {
        Kind::Wipeout => {
            // The links are listed from the dead end back to the guess.
            marks.why.drain(..part(marks.why.len(), 1.0 - share));
            1.0
        }
        Kind::Undo => {
            marks.give_back(solver, phase(share, 0.35, 1.0));
            phase(share, 0.0, 0.6)
        }
        _ => share,
    };
    (marks, progress)
}

/// How far `share` is through the stretch between two others.
fn phase(share: f32, from: f32, to: f32) -> f32 {
    ((share - from) / (to - from)).clamp(0.0, 1.0)
}

fn part(count: usize, share: f32) -> usize {
    ((count as f32 * share) as usize).min(count)
}

impl Marks {
    /// Strikes a share of the wave's removals, and puts back the rest. Tells how far the arrow of the next has come.
    fn spread(&mut self, solver: &Solver, plan: &Plan, share: f32) -> f32 {
        let new = plan.removals.len() - plan.seen;
        let (current, within) = (plan.seen + part(new, share).min(new - 1), (new as f32 * share).fract());
        let mut struck = current;
        if plan.wave / new as f32 >= QUICKEST_PRUNING || new == 1 {
            plan.removals[current].arc().into_iter().for_each(|arc| self.show_arc(solver, solver.csp().arcs()[arc]));
            struck += usize::from(within > 0.75);
        }
        self.selected = solver.variable();
        // Of a large wave, only the crest is drawn in full.
        let old = if plan.removals.len() > CROWD { struck.saturating_sub(plan.removals.len() / 10) } else { 0 };
        self.strike_all(solver, &plan.removals[..struck], old);
        for removal in &plan.removals[struck..] {
            let mark = &mut self.variables[removal.variable()];
            (mark.domain, mark.wiped) = (mark.domain | removal.removed, false);
            mark.value = mark.value.filter(|&(_, origin)| origin != Origin::Forced || mark.domain.len() == 1);
        }
        phase(within, 0.0, 0.65)
    }

    /// Of what an undo restores, leaves all but the latest share struck.
    fn give_back(&mut self, solver: &Solver, share: f32) {
        let removals = solver.restored().get(1..).unwrap_or_default();
        for removal in &removals[..removals.len() - part(removals.len(), share)] {
            let mark = &mut self.variables[removal.variable()];
            mark.restored -= removal.removed;
            mark.struck |= removal.removed;
        }
    }
}
