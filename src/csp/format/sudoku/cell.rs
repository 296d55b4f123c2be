//! A cell as it was written, before the board's symbols are known.

use crate::csp::format::lines::SPREADSHEET_ERRORS;

/// The side of the largest board.
pub const MAX_SIZE: usize = 25;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cell {
    /// Nothing between two delimiters: a blank, or a spreadsheet's margin.
    Empty,
    /// A blank, with the ASCII character that it was written as.
    Blank(u8),
    /// Up to 99. Whether 0 is a blank depends on the rest of the board.
    Number(u8),
    /// In ASCII. Whether x is a blank depends on the rest of the board.
    Letter(u8),
    /// A player's pencil marks or entry.
    Marks,
    /// A digit that a player placed, written `+5`. The puzzle has a blank there.
    Placed,
    /// One of [`SPREADSHEET_ERRORS`], by its place.
    Failed(u8),
    /// Several characters that are no value.
    Word,
    /// One character that is no value.
    Stray(u16),
}

impl Cell {
    pub fn of_char(c: char) -> Self {
        match c {
            '0'..='9' => Self::Number(c as u8 - b'0'),
            'a'..='z' | 'A'..='Z' => Self::Letter(c as u8),
            '.' | '-' | '_' | '*' | '+' | '?' => Self::Blank(c as u8),
            '·' | '•' | '∙' | '⋅' | '□' | '☐' | '×' => Self::Blank(b'.'),
            '\0'..='\u{FFFF}' => Self::Stray(c as u16),
            _ => Self::Stray(char::REPLACEMENT_CHARACTER as u16),
        }
    }

    /// The cell in a field that delimiters, spaces or a list set apart.
    pub fn of_field(field: &str) -> Self {
        if let &[byte @ (b'.' | b'0'..=b'9')] = field.as_bytes() {
            return Self::of_char(byte.into());
        }
        let field = field.trim_matches([' ', '\t', '"', '\'', '`', ';']);
        let bold = field.strip_prefix("**").and_then(|field| field.strip_suffix("**"));
        let field = bold.unwrap_or(field);
        let mut chars = field.chars();
        match (chars.next(), chars.next()) {
            (None, _) => return Self::Empty,
            (Some(c), None) => return Self::of_char(c),
            _ => {}
        }
        const BLANKS: [&str; 11] = ["-1", "..", "--", "__", "**", "xx", "none", "null", "nil", "nan", "na"];
        if BLANKS.iter().any(|blank| field.eq_ignore_ascii_case(blank)) {
            return Self::Blank(b'.');
        }
        // Tables of floating-point numbers print 12 as "12.", "12.0" or "1.200e+01".
        let is_zeros = |rest: &[u8]| rest.iter().all(|&byte| byte == b'0');
        let number = |tens: u8, ones: u8| Self::Number((tens - b'0') * 10 + (ones - b'0'));
        match field.as_bytes() {
            &[tens @ b'0'..=b'9', ones @ b'0'..=b'9'] => number(tens, ones),
            &[ones @ b'0'..=b'9', b'e' | b'E', b'+', b'0', b'0'] => number(b'0', ones),
            &[tens @ b'0'..=b'9', b'e' | b'E', b'+', b'0', b'1'] => number(tens, b'0'),
            [ones @ b'0'..=b'9', b'.', rest @ .., b'e' | b'E', b'+', b'0', b'0']
            | [ones @ b'0'..=b'9', b'.', rest @ ..]
                if is_zeros(rest) =>
            {
                number(b'0', *ones)
            }
            [tens @ b'0'..=b'9', b'.', ones @ b'0'..=b'9', rest @ .., b'e' | b'E', b'+', b'0', b'1']
            | [tens @ b'0'..=b'9', ones @ b'0'..=b'9', b'.', rest @ ..]
                if is_zeros(rest) =>
            {
                number(*tens, *ones)
            }
            [b'u', b'1'..=b'9'] => Self::Marks,
            [b'+', b'1'..=b'9'] => Self::Placed,
            digits @ [b'1'..=b'9', .., b'1'..=b'9'] if digits.is_sorted_by(|a, b| a < b) => Self::Marks,
            _ => SPREADSHEET_ERRORS
                .iter()
                .position(|&error| error == field)
                .map_or(Self::Word, |place| Self::Failed(place as u8)),
        }
    }

    /// Whether it is a blank on most boards.
    pub fn seems_blank(self) -> bool {
        matches!(self, Self::Empty | Self::Blank(_) | Self::Placed | Self::Number(0) | Self::Letter(b'x' | b'X'))
    }

    /// Its value if it is a number, 0 for a blank that can be nothing else, and otherwise `u8::MAX`.
    pub fn number(self) -> u8 {
        match self {
            Self::Number(number) => number,
            Self::Empty | Self::Blank(_) | Self::Placed => 0,
            _ => u8::MAX,
        }
    }

    pub fn seems_letter(self) -> bool {
        matches!(self, Self::Letter(_)) && !self.seems_blank()
    }

    pub fn seems_number(self) -> bool {
        matches!(self, Self::Number(1..))
    }
}

pub fn has_letter(text: &str) -> bool {
    text.contains(char::is_alphabetic)
}

/// A letter's place in the alphabet, from 1.
pub fn alphabet_place(letter: u8) -> u8 {
    letter.to_ascii_lowercase() - b'a' + 1
}

pub fn count(cells: &[Cell], test: fn(Cell) -> bool) -> usize {
    cells.iter().filter(|&&cell| test(cell)).count()
}

/// The side of the smallest board that has all these symbols.
pub fn highest(cells: &[Cell]) -> usize {
    if let Some(top) = highest_number(cells) {
        return top;
    }
    let before_a = if count(cells, Cell::seems_number) > 0 { 9 } else { 0 };
    let value = |&cell: &Cell| match cell {
        _ if cell.seems_blank() => 0,
        Cell::Number(number) => number,
        Cell::Letter(letter) => before_a + alphabet_place(letter),
        _ => u8::MAX,
    };
    cells.iter().map(value).max().unwrap_or(0).into()
}

/// The highest value, if there are only numbers and blanks.
pub fn highest_number(cells: &[Cell]) -> Option<usize> {
    let top = cells.iter().fold(0, |top, cell| top.max(cell.number()));
    (top < u8::MAX).then_some(top.into())
}

/// Whether a board with this side can be divided into boxes.
pub fn is_size(size: usize) -> bool {
    size <= MAX_SIZE && (2..size).any(|rows| size.is_multiple_of(rows))
}

/// The side of the board that has this many cells.
pub fn side_of(area: usize) -> Option<usize> {
    Some(area.isqrt()).filter(|&size| size * size == area && is_size(size))
}

/// Whether the cells could be a whole board.
pub fn is_board(cells: &[Cell]) -> bool {
    side_of(cells.len()).is_some_and(|size| highest(cells) <= size)
}

/// Whether the cells may be a ruled line or a spreadsheet's empty row as well as a row of blanks.
pub fn may_be_rule(cells: &[Cell]) -> bool {
    cells.iter().all(|cell| matches!(cell, Cell::Empty | Cell::Blank(b'-' | b'_' | b'*' | b'+')))
}

/// Whether a value occurs twice.
pub fn has_repeat(cells: &[Cell]) -> bool {
    cells.iter().enumerate().any(|(k, cell)| !cell.seems_blank() && cells[..k].contains(cell))
}

/// Whether the cells count up from 0, 1 or A, as labels do.
pub fn is_sequence(cells: &[Cell]) -> bool {
    let follows = |pair: &[Cell]| match *pair {
        // Rows are often lettered without an I, which looks like a 1.
        [Cell::Letter(b'H'), Cell::Letter(b'J')] => true,
        [Cell::Number(a), Cell::Number(b)] | [Cell::Letter(a), Cell::Letter(b)] => b == a + 1,
        [Cell::Number(9), Cell::Letter(b'a' | b'A')] => true,
        _ => false,
    };
    matches!(cells, [Cell::Number(0 | 1) | Cell::Letter(b'a' | b'A'), _, _, _, ..]) && cells.windows(2).all(follows)
}

/// The cells without the empty fields and words at either end.
pub fn without_margins(cells: &[Cell]) -> &[Cell] {
    let inside = |cell: &Cell| !matches!(cell, Cell::Empty | Cell::Word);
    let end = cells.iter().rposition(inside).map_or(0, |last| last + 1);
    &cells[cells.iter().position(inside).unwrap_or(0)..end]
}
