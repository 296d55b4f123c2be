use std::cmp::Ordering;
use std::sync::Arc;

use super::{Graph, Grid, Puzzle, Tour};
use crate::declare::named;

named! {
    /// The kind of a problem.
    ProblemKind, "kind" {
        /// Named nodes, and edges with costs.
        Graph = "graph",
        /// Cells, walls and costs.
        Grid = "grid",
        /// Sliding tiles.
        Puzzle = "puzzle",
        /// The travelling salesperson's cities.
        Tour = "tour",
    }
}

impl ProblemKind {
    pub(crate) fn noun(self) -> &'static str {
        if self == Self::Puzzle { "sliding puzzle" } else { self.name() }
    }
}

/// A state of any kind of problem: a node's or a cell's number, or what a [`Puzzle`] or [`Tour`] packs into it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(C, packed(8))]
pub struct State(pub(super) u128);

impl State {
    /// The node or cell of this number.
    pub fn at(index: usize) -> Self {
        Self(index as u128)
    }

    /// The number of a node or cell.
    pub fn index(self) -> usize {
        self.0 as usize
    }

    /// A hash that is quick, and the same everywhere.
    pub fn scrambled(self) -> u64 {
        let mix = |word: u64| (word ^ word >> 32).wrapping_mul(0x9E37_79B9_7F4A_7C15);
        let mixed = mix(mix(self.0 as u64) ^ (self.0 >> 64) as u64);
        mixed ^ mixed >> 32
    }
}

#[derive(Debug, PartialEq)]
pub enum Shape {
    Graph(Graph),
    Grid(Grid),
    Puzzle(Puzzle),
    Tour(Tour),
}

/// A graph, a grid, a sliding puzzle or a tour, with its start and its goals. It is cheap to clone.
#[derive(Clone, Debug, PartialEq)]
pub struct Problem(Arc<Shape>);

impl Problem {
    pub(crate) fn new(shape: Shape) -> Self {
        Self(Arc::new(shape))
    }

    pub(crate) fn shape(&self) -> &Shape {
        &self.0
    }

    /// Which of the four kinds it is.
    pub fn kind(&self) -> ProblemKind {
        match self.shape() {
            Shape::Graph(_) => ProblemKind::Graph,
            Shape::Grid(_) => ProblemKind::Grid,
            Shape::Puzzle(_) => ProblemKind::Puzzle,
            Shape::Tour(_) => ProblemKind::Tour,
        }
    }

    pub(crate) fn start(&self) -> State {
        match self.shape() {
            Shape::Graph(graph) => State::at(graph.start),
            Shape::Grid(grid) => State::at(grid.start),
            Shape::Puzzle(puzzle) => puzzle.start,
            Shape::Tour(_) => Tour::START,
        }
    }

    pub(crate) fn is_goal(&self, state: State) -> bool {
        match self.shape() {
            Shape::Graph(graph) => graph.nodes[state.index()].is_goal,
            Shape::Grid(grid) => grid.goals.binary_search(&state.index()).is_ok(),
            Shape::Puzzle(puzzle) => state == puzzle.goal,
            Shape::Tour(_) => Tour::is_home(state),
        }
    }

    pub(crate) fn name(&self, state: State) -> String {
        match self.shape() {
            Shape::Graph(graph) => graph.nodes[state.index()].name.clone(),
            Shape::Grid(grid) => grid.name(state.index()),
            Shape::Puzzle(puzzle) => puzzle.name(state),
            Shape::Tour(tour) => tour.names[Tour::city(state)].clone(),
        }
    }

    /// The [`alphabetical`] order of two states' names, without writing them out.
    pub(crate) fn compare_names(&self, one: State, other: State) -> Ordering {
        match self.shape() {
            Shape::Graph(graph) => graph.ranks[one.index()].cmp(&graph.ranks[other.index()]),
            Shape::Grid(grid) => grid.compare_names(one.index(), other.index()),
            Shape::Puzzle(puzzle) => puzzle.compare_names(one, other),
            Shape::Tour(tour) => tour.ranks[Tour::city(one)].cmp(&tour.ranks[Tour::city(other)]),
        }
    }

    /// What tells a state from the other successors of its parent: its node, its cell, its blank's square or its city.
    #[inline]
    pub(crate) fn mark(&self, state: State) -> u32 {
        (match self.shape() {
            Shape::Graph(_) | Shape::Grid(_) => state.index(),
            Shape::Puzzle(puzzle) => puzzle.blank(state),
            Shape::Tour(_) => Tour::city(state),
        }) as u32
    }

    /// The successor that has this [`Self::mark`].
    #[inline]
    pub(crate) fn marked(&self, parent: State, mark: u32) -> State {
        match self.shape() {
            Shape::Graph(_) | Shape::Grid(_) => State::at(mark as usize),
            Shape::Puzzle(puzzle) => Puzzle::moved(parent, mark as usize, puzzle.blank(parent)),
            Shape::Tour(tour) => tour.go(parent, mark as usize).unwrap_or(parent),
        }
    }

    /// How many states there are, if they are numbered.
    pub(crate) fn numbered_states(&self) -> Option<usize> {
        match self.shape() {
            Shape::Graph(graph) => Some(graph.nodes.len()),
            Shape::Grid(grid) => Some(grid.costs.len()),
            Shape::Puzzle(_) | Shape::Tour(_) => None,
        }
    }

    /// Whether it is known without a search that no goal can be reached.
    pub(crate) fn has_wrong_parity(&self) -> bool {
        matches!(self.shape(), Shape::Puzzle(puzzle) if !puzzle.can_reach(puzzle.goal))
    }
}

/// By code point after lower-casing, and then as written.
pub fn alphabetical(one: &str, other: &str) -> Ordering {
    (one.to_lowercase(), one).cmp(&(other.to_lowercase(), other))
}

/// The place of each name in [`alphabetical`] order.
pub(super) fn ranks<'a>(names: impl Iterator<Item = &'a str>) -> Vec<usize> {
    let mut sorted: Vec<_> = names.enumerate().map(|(index, name)| (name.to_lowercase(), name, index)).collect();
    sorted.sort_unstable();
    let mut ranks = vec![0; sorted.len()];
    sorted.iter().enumerate().for_each(|(rank, &(_, _, index))| ranks[index] = rank);
    ranks
}

/// The digits of a number below 10,000 and the character after them, which compare as that text does.
pub(super) fn spelled(number: usize, after: u8) -> [u8; 5] {
    let (mut text, length) = ([after; 5], number.max(1).ilog10() as usize + 1);
    text[..length].iter_mut().rfold(number, |rest, digit| {
        *digit = b'0' + (rest % 10) as u8;
        rest / 10
    });
    text
}
