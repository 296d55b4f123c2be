//! Carrying out an experiment on any machine, and printing it.

mod json;
mod threads;

use std::marker::PhantomData;
use std::num::NonZero;
use std::path::PathBuf;
use std::sync::atomic::{AtomicBool, Ordering};

use clap::builder::{PossibleValuesParser as OneOf, TypedValueParser};

use super::{Failure, Outcome, output, report};
use crate::english::{count, number};
use crate::timeline::experiment::{Contestant, Experiment, Format, Metric, View};

/// Their outcomes take about a gigabyte.
const MAX_TRIALS: usize = 5_000_000;

static CANCELLED: AtomicBool = AtomicBool::new(false);

#[derive(clap::Args)]
pub struct Report<M: Contestant + 'static> {
    /// Raise the budget until every run finishes; Ctrl+C prints what is known by then
    #[arg(long)]
    until_finished: bool,
    /// Show only these measures; a single one has a column for each algorithm
    #[arg(long = "measure", value_name = "NAMES", value_delimiter = ',')]
    #[arg(value_parser = OneOf::new(M::METRICS.iter().map(|metric| metric.name)).try_map(|name| Experiment::<M>::metric(&name)))]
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
    pub json: bool,
    /// Save the results in a file; CSV then starts with the byte-order mark that Excel needs
    #[arg(long, short, value_name = "FILE")]
    output: Option<PathBuf>,
    /// How many runs go on at once [default: one for each core]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=1024))]
    jobs: Option<u16>,
    #[arg(skip)]
    of: PhantomData<M>,
}

impl<M: Contestant<Problem: Send + Sync, Options: Send + Sync>> Report<M> {
    pub(super) fn run(&self, mut experiment: Experiment<M>) -> Outcome {
        if experiment.len() > MAX_TRIALS {
            let (wanted, most) = (number(experiment.len() as u64), number(MAX_TRIALS as u64));
            return Err(Failure::Refused(format!("that makes {wanted} runs, and an experiment may have {most}")));
        }
        // A file that cannot be written is better refused before the work than after it.
        let mut out = output::open(self.output.as_deref(), self.format.file_start())?;
        self.carry_out(&mut experiment);
        let view = View { measures: &self.measures, pooled: self.pool, most: usize::MAX };
        if self.json {
            json::write(&experiment, view, &mut out)?;
        } else {
            out.write_all(experiment.write(self.format, view).as_bytes())?;
        }
        out.flush()?;
        if CANCELLED.load(Ordering::Relaxed) { Err(Failure::Cancelled) } else { Ok(()) }
    }

    fn carry_out(&self, experiment: &mut Experiment<M>) {
        let cores = || std::thread::available_parallelism().map_or(1, NonZero::get);
        let jobs = self.jobs.map_or_else(cores, usize::from);
        if self.until_finished
            && let Err(error) = ctrlc::set_handler(|| CANCELLED.store(true, Ordering::Relaxed))
        {
            report("note", format_args!("Ctrl+C will print no table: {error}"));
        }
        loop {
            let (trials, budget) = experiment.next_pass();
            let left = count(trials.len() as u64, "run");
            match budget {
                _ if trials.is_empty() => return,
                _ if CANCELLED.load(Ordering::Relaxed) => {
                    let left = count(experiment.unfinished().count() as u64, "run");
                    return report("note", format_args!("cancelled with {left} unfinished"));
                }
                Some(_) if !self.until_finished => return,
                Some(budget) => report("note", format_args!("going on with {left}, up to {budget}")),
                None => {}
            }
            threads::carry_out(experiment, &trials, jobs, &CANCELLED);
        }
    }
}
