//! Half of all boards cannot reach a given goal, which can be told without a search.

use serde::Serialize;

use crate::english::count;
use crate::search::model::{Problem, Puzzle, Shape};

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Parity {
    pub text: String,
    pub detail: String,
    /// The tiles of another usual goal that the board can reach, as a state is named.
    pub other_goal: Option<String>,
}

/// Clockwise from the top left, and inward.
fn spiral(side: usize) -> Vec<u8> {
    let (mut tiles, mut square) = (vec![0; side * side], 0_usize);
    let mut steps = [1, side as isize, -1, -(side as isize)].into_iter().cycle();
    let runs = [side - 1].into_iter().chain((1..side).rev().flat_map(|length| [length, length]));
    let way = runs.flat_map(|length| std::iter::repeat_n(steps.next().unwrap_or_default(), length));
    for (tile, step) in (1..).zip(way) {
        tiles[square] = tile;
        square = square.wrapping_add_signed(step);
    }
    tiles
}

/// `None` unless it is a sliding puzzle of the wrong parity.
pub fn parity(problem: &Problem) -> Option<Parity> {
    let Shape::Puzzle(puzzle) = problem.shape() else { return None };
    if !problem.has_wrong_parity() {
        return None;
    }
    let (side, inversions) = (puzzle.side, count(puzzle.inversions(puzzle.start) as u64, "pair"));
    let [ours, theirs] = [puzzle.start, puzzle.goal].map(|state| puzzle.parity_count(state));
    let counted = if side.is_multiple_of(2) {
        format!(
            "It has {inversions} of tiles out of order; with the blank's row that makes {ours}, and for the goal {theirs}"
        )
    } else {
        format!("It has {inversions} of tiles out of order, and the goal has {theirs}")
    };
    let usual = [
        ("the blank last", Puzzle::blank_last(side)),
        ("the blank first", Puzzle::blank_first(side)),
        ("the tiles in a spiral", spiral(side)),
    ];
    let other = usual.iter().map(|(name, tiles)| (name, Puzzle::pack(tiles))).find(|&(_, goal)| puzzle.can_reach(goal));
    let advice = match other {
        Some((name, _)) => format!("It can reach another usual goal, with {name}."),
        None => "No other usual goal would do, but swapping any two tiles would.".into(),
    };
    Some(Parity {
        text: format!("This board cannot reach the goal: it has the wrong parity. {advice}"),
        detail: format!("{counted}. No move turns an odd count into an even one, or back."),
        other_goal: other.map(|(_, goal)| puzzle.name(goal)),
    })
}
