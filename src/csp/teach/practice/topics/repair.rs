//! The two decisions of min-conflicts.

use super::{Offer, Topic, clashes, lowest, offer_each};
use crate::csp::model::{Domain, Slot, Var};
use crate::csp::solver::{Kind, Kinds, Solver};
use crate::csp::teach::practice::note::Part::{Binding, Name, Names, Number, Values};
use crate::csp::teach::practice::question::{Key, Pick, slots};
use crate::csp::teach::practice::{Form, Note, Question, Sign};

/// Which variable may be repaired next?
pub struct Conflicted;

/// Which value does a variable get, in the first fill or a repair?
pub struct FewestConflicts;

/// Names and draws the conflicts that a value has or would have.
fn show_conflicts(solver: &Solver, variable: Var, slot: Slot, note: &mut Note) {
    let mut others = Vec::new();
    clashes(solver, variable, slot, &mut |neighbor, lost| {
        if !lost.is_empty() && solver.assigned(neighbor).is_some() {
            others.push(neighbor);
            note.cue(Sign::Conflict, variable, neighbor);
        }
    });
    let sentence = if others.is_empty() { "{0} conflicts with no neighbor." } else { "{0} conflicts with {1}." };
    note.say(sentence, &[Binding(variable, slot), Names(&others)]);
}

fn movable(solver: &Solver) -> impl Iterator<Item = Var> {
    solver.csp().variables().filter(|&variable| !solver.csp().is_given(variable))
}

impl Topic for Conflicted {
    fn form(&self) -> (Form, Sign) {
        (Form::Variable, Sign::Select)
    }

    fn events(&self) -> Kinds {
        const { Kinds::of(&[Kind::Place, Kind::Repair]) }
    }

    fn solve(&self, solver: &Solver, key: &mut Key) -> Option<()> {
        if solver.unassigned().next().is_some() || solver.stats().repairs == solver.options().effective_limit() {
            return None;
        }
        let (conflicts, mut count) = (solver.conflicts(), 0);
        for variable in movable(solver) {
            count += 1;
            if conflicts.iter().any(|&(i, j)| i == variable || j == variable) {
                key.add(variable, 0);
            }
        }
        key.subject = key.picks.first()?.0;
        key.dull = 2 * key.picks.len() > count;
        (key.picks.len() < count).then_some(())
    }

    fn offer(&self, question: &Question, offer: &mut Offer) {
        movable(&question.solver).for_each(|variable| offer((variable, 0), false));
    }

    fn ask(&self, _: &Question, note: &mut Note) {
        note.say("Which {variable} could min-conflicts repair next?", &[]);
    }

    fn hint(&self, _: &Question, note: &mut Note) {
        note.say("It picks at random among those that break a constraint. Find a pair in conflict.", &[]);
    }

    fn fault(&self, Question { solver, .. }: &Question, picks: &[Pick], note: &mut Note) {
        show_conflicts(solver, picks[0].0, solver.assigned(picks[0].0).unwrap_or(0), note);
        note.say("Only a {variable} in conflict is repaired.", &[]);
    }

    fn explain(&self, question: &Question, picks: &[Pick], note: &mut Note) {
        self.fault(question, picks, note);
        question.also_right(picks[0].0, note);
    }
}

impl Topic for FewestConflicts {
    fn form(&self) -> (Form, Sign) {
        (Form::Value, Sign::Check)
    }

    fn events(&self) -> Kinds {
        const { Kinds::of(&[Kind::Place, Kind::Repair]) }
    }

    fn asks_before(&self) -> bool {
        true
    }

    fn solve(&self, solver: &Solver, key: &mut Key) -> Option<()> {
        let (variable, (previous, noisy)) = (solver.variable()?, solver.repaired());
        let domain = solver.csp().domains()[variable];
        let best = lowest(domain, &solver.conflicts_by_value(variable));
        key.subject = variable;
        key.add_each(variable, best);
        key.dull = solver.last() == Kind::Place || best == Domain::only(previous) || 2 * best.len() > domain.len();
        (!noisy && best != domain).then_some(())
    }

    fn offer(&self, Question { solver, key, .. }: &Question, offer: &mut Offer) {
        offer_each(offer, key.subject, solver.csp().domains()[key.subject]);
    }

    fn ask(&self, Question { solver, key, .. }: &Question, note: &mut Note) {
        let what =
            if solver.last() == Kind::Place { "Min-conflicts places {0}." } else { "Min-conflicts repairs {0}." };
        note.say(what, &[Name(key.subject)]);
        note.say("Which {value} does it get?", &[]);
        note.constraints(key.subject);
        note.cue(Sign::Select, key.subject, 0);
        note.cue(Sign::Open, key.subject, 0);
    }

    fn hint(&self, Question { solver, key, .. }: &Question, note: &mut Note) {
        let fewest = Number(solver.conflicts_by_value(key.subject)[key.picks[0].1]);
        note.say("For each {value}, count the neighbors that it would conflict with. The fewest is {0}.", &[fewest]);
    }

    fn fault(&self, question: &Question, picks: &[Pick], note: &mut Note) {
        show_conflicts(&question.solver, picks[0].0, picks[0].1, note);
        note.say("Another {value} has fewer conflicts.", &[]);
    }

    fn explain(&self, Question { solver, key, .. }: &Question, picks: &[Pick], note: &mut Note) {
        let (variable, slot) = picks[0];
        show_conflicts(solver, variable, slot, note);
        note.say("No {value} has fewer conflicts.", &[]);
        if key.picks.len() > 1 {
            note.say("Just as right: {0}.", &[Values(variable, slots(&key.picks, variable) - Domain::only(slot))]);
        }
    }
}
