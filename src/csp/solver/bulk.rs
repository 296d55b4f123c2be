//! Revisions that nobody watches, counted many at a time. Each stops short of the pause, and leaves what it cannot
//! count to the steps that go one event at a time.

use std::cmp::Ordering;

use super::propagation::revise;
use super::queue::Group;
use super::{Kind, Kinds, Removal, State, Until};
use crate::csp::model::{Bundle, Csp, Domain, Var};

const KEEPS: Kinds = Kinds::of(&[Kind::Arc, Kind::Check, Kind::Keep]);
const PRUNES: Kinds = Kinds::of(&[Kind::Arc, Kind::Check, Kind::Keep, Kind::Prune, Kind::Requeue]);

impl State {
    /// Forward checking that queues only the arcs that it does not get to. Tells whether it applies.
    #[inline(always)]
    pub(super) fn forward_check_in_bulk(&mut self, csp: &Csp, variable: Var, until: Until) -> bool {
        if !self.options.forward_checks() || !csp.is_all_not_equal() || until.watched.meets(PRUNES) {
            return false;
        }
        let head = self.domains[variable];
        for bundle in &csp.bundles()[csp.bundles_of(variable)] {
            let left = self.sweep(bundle, self.assignment.open_in(bundle), head, until);
            if left != 0 {
                self.queue.append(csp, variable, |other| match other.block().cmp(&bundle.block()) {
                    Ordering::Less => 0,
                    Ordering::Equal => left,
                    Ordering::Greater => self.assignment.open_in(other),
                });
                break;
            }
        }
        true
    }

    /// Empties the queue as far as it can. Gives the event that it has reached, if it has not just stopped before one.
    #[inline(always)]
    pub(super) fn revise_in_bulk(&mut self, csp: &Csp, until: Until) -> Option<Kind> {
        if until.watched.meets(KEEPS) {
            return None;
        }
        let sweeps = !self.queue.lifo && !until.watched.meets(PRUNES);
        while let Some(mut group) = self.queue.peek() {
            let bundle = &csp.bundles()[group.bundle];
            if bundle.all_not_equal {
                let head = self.domains[bundle.center()];
                let left = if head.len() > 1 {
                    self.keep_all(bundle, group.tails, head, until)
                } else if !sweeps {
                    group.tails
                } else if self.options.forward_checks() {
                    self.sweep(bundle, group.tails, head, until)
                } else {
                    self.sweep_and_requeue(csp, bundle, group.tails, head, until)
                };
                self.queue.leave(left);
                if left == 0 {
                    continue;
                }
                group.tails = left;
            }
            if self.revise_each(csp, group, until)? {
                return Some(Kind::Prune);
            }
        }
        None
    }

    /// Counts whole revisions: an `arc`, the checks, and a `keep` or `prune` for each.
    #[inline(always)]
    fn count_revisions(&mut self, tails: u64, checks: usize) {
        self.stats.revisions += u64::from(tails.count_ones());
        self.stats.checks += checks as u64;
        self.position += checks as u64 + 2 * u64::from(tails.count_ones());
    }

    /// Not-equal arcs to a head with several values remove nothing. Gives the tails that are left: none, or all.
    #[inline(always)]
    fn keep_all(&mut self, bundle: &Bundle, tails: u64, head: Domain, until: Until) -> u64 {
        let first = head.0.trailing_zeros();
        let mut checks = 0;
        for bit in Domain(tails).iter() {
            let tail = self.domains[bundle.variable(bit)];
            checks += tail.len() + (tail.0 >> first & 1) as usize;
        }
        if self.position + (checks + 2 * Domain(tails).len()) as u64 >= until.position {
            return tails;
        }
        self.count_revisions(tails, checks);
        0
    }

    /// Takes the head's one value from the tails of not-equal arcs, short of a wipeout. Gives the tails that are left.
    #[inline(never)]
    fn sweep(&mut self, bundle: &Bundle, tails: u64, head: Domain, until: Until) -> u64 {
        let (domains, room) = (&mut self.domains[bundle.variable(0)..], self.trail.live.room(64));
        let (mut left, mut position, mut pruned) = (tails, self.position, 0);
        let (first, center) = (bundle.variable(0), bundle.center());
        while left != 0 {
            let bit = left.trailing_zeros() as usize;
            let tail = domains[bit];
            let end = position + tail.len() as u64 + 2;
            if tail == head || end >= until.position {
                break;
            }
            (left, position) = (left & (left - 1), end);
            // Without a branch: whether a tail has the value is as good as random.
            domains[bit] = tail - head;
            room[pruned % 64] = Removal::new(first + bit, center, head, end);
            pruned += usize::from(tail.0 & head.0 != 0);
        }
        self.trail.live.keep(pruned);
        self.stats.prunings += pruned as u64;
        self.count_revisions(tails ^ left, (position - self.position) as usize - 2 * Domain(tails ^ left).len());
        left
    }

    /// The same for AC-3, where the arcs to each pruned tail join the queue.
    #[inline(never)]
    fn sweep_and_requeue(&mut self, csp: &Csp, bundle: &Bundle, tails: u64, head: Domain, until: Until) -> u64 {
        let (mut left, start, mut requeues) = (tails, self.position, 0);
        let mut position = start;
        while left != 0 {
            let variable = bundle.variable(left.trailing_zeros() as usize);
            let tail = &mut self.domains[variable];
            let end = position + tail.len() as u64 + 2;
            if *tail == head || end + 1 >= until.position {
                break;
            }
            (left, position) = (left & (left - 1), end);
            if tail.0 & head.0 != 0 {
                *tail = *tail - head;
                self.trail.live.push(Removal::new(variable, bundle.center(), head, end));
                self.stats.prunings += 1;
                let joined = u64::from(self.queue.requeue(csp, variable, bundle.center()) > 0);
                (position, requeues) = (position + joined, requeues + joined);
            }
        }
        self.count_revisions(tails ^ left, (position - start - requeues) as usize - 2 * Domain(tails ^ left).len());
        self.position = position;
        left
    }

    /// Revises the arcs of a group, of any kind, up to the first that prunes. Tells whether one did; `None` at the pause.
    #[inline(never)]
    fn revise_each(&mut self, csp: &Csp, group: Group, until: Until) -> Option<bool> {
        let mut left = group.tails;
        let mut outcome = Some(false);
        while left != 0 {
            let bit = self.queue.first_of(left);
            self.arc = group.arc(csp, bit);
            let (checks, unsupported) = revise(csp, csp.arcs()[self.arc], &self.domains);
            if self.position + u64::from(checks) + 2 >= until.position {
                outcome = None;
                break;
            }
            left ^= 1 << bit;
            self.count_revisions(1, checks as usize);
            if !unsupported.is_empty() {
                // The `prune` itself is for the caller to count.
                self.position -= 1;
                self.prune(csp, unsupported);
                outcome = Some(true);
                break;
            }
        }
        self.queue.leave(left);
        outcome
    }
}
