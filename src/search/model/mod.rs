//! The four kinds of problem, and the state space that a search sees of each.

mod cost;
mod graph;
mod grid;
mod heuristic;
mod memo;
mod moves;
mod problem;
mod puzzle;
mod space;
mod tour;

pub use cost::{Cost, NumberError, nanos};
pub use graph::{Edge, Graph, Node};
pub use grid::{Fences, Grid};
pub use heuristic::Heuristic;
pub use moves::{Direction, Moves};
pub use problem::{Problem, ProblemKind, Shape, State, alphabetical};
pub use puzzle::Puzzle;
pub use space::{Space, Step};
pub use tour::{Leg, Tour};
