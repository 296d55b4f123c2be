//! Every option, with its values, its labels and when it applies.

use crate::declare::{Declared, Field, OptionError, Setting, choices, options};
use crate::search::model::{Heuristic, Moves, Problem, ProblemKind, Space};

options! {
    /// How a run searches. Start from [`Options::default`].
    Options as it {
        /// The method of searching.
        algorithm: Algorithm = Algorithm::AStar => Field::titled("Algorithm"),
        /// The estimate h. Unless given: given, manhattan (octile with diagonal steps) or mst, by the kind of problem.
        heuristic: Option<Heuristic> = None => Field::titled("Heuristic").when(it.uses_estimates()),
        /// Which paths are dropped as repeats. Unless given: closed, or path for ids and idastar.
        repeats: Option<Repeats> = None => Field::titled("Repeats"),
        /// On a grid, also step diagonally, at √2 times the cost, where both ways round the corner are open.
        diagonal: bool = false => Field::titled("Steps")
            .switch(["Four ways", "Up, right, down and left."], ["Eight ways", "diagonal"]),
        /// Which path is taken among those of equal priority.
        ties: Ties = Ties::Fifo => Field::titled("Ties").when(it.has_priorities()).convention(),
        /// When a path is tested for being at a goal.
        goal_test: GoalTest = GoalTest::Taken => Field::titled("Goal test").when(!it.deepens()).convention(),
        /// The order of a node's successors in a graph.
        successors: Successors = Successors::Alphabetical => Field::titled("Successors").convention(),
        /// The order of up, right, down and left. Unless given: URDL on a grid, and ULRD for a puzzle's blank.
        moves: Option<Moves> = None => Field::titled("Moves").convention(),
        /// Turn the whole order of successors round, as a stack does in many programs.
        reverse: bool = false => Field::titled("Successor order")
            .switch(["Forward", "Successors come in their order."], ["Reversed", "reversed"])
            .convention(),
        /// The most expansions before giving up.
        limit: Option<u64> = None => Field::titled("Limit"),
    }
}

choices! {
    /// The method of searching.
    Algorithm, "algorithm" {
        /// Takes the oldest path, and so finds one with the fewest steps.
        BreadthFirst = "bfs", "Breadth-first", "Breadth-first";
        /// Takes the first waiting successor of the latest expansion.
        DepthFirst = "dfs", "Depth-first", "Depth-first";
        /// Takes the path with the lowest cost g, and so finds a cheapest one.
        UniformCost = "ucs", "Uniform-cost", "Uniform-cost";
        /// Takes the path with the lowest estimate h, whatever it has cost.
        Greedy = "greedy", "Greedy best-first", "Greedy";
        /// Takes the path with the lowest f = g + h.
        AStar = "astar", "A*", "A*";
        /// Searches depth-first again and again, each time one step deeper.
        IterativeDeepening = "ids", "Iterative deepening", "Iterative deepening";
        /// Searches depth-first again and again, under a growing bound on f = g + h.
        IdaStar = "idastar", "IDA*", "IDA*";
    }
}

choices! {
    /// Which paths are dropped as repeats.
    Repeats, "repeats" {
        /// Drops a successor, and a path when it is taken, if its state has been expanded.
        Closed = "closed", "Drop expanded states", "closed set";
        /// Drops nothing.
        Tree = "tree", "Drop nothing (tree search)", "tree search";
        /// Drops a successor that goes straight back.
        Parent = "parent", "Drop steps back", "no steps back";
        /// Drops a successor whose state is on its own path.
        Path = "path", "Drop cycles", "no cycles";
        /// Drops a successor whose state has ever been in the frontier.
        Seen = "seen", "Drop states seen", "states seen";
        /// Keeps only a path that is the cheapest so far to its state, so states can be reopened.
        Cheaper = "cheaper", "Keep only cheaper paths", "reopening";
    }
}

choices! {
    /// Which path is taken among those of equal priority.
    Ties, "ties" {
        /// The one that has waited longest.
        Fifo = "fifo", "Oldest first", "oldest first";
        /// The one that joined last.
        Lifo = "lifo", "Newest first", "newest first";
        /// The first by the names along its path, name by name.
        Alphabetical = "alphabetical", "Alphabetical by path", "alphabetical paths";
        /// The first by its state's name, and then the oldest.
        Name = "name", "Alphabetical by state", "alphabetical states";
        /// The one with the lowest h, and then the oldest.
        LowH = "low-h", "Lowest h first", "lowest h first";
    }
}

choices! {
    /// When a path is tested for being at a goal.
    GoalTest, "goal-test" {
        /// A path is tested when it is taken from the frontier.
        Taken = "taken", "When taken", "late goal test";
        /// A path is tested as it joins the frontier. That is sooner, but may miss a cheaper one.
        Generated = "generated", "When generated", "early goal test";
    }
}

choices! {
    /// The order of a node's successors in a graph.
    Successors, "successors" {
        /// By their names.
        Alphabetical = "alphabetical", "Alphabetical", "alphabetical";
        /// As the edges are written.
        Listed = "listed", "As listed", "as listed";
    }
}

impl Repeats {
    /// Whether it needs a record of states, beyond the path in hand.
    pub(crate) fn remembers(self) -> bool {
        matches!(self, Self::Closed | Self::Seen | Self::Cheaper)
    }
}

impl Options {
    /// Refuses options that cannot go together.
    pub fn validate(&self) -> Result<(), OptionError> {
        match self.repeats.filter(|repeats| self.deepens() && repeats.remembers()) {
            Some(repeats) => Err(OptionError(format!(
                "repeats must be path, parent or tree for {}, not {}: it remembers only the path that it is on",
                self.algorithm.name(),
                repeats.name()
            ))),
            None => Ok(()),
        }
    }

    /// The state space that these options make of a problem, unless they do not fit it.
    pub(crate) fn space(&self, problem: &Problem) -> Result<Space, OptionError> {
        self.validate()?;
        let kind = problem.kind();
        let heuristic = self.heuristic_for(kind);
        if !Heuristic::of(kind).contains(&heuristic) {
            let names: Vec<_> = Heuristic::of(kind).iter().map(|heuristic| heuristic.name()).collect();
            return Err(OptionError::not_one_of(&format!("heuristic for a {}", kind.noun()), heuristic.name(), &names));
        }
        Ok(Space {
            problem: problem.clone(),
            heuristic,
            moves: self.moves_for(kind).directions(),
            diagonal: self.diagonal && kind == ProblemKind::Grid,
            listed: self.successors == Successors::Listed,
            reverse: self.reverse,
        })
    }

    /// The form for one kind of problem: with the choices that it has, and with what is left open filled in.
    pub(crate) fn fields_for(&self, kind: ProblemKind) -> Vec<Field> {
        let open = Self { heuristic: None, repeats: None, moves: None, ..*self };
        let mut fields = self.fields();
        for field in &mut fields {
            let mut fill = |text: fn(&Self, ProblemKind) -> String| {
                (field.value, field.default) = (text(self, kind), text(&open, kind));
            };
            match &*field.name {
                "heuristic" => {
                    fill(|options, kind| options.heuristic_for(kind).write());
                    field.meaning = "The estimate h of the cost from a state to a goal.";
                    field.choices.retain(|choice| Heuristic::of(kind).iter().any(|each| each.name() == choice.name));
                }
                "repeats" => {
                    fill(|options, _| options.drops().write());
                    field.meaning = "Which paths are dropped as repeats.";
                    field
                        .choices
                        .retain(|choice| !self.deepens() || !choice.name.parse().is_ok_and(Repeats::remembers));
                }
                "moves" => {
                    fill(|options, kind| options.moves_for(kind).write());
                    field.meaning = "The order of up, right, down and left.";
                    field.applies = matches!(kind, ProblemKind::Grid | ProblemKind::Puzzle);
                }
                "diagonal" => field.applies = kind == ProblemKind::Grid,
                "successors" => field.applies = kind == ProblemKind::Graph,
                _ => {}
            }
        }
        fields
    }

    /// Such as `A* + Manhattan + newest first`.
    pub(crate) fn title(&self, kind: ProblemKind) -> String {
        let fields = self.fields_for(kind);
        let is_named = |field: &&Field| match &*field.name {
            "algorithm" => true,
            "heuristic" => field.applies && field.value != Heuristic::Given.name(),
            _ => field.stands_out(),
        };
        fields.iter().filter(is_named).map(Field::tag).collect::<Vec<_>>().join(" + ")
    }

    fn heuristic_for(&self, kind: ProblemKind) -> Heuristic {
        let eight_ways = kind == ProblemKind::Grid && self.diagonal;
        self.heuristic.unwrap_or(if eight_ways { Heuristic::Octile } else { Heuristic::of(kind)[0] })
    }

    fn moves_for(&self, kind: ProblemKind) -> Moves {
        self.moves.unwrap_or(if kind == ProblemKind::Puzzle { Moves::READING } else { Moves::CLOCKWISE })
    }

    /// The rule on repeats that is in force.
    pub(crate) fn drops(&self) -> Repeats {
        self.repeats.unwrap_or(if self.deepens() { Repeats::Path } else { Repeats::Closed })
    }

    /// Whether it searches by deepening, with no frontier.
    pub(crate) fn deepens(&self) -> bool {
        matches!(self.algorithm, Algorithm::IterativeDeepening | Algorithm::IdaStar)
    }

    /// Whether the frontier is ordered by a number, so that there can be ties.
    pub(crate) fn has_priorities(&self) -> bool {
        matches!(self.algorithm, Algorithm::UniformCost | Algorithm::Greedy | Algorithm::AStar)
    }

    /// Whether h makes a difference. If not, it is never worked out, and is 0 in every path.
    pub(crate) fn uses_estimates(&self) -> bool {
        matches!(self.algorithm, Algorithm::Greedy | Algorithm::AStar | Algorithm::IdaStar)
            || self.has_priorities() && self.ties == Ties::LowH
    }

    pub(crate) fn tests_early(&self) -> bool {
        !self.deepens() && self.goal_test == GoalTest::Generated
    }

    /// What the solver's level along a timeline is.
    pub(crate) fn level(&self) -> &'static str {
        if self.deepens() { "depth" } else { "frontier" }
    }
}
