use std::ops::{BitAnd, BitOr, BitOrAssign, Sub, SubAssign};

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

    pub fn only(slot: Slot) -> Self {
        Self(1 << slot)
    }

    pub fn len(self) -> usize {
        self.0.count_ones() as usize
    }

    pub fn is_empty(self) -> bool {
        self.0 == 0
    }

    pub fn contains(self, slot: Slot) -> bool {
        self.0 >> slot & 1 == 1
    }

    pub fn first(self) -> Option<Slot> {
        (self.0 != 0).then_some(self.0.trailing_zeros() as Slot)
    }

    /// The slot, if there is exactly one.
    pub fn single(self) -> Option<Slot> {
        self.first().filter(|_| self.len() == 1)
    }

    /// The slots up to and including `slot`.
    pub fn through(self, slot: Slot) -> Self {
        Self(self.0 & u64::MAX >> (63 - slot))
    }

    /// Takes out the first slot.
    pub fn pop(&mut self) -> Option<Slot> {
        let slot = self.first()?;
        self.0 &= self.0 - 1;
        Some(slot)
    }

    pub fn iter(self) -> Slots {
        Slots(self)
    }
}

pub struct Slots(Domain);

impl Iterator for Slots {
    type Item = Slot;

    fn next(&mut self) -> Option<Slot> {
        self.0.pop()
    }
}

impl FromIterator<Slot> for Domain {
    fn from_iter<I: IntoIterator<Item = Slot>>(slots: I) -> Self {
        slots.into_iter().fold(Self::EMPTY, |domain, slot| domain | Self::only(slot))
    }
}

impl BitAnd for Domain {
    type Output = Self;

    fn bitand(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }
}

impl BitOr for Domain {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl Sub for Domain {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }
}

impl BitOrAssign for Domain {
    fn bitor_assign(&mut self, other: Self) {
        *self = *self | other;
    }
}

impl SubAssign for Domain {
    fn sub_assign(&mut self, other: Self) {
        *self = *self - other;
    }
}
