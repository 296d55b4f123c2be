//! Comparisons and their chains.

use std::collections::HashSet;

use super::super::cursor::Result;
use super::super::expression::{Id, Node, Operator, Type};
use super::super::token::{Comparison, Kind};
use super::{Parser, letter_of};
use crate::csp::model::Value;

impl Parser<'_> {
    /// `A < B < C` is `A < B and B < C`.
    pub(super) fn comparison(&mut self) -> Result<Id> {
        let start = self.cursor.at;
        if self.at_tuple() {
            return self.tuple_membership();
        }
        let (mut left, mut left_start) = (self.sum()?, start);
        if let Some(negated) = self.eat_in() {
            return self.membership(start, left, negated);
        }
        if self.cursor.eat_word(&["is"]) {
            return self.parity(start, left);
        }
        let (mut links, mut previous, mut differs_twice) = (Vec::new(), None, false);
        while let Kind::Compare(comparison) = self.cursor.peek().kind {
            if !links.is_empty() && self.expressions[left].of == Type::Truth {
                return Err(self.cursor.error(self.cursor.at, "conditions can be compared only two at a time"));
            }
            differs_twice |= comparison == Comparison::NotEqual && previous.replace(comparison) == Some(comparison);
            previous = Some(comparison);
            self.cursor.at += 1;
            let right_start = self.cursor.at;
            let right = self.operand_after(left)?;
            let (a, b) = self.comparable(left, right)?;
            if !matches!(comparison, Comparison::Equal | Comparison::NotEqual) {
                self.check_ordered(a, b)?;
            }
            links.push(self.add(left_start, Node::Compare(a, comparison, b), Type::Truth));
            (left, left_start) = (right, right_start);
        }
        if differs_twice {
            let chain = self.cursor.quote(&(start..self.cursor.at));
            self.note(format!(
                "{chain} keeps only neighbors in the chain apart, so its ends may be equal. To make all differ, write \
                 alldiff(…)."
            ));
        }
        Ok(match links[..] {
            [] => left,
            [only] => only,
            _ => self.add(start, Node::All(links), Type::Truth),
        })
    }

    /// What follows the "is" of `A + B is even`.
    fn parity(&mut self, start: usize, number: Id) -> Result<Id> {
        let comparison = if self.cursor.eat(Kind::Not) { Comparison::NotEqual } else { Comparison::Equal };
        let is_odd = self.cursor.eat_word(&["odd"]);
        if !is_odd && !self.cursor.eat_word(&["even"]) {
            return Err(self.cursor.error(self.cursor.at - 1, "write this with a comparison such as =, ≠ or <"));
        }
        self.require(number, Type::Number)?;
        let [two, wanted] = [2, is_odd.into()].map(|constant| self.add(start, Node::Constant(constant), Type::Number));
        let remainder = self.add(start, Node::Arithmetic(number, vec![(Operator::Remainder, two)]), Type::Number);
        Ok(self.add(start, Node::Compare(remainder, comparison, wanted), Type::Truth))
    }

    /// What `left` is compared with. Its place shows whether one name is a letter, a value or a variable.
    fn operand_after(&mut self, left: Id) -> Result<Id> {
        let (start, token) = (self.cursor.at, self.cursor.peek());
        let is_lone_name = token.is_name() && !self.cursor.peek_second().kind.opens();
        let name = if is_lone_name { token.name() } else { return self.sum() };
        let variable = self.names.variable(&name).filter(|_| token.kind != Kind::Quoted);
        let (of, letter) = (self.expressions[left].of, letter_of(&Value::Name(name.clone())));
        let constant = match (of, &self.expressions[left].node, variable) {
            (Type::Letter, _, None) => letter,
            (Type::Name, Node::Variable(own, codes), Some(other)) => {
                let value = self.names.value(&name).filter(|code| codes.contains(code));
                let others = &self.names.variables[other];
                let may_be_variable =
                    other != *own && others.of == Type::Name && others.codes.iter().any(|code| codes.contains(code));
                if value.is_some() && may_be_variable {
                    self.note(format!(
                        "{name} is both a variable and a value. Compared with a variable, it was read as the variable: \
                         write \"{name}\" in quotes for the value."
                    ));
                }
                value.filter(|_| !may_be_variable)
            }
            _ => None,
        };
        let Some(constant) = constant else { return self.sum() };
        self.cursor.at += 1;
        Ok(self.add(start, Node::Constant(constant), of))
    }

    /// Both sides as one type.
    fn comparable(&mut self, left: Id, right: Id) -> Result<(Id, Id)> {
        let (of_left, of_right) = (self.expressions[left].of, self.expressions[right].of);
        // `(A or B) = 1`
        let is_bit = of_left == Type::Truth
            && matches!(self.expressions[right].node, Node::Constant(0 | 1))
            && of_right == Type::Number;
        if let Some(right) = self.convert(right, of_left).or(is_bit.then_some(right)) {
            return Ok((left, right));
        }
        if let Some(left) = self.convert(left, of_right) {
            return Ok((left, right));
        }
        let (a, b) = (&self.expressions[left], &self.expressions[right]);
        let (first, second) = (self.cursor.quote(&a.span), self.cursor.quote(&b.span));
        let cause = format!("{first} is {} and {second} is {}: they cannot be compared", a.of.noun(), b.of.noun());
        Err(self.cursor.error(b.span.start, cause))
    }

    /// Named values are ordered as they were declared, unless two sets disagree.
    fn check_ordered(&mut self, left: Id, right: Id) -> Result<()> {
        match self.expressions[left].of {
            Type::Truth => return self.require(left, Type::Number).map(drop),
            Type::Number | Type::Letter => return Ok(()),
            Type::Name => {}
        }
        let codes_of = |id: Id| match &self.expressions[id].node {
            Node::Variable(_, codes) => codes.to_vec(),
            Node::Constant(code) => vec![*code],
            _ => Vec::new(),
        };
        let codes: HashSet<i64> = codes_of(left).into_iter().chain(codes_of(right)).collect();
        if codes.iter().any(|&code| code >= self.names.first_unordered) {
            let cause = "these named values have no order, because two sets list them in different orders";
            return Err(self.cursor.error(self.expressions[left].span.start, cause));
        }
        let holds_all = |list: &[i64]| {
            list.len() >= codes.len() && list.iter().filter(|code| codes.contains(code)).count() == codes.len()
        };
        let is_declared = self.notes.len() >= super::MAX_NOTES
            || self.names.variables.iter().any(|declared| declared.of == Type::Name && holds_all(&declared.codes));
        if !is_declared {
            let order = self.names.values_in_order(&codes).join(" < ");
            self.note(format!("No one set lists these values, so they were ordered as they come: {order}."));
        }
        Ok(())
    }
}
