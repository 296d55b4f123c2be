//! Questions for paper, where all are in view at once. Printed sheets rely on the choice, so these numbers stay.
//!
//! Any later moment of a run shows how an earlier decision went. So each question comes from a run of its own, on a
//! variant of the problem, and is taken only if no other's figure could be a later state of its own.

use std::collections::VecDeque;

use super::exercise::{chance, pool};
use super::question::{pick_of, slots};
use super::topics::{Topic, topic};
use super::{Question, Skill};
use crate::csp::model::{Domain, Problem, Random, Var};
use crate::csp::run::Run;
use crate::csp::solver::{Kind, Kinds, Options, Solver, Until};
use crate::timeline::Machine;

/// How many variants are tried for one question, of a small problem and of one with more variables than that.
const VARIANTS: [usize; 2] = [40, 3];
const SMALL: usize = 20;
/// How many moments of each are tried.
const MOMENTS: usize = 8;
/// The most events of the problem's own run that are played to find its settled domains.
const SETTLING: u64 = 200_000;

/// Independent questions, each with its problem. The skills take turns, until none has another question.
pub struct Sheet {
    problem: Problem,
    options: Options,
    random: Random,
    turns: VecDeque<(Skill, &'static dyn Topic)>,
    asked: Vec<Question>,
    /// The problem's domains when its first choice is due. Most figures have much of these, so a question that they
    /// could follow would leave room for no other.
    settled: Vec<Domain>,
}

impl Sheet {
    pub fn new(run: &Run, wanted: &dyn Fn(Skill) -> bool, seed: &str) -> Self {
        let options = *run.solver().options();
        let skills = Skill::ALL.into_iter().filter(|&skill| wanted(skill));
        let turns = skills.filter_map(|skill| Some((skill, topic(skill, &options)?))).collect();
        let mut solver = Solver::new(run.problem().csp(), &options);
        solver.advance(Until { position: SETTLING, watched: Kinds::of(&[Kind::Select, Kind::Place, Kind::Finish]) });
        let settled = solver.domains().to_vec();
        Self { problem: run.problem().clone(), options, random: chance(seed), turns, asked: Vec::new(), settled }
    }

    fn another_run(&mut self) -> Run {
        let (sudoku, mut options) = (self.problem.sudoku(), self.options);
        options.seed = self.random.below(1 << 30) as u64;
        // An empty board is its own only variant.
        options.shuffle |= options.searches() && sudoku.is_some_and(|it| it.cells.iter().all(|&cell| cell == 0));
        // Min-conflicts shows no domains, and its seed makes a new start anyway.
        if options.repairs() && sudoku.is_none() {
            return Run::new(&self.problem, &options);
        }
        Run::new(&self.problem.variant(&mut self.random), &options)
    }

    fn has_room_for(&self, new: &Question) -> bool {
        !may_follow(new, &self.settled) && self.asked.iter().all(|old| are_independent(old, new))
    }

    /// A telling question if there is one, or else a dull one.
    fn find(&mut self, skill: Skill, topic: &'static dyn Topic) -> Option<(Problem, Question)> {
        let mut dull = None;
        for _ in 0..VARIANTS[usize::from(self.problem.variable_count() > SMALL)] {
            let mut run = self.another_run();
            let pools = pool(&run, topic).into_iter().take(if dull.is_some() { 1 } else { 2 });
            for mut moments in pools {
                self.random.shuffle(&mut moments);
                let mut questions = moments.iter().take(MOMENTS).map(|moment| {
                    run.seek(moment.position);
                    Question::new(skill, topic, run.solver())
                });
                match questions.find(|new| self.has_room_for(new)) {
                    Some(question) if question.key.dull => dull = dull.or(Some((run.problem().clone(), question))),
                    Some(question) => return Some((run.problem().clone(), question)),
                    None => {}
                }
            }
        }
        dull
    }
}

impl Iterator for Sheet {
    type Item = (Problem, Question);

    fn next(&mut self) -> Option<Self::Item> {
        loop {
            let (skill, topic) = self.turns.pop_front()?;
            if let Some((problem, question)) = self.find(skill, topic) {
                self.turns.push_back((skill, topic));
                self.asked.push(question.clone());
                return Some((problem, question));
            }
        }
    }
}

fn are_independent(a: &Question, b: &Question) -> bool {
    let same_answer = a.skill == b.skill && a.key.subject == b.key.subject && a.key.picks == b.key.picks;
    let tells = |a: &Question, b: &Question| may_follow(b, a.solver.domains()) || states_part_of(a, b);
    !same_answer && !tells(a, b) && !tells(b, a)
}

/// Whether one question starts from a revision that another asks for, and strikes just the values that are due there.
/// The domains may differ, but copying would get the mark.
fn states_part_of(told: &Question, asked: &Question) -> bool {
    let starts_from_revision = matches!(told.skill, Skill::Requeue | Skill::Backtrack | Skill::Restore);
    let Some(removal) = told.solver.trail().last().filter(|_| starts_from_revision) else { return false };
    let Some(arc) = removal.arc().map(|arc| told.solver.csp().arcs()[arc]) else { return false };
    let is_asked = match asked.skill {
        Skill::Revise => asked.solver.arc().map(pick_of) == Some(pick_of(arc)),
        Skill::ForwardCheck => arc.head() == Some(asked.key.subject),
        _ => false,
    };
    is_asked && slots(&asked.key.picks, arc.tail()) == removal.removed
}

/// Whether, of the variables that a question turns on, these domains have no value that its figure lacks.
fn may_follow(Question { skill, solver, key, .. }: &Question, later: &[Domain]) -> bool {
    let csp = solver.csp();
    let scope: Vec<Var> = match (skill, solver.arc()) {
        (Skill::Variable, _) => csp.variables().collect(),
        (Skill::Revise, Some(arc)) => csp.scope(arc.constraint()).collect(),
        _ if solver.options().repairs() => csp.neighbors(key.subject).collect(),
        _ => csp.neighbors(key.subject).chain([key.subject]).collect(),
    };
    scope.into_iter().all(|variable| (later[variable] - solver.domains()[variable]).is_empty())
}
