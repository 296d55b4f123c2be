//! Links name a moment by its position, so a run must stay what it was in release 0.1.0, event for event.
//!
//! The values in `released/` come from a build of that release. Add to them; never change one.

use std::collections::HashMap;

use arcstep::{Event, EventKind, Options, Problem, Run, StepSize};
use serde::Deserialize;

#[derive(Deserialize)]
struct Pin {
    problem: String,
    options: String,
    #[serde(flatten)]
    outcome: Outcome,
}

#[derive(Debug, PartialEq, Deserialize)]
struct Outcome {
    /// Of the first events, one by one, with the counters after each.
    first: String,
    /// Of the states after long leaps and at further solutions, and of the steps that follow each.
    later: String,
    position: u64,
    status: String,
    counters: [u64; 8],
}

/// The FNV-1a hash, a number at a time.
struct Digest(u64);

impl Digest {
    fn new() -> Self {
        Self(0xCBF2_9CE4_8422_2325)
    }

    fn numbers(&mut self, numbers: impl IntoIterator<Item = u64>) {
        for number in numbers {
            self.0 = (self.0 ^ number).wrapping_mul(0x0100_0000_01B3).rotate_left(5);
        }
    }

    fn text(&mut self, text: &str) {
        self.numbers(text.bytes().map(u64::from));
    }

    fn event(&mut self, event: &Event, run: &Run) {
        self.text(&describe(&event.kind));
        self.numbers([event.position]);
        self.numbers(counters(run));
    }

    fn state(&mut self, run: &Run) {
        self.numbers([run.current_position()]);
        self.numbers(counters(run));
        self.text(run.status().name());
        run.domains().iter().for_each(|domain| self.text(&list(domain)));
    }

    fn hex(&self) -> String {
        format!("{:016x}", self.0)
    }
}

fn list<T: ToString>(items: &[T]) -> String {
    items.iter().map(T::to_string).collect::<Vec<_>>().join(",") + ";"
}

/// Only the fields that were released, since events may gain others.
fn describe(kind: &EventKind) -> String {
    match kind {
        EventKind::Select { variable, guess, tied, order, .. } => {
            let tied: Vec<_> = tied.iter().flat_map(|score| [score.variable, score.remaining, score.degree]).collect();
            format!("select {variable} {guess} {} {}", list(&tied), list(order))
        }
        EventKind::Assign { variable, value, .. } => format!("assign {variable} {value}"),
        EventKind::Propagated { .. } => "propagated".into(),
        EventKind::Wipeout { variable, .. } => format!("wipeout {variable}"),
        EventKind::Exhausted { variable, .. } => format!("exhausted {variable}"),
        EventKind::Undo { variable, value, .. } => format!("undo {variable} {value}"),
        EventKind::Place { variable, value, conflicts, .. } => format!("place {variable} {value} {conflicts}"),
        EventKind::Repair { variable, value, previous, conflicts, .. } => {
            format!("repair {variable} {value} {previous} {conflicts}")
        }
        EventKind::Finish { status, .. } => format!("finish {}", status.name()),
        EventKind::Prune { tail, head, removed, .. } => format!("prune {tail} {head} {}", list(removed)),
        EventKind::Reject { variable, value, neighbor, .. } => format!("reject {variable} {value} {neighbor}"),
        EventKind::Arc { tail, head, .. } => format!("arc {tail} {head}"),
        EventKind::Keep { tail, head, .. } => format!("keep {tail} {head}"),
        EventKind::Requeue { arcs, .. } => format!("requeue {arcs:?}"),
        EventKind::Check { tail, head, values: (x, y), allowed, .. } => {
            format!("check {tail} {head} {x} {y} {allowed}")
        }
        other => format!("not released: {other:?}"),
    }
}

fn counters(run: &Run) -> [u64; 8] {
    let s = run.stats();
    [s.tried, s.assignments, s.backtracks, s.guesses, s.checks, s.revisions, s.prunings, s.repairs]
}

fn outcome(problem: &Problem, words: &str) -> Outcome {
    let mut options = Options::default();
    for word in words.split_whitespace() {
        let (name, text) = word.split_once('=').unwrap_or((word, ""));
        options.set(name, text).unwrap();
    }
    let mut run = Run::new(problem, &options);
    let take = |digest: &mut Digest, run: &mut Run, size, count| {
        for _ in 0..count {
            let Some(event) = run.step(size) else { break };
            digest.event(&event, run);
        }
    };
    let (mut first, mut later) = (Digest::new(), Digest::new());
    take(&mut first, &mut run, StepSize::Check, 1_500);
    for (leap, size) in [(5_003, StepSize::Arc), (20_011, StepSize::Prune), (40_009, StepSize::Search)] {
        run.advance(leap);
        later.state(&run);
        later.numbers([run.next_solution().into()]);
        take(&mut later, &mut run, size, 40);
        take(&mut later, &mut run, StepSize::Check, 150);
    }
    later.state(&run);
    let (position, status) = (run.current_position(), run.status().name().into());
    Outcome { first: first.hex(), later: later.hex(), position, status, counters: counters(&run) }
}

#[test]
fn every_pinned_run_is_as_it_was_released() {
    let texts: HashMap<String, String> = serde_json::from_str(include_str!("released/problems.json")).unwrap();
    let problems: HashMap<_, _> = texts.iter().map(|(name, text)| (name, Problem::parse(text).unwrap())).collect();
    let mut changed = Vec::new();
    for line in include_str!("released/runs.jsonl").lines() {
        let pin: Pin = serde_json::from_str(line).unwrap();
        let now = outcome(&problems[&pin.problem][0], &pin.options);
        if now != pin.outcome {
            changed.push(format!("{} {}\n  was {:?}\n  is  {now:?}", pin.problem, pin.options, pin.outcome));
        }
    }
    assert!(changed.is_empty(), "{} runs have changed:\n{}", changed.len(), changed[..changed.len().min(8)].join("\n"));
}
