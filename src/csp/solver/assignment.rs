use crate::csp::model::{Arc, Bundle, Csp, Domain, MAX_VALUES, MAX_VARIABLES, Random, Slot, Var};
use crate::csp::solver::Options;

/// Stands for "no value". It is one past the last slot, so that tables indexed by slot can give it a place.
pub const UNASSIGNED: u8 = MAX_VALUES as u8;

/// One bit for each variable.
type Bits = [u64; MAX_VARIABLES / 64];

/// Which variables have which value, with what variable selection needs to be quick.
///
/// The arrays have a fixed size, so that an index that is cut to that size needs neither a pointer nor a check.
#[derive(Clone, Debug)]
pub struct Assignment {
    slots: [u8; MAX_VARIABLES],
    /// Set while the variable is unassigned.
    open: Bits,
    blocks: usize,
    shuffle: Option<Box<Shuffle>>,
}

/// Another meaning of "first".
#[derive(Clone, Debug)]
struct Shuffle {
    /// The variables in order, and each one's rank in it.
    order: Vec<u16>,
    rank: Vec<u16>,
    /// By rank, set while the variable is unassigned.
    open: Bits,
}

#[inline(always)]
fn toggle(bits: &mut Bits, index: usize) {
    bits[index % MAX_VARIABLES / 64] ^= 1 << (index % 64);
}

impl Assignment {
    pub fn new(csp: &Csp, options: &Options) -> Self {
        let (count, mut open) = (csp.variables().len(), Bits::default());
        csp.variables().for_each(|variable| toggle(&mut open, variable));
        let shuffle = options.shuffle.then(|| {
            let (mut order, mut rank): (Vec<u16>, _) = ((0..count as u16).collect(), vec![0; count]);
            Random::new(options.seed, 1).shuffle(&mut order);
            for (place, &variable) in order.iter().enumerate() {
                rank[usize::from(variable)] = place as u16;
            }
            Box::new(Shuffle { order, rank, open })
        });
        let mut assignment = Self { slots: [UNASSIGNED; MAX_VARIABLES], open, blocks: count.div_ceil(64), shuffle };
        for given in csp.variables().filter(|&variable| csp.is_given(variable)) {
            if let Some(slot) = csp.domains()[given].first() {
                assignment.assign(given, slot);
            }
        }
        assignment
    }

    #[inline(always)]
    pub fn get(&self, variable: Var) -> Option<Slot> {
        Some(self.raw(variable)).filter(|&slot| slot != UNASSIGNED).map(Slot::from)
    }

    /// The slot, or [`UNASSIGNED`].
    #[inline(always)]
    pub fn raw(&self, variable: Var) -> u8 {
        self.slots[variable % MAX_VARIABLES]
    }

    /// [`Self::raw`] of every variable.
    #[inline(always)]
    pub fn slots(&self) -> &[u8; MAX_VARIABLES] {
        &self.slots
    }

    #[inline(always)]
    pub fn is_open(&self, variable: Var) -> bool {
        self.raw(variable) == UNASSIGNED
    }

    #[inline(always)]
    pub fn assign(&mut self, variable: Var, slot: Slot) {
        self.flip(variable, slot as u8);
    }

    #[inline(always)]
    pub fn unassign(&mut self, variable: Var) {
        self.flip(variable, UNASSIGNED);
    }

    #[inline(always)]
    fn flip(&mut self, variable: Var, slot: u8) {
        self.slots[variable % MAX_VARIABLES] = slot;
        toggle(&mut self.open, variable);
        if let Some(shuffle) = &mut self.shuffle {
            toggle(&mut shuffle.open, shuffle.rank[variable].into());
        }
    }

    /// The neighbors in a bundle that are unassigned.
    #[inline(always)]
    pub fn open_in(&self, bundle: &Bundle) -> u64 {
        bundle.neighbors & self.open[bundle.block() % self.open.len()]
    }

    /// Visits the arcs from a variable to its unassigned neighbors.
    #[inline(always)]
    pub fn for_open_neighbors(&self, csp: &Csp, variable: Var, mut visit: impl FnMut(Arc)) {
        for bundle in &csp.bundles()[csp.bundles_of(variable)] {
            for bit in Domain(self.open_in(bundle)).iter() {
                visit(csp.arcs()[bundle.arc_to(bit)]);
            }
        }
    }

    /// The slots that all assigned neighbors allow for a variable.
    pub fn agreeing(&self, csp: &Csp, variable: Var) -> Domain {
        let allowed = |&arc: &Arc| Some(csp.supported_by(arc, self.get(arc.head())?));
        csp.arcs_from(variable).iter().filter_map(allowed).fold(Domain::full(MAX_VALUES), |all, some| all & some)
    }

    /// How many neighbors are unassigned.
    #[inline(always)]
    pub fn degree(&self, csp: &Csp, variable: Var) -> usize {
        let mut degree = 0;
        for bundle in &csp.bundles()[csp.bundles_of(variable)] {
            degree += self.open_in(bundle).count_ones() as usize;
        }
        degree
    }

    /// Visits the unassigned variables, "first" first, up to one that `stop` accepts, and gives that one.
    #[inline(always)]
    pub fn find_open(&self, mut stop: impl FnMut(Var) -> bool) -> Option<Var> {
        match &self.shuffle {
            None => self.find_in(&self.open, stop),
            Some(shuffle) => self
                .find_in(
                    &shuffle.open,
                    #[inline(always)]
                    |rank| stop(shuffle.order[rank].into()),
                )
                .map(|rank| shuffle.order[rank].into()),
        }
    }

    #[inline(always)]
    fn find_in(&self, bits: &Bits, mut stop: impl FnMut(usize) -> bool) -> Option<usize> {
        for block in 0..self.blocks {
            for bit in Domain(bits[block % bits.len()]).iter() {
                if stop(block * 64 + bit) {
                    return Some(block * 64 + bit);
                }
            }
        }
        None
    }

    /// The unassigned variables, "first" first.
    pub fn open(&self) -> Vec<Var> {
        let mut open = Vec::new();
        self.find_open(|variable| {
            open.push(variable);
            false
        });
        open
    }

    pub fn bytes(&self) -> usize {
        self.shuffle.as_ref().map_or(0, |shuffle| size_of::<Shuffle>() + 2 * size_of_val(&*shuffle.order))
    }
}
