use super::stack::Stack;
use super::{Assignment, Options, Removal, ValueOrder};
use crate::csp::model::{Csp, Domain, Slot, Var};

/// With no inference, the values of each unassigned variable that agree with the assignment. MRV and LCV ask for
/// them at every selection, and keeping them up to date costs far less than working them out.
#[derive(Clone, Debug)]
pub struct Agreeing {
    pub values: Vec<Domain>,
    removals: Stack<Removal>,
}

impl Agreeing {
    pub fn if_needed(csp: &Csp, options: &Options, givens: &Assignment) -> Option<Self> {
        let needed = options.tests_values() && (options.variable.uses_mrv() || options.value == ValueOrder::Lcv);
        let values = csp.variables().map(|variable| csp.domains()[variable] & givens.agreeing(csp, variable));
        needed.then(|| Self { values: values.collect(), removals: Stack::default() })
    }

    /// Follows an assignment.
    #[inline(never)]
    pub fn narrow(&mut self, csp: &Csp, assignment: &Assignment, variable: Var, slot: Slot) {
        assignment.for_open_neighbors(csp, variable, |arc| {
            let values = &mut self.values[arc.head()];
            let removed = *values - csp.supports(arc, slot);
            *values = *values - removed;
            self.removals.room(1)[0] = Removal::new(arc.head(), variable, removed, 0);
            self.removals.keep(usize::from(!removed.is_empty()));
        });
    }

    /// Follows the undoing of the latest assignment.
    #[inline(never)]
    pub fn widen(&mut self, variable: Var) {
        while let Some(&removal) = self.removals.last().filter(|removal| removal.cause() == Some(variable)) {
            self.values[removal.variable()] = self.values[removal.variable()] | removal.removed;
            self.removals.truncate(self.removals.len() - 1);
        }
    }

    pub fn bytes(&self) -> usize {
        size_of_val(&*self.values) + size_of_val(&*self.removals)
    }
}
