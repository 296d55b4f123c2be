//! What practice says and draws.

use crate::csp::model::{Arc, Domain, Var};
use crate::csp::solver::Solver;
use crate::csp::words::{Mistake, Words};

/// A mark on the board. It is about a variable, and most are also about a slot of it or a second variable.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sign {
    Select,
    Tie,
    Wipe,
    /// Shows every value that the variable started with, and no sign of which will do.
    Open,
    /// Takes back the variable's value.
    Lift,
    Strike,
    Check,
    Restore,
    /// The arc under revision, from tail to head.
    Arc,
    /// One of several arcs.
    Join,
    /// From a cause to its effect.
    Because,
    Conflict,
}

impl Sign {
    /// By discriminant, which is how a sign crosses to JavaScript and back.
    pub const ALL: [Self; 12] = {
        use Sign::*;
        [Select, Tie, Wipe, Open, Lift, Strike, Check, Restore, Arc, Join, Because, Conflict]
    };
}

pub type Cue = (Sign, Var, usize);

/// A question, a hint or a verdict: some sentences, a list of facts, and marks on the board.
pub struct Note<'a> {
    pub(super) words: Words<'a>,
    pub text: String,
    pub facts: Vec<String>,
    pub cues: Vec<Cue>,
    pub mistake: Option<Mistake>,
    /// The mistake in words.
    pub lesson: String,
}

impl<'a> Note<'a> {
    pub(super) fn new(words: Words<'a>) -> Self {
        Self { words, text: String::new(), facts: Vec::new(), cues: Vec::new(), mistake: None, lesson: String::new() }
    }

    pub(super) fn say(&mut self, sentences: impl AsRef<str>) {
        if !self.text.is_empty() {
            self.text.push(' ');
        }
        self.text += sentences.as_ref();
    }

    pub(super) fn fact(&mut self, fact: impl Into<String>) {
        self.facts.push(fact.into());
    }

    /// Lists the constraints on a variable of a typed model. Those of other problems go without saying.
    pub(super) fn constraints(&mut self, solver: &Solver, variable: Var) {
        if self.words.0.model().is_some_and(|model| !model.rules.is_empty()) {
            let stated = solver.csp().arcs_from(variable).iter().filter(|&&arc| !solver.csp().is_implied(arc));
            self.facts.extend(stated.map(|&arc| self.words.rule(solver.csp(), arc)));
        }
    }

    pub(super) fn cue(&mut self, sign: Sign, variable: Var, other: usize) {
        self.cues.push((sign, variable, other));
    }

    pub(super) fn cue_each(&mut self, sign: Sign, variable: Var, values: Domain) {
        values.iter().for_each(|slot| self.cue(sign, variable, slot));
    }

    /// Draws an arc, for a wide constraint as one to each of its other variables.
    pub(super) fn cue_arc(&mut self, solver: &Solver, arc: Arc) {
        solver.csp().others(arc).for_each(|other| self.cue(Sign::Arc, arc.tail(), other));
    }

    pub(super) fn blame(&mut self, mistake: Mistake) {
        (self.mistake, self.lesson) = (Some(mistake), mistake.lesson(self.words));
    }
}
