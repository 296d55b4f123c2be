//! Boards that list their givens: `1 6 8` for row, column and value, `{'A6': 8}`, `{(1, 6): 8}`, or the unit clause
//! `168 0`. A size and a count may stand above them.

use std::collections::HashSet;

use super::cell::{MAX_SIZE, alphabet_place, is_size};
use super::shape::{self, a_board};
use crate::csp::format::lines::{content, is_prose, number, words};
use crate::csp::format::reading::Fit;
use crate::english;
use crate::input::{ParseError, line_of, quoted};

/// Every cell of the largest board, with a line for each of its numbers and brackets.
const MAX_LINES: usize = 6 * MAX_SIZE * MAX_SIZE;
/// As the value of a cell. A solver writes all that it may take, and `''` leaves only the sign after it.
const BLANKS: [&str; 8] = [".", "-", "None", "null", "1234", "123456789", ",", "}"];
const MAX_LINE_BYTES: usize = 1 << 16;

struct Given<'a> {
    row: usize,
    column: usize,
    value: usize,
    line: &'a str,
}

#[derive(Default)]
pub struct List<'a> {
    text: &'a str,
    pub title: Option<&'a str>,
    /// The numbers above the givens, each with its line.
    header: Vec<(usize, &'a str)>,
    givens: Vec<Given<'a>>,
    /// The lines that are neither.
    strays: Vec<&'a str>,
    /// Whether the notation itself sets the cells apart from their values, as no table of three columns does.
    is_keyed: bool,
    /// The numbers of a given that is not whole yet.
    open: Vec<usize>,
    depth: usize,
}

/// The board that a list makes.
pub struct Listed {
    pub line: usize,
    /// Row by row; 0 is a blank.
    pub values: Vec<u8>,
    pub note: String,
}

impl<'a> List<'a> {
    pub fn new(text: &'a str) -> Self {
        let mut list = Self { text, ..Self::default() };
        for (count, line) in content(text).enumerate() {
            if count == MAX_LINES || line.len() > MAX_LINE_BYTES || list.strays.len() > 8 + list.givens.len() {
                return Self { text, strays: vec![line], ..Self::default() };
            }
            if list.add_line(line).is_none() {
                list.open.clear();
                list.strays.push(line);
            }
        }
        if let Some(last) = list.givens.last().filter(|_| !list.open.is_empty() || list.depth > 0) {
            list.strays.push(last.line);
        }
        list
    }

    fn add_line(&mut self, line: &'a str) -> Option<()> {
        let is_first = self.givens.is_empty() && self.depth == 0 && !line.contains(['(', '[', '{']);
        let numbers: Vec<usize> = words(line).filter_map(number).collect();
        let is_clause =
            |clause: &[&str]| matches!(clause, [literal, "0"] if literal.len() == 3 && !literal.contains('0'));
        let fields: Vec<&str> = line.split([' ', '\t', ',', ';', '"']).filter(|field| !field.is_empty()).collect();
        match fields[..] {
            ["c", ..] | ["p", "cnf", _, _] => {}
            [_, ..] if fields.chunks(2).all(is_clause) => {
                for literal in fields.iter().step_by(2) {
                    let digits = number(literal)?;
                    self.givens.push(Given { row: digits / 100, column: digits / 10 % 10, value: digits % 10, line });
                }
                self.is_keyed = true;
            }
            _ if is_first && words(line).all(|word| cell_named(word).is_none()) && numbers.len() < 3 => {
                if numbers.len() == words(line).count() || line.contains(['=', ':']) && numbers.len() == 1 {
                    self.header.extend(numbers.into_iter().map(|number| (number, line)));
                } else if !line.contains([',', ';', '\t']) {
                    self.title = Some(Some(line).filter(|line| is_prose(line))?);
                }
            }
            _ => return self.add_givens(line),
        }
        Some(())
    }

    /// Something must show where each given ends: the line, a bracket, a semicolon, or the sign before its value.
    fn add_givens(&mut self, line: &'a str) -> Option<()> {
        let (mut is_apart, mut has_key, mut after_word, mut after_sign) = (true, false, false, false);
        let semicolons_part_givens =
            line.contains([',', ' ']) && !line.split(';').any(|part| number(part.trim()).is_some());
        for token in tokens(line) {
            let awaits_value = has_key && after_sign;
            let is_blank = self.open.len() == 2 && awaits_value && BLANKS.contains(&token);
            if let Some(cell) = cell_named(token) {
                self.open.is_empty().then_some(())?;
                (self.open, is_apart, has_key) = (cell.to_vec(), true, true);
            } else if let Some(number) = number(token).filter(|_| token.len() <= 2).or(is_blank.then_some(0)) {
                is_apart.then_some(())?;
                self.open.push(number);
                self.depth -= usize::from(token == "}" && self.depth > 0);
            } else {
                match token {
                    "(" | "[" | "{" => self.depth += 1,
                    ")" | "]" | "}" => (self.depth, is_apart) = (self.depth.saturating_sub(1), true),
                    ";" => is_apart |= semicolons_part_givens,
                    // `1: 2, 4` lists neighbors.
                    ":" | "=" if self.open.len() == 1 && !after_word => return None,
                    ":" | "=" => has_key |= self.open.len() == 2,
                    "." if self.open.is_empty() && is_apart => {}
                    "_" if after_word => {}
                    "," | "|" => {}
                    // Such as "row", but not in place of a value.
                    _ if token.len() > 1 && token.chars().all(char::is_alphabetic) && !awaits_value => {}
                    _ => return None,
                }
            }
            after_word = token.chars().all(char::is_alphabetic);
            after_sign = [":", "=", "{", "["].contains(&token);
            if let [row, column, value] = self.open[..] {
                // `A1: {1, 2, 3, 4}` is a domain, not two givens.
                (has_key || !self.is_keyed).then_some(())?;
                self.givens.push(Given { row, column, value, line });
                self.is_keyed |= has_key;
                (self.open, is_apart, has_key) = (Vec::new(), has_key, false);
            }
        }
        (self.open.is_empty() || self.depth > 0).then_some(())
    }

    pub fn fit(&self) -> Fit {
        let (givens, count) = (&self.givens, self.givens.len());
        // Edges with weights are three columns too. They are listed in one direction, and never as a loop.
        let is_one_sided =
            givens.iter().all(|given| given.row < given.column) || givens.iter().all(|given| given.row > given.column);
        let cells: HashSet<_> = givens.iter().map(|given| (given.row, given.column)).collect();
        let in_range = givens.iter().filter(|given| given.row.max(given.column).max(given.value) <= MAX_SIZE).count();
        if count == 0 || !self.is_keyed && (is_one_sided || count < 4 && self.header.len() < 2) {
            return Fit::None;
        }
        // `A1 = 3` alone may be the start of a model.
        let is_sure = self.is_keyed && (count > 1 || !givens[0].line.contains('='));
        let is_board = |board: Listed| {
            let size = board.values.len().isqrt();
            let has_blanks = givens.iter().any(|given| given.value == 0) && count < size * size;
            let is_enough = is_sure || !has_blanks && (count >= size || !self.header.is_empty());
            is_enough && !shape::clashes_in_most_rows(&board.values)
        };
        match self.board().map(is_board) {
            Ok(true) => Fit::Whole,
            Err(_) if is_sure && self.strays.is_empty() && in_range == count => Fit::Whole,
            Err(_) if count >= 4 && 5 * cells.len().min(in_range) >= 4 * (count + self.strays.len()) => Fit::Near,
            _ => Fit::None,
        }
    }

    pub fn board(&self) -> Result<Listed, ParseError> {
        let broken = |line: &str, fault: String| {
            ParseError::on_line(
                line_of(self.text, line),
                format!("this looks like a list of a Sudoku's givens, but {fault}"),
            )
        };
        if let Some(line) = self.strays.first() {
            return Err(broken(line, format!("{} is not a row, a column and a value", quoted(line))));
        }
        let first = usize::from(self.givens.iter().all(|given| given.row.min(given.column) > 0));
        let needed = |given: &Given| given.value.max(given.row.max(given.column) + 1 - first);
        let size = self
            .size(self.givens.iter().map(needed).max().unwrap_or(0))
            .map_err(|(line, fault)| broken(line, fault))?;
        let mut values = vec![None; size * size];
        for given @ &Given { row, column, value, line } in &self.givens {
            if needed(given) > size {
                return Err(broken(line, format!("{} has no {value} in row {row}, column {column}", a_board(size))));
            }
            if values[(row - first) * size + column - first].replace(value as u8).is_some() {
                return Err(broken(line, format!("row {row}, column {column} is listed twice")));
            }
        }
        Ok(Listed {
            line: self.givens.first().map_or(1, |given| line_of(self.text, given.line)),
            values: values.into_iter().map(Option::unwrap_or_default).collect(),
            note: format!("Read as the givens of {}, by row and column from {first}.", a_board(size)),
        })
    }

    /// The side of the board: from the header, as a side or the side of a box, or else the nearest that is `needed`.
    fn size(&self, needed: usize) -> Result<usize, (&'a str, String)> {
        let side = |stated: usize| {
            let sides = [stated, stated.saturating_mul(stated)].into_iter().filter(|&size| is_size(size));
            sides.clone().find(|&size| size >= needed).or(sides.min())
        };
        let listed = self.givens.len();
        // A few givens show nothing of the size.
        let least = if listed < 3 { needed.max(9) } else { needed };
        let usual = [4, 6, 9, 12, 16].into_iter().find(|&size| size >= least).unwrap_or(MAX_SIZE);
        let (size, count) = match self.header[..] {
            [] => return Ok(usual),
            [(count, _)] if count == listed && side(count) != Some(needed) => return Ok(usual),
            [size] => (size, None),
            [size, (again, _)] if again == size.0 && again != listed => (size, None),
            [size, count] => (size, Some(count)),
            [size, (again, _), count] if again == size.0 => (size, Some(count)),
            [.., (_, line)] => return Err((line, "only a size and a count may stand above them".into())),
        };
        if let Some((count, line)) = count.filter(|&(count, _)| count != listed) {
            return Err((
                line,
                format!("this line announces {}, and {listed} follow", english::count(count as u64, "given")),
            ));
        }
        side(size.0).ok_or_else(|| (size.1, format!("{} is neither the size of a board nor their number", size.0)))
    }
}

/// The words of a line, and each sign but a quote.
fn tokens(line: &str) -> impl Iterator<Item = &str> {
    let pieces = line.split_inclusive(|c: char| !c.is_alphanumeric());
    let parts = pieces.flat_map(|piece| {
        <[&str; 2]>::from(piece.split_at(piece.trim_end_matches(|c: char| !c.is_alphanumeric()).len()))
    });
    parts.filter(|part| !["", " ", "\t", "\"", "'"].contains(part))
}

/// The row and column of `r3c5`, or of `C5`.
fn cell_named(word: &str) -> Option<[usize; 2]> {
    if let Some((row, column)) = word.strip_prefix(['r', 'R']).and_then(|rest| rest.split_once(['c', 'C'])) {
        return Some([number(row)?, number(column)?]);
    }
    let letter = word.bytes().next().filter(u8::is_ascii_alphabetic)?;
    Some([alphabet_place(letter).into(), number(&word[1..]).filter(|column| (1..=MAX_SIZE).contains(column))?])
}
