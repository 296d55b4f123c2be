//! The algorithm in force as pseudocode, with the current line and the live values.

mod listing;

use super::phrases::{conflict_noun, item, latest_decision};
use crate::csp::model::Problem;
use crate::csp::run::StepSize;
use crate::csp::solver::{Algorithm, Kind, Solver, Status};
use crate::csp::words::Words;
use crate::english::{count, number};
use crate::tell::CodeLine;
use listing::{Listing, Role};

/// The calls in progress, outermost first, and last the line that has just run.
fn stack(solver: &Solver, size: StepSize) -> Vec<Role> {
    let options = solver.options();
    let caller = if solver.frames().is_empty() { Role::Prepare } else { Role::Infer };
    // At the coarsest size a whole inference is one step, so it is the call that has just run.
    let whole = size == StepSize::Search && options.searches();
    match solver.last() {
        Kind::Start => vec![],
        Kind::Select => vec![Role::Select],
        Kind::Assign => vec![Role::Assign],
        Kind::Undo => vec![Role::Undo],
        Kind::Exhausted => vec![Role::Fail],
        Kind::Jump => vec![Role::Jump],
        Kind::Dequeue => vec![caller, Role::TakeItem],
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
            (_, Status::GaveUp) if options.searches() => vec![Role::Assign],
            (_, Status::Unsatisfiable) if solver.domains().iter().any(|domain| domain.is_empty()) => {
                vec![Role::Prepare]
            }
            _ if options.backjumps() => vec![Role::Jump],
            _ => vec![Role::Fail],
        },
    }
}

fn live_values(words: Words, solver: &Solver, role: Role, current: bool) -> Option<String> {
    let domain = |label: &str, variable, domain| format!("{label} = {}", words.set(variable, domain));
    let (csp, running) = (solver.csp(), solver.last() != Kind::Finish);
    let binary = csp.wide_constraints().is_empty();
    Some(match role {
        Role::Select if running => format!("var = {}", words.name(solver.variable()?)),
        Role::Pick if solver.last() == Kind::Repair => format!("var = {}", words.name(solver.variable()?)),
        Role::Order if running && solver.options().splits() => {
            solver.frames().last().map(|frame| words.set(frame.variable(), frame.remaining))?
        }
        Role::Order if running => {
            let (variable, frame) = (solver.variable()?, solver.frames().last()?);
            let order = frame.order().map(|slot| words.value(variable, slot)).collect::<Vec<_>>().join(", ");
            match solver.value().filter(|_| !matches!(solver.last(), Kind::Exhausted | Kind::Jump)) {
                Some(slot) => format!("value = {} of [{order}]", words.value(variable, slot)),
                None => format!("[{order}]"),
            }
        }
        Role::Assign | Role::Undo if current && running => latest_decision(words, solver)?,
        Role::Place | Role::Repair if current && running => words.binding(solver.variable()?, solver.value()?),
        Role::Test if current => {
            let check = solver.check()?;
            format!("{}: {}", words.bindings(check.against), if check.allowed { "agrees" } else { "conflict" })
        }
        Role::Jump if running => {
            let set = solver.conflict_set(solver.frames().len().checked_sub(1)?);
            format!("{{{}}}", set.into_iter().map(|each| words.name(each)).collect::<Vec<_>>().join(", "))
        }
        Role::Infer | Role::Prepare if current => {
            if solver.last() == Kind::Propagated { "success" } else { "failure" }.into()
        }
        Role::Loop if solver.queue_len() > 0 || solver.arc().is_some() => {
            format!("{} waiting", number(solver.queue_len() as u64))
        }
        Role::TakeItem => item(words, solver, solver.dequeued()?),
        Role::TakeArc => match solver.arc().map(|arc| (arc, words.name(arc.tail())))? {
            (arc, tail) if binary => format!("Xi = {tail}, Xj = {}", words.others(csp, arc)),
            (arc, tail) => format!("Xi = {tail}, C: {}", words.label(csp, arc.constraint())),
        },
        Role::EachValue => domain("Di", solver.arc()?.tail(), solver.revision()?.before),
        Role::Support if current => {
            let check = solver.check()?;
            let (x, verdict) =
                (words.value(check.arc.tail(), check.slot), if check.allowed { "allowed" } else { "not allowed" });
            match check.against[..] {
                [(head, y)] if binary => format!("x = {x}, y = {}: {verdict}", words.value(head, y)),
                _ => format!("x = {x}, {}: {verdict}", words.bindings(check.against)),
            }
        }
        Role::Support if binary => solver.arc()?.head().map(|head| domain("Dj", head, solver.domains()[head]))?,
        Role::Remove if current => {
            format!("removed {}", words.set(solver.arc()?.tail(), solver.revision()?.unsupported))
        }
        Role::Empty if current && running => "Di = {}".into(),
        Role::Requeue if current => format!("{} added", solver.requeued().count()),
        Role::Revised if current => "false".into(),
        Role::Complete if solver.options().algorithm == Algorithm::MinConflicts => {
            format!("{} in conflict", count(solver.conflict_count() as u64, conflict_noun(solver)))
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
    Listing::of(solver).lines.into_iter().map(line).collect()
}
