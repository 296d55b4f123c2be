use super::{Slot, Var};

/// How the text of an exercise wants its run to begin.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Setup {
    /// The first selections, each with the value to try first.
    pub decisions: Vec<(Var, Slot)>,
    /// The front of a queue of all arcs, as tail and head. Those that are no arcs are passed over.
    pub first_arcs: Vec<(Var, Var)>,
    /// The front of a queue of all variables.
    pub first_variables: Vec<Var>,
}
