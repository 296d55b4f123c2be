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
        let actions = self.actions(state);
        while *tried < actions {
            *tried += 1;
            if let Some(step) = self.result(state, if self.reverse { actions - *tried } else { *tried - 1 }) {
                return Some(step);
            }
        }
        None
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

    /// How many actions there are to try. Not all need be possible.
    #[inline]
    fn actions(&self, state: State) -> usize {
        match self.problem.shape() {
            Shape::Graph(graph) => self.edges(graph, state).len(),
            Shape::Grid(_) if self.diagonal => 8,
            Shape::Grid(_) | Shape::Puzzle(_) => 4,
            Shape::Tour(tour) => tour.names.len(),
        }
    }

    #[inline]
    fn result(&self, state: State, action: usize) -> Option<Step> {
        Some(match self.problem.shape() {
            Shape::Graph(graph) => {
                let Edge { to, cost } = self.edges(graph, state)[action];
                Step { state: State::at(to), cost }
            }
            Shape::Grid(grid) => {
                let (cell, length) = match self.moves.get(action) {
                    Some(&direction) => (grid.step(state.index(), direction)?, Cost::ONE),
                    None => (grid.diagonal_step(state.index(), Grid::DIAGONALS[action - 4])?, Cost::ROOT_TWO),
                };
                Step { state: State::at(cell), cost: length * grid.costs[cell].into() }
            }
            Shape::Puzzle(puzzle) => Step { state: puzzle.slide(state, self.moves[action])?, cost: Cost::ONE },
            Shape::Tour(tour) => {
                Step { state: tour.go(state, action)?, cost: tour.distance((Tour::city(state), action)) }
            }
        })
    }

    fn edges<'a>(&self, graph: &'a Graph, state: State) -> &'a [Edge] {
        if self.listed { &graph.nodes[state.index()].edges } else { &graph.sorted[state.index()] }
    }
}
