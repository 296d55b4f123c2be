//! A place of the picture in words, for a student who has selected it and for one who cannot see it.

use serde::Serialize;

use super::Figure;
use super::marks::{Marks, Visit};
use crate::english::{agree, count, list};
use crate::search::model::{Cost, Direction, Graph, Grid, Problem, Puzzle, Shape, Tour};
use crate::search::run::Run;
use crate::search::solver::Standing;

/// What an editor needs to know of a place.
#[derive(Debug, Default, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Spot {
    pub start: bool,
    pub goal: bool,
    /// Of entering a cell; 0 for a wall.
    pub cost: u8,
    /// The neighbors that a thin wall parts it from.
    pub fenced: Vec<usize>,
}

/// A problem in a sentence.
pub fn summary(problem: &Problem) -> String {
    match problem.shape() {
        Shape::Graph(graph) => {
            let nodes = graph.nodes.iter().enumerate();
            let edges = nodes.flat_map(|(from, node)| node.edges.iter().map(move |edge| (from, edge)));
            let once = edges.filter(|&(from, edge)| from <= edge.to || graph.cost(edge.to, from) != Some(edge.cost));
            format!(
                "A graph with {} and {}.",
                count(graph.nodes.len() as u64, "node"),
                count(once.count() as u64, "edge")
            )
        }
        Shape::Grid(grid) => {
            format!("A grid of {} and {}.", count(grid.rows as u64, "row"), count(grid.columns as u64, "column"))
        }
        Shape::Puzzle(puzzle) => format!("A sliding puzzle of {0}×{0}.", puzzle.side),
        Shape::Tour(tour) => format!("A tour of {} {}.", tour.names.len(), agree(tour.names.len(), "city", "cities")),
    }
}

fn digits(cost: Cost) -> String {
    cost.rounded(3)
}

impl Figure {
    pub fn spot(&self, place: usize) -> Spot {
        match self.problem.shape() {
            Shape::Grid(grid) if place < grid.costs.len() => Spot {
                start: place == grid.start,
                goal: grid.goals.contains(&place),
                cost: grid.costs[place],
                fenced: fenced(grid, place).map(|(_, cell)| cell).collect(),
            },
            _ => Spot::default(),
        }
    }

    /// What is at a place, and unless `asking`, how far the run has come with it.
    pub fn describe(&self, run: &Run, place: usize, asking: bool) -> Option<String> {
        let marks = Marks::new(run);
        let standing = || if asking { String::new() } else { standing(&marks, place) };
        (place < self.place_count()).then(|| match self.problem.shape() {
            Shape::Graph(graph) => node(graph, place) + &standing(),
            Shape::Grid(grid) if grid.costs[place] == Grid::WALL => format!("{} is a wall.", grid.name(place)),
            Shape::Grid(grid) => cell(grid, place) + &standing(),
            Shape::Puzzle(puzzle) => square(puzzle, place),
            Shape::Tour(tour) => city(tour, &marks, place),
        })
    }
}

fn role(start: bool, goal: bool) -> &'static str {
    match (start, goal) {
        (true, true) => ", the start and a goal",
        (true, false) => ", the start",
        (false, true) => ", a goal",
        (false, false) => "",
    }
}

fn node(graph: &Graph, place: usize) -> String {
    let node = &graph.nodes[place];
    let edges: Vec<_> =
        node.edges.iter().map(|edge| format!("{} ({})", graph.nodes[edge.to].name, digits(edge.cost))).collect();
    let estimate = if graph.has_estimates() { format!(", h = {}", digits(node.estimate)) } else { String::new() };
    let leads = if edges.is_empty() { "nowhere".into() } else { format!("to {}", list(&edges, 6)) };
    format!("{}{}{estimate}: it leads {leads}.", node.name, role(place == graph.start, node.is_goal))
}

fn fenced(grid: &Grid, cell: usize) -> impl Iterator<Item = (Direction, usize)> {
    let is_closed = move |&way: &Direction| grid.fences.is_some() && grid.step(cell, way).is_none();
    Direction::ALL
        .into_iter()
        .filter(is_closed)
        .filter_map(move |way| Some((way, way.within(cell, grid.rows, grid.columns)?)))
}

fn cell(grid: &Grid, place: usize) -> String {
    let cost = if grid.costs[place] > 1 { format!(", costs {} to enter", grid.costs[place]) } else { String::new() };
    let ways: Vec<_> = fenced(grid, place).map(|(way, _)| way.name().to_owned()).collect();
    let walls = if ways.is_empty() { String::new() } else { format!(", with no way {}", list(&ways, 4)) };
    format!("{}{}{cost}{walls}.", grid.name(place), role(place == grid.start, grid.goals.contains(&place)))
}

fn standing(marks: &Marks, place: usize) -> String {
    let visit = marks.visits(1, |state| (state.index() == place).then_some(0))[0];
    let Some(Visit { path, standing, .. }) = visit else { return " The search has no path to it.".into() };
    let has = match standing {
        Standing::Waiting => "waits",
        Standing::Taken => "has been taken",
        Standing::Expanded => "has been expanded",
        Standing::Discarded => "has been dropped",
        Standing::CutOff => "has been cut off",
    };
    let estimates = marks.solver.options().uses_estimates();
    let rest = if estimates { format!(", h = {}, f = {}", digits(path.h), digits(path.f())) } else { String::new() };
    format!(" A path to it {has}, with g = {}{rest}.", digits(path.g))
}

fn square(puzzle: &Puzzle, place: usize) -> String {
    let tile = Puzzle::tile(puzzle.start, place);
    let what = if tile == 0 { "The blank".into() } else { format!("Tile {tile}") };
    format!("{what} starts in row {}, column {}.", place / puzzle.side + 1, place % puzzle.side + 1)
}

fn city(tour: &Tour, marks: &Marks, place: usize) -> String {
    let at = tour.places.as_ref().map(|places| format!(", at {}, {}", places[place].0, places[place].1));
    let here = Tour::city(marks.solver.current().state);
    let away = format!(", is {} from {}", digits(tour.distance((here, place))), tour.names[here]);
    let home = if place == 0 { ", the home city" } else { "" };
    format!("{}{home}{}{}.", tour.names[place], at.unwrap_or_default(), if here == place { "" } else { &away })
}
