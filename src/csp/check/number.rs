//! "I only have a number": the options and counters under which our own solver comes to it.

use std::collections::VecDeque;

use serde::Serialize;

use super::counts::{Count, Nodes};
use crate::csp::model::{Csp, Problem, Shared};
use crate::csp::solver::{COURSES, Inference, Kind, Kinds, Options, Solver, Status, Until, ValueOrder, VariableOrder};
use crate::timeline::Machine;

pub const BY_CHANCE: &str = "A match is a hint, not a proof: a small number can match by chance.";
pub const NO_MATCH: &str = "These runs break every tie for the first variable and the lowest value. A right program \
                            that breaks ties in another way gives other numbers, so check its log.";

/// Besides those of the courses.
const CONVENTIONS: [&str; 6] =
    ["queue=lifo", "duplicates=true", "requeue=all", "preprocess=givens", "alldiff=whole", "backjump=true"];
const EVENTS_PER_MICROSECOND: u64 = 32;

/// Options and a counter that give the number.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct NumberMatch {
    /// Such as `Forward checking + MRV`.
    pub title: String,
    /// Those that matter, by name.
    #[serde(serialize_with = "super::words_as_map")]
    #[cfg_attr(feature = "web", tsify(type = "Record<string, string>"))]
    pub options: String,
    pub counter: &'static str,
    pub meaning: &'static str,
}

struct Attempt {
    words: String,
    /// Made at its first turn.
    solver: Option<Box<Solver>>,
    selections: u64,
    exhausted: u64,
    /// For a convention, the counters that match without it.
    known: Option<Vec<&'static str>>,
}

/// Runs every algorithm in turns, so that the quick ones answer first. Each stops once it is past the number.
pub struct NumberSearch {
    csp: Shared<Csp>,
    number: u64,
    waiting: VecDeque<Attempt>,
    /// How many runs are over, and how many there are in all.
    pub finished: usize,
    pub total: usize,
    pub matches: Vec<NumberMatch>,
}

/// An algorithm under each convention that makes a difference to it.
fn variants(words: &str) -> impl Iterator<Item = String> {
    let plain = Options::from_words(words).map(|options| options.title());
    let all = COURSES.iter().map(|course| course.options).chain(CONVENTIONS).map(move |it| format!("{words} {it}"));
    let mut titles: Vec<String> = plain.into_iter().collect();
    all.filter(move |words| {
        let title = Options::from_words(words).ok().map(|it| it.title());
        title.filter(|title| !titles.contains(title)).map(|title| titles.push(title)).is_some()
    })
}

impl Attempt {
    fn new(words: String, known: Option<Vec<&'static str>>) -> Self {
        Self { words, solver: None, selections: 0, exhausted: 0, known }
    }

    /// Goes on for so many events, and gives the counts by then.
    fn advance(&mut self, csp: &Shared<Csp>, events: u64) -> (&Solver, Vec<Count>) {
        let solver = self.solver.get_or_insert_with(|| {
            Solver::new(csp.clone(), &Options::from_words(&self.words).expect("the words are well formed")).into()
        });
        let until =
            Until { position: solver.position() + events, watched: Kinds::of(&[Kind::Select, Kind::Exhausted]) };
        while solver.position() < until.position && !solver.has_finished() {
            solver.advance(until);
            self.selections += u64::from(solver.last() == Kind::Select);
            self.exhausted += u64::from(solver.last() == Kind::Exhausted);
        }
        let (stats, options) = (solver.stats(), solver.options());
        let nodes = Nodes {
            tried: stats.tried,
            assignments: stats.assignments,
            calls: self.selections + u64::from(solver.status() == Status::Solved),
            guesses: stats.guesses,
            backtracks: stats.backtracks,
            exhausted: self.exhausted,
        };
        let mut counts = if options.searches() { nodes.counts(options.revises()) } else { Vec::new() };
        counts.push(Count::new("checks", "checks of a constraint", stats.checks));
        if options.revises() {
            counts.extend([Count::revisions(stats.revisions), Count::prunings(stats.prunings)]);
        }
        (solver, counts)
    }
}

impl NumberSearch {
    pub fn new(problem: &Problem, number: u64) -> Self {
        let mut algorithms = vec!["algorithm=ac3".to_owned()];
        for inference in Inference::NAMES {
            for variable in VariableOrder::NAMES {
                for value in ValueOrder::NAMES.iter().filter(|&&value| value != ValueOrder::Random.name()) {
                    algorithms.push(format!("inference={inference} variable={variable} value={value}"));
                }
            }
        }
        // The plainest come last among the names, and are the likeliest.
        algorithms.reverse();
        let total = algorithms.iter().map(|words| 1 + variants(words).count()).sum();
        let waiting = algorithms.into_iter().map(|words| Attempt::new(words, None)).collect();
        Self { csp: problem.csp(), number, waiting, finished: 0, total, matches: Vec::new() }
    }

    /// Gives one run a turn of about so many microseconds. Tells whether all are over.
    pub fn work(&mut self, budget: u64) -> bool {
        let Some(mut attempt) = self.waiting.pop_front() else { return true };
        let events = budget * EVENTS_PER_MICROSECOND / weight(&attempt.words);
        let (solver, counts) = attempt.advance(&self.csp, events);
        let (ended, title) = (solver.has_finished(), solver.options().title());
        if !ended && counts.iter().any(|count| count.value <= self.number) {
            self.waiting.push_back(attempt);
            return false;
        }
        self.finished += 1;
        let hits: Vec<Count> = counts.into_iter().filter(|count| ended && count.value == self.number).collect();
        for hit in hits.iter().filter(|hit| attempt.known.as_ref().is_none_or(|known| !known.contains(&hit.name))) {
            let (title, options) = (title.clone(), attempt.words.clone());
            self.matches.push(NumberMatch { title, options, counter: hit.name, meaning: hit.meaning });
        }
        if attempt.known.is_none() {
            let known: Vec<_> = hits.iter().map(|hit| hit.name).collect();
            self.waiting.extend(variants(&attempt.words).map(|words| Attempt::new(words, Some(known.clone()))));
        }
        self.waiting.is_empty()
    }
}

/// An event that is a matching costs as much as many checks.
fn weight(words: &str) -> u64 {
    if words.contains("whole") { 8 } else { 1 }
}
