//! The arc queue, and the pairs of values that the current revision has tested.

use serde::Serialize;

use super::Words;
use crate::csp::model::{Arc, Domain, Problem, Var};
use crate::csp::solver::{Kind, Solver};

/// More than a panel shows without scrolling.
const SHOWN: usize = 48;

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct QueuedArc {
    pub tail: Var,
    pub head: Var,
    pub label: String,
    /// Whether it has just joined.
    pub added: bool,
}

/// The two domains of a revision side by side. For a consistency test, the value against each assigned neighbor.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Pairs {
    pub left_name: String,
    pub right_name: String,
    pub left: Vec<String>,
    pub right: Vec<String>,
    /// Each check so far: its place in `left`, its place in `right`, and whether the pair is allowed.
    pub tested: Vec<(usize, usize, bool)>,
    /// The places in `left` that are known to fail.
    pub failed: Vec<usize>,
}

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct QueueView {
    pub length: usize,
    pub current: Option<QueuedArc>,
    /// The first waiting arcs, in the order in which they will be taken.
    pub next: Vec<QueuedArc>,
    /// The first of the arcs that a shrunken domain has just added, and how many there are.
    pub added: Vec<QueuedArc>,
    pub added_count: usize,
    pub pairs: Option<Pairs>,
}

pub fn queue(problem: &Problem, solver: &Solver) -> QueueView {
    let (words, arcs) = (Words(problem), solver.csp().arcs());
    let show = |arc: Arc, added| QueuedArc {
        tail: arc.tail(),
        head: arc.head(),
        label: words.arc(arc.tail(), arc.head()),
        added,
    };
    let added_count = if solver.arc().is_some() { solver.requeued().count() } else { 0 };
    let added: Vec<_> = solver.requeued().take(added_count).collect();
    QueueView {
        length: solver.queue_len(),
        current: solver.arc().map(|arc| show(arc, false)),
        next: solver.queue().take(SHOWN).map(|arc| show(arcs[arc], added.contains(&arc))).collect(),
        added: added.iter().take(SHOWN).map(|&arc| show(arcs[arc], true)).collect(),
        added_count,
        pairs: solver.arc().map(|arc| revision(words, solver, arc)).or_else(|| consistency_test(words, solver)),
    }
}

fn revision(words: Words, solver: &Solver, arc: Arc) -> Pairs {
    let (tail, head, checks) = (solver.tail_before(arc), solver.domains()[arc.head()], solver.checks());
    let place = |domain: Domain, slot| domain.through(slot).len() - 1;
    let last_chances = checks.iter().filter(|check| !check.allowed && head.through(check.y) == head);
    Pairs {
        left_name: words.name(arc.tail()),
        right_name: words.name(arc.head()),
        left: words.each_value(arc.tail(), tail),
        right: words.each_value(arc.head(), head),
        tested: checks.iter().map(|check| (place(tail, check.x), place(head, check.y), check.allowed)).collect(),
        failed: last_chances.map(|check| place(tail, check.x)).collect(),
    }
}

fn consistency_test(words: Words, solver: &Solver) -> Option<Pairs> {
    let checks = matches!(solver.last(), Kind::Check | Kind::Reject).then(|| solver.checks())?;
    let last = checks.last()?;
    Some(Pairs {
        left_name: words.name(last.tail),
        right_name: "assigned neighbors".into(),
        left: vec![words.value(last.tail, last.x)],
        right: checks
            .iter()
            .map(|check| format!("{}={}", words.name(check.head), words.value(check.head, check.y)))
            .collect(),
        tested: checks.iter().enumerate().map(|(place, check)| (0, place, check.allowed)).collect(),
        failed: if last.allowed { vec![] } else { vec![0] },
    })
}
