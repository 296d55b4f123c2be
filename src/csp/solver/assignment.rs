//! The assignment, and which variables it leaves open.

use crate::csp::model::{Csp, Domain, Shared, Slot, Var, VarSet};

#[derive(Clone, Debug)]
pub struct Assignment {
    values: Vec<Option<u8>>,
    /// The variables in the order that decides what "first" means, and by variable its rank in that.
    order: Shared<[Var]>,
    ranks: Shared<[usize]>,
    /// The ranks of those that have no value.
    open: VarSet,
}

impl Assignment {
    /// That of the givens.
    pub fn new(csp: &Csp, order: Vec<Var>) -> Self {
        let mut ranks = vec![0; order.len()];
        order.iter().enumerate().for_each(|(rank, &variable)| ranks[variable] = rank);
        let values = vec![None; order.len()];
        let mut assignment = Self { values, order: order.into(), ranks: ranks.into(), open: VarSet::EMPTY };
        csp.variables().for_each(|variable| assignment.set(variable, csp.given(variable)));
        assignment
    }

    #[inline]
    pub fn get(&self, variable: Var) -> Option<Slot> {
        self.values[variable].map(Slot::from)
    }

    #[inline]
    pub fn set(&mut self, variable: Var, value: Option<Slot>) {
        self.values[variable] = value.map(|slot| slot as u8);
        match value {
            Some(_) => self.open.remove(self.ranks[variable]),
            None => self.open.insert(self.ranks[variable]),
        }
    }

    /// The variables with no value, "first" first.
    #[inline]
    pub fn open(&self) -> impl Iterator<Item = Var> {
        let mut from = self.open.words().iter().zip(self.order.chunks(64));
        let (mut left, mut variables) = (Domain::EMPTY, &self.order[..0]);
        std::iter::from_fn(move || {
            while left.is_empty() {
                (left, variables) = from.next().map(|(&word, variables)| (word, variables))?;
            }
            left.pop().map(|place| variables[place])
        })
    }

    pub fn bytes(&self) -> usize {
        size_of_val(&*self.values)
    }
}
