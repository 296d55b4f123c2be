//! The names of states and paths, and the phrases that sentences, panels and questions share.

use crate::declare::Setting;
use crate::english::capitalized;
use crate::search::model::{Cost, Puzzle, Shape, State};
use crate::search::solver::{Algorithm, Path, Repeats, Solver, Ties, priority};

/// Of a longer route, the beginning is left out.
const LONGEST_ROUTE: usize = 8;
const MOST_MOVES: usize = 12;

#[derive(Clone, Copy)]
pub struct Words<'a>(pub &'a Solver);

impl Words<'_> {
    fn shape(&self) -> &Shape {
        self.0.problem().shape()
    }

    /// Such as `Greedy best-first search`, to begin a sentence.
    pub fn algorithm(self) -> String {
        let algorithm = self.0.options().algorithm;
        let title = Algorithm::choices()[algorithm as usize].title;
        let is_name = matches!(algorithm, Algorithm::AStar | Algorithm::IdaStar | Algorithm::IterativeDeepening);
        if is_name { title.into() } else { format!("{title} search") }
    }

    /// Typed numbers keep every digit. Square roots have too many.
    fn decimals(self) -> u32 {
        if matches!(self.shape(), Shape::Graph(_)) { 9 } else { 3 }
    }

    pub fn cost(self, cost: Cost) -> String {
        cost.rounded(self.decimals())
    }

    /// Such as `140 + 253 = 393`, with `≈` where the rounded numbers do not add up.
    pub fn sum(self, one: Cost, other: Cost) -> String {
        let [one, other, sum] = [one, other, one + other].map(|cost| cost.round(self.decimals()));
        format!("{one} + {other} {} {sum}", if one + other == sum { '=' } else { '≈' })
    }

    /// A board is written row by row, as `152/4_3/786`.
    pub fn state(self, state: State) -> String {
        let Shape::Puzzle(puzzle) = self.shape() else { return self.0.problem().name(state) };
        let tiles: Vec<_> =
            puzzle.tiles(state).map(|tile| if tile == 0 { "_".into() } else { tile.to_string() }).collect();
        let rows = tiles.chunks(puzzle.side).map(|row| row.join(if puzzle.side > 3 { " " } else { "" }));
        rows.collect::<Vec<_>>().join("/")
    }

    /// What a sentence calls a path. The last city does not tell one tour from another, and a large board is too long.
    pub fn path(self, path: &Path) -> String {
        match self.shape() {
            Shape::Tour(_) => self.route(path),
            Shape::Puzzle(puzzle) if puzzle.side > 3 && path.depth == 0 => "the first board".into(),
            Shape::Puzzle(puzzle) if puzzle.side > 3 => format!("board {}", self.route(path)),
            _ => self.state(path.state),
        }
    }

    /// Such as `S–A–C`, or the blank's moves as `ULD`.
    pub fn route(self, path: &Path) -> String {
        let most = if matches!(self.shape(), Shape::Puzzle(_)) { MOST_MOVES + 1 } else { LONGEST_ROUTE };
        let states: Vec<_> = self.0.route(path, most).iter().map(|path| path.state).collect();
        format!("{}{}", if states.len() <= path.depth as usize { "…" } else { "" }, self.joined(&states))
    }

    /// A whole path. Of a long one, the middle is left out.
    pub fn whole(self, states: &[State]) -> String {
        let is_puzzle = matches!(self.shape(), Shape::Puzzle(_));
        let half = if is_puzzle { 16 } else { 6 };
        let text = if states.len() <= 2 * half + 1 {
            self.joined(states)
        } else {
            format!("{} … {}", self.joined(&states[..half]), self.joined(&states[states.len() - half..]))
        };
        if is_puzzle && states.len() > 1 { format!("the blank moves {text}") } else { text }
    }

    /// The end of a sentence about a whole path. On a grid, the picture says more than a row of `r3c5`.
    pub fn shown(self, states: &[State]) -> String {
        let is_nameless =
            |state: &State| matches!(self.shape(), Shape::Grid(grid) if grid.label(state.index()).is_none());
        if states.len() > LONGEST_ROUTE && states.iter().any(is_nameless) {
            ".".into()
        } else {
            format!(": {}.", self.whole(states))
        }
    }

    pub fn joined(self, states: &[State]) -> String {
        match self.shape() {
            Shape::Puzzle(_) if states.len() == 1 => "start".into(),
            Shape::Puzzle(puzzle) => {
                let moves = states.windows(2).filter_map(|pair| puzzle.direction(pair[0], pair[1]));
                moves.map(|direction| direction.name()[..1].to_ascii_uppercase()).collect()
            }
            _ => states.iter().map(|&state| self.state(state)).collect::<Vec<_>>().join("–"),
        }
    }

    /// A successor of the current path. On a board it is the way that the blank moves.
    pub fn successor(self, state: State) -> String {
        let way = |puzzle: &Puzzle| puzzle.direction(self.0.current().state, state);
        match self.shape() {
            Shape::Puzzle(puzzle) => format!("move {}", way(puzzle).map_or("", |way| way.name())),
            _ => self.state(state),
        }
    }

    /// The letter of the number that ranks or bounds a path, if there is one.
    pub fn letter(self) -> Option<&'static str> {
        match self.0.options().algorithm {
            Algorithm::UniformCost => Some("g"),
            Algorithm::Greedy => Some("h"),
            Algorithm::AStar | Algorithm::IdaStar => Some("f"),
            _ => None,
        }
    }

    /// That number.
    pub fn rank(self, g: Cost, h: Cost) -> Option<Cost> {
        let algorithm = self.0.options().algorithm;
        priority(if algorithm == Algorithm::IdaStar { Algorithm::AStar } else { algorithm }, g, h)
    }

    /// Such as `f = 140 + 253 = 393`, or `depth 2`.
    pub fn working(self, path: &Path) -> String {
        let [g, h] = [path.g, path.h].map(|cost| self.cost(cost));
        match self.letter() {
            Some("f") => format!("f = {}", self.sum(path.g, path.h)),
            Some("g") => format!("g = {g}"),
            Some(_) => format!("h = {h}"),
            None => format!("depth {}", path.depth),
        }
    }

    /// Such as `Sibiu (393)`.
    pub fn ranked(self, name: String, g: Cost, h: Cost) -> String {
        self.rank(g, h).map(|rank| format!("{name} ({})", self.cost(rank))).unwrap_or(name)
    }

    /// Which path is taken from the frontier.
    pub fn takes(self) -> &'static str {
        match self.0.options().algorithm {
            Algorithm::BreadthFirst => "the path that has waited longest",
            Algorithm::DepthFirst => "the deepest path, and of those the first",
            Algorithm::UniformCost => "the path with the lowest cost so far, g",
            Algorithm::Greedy => "the path with the lowest estimate, h",
            _ => "the path with the lowest f = g + h",
        }
    }

    /// Which is taken among those that tie.
    pub fn tie_winner(self) -> &'static str {
        match self.0.options().ties {
            Ties::Fifo => "the oldest",
            Ties::Lifo => "the newest",
            Ties::Alphabetical => "the path that is first in the alphabet",
            Ties::Name => "the state that is first in the alphabet",
            Ties::LowH => "the lowest h",
        }
    }

    /// The rule on repeats, as it applies to a successor.
    pub fn drop_rule(self) -> &'static str {
        match self.0.options().drops() {
            Repeats::Closed => "A successor is dropped if its state has been expanded.",
            Repeats::Tree => "No successor is dropped: this is tree search.",
            Repeats::Parent => "A successor is dropped if it goes straight back.",
            Repeats::Path => "A successor is dropped if its state is on its own path.",
            Repeats::Seen => "A successor is dropped if its state has ever been in the frontier.",
            Repeats::Cheaper => "A successor is dropped unless it is the cheapest path to its state so far.",
        }
    }

    /// Why a successor is dropped that would have cost `g`.
    pub fn drop_reason(self, state: State, g: Cost) -> String {
        match (self.0.options().drops(), self.0.rival(state)) {
            (Repeats::Cheaper, Some(rival)) => {
                format!("g = {} is no cheaper than the {} of an earlier path there", self.cost(g), self.cost(rival.g))
            }
            (Repeats::Closed, _) => "that state has been expanded".into(),
            (Repeats::Seen, _) => "that state has been in the frontier before".into(),
            (Repeats::Parent, _) => "it goes straight back".into(),
            _ => "that state is on the path already".into(),
        }
    }

    /// A name at the head of a sentence. The user's own names keep their case.
    pub fn leading(self, name: &str) -> String {
        match self.shape() {
            Shape::Puzzle(_) => capitalized(name),
            _ => name.into(),
        }
    }
}
