//! The algorithm in force as pseudocode, with the current line and the live values.

mod listing;

use serde::Serialize;

use super::Words;
use crate::csp::model::{Problem, Slot};
use crate::csp::run::StepSize;
use crate::csp::solver::{Algorithm, Kind, Solver, Status};
use listing::{Role, listing};

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct CodeLine {
    /// 0 for the head of a function.
    pub indent: u8,
    pub text: &'static str,
    /// The live values of the line's variables; may be empty.
    pub values: String,
    /// The line that has just run.
    pub current: bool,
    /// A call that the current line is inside of.
    pub calling: bool,
}

/// The calls in progress, outermost first, and last the line that has just run.
fn stack(solver: &Solver, size: StepSize) -> Vec<Role> {
    let options = solver.options();
    let caller = if solver.frames().is_empty() { Role::Prepare } else { Role::Infer };
    // At the coarsest size a whole inference is one step, so it is the call that has just run.
    let whole = size == StepSize::Search && options.algorithm == Algorithm::Backtracking;
    match solver.last() {
        Kind::Start => vec![],
        Kind::Select => vec![Role::Select],
        Kind::Assign => vec![Role::Assign],
        Kind::Undo => vec![Role::Undo],
        Kind::Exhausted => vec![Role::Fail],
        Kind::Reject | Kind::Check if options.tests_values() => vec![Role::Test],
        Kind::Propagated | Kind::Wipeout if whole => vec![caller],
        Kind::Propagated => vec![caller, Role::Consistent],
        Kind::Wipeout => vec![caller, Role::Empty],
        Kind::Arc => vec![caller, Role::TakeArc],
        Kind::Requeue => vec![caller, if solver.arc().is_some() { Role::Requeue } else { Role::Loop }],
        Kind::Check | Kind::Reject => vec![caller, Role::CallRevise, Role::Support],
        Kind::Prune => vec![caller, Role::CallRevise, Role::Remove],
        Kind::Keep => vec![caller, Role::CallRevise, Role::Revised],
        Kind::Place => vec![Role::Place],
        Kind::Repair => vec![Role::Repair],
        Kind::Finish => match (options.algorithm, solver.status()) {
            // Givens that clash end the run before any line does.
            (_, Status::Unsatisfiable) if solver.position() == 1 => vec![],
            (Algorithm::Ac3, Status::Unsatisfiable) => vec![Role::Empty],
            (Algorithm::Ac3, _) => vec![Role::Consistent],
            (_, Status::Solved) => vec![Role::Complete],
            (Algorithm::Backtracking, Status::GaveUp) => vec![Role::Assign],
            (_, Status::Unsatisfiable) if solver.domains().iter().any(|domain| domain.is_empty()) => {
                vec![Role::Prepare]
            }
            _ => vec![Role::Fail],
        },
    }
}

fn live_values(words: Words, solver: &Solver, role: Role, current: bool) -> Option<String> {
    let domain = |label: &str, variable, domain| format!("{label} = {}", words.set(variable, domain));
    let running = solver.last() != Kind::Finish;
    Some(match role {
        Role::Select if running => format!("var = {}", words.name(solver.variable()?)),
        Role::Pick if solver.last() == Kind::Repair => format!("var = {}", words.name(solver.variable()?)),
        Role::Order if running => {
            let (variable, (tried, untried)) = (solver.variable()?, solver.values(solver.frames().len() - 1));
            let order: Vec<_> =
                tried.iter().chain(untried).map(|&slot| words.value(variable, Slot::from(slot))).collect();
            match solver.value().filter(|_| solver.last() != Kind::Exhausted) {
                Some(slot) => format!("value = {} of [{}]", words.value(variable, slot), order.join(", ")),
                None => format!("[{}]", order.join(", ")),
            }
        }
        Role::Assign | Role::Undo | Role::Place | Role::Repair if current && running => {
            words.binding(solver.variable()?, solver.value()?)
        }
        Role::Test if current => {
            let check = solver.checks().pop()?;
            format!("{}: {}", words.binding(check.head, check.y), if check.allowed { "agrees" } else { "conflict" })
        }
        Role::Infer | Role::Prepare if current => {
            if solver.last() == Kind::Propagated { "success" } else { "failure" }.into()
        }
        Role::Loop if solver.queue_len() > 0 || solver.arc().is_some() => {
            format!("{} waiting", super::words::number(solver.queue_len() as u64))
        }
        Role::TakeArc => {
            format!("Xi = {}, Xj = {}", words.name(solver.arc()?.tail()), words.name(solver.arc()?.head()))
        }
        Role::EachValue => solver.arc().map(|arc| domain("Di", arc.tail(), solver.tail_before(arc)))?,
        Role::Support if current => {
            let check = solver.checks().pop()?;
            let verdict = if check.allowed { "allowed" } else { "not allowed" };
            format!("x = {}, y = {}: {verdict}", words.value(check.tail, check.x), words.value(check.head, check.y))
        }
        Role::Support => solver.arc().map(|arc| domain("Dj", arc.head(), solver.domains()[arc.head()]))?,
        Role::Remove if current => {
            format!("removed {}", words.set(solver.arc()?.tail(), solver.trail().last()?.removed))
        }
        Role::Empty if current && running => "Di = {}".into(),
        Role::Requeue if current => format!("{} added", solver.requeued().count()),
        Role::Revised if current => "false".into(),
        Role::Complete if solver.options().algorithm == Algorithm::MinConflicts => {
            format!("{} in conflict", super::words::count(solver.conflict_count() as u64, "pair"))
        }
        Role::Complete => format!("{} unassigned", solver.unassigned().count()),
        _ => return None,
    })
}

pub fn pseudocode(problem: &Problem, solver: &Solver, size: StepSize) -> Vec<CodeLine> {
    let stack = stack(solver, size);
    let line = |(indent, text, role)| {
        let current = stack.last() == Some(&role);
        let values = live_values(Words(problem), solver, role, current).unwrap_or_default();
        CodeLine { indent, text, values, current, calling: !current && stack.contains(&role) }
    };
    listing(solver.options()).into_iter().map(line).collect()
}
