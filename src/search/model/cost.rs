//! Costs and estimates, in whole multiples of 10⁻⁹, so that ties are exact.

use std::fmt;
use std::iter::Sum;
use std::ops::{Add, Mul, Sub};

const UNIT: u64 = 1_000_000_000;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Cost(pub u64);

impl Cost {
    pub const ZERO: Self = Self(0);
    pub const ONE: Self = Self(UNIT);
    /// Rounded up, so that a straight line never overestimates.
    pub const ROOT_TWO: Self = Self(1_414_213_563);
    /// The most that one step or one estimate may be.
    pub const DEAREST_STEP: Self = Self(UNIT * UNIT);
    /// A dearer path is not expanded. That leaves room to add a step and an estimate.
    pub const DEAREST_PATH: Self = Self(10 * UNIT * UNIT);

    pub fn whole(units: u64) -> Self {
        Self(units * UNIT)
    }

    /// The length of a straight line, to the nearest.
    pub fn hypotenuse(across: Self, down: Self) -> Self {
        let square = u128::from(across.0).pow(2) + u128::from(down.0).pow(2);
        let root = square.isqrt();
        Self((root + u128::from(square - root * root > root)) as u64)
    }

    pub fn to_f64(self) -> f64 {
        self.0 as f64 / UNIT as f64
    }

    /// To at most 9 decimals.
    pub fn round(self, decimals: u32) -> Self {
        let grain = 10_u64.pow(9 - decimals);
        Self(self.0.saturating_add(grain / 2) / grain * grain)
    }

    /// The same as text, with no trailing zeros.
    pub fn rounded(self, decimals: u32) -> String {
        let Self(value) = self.round(decimals);
        format!("{}.{:09}", value / UNIT, value % UNIT).trim_end_matches('0').trim_end_matches('.').into()
    }
}

/// Every digit.
impl fmt::Display for Cost {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.rounded(9))
    }
}

impl Add for Cost {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self(self.0.saturating_add(other.0))
    }
}

impl Sub for Cost {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self(self.0 - other.0)
    }
}

impl Mul<u64> for Cost {
    type Output = Self;

    fn mul(self, times: u64) -> Self {
        Self(self.0 * times)
    }
}

impl Sum for Cost {
    fn sum<I: Iterator<Item = Self>>(costs: I) -> Self {
        costs.fold(Self::ZERO, Add::add)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NumberError {
    Malformed,
    /// Beyond [`Cost::DEAREST_STEP`], either way.
    TooLarge,
}

/// A decimal number such as `-2.5` or `1e3`, to the nearest multiple of 10⁻⁹. A double would round it twice.
pub fn nanos(text: &str) -> Result<i64, NumberError> {
    let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let exponent: i16 = exponent.parse().map_err(|_| NumberError::Malformed)?;
    let unsigned = mantissa.strip_prefix(['-', '+']).unwrap_or(mantissa);
    let (whole, fraction) = unsigned.split_once('.').unwrap_or((unsigned, ""));
    let digits = || whole.bytes().chain(fraction.bytes());
    if digits().next().is_none() || !digits().all(|digit| digit.is_ascii_digit()) {
        return Err(NumberError::Malformed);
    }
    // One digit more than is kept, to round by.
    let places = usize::try_from(whole.len() as i64 + i64::from(exponent) + 10).unwrap_or(0);
    let mut padded = digits().chain(std::iter::repeat(b'0')).take(places);
    let tenths = padded.try_fold(0_u64, |value, digit| value.checked_mul(10)?.checked_add((digit - b'0').into()));
    let value = tenths.map(|tenths| tenths.saturating_add(5) / 10).filter(|&value| value <= Cost::DEAREST_STEP.0);
    let value = value.ok_or(NumberError::TooLarge)? as i64;
    Ok(if mantissa.starts_with('-') { -value } else { value })
}
