//! Boards whose blank is a symbol of their author's own, such as `o` or `#`.
//!
//! One such row alone passes for a title or a comment, so they are found by the run of lines, before the reader starts.

use super::cell::Cell;
use super::split::{MAX_CELLS, is_separator};

/// Lines that hold only numbers, frames and one other symbol.
#[derive(Clone, Copy, Default)]
struct Run {
    symbol: Option<char>,
    /// Both are counted only on lines that have the symbol.
    blanks: usize,
    digits: usize,
    /// How often the symbol comes between two digits, as a comment's sign does not.
    gaps: usize,
    /// How often it follows itself, as it does not in the labels `c1 c2 c3`.
    repeats: usize,
}

impl Run {
    /// The run with the first line of `text`, if that belongs to it, and the length of that line.
    fn with(mut self, text: &str) -> Option<(Self, usize)> {
        let mut chars = text.chars();
        let (before, mut digits, mut previous) = (self.blanks, 0, ' ');
        while let Some(c) = chars.next().filter(|&c| c != '\n') {
            match Cell::of_char(c) {
                _ if digits + self.blanks - before > MAX_CELLS => return None,
                Cell::Number(number) if number > 0 || matches!(previous, '1' | '2') => {
                    self.gaps += usize::from(digits > 0 && Some(previous) == self.symbol);
                    digits += 1;
                }
                Cell::Blank(b'-' | b'+') if digits == 0 => continue,
                cell if cell.seems_blank() => return None,
                _ if is_separator(c) => continue,
                _ if *self.symbol.get_or_insert(c) == c => {
                    self.blanks += 1;
                    self.repeats += usize::from(previous == c);
                }
                _ => return None,
            }
            previous = c;
        }
        self.digits += if self.blanks > before { digits } else { 0 };
        (!text.is_empty()).then_some((self, text.len() - chars.as_str().len()))
    }

    /// The symbol, if it is too frequent to be a value or a slip.
    fn blank(self) -> Option<char> {
        self.symbol.filter(|_| self.gaps.min(self.repeats) >= 2 && self.blanks >= 8 && self.blanks * 2 >= self.digits)
    }
}

/// The text with a dot for each such blank, and the last of those symbols, if there are any.
pub fn mark(text: &str) -> Option<(String, char)> {
    let (mut marked, mut copied, mut last) = (String::new(), 0, None);
    let mut start = 0;
    while start < text.len() {
        let (mut run, mut end) = (Run::default(), start);
        while let Some((longer, length)) = run.with(&text[end..]) {
            (run, end) = (longer, end + length);
        }
        if let Some(blank) = run.blank() {
            marked += &text[copied..start];
            marked += &text[start..end].replace(blank, ".");
            (copied, last) = (end, Some(blank));
        }
        start = if end > start {
            end
        } else {
            text.len() - text[start..].split_once('\n').map_or(0, |(_, rest)| rest.len())
        };
    }
    last.map(|blank| (marked + &text[copied..], blank))
}
