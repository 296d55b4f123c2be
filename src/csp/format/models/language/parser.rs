//! Conditions, by recursive descent from `or` down to comparisons. Types are checked on the way.

mod arithmetic;

use super::cursor::{Cursor, Span};
use super::expression::{Expressions, Id, Node, Type};
use super::names::Names;
use super::token::{Comparison, Kind};
use super::{Result, quoted, sets};
use crate::csp::model::Var;

const MAX_NESTING: usize = 32;

pub struct Parser<'a> {
    pub cursor: Cursor<'a>,
    pub names: &'a Names,
    pub expressions: Expressions,
    /// Each token that named a variable, and that variable, in order.
    mentions: Vec<(usize, Var)>,
    nesting: usize,
}

impl<'a> Parser<'a> {
    pub fn new(mut cursor: Cursor<'a>, names: &'a Names) -> Self {
        cursor.at = 0;
        Self { cursor, names, expressions: Expressions::default(), mentions: Vec::new(), nesting: 0 }
    }

    /// Up to four of the variables that these tokens mention, in order.
    pub fn first_variables(&self, span: &Span) -> Vec<Var> {
        let first = self.mentions.partition_point(|&(token, _)| token < span.start);
        let mut scope = Vec::new();
        for &(_, variable) in self.mentions[first..].iter().take_while(|(token, _)| span.contains(token)) {
            if scope.len() < 4 && !scope.contains(&variable) {
                scope.push(variable);
            }
        }
        scope
    }

    pub fn condition(&mut self) -> Result<Id> {
        let id = self.any()?;
        if self.expressions[id].of != Type::Truth && !self.cursor.at_statement_end() {
            return Err(self.cursor.expected("a comparison such as = or <"));
        }
        self.require(id, Type::Truth)
    }

    /// The expression that runs from the token `start` to the cursor.
    fn add(&mut self, start: usize, node: Node, of: Type) -> Id {
        self.expressions.add(node, of, start..self.cursor.at)
    }

    pub fn quote(&self, span: &Span) -> String {
        quoted(&self.cursor.wording(span.clone()))
    }

    fn require(&self, id: Id, wanted: Type) -> Result<Id> {
        let found = &self.expressions[id];
        if found.of == wanted {
            return Ok(id);
        }
        let advice = match (found.of, wanted) {
            (_, Type::Truth) => ": compare it with something",
            (Type::Name, Type::Number) => ": named values have no order and no arithmetic, only = and ≠",
            _ => "",
        };
        let (words, is, needed) = (self.quote(&found.span), found.of.noun(), wanted.noun());
        Err(self.cursor.error(found.span.start, format!("{words} is {is}, but {needed} is needed here{advice}")))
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

    fn any(&mut self) -> Result<Id> {
        self.junction(Kind::Or, Self::all, Node::Any)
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
        for &part in &parts {
            self.require(part, Type::Truth)?;
        }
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
        if token.operator != Kind::Not || self.names.find(&token.plain()).is_some() {
            return self.comparison();
        }
        self.cursor.at += 1;
        let inner = self.nested(Self::negation)?;
        let inner = self.require(inner, Type::Truth)?;
        Ok(self.add(start, Node::Not(inner), Type::Truth))
    }

    /// `A < B < C` is `A < B and B < C`.
    fn comparison(&mut self) -> Result<Id> {
        let start = self.cursor.at;
        if self.at_pair() {
            return self.pair_membership();
        }
        let (mut left, mut left_start) = (self.sum()?, start);
        if let Some(negated) = self.eat_in() {
            let ranges = sets::ranges(&mut self.cursor, self.names, self.expressions[left].of)?;
            return Ok(self.membership(start, Node::Among(left, ranges), negated));
        }
        let mut links = Vec::new();
        while let Kind::Compare(comparison) = self.cursor.peek().kind {
            if !links.is_empty() && self.expressions[left].of == Type::Truth {
                return Err(self.cursor.error(self.cursor.at, "conditions can be compared only two at a time"));
            }
            self.cursor.at += 1;
            let right_start = self.cursor.at;
            let right = self.sum()?;
            self.check_comparable(left, comparison, right)?;
            links.push(self.add(left_start, Node::Compare(left, comparison, right), Type::Truth));
            (left, left_start) = (right, right_start);
        }
        Ok(match links[..] {
            [] => left,
            [only] => only,
            _ => self.add(start, Node::All(links), Type::Truth),
        })
    }

    fn check_comparable(&self, left: Id, comparison: Comparison, right: Id) -> Result<()> {
        let (a, b) = (&self.expressions[left], &self.expressions[right]);
        if a.of != b.of {
            let (first, second) = (self.quote(&a.span), self.quote(&b.span));
            let cause = format!("{first} is {} and {second} is {}: they cannot be compared", a.of.noun(), b.of.noun());
            return Err(self.cursor.error(b.span.start, cause));
        }
        if !matches!(comparison, Comparison::Equal | Comparison::NotEqual) {
            self.require(left, Type::Number)?;
        }
        Ok(())
    }

    /// Steps over `in` or `not in`, and tells whether it was negated.
    fn eat_in(&mut self) -> Option<bool> {
        if self.cursor.peek().operator == Kind::Not && self.cursor.peek_second().operator == Kind::In {
            self.cursor.at += 2;
            return Some(true);
        }
        if self.cursor.eat(Kind::NotIn) { Some(true) } else { self.cursor.eat(Kind::In).then_some(false) }
    }

    fn membership(&mut self, start: usize, node: Node, negated: bool) -> Id {
        let id = self.add(start, node, Type::Truth);
        if negated { self.add(start, Node::Not(id), Type::Truth) } else { id }
    }

    /// Whether a bracket opens here that holds a comma of its own.
    fn at_pair(&self) -> bool {
        if self.cursor.peek().kind != Kind::Open {
            return false;
        }
        let (mut depth, mut at) = (1, self.cursor.at);
        while depth > 0 {
            at += 1;
            match self.cursor.token(at).kind {
                Kind::Open | Kind::OpenSet => depth += 1,
                Kind::Close | Kind::CloseSet | Kind::End => depth -= 1,
                Kind::Comma if depth == 1 => return true,
                _ => {}
            }
        }
        false
    }

    /// `(A, B) in {(1, 2), (2, 3)}`
    fn pair_membership(&mut self) -> Result<Id> {
        let start = self.cursor.at;
        self.cursor.at += 1;
        let left = self.nested(Self::sum)?;
        self.cursor.expect(Kind::Comma, "\",\"")?;
        let right = self.nested(Self::sum)?;
        if self.cursor.peek().kind == Kind::Comma {
            return Err(self.cursor.error(start, format!("a table may only list pairs: {}", super::ONLY_BINARY)));
        }
        self.cursor.expect(Kind::Close, "\")\"")?;
        let negated = self.eat_in().ok_or_else(|| self.cursor.expected("\"in\" and a set of pairs"))?;
        let pairs = sets::pairs(&mut self.cursor, self.names, [left, right].map(|id| self.expressions[id].of))?;
        Ok(self.membership(start, Node::AmongPairs([left, right], pairs), negated))
    }
}
