//! Which variable comes next, and in which order its values are tried. None of this work counts as checks.

use std::hint::select_unpredictable;

use super::plan::{ASCENDING, LANES, is_short_run};
use super::{Assignment, Solver, State, ValueOrder, VariableOrder};
use crate::csp::model::{Csp, Domain, MAX_VALUES, MAX_VARIABLES, Slot, Var};

impl State {
    /// The remaining values of the unassigned variables, if a heuristic needs them.
    #[inline(always)]
    fn remaining<const TESTS: bool>(&self) -> &[Domain] {
        match &self.agreeing {
            Some(agreeing) if TESTS => &agreeing.values,
            _ => &self.domains,
        }
    }

    #[inline(always)]
    pub(super) fn select_unassigned_variable<const TESTS: bool>(&self, csp: &Csp) -> Option<Var> {
        match self.options.variable {
            VariableOrder::First => self.assignment.find_open(
                #[inline(always)]
                |_| true,
            ),
            // Inference leaves no domain empty, so there MRV cannot do better than one value.
            VariableOrder::Mrv => fewest_values(&self.assignment, self.remaining::<TESTS>(), usize::from(!TESTS)),
            VariableOrder::MrvDegree => most_neighbors(csp, &self.assignment, self.remaining::<TESTS>()),
            VariableOrder::Degree => most_neighbors(csp, &self.assignment, &[]),
        }
    }

    /// Writes the variable's values, in the order of trying, to the places of the next frame.
    #[inline(always)]
    pub(super) fn order_domain_values<const TESTS: bool>(&mut self, csp: &Csp, variable: Var) {
        let base = self.search.frames.len() * self.search.width;
        let domain = self.domains[variable];
        let order = &mut self.search.orders[base..];
        if TESTS && is_short_run(domain) {
            order[..LANES].copy_from_slice(&ASCENDING);
        } else {
            for (place, slot) in domain.iter().enumerate() {
                order[place] = slot as u8;
            }
        }
        if self.options.value != ValueOrder::Ascending && domain.len() > 1 {
            self.reorder(csp, variable, base);
        }
    }

    #[inline(never)]
    fn reorder(&mut self, csp: &Csp, variable: Var, base: usize) {
        let places = base..base + self.domains[variable].len();
        if self.options.value == ValueOrder::Random {
            return self.random.shuffle(&mut self.search.orders[places]);
        }
        let ruled_out = self.ruled_out(csp, variable, self.remaining::<true>());
        let order = &mut self.search.orders[places];
        // Insertion keeps ties ascending, and there are few values.
        for end in 1..order.len() {
            let mut place = end;
            while place > 0 && ruled_out[Slot::from(order[place])] < ruled_out[Slot::from(order[place - 1])] {
                order.swap(place, place - 1);
                place -= 1;
            }
        }
    }

    fn ruled_out(&self, csp: &Csp, variable: Var, remaining: &[Domain]) -> [usize; MAX_VALUES] {
        let mut counts = [0; MAX_VALUES];
        self.assignment.for_open_neighbors(csp, variable, |arc| {
            for slot in self.domains[variable].iter() {
                counts[slot] += (remaining[arc.head()] - csp.supports(arc, slot)).len();
            }
        });
        counts
    }
}

/// MRV. The search for it stops at a variable with `least` values.
#[inline(never)]
fn fewest_values(assignment: &Assignment, remaining: &[Domain], least: usize) -> Option<Var> {
    let (mut best, mut fewest) = (0, usize::MAX);
    assignment.find_open(
        #[inline(always)]
        |variable| {
            let size = remaining[variable].len();
            (best, fewest) = select_unpredictable(size < fewest, (variable, size), (best, fewest));
            size <= least
        },
    );
    (fewest != usize::MAX).then_some(best)
}

/// The degree heuristic, among the variables that MRV leaves if it is given their values.
#[inline(never)]
fn most_neighbors(csp: &Csp, assignment: &Assignment, remaining: &[Domain]) -> Option<Var> {
    // The variables that tie so far are listed without a branch, since sizes are as good as random.
    let (mut tied, mut count, mut fewest) = ([0; MAX_VARIABLES], 0, usize::MAX);
    assignment.find_open(
        #[inline(always)]
        |variable| {
            let size = remaining.get(variable).map_or(0, |values| values.len());
            count = select_unpredictable(size < fewest, 0, count);
            fewest = fewest.min(size);
            tied[count % MAX_VARIABLES] = variable as u16;
            count += usize::from(size == fewest);
            false
        },
    );
    let (mut best, mut most) = (None, 0);
    for &variable in &tied[..count] {
        let degree = 1 + assignment.degree(csp, variable.into());
        (best, most) = select_unpredictable(degree > most, (Some(variable.into()), degree), (best, most));
    }
    best
}

/// The working behind the choice of a variable. Each list is in the order that decides what "first" means.
#[derive(Debug, PartialEq, Eq)]
pub struct Selection {
    /// The variables that are best by the first criterion: MRV, or degree when it stands alone.
    pub tied: Vec<Var>,
    /// Those of them that are best by every criterion. The first is selected.
    pub finalists: Vec<Var>,
}

impl Solver {
    /// The current domain; with no inference, where domains never shrink, the values that agree with the assignment.
    pub fn remaining(&self, variable: Var) -> Domain {
        let domain = self.domains()[variable];
        if self.options().tests_values() {
            domain & self.state.assignment.agreeing(&self.csp, variable)
        } else {
            domain
        }
    }

    /// How many neighbors are unassigned.
    pub fn degree(&self, variable: Var) -> usize {
        self.state.assignment.degree(&self.csp, variable)
    }

    /// The LCV score of each slot: how many remaining values of unassigned neighbors it would rule out.
    pub fn ruled_out(&self, variable: Var) -> [usize; MAX_VALUES] {
        let remaining: Vec<_> = self.csp.variables().map(|other| self.remaining(other)).collect();
        self.state.ruled_out(&self.csp, variable, &remaining)
    }

    /// How the unassigned variables compare now. A `select` changes none of this.
    pub fn selection(&self) -> Selection {
        let order = self.options().variable;
        let keep_lowest = |variables: &mut Vec<Var>, cost: &dyn Fn(Var) -> usize| {
            let lowest = variables.iter().map(|&variable| cost(variable)).min();
            variables.retain(|&variable| Some(cost(variable)) == lowest);
        };
        let mut finalists: Vec<Var> = self.unassigned().collect();
        if order == VariableOrder::First {
            finalists.truncate(1);
        }
        if order.uses_mrv() {
            keep_lowest(&mut finalists, &|variable| self.remaining(variable).len());
        }
        let tied = finalists.clone();
        if order.uses_degree() {
            keep_lowest(&mut finalists, &|variable| MAX_VARIABLES - self.degree(variable));
        }
        Selection { tied: if order == VariableOrder::Degree { finalists.clone() } else { tied }, finalists }
    }
}
