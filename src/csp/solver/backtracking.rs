//! Backtracking search over an explicit stack.

use super::plan::LANES;
use super::stack::Stack;
use super::{Algorithm, Kind, Options, Removal, Solver, State, Status, Until};
use crate::csp::model::{Csp, Domain, Slot, Var};

/// One call of Backtrack: a selected variable, and how far through its values the search is.
#[derive(Clone, Copy, Debug, Default)]
pub struct Frame {
    /// The values that could be assigned when the variable was selected.
    pub remaining: Domain,
    /// The position of its `select`.
    pub position: u64,
    /// With no inference: one bit for each place in the order of trying whose value is yet to pass its test.
    pub(super) passing: u64,
    pub(super) trail_mark: u32,
    pub(super) branch_mark: u32,
    variable: u16,
    pub(super) values: u8,
    pub(super) tried: u8,
    /// Whether the student chose the variable and its first value.
    pub chosen: bool,
}

impl Frame {
    #[inline(always)]
    pub fn variable(&self) -> Var {
        self.variable.into()
    }

    pub fn is_guess(&self) -> bool {
        self.remaining.len() > 1
    }
}

/// An assignment made by a frame that is still on the stack. The counts are those from just before it.
#[derive(Clone, Copy, Debug, Default)]
pub struct Branch {
    pub position: u64,
    pub assignments: u64,
    pub solutions: u32,
    pub slot: u8,
}

#[derive(Clone, Debug)]
pub struct Search {
    pub frames: Stack<Frame>,
    pub branches: Stack<Branch>,
    /// `width` places for each frame: its values in the order of trying, and the checks that testing all the values
    /// before a place takes.
    pub orders: Vec<u8>,
    pub costs: Vec<u16>,
    pub width: usize,
    pub limit: u64,
}

impl Search {
    pub fn new(csp: &Csp, options: &Options) -> Self {
        let open = csp.variables().filter(|&variable| !csp.is_given(variable)).count();
        let width = csp.width() + 1;
        // A frame may write all its lanes, past its own places and into those that are not in use yet.
        let places = if options.algorithm == Algorithm::Backtracking { open * width + LANES } else { 0 };
        Self {
            frames: Stack::default(),
            branches: Stack::default(),
            orders: vec![0; places],
            costs: vec![0; if options.tests_values() { places } else { 0 }],
            width,
            limit: options.effective_limit(),
        }
    }

    #[inline(always)]
    pub fn top(&self) -> &Frame {
        self.frames.top()
    }

    /// Where the top frame's places start.
    #[inline(always)]
    pub fn base(&self) -> usize {
        (self.frames.len() - 1) * self.width
    }

    /// The value that the top frame took last.
    #[inline(always)]
    pub fn current(&self) -> Slot {
        self.orders[self.base() + usize::from(self.top().tried) - 1].into()
    }

    pub fn bytes(&self) -> usize {
        size_of_val(&*self.frames) + size_of_val(&*self.branches) + self.orders.len() + size_of_val(&*self.costs)
    }
}

/// `TESTS` is [`Options::tests_values`], known at compile time.
impl State {
    #[inline(always)]
    pub(super) fn select<const TESTS: bool>(&mut self, csp: &Csp) -> Kind {
        match self.select_unassigned_variable::<TESTS>(csp) {
            Some(variable) => {
                self.order_domain_values::<TESTS>(csp, variable);
                self.open_frame::<TESTS>(csp, variable, false)
            }
            None => self.finish(Status::Solved),
        }
    }

    /// Starts on a variable whose values have been put in order.
    #[inline(always)]
    fn open_frame<const TESTS: bool>(&mut self, csp: &Csp, variable: Var, chosen: bool) -> Kind {
        let domain = self.domains[variable];
        let (remaining, passing) = if TESTS { self.prepare_tests(csp, variable, domain) } else { (domain, 0) };
        self.stats.guesses += u64::from(remaining.len() > 1);
        self.search.frames.push(Frame {
            remaining,
            position: self.position + 1,
            passing,
            trail_mark: self.trail.live.len() as u32,
            branch_mark: self.search.branches.len() as u32,
            variable: variable as u16,
            values: domain.len() as u8,
            tried: 0,
            chosen,
        });
        Kind::Select
    }

    #[inline(always)]
    pub(super) fn try_value<const TESTS: bool>(&mut self, csp: &Csp, until: Until) -> Kind {
        if TESTS {
            return self.test_in_bulk(csp, until).unwrap_or_else(|| self.test_next(csp, until));
        }
        if self.take_value() {
            self.assign::<false>(csp, self.search.top().variable(), self.search.current())
        } else {
            Kind::Exhausted
        }
    }

    /// Takes the top frame's next value, if it has one.
    #[inline(always)]
    pub(super) fn take_value(&mut self) -> bool {
        let frame = self.search.frames.top_mut();
        if frame.tried == frame.values {
            return false;
        }
        frame.tried += 1;
        self.stats.tried += 1;
        true
    }

    #[inline(always)]
    pub(super) fn assign<const TESTS: bool>(&mut self, csp: &Csp, variable: Var, slot: Slot) -> Kind {
        if self.stats.assignments == self.search.limit {
            return self.finish(Status::GaveUp);
        }
        let position = self.position + 1;
        let (assignments, solutions) = (self.stats.assignments, self.solutions as u32);
        self.stats.assignments += 1;
        self.search.branches.push(Branch { position, assignments, solutions, slot: slot as u8 });
        let domain = std::mem::replace(&mut self.domains[variable], Domain::only(slot));
        self.trail.live.push(Removal::new(variable, variable, domain - Domain::only(slot), position));
        self.assignment.assign(variable, slot);
        if TESTS && let Some(agreeing) = &mut self.agreeing {
            agreeing.narrow(csp, &self.assignment, variable, slot);
        }
        Kind::Assign
    }

    #[inline(always)]
    pub(super) fn give_up_variable<const TESTS: bool>(&mut self) -> Kind {
        self.search.branches.truncate(self.search.top().branch_mark as usize);
        self.search.frames.truncate(self.search.frames.len() - 1);
        self.backtrack::<TESTS>()
    }

    /// Undoes the latest assignment; with none to undo, the search is over.
    #[inline(always)]
    pub(super) fn backtrack<const TESTS: bool>(&mut self) -> Kind {
        let Some(frame) = self.search.frames.last() else {
            return self.finish(if self.solutions == 0 { Status::Unsatisfiable } else { Status::NoMoreSolutions });
        };
        let variable = frame.variable();
        if TESTS {
            self.trail.restore_one(&mut self.domains);
        } else {
            self.trail.restore(frame.trail_mark as usize, &mut self.domains);
        }
        self.assignment.unassign(variable);
        if TESTS && let Some(agreeing) = &mut self.agreeing {
            agreeing.widen(variable);
        }
        self.stats.backtracks += 1;
        Kind::Undo
    }
}

impl Solver {
    /// One event: selects `variable` with `slot` as its first value. The next event must have been a `select` anyway.
    pub fn select_chosen(&mut self, variable: Var, slot: Slot) -> bool {
        let mut ahead = self.clone();
        ahead.advance(Until::position(self.position() + 1));
        let state = &mut self.state;
        if ahead.last() != Kind::Select
            || !state.assignment.is_open(variable)
            || !state.domains[variable].contains(slot)
        {
            return false;
        }
        state.order_domain_values::<false>(&self.csp, variable);
        let base = state.search.frames.len() * state.search.width;
        let order = &mut state.search.orders[base..];
        let place = order.iter().position(|&value| Slot::from(value) == slot).unwrap_or(0);
        order.copy_within(..place, 1);
        order[0] = slot as u8;
        // The variables no longer come in the order that was planned for.
        state.plan = None;
        let kind = if state.options.tests_values() {
            state.open_frame::<true>(&self.csp, variable, true)
        } else {
            state.open_frame::<false>(&self.csp, variable, true)
        };
        state.happened(kind);
        true
    }
}
