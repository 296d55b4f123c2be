//! Variables, domains and binary constraints, and the kinds of problem that are built from them.

mod australia;
mod builder;
mod bundle;
mod csp;
mod domain;
mod general;
mod problem;
mod random;
mod sudoku;

pub use builder::Builder;
pub use bundle::Bundle;
pub use csp::{Arc, ArcId, Csp, MAX_VALUES, MAX_VARIABLES, Var};
pub use domain::{Domain, Slot};
pub use general::{Family, Model, Rule, Value, Variable};
pub use problem::{Problem, Subject};
pub use random::Random;
pub use sudoku::{BoxShape, Sudoku, Symbols, Unit};

/// The standard reference-counted pointer. In this crate an `Arc` is the textbook's.
pub type Shared<T> = std::sync::Arc<T>;
