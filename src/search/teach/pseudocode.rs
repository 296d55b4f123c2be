//! The algorithm in force as pseudocode, with the current line and the live values.

use super::words::Words;
use crate::english::count;
use crate::search::run::StepSize;
use crate::search::solver::{Algorithm, Kind, Options, Repeats, Solver, Status};
use crate::tell::CodeLine;
use crate::timeline::Machine;

/// What a line does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Role {
    Other,
    TestStart,
    Loop,
    Take,
    Discard,
    Goal,
    Each,
    Drop,
    Add,
    Fail,
    Bound,
    Call,
    CutOff,
}

/// A line with its indent.
type Line = (u8, &'static str, Role);

fn repeat_test(options: &Options) -> Option<&'static str> {
    Some(match options.drops() {
        Repeats::Tree => return None,
        Repeats::Closed => "if s is in closed then skip it",
        Repeats::Parent => "if s is the state before path’s end then skip it",
        Repeats::Path => "if s is on path then skip it",
        Repeats::Seen => "if s has been in frontier then skip it",
        Repeats::Cheaper => "if g(path + s) ≥ best[s] then skip it",
    })
}

fn with_frontier(options: &Options) -> Vec<Option<Line>> {
    let (head, take) = match options.algorithm {
        Algorithm::BreadthFirst => ("function Breadth-First(start)", "path ← the oldest in frontier"),
        Algorithm::DepthFirst => ("function Depth-First(start)", "path ← the first of the newest in frontier"),
        Algorithm::UniformCost => ("function Uniform-Cost(start)", "path ← the lowest g in frontier"),
        Algorithm::Greedy => ("function Greedy(start)", "path ← the lowest h in frontier"),
        _ => ("function A*(start)", "path ← the lowest f = g + h in frontier"),
    };
    let (early, closed, cheaper) =
        (options.tests_early(), options.drops() == Repeats::Closed, options.drops() == Repeats::Cheaper);
    let beginning = match () {
        () if closed => "frontier ← {start}; closed ← {}",
        () if cheaper => "frontier ← {start}; best[start] ← 0, and ∞ for all else",
        () => "frontier ← {start}",
    };
    vec![
        Some((0, head, Role::Other)),
        early.then_some((1, "if start is a goal then return it", Role::TestStart)),
        Some((1, beginning, Role::Other)),
        Some((1, "while frontier is not empty do", Role::Loop)),
        Some((2, take, Role::Take)),
        closed.then_some((2, "if path’s end is in closed then skip it", Role::Discard)),
        cheaper.then_some((2, "if g(path) > best[path’s end] then skip it", Role::Discard)),
        (!early).then_some((2, "if path ends at a goal then return it", Role::Goal)),
        closed.then_some((2, "add path’s end to closed", Role::Other)),
        Some((2, "for each successor s of path do", Role::Each)),
        repeat_test(options).map(|test| (3, test, Role::Drop)),
        cheaper.then_some((3, "best[s] ← g(path + s)", Role::Other)),
        Some((3, "add path + s to frontier", Role::Add)),
        early.then_some((3, "if s is a goal then return path + s", Role::Goal)),
        Some((1, "return failure", Role::Fail)),
    ]
}

fn deepening(options: &Options) -> Vec<Option<Line>> {
    let by_f = options.algorithm == Algorithm::IdaStar;
    let either = |f, depth| if by_f { f } else { depth };
    vec![
        Some((0, either("function IDA*(start)", "function Iterative-Deepening(start)"), Role::Other)),
        Some((
            1,
            either("for bound ← h(start), then the lowest f cut off, do", "for bound ← 0, 1, 2, … do"),
            Role::Bound,
        )),
        Some((2, "Visit(start)", Role::Call)),
        Some((2, "if nothing was cut off then return failure", Role::Fail)),
        Some((0, "function Visit(path)", Role::Other)),
        by_f.then_some((1, "if f(path) > bound then cut it off", Role::CutOff)),
        Some((1, "if path ends at a goal then stop with it", Role::Goal)),
        (!by_f).then_some((1, "if depth(path) = bound then cut it off", Role::CutOff)),
        Some((1, "for each successor s of path do", Role::Each)),
        repeat_test(options).map(|test| (2, test, Role::Drop)),
        Some((2, "Visit(path + s)", Role::Add)),
    ]
}

/// The line that has just run.
fn current(solver: &Solver, size: StepSize) -> Option<Role> {
    let options = solver.options();
    Some(match solver.last() {
        Kind::Start => return None,
        Kind::Iteration => Role::Bound,
        Kind::Take if options.deepens() => Role::Each,
        Kind::Take => Role::Take,
        Kind::Discard => Role::Discard,
        Kind::CutOff => Role::CutOff,
        Kind::Generate => Role::Add,
        Kind::Drop => Role::Drop,
        // A whole expansion is told by the choice that began it.
        Kind::Expanded if size == StepSize::Expand => Role::Take,
        Kind::Expanded => Role::Each,
        Kind::Goal | Kind::Finish => match solver.status() {
            Status::Unreachable if solver.problem().has_wrong_parity() => return None,
            Status::Unreachable => Role::Fail,
            Status::GaveUp => Role::Each,
            _ if options.tests_early() && solver.current().depth == 0 => Role::TestStart,
            _ => Role::Goal,
        },
    })
}

fn live_values(words @ Words(solver): Words, role: Role, is_current: bool) -> Option<String> {
    let (path, options) = (solver.current(), solver.options());
    let in_hand = !matches!(solver.last(), Kind::Start | Kind::Iteration) && solver.status() != Status::Unreachable;
    let described = || format!("path = {}, {}", words.route(&path), words.working(&path));
    Some(match role {
        Role::Loop => format!("{} waiting", count(solver.frontier_len() as u64, "path")),
        Role::Take if in_hand && !(options.tests_early() && solver.has_found()) => described(),
        Role::CutOff if in_hand => described(),
        Role::Bound if solver.iteration().0 > 0 => format!("bound = {}", words.cost(solver.bound())),
        Role::Each => format!("s = {}", words.successor(solver.successor()?.state)),
        Role::Add if is_current => words.working(&solver.newest()),
        Role::Goal | Role::TestStart if is_current => format!("cost = {}", words.cost(path.g)),
        Role::Drop | Role::Discard if is_current => "skipped".into(),
        _ => return None,
    })
}

pub fn pseudocode(solver: &Solver, size: StepSize) -> Vec<CodeLine> {
    let (options, lit) = (solver.options(), current(solver, size));
    let is_visiting = lit.is_some_and(|role| !matches!(role, Role::Bound | Role::Fail));
    let line = |(indent, text, role): Line| {
        let current = lit == Some(role);
        let values = live_values(Words(solver), role, current).unwrap_or_default();
        CodeLine { indent, text: text.into(), values, current, calling: role == Role::Call && is_visiting }
    };
    let lines = if options.deepens() { deepening(options) } else { with_frontier(options) };
    lines.into_iter().flatten().map(line).collect()
}
