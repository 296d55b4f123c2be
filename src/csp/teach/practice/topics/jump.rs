//! Where does backjumping go back to?

use super::{Offer, Topic};
use crate::csp::model::Var;
use crate::csp::solver::{Frame, Kind, Kinds, Solver};
use crate::csp::teach::causes::absences;
use crate::csp::teach::phrases::decision;
use crate::csp::teach::practice::question::{Key, Pick};
use crate::csp::teach::practice::{Form, Note, Question, Sign};

pub struct Jump;

/// How many of the latest assignments are listed, unless the answer lies further back.
const LISTED: usize = 8;

/// The latest assignments, oldest first.
fn listed(solver: &Solver) -> &[Frame] {
    let path = &solver.frames()[..solver.frames().len() - 1];
    &path[path.len().saturating_sub(LISTED).min(solver.jump_target().unwrap_or(0).saturating_sub(1))..]
}

fn conflict_set(solver: &Solver) -> Vec<Var> {
    solver.conflict_set(solver.frames().len() - 1)
}

impl Topic for Jump {
    fn form(&self) -> (Form, Sign) {
        (Form::Variable, Sign::Lift)
    }

    fn events(&self) -> Kinds {
        Kinds::of(&[Kind::Exhausted])
    }

    fn solve(&self, solver: &Solver, key: &mut Key) -> Option<()> {
        let ((stuck, path), depth) = (solver.frames().split_last()?, solver.jump_target()?);
        key.subject = stuck.variable();
        key.add(path[depth].variable(), 0);
        // Plain backtracking would give the same answer.
        key.dull = depth + 1 == path.len() || path.len() - depth > LISTED;
        (path.len() > 1).then_some(())
    }

    fn offer(&self, Question { solver, .. }: &Question, offer: &mut Offer) {
        listed(solver).iter().for_each(|frame| offer((frame.variable(), 0), false));
    }

    fn ask(&self, Question { solver, key, .. }: &Question, note: &mut Note) {
        let (words, stuck) = (note.words, key.subject);
        let (value, variable) = (words.value_noun(1), words.variable_noun(1));
        note.say(format!("{} has no {value} left. Which {variable} does backjumping go back to?", words.name(stuck)));
        note.cue(Sign::Wipe, stuck, 0);
        let path: Vec<_> = listed(solver).iter().map(|frame| decision(words, frame.variable(), frame.taken)).collect();
        note.fact(format!("The latest assignments, oldest first: {}", path.join(", ")));
        let mut unexplained = conflict_set(solver);
        for absence in absences(solver, stuck, solver.csp().domains()[stuck]) {
            let culprits = absence.culprits(solver);
            unexplained.retain(|other| !culprits.contains(other));
            note.fact(format!(
                "It cannot take {} because of {}",
                words.values(stuck, absence.values),
                words.names(&culprits, 12)
            ));
        }
        if !unexplained.is_empty() {
            note.fact(format!(
                "The dead ends under what it did try also put in its conflict set {}",
                words.names(&unexplained, 12)
            ));
        }
    }

    fn hint(&self, _: &Question, note: &mut Note) {
        note.say("The conflict set holds the assignments that had a part in these failures. Take the latest of them.");
    }

    fn fault(&self, Question { solver, key, .. }: &Question, picks: &[Pick], note: &mut Note) {
        let (picked, stuck) = (note.words.name(picks[0].0), note.words.name(key.subject));
        if conflict_set(solver).contains(&picks[0].0) {
            note.say(format!("{picked} is in the conflict set of {stuck}, but a later assignment is too."));
            note.cue(Sign::Because, picks[0].0, key.subject);
        } else {
            note.say(format!("{picked} is not in the conflict set of {stuck}: changing it would not help."));
        }
    }

    fn explain(&self, Question { solver, key, .. }: &Question, picks: &[Pick], note: &mut Note) {
        let (words, set) = (note.words, conflict_set(solver));
        let (picked, stuck) = (words.name(picks[0].0), words.name(key.subject));
        note.say(format!(
            "{picked} is the latest in the conflict set of {stuck}, which holds {}.",
            words.names(&set, 12)
        ));
        set.iter().for_each(|&cause| note.cue(Sign::Because, cause, key.subject));
    }
}
