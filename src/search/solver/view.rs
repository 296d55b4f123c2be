//! Looking at a solver that has paused.

use std::sync::{PoisonError, RwLockReadGuard};

use super::best_first::Record;
use super::deepening::Deepening;
use super::order::{Entry, Order};
use super::tree::Node;
pub use super::tree::Standing;
use super::{Kind, Options, Path, PathId, Phase, Shortage, Solver, Stats, Status};
use crate::search::model::{Cost, Problem, Space, State, Step};
use crate::timeline::Machine;

/// A successor of the current path.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Successor {
    pub state: State,
    /// The cost of the step to it.
    pub cost: Cost,
    pub g: Cost,
    pub h: Cost,
    /// Whether it was dropped as a repeat.
    pub dropped: bool,
}

impl Solver {
    fn record(&self) -> RwLockReadGuard<'_, Record> {
        self.record.read().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn problem(&self) -> &Problem {
        &self.space.problem
    }

    pub fn space(&self) -> &Space {
        &self.space
    }

    pub fn options(&self) -> &Options {
        &self.options
    }

    pub fn stats(&self) -> Stats {
        self.stats
    }

    pub fn status(&self) -> Status {
        match self.phase {
            Phase::End(status) if self.has_finished() => status,
            _ => Status::Running,
        }
    }

    /// Why it gave up.
    pub fn shortage(&self) -> Option<Shortage> {
        self.shortage
    }

    /// The bytes that the whole run may take.
    pub fn budget(&self) -> u64 {
        self.budget
    }

    /// The bytes that count against the budget.
    pub fn memory(&self) -> u64 {
        if self.options.deepens() { self.most_held() * Deepening::BYTES_PER_STEP } else { self.record_bytes() }
    }

    /// The most paths that it has had to keep at once: all that it has made, or by deepening those on one branch.
    pub fn most_held(&self) -> u64 {
        1 + if self.options.deepens() { self.deepening.deepest.into() } else { self.stats.generated }
    }

    /// The path that the latest event is about: the one taken, cut off or being expanded. Before any, the start.
    pub fn current(&self) -> Path {
        self.current
    }

    /// The latest path to be generated.
    pub fn newest(&self) -> Path {
        self.newest
    }

    /// How many paths have joined the order.
    pub fn order_len(&self) -> u64 {
        self.ordered.0
    }

    /// Whether the current path joined the order with the latest event.
    pub fn has_just_ordered(&self) -> bool {
        self.ordered.0 > 0 && self.ordered.1 == self.position()
    }

    /// Whether the current path has passed the goal test.
    pub fn has_found(&self) -> bool {
        self.phase == Phase::End(Status::Found)
    }

    /// The path to the goal, once there is one.
    pub fn solution(&self) -> Option<Vec<Path>> {
        self.has_found().then(|| self.route(&self.current, usize::MAX))
    }

    /// A path after its ancestors, from the start; of a long one, the last `most`. By deepening, it must be the
    /// current path, an ancestor or the newest successor.
    pub fn route(&self, path: &Path, most: usize) -> Vec<Path> {
        self.map_route(path, most, |path| path)
    }

    /// The same, keeping only a part of each: a route can have millions.
    pub fn map_route<T>(&self, path: &Path, most: usize, part: impl Fn(Path) -> T) -> Vec<T> {
        let mut route: Vec<_> = if self.options.deepens() {
            let branch = self.deepening.stack.iter().map(|frame| frame.path).chain([self.current]);
            let ancestors = branch.rev().skip_while(|each| each.depth >= path.depth);
            [*path].into_iter().chain(ancestors).take(most).map(part).collect()
        } else {
            let tree = &self.record().tree;
            tree.ancestors(path.id).take(most).map(|id| part(tree.path(id))).collect()
        };
        route.reverse();
        route
    }

    /// The successor that the latest event generated or dropped.
    pub fn successor(&self) -> Option<Successor> {
        let step = self.step.filter(|_| matches!(self.last(), Kind::Generate | Kind::Drop))?;
        Some(self.successor_by(step, self.last() == Kind::Drop))
    }

    /// The successors that the current path has made so far, in their order.
    pub fn successors(&self) -> Vec<Successor> {
        if !matches!(self.last(), Kind::Generate | Kind::Drop | Kind::Expanded) {
            return Vec::new();
        }
        let mut tried = 0;
        let next = || if tried < self.tried { self.space.next_successor(self.current.state, &mut tried) } else { None };
        let steps = std::iter::from_fn(next);
        if self.options.deepens() {
            return steps.map(|step| self.successor_by(step, self.goes_back_to(step.state))).collect();
        }
        // The ones that were kept are the newest paths.
        let tree = &self.record().tree;
        let newest = (1..=self.newest.id).rev().map(|id| tree.node(id));
        let mut kept: Vec<_> = newest.take_while(|node| node.parent == self.current.id).collect();
        steps
            .map(|step| {
                self.successor_by(step, kept.pop_if(|node| node.mark == self.problem().mark(step.state)).is_none())
            })
            .collect()
    }

    /// Just after the current path has been taken: the successors that it will make.
    pub fn coming_successors(&self) -> Vec<Successor> {
        let record = self.record();
        let is_dropped = |step: Step| {
            if self.options.deepens() { self.goes_back_to(step.state) } else { self.drops_successor(&record, step) }
        };
        self.space.successors(self.current.state).map(|step| self.successor_by(step, is_dropped(step))).collect()
    }

    /// By deepening: the paths on the way here that have a successor yet to visit, deepest first, each with the next.
    pub fn branch_points(&self) -> impl Iterator<Item = (Path, State)> {
        let stack = &self.deepening.stack;
        (0..stack.len()).rev().filter_map(|depth| {
            let (path, mut tried) = (stack[depth].path, stack[depth].tried);
            let mut steps = std::iter::from_fn(|| self.space.next_successor(path.state, &mut tried));
            Some((path, steps.find(|step| !self.goes_back(&path, &stack[..depth], step.state))?.state))
        })
    }

    fn successor_by(&self, Step { state, cost }: Step, dropped: bool) -> Successor {
        Successor { state, cost, g: self.current.g + cost, h: self.estimate(state), dropped }
    }

    /// With `closed`, `seen` or `cheaper`: the path for whose sake another to this state is dropped.
    pub fn rival(&self, state: State) -> Option<Path> {
        let record = self.options.drops().remembers().then(|| self.record())?;
        self.reached(&record, state).map(|id| record.tree.path(id))
    }

    /// 0 for deepening, which has no frontier.
    pub fn frontier_len(&self) -> usize {
        if self.options.deepens() { 0 } else { (self.newest.id + 1 - self.turns) as usize }
    }

    /// The first `most` paths of the frontier, in the order in which they would be taken. It looks at every path.
    pub fn frontier(&self, most: usize) -> Vec<Path> {
        self.first_waiting(most, None)
    }

    /// The same, of the paths that were waiting when the current one was taken.
    pub fn passed_over(&self, most: usize) -> Vec<Path> {
        self.first_waiting(most, Some(self.current.id))
    }

    /// The paths that were taken and dropped just before the current one: the last `most`, and how many in all.
    pub fn discarded_before(&self, most: usize) -> (Vec<Path>, usize) {
        let tree = &self.record().tree;
        let end = self.turns.saturating_sub(1);
        let is_discarded = |&turn: &u32| tree.standing(tree.taken(turn).id, self.turns) == Standing::Discarded;
        let count = (0..end).rev().take_while(is_discarded).count();
        ((end - count.min(most) as u32..end).map(|turn| tree.taken(turn)).collect(), count)
    }

    /// With a frontier: the last `most` paths of the order.
    pub fn last_ordered(&self, most: usize) -> Vec<Path> {
        let tree = &self.record().tree;
        let taken = (0..self.turns).rev().map(|turn| tree.taken(turn));
        let kept = taken.filter(|path| tree.standing(path.id, self.turns) != Standing::Discarded);
        let untaken_goal = (self.has_found() && self.options.tests_early()).then_some(self.current);
        let mut paths: Vec<_> = untaken_goal.into_iter().chain(kept).take(most).collect();
        paths.reverse();
        paths
    }

    fn first_waiting(&self, most: usize, except_after: Option<PathId>) -> Vec<Path> {
        let waits = |node: &Node| node.turn >= self.turns && Some(node.parent) != except_after;
        let tree = &self.record().tree;
        let order = Order { tree, space: &self.space, options: &self.options };
        let cut = |entries: &mut Vec<Entry>| {
            entries.sort_unstable_by(|&one, &other| order.compare(one, other));
            entries.truncate(most);
        };
        let (mut first, mut worst) = (Vec::new(), None);
        for (id, node) in tree.nodes().take(self.path_count()).filter(|(_, node)| waits(node)) {
            let entry = order.entry(id, node);
            if worst.is_none_or(|worst| order.compare(entry, worst).is_lt()) {
                first.push(entry);
                if first.len() / 4 > most {
                    cut(&mut first);
                    worst = first.last().copied();
                }
            }
        }
        cut(&mut first);
        first.into_iter().map(|entry| tree.path(entry.id)).collect()
    }

    /// How many paths have joined the frontier, the start included. Their ids are the numbers below this.
    pub fn path_count(&self) -> usize {
        self.frontier_len() + self.turns as usize
    }

    /// A path that has joined the frontier, and how it stands.
    pub fn path(&self, id: PathId) -> (Path, Standing) {
        let tree = &self.record().tree;
        (tree.path(id), tree.standing(id, self.turns))
    }

    /// Every path that has joined the frontier, oldest first.
    pub fn each_path(&self, mut visit: impl FnMut(Path, Standing)) {
        let tree = &self.record().tree;
        (0..self.path_count() as PathId).for_each(|id| visit(tree.path(id), tree.standing(id, self.turns)));
    }

    /// The first states at which two paths of the frontier differ.
    pub fn parting(&self, one: PathId, other: PathId) -> (State, State) {
        self.record().tree.parting(one, other)
    }

    /// The number of the iteration, from 1, and the position of the event that began it; zeros before the first.
    pub fn iteration(&self) -> (u64, u64) {
        self.deepening.iteration
    }

    /// The bound of this iteration: on f, or for `ids` on the depth.
    pub fn bound(&self) -> Cost {
        self.deepening.bound
    }

    /// The bound of the next iteration, by the cut-offs so far.
    pub fn next_bound(&self) -> Option<Cost> {
        self.deepening.next_bound
    }
}
