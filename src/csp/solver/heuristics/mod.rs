//! Select-Unassigned-Variable and Order-Domain-Values. None of their work counts as checks.
//!
//! Each heuristic is one file, with its score and its words. The search, the narration, the pseudocode and the marking
//! of questions all read from it.

/// Makes the enum of an option from a list of heuristics, each in a file of its own that defines `HEURISTIC`.
macro_rules! heuristics {
    ($(#[$meta:meta])* $type:ident, $what:literal: $heuristic:ty {
        $($(#[$doc:meta])* $variant:ident = $name:literal in $file:ident,)+
    }) => {
        $(mod $file;)+

        $crate::declare::named! { $(#[$meta])* $type, $what { $($(#[$doc])* $variant = $name,)+ } }
        $crate::declare::choices! {
            $type: $($name, $file::HEURISTIC.title, $file::HEURISTIC.tag, $file::HEURISTIC.meaning;)+
        }

        impl $type {
            pub(crate) fn heuristic(self) -> &'static $heuristic {
                match self { $(Self::$variant => &$file::HEURISTIC,)+ }
            }
        }
    };
}

mod value;
mod variable;

pub use value::{Scores, Scoring, ValueOrder, lowest};
pub use variable::{Candidate, Criterion, Evidence, VariableOrder};
