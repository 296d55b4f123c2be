mod properties;
mod reading;
mod verdicts;

use super::{CheckError, Hints, Log, Reader, Replay, Verdict};
use crate::csp::model::{Problem, Shared};
use crate::csp::puzzles::example;
use crate::csp::solver::Options;

fn problem(text: &str) -> Problem {
    example(text).unwrap_or_else(|| Problem::parse(text).unwrap().remove(0))
}

fn read(problem: &Problem, log: &str, hints: Hints) -> Result<Shared<Log>, CheckError> {
    let mut reader = Reader::new(problem, log.as_bytes(), hints)?;
    while !reader.work(7) {}
    Ok(Shared::new(reader.finish()))
}

fn judge(problem: &Problem, options: &Options, log: &str) -> Result<Verdict, CheckError> {
    let mut replay = Replay::start(read(problem, log, Hints::default())?, options)?;
    while !replay.work(50) {}
    replay.verdict()
}

/// The lines of the log end in semicolons.
fn check(text: &str, options: &str, log: &str) -> Result<Verdict, CheckError> {
    judge(&problem(text), &Options::from_words(options).unwrap(), &log.replace(';', "\n"))
}
