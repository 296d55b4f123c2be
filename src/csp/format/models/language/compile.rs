//! Turns constraints into domains and tables, by trying every value and every pair of values.

use super::expression::{Assignment, Fault, Id, Node, Outcome};
use super::parser::Parser;
use super::statements::Constraint;
use super::token::Comparison;
use super::{ParseError, Result};
use crate::csp::model::{Builder, Csp, Domain, Slot, Var};

/// How many steps of evaluation a model may take, so that an editor can read it after every key.
const MAX_STEPS: u64 = 40_000_000;
/// What it costs to store a table, in the same steps.
const TABLE_STEPS: u64 = 200;
/// What it costs to look at one pair of an `alldiff`.
const PAIR_STEPS: u64 = 4;

pub fn compile(parser: &Parser, constraints: &[Constraint]) -> Result<Csp> {
    let domains: Vec<_> = parser.names.variables.iter().map(|declared| Domain::full(declared.codes.len())).collect();
    let mut compiler = Compiler { parser, builder: Builder::new(domains.clone()), domains, steps: 0 };
    // Unary constraints come first, so that tables are made from the values that are left.
    // Not-equal constraints come next, because they are cheap only while their pair has no table.
    let mut faulty = Vec::new();
    for stage in [Stage::Unary, Stage::NotEqual, Stage::Table] {
        for constraint in constraints {
            if compiler.add(constraint, stage)? {
                faulty.push(constraint);
            }
        }
    }
    let csp = compiler.builder.build();
    faulty.into_iter().find_map(|constraint| unguarded_fault(parser, constraint, &csp)).map_or(Ok(csp), Err)
}

#[derive(Clone, Copy, PartialEq)]
enum Stage {
    Unary,
    NotEqual,
    Table,
}

struct Compiler<'a> {
    parser: &'a Parser<'a>,
    builder: Builder,
    domains: Vec<Domain>,
    steps: u64,
}

impl Compiler<'_> {
    /// Adds what belongs to this stage, and tells whether some values met a fault. Those are allowed for now.
    fn add(&mut self, constraint: &Constraint, stage: Stage) -> Result<bool> {
        let (parser, scope) = (self.parser, &constraint.scope);
        let Some(condition) = constraint.condition.filter(|&condition| !self.is_not_equal(condition)) else {
            return self.all_different(constraint, stage).map(|()| false);
        };
        let (i, j) = (scope[0], scope[scope.len() - 1]);
        if stage != if i == j { Stage::Unary } else { Stage::Table } {
            return Ok(false);
        }
        let mut faulty = false;
        let mut allows = |x, y| {
            let outcome = evaluate(parser, condition, [(i, x), (j, y)]);
            faulty |= outcome.is_err();
            !matches!(outcome, Ok(0))
        };
        let cost = parser.expressions[condition].cost;
        if i == j {
            self.spend(constraint, cost * self.domains[i].len() as u64)?;
            self.domains[i] = self.domains[i].iter().filter(|&x| allows(x, x)).collect();
            self.builder.restrict(i, self.domains[i]);
        } else {
            self.table(constraint, (i, j), cost, &mut allows)?;
        }
        Ok(faulty)
    }

    /// Whether it is a plain `A ≠ B`.
    fn is_not_equal(&self, condition: Id) -> bool {
        let node = |id| &self.parser.expressions[id].node;
        let &Node::Compare(left, Comparison::NotEqual, right) = node(condition) else { return false };
        matches!((node(left), node(right)), (Node::Variable(i), Node::Variable(j)) if i != j)
    }

    fn all_different(&mut self, constraint: &Constraint, stage: Stage) -> Result<()> {
        if stage == Stage::Unary {
            return Ok(());
        }
        let variables = &self.parser.names.variables;
        for (count, &j) in constraint.scope.iter().enumerate() {
            self.spend(constraint, PAIR_STEPS * count as u64)?;
            for &i in &constraint.scope[..count] {
                let (xs, ys) = (&variables[i].codes, &variables[j].codes);
                // The builder's not-equal compares slots, which is right only between equal lists of values.
                match (stage, xs == ys) {
                    (Stage::NotEqual, true) => self.builder.not_equal(i, j).expect("no pair has a table yet"),
                    (Stage::Table, false) => self.table(constraint, (i, j), 1, &mut |x, y| xs[x] != ys[y])?,
                    _ => {}
                }
            }
        }
        Ok(())
    }

    fn table(
        &mut self,
        constraint: &Constraint,
        (i, j): (Var, Var),
        cost: u64,
        allows: &mut dyn FnMut(Slot, Slot) -> bool,
    ) -> Result<()> {
        self.spend(constraint, TABLE_STEPS + cost * (self.domains[i].len() * self.domains[j].len()) as u64)?;
        let mut allowed = vec![Domain::EMPTY; self.parser.names.variables[i].codes.len()];
        for x in self.domains[i].iter() {
            allowed[x] = self.domains[j].iter().filter(|&y| allows(x, y)).collect();
        }
        let stored = self.builder.allow(i, j, &allowed);
        stored.map_err(|error| self.parser.cursor.error(constraint.span.start, error.to_string()))
    }

    fn spend(&mut self, constraint: &Constraint, steps: u64) -> Result<()> {
        self.steps += steps;
        if self.steps <= MAX_STEPS {
            return Ok(());
        }
        let cause = format!(
            "the model is too large: trying its constraints on every pair of values takes over {} million steps; \
             use fewer values, or fewer or shorter constraints",
            MAX_STEPS / 1_000_000
        );
        Err(self.parser.cursor.error(constraint.span.start, cause))
    }
}

fn evaluate(parser: &Parser, condition: Id, slots: [(Var, Slot); 2]) -> Outcome {
    let values = slots.map(|(variable, slot)| parser.names.variables[variable].codes[slot]);
    parser.expressions.evaluate(condition, &Assignment { first: slots[0].0, values })
}

/// The first fault at values that no other constraint on the same variables rules out.
fn unguarded_fault(parser: &Parser, constraint: &Constraint, csp: &Csp) -> Option<ParseError> {
    let (condition, scope) = (constraint.condition?, &constraint.scope);
    let (i, j) = (scope[0], scope[scope.len() - 1]);
    let arc = csp.find_arc(i, j).map(|arc| csp.arcs()[arc]);
    let (slots, (fault, id)) = csp.domains()[i].iter().find_map(|x| {
        let partners = arc.map_or(Domain::only(x), |arc| csp.supports(arc, x));
        partners.iter().find_map(|y| Some(([x, y], evaluate(parser, condition, [(i, x), (j, y)]).err()?)))
    })?;
    let equation = |(&variable, slot): (&Var, Slot)| {
        let variable = &parser.names.variables[variable].variable;
        format!("{} = {}", variable.name, variable.values[slot])
    };
    let values = scope.iter().zip(slots).map(equation).collect::<Vec<_>>().join(" and ");
    let (what, advice) = match fault {
        Fault::Overflow => ("overflow", "results must fit in 64 bits"),
        Fault::DivisionByZero => ("division by zero", "add a constraint that the divisor is not 0"),
        Fault::NegativeExponent => ("a negative exponent", "add a constraint that it is at least 0"),
    };
    let span = &parser.expressions[id].span;
    Some(parser.cursor.error(span.start, format!("{what} in {} when {values}: {advice}", parser.quote(span))))
}
