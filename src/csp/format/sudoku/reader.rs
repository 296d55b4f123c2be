//! Takes lines in order, and holds rows back until it is known where their board ends.

use super::boards::Boards;
use super::cell::{Cell, MAX_SIZE, count, has_letter, is_sequence, is_size, may_be_rule, without_margins};
use super::grid;
use super::hints::Hints;
use super::leftovers::Loose;
use super::line::{Line, classify};
use super::row::{MAX_GAP, MAX_WIDTH, Row};
use super::split::{characters, is_even};
use crate::csp::format::lines::{is_prose, words};
use crate::csp::format::reading::{MAX_TITLE_CHARS, ParseOptions, Reading};

/// The most lines with no board among them. Rows count until their board ends, since one too few shifts the rest.
const MAX_BARREN_LINES: usize = 1_000_000;
/// Only a list in brackets may take more on one line.
const MAX_LINE_BYTES: usize = 1 << 20;
const SOLUTION: &str = "Solution";

/// Once this many rows are held, they are read where the next board surely starts.
const MANY_ROWS: usize = 1024;

pub struct Reader {
    pub boards: Boards,
    /// Either all short enough to be rows, or all too long for that.
    rows: Vec<Row>,
    /// How many rows have come with no empty line between them.
    run: usize,
    gap: u8,
    title: Option<String>,
    /// Whether a comment at this point starts a paragraph, and so may be a title.
    fresh: bool,
    section: Section,
    /// Whether the line is a string of a list or a tag's text, which holds cells or means nothing.
    is_unwrapped: bool,
    /// The first line, the width and the number of the comments like rows since the last board.
    passed: (usize, usize, usize),
}

/// Files with a `[Puzzle]` section keep a player's progress in their other sections.
#[derive(PartialEq)]
enum Section {
    None,
    Puzzle,
    Other,
}

impl Reader {
    pub fn new(options: &ParseOptions) -> Self {
        let boards = Boards::new(options);
        Self {
            boards,
            rows: Vec::new(),
            run: 0,
            gap: 0,
            title: None,
            fresh: true,
            section: Section::None,
            is_unwrapped: false,
            passed: (0, 0, 0),
        }
    }

    /// Whether to stop at this line, so that nonsense is refused quickly.
    pub fn gives_up(&mut self, number: usize) -> bool {
        let is_barren = |boards: &Boards| number.saturating_sub(boards.last_line() + 1) > MAX_BARREN_LINES;
        // The rows that are held may be the last boards.
        if is_barren(&self.boards) && self.rows.len() <= 2 * MANY_ROWS {
            self.end_block();
        }
        let is_barren = is_barren(&self.boards);
        if is_barren {
            self.discard_block();
            let cause =
                "over a million lines follow with no board, or with nothing that parts the boards; split the file";
            self.boards.fail(self.boards.last_line() + 1, cause.into());
        }
        is_barren || self.boards.is_hopeless()
    }

    pub fn line(&mut self, number: usize, line: &str) {
        if self.skips(line) {
            return;
        }
        let Some((before, hints)) = Hints::of_line(line) else { return self.plain_line(number, line) };
        self.end_block();
        match hints {
            Err(cause) => self.boards.fail(number, cause),
            Ok(hints) if matches!(classify(before, false), Line::Cells(..) | Line::Record(..)) => {
                let outer = std::mem::replace(&mut self.boards.hints, hints);
                self.plain_line(number, before);
                self.end_block();
                self.boards.hints = outer;
            }
            Ok(hints) => self.boards.hints = hints,
        }
    }

    fn skips(&mut self, line: &str) -> bool {
        let name = line.trim_ascii().strip_prefix('[').and_then(|line| line.strip_suffix(']'));
        match name.filter(|name| name.bytes().next().is_some_and(|first| first.is_ascii_alphabetic())) {
            Some(name) if name.eq_ignore_ascii_case("puzzle") => self.section = Section::Puzzle,
            Some(_) if self.section != Section::None => self.section = Section::Other,
            _ => return self.section == Section::Other,
        }
        self.end_block();
        true
    }

    fn plain_line(&mut self, number: usize, line: &str) {
        if line.len() > MAX_LINE_BYTES {
            self.end_block();
            return self
                .boards
                .fail(number, "the line is longer than 1 MiB; put each board on a line of its own".into());
        }
        let width = self.rows.last().map_or(0, |row| row.cells.len());
        let inside_grid =
            self.gap == 0 && (4..=MAX_SIZE).contains(&width) && width != 16 && !self.run.is_multiple_of(width);
        match classify(line, inside_grid) {
            Line::Empty => {
                self.widen_gap(2);
                self.fresh = true;
            }
            Line::Rule => self.widen_gap(1),
            Line::Comment(text) => {
                self.widen_gap(3);
                if text.contains('#') {
                    self.pass_over(number, line);
                }
                // SadMan and SudoCue tag their comments with a letter; D is the description.
                let tagged = matches!(line.as_bytes(), [b'#', b'A'..=b'Z', next, ..] if !next.is_ascii_lowercase());
                if tagged && line.starts_with("#D") {
                    self.set_title(&text[1..]);
                } else if !tagged && self.fresh {
                    self.set_title(text);
                }
            }
            Line::Text(text) => {
                self.end_block();
                self.boards.has_ids = false;
                // A setting such as `n = 9` is as harmless as a rule.
                let is_setting = text.contains('=')
                    && words(text).count() == 2
                    && text.trim_ascii_start().starts_with(char::is_alphabetic);
                if words(text).next().is_some() && !is_setting && !self.is_unwrapped {
                    self.boards.leftovers.add(number, if is_prose(text) { Loose::Prose } else { Loose::Label });
                }
                self.set_title(text);
            }
            Line::Numbers(numbers) => {
                self.end_block();
                self.boards.hints.add_header(&numbers);
                if !self.is_unwrapped {
                    self.boards.leftovers.add(number, Loose::Header);
                }
            }
            Line::Cells(cells, drawn, comment) => {
                if cells.len() > MAX_WIDTH || cells.len() == 16 && self.title.is_none() {
                    self.boards.has_ids |= self.title.as_deref().is_some_and(names_ids);
                    self.forget_column_names();
                    self.set_title(comment);
                }
                self.row(number, cells, drawn);
            }
            Line::Record(boards, fields) => {
                self.end_block();
                self.forget_column_names();
                if has_letter(&fields) {
                    self.set_title(&fields);
                }
                for cells in boards {
                    let row = self.new_row(number, cells, None);
                    self.boards.add_line(&row);
                }
            }
        }
    }

    /// Comments are no rows, but many of one width may be a board whose blank is `#`.
    fn pass_over(&mut self, number: usize, line: &str) {
        let cells = characters(line);
        let (width, digits) = (cells.len(), count(&cells, Cell::seems_number));
        if width < 8 || !is_size(width) || !is_even(line) || !(1..width - 1).contains(&digits) {
            return;
        }
        if width != self.passed.1 || self.boards.last_line() > self.passed.0 {
            self.passed = (number, width, 0);
        }
        self.passed.2 += 1;
        if self.passed.2 == width / 2 {
            self.boards.suspect(self.passed.0, "looks like a row of a board, but was left out");
        }
    }

    /// A row of a board, or all of one.
    pub fn row(&mut self, number: usize, cells: Vec<Cell>, drawn: Option<usize>) {
        let long = cells.len() > MAX_WIDTH;
        if long && may_be_rule(&cells) {
            self.boards.keep_spare(number, &cells);
            return self.widen_gap(1);
        }
        let holds_long = self.rows.first().is_some_and(|row| row.width() > MAX_WIDTH);
        let is_full = self.rows.len() >= MANY_ROWS && (long || self.follows_board());
        if long != holds_long || is_full {
            self.end_block();
        }
        self.run = if self.gap < 2 { self.run + 1 } else { 1 };
        let inner = without_margins(&cells);
        if !long && !may_be_rule(inner) && !is_sequence(inner) {
            self.boards.leftovers.add(number, Loose::Row);
        }
        let row = self.new_row(number, cells, drawn);
        self.rows.push(row);
    }

    /// Whether the coming row is parted from those that are held as the last board among them is from the others.
    fn follows_board(&self) -> bool {
        let width = self.rows.last().map_or(0, Row::width);
        let height = self.rows.iter().rev().take(2 * MAX_SIZE).position(|row| row.gap >= self.gap);
        self.gap >= 2 && height.is_some_and(|height| height + 1 >= width)
    }

    fn new_row(&mut self, line: usize, cells: Vec<Cell>, drawn: Option<usize>) -> Row {
        self.fresh = true;
        let drawn = drawn.map(|columns| columns as u8);
        Row { line, cells, drawn, gap: std::mem::take(&mut self.gap), title: self.title.take() }
    }

    /// The header row of a table is no title.
    fn forget_column_names(&mut self) {
        self.title.take_if(|title| title.contains([',', ';', '\t']) && !title.contains(", "));
    }

    fn widen_gap(&mut self, by: u8) {
        self.gap = (self.gap + by).min(MAX_GAP);
    }

    /// Names the next board, if `text` says anything.
    pub fn set_title(&mut self, text: &str) {
        if let Some(title) = title_of(text) {
            self.title = Some(title);
            self.fresh = false;
        }
    }

    /// Says whether the next board is called a solution.
    pub fn mark_solution(&mut self, solution: bool) {
        if solution {
            self.set_title(SOLUTION);
        } else {
            self.title.take_if(|title| title == SOLUTION);
        }
    }

    /// Gives a line whose text, if it holds no cells, is no title.
    pub fn data(&mut self, number: usize, line: &str) {
        let title = self.title.clone();
        self.is_unwrapped = true;
        self.plain_line(number, line);
        self.is_unwrapped = false;
        if self.title.is_some() {
            self.title = title;
        }
    }

    /// No board goes on past this point.
    pub fn end_block(&mut self) {
        let (first, failures) = (self.rows.first().map(|row| row.line), self.boards.failures);
        grid::read(std::mem::take(&mut self.rows), &mut self.boards);
        if let Some(first) = first.filter(|_| self.boards.failures > failures) {
            self.boards.leftovers.blame_rows(first);
        }
        self.run = 0;
    }

    pub fn discard_block(&mut self) {
        self.rows.clear();
    }

    pub fn finish(mut self) -> Reading {
        self.end_block();
        self.boards.finish()
    }
}

/// Whether it is the header row of a table with an id and then a column for each cell.
fn names_ids(title: &str) -> bool {
    matches!(title.as_bytes(), [b'i' | b'I', b'd' | b'D', b',' | b';' | b'\t' | b'"', ..] if title.len() >= MAX_TITLE_CHARS)
}

pub fn title_of(text: &str) -> Option<String> {
    let text = text.trim_matches([' ', '\t', ',', ';', ':', '"', '=', '-', '*', '|']);
    text.contains(char::is_alphanumeric).then(|| text.chars().take(MAX_TITLE_CHARS).collect())
}
