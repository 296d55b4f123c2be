//! The frontier as a list. Deepening has none, and shows the one path that it keeps.

use serde::Serialize;

use super::words::Words;
use crate::search::model::ProblemKind;
use crate::search::solver::{Kind, Path, PathId, Solver, Status};
use crate::timeline::Machine;

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct FrontierView {
    pub title: &'static str,
    /// What orders or bounds the rows, as a sentence.
    pub rule: String,
    /// Whether the first row will be taken.
    pub goes_on: bool,
    /// How many there are in all.
    pub length: usize,
    /// The column that ranks them.
    #[cfg_attr(feature = "web", tsify(type = r#""g" | "h" | "f" | undefined"#))]
    pub priority: Option<&'static str>,
    /// Whether h and f mean anything.
    pub estimates: bool,
    /// The next to be taken first; by deepening, the deepest first.
    pub rows: Vec<FrontierRow>,
}

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct FrontierRow {
    pub id: PathId,
    pub name: String,
    /// The way there.
    pub via: String,
    pub g: String,
    pub h: String,
    pub f: String,
    /// Whether the expansion in hand made it.
    pub added: bool,
    /// Whether it shares the lowest priority with another.
    pub tied: bool,
}

pub fn frontier(solver: &Solver, most: usize) -> FrontierView {
    let (words, options) = (Words(solver), solver.options());
    let goes_on = solver.status() == Status::Running && !solver.has_found() && solver.frontier_len() > 0;
    let (title, rule, length, paths) = if options.deepens() {
        let end = if solver.last() == Kind::Generate { solver.newest() } else { solver.current() };
        let paths = solver.route(&end, most).into_iter().rev().collect();
        ("Path", bounds(words), end.depth as usize + 1, paths)
    } else {
        let ties =
            if options.has_priorities() { format!(" Ties go to {}.", words.tie_winner()) } else { String::new() };
        let rule = if goes_on { format!("Next is {}.{ties}", words.takes()) } else { String::new() };
        ("Frontier", rule, solver.frontier_len(), solver.frontier(most))
    };
    let rank = |path: &Path| words.rank(path.g, path.h).filter(|_| options.has_priorities());
    let lowest = paths.first().and_then(rank).filter(|&lowest| paths.get(1).and_then(rank) == Some(lowest));
    let is_expanding = matches!(solver.last(), Kind::Generate | Kind::Drop | Kind::Expanded);
    let row = |path: &Path| FrontierRow {
        id: path.id,
        name: words.state(path.state),
        via: if path.depth > 0 || solver.problem().kind() == ProblemKind::Puzzle {
            words.route(path)
        } else {
            "start".into()
        },
        g: words.cost(path.g),
        h: words.cost(path.h),
        f: words.cost(path.f()),
        added: is_expanding && path.parent == Some(solver.current().id),
        tied: lowest.is_some() && rank(path) == lowest,
    };
    let rows = paths.iter().map(row).collect();
    FrontierView { title, rule, goes_on, length, priority: words.letter(), estimates: options.uses_estimates(), rows }
}

fn bounds(words @ Words(solver): Words) -> String {
    let (what, bound) = (words.letter().unwrap_or("the depth"), words.cost(solver.bound()));
    let lowest = solver.next_bound().filter(|_| words.letter().is_some());
    let lowest = lowest.map(|next| format!(", and the lowest f cut off is {}", words.cost(next))).unwrap_or_default();
    let kept = "There is no frontier: only this path is kept.";
    if solver.iteration().0 == 0 { kept.into() } else { format!("{kept} The bound on {what} is {bound}{lowest}.") }
}
