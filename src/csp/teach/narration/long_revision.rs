//! The revision of a wide constraint that takes millions of checks: a warning before it, and progress during it.

use super::{Narration, Narrator};
use crate::csp::model::Domain;
use crate::csp::solver::Kind;
use crate::english::number;

/// From this many checks on, a revision is long.
const LONG: u64 = 100_000;

const ADVICE: &str =
    "Smaller constraints take far fewer: write a sum one column at a time, with a variable for each carry.";

impl Narrator<'_> {
    /// The most checks that the revision under way can take, if that makes it a long one.
    fn most_checks(&self) -> Option<String> {
        let (solver, csp) = (self.solver, self.solver.csp());
        let arc = solver.arc().filter(|&arc| !csp.is_implied(arc))?;
        let mut domains = csp.scope(arc.constraint()).map(|variable| solver.domains()[variable]);
        match domains.try_fold(1, |most: u64, domain: Domain| most.checked_mul(domain.len() as u64)) {
            Some(most) => (most >= LONG).then(|| format!("up to {}", number(most))),
            None => Some("more than 10¹⁹".into()),
        }
    }

    pub(super) fn warning(&self) -> Option<String> {
        Some(format!("This one revision may take {} checks. {ADVICE}", self.most_checks()?))
    }

    pub(super) fn progress(&self) -> Option<Narration> {
        let (words, solver) = (self.words, self.solver);
        let revision = solver.revision().filter(|_| solver.last() == Kind::Check)?;
        let made = Some(solver.stats().checks - revision.checks_before).filter(|&made| made >= LONG)?;
        let (name, all) = (words.name(solver.arc()?.tail()), revision.before.len());
        let (settled, all) = (all - revision.untested.len(), words.count_values(all));
        Some(Narration {
            text: format!("Still revising {name}: {settled} of its {all} settled, after {} checks.", number(made)),
            detail: self.warning()?,
        })
    }
}
