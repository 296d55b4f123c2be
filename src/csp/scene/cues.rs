//! The marks of a practice question, which take the place of the step's own.

use super::marks::{Link, MAX_REQUEUED, Marks, WideArc};
use crate::csp::model::{Domain, MAX_VALUES};
use crate::csp::solver::Solver;
use crate::csp::teach::practice::{Cue, Sign};

impl Marks {
    pub(super) fn show_cues(&mut self, solver: &Solver, cues: &[Cue]) {
        // Finding the conflicts is the student's work.
        self.conflicts.clear();
        self.variables.iter_mut().for_each(|mark| mark.clash = false);
        for &(sign, variable, other) in cues {
            let joins = matches!(sign, Sign::Arc | Sign::Join | Sign::Because | Sign::Conflict);
            if variable >= self.variables.len() || other >= if joins { self.variables.len() } else { MAX_VALUES } {
                continue;
            }
            let (mark, value) = (&mut self.variables[variable], Domain::only(other % MAX_VALUES));
            let shared = || solver.csp().arcs_between(variable, other).next();
            let link = || shared().map_or(Link::binary((variable, other)), |arc| Link::along(arc, variable, other));
            match sign {
                Sign::Select => self.selected = Some(variable),
                Sign::Tie => mark.tied = true,
                Sign::Wipe => mark.wiped = true,
                Sign::Open => {
                    (mark.value, mark.domain, mark.faint) = (None, solver.csp().domains()[variable], Domain::EMPTY);
                }
                Sign::Lift => match mark.value.take() {
                    Some((slot, _)) => self.lifted = Some((variable, slot)),
                    None => self.selected = Some(variable),
                },
                // A value that stands alone is drawn too large to be struck, so it goes back to its slot.
                Sign::Strike => (mark.value, mark.struck) = (None, mark.struck | value),
                Sign::Check => {
                    (mark.checked, mark.struck) = (mark.checked | value, mark.struck - value);
                    mark.domain |= value;
                }
                Sign::Restore => {
                    (mark.restored, mark.domain, mark.wiped) = (mark.restored | value, mark.domain | value, false);
                }
                Sign::Arc => match solver.arc().filter(|arc| arc.head().is_none() && arc.tail() == variable) {
                    Some(wide) => self.show_arc(solver, wide),
                    None => self.arc = Some((variable, other)),
                },
                Sign::Join if self.requeued.len() + self.wide_requeued.len() >= 2 * MAX_REQUEUED => {}
                Sign::Join => match shared().filter(|arc| arc.head().is_none()) {
                    Some(wide) => self.wide_requeued.push(WideArc::new(solver, wide)),
                    None => self.requeued.push((variable, other)),
                },
                Sign::Because => {
                    mark.cause = true;
                    self.why.push(link());
                }
                Sign::Conflict => {
                    self.variables[other].clash = true;
                    self.conflicts.push(link());
                }
            }
        }
    }
}
