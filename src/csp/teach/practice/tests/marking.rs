//! Marking against the engine's next events, and against the rules worked out on plain lists.

use proptest::prelude::*;

use crate::csp::model::{Random, Var};
use crate::csp::run::{EventKind, Run};
use crate::csp::solver::tests::cases::{ALL, Case, any_cases, any_options, seeded};
use crate::csp::solver::{Algorithm, Degree, Kind, Options, Requeue, Solver, ValueOrder, VariableOrder};
use crate::csp::teach::practice::question::{DEAD_END, Pick, arc_of, pick_of};
use crate::csp::teach::practice::{Question, Skill, exercise};
use crate::csp::words::Words;
use crate::{Inference, Value};

fn slot(value: &Value) -> usize {
    value.to_string().parse::<usize>().unwrap() - 1
}

/// What the engine goes on to do from the question's position; `None` if its limit stops it first.
fn engines_answer(run: &mut Run, skill: Skill) -> Option<Vec<Pick>> {
    let (before, mut picks) = (run.solver().clone(), Vec::new());
    // Under MAC, the forward check is the arcs that the queue starts with.
    let mut first_round = None;
    while let Some(event) = run.next() {
        let pick = match (skill, event.kind) {
            (Skill::Variable, EventKind::Select { variable, .. } | EventKind::Repair { variable, .. }) => (variable, 0),
            (Skill::Backtrack, EventKind::Jump { to, .. }) => (to?, 0),
            (Skill::Backtrack, EventKind::Assign { variable, .. }) => (variable, 0),
            (
                Skill::Value,
                EventKind::Assign { variable, value }
                | EventKind::Place { variable, value, .. }
                | EventKind::Repair { variable, value, .. },
            ) => (variable, slot(&value)),
            (Skill::Requeue, _) => {
                let solver = run.solver();
                let arcs = solver.requeued().flat_map(|item| solver.arcs_of(item));
                return Some(arcs.map(|arc| pick_of(solver.csp().arcs()[arc])).collect());
            }
            (Skill::Restore, _) => {
                let emptied = before.arc()?.tail();
                return Some(run.solver().domains()[emptied].iter().map(|x| (emptied, x)).collect());
            }
            (Skill::Revise | Skill::ForwardCheck, _) if matches!(run.solver().last(), Kind::Prune | Kind::Keep) => {
                let (tail, removed) = (run.solver().arc()?.tail(), run.solver().revision()?.unsupported);
                picks.extend(removed.iter().map(|x| (tail, x)));
                let arcs = *first_round.get_or_insert(run.solver().queue_len() as u64 + 1);
                let wiped = skill == Skill::ForwardCheck && run.domains().iter().any(Vec::is_empty);
                picks.extend(wiped.then_some(DEAD_END));
                let revisions = run.stats().revisions - before.stats().revisions;
                if wiped || skill == Skill::Revise || revisions == arcs {
                    return Some(picks);
                }
                continue;
            }
            _ => continue,
        };
        return Some(vec![pick]);
    }
    None
}

/// The rules of the textbook, owing nothing to the solver but its domains and assignment.
struct Rules<'a> {
    case: &'a Case,
    solver: &'a Solver,
    options: Options,
}

impl Rules<'_> {
    /// How many constraints on all of these variables the assignment breaks, if they have these values.
    fn conflicts(&self, picks: &[Pick]) -> usize {
        let mut slots: Vec<_> = (0..self.case.domains.len()).map(|j| self.solver.assigned(j)).collect();
        picks.iter().for_each(|&(i, x)| slots[i] = Some(x));
        self.case.broken(&slots).iter().filter(|it| picks.iter().all(|(i, _)| it.scope.contains(i))).count()
    }

    fn remaining(&self, i: Var) -> Vec<usize> {
        let tested = self.options.algorithm == Algorithm::Backtracking && self.options.inference == Inference::None;
        self.solver.domains()[i].iter().filter(|&x| !tested || self.conflicts(&[(i, x)]) == 0).collect()
    }

    fn degree(&self, i: Var) -> usize {
        let shared =
            |j| self.case.constraints.iter().filter(|it| it.scope.contains(&i) && it.scope.contains(&j)).count();
        let weight = |j| if self.options.degree == Degree::Constraints { shared(j) } else { 1 };
        self.open_neighbors(i).into_iter().map(weight).sum()
    }

    fn open_neighbors(&self, i: Var) -> Vec<Var> {
        self.case.neighbors(i).into_iter().filter(|&j| self.solver.assigned(j).is_none()).collect()
    }

    fn ruled_out(&self, i: Var, x: usize, j: Var) -> Vec<Pick> {
        self.remaining(j).into_iter().filter(|&y| self.conflicts(&[(i, x), (j, y)]) > 0).map(|y| (j, y)).collect()
    }

    /// The best picks are those of the lowest cost.
    fn cost(&self, skill: Skill, (i, x): Pick) -> (usize, usize) {
        match (skill, self.options.algorithm == Algorithm::MinConflicts) {
            (Skill::Variable, true) => (usize::from(self.conflicts(&[(i, self.solver.assigned(i).unwrap())]) == 0), 0),
            (_, true) => (self.conflicts(&[(i, x)]), 0),
            (Skill::Variable, _) => match self.options.variable {
                VariableOrder::First => (i, 0),
                VariableOrder::Mrv => (self.remaining(i).len(), 0),
                VariableOrder::Degree => (0, 100 - self.degree(i)),
                VariableOrder::MrvDegree => (self.remaining(i).len(), 100 - self.degree(i)),
                VariableOrder::DomDeg => {
                    ((self.remaining(i).len() << 16).checked_div(self.degree(i)).unwrap_or(usize::MAX), 0)
                }
            },
            _ if !self.remaining(i).contains(&x) => (1, 0),
            _ if self.options.value == ValueOrder::Ascending => (0, x),
            _ => (0, self.open_neighbors(i).into_iter().map(|j| self.ruled_out(i, x, j).len()).sum()),
        }
    }

    /// Whether these are the arcs that the engine adds, with any of those that the textbook adds though they wait.
    fn is_requeue(&self, picks: &[Pick], added: &[Pick]) -> bool {
        let revised = self.solver.arc().unwrap();
        let spreads = self.options.inference != Inference::Singleton
            || self.options.algorithm != Algorithm::Backtracking
            || self.solver.domains()[revised.tail()].len() == 1;
        let inward = |&pick: &Pick| {
            let arc = arc_of(self.solver.csp(), pick).unwrap();
            let due = match self.options.requeue {
                Requeue::Others => arc.constraint() != revised.constraint(),
                Requeue::All => true,
                Requeue::Unassigned => self.solver.assigned(arc.tail()).is_none(),
            };
            spreads && due && arc.tail() != revised.tail()
        };
        added.iter().all(|arc| picks.contains(arc)) && picks.iter().all(inward)
    }

    /// Whether forward checking, visiting the neighbors in some order, has done just this when it ends.
    fn is_forward_check(&self, picks: &[Pick]) -> bool {
        let (i, x) = (self.solver.variable().unwrap(), self.solver.value().unwrap());
        let (mut count, mut emptied, mut skipped, mut doomed) = (0, false, false, false);
        for j in self.open_neighbors(i) {
            let lost = self.ruled_out(i, x, j);
            let (visited, all) = (lost.iter().all(|pick| picks.contains(pick)), lost.len() == self.remaining(j).len());
            count += if visited { lost.len() } else { 0 };
            (emptied, skipped, doomed) = (emptied || visited && all, skipped || !visited, doomed || all);
        }
        let complete = if doomed { emptied } else { !skipped };
        complete && picks.contains(&DEAD_END) == doomed && picks.len() == count + usize::from(doomed)
    }
}

fn toggled(picks: &[Pick], pick: Pick) -> Vec<Pick> {
    let others = picks.iter().copied().filter(|&other| other != pick);
    others.chain((!picks.contains(&pick)).then_some(pick)).collect()
}

/// Every single pick; or for a set, no pick, all that is one pick from the engine's answer, and a random walk.
fn attempts(question: &Question, choices: &[Pick], engines: &[Pick]) -> Vec<Vec<Pick>> {
    if question.takes_one() {
        return choices.iter().map(|&pick| vec![pick]).collect();
    }
    let mut attempts: Vec<_> = choices.iter().map(|&pick| toggled(engines, pick)).collect();
    attempts.extend([Vec::new(), question.answer().to_vec()]);
    let mut random = Random::new(question.position(), 0);
    for step in 0..20 {
        let from = if step < 10 { question.answer() } else { choices };
        let next = from.get(random.below(from.len())).map(|&pick| toggled(attempts.last().unwrap(), pick));
        attempts.extend(next);
    }
    attempts
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn the_engines_choice_and_every_tie_are_right_and_all_else_is_wrong(case in any_cases(), options in any_options(ALL)) {
        let (mut run, words) = (Run::new(&case.problem, &options), Words(&case.problem));
        run.timeline.want_solutions(3);
        for question in exercise(&run, &|_| true, 21, Some("any")) {
            run.seek(question.position());
            let solver = run.solver().clone();
            let rules = Rules { case: &case, solver: &solver, options };
            let Some(engines) = engines_answer(&mut run, question.skill) else {
                prop_assert!(options.limit.is_some());
                continue;
            };
            let choices: Vec<_> = question.choices(words).iter().map(|choice| choice.pick).collect();
            prop_assert!(engines.iter().chain(question.answer()).all(|pick| choices.contains(pick)));
            prop_assert!(question.mark(words, &engines).0, "{:?} {engines:?}", question.skill);
            prop_assert!(!question.ask(words, &[]).text.is_empty() && !question.hint(words, &[]).text.is_empty());
            let mut wrong = 0;
            for picks in attempts(&question, &choices, &engines) {
                let cost = |pick| rules.cost(question.skill, pick);
                let expected = match question.skill {
                    Skill::Variable | Skill::Value => choices.iter().all(|&other| cost(picks[0]) <= cost(other)),
                    Skill::ForwardCheck => rules.is_forward_check(&picks),
                    Skill::Requeue => rules.is_requeue(&picks, &engines),
                    _ => picks.len() == engines.len() && picks.iter().all(|pick| engines.contains(pick)),
                };
                let (right, note) = question.mark(words, &picks);
                prop_assert_eq!(right, expected, "{:?} {:?}: {}", question.skill, picks, note.text);
                prop_assert!(note.text.ends_with('.') && !(right && note.mistake.is_some()));
                wrong += usize::from(!right);
            }
            prop_assert!(wrong > 0, "{:?} is trivial", question.skill);
        }
    }
}
