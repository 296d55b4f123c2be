//! The algorithms, as one resumable state machine.
//!
//! The state is always "just after an event", and the kind of that event says what comes next. Events that nobody
//! watches may be counted in bulk instead of being visited; nothing else differs between stepping and finishing.

mod agreeing;
mod assignment;
mod backtracking;
mod bulk;
mod consistency;
mod fold;
mod heuristics;
mod inspect;
mod kind;
mod min_conflicts;
mod options;
mod plan;
mod propagation;
mod queue;
mod scout;
mod stack;
mod stats;
mod trail;

#[cfg(test)]
pub mod tests;

pub use backtracking::{Branch, Frame};
pub use fold::Folded;
pub use inspect::Check;
pub use kind::{Kind, Kinds, Until};
pub(crate) use options::named;
pub use options::{Algorithm, Inference, OptionError, Options, QueueOrder, ValueOrder, VariableOrder};
pub use stats::{Stats, Status};
pub use trail::Removal;

use crate::csp::model::{ArcId, Csp, Domain, Random, Shared};
use agreeing::Agreeing;
use assignment::Assignment;
use backtracking::Search;
use min_conflicts::Repairs;
use plan::Plan;
use queue::Queue;
use scout::Scout;
use trail::Trail;

#[derive(Clone, Debug)]
pub struct Solver {
    csp: Shared<Csp>,
    state: State,
}

/// All that changes. It is apart from the problem so that steps can borrow the two separately.
#[derive(Clone, Debug)]
struct State {
    options: Options,
    position: u64,
    last: Kind,
    /// How the run ended, while `last` is `Finish`.
    outcome: Status,
    stats: Stats,
    solutions: u64,
    domains: Vec<Domain>,
    assignment: Assignment,
    trail: Trail,
    search: Search,
    agreeing: Option<Agreeing>,
    plan: Option<Shared<Plan>>,
    queue: Queue,
    /// The arc taken up last, and how many groups of arcs the last requeue added.
    arc: ArcId,
    added: usize,
    /// The checks of the revision or consistency test under way: how many have happened, and how many there are.
    checks_done: u32,
    checks_due: u32,
    repairs: Repairs,
    random: Random,
}

impl Solver {
    pub fn new(csp: Shared<Csp>, options: &Options) -> Self {
        let queued = if options.runs_ac3() || options.forward_checks() { csp.bundles().len() } else { 0 };
        let assignment = Assignment::new(&csp, options);
        let lifo = options.runs_ac3() && options.queue == QueueOrder::Lifo;
        // On this stream the default seed solves the small examples by repairs, and not by a lucky first fill.
        let stream = if options.algorithm == Algorithm::MinConflicts { 14 } else { 0 };
        let state = State {
            options: *options,
            position: 0,
            last: Kind::Start,
            outcome: Status::Running,
            stats: Stats::default(),
            solutions: 0,
            domains: csp.domains().to_vec(),
            agreeing: Agreeing::if_needed(&csp, options, &assignment),
            plan: Plan::if_possible(&csp, options, &assignment).map(Shared::new),
            assignment,
            trail: Trail::default(),
            search: Search::new(&csp, options),
            queue: Queue::new(queued, lifo, options.duplicates),
            arc: 0,
            added: 0,
            checks_done: 0,
            checks_due: 0,
            repairs: Repairs::default(),
            random: Random::new(options.seed, stream),
        };
        Self { csp, state }
    }

    /// Runs until it must pause or the run ends.
    pub fn advance(&mut self, until: Until) {
        let (csp, state) = (&*self.csp, &mut self.state);
        let until = Until { watched: until.watched.with(Kind::Finish), ..until };
        if state.position >= until.position || state.last == Kind::Finish {
            return;
        }
        if state.last == Kind::Start && !(csp.clashes().is_empty() && csp.empty_domains().is_empty()) {
            let kind = state.finish(Status::Unsatisfiable);
            return state.happened(kind);
        }
        state.last = if state.options.algorithm == Algorithm::MinConflicts {
            state.repair_until(csp, until)
        } else if state.options.tests_values() {
            state.test_until(csp, until)
        } else {
            state.infer_until(csp, until)
        };
    }

    /// Whether the run has ended in a solution and can look for another.
    pub fn can_resume(&self) -> bool {
        self.status() == Status::Solved && self.options().algorithm != Algorithm::MinConflicts
    }

    /// One event: goes on as if the last assignment had failed.
    pub fn resume(&mut self) {
        debug_assert!(self.can_resume());
        let state = &mut self.state;
        let kind = if state.options.tests_values() { state.backtrack::<true>() } else { state.backtrack::<false>() };
        self.state.happened(kind);
    }

    /// The memory that a copy takes.
    pub fn bytes(&self) -> usize {
        let state = &self.state;
        let parts = [state.assignment.bytes(), state.trail.bytes(), state.search.bytes(), state.queue.bytes()];
        let agreeing = state.agreeing.as_ref().map_or(0, Agreeing::bytes);
        size_of::<Self>()
            + agreeing
            + size_of_val(&*state.domains)
            + state.repairs.bytes()
            + parts.iter().sum::<usize>()
    }
}

/// Goes round the rules, each "after this kind of event, that comes next", until it must pause; gives the last kind.
///
/// A rule counts the position only for the unwatched events that it passes on the way. The rules are tried in turn,
/// not looked up, so that the usual successor is reached without a jump.
macro_rules! rules {
    ($state:ident, $until:ident, $last:ident, $($after:pat => $next:expr,)+) => {{
        let mut $last = $state.last;
        loop {
            $(if matches!($last, $after) {
                $last = $next;
                $state.position += 1;
                if $state.position >= $until.position || $until.watched.contains($last) {
                    break $last;
                }
            })+
        }
    }};
}

impl State {
    fn happened(&mut self, kind: Kind) {
        self.position += 1;
        self.last = kind;
    }

    /// Backtracking with no inference.
    #[inline(never)]
    fn test_until(&mut self, csp: &Csp, until: Until) -> Kind {
        let scout = &mut Scout::default();
        rules! { self, until, last,
            Kind::Start | Kind::Assign => match self.fail_in_bulk(scout, until) {
                Some(kind) => kind,
                None => self.select::<true>(csp),
            },
            Kind::Select | Kind::Undo | Kind::Reject => self.try_value::<true>(csp, until),
            Kind::Exhausted => self.give_up_variable::<true>(),
            Kind::Check => self.continue_test(csp, until),
        }
    }

    /// Backtracking with forward checking or MAC, and AC-3 alone.
    #[inline(never)]
    fn infer_until(&mut self, csp: &Csp, until: Until) -> Kind {
        let searches = self.options.algorithm == Algorithm::Backtracking;
        rules! { self, until, last,
            Kind::Propagated => if searches { self.select::<false>(csp) } else { self.conclude_ac3() },
            Kind::Select | Kind::Undo => self.try_value::<false>(csp, until),
            Kind::Exhausted => self.give_up_variable::<false>(),
            Kind::Start | Kind::Assign | Kind::Keep | Kind::Requeue | Kind::Prune => self.propagate(csp, last, until),
            Kind::Wipeout => self.abandon_inference(),
            Kind::Arc | Kind::Check => self.continue_revision(csp, until),
        }
    }

    fn repair_until(&mut self, csp: &Csp, until: Until) -> Kind {
        rules! { self, until, last,
            Kind::Start | Kind::Place | Kind::Repair => self.place_or_repair(csp),
        }
    }

    /// Makes the checks that are due, up to one that must be an event. Tells whether there was such a one.
    #[inline(always)]
    fn check(&mut self, until: Until) -> bool {
        let left = u64::from(self.checks_due - self.checks_done);
        let unwatched = if until.watched.contains(Kind::Check) { 0 } else { until.position - self.position - 1 };
        let skipped = left.min(unwatched);
        self.position += skipped;
        let done = left.min(skipped + 1);
        self.checks_done += done as u32;
        self.stats.checks += done;
        skipped < left
    }

    #[inline(always)]
    fn finish(&mut self, status: Status) -> Kind {
        self.solutions += u64::from(status == Status::Solved);
        self.outcome = status;
        Kind::Finish
    }
}
