//! `arcstep compare`: an experiment, on all cores.

mod catalog;

use std::path::{Path, PathBuf};

use clap::builder::PossibleValuesParser as OneOf;
use clap::value_parser;

use super::experiment::Report;
use super::input::Input;
use super::{Failure, Outcome};
use crate::csp::model::{BoxShape, Problem};
use crate::csp::puzzles::{EXAMPLES, example};
use crate::csp::solver::Solver;
use crate::declare::LARGEST;
use crate::timeline::experiment::{Design, Experiment};
use catalog::CATALOG;

#[derive(clap::Args)]
#[command(after_help = CATALOG.help())]
pub struct Args {
    /// Files of puzzles, or - for standard input
    files: Vec<PathBuf>,
    /// Built-in puzzles
    #[arg(long = "puzzle", value_name = "NAMES", value_delimiter = ',')]
    #[arg(value_parser = OneOf::new(EXAMPLES.iter().map(|example| example.name)))]
    puzzles: Vec<String>,
    /// Algorithms: names from below, or options such as "inference=fc value=random"
    #[arg(long = "with", value_name = "ALGORITHMS", value_delimiter = ',')]
    algorithms: Vec<String>,
    /// A ready-made experiment, which supplies whatever the other arguments leave out
    #[arg(long, value_name = "NAME", default_value = "heuristics", hide_possible_values = true)]
    #[arg(value_parser = OneOf::new(CATALOG.experiments.iter().map(|ready| &ready.name)))]
    experiment: String,
    /// Runs of each algorithm on each puzzle; several are shuffled, each by its own seed
    #[arg(long, value_name = "N", value_parser = value_parser!(u32).range(1..=1_000_000))]
    runs: Option<u32>,
    /// Keep the variables in order, and repeat only min-conflicts and random values
    #[arg(long)]
    no_shuffle: bool,
    /// The seed of the first run
    #[arg(long, value_name = "N", default_value_t = CATALOG.defaults.seed, value_parser = value_parser!(u64).range(..=LARGEST))]
    seed: u64,
    /// The most assignments in a run of backtracking
    #[arg(long, value_name = "N", default_value_t = CATALOG.defaults.assignments, value_parser = value_parser!(u64).range(..=LARGEST))]
    budget: u64,
    /// The most repairs in a run of min-conflicts
    #[arg(long, value_name = "N", default_value_t = CATALOG.defaults.repairs, value_parser = value_parser!(u64).range(..=LARGEST))]
    repairs: u64,
    #[command(flatten)]
    report: Report<Solver>,
    /// The rows and columns of a Sudoku's boxes, such as 3x4
    #[arg(long = "box", value_name = "ROWSxCOLS")]
    box_shape: Option<BoxShape>,
    /// How many colors a graph may use
    #[arg(long, value_name = "N")]
    colors: Option<usize>,
}

impl Args {
    pub(super) fn run(self) -> Outcome {
        self.report.run(self.experiment()?)
    }

    fn experiment(&self) -> Result<Experiment<Solver>, Failure> {
        let ready = CATALOG.experiments.iter().find(|ready| ready.name == self.experiment).expect("clap has checked");
        let mut experiment = Experiment::new(Design {
            runs: self.runs.map_or(ready.runs, |runs| runs as usize),
            shuffle: ready.shuffle && !self.no_shuffle,
            seed: self.seed,
            budgets: [("assignments".into(), self.budget), ("repairs".into(), self.repairs)].into(),
        });
        for name in if self.algorithms.is_empty() { &ready.algorithms } else { &self.algorithms } {
            let (title, options) = CATALOG.algorithm(name)?;
            experiment.add_algorithm(title, options);
        }
        let own = !self.files.is_empty() || !self.puzzles.is_empty();
        for name in if own { &self.puzzles } else { &ready.puzzles } {
            experiment.add_problem(example(name).expect("it is built in"));
        }
        for file in &self.files {
            self.read(file)?.into_iter().for_each(|problem| experiment.add_problem(problem));
        }
        Ok(experiment)
    }

    /// A puzzle with no title of its own is named after its file.
    fn read(&self, file: &Path) -> Result<Vec<Problem>, Failure> {
        let input = Input {
            file: file.into(),
            box_shape: self.box_shape,
            kind: None,
            colors: self.colors,
            json: self.report.json,
        };
        let mut problems = input.read()?;
        let stem = file.file_stem().filter(|&stem| stem != "-").map_or("Puzzle".into(), |stem| stem.to_string_lossy());
        let alone = problems.len() == 1;
        for (index, problem) in problems.iter_mut().enumerate() {
            problem.title.get_or_insert_with(|| if alone { stem.to_string() } else { format!("{stem} {}", index + 1) });
        }
        Ok(problems)
    }
}
