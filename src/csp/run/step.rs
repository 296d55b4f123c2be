use crate::csp::solver::{Algorithm, Kind, Kinds, Options};
use crate::declare::named;

named! {
    /// How much one step covers, from coarse to fine. Each size adds events to those of the sizes before it.
    StepSize, "step" {
        /// Selections, assignments, the end of each inference, backtracks and repairs.
        Search = "search",
        /// Also each revision that removes values, and each value that is rejected.
        Prune = "prune",
        /// Also each arc that is taken up, kept or requeued.
        Arc = "arc",
        /// Also each pair of values that is tested.
        Check = "check",
    }
}

impl StepSize {
    /// The size to step by if none is given. AC-3 alone would be over in one step of the coarsest.
    pub(crate) fn usual(options: &Options) -> Self {
        if options.algorithm == Algorithm::Ac3 { Self::Prune } else { Self::Search }
    }

    pub(crate) fn kinds(self) -> Kinds {
        Kinds::through(match self {
            Self::Search => Kind::Finish,
            Self::Prune => Kind::Reject,
            Self::Arc => Kind::Requeue,
            Self::Check => Kind::Check,
        })
    }
}
