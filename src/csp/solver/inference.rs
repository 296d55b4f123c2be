//! Inference: what follows an assignment, and what comes before the first.

use super::{Item, Kind, Preprocess, Solver};
use crate::timeline::Progress;

impl Solver {
    pub(super) fn preprocess(&mut self) -> Progress {
        let csp = self.csp.clone();
        let givens = csp.variables().filter(|&variable| csp.is_given(variable));
        if self.is_forward_checking() {
            givens.for_each(|given| self.forward_check(given));
            return self.propagate();
        }
        if self.options.waits_for_singletons() {
            givens.for_each(|given| self.queue_what_looks_at(given));
        } else {
            self.queue.fill(&csp);
        }
        self.ac3()
    }

    pub(super) fn inference(&mut self) -> Progress {
        let variable = self.search.top().variable();
        if self.is_forward_checking() {
            self.forward_check(variable);
            return self.propagate();
        }
        self.queue.forget_joined();
        self.queue_what_looks_at(variable);
        self.ac3()
    }

    /// Revises one arc after another, until a domain is empty or the inference ends in success.
    pub(super) fn propagate(&mut self) -> Progress {
        loop {
            // The latest revision may be from before a pause.
            if self.last() == Kind::Prune {
                self.after_pruning()?;
                if self.last() == Kind::Wipeout {
                    return Ok(());
                }
            }
            let chosen = self.chosen.and_then(|choice| self.take_out_of_turn(choice));
            let arc = match chosen.or_else(|| self.agenda.pop_front()) {
                Some(arc) => arc,
                None => match self.queue.pop() {
                    Some(Item::Arc(arc)) => arc,
                    Some(item) => return self.take_up(item),
                    None => return self.clock.emit(Kind::Propagated),
                },
            };
            self.start_revision(arc)?;
        }
    }

    fn after_pruning(&mut self) -> Progress {
        let arc = self.csp.arcs()[self.revision.arc];
        if self.domains[arc.tail()].is_empty() {
            if self.options.backjumps() {
                self.note_failure(arc.tail());
            }
            return self.clock.emit(Kind::Wipeout);
        }
        if self.is_forward_checking() { Ok(()) } else { self.requeue(arc) }
    }

    pub(super) fn abandon_inference(&mut self) -> Progress {
        self.agenda.clear();
        self.queue.clear();
        self.unassign()
    }

    /// Whether the inference at this point of the run is forward checking, and not AC-3.
    pub fn is_forward_checking(&self) -> bool {
        let options = &self.options;
        options.forward_checks()
            || options.preprocess == Preprocess::Givens && options.backtracks() && self.frames().is_empty()
    }
}
