//! State-space search: A* and its family, on graphs, grids, sliding puzzles and tours.
//!
//! ```
//! use arcstep::search::{Algorithm, Options, Problem, Run, Status};
//!
//! let problem = Problem::parse("start S\ngoal G\nS -> A 1\nA -> G 2\nS -> G 4")?;
//! let mut options = Options::default();
//! options.algorithm = Algorithm::UniformCost;
//! let mut run = Run::new(&problem, &options)?;
//! assert_eq!(run.finish(), Status::Found);
//! assert_eq!(run.solution().map(|solution| solution.cost), Some(3.0));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

// Each folder uses only those listed before it.

pub(crate) mod model;

pub(crate) mod solver;

pub(crate) mod run;

pub(crate) mod format;

pub(crate) mod examples;

pub(crate) mod experiment;

pub(crate) mod teach;

pub(crate) mod scene;

pub use format::{ParseOptions, ReadError};
pub use model::{Heuristic, Moves, Problem, ProblemKind};
pub use run::{Event, EventKind, PathInfo, Run, Solution, StepSize};
pub use solver::{Algorithm, GoalTest, Options, Repeats, Shortage, Stats, Status, Successors, Ties};
