//! Variables, domains and constraints, and the kinds of problem that are built from them.

mod australia;
mod builder;
mod constraint;
mod csp;
mod domain;
mod general;
mod lists;
mod problem;
mod set;
mod setup;
mod sudoku;
mod variant;

pub use crate::random::Random;
pub use builder::Builder;
pub use constraint::{Arc, ArcId, ConstraintId, MAX_SCOPE, Relation, Test, Wide};
pub use csp::{Csp, MAX_VALUES, MAX_VARIABLES, Var};
pub use domain::{Domain, Slot};
pub use general::{Family, Model, Rule, Value, Variable};
pub use problem::{Problem, Subject};
pub use set::VarSet;
pub use setup::Setup;
pub use sudoku::{BoxShape, Sudoku, Symbols, Unit};

/// The standard reference-counted pointer. In this crate an `Arc` is the textbook's.
pub type Shared<T> = std::sync::Arc<T>;
