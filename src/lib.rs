//! Watch a constraint solver think, one step at a time.
//!
//! Read a [`Problem`], start a [`Run`] with some [`Options`], and take its events at the [`StepSize`] you like:
//!
//! ```
//! use arcstep::{EventKind, Inference, Options, Problem, Run, Status, StepSize};
//!
//! let problems = Problem::parse("1..4..1..3..4..3")?;
//! let mut options = Options::default();
//! options.inference = Inference::ForwardChecking;
//! let mut run = Run::new(&problems[0], &options);
//! for event in run.steps(StepSize::Search) {
//!     if let EventKind::Assign { variable, value, .. } = event.kind {
//!         println!("{} = {value}", problems[0].name(variable));
//!     }
//! }
//! assert_eq!(run.status(), Status::Solved);
//! run.seek(0);
//! assert_eq!(run.stats().assignments, 0);
//! # Ok::<(), arcstep::ParseError>(())
//! ```
//!
//! A solved run can go on to the next solution:
//!
//! ```
//! # use arcstep::{Options, Problem, Run, Status};
//! let mut run = Run::new(&Problem::parse("queens 6")?[0], &Options::default());
//! let mut solutions = 0;
//! while run.finish() == Status::Solved {
//!     solutions += 1;
//!     run.next_solution();
//! }
//! assert_eq!(solutions, 4);
//! # Ok::<(), arcstep::ParseError>(())
//! ```

// Much of the crate serves only the page or only the command; a build with both sees every use.
#![cfg_attr(not(all(feature = "cli", feature = "web")), allow(dead_code, unused_imports))]

mod declare;
mod draw;
mod english;
mod input;
mod random;
mod table;
mod tell;
mod timeline;

// A wasm module holds one family, so that no page loads both.
#[cfg(not(all(target_family = "wasm", feature = "web-search")))]
mod csp;
#[cfg(any(not(all(target_family = "wasm", feature = "web")), feature = "web-search"))]
pub mod search;

#[cfg(feature = "web")]
mod web;

#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;

#[cfg(not(all(target_family = "wasm", feature = "web-search")))]
pub use csp::{
    format::{ParseError, ParseOptions, ProblemKind},
    model::{BoxShape, Problem, Value},
    run::{Event, EventKind, Queued, Run, Score, StepSize},
    solver::{
        Algorithm, AllDifferent, Degree, Inference, Options, Preprocess, QueueOrder, Requeue, Stats, Status,
        ValueOrder, VariableOrder, Worklist,
    },
};
pub use declare::OptionError;
