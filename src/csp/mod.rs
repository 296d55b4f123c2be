//! Constraint satisfaction. Each folder uses only those listed before it.

pub mod model;

pub mod words;

pub mod solver;

pub mod run;

pub mod format;

pub mod puzzles;

pub mod teach;

pub mod check;

pub mod scene;
