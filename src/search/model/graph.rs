use super::Cost;
use super::problem::ranks;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Edge {
    pub to: usize,
    pub cost: Cost,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Node {
    pub name: String,
    /// As listed, and at most one to each node. A two-way edge is one here and one there.
    pub edges: Vec<Edge>,
    pub estimate: Cost,
    pub is_goal: bool,
    /// Where to draw it: x to the right, and y down.
    pub place: Option<(f64, f64)>,
}

#[derive(Debug, PartialEq)]
pub struct Graph {
    /// In the order in which they are first named.
    pub nodes: Vec<Node>,
    pub start: usize,
    pub(super) ranks: Vec<usize>,
    /// Each node's edges, by the names that they lead to.
    pub(super) sorted: Vec<Vec<Edge>>,
}

impl Graph {
    pub const MAX_NODES: usize = 20_000;
    pub const MAX_EDGES: usize = 500_000;

    pub fn new(nodes: Vec<Node>, start: usize) -> Self {
        let ranks = ranks(nodes.iter().map(|node| &*node.name));
        let mut sorted: Vec<_> = nodes.iter().map(|node| node.edges.clone()).collect();
        sorted.iter_mut().for_each(|edges| edges.sort_unstable_by_key(|edge| ranks[edge.to]));
        Self { nodes, start, ranks, sorted }
    }

    pub fn cost(&self, from: usize, to: usize) -> Option<Cost> {
        let edges = &self.sorted[from];
        edges.binary_search_by_key(&self.ranks[to], |edge| self.ranks[edge.to]).ok().map(|place| edges[place].cost)
    }

    pub fn has_estimates(&self) -> bool {
        self.nodes.iter().any(|node| node.estimate > Cost::ZERO)
    }
}
