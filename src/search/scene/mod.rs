//! The picture of each kind of problem at a moment of a run, and the edits that are made on it.

mod captions;
mod describe;
mod dots;
mod edit;
mod graph;
mod grid;
mod marks;
mod motion;
mod places;
mod puzzle;
mod tour;
mod view;

#[cfg(test)]
mod tests;

pub use describe::summary;
pub use motion::duration;
pub use view::{Remark, View};

use dots::Dots;
use grid::Sheet;
use marks::Marks;
use places::Places;

use crate::draw::{Point, Scene, point};
use crate::search::model::{Problem, Shape, State, Tour};
use crate::search::run::Run;

/// How many places a problem has, and how many of them make a row.
pub fn places_of(problem: &Problem) -> (usize, usize) {
    match problem.shape() {
        Shape::Graph(graph) => (graph.nodes.len(), 1),
        Shape::Grid(grid) => (grid.costs.len(), grid.columns),
        Shape::Puzzle(puzzle) => (puzzle.side * puzzle.side, puzzle.side),
        Shape::Tour(tour) => (tour.names.len(), 1),
    }
}

/// The place at which a state is drawn. A puzzle's states have none.
pub fn place_of(problem: &Problem, state: State) -> Option<usize> {
    match problem.shape() {
        Shape::Graph(_) | Shape::Grid(_) => Some(state.index()),
        Shape::Tour(_) => Some(Tour::city(state)),
        Shape::Puzzle(_) => None,
    }
}

/// A problem, with the part of its picture that never changes.
#[derive(Debug)]
pub struct Figure {
    problem: Problem,
    places: Places,
}

impl Figure {
    pub fn new(problem: &Problem) -> Self {
        let places = match problem.shape() {
            Shape::Graph(graph) => {
                let given: Vec<_> = graph.nodes.iter().map(|node| node.place).collect();
                let nodes = graph.nodes.iter().enumerate();
                let edges = nodes.flat_map(|(from, node)| node.edges.iter().map(move |edge| (from, edge.to)));
                let once = edges.filter(|&(from, to)| from < to || from > to && graph.cost(to, from).is_none());
                let given: Vec<_> = given.iter().map(|place| place.map(|(x, y)| point(x as f32, y as f32))).collect();
                Places::of_graph(&given, &once.collect::<Vec<_>>(), graph.start)
            }
            Shape::Tour(tour) => match &tour.places {
                Some(places) => Places::given(places.iter().map(|&(x, y)| point(x as f32, -y as f32)).collect()),
                None => Places::ring(tour.names.len()),
            },
            Shape::Grid(_) | Shape::Puzzle(_) => Places::default(),
        };
        Self { problem: problem.clone(), places }
    }

    /// The run must be of this problem.
    pub fn scene(&self, run: &Run, view: &View) -> Scene {
        let (mut scene, mut marks) = (Scene::new(view.width, view.height), Marks::new(run));
        if let Some(motion) = view.motion {
            marks.rewind(motion);
        }
        match self.problem.shape() {
            Shape::Graph(shape) => graph::draw(&mut scene, shape, &self.dots(view), &marks, view),
            Shape::Grid(shape) => grid::draw(&mut scene, shape, &marks, view),
            Shape::Puzzle(shape) => puzzle::draw(&mut scene, shape, &marks, view),
            Shape::Tour(shape) => tour::draw(&mut scene, shape, &self.dots(view), &marks, view),
        }
        if view.magnified {
            scene.enlarge_small_type();
        }
        scene
    }

    fn place_count(&self) -> usize {
        places_of(&self.problem).0
    }

    /// Where the path in hand ends. A puzzle's states have no places.
    pub fn place_in_hand(&self, run: &Run) -> Option<usize> {
        let state = run.solver().current().state;
        match self.problem.shape() {
            Shape::Graph(_) | Shape::Grid(_) => Some(state.index()),
            Shape::Tour(_) => Some(Tour::city(state)),
            Shape::Puzzle(_) => None,
        }
    }

    pub fn place_at(&self, view: &View, at: Point) -> Option<usize> {
        match self.problem.shape() {
            Shape::Grid(grid) => Sheet::new(grid, view).cell_at(at),
            Shape::Puzzle(shape) => (0..self.place_count())
                .find(|&square| view.editing && puzzle::square_area(shape, view, square).contains(at)),
            Shape::Graph(_) | Shape::Tour(_) => self.dots(view).place_at(at),
        }
    }

    pub fn center_of(&self, view: &View, place: usize) -> Option<Point> {
        (place < self.place_count()).then(|| match self.problem.shape() {
            Shape::Grid(grid) => Sheet::new(grid, view).center(place),
            Shape::Puzzle(shape) => puzzle::square_area(shape, view, place).center(),
            Shape::Graph(_) | Shape::Tour(_) => self.dots(view).centers[place],
        })
    }

    fn dots(&self, view: &View) -> Dots {
        match self.problem.shape() {
            Shape::Graph(graph) => Dots::new(&self.places, graph.nodes.iter().map(|node| &*node.name), view),
            Shape::Tour(tour) => Dots::new(&self.places, tour.names.iter().map(String::as_str), view),
            Shape::Grid(_) | Shape::Puzzle(_) => Dots::new(&self.places, std::iter::empty(), view),
        }
    }
}
