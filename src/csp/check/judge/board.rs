//! The assignment and the domains, with the inference that a search's log leaves out.

use std::collections::VecDeque;

use super::rules::{Inference, Rules};
use super::support::{Effort, supported};
use crate::csp::model::{Arc, ArcId, Csp, Domain, Shared, Slot, Var};
use crate::csp::solver::{Requeue, Worklist};
use crate::csp::words::Mistake;

#[derive(Clone, Copy, Debug)]
pub struct Loss {
    pub variable: Var,
    pub values: Domain,
    /// None for the values that an assignment sets aside.
    pub arc: Option<ArcId>,
}

/// An inference fails with the variable that it has emptied.
pub type Inferred = Result<(), Var>;

#[derive(Clone, Debug)]
pub struct Board {
    pub csp: Shared<Csp>,
    pub rules: Rules,
    pub values: Vec<Option<Slot>>,
    /// With no inference, the values that agree with the assignment; that none does is then no failure.
    pub domains: Vec<Domain>,
    pub trail: Vec<Loss>,
    pub effort: Effort,
    queue: VecDeque<ArcId>,
    waiting: Vec<bool>,
}

impl Board {
    pub fn new(csp: Shared<Csp>, rules: Rules) -> Self {
        Self {
            rules,
            values: csp.variables().map(|variable| csp.given(variable)).collect(),
            domains: csp.domains().to_vec(),
            trail: Vec::new(),
            effort: Effort::default(),
            queue: VecDeque::new(),
            waiting: vec![false; if rules.has_queue() { csp.arcs().len() } else { 0 }],
            csp,
        }
    }

    pub fn is_open(&self, variable: Var) -> bool {
        self.values[variable].is_none()
    }

    pub fn open(&self) -> impl Iterator<Item = Var> {
        self.csp.variables().filter(|&variable| self.is_open(variable))
    }

    /// The inference before the search.
    pub fn prepare(&mut self) -> Inferred {
        let csp = self.csp.clone();
        let mut givens = csp.variables().filter(|&variable| csp.is_given(variable));
        if self.rules.starts_from_givens() {
            return givens.try_for_each(|given| self.forward_check(&csp, given));
        }
        if self.rules.inference == Inference::Singleton {
            givens.for_each(|given| self.wake(&csp, given, None));
        } else {
            (0..csp.arcs().len()).for_each(|id| self.enqueue(id));
        }
        self.propagate(&csp)
    }

    pub fn assign(&mut self, variable: Var, slot: Slot) -> Inferred {
        let csp = self.csp.clone();
        self.values[variable] = Some(slot);
        self.remove(Loss { variable, values: self.domains[variable] - Domain::only(slot), arc: None });
        if !self.rules.has_queue() {
            return self.forward_check(&csp, variable);
        }
        self.wake(&csp, variable, None);
        self.propagate(&csp)
    }

    /// Takes back an assignment, before which the trail was `mark` long.
    pub fn retract(&mut self, variable: Var, mark: usize) {
        self.values[variable] = None;
        self.trail.drain(mark..).for_each(|loss| self.domains[loss.variable] |= loss.values);
    }

    pub fn remove(&mut self, loss: Loss) {
        self.domains[loss.variable] -= loss.values;
        self.trail.push(loss);
    }

    /// Leaves the tail of an arc these values. Tells whether it had others.
    fn narrow(&mut self, id: ArcId, variable: Var, kept: Domain) -> Result<bool, Var> {
        let values = self.domains[variable] - kept;
        if values.is_empty() {
            return Ok(false);
        }
        self.remove(Loss { variable, values, arc: Some(id) });
        if kept.is_empty() && self.rules.inference != Inference::None { Err(variable) } else { Ok(true) }
    }

    fn forward_check(&mut self, csp: &Csp, variable: Var) -> Inferred {
        for id in csp.arcs_into(variable) {
            let arc = csp.arcs()[id];
            self.effort.spent += 1;
            if self.is_open(arc.tail())
                && let Some(kept) = csp.allowed(arc, self.domains[arc.tail()], |other| self.values[other])
            {
                self.narrow(id, arc.tail(), kept)?;
            }
        }
        Ok(())
    }

    fn propagate(&mut self, csp: &Csp) -> Inferred {
        while let Some(id) = self.queue.pop_front() {
            self.waiting[id] = false;
            let arc = csp.arcs()[id];
            let kept = supported(csp, arc, &self.domains, &mut self.effort);
            match self.narrow(id, arc.tail(), kept) {
                Ok(true) if self.rules.inference == Inference::Mac || kept.len() == 1 => self.requeue(csp, arc),
                Ok(_) => {}
                Err(emptied) => {
                    self.queue.drain(..).for_each(|id| self.waiting[id] = false);
                    return Err(emptied);
                }
            }
        }
        Ok(())
    }

    fn requeue(&mut self, csp: &Csp, revised: Arc) {
        match self.rules.mistake {
            Some(Mistake::NoRequeue) => {}
            Some(Mistake::ReversedArc) => {
                let others =
                    csp.arc_ids_from(revised.tail()).filter(|&id| csp.arcs()[id].constraint() != revised.constraint());
                others.for_each(|id| self.enqueue(id));
            }
            _ => self.wake(csp, revised.tail(), Some(revised)),
        }
    }

    /// Queues the arcs that are due now that a variable has been assigned, or has shrunk by a revision.
    fn wake(&mut self, csp: &Csp, variable: Var, revised: Option<Arc>) {
        let worklist = self.rules.worklist();
        for id in csp.arcs_into(variable) {
            let arc = csp.arcs()[id];
            let due = match (revised, self.rules.options.requeue) {
                _ if worklist != Worklist::Arcs => true,
                (None, _) | (_, Requeue::Unassigned) => self.is_open(arc.tail()),
                (Some(revised), Requeue::Others) => arc.constraint() != revised.constraint(),
                (Some(_), Requeue::All) => true,
            };
            if due {
                self.enqueue(id);
            }
        }
        if worklist == Worklist::Constraints {
            csp.arc_ids_from(variable).for_each(|id| self.enqueue(id));
        }
    }

    fn enqueue(&mut self, id: ArcId) {
        if !std::mem::replace(&mut self.waiting[id], true) {
            self.queue.push_back(id);
        }
    }

    pub fn bytes(&self) -> usize {
        size_of_val(&*self.values) + size_of_val(&*self.domains) + size_of_val(&*self.trail) + self.waiting.len()
    }
}
