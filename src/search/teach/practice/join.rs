//! Which successors join the frontier? By deepening: which does the search go on to?

use super::{MOST_CHOICES, Mistake, Reply, Topic};
use crate::english::{agree, list};
use crate::search::model::{Cost, State};
use crate::search::solver::{Algorithm, Kind, Repeats, Standing, Successor};
use crate::search::teach::MOST_SCANNED;
use crate::search::teach::words::Words;

const WAITING: Mistake =
    ("waiting", "A state that only waits in the frontier has not been expanded. Paths to it wait side by side.");
const AT_THE_BOUND: Mistake =
    ("at-the-bound", "A path is cut off only if its f is over the bound, not if it is equal.");

pub struct Join;

fn is_cut_off(Words(solver): Words, successor: &Successor) -> bool {
    solver.options().algorithm == Algorithm::IdaStar && successor.g + successor.h > solver.bound()
}

fn is_due(words: Words, successor: &Successor) -> bool {
    !successor.dropped && !is_cut_off(words, successor)
}

/// The lowest g of the paths to a state that stand so.
fn lowest(Words(solver): Words, state: State, wanted: Standing) -> Option<Cost> {
    let mut lowest = None::<Cost>;
    solver.each_path(|path, standing| {
        if path.state == state && standing == wanted {
            lowest = Some(lowest.map_or(path.g, |known| known.min(path.g)));
        }
    });
    lowest
}

/// What the search knows of the states of the successors.
fn known(words @ Words(solver): Words, successors: &[Successor]) -> Vec<String> {
    if !solver.options().drops().remembers() {
        return vec![format!("The path is {}.", words.route(&solver.current()))];
    }
    let fact = |(heading, standing)| {
        let entry = |each: &Successor| {
            let g = words.cost(lowest(words, each.state, standing)?);
            Some(format!("{} (g = {g})", words.state(each.state)))
        };
        let entries: Vec<_> = successors.iter().filter_map(entry).collect();
        (!entries.is_empty()).then(|| format!("{heading}: {}.", entries.join(", ")))
    };
    [("Expanded", Standing::Expanded), ("In the frontier", Standing::Waiting)].into_iter().filter_map(fact).collect()
}

impl Topic for Join {
    fn event(&self) -> Kind {
        Kind::Take
    }

    fn merit(&self, words @ Words(solver): Words) -> Option<bool> {
        let successors = solver.coming_successors();
        // An early goal test would end the expansion halfway.
        let is_cut_short =
            solver.options().tests_early() && successors.iter().any(|each| solver.problem().is_goal(each.state));
        let fits =
            (2..=MOST_CHOICES).contains(&successors.len()) && !is_cut_short && solver.path_count() <= MOST_SCANNED;
        let is_tricky =
            |each: &Successor| !is_due(words, each) || lowest(words, each.state, Standing::Waiting).is_some();
        fits.then(|| successors.iter().any(is_tricky))
    }

    fn choices(&self, words @ Words(solver): Words) -> Vec<(String, State, bool)> {
        let options = solver.options();
        let label = |each: &Successor| {
            let (mut name, state) = (words.successor(each.state), words.state(each.state));
            if options.drops().remembers() && name != state {
                name += &format!(" to {state}");
            }
            match (options.algorithm, options.drops()) {
                (Algorithm::IdaStar, _) => format!("{name}: g = {}, h = {}", words.cost(each.g), words.cost(each.h)),
                (_, Repeats::Cheaper) => format!("{name}: g = {}", words.cost(each.g)),
                _ => name,
            }
        };
        solver.coming_successors().iter().map(|each| (label(each), each.state, is_due(words, each))).collect()
    }

    fn ask(&self, words @ Words(solver): Words) -> Reply {
        let (name, options) = (words.leading(&words.path(&solver.current())), solver.options());
        let which = match options.algorithm {
            Algorithm::IdaStar => format!(
                "Under the bound of {}, which successors are neither dropped nor cut off?",
                words.cost(solver.bound())
            ),
            Algorithm::IterativeDeepening => "Which successors does the search go on to?".into(),
            _ => "Which successors join the frontier?".into(),
        };
        let facts = [vec![words.drop_rule().into()], known(words, &solver.coming_successors())].concat();
        Reply { facts, ..Reply::plain(format!("{name} is being expanded. {which}")) }
    }

    fn hint(&self, words @ Words(solver): Words) -> String {
        let all = solver.coming_successors();
        let (due, rule) =
            (all.iter().filter(|each| is_due(words, each)).count(), solver.options().algorithm == Algorithm::IdaStar);
        let bound = if rule { " Add g and h, and hold the sum against the bound." } else { "" };
        format!("Of the {}, {due} {} kept.{bound}", all.len(), agree(due, "is", "are"))
    }

    fn mark(&self, words @ Words(solver): Words, picks: &[usize]) -> Reply {
        let all = solver.coming_successors();
        let f = |each: &Successor| {
            format!("f = {} + {} = {}", words.cost(each.g), words.cost(each.h), words.cost(each.g + each.h))
        };
        let name = |each: &Successor| words.leading(&words.successor(each.state));
        let refusal = |each: &Successor| match each.dropped {
            true => format!("{} is dropped: {}.", name(each), words.drop_reason(each.state, each.g)),
            false => format!("{} is cut off: {} is over the bound.", name(each), f(each)),
        };
        let fault = all.iter().enumerate().find(|(pick, each)| picks.contains(pick) != is_due(words, each));
        match fault.map(|(_, each)| each) {
            Some(each) if !is_due(words, each) => Reply::wrong(refusal(each), None),
            Some(each) if solver.options().algorithm == Algorithm::IdaStar => {
                let text = format!("{} is kept: it is no repeat, and {} is within the bound.", name(each), f(each));
                Reply::wrong(text, (each.g + each.h == solver.bound()).then_some(AT_THE_BOUND))
            }
            Some(each) => {
                let waits = solver.options().drops() == Repeats::Closed
                    && lowest(words, each.state, Standing::Waiting).is_some();
                Reply::wrong(format!("{} is kept: the rule does not drop it.", name(each)), waits.then_some(WAITING))
            }
            None => {
                let kept: Vec<_> =
                    all.iter().filter(|each| is_due(words, each)).map(|each| words.successor(each.state)).collect();
                let text = match kept.len() {
                    0 => "None is kept.".into(),
                    count => {
                        format!("{} {} kept.", words.leading(&list(&kept, MOST_CHOICES)), agree(count, "is", "are"))
                    }
                };
                Reply {
                    facts: all.iter().filter(|each| !is_due(words, each)).map(refusal).collect(),
                    ..Reply::right(text)
                }
            }
        }
    }
}
