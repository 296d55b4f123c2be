//! One question, and the marking of an answer to it.

use serde::Serialize;

use super::topics::Topic;
use super::{Note, Sign, Skill};
use crate::csp::model::{Arc, Csp, Domain, MAX_VARIABLES, Var};
use crate::csp::solver::{Options, Solver};
use crate::csp::words::Words;

/// A part of an answer: a variable and 0, a variable and a slot, or an arc.
pub type Pick = (Var, usize);

/// An arc is its tail and its head; for a wide constraint, a number past all variables stands in for the head.
pub fn pick_of(arc: Arc) -> Pick {
    (arc.tail(), arc.head().unwrap_or(MAX_VARIABLES + arc.constraint()))
}

pub fn arc_of(csp: &Csp, pick: Pick) -> Option<Arc> {
    csp.arcs_from(pick.0).iter().copied().find(|&arc| pick_of(arc) == pick)
}

/// The claim that forward checking fails.
pub const DEAD_END: Pick = (MAX_VARIABLES, 0);

/// What an answer consists of.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Form {
    /// One variable.
    Variable,
    /// One value.
    Value,
    /// Any number of values.
    Values,
    /// Any number of arcs.
    Arcs,
}

/// Something that the student can pick.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(rename = "PracticeChoice"))]
pub struct Choice {
    pub pick: (usize, usize),
    pub label: String,
    /// The heading of the row that it stands in; may be empty.
    pub row: String,
    /// An arc that is in the queue.
    pub waiting: bool,
    /// Whether it is part of [`Question::answer`].
    pub due: bool,
}

/// The answer to a question.
#[derive(Clone, Debug, Default)]
pub struct Key {
    /// The variable that the question is about, if there is one.
    pub subject: Var,
    /// Where one pick is asked for, all that tie; otherwise the whole answer.
    pub picks: Vec<Pick>,
    /// Whether it would take long to work out by hand, or teach little.
    pub dull: bool,
}

#[derive(Clone)]
pub struct Question {
    pub skill: Skill,
    pub(super) topic: &'static dyn Topic,
    /// Just after the event that the question was found at.
    pub(super) solver: Solver,
    pub(super) key: Key,
}

impl Question {
    /// The topic must have a question at the solver's latest event.
    pub(super) fn new(skill: Skill, topic: &'static dyn Topic, solver: &Solver) -> Self {
        let mut key = Key::default();
        topic.solve(solver, &mut key);
        Self { skill, topic, solver: solver.clone(), key }
    }

    /// Those of the run that it is from.
    pub fn options(&self) -> &Options {
        self.solver.options()
    }

    /// Where the run stands while the question is open.
    pub fn position(&self) -> u64 {
        self.solver.position() - u64::from(self.topic.asks_before())
    }

    pub fn form(&self) -> Form {
        self.topic.form().0
    }

    pub fn choices(&self, words: Words) -> Vec<Choice> {
        let mut choices = Vec::new();
        let subject = self.key.subject;
        self.topic.offer(self, &mut |pick @ (variable, other), waiting| {
            let (label, row) = match self.form() {
                _ if pick == DEAD_END => ("Dead end".into(), String::new()),
                Form::Variable => (words.name(variable), String::new()),
                Form::Value | Form::Values => (words.value(variable, other), words.name(variable)),
                Form::Arcs => {
                    let (csp, way) = (self.solver.csp(), if variable == subject { "Out of" } else { "Into" });
                    let label = arc_of(csp, pick).map(|arc| words.arc(csp, arc)).unwrap_or_default();
                    (label, format!("{way} {}", words.name(subject)))
                }
            };
            choices.push(Choice { pick, label, row, waiting, due: self.answer().contains(&pick) });
        });
        choices
    }

    /// The question, with the picks so far drawn on the board.
    pub fn ask<'a>(&self, words: Words<'a>, picks: &[Pick]) -> Note<'a> {
        let mut note = Note::new(words);
        self.topic.ask(self, &mut note);
        for &(variable, other) in picks.iter().filter(|&&pick| pick != DEAD_END) {
            note.cue(self.topic.form().1, variable, other);
        }
        note
    }

    pub fn hint<'a>(&self, words: Words<'a>, picks: &[Pick]) -> Note<'a> {
        let mut note = self.reply(words, picks);
        self.topic.hint(self, &mut note);
        note
    }

    /// Whether an answer is right, and why. The picks must be distinct choices, and one where one is asked for.
    ///
    /// A wrong answer is told its first fault and no more, which leaves something to do in a second try.
    pub fn mark<'a>(&self, words: Words<'a>, picks: &[Pick]) -> (bool, Note<'a>) {
        let mut note = self.reply(words, picks);
        let right = self.topic.accepts(self, picks);
        if right {
            self.topic.explain(self, picks, &mut note);
        } else {
            self.topic.fault(self, picks, &mut note);
        }
        (right, note)
    }

    /// A right answer: the engine's own, where it is known.
    pub fn answer(&self) -> &[Pick] {
        if self.takes_one() { &self.key.picks[..1] } else { &self.key.picks }
    }

    pub fn takes_one(&self) -> bool {
        matches!(self.form(), Form::Variable | Form::Value)
    }

    /// The board of the question, with nothing said yet.
    fn reply<'a>(&self, words: Words<'a>, picks: &[Pick]) -> Note<'a> {
        let mut note = self.ask(words, picks);
        note.text.clear();
        note.facts.clear();
        note
    }

    /// Marks the variables that tie with the one picked, and names them.
    pub(super) fn also_right(&self, picked: Var, note: &mut Note) {
        let mut others = Vec::new();
        for &(variable, _) in self.key.picks.iter().filter(|pick| pick.0 != picked) {
            others.push(variable);
            note.cue(Sign::Tie, variable, 0);
        }
        if !others.is_empty() {
            note.say(format!("Just as right: {}.", note.words.names(&others, 12)));
        }
    }
}

impl Key {
    pub fn add(&mut self, variable: Var, other: usize) {
        self.picks.push((variable, other));
    }

    pub fn add_each(&mut self, variable: Var, values: Domain) {
        values.iter().for_each(|slot| self.add(variable, slot));
    }
}

/// The first of some picks that is not among others.
pub fn stray(picks: &[Pick], among: &[Pick]) -> Option<Pick> {
    picks.iter().copied().find(|pick| !among.contains(pick))
}

/// The slots of one variable among some picks.
pub fn slots(picks: &[Pick], variable: Var) -> Domain {
    picks.iter().filter(|pick| pick.0 == variable).map(|pick| pick.1).collect()
}
