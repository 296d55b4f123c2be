//! Testing a value against the assigned neighbors, for backtracking with no inference.

use super::plan::{LANES, is_short_run, running_totals};
use super::{Assignment, Kind, Kinds, State, Until, ValueOrder};
use crate::csp::model::{Csp, Domain, MAX_VALUES, Slot, Var};

/// The values that pass their test, and by slot the checks that a test takes.
#[inline(never)]
fn test_values(csp: &Csp, assignment: &Assignment, variable: Var, domain: Domain) -> (Domain, [u16; MAX_VALUES]) {
    let (mut passing, mut checks, mut costs) = (domain, 0, [0; MAX_VALUES]);
    for bundle in &csp.bundles()[csp.bundles_of(variable)] {
        for bit in Domain(bundle.neighbors ^ assignment.open_in(bundle)).iter() {
            let other = Slot::from(assignment.raw(bundle.variable(bit)));
            checks += 1;
            if bundle.all_not_equal {
                // Without a branch: whether the value has failed before is as good as random.
                costs[other] += checks * u16::from(passing.contains(other));
                passing = passing - Domain::only(other);
            } else {
                let failing = passing - csp.supported_by(csp.arcs()[bundle.arc_to(bit)], other);
                failing.iter().for_each(|slot| costs[slot] = checks);
                passing = passing - failing;
            }
        }
    }
    passing.iter().for_each(|slot| costs[slot] = checks);
    (passing, costs)
}

impl State {
    /// Notes what the tests of the next frame will cost. Gives the values that will pass, and their places.
    ///
    /// The assigned neighbors are the same whenever this frame tries a value, so one pass serves for all of them.
    #[inline(always)]
    pub(super) fn prepare_tests(&mut self, csp: &Csp, variable: Var, domain: Domain) -> (Domain, u64) {
        if let Some(plan) = &self.plan {
            let (passing, costs) = plan.tests()[self.search.frames.len()].run(self.assignment.slots());
            if self.options.value == ValueOrder::Ascending && is_short_run(domain) {
                let base = self.search.frames.len() * self.search.width;
                running_totals(costs, &mut self.search.costs[base..]);
                return (passing, passing.0);
            }
            self.note_costs(domain, passing, |slot| costs[slot % LANES].into())
        } else {
            let (passing, costs) = test_values(csp, &self.assignment, variable, domain);
            self.note_costs(domain, passing, |slot| costs[slot % MAX_VALUES])
        }
    }

    #[inline(always)]
    fn note_costs(&mut self, domain: Domain, passing: Domain, cost: impl Fn(Slot) -> u16) -> (Domain, u64) {
        let base = self.search.frames.len() * self.search.width;
        let order = &self.search.orders[base..][..domain.len()];
        let costs = &mut self.search.costs[base..][..domain.len() + 1];
        let (mut total, mut places) = (0, 0);
        for place in 0..domain.len() {
            let slot = Slot::from(order[place]);
            costs[place] = total;
            total += cost(slot);
            places |= u64::from(passing.contains(slot)) << place;
        }
        costs[domain.len()] = total;
        (passing, places)
    }

    /// Takes the values up to the next that passes, if nobody watches their tests, and assigns that one.
    #[inline(always)]
    pub(super) fn test_in_bulk(&mut self, csp: &Csp, until: Until) -> Option<Kind> {
        let base = self.search.base();
        let frame = self.search.frames.top_mut();
        let passes = frame.passing != 0;
        let (from, to) = (u32::from(frame.tried), (frame.passing.trailing_zeros() + 1).min(frame.values.into()));
        let checks = u64::from(self.search.costs[base + to as usize] - self.search.costs[base + from as usize]);
        let tried = u64::from(to - from);
        let end = self.position + checks + tried - u64::from(passes);
        if end >= until.position || until.watched.meets(const { Kinds::of(&[Kind::Check, Kind::Reject]) }) {
            return None;
        }
        frame.tried = to as u8;
        self.stats.tried += tried;
        self.stats.checks += checks;
        self.position = end;
        if !passes {
            return Some(Kind::Exhausted);
        }
        frame.passing &= frame.passing - 1;
        let variable = frame.variable();
        Some(self.assign::<true>(csp, variable, self.search.orders[base + to as usize - 1].into()))
    }

    /// Starts the test of the next value.
    #[inline(never)]
    pub(super) fn test_next(&mut self, csp: &Csp, until: Until) -> Kind {
        if !self.take_value() {
            return Kind::Exhausted;
        }
        let place = self.search.base() + usize::from(self.search.top().tried);
        (self.checks_done, self.checks_due) = (0, (self.search.costs[place] - self.search.costs[place - 1]).into());
        self.continue_test(csp, until)
    }

    /// The next check of the test under way, or else its result.
    #[inline(never)]
    pub(super) fn continue_test(&mut self, csp: &Csp, until: Until) -> Kind {
        if self.check(until) {
            return Kind::Check;
        }
        let slot = self.search.current();
        let frame = self.search.frames.top_mut();
        if !frame.remaining.contains(slot) {
            return Kind::Reject;
        }
        frame.passing &= frame.passing - 1;
        let variable = frame.variable();
        self.assign::<true>(csp, variable, slot)
    }
}
