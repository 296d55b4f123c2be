//! Gathering rows into boards.

use super::boards::Boards;
use super::cell::{Cell, MAX_SIZE, count, has_repeat, highest, is_board, is_sequence, is_size, side_of};
use super::leftovers::Loose;
use super::row::{MAX_WIDTH, Row, usual_width};
use super::shape::{a_board, too_large};
use super::trim;

/// Reads rows that no text comes between.
pub fn read(mut rows: Vec<Row>, boards: &mut Boards) {
    let Some(first) = rows.first() else { return };
    if first.width() <= MAX_WIDTH {
        divide(&trim::without_rules(rows), boards);
    } else if is_oversized(&rows) {
        boards.fail(first.line, too_large(rows.len()));
    } else {
        boards.has_ids |= are_numbered(&rows);
        if boards.has_ids {
            boards.note("The first column was read as ids.");
            rows.iter_mut().for_each(|row| _ = row.cells.remove(0));
        }
        // A sequence is the column names of a table with one board to a line.
        rows.iter().filter(|row| !is_sequence(&row.cells)).for_each(|row| boards.add_line(row));
    }
}

/// Whether long lines have one cell more than a board, and their first cells count up or lie under no column number.
fn are_numbered(rows: &[Row]) -> bool {
    let [first, _, ..] = rows else { return false };
    side_of(first.width() - 1).is_some()
        && match first.cells[0] {
            Cell::Number(start @ (0 | 1)) => {
                (start..10).zip(rows).all(|(id, row)| row.cells[0] == Cell::Number(id) && row.width() == first.width())
            }
            Cell::Empty | Cell::Word => is_sequence(&first.cells[1..]),
            _ => false,
        }
}

/// Whether long lines are the rows of one board rather than a board each.
fn is_oversized(rows: &[Row]) -> bool {
    rows.iter().all(|row| row.width() == rows.len())
        && !rows.iter().any(|row| is_board(&row.cells) && has_repeat(&row.cells))
}

/// Divides rows at their widest gaps, so that a broken board cannot shift the rows of the next.
fn divide(mut rows: &[Row], boards: &mut Boards) {
    if rows.len() == 9 && trim::is_whole(rows) {
        return boards.add_grid(rows);
    }
    if let Some(numbers) = padded_header(rows) {
        boards.hints.add_header(&numbers);
        boards.leftovers.add(rows[0].line, Loose::Header);
        rows = &rows[1..];
    }
    if let Some(board) = one_board(rows, boards) {
        return add_trimmed(&board, rows, boards);
    }
    let widest = rows.iter().skip(1).map(|row| row.gap).max().unwrap_or(0);
    if widest == 0 {
        return stack(rows, 0, boards);
    }
    // Parts too short for a board are bands or double-spaced rows, and belong together.
    let (mut start, mut end) = (0, 0);
    for part in rows.chunk_by(|_, next| next.gap < widest) {
        if part.len() >= usual_width(part) || one_board(part, boards).is_some() {
            stack(&rows[start..end], widest, boards);
            divide(part, boards);
            start = end + part.len();
        }
        end += part.len();
    }
    stack(&rows[start..], widest, boards);
}

/// A size header that a spreadsheet has filled out with empty fields, above one board.
fn padded_header(rows: &[Row]) -> Option<[usize; 3]> {
    let [Cell::Number(size), Cell::Number(height), Cell::Number(width), ref rest @ ..] = rows.first()?.cells[..] else {
        return None;
    };
    let [size, height, width] = [size, height, width].map(usize::from);
    let fits = size == height * width && size == rest.len() + 3 && size + 1 == rows.len();
    (fits && rest.iter().all(|&cell| cell == Cell::Empty)).then_some([size, height, width])
}

fn one_board(rows: &[Row], boards: &Boards) -> Option<Vec<Row>> {
    let possible = (4..=4 * MAX_SIZE).contains(&rows.len()) && !are_small_boards(rows, boards.expected_size());
    possible.then(|| trim::to_one_board(rows, boards.expected_size()))?
}

/// Adds the board that was found in `rows`. Column labels from 1 may as well have been its first row.
fn add_trimmed(board: &[Row], rows: &[Row], boards: &mut Boards) {
    let first = &rows[0];
    let lost_first = rows.len() > board.len() && first.width() == rows[1].width() && first.cells != board[0].cells;
    if lost_first && is_sequence(&first.cells) && first.cells[0] == Cell::Number(1) {
        boards.suspect(first.line, "was read as column labels, not as a row");
    }
    boards.add_grid(board);
}

/// Reads boards that follow each other directly. Each must start after a gap of at least `gap`.
fn stack(rows: &[Row], gap: u8, boards: &mut Boards) {
    if rows.is_empty() {
        return;
    }
    if rows.iter().all(Row::may_be_rule) {
        return match (one_board(rows, boards), rows) {
            (Some(board), _) => boards.add_grid(&board),
            (None, [row]) => boards.keep_spare(row.line, &row.cells),
            _ => {}
        };
    }
    if are_small_boards(rows, boards.expected_size()) {
        return rows.iter().filter(|row| row.width() > 8 && !row.may_be_rule()).for_each(|row| boards.add_line(row));
    }
    if let Some(board) = one_board(rows, boards) {
        return add_trimmed(&board, rows, boards);
    }
    if let Some(board) = trim::with_empty_ends(rows) {
        boards.note("Rows that end early were filled out with blanks.");
        return boards.add_grid(&board);
    }
    let is_bare = trim::is_whole(rows) && !rows.iter().any(Row::may_be_rule);
    let trimmed = if is_bare { None } else { trim::to_whole_boards(rows) };
    let rows = trimmed.as_deref().unwrap_or(rows);
    let size = usual_width(rows);
    if is_size(size) && rows.len() % size == 0 && rows.iter().step_by(size).skip(1).all(|row| row.gap >= gap) {
        for board in rows.chunks(size) {
            match odd_row(board, size) {
                Some((line, cause)) => boards.fail(line, cause),
                None => boards.add_grid(board),
            }
        }
        return;
    }
    let (line, cause) = odd_row(rows, size).unwrap_or_else(|| (rows[0].line, wrong_height(rows.len(), size)));
    let has_blanks =
        |row: &Row| row.width() * rows.len() >= 9 && count(&row.cells, Cell::seems_blank) * 3 >= row.width();
    if rows.len() > 2 || rows.iter().any(has_blanks) {
        boards.fail(line, cause);
    } else {
        // A year, an id or column labels.
        boards.doubt(line, cause);
    }
}

fn odd_row(rows: &[Row], size: usize) -> Option<(usize, String)> {
    let index = rows.iter().position(|row| row.width() != size)?;
    let (row, number) = (&rows[index], index + 1);
    let cells = if row.width() == 1 { "cell" } else { "cells" };
    Some((row.line, format!("row {number} has {} {cells}; the others have {size}", row.width())))
}

fn wrong_height(height: usize, width: usize) -> String {
    if height == width && width > MAX_SIZE {
        too_large(width)
    } else if height == width {
        format!("{} cannot be divided into boxes", a_board(width))
    } else if height == 1 {
        format!("{width} cells make no whole board: a 9×9 board has 81, on one line or in 9 rows")
    } else if height > 2 * width && is_size(width) {
        format!("the {height} rows of {width} cells from here on do not divide into boards of {width} rows")
    } else {
        format!("the board has {height} rows of {width} cells; it needs as many rows as columns")
    }
}

/// Whether lines of 16 cells are 4×4 boards rather than rows of a 16×16 board.
fn are_small_boards(rows: &[Row], expected_size: Option<usize>) -> bool {
    if usual_width(rows) != 16 || expected_size == Some(16) {
        return false;
    }
    let filled = rows.iter().filter(|row| highest(&row.cells) > 0);
    let mut small = filled.clone().filter(|row| highest(&row.cells) <= 4);
    let (filled, small_count) = (filled.count(), small.clone().count());
    let mostly_small = small_count * 2 > filled || small_count * 2 == filled && rows.len() < 8;
    expected_size == Some(4) || mostly_small && (rows.len() < 12 || small.any(|row| has_repeat(&row.cells)))
}
