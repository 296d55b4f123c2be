//! Unwrapping brackets: JSON, MiniZinc, and the lists of Python and its like.
//!
//! They differ in quotes, comments, commas and blanks, so no parser for one of them reads the others. All that
//! matters here is which cells share an innermost list, and the keys around it.

use super::boards::names_solution;
use super::cell::{Cell, count};
use super::reader::{Reader, title_of};
use super::split::MAX_CELLS;
use crate::csp::format::lines::split_comment;
use crate::csp::model::BoxShape;
use crate::input::ParseError;

const MAX_DEPTH: usize = 32;

/// Gives the reader every line, with the lists among them unwrapped.
pub fn read(text: &str, reader: &mut Reader) -> Result<(), ParseError> {
    let mut scanner = Scanner { rest: text, line: 1, open: Vec::new(), reader, gave: false };
    while !scanner.rest.is_empty() && !scanner.reader.gives_up(scanner.line) {
        let (number, line) = (scanner.line, first_line(scanner.rest));
        scanner.gave = false;
        let mut ahead = "";
        if line.contains(['[', '{', '(']) {
            ahead = split_comment(line).0;
        } else {
            // Spares a second search for the end of the line.
            scanner.rest = &scanner.rest[line.len()..];
        }
        while let Some(start) = list_start(ahead, scanner.rest) {
            if let Some((name, _)) = ahead[..start].split_once('=') {
                scanner.name(name);
            }
            let (before, after) = (scanner.line, ahead.len() - start);
            let length = scanner.rest.len() - start;
            scanner.rest = &scanner.rest[start..];
            scanner.list()?;
            ahead = if scanner.line == before {
                &scanner.rest[..after.saturating_sub(length - scanner.rest.len())]
            } else {
                split_comment(first_line(scanner.rest)).0
            };
        }
        if !scanner.gave && scanner.line == number {
            scanner.reader.line(number, line);
        }
        scanner.rest = scanner.rest.split_once('\n').map_or("", |(_, rest)| rest);
        scanner.line += 1;
    }
    Ok(())
}

fn first_line(text: &str) -> &str {
    text.split_once('\n').map_or(text, |(line, _)| line)
}

/// Where a list opens in `line`, which `text` starts with. Brackets around words are part of a title.
fn list_start(line: &str, text: &str) -> Option<usize> {
    (0..line.len()).find(|&at| {
        let bracket = line.as_bytes()[at];
        matches!(bracket, b'[' | b'{' | b'(') && {
            let next = text[at + 1..].trim_ascii_start();
            let (word, after) = next.split_at(next.bytes().take_while(u8::is_ascii_alphanumeric).count());
            let listed = after.starts_with([',', ' ']) && Cell::of_field(word) != Cell::Word;
            match bracket {
                b'(' => next.starts_with(['(', '[']) || after.starts_with(',') && listed,
                b'{' if next.starts_with('|') => false,
                _ if word.is_empty() => next.starts_with(['[', '{', '(', '"', '\'', '|', '_', '.', '-', '%', '#', '/']),
                _ => listed || bracket == b'{' && after.starts_with(':'),
            }
        }
    })
}

/// A list or object that is still open.
#[derive(Default)]
struct Open {
    line: usize,
    cells: Vec<Cell>,
    /// Whether it holds lists, or rows written as strings.
    nested: bool,
    /// The last key in lowercase, if it is an object.
    key: Option<String>,
    /// Whether it is under a key for a player's notes.
    ignored: bool,
    /// How many boards were found before it.
    first_board: usize,
    title: Option<String>,
    box_sides: [usize; 2],
}

struct Scanner<'a> {
    rest: &'a str,
    line: usize,
    open: Vec<Open>,
    reader: &'a mut Reader,
    /// Whether the lists of this line gave the reader anything.
    gave: bool,
}

impl<'a> Scanner<'a> {
    /// Reads from an opening bracket through the one that closes it.
    fn list(&mut self) -> Result<(), ParseError> {
        while let Some(c) = self.rest.chars().next() {
            match c {
                '[' | '{' | '(' => self.open()?,
                ']' | '}' | ')' => self.close(),
                '"' | '\'' => self.string(c),
                '#' | '%' => drop(self.take(first_line(self.rest).len())),
                '/' if self.rest.starts_with("//") => drop(self.take(first_line(self.rest).len())),
                '/' if self.rest.starts_with("/*") => {
                    self.take(self.rest.len() - self.rest.split_once("*/").map_or(0, |(_, after)| after.len()));
                }
                '\n' => drop(self.take(1)),
                _ if ends_word(c) => self.rest = &self.rest[1..],
                _ => {
                    let length = self.rest.bytes().position(|byte| ends_word(byte.into()));
                    let word;
                    (word, self.rest) = self.rest.split_at(length.unwrap_or(self.rest.len()));
                    self.item(word, false);
                }
            }
            if self.open.is_empty() {
                return Ok(());
            }
        }
        // The rows that are there may stop short of the board that was meant.
        self.reader.discard_block();
        let line = self.open.pop().map_or(self.line, |open| open.line);
        self.reader.boards.fail(line, "a bracket opens here and is never closed".into());
        self.open.clear();
        self.gave = true;
        Ok(())
    }

    fn take(&mut self, length: usize) -> &'a str {
        let (taken, rest) = self.rest.split_at(length);
        self.line += taken.bytes().filter(|&byte| byte == b'\n').count();
        self.rest = rest;
        taken
    }

    fn open(&mut self) -> Result<(), ParseError> {
        if self.open.len() == MAX_DEPTH {
            return Err(ParseError::on_line(self.line, format!("brackets are nested more than {MAX_DEPTH} deep")));
        }
        let ignored = self.open.last_mut().is_some_and(|outer| {
            outer.nested = true;
            outer.is_ignoring()
        });
        self.open.push(Open {
            line: self.line,
            ignored,
            first_board: self.reader.boards.found.len(),
            ..Open::default()
        });
        self.take(1);
        Ok(())
    }

    fn close(&mut self) {
        self.take(1);
        let Some(open) = self.open.pop() else { return };
        if open.nested || open.key.is_some() {
            self.reader.end_block();
        } else if open.cells.len() >= 4 && count(&open.cells, |cell| cell == Cell::Word) * 2 < open.cells.len() {
            self.reader.row(open.line, open.cells, None);
            self.gave = true;
        } else if !open.ignored && open.cells.len() > 1 && self.open.last().is_some_and(|outer| outer.key.is_none()) {
            // Pairs and triples in a list may be the cells of further rules.
            self.reader.boards.leftovers.add_part(open.line);
        }
        // Keys may come after the board that they describe.
        if let Some(shape) = BoxShape::new(open.box_sides[0], open.box_sides[1]) {
            self.reader.boards.state_shape(open.first_board, shape);
        }
        if let [board] = &mut self.reader.boards.found[open.first_board..] {
            board.title = open.title.or(board.title.take());
        }
    }

    fn string(&mut self, quote: char) {
        self.take(1);
        let mut escaped = false;
        let is_end = |c| {
            let end = c == '\n' || c == quote && !escaped;
            escaped = c == '\\' && !escaped;
            end
        };
        let text = self.take(self.rest.find(is_end).unwrap_or(self.rest.len()));
        self.rest = self.rest.strip_prefix(quote).unwrap_or(self.rest);
        self.item(text, true);
    }

    fn item(&mut self, text: &str, quoted: bool) {
        let is_key = self.rest.trim_start_matches(' ').starts_with(':');
        let Some(open) = self.open.last_mut() else { return };
        if is_key {
            open.key = Some(text.chars().filter(char::is_ascii_alphabetic).map(|c| c.to_ascii_lowercase()).collect());
            return self.name(text);
        }
        match open.key.as_deref() {
            _ if open.is_ignoring() => {}
            Some("title" | "name") => open.title = title_of(text),
            Some("boxrows" | "boxheight") => open.box_sides[0] = text.parse().unwrap_or(0),
            Some("boxcols" | "boxcolumns" | "boxwidth") => open.box_sides[1] = text.parse().unwrap_or(0),
            Some(_) if text.len() < 16 => {}
            None if !quoted || text.len() < 4 || Cell::of_field(text).seems_blank() => {
                if open.cells.len() < MAX_CELLS {
                    open.cells.push(Cell::of_field(text));
                }
            }
            _ => {
                (open.nested, self.gave) = (true, true);
                let mut rest = text;
                while let Some((line, after)) = rest.split_once("\\n") {
                    self.reader.data(self.line, line.strip_suffix("\\r").unwrap_or(line));
                    rest = after;
                }
                self.reader.data(self.line, rest);
            }
        }
    }

    /// A key or a variable's name, which parts two boards and may call the second a solution.
    fn name(&mut self, name: &str) {
        self.reader.end_block();
        self.reader.mark_solution(names_solution(name));
    }
}

impl Open {
    fn is_ignoring(&self) -> bool {
        let is_notes = |key: &String| ["candidate", "pencil", "notes", "moves"].iter().any(|word| key.contains(word));
        self.ignored || self.key.as_ref().is_some_and(is_notes)
    }
}

fn ends_word(c: char) -> bool {
    " \t\n,;:|[]{}()\"'#%".contains(c)
}
