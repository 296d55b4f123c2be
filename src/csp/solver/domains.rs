//! The current domains, and the trail by which they are restored.

use std::ops::Deref;

use super::{Kind, Solver};
use crate::csp::model::{ArcId, Domain, Var};

/// Values that left a domain at one event.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Removal {
    pub removed: Domain,
    pub position: u64,
    variable: u32,
    arc: Option<u32>,
}

impl Removal {
    pub fn variable(&self) -> Var {
        self.variable as Var
    }

    /// The arc whose revision removed them; `None` for the values that an assignment set aside.
    pub fn arc(&self) -> Option<ArcId> {
        self.arc.map(|arc| arc as ArcId)
    }
}

#[derive(Clone, Debug)]
pub struct Domains {
    current: Vec<Domain>,
    /// Every removal on the current path, oldest first.
    pub trail: Vec<Removal>,
    /// Those that were put back last.
    undone: Vec<Removal>,
}

impl Domains {
    pub fn new(initial: &[Domain]) -> Self {
        Self { current: initial.to_vec(), trail: Vec::new(), undone: Vec::new() }
    }

    #[inline]
    pub fn remove(&mut self, variable: Var, removed: Domain, arc: Option<ArcId>, position: u64) {
        self.current[variable] -= removed;
        self.trail.push(Removal { removed, position, variable: variable as u32, arc: arc.map(|arc| arc as u32) });
    }

    /// For local search, which restores nothing.
    pub fn replace(&mut self, variable: Var, domain: Domain) {
        self.current[variable] = domain;
    }

    /// Puts back all but the first `mark` removals.
    pub fn restore(&mut self, mark: usize) {
        self.undone.clear();
        for &removal in &self.trail[mark..] {
            self.current[removal.variable()] |= removal.removed;
            self.undone.push(removal);
        }
        self.trail.truncate(mark);
    }

    pub fn bytes(&self) -> usize {
        size_of_val(&*self.current) + size_of_val(&*self.trail) + size_of_val(&*self.undone)
    }
}

impl Deref for Domains {
    type Target = [Domain];

    fn deref(&self) -> &[Domain] {
        &self.current
    }
}

impl Solver {
    /// Every removal on the current path, oldest first: what a backtrack undoes, and what "why" is answered from.
    pub fn trail(&self) -> &[Removal] {
        &self.domains.trail
    }

    /// The prunings of the inference that is under way or has just ended.
    pub fn inferred(&self) -> &[Removal] {
        let start = self.frames().last().map_or(0, |frame| frame.trail_mark + 1);
        self.trail().get(start..).unwrap_or(&[])
    }

    /// What an `undo` has just put back, the assignment itself first.
    pub fn restored(&self) -> &[Removal] {
        if self.last() == Kind::Undo { &self.domains.undone } else { &[] }
    }

    /// The domains as they were just before a position on the current path.
    pub fn domains_before(&self, position: u64) -> Vec<Domain> {
        let mut domains = self.domains.to_vec();
        for removal in self.trail().iter().rev().take_while(|removal| removal.position >= position) {
            domains[removal.variable()] |= removal.removed;
        }
        domains
    }
}
