//! One state of a sliding puzzle.

use crate::draw::text::SMALLEST_TYPE;
use crate::draw::{Ink, Op, Paint, Rect, Scene};
use crate::search::model::{Puzzle, State};

pub fn square(puzzle: &Puzzle, area: Rect, square: usize) -> Rect {
    area.part(square, puzzle.side, puzzle.side * puzzle.side)
}

/// The blank is a hole. The tile that has moved since the state `before` is bold, and tiles at home are gray.
pub fn draw(scene: &mut Scene, puzzle: &Puzzle, area: Rect, state: State, before: Option<State>, tint: Paint) {
    let side = area.width / puzzle.side as f32;
    let tiles = || puzzle.tiles(state).enumerate().filter(|&(_, tile)| tile != 0);
    let faces: Vec<_> =
        tiles().map(|(at, _)| Op::Rect(square(puzzle, area, at).inset((side * 0.025).max(0.5)))).collect();
    scene.fill(&[Op::Rect(area)], Ink::Paper.full());
    scene.fill(&[Op::Rect(area)], Ink::Muted.at(45));
    scene.fill(&faces, Ink::Paper.full());
    scene.fill(&faces, tint);
    let size = side * if puzzle.side > 3 { 0.56 } else { 0.66 };
    for (at, tile) in tiles().filter(|_| size >= SMALLEST_TYPE - 1.5) {
        let moved = before.is_some_and(|before| Puzzle::tile(before, at) != tile);
        let ink = if Puzzle::tile(puzzle.goal, at) == tile && !moved { Ink::Muted } else { Ink::Text };
        scene.text(tile.to_string(), square(puzzle, area, at).center(), size, moved, ink.full());
    }
}
