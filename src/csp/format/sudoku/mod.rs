//! Reading Sudokus, in the same few steps whatever the layout.
//!
//! [`lists`] and [`markup`] unwrap brackets and tags, [`line`] finds the cells of each line, [`grid`] gathers rows
//! into boards, and [`boards`] settles their [`symbols`] and box [`shape`]. [`leftovers`] accounts for every other
//! line. A list of [`givens`] has no rows, and is read apart.

mod blanks;
mod boards;
mod cell;
mod columns;
mod givens;
mod grid;
mod hints;
mod leftovers;
mod line;
mod lists;
mod markup;
mod reader;
mod row;
mod shape;
mod split;
mod symbols;
mod trim;

#[cfg(test)]
mod tests;

pub use hints::hint_for;

use super::lines::has_only;
use super::reading::{Fit, ParseOptions, Reading};
use crate::csp::model::{Problem, Sudoku};
use crate::input::{DASHES, straighten};
use boards::Boards;
use givens::List;
use reader::Reader;

/// Of a longer text with no board in it, no other reading is tried.
const MAX_RETRIED_BYTES: usize = 8 << 20;

/// What a text holds if it is read as rows of cells.
pub struct Survey {
    pub found: usize,
    /// Whether it has boards, or what would be one but for a mistake.
    pub has_rows: bool,
    /// Whether it has boards, their titles and nothing else.
    pub is_plain: bool,
    /// Whether it has boards in which no givens clash, and hardly anything else.
    pub is_sound: bool,
}

pub fn survey(text: &str, options: &ParseOptions) -> Survey {
    let Reading { problems, errors, .. } = read_rows(text, options);
    let left_out: usize = problems.iter().map(|problem| problem.lines_left_out).sum();
    let is_sound = |Sudoku { cells, .. }: &Sudoku| {
        let is_matrix = cells.iter().all(|&value| value <= 1) && cells.iter().filter(|&&value| value == 1).count() > 1;
        shape::clashing_rows(cells) == 0 && !is_matrix
    };
    let mut boards = problems.iter().filter_map(Problem::sudoku);
    Survey {
        found: problems.len(),
        has_rows: !problems.is_empty() || errors.iter().any(|error| error.line.is_some()),
        is_plain: errors.is_empty() && left_out == 0,
        is_sound: errors.is_empty() && left_out <= 2 && boards.all(is_sound),
    }
}

/// Whether the first line has a hint such as `# box=3x4`.
pub fn has_hint(text: &str) -> bool {
    text.lines()
        .next()
        .is_some_and(|line| line.contains('#') && matches!(hints::Hints::of_line(line), Some((_, Ok(_)))))
}

pub fn fit_as_givens(text: &str) -> Fit {
    List::new(text).fit()
}

pub fn read(text: &str, options: &ParseOptions) -> Reading {
    let plain = straighten(text, DASHES[0]);
    let list = List::new(&plain);
    let fit = list.fit();
    let rows = (fit != Fit::Whole).then(|| read_rows(text, options));
    rows.filter(|rows| fit == Fit::None || !rows.problems.is_empty()).unwrap_or_else(|| read_givens(&list, options))
}

fn read_givens(list: &List, options: &ParseOptions) -> Reading {
    list.board().map_or_else(Reading::from, |board| {
        let mut boards = Boards::new(options);
        boards.note(&board.note);
        boards.add_values(board.line, &board.values, list.title.and_then(reader::title_of));
        boards.finish()
    })
}

/// Reads the text as it stands. If that fails, a less likely reading is taken only where it leaves nothing broken.
fn read_rows(text: &str, options: &ParseOptions) -> Reading {
    let plain = straighten(text, DASHES[0]);
    let noted = |text: &str, note: &str| {
        let mut reading = read_plain(text, options);
        if !reading.problems.is_empty() {
            reading.notes.push(note.into());
        }
        reading
    };
    if let Some((marked, blank)) = blanks::mark(&plain) {
        return noted(&marked, &format!("\"{blank}\" was read as a blank."));
    }
    let first = read_plain(&plain, options);
    if first.errors.is_empty() || first.problems.is_empty() && text.len() > MAX_RETRIED_BYTES {
        return first;
    }
    let retry = |text: &str, note: &str| Some(noted(text, note)).filter(|reading| reading.errors.is_empty());
    let joined_dashes = if text.contains(['–', '—']) { &DASHES[1..] } else { &[] };
    // A header and its rows may share the only line, as in `9,3,3;…;…`.
    let split_rows = || (!plain.trim_ascii().contains('\n')).then(|| plain.replace(';', "\n"));
    joined_dashes
        .iter()
        .find_map(|&dashes| retry(&straighten(text, dashes), "Long dashes were read as several blanks."))
        .or_else(|| retry(&columns::mark_blanks(&plain)?, "Spaces were read as blanks."))
        .or_else(|| retry(&split_rows()?, "Semicolons were read as line ends."))
        .or_else(|| Some(noted(&unwrapped(&plain)?, "The lines were joined into one board of 81 cells.")))
        .unwrap_or(first)
}

/// A 9×9 board that was wrapped at some other width, on one line again. Rows of uneven widths are mistakes instead.
fn unwrapped(text: &str) -> Option<String> {
    has_only(text, ".0123456789 \t\n").then_some(())?;
    let (mut cells, mut width) = (String::new(), None);
    for line in text.lines().filter(|line| !line.trim_ascii().is_empty()) {
        let start = cells.len();
        cells.extend(split::fields(line));
        let length = cells.len() - start;
        let width = *width.get_or_insert(length);
        (start < 81 && (length == width || length < width && cells.len() == 81)).then_some(())?;
    }
    // Proper rows and lines that could not be read have a mistake in them.
    (cells.len() == 81 && !matches!(width, Some(9 | 81))).then_some(cells)
}

fn read_plain(text: &str, options: &ParseOptions) -> Reading {
    let mut reader = Reader::new(options);
    if markup::is_markup(text) {
        markup::read(text, &mut reader);
    } else if let Err(error) = lists::read(text.trim_end_matches('\n'), &mut reader) {
        return error.into();
    }
    reader.finish()
}
