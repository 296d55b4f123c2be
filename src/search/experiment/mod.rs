//! The search in experiments: what it is measured by, and which budget stops it.

mod catalog;

pub use catalog::{STUDIES, Study};

use crate::search::model::Problem;
use crate::search::run::BUDGET;
use crate::search::solver::{Options, Solver, Stats};
use crate::timeline::experiment::{Budget, Contestant, Design, Entry, Metric};

const fn counter(place: usize) -> Metric {
    Metric::new(Stats::COUNTERS[place].name, Stats::COUNTERS[place].meaning)
}

const HELD: Metric = Metric {
    title: "paths held",
    heading: "paths held",
    note: "Paths held: the most at one time. A search with a frontier holds all that it has made, and deepening one branch.",
    ..Metric::new("held", "The most paths in memory at one time.")
};

impl Contestant for Solver {
    type Problem = Problem;
    type Options = Options;

    const METRICS: &[Metric] = &[counter(0), counter(1), HELD, Metric::TIME];
    const ENDINGS: &[&str] = &[Self::SOLVED, Self::UNSOLVABLE];
    const SOLVED: &str = "found";
    const UNSOLVABLE: &str = "unreachable";

    fn entry(options: Options, design: &Design) -> Entry<Options> {
        let (counter, raisable) = ("expanded", options.limit.is_none());
        let limit = options.limit.or(design.budgets.get(counter).copied());
        Entry {
            options,
            seed: None,
            shuffled: false,
            budget: limit.map(|limit| Budget { counter, noun: "expansion", limit, raisable }),
            measures: Self::METRICS.iter().map(|metric| metric.name).collect(),
            idle: Vec::new(),
            rated: false,
        }
    }

    fn for_run(options: &Options, _seed: u64, limit: Option<u64>) -> Options {
        Options { limit: limit.or(options.limit), ..*options }
    }

    fn start(problem: &Problem, options: &Options) -> Self {
        Self::new(problem, options, BUDGET).expect("an experiment's options fit its problems")
    }

    fn ending(&self) -> &'static str {
        self.status().name()
    }

    fn other_measures(&self) -> Vec<(&'static str, u64)> {
        vec![(HELD.name, self.most_held())]
    }
}
