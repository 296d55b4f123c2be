//! A log as a machine: each step is an event, and the last event is the verdict.

use std::convert::Infallible;

use super::CheckError;
use super::counts::Count;
use super::judge::{Inference, Judge, MOST_COMBINATIONS, Reason, Rules};
use super::log::{Log, Method, Step};
use crate::csp::model::{Csp, Shared};
use crate::csp::words::Words;
use crate::english::number;
use crate::timeline::{self, Clock, Machine, Progress, Until};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Start,
    /// A step that is right.
    Step,
    /// The first wrong step, or the end of the log.
    Finish,
}

impl timeline::Kind for Kind {
    const START: Self = Self::Start;
    const FINISH: Self = Self::Finish;

    fn number(self) -> u32 {
        self as u32
    }
}

#[derive(Clone, Debug)]
pub struct Replay {
    pub log: Shared<Log>,
    pub judge: Judge,
    /// Why the latest step is wrong.
    pub reason: Option<Reason>,
    clock: Clock<Kind>,
}

impl Replay {
    pub fn new(log: Shared<Log>, csp: Shared<Csp>, rules: Rules) -> Self {
        Self { log, judge: Judge::new(csp, rules), reason: None, clock: Clock::default() }
    }

    pub fn rules(&self) -> &Rules {
        &self.judge.board().rules
    }

    pub fn method(&self) -> Method {
        self.rules().method
    }

    pub fn words(&self) -> Words<'_> {
        Words(self.log.problem())
    }

    /// How many steps have been found right.
    pub fn passed(&self) -> usize {
        self.position() as usize - usize::from(self.has_finished())
    }

    /// The step that the latest event is about; at the end of a right log, its last.
    pub fn index(&self) -> Option<usize> {
        (self.position() as usize).min(self.log.len(self.method())).checked_sub(1)
    }

    pub fn step(&self) -> Option<Step> {
        self.log.step(self.method(), self.index()?)
    }

    /// In units of about a microsecond.
    pub fn effort(&self) -> u64 {
        self.position() + self.judge.board().effort.spent / 100
    }

    /// Goes on for about so many microseconds. Tells whether it has finished.
    pub fn work(&mut self, budget: u64) -> bool {
        let end = self.effort().saturating_add(budget);
        while !self.has_finished() && self.effort() < end {
            self.advance(Until::position(self.position() + 1));
        }
        self.has_finished()
    }

    /// Refuses a verdict that rests on a constraint which was given up on.
    pub fn require_whole(&self) -> Result<(), CheckError> {
        let board = self.judge.board();
        let Some(constraint) = board.effort.overrun else { return Ok(()) };
        let (text, most) = (self.words().label(&board.csp, constraint), number(MOST_COMBINATIONS));
        Err(CheckError(format!("the constraint {text} is too wide to check: one step takes over {most} combinations")))
    }

    pub fn counts(&self) -> Vec<Count> {
        match &self.judge {
            Judge::Search(search) => search.nodes.counts(self.rules().inference != Inference::None),
            Judge::Ac3(revisions) => {
                vec![Count::revisions(revisions.count.into()), Count::prunings(revisions.prunings)]
            }
        }
    }

    fn next(&mut self) -> Progress {
        let step = self.log.step(self.method(), self.position() as usize);
        let Some(step) = step.filter(|_| self.judge.board().effort.overrun.is_none()) else {
            return self.clock.emit(Kind::Finish);
        };
        self.reason = self.judge.judge(&step).err();
        self.clock.emit(if self.reason.is_some() { Kind::Finish } else { Kind::Step })
    }
}

impl Machine for Replay {
    type Kind = Kind;
    type Choice = Infallible;
    type Difference = Self;

    fn clock(&self) -> &Clock<Kind> {
        &self.clock
    }

    fn advance(&mut self, until: Until<Kind>) {
        if self.clock.wind(until).is_ok() {
            while self.next().is_ok() {}
        }
    }

    fn counters(&self) -> Vec<(&'static str, u64)> {
        self.counts().iter().map(|count| (count.name, count.value)).collect()
    }

    fn level(&self) -> usize {
        match &self.judge {
            Judge::Search(search) => search.levels.len(),
            Judge::Ac3(revisions) => revisions.board.domains.iter().map(|domain| domain.len()).sum(),
        }
    }

    fn setbacks(&self) -> u64 {
        match &self.judge {
            Judge::Search(search) => search.nodes.backtracks,
            Judge::Ac3(_) => 0,
        }
    }

    fn pace(&self) -> u64 {
        if self.judge.board().csp.wide_constraints().is_empty() { 256 } else { 4 }
    }

    fn bytes(&self) -> usize {
        size_of::<Self>() + self.judge.bytes()
    }

    fn difference(&self, _: &Self) -> (Self, usize) {
        (self.clone(), self.bytes())
    }

    fn apply(&self, difference: &Self) -> Self {
        difference.clone()
    }
}
