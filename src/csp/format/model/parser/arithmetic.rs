//! Sums, products and what they are made of.

use super::super::all_different;
use super::super::cursor::Result;
use super::super::expression::{Id, Node, Operator, Type};
use super::super::lists::{self, Name};
use super::super::names::nearest;
use super::super::token::Kind;
use super::{Parser, letter_code};
use crate::csp::model::{MAX_SCOPE, Var};
use crate::input::quoted;

const FUNCTIONS: [&str; 6] = ["abs", "min", "max", "sum", "len", "length"];

impl Parser<'_> {
    pub(super) fn sum(&mut self) -> Result<Id> {
        self.chain(Self::product, &[(Kind::Plus, Operator::Add), (Kind::Minus, Operator::Subtract)])
    }

    fn product(&mut self) -> Result<Id> {
        use Operator::{Divide, DivideDown, Multiply, Remainder};
        let operators = [
            (Kind::Times, Multiply),
            (Kind::Divide, Divide),
            (Kind::DivideDown, DivideDown),
            (Kind::Remainder, Remainder),
        ];
        self.chain(Self::signed, &operators)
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

    /// A power binds tighter than a sign or a coefficient: `-A^2` is `-(A^2)`, and `2A^2` is `2(A^2)`.
    fn signed(&mut self) -> Result<Id> {
        let (start, token, next) = (self.cursor.at, self.cursor.peek(), self.cursor.peek_second());
        if self.cursor.eat(Kind::Minus) {
            let inner = self.nested(Self::signed)?;
            return self.unary(start, Node::Negate, inner);
        }
        let (coefficient, factor) = if let Some((coefficient, variable)) = self.multiple() {
            self.cursor.at += 1;
            let base = self.variable(start, variable);
            (coefficient, self.power(start, base)?)
        } else if token.kind == Kind::Number && next.kind == Kind::Open && token.touches(next) {
            (self.cursor.number()?, self.nested(Self::signed)?)
        } else {
            let base = self.atom()?;
            return self.power(start, base);
        };
        let coefficient = self.add(start, Node::Constant(coefficient), Type::Number);
        self.arithmetic(start, coefficient, vec![(Operator::Multiply, factor)])
    }

    /// The parts of `2X` at the cursor, unless that is a name itself.
    fn multiple(&self) -> Option<(i64, Var)> {
        let token = Some(self.cursor.peek()).filter(|token| token.kind == Kind::Word)?;
        let name = token.name();
        let (digits, rest) = name.split_at(name.find(|c: char| !c.is_ascii_digit())?);
        let parts = (digits.parse().ok()?, self.names.variable(rest)?);
        (self.names.variable(&name).is_none() && self.names.value(&name).is_none()).then_some(parts)
    }

    fn power(&mut self, start: usize, base: Id) -> Result<Id> {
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
            let inner = self.nested(Self::equivalence)?;
            self.cursor.expect(Kind::Close, "\")\"")?;
            return Ok(inner);
        }
        if self.cursor.eat(Kind::Bar) {
            let inner = self.nested(Self::sum)?;
            self.cursor.expect(Kind::Bar, "the closing \"|\"")?;
            return self.unary(start, Node::Abs, inner);
        }
        if token.kind == Kind::Number {
            let number = self.cursor.number()?;
            return Ok(self.add(start, Node::Constant(number), Type::Number));
        }
        if all_different::prefix_length(&self.cursor, start)
            .is_some_and(|length| self.cursor.token(start + length).kind.opens())
        {
            return Err(self.cursor.error(start, "alldiff cannot be part of a condition: give it a line of its own"));
        }
        if token.operator == Kind::Word && self.cursor.peek_second().kind == Kind::Open {
            return self.call();
        }
        if !token.is_name() {
            return Err(self.cursor.expected("a variable or a value"));
        }
        self.cursor.at += 1;
        let name = Name { text: token.name(), at: start };
        match (self.names.variable(&name.text), self.names.value(&name.text)) {
            (Some(variable), _) if self.cursor.peek().kind == Kind::OpenList => self.letter(start, variable),
            (Some(variable), value) if value.is_none() || token.kind != Kind::Quoted => {
                Ok(self.variable(start, variable))
            }
            (_, Some(code)) => Ok(self.add(start, Node::Constant(code), Type::Name)),
            _ => Err(self.names.unknown(&self.cursor, &name)),
        }
    }

    /// A variable that the token `at` mentions.
    pub fn variable(&mut self, at: usize, variable: Var) -> Id {
        let declared = &self.names.variables[variable];
        self.mentions.push((at, variable));
        self.add(at, Node::Variable(variable, declared.codes.clone()), declared.of)
    }

    /// `V[3]`, from its bracket on.
    fn letter(&mut self, start: usize, variable: Var) -> Result<Id> {
        self.cursor.at += 1;
        let index = self.cursor.number()?.checked_sub(self.first_letter).and_then(|index| usize::try_from(index).ok());
        let index = index.ok_or_else(|| self.cursor.error(start + 2, "a letter's index cannot be negative"))?;
        self.cursor.expect(Kind::CloseList, "\"]\"")?;
        Ok(self.property(start, variable, Type::Letter, |word| word.chars().nth(index).map(letter_code)))
    }

    fn property(&mut self, start: usize, variable: Var, of: Type, of_word: impl Fn(&str) -> Option<i64>) -> Id {
        let by_slot = self.names.variables[variable].variable.values.iter().map(|value| of_word(&value.to_string()));
        self.mentions.push((start, variable));
        self.add(start, Node::Property(variable, by_slot.collect()), of)
    }

    fn call(&mut self) -> Result<Id> {
        let (start, name) = (self.cursor.at, self.cursor.peek());
        if self.names.variable(&name.name()).is_some() && !name.is_any(&FUNCTIONS) {
            let advice = "a product is written A * (B + 1), a letter A[3], and a remark after #";
            return Err(self
                .cursor
                .error(start, format!("{} is a variable, not a function: {advice}", quoted(name.text))));
        }
        if !name.is_any(&FUNCTIONS) {
            let advice = match nearest(&name.name(), FUNCTIONS.into_iter().chain(["alldiff"])) {
                Some(near) => format!("did you mean \"{near}\"?"),
                None => "there are abs, min, max, sum, len and alldiff, and a product is written A * (B + 1)".into(),
            };
            return Err(self.cursor.error(start, format!("unknown function {}: {advice}", quoted(name.text))));
        }
        self.cursor.at += 2;
        let arguments = self.arguments()?;
        let operator = match () {
            _ if name.is("sum") => Operator::Add,
            _ if name.is("min") => Operator::Min,
            _ if name.is("max") => Operator::Max,
            _ => {
                return match (&arguments[..], &self.expressions[arguments[0]].node) {
                    (&[only], _) if name.is("abs") => self.unary(start, Node::Abs, only),
                    ([_], &Node::Variable(variable, _)) => {
                        self.mentions.pop();
                        Ok(self.property(start, variable, Type::Number, |word| Some(word.chars().count() as i64)))
                    }
                    _ => Err(self.cursor.error(
                        start,
                        format!("{} takes one {}", name.name(), if name.is("abs") { "number" } else { "variable" }),
                    )),
                };
            }
        };
        if arguments.len() == 1 {
            return Err(self.cursor.error(start, format!("{} takes two or more numbers", name.name())));
        }
        self.arithmetic(start, arguments[0], arguments[1..].iter().map(|&argument| (operator, argument)).collect())
    }

    /// Numbers, or runs of variables such as `X1, ..., X4`, and the closing bracket.
    fn arguments(&mut self) -> Result<Vec<Id>> {
        let mut arguments = Vec::new();
        while arguments.is_empty() || self.cursor.eat(Kind::Comma) {
            let [second, third] = [1, 2].map(|ahead| self.cursor.token(self.cursor.at + ahead).kind);
            if second == Kind::Dots || (second, third) == (Kind::Comma, Kind::Dots) {
                let (at, mut run) = (self.cursor.at, Vec::new());
                lists::name_or_run(&mut self.cursor, &mut run).map_err(|what| self.cursor.expected(what))?;
                for variable in self.names.distinct_variables(&self.cursor, &run)?.into_iter().take(MAX_SCOPE + 1) {
                    arguments.push(self.variable(at, variable));
                }
            } else {
                arguments.push(self.nested(Self::sum)?);
            }
        }
        self.cursor.expect(Kind::Close, "\",\" or \")\"")?;
        Ok(arguments)
    }
}
