//! What there is to show of a step, whatever the problem looks like.

use super::view::View;
use crate::csp::model::{Arc, ConstraintId, Domain, Problem, Slot, Var};
use crate::csp::solver::{Algorithm, Chooser, Kind, Removal, Solver, Status};
use crate::csp::teach::causes::Absence;
use crate::csp::teach::changes::{pruned, rejected};
use crate::csp::teach::why::absence_asked;
use crate::draw::Ink;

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
    /// In the domain, but in conflict with an assigned neighbor; or the half that a split has just set aside.
    pub faint: Domain,
    /// Pruned or rejected in this step, or asked about.
    pub struck: Domain,
    /// Those of the struck values that recede, since they are among so many.
    pub faded: Domain,
    pub restored: Domain,
    /// The value under test.
    pub checked: Domain,
    /// Values that stand together: a supporting combination, or those that an all-different's argument is about.
    pub held: Domain,
    /// The value for which an all-different finds no place here.
    pub barred: Domain,
    /// The half of a split domain that is being tried.
    pub half: Domain,
    /// Its split has just been undone.
    pub rejoined: bool,
    /// It is one of the variables of an all-different's argument.
    pub argued: bool,
    /// It is in the conflict set of the selected variable.
    pub blamed: bool,
    /// It had no part in the dead end.
    pub dim: bool,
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

/// A line from one variable to another, along a constraint that they share.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Link {
    pub from: Var,
    pub to: Var,
    /// That constraint, if it is not binary.
    pub wide: Option<ConstraintId>,
}

impl Link {
    pub fn binary((from, to): (Var, Var)) -> Self {
        Self { from, to, wide: None }
    }

    pub fn along(arc: Arc, from: Var, to: Var) -> Self {
        Self { from, to, wide: arc.head().is_none().then_some(arc.constraint()) }
    }
}

/// An arc of a constraint on three or more variables.
#[derive(Clone, Debug)]
pub struct WideArc {
    pub tail: Var,
    pub constraint: ConstraintId,
    pub scope: Vec<Var>,
    /// The other variables; of an all-different that has pruned, those of its argument.
    pub heads: Vec<Var>,
}

impl WideArc {
    pub fn new(solver: &Solver, arc: Arc) -> Self {
        let (csp, constraint) = (solver.csp(), arc.constraint());
        Self { tail: arc.tail(), constraint, scope: csp.scope(constraint).collect(), heads: csp.others(arc).collect() }
    }

    pub fn links(&self) -> impl Iterator<Item = Link> {
        self.heads.iter().map(|&to| Link { from: self.tail, to, wide: Some(self.constraint) })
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
    /// The same three for constraints on three or more variables.
    pub wide: Option<WideArc>,
    pub wide_requeued: Vec<WideArc>,
    pub wide_pointed: Option<WideArc>,
    /// The arcs of the all-differents whose argument is shown.
    pub arguments: Vec<WideArc>,
    /// From each cause to its effect, the effect that was asked about first.
    pub why: Vec<Link>,
    pub conflicts: Vec<Link>,
    /// Those of backjumping that are not empty, each after its variable.
    pub conflict_sets: Vec<(Var, Vec<Var>)>,
    /// From where the search is to where it will land.
    pub jump: Option<(Var, Var)>,
    pub focus: Option<Var>,
    pub status: Status,
}

/// More arrows than this into one variable hide the board.
pub(super) const MAX_REQUEUED: usize = 24;
/// More prunings than this in one step would outshout the values that are left.
pub(super) const CROWD: usize = 120;

impl Marks {
    pub fn new(problem: &Problem, solver: &Solver, view: &View) -> Self {
        let exists = |variable: &Var| solver.csp().variables().contains(variable);
        let csp = solver.csp();
        let broken = if solver.conflict_count() > 0 { solver.conflicts() } else { csp.clashes() };
        let broken = broken.into_iter().filter_map(|constraint| csp.arcs_of(constraint).next());
        let pointed = view.pointed.and_then(|ends| csp.arc_with_ends(ends)).map(|id| csp.arcs()[id]);
        let mut marks = Self {
            variables: solver.csp().variables().map(|variable| at_rest(problem, solver, variable, view)).collect(),
            selected: None,
            lifted: None,
            arc: None,
            requeued: Vec::new(),
            pointed: view.pointed.filter(|(tail, head)| exists(tail) && exists(head)),
            wide: None,
            wide_requeued: Vec::new(),
            wide_pointed: pointed.filter(|arc| arc.head().is_none()).map(|arc| WideArc::new(solver, arc)),
            arguments: Vec::new(),
            why: Vec::new(),
            conflicts: broken.flat_map(|id| links(solver, csp.arcs()[id])).collect(),
            conflict_sets: Vec::new(),
            jump: None,
            focus: view.focus.filter(exists),
            status: solver.status(),
        };
        for frame in solver.frames().iter().filter(|frame| frame.is_guess() && frame.taken.len() == 1) {
            if let Some((_, origin)) = &mut marks.variables[frame.variable()].value {
                *origin = Origin::Guess;
            }
        }
        for &Link { from, to, .. } in &marks.conflicts {
            (marks.variables[from].clash, marks.variables[to].clash) = (true, true);
        }
        if let Some(cues) = &view.cues {
            marks.show_cues(solver, cues);
            return marks;
        }
        // An explanation takes the place of the step, or the two would be mixed up.
        let asked = marks.focus.zip(view.why);
        match asked.and_then(|(variable, slot)| absence_asked(problem, solver, variable, Some(slot))) {
            Some(absence) => marks.explain(solver, absence),
            None if solver.last() == Kind::Start => marks.show_node_consistency(problem),
            None => marks.show_step(solver, view),
        }
        marks
    }

    /// The tail of the arc that is pointed at or being revised, of whatever constraint.
    pub fn tail(&self) -> Option<Var> {
        let of = |arc: Option<(Var, Var)>, wide: &Option<WideArc>| {
            arc.map(|(tail, _)| tail).or(wide.as_ref().map(|arc| arc.tail))
        };
        of(self.pointed, &self.wide_pointed).or(of(self.arc, &self.wide))
    }

    /// Whether a dead end has the stage to itself.
    pub fn is_dimmed(&self) -> bool {
        self.variables.iter().any(|mark| mark.dim)
    }

    /// The first `old` removals fade, and their causes are not marked.
    pub(super) fn strike_all(&mut self, solver: &Solver, removals: &[Removal], old: usize) {
        for (index, removal) in removals.iter().enumerate() {
            if index < old {
                self.strike(removal.variable(), removal.removed, None);
                self.variables[removal.variable()].faded |= removal.removed;
            } else {
                self.strike(removal.variable(), removal.removed, Absence::of(*removal).culprits(solver));
            }
        }
    }

    pub(super) fn strike(&mut self, variable: Var, values: Domain, causes: impl IntoIterator<Item = Var>) {
        self.variables[variable].struck |= values;
        causes.into_iter().for_each(|cause| self.variables[cause].cause = true);
    }

    pub(super) fn show_arc(&mut self, solver: &Solver, arc: Arc) {
        self.arc = ends(arc);
        self.wide = arc.head().is_none().then(|| WideArc::new(solver, arc));
    }

    /// What the revision of a wide arc has come to: a combination that supports the tail, or an argument against it.
    fn show_findings(&mut self, solver: &Solver) {
        let Some((arc, revision)) = solver.arc().filter(|arc| arc.head().is_none()).zip(solver.revision()) else {
            return;
        };
        if solver.csp().is_implied(arc) {
            let removal = solver.trail().last().filter(|_| solver.last() == Kind::Prune);
            if let Some(argument) = removal.and_then(|&removal| Absence::of(removal).argument(solver)) {
                argument.variables.iter().for_each(|&variable| self.variables[variable].cause = false);
                self.show_argument(solver, arc, &argument);
                self.wide = self.arguments.last().cloned();
            }
        } else if let Some((slot, support)) = revision.before.iter().find_map(|x| Some((x, revision.support(x)?))) {
            for (variable, slot) in solver.csp().others(arc).zip(support.iter().copied()).chain([(arc.tail(), slot)]) {
                self.variables[variable].held = Domain::only(slot);
            }
        }
    }

    fn show_node_consistency(&mut self, problem: &Problem) {
        let Some(model) = problem.model() else { return };
        model.csp.variables().for_each(|variable| self.variables[variable].struck = model.excluded(variable));
    }

    fn show_step(&mut self, solver: &Solver, view: &View) {
        let (kind, variable) = (solver.last(), solver.variable());
        self.selected = variable.filter(|_| !matches!(kind, Kind::Undo | Kind::Finish));
        if let Some(arc) = solver.arc().filter(|_| kind != Kind::Requeue) {
            self.show_arc(solver, arc);
        }
        let removals = pruned(solver, view.step);
        self.strike_all(solver, removals, if removals.len() > CROWD { removals.len() } else { 0 });
        match (kind, variable) {
            (Kind::Select, _) if solver.frames().last().is_some_and(|frame| frame.chooser == Chooser::Heuristic) => {
                solver.selection().tied.into_iter().for_each(|tied| self.variables[tied].tied = Some(tied) != variable);
            }
            (Kind::Assign | Kind::Reject | Kind::Exhausted | Kind::Jump, Some(variable)) => {
                for (slot, arc) in rejected(solver, view.step) {
                    self.strike(variable, Domain::only(slot), solver.csp().others(arc));
                    self.conflicts.extend(links(solver, arc).filter(|_| kind == Kind::Reject));
                }
                if matches!(kind, Kind::Exhausted | Kind::Jump) {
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
                    self.show_arc(solver, check.arc);
                }
            }
            (Kind::Prune | Kind::Keep, _) => self.show_findings(solver),
            (Kind::Requeue, _) if solver.requeued().count() <= MAX_REQUEUED => {
                for arc in solver.requeued().flat_map(|item| solver.arcs_of(item)).map(|id| solver.csp().arcs()[id]) {
                    self.requeued.extend(ends(arc));
                    self.wide_requeued.extend(arc.head().is_none().then(|| WideArc::new(solver, arc)));
                }
            }
            _ => {}
        }
        if solver.options().backjumps() {
            self.show_backjumping(solver);
        } else if solver.options().splits() {
            self.show_splitting(solver);
        }
        let stuck = match kind {
            Kind::Wipeout => solver.arc().map(Arc::tail),
            Kind::Exhausted => variable.filter(|&variable| solver.remaining(variable).is_empty()),
            _ => None,
        };
        if let Some(variable) = stuck.filter(|_| !view.hurried) {
            self.show_dead_end(solver, variable);
        }
    }
}

/// The tail and the head of a binary arc.
fn ends(arc: Arc) -> Option<(Var, Var)> {
    Some((arc.tail(), arc.head()?))
}

/// From the tail of an arc to each other variable of its constraint.
fn links(solver: &Solver, arc: Arc) -> impl Iterator<Item = Link> {
    solver.csp().others(arc).map(move |other| Link::along(arc, arc.tail(), other))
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
