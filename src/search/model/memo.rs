use std::sync::{Mutex, PoisonError};

use super::{Cost, State};

/// Costs that were worked out lately, each for a set of cities. A new one takes the place of any with the same hash.
#[derive(Debug)]
pub struct Memo {
    places: usize,
    /// Empty until it is first asked. No set is 0, since home is in all.
    known: Mutex<Vec<(u64, Cost)>>,
}

impl Memo {
    /// At most 4 MB.
    pub fn for_cities(count: usize) -> Self {
        Self { places: 1 << (count / 2 + 4).min(18), known: Mutex::default() }
    }

    pub fn get(&self, set: u64, work_out: impl FnOnce() -> Cost) -> Cost {
        let mut known = self.known.lock().unwrap_or_else(PoisonError::into_inner);
        known.resize(self.places, (0, Cost::ZERO));
        let entry = &mut known[State(set.into()).scrambled() as usize & (self.places - 1)];
        if entry.0 != set {
            *entry = (set, work_out());
        }
        entry.1
    }
}

/// What it happens to hold makes no difference to a problem.
impl PartialEq for Memo {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}
