//! Which path is taken next?

use super::{MOST_CHOICES, Mistake, Reply, Topic};
use crate::english::list;
use crate::search::model::{ProblemKind, State, alphabetical};
use crate::search::solver::{Algorithm, Kind, Path, Until};
use crate::search::teach::MOST_SCANNED;
use crate::search::teach::words::Words;
use crate::timeline::Machine;

const EARLY_GOAL: Mistake =
    ("early-goal", "A goal in the frontier waits its turn like any other path. A cheaper way to it may yet be found.");
const COST_ALONE: Mistake = ("cost-alone", "Going by g alone is the rule of uniform-cost search, and not of this one.");
const ESTIMATE_ALONE: Mistake =
    ("estimate-alone", "Going by h alone is the rule of greedy search, and not of this one.");
const SUM: Mistake = ("sum", "Going by g + h is the rule of A*, and not of this search.");
const WRONG_END: Mistake =
    ("wrong-end", "Breadth-first search takes from the old end of the frontier, and depth-first from the new.");

pub struct Take;

/// Paths to one state must be told apart.
fn name(words @ Words(solver): Words, path: &Path) -> String {
    let is_twin = |other: &Path| other.state == path.state && other.id != path.id;
    let has_twin = solver.problem().kind() != ProblemKind::Tour && solver.frontier(MOST_CHOICES).iter().any(is_twin);
    if has_twin { words.route(path) } else { words.path(path) }
}

/// The first of the frontier, in an order that gives nothing away; and the one that is taken.
fn offered(words @ Words(solver): Words) -> (Vec<Path>, Path) {
    let mut paths = solver.frontier(MOST_CHOICES);
    let first = paths[0];
    paths.sort_by(|one, other| alphabetical(&name(words, one), &name(words, other)));
    (paths, first)
}

/// What a student would have gone by, who took this path in place of the right one.
fn mistake(words @ Words(solver): Words, path: &Path) -> Option<Mistake> {
    let paths = solver.frontier(MOST_CHOICES);
    let is_lowest = |key: fn(&Path) -> u64| paths.iter().all(|other| key(path) <= key(other));
    let estimates = words.letter().is_some() && solver.options().uses_estimates();
    match solver.options().algorithm {
        _ if solver.problem().is_goal(path.state) => Some(EARLY_GOAL),
        Algorithm::BreadthFirst => is_lowest(|path| (!path.parent.unwrap_or(0)).into()).then_some(WRONG_END),
        Algorithm::DepthFirst => is_lowest(|path| path.id.into()).then_some(WRONG_END),
        _ if is_lowest(|path| path.g.0) => Some(COST_ALONE),
        _ if estimates && is_lowest(|path| path.h.0) => Some(ESTIMATE_ALONE),
        _ => (estimates && is_lowest(|path| path.f().0)).then_some(SUM),
    }
}

fn is_right(words: Words, path: &Path, first: &Path) -> bool {
    path.id == first.id || words.letter().is_some() && words.rank(path.g, path.h) == words.rank(first.g, first.h)
}

impl Topic for Take {
    fn event(&self) -> Kind {
        Kind::Expanded
    }

    fn merit(&self, words @ Words(solver): Words) -> Option<bool> {
        let paths = (solver.path_count() <= MOST_SCANNED).then(|| solver.frontier(MOST_CHOICES))?;
        let wrong: Vec<_> = paths.iter().filter(|path| !is_right(words, path, &paths[0])).collect();
        // A path that is taken only to be dropped would make it a trick question.
        let mut next = solver.clone();
        next.advance(Until::position(solver.position() + 1));
        (!wrong.is_empty() && next.last() != Kind::Discard)
            .then(|| wrong.iter().any(|path| mistake(words, path).is_some()))
    }

    fn choices(&self, words @ Words(solver): Words) -> Vec<(String, State, bool)> {
        let (paths, first) = offered(words);
        let label = |path: &Path| {
            let (name, g, h) = (name(words, path), words.cost(path.g), words.cost(path.h));
            match words.letter() {
                None => name,
                Some(_) if solver.options().uses_estimates() => format!("{name}: g = {g}, h = {h}"),
                // The last step is left for the student to add.
                Some(_) => {
                    let before = solver.route(path, 2)[0].g;
                    format!("{name}: {} + {}", words.cost(before), words.cost(path.g - before))
                }
            }
        };
        paths.iter().map(|path| (label(path), path.state, path.id == first.id)).collect()
    }

    fn ask(&self, words @ Words(solver): Words) -> Reply {
        let mut facts = Vec::new();
        if words.letter().is_none() {
            let mut paths = solver.frontier(MOST_CHOICES);
            paths.sort_by_key(|path| path.id);
            let names = |paths: &[Path]| paths.iter().map(|path| name(words, path)).collect::<Vec<_>>().join(", ");
            let batches: Vec<_> = paths.chunk_by(|one, other| one.parent == other.parent).map(names).collect();
            facts.push(format!("They joined in this order, an expansion at a time: {}.", batches.join("; then ")));
        }
        if solver.frontier_len() > MOST_CHOICES {
            facts.push("The frontier holds more, but it is one of these.".into());
        }
        Reply { facts, ..Reply::plain(format!("{} takes one of these paths next. Which?", words.algorithm())) }
    }

    fn hint(&self, words: Words) -> String {
        format!("{} takes {}.", words.algorithm(), words.takes())
    }

    fn mark(&self, words @ Words(solver): Words, picks: &[usize]) -> Reply {
        let (paths, first) = offered(words);
        let Some(path) = picks.first().and_then(|&pick| paths.get(pick)) else {
            return Reply::plain("Pick one path.".into());
        };
        let (subject, working) = (words.leading(&name(words, path)), words.working(path));
        if !is_right(words, path, &first) {
            let text = match solver.options().algorithm {
                Algorithm::DepthFirst if path.parent == first.parent => {
                    format!("{subject} is from the right expansion, but is not its first.")
                }
                Algorithm::DepthFirst => format!("{subject} is from an earlier expansion than another that waits."),
                Algorithm::BreadthFirst => format!("{subject} joined later than another that waits."),
                _ => format!("{subject} has {working}, and another path has less."),
            };
            return Reply::wrong(text, mistake(words, path));
        }
        let tied = paths.iter().filter(|other| other.id != path.id && is_right(words, other, &first));
        let tied: Vec<_> = tied.map(|other| name(words, other)).collect();
        Reply::right(match words.letter() {
            None => format!("{subject} is {}.", words.takes()),
            Some(_) if tied.is_empty() => format!("{subject} has the lowest {working}."),
            Some(_) => format!(
                "{subject} has the lowest {working}. Just as right: {}. Here ties go to {}, so the run takes {}.",
                list(&tied, 4),
                words.tie_winner(),
                name(words, &first)
            ),
        })
    }
}
