//! The table that is written on a blackboard: a row for each revision of AC-3, each assignment of a search with its
//! inference, or each repair.

mod domains;

#[cfg(test)]
mod tests;

use super::phrases::{item, latest_decision};
use crate::csp::model::{Problem, Var};
use crate::csp::solver::{Kind, Kinds, Options, QueueOrder, Solver, Status, Until, Worklist};
use crate::csp::words::Words;
use crate::english::number;
use crate::table::{Cell, Columns, Mark};
use crate::timeline::{Machine, Tabulator};

/// More variables than this share one column, which lists those that change.
const MOST_COLUMNS: usize = 12;
/// How much of the queue is written out, with a column for each variable and without.
const LONGEST_QUEUE: [usize; 2] = [60, 4];

pub struct Blackboard(pub Problem);

/// What a table has beside the step and the domains.
#[derive(Clone, Copy)]
enum Extra {
    Taken,
    Queue,
    ConflictSet,
    Conflicts,
}

impl Extra {
    fn of(options: &Options) -> &'static [Self] {
        match () {
            () if options.repairs() => &[Self::Conflicts],
            () if options.backjumps() => &[Self::ConflictSet],
            () if options.searches() => &[],
            () if options.holds() == Worklist::Arcs => &[Self::Queue],
            () => &[Self::Taken, Self::Queue],
        }
    }

    fn heading(self) -> &'static str {
        match self {
            Self::Taken => "taken",
            Self::Queue => "queue",
            Self::ConflictSet => "conflict set",
            Self::Conflicts => "conflicts",
        }
    }
}

impl Tabulator<Solver> for Blackboard {
    fn columns(&self, solver: &Solver) -> Columns {
        let options = solver.options();
        let step = if options.searches() || options.repairs() { "assignment" } else { "arc" };
        let mut header = vec!["step".into(), if options.splits() { "split" } else { step }.into()];
        if self.has_columns() {
            header.extend(solver.csp().variables().map(|variable| self.0.name(variable)));
        } else {
            header.push("changes".into());
        }
        header.extend(Extra::of(options).iter().map(|extra| extra.heading().into()));
        Columns { header, labels: 2, grid: true }
    }

    fn kinds(&self, solver: &Solver) -> Kinds {
        let options = solver.options();
        let dead_end = if options.backjumps() { Kind::Jump } else { Kind::Exhausted };
        let kinds: &[_] = match () {
            () if options.repairs() => &[Kind::Place, Kind::Repair],
            () if options.tests_values() => &[Kind::Assign, dead_end],
            () if options.searches() => &[Kind::Propagated, Kind::Wipeout, dead_end],
            () => &[Kind::Keep, Kind::Prune],
        };
        Kinds::of(kinds).with(Kind::Finish)
    }

    /// Forward checking may have no givens to start from.
    fn has_row(&self, solver: &Solver) -> bool {
        solver.last() != Kind::Propagated || solver.stats().revisions + solver.stats().assignments > 0
    }

    fn is_under_way(&self, solver: &Solver) -> bool {
        is_inferring(solver) || !solver.options().searches() && matches!(solver.last(), Kind::Arc | Kind::Check)
    }

    fn ends_in_queue(&self, solver: &Solver) -> bool {
        matches!(Extra::of(solver.options()).last(), Some(Extra::Queue))
    }

    fn cells(&self, solver: &Solver) -> Vec<Cell> {
        let words = Words(&self.0);
        let mut cells =
            vec![step_number(solver).map(Cell::literal).unwrap_or_default(), Cell::text(step(words, solver))];
        if self.has_columns() {
            cells.extend(domains::each(words, solver));
        } else {
            cells.push(domains::changed(words, solver));
        }
        cells.extend(Extra::of(solver.options()).iter().map(|&extra| self.extra(extra, solver)));
        cells
    }
}

impl Blackboard {
    fn has_columns(&self) -> bool {
        self.0.sudoku().is_none() && self.0.variable_count() <= MOST_COLUMNS
    }

    fn extra(&self, extra: Extra, solver: &Solver) -> Cell {
        let words = Words(&self.0);
        match extra {
            Extra::Taken => solver.dequeued().map(|taken| Cell::text(item(words, solver, taken))).unwrap_or_default(),
            Extra::Queue if solver.has_finished() => Cell::default(),
            Extra::Queue => self.queue(solver),
            Extra::ConflictSet => {
                let depth = solver.frames().len().checked_sub(1).filter(|_| !solver.has_finished());
                let set = depth.map(|depth| solver.conflict_set(depth)).unwrap_or_default();
                set.into_iter().map(|variable| (words.name(variable), Mark::Plain)).collect()
            }
            Extra::Conflicts if solver.position() == 0 => Cell::default(),
            Extra::Conflicts => Cell::literal(solver.conflict_count()),
        }
    }

    /// The queue once what follows from the latest event has joined it, in the order in which it will be taken.
    fn queue(&self, solver: &Solver) -> Cell {
        let ahead = matches!(solver.last(), Kind::Start | Kind::Prune).then(|| {
            let mut ahead = solver.clone();
            ahead.advance(Until::position(solver.position() + 1));
            ahead
        });
        let after = ahead.as_ref().filter(|ahead| ahead.last() == Kind::Requeue).unwrap_or(solver);
        let (length, most) = (after.queue_len() - after.agenda_len(), LONGEST_QUEUE[usize::from(!self.has_columns())]);
        let joined = if solver.position() == 0 { 0 } else { after.requeued().len() };
        let shown: Vec<_> = after.queue().skip(after.agenda_len()).take(most).collect();
        let is_new = |turn: usize| match after.options().queue {
            QueueOrder::Fifo => turn >= length - joined,
            QueueOrder::Lifo => turn < joined,
            // A duplicate goes behind its like.
            QueueOrder::Ordered => {
                joined > 0
                    && after.requeued().any(|new| new == shown[turn])
                    && shown.get(turn + 1) != Some(&shown[turn])
            }
        };
        let mark = |turn| if is_new(turn) { Mark::Strong } else { Mark::Plain };
        let mut cell: Cell =
            (0..shown.len()).map(|turn| (item(Words(&self.0), after, shown[turn]), mark(turn))).collect();
        if length > most {
            cell.push(format!("{} more", number((length - most) as u64)), Mark::Plain);
        }
        cell
    }
}

/// In a search, whether the inference that makes a row has begun and not yet ended.
fn is_inferring(solver: &Solver) -> bool {
    use Kind::{Arc, Assign, Check, Dequeue, Keep, Prune, Requeue};
    let options = solver.options();
    options.searches()
        && options.revises()
        && matches!(solver.last(), Assign | Requeue | Dequeue | Arc | Check | Keep | Prune)
}

/// A row has the number that its counter has reached. The start, the end and dead ends count as nothing.
fn step_number(solver: &Solver) -> Option<u64> {
    let assignments = Some(solver.stats().assignments).filter(|&count| count > 0);
    match solver.last() {
        _ if is_inferring(solver) => assignments,
        Kind::Arc | Kind::Check | Kind::Keep | Kind::Prune => Some(solver.stats().revisions),
        Kind::Assign | Kind::Propagated | Kind::Wipeout => assignments,
        Kind::Place | Kind::Repair => Some(solver.position()),
        _ => None,
    }
}

fn step(words: Words, solver: &Solver) -> String {
    let dead_end = |how: &str, depth: Option<usize>| {
        let name = |variable: Option<Var>| variable.map(|variable| words.name(variable));
        let back = name(depth.map(|depth| solver.frames()[depth].variable())).map(|to| format!(", {how} to {to}"));
        format!("{} fails{}", name(solver.variable()).unwrap_or_default(), back.unwrap_or_default())
    };
    match solver.last() {
        Kind::Start => "start".into(),
        Kind::Arc | Kind::Check | Kind::Keep | Kind::Prune if !is_inferring(solver) => {
            solver.arc().map(|arc| words.arc(solver.csp(), arc)).unwrap_or_default()
        }
        Kind::Exhausted => dead_end("back", solver.frames().len().checked_sub(2)),
        Kind::Jump => dead_end("jump", solver.jump_target()),
        Kind::Place | Kind::Repair => words.bindings(solver.variable().zip(solver.value())),
        Kind::Finish if solver.status() == Status::Unsatisfiable => "no solution".into(),
        Kind::Finish if solver.status() == Status::ArcConsistent => solver.status().name().into(),
        Kind::Finish => solver.status().name().replace('-', " "),
        _ => latest_decision(words, solver).unwrap_or_else(|| "before the search".into()),
    }
}
