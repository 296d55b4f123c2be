//! What an experiment needs to know of a family of algorithms.

use std::collections::BTreeMap;
use std::fmt::Debug;

use serde::Serialize;

use crate::timeline::Machine;

/// A machine that experiments can be made on.
pub trait Contestant: Machine {
    type Problem: Debug;
    type Options: Clone + Debug + Serialize;

    /// All that runs are measured by, in the order of a table's columns. [`Metric::TIME`] is among them.
    const METRICS: &[Metric];
    /// How a run can end, short of [`GAVE_UP`], in the order in which a table lists them.
    const ENDINGS: &[&str];
    /// The endings that find a solution, and that prove that there is none.
    const SOLVED: &str;
    const UNSOLVABLE: &str;

    /// How an algorithm takes part in an experiment of this design.
    fn entry(options: Self::Options, design: &Design) -> Entry<Self::Options>;

    /// The options of one run, which repeat it exactly wherever they are used.
    fn for_run(options: &Self::Options, seed: u64, limit: Option<u64>) -> Self::Options;

    /// The machine at position 0. Making it is not timed.
    fn start(problem: &Self::Problem, options: &Self::Options) -> Self;

    /// The name of its status.
    fn ending(&self) -> &'static str;

    /// Its measures that are neither counters nor time.
    fn other_measures(&self) -> Vec<(&'static str, u64)> {
        Vec::new()
    }
}

/// The ending of a run that was stopped.
pub const GAVE_UP: &str = "gave-up";

/// How often each algorithm runs on each puzzle, and how far.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "web", derive(serde::Deserialize, tsify::Tsify))]
pub struct Design {
    pub runs: usize,
    /// Whether each of several runs takes the variables in an order of its own.
    pub shuffle: bool,
    /// The seed of the first run; each further run takes the next.
    pub seed: u64,
    /// The most of each counter in a run, unless its algorithm sets a limit itself.
    #[cfg_attr(feature = "web", tsify(type = "Record<string, number>"))]
    pub budgets: BTreeMap<String, u64>,
}

/// An algorithm in an experiment.
#[derive(Clone, Debug)]
pub struct Entry<O> {
    pub options: O,
    /// The seed of its first run. One that leaves nothing to chance has none, and runs once.
    pub seed: Option<u64>,
    pub shuffled: bool,
    pub budget: Option<Budget>,
    /// The measures that mean something for it.
    pub measures: Vec<&'static str>,
    /// Those that stay as they are however long it goes on, and so are exact for a stopped run too.
    pub idle: Vec<&'static str>,
    /// Whether it may never end, so that its rate of success is what counts.
    pub rated: bool,
}

impl<O> Entry<O> {
    pub fn has(&self, measure: &Metric) -> bool {
        self.measures.contains(&measure.name)
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Budget {
    /// The counter that it limits.
    pub counter: &'static str,
    /// One of what that counts.
    pub noun: &'static str,
    pub limit: u64,
    /// Whether it may be raised until the run finishes: the algorithm is sure to end, and the limit is not its own.
    pub raisable: bool,
}

/// A number that a run is judged by. It only grows as the run goes on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Metric {
    pub name: &'static str,
    /// In a menu, and over a column.
    pub title: &'static str,
    pub heading: &'static str,
    pub meaning: &'static str,
    /// What is said under a table that has it, if anything.
    pub note: &'static str,
    /// The measure that bounds it in theory, if any. A plot draws the two together.
    pub bound: &'static str,
}

impl Metric {
    /// It is recorded in microseconds.
    pub const TIME: Self = Self {
        title: "time (ms)",
        heading: "time (ms)",
        ..Self::new("time", "Time in this browser. Unlike the counters, it varies from run to run.")
    };

    pub const fn new(name: &'static str, meaning: &'static str) -> Self {
        Self { name, title: name, heading: name, meaning, note: "", bound: "" }
    }

    pub(super) fn is_time(&self) -> bool {
        self.name == Self::TIME.name
    }

    /// How much of a recorded value makes one of those that are shown.
    pub(super) fn unit(&self) -> f64 {
        if self.is_time() { 1000.0 } else { 1.0 }
    }
}
