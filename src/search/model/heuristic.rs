use super::ProblemKind;
use crate::declare::choices;

choices! {
    /// The estimate h of the cost from a state to a goal.
    Heuristic, "heuristic" {
        /// The estimates that are written with the graph.
        Given = "given", "As given", "given h";
        /// Rows plus columns: to the nearest goal on a grid, and of each tile to its place in a puzzle.
        Manhattan = "manhattan", "Manhattan distance", "Manhattan";
        /// The distance to the nearest goal, by straight and diagonal steps.
        Octile = "octile", "Octile distance", "octile";
        /// The straight line to the nearest goal.
        Euclidean = "euclidean", "Straight line", "Euclidean";
        /// How many tiles are out of place.
        Misplaced = "misplaced", "Misplaced tiles", "misplaced tiles";
        /// The way to the nearest unvisited city, a minimum spanning tree of them all, and the shortest way home.
        SpanningTree = "mst", "Spanning tree", "spanning tree";
        /// The way to the nearest unvisited city, or home if none is left.
        Nearest = "nearest", "Nearest city", "nearest city";
        /// The current city's shortest edge.
        Cheapest = "cheapest", "Cheapest edge", "cheapest edge";
        /// No estimate: 0 everywhere.
        Zero = "zero", "Zero", "h = 0";
    }
}

impl Heuristic {
    /// Those that a kind of problem has, its usual one first.
    pub(crate) fn of(kind: ProblemKind) -> &'static [Self] {
        match kind {
            ProblemKind::Graph => &[Self::Given, Self::Zero],
            ProblemKind::Grid => &[Self::Manhattan, Self::Octile, Self::Euclidean, Self::Zero],
            ProblemKind::Puzzle => &[Self::Manhattan, Self::Misplaced, Self::Zero],
            ProblemKind::Tour => &[Self::SpanningTree, Self::Nearest, Self::Cheapest, Self::Zero],
        }
    }
}
