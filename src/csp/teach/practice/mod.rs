//! Practice: questions about a run's next decision, their marking, and exercises chosen by a seed.

mod exercise;
mod note;
mod question;
mod sheet;
mod topics;

#[cfg(test)]
mod tests;

pub use exercise::exercise;
pub use note::{Cue, Note, Sign};
pub use question::{Choice, Form, Question};
pub use sheet::Sheet;

use crate::declare::named;

named! {
    /// A kind of question. Exercises deal them out in this order, so a new one goes last.
    Skill, "each kind of question" {
        /// Which variable comes next?
        Variable = "variable",
        /// Which value comes first?
        Value = "value",
        /// What does this revision remove?
        Revise = "revise",
        /// Which arcs join the queue?
        Requeue = "requeue",
        /// What are the domains after forward checking?
        ForwardCheck = "forward-check",
        /// Where does the search go back to?
        Backtrack = "backtrack",
        /// Which values does a backtrack put back?
        Restore = "restore",
    }
}

impl Skill {
    /// Those of an exercise that names none. Links and printed sheets rely on this list, so it never grows.
    pub const USUAL: [Self; 7] =
        [Self::Variable, Self::Value, Self::Revise, Self::Requeue, Self::ForwardCheck, Self::Backtrack, Self::Restore];

    pub const ALL: [Self; 7] =
        [Self::Variable, Self::Value, Self::Revise, Self::Requeue, Self::ForwardCheck, Self::Backtrack, Self::Restore];
}
