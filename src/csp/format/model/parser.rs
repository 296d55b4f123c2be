//! Conditions, by recursive descent from `⇔` down to `not`. Types are checked on the way.

mod arithmetic;
mod comparison;
mod tables;

use super::cursor::{Cursor, Result, Span};
use super::expression::{Expressions, Id, Node, Operator, Type};
use super::names::Names;
use super::token::{Comparison, Kind};
use crate::csp::model::{MAX_SCOPE, Value, Var};

const MAX_NESTING: usize = 32;
/// More would bury the first.
const MAX_NOTES: usize = 6;

pub struct Parser<'a> {
    pub cursor: Cursor<'a>,
    pub names: &'a Names,
    pub expressions: Expressions,
    pub notes: Vec<String>,
    /// Each token that named a variable, and that variable, in order.
    mentions: Vec<(usize, Var)>,
    nesting: usize,
    /// The index of a word's first letter.
    first_letter: i64,
}

impl<'a> Parser<'a> {
    pub fn new(cursor: Cursor<'a>, names: &'a Names, mut notes: Vec<String>) -> Self {
        let is_index_zero = |at: usize| {
            let [name, open, zero, close] = [0, 1, 2, 3].map(|ahead| cursor.token(at + ahead));
            (open.kind, zero.text, close.kind) == (Kind::OpenList, "0", Kind::CloseList)
                && names.variable(&name.name()).is_some()
        };
        let from_zero = (0..).take_while(|&at| cursor.token(at).kind != Kind::End).any(is_index_zero);
        if from_zero {
            notes.push("Letters are counted from 0, because one index is 0.".into());
        }
        let first_letter = i64::from(!from_zero);
        Self {
            cursor,
            names,
            expressions: Expressions::default(),
            notes,
            mentions: Vec::new(),
            nesting: 0,
            first_letter,
        }
    }

    /// The variables that these tokens mention, in order. It stops at one more than a constraint may have.
    pub fn scope(&self, span: &Span) -> Vec<Var> {
        let first = self.mentions.partition_point(|&(token, _)| token < span.start);
        let mut scope = Vec::new();
        for &(_, variable) in self.mentions[first..].iter().take_while(|(token, _)| span.contains(token)) {
            if scope.len() <= MAX_SCOPE && !scope.contains(&variable) {
                scope.push(variable);
            }
        }
        scope
    }

    pub fn condition(&mut self) -> Result<Id> {
        let id = self.equivalence()?;
        let next = self.cursor.peek().kind;
        let at_end = next.ends_statement() || matches!(next, Kind::Comma | Kind::CloseSet | Kind::CloseList);
        if self.expressions[id].of != Type::Truth && !at_end {
            return Err(self.cursor.expected("a comparison such as = or <"));
        }
        self.require(id, Type::Truth)
    }

    fn note(&mut self, note: String) {
        if self.notes.len() < MAX_NOTES && !self.notes.contains(&note) {
            self.notes.push(note);
        }
    }

    /// The expression that runs from the token `start` to the cursor.
    fn add(&mut self, start: usize, node: Node, of: Type) -> Id {
        self.expressions.add(node, of, start..self.cursor.at)
    }

    /// The expression as one of this type, if it is one or can stand for one.
    fn convert(&mut self, id: Id, wanted: Type) -> Option<Id> {
        let found = &self.expressions[id];
        let node = match (&found.node, wanted) {
            _ if found.of == wanted => return Some(id),
            (Node::Variable(variable, _), Type::Truth | Type::Letter) => {
                let values = self.names.variables[*variable].variable.values.iter();
                let convert = if wanted == Type::Truth { truth_of } else { letter_of };
                Node::Property(*variable, values.map(|value| convert(value).map(Some)).collect::<Option<_>>()?)
            }
            _ => return None,
        };
        Some(self.expressions.add(node, wanted, found.span.clone()))
    }

    fn require(&mut self, id: Id, wanted: Type) -> Result<Id> {
        self.convert(id, wanted).ok_or_else(|| {
            let found = &self.expressions[id];
            let advice = match (found.of, wanted) {
                (_, Type::Truth) if self.cursor.token(found.span.end).text == "=>" => ": write >= for \"at least\"",
                (_, Type::Truth) => ": compare it with something",
                (Type::Name, Type::Number) => ": named values can be compared, but have no arithmetic",
                _ => "",
            };
            let (words, is, needed) = (self.cursor.quote(&found.span), found.of.noun(), wanted.noun());
            self.cursor.error(found.span.start, format!("{words} is {is}, but {needed} is needed here{advice}"))
        })
    }

    /// Every recursion passes through here, which bounds the stack for parsing and for evaluation.
    fn nested(&mut self, parse: fn(&mut Self) -> Result<Id>) -> Result<Id> {
        if self.nesting == MAX_NESTING {
            let cause = format!("this is nested too deeply: the limit is {MAX_NESTING} levels");
            return Err(self.cursor.error(self.cursor.at - 1, cause));
        }
        self.nesting += 1;
        let id = parse(self);
        self.nesting -= 1;
        id
    }

    fn equivalence(&mut self) -> Result<Id> {
        let start = self.cursor.at;
        let left = self.implication()?;
        if !self.cursor.eat(Kind::Iff) {
            return Ok(left);
        }
        let left = self.require(left, Type::Truth)?;
        let right = self.implication()?;
        let right = self.require(right, Type::Truth)?;
        Ok(self.add(start, Node::Compare(left, Comparison::Equal, right), Type::Truth))
    }

    /// `P ⇒ Q` or "if P then Q". It groups from the right.
    fn implication(&mut self) -> Result<Id> {
        let start = self.cursor.at;
        let has_if = self.names.variable(&self.cursor.peek().name()).is_none() && self.cursor.eat_word(&["if"]);
        let premise = self.any()?;
        if has_if && !self.cursor.eat_word(&["then"]) {
            return Err(self.cursor.expected("\"then\""));
        }
        if !has_if && self.cursor.peek().operator != Kind::Implies {
            return Ok(premise);
        }
        let premise = self.require(premise, Type::Truth)?;
        let denied = self.add(start, Node::Not(premise), Type::Truth);
        self.cursor.at += usize::from(!has_if);
        let conclusion = self.nested(Self::implication)?;
        let conclusion = self.require(conclusion, Type::Truth)?;
        Ok(self.add(start, Node::Any(vec![denied, conclusion]), Type::Truth))
    }

    fn any(&mut self) -> Result<Id> {
        self.junction(Kind::Or, Self::either, Node::Any)
    }

    fn either(&mut self) -> Result<Id> {
        self.junction(Kind::Xor, Self::all, |parts| {
            Node::Arithmetic(parts[0], parts[1..].iter().map(|&part| (Operator::Xor, part)).collect())
        })
    }

    fn all(&mut self) -> Result<Id> {
        self.junction(Kind::And, Self::negation, Node::All)
    }

    fn junction(&mut self, word: Kind, part: fn(&mut Self) -> Result<Id>, node: fn(Vec<Id>) -> Node) -> Result<Id> {
        let start = self.cursor.at;
        let mut parts = vec![part(self)?];
        while self.cursor.eat(word) || (word == Kind::Or && self.eat_double_bar()) {
            parts.push(part(self)?);
        }
        if let [only] = parts[..] {
            return Ok(only);
        }
        let parts = parts.into_iter().map(|part| self.require(part, Type::Truth)).collect::<Result<_>>()?;
        Ok(self.add(start, node(parts), Type::Truth))
    }

    /// `||` is two tokens, because it may also close two absolute values.
    fn eat_double_bar(&mut self) -> bool {
        let (first, second) = (self.cursor.peek(), self.cursor.peek_second());
        let found = first.kind == Kind::Bar && second.kind == Kind::Bar && first.touches(second);
        self.cursor.at += 2 * usize::from(found);
        found
    }

    fn negation(&mut self) -> Result<Id> {
        let (start, token) = (self.cursor.at, self.cursor.peek());
        let is_name = || self.names.variable(&token.name()).is_some() || self.names.value(&token.name()).is_some();
        if token.operator != Kind::Not || is_name() {
            return self.comparison();
        }
        self.cursor.at += 1;
        let inner = self.nested(Self::negation)?;
        let inner = self.require(inner, Type::Truth)?;
        Ok(self.add(start, Node::Not(inner), Type::Truth))
    }
}

/// 0 and 1, or false and true, as a condition.
fn truth_of(value: &Value) -> Option<i64> {
    match &*value.to_string().to_lowercase() {
        "0" | "false" | "f" => Some(0),
        "1" | "true" | "t" => Some(1),
        _ => None,
    }
}

/// A value of one character, as a letter.
fn letter_of(value: &Value) -> Option<i64> {
    let text = value.to_string();
    text.chars().next().filter(|_| text.chars().count() == 1).map(letter_code)
}

/// The case of a letter makes no difference.
fn letter_code(letter: char) -> i64 {
    u32::from(letter.to_lowercase().next().unwrap_or(letter)).into()
}
