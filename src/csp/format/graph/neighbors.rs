//! Lists of neighbors: `Ash: Birch, Cedar`, with a record for each vertex.

use std::collections::{HashMap, HashSet};

use super::network::Network;
use super::records::{Listing, Record, is_vertex};
use crate::csp::format::lines::{is_prose, number};
use crate::csp::format::reading::Fit;
use crate::input::ParseError;

struct Lists<'a> {
    title: Option<&'a str>,
    records: &'a [Record<'a>],
    /// For each record, its vertex and that one's neighbors, unless it is no such list.
    lists: Vec<Option<(&'a str, Vec<&'a str>)>>,
    /// Whether a colon or an arrow follows the vertices.
    has_heads: bool,
}

impl<'a> Lists<'a> {
    fn new(listing: &'a Listing) -> Self {
        let all = &listing.records[..];
        let has_heads = 2 * all.iter().filter(|record| record.head.is_some()).count() >= all.len();
        let (title, records) = match all {
            [first, rest @ ..] if first.numbers() == Some(vec![rest.len()]) => (None, rest),
            [first, rest @ ..] if is_title(first, rest, has_heads) => (Some(first.text), rest),
            _ => (None, all),
        };
        let heads: HashSet<&str> = records.iter().filter_map(|record| record.head).collect();
        let list = |record: &Record<'a>| {
            let mut fields = if heads.contains(record.body) { vec![record.body] } else { record.fields() };
            let is_arrow = ["->", "→", " - "].iter().any(|arrow| record.text.contains(arrow));
            let head = record.head.or_else(|| {
                (!fields.is_empty() && (!has_heads || is_arrow || fields.len() == 1)).then(|| fields.remove(0))
            })?;
            fields.retain(|field| !["-", "none", "None"].contains(field));
            let are_distinct = fields.iter().copied().collect::<HashSet<_>>().len() == fields.len();
            (are_distinct && fields.iter().chain([&head]).all(|name| is_vertex(name))).then_some((head, fields))
        };
        Self { title, records, lists: records.iter().map(list).collect(), has_heads }
    }
}

/// Words that no other record has as a vertex.
fn is_title(first: &Record, rest: &[Record], has_heads: bool) -> bool {
    let names: HashSet<&str> =
        rest.iter().take(2048).flat_map(|record| record.fields().into_iter().chain(record.head)).collect();
    let is_list = first.head.is_some()
        && first.body.is_empty()
        && first.head.is_some_and(|head| !head.contains(' '))
        && !["graph", "neighbors", "neighbours"].contains(&&*first.text.trim_end_matches(':').to_lowercase());
    is_prose(first.text)
        && !is_list
        && (has_heads && first.head.is_none()
            || !first.fields().iter().chain(&first.head).any(|name| names.contains(name)))
}

pub fn fit(listing: &Listing) -> Fit {
    let Lists { lists, has_heads, .. } = Lists::new(listing);
    let by_head: HashMap<&str, &Vec<&str>> =
        lists.iter().flatten().map(|(head, neighbors)| (*head, neighbors)).collect();
    let pairs: HashSet<(&str, &str)> =
        by_head.iter().flat_map(|(&head, neighbors)| neighbors.iter().map(move |&neighbor| (head, neighbor))).collect();
    let count =
        |test: &dyn Fn(&str, &str) -> bool| pairs.iter().filter(|(head, neighbor)| test(head, neighbor)).count();
    let (mutual, loops) = (count(&|a, b| a != b && pairs.contains(&(b, a))), count(&|a, b| a == b));
    let known = count(&|_, neighbor| by_head.contains_key(neighbor));
    let fitting = lists.iter().flatten().count();
    // The rows of a board can be lists of numbers too, and so can those of a Latin square list each other.
    let is_square = by_head.values().all(|neighbors| neighbors.len() + usize::from(!has_heads) == by_head.len());
    let is_graph = by_head.len() == fitting
        && !pairs.is_empty()
        && !is_square
        && 2 * loops < by_head.len()
        && match has_heads {
            true => listing.colors.is_some() || listing.vertices.is_some() || 6 * known >= pairs.len(),
            // Each edge is listed from both ends, or each from one.
            false => mutual == pairs.len() || mutual + loops == 0 && known == pairs.len(),
        };
    match () {
        _ if is_graph && fitting == lists.len() => Fit::Whole,
        _ if is_graph && 2 * mutual > pairs.len() && 3 * fitting >= 2 * lists.len() => Fit::Near,
        _ => Fit::None,
    }
}

pub fn read(listing: &Listing, network: &mut Network) -> Result<(), ParseError> {
    let Lists { title, records, lists, .. } = Lists::new(listing);
    let broken =
        |record| listing.broken("lists of neighbors", record, "is not a vertex and its neighbors, each named once");
    let lists = records
        .iter()
        .zip(lists)
        .map(|(record, list)| list.ok_or_else(|| broken(record)))
        .collect::<Result<Vec<_>, _>>()?;
    title.into_iter().for_each(|title| network.set_title(title));
    let heads = lists.iter().map(|(head, _)| *head);
    let names = heads.clone().chain(lists.iter().flat_map(|(_, neighbors)| neighbors.iter().copied()));
    if let Some(mut numbers) = names.clone().map(number).collect::<Option<Vec<_>>>() {
        numbers.sort_unstable();
        network.add_numbered(numbers).map_err(ParseError::new)?;
    }
    names.clone().try_for_each(|name| network.vertex(name).map(drop)).map_err(ParseError::new)?;
    let mut mentions = 0;
    for (head, neighbors) in &lists {
        for neighbor in neighbors {
            let [i, j] = [head, neighbor].map(|name| network.vertex(name).expect("all have been added"));
            network.join(i, j);
            mentions += 1;
        }
    }
    // Where most edges are listed from both ends, a vertex with no list of its own is likely a slip.
    let heads: HashSet<&str> = heads.collect();
    if let Some(stranger) =
        names.into_iter().find(|name| !heads.contains(name)).filter(|_| 2 * mentions > 3 * network.edge_count())
    {
        network
            .notes
            .push(format!("{stranger} is named as a neighbor but has no list of its own; it became a vertex."));
    }
    Ok(())
}
