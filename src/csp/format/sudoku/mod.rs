//! Reading Sudokus, in the same few steps whatever the layout.
//!
//! [`lists`] and [`markup`] unwrap brackets and tags, [`line`] finds the cells of each line, [`grid`] gathers rows
//! into boards, and [`boards`] settles their [`symbols`] and box [`shape`].

mod boards;
mod cell;
mod columns;
mod foreign;
mod grid;
mod hints;
mod line;
mod lists;
mod markup;
mod reader;
mod shape;
mod split;
mod symbols;
mod text;
mod trim;

#[cfg(test)]
mod tests;

pub use hints::hint_for;

use super::decode::{DASHES, straighten};
use super::{ParseOptions, Reading};
use reader::Reader;
use text::{Text, push_replaced};

const MAX_SIZE: usize = 25;
/// The most cells in a row, labels and margins included. A longer line is a whole board.
const MAX_WIDTH: usize = 31;

/// Reads the text as it stands. If that fails, a less likely reading is taken only where it leaves nothing broken.
pub fn read(text: &str, options: &ParseOptions) -> Reading {
    let plain = straighten(text, DASHES[0]);
    let noted = |text: &str, note: &str| {
        let mut reading = read_plain(text, options);
        if !reading.problems.is_empty() {
            reading.notes.push(note.into());
        }
        reading
    };
    if let Some((marked, blank)) = foreign::mark_blanks(&plain) {
        return noted(&marked, &format!("\"{blank}\" was read as a blank."));
    }
    let first = read_plain(&plain, options);
    if first.errors.is_empty() {
        return first;
    }
    let retry = |text: &str, note: &str| Some(noted(text, note)).filter(|reading| reading.errors.is_empty());
    let joined_dashes = if text.cut_word("–").or(text.cut_word("—")).is_some() { &DASHES[1..] } else { &[] };
    joined_dashes
        .iter()
        .find_map(|&dashes| retry(&straighten(text, dashes), "Long dashes were read as several blanks."))
        .or_else(|| retry(&columns::mark_blanks(&plain)?, "Spaces were read as blanks."))
        .or_else(|| retry(&split_rows(&plain)?, "Semicolons were read as line ends."))
        .or_else(|| Some(noted(&unwrapped(&plain)?, "The lines were joined into one board of 81 cells.")))
        .unwrap_or(first)
}

/// A header and its rows that share the only line, as in `9,3,3;…;…`, each on a line of its own.
fn split_rows(text: &str) -> Option<String> {
    let mut rows = String::new();
    (!text.trimmed().has_any("\n")).then(|| push_replaced(&mut rows, text, ';', '\n'))?;
    Some(rows)
}

/// A 9×9 board that was wrapped at some other width, on one line again. Rows of uneven widths are mistakes instead.
fn unwrapped(text: &str) -> Option<String> {
    text.has_only(".0123456789 \t\n").then_some(())?;
    let (mut cells, mut width) = (String::new(), None);
    for line in text.parts("\n").filter(|line| !line.has_only(" \t")) {
        let start = cells.len();
        cells.extend(split::fields(line));
        let length = cells.len() - start;
        let width = *width.get_or_insert(length);
        (start < 81 && (length == width || length < width && cells.len() == 81)).then_some(())?;
    }
    // Proper rows and lines that could not be read have a mistake in them.
    (cells.len() == 81 && !matches!(width, Some(9 | 81))).then_some(())?;
    // The space tells the reader that the line came in parts, which may have been triples.
    cells.push(' ');
    Some(cells)
}

fn read_plain(text: &str, options: &ParseOptions) -> Reading {
    let mut reader = Reader::new(options.box_shape);
    if markup::is_markup(text) {
        markup::read(text, &mut reader);
    } else if let Err(error) = lists::read(text, &mut reader) {
        return Err(error).into();
    }
    reader.finish(text.trim_ascii().is_empty())
}
