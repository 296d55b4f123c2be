use super::stack::Stack;
use crate::csp::model::{Domain, Var};

/// Values that left a domain at one event.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Removal {
    pub removed: Domain,
    pub position: u64,
    variable: u16,
    /// The head of the revised arc, or the variable itself when it was assigned.
    cause: u16,
}

impl Removal {
    #[inline(always)]
    pub fn new(variable: Var, cause: Var, removed: Domain, position: u64) -> Self {
        Self { removed, position, variable: variable as u16, cause: cause as u16 }
    }

    #[inline(always)]
    pub fn variable(&self) -> Var {
        self.variable.into()
    }

    /// The neighbor in which the values had no support; `None` for the values that an assignment set aside.
    pub fn cause(&self) -> Option<Var> {
        (self.cause != self.variable).then_some(self.cause.into())
    }
}

/// Every removal on the current path, oldest first: what a backtrack undoes, and what "why" is answered from.
#[derive(Debug, Default)]
pub struct Trail {
    pub live: Stack<Removal>,
    /// How many removals the last backtrack undid. They lie past the live ones until the next is made.
    undone: usize,
}

impl Clone for Trail {
    fn clone(&self) -> Self {
        Self { live: self.live.clone_with_room(self.undone), undone: self.undone }
    }
}

impl Trail {
    /// Puts back all but the first `mark` removals.
    #[inline(always)]
    pub fn restore(&mut self, mark: usize, domains: &mut [Domain]) {
        for removal in &self.live[mark..] {
            domains[removal.variable()] = domains[removal.variable()] | removal.removed;
        }
        self.undone = self.live.len() - mark;
        self.live.truncate(mark);
    }

    /// Puts back the latest removal.
    #[inline(always)]
    pub fn restore_one(&mut self, domains: &mut [Domain]) {
        let removal = *self.live.top();
        self.live.truncate(self.live.len() - 1);
        self.undone = 1;
        domains[removal.variable()] = domains[removal.variable()] | removal.removed;
    }

    pub fn undone(&self) -> &[Removal] {
        self.live.beyond(self.undone)
    }

    pub fn bytes(&self) -> usize {
        size_of_val(&*self.live) + size_of_val(self.undone())
    }
}
