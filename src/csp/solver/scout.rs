//! Subtrees that nobody watches, counted in one loop that keeps no frames. It needs a [`Plan`], and ascending values.
//!
//! The scout only counts. Where it cannot finish a subtree, it notes the way that it went, and the search follows
//! by its ordinary steps, passing over the failed subtrees on the way.

use super::plan::{LANES, Plan, total};
use super::{Assignment, Kind, Kinds, State, Until, ValueOrder};
use crate::csp::model::Domain;

const UNWATCHED: Kinds =
    Kinds::of(&[Kind::Select, Kind::Assign, Kind::Exhausted, Kind::Undo, Kind::Reject, Kind::Check]);

/// In events. With fewer, setting out costs more than it saves; with more, the counts would overflow.
const MIN_BUDGET: u64 = 256;
const MAX_BUDGET: u64 = 1 << 30;

/// What some whole calls of Backtrack add to the counters.
#[derive(Clone, Copy, Default)]
struct Counts {
    assignments: u32,
    tried: u32,
    checks: u32,
    guesses: u32,
}

impl Counts {
    /// Of a subtree, from its `select` to its `exhausted`. Each assignment in it is undone and starts one more call.
    #[inline(always)]
    fn events(self) -> u32 {
        self.checks + self.tried + 3 * self.assignments + 2
    }

    /// Those of the subtree under an assignment, from the counts just before it and just before the next.
    fn between(before: Self, next: Self) -> Self {
        Self {
            assignments: next.assignments - before.assignments - 1,
            tried: next.tried - before.tried,
            checks: next.checks - before.checks,
            guesses: next.guesses - before.guesses,
        }
    }
}

/// The scout's place at one depth.
#[derive(Clone, Default)]
struct Level {
    passing: u64,
    /// By slot.
    before: [Counts; LANES],
}

#[derive(Default)]
pub struct Scout {
    levels: Vec<Level>,
    /// The depths that have values left to try, with those values.
    forks: Vec<(u32, u32)>,
    /// For the coming assignments, last first: the subtree that fails under it, or `None` if the way leads through it.
    way: Vec<Option<Counts>>,
}

impl Scout {
    /// The counts of the subtree at `root`, if it fails within so many events and assignments.
    #[inline(never)]
    fn explore(&mut self, plan: &Plan, assignment: &Assignment, root: usize, most: (u32, u32)) -> Option<Counts> {
        let tests = plan.tests();
        self.levels.resize(tests.len(), Level::default());
        self.forks.resize(tests.len() + 1, (0, 0));
        let (levels, forks) = (&mut self.levels[..tests.len()], &mut self.forks[..]);
        let mut slots = *assignment.slots();
        let (mut depth, mut height, mut counts) = (root, 0, Counts::default());
        while let Some(test) = tests.get(depth) {
            // A call is counted whole as it starts, so the counts are never behind those of the search.
            let (passing, costs) = test.run(&slots);
            counts.tried += test.values;
            counts.checks += total(costs);
            counts.guesses += u32::from(passing.0 & passing.0.wrapping_sub(1) != 0);
            if counts.events() > most.0 || counts.assignments > most.1 {
                break;
            }
            levels[depth].passing = passing.0;
            // Without a branch: whether a value passes, and how far back a dead end leads, are as good as random.
            forks[height] = (depth as u32, passing.0 as u32);
            height += usize::from(!passing.is_empty());
            let Some((fork, values)) = forks.get_mut(height.wrapping_sub(1)) else { return Some(counts) };
            let slot = values.trailing_zeros() as usize % LANES;
            *values &= *values - 1;
            height -= usize::from(*values == 0);
            depth = *fork as usize;
            slots[tests[depth].variable % slots.len()] = slot as u8;
            levels[depth].before[slot] = counts;
            counts.assignments += 1;
            depth += 1;
        }
        for (level, test) in levels[root..depth].iter().zip(&tests[root..]).rev() {
            let mut next = usize::from(slots[test.variable]);
            self.way.push(None);
            for slot in (0..next).rev().filter(|&slot| Domain(level.passing).contains(slot)) {
                self.way.push(Some(Counts::between(level.before[slot], level.before[next])));
                next = slot;
            }
        }
        None
    }
}

impl State {
    /// In place of a `select`: passes over its subtree and backtracks, if that subtree fails before the pause.
    #[inline(always)]
    pub(super) fn fail_in_bulk(&mut self, scout: &mut Scout, until: Until) -> Option<Kind> {
        let plan = self.plan.as_ref()?;
        let counts = match scout.way.pop() {
            Some(known) => known?,
            None => {
                let events = (until.position - self.position - 1).min(MAX_BUDGET);
                if events < MIN_BUDGET || until.watched.meets(UNWATCHED) || self.options.value != ValueOrder::Ascending
                {
                    return None;
                }
                let assignments = (self.search.limit - self.stats.assignments).min(MAX_BUDGET);
                scout.explore(plan, &self.assignment, self.search.frames.len(), (events as u32, assignments as u32))?
            }
        };
        self.position += u64::from(counts.events());
        self.stats.assignments += u64::from(counts.assignments);
        self.stats.backtracks += u64::from(counts.assignments);
        self.stats.tried += u64::from(counts.tried);
        self.stats.checks += u64::from(counts.checks);
        self.stats.guesses += u64::from(counts.guesses);
        Some(self.backtrack::<true>())
    }
}
