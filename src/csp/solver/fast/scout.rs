//! A recursive search that only counts.
//!
//! Where it meets a solution or the end of its budget, it gives the way that it went. The solver follows by its
//! ordinary steps, and passes over the failed branches beside it.

use super::{MAX_VARIABLES, Set};
use crate::csp::model::{Domain, Slot, Var};
use crate::csp::solver::{Solver, Stats, VariableOrder};

/// What a failed branch adds to the position and the counters. Each of its assignments is also a backtrack.
#[derive(Clone, Copy, Debug, Default)]
pub struct Counts {
    pub events: u32,
    pub assignments: u32,
    pub tried: u32,
    pub guesses: u32,
    pub checks: u32,
    pub revisions: u32,
    pub prunings: u32,
}

impl Counts {
    fn since(&self, before: &Self) -> Self {
        Self {
            events: self.events - before.events,
            assignments: self.assignments - before.assignments,
            tried: self.tried - before.tried,
            guesses: self.guesses - before.guesses,
            checks: self.checks - before.checks,
            revisions: self.revisions - before.revisions,
            prunings: self.prunings - before.prunings,
        }
    }

    pub fn add_to(&self, stats: &mut Stats) {
        stats.assignments += u64::from(self.assignments);
        stats.backtracks += u64::from(self.assignments);
        stats.tried += u64::from(self.tried);
        stats.guesses += u64::from(self.guesses);
        stats.checks += u64::from(self.checks);
        stats.revisions += u64::from(self.revisions);
        stats.prunings += u64::from(self.prunings);
    }
}

/// How one kind of backtracking treats values. `depth` counts the scout's assignments, and `open` is without them.
pub trait Rules {
    /// Counts an assignment's inference, and tells whether that succeeds.
    fn assign(&mut self, depth: usize, open: Set, variable: Var, slot: Slot, counts: &mut Counts) -> bool;

    fn remaining(&self, depth: usize, variable: Var) -> Domain;

    /// Counts the trying of all a variable's values, and gives those that are assigned.
    fn try_all(&self, depth: usize, open: Set, variable: Var, counts: &mut Counts) -> Domain;
}

/// A solution, or the end of the budget.
struct Stop;

pub struct Scout {
    /// The unassigned variables, "first" first, and by variable its rank among them.
    order: Vec<Var>,
    ranks: [u8; MAX_VARIABLES],
    mrv: bool,
    /// MRV can do no better than this many values.
    fewest_possible: usize,
    most_events: u32,
    most_assignments: u32,
    counts: Counts,
    way: Vec<Option<Counts>>,
}

/// The unassigned variables, by their numbers and by their ranks.
#[derive(Clone, Copy)]
struct Open {
    variables: Set,
    ranks: Set,
}

impl Scout {
    pub fn new(solver: &Solver, most_events: u32, most_assignments: u32) -> Self {
        let (order, mut ranks): (Vec<Var>, _) = (solver.unassigned().collect(), [0; MAX_VARIABLES]);
        order.iter().zip(0..).for_each(|(&variable, rank)| ranks[variable] = rank);
        let mrv = solver.options().variable == VariableOrder::Mrv;
        let fewest_possible = usize::from(!solver.options().tests_values());
        let (counts, way) = Default::default();
        Self { order, ranks, mrv, fewest_possible, most_events, most_assignments, counts, way }
    }

    /// The way from this assignment on, last first.
    pub fn explore(mut self, mut rules: impl Rules, variable: Var, slot: Slot) -> Vec<Option<Counts>> {
        let open = Open { variables: self.order.iter().copied().collect(), ranks: (0..self.order.len()).collect() };
        let _ = self.try_values(&mut rules, 0, open, variable, Domain::only(slot));
        self.way.reverse();
        self.way
    }

    fn try_values(
        &mut self,
        rules: &mut impl Rules,
        depth: usize,
        mut open: Open,
        variable: Var,
        values: Domain,
    ) -> Result<(), Stop> {
        open.variables.remove(variable);
        open.ranks.remove(self.ranks[variable].into());
        for slot in values.iter() {
            let (before, place) = (self.counts, self.way.len());
            self.assign(rules, depth, open, variable, slot).inspect_err(|Stop| self.way.insert(place, None))?;
            self.way.truncate(place);
            self.way.push(Some(self.counts.since(&before)));
        }
        Ok(())
    }

    fn assign(
        &mut self,
        rules: &mut impl Rules,
        depth: usize,
        open: Open,
        variable: Var,
        slot: Slot,
    ) -> Result<(), Stop> {
        // Work is counted as it starts, so that the counts are never behind the solver's: here, the `undo` too.
        self.counts.assignments += 1;
        self.counts.events += 2;
        if !rules.assign(depth, open.variables, variable, slot, &mut self.counts) {
            return self.check_budget();
        }
        let next = self.select(rules, depth + 1, open).ok_or(Stop)?;
        let values = rules.try_all(depth + 1, open.variables, next, &mut self.counts);
        self.counts.guesses += u32::from(values.len() > 1);
        self.counts.events += 2;
        self.check_budget()?;
        if values.is_empty() { Ok(()) } else { self.try_values(rules, depth + 1, open, next, values) }
    }

    fn check_budget(&self) -> Result<(), Stop> {
        let within = self.counts.events <= self.most_events && self.counts.assignments <= self.most_assignments;
        if within { Ok(()) } else { Err(Stop) }
    }

    fn select(&self, rules: &impl Rules, depth: usize, open: Open) -> Option<Var> {
        let mut variables = open.ranks.iter().map(|rank| self.order[rank]);
        if !self.mrv {
            return variables.next();
        }
        let mut best = (usize::MAX, None);
        variables.any(|variable| {
            let size = rules.remaining(depth, variable).len();
            if size < best.0 {
                best = (size, Some(variable));
            }
            size == self.fewest_possible
        });
        best.1
    }
}
