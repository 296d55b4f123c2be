//! Changes that are made on the picture. Each gives the problem's new text, which is then read like any other.

mod graph;
mod grid;
mod tour;

use serde::Deserialize;

use super::{Figure, View};
use crate::draw::point;
use crate::search::format::write;
use crate::search::model::{Problem, Puzzle, Shape};

/// Places are numbered as in a [`View`], and points are on its paper.
#[derive(Clone, Copy, Debug, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(tag = "tool", rename_all = "lowercase")]
pub enum Edit {
    /// Gives a cost to the cells on a line, or with 0 makes them walls.
    Paint {
        from: usize,
        to: usize,
        cost: u8,
    },
    /// Puts up or takes down the thin wall between two neighbors.
    Fence {
        from: usize,
        to: usize,
        closed: bool,
    },
    /// Of a grid, at its right and at its foot.
    Resize {
        rows: usize,
        columns: usize,
    },
    Start {
        to: usize,
    },
    /// Moves the goal at `from`. With none there, `to` becomes the only goal.
    Goal {
        from: Option<usize>,
        to: usize,
    },
    /// Slides a tile into the blank beside it.
    Slide {
        from: usize,
    },
    Swap {
        from: usize,
        to: usize,
    },
    /// Of a node or a city.
    Move {
        from: usize,
        x: f32,
        y: f32,
    },
    Add {
        x: f32,
        y: f32,
    },
    Remove {
        from: usize,
    },
}

/// The new text, or a sentence on why the edit cannot be made.
pub type Edited = Result<String, String>;

impl Edit {
    fn places(self) -> [Option<usize>; 2] {
        match self {
            Self::Paint { from, to, .. } | Self::Fence { from, to, .. } | Self::Swap { from, to } => {
                [Some(from), Some(to)]
            }
            Self::Goal { from, to } => [from, Some(to)],
            Self::Start { to: place } | Self::Slide { from: place } | Self::Remove { from: place } => {
                [Some(place), None]
            }
            Self::Move { from, .. } => [Some(from), None],
            Self::Add { .. } | Self::Resize { .. } => [None, None],
        }
    }
}

fn unfit() -> Edited {
    Err("That cannot be done to this problem.".into())
}

impl Figure {
    /// `text` is what the problem was read from. A graph keeps its own lines and comments.
    pub fn edit(&self, text: &str, view: &View, edit: Edit) -> Edited {
        if edit.places().into_iter().flatten().any(|place| place >= self.place_count()) {
            return unfit();
        }
        let off_paper = |x, y| self.dots(view).projection.off_paper(point(x, y));
        match (self.problem.shape(), edit) {
            (Shape::Grid(shape), Edit::Resize { rows, columns }) => grid::resize(shape, rows, columns),
            (Shape::Grid(shape), _) => grid::edit(shape, edit),
            (Shape::Puzzle(shape), Edit::Swap { from, to }) => Ok(swap(shape, from, to)),
            (Shape::Puzzle(shape), Edit::Slide { from }) => slide(shape, from),
            (Shape::Graph(shape), Edit::Move { from, x, y }) => {
                let mut points = self.places.points.clone();
                points[from] = off_paper(x, y);
                if self.places.is_elastic() {
                    // From now on the nodes stay where they are seen.
                    points = self.dots(view).centers.iter().map(|&center| center * (1.0 / view.zoom())).collect();
                    points[from] = point(x, y) * (1.0 / view.zoom());
                }
                Ok(graph::place(&self.problem, shape, text, &points))
            }
            (Shape::Graph(shape), Edit::Start { to }) => Ok(graph::start(&self.problem, shape, text, to)),
            (Shape::Graph(shape), Edit::Goal { to, .. }) => Ok(graph::goal(&self.problem, shape, text, to)),
            (Shape::Tour(shape), Edit::Move { from, x, y }) => tour::put(shape, Some(from), off_paper(x, y)),
            (Shape::Tour(shape), Edit::Add { x, y }) => tour::put(shape, None, off_paper(x, y)),
            (Shape::Tour(shape), Edit::Remove { from }) => tour::remove(shape, from),
            _ => unfit(),
        }
    }
}

fn swap(puzzle: &Puzzle, one: usize, other: usize) -> String {
    let (mut start, goal): (Vec<_>, Vec<_>) =
        (puzzle.tiles(puzzle.start).collect(), puzzle.tiles(puzzle.goal).collect());
    start.swap(one, other);
    write(&Problem::new(Shape::Puzzle(Puzzle::new(puzzle.side, &start, &goal))))
}

fn slide(puzzle: &Puzzle, square: usize) -> Edited {
    let (blank, side) = (puzzle.blank(puzzle.start), puzzle.side);
    match (blank / side).abs_diff(square / side) + (blank % side).abs_diff(square % side) {
        1 => Ok(swap(puzzle, square, blank)),
        _ => Err("Only a tile beside the blank can slide.".into()),
    }
}

/// A coordinate, to about a thousandth of the picture's extent.
fn coordinate(value: f32, extent: f32) -> String {
    let decimals = (2.0 - extent.max(1e-6).log10().floor()).clamp(0.0, 8.0) as usize;
    let rounded: f64 = format!("{value:.decimals$}").parse().unwrap_or_default();
    (rounded + 0.0).to_string()
}
