//! What one line says. A line is a step only if all of it is understood: "cannot assign A 1" is none.

use super::naming::Notation;
use super::token::{Token, tokens};
use crate::csp::model::{Domain, Slot, Var};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ending {
    Solved,
    Failed,
    /// Arc-consistent.
    Done,
}

/// The two kinds of log.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Method {
    Search,
    Ac3,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Revision {
    pub tail: Var,
    /// The head, or other variables of a wide constraint.
    pub others: Vec<Var>,
    pub removed: Domain,
    /// It also removes something that is no value of the tail.
    pub stray: bool,
    /// What it removes, as values of the head, if they all are.
    pub of_head: Option<Domain>,
}

impl Revision {
    /// The same line, taken to remove its values from the head.
    pub fn turned(&self) -> Self {
        let (removed, stray) = (self.of_head.unwrap_or(Domain::EMPTY), self.of_head.is_none());
        Self { tail: self.others[0], others: vec![self.tail], removed, stray, of_head: None }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Step {
    /// With no slot, the value is none of the variable's.
    Assign(Var, Option<Slot>),
    Undo(Var),
    Revise(Revision),
    End(Ending),
    /// One of those, about a variable that the problem does not have.
    Stranger(Method),
}

impl Step {
    pub fn belongs_to(&self, method: Method) -> bool {
        match *self {
            Self::Assign(..) | Self::Undo(_) => method == Method::Search,
            Self::Revise(_) | Self::End(Ending::Done) => method == Method::Ac3,
            Self::End(_) => true,
            Self::Stranger(own) => method == own,
        }
    }
}

const ASSIGN: &[&str] = &["assign", "assigned", "assigning", "set", "setting", "place", "placed", "placing"];
const UNDO: &[&str] = &["undo", "undoing", "undone", "unassign", "unassigned", "unassigning", "unset"];
const REVISE: &[&str] = &["revise", "revised", "revising"];
const REMOVED: &[&str] = &["removed", "removes", "remove", "removing", "pruned", "prunes"];
/// What a logger or a list may put before a step, besides numbers.
const PREFIXES: &[&str] = &["debug", "info", "trace", "log", "root", "__main__", "step", "depth", "level"];
const VARIABLE_NOUNS: &[&str] =
    &["cell", "var", "variable", "queen", "vertex", "node", "row", "col", "column", "position", "pos"];
/// What else may stand inside a step and says nothing. The last are how Python prints an empty set and NumPy's numbers.
const FILLERS: &[&str] = &[
    "board", "grid", "arc", "value", "values", "val", "number", "num", "digit", "color", "colour", "with", "nothing",
    "none", "set", "np", "int64",
];
/// What says nothing before a sign, as in `r=0, c=2`.
const LABELS: &[&str] = &["r", "c", "x", "y", "i", "j", "v"];
/// What stands between a value and its variable, as in `5 at (0, 2)`.
const PREPOSITIONS: &[&str] = &["to", "at", "in", "into", "for", "from"];
const ENDINGS: [(&[&str], Ending); 8] = [
    (&["solved"], Ending::Solved),
    (&["solution", "found"], Ending::Solved),
    (&["failed"], Ending::Failed),
    (&["no", "solution", "found"], Ending::Failed),
    (&["no", "solution"], Ending::Failed),
    (&["unsatisfiable"], Ending::Failed),
    (&["done"], Ending::Done),
    (&["arc", "consistent"], Ending::Done),
];

/// No step is longer, and a longer line is not worth taking apart.
const LONGEST: usize = 4096;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Verb {
    Assign,
    /// `A = 1`, with no word before it.
    Bind,
    Undo,
    Revise,
    End(Ending),
}

/// A line that may be a step, before its variables are read.
pub struct Phrase<'a> {
    verb: Verb,
    rest: Vec<Token<'a>>,
}

impl<'a> Phrase<'a> {
    /// Any notation of the problem will do.
    pub fn of(line: &'a str, notation: &Notation) -> Option<Self> {
        let mut rest = tokens(Some(line).filter(|line| line.len() <= LONGEST)?);
        let says = |token: Token, words: &[&str]| notation.says(token, words);
        let first_word = rest.iter().position(|&token| matches!(token, Token::Word(_)) && !says(token, PREFIXES));
        let (verb, start) = match first_word.and_then(|at| Some((at, verb(&rest[at..])?))) {
            Some((_, verb @ Verb::End(_))) => return Some(Self { verb, rest: Vec::new() }),
            Some((at, verb)) => (verb, at + 1 + usize::from(rest[at + 1] == Token::Colon)),
            None => (Verb::Bind, binding_start(&rest, first_word)?),
        };
        let sets = start > 0 && rest[start - 1].is(&["set", "setting"]);
        rest.drain(..start);
        if let Some(at) = rest.iter().rposition(|&token| says(token, &["depth", "level"]))
            && matches!(rest[at + 1..], [Token::Number(_)] | [Token::Becomes | Token::Colon, Token::Number(_)])
        {
            rest.truncate(at);
        }
        let turned = verb != Verb::Revise && has_value_first(&rest, sets, notation);
        let mut kept = Vec::with_capacity(rest.len());
        for (at, &token) in rest.iter().enumerate() {
            let is_label = rest.get(at + 1) == Some(&Token::Becomes) && says(token, LABELS);
            if !is_label && ![VARIABLE_NOUNS, PREPOSITIONS, FILLERS].iter().any(|words| says(token, words)) {
                kept.push(if says(token, REMOVED) { Token::Colon } else { token });
            }
        }
        if turned && !kept.is_empty() {
            kept.rotate_left(1);
        }
        Some(Self { verb, rest: kept })
    }

    /// Whether it is as `A = 1`, which is also how programs print their solution.
    pub fn is_binding(&self) -> bool {
        self.verb == Verb::Bind
    }

    pub fn step(&self, notation: &Notation) -> Option<Step> {
        // In `row=0, col=2, value=5` and `A -> B`, the signs only stand between things.
        let plain: Vec<Token> = self.rest.iter().copied().filter(|&token| token != Token::Becomes).collect();
        let mut rest = &plain[..];
        match self.verb {
            Verb::End(ending) => Some(Step::End(ending)),
            Verb::Revise if shows_change(&self.rest) => None,
            Verb::Revise => revision(rest, notation),
            Verb::Undo => match (notation.variable(&mut rest)?, rest) {
                (Some(variable), [] | [Token::Word(_) | Token::Number(_)]) => Some(Step::Undo(variable)),
                (None, []) => Some(Step::Stranger(Method::Search)),
                _ => None,
            },
            Verb::Bind if !matches!(self.rest[..], [.., Token::Becomes, _]) => None,
            Verb::Assign | Verb::Bind => {
                let variable = notation.variable(&mut rest)?;
                let (&[value] | &[Token::Colon, value]) = rest else { return None };
                match (variable, value) {
                    (Some(variable), Token::Word(_) | Token::Number(_)) => {
                        Some(Step::Assign(variable, notation.slot(variable, value)))
                    }
                    _ => (self.verb == Verb::Assign && is_value(value, notation))
                        .then_some(Step::Stranger(Method::Search)),
                }
            }
        }
    }
}

/// What the words at the front of some tokens say is done.
fn verb(tokens: &[Token]) -> Option<Verb> {
    // As in `Solved in 0.03 s`.
    let ends = |rest: &[Token]| match *rest {
        [] | [Token::Colon] => true,
        [word, Token::Number(_), ..] => word.is(&["in", "after"]),
        _ => false,
    };
    let is_ending = |words: &[&str]| {
        words.iter().zip(tokens).all(|(word, token)| token.is(&[word])) && tokens.get(words.len()..).is_some_and(ends)
    };
    if let Some(&(_, ending)) = ENDINGS.iter().find(|(words, _)| is_ending(words)) {
        return Some(Verb::End(ending));
    }
    let [word, Token::Colon | Token::Word(_) | Token::Number(_), ..] = *tokens else { return None };
    let verbs = [(ASSIGN, Verb::Assign), (UNDO, Verb::Undo), (REVISE, Verb::Revise)];
    verbs.into_iter().find(|(words, _)| word.is(words)).map(|(_, verb)| verb)
}

/// Where `A = 1` starts in a line. With no word before the sign, the numbers after the last colon are the variable.
fn binding_start(tokens: &[Token], first_word: Option<usize>) -> Option<usize> {
    let sign = tokens.iter().rposition(|&token| token == Token::Becomes)?;
    let numbers = tokens[..sign].iter().rev().take_while(|token| matches!(token, Token::Number(_))).count();
    let start = first_word.filter(|&at| at < sign).unwrap_or(sign - numbers);
    // Before them, a word such as `depth` would own a number.
    (first_word == Some(start) || start == 0 || !matches!(tokens[start - 1], Token::Word(_))).then_some(start)
}

/// As in `assign 5 to (0, 2)`, but not in `set 5 to 2`, `assign A to 5` or `place queen 5 at 2`.
fn has_value_first(tokens: &[Token], sets: bool, notation: &Notation) -> bool {
    let after_noun = tokens.first().is_some_and(|&token| notation.says(token, FILLERS));
    let [first, preposition, ..] = tokens[usize::from(after_noun)..] else { return false };
    let is_variable = matches!(first, Token::Word(word) if notation.may_name(word));
    notation.says(preposition, PREPOSITIONS)
        && !(is_variable || notation.says(first, VARIABLE_NOUNS) || sets && preposition.is(&["to"]))
}

/// As `A B: 1 2 3 -> 1 2`, where the values are not those removed.
fn shows_change(tokens: &[Token]) -> bool {
    let values = tokens.iter().skip_while(|&&token| token != Token::Colon);
    values.skip_while(|token| matches!(token, Token::Colon | Token::Becomes)).any(|&token| token == Token::Becomes)
}

fn is_value(token: Token, notation: &Notation) -> bool {
    match token {
        Token::Word(word) => word.len() == 1 || notation.knows(word),
        _ => matches!(token, Token::Number(_)),
    }
}

/// With no colon, all that follows two variables is values.
fn revision(tokens: &[Token], notation: &Notation) -> Option<Step> {
    let colon = tokens.iter().position(|&token| token == Token::Colon);
    let (mut rest, mut named) = (&tokens[..colon.unwrap_or(tokens.len())], Vec::with_capacity(2));
    while named.len() < 2 || colon.is_some() && !rest.is_empty() {
        named.push(notation.variable(&mut rest)?);
    }
    let values = colon.map_or(rest, |colon| &tokens[colon..]).iter().copied().filter(|&token| token != Token::Colon);
    if !values.clone().all(|value| is_value(value, notation)) {
        return None;
    }
    let Some(mut others) = named.into_iter().collect::<Option<Vec<Var>>>() else {
        return Some(Step::Stranger(Method::Ac3));
    };
    let tail = others.remove(0);
    let slots = |variable| values.clone().map(move |value| notation.slot(variable, value));
    let (removed, stray) = (slots(tail).flatten().collect(), slots(tail).any(|slot| slot.is_none()));
    Some(Step::Revise(Revision { tail, removed, stray, of_head: slots(others[0]).collect(), others }))
}
