//! Which values of an arc's tail have support.

use crate::csp::model::{Arc, ConstraintId, Csp, Domain, Shared, Slot, Test, Var, Wide};

/// The most combinations that are tried for one line of a log, which cannot be cut into slices.
pub const MOST_COMBINATIONS: u64 = 10_000_000;

/// The work that has been done.
#[derive(Clone, Copy, Debug, Default)]
pub struct Effort {
    /// In units of about ten nanoseconds.
    pub spent: u64,
    /// Those tried for this line.
    pub combinations: u64,
    /// The constraint that had too many. What was judged after that means nothing.
    pub overrun: Option<ConstraintId>,
}

pub fn supported(csp: &Csp, arc: Arc, domains: &[Domain], effort: &mut Effort) -> Domain {
    let own = domains[arc.tail()];
    effort.spent += 1;
    match (arc.head().map(|head| domains[head]), csp.wide(arc.constraint())) {
        (Some(head), _) if arc.is_not_equal() && !head.is_empty() => {
            if head.len() == 1 {
                own - head
            } else {
                own
            }
        }
        (Some(head), _) => own.iter().filter(|&slot| !(csp.supports(arc, slot) & head).is_empty()).collect(),
        (None, Some(Wide { scope, test: Test::AllDifferent(keys), .. })) => {
            effort.spent += (scope.len() * scope.len()) as u64;
            Distinct { scope, keys, domains }.supported(arc.tail())
        }
        (None, _) => own.iter().filter(|&slot| combination(csp, arc, slot, domains, effort).is_some()).collect(),
    }
}

/// Values for all the variables of an arc's wide constraint that it allows, with this one for the tail.
fn combination(csp: &Csp, arc: Arc, slot: Slot, domains: &[Domain], effort: &mut Effort) -> Option<Vec<Slot>> {
    let wide = csp.wide(arc.constraint())?;
    let domain = |&variable: &Var| if variable == arc.tail() { Domain::only(slot) } else { domains[variable] };
    let choices: Vec<Domain> = wide.scope.iter().map(domain).collect();
    let mut slots: Vec<Slot> = choices.iter().map(|choices| choices.first()).collect::<Option<_>>()?;
    while !wide.allows(&slots) {
        effort.spent += 5;
        effort.combinations += 1;
        if effort.combinations > MOST_COMBINATIONS {
            effort.overrun.get_or_insert(arc.constraint());
            break;
        }
        let later = |place: usize| (choices[place] - choices[place].through(slots[place])).first();
        let (place, next) = (0..slots.len()).find_map(|place| Some((place, later(place)?)))?;
        slots[place] = next;
        slots[..place].iter_mut().zip(&choices).for_each(|(slot, choices)| *slot = choices.first().unwrap_or(0));
    }
    Some(slots)
}

/// An all-different as one constraint. Variables go by their places in its scope, and values by their keys.
struct Distinct<'a> {
    scope: &'a [Var],
    keys: &'a [Shared<[usize]>],
    domains: &'a [Domain],
}

impl Distinct<'_> {
    fn supported(&self, tail: Var) -> Domain {
        let count = self.keys.iter().flat_map(|keys| keys.iter()).max().map_or(0, |last| last + 1);
        let (own, mut holders) = (self.scope.partition_point(|&other| other < tail), vec![None; count]);
        let mut others = (0..self.scope.len()).filter(|&place| place != own);
        if !others.all(|place| self.seat(place, &mut holders, &mut vec![false; count])) {
            return Domain::EMPTY;
        }
        let can_be_spared = |&slot: &Slot| {
            let (key, mut barred) = (self.keys[own][slot], vec![false; count]);
            barred[key] = true;
            holders[key].is_none_or(|holder| self.seat(holder, &mut holders.clone(), &mut barred))
        };
        self.domains[tail].iter().filter(can_be_spared).collect()
    }

    /// Gives a variable a value that is not barred, and its holder another.
    fn seat(&self, place: usize, holders: &mut [Option<usize>], barred: &mut [bool]) -> bool {
        for key in self.domains[self.scope[place]].iter().map(|slot| self.keys[place][slot]) {
            if !std::mem::replace(&mut barred[key], true)
                && holders[key].is_none_or(|holder| self.seat(holder, holders, barred))
            {
                holders[key] = Some(place);
                return true;
            }
        }
        false
    }
}
