//! Grids that are drawn with thin walls, each cell three characters wide.

use std::collections::BTreeSet;

use super::ends::Ends;
use super::grid::{Draft, check_size};
use super::line::{Line, is_plain_name, quote};
use super::{ParseOptions, Read};
use crate::input::ParseError;
use crate::search::model::Fences;

pub fn is_border(line: Line) -> bool {
    line.code().starts_with("+-") && line.code().chars().all(|c| "+- ".contains(c))
}

/// A line of the drawing, which is blank beyond its end.
struct Strip<'a> {
    line: Line<'a>,
    indent: usize,
    characters: Vec<char>,
}

impl Strip<'_> {
    fn at(&self, column: usize) -> char {
        self.characters.get(self.indent + column).copied().unwrap_or(' ')
    }

    fn inside(&self, cell: usize) -> String {
        (1..4).map(|offset| self.at(4 * cell + offset)).collect()
    }

    fn error(&self, column: usize, cause: &str) -> ParseError {
        self.line.error_at(self.indent + column, cause)
    }

    /// For each of the posts or walls between cells, whether it is there.
    fn uprights(&self, columns: usize, mark: char) -> Result<Vec<bool>, ParseError> {
        if self.characters.len() > self.indent + 4 * columns + 1 {
            return Err(self.error(4 * columns + 1, "this line is longer than the top of the grid"));
        }
        if self.characters.iter().take(self.indent).any(|&c| c != ' ') {
            return Err(self.line.error("this line begins further left than the top of the grid"));
        }
        let upright = |column| match self.at(column) {
            ' ' => Ok(false),
            c if c == mark => Ok(true),
            _ => {
                Err(self.error(column, &format!("expected {mark} or a space here: each cell is three characters wide")))
            }
        };
        (0..=columns).map(|cell| upright(4 * cell)).collect()
    }

    /// For each cell, whether this line has a wall for it.
    fn walls(&self, columns: usize) -> Result<Vec<bool>, ParseError> {
        self.uprights(columns, '+')?;
        let wall = |cell| match &*self.inside(cell) {
            "---" => Ok(true),
            "   " => Ok(false),
            _ => Err(self.error(4 * cell + 1, "between two rows, each cell has --- for a wall, or three spaces")),
        };
        (0..columns).map(wall).collect()
    }
}

pub fn read(lines: &[Line], options: &ParseOptions) -> Read {
    let (ends, mut lines) = Ends::split(lines, options)?;
    lines.retain(|line| !line.text.trim_start().starts_with('#'));
    let lines = Line::trimmed(&lines);
    let Some(&top) = lines.first().filter(|&&line| is_border(line)) else {
        let cause = "a grid with thin walls begins with a line such as +---+---+, after start and goal";
        return Err(lines.first().map_or_else(|| ParseError::new(cause), |line| line.error(cause)));
    };
    let (indent, columns) =
        (top.text.chars().take_while(|&c| c != '+').count(), top.code().len().div_ceil(4).max(2) - 1);
    let strip = |line: Line<'_>| line.text.split('#').next().unwrap_or_default().trim_end().chars().collect();
    let strips: Vec<_> = lines.iter().map(|&line| Strip { line, indent, characters: strip(line) }).collect();
    check_size(top, lines.len() / 2, columns)?;
    strips[0].walls(columns)?;
    let (mut fences, mut used) = (Fences::default(), BTreeSet::new());
    for pair in strips[1..].chunks(2) {
        let (cells, first) = (&pair[0], fences.right.len());
        fences.right.extend(&cells.uprights(columns, '|')?[1..]);
        for column in 0..columns {
            let name = cells.inside(column).trim().to_owned();
            if let Some(offset) = cells.inside(column).chars().position(|c| c == '|') {
                return Err(
                    cells.error(4 * column + 1 + offset, "this | is inside a cell: each is three characters wide")
                );
            }
            if !is_plain_name(&name) {
                return Err(
                    cells.error(4 * column + 1, &format!("{} is not a name: use letters, digits and _", quote(&name)))
                );
            }
            if !name.is_empty() && !used.insert(name.clone()) {
                return Err(cells.error(4 * column + 1, &format!("another cell is named {} already", quote(&name))));
            }
            fences.names.extend((!name.is_empty()).then_some((first + column, name)));
        }
        let below = pair.get(1).ok_or_else(|| cells.line.error("a line such as +---+---+ must come after this row"))?;
        fences.below.extend(below.walls(columns)?);
    }
    if fences.right.is_empty() {
        return Err(top.error("the grid has no cells"));
    }
    Draft { columns, costs: vec![1; fences.right.len()], fences: Some(fences), ..Draft::default() }.finish(&ends)
}
