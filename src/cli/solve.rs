//! `arcstep solve`: the result and the counters.

use std::io::Write;

use serde::Serialize;

use super::Outcome;
use super::flags::Flags;
use super::input::{Source, json_line};
use crate::csp::model::Value;
use crate::csp::run::{Run, StepSize};
use crate::csp::solver::{Options, Stats, Status};
use crate::csp::teach::narrate;
use crate::csp::words::Words;
use crate::english::number;
use crate::timeline::Machine;

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    input: Source,
    /// Go on until this many solutions have been found, or "all"
    #[arg(long, value_name = "N", value_parser = solutions)]
    solutions: Option<u64>,
    #[command(flatten)]
    flags: Flags<Options>,
}

fn solutions(text: &str) -> Result<u64, &'static str> {
    let count = if text == "all" { Some(u64::MAX) } else { text.parse().ok().filter(|&count| count > 0) };
    count.ok_or("it must be a whole number from 1, or \"all\"")
}

#[derive(Serialize)]
struct Line {
    status: Status,
    stats: Stats,
    #[serde(skip_serializing_if = "Option::is_none")]
    solution: Option<Vec<Value>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    solutions: Option<Vec<Vec<Value>>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    domains: Option<Vec<Vec<Value>>>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    conflicts: Vec<Vec<String>>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    empty: Vec<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    lines_left_out: Option<usize>,
}

impl Args {
    pub(super) fn run(&self) -> Outcome {
        let options = self.flags.options()?;
        self.input.for_each(|problem, out| {
            let mut run = Run::new(problem, &options);
            let mut solutions = Vec::new();
            for found in 1.. {
                run.finish();
                solutions.extend(run.solution().filter(|_| self.input.json()));
                if found >= self.solutions.unwrap_or(1) || run.solver().resumable().is_none() {
                    break;
                }
                if !self.input.json() {
                    describe(&run, out)?;
                    writeln!(out)?;
                }
                run.next_solution();
            }
            let status = run.status();
            if !self.input.json() {
                return describe(&run, out);
            }
            let csp = run.solver().csp();
            let line = Line {
                status,
                stats: run.stats(),
                solution: run.solution(),
                solutions: self.solutions.map(|_| solutions),
                domains: (status == Status::ArcConsistent).then(|| run.domains()),
                conflicts: csp
                    .clashes()
                    .into_iter()
                    .map(|clash| csp.scope(clash).map(|each| problem.name(each)).collect())
                    .collect(),
                empty: csp.empty_domains().into_iter().map(|variable| problem.name(variable)).collect(),
                lines_left_out: Some(problem.lines_left_out).filter(|&lines| lines > 0),
            };
            json_line(out, &line)
        })
    }
}

fn describe(run: &Run, out: &mut dyn Write) -> Outcome {
    let narration = narrate(run.problem(), run.solver(), StepSize::Search);
    writeln!(out, "{}", format!("{} {}", narration.text, narration.detail).trim_end())?;
    if matches!(run.status(), Status::Solved | Status::ArcConsistent) {
        write_domains(run, out)?;
    }
    let counters = run.stats().named().into_iter().map(|(name, count)| format!("{name} {}", number(count)));
    Ok(writeln!(out, "{}", counters.collect::<Vec<_>>().join(" · "))?)
}

/// A Sudoku as a grid, and anything else one variable to a line.
fn write_domains(run: &Run, out: &mut dyn Write) -> Outcome {
    let (words, domains) = (Words(run.problem()), run.solver().domains().iter().copied().enumerate());
    let Some(sudoku) = run.problem().sudoku() else {
        for (variable, domain) in domains {
            match domain.single() {
                Some(slot) => writeln!(out, "{}", words.binding(variable, slot))?,
                None => writeln!(out, "{} in {}", words.name(variable), words.set(variable, domain))?,
            }
        }
        return Ok(());
    };
    let separator = if sudoku.size() > 9 { "," } else { "" };
    let cells: Vec<_> = domains.map(|(cell, domain)| words.each_value(cell, domain).join(separator)).collect();
    let width = cells.iter().map(String::len).max().unwrap_or(1);
    for row in cells.chunks(sudoku.size()) {
        writeln!(out, "{}", row.iter().map(|cell| format!("{cell:>width$}")).collect::<Vec<_>>().join(" "))?;
    }
    Ok(())
}
