//! Revise: removing the values of an arc's tail that have no support.

use super::{Check, Kind, Matching, Solver};
use crate::csp::model::{Arc, ArcId, Csp, Domain, Slot, Test, Var, Wide};
use crate::timeline::Progress;

/// The revision that is under way, or was made last.
#[derive(Clone, Debug, Default)]
pub struct Revision {
    pub arc: ArcId,
    /// The domain of the tail before it.
    pub before: Domain,
    /// The values that are yet to be shown to have support or none.
    pub untested: Domain,
    pub unsupported: Domain,
    /// How many checks had been made before it.
    pub checks_before: u64,
    /// The latest check: the value of the tail, and those of the other variables in their order.
    slot: Slot,
    against: Vec<Slot>,
    allowed: bool,
    /// The support of each value that has one, in turn, in the form of `against`.
    supports: Vec<Slot>,
}

impl Revision {
    /// The values of the other variables that were found to support a value of the tail. A matching leaves none.
    pub fn support(&self, slot: Slot) -> Option<&[Slot]> {
        let place = (self.before - self.untested - self.unsupported).iter().position(|supported| supported == slot)?;
        self.supports.chunks(self.against.len().max(1)).nth(place)
    }

    pub(super) fn latest_check(&self, csp: &Csp) -> Check {
        let arc = csp.arcs()[self.arc];
        let against = csp.others(arc).zip(self.against.iter().copied()).collect();
        Check { arc, slot: self.slot, against, allowed: self.allowed }
    }

    /// Records a check, after which the value may have no more to be tried against.
    #[inline]
    fn record(&mut self, slot: Slot, allowed: bool, was_last: bool) {
        (self.slot, self.allowed) = (slot, allowed);
        if allowed {
            self.against.iter().for_each(|&other| self.supports.push(other));
        } else if was_last {
            self.unsupported |= Domain::only(slot);
        }
        if allowed || was_last {
            self.untested -= Domain::only(slot);
        }
    }

    pub(super) fn bytes(&self) -> usize {
        size_of_val(&*self.against) + size_of_val(&*self.supports)
    }
}

/// No value of the tail has been checked yet.
const NONE: Slot = Slot::MAX;

impl Solver {
    #[inline]
    pub(super) fn start_revision(&mut self, arc: ArcId) -> Progress {
        let (revision, domain) = (&mut self.revision, self.domains[self.csp.arcs()[arc].tail()]);
        (revision.arc, revision.slot, revision.checks_before) = (arc, NONE, self.stats.checks);
        (revision.before, revision.untested, revision.unsupported) = (domain, domain, Domain::EMPTY);
        revision.supports.clear();
        self.stats.revisions += 1;
        self.clock.emit(Kind::Arc)?;
        self.revise()
    }

    pub(super) fn revise(&mut self) -> Progress {
        let arc = self.csp.arcs()[self.revision.arc];
        match arc.head() {
            Some(head) => self.check_pairs(head)?,
            None => self.revise_wide(arc.tail())?,
        }
        let unsupported = self.revision.unsupported;
        if unsupported.is_empty() {
            return self.clock.emit(Kind::Keep);
        }
        self.domains.remove(arc.tail(), unsupported, Some(self.revision.arc), self.position() + 1);
        self.stats.prunings += unsupported.len() as u64;
        self.clock.emit(Kind::Prune)
    }

    /// For each x of the tail, tries each y of the head until one is allowed with it.
    fn check_pairs(&mut self, head: Var) -> Progress {
        let (revision, head) = (&mut self.revision, self.domains[head]);
        revision.against.resize(1, 0);
        while let Some(x) = revision.untested.first() {
            let allowed_with_x = self.csp.supports(self.csp.arcs()[revision.arc], x);
            let mut untried = if revision.slot == x { head - head.through(revision.against[0]) } else { head };
            while let Some(y) = untried.pop().filter(|_| revision.untested.contains(x)) {
                revision.against[0] = y;
                revision.record(x, allowed_with_x.contains(y), untried.is_empty());
                self.stats.checks += 1;
                self.clock.emit(Kind::Check)?;
            }
        }
        Ok(())
    }

    fn revise_wide(&mut self, tail: Var) -> Progress {
        let csp = self.csp.clone();
        let wide = csp.wide(csp.arcs()[self.revision.arc].constraint()).expect("an arc with no head is of a wide one");
        if let Test::Relation(_) = wide.test {
            return self.check_combinations(tail, wide);
        }
        self.revision.unsupported = Matching::new(wide, tail, &self.domains).unsupported();
        self.revision.untested = Domain::EMPTY;
        Ok(())
    }

    /// Generalized arc consistency: for each x of the tail, tries each combination of the other variables' values.
    fn check_combinations(&mut self, tail: Var, wide: &Wide) -> Progress {
        let (revision, place) = (&mut self.revision, wide.place_of(tail));
        let others = wide.scope.iter().filter(|&&other| other != tail);
        let domains: Vec<Domain> = others.map(|&other| self.domains[other]).collect();
        let mut slots = Vec::new();
        while let Some(x) = revision.untested.first() {
            if revision.slot == x {
                next_combination(&mut revision.against, &domains);
            } else {
                revision.against = domains.iter().filter_map(|domain| domain.first()).collect();
            }
            slots.clone_from(&revision.against);
            slots.insert(place, x);
            let was_last = domains.iter().zip(&revision.against).all(|(&domain, &y)| domain.through(y) == domain);
            revision.record(x, wide.allows(&slots), was_last);
            self.stats.checks += 1;
            self.clock.emit(Kind::Check)?;
        }
        Ok(())
    }

    /// The revision that the latest event belongs to. For a `requeue`, the one that caused it.
    pub fn revision(&self) -> Option<&Revision> {
        let revising = match self.last() {
            Kind::Arc | Kind::Keep | Kind::Prune | Kind::Wipeout => true,
            Kind::Check => !self.options.tests_values(),
            Kind::Requeue => !self.inferred().is_empty(),
            _ => false,
        };
        revising.then_some(&self.revision)
    }

    /// The arc of that revision.
    pub fn arc(&self) -> Option<Arc> {
        self.revision().map(|revision| self.csp.arcs()[revision.arc])
    }
}

/// Counts on like an odometer, the last variable changing fastest.
fn next_combination(slots: &mut [Slot], domains: &[Domain]) {
    for (slot, &domain) in slots.iter_mut().zip(domains).rev() {
        match (domain - domain.through(*slot)).first() {
            Some(next) => return *slot = next,
            None => *slot = domain.first().unwrap_or_default(),
        }
    }
}
