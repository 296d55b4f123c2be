//! What is said and drawn at each moment of a replay.

mod faults;
mod steps;

use super::judge::{Board, Inference, Judge, Loss, Wall};
use super::log::{Ending, Method, Step};
use super::replay::Replay;
use crate::csp::model::{Arc, Domain, Var};
use crate::csp::solver::{Pose, Solver, Status};
use crate::csp::teach::practice::{Cue, Sign};
use crate::csp::words::Words;
use crate::english::number;
use crate::timeline::Machine;

/// A sentence, what more there is to say, and the marks on the board.
#[derive(Clone, Debug, Default)]
pub struct Told {
    pub text: String,
    pub detail: String,
    pub cues: Vec<Cue>,
}

struct Teller<'a> {
    replay: &'a Replay,
    board: &'a Board,
    words: Words<'a>,
    /// `Line 41`
    line: String,
    told: Told,
}

impl Replay {
    pub fn tell(&self) -> Told {
        let line = self.index().map_or(0, |index| self.log.line(self.method(), index).line);
        let line = format!("Line {}", number(line.into()));
        let mut teller =
            Teller { replay: self, board: self.judge.board(), words: self.words(), line, told: Told::default() };
        teller.told.text = match (self.reason, self.step()) {
            (Some(reason), _) => teller.fault(reason),
            (None, step) if self.has_finished() => teller.approval(step),
            (None, Some(step)) => teller.step(&step),
            (None, None) => teller.start(),
        };
        teller.told
    }

    /// The state of this moment as a solver, which is what pictures are drawn from.
    pub fn pose(&self) -> Solver {
        let board = self.judge.board();
        let (mut values, mut domains, mut selections) = (board.values.clone(), board.domains.clone(), Vec::new());
        if let Judge::Search(search) = &self.judge {
            selections.extend(search.levels.iter().map(|level| (level.variable, level.remaining)));
            if board.rules.inference == Inference::None {
                board.open().for_each(|variable| domains[variable] = board.csp.domains()[variable]);
            }
            // The picture lifts a value out of where it stands.
            if let (Some(Step::Undo(_)), Some((variable, slot)), false) =
                (self.step(), search.undone, self.has_finished())
            {
                values[variable] = Some(slot);
            }
        }
        let status = match self.step().filter(|_| self.reason.is_none()) {
            Some(Step::End(Ending::Solved)) => Status::Solved,
            Some(Step::End(Ending::Failed)) => Status::Unsatisfiable,
            Some(Step::End(Ending::Done)) => Status::ArcConsistent,
            _ => Status::Running,
        };
        Solver::posed(board.csp.clone(), &board.rules.options, &Pose { values, domains, selections, status })
    }
}

impl Teller<'_> {
    fn cue(&mut self, sign: Sign, variable: Var, other: usize) {
        self.told.cues.push((sign, variable, other));
    }

    fn cue_each(&mut self, sign: Sign, variable: Var, values: Domain) {
        values.iter().for_each(|slot| self.cue(sign, variable, slot));
    }

    fn cue_arc(&mut self, arc: Arc) {
        let sign = if arc.head().is_some() { Sign::Arc } else { Sign::Join };
        self.board.csp.others(arc).for_each(|other| self.cue(sign, arc.tail(), other));
    }

    /// Strikes some values, with an arrow from whatever removed them.
    fn cue_loss(&mut self, loss: Loss) {
        self.cue_each(Sign::Strike, loss.variable, loss.values);
        if let Some(arc) = loss.arc.map(|id| self.board.csp.arcs()[id]) {
            self.board.csp.others(arc).for_each(|cause| self.cue(Sign::Because, cause, loss.variable));
        }
    }

    /// Draws a failure, and gives a clause that states it.
    fn wall(&mut self, wall: Wall) -> String {
        let (board, words) = (self.board, self.words);
        match wall {
            Wall::Emptied(variable) => {
                self.cue(Sign::Wipe, variable, 0);
                board
                    .trail
                    .iter()
                    .rfind(|loss| loss.variable == variable)
                    .into_iter()
                    .for_each(|&loss| self.cue_loss(loss));
                format!("{} has no {} left", words.name(variable), words.value_noun(1))
            }
            Wall::Clash(constraint) => {
                let scope: Vec<Var> = board.csp.scope(constraint).collect();
                scope.windows(2).for_each(|pair| self.cue(Sign::Conflict, pair[0], pair[1]));
                format!("the givens {} clash", words.names(&scope, 4))
            }
        }
    }

    /// What does the pruning.
    fn inference(&self) -> &'static str {
        match self.board.rules.inference {
            _ if self.replay.method() == Method::Ac3 => "AC-3",
            Inference::None | Inference::ForwardChecking => "forward checking",
            Inference::Singleton => "propagation",
            Inference::Mac => "MAC",
        }
    }
}
