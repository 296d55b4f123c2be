//! What one line holds.

use super::cell::{Cell, MAX_SIZE, count, has_letter, highest_number, is_board, is_size, may_be_rule};
use super::split::{self, characters, fields, is_mostly_cells};
use crate::csp::format::lines::{has_only, split_comment, words};

pub enum Line<'a> {
    Empty,
    /// Part of a drawn frame.
    Rule,
    Comment(&'a str),
    Text(&'a str),
    /// A size header, or a number above a puzzle.
    Numbers(Vec<usize>),
    /// A row or a whole board, the width of its drawn boxes, and the comment after it.
    Cells(Vec<Cell>, Option<usize>, &'a str),
    /// Boards among other fields, and those fields.
    Record(Vec<Vec<Cell>>, String),
}

/// Inside a grid, a few cells are a short row; elsewhere they are a header or a title.
pub fn classify(line: &str, inside_grid: bool) -> Line<'_> {
    if let Some(cells) = split::plain(line.trim_ascii()).filter(|_| !line.contains('\t')) {
        return Line::Cells(cells, None, "");
    }
    if line.trim_ascii().is_empty() && line.split('\t').nth(3).is_none() {
        return Line::Empty;
    }
    let (body, comment) = split_comment(line);
    let body = body.trim_end_matches(' ');
    let body = body.strip_suffix("\\hline").or(body.strip_prefix("\\hline")).unwrap_or(body);
    if body.trim_ascii().is_empty() && body.len() < line.len() && !body.contains("\t\t\t") {
        return Line::Comment(comment);
    }
    // Markup from LaTeX, Markdown and Excel.
    if is_rule(body) || ["\\begin{", "```", "sep="].iter().any(|start| body.trim_ascii_start().starts_with(start)) {
        return Line::Rule;
    }
    if let Some(record) = record(body, comment) {
        return record;
    }
    if is_date(body.trim_ascii()) {
        return Line::Text(line);
    }
    let body = after_row_label(body).or_else(|| quoted_row(body)).unwrap_or(body);
    let body = before_remark(body, inside_grid).unwrap_or(body);
    let labeled = body.split_once([':', '=']).and_then(|(label, rest)| {
        let cells = split::cells(rest).filter(|cells| cells.len() > MAX_SIZE)?;
        has_letter(label).then_some((Some(cells), label))
    });
    let (cells, comment) = labeled.unwrap_or_else(|| (split::cells(body), comment));
    let has_empty_field = cells.as_ref().is_some_and(|cells| cells.contains(&Cell::Empty));
    if let Some(numbers) = header(body).filter(|_| !inside_grid && !has_empty_field) {
        return Line::Numbers(numbers);
    }
    match cells {
        Some(cells) if cells.len() >= 4 || inside_grid && !cells.is_empty() => {
            let drawn = split::drawn_box_width(body, cells.len());
            Line::Cells(cells, drawn, comment)
        }
        Some(cells) if may_be_rule(&cells) => Line::Rule,
        _ => Line::Text(line),
    }
}

/// What follows `r3` or `Row 3:` and one delimiter, or `C:` where the cells have a delimiter of their own.
fn after_row_label(line: &str) -> Option<&str> {
    if let [b'A'..=b'Z' | b'1'..=b'9', b':', b' ', ..] = line.as_bytes()
        && line.contains([',', '\t'])
    {
        return Some(&line[2..]);
    }
    let rest = &Some(line.trim_start_matches([' ', '"'])).filter(|line| line.starts_with(['r', 'R']))?[1..];
    let number = rest.strip_prefix("ow").or(rest.strip_prefix("OW")).map_or(rest, |rest| rest.trim_start_matches(' '));
    let rest = number.trim_start_matches(|c: char| c.is_ascii_digit() || c == '"');
    (rest.len() < number.len() && rest.starts_with([' ', ',', ';', '\t', ':', '='])).then(|| &rest[1..])
}

/// The only string on a line of a program, if it holds a row: `grid = """53..7....` or `"53..7...." +`.
fn quoted_row(line: &str) -> Option<&str> {
    let quote = ['"', '\''].into_iter().find(|&quote| line.split(quote).nth(2).is_some())?;
    let rest = line.split_once(quote)?.1.trim_start_matches(quote);
    let (row, after) = rest.split_once(quote).unwrap_or((rest, ""));
    let is_alone = has_only(after.trim_start_matches(quote), " +,;)\\");
    (is_alone && split::cells(row)?.len() >= 6).then_some(row)
}

/// The row before a remark such as `[ok]` or `<- row 9`.
fn before_remark(line: &str, inside_grid: bool) -> Option<&str> {
    let is_word = |word: &&str| {
        word.chars().all(char::is_alphabetic) && Cell::of_field(word) == Cell::Word && !has_only(word, "xX")
    };
    let word = words(line).find(is_word).map(|word| word.as_ptr().addr() - line.as_ptr().addr());
    let sign = [" <-", " <=", "←", "✓", "✔", "✗"].iter().filter_map(|sign| line.find(sign)).min();
    let bracket = word.and_then(|word| line[..word].rfind(['(', '[', '{'])).filter(|&at| at > 0);
    let start = [word, sign, bracket].into_iter().flatten().min()?;
    let before = line[..start].trim_end_matches([' ', '(', '[', '{', '"', '<']);
    let before = before.strip_suffix(" --").filter(|row| !row.contains('-')).unwrap_or(before);
    let row = before.strip_suffix([',', ';', '\t']).unwrap_or(before).trim_end_matches(' ');
    let cells = split::cells(row).filter(|cells| is_size(cells.len()) && !may_be_rule(cells))?;
    // A year may start a title, and letters in even groups are cells.
    let is_row =
        highest_number(&cells)? <= cells.len() && (inside_grid || row.parse::<u16>().is_err()) && !split::is_even(line);
    (is_row
        && (row.len() < start || sign == Some(start))
        && words(&line[start..]).filter(|word| !is_word(word)).count() <= 2)
        .then_some(row)
}

/// Whether the line is only drawing. One kind of character alone may be a row of blanks, and is left to the grid.
pub fn is_rule(line: &str) -> bool {
    const SPACERS: [char; 7] = [' ', '\t', '|', '!', ',', ';', '"'];
    let is_drawn = has_only(line, " \t|!,;\"-+=*_~:`#");
    let mut strokes = line.split(SPACERS).flat_map(str::bytes);
    let is_no_blank = |first| !b"-+*_".contains(&first) || strokes.any(|stroke| stroke != first);
    // Some frames have dots and apostrophes for corners.
    let is_cornered = has_only(line, "-.'+: ") && line.contains(['.', '\'']) && line.contains("-----");
    is_cornered || is_drawn && line.trim_start_matches(SPACERS).bytes().next().is_some_and(is_no_blank)
}

/// Finds boards that are one field each, between ids, ratings, solutions and comments.
fn record<'a>(body: &'a str, comment: &str) -> Option<Line<'a>> {
    let long: Vec<&str> = fields(body).filter(|field| field.len() >= 16).collect();
    if long.len() < 2 {
        long.first().and(fields(body).nth(1))?;
    }
    // Many fields of 16 characters are the rows of one board.
    let shortest = if long.len() > 2 { MAX_SIZE + 1 } else { 16 };
    let (mut boards, mut broken) = (Vec::<Vec<Cell>>::new(), None);
    let (mut title, mut copied) = (String::new(), 0);
    for field in long {
        let cells = characters(field);
        if cells.len() < shortest || may_be_rule(&cells) {
            continue;
        } else if is_board(&cells) && (cells.len() > 16 || count(&cells, Cell::seems_blank) < 16) {
            boards.push(cells);
        } else if cells.len() > MAX_SIZE && is_mostly_cells(&cells) {
            broken = broken.or(Some(cells));
        } else {
            continue;
        }
        let start = field.as_ptr() as usize - body.as_ptr() as usize;
        add_words(&mut title, &body[copied..start]);
        copied = start + field.len();
    }
    let longest = boards.iter().map(Vec::len).max().unwrap_or(0);
    let is_puzzle = |cells: &Vec<Cell>| count(cells, Cell::seems_blank) > longest.isqrt();
    boards.retain(|cells| cells.len() == longest);
    // Puzzles go first, so that a solution in an earlier field is known as one.
    let (mut puzzles, mut solutions): (Vec<_>, Vec<_>) = boards.into_iter().partition(is_puzzle);
    match broken {
        // Equal parts may be the bands of one board.
        Some(_) if longest == 0 && split::is_even(body) && is_board(&characters(body)) => return None,
        Some(cells) if puzzles.is_empty() || cells.len() > longest * 2 => puzzles = vec![cells],
        _ => puzzles.append(&mut solutions),
    }
    add_words(&mut title, &body[copied..]);
    add_words(&mut title, comment);
    (!puzzles.is_empty()).then_some(Line::Record(puzzles, title))
}

fn add_words(title: &mut String, text: &str) {
    let text = text.trim_matches([' ', '\t', ',', ';', ':', '|', '!', '&', '/', '\\', '=', '"', '\'', '`', '{', '}']);
    if !text.is_empty() {
        title.push(' ');
        title.push_str(text);
    }
}

/// The numbers of a line such as `9`, `3 4`, `3x4`, `12,3,4;` or, with the count of givens first, `37 12 4 3`.
fn header(line: &str) -> Option<Vec<usize>> {
    let line = line.trim_ascii();
    let crossed =
        line.split_once(['x', 'X']).or(line.split_once("×")).filter(|(a, b)| a == b || a.len() + b.len() == 2);
    let number = |field: &str| {
        let plain = field.len() <= 3 && !field.starts_with(['0', '+']);
        field.parse().ok().filter(|_| plain)
    };
    let numbers: Vec<usize> = match crossed {
        Some((a, b)) => vec![number(a.trim_ascii())?, number(b.trim_ascii())?],
        None if line.contains('|') => return None,
        None => fields(line).take(5).map(number).collect::<Option<_>>()?,
    };
    let is_header = match numbers[..] {
        [_] => true,
        [a, b] => a.min(b) < 10 || a == b && a <= MAX_SIZE,
        [size, rows, cols] => size < 100 && rows < 10 && cols < 13 || size == rows * cols && rows.min(cols) < 13,
        [givens, size, rows, cols] => size == rows * cols && givens.max(size) > 4,
        _ => false,
    };
    is_header.then_some(numbers)
}

fn is_date(line: &str) -> bool {
    let mut parts = line.split(['-', '.', '/', ' ']).take(3);
    let is_year = |part: &str| part.len() == 4 && (part.starts_with("19") || part.starts_with("20"));
    let is_month = |part: &str| part.len() == 2 && matches!(part.parse(), Ok(1..=12_usize));
    let is_day = |part: &str| part.len() == 2 && matches!(part.parse(), Ok(1..=31_usize));
    match (parts.next(), parts.next(), parts.next()) {
        (Some(a), Some(b), Some(c)) if line.len() == 10 || line.contains(':') => {
            is_year(a) && is_month(b) && is_day(c) || is_year(c) && is_day(a) && is_day(b)
        }
        _ => false,
    }
}
