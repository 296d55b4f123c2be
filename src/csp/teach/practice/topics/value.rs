//! Which value comes first?

use super::{Offer, Topic, join_open_neighbors, losses, offer_each};
use crate::csp::model::{Domain, Slot, Var};
use crate::csp::solver::heuristics::{Scoring, lowest};
use crate::csp::solver::{Chooser, Kind, Kinds, Solver};
use crate::csp::teach::phrases::clash;
use crate::csp::teach::practice::question::{Key, Pick, slots};
use crate::csp::teach::practice::{Form, Note, Question, Sign};

pub struct FirstValue;

/// Scoring more values than this is a chore.
const MOST_TO_SCORE: usize = 4;

fn scoring(solver: &Solver) -> Option<&'static dyn Scoring> {
    solver.options().value.heuristic().scoring
}

fn strike_ruled_out(solver: &Solver, variable: Var, slot: Slot, note: &mut Note) {
    losses(solver, variable, slot).for_each(|(neighbor, lost)| note.cue_each(Sign::Strike, neighbor, lost));
}

/// Lists which assignments reject a value, if any do.
fn reject(solver: &Solver, variable: Var, slot: Slot, note: &mut Note) -> Option<()> {
    let (words, arc) = (note.words, solver.first_conflict(variable, slot)?);
    note.fact(format!("{} conflicts with {}", words.binding(variable, slot), clash(words, solver, arc, slot)));
    note.cue(Sign::Strike, variable, slot);
    solver.csp().others(arc).for_each(|other| note.cue(Sign::Because, other, variable));
    Some(())
}

impl Topic for FirstValue {
    fn form(&self) -> (Form, Sign) {
        (Form::Value, Sign::Check)
    }

    fn events(&self) -> Kinds {
        Kinds::of(&[Kind::Select])
    }

    fn solve(&self, solver: &Solver, key: &mut Key) -> Option<()> {
        let frame = solver.frames().last().filter(|frame| frame.chooser == Chooser::Heuristic)?;
        let (variable, first) = (frame.variable(), frame.remaining.first()?);
        let domain = solver.domains()[variable];
        key.subject = variable;
        let Some(scoring) = scoring(solver) else {
            key.add(variable, first);
            return (domain.first() != Some(first)).then_some(());
        };
        let best = lowest(frame.remaining, &scoring.scores(solver, variable));
        key.add_each(variable, best);
        key.dull = best == frame.remaining || frame.remaining.len() > MOST_TO_SCORE;
        (best != domain).then_some(())
    }

    fn offer(&self, Question { solver, key, .. }: &Question, offer: &mut Offer) {
        offer_each(offer, key.subject, solver.domains()[key.subject]);
    }

    fn ask(&self, Question { solver, key, .. }: &Question, note: &mut Note) {
        let (words, order) = (note.words, solver.options().value.heuristic().code);
        let (name, tests) = (words.name(key.subject), solver.options().tests_values());
        note.say(match tests {
            false => format!("{name} is selected. Which {} does {order} try first?", words.value_noun(1)),
            true => {
                format!("{name} tries its {} in {order} order. Which is the first to be assigned?", words.value_noun(2))
            }
        });
        note.constraints(solver, key.subject);
        note.cue(Sign::Select, key.subject, 0);
        if tests {
            note.cue(Sign::Open, key.subject, 0);
        }
    }

    fn hint(&self, Question { solver, key, .. }: &Question, note: &mut Note) {
        if solver.options().tests_values() {
            note.say(format!("A {} that conflicts with an assigned neighbor is rejected.", note.words.value_noun(1)));
        }
        if let Some(scoring) = scoring(solver) {
            note.say(scoring.hint(note.words));
            join_open_neighbors(solver, key.subject, note);
        }
    }

    fn fault(&self, Question { solver, .. }: &Question, picks: &[Pick], note: &mut Note) {
        let ((variable, slot), words) = (picks[0], note.words);
        let binding = words.binding(variable, slot);
        if reject(solver, variable, slot, note).is_some() {
            return note.say(format!("{binding} is rejected."));
        }
        let Some(scoring) = scoring(solver) else {
            return note
                .say(format!("{binding} would pass its test, but an earlier {} passes too.", words.value_noun(1)));
        };
        note.say(format!("{binding} {}.", scoring.shortfall(words, scoring.scores(solver, variable)[slot])));
        strike_ruled_out(solver, variable, slot, note);
        if let Some(mistake) = scoring.mistake(solver, variable, slot) {
            note.blame(mistake);
        }
    }

    fn explain(&self, Question { solver, key, .. }: &Question, picks: &[Pick], note: &mut Note) {
        let ((variable, slot), words) = (picks[0], note.words);
        let Some(scoring) = scoring(solver) else {
            note.say(format!(
                "{} is the first that agrees with every assigned neighbor.",
                words.binding(variable, slot)
            ));
            for earlier in solver.domains()[variable].through(slot).iter() {
                reject(solver, variable, earlier, note);
            }
            return;
        };
        note.say(format!("{} {}.", words.binding(variable, slot), scoring.merit(words)));
        if key.picks.len() > 1 {
            note.say(format!(
                "Just as right: {}.",
                words.values(variable, slots(&key.picks, variable) - Domain::only(slot))
            ));
        }
        let scores = scoring.scores(solver, variable);
        for other in solver.remaining(variable).iter() {
            note.fact(format!(
                "{} {} {}",
                words.binding(variable, other),
                scoring.verb(),
                words.count_values(scores[other])
            ));
        }
        strike_ruled_out(solver, variable, slot, note);
    }
}
