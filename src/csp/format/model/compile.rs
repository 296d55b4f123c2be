//! Turns unary and binary constraints into domains and tables, by trying every value and every pair of values.
//! A wider one stays an expression, which the solver evaluates for each check.

use super::constraints::Constraint;
use super::cursor::{Cursor, Result};
use super::expression::{Assignment, Expressions, Fault, Id, Node, Outcome};
use super::names::Names;
use super::token::{Comparison, Kind};
use crate::csp::model::{Builder, Domain, Relation, Shared, Slot, Var};
use crate::input::ParseError;

/// How many steps of evaluation a model may take, so that an editor can read it after every key.
const MAX_STEPS: u64 = 40_000_000;
/// What it costs to store a table, in the same steps.
const TABLE_STEPS: u64 = 200;
/// What it costs to look at one pair of an `alldiff`.
const PAIR_STEPS: u64 = 4;
/// How many steps may go into finding out whether a wide constraint's `/` rounds.
const ROUNDING_STEPS: u64 = 1_000_000;

#[derive(Debug)]
struct Condition {
    expressions: Shared<Expressions>,
    id: Id,
    scope: Vec<Var>,
}

impl Relation for Condition {
    fn allows(&self, slots: &[Slot]) -> bool {
        matches!(self.expressions.evaluate(self.id, &mut Assignment::new(&self.scope, slots)), Ok(1))
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Stage {
    Unary,
    NotEqual,
    Table,
    Wide,
}

pub struct Compiler<'a> {
    cursor: &'a Cursor<'a>,
    names: &'a Names,
    expressions: Shared<Expressions>,
    pub builder: Builder,
    /// After the unary constraints.
    domains: Vec<Domain>,
    steps: u64,
    rounding_steps: u64,
    /// The first constraint in which a `/` leaves a remainder.
    pub rounding: Option<&'a Constraint>,
}

impl<'a> Compiler<'a> {
    pub fn run(
        cursor: &'a Cursor<'a>,
        names: &'a Names,
        expressions: Expressions,
        constraints: &'a [Constraint],
    ) -> Result<Self> {
        let domains: Vec<_> = names.variables.iter().map(|declared| Domain::full(declared.codes.len())).collect();
        let (builder, expressions) = (Builder::new(domains.clone()), Shared::new(expressions));
        let mut compiler =
            Self { cursor, names, expressions, builder, domains, steps: 0, rounding_steps: 0, rounding: None };
        // Unary constraints come first, so that tables are made from the values that are left.
        // Not-equal constraints come next, because they are cheap only while their pair has no table.
        let mut faulty = Vec::new();
        for stage in [Stage::Unary, Stage::NotEqual, Stage::Table, Stage::Wide] {
            for constraint in constraints {
                if compiler.add(constraint, stage)? {
                    faulty.push(constraint);
                }
            }
        }
        faulty.into_iter().try_for_each(|constraint| compiler.check_guarded(constraint, constraints))?;
        Ok(compiler)
    }

    /// Adds what belongs to this stage, and tells whether some values met a fault. Those are allowed for now.
    fn add(&mut self, constraint: &'a Constraint, stage: Stage) -> Result<bool> {
        let Some(id) = constraint.condition.filter(|&id| !self.is_not_equal(id)) else {
            return self.all_different(constraint, stage).map(|()| false);
        };
        let (scope, expressions) = (&constraint.scope, self.expressions.clone());
        let (mut faulty, mut rounded) = (false, false);
        let mut allows = |slots: &[Slot]| {
            let mut assignment = Assignment::new(scope, slots);
            let outcome = expressions.evaluate(id, &mut assignment);
            (faulty, rounded) = (faulty || outcome.is_err(), rounded || assignment.rounded);
            !matches!(outcome, Ok(0))
        };
        let cost = expressions[id].cost;
        match (stage, &scope[..]) {
            (Stage::Unary, &[i]) => {
                self.spend(constraint, cost * self.domains[i].len() as u64)?;
                self.domains[i] = self.domains[i].iter().filter(|&x| allows(&[x])).collect();
                self.builder.restrict(i, self.domains[i]);
            }
            (Stage::Table, &[i, j]) => self.table(constraint, (i, j), cost, |x, y| allows(&[x, y]))?,
            (Stage::Wide, [_, _, _, ..]) => {
                rounded = self.rounding.is_none() && self.rounds(id, scope);
                let mut scope = scope.clone();
                scope.sort_unstable();
                self.builder.wide(scope.clone(), constraint.text.clone(), Condition { expressions, id, scope });
            }
            _ => {}
        }
        self.rounding = self.rounding.or(rounded.then_some(constraint));
        Ok(faulty)
    }

    /// Whether a `/` in a wide constraint rounds for some values. If there are too many to try, it is taken to.
    fn rounds(&mut self, id: Id, scope: &[Var]) -> bool {
        if !self.cursor.tokens(&self.expressions[id].span).iter().any(|token| token.kind == Kind::Divide) {
            return false;
        }
        let domains: Vec<Vec<Slot>> = scope.iter().map(|&variable| self.domains[variable].iter().collect()).collect();
        let count = domains.iter().fold(1_usize, |count, domain| count.saturating_mul(domain.len()));
        (0..count).any(|mut number| {
            let next_slot = |domain: &Vec<Slot>| {
                let slot = domain[number % domain.len()];
                number /= domain.len();
                slot
            };
            let slots: Vec<Slot> = domains.iter().map(next_slot).collect();
            let mut assignment = Assignment::new(scope, &slots);
            _ = self.expressions.evaluate(id, &mut assignment);
            self.rounding_steps += self.expressions[id].cost;
            assignment.rounded || self.rounding_steps > ROUNDING_STEPS
        })
    }

    /// Whether it is a plain `A ≠ B`.
    fn is_not_equal(&self, condition: Id) -> bool {
        let node = |id| &self.expressions[id].node;
        let &Node::Compare(left, Comparison::NotEqual, right) = node(condition) else { return false };
        matches!((node(left), node(right)), (Node::Variable(i, _), Node::Variable(j, _)) if i != j)
    }

    fn all_different(&mut self, constraint: &Constraint, stage: Stage) -> Result<()> {
        let codes = |variable: Var| &*self.names.variables[variable].codes;
        match stage {
            Stage::Unary => return Ok(()),
            Stage::Wide => {
                let scope = constraint.scope.iter().map(|&variable| (variable, codes(variable)));
                self.builder.all_different(constraint.text.clone(), scope.collect());
                return Ok(());
            }
            Stage::NotEqual | Stage::Table => {}
        }
        for (count, &j) in constraint.scope.iter().enumerate() {
            self.spend(constraint, PAIR_STEPS * count as u64)?;
            for &i in &constraint.scope[..count] {
                let (xs, ys) = (codes(i), codes(j));
                // The builder's not-equal compares slots, which is right only between equal lists of values.
                match (stage, xs == ys) {
                    (Stage::NotEqual, true) => self.builder.not_equal(i, j).expect("no pair has a table yet"),
                    (Stage::Table, false) => self.table(constraint, (i, j), 1, |x, y| xs[x] != ys[y])?,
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
        mut allows: impl FnMut(Slot, Slot) -> bool,
    ) -> Result<()> {
        self.spend(constraint, TABLE_STEPS + cost * (self.domains[i].len() * self.domains[j].len()) as u64)?;
        let mut allowed = vec![Domain::EMPTY; self.names.variables[i].codes.len()];
        for x in self.domains[i].iter() {
            allowed[x] = self.domains[j].iter().filter(|&y| allows(x, y)).collect();
        }
        self.builder.allow(i, j, &allowed).map_err(|error| self.cursor.error(constraint.at, error.to_string()))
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
        Err(self.cursor.error(constraint.at, cause))
    }

    /// Fails at the first fault at values that no other constraint on the same variables rules out.
    fn check_guarded(&mut self, constraint: &Constraint, all: &[Constraint]) -> Result<()> {
        let scope = &constraint.scope;
        let (i, j) = (scope[0], scope[scope.len() - 1]);
        let is_guard = |other: &&Constraint| {
            i != j
                && (other.condition.is_none() || other.scope.len() == 2)
                && other.scope.contains(&i)
                && other.scope.contains(&j)
        };
        let guards: Vec<&Constraint> = all.iter().filter(is_guard).collect();
        for x in self.domains[i].iter() {
            for y in if i == j { Domain::only(x) } else { self.domains[j] }.iter() {
                let Err((fault, id)) = self.outcome(constraint, [i, j], [x, y]) else { continue };
                self.spend(
                    constraint,
                    guards.iter().map(|guard| guard.condition.map_or(1, |id| self.expressions[id].cost)).sum(),
                )?;
                if !guards.iter().any(|guard| matches!(self.outcome(guard, [i, j], [x, y]), Ok(0))) {
                    return Err(self.fault(fault, id, scope, [x, y]));
                }
            }
        }
        Ok(())
    }

    fn outcome(&self, constraint: &Constraint, pair: [Var; 2], slots: [Slot; 2]) -> Outcome {
        let code = |place: usize| self.names.variables[pair[place]].codes[slots[place]];
        match constraint.condition {
            Some(id) => self.expressions.evaluate(id, &mut Assignment::new(&pair, &slots)),
            None => Ok((code(0) != code(1)).into()),
        }
    }

    fn fault(&self, fault: Fault, id: Id, scope: &[Var], slots: [Slot; 2]) -> ParseError {
        let equation = |(&variable, slot): (&Var, Slot)| {
            let variable = &self.names.variables[variable].variable;
            format!("{} = {}", variable.name, variable.values[slot])
        };
        let values = scope.iter().zip(slots).map(equation).collect::<Vec<_>>().join(" and ");
        let (what, advice) = match fault {
            Fault::Overflow => ("overflow", "results must fit in 64 bits"),
            Fault::DivisionByZero => ("division by zero", "add a constraint that the divisor is not 0"),
            Fault::NegativeExponent => ("a negative exponent", "add a constraint that it is at least 0"),
            Fault::NoSuchLetter => ("no such letter", "keep short words out with a constraint such as len(A) = 5"),
        };
        let span = &self.expressions[id].span;
        self.cursor.error(span.start, format!("{what} in {} when {values}: {advice}", self.cursor.quote(span)))
    }
}
