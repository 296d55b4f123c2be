//! Iterative deepening and IDA*: a depth-first search under a bound, again and again. The textbook's recursion is a
//! stack here, so that it can pause.

use super::{Algorithm, Kind, Path, Phase, Repeats, Solver, Status};
use crate::search::model::{Cost, State};
use crate::timeline::Progress;

/// A call that waits for a successor's call to return.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Frame {
    pub path: Path,
    pub tried: usize,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Deepening {
    /// The ancestors of the current path, from the start.
    pub stack: Vec<Frame>,
    /// From 1, and the position of the event that began it.
    pub iteration: (u64, u64),
    /// On f, or for `ids` on the depth.
    pub bound: Cost,
    /// The lowest bound that would have let a cut-off path go on.
    pub next_bound: Option<Cost>,
    /// The depth of the deepest path that it has looked at.
    pub deepest: u32,
}

impl Deepening {
    /// For each step of the path: room for its frame in the solver, and in the copies that look back and ahead.
    pub const BYTES_PER_STEP: u64 = 256;
}

impl Solver {
    pub(super) fn deepen(&mut self) -> Progress {
        loop {
            match self.phase {
                Phase::Begin if self.space.problem.has_wrong_parity() => self.finish(Status::Unreachable)?,
                Phase::Begin => self.begin_iteration(self.current.f())?,
                Phase::Take => self.visit()?,
                Phase::Expand => self.next_successor()?,
                Phase::Enter => self.descend(),
                Phase::End(status) => self.finish(status)?,
            }
        }
    }

    /// The current path is the start.
    fn begin_iteration(&mut self, bound: Cost) -> Progress {
        let it = &mut self.deepening;
        (it.iteration, it.bound, it.next_bound) = ((it.iteration.0 + 1, self.clock.position() + 1), bound, None);
        (self.phase, self.newest) = (Phase::Take, self.current);
        self.clock.emit(Kind::Iteration)
    }

    /// The start of a call: cuts the current path off, or tests it and expands it.
    fn visit(&mut self) -> Progress {
        #[cfg(feature = "fast")]
        if self.skip_ahead() {
            return Ok(());
        }
        let (path, bound) = (self.current, self.deepening.bound);
        if self.options.algorithm == Algorithm::IdaStar && path.f() > bound {
            return self.cut_off(path.f());
        }
        self.join_order();
        if self.space.problem.is_goal(path.state) {
            return self.reach_goal();
        }
        if self.options.algorithm == Algorithm::IterativeDeepening && Cost::whole(path.depth.into()) == bound {
            return self.cut_off(bound + Cost::ONE);
        }
        self.shortage = self.shortage_now();
        if self.shortage.is_some() { self.finish(Status::GaveUp) } else { self.start_expanding() }
    }

    fn cut_off(&mut self, needed: Cost) -> Progress {
        let next = &mut self.deepening.next_bound;
        *next = Some(next.map_or(needed, |lowest| lowest.min(needed)));
        (self.phase, self.tried) = (Phase::Expand, usize::MAX);
        self.clock.emit(Kind::CutOff)
    }

    /// Makes one successor of the current path, or returns from its call.
    fn next_successor(&mut self) -> Progress {
        let Some(step) = self.space.next_successor(self.current.state, &mut self.tried) else { return self.ascend() };
        self.step = Some(step);
        if self.goes_back_to(step.state) {
            return self.clock.emit(Kind::Drop);
        }
        self.stats.generated += 1;
        (self.phase, self.newest) = (Phase::Enter, self.extended(step, self.estimate(step.state)));
        self.clock.emit(Kind::Generate)
    }

    /// Whether a successor of the current path is dropped as a repeat.
    pub(super) fn goes_back_to(&self, state: State) -> bool {
        self.goes_back(&self.current, &self.deepening.stack, state)
    }

    /// The same for any path, with its ancestors.
    pub(super) fn goes_back(&self, path: &Path, ancestors: &[Frame], state: State) -> bool {
        let mut earlier = ancestors.iter().rev().map(|frame| frame.path.state);
        match self.options.drops() {
            Repeats::Parent => earlier.next() == Some(state),
            Repeats::Path => state == path.state || earlier.any(|each| each == state),
            _ => false,
        }
    }

    fn descend(&mut self) {
        self.deepening.stack.push(Frame { path: self.current, tried: self.tried });
        self.deepening.deepest = self.deepening.deepest.max(self.newest.depth);
        (self.phase, self.current) = (Phase::Take, self.newest);
    }

    fn ascend(&mut self) -> Progress {
        match (self.deepening.stack.pop(), self.deepening.next_bound) {
            (Some(Frame { path, tried }), _) => {
                (self.current, self.tried) = (path, tried);
                Ok(())
            }
            (None, Some(bound)) => self.begin_iteration(bound),
            (None, None) => self.finish(Status::Unreachable),
        }
    }
}
