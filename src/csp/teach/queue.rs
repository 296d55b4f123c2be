//! The queue, and the values that the current revision has tested.

use serde::Serialize;

use super::phrases::item;
use super::supports::{WideSupports, wide_supports};
use crate::csp::model::{Arc, ArcId, Domain, Problem, Slot, Var};
use crate::csp::solver::{Item, Revision, Solver, Worklist};
use crate::csp::words::Words;

/// More than a panel shows without scrolling.
const SHOWN: usize = 48;

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Waiting {
    /// If it is an arc, and so can be chosen.
    pub arc: Option<ArcId>,
    /// If it is an arc, the two nodes of the graph to point at.
    pub ends: Option<(Var, Var)>,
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
    /// What the queue holds: `arc`, `variable` or `constraint`.
    pub noun: &'static str,
    /// Whether these are only the arcs left of a forward check.
    pub forward_checking: bool,
    pub length: usize,
    /// The variable or constraint that was taken last, and those of its arcs that are still to be revised.
    pub taken: Option<String>,
    pub agenda: Vec<Waiting>,
    pub current: Option<Waiting>,
    /// The first that wait, in the order in which they will be taken.
    pub next: Vec<Waiting>,
    /// The first of those that a shrunken domain has just added, and how many there are.
    pub added: Vec<Waiting>,
    pub added_count: usize,
    pub pairs: Option<Pairs>,
    pub wide: Option<WideSupports>,
}

pub fn queue(problem: &Problem, solver: &Solver) -> QueueView {
    let words = Words(problem);
    let added: Vec<_> = solver.requeued().filter(|_| solver.arc().is_some()).collect();
    let show = |waiting: Item| {
        let arc = if let Item::Arc(arc) = waiting { Some(arc) } else { None };
        let ends = arc.map(|id| solver.csp().ends(solver.csp().arcs()[id]));
        Waiting { arc, ends, label: item(words, solver, waiting), added: added.contains(&waiting) }
    };
    let (forward_checking, taken) = (solver.is_forward_checking(), solver.dequeued());
    let agenda = if forward_checking { 0 } else { solver.agenda_len() };
    QueueView {
        noun: match solver.options().holds() {
            Worklist::Variables if !forward_checking => "variable",
            Worklist::Constraints if !forward_checking => "constraint",
            _ => "arc",
        },
        forward_checking,
        length: solver.queue_len() - agenda,
        taken: taken.map(|taken| item(words, solver, taken)),
        agenda: solver.queue().take(agenda.min(SHOWN)).map(show).collect(),
        current: solver.revision().map(|revision| Waiting { added: false, ..show(Item::Arc(revision.arc)) }),
        next: solver.queue().skip(agenda).take(SHOWN).map(show).collect(),
        added: added.iter().copied().take(SHOWN).map(show).collect(),
        added_count: added.len(),
        pairs: match solver.arc().zip(solver.revision()) {
            Some((arc, revision)) => revised(words, solver, arc, revision),
            None => consistency_test(words, solver),
        },
        wide: wide_supports(words, solver),
    }
}

fn place(domain: Domain, slot: Slot) -> usize {
    domain.through(slot).len() - 1
}

fn revised(words: Words, solver: &Solver, arc: Arc, revision: &Revision) -> Option<Pairs> {
    let (tail, head) = (revision.before, solver.domains()[arc.head()?]);
    let (mut tested, latest) = (Vec::new(), solver.check());
    for x in tail.iter() {
        let support = revision.support(x).map(|support| support[0]);
        let reached = support.or(latest.as_ref().filter(|check| check.slot == x).map(|check| check.against[0].1));
        let all = if revision.unsupported.contains(x) { head } else { Domain::EMPTY };
        let tried = reached.map_or(all, |y| head.through(y));
        tested.extend(tried.iter().map(|y| (place(tail, x), place(head, y), support == Some(y))));
    }
    Some(Pairs {
        left_name: words.name(arc.tail()),
        right_name: words.name(arc.head()?),
        left: words.each_value(arc.tail(), tail),
        right: words.each_value(arc.head()?, head),
        tested,
        failed: revision.unsupported.iter().map(|x| place(tail, x)).collect(),
    })
}

fn consistency_test(words: Words, solver: &Solver) -> Option<Pairs> {
    let checks = solver.tested();
    let last = checks.last()?;
    let binding = |&(other, slot): &(Var, Slot)| format!("{}={}", words.name(other), words.value(other, slot));
    Some(Pairs {
        left_name: words.name(last.arc.tail()),
        right_name: "assigned neighbors".into(),
        left: vec![words.value(last.arc.tail(), last.slot)],
        right: checks.iter().map(|check| check.against.iter().map(binding).collect::<Vec<_>>().join(",")).collect(),
        tested: checks.iter().enumerate().map(|(place, check)| (0, place, check.allowed)).collect(),
        failed: if last.allowed { vec![] } else { vec![0] },
    })
}
