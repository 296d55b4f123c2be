//! The types that an option can have.

use super::{Choice, FieldKind};

/// The largest whole number that JavaScript holds exactly, so that a seed means the same everywhere.
pub const LARGEST: u64 = (1 << 53) - 1;

/// Why an option was refused.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct OptionError(pub(crate) String);

impl OptionError {
    pub(crate) fn must_be(what: &str, expected: &str, text: &str) -> Self {
        Self(format!("{what} must be {expected}, not \"{text}\""))
    }

    pub(crate) fn not_one_of(what: &str, text: &str, names: &[&str]) -> Self {
        Self::must_be(what, &format!("one of {}", names.join(", ")), text)
    }
}

pub trait Setting: Sized {
    const KIND: FieldKind;

    /// `name` is that of the option, for the error.
    fn read(name: &str, text: &str) -> Result<Self, OptionError>;

    fn write(&self) -> String;

    fn choices() -> Vec<Choice> {
        Vec::new()
    }
}

impl Setting for bool {
    const KIND: FieldKind = FieldKind::Switch;

    fn read(name: &str, text: &str) -> Result<Self, OptionError> {
        match text {
            "" | "true" | "on" => Ok(true),
            "false" | "off" => Ok(false),
            _ => Err(OptionError::must_be(name, "true or false", text)),
        }
    }

    fn write(&self) -> String {
        self.to_string()
    }
}

impl Setting for u64 {
    const KIND: FieldKind = FieldKind::Whole;

    fn read(name: &str, text: &str) -> Result<Self, OptionError> {
        let number = text.parse().ok().filter(|&number| number <= LARGEST);
        number.ok_or_else(|| OptionError::must_be(name, &format!("a whole number from 0 to {LARGEST}"), text))
    }

    fn write(&self) -> String {
        self.to_string()
    }
}

/// A probability.
impl Setting for f64 {
    const KIND: FieldKind = FieldKind::Decimal;

    fn read(name: &str, text: &str) -> Result<Self, OptionError> {
        let number = text.parse().ok().filter(|number| (0.0..=1.0).contains(number));
        number.ok_or_else(|| OptionError::must_be(name, "a decimal number from 0 to 1", text))
    }

    fn write(&self) -> String {
        self.to_string()
    }
}

impl<T: Setting> Setting for Option<T> {
    const KIND: FieldKind = T::KIND;

    fn read(name: &str, text: &str) -> Result<Self, OptionError> {
        T::read(name, text).map(Some)
    }

    fn write(&self) -> String {
        self.as_ref().map(T::write).unwrap_or_default()
    }

    fn choices() -> Vec<Choice> {
        T::choices()
    }
}
