//! The built-in problems. Links name them, so a name keeps its problem for ever.

mod seeded;

pub use seeded::{Boards, tour};

use serde::Serialize;

use crate::search::model::ProblemKind;
use ProblemKind::{Graph, Grid, Puzzle, Tour};

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Example {
    pub name: &'static str,
    pub title: &'static str,
    pub kind: ProblemKind,
    /// Empty if it comes from a seed.
    #[serde(skip)]
    text: &'static str,
}

const fn of(kind: ProblemKind, name: &'static str, title: &'static str, text: &'static str) -> Example {
    Example { name, title, kind, text }
}

pub const EXAMPLES: &[Example] = &[
    of(Graph, "romania", "Romania", include_str!("romania.txt")),
    of(Graph, "small", "Seven nodes", include_str!("small.txt")),
    of(Graph, "inconsistent", "Admissible, not consistent", include_str!("inconsistent.txt")),
    of(Graph, "overestimate", "An estimate too high", include_str!("overestimate.txt")),
    of(Grid, "letters", "Lettered grid", include_str!("letters.txt")),
    of(Grid, "maze", "Maze", include_str!("maze.txt")),
    of(Grid, "trap", "A trap for greedy search", include_str!("trap.txt")),
    of(Grid, "marsh", "Marsh", include_str!("marsh.txt")),
    of(Puzzle, "8-puzzle-4", "8-puzzle, 4 moves", "1 5 2\n4 _ 3\n7 8 6\n"),
    of(Puzzle, "8-puzzle-8", "8-puzzle, 8 moves", ""),
    of(Puzzle, "8-puzzle-14", "8-puzzle, 14 moves", ""),
    of(Puzzle, "8-puzzle-20", "8-puzzle, 20 moves", ""),
    of(Puzzle, "8-puzzle-31", "8-puzzle, 31 moves", "8 6 7\n2 5 4\n3 _ 1\n"),
    of(Puzzle, "15-puzzle", "15-puzzle, 55 moves", include_str!("15-puzzle.txt")),
    of(Tour, "tour-5", "5 cities", ""),
    of(Tour, "tour-10", "10 cities", ""),
    of(Tour, "tour-16", "16 cities", ""),
    of(Tour, "tour-24", "24 cities", ""),
];

/// The text of a problem in [`EXAMPLES`], or of `tour-CITIES-SEED` or `8-puzzle-MOVES-SEED`. A seed left out is 0.
pub fn example_text(name: &str) -> Option<String> {
    let name = name.to_ascii_lowercase();
    if let Some(example) = EXAMPLES.iter().find(|example| example.name == name && !example.text.is_empty()) {
        return Some(example.text.into());
    }
    let numbers = |prefix| {
        let rest = name.strip_prefix(prefix)?;
        let (size, seed) = rest.split_once('-').unwrap_or((rest, "0"));
        size.parse::<usize>().ok().zip(seed.parse::<u64>().ok())
    };
    match (numbers("tour-"), numbers("8-puzzle-")) {
        (Some((cities, seed)), _) => tour(cities, seed),
        (_, Some((moves, seed))) => Boards::by_moves().nth(moves).map(|boards| boards.draw(seed)),
        _ => None,
    }
}

#[cfg(test)]
pub fn example(name: &str) -> Option<crate::search::Problem> {
    crate::search::Problem::parse(example_text(name)?).ok()
}
