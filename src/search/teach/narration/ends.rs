//! The start of a run, and the ways in which it ends.

use super::taking::{discarded, reason};
use super::{Told, sentences};
use crate::english::{count, number};
use crate::search::model::ProblemKind;
use crate::search::run::StepSize;
use crate::search::solver::{Algorithm, Shortage, Status};
use crate::search::teach::parity;
use crate::search::teach::words::Words;

/// In states.
const LONGEST_CYCLE: usize = 24;

pub fn start(words @ Words(solver): Words) -> Told {
    let (start, algorithm) = (words.path(&solver.current()), words.algorithm());
    let terms = match words.letter() {
        Some("f") => "g is what a path has cost so far, and h estimates the rest.",
        _ => "",
    };
    match solver.options().algorithm {
        Algorithm::IdaStar => (
            format!("IDA* searches depth-first from {start}, again and again, under a rising bound on f = g + h."),
            terms.into(),
        ),
        Algorithm::IterativeDeepening => (
            format!("{algorithm} searches depth-first from {start}, again and again, each time one step deeper."),
            String::new(),
        ),
        _ => (format!("The frontier holds only {start}. {algorithm} always takes {}.", words.takes()), terms.into()),
    }
}

pub fn goal(words @ Words(solver): Words, size: StepSize) -> Told {
    let (path, options) = (solver.current(), solver.options());
    let name = words.path(&path);
    if options.deepens() {
        let text = format!("{} is a goal, and its {} is within the bound.", words.leading(&name), words.working(&path));
        (text, String::new())
    } else if !options.tests_early() {
        let before = if size == StepSize::Expand { discarded(words) } else { String::new() };
        (sentences(&[&before, &format!("Take {name}: {}", reason(words))]), "It is a goal, so the search ends.".into())
    } else if path.depth == 0 {
        ("The start is tested first, and it is a goal.".into(), String::new())
    } else {
        let parent = words.path(&solver.route(&path, 2)[0]);
        let text = format!("Expanding {parent} generates {name}, which is a goal.");
        (text, "A path is tested as it joins the frontier, so the search ends without taking it.".into())
    }
}

pub fn finish(words @ Words(solver): Words) -> Told {
    let stats = solver.stats();
    let work =
        format!("The search expanded {} and generated {}.", count(stats.expanded, "path"), number(stats.generated));
    let deepens = solver.options().deepens();
    match (solver.status(), solver.shortage()) {
        (Status::Found, _) => (found(words), work),
        (_, Some(Shortage::Limit)) => (
            format!("The search gives up at its limit of {}.", count(stats.expanded, "expansion")),
            "There may still be a path.".into(),
        ),
        (_, Some(Shortage::Cost)) => {
            ("The search gives up: a path costs over 10,000,000,000, past which sums would not be exact.".into(), work)
        }
        (_, Some(Shortage::Memory)) if deepens => (
            format!(
                "The search gives up: one path of {} has filled {} MB.",
                count(solver.most_held(), "step"),
                solver.budget() >> 20
            ),
            "A path can go round a cycle that costs nothing for ever, unless cycles are dropped.".into(),
        ),
        (_, Some(Shortage::Memory)) => (
            format!(
                "The search gives up: its {} have filled {} MB.",
                count(solver.most_held(), "path"),
                solver.budget() >> 20
            ),
            match cycle(words) {
                Some(cycle) => {
                    format!("Its paths go round in circles, as in {cycle}, since such repeats are not dropped.")
                }
                None => "This is what IDA* is for: it keeps only the path that it is on.".into(),
            },
        ),
        _ => match parity(solver.problem()) {
            Some(parity) => (parity.text, parity.detail),
            None if deepens => {
                ("No goal can be reached: nothing was cut off, so a higher bound would add nothing.".into(), work)
            }
            None => ("No goal can be reached: the frontier is empty.".into(), work),
        },
    }
}

/// A state that comes twice near the end of the current path, with the way between.
pub fn cycle(words @ Words(solver): Words) -> Option<String> {
    let states: Vec<_> = solver.route(&solver.current(), LONGEST_CYCLE).iter().map(|path| path.state).collect();
    let back = |last: usize| Some(&states[states[..last].iter().rposition(|&state| state == states[last])?..=last]);
    (0..states.len()).find_map(back).map(|states| words.joined(states))
}

fn found(words @ Words(solver): Words) -> String {
    let states: Vec<_> = solver.solution().iter().flatten().map(|path| path.state).collect();
    let (path, route) = (solver.current(), words.shown(&states));
    match solver.problem().kind() {
        _ if path.depth == 0 => "Found at once: the start is a goal.".into(),
        ProblemKind::Puzzle => format!("Solved in {}{route}", count(path.depth.into(), "move")),
        ProblemKind::Tour => format!("Found a tour of length {}{route}", words.cost(path.g)),
        _ => format!("Found a path of cost {} in {}{route}", words.cost(path.g), count(path.depth.into(), "step")),
    }
}
