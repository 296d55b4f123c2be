//! The whole search at once: a bar for each guess, as wide as the assignments that it led to.
//!
//! A short run is replayed assignment by assignment. Of a long one only the stack is read, at a few hundred moments.
//! That finds every subtree that is wide enough to draw, and most often where it ends: at its next sibling.

#[cfg(test)]
mod tests;

use serde::Serialize;

use super::tree::{Fate, label, searching};
use crate::csp::model::Var;
use crate::csp::run::Run;
use crate::csp::solver::{Branch, Choice, Kind, Kinds, Solver, Status, Until};
use crate::csp::words::Words;
use crate::timeline::Machine;

/// Up to this many assignments, every one is seen.
const MAX_SEEN: u64 = 2048;
/// The most events that are replayed, in multiples of the solver's pace. A longer run is read from its checkpoints.
const MAX_REPLAY: u64 = 128;
const MAX_SAMPLES: u64 = 512;
/// Samples times variables. It bounds the memory, however deep the stack is.
const MAX_FRAMES: u64 = 1 << 17;
/// Beside those of the current path.
const MAX_BARS: usize = 400;
const MAX_COLUMNS: u64 = 360;

/// A guess and all that came of it. The first stands for the start.
#[derive(Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Bar {
    pub label: String,
    /// The position of its assignment.
    pub position: u64,
    /// How many guesses deep it is.
    pub depth: usize,
    /// How many assignments came before it, and how many it holds.
    pub start: u64,
    pub size: u64,
    /// If not, it ended between two samples, and may be smaller.
    pub exact: bool,
    pub fate: Fate,
}

#[derive(Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Overview {
    pub bars: Vec<Bar>,
    /// The outline of what is too narrow for a bar: for each equal share of the assignments, the depth and the position
    /// of the deepest guess seen.
    pub depths: Vec<usize>,
    pub positions: Vec<u64>,
}

#[derive(Clone, Copy, Debug)]
struct Guess {
    branch: Branch,
    variable: Var,
    depth: usize,
}

/// The guesses that samples of one run have met so far. It only saves time: a new one gives the same overview.
#[derive(Debug, Default)]
pub struct Survey {
    /// The events between two samples; `None` for a sample at each assignment.
    stride: Option<u64>,
    choices: Vec<(u64, Choice)>,
    /// In the order of the search. With each come its ancestors and its earlier siblings.
    guesses: Vec<Guess>,
    /// The position of each sample, and how many guesses were known after it.
    samples: Vec<(u64, usize)>,
    /// Where the sampling has come to.
    walker: Option<Solver>,
}

impl Survey {
    pub fn overview(&mut self, run: &Run) -> Overview {
        let solver = &*searching(run);
        let stride = stride(run, solver);
        if stride != self.stride || run.timeline.choices() != self.choices {
            *self = Self { stride, choices: run.timeline.choices().to_vec(), ..Self::default() };
        }
        self.sample_up_to(run, solver.position());
        let taken = self.samples.partition_point(|&(position, _)| position <= solver.position());
        let (sampled, known) = taken.checked_sub(1).map_or((0, 0), |last| self.samples[last]);
        let mut guesses = self.guesses[..known].to_vec();
        guesses.extend(guesses_after(solver, sampled));

        let total = solver.stats().assignments;
        let (depths, positions) = outline(&guesses, total).into_iter().unzip();
        let blur = stride.map(|_| total / taken.max(1) as u64);
        Overview { bars: bars(Words(run.problem()), solver, &guesses, blur), depths, positions }
    }

    fn sample_up_to(&mut self, run: &Run, end: u64) {
        let timeline = &run.timeline;
        let walker = self.walker.get_or_insert_with(|| timeline.machine_at(0));
        loop {
            match self.stride.map(|stride| walker.position() + stride) {
                None if timeline.replay(walker, Until { position: end, watched: Kinds::of(&[Kind::Assign]) }) => {}
                Some(next) if next <= end && timeline.replay_cost(next) == 0 => *walker = timeline.machine_at(next),
                Some(next) if next <= end => _ = timeline.replay(walker, Until::position(next)),
                _ => return,
            }
            self.guesses.extend(guesses_after(walker, self.samples.last().map_or(0, |&(position, _)| position)));
            self.samples.push((walker.position(), self.guesses.len()));
        }
    }
}

fn stride(run: &Run, solver: &Solver) -> Option<u64> {
    let (position, replayable) = (solver.position(), solver.position() <= MAX_REPLAY * solver.pace());
    if replayable && solver.stats().assignments <= MAX_SEEN {
        return None;
    }
    let samples = MAX_SAMPLES.min(MAX_FRAMES / solver.domains().len().max(1) as u64);
    let mut stride = position.div_ceil(samples).next_power_of_two();
    while !replayable && stride < position && run.timeline.replay_cost(stride) > 0 {
        stride *= 2;
    }
    Some(stride)
}

/// The guesses on the stack, undone ones included, that were made after a position.
fn guesses_after(solver: &Solver, position: u64) -> impl Iterator<Item = Guess> {
    let frames = solver.frames().iter().enumerate().filter(|(_, frame)| frame.is_guess());
    frames.zip(1..).flat_map(move |((place, frame), depth)| {
        let later = solver.branches(place).iter().filter(move |branch| branch.position > position);
        later.map(move |&branch| Guess { branch, variable: frame.variable(), depth })
    })
}

/// `blur` is how many assignments lie between two samples, if not all were seen.
fn bars(words: Words, solver: &Solver, guesses: &[Guess], blur: Option<u64>) -> Vec<Bar> {
    let (total, solved) = (solver.stats().assignments, solver.status() == Status::Solved);
    let frames = solver.frames().iter().enumerate().filter(|(_, frame)| frame.live && frame.is_guess());
    let path: Vec<_> = frames.map(|(place, _)| place).collect();
    let live = |guess: &Guess| {
        let place = *path.get(guess.depth - 1)?;
        (solver.branches(place).last()?.position == guess.branch.position).then_some(place)
    };
    let on_path = |place: Option<usize>| match place {
        _ if solved => Fate::Solution,
        Some(place) if solver.is_jumping() && Some(place) > solver.landing() => Fate::Skipped,
        _ => Fate::Path,
    };
    // A subtree ends where the next guess that is no deeper starts.
    let (mut later, mut found) = (Vec::<&Guess>::new(), Vec::new());
    for guess in guesses.iter().rev() {
        while later.pop_if(|next| next.depth > guess.depth).is_some() {}
        let next = later.last();
        let now = (total, solver.solutions());
        let (end, solutions) = next.map_or(now, |next| (next.branch.assignments, next.branch.solutions));
        let exact = blur.is_none() || next.map_or(guess.depth <= path.len() + 1, |next| next.depth == guess.depth);
        let size = end - guess.branch.assignments;
        let fate = match live(guess) {
            Some(place) => on_path(Some(place)),
            None if solutions > guess.branch.solutions => Fate::Solution,
            None => Fate::Dead,
        };
        if exact || size >= 3 * blur.unwrap_or(0) {
            found.push((guess, size, exact, fate));
        }
        later.push(guess);
    }
    let mut sizes: Vec<_> = found.iter().map(|&(_, size, ..)| size).collect();
    let too_small = sizes.len().checked_sub(MAX_BARS + 1).map_or(0, |place| *sizes.select_nth_unstable(place).1);
    let shown = found
        .into_iter()
        .rev()
        .filter(|&(guess, size, ..)| size > too_small.max(total / MAX_COLUMNS) || live(guess).is_some());
    let bar = |(&Guess { branch, variable, depth }, size, exact, fate)| {
        let label = label(words, variable, branch.taken);
        Bar { label, position: branch.position, depth, start: branch.assignments, size, exact, fate }
    };
    let root =
        Bar { label: "start".into(), position: 0, depth: 0, start: 0, size: total, exact: true, fate: on_path(None) };
    [root].into_iter().chain(shown.map(bar)).collect()
}

fn outline(guesses: &[Guess], total: u64) -> Vec<(usize, u64)> {
    let columns = total.min(MAX_COLUMNS);
    let made = |assignments: u64| guesses.partition_point(|guess| guess.branch.assignments < assignments);
    let deepest = |column: u64| {
        // The guess that the column starts under, and those that are made within it.
        let (from, to) = (made(column * total / columns + 1).saturating_sub(1), made((column + 1) * total / columns));
        let guess = guesses[from..to].iter().max_by_key(|guess| guess.depth);
        guess.map_or((0, 0), |guess| (guess.depth, guess.branch.position))
    };
    (0..columns).map(deepest).collect()
}
