//! A run as a table, with a row for each moment of some kind. Like events, rows are never stored.

use serde::Serialize;

use super::{Kinds, Landmark, Machine, Timeline, Until};
use crate::english::count;
use crate::table::{Cell, Columns, Mark, TableFormat, Writer};

/// How far a panel looks back for rows, in multiples of the machine's pace, and in events.
const REACH: u64 = 1 << 7;
const FARTHEST: u64 = 1 << 20;
/// The most items of a cell that a panel gets.
const LONGEST_CELL: usize = 600;

/// Says what the table of a machine's run holds.
pub trait Tabulator<M: Machine> {
    /// These two are the same at every position of a run.
    fn columns(&self, machine: &M) -> Columns;
    /// The events that make a row. Position 0 makes the first.
    fn kinds(&self, machine: &M) -> Kinds<M::Kind>;

    /// Whether the latest event, which is of one of those kinds, makes one.
    fn has_row(&self, _machine: &M) -> bool {
        true
    }

    /// Whether the latest event is part of a row that a later one will complete.
    fn is_under_way(&self, _machine: &M) -> bool {
        false
    }

    /// Whether the last column is a queue, which a narrow panel may set apart.
    fn ends_in_queue(&self, _machine: &M) -> bool {
        false
    }

    /// Whether the row of the latest event begins a new part of the run, which a panel rules off.
    fn begins_part(&self, _machine: &M) -> bool {
        false
    }

    /// The row of the latest event, as far as it has come: a cell for each column.
    fn cells(&self, machine: &M) -> Vec<Cell>;
}

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(rename = "TableRow"))]
pub struct Row {
    pub position: u64,
    pub ruled: bool,
    pub cells: Vec<Cell>,
}

impl Row {
    fn of<M: Machine>(table: &dyn Tabulator<M>, machine: &M) -> Self {
        let cells = table.cells(machine).into_iter().map(shortened).collect();
        Self { position: machine.position(), ruled: table.begins_part(machine), cells }
    }
}

/// Every row from a position on.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(rename = "TableRows"))]
pub struct Rows {
    pub columns: Columns,
    pub queued: bool,
    pub from: u64,
    pub rows: Vec<Row>,
}

impl<M: Machine> Timeline<M> {
    /// The last rows, at most `count`, at the positions `from..=through`. They take a bounded time to find.
    pub fn rows(&self, table: &dyn Tabulator<M>, from: u64, through: u64, count: usize) -> Rows {
        let through = through.min(self.extent().0);
        let reach = (REACH * self.machine.pace()).min(FARTHEST).min((through + 1).saturating_sub(from));
        let mut positions = self.latest(&RowOf(table, table.kinds(&self.machine)), through, count, reach);
        let from = if positions.len() == count { positions[0] } else { through + 1 - reach };
        if from == 0 {
            positions.insert(0, 0);
        }
        let mut machine = None;
        let row = |position| {
            let machine = machine.get_or_insert_with(|| self.machine_at(position));
            self.replay(machine, Until::position(position));
            Row::of(table, machine)
        };
        let (columns, queued) = (table.columns(&self.machine), table.ends_in_queue(&self.machine));
        Rows { columns, queued, from, rows: positions.into_iter().map(row).collect() }
    }

    /// The row that the run is in the middle of.
    pub fn row_under_way(&self, table: &dyn Tabulator<M>) -> Option<Row> {
        table.is_under_way(&self.machine).then(|| Row::of(table, &self.machine))
    }

    /// The table of the whole run, up to `most` rows after the first. If `blank`, only the first is filled in.
    pub fn export(&self, table: impl Tabulator<M> + 'static, format: TableFormat, blank: bool, most: u64) -> Export
    where
        M: 'static,
    {
        let (mut machine, script) = (self.machine_at(0), self.script.clone());
        let (mut writer, watched) = (Writer::new(format, table.columns(&machine)), table.kinds(&machine));
        let start = writer.head() + &writer.row(&table.cells(&machine));
        let rows = std::iter::from_fn(move || {
            let until = Until { position: machine.position().saturating_add(machine.pace()), watched };
            (!script.has_ended(&machine))
                .then(|| (script.play(&mut machine, until) && table.has_row(&machine)).then(|| table.cells(&machine)))
        });
        Export { start: Some(start), rows: Some(Box::new(rows)), writer, blank, written: 0, most, cut: false }
    }
}

/// The moments that make rows.
struct RowOf<'a, M: Machine>(&'a dyn Tabulator<M>, Kinds<M::Kind>);

impl<M: Machine> Landmark<M> for &RowOf<'_, M> {
    fn kinds(self) -> Kinds<M::Kind> {
        self.1
    }

    fn is_at(self, machine: &M) -> bool {
        self.0.has_row(machine)
    }
}

fn shortened(mut cell: Cell) -> Cell {
    if cell.0.len() > LONGEST_CELL {
        cell.0.truncate(LONGEST_CELL);
        cell.push("…", Mark::Plain);
    }
    cell
}

/// The text of a table, in pieces that each take about a millisecond at most. Some are empty.
pub struct Export {
    start: Option<String>,
    /// Gives `None` for a stretch of the run with no row. It is gone once the table has ended.
    rows: Option<Box<dyn Iterator<Item = Option<Vec<Cell>>>>>,
    writer: Writer,
    blank: bool,
    pub written: u64,
    most: u64,
    cut: bool,
}

impl Export {
    /// Says so if the run had more rows than were wanted.
    pub fn remark(&self) -> Option<String> {
        self.cut.then(|| format!("The run goes on after these {}.", count(self.written, "row")))
    }
}

impl Iterator for Export {
    type Item = String;

    fn next(&mut self) -> Option<String> {
        if self.start.is_some() {
            return self.start.take();
        }
        Some(match self.rows.as_mut()?.next() {
            Some(None) => String::new(),
            Some(Some(cells)) if self.written < self.most => {
                self.written += 1;
                if self.blank { self.writer.blank_row(&cells) } else { self.writer.row(&cells) }
            }
            more => {
                (self.rows, self.cut) = (None, more.is_some());
                self.writer.end(self.remark().as_slice())
            }
        })
    }
}
