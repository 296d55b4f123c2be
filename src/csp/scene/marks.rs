//! What there is to show of a step, whatever the problem looks like.

use super::{Ink, View};
use crate::csp::model::{Arc, ArcId, Domain, Problem, Slot, Var};
use crate::csp::solver::{Algorithm, Chooser, Kind, Solver, Status};
use crate::csp::teach::causes::{Absence, chain};
use crate::csp::teach::changes::{pruned, rejected};
use crate::csp::teach::why::absence_asked;

/// How a variable came by its value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    Given,
    Guess,
    /// It had no other value left.
    Forced,
    /// By min-conflicts.
    Placed,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Mark {
    pub value: Option<(Slot, Origin)>,
    pub domain: Domain,
    /// In the domain, but in conflict with an assigned neighbor.
    pub faint: Domain,
    /// Pruned or rejected in this step, or asked about.
    pub struck: Domain,
    pub restored: Domain,
    /// The value under test.
    pub checked: Domain,
    /// It was as good a choice as the selected variable, by the first criterion.
    pub tied: bool,
    /// It caused a value to be struck.
    pub cause: bool,
    /// It has no value left.
    pub wiped: bool,
    /// Its value breaks a constraint.
    pub clash: bool,
    /// From 0 to 100: how few values it has left.
    pub heat: u8,
}

impl Mark {
    /// The ink of the value that the variable has.
    pub fn ink(&self, slot: Slot, origin: Origin, status: Status) -> Ink {
        match origin {
            _ if self.wiped || self.clash => Ink::Prune,
            _ if self.checked.contains(slot) => Ink::Arc,
            _ if self.restored.contains(slot) => Ink::Undo,
            Origin::Given => Ink::Text,
            _ if status == Status::Solved => Ink::Solved,
            Origin::Guess => Ink::Text,
            Origin::Forced | Origin::Placed => Ink::Muted,
        }
    }
}

#[derive(Clone, Debug)]
pub struct Marks {
    pub variables: Vec<Mark>,
    pub selected: Option<Var>,
    /// The assignment just undone.
    pub lifted: Option<(Var, Slot)>,
    /// Each arc is a tail and a head.
    pub arc: Option<(Var, Var)>,
    pub requeued: Vec<(Var, Var)>,
    pub pointed: Option<(Var, Var)>,
    /// From each cause to its effect, the effect that was asked about first.
    pub why: Vec<(Var, Var)>,
    pub conflicts: Vec<(Var, Var)>,
    pub focus: Option<Var>,
    pub status: Status,
}

/// More arrows than this into one variable hide the board.
pub(super) const MAX_REQUEUED: usize = 24;

impl Marks {
    pub fn new(problem: &Problem, solver: &Solver, view: &View) -> Self {
        let exists = |variable: &Var| solver.csp().variables().contains(variable);
        let csp = solver.csp();
        let broken = if solver.conflict_count() > 0 { solver.conflicts() } else { csp.clashes() };
        let mut marks = Self {
            variables: solver.csp().variables().map(|variable| at_rest(problem, solver, variable, view)).collect(),
            selected: None,
            lifted: None,
            arc: None,
            requeued: Vec::new(),
            pointed: view.pointed.filter(|(tail, head)| exists(tail) && exists(head)),
            why: Vec::new(),
            conflicts: broken
                .into_iter()
                .flat_map(|constraint| spokes(solver, csp.arcs_of(constraint).take(1)))
                .collect(),
            focus: view.focus.filter(exists),
            status: solver.status(),
        };
        for frame in solver.frames().iter().filter(|frame| frame.is_guess() && frame.taken.len() == 1) {
            if let Some((_, origin)) = &mut marks.variables[frame.variable()].value {
                *origin = Origin::Guess;
            }
        }
        for &(i, j) in &marks.conflicts {
            (marks.variables[i].clash, marks.variables[j].clash) = (true, true);
        }
        if let Some(cues) = &view.cues {
            marks.show_cues(solver, cues);
            return marks;
        }
        // An explanation takes the place of the step, or the two would be mixed up.
        let asked = marks.focus.zip(view.why);
        match asked.and_then(|(variable, slot)| absence_asked(problem, solver, variable, Some(slot))) {
            Some(absence) => marks.explain(solver, absence),
            None => marks.show_step(solver, view),
        }
        marks
    }

    pub(super) fn strike(&mut self, variable: Var, values: Domain, causes: impl IntoIterator<Item = Var>) {
        self.variables[variable].struck |= values;
        causes.into_iter().for_each(|cause| self.variables[cause].cause = true);
    }

    fn explain(&mut self, solver: &Solver, absence: Absence) {
        for link in chain(solver, absence).into_iter().filter(|link| link.arc(solver).is_some()) {
            let culprits = link.culprits(solver);
            self.why.extend(culprits.iter().map(|&culprit| (culprit, link.variable)));
            self.strike(link.variable, link.values, culprits);
        }
    }

    fn show_step(&mut self, solver: &Solver, view: &View) {
        let (kind, variable) = (solver.last(), solver.variable());
        self.selected = variable.filter(|_| !matches!(kind, Kind::Undo | Kind::Finish));
        self.arc = solver.arc().filter(|_| kind != Kind::Requeue).and_then(ends);
        for removal in pruned(solver, view.step) {
            self.strike(removal.variable(), removal.removed, Absence::of(*removal).culprits(solver));
        }
        match (kind, variable) {
            (Kind::Select, _) if solver.frames().last().is_some_and(|frame| frame.chooser == Chooser::Heuristic) => {
                solver.selection().tied.into_iter().for_each(|tied| self.variables[tied].tied = Some(tied) != variable);
            }
            (Kind::Assign | Kind::Reject | Kind::Exhausted, Some(variable)) => {
                for (slot, arc) in rejected(solver, view.step) {
                    let others = || solver.csp().others(arc);
                    self.strike(variable, Domain::only(slot), others());
                    self.conflicts.extend(others().filter(|_| kind == Kind::Reject).map(|other| (variable, other)));
                }
                if kind == Kind::Exhausted {
                    self.strike(variable, solver.domains()[variable], None);
                    self.variables[variable].wiped = true;
                }
            }
            (Kind::Undo, Some(variable)) => {
                self.lifted =
                    solver.frames().last().and_then(|frame| frame.taken.single()).map(|slot| (variable, slot));
                for removal in solver.restored().iter().skip(1) {
                    let mark = &mut self.variables[removal.variable()];
                    mark.restored |= removal.removed;
                }
            }
            (Kind::Check, _) => {
                if let Some(check) = solver.check() {
                    for &(variable, slot) in check.against.iter().chain([&(check.arc.tail(), check.slot)]) {
                        self.variables[variable].checked = Domain::only(slot);
                    }
                    self.arc = ends(check.arc);
                }
            }
            (Kind::Requeue, _) if solver.requeued().count() <= MAX_REQUEUED => {
                let arcs = solver.requeued().flat_map(|item| solver.arcs_of(item));
                self.requeued = arcs.filter_map(|arc| ends(solver.csp().arcs()[arc])).collect();
            }
            _ => {}
        }
    }
}

/// The tail and the head of a binary arc.
fn ends(arc: Arc) -> Option<(Var, Var)> {
    Some((arc.tail(), arc.head()?))
}

/// From the tail of each arc to each other variable of its constraint.
fn spokes(solver: &Solver, arcs: impl Iterator<Item = ArcId>) -> Vec<(Var, Var)> {
    let arcs = arcs.map(|id| solver.csp().arcs()[id]);
    arcs.flat_map(|arc| solver.csp().others(arc).map(move |other| (arc.tail(), other))).collect()
}

fn at_rest(problem: &Problem, solver: &Solver, variable: Var, view: &View) -> Mark {
    let (csp, domain) = (solver.csp(), solver.domains()[variable]);
    let origin = match solver.options().algorithm {
        _ if csp.is_given(variable) => Origin::Given,
        Algorithm::MinConflicts => Origin::Placed,
        _ => Origin::Forced,
    };
    // AC-3 assigns nothing, yet the one value left in a domain is as forced as any.
    let settled = domain.single().filter(|_| solver.options().algorithm == Algorithm::Ac3);
    let value = solver.assigned(variable).or(settled).map(|slot| (slot, origin));
    let remaining = if value.is_some() { domain } else { solver.remaining(variable) };
    Mark {
        value,
        domain: if view.bare && problem.sudoku().is_some() { Domain::EMPTY } else { domain },
        faint: domain - remaining,
        wiped: domain.is_empty(),
        heat: if view.heat && value.is_none() { (100 / remaining.len().max(1)) as u8 } else { 0 },
        ..Mark::default()
    }
}
