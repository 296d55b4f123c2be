//! Boards whose blanks are spaces, so that only its position tells which cell a symbol is in.

use super::cell::{Cell, MAX_SIZE, is_size};
use crate::csp::format::lines::has_only;

/// The text with a dot for each such blank and its lines where they were, if it has such a board.
pub fn mark_blanks(text: &str) -> Option<String> {
    let (mut marked, mut changed) = (String::new(), false);
    let mut lines = text.split('\n').peekable();
    while let Some(first) = lines.next() {
        let mut group = vec![first];
        while is_drawing(first) && group.len() < 4 * MAX_SIZE {
            let Some(line) = lines.next_if(|line| is_drawing(line)) else { break };
            group.push(line);
        }
        let barred = group.iter().any(|line| is_row(line) && line.contains('|'));
        let is_row = |line: &str| is_row(line) && line.contains('|') == barred;
        let rows: Vec<&str> = group.iter().copied().filter(|line| is_row(line)).collect();
        let board = is_size(rows.len()).then(|| if barred { between_bars(&rows) } else { bare(&rows) }).flatten();
        changed |= board.is_some();
        let mut board = board.into_iter().flatten();
        for line in group {
            let row = if is_row(line) { board.next() } else { None };
            marked += row.as_deref().unwrap_or(line);
            marked.push('\n');
        }
    }
    changed.then_some(marked)
}

fn is_drawing(line: &str) -> bool {
    is_row(line) || !line.is_empty() && has_only(line, "-+=*|: ")
}

/// Whether a line has only values, spaces and bars. With any other blank on it, a missing cell is a mistake.
fn is_row(line: &str) -> bool {
    let bytes = line.as_bytes();
    let has_word = !line.contains('|') && bytes.windows(3).any(|three| three.iter().all(u8::is_ascii_alphabetic));
    let is_zero = |word: &str| word == "0" || word.len() > 2 && word.contains('0');
    !line.is_empty()
        && bytes.iter().all(|&byte| byte.is_ascii_alphanumeric() || byte == b' ' || byte == b'|')
        && !has_word
        && (!line.split([' ', '|']).any(is_zero) || line.contains('|'))
}

/// Rows with no bars: a cell takes up to four characters.
fn bare(rows: &[&str]) -> Option<Vec<String>> {
    let size = rows.len();
    let length = rows.iter().map(|row| row.len()).max()?;
    let pitch = length.div_ceil(size);
    (pitch <= 4 && length + 1 >= pitch * size && length >= size).then_some(())?;
    let mut board = Board::new(size);
    for (row, text) in rows.iter().enumerate() {
        board.fill(row, 0, text, 0, pitch * size, size)?;
    }
    board.finish(size)
}

/// Rows with bars at the same places in each: the cells share the room between two bars evenly.
fn between_bars(rows: &[&str]) -> Option<Vec<String>> {
    let size = rows.len();
    let bars_of = |row: &str| -> Vec<usize> { (0..row.len()).filter(|&at| row.as_bytes()[at] == b'|').collect() };
    let bars = bars_of(rows[0]);
    rows.iter().all(|row| bars_of(row) == bars).then_some(())?;
    let framed = rows.iter().all(|row| row.trim_ascii().starts_with('|') && row.trim_ascii().ends_with('|'));
    let boxes = if framed { bars.len() - 1 } else { bars.len() + 1 };
    (boxes > 0 && size.is_multiple_of(boxes)).then_some(())?;
    let (columns, room) = (size / boxes, bars.get(1).map_or(bars[0], |second| second - bars[0] - 1));
    let mut board = Board::new(size);
    for (row, text) in rows.iter().enumerate() {
        for (index, part) in text.split('|').skip(framed.into()).take(boxes).enumerate() {
            // An unframed first box has no bar on its left to be measured from.
            let (part, shift) = match index {
                0 if !framed && part.len() <= room => (part, room - part.len()),
                0 if !framed => {
                    (part.split_at_checked(part.len() - room).filter(|(indent, _)| has_only(indent, " "))?.1, 0)
                }
                _ => (part, 0),
            };
            board.fill(row, index * columns, part, shift, room, columns)?;
        }
    }
    board.finish(columns)
}

struct Board<'a> {
    size: usize,
    cells: Vec<&'a str>,
    /// Where the symbols of each column end: they must all line up.
    ends: Vec<Option<usize>>,
}

impl<'a> Board<'a> {
    fn new(size: usize) -> Self {
        Self { size, cells: vec!["."; size * size], ends: vec![None; size] }
    }

    /// Places the symbols of `text`, which starts `shift` characters into the `room` that `columns` cells share.
    fn fill(
        &mut self,
        row: usize,
        first: usize,
        text: &'a str,
        shift: usize,
        room: usize,
        columns: usize,
    ) -> Option<()> {
        let bytes = text.as_bytes();
        let two_digits = |at: usize| room > 2 * columns && bytes.get(at + 1).is_some_and(u8::is_ascii_digit);
        let mut at = 0;
        while at < bytes.len() {
            let end = if bytes[at].is_ascii_digit() && two_digits(at) { at + 1 } else { at };
            if bytes[at] != b' ' {
                let column = first + Some(end + shift).filter(|&end| end < room)? * columns / room;
                let cell = &mut self.cells[row * self.size + column];
                (*cell == "." && *self.ends[column].get_or_insert(end) == end).then_some(())?;
                *cell = &text[at..=end];
            }
            at = end + 1;
        }
        Some(())
    }

    /// The rows as text, unless so few cells are spaces that they are more likely mistakes.
    fn finish(self, box_columns: usize) -> Option<Vec<String>> {
        let spaces = self.cells.iter().filter(|&&cell| cell == ".").count();
        let written = self.cells.iter().filter(|cell| Cell::of_field(cell).seems_blank()).count() - spaces;
        let row = |row: &[&str]| row.chunks(box_columns).map(|part| part.join(" ")).collect::<Vec<_>>().join(" | ");
        (spaces > self.size && written <= self.size).then(|| self.cells.chunks(self.size).map(row).collect())
    }
}
