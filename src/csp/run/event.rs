use serde::Serialize;

use crate::csp::model::{Problem, Slot, Value};
use crate::csp::solver::{Frame, Kind, Solver, Status};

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

/// What an event was. Variables are numbers from 0; revising the arc (`tail`, `head`) takes values from `tail`.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "lowercase")]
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
}

impl Event {
    /// The event that a solver has just made happen.
    pub(crate) fn latest(problem: &Problem, solver: &Solver) -> Option<Self> {
        let current = || Some((solver.variable()?, problem.value(solver.variable()?, solver.value()?)));
        let arc = || solver.arc().map(|arc| (arc.tail(), arc.head()));
        let conflicts = solver.conflict_count();
        let kind = match solver.last() {
            Kind::Start => return None,
            Kind::Select => {
                let variable = solver.variable()?;
                let score = |&variable: &usize| Score {
                    variable,
                    remaining: solver.remaining(variable).len(),
                    degree: solver.degree(variable),
                };
                let order = solver.values(solver.frames().len() - 1).1;
                EventKind::Select {
                    variable,
                    guess: solver.frames().last().is_some_and(Frame::is_guess),
                    tied: solver.selection().tied.iter().map(score).collect(),
                    order: order.iter().map(|&slot| problem.value(variable, Slot::from(slot))).collect(),
                }
            }
            Kind::Assign => current().map(|(variable, value)| EventKind::Assign { variable, value })?,
            Kind::Propagated => EventKind::Propagated {},
            Kind::Wipeout => EventKind::Wipeout { variable: arc()?.0 },
            Kind::Exhausted => EventKind::Exhausted { variable: solver.variable()? },
            Kind::Undo => current().map(|(variable, value)| EventKind::Undo { variable, value })?,
            Kind::Place => current().map(|(variable, value)| EventKind::Place { variable, value, conflicts })?,
            Kind::Repair => {
                let (variable, value) = current()?;
                EventKind::Repair { variable, value, previous: problem.value(variable, solver.repaired().0), conflicts }
            }
            Kind::Finish => EventKind::Finish { status: solver.status() },
            Kind::Prune => {
                let (tail, head) = arc()?;
                let removed = solver.trail().last()?.removed.iter().map(|slot| problem.value(tail, slot)).collect();
                EventKind::Prune { tail, head, removed }
            }
            Kind::Reject => {
                let (variable, value) = current()?;
                EventKind::Reject { variable, value, neighbor: solver.checks().last()?.head }
            }
            Kind::Arc => arc().map(|(tail, head)| EventKind::Arc { tail, head })?,
            Kind::Keep => arc().map(|(tail, head)| EventKind::Keep { tail, head })?,
            Kind::Requeue => {
                let arcs = solver.requeued().map(|arc| solver.csp().arcs()[arc]);
                EventKind::Requeue { arcs: arcs.map(|arc| (arc.tail(), arc.head())).collect() }
            }
            Kind::Check => {
                let check = solver.checks().pop()?;
                let values = (problem.value(check.tail, check.x), problem.value(check.head, check.y));
                EventKind::Check { tail: check.tail, head: check.head, values, allowed: check.allowed }
            }
        };
        Some(Self { position: solver.position(), kind })
    }
}
