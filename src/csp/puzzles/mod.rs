//! Puzzles as a whole: counting their solutions, making new ones, and those that are built in.

mod count;
mod examples;
mod generate;

#[cfg(test)]
pub mod tests;

pub use count::Counter;
pub use examples::{EXAMPLES, example};
pub use generate::{Generator, Grade};

/// How many of the solver's events make one unit of a budget.
const EVENTS_PER_UNIT: u64 = 128;
