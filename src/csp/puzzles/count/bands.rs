//! A set of the cells of a 9×9 board, as one vector: each band of three rows takes 27 bits of a lane.

use std::ops::{BitAnd, BitOr, BitXor, Shl, Shr, Sub};

use wide::u32x4;

/// The fourth lane is always zero.
#[derive(Clone, Copy)]
pub struct Bands(u32x4);

impl Bands {
    #[inline]
    pub const fn new([a, b, c]: [u32; 3]) -> Self {
        Self(u32x4::new([a, b, c, 0]))
    }

    /// The same bits in every band.
    #[inline]
    pub const fn each(bits: u32) -> Self {
        Self::new([bits; 3])
    }

    #[inline]
    pub fn bands(self) -> [u32; 3] {
        let [a, b, c, _] = self.0.to_array();
        [a, b, c]
    }

    #[inline]
    pub fn is_empty(self) -> bool {
        self.0 == u32x4::ZERO
    }

    #[inline]
    pub fn has_empty_band(self) -> bool {
        (self.0 | u32x4::new([0, 0, 0, 1])).cmp_eq(u32x4::ZERO).any()
    }

    #[inline]
    pub fn without(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }

    /// Each band takes the bits of the next, and the last those of the first.
    #[inline]
    pub fn next_band(self) -> Self {
        let [a, b, c, zero] = self.0.to_array();
        Self(u32x4::new([b, c, a, zero]))
    }
}

macro_rules! operators {
    ($($trait:ident $method:ident $right:ty, |$name:ident| $operand:expr;)+) => {$(
        impl $trait<$right> for Bands {
            type Output = Self;

            #[inline]
            fn $method(self, $name: $right) -> Self {
                Self(self.0.$method($operand))
            }
        }
    )+};
}

operators! {
    BitAnd bitand Bands, |other| other.0;
    BitOr bitor Bands, |other| other.0;
    BitXor bitxor Bands, |other| other.0;
    Sub sub Bands, |other| other.0;
    Shl shl u32, |bits| bits;
    Shr shr u32, |bits| bits;
}
