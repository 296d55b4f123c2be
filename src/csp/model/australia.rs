//! Knows the textbook's map of Australia when it is typed, in any order and with any colors.

use super::{Model, Var};

/// The names that each region goes by.
const NAMES: [[&str; 2]; 7] =
    [["WA", "WA"], ["NT", "NT"], ["SA", "SA"], ["Q", "QLD"], ["NSW", "NSW"], ["V", "VIC"], ["T", "TAS"]];
const BORDERS: [(usize, usize); 9] = [(0, 1), (0, 2), (1, 2), (1, 3), (2, 3), (2, 4), (2, 5), (3, 4), (4, 5)];

impl Model {
    /// The variables of WA, NT, SA, Q, NSW, V and T, if there are no others and only borders join them.
    pub fn regions(&self) -> Option<[Var; 7]> {
        if self.variables.len() != NAMES.len() || self.csp.arcs().len() != 2 * BORDERS.len() {
            return None;
        }
        let mut regions = [0; 7];
        for (region, names) in regions.iter_mut().zip(NAMES) {
            let named = |name: &str| names.iter().any(|known| known.eq_ignore_ascii_case(name));
            *region = self.variables.iter().position(|variable| named(&variable.name))?;
        }
        let differ = |&(i, j): &(usize, usize)| {
            let arc = self.csp.find_arc(regions[i], regions[j]).map(|arc| self.csp.arcs()[arc]);
            arc.is_some_and(|arc| arc.is_not_equal())
        };
        BORDERS.iter().all(differ).then_some(regions)
    }
}
