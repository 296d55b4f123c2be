//! A problem as text that reads back as the same states, steps and estimates.

use super::line::is_plain_name;
use super::tour::distance;
use crate::search::model::{Cost, Fences, Graph, Grid, Problem, Puzzle, Shape, Tour};

pub fn write(problem: &Problem) -> String {
    let lines = match problem.shape() {
        Shape::Graph(it) => graph(it),
        Shape::Grid(it) => it.fences.as_ref().map_or_else(|| blocks(it), |fences| drawing(it, fences)),
        Shape::Puzzle(it) => puzzle(it),
        Shape::Tour(it) => cities(it).unwrap_or_else(|| table(it)),
    };
    lines.join("\n") + "\n"
}

/// In quotes, if it needs them.
pub fn written_name(name: &str) -> String {
    if is_plain_name(name) { name.into() } else { format!("\"{name}\"") }
}

fn joined(items: impl Iterator<Item = String>, separator: &str) -> String {
    items.collect::<Vec<_>>().join(separator)
}

/// Every edge is written one way, which keeps each node's listed order.
fn graph(Graph { nodes, start, .. }: &Graph) -> Vec<String> {
    let goals = nodes.iter().filter(|node| node.is_goal).map(|node| written_name(&node.name));
    let mut lines =
        vec![format!("start {}", written_name(&nodes[*start].name)), format!("goal {}", joined(goals, ", "))];
    for node in nodes {
        let from = written_name(&node.name);
        lines.extend(
            node.edges.iter().map(|edge| format!("{from} -> {} {}", written_name(&nodes[edge.to].name), edge.cost)),
        );
        lines.extend((node.estimate > Cost::ZERO).then(|| format!("h {from} = {}", node.estimate)));
        lines.extend(node.place.map(|(x, y)| format!("at {from} {x} {y}")));
    }
    lines
}

fn ends(grid: &Grid) -> Vec<String> {
    let goals = grid.goals.iter().map(|&goal| grid.name(goal));
    vec![format!("start {}", grid.name(grid.start)), format!("goal {}", joined(goals, ", "))]
}

fn blocks(grid: &Grid) -> Vec<String> {
    // A letter would hide a cost, or another letter.
    let has_letters =
        !grid.goals.contains(&grid.start) && grid.goals.iter().chain([&grid.start]).all(|&cell| grid.costs[cell] == 1);
    let character = |cell: usize| match grid.costs[cell] {
        Grid::WALL => '#',
        1 if has_letters && cell == grid.start => 'S',
        1 if has_letters && grid.goals.binary_search(&cell).is_ok() => 'G',
        1 => '.',
        cost => char::from(b'0' + cost),
    };
    let mut lines = if has_letters { Vec::new() } else { ends(grid) };
    lines.extend((0..grid.rows).map(|row| (row * grid.columns..(row + 1) * grid.columns).map(character).collect()));
    lines
}

fn drawing(grid: &Grid, fences: &Fences) -> Vec<String> {
    let mut lines = ends(grid);
    lines.push(format!("+{}", "---+".repeat(grid.columns)));
    for row in 0..grid.rows {
        let (mut cells, mut below) = (String::from("|"), String::from("+"));
        for cell in row * grid.columns..(row + 1) * grid.columns {
            let is_closed = fences.right[cell] || (cell + 1) % grid.columns == 0;
            cells += &format!("{:^3}{}", grid.label(cell).unwrap_or_default(), if is_closed { '|' } else { ' ' });
            below += if fences.below[cell] || row + 1 == grid.rows { "---+" } else { "   +" };
        }
        lines.extend([cells, below]);
    }
    lines
}

fn puzzle(puzzle: &Puzzle) -> Vec<String> {
    let width = if puzzle.side > 3 { 2 } else { 1 };
    let tile = |tile: u8| if tile == 0 { "_".into() } else { tile.to_string() };
    let tiles: Vec<_> = puzzle.tiles(puzzle.start).map(|each| format!("{:>width$}", tile(each))).collect();
    let mut lines: Vec<_> = tiles.chunks(puzzle.side).map(|row| row.join(" ")).collect();
    if puzzle.goal != Puzzle::pack(&Puzzle::blank_last(puzzle.side)) {
        lines.push(format!("goal {}", joined(puzzle.tiles(puzzle.goal).map(tile), " ")));
    }
    lines
}

/// If the places alone give the distances.
fn cities(tour: &Tour) -> Option<Vec<String>> {
    let (places, count) = (tour.places.as_ref()?, tour.names.len());
    let point = |city: usize| [places[city].0, places[city].1].map(|coordinate| (coordinate * 1e9).round() as i64);
    let is_straight = |(one, other)| tour.distance((one, other)) == distance(point(one), point(other));
    let cities = tour.names.iter().zip(places).map(|(city, (x, y))| format!("{} {x} {y}", written_name(city)));
    // Small numbers alone might be taken for the tiles of a puzzle.
    let is_numbered = tour.names.iter().all(|city| city.parse::<u8>().is_ok()) && count == 3;
    let fits = !is_numbered && (0..count * count).all(|place| is_straight((place / count, place % count)));
    fits.then(|| [count.to_string()].into_iter().chain(cities).collect())
}

fn table(tour: &Tour) -> Vec<String> {
    let count = tour.names.len();
    let header = ["EDGE_WEIGHT_TYPE: EXPLICIT", "EDGE_WEIGHT_FORMAT: LOWER_DIAG_ROW", "EDGE_WEIGHT_SECTION"];
    let mut lines = vec!["TYPE: TSP".into(), format!("DIMENSION: {count}")];
    lines.extend(header.map(String::from));
    lines.extend((0..count).map(|row| joined((0..=row).map(|column| tour.distance((row, column)).to_string()), " ")));
    if let Some(places) = &tour.places {
        lines.push("DISPLAY_DATA_SECTION".into());
        lines.extend(places.iter().zip(1..).map(|((x, y), city)| format!("{city} {x} {y}")));
    }
    lines.push("EOF".into());
    lines
}
