//! Finding the cells in a line.

use super::cell::{Cell, MAX_SIZE, count, highest, is_size, may_be_rule, side_of};
use crate::csp::format::lines::SPREADSHEET_ERRORS;

/// No line is followed further than this, which is several times the largest board.
pub const MAX_CELLS: usize = 16_384;

/// Whether it sets fields apart and is never a cell.
pub fn is_separator(c: char) -> bool {
    matches!(
        c,
        ' ' | '\t'
            | ','
            | ';'
            | ':'
            | '|'
            | '!'
            | '&'
            | '/'
            | '\\'
            | '='
            | '"'
            | '\''
            | '`'
            | '('
            | ')'
            | '['
            | ']'
            | '{'
            | '}'
            | '<'
            | '>'
    )
}

pub fn fields(line: &str) -> impl Iterator<Item = &str> + Clone {
    line.split(is_separator).filter(|field| !field.is_empty())
}

/// A shortcut for the lines of most large files: nine or 81 digits and dots, with one space or comma between or none.
pub fn plain(line: &str) -> Option<Vec<Cell>> {
    let bytes = line.as_bytes();
    let pitch = match bytes.len() {
        9 | 81 => 1,
        17 | 161 if bytes[1..].iter().step_by(2).all(|&byte| byte == bytes[1]) && b" ,".contains(&bytes[1]) => 2,
        _ => return None,
    };
    let symbols = bytes.iter().step_by(pitch);
    let is_plain = symbols.clone().all(|&byte| byte == b'.' || byte.is_ascii_digit());
    is_plain.then(|| symbols.map(|&byte| Cell::of_char(byte.into())).collect())
}

/// One cell for each character.
pub fn characters(text: &str) -> Vec<Cell> {
    if let Some(cells) = plain(text) {
        return cells;
    }
    let cells: Vec<Cell> = text.chars().filter(|&c| !is_separator(c)).take(MAX_CELLS).map(Cell::of_char).collect();
    with_placed_digits(&cells).unwrap_or(cells)
}

/// HoDoKu writes a player's digit as `+5`. Elsewhere a plus is a blank.
fn with_placed_digits(cells: &[Cell]) -> Option<Vec<Cell>> {
    const PLUS: Cell = Cell::Blank(b'+');
    cells.contains(&PLUS).then_some(())?;
    let (mut joined, mut rest) = (Vec::new(), cells.iter());
    while let Some(&cell) = rest.next() {
        joined.push(if cell == PLUS {
            rest.next().filter(|next| next.seems_number()).and(Some(Cell::Placed))?
        } else {
            cell
        });
    }
    let has_other_blank = cells.iter().any(|&cell| cell != PLUS && cell.seems_blank());
    let is_whole = |length| is_size(length) || side_of(length).is_some();
    (is_whole(joined.len()) && (has_other_blank || !is_whole(cells.len()))).then_some(joined)
}

/// The cells of a line, unless it is text.
pub fn cells(line: &str) -> Option<Vec<Cell>> {
    if line.contains(is_separator) {
        let delimited = [',', ';', '\t', '&', '|'].into_iter().find_map(|delimiter| delimited(line, delimiter));
        // A spreadsheet's error has separators in it.
        let has_error = || SPREADSHEET_ERRORS.iter().any(|error| line.contains(error));
        let delimited = delimited.or_else(|| {
            has_error().then(|| line.split_ascii_whitespace().take(MAX_CELLS).map(Cell::of_field).collect())
        });
        delimited.or_else(|| spaced(line)).or_else(|| packed(line))
    } else {
        packed(line)
    }
}

/// How many cells stand between each two bars, if the bars divide the row evenly.
pub fn drawn_box_width(line: &str, width: usize) -> Option<usize> {
    let boxes = line.split(['|', '!']).filter(|part| !part.trim_ascii().is_empty());
    let parts = boxes.clone().count();
    let columns = Some(width / parts.max(1)).filter(|&columns| parts > 1 && columns > 1 && columns * parts == width)?;
    boxes
        .into_iter()
        .all(|part| fields(part).count() == columns || part.trim_ascii().len() == columns)
        .then_some(columns)
}

/// Cells between delimiters, where an empty field counts: CSV, spreadsheets, Markdown and LaTeX tables.
fn delimited(line: &str, delimiter: char) -> Option<Vec<Cell>> {
    let mut line = Some(line.trim_matches(' ')).filter(|line| line.contains(delimiter))?;
    if delimiter != ';' {
        line = line.trim_end_matches([';', '\\', ' ']);
    }
    if delimiter == '|' {
        // LaTeX's sudoku package ends each row with a full stop.
        let inner = line.strip_prefix('|').and_then(|line| line.strip_suffix('|').or(line.strip_suffix("|.")));
        line = inner.unwrap_or(line);
    }
    // A double bar between padded cells is a thick line, not an empty cell.
    let thick = delimiter == '|' && line.contains(' ');
    let (mut cells, mut are_long) = (Vec::new(), true);
    for part in line.split(delimiter).take(MAX_CELLS).filter(|part| !(thick && part.is_empty())) {
        cells.push(Cell::of_field(part));
        are_long &= part.trim_ascii().len() > 1;
    }
    cells.get(3)?;
    if delimiter == '|' {
        let of_boxes = are_long && cells.len() < 9;
        return (!of_boxes && count(&cells[1..], |cell| matches!(cell, Cell::Word | Cell::Marks)) == 0)
            .then_some(cells);
    }
    let words = count(&cells, |cell| matches!(cell, Cell::Word | Cell::Marks));
    let filled = cells.len() - words - count(&cells, |cell| cell == Cell::Empty);
    (words * 2 <= filled).then_some(cells)
}

/// Cells with spaces between them.
fn spaced(line: &str) -> Option<Vec<Cell>> {
    let (mut cells, mut short) = (Vec::new(), 0);
    for field in fields(line).take(MAX_CELLS) {
        cells.push(Cell::of_field(field));
        short += usize::from(field.chars().count() == 1 || field == "-1");
    }
    let (words, marks) = (count(&cells, |cell| cell == Cell::Word), count(&cells, |cell| cell == Cell::Marks));
    // Fewer and longer fields of one length are the boxes of a row, such as "12 .. 56".
    let apart = short * 2 > cells.len()
        || words + marks == 0 && cells.len() >= 9
        || words == 0 && cells.len() <= 9 && !is_even(line);
    (cells.len() >= 4 && apart).then_some(cells)
}

/// One character for each cell, perhaps in groups.
fn packed(line: &str) -> Option<Vec<Cell>> {
    let mut cells = characters(line);
    // The dot in "1. 003020600" belongs to the row's number, which is left for the grid to check.
    if cells.len() > 7
        && matches!(line.trim_ascii().as_bytes(), [b'1'..=b'9', b'.', b' ' | b'\t', ..])
        && !is_even(line)
    {
        cells.remove(1);
    }
    let size = if cells.len() > MAX_SIZE { cells.len().isqrt() } else { cells.len() };
    let has_word = cells.windows(4).any(|four| count(four, Cell::seems_letter) == 4);
    let has_case = |case: fn(&u8) -> bool| {
        cells.iter().any(|cell| cell.seems_letter() && matches!(cell, Cell::Letter(c) if case(c)))
    };
    let mixed_case = has_word && has_case(u8::is_ascii_lowercase) && has_case(u8::is_ascii_uppercase);
    let fits = highest(&cells) <= size && !mixed_case && is_even(line);
    // Such as P001, or a move in a saved game.
    let is_id = matches!(&cells[..], [first, rest @ ..]
        if first.seems_letter() && rest.len() < 8 && rest.iter().all(|cell| matches!(cell, Cell::Number(_))));
    let is_text = is_id || has_word && (cells.len() <= MAX_SIZE || !is_even(line));
    (fits || may_be_rule(&cells) || !is_text && is_mostly_cells(&cells)).then_some(cells)
}

/// Whether this is a row or board with a mistake in it rather than text.
pub fn is_mostly_cells(cells: &[Cell]) -> bool {
    let digits = count(cells, |cell| matches!(cell, Cell::Number(_)));
    let blanks = count(cells, |cell| cell.seems_blank() && cell != Cell::Number(0));
    (digits + blanks) * 5 >= cells.len() * 4 || count(cells, Cell::seems_blank) * 3 >= cells.len()
}

pub fn is_even(line: &str) -> bool {
    let mut lengths = fields(line).map(|field| field.chars().count());
    let first = lengths.next();
    lengths.all(|length| Some(length) == first)
}
