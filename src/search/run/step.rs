use crate::declare::named;
use crate::search::solver::{Kind, Kinds, Options};

named! {
    /// How much one step covers, from coarse to fine. Each size adds events to those of the sizes before it.
    StepSize, "step" {
        /// A whole expansion: a path is taken, and its successors join the frontier. By deepening, the same as `Take`.
        Expand = "expand",
        /// Also each path as it is taken, dropped or cut off.
        Take = "take",
        /// Also each successor.
        Successor = "successor",
    }
}

impl StepSize {
    pub(crate) fn kinds(self, options: &Options) -> Kinds {
        let coarse = Kinds::of(&[Kind::Iteration, Kind::Expanded, Kind::Goal, Kind::Finish]);
        let middle = coarse.with(Kind::Take).with(Kind::Discard).with(Kind::CutOff);
        match self {
            // By deepening an expansion has no end to stop at, and only the cut-offs explain the next bound.
            Self::Expand if !options.deepens() => coarse,
            Self::Expand | Self::Take => middle,
            Self::Successor => middle.with(Kind::Generate).with(Kind::Drop),
        }
    }
}
