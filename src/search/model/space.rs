//! A problem as a search sees it: the successors of each state in their order, and an estimate.

use super::{Cost, Direction, Edge, Graph, Grid, Heuristic, Problem, Shape, State, Tour};

/// The way to a successor.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Step {
    pub state: State,
    pub cost: Cost,
}

#[derive(Clone, Debug)]
pub struct Space {
    pub problem: Problem,
    pub heuristic: Heuristic,
    pub moves: [Direction; 4],
    pub diagonal: bool,
    /// Whether a graph's edges come as they are written.
    pub listed: bool,
    pub reverse: bool,
}

impl Space {
    pub fn successors(&self, state: State) -> impl Iterator<Item = Step> {
        let mut tried = 0;
        std::iter::from_fn(move || self.next_successor(state, &mut tried))
    }

    /// The next successor after so many actions have been `tried`. That count is all that a paused search must keep.
    #[inline]
    pub fn next_successor(&self, state: State, tried: &mut usize) -> Option<Step> {
        match self.problem.shape() {
            Shape::Graph(graph) => {
                let edges = self.edges(graph, state);
                let along = |Edge { to, cost }| Some(Step { state: State::at(to), cost });
                self.next_result(edges.len(), tried, |action| along(edges[action]))
            }
            Shape::Grid(grid) => {
                let actions = if self.diagonal { 8 } else { 4 };
                self.next_result(actions, tried, |action| self.step_on(grid, state.index(), action))
            }
            Shape::Puzzle(puzzle) => self.next_result(4, tried, |action| {
                Some(Step { state: puzzle.slide(state, self.moves[action])?, cost: Cost::ONE })
            }),
            Shape::Tour(tour) => self.next_result(tour.names.len(), tried, |city| {
                Some(Step { state: tour.go(state, city)?, cost: tour.distance((Tour::city(state), city)) })
            }),
        }
    }

    pub fn estimate(&self, state: State) -> Cost {
        match self.problem.shape() {
            _ if self.heuristic == Heuristic::Zero => Cost::ZERO,
            Shape::Graph(graph) => graph.nodes[state.index()].estimate,
            Shape::Grid(grid) => grid.estimate(state.index(), self.heuristic),
            Shape::Puzzle(puzzle) => puzzle.estimate(state, self.heuristic),
            Shape::Tour(tour) => tour.estimate(state, self.heuristic),
        }
    }

    /// The result of the next of so many actions that is possible.
    #[inline]
    fn next_result(&self, actions: usize, tried: &mut usize, result: impl Fn(usize) -> Option<Step>) -> Option<Step> {
        while *tried < actions {
            *tried += 1;
            if let Some(step) = result(if self.reverse { actions - *tried } else { *tried - 1 }) {
                return Some(step);
            }
        }
        None
    }

    #[inline]
    fn step_on(&self, grid: &Grid, from: usize, action: usize) -> Option<Step> {
        let (cell, length) = match self.moves.get(action) {
            Some(&direction) => (grid.step(from, direction)?, Cost::ONE),
            None => (grid.diagonal_step(from, Grid::DIAGONALS[action - 4])?, Cost::ROOT_TWO),
        };
        Some(Step { state: State::at(cell), cost: length * grid.costs[cell].into() })
    }

    fn edges<'a>(&self, graph: &'a Graph, state: State) -> &'a [Edge] {
        if self.listed { &graph.nodes[state.index()].edges } else { &graph.sorted[state.index()] }
    }
}
