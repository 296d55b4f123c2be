use serde::Serialize;

use crate::csp::model::{Arc, Domain, Problem, Value};
use crate::csp::solver::{Item, Kind, Solver, Status};

/// Something that happened in a run.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Event {
    /// The run's position just after it.
    pub position: u64,
    /// What happened.
    #[serde(flatten)]
    pub kind: EventKind,
}

/// How one variable stood at a selection.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Score {
    /// The variable.
    pub variable: usize,
    /// How many values it had left.
    pub remaining: usize,
    /// How many of its neighbors were unassigned.
    pub degree: usize,
}

/// Something in the queue of AC-3.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(tag = "is", rename_all = "lowercase")]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant's line covers its fields")]
pub enum Queued {
    /// An arc from `tail` to a constraint that it shares with `others`.
    #[non_exhaustive]
    Arc { tail: usize, others: Vec<usize>, constraint: usize },
    /// A variable.
    #[non_exhaustive]
    Variable { variable: usize },
    /// A constraint on these `variables`.
    #[non_exhaustive]
    Constraint { variables: Vec<usize>, constraint: usize },
}

/// What an event was. Variables are numbers from 0; revising the arc (`tail`, `head`) takes values from `tail`.
///
/// A wide constraint is one on three or more variables. Constraints are numbered from 0: the binary ones by their pair
/// of variables, and then the wide ones as written.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "kebab-case")]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant's line covers its fields")]
pub enum EventKind {
    /// A variable is selected from those `tied` by the first criterion, and its values will be tried in this `order`.
    #[non_exhaustive]
    Select { variable: usize, guess: bool, tied: Vec<Score>, order: Vec<Value> },
    /// A variable gets a value.
    #[non_exhaustive]
    Assign { variable: usize, value: Value },
    /// An inference has ended with no empty domain.
    #[non_exhaustive]
    Propagated {},
    /// A domain is empty.
    #[non_exhaustive]
    Wipeout { variable: usize },
    /// A variable has no value left to try.
    #[non_exhaustive]
    Exhausted { variable: usize },
    /// An assignment is taken back, with all that was inferred from it.
    #[non_exhaustive]
    Undo { variable: usize, value: Value },
    /// Min-conflicts gives a variable its first value, after which this many pairs are in conflict.
    #[non_exhaustive]
    Place { variable: usize, value: Value, conflicts: usize },
    /// Min-conflicts chooses a value again, after which this many pairs are in conflict.
    #[non_exhaustive]
    Repair { variable: usize, value: Value, previous: Value, conflicts: usize },
    /// The run has ended.
    #[non_exhaustive]
    Finish { status: Status },
    /// A revision has removed values.
    #[non_exhaustive]
    Prune { tail: usize, head: usize, removed: Vec<Value> },
    /// A tried value conflicts with an assigned neighbor.
    #[non_exhaustive]
    Reject { variable: usize, value: Value, neighbor: usize },
    /// An arc is taken up.
    #[non_exhaustive]
    Arc { tail: usize, head: usize },
    /// A revision has removed nothing.
    #[non_exhaustive]
    Keep { tail: usize, head: usize },
    /// Arcs, as tail and head, have joined the queue.
    #[non_exhaustive]
    Requeue { arcs: Vec<(usize, usize)> },
    /// The `values` of `tail` and `head` are tested. With no inference, `tail` is the variable being tried.
    #[non_exhaustive]
    Check { tail: usize, head: usize, values: (Value, Value), allowed: bool },
    /// Domain splitting narrows a variable to these `values`.
    #[non_exhaustive]
    Split { variable: usize, values: Vec<Value> },
    /// That is taken back, with all that was inferred from it.
    #[non_exhaustive]
    Unsplit { variable: usize, values: Vec<Value> },
    /// Backjumping goes from a `variable` with no value left `to` the latest in its set of `conflicts`, if there is one.
    #[non_exhaustive]
    Jump { variable: usize, conflicts: Vec<usize>, to: Option<usize> },
    /// As `Arc`, for a wide `constraint` on `tail` and `others`.
    #[non_exhaustive]
    WideArc { tail: usize, others: Vec<usize>, constraint: usize },
    /// As `Check`: the `value` of `tail` is tested with the `values` of `others`.
    #[non_exhaustive]
    WideCheck { tail: usize, others: Vec<usize>, constraint: usize, value: Value, values: Vec<Value>, allowed: bool },
    /// As `Keep`.
    #[non_exhaustive]
    WideKeep { tail: usize, others: Vec<usize>, constraint: usize },
    /// As `Prune`.
    #[non_exhaustive]
    WidePrune { tail: usize, others: Vec<usize>, constraint: usize, removed: Vec<Value> },
    /// As `Reject`.
    #[non_exhaustive]
    WideReject { variable: usize, value: Value, others: Vec<usize>, constraint: usize },
    /// As `Requeue`, where not all that joins is an arc between two variables.
    #[non_exhaustive]
    Enqueue { items: Vec<Queued> },
    /// A variable or a constraint is taken from the queue. The revisions of its arcs follow.
    #[non_exhaustive]
    Dequeue { item: Queued },
}

impl Event {
    /// The event that a solver has just made happen.
    pub(crate) fn latest(problem: &Problem, solver: &Solver) -> Option<Self> {
        let reader = Reader { problem, solver };
        let kind = match solver.last() {
            Kind::Start => return None,
            Kind::Propagated => EventKind::Propagated {},
            Kind::Finish => EventKind::Finish { status: solver.status() },
            Kind::Wipeout => EventKind::Wipeout { variable: solver.arc()?.tail() },
            Kind::Select | Kind::Assign | Kind::Exhausted | Kind::Jump | Kind::Undo => reader.search()?,
            Kind::Place | Kind::Repair => reader.repair()?,
            Kind::Arc | Kind::Keep | Kind::Prune => reader.revision()?,
            Kind::Check | Kind::Reject => reader.check()?,
            Kind::Dequeue => EventKind::Dequeue { item: reader.queued(solver.dequeued()?) },
            Kind::Requeue => reader.requeue(),
        };
        Some(Self { position: solver.position(), kind })
    }
}

/// Reads the details of the latest event from the solver's state.
struct Reader<'a> {
    problem: &'a Problem,
    solver: &'a Solver,
}

impl Reader<'_> {
    fn values(&self, variable: usize, domain: Domain) -> Vec<Value> {
        domain.iter().map(|slot| self.problem.value(variable, slot)).collect()
    }

    /// The tail, the other variables and the constraint.
    fn parts(&self, arc: Arc) -> (usize, Vec<usize>, usize) {
        (arc.tail(), self.solver.csp().others(arc).collect(), arc.constraint())
    }

    fn search(&self) -> Option<EventKind> {
        let (solver, frame) = (self.solver, self.solver.frames().last()?);
        let (variable, splits) = (frame.variable(), solver.options().splits());
        let value = || Some(self.problem.value(variable, frame.taken.first()?));
        Some(match solver.last() {
            Kind::Select => {
                let score = |variable| Score {
                    variable,
                    remaining: solver.remaining(variable).len(),
                    degree: solver.degree(variable),
                };
                let tied = solver.selection().tied.into_iter().map(score).collect();
                let order = frame.order().map(|slot| self.problem.value(variable, slot)).collect();
                EventKind::Select { variable, guess: frame.is_guess(), tied, order }
            }
            Kind::Assign if splits => EventKind::Split { variable, values: self.values(variable, frame.taken) },
            Kind::Undo if splits => EventKind::Unsplit { variable, values: self.values(variable, frame.taken) },
            Kind::Assign => EventKind::Assign { variable, value: value()? },
            Kind::Undo => EventKind::Undo { variable, value: value()? },
            Kind::Jump => {
                let conflicts = solver.conflict_set(solver.frames().len() - 1);
                EventKind::Jump { variable, to: conflicts.last().copied(), conflicts }
            }
            _ => EventKind::Exhausted { variable },
        })
    }

    fn repair(&self) -> Option<EventKind> {
        let (solver, variable) = (self.solver, self.solver.variable()?);
        let (value, conflicts) = (self.problem.value(variable, solver.value()?), solver.conflict_count());
        Some(match solver.last() {
            Kind::Place => EventKind::Place { variable, value, conflicts },
            _ => EventKind::Repair {
                variable,
                value,
                previous: self.problem.value(variable, solver.repaired().0),
                conflicts,
            },
        })
    }

    fn revision(&self) -> Option<EventKind> {
        let arc = self.solver.arc()?;
        let (tail, others, constraint) = self.parts(arc);
        let removed = self.values(tail, self.solver.revision()?.unsupported);
        Some(match (self.solver.last(), arc.head()) {
            (Kind::Arc, Some(head)) => EventKind::Arc { tail, head },
            (Kind::Arc, None) => EventKind::WideArc { tail, others, constraint },
            (Kind::Keep, Some(head)) => EventKind::Keep { tail, head },
            (Kind::Keep, None) => EventKind::WideKeep { tail, others, constraint },
            (_, Some(head)) => EventKind::Prune { tail, head, removed },
            (_, None) => EventKind::WidePrune { tail, others, constraint, removed },
        })
    }

    fn check(&self) -> Option<EventKind> {
        let check = self.solver.check()?;
        let ((tail, others, constraint), allowed) = (self.parts(check.arc), check.allowed);
        let value = self.problem.value(tail, check.slot);
        let mut values: Vec<_> = check.against.iter().map(|&(other, slot)| self.problem.value(other, slot)).collect();
        Some(match (self.solver.last(), check.arc.head()) {
            (Kind::Reject, Some(neighbor)) => EventKind::Reject { variable: tail, value, neighbor },
            (Kind::Reject, None) => EventKind::WideReject { variable: tail, value, others, constraint },
            (_, Some(head)) => EventKind::Check { tail, head, values: (value, values.pop()?), allowed },
            (_, None) => EventKind::WideCheck { tail, others, constraint, value, values, allowed },
        })
    }

    fn requeue(&self) -> EventKind {
        let pair = |item| match item {
            Item::Arc(id) => Some(self.solver.csp().arcs()[id]).and_then(|arc| Some((arc.tail(), arc.head()?))),
            _ => None,
        };
        match self.solver.requeued().map(pair).collect() {
            Some(arcs) => EventKind::Requeue { arcs },
            None => EventKind::Enqueue { items: self.solver.requeued().map(|item| self.queued(item)).collect() },
        }
    }

    fn queued(&self, item: Item) -> Queued {
        let csp = self.solver.csp();
        match item {
            Item::Arc(id) => {
                let (tail, others, constraint) = self.parts(csp.arcs()[id]);
                Queued::Arc { tail, others, constraint }
            }
            Item::Variable(variable) => Queued::Variable { variable },
            Item::Constraint(constraint) => {
                Queued::Constraint { variables: csp.scope(constraint).collect(), constraint }
            }
        }
    }
}
