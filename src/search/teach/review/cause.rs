//! Why a search missed a cheaper path.

use std::collections::BTreeMap;

use crate::english::count;
use crate::search::model::{Cost, State};
use crate::search::solver::{Algorithm, Path, Repeats, Standing};
use crate::search::teach::Finding;
use crate::search::teach::words::Words;

/// A sentence, and the states at fault.
type Cause = (String, Vec<State>);

const EARLY: &str =
    "The goal was tested as it was generated, so the search ended before the cheaper path had its turn.";

/// A finding with the cause as its detail. `best` is a cheapest path; the one shown is the one that came furthest.
pub fn explain(words @ Words(solver): Words, best: &[Path]) -> Finding {
    let (best, lost) = if solver.options().deepens() { (best.to_vec(), None) } else { furthest(words, best) };
    let (detail, suspects) = match lost {
        Some((path, standing)) => with_frontier(words, &best, &path, standing),
        None if solver.options().algorithm == Algorithm::IdaStar => over_the_bound(words, &best),
        None => (counts_steps(words, &best), Vec::new()),
    };
    Finding { text: String::new(), detail, path: best.iter().map(|path| path.state).collect(), suspects }
}

/// Of the run's own paths, the longest beginning of a cheapest one; and that cheapest one.
fn furthest(Words(solver): Words, best: &[Path]) -> (Vec<Path>, Option<(Path, Standing)>) {
    let places: BTreeMap<_, _> = best.iter().enumerate().map(|(place, path)| (path.state, place)).collect();
    let mut furthest = ((0, false), solver.path(0));
    solver.each_path(|path, standing| {
        let Some(&place) = places.get(&path.state).filter(|&&place| best[place].g == path.g) else { return };
        let merit = (place, standing != Standing::Discarded);
        if merit > furthest.0 {
            furthest = (merit, (path, standing));
        }
    });
    let ((place, _), lost) = furthest;
    ([&solver.route(&lost.0, usize::MAX), &best[place + 1..]].concat(), Some(lost))
}

fn with_frontier(words @ Words(solver): Words, best: &[Path], lost: &Path, standing: Standing) -> Cause {
    let (options, found, depth) = (solver.options(), solver.current(), lost.depth as usize);
    // An expanded path can only have lost its successor.
    let end = depth + usize::from(standing == Standing::Expanded);
    let rival = solver.rival(best[end].state).filter(|rival| standing != Standing::Waiting && rival.g > best[end].g);
    let (name, suspects) = (words.state(best[end].state), vec![best[end].state]);
    let Some(rival) = rival.filter(|_| options.drops() != Repeats::Cheaper) else {
        let waited = format!("The cheaper path was left waiting at {name}");
        return match options.algorithm {
            Algorithm::BreadthFirst => (counts_steps(words, best), Vec::new()),
            _ if standing != Standing::Waiting => (EARLY.into(), vec![found.state]),
            Algorithm::DepthFirst => {
                (format!("Depth-first search follows its first branch and never looks at costs. {waited}."), suspects)
            }
            Algorithm::Greedy => (
                format!("Greedy search ignores what a path has cost. {waited}, with h = {}.", words.cost(lost.h)),
                suspects,
            ),
            Algorithm::AStar if lost.f() >= found.g => {
                (format!("{} {waited}, with f = {}.", overestimate(words, best, lost), words.cost(lost.f())), suspects)
            }
            _ => (EARLY.into(), vec![found.state]),
        };
    };
    let (dear, cheap) = (words.cost(rival.g), words.cost(best[end].g));
    let had = if options.drops() == Repeats::Seen { "had been in the frontier" } else { "had been expanded" };
    let dropped = format!("{name} {had} with g = {dear}, so the path that reached it with g = {cheap} was dropped.");
    match options.algorithm {
        Algorithm::BreadthFirst => (format!("{} {dropped}", counts_steps(words, best)), suspects),
        Algorithm::DepthFirst => (format!("Depth-first search never looks at costs. {dropped}"), suspects),
        Algorithm::Greedy => (format!("Greedy search ignores what a path has cost. {dropped}"), suspects),
        _ if options.drops() == Repeats::Seen => {
            (format!("{dropped} Dropping all states seen is safe only in breadth-first search."), suspects)
        }
        _ => inconsistency(words, &best[..=end])
            .map_or((dropped.clone(), suspects), |(why, edge)| (format!("{dropped} {why}"), edge)),
    }
}

fn counts_steps(words @ Words(solver): Words, best: &[Path]) -> String {
    let (ours, theirs) = (count(solver.current().depth.into(), "step"), best.len() - 1);
    format!("{} counts steps, not costs: its path has {ours}, and the cheaper one {theirs}.", words.algorithm())
}

/// The last step of a path along which f falls.
fn inconsistency(words @ Words(solver): Words, path: &[Path]) -> Option<Cause> {
    let h = |path: &Path| solver.space().estimate(path.state);
    let [from, to] =
        path.windows(2).map(|pair| [pair[0], pair[1]]).rfind(|[from, to]| from.g + h(from) > to.g + h(to))?;
    let (fall, step) = (words.cost(h(&from) - h(&to)), words.cost(to.g - from.g));
    let [here, there] = [from.state, to.state].map(|state| words.state(state));
    let text = format!(
        "It came late because h is not consistent: from {here} to {there} it falls by {fall}, but the step costs {step}."
    );
    Some((text, vec![from.state, to.state]))
}

fn overestimate(words: Words, best: &[Path], at: &Path) -> String {
    let rest = best.last().map_or(Cost::ZERO, |goal| goal.g - at.g);
    format!(
        "h({}) = {} is not admissible: the rest of the way costs {}.",
        words.state(at.state),
        words.cost(at.h),
        words.cost(rest)
    )
}

fn over_the_bound(words @ Words(solver): Words, best: &[Path]) -> Cause {
    let estimated = best.iter().map(|&path| Path { h: solver.space().estimate(path.state), ..path });
    let peak = estimated.max_by_key(Path::f).unwrap_or_default();
    let (needed, bound) = (words.cost(peak.f()), words.cost(solver.bound()));
    let text = format!(
        "{} So the cheaper path needs a bound of {needed}, and the dearer one was found under {bound}.",
        overestimate(words, best, &peak)
    );
    (text, vec![peak.state])
}
