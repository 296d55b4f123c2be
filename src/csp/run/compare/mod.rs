//! Experiments: each algorithm on each puzzle, perhaps many times over, and the tables that sum them up.

mod export;
mod line;
mod sample;
mod summary;
mod table;
mod trial;

#[cfg(test)]
mod tests;

pub use export::Format;
pub use summary::Summary;
pub use table::{Table, View};
pub use trial::{Attempt, Metric, Outcome};

use crate::csp::model::Problem;
use crate::csp::solver::{Algorithm, Options};

/// How often each algorithm runs on each puzzle, and how far.
#[derive(Clone, Copy, Debug)]
pub struct Design {
    pub runs: usize,
    /// Whether each of several runs takes the variables in an order of its own.
    pub shuffle: bool,
    /// The seed of the first run; each further run takes the next.
    pub seed: u64,
    /// The budget of a run, unless its algorithm sets a limit itself.
    pub assignments: u64,
    pub repairs: u64,
}

/// One run that an experiment calls for.
#[derive(Clone, Copy, Debug)]
pub struct Trial {
    pub puzzle: usize,
    pub algorithm: usize,
    pub run: usize,
}

/// Trials are numbered by puzzle, then algorithm, then run. They may be carried out anywhere, in any order.
#[derive(Debug)]
pub struct Experiment {
    design: Design,
    puzzles: Vec<Problem>,
    /// Each with its title.
    algorithms: Vec<(String, Options)>,
    /// The trials of one puzzle: an algorithm and a run.
    round: Vec<(usize, usize)>,
    outcomes: Vec<Option<Outcome>>,
}

impl Experiment {
    pub fn new(design: Design) -> Self {
        Self { design, puzzles: Vec::new(), algorithms: Vec::new(), round: Vec::new(), outcomes: Vec::new() }
    }

    pub fn add_puzzle(&mut self, problem: Problem) {
        self.puzzles.push(problem);
    }

    /// An algorithm that leaves nothing to chance runs only once, since its counts would be the same every time.
    pub fn add_algorithm(&mut self, title: String, mut options: Options) {
        let Design { runs, shuffle, assignments, repairs, .. } = self.design;
        let (budget, by_chance) = match options.algorithm {
            Algorithm::Backtracking | Algorithm::Splitting => {
                options.shuffle |= shuffle && runs > 1;
                (Some(assignments), options.shuffle || options.backtracks() && options.value.heuristic().shuffles)
            }
            Algorithm::MinConflicts => (Some(repairs), true),
            Algorithm::Ac3 => (None, false),
        };
        options.limit = options.limit.or(budget);
        options.seed = if by_chance { options.seed.wrapping_add(self.design.seed) } else { 0 };
        for run in 0..if by_chance { runs } else { 1 } {
            self.round.push((self.algorithms.len(), run));
        }
        self.algorithms.push((title, options));
    }

    /// How many trials there are.
    pub fn len(&self) -> usize {
        self.puzzles.len().saturating_mul(self.round.len())
    }

    pub fn trial(&self, index: usize) -> Trial {
        let (algorithm, run) = self.round[index % self.round.len()];
        Trial { puzzle: index / self.round.len(), algorithm, run }
    }

    pub fn problem(&self, trial: Trial) -> &Problem {
        &self.puzzles[trial.puzzle]
    }

    /// The options that repeat a trial exactly, in the player or with `arcstep solve`.
    pub fn options(&self, trial: Trial) -> Options {
        let options = self.algorithms[trial.algorithm].1;
        // Seeds stay within what JavaScript holds exactly.
        Options { seed: options.seed.wrapping_add(trial.run as u64) % (1 << 53), ..options }
    }

    pub fn record(&mut self, index: usize, outcome: Outcome) {
        self.outcomes.resize(self.len(), None);
        self.outcomes[index] = Some(outcome);
    }

    pub fn outcome(&self, index: usize) -> Option<&Outcome> {
        self.outcomes.get(index)?.as_ref()
    }

    pub fn puzzle_title(&self, puzzle: usize) -> String {
        self.puzzles[puzzle].title().map_or_else(|| format!("Puzzle {}", puzzle + 1), String::from)
    }

    /// The measures that mean something for these algorithms.
    pub fn measures(&self) -> Vec<Metric> {
        let shown = |measure: &Metric| self.algorithms.iter().any(|(_, options)| measure.applies_to(options));
        Metric::ALL.into_iter().filter(shown).collect()
    }
}
