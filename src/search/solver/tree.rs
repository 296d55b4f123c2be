//! The search tree: every path that has joined the frontier, and the turns at which they were taken.

use super::blocks::Blocks;
use super::{Options, Path, PathId, Repeats, Ties};
use crate::search::model::{Cost, Problem, State};

/// No path, or no turn.
pub const NONE: u32 = u32::MAX;

/// What has become of a path.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Standing {
    /// It is in the frontier.
    Waiting,
    /// It has joined the order but is not expanded: a goal, or where the run gave up.
    Taken,
    Expanded,
    /// It was dropped as a repeat when it was taken.
    Discarded,
    /// Deepening has met its bound here.
    CutOff,
}

/// Most paths are never taken, so this holds as little as it can.
#[derive(Clone, Copy, Debug)]
#[repr(C, packed(4))]
pub struct Node {
    /// It gives the state, from the parent's.
    pub mark: u32,
    pub g: Cost,
    pub h: Cost,
    pub parent: PathId,
    pub turn: u32,
}

#[derive(Clone, Copy, Debug)]
struct Turn {
    state: State,
    path: PathId,
    depth: u32,
    /// An ancestor, chosen so that any other is a logarithmic number of jumps and steps away (Myers, 1983).
    jump: PathId,
    standing: Standing,
}

#[derive(Debug)]
pub struct Tree {
    problem: Problem,
    nodes: Blocks<Node>,
    turns: Blocks<Turn>,
    /// Whether the rules look at ancestors. If not, a jump is just to the parent.
    jumps: bool,
}

impl Tree {
    pub fn new(problem: &Problem, options: &Options) -> Self {
        let jumps = options.drops() == Repeats::Path || options.ties == Ties::Alphabetical;
        Self { problem: problem.clone(), nodes: Blocks::default(), turns: Blocks::default(), jumps }
    }

    pub fn bytes(paths: u64, turns: u64) -> u64 {
        paths * size_of::<Node>() as u64 + turns * size_of::<Turn>() as u64
    }

    pub fn turn_count(&self) -> u32 {
        self.turns.len()
    }

    #[inline]
    pub fn node(&self, id: PathId) -> &Node {
        &self.nodes[id]
    }

    #[inline]
    pub fn state(&self, id: PathId) -> State {
        match self.nodes[id] {
            Node { turn: NONE, parent: NONE, .. } => self.problem.start(),
            Node { turn: NONE, parent, mark, .. } => self.problem.marked(self.turn(parent).state, mark),
            Node { turn, .. } => self.turns[turn].state,
        }
    }

    pub fn nodes(&self) -> impl Iterator<Item = (PathId, &Node)> {
        (0..).zip(self.nodes.iter())
    }

    /// The h of a path, if it has been generated.
    pub fn estimate(&self, id: PathId) -> Option<Cost> {
        (id < self.nodes.len()).then(|| self.nodes[id].h)
    }

    #[inline]
    pub fn add(&mut self, &Path { state, g, h, parent, .. }: &Path) {
        self.push(Node { mark: self.problem.mark(state), g, h, parent: parent.unwrap_or(NONE), turn: NONE });
    }

    #[inline]
    pub fn push(&mut self, node: Node) {
        self.nodes.push(node);
    }

    /// Gives a path the next turn.
    #[inline]
    pub fn take(&mut self, path: PathId) {
        self.give_turn(path, self.state(path), Standing::Taken);
    }

    #[inline]
    pub fn give_turn(&mut self, path: PathId, state: State, standing: Standing) {
        let (depth, jump) = match self.nodes[path].parent {
            NONE => (0, path),
            parent => (self.turn(parent).depth + 1, if self.jumps { self.jump_below(parent) } else { parent }),
        };
        self.nodes[path].turn = self.turns.len();
        self.turns.push(Turn { state, path, depth, jump, standing });
    }

    /// Two equal jumps in a row are joined into one.
    fn jump_below(&self, parent: PathId) -> PathId {
        let near = self.turn(parent);
        let middle = self.turn(near.jump);
        if near.depth - middle.depth == middle.depth - self.turn(middle.jump).depth { middle.jump } else { parent }
    }

    #[inline]
    pub fn settle(&mut self, id: PathId, standing: Standing) {
        self.turns[self.nodes[id].turn].standing = standing;
    }

    /// How a path stands after so many turns.
    pub fn standing(&self, id: PathId, turns: u32) -> Standing {
        if self.nodes[id].turn < turns { self.turn(id).standing } else { Standing::Waiting }
    }

    #[inline]
    fn turn(&self, id: PathId) -> &Turn {
        &self.turns[self.nodes[id].turn]
    }

    /// The path that was taken at a turn.
    #[inline]
    pub fn taken(&self, turn: u32) -> Path {
        let Turn { path, state, depth, .. } = self.turns[turn];
        self.path_at(path, state, depth)
    }

    pub fn path(&self, id: PathId) -> Path {
        let parent = self.nodes[id].parent;
        self.path_at(id, self.state(id), if parent == NONE { 0 } else { self.turn(parent).depth + 1 })
    }

    #[inline]
    fn path_at(&self, id: PathId, state: State, depth: u32) -> Path {
        let Node { g, h, parent, .. } = self.nodes[id];
        Path { id, parent: (parent != NONE).then_some(parent), state, g, h, depth }
    }

    /// From a path itself back to the start.
    pub fn ancestors(&self, id: PathId) -> impl Iterator<Item = PathId> {
        std::iter::successors(Some(id), |&id| Some(self.nodes[id].parent).filter(|&parent| parent != NONE))
    }

    /// Whether `later` is `earlier`, or continues it.
    pub fn leads_to(&self, earlier: PathId, later: PathId) -> bool {
        earlier <= later && self.shortened(later, self.path(earlier).depth) == earlier
    }

    /// The beginning of a path, with at most `depth` steps.
    fn shortened(&self, mut id: PathId, depth: u32) -> PathId {
        if self.path(id).depth <= depth {
            return id;
        }
        // The path itself may have had no turn yet.
        id = self.nodes[id].parent;
        while self.turn(id).depth > depth {
            let jump = self.turn(id).jump;
            id = if self.turn(jump).depth >= depth { jump } else { self.nodes[id].parent };
        }
        id
    }

    /// The first states at which two paths differ. They are equal if one path continues the other.
    pub fn parting(&self, one: PathId, other: PathId) -> (State, State) {
        let depth = self.path(one).depth.min(self.path(other).depth);
        let (mut one, mut other) = (self.shortened(one, depth), self.shortened(other, depth));
        while self.nodes[one].parent != self.nodes[other].parent {
            (one, other) = (self.nodes[one].parent, self.nodes[other].parent);
            while self.turn(one).jump != self.turn(other).jump {
                (one, other) = (self.turn(one).jump, self.turn(other).jump);
            }
        }
        (self.state(one), self.state(other))
    }
}
