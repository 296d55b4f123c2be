//! Grids with one character for each cell: our own, CS50's, Pacman layouts and MovingAI maps.

use super::ends::{Ends, Named, missing};
use super::line::{Line, quote};
use super::{ParseOptions, Read, Reading};
use crate::english::number;
use crate::input::ParseError;
use crate::search::model::{Fences, Grid, Problem, Shape};

enum Cell {
    Cost(u8),
    Start,
    Goal,
}

const FREE: Cell = Cell::Cost(1);
const WALL: Cell = Cell::Cost(Grid::WALL);

/// A grid that has yet to get its start and goals by name.
#[derive(Default)]
pub struct Draft {
    pub columns: usize,
    pub costs: Vec<u8>,
    pub fences: Option<Fences>,
    pub start: Option<usize>,
    pub goals: Vec<usize>,
    /// The characters that mark those in a cell.
    pub marks: Option<[char; 2]>,
}

/// A `#` is a wall here, so a comment is known by its words.
fn is_comment(line: Line) -> bool {
    line.text.starts_with("# ") && line.text.chars().filter(|c| c.is_lowercase()).count() > 2
}

/// Of the characters that would be cells: the share that a grid knows, and the share that are `#` or `.`.
pub fn shares(lines: &[Line]) -> (f64, f64) {
    let rows = lines.iter().filter(|&&line| !line.is_end() && !is_comment(line));
    let cells = rows.flat_map(|line| line.text.chars()).filter(|c| !c.is_whitespace());
    let share =
        |among: &str| cells.clone().filter(|&c| among.contains(c)).count() as f64 / cells.clone().count().max(1) as f64;
    (share("#█.123456789SGAB"), share("#█."))
}

pub fn read_blocks(lines: &[Line], options: &ParseOptions) -> Read {
    let (ends, mut rows) = Ends::split(lines, options)?;
    rows.retain(|&line| !is_comment(line));
    let has = |marks: [char; 2]| rows.iter().any(|line| line.text.contains(marks));
    let marks @ [start, goal] = if has(['A', 'B']) && !has(['S', 'G']) { ['A', 'B'] } else { ['S', 'G'] };
    let draft = Draft::of(&rows, Some(marks), |c| match c {
        '#' | '█' => Some(WALL),
        '.' | ' ' => Some(FREE),
        '1'..='9' => Some(Cell::Cost(c as u8 - b'0')),
        _ if c == start => Some(Cell::Start),
        _ => (c == goal).then_some(Cell::Goal),
    });
    draft?.finish(&ends)
}

pub fn read_pacman(lines: &[Line], options: &ParseOptions) -> Read {
    let (ends, rows) = Ends::split(lines, options)?;
    let draft = Draft::of(&rows, Some(['P', '.']), |c| match c {
        '%' => Some(WALL),
        'P' => Some(Cell::Start),
        '.' => Some(Cell::Goal),
        _ => Some(FREE),
    });
    draft?.finish(&ends)
}

pub fn read_moving_ai(lines: &[Line], options: &ParseOptions) -> Read {
    let (ends, lines) = Ends::split(lines, options)?;
    let (header, rows) = lines.split_at(lines.iter().position(|line| line.text.trim() == "map").unwrap_or(0));
    let rows = rows.get(1..).unwrap_or_default();
    let draft = Draft::of(rows, None, |c| Some(if "@OTW".contains(c) { WALL } else { FREE }))?;
    for line in Line::spoken(header) {
        let (said, found) = match line.words().collect::<Vec<_>>()[..] {
            ["type", ..] => continue,
            ["height", said] => (said, draft.costs.len() / draft.columns),
            ["width", said] => (said, draft.columns),
            _ => return Err(line.error("a MovingAI map begins with the lines type, height, width and map")),
        };
        if said.parse() != Ok(found) {
            return Err(line.error(format!("this says {}, but the map has {found}", quote(said))));
        }
    }
    draft.finish(&ends)
}

pub fn check_size(first: Line, rows: usize, columns: usize) -> Result<(), ParseError> {
    if rows.max(columns) <= Grid::MAX_SIDE && rows * columns <= Grid::MAX_CELLS {
        return Ok(());
    }
    let [side, cells] = [Grid::MAX_SIDE, Grid::MAX_CELLS].map(|most| number(most as u64));
    Err(first.error(format!("the grid is {rows}×{columns}; it can have at most {cells} cells, and {side} on a side")))
}

impl Draft {
    fn of(rows: &[Line], marks: Option<[char; 2]>, legend: impl Fn(char) -> Option<Cell>) -> Result<Self, ParseError> {
        let rows = Line::trimmed(rows);
        let columns = rows.iter().map(|line| line.text.chars().count()).max();
        let columns = columns.ok_or_else(|| ParseError::new("the grid has no cells"))?;
        check_size(rows[0], rows.len(), columns)?;
        let mut draft = Self { columns, costs: vec![1; rows.len() * columns], marks, ..Self::default() };
        for (row, line) in rows.iter().enumerate() {
            for (column, c) in line.text.chars().enumerate() {
                let cell = row * columns + column;
                match legend(c) {
                    Some(Cell::Cost(cost)) => draft.costs[cell] = cost,
                    Some(Cell::Start) if draft.start.is_none() => draft.start = Some(cell),
                    Some(Cell::Start) => return Err(line.error_at(column, format!("this {c} is a second start"))),
                    Some(Cell::Goal) => draft.goals.push(cell),
                    None => {
                        let what = if c == '\t' { "a tab".into() } else { format!("\"{c}\"") };
                        let cause = format!("{what} is not a cell: use # for a wall, . or a space, 1 to 9, S and G");
                        return Err(line.error_at(column, cause));
                    }
                }
            }
        }
        Ok(draft)
    }

    fn find(&self, role: &str, named: Named) -> Result<usize, ParseError> {
        let mut labels = self.fences.iter().flat_map(|fences| &fences.names);
        if let Some((&cell, _)) = labels.find(|(_, name)| *name == named.name) {
            return Ok(cell);
        }
        let place = named.name.strip_prefix(['r', 'R']).and_then(|rest| rest.split_once(['c', 'C']));
        let place = place.and_then(|(row, column)| row.parse::<usize>().ok().zip(column.parse::<usize>().ok()));
        let (row, column) = place.ok_or_else(|| named.error(role, "is no cell's name; r3c5 is row 3, column 5"))?;
        let rows = self.costs.len() / self.columns;
        if !(1..=rows).contains(&row) || !(1..=self.columns).contains(&column) {
            return Err(
                named.error(role, &format!("is outside the grid, which goes from r1c1 to r{rows}c{}", self.columns))
            );
        }
        let cell = (row - 1) * self.columns + column - 1;
        if self.costs[cell] == Grid::WALL { Err(named.error(role, "is a wall")) } else { Ok(cell) }
    }

    pub fn finish(mut self, ends: &Ends) -> Read {
        let start = ends.start.map(|named| self.find("start", named)).transpose()?.or(self.start);
        let start = start.ok_or_else(|| missing("start", "r2c2", self.marks.map(|[start, _]| start)))?;
        // A goal that is given as an option is the only one.
        if ends.goals.iter().any(|named| named.line.is_none()) {
            self.goals.clear();
        }
        if self.goals.len() + ends.goals.len() > Grid::MAX_GOALS {
            return Err(ParseError::new(format!("a grid can have at most {} goals", number(Grid::MAX_GOALS as u64))));
        }
        for &named in &ends.goals {
            self.goals.push(self.find("goal", named)?);
        }
        if self.goals.is_empty() {
            return Err(missing("goal", "r3c5", self.marks.map(|[_, goal]| goal)));
        }
        let grid = Grid::new(self.columns, self.costs, self.fences, start, self.goals);
        Ok(Reading { problem: Problem::new(Shape::Grid(grid)), notes: Vec::new() })
    }
}
