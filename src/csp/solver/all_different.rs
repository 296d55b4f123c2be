//! All-different as one constraint, revised by matching variables to values.

use crate::csp::model::{Domain, Shared, Slot, Test, Var, Wide};

/// The other variables of an all-different, each with a value of its own as far as that can be done.
///
/// A value of the tail has support if they can all be matched without it.
pub struct Matching<'a> {
    scope: &'a [Var],
    keys: &'a [Shared<[usize]>],
    domains: &'a [Domain],
    /// Variables go by their places in the scope, and values by their keys.
    tail: usize,
    /// By value, the variable that has it.
    owners: Vec<Option<usize>>,
    /// A variable for which no value could be freed.
    unmatched: Option<usize>,
}

impl<'a> Matching<'a> {
    pub fn new(wide: &'a Wide, tail: Var, domains: &'a [Domain]) -> Self {
        let Test::AllDifferent(keys) = &wide.test else { panic!("only an all-different is matched") };
        let count = keys.iter().flat_map(|keys| keys.iter()).max().map_or(0, |last| last + 1);
        let (scope, tail) = (&wide.scope, wide.place_of(tail));
        let mut matching = Self { scope, keys, domains, tail, owners: vec![None; count], unmatched: None };
        let mut seen = vec![false; count];
        matching.unmatched = (0..scope.len()).filter(|&place| place != tail).find(|&place| {
            seen.fill(false);
            !matching.augment(place, &mut seen)
        });
        matching
    }

    fn values(&self, place: usize) -> impl Iterator<Item = usize> + use<'a> {
        let keys = &self.keys[place];
        self.domains[self.scope[place]].iter().map(move |slot| keys[slot])
    }

    /// Finds a variable a value, if need be by moving its owner to another.
    fn augment(&mut self, place: usize, seen: &mut [bool]) -> bool {
        let free = self.values(place).find(|&value| self.owners[value].is_none());
        let found = free.or_else(|| self.values(place).find(|&value| self.can_free(value, seen)));
        found.inspect(|&value| self.owners[value] = Some(place)).is_some()
    }

    fn can_free(&mut self, value: usize, seen: &mut [bool]) -> bool {
        !std::mem::replace(&mut seen[value], true) && self.owners[value].is_none_or(|owner| self.augment(owner, seen))
    }

    /// The variables that could pass a value on among themselves, starting from one, if none can take a free value.
    fn closed_circle(&self, first: usize) -> Option<Vec<usize>> {
        let (mut circle, mut visited) = (vec![first], 0);
        while let Some(&place) = circle.get(visited) {
            for value in self.values(place) {
                let owner = self.owners[value]?;
                if !circle.contains(&owner) {
                    circle.push(owner);
                }
            }
            visited += 1;
        }
        Some(circle)
    }

    /// Why a value of the tail has no support: some other variables, ascending, that need all the values that they
    /// have between them, this one included. Or else some that have too few values even without the tail.
    pub fn needed_by(&self, slot: Slot) -> Option<Vec<Var>> {
        let mut circle = self.closed_circle(self.unmatched.or(self.owners[self.keys[self.tail][slot]])?)?;
        circle.sort_unstable();
        Some(circle.into_iter().map(|place| self.scope[place]).collect())
    }

    /// Whether the other variables can all differ, whatever the tail takes.
    pub fn is_complete(&self) -> bool {
        self.unmatched.is_none()
    }

    pub fn unsupported(&self) -> Domain {
        self.domains[self.scope[self.tail]].iter().filter(|&slot| self.needed_by(slot).is_some()).collect()
    }
}
