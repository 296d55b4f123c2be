//! The solver in experiments: what it is measured by, and which budget stops it.

mod names;

#[cfg(test)]
mod tests;

pub use names::Named;

use crate::csp::model::{Family, Problem, Test};
use crate::csp::solver::{Options, Solver, Stats};
use crate::english::count;
use crate::timeline::experiment::{Budget, Contestant, Design, Entry, Experiment, Metric};

const BOUND: Metric = Metric {
    title: "bound c·d³",
    heading: "c·d³",
    note: "c·d³ bounds the checks of AC-3, for c arcs and domains of at most d values.",
    ..Metric::new("bound", "The textbook's bound on the checks of AC-3.")
};

const OPEN: Metric = Metric {
    title: "variables left open",
    heading: "left open",
    note: "Left open: the variables that still have more than one value after AC-3.",
    ..Metric::new("open", "Variables with more than one value after AC-3.")
};

/// A counter, as [`Stats`] declares it.
const fn counter(name: &'static str) -> Metric {
    const fn same(a: &[u8], b: &[u8]) -> bool {
        match (a, b) {
            ([x, a @ ..], [y, b @ ..]) => *x == *y && same(a, b),
            _ => a.is_empty() && b.is_empty(),
        }
    }
    let mut place = 0;
    while !same(Stats::COUNTERS[place].name.as_bytes(), name.as_bytes()) {
        place += 1;
    }
    Metric::new(name, Stats::COUNTERS[place].meaning)
}

impl Contestant for Solver {
    type Problem = Problem;
    type Options = Options;

    const METRICS: &[Metric] = &[
        Metric { title: "values tried", ..counter("tried") },
        counter("assignments"),
        counter("backtracks"),
        counter("guesses"),
        Metric { bound: BOUND.name, ..counter("checks") },
        BOUND,
        counter("revisions"),
        counter("prunings"),
        counter("repairs"),
        OPEN,
        Metric::TIME,
    ];
    const ENDINGS: &[&str] = &[Self::SOLVED, Self::UNSOLVABLE, "arc-consistent"];
    const SOLVED: &str = "solved";
    const UNSOLVABLE: &str = "unsatisfiable";

    fn entry(mut options: Options, design: &Design) -> Entry<Options> {
        let (searches, repairs) = (options.searches(), options.repairs());
        options.shuffle |= searches && design.shuffle && design.runs > 1;
        let by_chance =
            repairs || searches && options.shuffle || options.backtracks() && options.value.heuristic().shuffles;
        let (counter, noun) = if repairs { ("repairs", "repair") } else { ("assignments", "assignment") };
        let limit = options.limit.or(design.budgets.get(counter).copied()).filter(|_| searches || repairs);
        let applies = |&name: &&str| match name {
            "time" => true,
            "repairs" => repairs,
            "open" | "bound" => !searches && !repairs,
            _ => !repairs,
        };
        Entry {
            options,
            seed: by_chance.then(|| options.seed.wrapping_add(design.seed)),
            shuffled: options.shuffle,
            budget: limit.map(|limit| Budget { counter, noun, limit, raisable: searches && options.limit.is_none() }),
            measures: Self::METRICS.iter().map(|metric| metric.name).filter(applies).collect(),
            idle: if options.tests_values() { vec!["revisions", "prunings"] } else { Vec::new() },
            rated: repairs,
        }
    }

    fn for_run(options: &Options, seed: u64, limit: Option<u64>) -> Options {
        Options { seed, limit: limit.or(options.limit), ..*options }
    }

    fn start(problem: &Problem, options: &Options) -> Self {
        Self::new(problem.csp(), options)
    }

    fn ending(&self) -> &'static str {
        self.status().name()
    }

    fn other_measures(&self) -> Vec<(&'static str, u64)> {
        let csp = self.csp();
        let open = self.domains().iter().filter(|domain| domain.len() > 1).count() as u64;
        let largest = csp.domains().iter().map(|domain| domain.len() as u64).max().unwrap_or(0);
        let pairs = csp.arcs().iter().filter(|arc| arc.head().is_some()).count() as u64;
        // The bound is for checks of pairs. A whole all-different makes no checks.
        let checks_wider =
            csp.wide_constraints().filter_map(|id| csp.wide(id)).any(|wide| matches!(wide.test, Test::Relation(_)));
        let bound = (!checks_wider).then_some((BOUND.name, pairs * largest.pow(3)));
        [(OPEN.name, open)].into_iter().chain(bound).collect()
    }
}

impl Experiment<Solver> {
    /// Adds it under its title, with how many colors a graph may use, which its file seldom says.
    pub fn add_problem(&mut self, problem: Problem) {
        let is_graph = problem.model().is_some_and(|model| model.family == Family::Coloring);
        let colors = is_graph.then(|| count(problem.slots(0) as u64, "color"));
        self.add_puzzle(problem.title().unwrap_or("Puzzle").into(), colors, vec![problem]);
    }
}
