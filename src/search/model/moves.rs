//! The order in which the four directions are tried.

use serde::Serialize;

use crate::declare::{Choice, FieldKind, OptionError, Setting};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    Up,
    Right,
    Down,
    Left,
}

impl Direction {
    pub const ALL: [Self; 4] = [Self::Up, Self::Right, Self::Down, Self::Left];

    pub fn name(self) -> &'static str {
        ["up", "right", "down", "left"][self as usize]
    }

    /// The neighbor of a cell, where cells are numbered row by row. It must have one.
    #[inline]
    pub fn beside(self, cell: usize, columns: usize) -> usize {
        let stride = if matches!(self, Self::Up | Self::Down) { columns } else { 1 };
        if matches!(self, Self::Up | Self::Left) { cell - stride } else { cell + stride }
    }

    /// That neighbor, if it has one.
    pub fn within(self, cell: usize, rows: usize, columns: usize) -> Option<usize> {
        let (row, column) = (cell / columns, cell % columns);
        let room = [row > 0, column + 1 < columns, row + 1 < rows, column > 0];
        room[self as usize].then(|| self.beside(cell, columns))
    }
}

const ORDERS: [&str; 24] = [
    "URDL", "URLD", "UDRL", "UDLR", "ULRD", "ULDR", "RUDL", "RULD", "RDUL", "RDLU", "RLUD", "RLDU", "DURL", "DULR",
    "DRUL", "DRLU", "DLUR", "DLRU", "LURD", "LUDR", "LRUD", "LRDU", "LDUR", "LDRU",
];

/// Up, right, down and left in some order. It is parsed from their initials, such as `URDL`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Moves(&'static str);

impl Moves {
    pub(crate) const CLOCKWISE: Self = Self("URDL");
    pub(crate) const READING: Self = Self("ULRD");

    pub(crate) fn directions(self) -> [Direction; 4] {
        std::array::from_fn(|place| match self.0.as_bytes()[place] {
            b'U' => Direction::Up,
            b'R' => Direction::Right,
            b'D' => Direction::Down,
            _ => Direction::Left,
        })
    }
}

impl std::str::FromStr for Moves {
    type Err = OptionError;

    fn from_str(text: &str) -> Result<Self, OptionError> {
        let order = ORDERS.into_iter().find(|order| order.eq_ignore_ascii_case(text));
        order.map(Self).ok_or_else(|| OptionError::must_be("moves", "the letters U, R, D and L, each once", text))
    }
}

impl Setting for Moves {
    const KIND: FieldKind = FieldKind::Choice;

    fn read(_: &str, text: &str) -> Result<Self, OptionError> {
        text.parse()
    }

    fn write(&self) -> String {
        self.0.into()
    }

    fn choices() -> Vec<Choice> {
        ORDERS.map(|name| Choice { name, title: name, tag: name, meaning: "" }).into()
    }
}
