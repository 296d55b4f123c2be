//! The bindings of state-space search.

mod experiment;
mod options;
mod panels;
mod picture;
mod practice;
mod problem;
mod race;
mod run;

use super::{canvas, to_js};
