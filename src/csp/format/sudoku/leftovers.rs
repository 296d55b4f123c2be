//! Accounts for the lines that are no part of a board: each belongs to a heading, or is reported as left out.

use std::collections::{BTreeMap, BTreeSet};

use crate::english;

/// How many lines of numbers may head a board: an id, a size, and the sides of a box.
const HEADER_LINES: usize = 3;

/// What a line that no board has taken may yet be.
#[derive(Clone, Copy, PartialEq)]
pub enum Loose {
    /// Part of a heading, if a board follows.
    Prose,
    /// Text such as `P17` or `A1 A2`, of which one line may be a title.
    Label,
    Header,
    Row,
    /// A row of a board that an error is about.
    Broken,
}

#[derive(Default)]
pub struct Leftovers {
    lines: BTreeMap<usize, Loose>,
    /// Lines of which a part was left out, whatever else they hold.
    parts: BTreeSet<usize>,
    /// The line on which the last board ends.
    settled: usize,
}

impl Leftovers {
    pub fn add(&mut self, line: usize, kind: Loose) {
        self.lines.insert(line, kind);
    }

    pub fn add_part(&mut self, line: usize) {
        self.parts.insert(line);
    }

    /// A board has come on these lines. It takes them, and the heading above them.
    pub fn take(&mut self, lines: impl Iterator<Item = usize> + Clone) {
        let (Some(first), Some(last)) = (lines.clone().min(), lines.clone().max()) else { return };
        let since = std::mem::replace(&mut self.settled, last).min(first);
        let above: Vec<(usize, Loose)> = self.lines.range(since..first).map(|(&line, &kind)| (line, kind)).collect();
        let count = |kinds: &[Loose]| above.iter().filter(|(_, kind)| kinds.contains(kind)).count();
        let (has_title, has_header) =
            (count(&[Loose::Label, Loose::Row]) == 1, count(&[Loose::Header]) <= HEADER_LINES);
        let heading = above.iter().filter(|&&(line, kind)| match kind {
            Loose::Prose => true,
            Loose::Label => has_title,
            Loose::Header => has_header,
            // A year or an id, unless it sits under another board.
            Loose::Row => has_title && (since == 0 || line > since + 1),
            Loose::Broken => false,
        });
        for line in heading.map(|&(line, _)| line).chain(lines) {
            self.lines.remove(&line);
        }
    }

    /// An error has spoken for the rows from this line on.
    pub fn blame_rows(&mut self, first: usize) {
        let rows = self.lines.range_mut(first..).filter(|(_, kind)| **kind == Loose::Row);
        rows.for_each(|(_, kind)| *kind = Loose::Broken);
    }

    /// The lines that were left out. Broken rows count only beside a lone board, whose further rules they may be.
    pub fn lines(&self, boards: usize) -> Vec<usize> {
        let mut lines = self.parts.clone();
        lines
            .extend(self.lines.iter().filter(|(_, kind)| **kind != Loose::Broken || boards == 1).map(|(line, _)| line));
        lines.into_iter().collect()
    }
}

pub fn note(lines: &[usize]) -> Option<String> {
    let which = match *lines {
        [] => return None,
        [only] => return Some(format!("Line {only} was left out: it is no row, title or comment.")),
        [first, .., last] if last - first + 1 == lines.len() => format!("Lines {first} to {last}"),
        [first, ..] => format!("{}, from line {first} on,", english::count(lines.len() as u64, "line")),
    };
    Some(format!("{which} were left out: they are no rows, titles or comments."))
}
