//! Backtrack, with its calls on a stack of frames. Domain splitting is the same search over halves of a domain.

use super::is_consistent::{Condition, ValueTest};
use super::{Kind, Solver, Status};
use crate::csp::model::{Domain, MAX_VALUES, Slot, Var};
use crate::timeline::Progress;

/// Who selected a variable.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Chooser {
    Heuristic,
    /// With the value to try first.
    Student,
    /// A `decide` in the text of the problem, likewise.
    Exercise,
}

/// One call of Backtrack: a selected variable, and how far through its values the search is.
#[derive(Clone, Copy, Debug)]
pub struct Frame {
    variable: Var,
    pub chooser: Chooser,
    /// The position of its `select`.
    pub position: u64,
    /// The values that could be assigned when the variable was selected.
    pub remaining: Domain,
    /// The value that it took last, or that half of its domain.
    pub taken: Domain,
    /// Whether that is assigned now.
    pub live: bool,
    /// Its first `values` places hold the values in the order of trying.
    order: [u8; MAX_VALUES],
    values: u8,
    tried: u8,
    pub(super) trail_mark: usize,
    pub(super) condition_mark: usize,
    branch_mark: usize,
}

impl Frame {
    /// One that says only what a picture needs.
    pub(super) fn posed(variable: Var, remaining: Domain, value: Option<Slot>) -> Self {
        Self {
            variable,
            chooser: Chooser::Student,
            position: 0,
            remaining,
            taken: value.into_iter().collect(),
            live: value.is_some(),
            order: [0; MAX_VALUES],
            values: 0,
            tried: 0,
            trail_mark: 0,
            condition_mark: 0,
            branch_mark: 0,
        }
    }

    pub fn variable(&self) -> Var {
        self.variable
    }

    pub fn is_guess(&self) -> bool {
        self.remaining.len() > 1
    }

    /// Its values in the order of trying.
    pub fn order(&self) -> impl DoubleEndedIterator<Item = Slot> + ExactSizeIterator {
        self.order[..self.values.into()].iter().map(|&slot| slot.into())
    }

    /// Those that it has taken so far.
    pub fn tried(&self) -> impl DoubleEndedIterator<Item = Slot> + ExactSizeIterator {
        self.order().take(self.tried.into())
    }

    /// Those to come.
    pub fn untried(&self) -> impl Iterator<Item = Slot> {
        self.order().skip(self.tried.into())
    }

    /// The untried values that would be assigned.
    pub fn alternatives(&self) -> Domain {
        self.untried().collect::<Domain>() & self.remaining
    }

    /// A place for each of its values, to put them in order.
    pub(super) fn order_mut(&mut self) -> &mut [u8] {
        &mut self.order[..self.values.into()]
    }

    #[cold]
    fn try_first(&mut self, first: Slot) {
        let place = self.order().position(|slot| slot == first);
        self.order[..=place.unwrap_or(0)].rotate_right(1);
    }

    #[inline]
    fn take_one(&mut self) {
        self.taken = Domain::only(self.order[usize::from(self.tried)].into());
        self.tried += 1;
    }

    #[cold]
    fn take_half(&mut self) {
        let from = self.tried;
        self.tried = if from == 0 { self.values / 2 } else { self.values };
        self.taken = self.tried().skip(from.into()).collect();
    }
}

/// An assignment made by a frame that is still on the stack. The counts are those from just before it.
#[derive(Clone, Copy, Debug, Default)]
pub struct Branch {
    pub position: u64,
    pub assignments: u64,
    pub solutions: u64,
    pub taken: Domain,
}

#[derive(Clone, Debug, Default)]
pub struct Search {
    pub frames: Vec<Frame>,
    pub branches: Vec<Branch>,
    /// With no inference, those of each frame in turn.
    pub conditions: Vec<Condition>,
}

impl Search {
    pub fn top(&mut self) -> &mut Frame {
        self.frames.last_mut().expect("a variable has been selected")
    }

    pub fn bytes(&self) -> usize {
        size_of_val(&*self.frames) + size_of_val(&*self.branches) + size_of_val(&*self.conditions)
    }
}

impl Solver {
    /// The start of a call: selects a variable and orders its values, unless the assignment is complete.
    pub(super) fn backtrack(&mut self) -> Progress {
        let (chooser, variable, first) = match self.chosen_selection() {
            Some((chooser, variable, first)) => (chooser, variable, Some(first)),
            None => match self.select_unassigned_variable() {
                Some(variable) => (Chooser::Heuristic, variable, None),
                None => return self.finish(Status::Solved),
            },
        };
        let (domain, condition_mark) = (self.domains[variable], self.search.conditions.len());
        let remaining = if self.options.tests_values() { self.list_conditions(variable) } else { domain };
        self.stats.guesses += u64::from(remaining.len() > 1);
        self.search.frames.push(Frame {
            variable,
            chooser,
            position: self.position() + 1,
            remaining,
            taken: Domain::EMPTY,
            live: false,
            order: [0; MAX_VALUES],
            values: domain.len() as u8,
            tried: 0,
            trail_mark: self.trail().len(),
            condition_mark,
            branch_mark: self.search.branches.len(),
        });
        self.order_domain_values(variable);
        if let Some(first) = first {
            self.search.top().try_first(first);
        }
        if self.options.backjumps() {
            self.open_conflict_set();
        }
        self.clock.emit(Kind::Select)
    }

    /// The loop over the values: goes on to the next that can be assigned.
    pub(super) fn try_next_value(&mut self) -> Progress {
        match self.take_next_value() {
            false => self.run_out_of_values(),
            true if self.options.tests_values() => self.test_values(),
            true => self.assign(),
        }
    }

    /// With no inference, that is the first to pass its test, from the one that was taken last.
    pub(super) fn test_values(&mut self) -> Progress {
        while !self.is_consistent()? {
            if !self.take_next_value() {
                return self.run_out_of_values();
            }
        }
        self.assign()
    }

    #[inline]
    fn take_next_value(&mut self) -> bool {
        let frame = self.search.top();
        if frame.tried == frame.values {
            return false;
        }
        if self.options.splits() {
            frame.take_half()
        } else {
            frame.take_one()
        }
        self.stats.tried += 1;
        self.test = ValueTest::default();
        true
    }

    fn run_out_of_values(&mut self) -> Progress {
        if self.options.backjumps() {
            let variable = self.search.top().variable;
            self.note_failure(variable);
        }
        self.clock.emit(Kind::Exhausted)
    }

    fn assign(&mut self) -> Progress {
        if self.options.limit == Some(self.stats.assignments) {
            return self.finish(Status::GaveUp);
        }
        let Frame { variable, taken, .. } = *self.search.top();
        let (position, assignments) = (self.position() + 1, self.stats.assignments);
        self.search.branches.push(Branch { position, assignments, solutions: self.solutions, taken });
        #[cfg(feature = "fast")]
        if self.skip_failing_branch(variable, taken) {
            return Ok(());
        }
        self.stats.assignments += 1;
        self.search.top().live = true;
        self.assignment.set(variable, taken.single());
        self.domains.remove(variable, self.domains[variable] - taken, None, position);
        self.clock.emit(Kind::Assign)
    }

    /// Takes back the latest assignment and what was inferred from it. With none to undo, the search is over.
    pub(super) fn unassign(&mut self) -> Progress {
        let Some(frame) = self.search.frames.last_mut() else {
            return self.finish(if self.solutions == 0 { Status::Unsatisfiable } else { Status::NoMoreSolutions });
        };
        frame.live = false;
        self.assignment.set(frame.variable, None);
        self.domains.restore(frame.trail_mark);
        self.stats.backtracks += 1;
        self.clock.emit(Kind::Undo)
    }

    /// The end of a call that has failed, and so of the assignment that made it.
    pub(super) fn return_failure(&mut self) -> Progress {
        let Frame { branch_mark, condition_mark, .. } = *self.search.top();
        self.search.branches.truncate(branch_mark);
        self.search.conditions.truncate(condition_mark);
        self.search.frames.pop();
        self.unassign()
    }

    /// Goes on from a solution as if its last assignment had failed.
    pub(super) fn look_for_another_solution(&mut self) -> Progress {
        self.note_solution();
        self.unassign()
    }

    /// The stack of selected variables, oldest first.
    pub fn frames(&self) -> &[Frame] {
        &self.search.frames
    }

    /// The assignments that the frame at `depth` has made.
    pub fn branches(&self, depth: usize) -> &[Branch] {
        let branches = &self.search.branches;
        let end = self.frames().get(depth + 1).map_or(branches.len(), |next| next.branch_mark);
        &branches[self.frames()[depth].branch_mark..end]
    }
}
