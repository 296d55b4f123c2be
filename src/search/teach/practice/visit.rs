//! Which path is taken next, by deepening? It is asked where a path has just been cut off.

use super::{MOST_CHOICES, Mistake, Reply, Topic};
use crate::search::model::{Cost, State, alphabetical};
use crate::search::solver::{Algorithm, Kind, Path};
use crate::search::teach::words::Words;

const PAST_THE_BOUND: Mistake =
    ("past-the-bound", "A path that is cut off is not expanded. Its successors wait for a later iteration.");
const EARLY_RESTART: Mistake =
    ("early-restart", "The bound is raised only when every path within it has been tried, not at the first cut-off.");

pub struct Visit;

#[derive(Clone, Copy, PartialEq)]
enum Way {
    /// To a successor of the path that was cut off.
    Deeper(State),
    /// Back to a path on the way here, and on to the next of its successors.
    Back(Path, State),
    Restart,
}

/// The ways to offer, in an order that gives nothing away; and the one that the search goes.
fn ways(words @ Words(solver): Words) -> (Vec<Way>, Way) {
    let back = solver.branch_points().take(MOST_CHOICES - 2).map(|(path, state)| Way::Back(path, state));
    let mut ways: Vec<_> = back.collect();
    let due = ways.first().copied().unwrap_or(Way::Restart);
    ways.extend(solver.coming_successors().iter().find(|each| !each.dropped).map(|each| Way::Deeper(each.state)));
    ways.sort_by(|&one, &other| alphabetical(&label(words, one), &label(words, other)));
    ways.push(Way::Restart);
    (ways, due)
}

fn label(words @ Words(solver): Words, way: Way) -> String {
    let longer = |path: Path, state| words.route(&Path { state, depth: path.depth + 1, ..path });
    match way {
        Way::Deeper(state) => longer(solver.current(), state),
        Way::Back(path, state) => longer(path, state),
        Way::Restart => "the start, under a higher bound".into(),
    }
}

impl Topic for Visit {
    fn event(&self) -> Kind {
        Kind::CutOff
    }

    fn merit(&self, words: Words) -> Option<bool> {
        let (ways, _) = ways(words);
        (ways.len() > 1).then_some(ways.len() > 2)
    }

    fn choices(&self, words @ Words(solver): Words) -> Vec<(String, State, bool)> {
        let (ways, due) = ways(words);
        let state = |way| match way {
            Way::Deeper(state) | Way::Back(_, state) => state,
            Way::Restart => solver.problem().start(),
        };
        ways.into_iter().map(|way| (label(words, way), state(way), way == due)).collect()
    }

    fn ask(&self, words @ Words(solver): Words) -> Reply {
        let (path, bound) = (solver.current(), words.cost(solver.bound()));
        let name = words.leading(&words.path(&path));
        let facts = vec![format!("The path is {}.", words.route(&path)), words.drop_rule().into()];
        let text =
            format!("{name} is cut off, with {} and a bound of {bound}. Which is visited next?", words.working(&path));
        Reply { facts, ..Reply::plain(text) }
    }

    fn hint(&self, _: Words) -> String {
        "Go back along the path, no farther than to a successor that has not been tried.".into()
    }

    fn mark(&self, words @ Words(solver): Words, picks: &[usize]) -> Reply {
        let (ways, due) = ways(words);
        let Some(&way) = picks.first().and_then(|&pick| ways.get(pick)) else {
            return Reply::plain("Pick one path.".into());
        };
        match way {
            Way::Deeper(_) => Reply::wrong("That goes on from the path that was cut off.".into(), Some(PAST_THE_BOUND)),
            Way::Back(..) if way != due => Reply::wrong("A deeper path still has a successor to try.".into(), None),
            Way::Restart if way != due => Reply::wrong("This iteration is not over.".into(), Some(EARLY_RESTART)),
            Way::Back(path, _) => {
                let (next, deepest) = (words.leading(&label(words, way)), words.path(&path));
                Reply::right(format!("{next} is next: on this path, {deepest} is the deepest with a successor left."))
            }
            Way::Restart => {
                let is_ida = solver.options().algorithm == Algorithm::IdaStar;
                let why = if is_ida { "the lowest f that was cut off" } else { "one step deeper" };
                let bound = words.cost(solver.next_bound().unwrap_or(Cost::ZERO));
                Reply::right(format!("Nothing is left to try. The next bound is {bound}: {why}."))
            }
        }
    }
}
