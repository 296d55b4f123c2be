//! The counts of forward checking and MAC, on `≠` constraints.

use super::scout::{Counts, Rules};
use super::{MAX_VARIABLES, Neighbors, Set};
use crate::csp::model::{Domain, Slot, Var};
use crate::csp::solver::Solver;

type Domains = [u16; MAX_VARIABLES];

pub struct Inferring<'a> {
    neighbors: &'a Neighbors,
    /// By depth.
    domains: Vec<Domains>,
    /// None for forward checking.
    queue: Option<Queue>,
}

/// The arcs of AC-3, in the groups in which they joined: a head and some tails.
struct Queue {
    groups: Vec<(Var, Set)>,
    /// By head, the tails that are waiting.
    waiting: [Set; MAX_VARIABLES],
}

impl Queue {
    fn push(&mut self, head: Var, tails: Set, counts: &mut Counts) {
        let tails = tails - self.waiting[head];
        if !tails.is_empty() {
            self.waiting[head] = self.waiting[head] | tails;
            self.groups.push((head, tails));
            counts.events += 1;
        }
    }
}

impl<'a> Inferring<'a> {
    pub fn new(solver: &Solver, neighbors: &'a Neighbors) -> Self {
        let domains =
            std::array::from_fn(|variable| solver.domains().get(variable).map_or(0, |domain| domain.0 as u16));
        let queue =
            solver.options().runs_ac3().then(|| Queue { groups: Vec::new(), waiting: [Set::EMPTY; MAX_VARIABLES] });
        Self { neighbors, domains: vec![domains], queue }
    }
}

/// Revises the arcs from some tails to one head, and calls `shrunk` for each that loses a value but not its last.
/// Tells whether no domain is emptied.
fn revise_all(
    domains: &mut Domains,
    head: Var,
    tails: Set,
    counts: &mut Counts,
    mut shrunk: impl FnMut(Var, &mut Counts),
) -> bool {
    // Only the head's first value can fail its first check, and then the head's second value supports it.
    let first = domains[head] & domains[head].wrapping_neg();
    let (mut revisions, mut checks) = (0, 0);
    let mut consistent = true;
    if first != domains[head] {
        tails.iter().for_each(|tail| {
            (revisions, checks) =
                (revisions + 1, checks + domains[tail].count_ones() + u32::from(domains[tail] & first != 0));
        });
    } else {
        consistent = tails.iter().all(|tail| {
            let before = domains[tail];
            (revisions, checks) = (revisions + 1, checks + before.count_ones());
            domains[tail] &= !first;
            counts.prunings += u32::from(before & first != 0);
            if before & first != 0 && before != first {
                shrunk(tail, counts);
            }
            before != first
        });
    }
    counts.revisions += revisions;
    counts.checks += checks;
    counts.events += 2 * revisions + checks;
    consistent
}

impl Rules for Inferring<'_> {
    fn assign(&mut self, depth: usize, open: Set, variable: Var, slot: Slot, counts: &mut Counts) -> bool {
        self.domains.truncate(depth + 1);
        self.domains.extend_from_within(depth..);
        let (domains, neighbors) = (&mut self.domains[depth + 1], self.neighbors);
        domains[variable] = 1 << slot;
        // It ends in `propagated` or in `wipeout`.
        counts.events += 1;
        let Some(queue) = &mut self.queue else {
            return revise_all(domains, variable, neighbors[variable] & open, counts, |_, _| {});
        };
        queue.push(variable, neighbors[variable] & open, counts);
        let (mut turn, mut consistent) = (0, true);
        while let Some(&(head, tails)) = queue.groups.get(turn) {
            turn += 1;
            queue.waiting[head] = queue.waiting[head] - tails;
            consistent = consistent
                && revise_all(domains, head, tails, counts, |tail, counts| {
                    let mut others = neighbors[tail];
                    others.remove(head);
                    queue.push(tail, others, counts);
                });
        }
        queue.groups.clear();
        consistent
    }

    fn remaining(&self, depth: usize, variable: Var) -> Domain {
        Domain(self.domains[depth][variable].into())
    }

    fn try_all(&self, depth: usize, _: Set, variable: Var, counts: &mut Counts) -> Domain {
        let domain = self.remaining(depth, variable);
        counts.tried += domain.len() as u32;
        domain
    }
}
