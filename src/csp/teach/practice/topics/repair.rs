//! The two decisions of min-conflicts.

use super::{Offer, Topic, offer_each};
use crate::csp::model::{Domain, Slot, Var};
use crate::csp::solver::heuristics::lowest;
use crate::csp::solver::{Kind, Kinds, Solver};
use crate::csp::teach::practice::question::{Key, Pick, slots};
use crate::csp::teach::practice::{Form, Note, Question, Sign};

/// Which variable may be repaired next?
pub struct Conflicted;

/// Which value does a variable get, in the first fill or a repair?
pub struct FewestConflicts;

/// Names and draws the conflicts that a value has or would have.
fn show_conflicts(solver: &Solver, variable: Var, slot: Slot, note: &mut Note) {
    let (csp, binding) = (solver.csp(), note.words.binding(variable, slot));
    let broken =
        csp.arcs_from(variable).iter().filter(|&&arc| solver.agreeing(arc, Domain::only(slot)) == Some(Domain::EMPTY));
    let mut others: Vec<Var> = broken.flat_map(|&arc| csp.others(arc)).collect();
    others.sort_unstable();
    others.dedup();
    others.iter().for_each(|&other| note.cue(Sign::Conflict, variable, other));
    let others = if others.is_empty() { "no neighbor".into() } else { note.words.names(&others, 12) };
    note.say(format!("{binding} conflicts with {others}."));
}

fn movable(solver: &Solver) -> impl Iterator<Item = Var> {
    solver.csp().variables().filter(|&variable| !solver.csp().is_given(variable))
}

impl Topic for Conflicted {
    fn form(&self) -> (Form, Sign) {
        (Form::Variable, Sign::Select)
    }

    fn events(&self) -> Kinds {
        Kinds::of(&[Kind::Place, Kind::Repair])
    }

    fn solve(&self, solver: &Solver, key: &mut Key) -> Option<()> {
        if solver.unassigned().next().is_some() || solver.stats().repairs == solver.options().effective_limit() {
            return None;
        }
        let (conflicts, mut count) = (solver.conflicts(), 0);
        for variable in movable(solver) {
            count += 1;
            if conflicts.iter().any(|&broken| solver.csp().arc_on(variable, broken).is_some()) {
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
        note.say(format!("Which {} could min-conflicts repair next?", note.words.variable_noun(1)));
    }

    fn hint(&self, _: &Question, note: &mut Note) {
        note.say("It picks at random among those that break a constraint. Find a pair in conflict.");
    }

    fn fault(&self, Question { solver, .. }: &Question, picks: &[Pick], note: &mut Note) {
        show_conflicts(solver, picks[0].0, solver.assigned(picks[0].0).unwrap_or(0), note);
        note.say(format!("Only a {} in conflict is repaired.", note.words.variable_noun(1)));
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
        Kinds::of(&[Kind::Place, Kind::Repair])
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
        let decided = solver.last() == Kind::Place && solver.decided(variable).is_some();
        (!noisy && !decided && best != domain).then_some(())
    }

    fn offer(&self, Question { solver, key, .. }: &Question, offer: &mut Offer) {
        offer_each(offer, key.subject, solver.csp().domains()[key.subject]);
    }

    fn ask(&self, Question { solver, key, .. }: &Question, note: &mut Note) {
        let (words, verb) = (note.words, if solver.last() == Kind::Place { "places" } else { "repairs" });
        note.say(format!(
            "Min-conflicts {verb} {}. Which {} does it get?",
            words.name(key.subject),
            words.value_noun(1)
        ));
        note.constraints(solver, key.subject);
        note.cue(Sign::Select, key.subject, 0);
        note.cue(Sign::Open, key.subject, 0);
    }

    fn hint(&self, Question { solver, key, .. }: &Question, note: &mut Note) {
        let (value, fewest) = (note.words.value_noun(1), solver.conflicts_by_value(key.subject)[key.picks[0].1]);
        let binary = solver.csp().wide_constraints().is_empty();
        let counted = if binary { "neighbors that it would conflict with" } else { "constraints that it would break" };
        note.say(format!("For each {value}, count the {counted}. The fewest is {fewest}."));
    }

    fn fault(&self, question: &Question, picks: &[Pick], note: &mut Note) {
        show_conflicts(&question.solver, picks[0].0, picks[0].1, note);
        note.say(format!("Another {} has fewer conflicts.", note.words.value_noun(1)));
    }

    fn explain(&self, Question { solver, key, .. }: &Question, picks: &[Pick], note: &mut Note) {
        let (variable, slot) = picks[0];
        show_conflicts(solver, variable, slot, note);
        note.say(format!("No {} has fewer conflicts.", note.words.value_noun(1)));
        if key.picks.len() > 1 {
            let others = note.words.values(variable, slots(&key.picks, variable) - Domain::only(slot));
            note.say(format!("Just as right: {others}."));
        }
    }
}
