//! Lists of edges: two vertices in each record, numbered or named, perhaps under a title and some counts.

use std::collections::{BTreeSet, HashSet};

use super::network::Network;
use super::records::{Listing, Record, is_vertex};
use crate::csp::format::lines::{has_only, is_any, is_prose, number};
use crate::csp::format::reading::Fit;
use crate::english;
use crate::input::{ParseError, line_of};

const LAYOUT: &str = "a list of edges";
/// How many edges are compared with a header.
const LOOKED_AT: usize = 2048;
const COLUMN_NAMES: [&str; 13] = [
    "source",
    "target",
    "from",
    "to",
    "src",
    "dst",
    "node",
    "vertex",
    "start",
    "end",
    "neighbor",
    "neighbour",
    "adjacent",
];

fn edge<'a>(record: &Record<'a>) -> Option<[&'a str; 2]> {
    <[&str; 2]>::try_from(record.fields())
        .ok()
        .filter(|ends| record.head.is_none() && ends.iter().all(|end| is_vertex(end)))
}

/// The records by their parts.
struct Parts<'a> {
    title: Option<&'a str>,
    /// Lines of one number, or one line of three.
    counts: &'a [Record<'a>],
    body: &'a [Record<'a>],
    /// Whether the vertices are numbers.
    numbered: bool,
}

impl<'a> Parts<'a> {
    fn new(listing: &'a Listing) -> Self {
        let mut body = &listing.records[..];
        let edges = body.iter().take(64).filter_map(edge);
        let numbered =
            edges.clone().filter(|ends| ends.iter().all(|end| number(end).is_some())).count() * 2 >= edges.count();
        let mut title = None;
        for _ in 0..3 {
            let [first, rest @ ..] = body else { break };
            let is_header = edge(first).is_some_and(|ends| names_columns(ends, rest, numbered));
            if !is_header && !is_title(first, rest, numbered) {
                break;
            }
            (title, body) = (if is_header { title } else { Some(first.text) }, rest);
        }
        let width = |record: &Record| record.numbers().map_or(0, |numbers| numbers.len());
        let counts = match body {
            [first, second, ..] if width(first) == 3 && edge(second).is_some() || width(first) == 2 && !numbered => 1,
            _ => body.iter().take(3).take_while(|record| width(record) == 1).count(),
        };
        Self { title, counts: &body[..counts], body: &body[counts..], numbered }
    }

    /// The ends of an edge of the list's sort. A name alone is a vertex with no edge.
    fn ends(&self, record: &Record<'a>) -> Option<Vec<&'a str>> {
        let fields = record.fields();
        let fits = |field: &&str| is_vertex(field) && number(field).is_some() == self.numbered;
        (record.head.is_none() && (fields.len() == 2 || fields.len() == 1 && !self.numbered) && fields.iter().all(fits))
            .then_some(fields)
    }
}

/// `source,target` or `Country1,Country2`, whose words no edge has.
fn names_columns(ends: [&str; 2], rest: &[Record], numbered: bool) -> bool {
    let stem = |name: &str| name.trim_end_matches(|c: char| c.is_ascii_digit()).to_lowercase();
    let [first, second] = ends.map(stem);
    let is_worded = numbered || first == second || [&first, &second].iter().any(|name| is_any(name, &COLUMN_NAMES));
    let mut vertices = rest.iter().take(LOOKED_AT).flat_map(Record::fields).map(stem);
    is_worded && !first.is_empty() && !second.is_empty() && !vertices.any(|name| name == first || name == second)
}

/// Whether an edge shares no vertex with any other.
fn is_isolated(ends: [&str; 2], rest: &[Record]) -> bool {
    !rest.iter().flat_map(Record::fields).any(|field| ends.contains(&field))
}

/// Two words may be an edge too, unless they are written unlike the next one and name no other end.
fn is_title(first: &Record, rest: &[Record], numbered: bool) -> bool {
    let is_apart = |ends: [&str; 2]| {
        let is_spaced = |record: &Record| !record.text.contains([',', ';', '\t', '-']);
        is_spaced(first) && rest.first().is_some_and(|next| !is_spaced(next)) && is_isolated(ends, rest)
    };
    // An edge with a mistake in one end is no title.
    let fields = first.fields();
    let has_vertex = first.text.contains([',', ';', '\t'])
        && rest.iter().take(LOOKED_AT).flat_map(Record::fields).any(|name| fields.contains(&name));
    is_prose(first.text)
        && first.numbers().is_none()
        && (numbered || !has_vertex && fields.len() != 1 && edge(first).is_none_or(is_apart))
}

pub fn fit(listing: &Listing) -> Fit {
    let parts = Parts::new(listing);
    let ends: Vec<Vec<&str>> = parts.body.iter().filter_map(|record| parts.ends(record)).collect();
    let (edges, all) = (ends.iter().filter(|ends| ends.len() == 2).count(), parts.body.len());
    let vertices: HashSet<&str> = ends.iter().flatten().copied().collect();
    // Any two columns are pairs. In a graph, vertices come again, or are numbered from the start.
    let is_dense = vertices.iter().all(|vertex| number(vertex).is_some_and(|vertex| vertex <= 2 * edges));
    let is_graph = listing.colors.is_some()
        || listing.vertices.is_some()
        || edges >= 2 && (vertices.len() < ends.concat().len() || is_dense || !parts.counts.is_empty());
    let is_weighted = |record: &&Record| match record.fields()[..] {
        [a, b, weight] => is_vertex(a) && is_vertex(b) && has_only(weight, "0123456789.-"),
        _ => false,
    };
    if is_graph && ends.len() == all && 2 * edges > all {
        Fit::Whole
    } else if is_graph && (ends.len() == all && edges > 0 || 3 * edges >= 2 * all)
        || parts.numbered && edges == all && edges >= 2
        || all >= 3 && 5 * parts.body.iter().filter(is_weighted).count() >= 4 * all - 4 && all != 27
    {
        Fit::Near
    } else {
        Fit::None
    }
}

pub fn read(listing: &Listing, network: &mut Network) -> Result<(), ParseError> {
    let parts = Parts::new(listing);
    parts.title.into_iter().for_each(|title| network.set_title(title));
    if let [first, rest @ ..] = parts.body
        && edge(first).is_some_and(|ends| !parts.numbered && rest.len() > 2 && is_isolated(ends, rest))
    {
        let line = line_of(listing.text, first.text);
        network.notes.push(format!("Line {line} was read as an edge. If it names the columns, start it with #."));
    }
    let mut edges = Vec::new();
    for record in parts.body {
        edges.push((record, parts.ends(record).ok_or_else(|| listing.broken(LAYOUT, record, fault(record)))?));
    }
    let numbers: Vec<usize> = edges.iter().flat_map(|(_, ends)| ends).filter_map(|end| number(end)).collect();
    let mut counts: Vec<usize> = parts.counts.iter().filter_map(Record::numbers).flatten().collect();
    let mut header = parts.counts.first();
    let mut numbers = &numbers[..];
    if counts.is_empty() && starts_with_counts(numbers) {
        (counts, header, numbers) = (numbers[..2].to_vec(), Some(edges.remove(0).0), &numbers[2..]);
    }
    let distinct: HashSet<&str> = edges.iter().flat_map(|(_, ends)| ends).copied().collect();
    let listed = edges.iter().filter(|(_, ends)| ends.len() == 2).count();
    let mut vertices = BTreeSet::<usize>::new();
    vertices.extend(numbers);
    if let Some(header) = header {
        let needed = vertices.last().map_or(distinct.len(), |&last| last + usize::from(vertices.contains(&0)));
        let (count, meaning) = check_counts(&counts, needed, listed).map_err(|cause| listing.error(header, cause))?;
        network.colors = counts.get(2).copied();
        network.notes.push(format!("Line {} was read as the number of {meaning}.", line_of(listing.text, header.text)));
        if parts.numbered
            && let Some(count) = count
        {
            let first = usize::from(!vertices.contains(&0));
            vertices.extend((first..).take(count.min(2048)));
        } else if let Some(count) = count.filter(|&count| count > needed) {
            network.notes.push(format!("Only {needed} of the {count} vertices are named; the others were left out."));
        }
    }
    network.add_numbered(vertices).map_err(ParseError::new)?;
    for (record, ends) in edges {
        let mut vertex = |name| network.vertex(name).map_err(|cause| listing.error(record, cause));
        if let (i, Some(j)) = (vertex(ends[0])?, ends.get(1).map(|name| vertex(name)).transpose()?) {
            network.join(i, j);
        }
    }
    Ok(())
}

fn fault(record: &Record) -> &'static str {
    match record.numbers().map(|numbers| numbers.len()) {
        Some(3) => {
            "has three numbers: an edge has no weight, and these lines are not a Sudoku's row, column and value either"
        }
        _ if edge(record).is_some() => "mixes names and numbers",
        _ if record.fields().len() == 3 => "has three fields: an edge has two vertices and no weight",
        _ => "is not two vertices",
    }
}

/// Whether the first of these pairs is the number of vertices and of edges, rather than an edge.
fn starts_with_counts(numbers: &[usize]) -> bool {
    let [vertices, edges, ref rest @ ..] = *numbers else { return false };
    let Some(&highest) = rest.iter().max() else { return false };
    let listed = rest.len() / 2;
    // Even with the wrong number of edges, a line that breaks the order of all the others is no edge.
    let stands_out = edges > listed
        && (edges > highest
            || listed > 2
                && vertices >= edges.min(highest + 1)
                && !rest.contains(&vertices)
                && rest.iter().step_by(2).is_sorted());
    // With `16 11` above vertices from 10 to 16, most of the 16 would have no edge.
    let is_vertex = rest.contains(&vertices) && 2 * rest.iter().copied().collect::<HashSet<_>>().len() <= vertices;
    !is_vertex
        && vertices >= highest + usize::from(rest.contains(&0))
        && (edges == listed || stands_out || listed == 2 * edges && is_mirrored(rest))
}

/// Whether every edge is listed in both directions.
fn is_mirrored(numbers: &[usize]) -> bool {
    let pairs: HashSet<_> = numbers.chunks_exact(2).map(|pair| (pair[0], pair[1])).collect();
    pairs.iter().all(|&(a, b)| pairs.contains(&(b, a)))
}

/// The number of vertices if the counts give it, and what they count.
fn check_counts(counts: &[usize], needed: usize, listed: usize) -> Result<(Option<usize>, &'static str), String> {
    match *counts {
        [edges] if edges == listed && edges != needed => Ok((None, "edges")),
        [vertices, ..] if vertices < needed => Err(format!(
            "this line announces {vertices} vertices, but the edges need {needed}; a number of colors is written \
                 colors = {vertices}"
        )),
        [_, edges, ..] if ![edges, 2 * edges].contains(&listed) && 2 * listed != edges => Err(format!(
            "this line announces {}, but the file has {listed}: it may be cut short; if it is whole, correct the number",
            english::count(edges as u64, "edge")
        )),
        [vertices] => Ok((Some(vertices), "vertices")),
        [vertices, _] => Ok((Some(vertices), "vertices and of edges")),
        _ => Ok((counts.first().copied(), "vertices, of edges and of colors")),
    }
}
