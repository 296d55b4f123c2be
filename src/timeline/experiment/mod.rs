//! Experiments: each algorithm on each puzzle, perhaps many times over, and the tables that sum them up.

mod contestant;
mod export;
mod line;
mod sample;
mod summary;
mod table;
mod trial;

pub use contestant::{Budget, Contestant, Design, Entry, GAVE_UP, Metric};
pub use export::Format;
pub use summary::Summary;
pub use table::View;
pub use trial::{Outcome, Trial, work};

use std::ops::Range;

use crate::declare::{LARGEST, OptionError};
use crate::english::count;
use trial::Record;

/// Going on starts the stopped runs anew with so many times the budget, which repeats at most a ninth of their work.
const RAISE: u64 = 10;

/// One problem, or several that are summed up together, such as ten tours of one size.
#[derive(Debug)]
struct Puzzle {
    title: String,
    /// What its figures would not tell, such as `3 colors`.
    remark: Option<String>,
    problems: Range<usize>,
}

/// Trials are numbered by problem, then algorithm, then run. They may be carried out anywhere, in any order.
#[derive(Debug)]
pub struct Experiment<M: Contestant> {
    design: Design,
    puzzles: Vec<Puzzle>,
    problems: Vec<M::Problem>,
    /// Each with its title.
    algorithms: Vec<(String, Entry<M::Options>)>,
    /// The trials of one problem: an algorithm and a run.
    round: Vec<(usize, usize)>,
    records: Vec<Option<Record>>,
}

impl<M: Contestant> Experiment<M> {
    pub fn new(design: Design) -> Self {
        let (puzzles, problems, algorithms, round, records) = Default::default();
        Self { design, puzzles, problems, algorithms, round, records }
    }

    pub fn add_puzzle(&mut self, title: String, remark: Option<String>, problems: Vec<M::Problem>) {
        let first = self.problems.len();
        self.problems.extend(problems);
        self.puzzles.push(Puzzle { title, remark, problems: first..self.problems.len() });
    }

    pub fn add_algorithm(&mut self, title: String, options: M::Options) {
        let entry = M::entry(options, &self.design);
        self.round.extend((0..self.runs(&entry)).map(|run| (self.algorithms.len(), run)));
        self.algorithms.push((title, entry));
    }

    /// An algorithm that leaves nothing to chance runs only once, since its counts would be the same every time.
    fn runs(&self, entry: &Entry<M::Options>) -> usize {
        if entry.seed.is_some() { self.design.runs } else { 1 }
    }

    /// How many trials there are.
    pub fn len(&self) -> usize {
        self.problems.len().saturating_mul(self.round.len())
    }

    pub fn trial(&self, index: usize) -> Trial {
        let (problem, (algorithm, run)) = (index / self.round.len(), self.round[index % self.round.len()]);
        let puzzle = self.puzzles.partition_point(|puzzle| puzzle.problems.end <= problem);
        let earlier = (problem - self.puzzles[puzzle].problems.start) * self.runs(self.entry(index));
        Trial { puzzle, algorithm, run: earlier + run }
    }

    pub fn problem(&self, index: usize) -> &M::Problem {
        &self.problems[index / self.round.len()]
    }

    fn entry(&self, index: usize) -> &Entry<M::Options> {
        &self.algorithms[self.round[index % self.round.len()].0].1
    }

    fn seed(&self, index: usize) -> u64 {
        let run = self.round[index % self.round.len()].1 as u64;
        self.entry(index).seed.map_or(0, |seed| seed.wrapping_add(run) % (LARGEST + 1))
    }

    /// The options that repeat a trial as it was recorded.
    pub fn options(&self, index: usize) -> M::Options {
        let limit = self.recorded(index).map_or_else(|| self.next_limit(index), |record| record.limit);
        M::for_run(&self.entry(index).options, self.seed(index), limit)
    }

    /// The options with which to carry out a trial that is [`Self::unfinished`].
    pub fn next_options(&self, index: usize) -> M::Options {
        M::for_run(&self.entry(index).options, self.seed(index), self.next_limit(index))
    }

    fn next_limit(&self, index: usize) -> Option<u64> {
        match self.recorded(index) {
            Some(record) => record.limit.map(|limit| limit.max(1).saturating_mul(RAISE).min(LARGEST)),
            None => self.entry(index).budget.map(|budget| budget.limit),
        }
    }

    /// Takes the outcome of a trial that was carried out with [`Self::next_options`].
    pub fn record(&mut self, index: usize, outcome: &Outcome) {
        self.records.resize(self.len(), None);
        self.records[index] = Some(Record::new::<M>(outcome, self.next_limit(index)));
    }

    fn recorded(&self, index: usize) -> Option<&Record> {
        self.records.get(index)?.as_ref()
    }

    /// The trials that have not run, or that a larger budget would let finish.
    pub fn unfinished(&self) -> impl Iterator<Item = usize> {
        (0..self.len()).filter(|&index| {
            let Some(record) = self.recorded(index) else { return true };
            // A run may also give up for want of memory.
            let stopped = |budget: Budget| budget.raisable && record.get(budget.counter) >= record.limit;
            record.is_over_budget() && self.entry(index).budget.is_some_and(stopped)
        })
    }

    /// Those of them to carry out next, which are the ones that have had the least, and their budget in words.
    pub fn next_pass(&self) -> (Vec<usize>, Option<String>) {
        let had = |index| self.recorded(index).and_then(|record| record.limit);
        let least = self.unfinished().map(had).min();
        let trials: Vec<_> = self.unfinished().filter(|&index| Some(had(index)) == least).collect();
        let words = |&index| had(index).and(Some(count(self.next_limit(index)?, self.entry(index).budget?.noun)));
        let budget = trials.first().and_then(words);
        (trials, budget)
    }

    /// One measure of a trial, if it has run and the measure applies. Time is in milliseconds.
    pub fn value(&self, index: usize, measure: &Metric) -> Option<f64> {
        let value = self.recorded(index).filter(|_| self.entry(index).has(measure))?.get(measure.name)?;
        Some(value as f64 / measure.unit())
    }

    /// The measures that mean something for these algorithms.
    pub fn measures(&self) -> Vec<Metric> {
        M::METRICS
            .iter()
            .filter(|measure| self.algorithms.iter().any(|(_, entry)| entry.has(measure)))
            .copied()
            .collect()
    }

    pub fn metric(name: &str) -> Result<Metric, OptionError> {
        let names = || M::METRICS.iter().map(|metric| metric.name).collect::<Vec<_>>();
        let found = M::METRICS.iter().find(|metric| metric.name == name);
        found.copied().ok_or_else(|| OptionError::not_one_of("measure", name, &names()))
    }
}
