//! Random problems, each as a text and as a state space that is worked out without the engine.

use std::collections::BTreeSet;

use crate::declare::{Declared, FieldKind, Setting};
use crate::random::Random;
use crate::search::{Heuristic, Options, Problem, ProblemKind, Successors};

const UNIT: u64 = 1_000_000_000;

/// A node, a row and a column, the tiles, or the current city and then the visited ones in ascending order.
pub type State = Vec<usize>;

pub struct Case {
    pub text: String,
    pub problem: Problem,
    pub options: Options,
    pub start: State,
    world: World,
}

enum World {
    Graph { names: Vec<&'static str>, edges: Vec<(usize, usize, u64)>, estimates: Vec<u64>, goals: Vec<usize> },
    Grid(Vec<Vec<char>>),
    Puzzle { side: usize, goal: State },
    Tour(Vec<(&'static str, usize, usize)>),
}

fn names(random: &mut Random, count: usize) -> Vec<&'static str> {
    let mut names = vec!["A", "a", "B", "c", "h", "n10", "n9", "N_4", "Ås", "goal", "Z"];
    random.shuffle(&mut names);
    names[..count].to_vec()
}

fn graph(random: &mut Random) -> (String, State, World) {
    let count = 2 + random.below(8);
    let (names, goals) = (names(random, count), vec![1, 1 + random.below(count - 1)]);
    let mut text = format!("start {}\ngoal {}, {}\n", names[0], names[1], names[goals[1]]);
    let mut edges = Vec::new();
    for _ in 0..count + random.below(2 * count) {
        let (from, to, halves) = (random.below(count), random.below(count), random.below(9) as u64);
        let both = random.chance(0.4);
        text += &format!("{} {} {} {}\n", names[from], if both { "--" } else { "->" }, names[to], halves as f64 / 2.0);
        edges.push((from, to, halves * UNIT / 2));
        edges.extend(both.then_some((to, from, halves * UNIT / 2)));
    }
    let estimate = |node| if goals.contains(&node) && random.chance(0.9) { 0 } else { random.below(6) as u64 };
    let estimates: Vec<_> = (0..count).map(estimate).collect();
    text.extend(names.iter().zip(&estimates).map(|(name, estimate)| format!("h {name} = {estimate}\n")));
    (text, vec![0], World::Graph { names, edges, estimates, goals })
}

fn grid(random: &mut Random) -> (String, State, World) {
    let (rows, columns) = (2 + random.below(3), 2 + random.below(10));
    let mut cells: Vec<_> = (0..rows * columns).map(|_| char::from(b"......##29"[random.below(10)])).collect();
    cells[..4].copy_from_slice(&['S', 'G', '.', if random.chance(0.3) { 'G' } else { '.' }]);
    random.shuffle(&mut cells);
    let start = cells.iter().position(|&cell| cell == 'S').unwrap();
    let cells: Vec<_> = cells.chunks(columns).map(<[char]>::to_vec).collect();
    let text = cells.iter().map(|row| String::from_iter(row) + "\n").collect();
    (text, vec![start / columns, start % columns], World::Grid(cells))
}

fn beside(row: usize, column: usize, way: char) -> Option<(usize, usize)> {
    Some(match way {
        'U' => (row.checked_sub(1)?, column),
        'D' => (row + 1, column),
        'L' => (row, column.checked_sub(1)?),
        _ => (row, column + 1),
    })
}

fn slide(tiles: &State, side: usize, way: char) -> Option<State> {
    let blank = tiles.iter().position(|&tile| tile == 0)?;
    let (row, column) = beside(blank / side, blank % side, way).filter(|&(row, column)| row.max(column) < side)?;
    let mut next = tiles.clone();
    next.swap(blank, row * side + column);
    Some(next)
}

fn joined(tiles: &State) -> String {
    tiles.iter().map(usize::to_string).collect::<Vec<_>>().join(",")
}

fn puzzle(random: &mut Random) -> (String, State, World) {
    let side = 2 + random.below(4);
    let mut goal: State = (0..side * side).collect();
    random.shuffle(&mut goal);
    let mut start = goal.clone();
    for _ in 0..random.below(14) {
        start = slide(&start, side, ['U', 'D', 'L', 'R'][random.below(4)]).unwrap_or(start);
    }
    (format!("{}\ngoal {}\n", joined(&start), joined(&goal)), start, World::Puzzle { side, goal })
}

fn tour(random: &mut Random) -> (String, State, World) {
    let count = 1 + random.below(6);
    let cities: Vec<_> =
        names(random, count).into_iter().map(|name| (name, random.below(5), random.below(5))).collect();
    let lines: String = cities.iter().map(|(name, x, y)| format!("{name} {x} {y}\n")).collect();
    (format!("{count}\n{lines}"), vec![0, 0], World::Tour(cities))
}

/// The same cases every time. Each has a limit, since many would never end.
pub fn cases(count: u64) -> impl Iterator<Item = Case> {
    (0..count).map(|seed| {
        let random = &mut Random::new(seed, 0);
        let (text, start, world) = [graph, graph, grid, puzzle, tour][seed as usize % 5](random);
        let problem = Problem::parse(&text).unwrap_or_else(|error| panic!("{error}\n{text}"));
        Case { options: any_options(random, problem.kind()), text, problem, start, world }
    })
}

/// Drawn from the form, so a new option or value is tested without a change here.
fn any_options(random: &mut Random, kind: ProblemKind) -> Options {
    let mut options = Options::default();
    for place in 0..options.fields().len() {
        let field = options.fields_for(kind).remove(place);
        if field.kind != FieldKind::Whole {
            options.set(&field.name, field.choices[random.below(field.choices.len())].name).unwrap();
        }
    }
    options.limit = Some(if random.chance(0.1) { random.below(6) as u64 } else { 60 });
    options
}

fn straight(across: usize, down: usize) -> u64 {
    ((across as f64).hypot(down as f64) * 1e9).round() as u64
}

fn leg(cities: &[(&str, usize, usize)], from: usize, to: usize) -> u64 {
    straight(cities[from].1.abs_diff(cities[to].1), cities[from].2.abs_diff(cities[to].2))
}

impl Case {
    pub fn name(&self, state: &State) -> String {
        match &self.world {
            World::Graph { names, .. } => names[state[0]].into(),
            World::Grid(_) => format!("r{}c{}", state[0] + 1, state[1] + 1),
            World::Puzzle { .. } => joined(state),
            World::Tour(cities) => cities[state[0]].0.into(),
        }
    }

    pub fn sort_key(&self, state: &State) -> (String, String) {
        (self.name(state).to_lowercase(), self.name(state))
    }

    pub fn is_goal(&self, state: &State) -> bool {
        match &self.world {
            World::Graph { goals, .. } => goals.contains(&state[0]),
            World::Grid(cells) => cells[state[0]][state[1]] == 'G',
            World::Puzzle { goal, .. } => state == goal,
            World::Tour(_) => state.len() == 1,
        }
    }

    pub fn successors(&self, state: &State) -> Vec<(State, u64)> {
        let moves = self.options.moves.write();
        let mut all: Vec<(State, u64)> = Vec::new();
        match &self.world {
            World::Graph { edges, .. } => {
                for &(_, to, cost) in edges.iter().filter(|edge| edge.0 == state[0]) {
                    match all.iter_mut().find(|(next, _)| next[0] == to) {
                        Some((_, known)) => *known = cost.min(*known),
                        None => all.push((vec![to], cost)),
                    }
                }
                if self.options.successors == Successors::Alphabetical {
                    all.sort_by_key(|(next, _)| self.sort_key(next));
                }
            }
            World::Grid(cells) => {
                let cell = |(row, column): (usize, usize)| cells.get(row)?.get(column).filter(|&&cell| cell != '#');
                let go = |(row, column), way| beside(row, column, way).filter(|&next| cell(next).is_some());
                let enter = |next: (usize, usize), length| {
                    (vec![next.0, next.1], length * u64::from(cells[next.0][next.1].to_digit(10).unwrap_or(1)))
                };
                let here = (state[0], state[1]);
                all.extend(moves.chars().filter_map(|way| Some(enter(go(here, way)?, UNIT))));
                let corner = |(one, other)| go(here, other).and(go(go(here, one)?, other));
                let diagonals = [('U', 'R'), ('D', 'R'), ('D', 'L'), ('U', 'L')].into_iter().filter_map(corner);
                all.extend(diagonals.filter(|_| self.options.diagonal).map(|next| enter(next, 1_414_213_563)));
            }
            World::Puzzle { side, .. } => {
                all.extend(moves.chars().filter_map(|way| Some((slide(state, *side, way)?, UNIT))))
            }
            World::Tour(cities) => {
                for city in (0..cities.len()).filter(|city| !state[1..].contains(city)) {
                    let mut next = [&[city, city], &state[1..]].concat();
                    next[1..].sort_unstable();
                    all.push((next, leg(cities, state[0], city)));
                }
                if all.is_empty() {
                    all.push((vec![0], leg(cities, state[0], 0)));
                }
            }
        }
        if self.options.reverse {
            all.reverse();
        }
        all
    }

    pub fn estimate(&self, state: &State) -> u64 {
        let heuristic = self.options.heuristic.unwrap();
        match &self.world {
            _ if heuristic == Heuristic::Zero => 0,
            World::Graph { estimates, .. } => estimates[state[0]] * UNIT,
            World::Grid(cells) => {
                let places = (0..cells.len()).flat_map(|row| (0..cells[0].len()).map(move |column| vec![row, column]));
                let distance = |goal: State| match (goal[0].abs_diff(state[0]), goal[1].abs_diff(state[1]), heuristic) {
                    (down, across, Heuristic::Manhattan) => (down + across) as u64 * UNIT,
                    (down, across, Heuristic::Euclidean) => straight(across, down),
                    (down, across, _) => down.max(across) as u64 * UNIT + down.min(across) as u64 * 414_213_563,
                };
                places.filter(|place| self.is_goal(place)).map(distance).min().unwrap()
            }
            World::Puzzle { side, goal } => {
                let apart = |square: usize| {
                    let home = goal.iter().position(|&tile| tile == state[square]).unwrap();
                    let distance = (square / side).abs_diff(home / side) + (square % side).abs_diff(home % side);
                    if heuristic == Heuristic::Manhattan { distance } else { usize::from(square != home) }
                };
                (0..state.len()).filter(|&square| state[square] != 0).map(apart).sum::<usize>() as u64 * UNIT
            }
            World::Tour(_) if self.is_goal(state) => 0,
            World::Tour(cities) => {
                let left: Vec<_> = (0..cities.len()).filter(|city| !state[1..].contains(city)).collect();
                let closest = |from, among: &[usize]| among.iter().map(|&to| leg(cities, from, to)).min();
                let nearest = closest(state[0], &left).unwrap_or(leg(cities, state[0], 0));
                let others: Vec<_> = (0..cities.len()).filter(|&city| city != state[0]).collect();
                match heuristic {
                    Heuristic::Cheapest => closest(state[0], &others).unwrap_or(0),
                    Heuristic::Nearest => nearest,
                    _ => nearest + kruskal(cities, &left) + closest(0, &left).unwrap_or(0),
                }
            }
        }
    }

    /// The least that any path from a state to a goal costs, where each step costs `price` of its cost.
    pub fn dijkstra(&self, from: &State, price: fn(u64) -> u64) -> Option<u64> {
        let (mut open, mut settled) = (BTreeSet::from([(0, from.clone())]), BTreeSet::new());
        while let Some((g, state)) = open.pop_first() {
            if self.is_goal(&state) {
                return Some(g);
            }
            if settled.insert(state.clone()) {
                open.extend(self.successors(&state).into_iter().map(|(next, cost)| (g + price(cost), next)));
            }
        }
        None
    }

    /// All nodes, if it is a graph.
    pub fn nodes(&self) -> Vec<State> {
        let World::Graph { names, .. } = &self.world else { return Vec::new() };
        (0..names.len()).map(|node| vec![node]).collect()
    }
}

fn kruskal(cities: &[(&str, usize, usize)], among: &[usize]) -> u64 {
    let mut legs: Vec<_> = among.iter().flat_map(|&from| among.iter().map(move |&to| (from, to))).collect();
    legs.sort_by_key(|&(from, to)| leg(cities, from, to));
    let (mut parts, mut sum): (Vec<_>, _) = ((0..cities.len()).collect(), 0);
    for (from, to) in legs {
        let (kept, merged) = (parts[from], parts[to]);
        if kept != merged {
            sum += leg(cities, from, to);
            parts.iter_mut().filter(|part| **part == merged).for_each(|part| *part = kept);
        }
    }
    sum
}

impl std::fmt::Display for Case {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(f, "\n{}{:?}", self.text, self.options)
    }
}
