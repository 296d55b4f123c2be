//! What practice says and draws.

use super::Mistake;
use crate::csp::model::{Domain, Slot, Var};
use crate::csp::teach::Words;
use crate::csp::teach::words::number;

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

/// What fills a place in a sentence.
#[derive(Clone, Copy)]
pub(super) enum Part<'a> {
    Name(Var),
    Names(&'a [Var]),
    Binding(Var, Slot),
    Values(Var, Domain),
    Set(Var, Domain),
    Number(usize),
    /// `3 values`
    Count(usize),
    Constraint(Var, Var),
    Clash((Var, Slot), (Var, Slot)),
}

/// A question, a hint or a verdict: some sentences, a list of facts, and marks on the board.
pub struct Note<'a> {
    words: Words<'a>,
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

    pub(super) fn say(&mut self, template: &str, parts: &[Part]) {
        if !self.text.is_empty() {
            self.text.push(' ');
        }
        self.text += &fill(self.words, template, parts);
    }

    pub(super) fn fact(&mut self, template: &str, parts: &[Part]) {
        self.facts.push(fill(self.words, template, parts));
    }

    /// Lists the constraints on a variable of a typed model. Those of other problems go without saying.
    pub(super) fn constraints(&mut self, variable: Var) {
        let Some(model) = self.words.0.model().filter(|model| !model.rules.is_empty()) else { return };
        for neighbor in model.csp.neighbors(variable) {
            self.fact("{0}", &[Part::Constraint(variable, neighbor)]);
        }
    }

    #[inline(never)]
    pub(super) fn cue(&mut self, sign: Sign, variable: Var, other: usize) {
        self.cues.push((sign, variable, other));
    }

    pub(super) fn cue_each(&mut self, sign: Sign, variable: Var, values: Domain) {
        values.iter().for_each(|slot| self.cue(sign, variable, slot));
    }

    pub(super) fn blame(&mut self, mistake: Mistake) {
        (self.mistake, self.lesson) = (Some(mistake), fill(self.words, mistake.lesson(), &[]));
    }
}

/// Replaces `{0}` to `{9}` by the parts, and `{variable}`, `{value}` and `{values}` by the problem's own nouns.
///
/// With this many sentences, `format!` would take several times the space in the wasm module.
pub(super) fn fill(words: Words, template: &str, parts: &[Part]) -> String {
    let (mut text, mut rest) = (String::new(), template);
    while let Some((before, after)) = rest.split_once('{') {
        let (key, after) = after.split_once('}').unwrap_or_default();
        text += before;
        match key.as_bytes() {
            [digit] => text += &spell(words, parts[usize::from(digit - b'0')]),
            b"variable" => text += words.variable_noun(1),
            b"value" => text += words.value_noun(1),
            _ => text += words.value_noun(2),
        }
        rest = after;
    }
    text + rest
}

fn spell(words: Words, part: Part) -> String {
    match part {
        Part::Name(variable) => words.name(variable),
        Part::Names(variables) => words.names(variables, 12),
        Part::Binding(variable, slot) => words.binding(variable, slot),
        Part::Values(variable, values) => words.values(variable, values),
        Part::Set(variable, values) => words.set(variable, values),
        Part::Number(count) => number(count as u64),
        Part::Count(count) => words.count_values(count),
        Part::Constraint(i, j) => words.constraint(i, j),
        Part::Clash(one, other) => words.conflict(one, other),
    }
}
