//! Revise: removing the values of an arc's tail that have no support.

use super::{Check, Kind, Matching, Solver};
use crate::csp::model::{Arc, ArcId, Csp, Domain, MAX_SCOPE, MAX_VALUES, Slot, Test, Var, Wide};
use crate::timeline::Progress;

/// The revision that is under way, or was made last.
#[derive(Clone, Debug)]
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
    against: [Slot; MAX_SCOPE],
    allowed: bool,
    /// The supports that were found. For a pair, by value; for a wide constraint, one after the other.
    partners: [u8; MAX_VALUES],
    combinations: Vec<Slot>,
}

impl Default for Revision {
    fn default() -> Self {
        Self {
            arc: 0,
            before: Domain::EMPTY,
            untested: Domain::EMPTY,
            unsupported: Domain::EMPTY,
            checks_before: 0,
            slot: NONE,
            against: [0; MAX_SCOPE],
            allowed: false,
            partners: [0; MAX_VALUES],
            combinations: Vec::new(),
        }
    }
}

impl Revision {
    /// The values of the other variables that were found to support a value of the tail. A matching leaves none.
    pub fn support(&self, slot: Slot) -> Option<Vec<Slot>> {
        let supported = self.before - self.untested - self.unsupported;
        let place = supported.iter().position(|other| other == slot).filter(|_| self.slot != NONE)?;
        if self.combinations.is_empty() {
            return Some(vec![self.partners[slot].into()]);
        }
        self.combinations.chunks(self.combinations.len() / supported.len()).nth(place).map(Vec::from)
    }

    pub(super) fn latest_check(&self, csp: &Csp) -> Check {
        let arc = csp.arcs()[self.arc];
        Check { arc, slot: self.slot, against: csp.others(arc).zip(self.against).collect(), allowed: self.allowed }
    }

    pub(super) fn bytes(&self) -> usize {
        size_of_val(&*self.combinations)
    }
}

/// No value of the tail has been checked yet.
const NONE: Slot = Slot::MAX;

impl Solver {
    #[inline]
    pub(super) fn start_revision(&mut self, id: ArcId) -> Progress {
        let arc = self.csp.arcs()[id];
        let (revision, domain) = (&mut self.revision, self.domains[arc.tail()]);
        (revision.arc, revision.slot, revision.checks_before) = (id, NONE, self.stats.checks);
        (revision.before, revision.untested, revision.unsupported) = (domain, domain, Domain::EMPTY);
        revision.combinations.clear();
        self.stats.revisions += 1;
        self.clock.emit(Kind::Arc)?;
        self.revise(arc)
    }

    /// Goes on with a revision that paused.
    pub(super) fn resume_revision(&mut self) -> Progress {
        self.revise(self.csp.arcs()[self.revision.arc])
    }

    #[inline]
    fn revise(&mut self, arc: Arc) -> Progress {
        match arc.head() {
            Some(head) => self.check_pairs(arc, head)?,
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
    #[inline]
    fn check_pairs(&mut self, arc: Arc, head: Var) -> Progress {
        let (revision, head, table) = (&mut self.revision, self.domains[head], self.csp.table(arc));
        let (room, mut checks) = (self.clock.room(Kind::Check), 0);
        let paused_in_a_value = revision.untested.first() == Some(revision.slot);
        let mut untried = if paused_in_a_value { head - head.through(revision.against[0]) } else { head };
        while checks < room
            && let Some(x) = revision.untested.first()
            && let Some(y) = untried.pop()
        {
            checks += 1;
            (revision.slot, revision.against[0], revision.allowed) = (x, y, table[x].contains(y));
            if revision.allowed {
                revision.partners[x] = y as u8;
            } else if untried.is_empty() {
                revision.unsupported |= Domain::only(x);
            } else {
                continue;
            }
            revision.untested.pop();
            untried = head;
        }
        self.count_checks(checks)
    }

    #[cold]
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
            let against = &mut revision.against[..domains.len()];
            if revision.slot == x {
                next_combination(against, &domains);
            } else {
                against.iter_mut().zip(&domains).for_each(|(y, domain)| *y = domain.first().unwrap_or_default());
            }
            against.clone_into(&mut slots);
            slots.insert(place, x);
            (revision.slot, revision.allowed) = (x, wide.allows(&slots));
            if revision.allowed {
                revision.combinations.extend_from_slice(against);
                revision.untested.pop();
            } else if domains.iter().zip(against).all(|(&domain, y)| domain.through(*y) == domain) {
                revision.unsupported |= Domain::only(x);
                revision.untested.pop();
            }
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
