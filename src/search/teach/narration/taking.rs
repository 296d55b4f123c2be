//! Why this path, and what becomes of it.

use super::{Told, sentences};
use crate::english::{agree, count, list};
use crate::search::solver::{Algorithm, Path, Repeats, Ties};
use crate::search::teach::MOST_SCANNED;
use crate::search::teach::words::Words;

/// More ties than this are not counted.
const MOST_TIES: usize = 3;

/// The first of the paths that were waiting when the current one was taken; `None` if there are too many to look at.
fn rivals(Words(solver): Words) -> Option<Vec<Path>> {
    (solver.path_count() <= MOST_SCANNED).then(|| solver.passed_over(MOST_TIES + 1))
}

/// Why the current path was taken from the frontier: a clause and its full stop, and perhaps a sentence on ties.
pub fn reason(words @ Words(solver): Words) -> String {
    let (path, rivals) = (solver.current(), rivals(words));
    let working = words.working(&path);
    match (solver.options().algorithm, rivals) {
        (_, Some(rivals)) if rivals.is_empty() => "it is the only path in the frontier.".into(),
        (Algorithm::BreadthFirst, _) => format!("at {working}, it has waited longest."),
        (Algorithm::DepthFirst, _) => {
            let parent = solver.route(&path, 2)[0];
            let name = words.path(&parent);
            match solver.last_ordered(2)[0] {
                before if before.id == parent.id => {
                    format!("the search goes deeper, by the first successor of {name}.")
                }
                _ => format!("the search backs up to {name}, the deepest that has a successor waiting."),
            }
        }
        (_, None) => format!("no path in the frontier is below its {working}."),
        (_, Some(mut rivals)) => {
            let next = rivals[0];
            rivals.retain(|rival| words.rank(rival.g, rival.h) == words.rank(path.g, path.h));
            if rivals.is_empty() {
                format!(
                    "its {working} is the lowest, ahead of {}.",
                    words.ranked(other(words, &next, &[]), next.g, next.h)
                )
            } else {
                format!("its {working} is the lowest. {}", tie(words, &rivals))
            }
        }
    }
}

/// Its last state does not tell a path from another that ends there too.
fn other(words @ Words(solver): Words, rival: &Path, rivals: &[Path]) -> String {
    let has_twin = rivals.iter().chain([&solver.current()]).any(|it| it.state == rival.state && it.id != rival.id);
    if has_twin { words.route(rival) } else { words.path(rival) }
}

fn tie(words @ Words(solver): Words, tied: &[Path]) -> String {
    let (path, closest) = (solver.current(), tied[0]);
    let mut names: Vec<_> = tied.iter().map(|rival| other(words, rival, tied)).collect();
    if names.len() > MOST_TIES {
        names.splice(MOST_TIES - 1.., ["others".into()]);
    }
    let why = match solver.options().ties {
        Ties::Fifo => "it has waited longest".into(),
        Ties::Lifo => "it joined last".into(),
        Ties::Name if closest.state != path.state => "its name comes first".into(),
        Ties::Name => "of those to its state it has waited longest".into(),
        Ties::LowH if closest.h != path.h => format!("its h = {} is the lowest", words.cost(path.h)),
        Ties::LowH => format!("of those with the lowest h, {}, it has waited longest", words.cost(path.h)),
        Ties::Alphabetical => {
            let (ours, theirs) = solver.parting(path.id, closest.id);
            format!("where the paths part, {} comes before {}", words.state(ours), words.state(theirs))
        }
    };
    format!("It ties with {}, but {why}.", list(&names, MOST_TIES))
}

/// The paths that were dropped just before the current one was taken, which a coarse step passes over.
pub fn discarded(words @ Words(solver): Words) -> String {
    let (paths, all) = solver.discarded_before(3);
    let names: Vec<_> = paths.iter().map(|path| words.ranked(words.path(path), path.g, path.h)).collect();
    match all {
        0 => String::new(),
        1..=3 => format!(
            "First {} {} taken and dropped as {}.",
            list(&names, 3),
            agree(all, "is", "are"),
            agree(all, "a repeat", "repeats")
        ),
        _ => format!("First {} are taken and dropped as repeats.", count(all as u64, "path")),
    }
}

pub fn take(words @ Words(solver): Words) -> Told {
    let path = solver.current();
    let detail =
        if solver.options().tests_early() { "Its successors come next." } else { "It is no goal, so it is expanded." };
    (format!("Take {}: {}", words.path(&path), reason(words)), detail.into())
}

pub fn expansion(words @ Words(solver): Words) -> String {
    sentences(&[&discarded(words), &format!("Expand {}: {}", words.path(&solver.current()), reason(words))])
}

pub fn discard(words @ Words(solver): Words) -> Told {
    let path = solver.current();
    let (ours, theirs) = (path.g, solver.rival(path.state).map_or(path.g, |rival| rival.g));
    let why = match solver.options().drops() {
        Repeats::Cheaper => "a cheaper path there has been found since",
        _ => "that state has been expanded since",
    };
    let loss = if ours < theirs { ", so the cheaper one is lost" } else { "" };
    let detail = format!("This path costs {}, and the other {}{loss}.", words.cost(ours), words.cost(theirs));
    (format!("Take {} and drop it: {why}.", words.path(&path)), detail)
}

pub fn iteration(words @ Words(solver): Words) -> Told {
    let (number, bound, start) = (solver.iteration().0, words.cost(solver.bound()), words.path(&solver.current()));
    let text = match (solver.options().algorithm, number) {
        (Algorithm::IdaStar, 1) => format!("Iteration 1: the bound on f is {bound}, the estimate at the start."),
        (Algorithm::IdaStar, _) => {
            format!("Iteration {number}: the bound rises to {bound}, the lowest f that was cut off.")
        }
        (_, 1) => "Iteration 1: the bound on the depth is 0, so only the start is tested.".into(),
        _ => format!("Iteration {number}: the bound on the depth rises to {bound}."),
    };
    (
        text,
        if number > 1 {
            format!("All else is forgotten, and the search begins again at {start}.")
        } else {
            String::new()
        },
    )
}

pub fn visit(words @ Words(solver): Words) -> Told {
    let path = solver.current();
    let (name, working, bound) = (words.path(&path), words.working(&path), words.cost(solver.bound()));
    let relation = if solver.options().algorithm == Algorithm::IdaStar { "within" } else { "short of" };
    let detail = if path.depth > 0 { format!("The path is {}.", words.route(&path)) } else { String::new() };
    (format!("Expand {name}: it is no goal, and its {working} is {relation} the bound of {bound}."), detail)
}

pub fn cut_off(words @ Words(solver): Words) -> Told {
    let path = solver.current();
    let (name, bound) = (words.path(&path), words.cost(solver.bound()));
    if solver.options().algorithm != Algorithm::IdaStar {
        return (
            format!("Cut {name} off: it is no goal, and its depth has reached the bound of {bound}."),
            String::new(),
        );
    }
    let lowest = words.cost(solver.next_bound().unwrap_or_default());
    let detail = format!("The lowest f cut off so far is {lowest}. The lowest of all will be the next bound.");
    (format!("Cut {name} off: its {} is over the bound of {bound}.", words.working(&path)), detail)
}
