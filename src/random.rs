use rand_core::RngCore;
use rand_pcg::Pcg32;

/// Seeded randomness that is the same on every platform and in every release.
///
/// Stored links depend on these exact sequences, and `rand` does not promise that its own sampling stays the same.
#[derive(Clone, Debug, PartialEq)]
pub struct Random(Pcg32);

impl Random {
    /// Different streams of one seed are independent.
    pub fn new(seed: u64, stream: u64) -> Self {
        Self(Pcg32::new(seed.wrapping_mul(0x9E37_79B9_7F4A_7C15), stream))
    }

    /// A number in `0..bound`, with a bias below `bound` in 2³².
    pub fn below(&mut self, bound: usize) -> usize {
        ((u64::from(self.0.next_u32()) * bound as u64) >> 32) as usize
    }

    pub fn chance(&mut self, probability: f64) -> bool {
        f64::from(self.0.next_u32()) < probability * 4_294_967_296.0
    }

    pub fn shuffle<T>(&mut self, items: &mut [T]) {
        for last in (1..items.len()).rev() {
            items.swap(last, self.below(last + 1));
        }
    }
}
