//! What the input says about the boards that follow: size headers, `box=3x4`, `symbols=0-9A-Z` and `left-out=4`.

use super::shape::{a_board, clashes_in_most_rows};
use crate::csp::model::{BoxShape, Sudoku, Symbols};

/// Stored links use these names.
const SYMBOLS: [(&str, Symbols); 7] = [
    ("numbers", Symbols::Numbers),
    ("1-9A-Z", Symbols::DigitsThenLetters { lowercase: false }),
    ("1-9a-z", Symbols::DigitsThenLetters { lowercase: true }),
    ("0-9A-Z", Symbols::FromZero { lowercase: false }),
    ("0-9a-z", Symbols::FromZero { lowercase: true }),
    ("A-Z", Symbols::Letters { lowercase: false }),
    ("a-z", Symbols::Letters { lowercase: true }),
];

/// What has to be said, after a space, for a board to read back the same. Empty for plain 4×4 and 9×9 boards.
pub fn hint_for(sudoku: &Sudoku) -> String {
    let is_plain = matches!(sudoku.size(), 4 | 9) && !clashes_in_most_rows(&sudoku.cells);
    let mut hint = if is_plain { String::new() } else { format!(" box={}", sudoku.shape) };
    if let Some((name, _)) = SYMBOLS[1..].iter().find(|(_, symbols)| *symbols == sudoku.symbols) {
        hint += " symbols=";
        hint += name;
    }
    hint
}

#[derive(Clone, Debug, Default)]
pub struct Hints {
    /// Holds for every later board of its size.
    shape: Option<BoxShape>,
    /// The side that the next board must have.
    size: Option<usize>,
    /// Holds for the next board.
    pub symbols: Option<Symbols>,
    /// Whether the next board has a hint of its own, which shows it to be one however it clashes.
    pub is_vouched: bool,
    /// How many lines were left out of the text that the next board was first read from.
    pub left_out: usize,
    /// The numbers of the header lines since the last board.
    numbers: Vec<usize>,
}

impl Hints {
    /// The line up to its hints, and what they say.
    pub fn of_line(line: &str) -> Option<(&str, Result<Self, String>)> {
        let starts_word = |&at: &usize| at == 0 || b" \t#\"".contains(&line.as_bytes()[at - 1]);
        let find = |key| line.split_once(key).map(|(before, _)| before.len()).filter(starts_word);
        let start =
            line.contains('=').then(|| ["box=", "symbols=", "left-out="].map(find).into_iter().flatten().min())??;
        let mut hints = Self { is_vouched: true, ..Self::default() };
        let outcome = line[start..].split([' ', '\t', ',', ';', '"']).try_for_each(|word| hints.add_word(word));
        Some((&line[..start], outcome.map(|()| hints)))
    }

    fn add_word(&mut self, word: &str) -> Result<(), String> {
        if let Some(shape) = word.strip_prefix("box=") {
            self.shape = Some(shape.parse()?);
            self.size = self.shape.map(BoxShape::size);
        } else if let Some(name) = word.strip_prefix("symbols=") {
            let known = SYMBOLS.iter().find(|(known, _)| *known == name);
            let unknown = || format!("\"{name}\" names no symbols: write numbers, 1-9A-Z, 0-9A-Z or A-Z");
            self.symbols = Some(known.ok_or_else(unknown)?.1);
        } else if let Some(count) = word.strip_prefix("left-out=") {
            self.left_out = count.parse().map_err(|_| format!("\"{count}\" is no number of lines"))?;
        }
        Ok(())
    }

    pub fn add_header(&mut self, numbers: &[usize]) {
        if let [.., size, rows, cols] = *numbers
            && size == rows * cols
            && rows.min(cols) > 1
        {
            self.size = Some(size);
        }
        self.numbers.extend(numbers);
        self.numbers.drain(..self.numbers.len().saturating_sub(4));
    }

    /// The side of the next board, if it was stated.
    pub fn size(&self) -> Option<usize> {
        self.size
    }

    /// Drops what held for a board that turned out to be broken.
    pub fn forget_board(&mut self) {
        *self = Self { shape: self.shape, ..Self::default() };
    }

    /// The stated box shape of the next board, which has this side. Uses up what holds for one board only.
    pub fn take(&mut self, size: usize) -> Result<Option<BoxShape>, String> {
        let Self { shape, size: stated, numbers, .. } = std::mem::take(self);
        let fits = |shape: &BoxShape| shape.size() == size;
        let from_header = numbers.windows(2).rev().find_map(|pair| BoxShape::new(pair[0], pair[1]).filter(fits));
        self.shape = from_header.or(shape);
        match (stated, &numbers[..]) {
            (Some(stated), _) if stated != size => {
                Err(format!("the header announces {}, but this one is {size}×{size}", a_board(stated)))
            }
            (_, &[side, rows @ 2..=12, cols @ 2..=12]) if side == size && from_header.is_none() && rows != size => {
                Err(format!("the header's {rows}x{cols} boxes do not make {}", a_board(size)))
            }
            _ => Ok(self.shape.filter(fits)),
        }
    }
}
