//! `arcstep check`: the first wrong step in a log, the algorithm behind one, or where a count comes from.

use std::fs::File;
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};

use clap::builder::{PossibleValuesParser as OneOf, TypedValueParser};
use serde::Serialize;

use super::flags::Flags;
use super::input::{Input, json_line, with_progress};
use super::{Failure, Outcome, report};
use crate::csp::check::{
    BY_CHANCE, CheckError, Fit, Hints, Identification, Log, LogReading, NO_MATCH, Naming, NumberSearch, Reader, Replay,
    Verdict, method, require_rules,
};
use crate::csp::format::{MAX_INPUT_BYTES, ProblemKind};
use crate::csp::model::{BoxShape, Problem, Shared};
use crate::csp::puzzles::example;
use crate::csp::solver::Options;
use crate::english::{count, number};

#[derive(clap::Args)]
pub struct Args {
    /// A file with one problem, - for standard input, or the name of a built-in puzzle
    problem: PathBuf,
    /// The logs to check, or - for standard input
    #[arg(value_name = "LOG", required_unless_present = "number")]
    logs: Vec<PathBuf>,
    /// Try every algorithm, and tell under which each log is right or gets farthest
    #[arg(long)]
    identify: bool,
    /// In place of a log: list the algorithms and counters that give this count
    #[arg(long, value_name = "N", conflicts_with_all = ["logs", "identify"])]
    number: Option<u64>,
    /// How the logs write a variable [default: worked out for each]
    #[arg(long, value_name = "NAME", value_parser = OneOf::new(Naming::NAMES).try_map(|name| name.parse::<Naming>()))]
    naming: Option<Naming>,
    /// The number of a queen's first row, or of the first color [default: worked out for each log]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u8).range(..=1))]
    first_value: Option<u8>,
    /// The rows and columns of a Sudoku's boxes, such as 3x4
    #[arg(long = "box", value_name = "ROWSxCOLS")]
    box_shape: Option<BoxShape>,
    /// How many colors a graph may use
    #[arg(long, value_name = "N")]
    colors: Option<usize>,
    /// What to read the problem as, whatever it looks like
    #[arg(long = "as", value_enum, value_name = "KIND")]
    kind: Option<ProblemKind>,
    /// Print JSON lines
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    flags: Flags<Options>,
}

#[derive(Serialize)]
#[serde(untagged)]
enum Answer {
    Checked(Box<Verdict>),
    Identified { fits: Vec<Fit>, reading: LogReading },
}

#[derive(Serialize)]
struct Line {
    #[serde(flatten)]
    answer: Answer,
    log: String,
}

impl From<CheckError> for Failure {
    fn from(error: CheckError) -> Self {
        Self::Refused(error.to_string())
    }
}

impl Args {
    pub(super) fn run(&self) -> Outcome {
        let (options, problem) = (self.flags.options()?, self.problem()?);
        if (self.identify || self.number.is_some()) && options != Options::default() {
            return Err(Failure::Refused(
                "--identify and --number try every algorithm, so they take no solver option".into(),
            ));
        }
        if let Some(number) = self.number {
            return self.explain(&problem, number);
        }
        require_rules(&options)?;
        // One log that cannot be read does not keep a marker from the others.
        let mut unread = 0;
        with_progress(self.logs.len(), |index, out| {
            let log = self.logs[index].display().to_string();
            match self.answer(&problem, &options, &self.logs[index]) {
                Ok(answer) if self.json => json_line(out, &Line { answer, log }),
                Ok(answer) => {
                    if self.logs.len() > 1 {
                        writeln!(out, "{}# {log}", if index == 0 { "" } else { "\n" })?;
                    }
                    Ok(describe(&answer, out)?)
                }
                Err(failure) if self.logs.len() == 1 => Err(Failure::Refused(format!("{log}: {failure}"))),
                Err(failure) => {
                    report("error", format_args!("{log}: {failure}"));
                    unread += 1;
                    Ok(())
                }
            }
        })?;
        if unread == 0 {
            Ok(())
        } else {
            Err(Failure::Refused(format!("{} could not be checked", count(unread, "log"))))
        }
    }

    fn problem(&self) -> Result<Problem, Failure> {
        if let Some(problem) = self.problem.to_str().filter(|_| !self.problem.exists()).and_then(example) {
            return Ok(problem);
        }
        let input = Input {
            file: self.problem.clone(),
            box_shape: self.box_shape,
            colors: self.colors,
            kind: self.kind,
            json: self.json,
        };
        <[Problem; 1]>::try_from(input.read()?).map(|[problem]| problem).map_err(|all| {
            let (name, held) = (self.problem.display(), count(all.len() as u64, "problem"));
            Failure::Refused(format!("{name} holds {held}, and a log is of one; put that in a file of its own"))
        })
    }

    fn read(&self, problem: &Problem, path: &Path) -> Result<Shared<Log>, Failure> {
        let hints = Hints { naming: self.naming, values_from_zero: self.first_value.map(|first| first == 0) };
        let bytes = bytes(path).map_err(|error| Failure::Refused(format!("cannot be read: {error}")))?;
        let mut reader = Reader::new(problem, &bytes, hints)?;
        while !reader.work(u32::MAX) {}
        Ok(Shared::new(reader.finish()))
    }

    fn answer(&self, problem: &Problem, options: &Options, path: &Path) -> Result<Answer, Failure> {
        let log = self.read(problem, path)?;
        if self.identify {
            let mut identification = Identification::new(log.clone())?;
            while !identification.work(u64::MAX) {}
            return Ok(Answer::Identified { fits: identification.fits(), reading: log.reading(method(&log)) });
        }
        let mut replay = Replay::start(log, options)?;
        replay.work(u64::MAX);
        Ok(Answer::Checked(replay.verdict()?.into()))
    }

    /// Prints each match as it is found, since the slowest runs can take longer than anyone waits.
    fn explain(&self, problem: &Problem, wanted: u64) -> Outcome {
        let (mut search, mut printed, out) = (NumberSearch::new(problem, wanted), 0, &mut io::stdout());
        let mut done = false;
        while !done {
            done = search.work(2000);
            for found in &search.matches[printed..] {
                if self.json {
                    json_line(out, found)?;
                } else {
                    writeln!(out, "{}: {} ({})", found.title, found.meaning, as_flags(&found.options))?;
                }
            }
            printed = search.matches.len();
        }
        let none = format!("None of {} gives {}. {NO_MATCH}", count(search.total as u64, "run"), number(wanted));
        report("note", if printed == 0 { &none } else { BY_CHANCE });
        Ok(())
    }
}

/// Stops one byte past the limit, which is enough for the reader to refuse it.
fn bytes(path: &Path) -> io::Result<Vec<u8>> {
    let source: Box<dyn Read> =
        if path == Path::new("-") { Box::new(io::stdin()) } else { Box::new(File::open(path)?) };
    let mut bytes = Vec::new();
    source.take(MAX_INPUT_BYTES as u64 + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}

fn as_flags(words: &str) -> String {
    let flags = words.split(' ').map(|word| format!("--{}", word.trim_end_matches("=true").replace('=', " ")));
    flags.collect::<Vec<_>>().join(" ")
}

fn describe(answer: &Answer, out: &mut dyn Write) -> io::Result<()> {
    let reading = match answer {
        Answer::Checked(verdict) => {
            writeln!(out, "{}", verdict.message)?;
            if let Some(mistake) = &verdict.mistake {
                writeln!(out, "This fits a known mistake. {}\n{}", mistake.lesson, mistake.look)?;
            }
            for count in verdict.counts.iter().flatten() {
                writeln!(out, "{:>13}  {}", number(count.value), count.meaning)?;
            }
            verdict.caveat.iter().try_for_each(|caveat| writeln!(out, "{caveat}"))?;
            &verdict.reading
        }
        Answer::Identified { fits, reading } => {
            match fits.first().map(|fit| fit.line) {
                Some(None) => writeln!(out, "The log is right under:")?,
                Some(Some(line)) => {
                    writeln!(out, "The log is right under no options. It gets farthest, to line {line}, under:")?
                }
                None => writeln!(out, "The log could be checked under no options.")?,
            }
            fits.iter().try_for_each(|fit| writeln!(out, "  {} ({})", fit.title, as_flags(&fit.options)))?;
            reading
        }
    };
    writeln!(out, "{}", reading.message)?;
    reading.examples.iter().try_for_each(|skipped| writeln!(out, "  skipped line {}: {}", skipped.line, skipped.text))
}
