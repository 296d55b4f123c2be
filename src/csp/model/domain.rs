use std::ops::{BitAnd, BitOr, Sub};

/// A value, as its index among the values that its variable was declared with.
pub type Slot = usize;

/// A set of slots. It iterates in ascending order.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Domain(pub u64);

impl Domain {
    pub const EMPTY: Self = Self(0);

    /// The slots `0..size`.
    pub fn full(size: usize) -> Self {
        Self(if size >= 64 { u64::MAX } else { (1 << size) - 1 })
    }

    #[inline(always)]
    pub fn only(slot: Slot) -> Self {
        Self(1 << slot)
    }

    #[inline(always)]
    pub fn len(self) -> usize {
        self.0.count_ones() as usize
    }

    #[inline(always)]
    pub fn is_empty(self) -> bool {
        self.0 == 0
    }

    #[inline(always)]
    pub fn contains(self, slot: Slot) -> bool {
        self.0 >> slot & 1 == 1
    }

    #[inline(always)]
    pub fn first(self) -> Option<Slot> {
        (self.0 != 0).then_some(self.0.trailing_zeros() as Slot)
    }

    /// The slot, if there is exactly one.
    #[inline(always)]
    pub fn single(self) -> Option<Slot> {
        self.first().filter(|_| self.len() == 1)
    }

    /// The slots up to and including `slot`.
    #[inline(always)]
    pub fn through(self, slot: Slot) -> Self {
        Self(self.0 & u64::MAX >> (63 - slot))
    }

    #[inline(always)]
    pub fn iter(self) -> Slots {
        Slots(self.0)
    }
}

pub struct Slots(u64);

impl Iterator for Slots {
    type Item = Slot;

    #[inline(always)]
    fn next(&mut self) -> Option<Slot> {
        let slot = Domain(self.0).first()?;
        self.0 &= self.0 - 1;
        Some(slot)
    }
}

impl FromIterator<Slot> for Domain {
    fn from_iter<I: IntoIterator<Item = Slot>>(slots: I) -> Self {
        slots.into_iter().fold(Self::EMPTY, |domain, slot| domain | Self::only(slot))
    }
}

impl BitAnd for Domain {
    type Output = Self;

    #[inline(always)]
    fn bitand(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }
}

impl BitOr for Domain {
    type Output = Self;

    #[inline(always)]
    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl Sub for Domain {
    type Output = Self;

    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }
}
