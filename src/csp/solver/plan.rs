//! Testing all the values of a variable at once, where it is known beforehand which neighbors will have values.

use wide::u8x16;

use super::{Assignment, Options, VariableOrder};
use crate::csp::model::{Csp, Domain, MAX_VARIABLES, Var};

/// One lane for each value. A lane holds the number of the check that the value fails, or this.
const PASSES: u8 = u8::MAX;
pub const LANES: usize = 16;

pub const ASCENDING: [u8; LANES] = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15];

/// For each slot: 0 in its own lane, and [`PASSES`] in the others.
static OTHER_LANES: [u8x16; LANES] = {
    let mut vectors = [u8x16::new([PASSES; LANES]); LANES];
    let mut slot = 0;
    while slot < LANES {
        let mut lanes = [PASSES; LANES];
        lanes[slot] = 0;
        vectors[slot] = u8x16::new(lanes);
        slot += 1;
    }
    vectors
};

/// The tests of a search that takes variables in a fixed order, with not-equal constraints and few values:
/// one for each depth.
#[derive(Debug)]
pub struct Plan(Vec<Test>);

#[derive(Debug)]
pub struct Test {
    pub variable: Var,
    /// The size of its domain.
    pub values: u32,
    /// What the givens alone do to each value. A slot outside the domain fails after no check.
    failures: u8x16,
    /// How many checks a value that passes takes.
    checks: u8,
    /// The neighbors that the search has assigned by then, each with the number of its check in every lane.
    earlier: Vec<(Var, u8x16)>,
}

impl Plan {
    pub fn if_possible(csp: &Csp, options: &Options, givens: &Assignment) -> Option<Self> {
        let fixed_order = options.tests_values() && options.variable == VariableOrder::First;
        if !(fixed_order && csp.is_all_not_equal() && csp.width() <= LANES) {
            return None;
        }
        let (mut tests, mut assigned) = (Vec::new(), givens.clone());
        for variable in givens.open() {
            let domain = csp.domains()[variable];
            let failures = u8x16::new(ASCENDING.map(|slot| if domain.contains(slot.into()) { PASSES } else { 0 }));
            let mut test = Test { variable, values: domain.len() as u32, failures, checks: 0, earlier: Vec::new() };
            for neighbor in csp.neighbors(variable).filter(|&neighbor| !assigned.is_open(neighbor)) {
                test.checks = Some(test.checks + 1).filter(|&checks| checks != PASSES)?;
                match givens.get(neighbor) {
                    Some(slot) => test.failures = fail(test.failures, slot, u8x16::splat(test.checks)),
                    None => test.earlier.push((neighbor, u8x16::splat(test.checks))),
                }
            }
            assigned.assign(variable, 0);
            tests.push(test);
        }
        Some(Self(tests))
    }

    #[inline(always)]
    pub fn tests(&self) -> &[Test] {
        &self.0
    }
}

impl Test {
    /// The slots that pass, and by slot the checks that a test takes.
    #[inline(always)]
    pub fn run(&self, slots: &[u8; MAX_VARIABLES]) -> (Domain, [u8; LANES]) {
        let mut failures = self.failures;
        for &(neighbor, check) in &self.earlier {
            failures = fail(failures, slots[neighbor % MAX_VARIABLES].into(), check);
        }
        let passing = failures.cmp_eq(u8x16::splat(PASSES)).move_mask();
        (Domain(passing as u64), failures.min(u8x16::splat(self.checks)).to_array())
    }
}

/// Lets a slot fail at this check, unless it has failed at an earlier one.
#[inline(always)]
fn fail(failures: u8x16, slot: usize, check: u8x16) -> u8x16 {
    failures.min(OTHER_LANES[slot % LANES] | check)
}

/// Whether a domain is the first few slots, so that in ascending order each has the place of its lane.
#[inline(always)]
pub fn is_short_run(domain: Domain) -> bool {
    domain.0 < 1 << LANES && domain.0 & (domain.0 + 1) == 0
}

/// The sum of the lanes.
#[inline(always)]
pub fn total(lanes: [u8; LANES]) -> u32 {
    let (lanes, even) = (u128::from_le_bytes(lanes), 0x00FF_00FF_00FF_00FF);
    let pairs = |half: u64| (half & even) + (half >> 8 & even);
    ((pairs(lanes as u64) + pairs((lanes >> 64) as u64)).wrapping_mul(0x0001_0001_0001_0001) >> 48) as u32
}

/// Writes for each lane, and for one more, the sum of the lanes before it.
#[inline(always)]
pub fn running_totals(lanes: [u8; LANES], totals: &mut [u16]) {
    let (lanes, totals) = (u128::from_le_bytes(lanes), &mut totals[..LANES + 1]);
    totals[0] = 0;
    let sum = add_four(lanes as u32, 0, &mut totals[1..]);
    let sum = add_four((lanes >> 32) as u32, sum, &mut totals[5..]);
    let sum = add_four((lanes >> 64) as u32, sum, &mut totals[9..]);
    add_four((lanes >> 96) as u32, sum, &mut totals[13..]);
}

/// Spread to 16 bits each, four bytes get their running totals from one multiplication. Gives the last.
#[inline(always)]
fn add_four(bytes: u32, before: u64, totals: &mut [u16]) -> u64 {
    let pairs = (u64::from(bytes) | u64::from(bytes) << 16) & 0x0000_FFFF_0000_FFFF;
    let sums = (((pairs | pairs << 8) & 0x00FF_00FF_00FF_00FF) + before).wrapping_mul(0x0001_0001_0001_0001);
    (totals[0], totals[1], totals[2], totals[3]) =
        (sums as u16, (sums >> 16) as u16, (sums >> 32) as u16, (sums >> 48) as u16);
    sums >> 48
}
