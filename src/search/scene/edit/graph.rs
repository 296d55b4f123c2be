//! Edits of a graph. They replace some lines of its text, and leave the rest as it was typed.

use super::coordinate;
use crate::draw::Point;
use crate::search::format::{Line, write, written_name};
use crate::search::model::{Graph, Problem, Shape};
use crate::search::scene::places::bounds;

pub fn place(problem: &Problem, graph: &Graph, text: &str, points: &[Point]) -> String {
    let all = bounds(points.iter().copied());
    let figure = |value| coordinate(value, all.width.max(all.height));
    let line = |(name, at): (String, &Point)| format!("at {name} {} {}", figure(at.x), figure(at.y));
    let lines: Vec<_> = graph.nodes.iter().map(|node| written_name(&node.name)).zip(points).map(line).collect();
    restate(problem, text, "at", &lines.join("\n"))
}

pub fn start(problem: &Problem, graph: &Graph, text: &str, node: usize) -> String {
    restate(problem, text, "start", &format!("start {}", written_name(&graph.nodes[node].name)))
}

pub fn goal(problem: &Problem, graph: &Graph, text: &str, node: usize) -> String {
    restate(problem, text, "goal", &format!("goal {}", written_name(&graph.nodes[node].name)))
}

/// A text in somebody else's format may have no room for such lines. Then the graph is written anew.
fn restate(problem: &Problem, text: &str, keyword: &str, lines: &str) -> String {
    let edges = |problem: &Problem| match problem.shape() {
        Shape::Graph(graph) => graph.nodes.iter().map(|node| node.edges.len()).sum(),
        _ => usize::MAX,
    };
    let own = replaced(text, keyword, lines);
    let is_whole = Problem::parse(&own).is_ok_and(|edited| edges(&edited) == edges(problem));
    if is_whole { own } else { replaced(&write(problem), keyword, lines) }
}

/// The new lines come where the first of the old ones was, or else last.
fn replaced(text: &str, keyword: &str, new: &str) -> String {
    let is_old = |text| Line { number: 0, text }.states(keyword);
    let mut new = Some(new);
    let mut lines: Vec<_> =
        text.lines().filter_map(|line| if is_old(line) { new.take() } else { Some(line) }).collect();
    lines.extend(new);
    lines.join("\n") + "\n"
}
