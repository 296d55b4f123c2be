//! The `arcstep` command.

mod check;
mod compare;
mod count;
mod experiment;
mod flags;
mod generate;
mod input;
mod output;
mod parse;
mod render;
mod search;
mod search_compare;
mod solve;
mod table;
mod trace;

use std::io::{self, Write};
use std::process::ExitCode;

use clap::{Parser, Subcommand};

#[derive(Parser)]
#[command(name = "arcstep", version, about)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Solve each problem in a file, and print the result and the counters
    Solve(solve::Args),
    /// Print every step of a run
    Trace(trace::Args),
    /// Draw one moment of a run as SVG
    Render(render::Args),
    /// Run several algorithms on several puzzles, and print the table
    Compare(compare::Args),
    /// Find the first wrong step in the log of a student's own solver
    Check(check::Args),
    /// Show what a file holds
    Parse(parse::Args),
    /// Count the solutions of each problem in a file
    Count(count::Args),
    /// Make Sudokus that have one solution
    Generate(generate::Args),
    /// Find a path through a graph, a grid, a sliding puzzle or a tour
    Search(search::Args),
    /// Tabulate the work of search algorithms on tours and 8-puzzles of growing size
    SearchCompare(search_compare::Args),
}

/// Why a command stopped.
#[derive(Debug, thiserror::Error)]
enum Failure {
    /// Bad input or usage, with the cause.
    #[error("{0}")]
    Refused(String),
    #[error("cannot write the output: {0}")]
    Output(#[from] io::Error),
    #[error("cancelled")]
    Cancelled,
}

type Outcome = Result<(), Failure>;

/// Writes a line to standard error. If even that is closed, there is nobody left to tell.
fn report(kind: &str, message: impl std::fmt::Display) {
    let _ = writeln!(io::stderr(), "{kind}: {message}");
}

pub fn main() -> ExitCode {
    let outcome = match Cli::parse().command {
        Command::Solve(args) => args.run(),
        Command::Trace(args) => args.run(),
        Command::Render(args) => args.run(),
        Command::Compare(args) => args.run(),
        Command::Check(args) => args.run(),
        Command::Parse(args) => args.run(),
        Command::Count(args) => args.run(),
        Command::Generate(args) => args.run(),
        Command::Search(args) => args.run(),
        Command::SearchCompare(args) => args.run(),
    };
    match outcome {
        Ok(()) => ExitCode::SUCCESS,
        // A reader such as `head` has all that it wants.
        Err(Failure::Output(error)) if error.kind() == io::ErrorKind::BrokenPipe => ExitCode::SUCCESS,
        // As a shell reports a command that Ctrl+C has ended.
        Err(Failure::Cancelled) => ExitCode::from(130),
        Err(failure) => {
            report("error", failure);
            ExitCode::from(2)
        }
    }
}
