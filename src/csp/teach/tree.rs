//! The search tree so far.
//!
//! Nothing is stored for it. The solver's stack holds the current path and the size of each finished branch beside
//! it; the latest of those branches are opened by replaying them, and the others stay folded.

use serde::Serialize;

use crate::csp::model::{Domain, Var};
use crate::csp::run::Run;
use crate::csp::solver::{Branch, Frame, Kind, Kinds, Solver, Status, Until};
use crate::csp::words::Words;

/// The most events replayed for one picture.
const MAX_REPLAY: u64 = 1 << 21;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Fate {
    /// On the current path.
    Path,
    /// Undone, with no solution below.
    Dead,
    /// A solution, or undone with one below.
    Solution,
    /// A value that is still to be tried.
    Untried,
}

/// A guess, together with the chain of forced assignments that followed it. The root stands for the start.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct TreeNode {
    pub parent: Option<usize>,
    pub label: String,
    /// The position of its assignment.
    pub position: u64,
    pub fate: Fate,
    pub forced: u64,
    /// The assignments below it that are not shown.
    pub folded: u64,
    /// The end of the current path.
    pub current: bool,
    /// Its place in a drawing where depth runs to the right and each leaf has a row.
    pub depth: usize,
    pub row: usize,
}

struct Tree<'a> {
    run: &'a Run,
    /// Parents before children, in the order of the search.
    nodes: Vec<TreeNode>,
    rows: usize,
}

/// A branch that has been undone, with the counts at which it ended.
struct Finished {
    branch: Branch,
    end: Branch,
    opened: bool,
}

/// The tree at the run's position, showing up to `detail` of the assignments that have been undone.
pub fn tree(run: &Run, detail: u64) -> Vec<TreeNode> {
    // When the search is over its stack is empty, and the whole tree is that of the moment before.
    let over = matches!(run.solver().status(), Status::Unsatisfiable | Status::NoMoreSolutions);
    let earlier = over.then(|| run.timeline.machine_at(run.current_position() - 1));
    let solver = earlier.as_ref().unwrap_or(run.solver());
    let frames = solver.frames();
    let mut tree = Tree { run, nodes: Vec::new(), rows: 0 };
    let mut parent = tree.add(None, "start".into(), 0, Fate::Path);
    let mut finished = finished_branches(run, solver, detail).into_iter();
    let mut parents = Vec::new();
    for (depth, frame) in frames.iter().enumerate() {
        let branches = solver.branches(depth);
        let live = branches.last().filter(|_| frame.live);
        for finished in finished.by_ref().take(branches.len() - usize::from(live.is_some())) {
            tree.add_finished(parent, frame, &finished);
        }
        parents.push(parent);
        if let Some(branch) = live {
            parent = tree.assign(parent, frame, branch.taken, branch.position, Fate::Path);
        }
    }
    tree.nodes[parent].current = true;
    if solver.status() == Status::Solved {
        tree.nodes[parent].fate = Fate::Solution;
    }
    for (depth, frame) in frames.iter().enumerate().rev().filter(|(_, frame)| frame.is_guess()) {
        let mut values = Words(run.problem()).each_value(frame.variable(), frame.alternatives());
        if values.len() > 3 {
            values.truncate(3);
            values[2] = "…".into();
        }
        if !values.is_empty() {
            let label = format!("{}={}", run.problem().name(frame.variable()), values.join(","));
            tree.add_untried(parents[depth], label, frame.position);
        }
    }
    tree.nodes
}

/// The finished branches in the order of the search, with the latest that fit the budget marked to be opened.
fn finished_branches(run: &Run, solver: &Solver, detail: u64) -> Vec<Finished> {
    let (assignments, solutions) = (solver.stats().assignments, solver.solutions());
    let now = Branch { position: solver.position(), assignments, solutions, taken: Domain::EMPTY };
    let mut finished = Vec::new();
    for (depth, frame) in solver.frames().iter().enumerate() {
        let branches = solver.branches(depth);
        let ends = branches.iter().skip(1).copied().chain((!frame.live).then_some(now));
        finished.extend(branches.iter().zip(ends).map(|(&branch, end)| Finished { branch, end, opened: false }));
    }
    let (mut assignments, mut events) = (detail, MAX_REPLAY);
    for Finished { branch, end, opened } in finished.iter_mut().rev() {
        // Reaching a branch costs up to one interval between checkpoints.
        let cost = end.position - branch.position + run.timeline.replay_cost(branch.position);
        let size = end.assignments - branch.assignments;
        if size > 1 && size <= assignments && cost <= events {
            (assignments, events, *opened) = (assignments - size, events - cost, true);
        }
    }
    finished
}

impl Tree<'_> {
    fn add(&mut self, parent: Option<usize>, label: String, position: u64, fate: Fate) -> usize {
        // A first child comes right after its parent, and shares its row.
        self.rows += usize::from(parent.is_some_and(|parent| parent + 1 != self.nodes.len()));
        let depth = parent.map_or(0, |parent| self.nodes[parent].depth + 1);
        self.nodes.push(TreeNode {
            parent,
            label,
            position,
            fate,
            forced: 0,
            folded: 0,
            current: false,
            depth,
            row: self.rows,
        });
        self.nodes.len() - 1
    }

    /// With nothing below it, it needs no row of its own: the next free one in its column will do.
    fn add_untried(&mut self, parent: usize, label: String, position: u64) {
        let TreeNode { depth, row, .. } = self.nodes[parent];
        let free = self.nodes.iter().filter(|node| node.depth == depth + 1).map(|node| node.row + 1).max();
        let node = self.add(Some(parent), label, position, Fate::Untried);
        self.nodes[node].row = free.unwrap_or(0).max(row);
    }

    /// The node that an assignment belongs to: a new one for a guess, else its parent.
    fn assign(&mut self, parent: usize, frame: &Frame, taken: Domain, position: u64, fate: Fate) -> usize {
        if !frame.is_guess() {
            self.nodes[parent].forced += 1;
            return parent;
        }
        self.add(Some(parent), self.label(frame.variable(), taken), position, fate)
    }

    fn label(&self, variable: Var, taken: Domain) -> String {
        let words = Words(self.run.problem());
        match taken.single() {
            Some(slot) => format!("{}={}", words.name(variable), words.value(variable, slot)),
            None => format!("{}∈{{{}}}", words.name(variable), words.each_value(variable, taken).join(",")),
        }
    }

    fn add_finished(&mut self, parent: usize, frame: &Frame, Finished { branch, end, opened }: &Finished) {
        let fate = if end.solutions == branch.solutions { Fate::Dead } else { Fate::Solution };
        let top = self.assign(parent, frame, branch.taken, branch.position, fate);
        if !opened {
            self.nodes[top].folded = end.assignments - branch.assignments - 1;
            return;
        }
        let until = Until { position: end.position, watched: Kinds::of(&[Kind::Assign, Kind::Undo, Kind::Finish]) };
        let (mut solver, mut path) = (self.run.timeline.machine_at(branch.position), vec![top]);
        while let Some(&parent) = path.last().filter(|_| self.run.timeline.replay(&mut solver, until)) {
            match (solver.last(), solver.frames().last()) {
                (Kind::Assign, Some(frame)) => {
                    path.push(self.assign(parent, frame, frame.taken, solver.position(), Fate::Dead))
                }
                (Kind::Undo, _) => drop(path.pop()),
                _ => path.iter().filter(|&&node| node > top).for_each(|&node| self.nodes[node].fate = Fate::Solution),
            }
        }
    }
}
