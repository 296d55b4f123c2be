//! Marks that show why values are gone: the chain of a "why", that of a dead end, and an all-different's argument.

use super::marks::{Link, Marks, WideArc};
use crate::csp::model::{Arc, Domain, Var};
use crate::csp::solver::Solver;
use crate::csp::teach::all_different::{Argument, Reason};
use crate::csp::teach::causes::{Absence, absences, chain, premises};

/// More prunings than this are a tangle, so a dead end then shows only the chain that ended in it.
const MAX_PRUNINGS: usize = 12;
/// So are fewer, if they outnumber their variables by more than this.
const MAX_LOOPS: usize = 2;
/// The most cells of an argument that each get an arrow, whether or not the chain goes on through them.
const MAX_ARGUED: usize = 3;

impl Marks {
    pub(super) fn explain(&mut self, solver: &Solver, absence: Absence) {
        self.show_reasons(solver, &chain(solver, absence));
    }

    /// Draws what led from the latest choice to a variable with no value left, and dims all that had no part in it.
    pub(super) fn show_dead_end(&mut self, solver: &Solver, variable: Var) {
        let reasons = dead_end(solver, variable);
        (self.arc, self.wide) = (None, None);
        self.variables.iter_mut().for_each(|mark| mark.cause = false);
        self.show_reasons(solver, &reasons);
        for (other, mark) in self.variables.iter_mut().enumerate() {
            let lost = reasons.iter().any(|reason| reason.variable == other);
            mark.dim = !(lost || mark.cause || mark.argued || other == variable || self.selected == Some(other));
        }
    }

    fn show_reasons(&mut self, solver: &Solver, reasons: &[Absence]) {
        let goes_on = |variable: &Var| reasons.iter().any(|reason| reason.variable == *variable);
        for reason in reasons {
            let Some(arc) = reason.arc(solver) else { continue };
            let mut culprits = reason.culprits(solver);
            if let Some(argument) = reason.argument(solver) {
                self.show_argument(solver, arc, &argument);
                if culprits.len() > MAX_ARGUED {
                    culprits.retain(goes_on);
                }
            }
            for link in culprits.iter().map(|&culprit| Link::along(arc, culprit, reason.variable)) {
                if !self.why.contains(&link) {
                    self.why.push(link);
                }
            }
            self.strike(reason.variable, reason.values, culprits);
            self.variables[reason.variable].faded -= reason.values;
        }
    }

    pub(super) fn show_argument(&mut self, solver: &Solver, arc: Arc, argument: &Argument) {
        let mut heads = Vec::new();
        for (&variable, &missing) in argument.variables.iter().zip(&argument.missing) {
            let mark = &mut self.variables[variable];
            match argument.reason {
                // That a filled cell has no room needs no showing.
                Reason::OnlyPlace(_) if mark.value.is_some() => continue,
                Reason::OnlyPlace(_) => mark.barred |= missing,
                Reason::Needed | Reason::TooFew => mark.held |= mark.domain,
            }
            mark.argued = true;
            heads.push(variable);
        }
        if let Reason::OnlyPlace(slot) = argument.reason {
            self.variables[arc.tail()].held |= Domain::only(slot);
        }
        self.arguments.push(WideArc { heads, ..WideArc::new(solver, arc) });
    }
}

/// The losses since the latest choice without which the variable would still have a value, and that choice.
fn dead_end(solver: &Solver, variable: Var) -> Vec<Absence> {
    // With no inference nothing is pruned, and any assignment may be in the way.
    let choice = solver.frames().len().checked_sub(1).and_then(|top| solver.branches(top).last());
    let since = choice.filter(|_| !solver.options().tests_values()).map_or(0, |choice| choice.position);
    let is_recent = |absence: &Absence| absence.position(solver) >= since;
    let is_pruning = |absence: &&Absence| absence.arc(solver).is_some();
    let mut own = absences(solver, variable, solver.csp().domains()[variable]);
    own.retain(is_recent);
    let last_chain =
        || own.last().map_or(Vec::new(), |&last| chain(solver, last)).into_iter().take_while(is_recent).collect();
    let (mut pending, mut found) = (own.clone(), Vec::<Absence>::new());
    while let Some(absence) = pending.pop() {
        match found.iter_mut().find(|known| (known.variable, known.cause) == (absence.variable, absence.cause)) {
            Some(known) if (absence.values - known.values).is_empty() => continue,
            Some(known) => known.values |= absence.values,
            None => found.push(absence),
        }
        if found.iter().filter(is_pruning).count() > MAX_PRUNINGS.max(own.len()) {
            return last_chain();
        }
        pending.extend(premises(solver, &absence).into_iter().filter(is_recent));
    }
    found.sort_by_cached_key(|absence| absence.position(solver));
    found.reverse();
    let joined = solver.csp().variables().filter(|&other| found.iter().any(|absence| absence.variable == other));
    if found.iter().filter(is_pruning).count() > (joined.count() + MAX_LOOPS).max(own.len()) {
        last_chain()
    } else {
        found
    }
}
