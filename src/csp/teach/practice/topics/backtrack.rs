//! Where does the search go back to?

use super::{Offer, Topic};
use crate::csp::model::Var;
use crate::csp::solver::{Frame, Kind, Kinds, Solver};
use crate::csp::teach::phrases::decision;
use crate::csp::teach::practice::question::{Key, Pick};
use crate::csp::teach::practice::{Form, Note, Question, Sign};
use crate::csp::words::Mistake;

pub struct Backtrack;

/// How many of the latest assignments are listed, unless the answer lies further back.
const LISTED: usize = 6;

/// The frames whose variables have a value.
fn path(solver: &Solver) -> &[Frame] {
    &solver.frames()[..solver.frames().len() - usize::from(solver.last() == Kind::Exhausted)]
}

fn target(solver: &Solver) -> Option<usize> {
    path(solver).iter().rposition(|frame| !frame.alternatives().is_empty())
}

/// The depth from which the path is listed.
fn first_listed(solver: &Solver) -> usize {
    path(solver).len().saturating_sub(LISTED).min(target(solver).unwrap_or(0).saturating_sub(1))
}

fn depth_of(solver: &Solver, variable: Var) -> Option<usize> {
    path(solver).iter().position(|frame| frame.variable() == variable)
}

impl Topic for Backtrack {
    fn form(&self) -> (Form, Sign) {
        (Form::Variable, Sign::Lift)
    }

    fn events(&self) -> Kinds {
        Kinds::of(&[Kind::Wipeout, Kind::Exhausted])
    }

    fn solve(&self, solver: &Solver, key: &mut Key) -> Option<()> {
        // A variable that is exhausted after trying something is on the way back from a dead end, not at one.
        let stuck = solver.frames().last().filter(|frame| frame.remaining.is_empty()).map(Frame::variable);
        key.subject = solver.arc().map(|arc| arc.tail()).or(stuck)?;
        let (path, depth) = (path(solver), target(solver)?);
        key.add(path[depth].variable(), 0);
        key.dull = path.len() - depth > LISTED;
        (path.len() > 1).then_some(())
    }

    fn offer(&self, Question { solver, key, .. }: &Question, offer: &mut Offer) {
        path(solver)[first_listed(solver)..].iter().for_each(|frame| offer((frame.variable(), 0), false));
        if depth_of(solver, key.subject).is_none() {
            offer((key.subject, 0), false);
        }
    }

    fn ask(&self, Question { solver, key, .. }: &Question, note: &mut Note) {
        let (words, value) = (note.words, note.words.value_noun(1));
        note.say(format!(
            "Dead end: no {value} is left for {}. Which {} does the search go back to and give another {value}? The \
             latest assignments, oldest first:",
            words.name(key.subject),
            words.variable_noun(1),
        ));
        note.cue(Sign::Wipe, key.subject, 0);
        for frame in &path(solver)[first_listed(solver)..] {
            let (variable, had) = (frame.variable(), frame.remaining);
            let (binding, tried) =
                (decision(words, variable, frame.taken), words.set(variable, had - frame.alternatives()));
            note.fact(match frame.is_guess() {
                true => format!("{binding}, having tried {tried} of {}", words.set(variable, had)),
                false => format!("{binding}, its only {value}"),
            });
        }
    }

    fn hint(&self, _: &Question, note: &mut Note) {
        let value = note.words.value_noun(1);
        note.say(format!("Undo the assignments, newest first, until one has a {value} that it has not tried."));
    }

    fn fault(&self, Question { solver, key, .. }: &Question, picks: &[Pick], note: &mut Note) {
        let (picked, depth) = (picks[0].0, depth_of(solver, picks[0].0));
        let (name, variable, value) = (note.words.name(picked), note.words.variable_noun(1), note.words.value_noun(1));
        let too_far = depth.is_some() && depth < target(solver);
        note.say(match depth {
            None => format!("{name} is where the dead end showed. An earlier assignment has to change."),
            Some(_) if too_far => format!("{name} is too far back: a later {variable} still has a {value} to try."),
            Some(_) => format!("{name} is undone, but has no other {value} to try, so the search goes further back."),
        });
        if too_far && solver.csp().are_neighbors(picked, key.subject) {
            note.blame(Mistake::Backjump);
            note.cue(Sign::Because, picked, key.subject);
        }
    }

    fn explain(&self, Question { solver, .. }: &Question, picks: &[Pick], note: &mut Note) {
        let (variable, frame) = (picks[0].0, &solver.frames()[target(solver).unwrap_or(0)]);
        let (name, left) = (note.words.name(variable), note.words.values(variable, frame.alternatives()));
        note.say(format!("{name} is the latest assignment with something left to try: {left}."));
    }
}
