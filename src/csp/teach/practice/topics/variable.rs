//! Which variable comes next?

use super::{Offer, Topic, join_open_neighbors};
use crate::csp::solver::{Kind, Kinds, Solver, VariableOrder};
use crate::csp::teach::practice::note::Part::{Count, Name, Number, Set};
use crate::csp::teach::practice::question::{Key, Pick};
use crate::csp::teach::practice::{Form, Mistake, Note, Question, Sign};

pub struct NextVariable;

/// Counting the neighbors of more variables than this is a chore.
const MOST_TO_COUNT: usize = 4;

impl Topic for NextVariable {
    fn form(&self) -> (Form, Sign) {
        (Form::Variable, Sign::Select)
    }

    fn events(&self) -> Kinds {
        const { Kinds::of(&[Kind::Select]) }
    }

    fn asks_before(&self) -> bool {
        true
    }

    fn solve(&self, solver: &Solver, key: &mut Key) -> Option<()> {
        let (selection, open) = (solver.selection(), solver.unassigned().count());
        selection.finalists.iter().for_each(|&variable| key.add(variable, 0));
        key.subject = *selection.finalists.first()?;
        let counts_many = solver.options().variable.uses_degree() && selection.tied.len() > MOST_TO_COUNT;
        key.dull = counts_many || 2 * key.picks.len() > open;
        (!solver.frames().last()?.chosen && key.picks.len() < open).then_some(())
    }

    fn offer(&self, Question { solver, .. }: &Question, offer: &mut Offer) {
        // Not in the solver's order, which under `shuffle` would tell how ties go.
        let open = solver.csp().variables().filter(|&variable| solver.assigned(variable).is_none());
        open.for_each(|variable| offer((variable, 0), false));
    }

    fn ask(&self, Question { solver, .. }: &Question, note: &mut Note) {
        let prompt = match solver.options().variable {
            VariableOrder::Mrv => "Which {variable} does MRV select next?",
            VariableOrder::Degree => "Which {variable} does the degree heuristic select next?",
            _ => "Which {variable} does MRV select next, with degree to break ties?",
        };
        note.say(prompt, &[]);
        if solver.options().tests_values() && solver.options().variable.uses_mrv() {
            note.fact("Faint {values} conflict with an assigned neighbor, and do not count.", &[]);
        }
    }

    fn hint(&self, Question { solver, key, .. }: &Question, note: &mut Note) {
        let (order, tied) = (solver.options().variable, solver.selection().tied);
        let best = [Count(solver.remaining(key.subject).len()), Number(solver.degree(key.subject))];
        if !order.uses_mrv() {
            note.say("Count unassigned neighbors only. The most that any {variable} has is {1}.", &best);
        } else if tied.len() == key.picks.len() {
            note.say("MRV means minimum remaining values. Look for a {variable} with {0} left.", &best);
        } else {
            note.say("Each marked {variable} has {0} left. Count the unassigned neighbors of each.", &best);
            tied.iter().for_each(|&variable| note.cue(Sign::Tie, variable, 0));
        }
    }

    fn fault(&self, Question { solver, key, .. }: &Question, picks: &[Pick], note: &mut Note) {
        let (picked, mrv) = (picks[0].0, solver.options().variable.uses_mrv());
        let (left, degree) = (solver.remaining(picked), solver.degree(picked));
        let parts = [Name(picked), Count(left.len()), Set(picked, left), Number(degree)];
        let size = |variable| if mrv { solver.remaining(variable).len() } else { 0 };
        let (mut largest, mut loneliest) = (true, true);
        for other in solver.unassigned() {
            largest &= size(other) <= size(picked);
            loneliest &= size(other) != size(picked) || solver.degree(other) >= degree;
        }
        if size(picked) > size(key.subject) {
            note.say("{0} has {1} left, {2}. Another {variable} has fewer.", &parts);
            note.cue_each(Sign::Check, picked, left);
            if largest {
                note.blame(Mistake::ReversedMrv);
            }
            return;
        }
        if mrv {
            note.say("{0} does tie on MRV, with {1} left.", &parts);
        }
        note.say("The degree of {0} is {3}: one for each unassigned neighbor. Another's is higher.", &parts);
        join_open_neighbors(solver, picked, note);
        if loneliest {
            note.blame(Mistake::ReversedDegree);
        }
    }

    fn explain(&self, question @ Question { solver, key, .. }: &Question, picks: &[Pick], note: &mut Note) {
        let (picked, tied) = (picks[0].0, solver.selection().tied.len());
        let parts = [Name(picked), Number(solver.remaining(picked).len()), Number(solver.degree(picked)), Number(tied)];
        if solver.options().variable.uses_mrv() {
            note.say("{0} has the fewest {values} left ({1}).", &parts);
        } else {
            note.say("{0} has the most unassigned neighbors ({2}).", &parts);
        }
        if tied > key.picks.len() {
            note.say("Of the {3} that tie, it has the most unassigned neighbors ({2}).", &parts);
        }
        question.also_right(picked, note);
    }
}
