//! Whether a graph's estimates are admissible and consistent, and where they are not.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use serde::Serialize;

use super::Finding;
use super::words::Words;
use crate::english::{agree, count};
use crate::search::model::{Cost, Edge, Graph, Heuristic, Shape, State};
use crate::search::solver::Solver;

/// Of each kind. The rest are only counted.
const MOST_FAULTS: usize = 10;

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct EstimateCheck {
    pub admissible: bool,
    pub consistent: bool,
    pub text: String,
    /// The nodes that are not admissible, and then the edges that are not consistent.
    pub faults: Vec<Finding>,
}

/// For each node that leads to a goal: what the cheapest way there costs, and its next node.
fn ways_to_goal(graph: &Graph) -> Vec<Option<(Cost, usize)>> {
    let mut into = vec![Vec::new(); graph.nodes.len()];
    for (from, node) in graph.nodes.iter().enumerate() {
        node.edges.iter().for_each(|edge| into[edge.to].push((from, edge.cost)));
    }
    let goals = (0..graph.nodes.len()).filter(|&node| graph.nodes[node].is_goal);
    let mut open: BinaryHeap<_> = goals.map(|goal| Reverse((Cost::ZERO, goal, goal))).collect();
    let mut ways = vec![None; graph.nodes.len()];
    while let Some(Reverse((cost, node, next))) = open.pop() {
        if ways[node].is_none() {
            ways[node] = Some((cost, next));
            let before = into[node].iter().filter(|&&(from, _)| !graph.nodes[from].is_goal);
            open.extend(before.map(|&(from, step)| Reverse((cost + step, from, node))));
        }
    }
    ways
}

/// `None` unless the run is on a graph, with estimates of its own.
pub fn check_estimates(solver: &Solver) -> Option<EstimateCheck> {
    let Shape::Graph(graph) = solver.problem().shape() else { return None };
    if !graph.has_estimates() || solver.space().heuristic != Heuristic::Given {
        return None;
    }
    let (words, nodes, ways) = (Words(solver), &graph.nodes, ways_to_goal(graph));
    let too_high = |node: usize| Some((node, ways[node].filter(|&(cost, _)| nodes[node].estimate > cost)?.0));
    let high: Vec<_> = (0..nodes.len()).filter_map(too_high).collect();
    let edges = nodes.iter().enumerate().flat_map(|(from, node)| node.edges.iter().map(move |&edge| (from, edge)));
    let steep: Vec<_> =
        edges.filter(|&(from, edge)| nodes[from].estimate > edge.cost + nodes[edge.to].estimate).collect();

    let overestimate = |&(node, cost): &(usize, Cost)| {
        let onward = |&node: &usize| ways[node].map(|(_, next)| next).filter(|_| !nodes[node].is_goal);
        let path: Vec<_> = std::iter::successors(Some(node), onward).map(State::at).collect();
        let (name, estimate) = (&nodes[node].name, nodes[node].estimate);
        let truth = if nodes[node].is_goal {
            "it is a goal".into()
        } else {
            format!("{} costs only {cost}", words.whole(&path))
        };
        let text = format!("{name} is not admissible: h({name}) = {estimate}, but {truth}.");
        Finding {
            text,
            detail: format!("An estimate of at most {cost} would do."),
            path,
            suspects: vec![State::at(node)],
        }
    };
    let inconsistency = |&(from, Edge { to, cost }): &(usize, Edge)| {
        let (here, there) = (&nodes[from], &nodes[to]);
        let (name, next, fall) = (&here.name, &there.name, here.estimate - there.estimate);
        Finding {
            text: format!("{name} → {next} is not consistent: h falls by {fall}, but the step costs only {cost}."),
            detail: format!(
                "h({name}) = {} is more than {cost} + h({next}) = {}.",
                here.estimate,
                cost + there.estimate
            ),
            path: Vec::new(),
            suspects: vec![State::at(from), State::at(to)],
        }
    };
    let faults =
        high.iter().take(MOST_FAULTS).map(overestimate).chain(steep.iter().take(MOST_FAULTS).map(inconsistency));
    let (admissible, text) = (high.is_empty(), summary(high.len(), steep.len()));
    // Consistency includes that h is 0 at a goal, and so implies admissibility.
    Some(EstimateCheck { admissible, consistent: admissible && steep.is_empty(), text, faults: faults.collect() })
}

fn summary(high: usize, steep: usize) -> String {
    match (high, steep) {
        (0, 0) => "The estimates are admissible and consistent: none is too high, and along no edge does h fall by more than the edge costs.".into(),
        (0, _) => format!(
            "The estimates are admissible, but not consistent on {}. A* may miss the cheapest path unless it reopens states.",
            count(steep as u64, "edge")
        ),
        _ => format!(
            "The estimates are neither admissible nor consistent: {} {} too high. A* may miss the cheapest path.",
            count(high as u64, "estimate"),
            agree(high, "is", "are")
        ),
    }
}
