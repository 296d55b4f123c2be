//! Reading a log as it comes, with a program's other output among its steps.

mod naming;
mod reader;
mod step;
mod token;

pub use naming::Naming;
pub use reader::{Hints, Reader};
pub use step::{Ending, Method, Revision, Step};

use serde::Serialize;

use super::CheckError;
use crate::csp::model::Problem;
use crate::csp::words::Words;
use crate::english::count;
use naming::{Notation, has_labels};
use step::Phrase;

/// Where a line starts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Place {
    /// From 1.
    line: u32,
    offset: u32,
}

impl Place {
    const FIRST: Self = Self { line: 1, offset: 0 };

    fn after(self, line: &str) -> Self {
        Self { line: self.line + 1, offset: self.offset + line.len() as u32 + 1 }
    }
}

fn line_at(text: &str, place: Place) -> &str {
    let rest = &text[place.offset as usize..];
    rest.split_once('\n').map_or(rest, |(line, _)| line)
}

/// Blank, or a comment.
fn is_silent(line: &str) -> bool {
    matches!(line.trim_ascii_start().bytes().next(), None | Some(b'#'))
}

/// A text, and where its steps are. A step is read anew whenever it is needed, so that it takes only eight bytes.
#[derive(Debug)]
pub struct Log {
    text: String,
    notation: Notation,
    /// By method.
    steps: [Vec<Place>; 2],
    /// By method, how many of them name variables of the problem.
    moves: [usize; 2],
    /// Those that are neither blank nor comments.
    lines: usize,
}

/// A line of a log, cut short if it is long.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct LogLine {
    /// From 1.
    pub line: u32,
    pub text: String,
}

/// What was made of a log.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct LogReading {
    pub naming: Naming,
    /// The number of the first row of a queen, or of the first color. Other problems have their own values.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub first_value: Option<u8>,
    pub steps: usize,
    /// How many lines are no step, no comment and not blank.
    pub skipped: usize,
    /// The first few of those.
    pub examples: Vec<LogLine>,
    /// All this in words.
    pub message: String,
}

impl Log {
    pub fn problem(&self) -> &Problem {
        &self.notation.problem
    }

    /// How many steps it has.
    pub fn len(&self, method: Method) -> usize {
        self.steps[method as usize].len()
    }

    /// Whether it has a step of this method other than an ending.
    pub fn shows(&self, method: Method) -> bool {
        self.moves[method as usize] > 0
    }

    pub fn step(&self, method: Method, index: usize) -> Option<Step> {
        let line = line_at(&self.text, *self.steps[method as usize].get(index)?);
        Phrase::of(line, &self.notation)?.step(&self.notation)
    }

    /// The line of a step.
    pub fn line(&self, method: Method, index: usize) -> LogLine {
        self.quote(self.steps[method as usize][index])
    }

    fn quote(&self, place: Place) -> LogLine {
        let mut characters = line_at(&self.text, place).trim().chars();
        let text: String = characters.by_ref().take(80).collect();
        LogLine { line: place.line, text: if characters.next().is_some() { text + "…" } else { text } }
    }

    fn skipped(&self, method: Method) -> impl Iterator<Item = LogLine> {
        let (mut next, mut steps) = (Place::FIRST, self.steps[method as usize].iter().peekable());
        let skipped = self.text.split('\n').filter_map(move |line| {
            let place = next;
            next = place.after(line);
            (steps.next_if_eq(&&place).is_none() && !is_silent(line)).then_some(place)
        });
        skipped.take(self.lines - self.len(method)).map(|place| self.quote(place))
    }

    pub fn reading(&self, method: Method) -> LogReading {
        let (steps, skipped) = (self.len(method), self.lines - self.len(method));
        let others = if skipped == 0 { "no other line".into() } else { count(skipped as u64, "other line") };
        LogReading {
            naming: self.notation.naming,
            first_value: has_labels(self.problem()).then_some(u8::from(!self.notation.values_from_zero)),
            steps,
            skipped,
            examples: self.skipped(method).take(3).collect(),
            message: format!("{} {} read, {others} skipped.", self.notation.sentence(), count(steps as u64, "step")),
        }
    }

    /// Refuses a log in which nothing is understood. An ending is a whole log only if there is nothing else.
    pub fn require(&self, method: Method) -> Result<(), CheckError> {
        let other = if method == Method::Search { Method::Ac3 } else { Method::Search };
        if self.shows(method) || self.lines > 0 && self.lines == self.len(method) {
            return Ok(());
        }
        let cause = match (self.shows(other), method, self.skipped(method).next()) {
            (true, Method::Search, _) => {
                "the log has revisions and no assignment; for AC-3 alone, the algorithm is ac3".into()
            }
            (true, Method::Ac3, _) => {
                "the log has assignments and no revision; for a search, the algorithm is backtracking".into()
            }
            (false, _, None) => format!("the log is empty; {}", example(self.problem(), method)),
            (false, _, Some(LogLine { line, text })) => {
                format!("no step was understood, from line {line} (\"{text}\") on; {}", example(self.problem(), method))
            }
        };
        Err(CheckError(cause))
    }
}

/// The lines of a step on this problem.
pub fn sample_lines(problem: &Problem, method: Method) -> [String; 2] {
    let (csp, words) = (problem.csp(), Words(problem));
    let variable = csp.variables().find(|&variable| !csp.is_given(variable)).unwrap_or(0);
    let name = words.name(variable);
    let value = csp.domains()[variable].first().map_or("1".into(), |slot| words.value(variable, slot));
    let head = words.name(csp.neighbors(variable).next().unwrap_or(variable));
    match method {
        Method::Search => [format!("assign {name} {value}"), format!("undo {name}")],
        Method::Ac3 => [format!("revise {name} {head}: {value}"), format!("revise {head} {name}:")],
    }
}

fn example(problem: &Problem, method: Method) -> String {
    let [first, second] = sample_lines(problem, method);
    format!("write one step to a line, such as \"{first}\" or \"{second}\"")
}
