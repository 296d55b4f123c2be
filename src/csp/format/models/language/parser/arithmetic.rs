//! Sums, products and what they are made of.

use super::super::expression::{Id, Node, Operator, Type};
use super::super::names::{Meaning, nearest};
use super::super::token::Kind;
use super::{Parser, Result, quoted};

impl Parser<'_> {
    pub(super) fn sum(&mut self) -> Result<Id> {
        self.chain(Self::product, &[(Kind::Plus, Operator::Add), (Kind::Minus, Operator::Subtract)])
    }

    fn product(&mut self) -> Result<Id> {
        use Operator::{Divide, Multiply, Remainder};
        self.chain(Self::signed, &[(Kind::Times, Multiply), (Kind::Divide, Divide), (Kind::Remainder, Remainder)])
    }

    fn chain(&mut self, operand: fn(&mut Self) -> Result<Id>, operators: &[(Kind, Operator)]) -> Result<Id> {
        let start = self.cursor.at;
        let first = operand(self)?;
        let mut rest = Vec::new();
        while let Some(&(_, operator)) = operators.iter().find(|(kind, _)| self.cursor.eat(*kind)) {
            rest.push((operator, operand(self)?));
        }
        if rest.is_empty() { Ok(first) } else { self.arithmetic(start, first, rest) }
    }

    fn arithmetic(&mut self, start: usize, first: Id, rest: Vec<(Operator, Id)>) -> Result<Id> {
        self.require(first, Type::Number)?;
        for &(_, operand) in &rest {
            self.require(operand, Type::Number)?;
        }
        Ok(self.add(start, Node::Arithmetic(first, rest), Type::Number))
    }

    fn unary(&mut self, start: usize, node: fn(Id) -> Node, inner: Id) -> Result<Id> {
        self.require(inner, Type::Number)?;
        Ok(self.add(start, node(inner), Type::Number))
    }

    /// A power binds tighter than a sign: `-A^2` is `-(A^2)`.
    fn signed(&mut self) -> Result<Id> {
        let start = self.cursor.at;
        if self.cursor.eat(Kind::Minus) {
            let inner = self.nested(Self::signed)?;
            return self.unary(start, Node::Negate, inner);
        }
        let base = self.atom()?;
        let exponent = if let Kind::Exponent(digit) = self.cursor.peek().kind {
            self.cursor.at += 1;
            self.add(self.cursor.at - 1, Node::Constant(digit.into()), Type::Number)
        } else if self.cursor.eat(Kind::Power) {
            self.nested(Self::signed)?
        } else {
            return Ok(base);
        };
        self.arithmetic(start, base, vec![(Operator::Power, exponent)])
    }

    fn atom(&mut self) -> Result<Id> {
        let (start, token) = (self.cursor.at, self.cursor.peek());
        if self.cursor.eat(Kind::Open) {
            let inner = self.nested(Self::any)?;
            self.cursor.expect(Kind::Close, "\")\"")?;
            return Ok(inner);
        }
        if self.cursor.eat(Kind::Bar) {
            let inner = self.nested(Self::sum)?;
            self.cursor.expect(Kind::Bar, "the closing \"|\"")?;
            return self.unary(start, Node::Abs, inner);
        }
        if token.operator == Kind::Word && self.cursor.peek_second().kind == Kind::Open {
            return self.call();
        }
        let (node, of) = match token.kind {
            Kind::Number => (Node::Constant(self.cursor.number()?), Type::Number),
            _ => match self.names.read(&mut self.cursor, "a variable or a value")? {
                Meaning::Variable(variable) => {
                    self.mentions.push((start, variable));
                    (Node::Variable(variable), self.names.variables[variable].of)
                }
                Meaning::Value(code) => (Node::Constant(code), Type::Name),
            },
        };
        Ok(self.add(start, node, of))
    }

    fn call(&mut self) -> Result<Id> {
        let (start, name) = (self.cursor.at, self.cursor.peek());
        if name.is_alldiff() {
            return Err(self.cursor.error(start, "alldiff cannot be part of a condition: give it a line of its own"));
        }
        if !["abs", "min", "max"].iter().any(|function| name.is(function)) {
            let advice = match nearest(&name.plain(), &mut ["abs", "min", "max", "alldiff"].into_iter()) {
                Some(near) => format!("did you mean \"{near}\"?"),
                None => "there are abs, min, max and alldiff, and a product is written A * (B + 1)".into(),
            };
            return Err(self.cursor.error(start, format!("unknown function {}: {advice}", quoted(name.text))));
        }
        self.cursor.at += 2;
        let first = self.nested(Self::sum)?;
        if name.is("abs") {
            self.cursor.expect(Kind::Close, "\")\"")?;
            return self.unary(start, Node::Abs, first);
        }
        let operator = if name.is("min") { Operator::Min } else { Operator::Max };
        self.cursor.expect(Kind::Comma, "\",\" and a second number")?;
        let mut rest = vec![(operator, self.nested(Self::sum)?)];
        while self.cursor.eat(Kind::Comma) {
            rest.push((operator, self.nested(Self::sum)?));
        }
        self.cursor.expect(Kind::Close, "\",\" or \")\"")?;
        self.arithmetic(start, first, rest)
    }
}
