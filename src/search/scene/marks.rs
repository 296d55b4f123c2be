//! What every picture shows of a moment, and in which ink.
//!
//! Amber is the path in hand, blue the frontier, gray what has been expanded, vermilion what is dropped or cut off,
//! green the path found, and purple what is only thought of: an estimate's legs, or a path that was missed.

use std::collections::{BTreeMap, BTreeSet};

use super::view::Remark;
use crate::draw::{Ink, Op, Point, Scene};
use crate::search::model::{Cost, State};
use crate::search::run::Run;
use crate::search::solver::{Algorithm, Kind, Path, PathId, Repeats, Solver, Standing, Status, Successor};
use crate::timeline::Machine;

pub struct Marks<'a> {
    pub run: &'a Run,
    pub solver: &'a Solver,
    /// The path in hand. There is none before the first is taken, and when none is left.
    current: Option<Path>,
    /// Those that it has made so far.
    pub successors: Vec<Successor>,
    /// In motion: the successor that is next, and how far its arrow has come, from 0 to 1.
    pub on_its_way: Option<(State, f32)>,
    /// In motion, the paths from this one on have not arrived yet.
    pub first_coming: PathId,
    pub found: bool,
    /// It is dropped or cut off.
    pub refused: bool,
}

impl<'a> Marks<'a> {
    pub fn new(run: &'a Run) -> Self {
        let solver = run.solver();
        let idle = matches!(solver.last(), Kind::Start | Kind::Iteration) || solver.status() == Status::Unreachable;
        Self {
            run,
            solver,
            current: (!idle).then(|| solver.current()),
            successors: solver.successors(),
            on_its_way: None,
            first_coming: PathId::MAX,
            found: solver.has_found(),
            refused: matches!(solver.last(), Kind::Discard | Kind::CutOff),
        }
    }

    pub fn current(&self) -> Option<&Path> {
        self.current.as_ref()
    }

    /// The path in hand after its ancestors; of a long one, the last `most`.
    pub fn route(&self, most: usize) -> Vec<Path> {
        self.current.map_or_else(Vec::new, |current| self.solver.route(&current, most))
    }

    /// The nodes or cells that it passes, from the start.
    pub fn trail(&self) -> Vec<usize> {
        let Some(current) = self.current() else { return Vec::new() };
        self.to_paint(self.solver.map_route(current, usize::MAX, |path| path.state.index()))
    }

    /// The same of the path that a remark is about.
    pub fn remarked_trail(&self, remark: &Remark) -> Vec<usize> {
        self.to_paint(remark.path.iter().map(|state| state.index()).collect())
    }

    fn to_paint(&self, trail: Vec<usize>) -> Vec<usize> {
        let may_circle = matches!(self.solver.options().drops(), Repeats::Tree | Repeats::Parent);
        if may_circle { without_laps(trail) } else { trail }
    }

    /// The successors in view, each with how far its arrow has come, or with nothing if it is dropped.
    pub fn arrows(&self) -> impl Iterator<Item = (State, Option<f32>)> {
        let made = self.successors.iter().map(|successor| (successor.state, (!successor.dropped).then_some(1.0)));
        made.chain(self.on_its_way.map(|(state, progress)| (state, Some(progress))))
    }

    pub fn has_arrived(&self, path: &Path) -> bool {
        path.id < self.first_coming
    }

    pub fn route_ink(&self) -> Ink {
        if self.found { Ink::Solved } else { Ink::Select }
    }

    /// Of the ring round the end of the route.
    pub fn current_ink(&self) -> Ink {
        if self.refused { Ink::Prune } else { self.route_ink() }
    }

    /// The letter and the number by which the algorithm ranks or bounds a path, if it has one.
    pub fn priority(&self, path: &Path) -> Option<(char, Cost)> {
        match self.solver.options().algorithm {
            Algorithm::UniformCost => Some(('g', path.g)),
            Algorithm::Greedy => Some(('h', path.h)),
            Algorithm::AStar | Algorithm::IdaStar => Some(('f', path.f())),
            _ => None,
        }
    }

    /// For each of `count` slots, the path that stands for the states that `slot` puts there: the cheapest that
    /// waits, or else the cheapest that was taken. One that waits only to be dropped does not count.
    pub fn visits(&self, count: usize, slot: impl Fn(State) -> Option<usize>) -> Vec<Option<Visit>> {
        let mut visits = vec![None::<Visit>; count];
        let closes = self.solver.options().drops() == Repeats::Closed;
        let rank = |visit: &Visit| match visit.standing {
            Standing::Taken => (0, visit.path.g),
            Standing::Waiting => (if closes { 3 } else { 1 }, visit.path.g),
            Standing::Expanded => (2, visit.path.g),
            Standing::Discarded | Standing::CutOff => (4, visit.path.g),
        };
        self.run.each_path(|path, standing| {
            let Some(slot) = slot(path.state).filter(|_| self.has_arrived(&path)) else { return };
            let known = &mut visits[slot];
            let visit = Visit { path, standing, expanded: standing == Standing::Expanded };
            let expanded = visit.expanded || known.is_some_and(|known| known.expanded);
            let better = known.filter(|known| rank(known) < rank(&visit)).unwrap_or(visit);
            *known = Some(Visit { expanded, ..better });
        });
        visits
    }

    /// The state before the end of a path. Deepening keeps no tree to tell it.
    pub fn parent(&self, path: &Path) -> Option<State> {
        path.parent.filter(|_| !self.solver.options().deepens()).map(|id| self.solver.path(id).0.state)
    }
}

/// Leaves out each lap that only retraces earlier steps. A million would take seconds to paint, and show nothing more.
fn without_laps(trail: Vec<usize>) -> Vec<usize> {
    let (mut kept, mut steps) = (Vec::new(), BTreeSet::new());
    // Where in `kept` each place is, from the latest new step on.
    let mut retraced = BTreeMap::new();
    for place in trail {
        if kept.last().is_none_or(|&last| steps.insert((last, place))) {
            retraced.clear();
        } else if let Some(&at) = retraced.get(&place) {
            for gone in kept.drain(at + 1..) {
                retraced.remove(&gone);
            }
            continue;
        }
        retraced.insert(place, kept.len());
        kept.push(place);
    }
    kept
}

/// How far the search has come with one state.
#[derive(Clone, Copy, Debug)]
pub struct Visit {
    pub path: Path,
    pub standing: Standing,
    /// Whether any path to it has been. Another may be waiting all the same.
    pub expanded: bool,
}

impl Visit {
    pub fn waits(&self) -> bool {
        self.standing == Standing::Waiting
    }
}

/// Short enough for a picture. The panels have more digits.
pub fn figure(cost: Cost) -> String {
    roughly(cost).to_string()
}

pub fn roughly(cost: Cost) -> Cost {
    cost.round(if cost < Cost::whole(10) { 2 } else { 1 })
}

pub fn line_through(points: impl IntoIterator<Item = Point>) -> Vec<Op> {
    points.into_iter().enumerate().map(|(index, at)| if index == 0 { Op::Move(at) } else { Op::Line(at) }).collect()
}

/// The sign of a successor that is dropped, or of a path that is cut off.
pub fn small_cross(scene: &mut Scene, center: Point, reach: f32) {
    let (down, up) = (Point { x: reach, y: reach }, Point { x: reach, y: -reach });
    let path = [Op::Move(center - down), Op::Line(center + down), Op::Move(center - up), Op::Line(center + up)];
    let width = (reach * 0.45).clamp(1.2, 3.5);
    scene.stroke(&path, Ink::Paper.full(), width + 2.5);
    scene.stroke(&path, Ink::Prune.full(), width);
}
