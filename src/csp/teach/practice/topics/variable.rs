//! Which variable comes next?

use super::{Offer, Topic, join_open_neighbors};
use crate::csp::solver::heuristics::{Candidate, Criterion, Evidence};
use crate::csp::solver::{Chooser, Kind, Kinds, Solver};
use crate::csp::teach::practice::question::{Key, Pick};
use crate::csp::teach::practice::{Form, Note, Question, Sign};
use crate::english::number;

pub struct NextVariable;

/// Counting the neighbors of more variables than this is a chore.
const MOST_TO_COUNT: usize = 4;

/// The first criterion, and those that break its ties.
fn criteria(solver: &Solver) -> (&'static dyn Criterion, &'static [&'static dyn Criterion]) {
    let criteria = solver.options().variable.heuristic().criteria;
    (criteria[0], &criteria[1..])
}

impl Topic for NextVariable {
    fn form(&self) -> (Form, Sign) {
        (Form::Variable, Sign::Select)
    }

    fn events(&self) -> Kinds {
        Kinds::of(&[Kind::Select])
    }

    fn asks_before(&self) -> bool {
        true
    }

    fn solve(&self, solver: &Solver, key: &mut Key) -> Option<()> {
        let (selection, open) = (solver.selection(), solver.unassigned().count());
        selection.finalists.iter().for_each(|&variable| key.add(variable, 0));
        key.subject = *selection.finalists.first()?;
        let counts_many = solver.options().variable.heuristic().uses_degree() && selection.tied.len() > MOST_TO_COUNT;
        key.dull = counts_many || 2 * key.picks.len() > open;
        (solver.frames().last()?.chooser == Chooser::Heuristic && key.picks.len() < open).then_some(())
    }

    fn offer(&self, Question { solver, .. }: &Question, offer: &mut Offer) {
        // Not in the solver's order, which under `shuffle` would tell how ties go.
        let open = solver.csp().variables().filter(|&variable| solver.assigned(variable).is_none());
        open.for_each(|variable| offer((variable, 0), false));
    }

    fn ask(&self, Question { solver, .. }: &Question, note: &mut Note) {
        let ((first, others), words) = (criteria(solver), note.words);
        let nouns: Vec<_> = others.iter().map(|next| next.noun()).collect();
        let ties =
            if nouns.is_empty() { String::new() } else { format!(", with {} to break ties", nouns.join(" and then ")) };
        note.say(format!("Which {} does {} select next{ties}?", words.variable_noun(1), first.name()));
        let counts_values = [first].iter().chain(others).any(|each| each.evidence().contains(&Evidence::Values));
        if solver.options().tests_values() && counts_values {
            note.fact(format!("Faint {} conflict with an assigned neighbor, and do not count.", words.value_noun(2)));
        }
    }

    fn hint(&self, Question { solver, key, .. }: &Question, note: &mut Note) {
        let ((first, others), tied, words) = (criteria(solver), solver.selection().tied, note.words);
        let best = Candidate { solver, words, variable: key.subject };
        let Some(next) = others.first().filter(|_| tied.len() > key.picks.len()) else {
            return note.say(first.hint(best));
        };
        note.say(format!("Each marked {} has {}. {}", words.variable_noun(1), first.standing(best), next.tie_hint()));
        tied.iter().for_each(|&variable| note.cue(Sign::Tie, variable, 0));
    }

    fn fault(&self, Question { solver, key, .. }: &Question, picks: &[Pick], note: &mut Note) {
        let (picked, words) = (picks[0].0, note.words);
        let (candidate, mut rivals) =
            (Candidate { solver, words, variable: picked }, solver.unassigned().collect::<Vec<_>>());
        for criterion in solver.options().variable.heuristic().criteria {
            let score = |variable| criterion.score(solver, variable);
            if score(picked) == score(key.subject) {
                note.say(format!(
                    "{} does tie on {}, with {}.",
                    words.name(picked),
                    criterion.name(),
                    criterion.standing(candidate)
                ));
                rivals.retain(|&rival| score(rival) == score(picked));
                continue;
            }
            note.say(criterion.shortfall(candidate));
            for evidence in criterion.evidence() {
                match evidence {
                    Evidence::Values => note.cue_each(Sign::Check, picked, solver.remaining(picked)),
                    Evidence::Neighbors => join_open_neighbors(solver, picked, note),
                }
            }
            let is_worst = rivals.iter().all(|&rival| score(rival) <= score(picked));
            return criterion.reversed().filter(|_| is_worst).into_iter().for_each(|mistake| note.blame(mistake));
        }
    }

    fn explain(&self, question @ Question { solver, key, .. }: &Question, picks: &[Pick], note: &mut Note) {
        let ((first, others), tied, words) = (criteria(solver), solver.selection().tied.len(), note.words);
        let candidate = Candidate { solver, words, variable: picks[0].0 };
        note.say(format!("{} has {}.", words.name(candidate.variable), first.merit(candidate)));
        if tied > key.picks.len() {
            let merits: Vec<_> = others.iter().map(|next| next.merit(candidate)).collect();
            note.say(format!("Of the {} that tie, it has {}.", number(tied as u64), merits.join(", then ")));
        }
        question.also_right(candidate.variable, note);
    }
}
