//! Expressions and their values. A truth is 0 or 1, a named value is its code, and a letter its code point.

use std::collections::BTreeSet;
use std::ops::RangeInclusive;

use super::cursor::Span;
use super::token::Comparison;
use crate::csp::model::{MAX_SCOPE, Shared, Slot, Var};

/// An expression, by its place in [`Expressions`].
pub type Id = usize;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Type {
    Number,
    Name,
    Letter,
    Truth,
}

impl Type {
    pub fn noun(self) -> &'static str {
        match self {
            Self::Number => "a number",
            Self::Name => "a named value",
            Self::Letter => "a letter",
            Self::Truth => "a condition",
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
    /// The same, where the text says that rounding is meant.
    DivideDown,
    Remainder,
    Power,
    Min,
    Max,
    Xor,
}

/// Chains are lists rather than trees, so that their length costs no stack.
#[derive(Debug)]
pub enum Node {
    Constant(i64),
    /// With its code in each slot.
    Variable(Var, Shared<[i64]>),
    /// Something about a variable's value, such as its third letter, for each slot that has it.
    Property(Var, Vec<Option<i64>>),
    Negate(Id),
    Abs(Id),
    /// Worked out from left to right.
    Arithmetic(Id, Vec<(Operator, Id)>),
    Compare(Id, Comparison, Id),
    Among(Id, Vec<RangeInclusive<i64>>),
    InTable(Vec<Id>, BTreeSet<Vec<i64>>),
    Not(Id),
    All(Vec<Id>),
    Any(Vec<Id>),
}

#[derive(Debug)]
pub struct Expression {
    pub node: Node,
    pub of: Type,
    pub span: Span,
    /// The most steps that one evaluation takes.
    pub cost: u64,
}

#[derive(Clone, Copy)]
pub enum Fault {
    Overflow,
    DivisionByZero,
    NegativeExponent,
    NoSuchLetter,
}

/// A value, or a fault and the expression that it arose in.
pub type Outcome = Result<i64, (Fault, Id)>;

/// The slot of each variable of a scope.
pub struct Assignment<'a> {
    scope: &'a [Var],
    slots: &'a [Slot],
    /// Whether a `/` has left a remainder.
    pub rounded: bool,
}

impl<'a> Assignment<'a> {
    pub fn new(scope: &'a [Var], slots: &'a [Slot]) -> Self {
        Self { scope, slots, rounded: false }
    }

    fn slot(&self, variable: Var) -> Slot {
        self.slots
            [self.scope.iter().position(|&other| other == variable).expect("the scope has every variable mentioned")]
    }
}

#[derive(Debug, Default)]
pub struct Expressions(Vec<Expression>);

impl std::ops::Index<Id> for Expressions {
    type Output = Expression;

    fn index(&self, id: Id) -> &Expression {
        &self.0[id]
    }
}

impl Expressions {
    pub fn add(&mut self, node: Node, of: Type, span: Span) -> Id {
        let cost = |id: &Id| self[*id].cost;
        let inner = match &node {
            Node::Constant(_) | Node::Variable(..) | Node::Property(..) => 0,
            Node::Negate(id) | Node::Abs(id) | Node::Not(id) => cost(id),
            Node::Arithmetic(first, rest) => cost(first) + rest.iter().map(|(_, id)| 1 + cost(id)).sum::<u64>(),
            Node::Compare(left, _, right) => cost(left) + cost(right),
            Node::Among(id, ranges) => cost(id) + ranges.len() as u64,
            Node::InTable(ids, rows) => ids.iter().map(cost).sum::<u64>() + u64::from((rows.len() + 1).ilog2()),
            Node::All(parts) | Node::Any(parts) => parts.iter().map(cost).sum(),
        };
        self.0.push(Expression { node, of, span, cost: 1 + inner });
        self.0.len() - 1
    }

    pub fn evaluate(&self, id: Id, assignment: &mut Assignment) -> Outcome {
        let mut value = |id: &Id| self.evaluate(*id, assignment);
        Ok(match &self[id].node {
            Node::Constant(constant) => *constant,
            Node::Variable(variable, codes) => codes[assignment.slot(*variable)],
            Node::Property(variable, by_slot) => {
                by_slot[assignment.slot(*variable)].ok_or((Fault::NoSuchLetter, id))?
            }
            Node::Negate(inner) => value(inner)?.checked_neg().ok_or((Fault::Overflow, id))?,
            Node::Abs(inner) => value(inner)?.checked_abs().ok_or((Fault::Overflow, id))?,
            Node::Arithmetic(first, rest) => {
                let mut result = value(first)?;
                for (operator, operand) in rest {
                    let operand = self.evaluate(*operand, assignment)?;
                    assignment.rounded |=
                        *operator == Operator::Divide && result.checked_rem(operand).is_some_and(|rest| rest != 0);
                    result = apply(result, *operator, operand).map_err(|fault| (fault, id))?;
                }
                result
            }
            Node::Compare(left, comparison, right) => compare(value(left)?, *comparison, value(right)?).into(),
            Node::Among(inner, ranges) => {
                let inner = value(inner)?;
                ranges.iter().any(|range| range.contains(&inner)).into()
            }
            Node::InTable(ids, rows) => {
                let mut row = [0; MAX_SCOPE];
                for (entry, id) in row.iter_mut().zip(ids) {
                    *entry = value(id)?;
                }
                rows.contains(&row[..ids.len()]).into()
            }
            Node::Not(inner) => 1 - value(inner)?,
            Node::All(parts) => self.decide(parts, 0, assignment)?,
            Node::Any(parts) => self.decide(parts, 1, assignment)?,
        })
    }

    /// One part with the `decisive` truth settles the whole despite faults in others, so a guard works on either side.
    fn decide(&self, parts: &[Id], decisive: i64, assignment: &mut Assignment) -> Outcome {
        let mut outcome = Ok(1 - decisive);
        for &part in parts {
            match self.evaluate(part, assignment) {
                Ok(truth) if truth == decisive => return Ok(decisive),
                other => outcome = outcome.and(other),
            }
        }
        outcome
    }
}

fn apply(a: i64, operator: Operator, b: i64) -> Result<i64, Fault> {
    // Rust rounds a quotient toward zero; the language rounds it down.
    let rounds_up = || a.wrapping_rem(b) != 0 && (a < 0) != (b < 0);
    let result = match operator {
        Operator::Divide | Operator::DivideDown | Operator::Remainder if b == 0 => return Err(Fault::DivisionByZero),
        Operator::Power if b < 0 => return Err(Fault::NegativeExponent),
        Operator::Add => a.checked_add(b),
        Operator::Subtract => a.checked_sub(b),
        Operator::Multiply => a.checked_mul(b),
        Operator::Divide | Operator::DivideDown => a.checked_div(b).map(|quotient| quotient - i64::from(rounds_up())),
        Operator::Remainder => Some(a.wrapping_rem(b) + if rounds_up() { b } else { 0 }),
        // Past 64, only whether the exponent is even can matter.
        Operator::Power => a.checked_pow(b.min(64 + b % 2) as u32),
        Operator::Min => Some(a.min(b)),
        Operator::Max => Some(a.max(b)),
        Operator::Xor => Some(a ^ b),
    };
    result.ok_or(Fault::Overflow)
}

fn compare(a: i64, comparison: Comparison, b: i64) -> bool {
    match comparison {
        Comparison::Equal => a == b,
        Comparison::NotEqual => a != b,
        Comparison::Less => a < b,
        Comparison::AtMost => a <= b,
        Comparison::Greater => a > b,
        Comparison::AtLeast => a >= b,
    }
}
