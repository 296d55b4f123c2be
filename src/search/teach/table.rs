//! The table that is written on a blackboard: the frontier after each expansion, or each path that deepening visits.

use super::MOST_SCANNED;
use super::words::Words;
use crate::english::{count, number};
use crate::search::model::ProblemKind;
use crate::search::solver::{Kind, Kinds, Path, Solver, Status};
use crate::table::{Cell, Columns, Mark};
use crate::timeline::{Machine, Tabulator};

/// How much of a frontier is written out.
const LONGEST: usize = 12;

pub struct Frontiers;

impl Tabulator<Solver> for Frontiers {
    fn columns(&self, solver: &Solver) -> Columns {
        let letter = Words(solver).letter();
        let header = if solver.options().deepens() {
            ["step", "path", letter.unwrap_or("depth"), "bound", "outcome"].map(String::from).into()
        } else {
            let ranked = |heading: &str| letter.map_or(heading.into(), |letter| format!("{heading} ({letter})"));
            vec!["step".into(), ranked("taken"), ranked("frontier")]
        };
        Columns { header, labels: 2, grid: true }
    }

    fn kinds(&self, solver: &Solver) -> Kinds {
        let expansion = if solver.options().deepens() { Kind::Take } else { Kind::Expanded };
        Kinds::of(&[expansion, Kind::Discard, Kind::CutOff, Kind::Goal, Kind::Finish])
    }

    fn has_row(&self, solver: &Solver) -> bool {
        solver.status() != Status::Found
    }

    fn is_under_way(&self, solver: &Solver) -> bool {
        !solver.options().deepens() && matches!(solver.last(), Kind::Take | Kind::Generate | Kind::Drop)
    }

    /// Each iteration begins at the start.
    fn begins_part(&self, solver: &Solver) -> bool {
        solver.options().deepens() && solver.has_just_ordered() && solver.current().depth == 0
    }

    fn cells(&self, solver: &Solver) -> Vec<Cell> {
        let words = Words(solver);
        // A row has its number in the order. Paths that are dropped have none.
        let is_ordered = solver.last() == Kind::Expanded || self.is_under_way(solver) || solver.has_just_ordered();
        let step = if is_ordered { Cell::literal(solver.order_len()) } else { Cell::default() };
        [vec![step], if solver.options().deepens() { visit(words) } else { turn(words) }].concat()
    }
}

fn ending(solver: &Solver) -> Cell {
    Cell::text(solver.status().name().replace('-', " "))
}

/// On a graph, courses write out whole paths.
fn entry(words @ Words(solver): Words, path: &Path) -> String {
    let name = if solver.problem().kind() == ProblemKind::Graph { words.route(path) } else { words.path(path) };
    words.ranked(name, path.g, path.h)
}

fn turn(words @ Words(solver): Words) -> Vec<Cell> {
    let taken = |mark| Cell::from_iter([(entry(words, &solver.current()), mark)]);
    match solver.last() {
        Kind::Start => vec![Cell::text("start"), frontier(words)],
        Kind::Discard => vec![taken(Mark::Struck), frontier(words)],
        Kind::Goal => vec![taken(Mark::Strong), Cell::text("goal")],
        Kind::Finish if solver.has_just_ordered() => vec![taken(Mark::Plain), ending(solver)],
        Kind::Finish => vec![Cell::default(), ending(solver)],
        _ => vec![taken(Mark::Plain), frontier(words)],
    }
}

/// In the order in which it will be taken, with what has just joined it marked.
fn frontier(words @ Words(solver): Words) -> Cell {
    let length = solver.frontier_len();
    if solver.path_count() > MOST_SCANNED {
        return Cell::text(count(length as u64, "path"));
    }
    let mark = |path: &Path| if path.parent == Some(solver.current().id) { Mark::Strong } else { Mark::Plain };
    let mut cell: Cell = solver.frontier(LONGEST).iter().map(|path| (entry(words, path), mark(path))).collect();
    if length > LONGEST {
        cell.push(format!("{} more", number((length - LONGEST) as u64)), Mark::Plain);
    }
    cell
}

fn visit(words @ Words(solver): Words) -> Vec<Cell> {
    let path = solver.current();
    let alone = |first, last| vec![first, Cell::default(), Cell::default(), last];
    let outcome = match solver.last() {
        Kind::Start => return alone(Cell::text("start"), Cell::default()),
        Kind::Finish if !solver.has_just_ordered() => return alone(Cell::default(), ending(solver)),
        Kind::Finish => ending(solver),
        Kind::CutOff => Cell::text("cut off"),
        Kind::Goal => Cell::text("goal"),
        _ => Cell::text("expanded"),
    };
    let measure = words.rank(path.g, path.h).map_or(path.depth.to_string(), |f| words.cost(f));
    vec![Cell::text(words.route(&path)), Cell::literal(measure), Cell::literal(words.cost(solver.bound())), outcome]
}
