//! Places the nodes of a graph in the unit square. It uses only arithmetic and square roots, which give the same
//! result on every machine. A link that moves some nodes relies on the others staying where they were.

use rand_core::RngCore;
use rand_pcg::Pcg32;

use super::geometry::{Point, point};

/// Nodes are numbered from 0.
type Node = usize;

/// Up to these sizes several layouts compete, and nodes keep clear of edges.
const FEW_NODES: usize = 64;
const FEW_EDGES: usize = 400;

/// A place for each of `count` nodes, given each edge once. A crossing of edges counts as `crossing` flaws.
pub fn layout(count: usize, edges: &[(Node, Node)], crossing: usize) -> Vec<Point> {
    if count == 0 {
        return Vec::new();
    }
    let hops = hops(count, edges);
    let attempt = |seed, edges: &[(Node, Node)]| {
        let mut points = stress(&hops, count, seed);
        straighten(&mut points);
        spread(&mut points, edges);
        points
    };
    // Stress would draw a long chain as one line, too crowded to read.
    let longest = (0..hops.len()).fold(0, |longest, pair| if hops[pair] > hops[longest] { pair } else { longest });
    let chain = (count > 8 && usize::from(hops[longest]) * 3 >= count).then(|| snake(&hops, count, longest / count));
    if count > FEW_NODES || edges.len() > FEW_EDGES {
        return chain.unwrap_or_else(|| attempt(0, &[]));
    }
    let mut best = ring(count);
    // The ring keeps the order of declaration, which is worth a little.
    let mut highest = merit(&best, edges, crossing) * 1.1;
    for points in chain.into_iter().chain((0..if count > 3 { 8 } else { 0 }).map(|seed| attempt(seed, edges))) {
        let merit = merit(&points, edges, crossing);
        if merit > highest {
            (best, highest) = (points, merit);
        }
    }
    best
}

/// The length of the shortest path between every two nodes, row by row. Separate parts lie just beyond each other.
fn hops(count: usize, edges: &[(Node, Node)]) -> Vec<u16> {
    // Sets of bits make a dense graph as quick to search as a sparse one.
    let words = count.div_ceil(64);
    let mut neighbors = vec![0; count * words];
    for (from, to) in edges.iter().flat_map(|&(a, b)| [(a, b), (b, a)]) {
        neighbors[from * words + to / 64] |= 1 << (to % 64);
    }
    let (mut hops, mut longest) = (vec![0; count * count], 1);
    for (start, row) in hops.chunks_mut(count).enumerate() {
        let (mut seen, mut queue, mut next) = (vec![0u64; words], vec![start], 0);
        seen[start / 64] = 1 << (start % 64);
        while let Some(&node) = queue.get(next) {
            for (word, seen) in seen.iter_mut().enumerate() {
                let mut unseen: u64 = neighbors[node * words + word] & !*seen;
                while unseen != 0 {
                    let neighbor = word * 64 + unseen.trailing_zeros() as usize;
                    row[neighbor] = row[node] + 1;
                    queue.push(neighbor);
                    unseen &= unseen - 1;
                }
                *seen |= neighbors[node * words + word];
            }
            (next, longest) = (next + 1, longest.max(row[node]));
        }
    }
    hops.iter_mut().filter(|hops| **hops == 0).for_each(|hops| *hops = longest / 2 + 2);
    hops
}

/// Stochastic gradient descent on stress: each pair in turn moves toward the distance of its shortest path.
fn stress(hops: &[u16], count: usize, seed: u64) -> Vec<Point> {
    let mut random = Pcg32::new(seed.wrapping_mul(0x9E37_79B9_7F4A_7C15), 0);
    let mut below = |bound: usize| ((u64::from(random.next_u32()) * bound as u64) >> 32) as usize;
    let mut coordinate = || below(4096) as f32 / 4096.0;
    let mut points: Vec<_> = (0..count).map(|_| point(coordinate(), coordinate())).collect();
    let mut order: Vec<Node> = (0..count).collect();
    let longest = f32::from(hops.iter().fold(1, |longest, &hops| hops.max(longest)));
    let mut rate = longest * longest;
    while rate > 0.01 {
        (1..count).rev().for_each(|last| order.swap(last, below(last + 1)));
        for (place, &i) in order.iter().enumerate() {
            for &j in &order[..place] {
                let (wanted, apart) = (f32::from(hops[i * count + j]), points[i] - points[j]);
                let shift = (apart - apart.unit() * wanted) * ((rate / (wanted * wanted)).min(1.0) / 2.0);
                (points[i], points[j]) = (points[i] - shift, points[j] + shift);
            }
        }
        rate *= if count > 256 { 0.4 } else { 0.85 };
    }
    points
}

/// Turns a point clockwise about the origin, by the angle of a direction of length 1.
fn rotated(at: Point, by: Point) -> Point {
    at * by.x - at.turned() * by.y
}

/// The direction at a share of a full turn: a tiny angle, doubled ten times.
fn direction(turn: f32) -> Point {
    (0..10).fold(point(1.0, turn * std::f32::consts::TAU / 1024.0), |half, _| rotated(half, half).unit())
}

/// The corner and the size of the box around the points, once they are turned.
fn bounds(points: &[Point], turn: Point) -> (Point, Point) {
    let (mut least, mut most) = (point(f32::MAX, f32::MAX), point(f32::MIN, f32::MIN));
    for at in points.iter().map(|&at| rotated(at, turn)) {
        (least, most) = (point(least.x.min(at.x), least.y.min(at.y)), point(most.x.max(at.x), most.y.max(at.y)));
    }
    (least, most - least)
}

/// Turns the points, and stretches them over the square. A line of points stays a line.
fn fill_square(points: &mut [Point], turn: Point) {
    let (corner, size) = bounds(points, turn);
    let least = size.x.max(size.y).max(1e-3) * 0.3;
    for at in points {
        let off = rotated(*at, turn) - corner - size * 0.5;
        *at = point(0.5 + off.x / size.x.max(least), 0.5 + off.y / size.y.max(least));
    }
}

/// Lays the graph flat in its smallest box, with the first node toward the top left.
fn straighten(points: &mut [Point]) {
    let (mut best, mut smallest) = (Point::default(), f32::MAX);
    for turn in (0..360).map(|step| direction(step as f32 / 720.0)) {
        let (_, size) = bounds(points, turn);
        let area = size.x * size.y + size.y * 0.01;
        if area < smallest {
            (best, smallest) = (turn, area);
        }
    }
    fill_square(points, best);
    let (first, mirrored) = (points[0], |first: f32, own: f32| if first > 0.5 { 1.0 - own } else { own });
    points.iter_mut().for_each(|at| *at = point(mirrored(first.x, at.x), mirrored(first.y, at.y)));
}

/// Pushes nodes away from each other, and from these edges, so that they can be drawn larger.
fn spread(points: &mut [Point], edges: &[(Node, Node)]) {
    let room = 0.92 / ((points.len() as f32).sqrt() - 0.4);
    // Where edges are everywhere, fleeing them only crowds the nodes.
    let edges = if edges.len() > 3 * points.len() { &[] } else { edges };
    let rounds = if points.len() > 256 { 40 } else { 120 };
    for round in 0..rounds {
        // Asking for all the room at once would throw the nodes about.
        let room = room * ((round + 1) as f32 * 2.0 / rounds as f32).min(1.0);
        for i in 0..points.len() {
            for &(a, b) in edges.iter().filter(|&&(a, b)| a != i && b != i && round < 110) {
                let away = points[i].away_from(points[a], points[b]);
                let push = away.unit() * ((room * 0.5 - away.length()).max(0.0) * 0.12);
                (points[i], points[a], points[b]) = (points[i] + push, points[a] - push * 0.5, points[b] - push * 0.5);
            }
            for j in 0..i {
                let apart = points[i] - points[j];
                if apart.dot(apart) < room * room {
                    let push = (apart.unit() * room - apart) * 0.4;
                    (points[i], points[j]) = (points[i] + push, points[j] - push);
                }
            }
        }
        points.iter_mut().for_each(|at| *at = point(at.x.clamp(0.0, 1.0), at.y.clamp(0.0, 1.0)));
    }
}

/// Clockwise from the upper left, with a level base.
fn ring(count: usize) -> Vec<Point> {
    let start = if count % 2 == 1 { 1.0 } else { 0.5 };
    let mut points: Vec<_> = (0..count).map(|k| direction((k as f32 - start) / count as f32).turned()).collect();
    fill_square(&mut points, point(1.0, 0.0));
    points
}

/// Back and forth in rows, from each node to the nearest one that has no place yet.
fn snake(hops: &[u16], count: usize, start: Node) -> Vec<Point> {
    let (columns, mut points) = ((count - 1).isqrt() + 1, vec![Point::default(); count]);
    let (mut left, mut node): (Vec<Node>, _) = ((0..count).collect(), start);
    for (row, column) in (0..count).map(|place| (place / columns, place % columns)) {
        points[node] = point((if row % 2 == 1 { columns - 1 - column } else { column }) as f32, row as f32);
        left.retain(|&other| other != node);
        node = left.iter().copied().min_by_key(|&other| hops[node * count + other]).unwrap_or(node);
    }
    fill_square(&mut points, point(1.0, 0.0));
    points
}

/// The room between the closest nodes, discounted for edges that cross each other or graze a node.
fn merit(points: &[Point], edges: &[(Node, Node)], crossing: usize) -> f32 {
    let (mut closest, mut flaws) = (1.0f32, 0);
    for (i, &at) in points.iter().enumerate() {
        closest = points[..i].iter().fold(closest, |closest, &other| closest.min((at - other).length()));
    }
    let side = |a: Node, b: Node, c: Node| (points[b] - points[a]).turned().dot(points[c] - points[a]);
    for (place, &(a, b)) in edges.iter().enumerate() {
        let crosses =
            |&&(c, d): &&(Node, Node)| side(a, b, c) * side(a, b, d) < -1e-9 && side(c, d, a) * side(c, d, b) < -1e-9;
        let grazes =
            |&c: &Node| c != a && c != b && points[c].away_from(points[a], points[b]).length() < closest * 0.36;
        flaws +=
            crossing * edges[..place].iter().filter(crosses).count() + 4 * (0..points.len()).filter(grazes).count();
    }
    closest / (flaws + edges.len() / 3 + 2) as f32
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_grid_is_laid_out_as_a_grid_and_the_same_every_time() {
        let across = (0..36).filter(|node| node % 6 > 0).map(|node| (node - 1, node));
        let edges: Vec<_> = across.chain((6..36).map(|node| (node - 6, node))).collect();
        let places = layout(36, &edges, 1);
        assert_eq!(places, layout(36, &edges, 1));
        assert!(edges.iter().all(|&(a, b)| (0.15..0.25).contains(&(places[a] - places[b]).length())));
    }
}
