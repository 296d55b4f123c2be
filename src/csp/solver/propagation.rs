//! Revise, and the two ways of queueing it: forward checking and AC-3.

use super::{Kind, Removal, Solver, State, Status, Until};
use crate::csp::model::{Arc, ArcId, Csp, Domain, Var};

/// The checks that Revise makes on an arc, and the values of its tail that have no support.
#[inline(always)]
pub(super) fn revise(csp: &Csp, arc: Arc, domains: &[Domain]) -> (u32, Domain) {
    let (tail, head) = (domains[arc.tail()], domains[arc.head()]);
    if arc.is_not_equal() {
        // Only the head's first value can fail its first check, and then the head's second value supports it.
        let rest = head.0 & head.0.wrapping_sub(1);
        let clash = tail.0 & (head.0 ^ rest);
        let checks = tail.len() as u32 + u32::from((clash != 0) & (rest != 0));
        return (checks, Domain(if rest == 0 { clash } else { 0 }));
    }
    if let Some(slot) = head.single() {
        return (tail.len() as u32, tail - csp.supported_by(arc, slot));
    }
    let (mut checks, mut unsupported) = (0, Domain::EMPTY);
    for x in tail.iter() {
        match (csp.supports(arc, x) & head).first() {
            Some(y) => checks += head.through(y).len(),
            None => (checks, unsupported) = (checks + head.len(), unsupported | Domain::only(x)),
        }
    }
    (checks as u32, unsupported)
}

impl State {
    /// Adds to the queue what the latest event calls for, and goes on to the next arc.
    #[inline(always)]
    pub(super) fn propagate(&mut self, csp: &Csp, last: Kind, until: Until) -> Kind {
        self.added = 0;
        if last == Kind::Assign {
            let variable = self.search.top().variable();
            if !self.forward_check_in_bulk(csp, variable, until) {
                self.queue_unassigned_neighbors(csp, variable);
            }
        } else if last == Kind::Prune {
            let revised = csp.arcs()[self.arc];
            if self.domains[revised.tail()].is_empty() {
                return Kind::Wipeout;
            }
            if !self.options.forward_checks() {
                self.added = self.queue.requeue(csp, revised.tail(), revised.head());
            }
        } else if last == Kind::Start {
            self.queue_first_arcs(csp);
        }
        // Forward checking keeps its arcs in the queue too, but to the textbook it has none, so that is no event.
        if self.added > 0 && !self.options.forward_checks() {
            return Kind::Requeue;
        }
        if let Some(kind) = self.revise_in_bulk(csp, until) {
            return kind;
        }
        match self.queue.pop(csp) {
            Some(arc) => self.start_revision(csp, arc),
            None => Kind::Propagated,
        }
    }

    #[cold]
    #[inline(never)]
    fn queue_first_arcs(&mut self, csp: &Csp) {
        for variable in csp.variables() {
            if !self.options.forward_checks() {
                for head in csp.neighbors(variable) {
                    self.added += self.queue.append(csp, head, |bundle| bundle.only(variable));
                }
            } else if csp.is_given(variable) {
                self.queue_unassigned_neighbors(csp, variable);
            }
        }
    }

    #[inline(always)]
    fn queue_unassigned_neighbors(&mut self, csp: &Csp, variable: Var) {
        self.added = self.queue.append(csp, variable, |bundle| self.assignment.open_in(bundle));
    }

    fn start_revision(&mut self, csp: &Csp, arc: ArcId) -> Kind {
        self.arc = arc;
        self.stats.revisions += 1;
        (self.checks_done, self.checks_due) = (0, revise(csp, csp.arcs()[arc], &self.domains).0);
        Kind::Arc
    }

    /// The next check of the revision under way, or else its result.
    #[inline(never)]
    pub(super) fn continue_revision(&mut self, csp: &Csp, until: Until) -> Kind {
        if self.check(until) {
            return Kind::Check;
        }
        let (_, unsupported) = revise(csp, csp.arcs()[self.arc], &self.domains);
        if unsupported.is_empty() { Kind::Keep } else { self.prune(csp, unsupported) }
    }

    #[inline(always)]
    pub(super) fn prune(&mut self, csp: &Csp, unsupported: Domain) -> Kind {
        let arc = csp.arcs()[self.arc];
        self.domains[arc.tail()] = self.domains[arc.tail()] - unsupported;
        self.trail.live.push(Removal::new(arc.tail(), arc.head(), unsupported, self.position + 1));
        self.stats.prunings += unsupported.len() as u64;
        Kind::Prune
    }

    #[inline(always)]
    pub(super) fn abandon_inference(&mut self) -> Kind {
        self.queue.clear();
        self.backtrack::<false>()
    }

    pub(super) fn conclude_ac3(&mut self) -> Kind {
        let solved = self.domains.iter().all(|domain| domain.len() == 1);
        self.finish(if solved { Status::Solved } else { Status::ArcConsistent })
    }
}

impl Solver {
    /// One event: takes a waiting arc out of turn. The next event must have been an `arc` anyway.
    pub fn take_chosen_arc(&mut self, arc: ArcId) -> bool {
        // The next event is an `arc`, so all that can lie before it is the silent filling of the queue.
        let mut ahead = self.clone();
        ahead.advance(Until::position(self.position() + 1));
        if ahead.last() != Kind::Arc {
            return false;
        }
        let state = &mut ahead.state;
        if state.arc != arc {
            if !state.queue.exchange(&self.csp, state.arc, arc) {
                return false;
            }
            state.stats.revisions -= 1;
            state.start_revision(&self.csp, arc);
        }
        *self = ahead;
        true
    }
}
