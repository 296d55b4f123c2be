//! The rules as a textbook states them: whole paths in a list, and recursion. It shares nothing with the engine.

use std::collections::{BTreeMap, BTreeSet};

use super::worlds::{Case, State};
use crate::search::{Algorithm, GoalTest, Repeats, Status, Ties};

#[derive(Clone)]
struct Path {
    states: Vec<State>,
    g: u64,
    /// The number of the expansion that made it.
    born: u64,
}

impl Path {
    fn end(&self) -> &State {
        self.states.last().unwrap()
    }
}

#[derive(Debug, Default, PartialEq)]
pub struct Outcome {
    pub order: Vec<String>,
    pub expanded: u64,
    pub generated: u64,
    /// The names and the cost.
    pub found: Option<(Vec<String>, u64)>,
}

pub struct Textbook<'a> {
    case: &'a Case,
    outcome: Outcome,
    closed: BTreeSet<State>,
    /// The lowest g with which each state has been in the frontier.
    best: BTreeMap<State, u64>,
    next_bound: Option<u64>,
}

/// `Err` ends the run.
type Going = Result<(), Status>;

impl<'a> Textbook<'a> {
    pub fn solve(case: &'a Case) -> (Status, Outcome) {
        let (outcome, closed, best, next_bound) = Default::default();
        let mut book = Self { case, outcome, closed, best, next_bound };
        let start = Path { states: vec![case.start.clone()], g: 0, born: 0 };
        let ending = match case.options.algorithm {
            Algorithm::IterativeDeepening => book.deepen(&start, 0),
            Algorithm::IdaStar => book.deepen(&start, case.estimate(&case.start)),
            _ => book.with_frontier(start),
        };
        (ending.err().unwrap_or(Status::Unreachable), book.outcome)
    }

    fn visit(&mut self, path: &Path) -> Going {
        self.outcome.order.push(self.case.name(path.end()));
        if !self.case.is_goal(path.end()) {
            return Ok(());
        }
        self.outcome.found = Some((path.states.iter().map(|state| self.case.name(state)).collect(), path.g));
        Err(Status::Found)
    }

    /// Its successors, of which some may yet be dropped.
    fn expand(&mut self, path: &Path) -> Result<Vec<Path>, Status> {
        if Some(self.outcome.expanded) == self.case.options.limit {
            return Err(Status::GaveUp);
        }
        self.outcome.expanded += 1;
        self.closed.insert(path.end().clone());
        let born = self.outcome.expanded;
        let longer = |(next, cost)| Path { states: [path.states.clone(), vec![next]].concat(), g: path.g + cost, born };
        Ok(self.case.successors(path.end()).into_iter().map(longer).collect())
    }

    fn drops(&self, successor: &Path) -> bool {
        let (state, before) = successor.states.split_last().unwrap();
        match self.case.options.repeats.unwrap() {
            Repeats::Closed => self.closed.contains(state),
            Repeats::Tree => false,
            Repeats::Parent => before.iter().rev().nth(1) == Some(state),
            Repeats::Path => before.contains(state),
            Repeats::Seen => self.best.contains_key(state),
            Repeats::Cheaper => self.best.get(state).is_some_and(|&best| best <= successor.g),
        }
    }

    fn join(&mut self, frontier: &mut Vec<Path>, path: Path) -> Going {
        if self.case.options.goal_test == GoalTest::Generated && self.case.is_goal(path.end()) {
            self.visit(&path)?;
        }
        self.best.entry(path.end().clone()).and_modify(|best| *best = path.g.min(*best)).or_insert(path.g);
        frontier.push(path);
        Ok(())
    }

    /// The frontier is oldest first, and `min_by_key` gives the first of equals.
    fn choose(&self, frontier: &[Path]) -> usize {
        let (case, places) = (self.case, 0..frontier.len());
        let priority: fn(u64, u64) -> u64 = match case.options.algorithm {
            Algorithm::BreadthFirst => return 0,
            Algorithm::DepthFirst => return places.min_by_key(|&place| !frontier[place].born).unwrap(),
            Algorithm::UniformCost => |g, _| g,
            Algorithm::Greedy => |_, h| h,
            _ => |g, h| g + h,
        };
        let priorities: Vec<_> = frontier.iter().map(|path| priority(path.g, case.estimate(path.end()))).collect();
        let lowest = priorities.iter().min().unwrap();
        let tied = places.filter(|&place| priorities[place] == *lowest);
        let names =
            |&place: &usize| frontier[place].states.iter().map(|state| case.sort_key(state)).collect::<Vec<_>>();
        let chosen = match case.options.ties {
            Ties::Fifo => tied.min(),
            Ties::Lifo => tied.max(),
            Ties::Alphabetical => tied.min_by_key(names),
            Ties::Name => tied.min_by_key(|&place| case.sort_key(frontier[place].end())),
            Ties::LowH => tied.min_by_key(|&place| case.estimate(frontier[place].end())),
        };
        chosen.unwrap()
    }

    fn with_frontier(&mut self, start: Path) -> Going {
        let mut frontier = Vec::new();
        self.join(&mut frontier, start)?;
        while !frontier.is_empty() {
            let path = frontier.remove(self.choose(&frontier));
            match self.case.options.repeats.unwrap() {
                Repeats::Closed if self.closed.contains(path.end()) => continue,
                Repeats::Cheaper if self.best[path.end()] < path.g => continue,
                _ => self.visit(&path)?,
            }
            for successor in self.expand(&path)? {
                if !self.drops(&successor) {
                    self.outcome.generated += 1;
                    self.join(&mut frontier, successor)?;
                }
            }
        }
        Ok(())
    }

    fn deepen(&mut self, start: &Path, bound: u64) -> Going {
        self.next_bound = Some(bound);
        while let Some(bound) = self.next_bound.take() {
            self.bounded(start, bound)?;
        }
        Ok(())
    }

    fn bounded(&mut self, path: &Path, bound: u64) -> Going {
        let (by_depth, f) =
            (self.case.options.algorithm != Algorithm::IdaStar, path.g + self.case.estimate(path.end()));
        if !by_depth && f > bound {
            self.next_bound = Some(self.next_bound.unwrap_or(f).min(f));
            return Ok(());
        }
        self.visit(path)?;
        if by_depth && path.states.len() as u64 > bound {
            self.next_bound = Some(bound + 1);
            return Ok(());
        }
        for successor in self.expand(path)? {
            if !self.drops(&successor) {
                self.outcome.generated += 1;
                self.bounded(&successor, bound)?;
            }
        }
        Ok(())
    }
}
