//! The search tree so far.
//!
//! Nothing is stored for it. The solver's stack holds the current path and the size of each finished branch beside
//! it; the latest of those branches are opened by replaying them, and the others stay folded.

use std::borrow::Cow;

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
    /// Backjumping passes over it.
    Skipped,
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
    /// The node that backjumping went back to from a dead end here.
    pub jump: Option<usize>,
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

/// The solver whose stack holds the tree. When the search is over that is empty, so it is the one of the moment before.
pub(super) fn searching(run: &Run) -> Cow<'_, Solver> {
    match run.solver().status() {
        Status::Unsatisfiable | Status::NoMoreSolutions => {
            Cow::Owned(run.timeline.machine_at(run.current_position() - 1))
        }
        _ => Cow::Borrowed(run.solver()),
    }
}

/// `A=1`; for half a domain `A∈{1,2}`, or `A∈{1,…,8}` if it is long.
pub(super) fn label(words: Words, variable: Var, taken: Domain) -> String {
    match &words.each_value(variable, taken)[..] {
        [value] => format!("{}={value}", words.name(variable)),
        [first, _, _, _, .., last] => format!("{}∈{{{first},…,{last}}}", words.name(variable)),
        values => format!("{}∈{{{}}}", words.name(variable), values.join(",")),
    }
}

/// The tree at the run's position, showing up to `detail` of the assignments that have been undone.
pub fn tree(run: &Run, detail: u64) -> Vec<TreeNode> {
    let solver = &*searching(run);
    let mut tree = Tree { run, nodes: Vec::new(), rows: 0 };
    // The node above each frame, and last the one that the path ends in.
    let mut path = vec![tree.add(None, "start".into(), 0, Fate::Path)];
    let mut finished = finished_branches(run, solver, detail).into_iter();
    for (depth, frame) in solver.frames().iter().enumerate() {
        let branches = solver.branches(depth);
        let live = branches.last().filter(|_| frame.live);
        for finished in finished.by_ref().take(branches.len() - usize::from(live.is_some())) {
            tree.add_finished(&path, frame, &finished);
        }
        path.extend(live.map(|branch| tree.assign(path[depth], frame, branch.taken, branch.position, Fate::Path)));
    }
    let end = path[path.len() - 1];
    tree.nodes[end].current = true;
    if solver.status() == Status::Solved {
        tree.nodes[end].fate = Fate::Solution;
    }
    if solver.last() == Kind::Jump {
        tree.add_jump(&path, solver);
    }
    for (depth, frame) in solver.frames().iter().enumerate().rev() {
        let skipped = solver.is_jumping() && Some(depth) > solver.landing();
        tree.add_alternatives(path[depth], frame, if skipped { Fate::Skipped } else { Fate::Untried });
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
        if (size > 1 || solver.options().backjumps()) && size <= assignments && cost <= events {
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
            jump: None,
            current: false,
            depth,
            row: self.rows,
        });
        self.nodes.len() - 1
    }

    /// One node for the values that a frame has left, if it has any.
    fn add_alternatives(&mut self, parent: usize, frame: &Frame, fate: Fate) {
        let (words, variable, left) = (Words(self.run.problem()), frame.variable(), frame.alternatives());
        if left.is_empty() || !frame.is_guess() {
            return;
        }
        let label = match &words.each_value(variable, left)[..] {
            _ if self.run.solver().options().splits() => label(words, variable, left),
            [first, second, _, _, ..] => format!("{}={first},{second},…", words.name(variable)),
            values => format!("{}={}", words.name(variable), values.join(",")),
        };
        // With nothing below it, it needs no row of its own: the next free one in its column will do.
        let (TreeNode { depth, row, .. }, rows) = (&self.nodes[parent], self.rows);
        let free = self.nodes.iter().filter(|node| node.depth == depth + 1).map(|node| node.row + 1).max();
        // But the arrow of a jump comes up from below the node that it lands on.
        let landed = self.nodes.iter().rfind(|node| node.jump.is_some_and(|to| self.nodes[to].depth == depth + 1));
        let row = free.unwrap_or(0).max(*row).max(landed.map_or(0, |node| node.row + 1));
        let node = self.add(Some(parent), label, frame.position, fate);
        self.nodes[node].row = row;
        self.rows = if fate == Fate::Skipped { rows.max(row) } else { rows };
    }

    /// Notes the jump that has just been found, unless it stays within one node.
    fn add_jump(&mut self, path: &[usize], solver: &Solver) {
        let (from, to) = (path[path.len() - 1], path[solver.landing().map_or(0, |depth| depth + 1)]);
        self.nodes[from].jump = Some(to).filter(|&to| to != from);
    }

    /// The node that an assignment belongs to: a new one for a guess, else its parent.
    fn assign(&mut self, parent: usize, frame: &Frame, taken: Domain, position: u64, fate: Fate) -> usize {
        if !frame.is_guess() {
            self.nodes[parent].forced += 1;
            return parent;
        }
        self.add(Some(parent), label(Words(self.run.problem()), frame.variable(), taken), position, fate)
    }

    /// `above` is the path down to the frame.
    fn add_finished(&mut self, above: &[usize], frame: &Frame, Finished { branch, end, opened }: &Finished) {
        let fate = if end.solutions == branch.solutions { Fate::Dead } else { Fate::Solution };
        let top = self.assign(above[above.len() - 1], frame, branch.taken, branch.position, fate);
        if !opened {
            self.nodes[top].folded = end.assignments - branch.assignments - 1;
            return;
        }
        let watched = Kinds::of(&[Kind::Assign, Kind::Jump, Kind::Undo, Kind::Finish]);
        let (mut solver, mut path) = (self.run.timeline.machine_at(branch.position), [above, &[top]].concat());
        while path.len() > above.len()
            && self.run.timeline.replay(&mut solver, Until { position: end.position, watched })
        {
            match (solver.last(), solver.frames().last()) {
                (Kind::Assign, Some(frame)) => {
                    path.push(self.assign(path[path.len() - 1], frame, frame.taken, solver.position(), Fate::Dead));
                }
                (Kind::Jump, _) => self.add_jump(&path, &solver),
                (Kind::Undo, Some(frame)) => {
                    path.pop();
                    if solver.is_jumping() && path.len() > above.len() {
                        self.add_alternatives(path[path.len() - 1], frame, Fate::Skipped);
                    }
                }
                _ => path.iter().filter(|&&node| node > top).for_each(|&node| self.nodes[node].fate = Fate::Solution),
            }
        }
    }
}
