//! `arcstep compare`: an experiment, on all cores.

mod catalog;
mod json;

use std::io::{self, BufWriter, Write};
use std::num::NonZero;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::Instant;

use clap::builder::{PossibleValuesParser as OneOf, TypedValueParser};
use clap::value_parser;

use super::input::{Input, progress_bar};
use super::{Failure, Outcome};
use crate::csp::model::{BoxShape, Problem};
use crate::csp::puzzles::{EXAMPLES, example};
use crate::csp::run::compare::{self, Attempt, Design, Experiment, Format, Metric, View};
use crate::declare::LARGEST;
use crate::english::number;
use catalog::CATALOG;

/// Their outcomes take about a gigabyte.
const MAX_TRIALS: usize = 5_000_000;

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
    /// Show only these measures; a single one has a column for each algorithm
    #[arg(long = "measure", value_name = "NAMES", value_delimiter = ',')]
    #[arg(value_parser = OneOf::new(Metric::NAMES).try_map(|name| name.parse::<Metric>()))]
    measures: Vec<Metric>,
    /// Sum up the runs on all puzzles together
    #[arg(long)]
    pool: bool,
    /// How to print the results; "runs" is CSV with a row for each run
    #[arg(long, default_value = "text", conflicts_with = "json")]
    #[arg(value_parser = OneOf::new(Format::NAMES).try_map(|name| name.parse::<Format>()))]
    format: Format,
    /// Print a JSON line for each algorithm on each puzzle
    #[arg(long)]
    json: bool,
    /// How many runs go on at once [default: one for each core]
    #[arg(long, value_name = "N", value_parser = value_parser!(u16).range(1..=1024))]
    jobs: Option<u16>,
    /// The rows and columns of a Sudoku's boxes, such as 3x4
    #[arg(long = "box", value_name = "ROWSxCOLS")]
    box_shape: Option<BoxShape>,
    /// How many colors a graph may use
    #[arg(long, value_name = "N")]
    colors: Option<usize>,
}

impl Args {
    pub(super) fn run(self) -> Outcome {
        let mut experiment = self.experiment()?;
        let cores = || std::thread::available_parallelism().map_or(1, NonZero::get);
        carry_out(&mut experiment, self.jobs.map_or_else(cores, usize::from));
        let view = View { measures: &self.measures, pooled: self.pool, most: usize::MAX };
        let mut out = BufWriter::new(io::stdout().lock());
        if self.json {
            json::write(&experiment, view, &mut out)?;
        } else {
            out.write_all(experiment.write(self.format, view).as_bytes())?;
        }
        Ok(out.flush()?)
    }

    fn experiment(&self) -> Result<Experiment, Failure> {
        let ready = CATALOG.experiments.iter().find(|ready| ready.name == self.experiment).expect("clap has checked");
        let mut experiment = Experiment::new(Design {
            runs: self.runs.map_or(ready.runs, |runs| runs as usize),
            shuffle: ready.shuffle && !self.no_shuffle,
            seed: self.seed,
            assignments: self.budget,
            repairs: self.repairs,
        });
        for name in if self.algorithms.is_empty() { &ready.algorithms } else { &self.algorithms } {
            let (title, options) = CATALOG.algorithm(name)?;
            experiment.add_algorithm(title, options);
        }
        let own = !self.files.is_empty() || !self.puzzles.is_empty();
        for name in if own { &self.puzzles } else { &ready.puzzles } {
            experiment.add_puzzle(example(name).expect("it is built in"));
        }
        for file in &self.files {
            self.read(file)?.into_iter().for_each(|problem| experiment.add_puzzle(problem));
        }
        if experiment.len() > MAX_TRIALS {
            let (wanted, most) = (number(experiment.len() as u64), number(MAX_TRIALS as u64));
            return Err(Failure::Refused(format!("that makes {wanted} runs, and an experiment may have {most}")));
        }
        Ok(experiment)
    }

    /// A puzzle with no title of its own is named after its file.
    fn read(&self, file: &Path) -> Result<Vec<Problem>, Failure> {
        let input = Input { file: file.into(), box_shape: self.box_shape, colors: self.colors, json: self.json };
        let mut problems = input.read()?;
        let stem = file.file_stem().filter(|&stem| stem != "-").map_or("Puzzle".into(), |stem| stem.to_string_lossy());
        let alone = problems.len() == 1;
        for (index, problem) in problems.iter_mut().enumerate() {
            problem.title.get_or_insert_with(|| if alone { stem.to_string() } else { format!("{stem} {}", index + 1) });
        }
        Ok(problems)
    }
}

/// Each thread takes the next trial as soon as it is free, since one trial can take a million times another.
fn carry_out(experiment: &mut Experiment, jobs: usize) {
    let (next, bar) = (AtomicUsize::new(0), progress_bar(experiment.len()));
    let work = || {
        let indexes = std::iter::repeat_with(|| next.fetch_add(1, Ordering::Relaxed));
        let done = indexes.take_while(|&index| index < experiment.len()).map(|index| (index, time(experiment, index)));
        done.inspect(|_| bar.inc(1)).collect::<Vec<_>>()
    };
    let shares: Vec<_> = std::thread::scope(|scope| {
        let threads: Vec<_> = (0..jobs.min(experiment.len())).map(|_| scope.spawn(work)).collect();
        threads.into_iter().map(|thread| thread.join().expect("a trial does not panic")).collect()
    });
    bar.finish_and_clear();
    for (index, outcome) in shares.into_iter().flatten() {
        experiment.record(index, outcome);
    }
}

fn time(experiment: &Experiment, index: usize) -> compare::Outcome {
    let trial = experiment.trial(index);
    let (csp, start) = (experiment.problem(trial).csp(), Instant::now());
    let mut attempt = Attempt::new(csp, &experiment.options(trial));
    attempt.work(u64::MAX);
    attempt.outcome(start.elapsed().as_micros() as u64)
}
