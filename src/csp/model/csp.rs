use std::ops::Range;

use super::{Bundle, Domain, Slot};

pub const MAX_VARIABLES: usize = 1024;
pub const MAX_VALUES: usize = 64;

/// A variable, by its number.
pub type Var = usize;

/// An arc, by its place among all arcs sorted by tail and then head.
pub type ArcId = usize;

/// For each slot of an arc's tail, the slots of its head that are allowed with it.
pub(super) type Table = [Domain; MAX_VALUES];

/// The table that every not-equal arc shares.
pub(super) const NOT_EQUAL: u32 = 0;

/// One direction of the constraint between two neighbors. Revising it takes values from the tail.
#[derive(Clone, Copy, Debug)]
pub struct Arc {
    pub(super) tail: u16,
    pub(super) head: u16,
    pub(super) table: u32,
    pub(super) reverse: u32,
}

impl Arc {
    #[inline(always)]
    pub fn tail(self) -> Var {
        self.tail as Var
    }

    #[inline(always)]
    pub fn head(self) -> Var {
        self.head as Var
    }

    /// The arc from this one's head to its tail.
    #[inline(always)]
    pub fn reverse(self) -> ArcId {
        self.reverse as ArcId
    }

    #[inline(always)]
    pub fn is_not_equal(self) -> bool {
        self.table == NOT_EQUAL
    }
}

/// A binary constraint satisfaction problem: all that the solver knows.
#[derive(Debug)]
pub struct Csp {
    pub(super) domains: Vec<Domain>,
    pub(super) given: Vec<bool>,
    /// Variable `i` is the tail of the arcs `first_arc[i]..first_arc[i + 1]`.
    pub(super) first_arc: Vec<ArcId>,
    pub(super) arcs: Vec<Arc>,
    /// The same arcs in bundles, which are found in the same way.
    pub(super) first_bundle: Vec<usize>,
    pub(super) bundles: Vec<Bundle>,
    pub(super) tables: Vec<Table>,
}

impl Csp {
    #[inline(always)]
    pub fn variables(&self) -> Range<Var> {
        0..self.domains.len()
    }

    /// The domains before any inference.
    pub fn domains(&self) -> &[Domain] {
        &self.domains
    }

    #[inline(always)]
    pub fn is_given(&self, variable: Var) -> bool {
        self.given[variable]
    }

    /// How many slots the widest domain spans.
    pub fn width(&self) -> usize {
        let all = self.domains.iter().fold(Domain::EMPTY, |all, &domain| all | domain);
        MAX_VALUES - all.0.leading_zeros() as usize
    }

    #[inline(always)]
    pub fn arcs(&self) -> &[Arc] {
        &self.arcs
    }

    /// The arcs whose tail is `variable`, in the order of their heads.
    #[inline(always)]
    pub fn arcs_from(&self, variable: Var) -> &[Arc] {
        &self.arcs[self.first_arc[variable]..self.first_arc[variable + 1]]
    }

    #[inline(always)]
    pub fn bundles(&self) -> &[Bundle] {
        &self.bundles
    }

    /// The places in [`Self::bundles`] of a variable's neighbors.
    #[inline(always)]
    pub fn bundles_of(&self, variable: Var) -> Range<usize> {
        let ends = &self.first_bundle[variable..variable + 2];
        ends[0]..ends[1]
    }

    pub fn neighbors(&self, variable: Var) -> impl Iterator<Item = Var> {
        self.arcs_from(variable).iter().map(|arc| arc.head())
    }

    pub fn find_arc(&self, tail: Var, head: Var) -> Option<ArcId> {
        let offset = self.variables().contains(&tail).then(|| self.neighbors(tail).position(|k| k == head))??;
        Some(self.first_arc[tail] + offset)
    }

    /// The slots of the head that are allowed when the tail has `slot`.
    #[inline(always)]
    pub fn supports(&self, arc: Arc, slot: Slot) -> Domain {
        self.tables[arc.table as usize][slot]
    }

    /// The slots of the tail that are allowed when the head has `slot`.
    #[inline(always)]
    pub fn supported_by(&self, arc: Arc, slot: Slot) -> Domain {
        self.supports(self.arcs[arc.reverse()], slot)
    }

    #[inline(always)]
    pub fn is_all_not_equal(&self) -> bool {
        self.tables.len() == 1
    }

    /// The pairs of givens that break their constraint.
    pub fn clashes(&self) -> Vec<(Var, Var)> {
        let clash = |arc: &&Arc| {
            let (i, j) = (arc.tail(), arc.head());
            i < j
                && self.given[j]
                && self.domains[i].iter().all(|x| (self.supports(**arc, x) & self.domains[j]).is_empty())
        };
        let from_givens = self.variables().filter(|&i| self.given[i]).flat_map(|i| self.arcs_from(i));
        from_givens.filter(clash).map(|arc| (arc.tail(), arc.head())).collect()
    }

    /// The variables whose domain starts empty.
    pub fn empty_domains(&self) -> Vec<Var> {
        self.variables().filter(|&variable| self.domains[variable].is_empty()).collect()
    }
}
