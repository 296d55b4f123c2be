//! What the subcommands share: reading a file, and going through what it holds.

use std::fs::File;
use std::io::{self, BufWriter, IsTerminal, Read, Write};
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use clap::builder::PossibleValuesParser as OneOf;
use indicatif::{ProgressBar, ProgressStyle};

use super::{Failure, Outcome, report};
use crate::csp::format::{self, DEFAULT_COLORS_NOTE, MAX_INPUT_BYTES, ParseOptions, ProblemKind};
use crate::csp::model::{BoxShape, Problem};
use crate::csp::puzzles::{EXAMPLES, example};

/// How long output may wait in the buffer while further problems are worked on.
const FLUSH_EVERY: Duration = Duration::from_millis(100);

/// A file, or a built-in puzzle in its place.
#[derive(clap::Args)]
pub struct Source {
    #[command(flatten)]
    input: Input,
    /// A built-in puzzle, in place of FILE
    #[arg(long, value_name = "NAME", conflicts_with_all = ["file", "box_shape", "colors", "kind"], ignore_case = true)]
    #[arg(value_parser = OneOf::new(EXAMPLES.iter().map(|example| example.name)))]
    puzzle: Option<String>,
}

impl Source {
    pub(super) fn json(&self) -> bool {
        self.input.json
    }

    pub(super) fn read(&self) -> Result<Vec<Problem>, Failure> {
        match &self.puzzle {
            Some(name) => Ok(vec![example(name).expect("clap has checked")]),
            None => self.input.read(),
        }
    }

    /// Calls `each` for every problem. For people, one of several is printed under its number and title.
    pub(super) fn for_each(&self, mut each: impl FnMut(&Problem, &mut dyn Write) -> Outcome) -> Outcome {
        let problems = self.read()?;
        with_progress(problems.len(), |index, out| {
            let problem = &problems[index];
            if !self.json() && problems.len() > 1 {
                let gap = if index == 0 { "" } else { "\n" };
                let title = problem.title().map(|title| format!(": {title}")).unwrap_or_default();
                writeln!(out, "{gap}# Puzzle {}{title}", index + 1)?;
            }
            each(problem, out)
        })
    }
}

#[derive(clap::Args)]
pub struct Input {
    /// The file to read, or - for standard input
    #[arg(required_unless_present = "puzzle", default_value = "-", hide_default_value = true)]
    pub file: PathBuf,
    /// The rows and columns of a Sudoku's boxes, such as 3x4
    #[arg(long = "box", value_name = "ROWSxCOLS")]
    pub box_shape: Option<BoxShape>,
    /// How many colors a graph may use
    #[arg(long, value_name = "N")]
    pub colors: Option<usize>,
    /// What to read the file as, whatever it looks like
    #[arg(long = "as", value_enum, value_name = "KIND")]
    pub kind: Option<ProblemKind>,
    /// Print JSON lines
    #[arg(long)]
    pub json: bool,
}

impl Input {
    /// The problems that could be read: at least one. Notes and the errors of the others go to standard error.
    pub(super) fn read(&self) -> Result<Vec<Problem>, Failure> {
        let name = name_of(&self.file);
        let bytes = read_bytes(&self.file, MAX_INPUT_BYTES).map_err(|error| {
            let is_built_in = error.kind() == io::ErrorKind::NotFound && example(&name).is_some();
            let advice = if is_built_in {
                format!("; for the built-in puzzle, write --puzzle {}", name.to_ascii_lowercase())
            } else {
                String::new()
            };
            Failure::Refused(format!("cannot read {name}: {error}{advice}"))
        })?;
        let options = ParseOptions { box_shape: self.box_shape, colors: self.colors, kind: self.kind };
        let mut reading = format::read(&bytes, &options);
        let fatal = if reading.problems.is_empty() { reading.errors.pop() } else { None };
        for note in &reading.notes {
            let advice = if note == DEFAULT_COLORS_NOTE { " --colors changes it." } else { "" };
            report("note", format_args!("{note}{advice}"));
        }
        if let Some(kind) = reading.kind.filter(|_| fatal.is_some() && self.kind.is_none()) {
            report("note", format_args!("This looks like {kind}. --as chooses another reading."));
        }
        for error in &reading.errors {
            report("error", format_args!("{name}: {error}"));
        }
        fatal.map_or(Ok(reading.problems), |error| Err(Failure::Refused(format!("{name}: {error}"))))
    }
}

pub(super) fn name_of(file: &Path) -> String {
    if file == Path::new("-") { "standard input".into() } else { file.display().to_string() }
}

/// Stops one byte past the limit, which is enough for the reader to refuse it.
pub(super) fn read_bytes(file: &Path, limit: usize) -> io::Result<Vec<u8>> {
    let source: Box<dyn Read> =
        if file == Path::new("-") { Box::new(io::stdin()) } else { Box::new(File::open(file)?) };
    let mut bytes = Vec::new();
    source.take(limit as u64 + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}

/// A bar that shows only on a terminal.
pub(super) fn progress_bar(count: usize) -> ProgressBar {
    let shown = count > 1 && io::stderr().is_terminal();
    let bar = if shown { ProgressBar::new(count as u64) } else { ProgressBar::hidden() };
    let style = ProgressStyle::with_template("{wide_bar} {human_pos}/{human_len}, {eta} left");
    bar.with_style(style.expect("the template is valid"))
}

/// Calls `each` for `0..count` with buffered standard output, and shows a progress bar on a terminal.
pub(super) fn with_progress(count: usize, mut each: impl FnMut(usize, &mut dyn Write) -> Outcome) -> Outcome {
    let bar = progress_bar(count);
    let mut out = BufWriter::with_capacity(1 << 16, AboveBar(&bar));
    let mut flushed = Instant::now();
    let outcome = (0..count).try_for_each(|index| {
        each(index, &mut out)?;
        bar.inc(1);
        if flushed.elapsed() > FLUSH_EVERY {
            out.flush()?;
            flushed = Instant::now();
        }
        Ok(())
    });
    bar.finish_and_clear();
    outcome.and(out.flush().map_err(Failure::from))
}

/// Standard output, with the progress bar lifted off the screen while it is written to.
struct AboveBar<'a>(&'a ProgressBar);

impl Write for AboveBar<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.suspend(|| io::stdout().write_all(bytes)).map(|()| bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        io::stdout().flush()
    }
}

/// Writes one JSON line.
pub(super) fn json_line(out: &mut dyn Write, value: &impl serde::Serialize) -> Outcome {
    let mut line = serde_json::to_vec(value).map_err(io::Error::from)?;
    line.push(b'\n');
    Ok(out.write_all(&line)?)
}
