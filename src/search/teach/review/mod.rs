//! Whether the path that was found is the cheapest. A second search, which cannot go wrong, tells.

mod cause;

use serde::Serialize;

use super::Finding;
use super::words::Words;
use crate::english::count;
use crate::search::model::{Heuristic, ProblemKind};
use crate::search::solver::{Algorithm, Options, Repeats, Solver, Status, Ties, Until};
use crate::timeline::Machine;

/// A few seconds of IDA* on a sliding puzzle.
const MOST_EXPANSIONS: u64 = 50_000_000;

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Verdict {
    /// Unknown if the second search gave up.
    pub cheapest: Option<bool>,
    /// If it is not the cheapest, its path is one that is.
    pub finding: Finding,
}

#[derive(Debug)]
pub struct Review {
    found: Solver,
    /// `None` where theory settles it.
    check: Option<Solver>,
}

/// Whether the run is sure to have found a cheapest path, on any problem of its kind.
fn is_assured(solver: &Solver) -> bool {
    let (options, space, kind) = (solver.options(), solver.space(), solver.problem().kind());
    // The other built-in heuristics are all consistent.
    let is_doubtful = space.heuristic == Heuristic::Given || space.heuristic == Heuristic::Manhattan && space.diagonal;
    let is_careful = !options.tests_early() && options.drops() != Repeats::Seen;
    match options.algorithm {
        Algorithm::BreadthFirst | Algorithm::IterativeDeepening => kind == ProblemKind::Puzzle,
        Algorithm::DepthFirst | Algorithm::Greedy => false,
        Algorithm::UniformCost => is_careful,
        Algorithm::AStar | Algorithm::IdaStar => is_careful && !is_doubtful,
    }
}

impl Review {
    /// `None` unless a path has been found.
    pub fn of(found: &Solver) -> Option<Self> {
        let Options { diagonal, moves, .. } = *found.options();
        let usual = Options { diagonal, moves, ties: Ties::LowH, ..Options::default() };
        let options = match found.problem().kind() {
            ProblemKind::Graph => Options { heuristic: Some(Heuristic::Zero), ..usual },
            ProblemKind::Puzzle => Options {
                algorithm: Algorithm::IdaStar,
                repeats: Some(Repeats::Parent),
                limit: Some(MOST_EXPANSIONS),
                ..usual
            },
            ProblemKind::Grid | ProblemKind::Tour => usual,
        };
        // The two searches share one budget.
        let room = found.room().saturating_sub(found.memory());
        let check = || Solver::new(found.problem(), &options, room.max(1 << 20)).ok();
        found.has_found().then(|| Self { found: found.clone(), check: if is_assured(found) { None } else { check() } })
    }

    /// Goes on for at most so many events. The verdict comes once it is known.
    pub fn work(&mut self, events: u64) -> Option<Verdict> {
        let (words, ours) = (Words(&self.found), self.found.current().g);
        let noun = match self.found.problem().kind() {
            ProblemKind::Tour => "tour",
            ProblemKind::Puzzle => "solution",
            _ => "path",
        };
        let plain = |cheapest, text, detail| {
            Some(Verdict { cheapest, finding: Finding { text, detail, ..Finding::default() } })
        };
        let Some(check) = &mut self.check else {
            let detail = format!("{} makes sure of that here.", words.algorithm());
            return plain(Some(true), format!("No {noun} is cheaper."), detail);
        };
        check.advance(Until::position(check.position().saturating_add(events)));
        let Some(best) = check.solution() else {
            let detail =
                format!("A search for the cheapest gave up after {}.", count(check.stats().expanded, "expansion"));
            let text = format!("Whether a {noun} is cheaper is not known.");
            return plain(None, text, detail).filter(|_| check.status() != Status::Running);
        };
        let least = check.current().g;
        if least >= ours {
            return plain(
                Some(true),
                format!("No {noun} is cheaper."),
                "A second search has made sure of that.".into(),
            );
        }
        let finding = cause::explain(words, &best);
        let (route, least, ours) = (words.shown(&finding.path), words.cost(least), words.cost(ours));
        let text = format!("A cheaper {noun} was missed, at {least} against {ours}{route}");
        Some(Verdict { cheapest: Some(false), finding: Finding { text, ..finding } })
    }
}
