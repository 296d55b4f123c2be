//! Taking away what surrounds a board: rules, titles made of digits, labels and a spreadsheet's margins.
//!
//! Nothing is taken away unless whole boards remain.

use std::ops::Range;

use super::cell::{Cell, count, highest, is_sequence, is_size, without_margins};
use super::row::{MAX_GAP, Row, usual_width};

/// Turns lines of dashes into gaps where the other rows show that they are no blanks.
pub fn without_rules(mut rows: Vec<Row>) -> Vec<Row> {
    if rows.iter().all(Row::may_be_rule) || !rows.iter().any(Row::may_be_rule) {
        return rows;
    }
    let (mut blanks, mut widths) = (Vec::new(), 0_u32);
    for row in rows.iter().filter(|row| !row.may_be_rule()) {
        widths |= 1 << row.width();
        for &cell in &row.cells {
            if cell.seems_blank() && !blanks.contains(&cell) {
                blanks.push(cell);
            }
        }
    }
    retain(&mut rows, &mut |row| {
        let fits = widths >> row.width() & 1 == 1;
        !row.may_be_rule() || row.cells.iter().all(|cell| blanks.contains(cell)) || blanks.is_empty() && fits
    });
    rows
}

/// Keeps some rows. A row that goes leaves a gap, and its title to the next.
fn retain(rows: &mut Vec<Row>, keep: &mut dyn FnMut(&Row) -> bool) {
    let (mut gap, mut title) = (0, None);
    rows.retain_mut(|row| {
        row.gap = (row.gap + std::mem::take(&mut gap)).min(MAX_GAP);
        row.title = row.title.take().or(title.take());
        let kept = keep(row);
        if !kept {
            (gap, title) = (row.gap + 1, row.title.take());
        }
        kept
    });
}

pub fn is_whole(rows: &[Row]) -> bool {
    let size = rows.first().map_or(0, Row::width);
    is_size(size) && rows.len().is_multiple_of(size) && rows.iter().all(|row| row.width() == size)
}

/// The rows of the one board that these rows hold.
pub fn to_one_board(rows: &[Row], expected_size: Option<usize>) -> Option<Vec<Row>> {
    let is_one = |rows: &Vec<Row>| is_whole(rows) && rows.len() == rows[0].width();
    let size = rows.len();
    // An unusual square may be a usual one with labels or margins.
    if (matches!(size, 4 | 9 | 16 | 25) || expected_size == Some(size)) && rows.iter().all(|row| row.width() == size) {
        return Some(rows.to_vec()).filter(is_one);
    }
    (without_labels(rows).filter(is_one))
        .or_else(|| window(rows, expected_size))
        .or_else(|| to_whole_boards(rows).filter(is_one))
}

/// The rows of the boards that these rows hold, if all are whole.
pub fn to_whole_boards(rows: &[Row]) -> Option<Vec<Row>> {
    let size = usual_width(rows);
    let without_extras = |keep_blank_rows: bool| {
        let (mut rows, mut kept, mut regular) = (rows.to_vec(), 0_usize, true);
        let mut strays = 0;
        retain(&mut rows, &mut |row| {
            let extra = if row.may_be_rule() {
                !keep_blank_rows || row.width() != size
            } else {
                // A title and labels may pass for rows, but more than that is a board of another size.
                strays = if row.width() == size { 0 } else { strays + 1 };
                (1..=2).contains(&strays) && kept % size == 0 && !row.cells.contains(&Cell::Empty)
            };
            // Rules come between bands, or else between all rows.
            regular &=
                !extra || kept % size == 0 || (2..size).any(|band| size.is_multiple_of(band) && kept % band == 0);
            kept += usize::from(!extra);
            !extra
        });
        is_whole(&rows).then_some((rows, regular))
    };
    match (without_extras(false), without_extras(true)) {
        (Some((rows, true)), _) | (_, Some((rows, _))) => Some(rows),
        (irregular, None) => {
            without_regular_rules(rows, size).or(irregular.map(|(rows, _)| rows)).or_else(|| without_empty_fields(rows))
        }
    }
}

/// For rules that look just like rows of blanks: they are the lines that come after every band, or every board.
fn without_regular_rules(rows: &[Row], size: usize) -> Option<Vec<Row>> {
    (2..=size).filter(|&band| size.is_multiple_of(band) && rows.len() % (band + 1) == band).find_map(|band| {
        rows.iter().skip(band).step_by(band + 1).all(Row::may_be_rule).then_some(())?;
        let (mut rows, mut number) = (rows.to_vec(), 0);
        retain(&mut rows, &mut |_| {
            number += 1;
            number % (band + 1) != 0
        });
        is_whole(&rows).then_some(rows)
    })
}

/// For boards that write their blanks out, where an empty field is a trailing delimiter or a spacer.
fn without_empty_fields(rows: &[Row]) -> Option<Vec<Row>> {
    let mut trimmed = rows.to_vec();
    retain(&mut trimmed, &mut |row| !without_margins(&row.cells).is_empty());
    let first = trimmed.first()?.cells.clone();
    let is_spacer =
        |column: usize| rows.iter().all(|row| row.cells.get(column).is_none_or(|&cell| cell == Cell::Empty));
    let spacers: Vec<bool> = (0..first.len()).map(is_spacer).collect();
    for row in &mut trimmed {
        let mut spacers = spacers.iter();
        row.cells.retain(|_| spacers.next() != Some(&true));
        row.cells = without_margins(&row.cells).to_vec();
    }
    let is_written_out = |row: &Row| !row.cells.contains(&Cell::Empty) && highest(&row.cells) <= row.width();
    (is_whole(&trimmed) && trimmed.iter().all(is_written_out)).then_some(trimmed)
}

/// The rows filled out again, if the blanks are empty fields and every row has lost those at its end.
pub fn with_empty_ends(rows: &[Row]) -> Option<Vec<Row>> {
    let size = rows.iter().map(Row::width).max().filter(|&size| size == rows.len() && is_size(size))?;
    let is_trimmed = |row: &Row| row.width() >= 4 && row.cells.last() != Some(&Cell::Empty);
    let empty_fields: usize = rows.iter().map(|row| count(&row.cells, |cell| cell == Cell::Empty)).sum();
    (empty_fields > size && rows.iter().all(is_trimmed)).then_some(())?;
    let mut rows = rows.to_vec();
    rows.iter_mut().for_each(|row| row.cells.resize(size, Cell::Empty));
    Some(rows)
}

/// Without a row of column labels, a column of row labels, or both.
fn without_labels(original: &[Row]) -> Option<Vec<Row>> {
    let mut rows = original.to_vec();
    let labels = without_margins(&rows[0].cells).to_vec();
    let has_column_labels = is_sequence(&labels);
    let is_repeated = rows.len() == labels.len() + 2 && rows[rows.len() - 1].cells == rows[0].cells;
    if has_column_labels && (rows.len() == labels.len() + 1 || is_repeated) {
        rows.remove(0);
    } else if has_column_labels && rows.len() == labels.len() + 2 && rows[1].may_be_rule() {
        rows.drain(..2);
    }
    let height = rows.len();
    rows.pop_if(|last| is_sequence(&last.cells) && last.width() + 1 == height);
    let size = rows.len();
    let first_column: Vec<Cell> = rows.iter().filter_map(|row| row.cells.first().copied()).collect();
    if is_sequence(&first_column) && rows.iter().all(|row| row.width() == size + 1) {
        for row in &mut rows {
            row.cells.remove(0);
        }
    } else if size == original.len() {
        return None;
    }
    rows[0].title = original[0].title.clone();
    Some(rows)
}

/// The board in a larger table whose other cells are empty, if there is only one place for it.
fn window(rows: &[Row], expected_size: Option<usize>) -> Option<Vec<Row>> {
    let (height, width) = (rows.len(), rows[0].width());
    let inside = |cell: Cell| !matches!(cell, Cell::Empty | Cell::Word);
    rows.iter().all(|row| row.width() == width).then_some(())?;
    let used_rows = span(height, &|row| count(&rows[row].cells, inside) > 0)?;
    let used_columns = span(width, &|column| rows.iter().any(|row| inside(row.cells[column])))?;
    let values: Vec<Cell> = rows.iter().flat_map(|row| &row.cells).copied().filter(|&cell| inside(cell)).collect();
    let top = highest(&values);
    let shown = (top >= used_rows.len().max(used_columns.len())).then_some(top);
    let size = expected_size.or(shown).unwrap_or(height.min(width));
    // More likely a board of the usual size that lacks its top value, and has lost a row or gained a margin.
    let is_doubtful = expected_size.is_none() && matches!(size, 8 | 15 | 24) && height.max(width) > size;
    (is_size(size) && top <= size && !is_doubtful).then_some(())?;
    let (kept_rows, kept_columns) = (place(used_rows, size, height)?, place(used_columns, size, width)?);
    let mut board = rows[kept_rows].to_vec();
    for row in &mut board {
        row.cells = row.cells[kept_columns.clone()].to_vec();
    }
    board[0].title = rows[0].title.clone();
    Some(board)
}

fn span(length: usize, used: &dyn Fn(usize) -> bool) -> Option<Range<usize>> {
    Some((0..length).find(|&k| used(k))?..(0..length).rfind(|&k| used(k))? + 1)
}

/// The only range of `size` within `0..length` that covers `used`.
fn place(used: Range<usize>, size: usize, length: usize) -> Option<Range<usize>> {
    let (first, last) = (used.end.saturating_sub(size), used.start.min(length.checked_sub(size)?));
    (first == last).then_some(first..first + size)
}
