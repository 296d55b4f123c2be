//! AC-3: what joins its queue, and what taking something from it means.

use super::{Item, Kind, Requeue, Solver, Status, Worklist};
use crate::csp::model::{Arc, Var};
use crate::timeline::Progress;

impl Solver {
    /// Starts on a queue that has just been filled.
    pub(super) fn ac3(&mut self) -> Progress {
        self.tell_what_joined()?;
        self.propagate()
    }

    fn tell_what_joined(&mut self) -> Progress {
        if self.queue.joined().is_empty() { Ok(()) } else { self.clock.emit(Kind::Requeue) }
    }

    /// A variable or a constraint stands for its arcs.
    #[cold]
    pub(super) fn take_up(&mut self, item: Item) -> Progress {
        self.agenda.extend(self.arcs_of(item));
        self.clock.emit(Kind::Dequeue)
    }

    /// Starts the queue from a variable that is given, has been assigned, or has been split.
    pub(super) fn queue_what_looks_at(&mut self, variable: Var) {
        self.queue_for(variable, |solver, arc| solver.options.splits() || solver.assigned(arc.tail()).is_none());
    }

    /// Follows a revision that has shrunk the arc's tail.
    pub(super) fn requeue(&mut self, revised: Arc) -> Progress {
        self.queue.forget_joined();
        if self.is_worth_requeuing(revised.tail()) {
            self.queue_for(revised.tail(), |solver, arc| solver.requeues(revised, arc));
        }
        self.tell_what_joined()
    }

    /// Whether anything joins the queue for a variable that has just shrunk.
    pub fn is_worth_requeuing(&self, shrunk: Var) -> bool {
        !self.options.waits_for_singletons() || self.domains[shrunk].len() == 1
    }

    /// Whether an arc into the tail of the `revised` one is due again, now that this has shrunk.
    pub fn requeues(&self, revised: Arc, arc: Arc) -> bool {
        match self.options.requeue {
            Requeue::Others => arc.constraint() != revised.constraint(),
            Requeue::All => true,
            Requeue::Unassigned => self.assigned(arc.tail()).is_none(),
        }
    }

    /// Queues a variable, or the constraints on it, or those arcs into it that are `due`.
    fn queue_for(&mut self, variable: Var, due: impl Fn(&Self, Arc) -> bool) {
        match self.options.holds() {
            Worklist::Variables => self.queue.push(variable),
            Worklist::Constraints => {
                self.csp.arcs_from(variable).iter().for_each(|arc| self.queue.push(arc.constraint()))
            }
            Worklist::Arcs => {
                for id in self.csp.arcs_into(variable) {
                    if due(self, self.csp.arcs()[id]) {
                        self.queue.push(id);
                    }
                }
            }
        }
    }

    /// The end of AC-3 with no search after it.
    pub(super) fn conclude_ac3(&mut self) -> Progress {
        let solved = self.domains.iter().all(|domain| domain.len() == 1);
        self.finish(if solved { Status::Solved } else { Status::ArcConsistent })
    }
}
