use std::ops::{BitAnd, BitOr, Sub};

use super::{Domain, MAX_VARIABLES, Var};

/// A set of variables, out of the first 64 × `WORDS`. It iterates in ascending order.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct VarSet<const WORDS: usize = { MAX_VARIABLES / 64 }>([Domain; WORDS]);

impl<const WORDS: usize> VarSet<WORDS> {
    pub const EMPTY: Self = Self([Domain::EMPTY; WORDS]);

    pub fn contains(&self, variable: Var) -> bool {
        self.0[variable / 64].contains(variable % 64)
    }

    #[inline]
    pub fn insert(&mut self, variable: Var) {
        self.0[variable / 64] |= Domain::only(variable % 64);
    }

    #[inline]
    pub fn remove(&mut self, variable: Var) {
        self.0[variable / 64] -= Domain::only(variable % 64);
    }

    pub fn is_empty(&self) -> bool {
        self.0.iter().all(|word| word.is_empty())
    }

    #[inline]
    pub fn iter(&self) -> impl Iterator<Item = Var> {
        self.0.iter().enumerate().flat_map(|(place, word)| word.iter().map(move |bit| 64 * place + bit))
    }

    /// 64 variables each.
    pub fn words(&self) -> &[Domain] {
        &self.0
    }

    fn zip(self, other: Self, operation: impl Fn(Domain, Domain) -> Domain) -> Self {
        Self(std::array::from_fn(|place| operation(self.0[place], other.0[place])))
    }
}

impl<const WORDS: usize> FromIterator<Var> for VarSet<WORDS> {
    fn from_iter<I: IntoIterator<Item = Var>>(variables: I) -> Self {
        let mut set = Self::EMPTY;
        variables.into_iter().for_each(|variable| set.insert(variable));
        set
    }
}

impl<const WORDS: usize> BitAnd for VarSet<WORDS> {
    type Output = Self;

    fn bitand(self, other: Self) -> Self {
        self.zip(other, Domain::bitand)
    }
}

impl<const WORDS: usize> BitOr for VarSet<WORDS> {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        self.zip(other, Domain::bitor)
    }
}

impl<const WORDS: usize> Sub for VarSet<WORDS> {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        self.zip(other, Domain::sub)
    }
}
