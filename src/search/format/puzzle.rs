//! Sliding puzzles.

use super::line::{Line, quote};
use super::{ParseOptions, Read, Reading};
use crate::english::count;
use crate::input::ParseError;
use crate::search::model::{Problem, Puzzle, Shape};

/// A tile as it is written, and where.
type Piece<'a> = (&'a str, Line<'a>);

/// The words of a line that may be tiles.
pub fn pieces(line: Line<'_>) -> impl Iterator<Item = &str> {
    let words = line.code().split(|c: char| c.is_whitespace() || ",[]()".contains(c));
    words.filter(|word| !word.is_empty()).skip(line.is_end().into())
}

pub fn is_tile(word: &str) -> bool {
    word == "_" || word.bytes().all(|byte| byte.is_ascii_digit())
}

fn side_of(tiles: usize) -> Option<usize> {
    Puzzle::SIDES.into_iter().find(|side| side * side == tiles)
}

/// The lines of the start, and those of the goal.
fn sections<'a>(lines: &[Line<'a>]) -> (Vec<Line<'a>>, Vec<Line<'a>>) {
    let mut start: Vec<_> = Line::spoken(lines).collect();
    let Some(first) = start.iter().position(|line| line.begins_with("goal")) else { return (start, Vec::new()) };
    // The goal may come first, on one line or several.
    let is_whole = first == 0 && pieces(start[0]).count() > 4 && side_of(pieces(start[0]).count()).is_some();
    let end = match start.iter().position(|line| line.begins_with("start")).filter(|&place| place > first) {
        Some(place) => place,
        None if is_whole || first == 0 && pieces(start[0]).count() == 4 => 1,
        None => start.len(),
    };
    let goal = start.drain(first..end).collect();
    (start, goal)
}

/// The side that a first line `3` or `3 -1` gives, and the tiles after it.
fn header<'a>(lines: &[Line<'a>]) -> (Option<usize>, Vec<Piece<'a>>) {
    let all = |lines: &[Line<'a>]| -> Vec<_> {
        let of_line = |&line: &Line<'a>| pieces(line).map(move |word| (word, line));
        match lines.iter().flat_map(of_line).collect::<Vec<_>>()[..] {
            // The nine digits of a small board may be written as one word.
            [(word, line)] if word.len() == 9 && word.is_ascii() => (0..9).map(|at| (&word[at..=at], line)).collect(),
            ref tiles => tiles.to_vec(),
        }
    };
    let first: Vec<_> = lines.first().into_iter().flat_map(|&line| pieces(line)).collect();
    match first[..] {
        [side] | [side, "-1"] if lines.len() > 1 && side_of(all(lines).len()).is_none() => match side.parse() {
            Ok(side) => (Some(side), all(&lines[1..])),
            Err(_) => (None, all(lines)),
        },
        _ => (None, all(lines)),
    }
}

pub fn has_board_size(lines: &[Line]) -> bool {
    let (side, tiles) = header(&sections(lines).0);
    // A tour of two cities has four numbers after its count too.
    side_of(tiles.len()).is_some_and(|found| side.is_none_or(|side| side == found && side > 2))
}

/// Whether it is an 8-puzzle but for one tile.
pub fn is_nearly_a_board(lines: &[Line]) -> bool {
    let (_, tiles) = header(&sections(lines).0);
    tiles.len() == 9 && (0..9).filter(|tile| tiles.iter().any(|(word, _)| word.parse() == Ok(*tile))).count() == 8
}

fn board(pieces: &[Piece], what: &str, first: Line) -> Result<Vec<u8>, ParseError> {
    let size = pieces.len();
    if let Some((word, line)) = pieces.iter().find(|(word, _)| !is_tile(word)) {
        return Err(line.error(format!("{} is not a tile: write numbers, with 0 or _ for the blank", quote(word))));
    }
    if side_of(size).is_none() {
        let tiles = count(size as u64, "tile");
        return Err(first.error(format!("{what} has {tiles}; a sliding puzzle has 4, 9, 16 or 25, with the blank")));
    }
    let values: Vec<_> =
        pieces.iter().map(|&(word, _)| if word == "_" { 0 } else { word.parse().unwrap_or(u8::MAX) }).collect();
    let name = |tile: u8| if tile == 0 { "the blank".into() } else { tile.to_string() };
    let Some(absent) = (0..size as u8).find(|tile| !values.contains(tile)) else { return Ok(values) };
    let is_wrong = |&place: &usize| usize::from(values[place]) >= size || values[..place].contains(&values[place]);
    let place = (0..size).find(is_wrong).unwrap_or(0);
    let (word, line) = pieces[place];
    let fault = if usize::from(values[place]) < size {
        format!("has {} twice", name(values[place]))
    } else {
        format!("has {}, though its tiles go up to {}", quote(word), size - 1)
    };
    Err(line.error(format!("{what} {fault}, and {} is missing", name(absent))))
}

/// A board that is given as an option.
fn named(name: &str, what: &str) -> Result<Vec<u8>, ParseError> {
    let line = Line { number: 1, text: name };
    board(&header(&[line]).1, what, line).map_err(|error| ParseError::new(error.cause))
}

pub fn read(lines: &[Line], options: &ParseOptions) -> Read {
    let ((start_lines, goal_lines), mut notes) = (sections(lines), Vec::new());
    let (side, mut tiles) = header(&start_lines);
    let first = tiles.first().map_or(lines[0], |&(_, line)| line);
    let (width, rows) = (pieces(first).count(), start_lines.len() - usize::from(side.is_some()));
    // Four lines of four are one board, unless each is a whole one.
    let is_whole = |row: &[Piece]| board(row, "", first).is_ok();
    if rows > 1 && side_of(width).is_some() && (width > 4 || tiles.chunks(width).all(is_whole)) {
        tiles.truncate(width);
        notes.push(format!("There is a board on each of {} lines. The first was read.", rows));
    }
    let mut start = board(&tiles, "the board", first)?;
    if let Some(side) = side.filter(|&side| side_of(start.len()) != Some(side) && notes.is_empty()) {
        return Err(start_lines[0].error(format!("this gives the side {side}, but {} tiles follow", start.len())));
    }
    if let Some(name) = &options.start {
        start = named(name, "the start")?;
    }
    let side = start.len().isqrt();
    let goal = match (&options.goal, goal_lines.first()) {
        (Some(name), _) => named(name, "the goal")?,
        (None, Some(&line)) => board(&header(&goal_lines).1, "the goal", line)?,
        (None, None) => Puzzle::blank_last(side),
    };
    if goal.len() != start.len() {
        let cause = format!("the goal has {} tiles, and the board has {}", goal.len(), start.len());
        let line = goal_lines.first().filter(|_| options.goal.is_none());
        return Err(line.map_or_else(|| ParseError::new(&cause), |line| line.error(&cause)));
    }
    Ok(Reading { problem: Problem::new(Shape::Puzzle(Puzzle::new(side, &start, &goal))), notes })
}
