//! Settling which symbols a board is written in, and so its values.
//!
//! Symbols count from 0 if no row has two zeros, blanks are written another way, and the top value is absent. On
//! lettered boards of 24×24 and 25×25, `x` is a value unless it marks the blanks.

use super::cell::{Cell, alphabet_place, count, highest};
use crate::csp::format::lines::SPREADSHEET_ERRORS;
use crate::csp::model::Symbols;

pub struct Settled {
    /// Row by row; 0 is a blank.
    pub values: Vec<u8>,
    pub symbols: Symbols,
    /// Whether pencil marks were taken for blanks.
    pub penciled: bool,
}

/// The values of a board's cells, or the first cell that has none and why.
pub fn settle(cells: &[Cell], size: usize, stated: Option<Symbols>) -> Result<Settled, (usize, String)> {
    let (zeros, signs) = (count(cells, |cell| cell == Cell::Number(0)), count(cells, is_sign));
    let mut values: Vec<u8> = cells.iter().map(|cell| cell.number()).collect();
    // Most boards leave nothing to settle.
    if stated.is_none() && size <= 9 && zeros.min(signs) == 0 && values.iter().all(|&value| value <= size as u8) {
        return Ok(Settled { values, symbols: Symbols::Numbers, penciled: false });
    }
    let penciled = size <= 9 && count(cells, is_pencil_marks) >= size && count(cells, Cell::seems_blank) == 0;
    let symbols = stated.unwrap_or_else(|| guess(cells, size));
    let is_x = |cell| matches!(cell, Cell::Letter(b'x' | b'X'));
    let x_is_value = matches!(symbols, Symbols::Letters { .. })
        && size >= 24
        && (stated.is_some() || zeros + signs > 0 || count(cells, is_x) <= size);
    // Among other blanks, a few zeros on a large board were meant as a value.
    let zero_is_doubtful = stated.is_none() && size > 9 && signs > zeros;
    let value = |cell: Cell| match (cell, symbols) {
        (Cell::Empty | Cell::Blank(_) | Cell::Placed, _) => Some(0),
        _ if penciled && is_pencil_marks(cell) || is_x(cell) && !x_is_value => Some(0),
        (Cell::Number(number), Symbols::FromZero { .. }) => Some(number + 1),
        (Cell::Number(0), _) => (!zero_is_doubtful).then_some(0),
        (Cell::Number(number), Symbols::Numbers) | (Cell::Number(number @ ..10), Symbols::DigitsThenLetters { .. }) => {
            Some(number)
        }
        (Cell::Letter(letter), Symbols::Letters { .. }) => Some(alphabet_place(letter)),
        (Cell::Letter(letter), Symbols::DigitsThenLetters { .. }) => Some(alphabet_place(letter) + 9),
        (Cell::Letter(letter), Symbols::FromZero { .. }) => Some(alphabet_place(letter) + 10),
        _ => None,
    };
    for (index, &cell) in cells.iter().enumerate() {
        let value = value(cell).filter(|&value| usize::from(value) <= size);
        values[index] = value.ok_or_else(|| (index, no_value(cell, index, size, symbols)))?;
    }
    Ok(Settled { values, symbols, penciled })
}

/// A blank that can be nothing else.
fn is_sign(cell: Cell) -> bool {
    matches!(cell, Cell::Empty | Cell::Blank(_))
}

fn is_pencil_marks(cell: Cell) -> bool {
    cell == Cell::Marks || matches!(cell, Cell::Number(number @ 12..) if number / 10 < number % 10)
}

fn guess(cells: &[Cell], size: usize) -> Symbols {
    let (letters, numbers) = (count(cells, Cell::seems_letter), count(cells, Cell::seems_number));
    let lowercase = count(cells, |cell| cell.seems_letter() && matches!(cell, Cell::Letter(b'a'..))) * 2 > letters;
    let zeros = count(cells, |cell| cell == Cell::Number(0));
    let other_blanks = count(cells, Cell::seems_blank) - zeros;
    let is_once_a_row = cells.chunks(size).all(|row| count(row, |cell| cell == Cell::Number(0)) <= 1);
    // Zero is a value where it is as rare as one, something else marks the blanks, and the top value is missing.
    let zero_is_value = zeros > 0 && is_once_a_row && (other_blanks > zeros || size > 9) && highest(cells) < size;
    if letters > numbers * if size > 9 { 9 } else { 1 } {
        Symbols::Letters { lowercase }
    } else if zero_is_value {
        Symbols::FromZero { lowercase }
    } else if size > 9 && letters > count(cells, |cell| matches!(cell, Cell::Number(10..))) {
        Symbols::DigitsThenLetters { lowercase }
    } else {
        Symbols::Numbers
    }
}

fn no_value(cell: Cell, index: usize, size: usize, symbols: Symbols) -> String {
    let written = match cell {
        Cell::Number(number) => format!("\"{number}\""),
        Cell::Letter(letter) => format!("\"{}\"", char::from(letter)),
        Cell::Stray(c) => format!("\"{}\"", char::from_u32(c.into()).unwrap_or(char::REPLACEMENT_CHARACTER)),
        Cell::Failed(place) => format!("a spreadsheet's error, {}", SPREADSHEET_ERRORS[usize::from(place)]),
        _ => "more than one symbol".into(),
    };
    let (row, column) = (index / size + 1, index % size + 1);
    let (first, last) = (symbols.symbol(0), symbols.symbol(size - 1));
    let doubt = if cell == Cell::Number(0) { " and its blanks are written another way" } else { "" };
    format!("row {row}, column {column} holds {written}, but this {size}×{size} board takes {first} to {last}{doubt}")
}
