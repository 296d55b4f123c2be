//! Telling what a text is, before it is read.

use super::ParseOptions;
use super::line::{Line, is_number, quote};
use super::{drawing, graph, grid, puzzle, tsplib};
use crate::input::ParseError;
use crate::search::model::ProblemKind;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    Graph,
    EdgeList,
    Grid,
    Pacman,
    MovingAi,
    Drawing,
    Puzzle,
    Tour,
    Tsplib,
}

impl Format {
    pub fn kind(self) -> ProblemKind {
        match self {
            Self::Graph | Self::EdgeList => ProblemKind::Graph,
            Self::Grid | Self::Pacman | Self::MovingAi | Self::Drawing => ProblemKind::Grid,
            Self::Puzzle => ProblemKind::Puzzle,
            Self::Tour | Self::Tsplib => ProblemKind::Tour,
        }
    }
}

/// The formats that a text looks like, the likeliest first, and at most one of each kind.
pub fn formats(lines: &[Line], options: &ParseOptions) -> Vec<Format> {
    let mut formats = marked(lines).map_or_else(|| resembled(lines, options), |format| vec![format]);
    if let Some(kind) = options.kind {
        let plain = [Format::Graph, Format::Grid, Format::Puzzle, Format::Tour];
        formats = formats.into_iter().chain(plain).find(|format| format.kind() == kind).into_iter().collect();
    }
    formats
}

/// The formats that have a mark of their own.
fn marked(lines: &[Line]) -> Option<Format> {
    let any = |test: fn(Line) -> bool| lines.iter().copied().any(test);
    Some(match () {
        () if any(tsplib::is_telling) => Format::Tsplib,
        () if any(|line| line.text.trim() == "map") && any(|line| line.begins_with("height")) => Format::MovingAi,
        () if any(drawing::is_border) => Format::Drawing,
        () if any(|line| line.has_edge()) => Format::Graph,
        () if any(|line| line.code().starts_with('%') && line.code().ends_with("%%")) => Format::Pacman,
        () => return None,
    })
}

fn resembled(lines: &[Line], options: &ParseOptions) -> Vec<Format> {
    let body: Vec<_> = Line::spoken(lines).filter(|line| !line.is_end() && !graph::is_closing(*line)).collect();
    let has_ends = options.start.is_some() || lines.iter().any(|line| line.begins_with("start"));
    let most = |test: fn(Line) -> bool| 2 * body.iter().filter(|&&line| test(line)).count() > body.len();
    let (cells, walls) = grid::shares(lines);
    let counted = body.first().is_some_and(|line| line.code().parse::<usize>().is_ok());
    let is_board = most(|line| puzzle::pieces(line).all(puzzle::is_tile));
    let is_list = most(|line| line.words().count() >= 3 && line.words().last().is_some_and(is_number)) && !counted;
    let is_graph = lines.iter().any(|line| line.is_end() || line.begins_with("h"));
    let lettered = body.iter().any(|line| line.code().contains(['S', 'G']));
    let clues = [
        (Format::Grid, cells > 0.8 && walls > 0.3),
        (Format::Puzzle, is_board && puzzle::has_board_size(lines) && !(is_list && has_ends)),
        (Format::Tour, counted && Line::spoken(lines).nth(1).is_some_and(|line| line.words().count() > 1)),
        (Format::EdgeList, is_list && (has_ends || !is_board)),
        (Format::Puzzle, is_board && (!is_list || body.len() <= 3)),
        (Format::EdgeList, is_list),
        (Format::Puzzle, is_board),
        (
            Format::Pacman,
            body.iter().any(|line| line.code().contains('%')) && most(|line| line.words().all(|word| !is_number(word))),
        ),
        (Format::Grid, cells > 0.8 && (lettered || walls > 0.0 || has_ends)),
        (Format::Graph, is_graph),
    ];
    let mut formats: Vec<Format> = Vec::new();
    for (format, fits) in clues {
        if fits && formats.iter().all(|earlier| earlier.kind() != format.kind()) {
            formats.push(format);
        }
    }
    // Lines such as `A 1 2` are edges only if there is a start to go with them.
    if formats.first() == Some(&Format::EdgeList) && !has_ends && most(is_city) {
        formats.insert(0, Format::Tour);
    }
    formats
}

fn is_city(line: Line) -> bool {
    matches!(line.words().collect::<Vec<_>>()[..], [name, x, y] if !is_number(name) && is_number(x) && is_number(y))
}

/// Another kind that the text may be meant as, though it reads only as these.
pub fn doubt(lines: &[Line], kinds: &[ProblemKind], options: &ParseOptions) -> Option<ProblemKind> {
    let is_counted = Line::spoken(lines).next().is_some_and(|line| line.words().count() == 1);
    match kinds {
        [ProblemKind::Tour] if !is_counted => Some(ProblemKind::Graph),
        // Three numbered cities, or an 8-puzzle with a slip in it.
        [ProblemKind::Tour] if options.goal.is_none() && puzzle::is_nearly_a_board(lines) => Some(ProblemKind::Puzzle),
        _ => None,
    }
}

pub fn unknown(lines: &[Line]) -> ParseError {
    let line = Line::spoken(lines).next().unwrap_or(lines[0]);
    line.error(format!(
        "{} does not begin a graph (S -> A 3), a grid (S.#G), a sliding puzzle (1 2 3 …) or a tour (a count, then \
         name x y)",
        quote(line.text.trim())
    ))
}
