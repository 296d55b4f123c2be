//! Constraints, and their arcs.

use std::fmt::Debug;

use super::{Domain, MAX_VALUES, Shared, Slot, Var};

/// The most variables in a constraint other than an all-different.
pub const MAX_SCOPE: usize = 16;

/// A constraint, by its place in constraint order: the binary ones by their pair of variables, then the wide ones.
pub type ConstraintId = usize;

/// An arc, by its place in arc order: by tail, and then in the order of the constraints.
pub type ArcId = usize;

/// For each slot of one variable, the slots of another that are allowed with it.
pub(super) type Table = [Domain; MAX_VALUES];

/// The table that every not-equal constraint shares.
pub(super) const NOT_EQUAL: u16 = 0;

/// The tables of a binary constraint, as seen from one of its variables.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Pair {
    pub head: u16,
    pub forward: u16,
    pub backward: u16,
}

/// A variable, the arc's tail, and a constraint on it. Revising the arc takes values from the tail.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Arc {
    pub(super) tail: u16,
    pub(super) constraint: u32,
    pub(super) pair: Option<Pair>,
}

impl Arc {
    pub fn tail(self) -> Var {
        self.tail.into()
    }

    pub fn constraint(self) -> ConstraintId {
        self.constraint as ConstraintId
    }

    /// The other variable, if the constraint is binary.
    pub fn head(self) -> Option<Var> {
        self.pair.map(|pair| pair.head.into())
    }

    /// Whether it only forbids the tail and the head to take the same slot.
    pub fn is_not_equal(self) -> bool {
        self.pair.is_some_and(|pair| pair.forward == NOT_EQUAL)
    }
}

/// Tells whether a combination of values is allowed. It is asked anew for every check.
pub trait Relation: Debug + Send + Sync + std::panic::RefUnwindSafe {
    /// The slots are those of the constraint's variables, in ascending order of variable.
    fn allows(&self, slots: &[Slot]) -> bool;
}

/// A constraint on three or more variables.
#[derive(Clone, Debug)]
pub struct Wide {
    /// In ascending order.
    pub scope: Vec<Var>,
    /// What it is called: `X = Y + Z`, or `row 4`.
    pub text: String,
    pub test: Test,
}

#[derive(Clone, Debug)]
pub enum Test {
    Relation(Shared<dyn Relation>),
    /// For each variable of the scope, by slot, a small number that equal values share.
    AllDifferent(Vec<Shared<[usize]>>),
}

impl Wide {
    pub fn allows(&self, slots: &[Slot]) -> bool {
        match &self.test {
            Test::Relation(relation) => relation.allows(slots),
            Test::AllDifferent(keys) => {
                let key = |place: usize| keys[place][slots[place]];
                (0..slots.len()).all(|i| (0..i).all(|j| key(i) != key(j)))
            }
        }
    }

    /// Where a variable stands in the scope.
    pub fn place_of(&self, variable: Var) -> usize {
        self.scope.partition_point(|&other| other < variable)
    }
}
