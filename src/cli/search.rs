//! `arcstep search`: a path through a graph, a grid, a sliding puzzle or a tour.

use std::io::{self, BufWriter, Write};
use std::path::PathBuf;

use clap::builder::{PossibleValuesParser as OneOf, TypedValueParser};
use serde::Serialize;

use super::flags::Flags;
use super::input::{json_line, name_of, read_bytes};
use super::table::TableFlags;
use super::{Failure, Outcome, report};
use crate::english::number;
use crate::search::examples::{EXAMPLES, example_text};
use crate::search::format::{self, MAX_INPUT_BYTES, ParseOptions, ReadError};
use crate::search::model::{Problem, ProblemKind};
use crate::search::run::{Run, Solution, StepSize};
use crate::search::solver::{Options, Shortage, Stats, Status};
use crate::search::teach::{Finding, Frontiers, Review, check_estimates, narrate};

#[derive(clap::Args)]
pub struct Args {
    /// The file to read, or - for standard input
    #[arg(required_unless_present = "problem", default_value = "-", hide_default_value = true)]
    file: PathBuf,
    /// A built-in problem, in place of FILE, such as romania, maze, 8-puzzle-14 or tour-10
    #[arg(long, value_name = "NAME", conflicts_with = "file")]
    problem: Option<String>,
    /// What the file is, if it could be two things: graph, grid, puzzle or tour
    #[arg(long, value_name = "KIND")]
    kind: Option<ProblemKind>,
    /// The start, in place of what the file says
    #[arg(long, value_name = "STATE")]
    start: Option<String>,
    /// The goal, in place of what the file says
    #[arg(long, value_name = "STATE")]
    goal: Option<String>,
    /// Also print the states in the order in which they were taken
    #[arg(long, conflicts_with = "table")]
    order: bool,
    /// Tell each step in words, or with --json as an event
    #[arg(long, value_name = "SIZE", conflicts_with_all = ["order", "table"])]
    #[arg(value_parser = OneOf::new(StepSize::NAMES).try_map(|name| name.parse::<StepSize>()))]
    trace: Option<StepSize>,
    /// Also check a graph's estimates, and whether the path is the cheapest
    #[arg(long, conflicts_with_all = ["json", "table"])]
    explain: bool,
    /// Print a JSON line
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    table: TableFlags,
    #[command(flatten)]
    flags: Flags<Options>,
}

#[derive(Serialize)]
struct Line {
    status: Status,
    #[serde(skip_serializing_if = "Option::is_none")]
    reason: Option<Shortage>,
    stats: Stats,
    #[serde(flatten)]
    solution: Option<Solution>,
    #[serde(skip_serializing_if = "Option::is_none")]
    order: Option<Vec<String>>,
}

impl Args {
    pub(super) fn run(&self) -> Outcome {
        let options = self.flags.options()?;
        let mut run = Run::new(&self.read()?, &options).map_err(|error| Failure::Refused(format!("--{error}")))?;
        if self.table.is_wanted() {
            return self.table.write(&run.timeline, Frontiers);
        }
        let out = &mut BufWriter::new(io::stdout().lock());
        if let Some(size) = self.trace {
            self.trace(&mut run, size, out)?;
        }
        let order = self.order.then(|| order(&mut run)).transpose()?;
        let status = run.finish();
        if self.json {
            json_line(
                out,
                &Line { status, reason: run.shortage(), stats: run.stats(), solution: run.solution(), order },
            )?;
        } else {
            describe(&run, order, out)?;
        }
        if self.explain {
            explain(&run, out)?;
        }
        Ok(out.flush()?)
    }

    fn trace(&self, run: &mut Run, size: StepSize, out: &mut dyn Write) -> Outcome {
        while let Some(event) = run.step(size) {
            if self.json {
                json_line(out, &event)?;
            } else {
                let said = narrate(run.solver(), size);
                writeln!(out, "{:>7}  {}", event.position, format!("{} {}", said.text, said.detail).trim_end())?;
            }
        }
        Ok(())
    }

    fn read(&self) -> Result<Problem, Failure> {
        let name = self.problem.clone().unwrap_or_else(|| name_of(&self.file));
        let bytes = match &self.problem {
            Some(name) => example_text(name).map(String::into_bytes).ok_or_else(|| {
                let names = EXAMPLES.iter().map(|example| example.name).collect::<Vec<_>>().join(", ");
                format!("--problem must be one of {names}, tour-CITIES-SEED or 8-puzzle-MOVES-SEED, not \"{name}\"")
            }),
            None => read_bytes(&self.file, MAX_INPUT_BYTES).map_err(|error| {
                let advice = example_text(&name).map(|_| format!("; for the built-in problem, write --problem {name}"));
                format!("cannot read {name}: {error}{}", advice.unwrap_or_default())
            }),
        };
        let options = ParseOptions { kind: self.kind, start: self.start.clone(), goal: self.goal.clone() };
        let reading = format::read(&bytes.map_err(Failure::Refused)?, &options).map_err(|error| {
            let advice = match &error {
                ReadError::Ambiguous { kinds, .. } => {
                    let flags: Vec<_> = kinds.iter().map(|kind| format!("--kind {}", kind.name())).collect();
                    format!(" Answer with {}.", flags.join(" or "))
                }
                ReadError::Mistake(error) if error.cause.starts_with("there is no ") => {
                    ", or give --start and --goal".into()
                }
                ReadError::Mistake(_) => String::new(),
            };
            Failure::Refused(format!("{name}: {error}{advice}"))
        })?;
        reading.notes.iter().for_each(|note| report("note", note));
        Ok(reading.problem)
    }
}

/// Runs to the end.
fn order(run: &mut Run) -> Result<Vec<String>, Failure> {
    // Deepening can go on for ever in next to no memory, but its order cannot.
    const MOST: usize = 2_000_000;
    let (kinds, mut order) = (run.kinds(StepSize::Take), Vec::new());
    while run.timeline.step(kinds) {
        order.extend(run.solver().has_just_ordered().then(|| run.solver().current().state));
        if order.len() > MOST {
            let most = number(MOST as u64);
            return Err(Failure::Refused(format!(
                "the order has over {most} states; give --limit, or leave out --order"
            )));
        }
    }
    Ok(order.into_iter().map(|state| run.problem().name(state)).collect())
}

fn describe(run: &Run, order: Option<Vec<String>>, out: &mut dyn Write) -> Outcome {
    writeln!(out, "{}", run.status().name())?;
    if let Some(Solution { path, .. }) = run.solution() {
        writeln!(out, "path: {}\ncost: {}", path.join(" → "), run.solver().current().g)?;
    } else {
        let said = narrate(run.solver(), StepSize::Expand);
        writeln!(out, "{} {}", said.text, said.detail)?;
    }
    if let Some(order) = order {
        writeln!(out, "order: {}", order.join(" · "))?;
    }
    let counters = run.stats().named().into_iter().map(|(name, count)| format!("{name} {}", number(count)));
    Ok(writeln!(out, "{}", counters.collect::<Vec<_>>().join(" · "))?)
}

fn explain(run: &Run, out: &mut dyn Write) -> Outcome {
    if let Some(check) = check_estimates(run.solver()) {
        writeln!(out, "{}", check.text)?;
        check.faults.iter().try_for_each(|fault| writeln!(out, "  {}", fault.text))?;
    }
    if let Some(verdict) = Review::of(run.solver()).and_then(|mut review| review.work(u64::MAX)) {
        let Finding { text, detail, .. } = verdict.finding;
        writeln!(out, "{text} {detail}")?;
    }
    Ok(())
}
