use std::ops::Range;

use super::constraint::{Pair, Table};
use super::lists::Lists;
use super::{Arc, ArcId, ConstraintId, Domain, MAX_SCOPE, Setup, Slot, Test, Wide};

pub const MAX_VARIABLES: usize = 1024;
pub const MAX_VALUES: usize = 64;

/// A variable, by its number.
pub type Var = usize;

/// What a [`Csp`] is made from.
#[derive(Clone, Debug, Default)]
pub(super) struct Parts {
    pub domains: Vec<Domain>,
    pub given: Vec<bool>,
    pub tables: Vec<Table>,
    pub wide: Vec<Wide>,
    /// Sets of variables whose pairs are already constrained to differ.
    pub all_different: Vec<Wide>,
    pub setup: Setup,
}

/// A constraint satisfaction problem: all that the solver knows.
#[derive(Debug)]
pub struct Csp {
    parts: Parts,
    /// By tail.
    arcs: Lists<Arc>,
    /// By constraint, its arcs.
    constraints: Lists<u32>,
    /// By variable, the arcs that look at it.
    inward: Lists<u32>,
    neighbors: Lists<u16>,
}

impl Csp {
    /// `pairs` gives a variable's binary constraints, in the order of their other variables.
    pub(super) fn new<P: Iterator<Item = Pair>>(parts: Parts, pairs: impl Fn(Var) -> P) -> Self {
        let count = parts.domains.len();
        let binary = (0..count).map(|tail| pairs(tail).count()).sum::<usize>() / 2;
        let wide = Lists::grouped(count, || {
            parts.wide.iter().zip(binary..).flat_map(|(wide, number)| wide.scope.iter().map(move |&on| (on, number)))
        });
        let (mut arcs, mut numbered) = (Lists::<Arc>::default(), 0);
        for tail in 0..count {
            let arc = |constraint: usize, pair| Arc { tail: tail as u16, constraint: constraint as u32, pair };
            let mut own = Vec::new();
            for pair in pairs(tail) {
                // A pair gets its number from the first of its variables.
                if usize::from(pair.head) > tail {
                    own.push(arc(numbered, Some(pair)));
                    numbered += 1;
                } else {
                    let from_head = &arcs[pair.head.into()];
                    let back = from_head.partition_point(|back| back.head().is_some_and(|head| head < tail));
                    own.push(arc(from_head[back].constraint(), Some(pair)));
                }
            }
            arcs.push(own.into_iter().chain(wide[tail].iter().map(|&number| arc(number, None))));
        }
        let with_ids = || arcs.items().iter().zip(0..);
        let constraints =
            Lists::grouped(binary + parts.wide.len(), || with_ids().map(|(arc, id)| (arc.constraint(), id)));
        let tail = |id: &u32| arcs.items()[*id as usize].tail;
        let inward = Lists::grouped(count, || {
            with_ids().flat_map(|(arc, id)| {
                let others = constraints[arc.constraint()].iter().filter(move |&&other| other != id);
                others.map(move |other| (tail(other).into(), id))
            })
        });
        let mut neighbors = Lists::default();
        for variable in 0..count {
            neighbors.push(inward[variable].chunk_by(|a, b| tail(a) == tail(b)).map(|same| tail(&same[0])));
        }
        Self { parts, arcs, constraints, inward, neighbors }
    }

    /// The same problem with each all-different as one more wide constraint, if it has any. The pairs stay.
    pub fn with_whole_all_different(&self) -> Option<Self> {
        let mut parts = Some(&self.parts).filter(|parts| !parts.all_different.is_empty())?.clone();
        parts.wide.append(&mut parts.all_different);
        Some(self.with_parts(parts))
    }

    /// The same problem with other domains for some variables, which may be givens.
    pub(super) fn starting_from(&self, domains: &[(Var, Domain)], given: bool) -> Self {
        let mut parts = self.parts.clone();
        for &(variable, domain) in domains {
            (parts.domains[variable], parts.given[variable]) = (domain, given);
        }
        self.with_parts(parts)
    }

    fn with_parts(&self, parts: Parts) -> Self {
        Self::new(parts, |tail| self.arcs_from(tail).iter().filter_map(|arc| arc.pair))
    }

    /// The all-differents that are only pairs here.
    pub fn all_different(&self) -> &[Wide] {
        &self.parts.all_different
    }

    pub fn variables(&self) -> Range<Var> {
        0..self.parts.domains.len()
    }

    /// The domains before any inference.
    pub fn domains(&self) -> &[Domain] {
        &self.parts.domains
    }

    pub fn is_given(&self, variable: Var) -> bool {
        self.parts.given[variable]
    }

    /// The slot of a given.
    pub fn given(&self, variable: Var) -> Option<Slot> {
        self.domains()[variable].first().filter(|_| self.is_given(variable))
    }

    pub fn setup(&self) -> &Setup {
        &self.parts.setup
    }

    /// How many slots the widest domain spans.
    pub fn width(&self) -> usize {
        let all = self.domains().iter().fold(Domain::EMPTY, |all, &domain| all | domain);
        MAX_VALUES - all.0.leading_zeros() as usize
    }

    pub fn constraints(&self) -> Range<ConstraintId> {
        0..self.constraints.len()
    }

    /// The constraints on three or more variables, which come last.
    pub fn wide_constraints(&self) -> Range<ConstraintId> {
        self.constraints.len() - self.parts.wide.len()..self.constraints.len()
    }

    pub fn wide(&self, constraint: ConstraintId) -> Option<&Wide> {
        self.parts.wide.get(constraint.checked_sub(self.wide_constraints().start)?)
    }

    /// Whether an arc is that of a whole all-different, which says no more than its pairs do.
    pub fn is_implied(&self, arc: Arc) -> bool {
        arc.pair.is_none() && self.wide(arc.constraint()).is_some_and(|wide| matches!(wide.test, Test::AllDifferent(_)))
    }

    /// The variables of a constraint, ascending.
    pub fn scope(&self, constraint: ConstraintId) -> impl Iterator<Item = Var> {
        self.arcs_of(constraint).map(|id| self.arcs()[id].tail())
    }

    /// The variables of an arc's constraint but its tail, ascending.
    pub fn others(&self, arc: Arc) -> impl Iterator<Item = Var> {
        self.scope(arc.constraint()).filter(move |&variable| variable != arc.tail())
    }

    pub fn arcs(&self) -> &[Arc] {
        self.arcs.items()
    }

    /// The arcs whose tail is `variable`: one for each constraint on it.
    #[inline]
    pub fn arcs_from(&self, variable: Var) -> &[Arc] {
        &self.arcs[variable]
    }

    /// The places of those same arcs.
    #[inline]
    pub fn arc_ids_from(&self, variable: Var) -> Range<ArcId> {
        self.arcs.places(variable)
    }

    /// The arcs that look at a variable: those of the other variables of each constraint on it.
    #[inline]
    pub fn arcs_into(&self, variable: Var) -> impl Iterator<Item = ArcId> {
        self.inward[variable].iter().map(|&id| id as ArcId)
    }

    pub fn arcs_of(&self, constraint: ConstraintId) -> impl Iterator<Item = ArcId> {
        self.constraints[constraint].iter().map(|&id| id as ArcId)
    }

    /// The variables that share a constraint with this one, ascending.
    pub fn neighbors(&self, variable: Var) -> impl Iterator<Item = Var> {
        self.neighbors[variable].iter().map(|&neighbor| neighbor.into())
    }

    pub fn are_neighbors(&self, i: Var, j: Var) -> bool {
        self.arcs_between(i, j).next().is_some()
    }

    /// The arcs from `tail` that look at `other`: one for each constraint that they share.
    pub fn arcs_between(&self, tail: Var, other: Var) -> impl Iterator<Item = Arc> {
        let inward = &self.inward[other];
        let first = inward.partition_point(|&id| (id as ArcId) < self.arc_ids_from(tail).start);
        inward[first..].iter().map(|&id| self.arcs()[id as ArcId]).take_while(move |arc| arc.tail() == tail)
    }

    /// The arc of the binary constraint between two variables.
    pub fn find_arc(&self, tail: Var, head: Var) -> Option<ArcId> {
        let mut from_tail = self.variables().contains(&tail).then(|| self.arc_ids_from(tail))?;
        from_tail.find(|&id| self.arcs()[id].head() == Some(head))
    }

    /// An arc as two nodes of the constraint graph, in which the wide constraints are numbered after the variables.
    pub fn ends(&self, arc: Arc) -> (Var, usize) {
        let wide = || self.variables().len() + arc.constraint() - self.wide_constraints().start;
        (arc.tail(), arc.head().unwrap_or_else(wide))
    }

    pub fn arc_with_ends(&self, (tail, head): (Var, usize)) -> Option<ArcId> {
        match head.checked_sub(self.variables().len()) {
            Some(wide) => self.arc_on(tail, self.wide_constraints().start.checked_add(wide)?),
            None => self.find_arc(tail, head),
        }
    }

    /// The arc from a variable to a constraint on it.
    pub fn arc_on(&self, tail: Var, constraint: ConstraintId) -> Option<ArcId> {
        let mut arcs = self.constraints().contains(&constraint).then(|| self.arcs_of(constraint))?;
        arcs.find(|&id| self.arcs()[id].tail() == tail)
    }

    /// The slots of the head that are allowed when the tail has `slot`. An arc with no head has none.
    pub fn supports(&self, arc: Arc, slot: Slot) -> Domain {
        self.table(arc)[slot]
    }

    /// The same for every slot.
    #[inline]
    pub fn table(&self, arc: Arc) -> &[Domain; MAX_VALUES] {
        arc.pair.map_or(&[Domain::EMPTY; MAX_VALUES], |pair| &self.parts.tables[usize::from(pair.forward)])
    }

    /// Those of some slots of the tail that an arc's constraint allows, if all its other variables have a value.
    #[inline]
    pub fn allowed(&self, arc: Arc, slots: Domain, value: impl Fn(Var) -> Option<Slot>) -> Option<Domain> {
        match arc.pair {
            Some(pair) => Some(slots & self.parts.tables[usize::from(pair.backward)][value(pair.head.into())?]),
            None => self.allowed_by_wide(arc, slots, value),
        }
    }

    /// An implied constraint is left to its pairs.
    #[cold]
    fn allowed_by_wide(&self, arc: Arc, slots: Domain, value: impl Fn(Var) -> Option<Slot>) -> Option<Domain> {
        let wide = self.wide(arc.constraint()).filter(|_| !self.is_implied(arc))?;
        let (mut combination, place) = ([0; MAX_SCOPE], wide.place_of(arc.tail()));
        for (slot, &variable) in combination.iter_mut().zip(&wide.scope) {
            *slot = if variable == arc.tail() { 0 } else { value(variable)? };
        }
        let allowed = slots.iter().filter(|&slot| {
            combination[place] = slot;
            wide.allows(&combination[..wide.scope.len()])
        });
        Some(allowed.collect())
    }

    /// The constraints that these values break. One with a variable that has no value is not broken.
    pub fn broken(&self, value: impl Fn(Var) -> Option<Slot>) -> Vec<ConstraintId> {
        let is_broken = |constraint: &ConstraintId| {
            let arc = self.arcs()[self.constraints[*constraint][0] as usize];
            value(arc.tail()).and_then(|slot| self.allowed(arc, Domain::only(slot), &value)) == Some(Domain::EMPTY)
        };
        self.constraints().filter(is_broken).collect()
    }

    /// The constraints that the givens alone break.
    pub fn clashes(&self) -> Vec<ConstraintId> {
        self.broken(|variable| self.given(variable))
    }

    /// The variables whose domain starts empty.
    pub fn empty_domains(&self) -> Vec<Var> {
        self.variables().filter(|&variable| self.domains()[variable].is_empty()).collect()
    }

    /// Whether every constraint only forbids two variables to take the same slot.
    pub fn is_all_not_equal(&self) -> bool {
        self.parts.tables.len() == 1 && self.parts.wide.is_empty()
    }
}
