//! The colors, each with one meaning.

use std::str::FromStr;

/// A color, by its one meaning.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ink {
    Paper,
    Text,
    Muted,
    Rule,
    Select,
    Arc,
    Prune,
    Undo,
    Solved,
    // The colors that are values of a problem. They mean nothing else, and are the same in every theme.
    Red,
    Green,
    Blue,
    Yellow,
    Purple,
    Orange,
    Cyan,
    Pink,
    Brown,
    Gray,
    White,
    Black,
}

/// An ink at some percent of its full strength.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Paint {
    pub ink: Ink,
    pub percent: u8,
}

impl Ink {
    pub fn at(self, percent: u8) -> Paint {
        Paint { ink: self, percent }
    }

    pub fn full(self) -> Paint {
        self.at(100)
    }
}

/// The colors of a figure.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Theme {
    /// Dark on white.
    Light,
    /// Light on near-black.
    Dark,
}

impl Theme {
    pub const NAMES: &[&str] = &["light", "dark"];
}

impl FromStr for Theme {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        match text {
            "light" => Ok(Self::Light),
            "dark" => Ok(Self::Dark),
            _ => Err(format!("theme must be one of light, dark, not \"{text}\"")),
        }
    }
}

/// Light enough for black letters, but for the last.
const SWATCHES: [&str; 12] = [
    "#f2706b", "#66c784", "#6aaaf7", "#f5da55", "#b996ee", "#f7a64f", "#6adbe0", "#f7aed4", "#bd9168", "#b4bac2",
    "#ffffff", "#111316",
];

/// A CSS color for each ink, in the order of the inks.
#[derive(Clone, Debug)]
pub struct Palette([String; 9]);

impl Palette {
    /// After Okabe and Ito's color-blind-safe set, darkened or lightened until text in each has enough contrast.
    pub fn new(theme: Theme) -> Self {
        let colors = match theme {
            Theme::Light => "#ffffff #1a1d21 #5b6470 #c5cad1 #b87200 #0069a5 #c23f00 #93389a #007353",
            Theme::Dark => "#15181c #e9ecef #a3acb8 #3f4650 #f2b134 #62b8ee #ff8a5c #d99ae0 #45c9a0",
        };
        Self(Default::default()).with(colors.split(' '))
    }

    /// Replaces the colors, starting with the first.
    pub fn with<'a>(mut self, colors: impl Iterator<Item = &'a str>) -> Self {
        self.0.iter_mut().zip(colors).for_each(|(old, new)| *old = new.into());
        self
    }

    pub fn color(&self, ink: Ink) -> &str {
        self.0.get(ink as usize).map_or_else(|| SWATCHES[ink as usize - Ink::Red as usize], String::as_str)
    }
}
