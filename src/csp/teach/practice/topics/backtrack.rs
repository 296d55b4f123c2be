//! Where does the search go back to?

use super::{Offer, Topic};
use crate::csp::model::{Domain, Slot, Var};
use crate::csp::solver::{Frame, Kind, Kinds, Solver};
use crate::csp::teach::practice::note::Part::{Binding, Name, Set, Values};
use crate::csp::teach::practice::question::{Key, Pick};
use crate::csp::teach::practice::{Form, Mistake, Note, Question, Sign};

pub struct Backtrack;

/// How many of the latest assignments are listed, unless the answer lies further back.
const LISTED: usize = 6;

/// The frames whose variables have a value.
fn path(solver: &Solver) -> &[Frame] {
    &solver.frames()[..solver.frames().len() - usize::from(solver.last() == Kind::Exhausted)]
}

/// The values that the frame at `depth` has yet to assign.
#[inline(never)]
fn untried(solver: &Solver, depth: usize) -> Domain {
    solver.values(depth).1.iter().map(|&slot| Slot::from(slot)).collect::<Domain>() & solver.frames()[depth].remaining
}

fn target(solver: &Solver) -> Option<usize> {
    (0..path(solver).len()).rfind(|&depth| !untried(solver, depth).is_empty())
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
        const { Kinds::of(&[Kind::Wipeout, Kind::Exhausted]) }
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
        let prompt = "Dead end: no {value} is left for {0}. Which {variable} does the search go back to and give \
                      another {value}? The latest assignments, oldest first:";
        note.say(prompt, &[Name(key.subject)]);
        note.cue(Sign::Wipe, key.subject, 0);
        for (depth, frame) in path(solver).iter().enumerate().skip(first_listed(solver)) {
            let (variable, had) = (frame.variable(), frame.remaining);
            let binding = Binding(variable, solver.assigned(variable).unwrap_or(0));
            let tried = Set(variable, had - untried(solver, depth));
            let fact = if frame.is_guess() { "{0}, having tried {1} of {2}" } else { "{0}, its only {value}" };
            note.fact(fact, &[binding, tried, Set(variable, had)]);
        }
    }

    fn hint(&self, _: &Question, note: &mut Note) {
        note.say("Undo the assignments, newest first, until one has a {value} that it has not tried.", &[]);
    }

    fn fault(&self, Question { solver, key, .. }: &Question, picks: &[Pick], note: &mut Note) {
        let (picked, depth) = (picks[0].0, depth_of(solver, picks[0].0));
        let too_far = depth.is_some() && depth < target(solver);
        let reason = match depth {
            None => "{0} is where the dead end showed. An earlier assignment has to change.",
            Some(_) if too_far => "{0} is too far back: a later {variable} still has a {value} to try.",
            Some(_) => "{0} is undone, but has no other {value} to try, so the search goes further back.",
        };
        note.say(reason, &[Name(picked)]);
        if too_far && solver.csp().find_arc(picked, key.subject).is_some() {
            note.blame(Mistake::Backjump);
            note.cue(Sign::Because, picked, key.subject);
        }
    }

    fn explain(&self, Question { solver, .. }: &Question, picks: &[Pick], note: &mut Note) {
        let (variable, left) = (picks[0].0, untried(solver, target(solver).unwrap_or(0)));
        let reason = "{0} is the latest assignment with something left to try: {1}.";
        note.say(reason, &[Name(variable), Values(variable, left)]);
    }
}
