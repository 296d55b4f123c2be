//! The algorithms of Russell and Norvig's chapter on constraints, as one machine that can pause after any event.
//!
//! Each file holds the function of the book that it is named after. They differ from the book in one way: a loop keeps
//! its place in the solver's state and not on the call stack, so that `emit(…)?` can leave it, and [`Solver::step`]
//! can go back in.

mod ac3;
mod all_different;
mod assignment;
mod backjump;
mod backtrack;
mod choice;
mod domains;
#[cfg(feature = "fast")]
mod fast;
mod forward_check;
pub mod heuristics;
mod inference;
mod is_consistent;
mod kind;
mod machine;
mod min_conflicts;
mod options;
mod pose;
mod presets;
mod queue;
mod revise;
mod stats;

#[cfg(test)]
pub mod tests;

pub use all_different::Matching;
pub use backtrack::{Branch, Chooser, Frame};
pub use choice::Choice;
pub use domains::Removal;
pub use heuristics::{ValueOrder, VariableOrder};
pub use is_consistent::Check;
pub use kind::{Kind, Kinds, Until};
pub use options::{Algorithm, AllDifferent, Degree, Inference, Options, Preprocess, QueueOrder, Requeue, Worklist};
pub use pose::Pose;
pub use presets::{COURSES, Course, PRESETS};
pub use queue::Item;
pub use revise::Revision;
pub use stats::{Stats, Status};

use std::collections::VecDeque;

use crate::csp::model::{ArcId, Csp, Domain, Random, Shared, Slot, Var};
use crate::timeline::{Clock, Progress};
use assignment::Assignment;
use backjump::Backjumping;
use backtrack::Search;
use domains::Domains;
use is_consistent::ValueTest;
use min_conflicts::Repairs;
use queue::Queue;

#[derive(Clone, Debug)]
pub struct Solver {
    csp: Shared<Csp>,
    options: Options,
    clock: Clock<Kind>,
    /// How the run ended, while its latest event is `Finish`.
    outcome: Status,
    stats: Stats,
    solutions: u64,
    random: Random,
    assignment: Assignment,
    domains: Domains,
    search: Search,
    test: ValueTest,
    backjumping: Backjumping,
    queue: Queue,
    /// Arcs to revise before anything is taken from the queue: those of a forward check, a variable or a constraint.
    agenda: VecDeque<ArcId>,
    revision: Revision,
    repairs: Repairs,
    /// What the student wants in place of the next selection or arc.
    chosen: Option<Choice>,
    #[cfg(feature = "fast")]
    fast: fast::FastPath,
}

impl Solver {
    pub fn new(csp: Shared<Csp>, options: &Options) -> Self {
        let whole = options.runs_ac3() && options.alldiff == AllDifferent::Whole;
        let csp = whole.then(|| csp.with_whole_all_different()).flatten().map_or(csp, Shared::new);
        let mut order: Vec<Var> = csp.variables().collect();
        if options.shuffle {
            Random::new(options.seed, 1).shuffle(&mut order);
        }
        // On this stream the default seed solves the small examples by repairs, and not by a lucky first fill.
        let stream = if options.repairs() { 14 } else { 0 };
        Self {
            options: *options,
            clock: Clock::default(),
            outcome: Status::Running,
            stats: Stats::default(),
            solutions: 0,
            random: Random::new(options.seed, stream),
            assignment: Assignment::new(&csp, order),
            domains: Domains::new(csp.domains()),
            search: Search::default(),
            test: ValueTest::default(),
            backjumping: Backjumping::default(),
            queue: Queue::new(&csp, options),
            agenda: VecDeque::new(),
            revision: Revision::default(),
            repairs: Repairs::default(),
            chosen: None,
            #[cfg(feature = "fast")]
            fast: fast::FastPath::new(&csp, options),
            csp,
        }
    }

    /// Goes on from the latest event, for at least one more.
    fn step(&mut self) -> Progress {
        match self.last() {
            Kind::Start => self.start(),
            Kind::Select | Kind::Reject => self.try_next_value(),
            Kind::Check if self.options.tests_values() => self.test_values(),
            Kind::Assign if self.options.tests_values() => self.backtrack(),
            Kind::Assign => self.inference(),
            Kind::Arc | Kind::Check => self.resume_revision(),
            Kind::Prune | Kind::Keep | Kind::Dequeue | Kind::Requeue => self.propagate(),
            Kind::Propagated if self.options.searches() => self.backtrack(),
            Kind::Propagated => self.conclude_ac3(),
            Kind::Wipeout => self.abandon_inference(),
            Kind::Exhausted if self.options.backjumps() => self.backjump(),
            Kind::Exhausted | Kind::Jump => self.return_failure(),
            Kind::Undo if self.is_jumping() => self.return_failure(),
            Kind::Undo => self.try_next_value(),
            Kind::Place | Kind::Repair => self.min_conflicts(),
            Kind::Finish => self.look_for_another_solution(),
        }
    }

    fn start(&mut self) -> Progress {
        if !(self.csp.clashes().is_empty() && self.csp.empty_domains().is_empty()) {
            self.finish(Status::Unsatisfiable)
        } else if self.options.repairs() {
            self.min_conflicts()
        } else if self.options.tests_values() {
            self.backtrack()
        } else {
            self.preprocess()
        }
    }

    fn finish(&mut self, status: Status) -> Progress {
        self.solutions += u64::from(status == Status::Solved);
        self.outcome = status;
        self.clock.emit(Kind::Finish)
    }

    pub fn csp(&self) -> &Csp {
        &self.csp
    }

    pub fn options(&self) -> &Options {
        &self.options
    }

    pub fn position(&self) -> u64 {
        self.clock.position()
    }

    /// The kind of the latest event.
    pub fn last(&self) -> Kind {
        self.clock.last()
    }

    pub fn status(&self) -> Status {
        if self.last() == Kind::Finish { self.outcome } else { Status::Running }
    }

    pub fn stats(&self) -> Stats {
        self.stats
    }

    /// How many solutions have been found.
    pub fn solutions(&self) -> u64 {
        self.solutions
    }

    pub fn domains(&self) -> &[Domain] {
        &self.domains
    }

    /// The value of a variable that is given or assigned. Under domain splitting, that is any with one value left.
    #[inline]
    pub fn assigned(&self, variable: Var) -> Option<Slot> {
        if self.options.splits() { self.domains[variable].single() } else { self.assignment.get(variable) }
    }

    /// The unassigned variables, "first" first.
    #[inline]
    pub fn unassigned(&self) -> impl Iterator<Item = Var> {
        let splits = self.options.splits();
        self.assignment.open().filter(move |&variable| !splits || self.assigned(variable).is_none())
    }

    /// The variable that the search or min-conflicts is working on.
    pub fn variable(&self) -> Option<Var> {
        match self.last() {
            Kind::Place | Kind::Repair => Some(self.repairs.variable),
            _ => self.frames().last().map(Frame::variable),
        }
    }

    /// The value that was last tried, assigned, undone, placed or repaired for it; of half a domain, the first.
    pub fn value(&self) -> Option<Slot> {
        match self.last() {
            Kind::Place | Kind::Repair => self.assigned(self.repairs.variable),
            _ => self.frames().last()?.taken.first(),
        }
    }
}
