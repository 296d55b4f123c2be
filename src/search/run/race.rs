//! What the lanes of a race are measured by, and what they decide.

use std::cmp::Ordering;

use crate::declare::named;
use crate::search::model::State;
use crate::search::solver::{Kind, Kinds, Solver};
use crate::timeline::{self, Decider, Machine};

named! {
    /// What the lanes of a race do equal amounts of.
    Measure, "measure" {
        /// Expansions, each with its successors.
        Expanded = "expanded",
        /// Successors that are kept.
        Generated = "generated",
    }
}

impl timeline::Measure<Solver> for Measure {
    fn counts(self, _: &Solver) -> bool {
        true
    }

    fn work(self, solver: &Solver) -> u64 {
        match self {
            Self::Expanded => solver.stats().expanded,
            Self::Generated => solver.stats().generated,
        }
    }

    fn units(self) -> Kinds {
        Kinds::of(&[if self == Self::Expanded { Kind::Take } else { Kind::Generate }])
    }

    fn closers(self) -> Kinds {
        Kinds::of(&[Kind::Expanded, Kind::Goal])
    }

    fn against_latest_unit(self, solver: &Solver) -> Ordering {
        let has_an_end = self == Self::Expanded && !solver.options().deepens();
        match solver.last() {
            Kind::Take | Kind::Generate | Kind::Drop if has_an_end => Ordering::Less,
            Kind::Expanded if has_an_end => Ordering::Equal,
            // An early goal test cuts the last expansion short.
            Kind::Goal if has_an_end && solver.options().tests_early() => Ordering::Equal,
            last if self.units().contains(last) => Ordering::Equal,
            _ => Ordering::Greater,
        }
    }
}

/// The length of the order.
#[derive(Clone, Copy)]
struct Ordered;

impl timeline::Measure<Solver> for Ordered {
    fn counts(self, _: &Solver) -> bool {
        true
    }

    fn work(self, solver: &Solver) -> u64 {
        solver.order_len()
    }

    fn units(self) -> Kinds {
        Kinds::of(&[Kind::Take, Kind::CutOff, Kind::Goal])
    }
}

impl Decider for Solver {
    /// The state that joins the order.
    type Decision = State;

    fn decisions() -> impl timeline::Measure<Self> {
        Ordered
    }

    fn decision(&self) -> Option<State> {
        (self.has_just_ordered() && !self.has_finished()).then(|| self.current().state)
    }
}
