//! The bindings of constraint solving.

mod check;
mod compare;
mod options;
mod panels;
mod practice;
mod problem;
mod puzzles;
mod race;
mod run;
mod view;

use super::{canvas, to_js};
