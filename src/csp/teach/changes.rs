use crate::csp::model::{Arc, Slot, Var};
use crate::csp::run::StepSize;
use crate::csp::solver::{Kind, Removal, Solver};

/// The prunings since the previous step of this size.
pub fn pruned(solver: &Solver, size: StepSize) -> &[Removal] {
    let inferred = solver.inferred();
    match (solver.last(), size) {
        (Kind::Propagated | Kind::Wipeout, StepSize::Search) => inferred,
        (Kind::Prune | Kind::Wipeout | Kind::Requeue, _) => &inferred[inferred.len().saturating_sub(1)..],
        _ => &[],
    }
}

/// The values rejected since the previous step of this size, each with the arc of the constraint that it breaks.
pub fn rejected(solver: &Solver, size: StepSize) -> Vec<(Slot, Arc)> {
    let Some(frame) = solver.frames().last().filter(|_| solver.options().tests_values()) else { return Vec::new() };
    let tried: Vec<Slot> = frame.tried().collect();
    let since = match (solver.last(), size) {
        (Kind::Reject, _) => &tried[tried.len() - 1..],
        (Kind::Assign, StepSize::Search) => &tried[..tried.len() - 1],
        (Kind::Exhausted, StepSize::Search) => &tried,
        _ => &[],
    };
    let start = since.iter().rposition(|&slot| frame.remaining.contains(slot)).map_or(0, |passed| passed + 1);
    since[start..].iter().filter_map(|&slot| Some((slot, solver.first_conflict(frame.variable(), slot)?))).collect()
}

/// How many values these removals took, and from which variables, in order of first loss.
pub fn tally(removals: &[Removal]) -> (usize, Vec<Var>) {
    let mut variables = Vec::new();
    for removal in removals {
        if !variables.contains(&removal.variable()) {
            variables.push(removal.variable());
        }
    }
    (removals.iter().map(|removal| removal.removed.len()).sum(), variables)
}
