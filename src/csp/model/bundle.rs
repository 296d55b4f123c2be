use super::{Arc, ArcId, Domain, Var};

/// The neighbors of one variable within a block of 64 variables, so that one word can stand for any set of them.
#[derive(Clone, Copy, Debug)]
pub struct Bundle {
    /// Bit `k` is variable `64 * block + k`.
    pub neighbors: u64,
    /// The arc to the first of them.
    first_arc: u32,
    center: u16,
    block: u8,
    pub all_not_equal: bool,
}

impl Bundle {
    /// Bundles arcs that are sorted by tail and then head.
    pub(super) fn gather(arcs: &[Arc]) -> Vec<Self> {
        let mut first_arc = 0;
        let mut bundles = Vec::new();
        for arcs in arcs.chunk_by(|a, b| a.tail == b.tail && a.head / 64 == b.head / 64) {
            bundles.push(Self {
                neighbors: arcs.iter().map(|arc| arc.head() % 64).collect::<Domain>().0,
                first_arc,
                center: arcs[0].tail,
                block: (arcs[0].head / 64) as u8,
                all_not_equal: arcs.iter().all(|arc| arc.is_not_equal()),
            });
            first_arc += arcs.len() as u32;
        }
        bundles
    }

    /// The variable whose neighbors these are.
    #[inline(always)]
    pub fn center(&self) -> Var {
        self.center.into()
    }

    #[inline(always)]
    pub fn block(&self) -> usize {
        self.block.into()
    }

    /// The variable that a bit stands for.
    #[inline(always)]
    pub fn variable(&self, bit: usize) -> Var {
        self.block() * 64 + bit
    }

    /// The set of this variable alone; empty if it lies in another block.
    #[inline(always)]
    pub fn only(&self, variable: Var) -> u64 {
        u64::from(variable / 64 == self.block()) << (variable % 64)
    }

    /// The arc from the center to a neighbor.
    #[inline(always)]
    pub fn arc_to(&self, bit: usize) -> ArcId {
        self.first_arc as ArcId + (self.neighbors & ((1 << bit) - 1)).count_ones() as ArcId
    }
}
