//! Which value comes first?

use super::{Offer, Topic, clashes, join_open_neighbors, lowest, offer_each};
use crate::csp::model::{Domain, MAX_VALUES, Slot, Var};
use crate::csp::solver::{Kind, Kinds, Solver, ValueOrder};
use crate::csp::teach::practice::note::Part::{Binding, Clash, Count, Name, Values};
use crate::csp::teach::practice::question::{Key, Pick, slots};
use crate::csp::teach::practice::{Form, Mistake, Note, Question, Sign};

pub struct FirstValue;

/// Scoring more values than this is a chore.
const MOST_TO_SCORE: usize = 4;

fn by_lcv(solver: &Solver) -> bool {
    solver.options().value == ValueOrder::Lcv
}

/// The scores of a program that also counts assigned neighbors, whose domains it has left as they were.
fn scores_with_assigned(solver: &Solver, variable: Var) -> [usize; MAX_VALUES] {
    let (csp, mut scores) = (solver.csp(), solver.ruled_out(variable));
    for frame in solver.frames() {
        let Some(arc) = csp.find_arc(variable, frame.variable()) else { continue };
        for slot in solver.domains()[variable].iter() {
            scores[slot] += (frame.remaining - csp.supports(csp.arcs()[arc], slot)).len();
        }
    }
    scores
}

fn strike_ruled_out(solver: &Solver, variable: Var, slot: Slot, note: &mut Note) {
    clashes(solver, variable, slot, &mut |neighbor, lost| note.cue_each(Sign::Strike, neighbor, lost));
}

/// Lists which assigned neighbor rejects a value, if one does.
fn reject(solver: &Solver, variable: Var, slot: Slot, note: &mut Note) -> Option<()> {
    let neighbor = solver.first_conflict(variable, slot)?;
    let held = solver.assigned(neighbor)?;
    let parts = [Binding(variable, slot), Binding(neighbor, held), Clash((variable, slot), (neighbor, held))];
    note.fact("{0} conflicts with {1} ({2})", &parts);
    note.cue(Sign::Strike, variable, slot);
    note.cue(Sign::Because, neighbor, variable);
    Some(())
}

impl Topic for FirstValue {
    fn form(&self) -> (Form, Sign) {
        (Form::Value, Sign::Check)
    }

    fn events(&self) -> Kinds {
        const { Kinds::of(&[Kind::Select]) }
    }

    fn solve(&self, solver: &Solver, key: &mut Key) -> Option<()> {
        let frame = solver.frames().last().filter(|frame| !frame.chosen)?;
        let (variable, first) = (frame.variable(), Domain::only(frame.remaining.first()?));
        let (domain, lcv) = (solver.domains()[variable], by_lcv(solver));
        let best = if lcv { lowest(frame.remaining, &solver.ruled_out(variable)) } else { first };
        key.subject = variable;
        key.add_each(variable, best);
        key.dull = lcv && (best == frame.remaining || frame.remaining.len() > MOST_TO_SCORE);
        (if lcv { best != domain } else { best.first() != domain.first() }).then_some(())
    }

    fn offer(&self, Question { solver, key, .. }: &Question, offer: &mut Offer) {
        offer_each(offer, key.subject, solver.domains()[key.subject]);
    }

    fn ask(&self, Question { solver, key, .. }: &Question, note: &mut Note) {
        let prompt = match (solver.options().tests_values(), by_lcv(solver)) {
            (false, _) => "{0} is selected. Which {value} does LCV try first?",
            (true, true) => "{0} tries its {values} in LCV order. Which is the first to be assigned?",
            (true, false) => "{0} tries its {values} in ascending order. Which is the first to be assigned?",
        };
        note.say(prompt, &[Name(key.subject)]);
        note.constraints(key.subject);
        note.cue(Sign::Select, key.subject, 0);
        if solver.options().tests_values() {
            note.cue(Sign::Open, key.subject, 0);
        }
    }

    fn hint(&self, Question { solver, key, .. }: &Question, note: &mut Note) {
        if solver.options().tests_values() {
            note.say("A {value} that conflicts with an assigned neighbor is rejected.", &[]);
        }
        if by_lcv(solver) {
            note.say("For each {value}, count what it would remove from the unassigned neighbors.", &[]);
            join_open_neighbors(solver, key.subject, note);
        }
    }

    fn fault(&self, Question { solver, .. }: &Question, picks: &[Pick], note: &mut Note) {
        let (variable, slot) = picks[0];
        if reject(solver, variable, slot, note).is_some() {
            return note.say("{0} is rejected.", &[Binding(variable, slot)]);
        }
        let (left, scores) = (solver.remaining(variable), solver.ruled_out(variable));
        let parts = [Binding(variable, slot), Count(scores[slot])];
        if !by_lcv(solver) {
            return note.say("{0} would pass its test, but an earlier {value} passes too.", &parts);
        }
        note.say("{0} rules out {1} of its neighbors, struck on the board. Another rules out fewer.", &parts);
        strike_ruled_out(solver, variable, slot, note);
        if lowest(left, &scores_with_assigned(solver, variable)).contains(slot) {
            note.blame(Mistake::LcvCountsAssigned);
        } else if left.iter().all(|other| scores[other] <= scores[slot]) {
            note.blame(Mistake::ReversedLcv);
        }
    }

    fn explain(&self, Question { solver, key, .. }: &Question, picks: &[Pick], note: &mut Note) {
        let (variable, slot) = picks[0];
        let parts = [Binding(variable, slot), Values(variable, slots(&key.picks, variable) - Domain::only(slot))];
        if !by_lcv(solver) {
            note.say("{0} is the first that agrees with every assigned neighbor.", &parts);
            for earlier in solver.domains()[variable].through(slot).iter() {
                reject(solver, variable, earlier, note);
            }
            return;
        }
        note.say("{0} leaves its unassigned neighbors the most {values}.", &parts);
        if key.picks.len() > 1 {
            note.say("Just as right: {1}.", &parts);
        }
        let scores = solver.ruled_out(variable);
        for other in solver.remaining(variable).iter() {
            note.fact("{0} rules out {1}", &[Binding(variable, other), Count(scores[other])]);
        }
        strike_ruled_out(solver, variable, slot, note);
    }
}
