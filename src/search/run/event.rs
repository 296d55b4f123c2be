use serde::Serialize;

use crate::search::model::Problem;
use crate::search::solver::{Kind, Path, Shortage, Solver, Status};
use crate::timeline::Machine;

/// Something that happened in a run.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Event {
    /// The run's position just after it.
    pub position: u64,
    /// What happened.
    #[serde(flatten)]
    pub kind: EventKind,
}

/// A path from the start.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct PathInfo {
    /// The name of the state at which it ends.
    pub state: String,
    /// Its cost.
    pub g: f64,
    /// The estimate from there; 0 if the algorithm uses none.
    pub h: f64,
    /// g + h.
    pub f: f64,
    /// How many steps it has.
    pub depth: u32,
}

impl PathInfo {
    pub(crate) fn new(problem: &Problem, path: &Path) -> Self {
        let (g, h, f) = (path.g.to_f64(), path.h.to_f64(), path.f().to_f64());
        Self { state: problem.name(path.state), g, h, f, depth: path.depth }
    }
}

/// What an event was.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "kebab-case")]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant's line covers its fields")]
pub enum EventKind {
    /// Deepening starts again, under a bound on f, or for `ids` on the depth.
    #[non_exhaustive]
    Iteration { bound: f64 },
    /// A path is taken, and will be expanded.
    #[non_exhaustive]
    Take { path: PathInfo },
    /// A path is taken from the frontier, and dropped as a repeat.
    #[non_exhaustive]
    Discard { path: PathInfo },
    /// A path meets the bound.
    #[non_exhaustive]
    CutOff { path: PathInfo },
    /// A successor of the state `from` is kept.
    #[non_exhaustive]
    Generate { from: String, path: PathInfo },
    /// A successor of the state `from` is dropped as a repeat.
    #[non_exhaustive]
    Drop { from: String, state: String },
    /// All successors of a path have been made, after which so many paths are in the `frontier`.
    #[non_exhaustive]
    Expanded { path: PathInfo, frontier: usize },
    /// A path passes the goal test.
    #[non_exhaustive]
    Goal { path: PathInfo },
    /// The run has ended. If it gave up, there is a `reason`.
    #[non_exhaustive]
    Finish {
        status: Status,
        #[serde(skip_serializing_if = "Option::is_none")]
        reason: Option<Shortage>,
    },
}

impl Event {
    pub(super) fn latest(solver: &Solver) -> Option<Self> {
        let problem = solver.problem();
        let path = PathInfo::new(problem, &solver.current());
        let kind = match solver.last() {
            Kind::Start => return None,
            Kind::Iteration => EventKind::Iteration { bound: solver.bound().to_f64() },
            Kind::Take => EventKind::Take { path },
            Kind::Discard => EventKind::Discard { path },
            Kind::CutOff => EventKind::CutOff { path },
            Kind::Generate => EventKind::Generate { from: path.state, path: PathInfo::new(problem, &solver.newest()) },
            Kind::Drop => EventKind::Drop { from: path.state, state: problem.name(solver.successor()?.state) },
            Kind::Expanded => EventKind::Expanded { path, frontier: solver.frontier_len() },
            Kind::Goal => EventKind::Goal { path },
            Kind::Finish => EventKind::Finish { status: solver.status(), reason: solver.shortage() },
        };
        Some(Self { position: solver.position(), kind })
    }
}
