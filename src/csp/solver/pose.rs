//! A solver that stands in somebody else's state, so that this can be drawn like any other. It cannot go on.

use super::{Frame, Kind, Options, Solver, Status};
use crate::csp::model::{Csp, Domain, Shared, Slot, Var};

pub struct Pose {
    pub values: Vec<Option<Slot>>,
    pub domains: Vec<Domain>,
    /// The selected variables, oldest first, each with the values that it had left then.
    pub selections: Vec<(Var, Domain)>,
    pub status: Status,
}

impl Solver {
    pub fn posed(csp: Shared<Csp>, options: &Options, pose: &Pose) -> Self {
        let mut solver = Self::new(csp, options);
        pose.values.iter().enumerate().for_each(|(variable, &value)| solver.assignment.set(variable, value));
        pose.domains.iter().enumerate().for_each(|(variable, &domain)| solver.domains.replace(variable, domain));
        let frame = |&(variable, remaining): &(Var, Domain)| Frame::posed(variable, remaining, pose.values[variable]);
        solver.search.frames = pose.selections.iter().map(frame).collect();
        if pose.status != Status::Running {
            solver.outcome = pose.status;
            let _ = solver.clock.emit(Kind::Finish);
        }
        solver
    }
}
