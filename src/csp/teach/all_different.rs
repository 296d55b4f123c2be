//! Why a whole all-different removed values, as a person would reason.

use crate::csp::model::{Domain, Slot, Test, Var};
use crate::csp::solver::{Matching, Removal, Solver};
use crate::csp::words::Words;
use crate::english::list;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reason {
    /// Every value has to go somewhere, and this one can go to no other variable.
    OnlyPlace(Slot),
    /// The variables have just as many values between them as there are of them, so they need them all.
    Needed,
    /// They have fewer.
    TooFew,
}

#[derive(Clone, Debug)]
pub struct Argument {
    pub reason: Reason,
    /// The other variables that it is about, ascending.
    pub variables: Vec<Var>,
    /// For each of them, the values whose absence the argument rests on.
    pub missing: Vec<Domain>,
    tail: Var,
    /// What the constraint is called, such as `row 4`.
    constraint: String,
    /// The values that they have between them, each as that of one variable.
    between: Vec<(Var, Slot)>,
}

impl Argument {
    /// For some of the values of a removal on the trail, if it was made by a whole all-different.
    pub fn of(solver: &Solver, removal: Removal, values: Domain) -> Option<Self> {
        let (csp, tail) = (solver.csp(), removal.variable());
        let wide = csp.wide(csp.arcs()[removal.arc()?].constraint())?;
        let Test::AllDifferent(keys) = &wide.test else { return None };
        let keys_of = |variable| &keys[wide.place_of(variable)];
        let slots = |variable, wanted: &dyn Fn(usize) -> bool| -> Domain {
            keys_of(variable).iter().enumerate().filter(|&(_, &key)| wanted(key)).map(|(slot, _)| slot).collect()
        };
        let domains = solver.domains_before(removal.position);
        let matching = Matching::new(wide, tail, &domains);
        let mut variables: Vec<Var> = values.iter().filter_map(|slot| matching.needed_by(slot)).flatten().collect();
        variables.sort_unstable();
        variables.dedup();
        let held = variables.iter().flat_map(|&other| domains[other].iter().map(move |slot| (other, slot)));
        let mut between = vec![None; keys.iter().flat_map(|keys| keys.iter()).max().map_or(0, |&key| key + 1)];
        held.for_each(|(other, slot)| between[keys_of(other)[slot]] = Some((other, slot)));

        let others = || wide.scope.iter().copied().filter(|&other| other != tail);
        let places_of = |slot: Slot, other| slots(other, &|key| key == keys_of(tail)[slot]);
        let is_permutation = keys.iter().flat_map(|keys| keys.iter()).all(|&key| key < wide.scope.len());
        let only_place = (domains[tail] - removal.removed).single().filter(|&slot| {
            is_permutation
                && variables.len() > 1
                && others().all(|other| (places_of(slot, other) & domains[other]).is_empty())
        });
        let (reason, variables) = match only_place {
            Some(slot) => (Reason::OnlyPlace(slot), others().collect()),
            None if matching.is_complete() => (Reason::Needed, variables),
            None => (Reason::TooFew, variables),
        };
        let missing = |&other: &Var| match reason {
            Reason::OnlyPlace(slot) => places_of(slot, other),
            _ => slots(other, &|key| between[key].is_none()),
        };
        Some(Self {
            reason,
            missing: variables.iter().map(missing).collect(),
            variables,
            tail,
            constraint: wide.text.clone(),
            between: between.into_iter().flatten().collect(),
        })
    }

    /// `7 has no other place in row 4`, or `r1c2 and r1c5 need 3 and 8 between them (row 1)`.
    pub fn tell(&self, words: Words) -> String {
        let values = list(&self.between.iter().map(|&(other, slot)| words.value(other, slot)).collect::<Vec<_>>(), 9);
        let (names, constraint) = (words.names(&self.variables, 6), &self.constraint);
        match self.reason {
            Reason::OnlyPlace(slot) => format!("{} has no other place in {constraint}", words.value(self.tail, slot)),
            Reason::Needed if self.variables.len() == 1 => format!("{names} needs {values} ({constraint})"),
            Reason::Needed => format!("{names} need {values} between them ({constraint})"),
            Reason::TooFew => format!("{names} have only {values} between them, which is too few ({constraint})"),
        }
    }
}
