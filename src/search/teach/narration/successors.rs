//! What an expansion adds, and where an estimate comes from.

use super::{Told, sentences};
use crate::english::{agree, count, list};
use crate::search::model::{Cost, Heuristic, Shape, State, Tour};
use crate::search::solver::{Repeats, Successor};
use crate::search::teach::words::Words;

const MOST_LISTED: usize = 5;

pub fn generate(words @ Words(solver): Words) -> Told {
    let (from, path, options) = (solver.current(), solver.newest(), solver.options());
    let (g, h, f) = (words.sum(from.g, path.g - from.g), words.cost(path.h), words.cost(path.f()));
    let numbers = match words.letter() {
        Some("f") => format!("with g = {g} and h = {h}, so f = {f}"),
        Some("h") => format!("with h = {h}"),
        Some(_) => format!("with g = {g}"),
        None => format!("at depth {}", path.depth),
    };
    let name = words.leading(&words.successor(path.state));
    let text = format!("{name} {}, {numbers}.", if options.deepens() { "is generated" } else { "joins the frontier" });
    (text, if options.uses_estimates() { estimate(words, path.state, path.h) } else { String::new() })
}

/// How h comes about. A graph's is simply given.
fn estimate(words @ Words(solver): Words, state: State, h: Cost) -> String {
    let heuristic = solver.space().heuristic;
    let how = match (solver.problem().shape(), heuristic) {
        (Shape::Graph(_), _) | (_, Heuristic::Zero) => return String::new(),
        _ if solver.problem().is_goal(state) => "this is a goal".into(),
        (Shape::Grid(grid), _) => {
            let (down, across) = grid.offset_to_goal(state.index(), heuristic);
            let way = match heuristic {
                Heuristic::Octile => "by straight and diagonal steps",
                Heuristic::Euclidean => "in a straight line",
                _ => "added up",
            };
            let goal = agree(grid.goals.len(), "the goal", "the nearest goal");
            format!("{} and {} to {goal}, {way}, whatever is between", count(down, "row"), count(across, "column"))
        }
        (Shape::Puzzle(puzzle), _) => {
            let shares =
                puzzle.tiles(state).enumerate().map(|(square, tile)| (tile, puzzle.share(tile, square, heuristic)));
            let astray = shares.filter(|&(_, share)| share > 0);
            let (tiles, shares): (Vec<_>, Vec<_>) =
                astray.map(|(tile, share)| (tile.to_string(), share.to_string())).unzip();
            let subject = format!(
                "{} {} {}",
                agree(tiles.len(), "tile", "tiles"),
                list(&tiles, 24),
                agree(tiles.len(), "is", "are")
            );
            match heuristic {
                Heuristic::Misplaced => format!("{subject} out of place"),
                _ => format!("{subject} {} from home, in rows and columns", shares.join(" + ")),
            }
        }
        (Shape::Tour(tour), _) => legs(words, tour, state),
    };
    format!("h = {}: {how}.", words.cost(h))
}

fn legs(words @ Words(solver): Words, tour: &Tour, state: State) -> String {
    let (heuristic, mut legs) = (solver.space().heuristic, Vec::new());
    tour.each_estimated_leg(state, heuristic, |leg| legs.push(leg));
    let length = |legs: &[_]| words.cost(legs.iter().map(|&leg| tour.distance(leg)).sum());
    match &legs[..] {
        [] => "there is no other city".into(),
        [(_, to)] if heuristic == Heuristic::Cheapest => format!("its shortest edge, to {}", tour.names[*to]),
        [(_, 0)] => "only the way home is left".into(),
        [(_, to)] => format!("the way to {}, the nearest unvisited city", tour.names[*to]),
        [first, tree @ .., last] => format!(
            "{} to {}, the nearest unvisited city, {} for a spanning tree of all that are unvisited, and {} home from {}",
            length(&[*first]),
            tour.names[first.1],
            length(tree),
            length(&[*last]),
            tour.names[last.0],
        ),
    }
}

pub fn drop(words @ Words(solver): Words) -> Told {
    let Some(Successor { state, g, .. }) = solver.successor() else { return Told::default() };
    let text = format!("{} is dropped: {}.", words.leading(&words.successor(state)), words.drop_reason(state, g));
    (text, loss(words, state, g))
}

/// Says so if a dropped path is cheaper than the one that it gives way to.
fn loss(words @ Words(solver): Words, state: State, g: Cost) -> String {
    let Some(rival) = solver.rival(state).filter(|rival| g < rival.g) else { return String::new() };
    let (name, ours, theirs) = (words.successor(state), words.cost(g), words.cost(rival.g));
    format!("That loses a cheaper path: {name} would have had g = {ours}, not {theirs}.")
}

/// All successors of the current path.
pub fn summary(words @ Words(solver): Words) -> String {
    let (dropped, kept): (Vec<_>, Vec<_>) = solver.successors().into_iter().partition(|each| each.dropped);
    let names: Vec<_> = kept.iter().map(|each| words.ranked(words.successor(each.state), each.g, each.h)).collect();
    let joined = match (&names[..], &dropped[..]) {
        ([], []) => return "It has no successors, so nothing joins the frontier.".into(),
        ([], _) => "Nothing joins the frontier.".into(),
        _ => format!(
            "{} {} the frontier.",
            words.leading(&list(&names, MOST_LISTED)),
            agree(names.len(), "joins", "join")
        ),
    };
    let names: Vec<_> = dropped.iter().map(|each| words.successor(each.state)).collect();
    let why = match (&dropped[..], solver.options().drops()) {
        ([], _) => return joined,
        ([only], _) => words.drop_reason(only.state, only.g),
        (_, Repeats::Closed) => "those states have been expanded".into(),
        (_, Repeats::Seen) => "those states have been in the frontier before".into(),
        (_, Repeats::Cheaper) => "they are no cheaper than earlier paths there".into(),
        _ => "those states are on the path already".into(),
    };
    let refused =
        format!("{} {} dropped: {why}.", words.leading(&list(&names, MOST_LISTED)), agree(names.len(), "is", "are"));
    let lost = dropped.iter().map(|each| loss(words, each.state, each.g)).find(|text| !text.is_empty());
    sentences(&[&joined, &refused, &lost.unwrap_or_default()])
}

pub fn frontier_size(Words(solver): Words) -> String {
    format!("The frontier now holds {}.", count(solver.frontier_len() as u64, "path"))
}
