//! Graphs to color: DIMACS files, lists of edges, adjacency matrices and lists of neighbors.

mod dimacs;
mod edges;
mod matrix;
mod neighbors;
mod network;
mod records;

pub use dimacs::is_dimacs;
pub use network::DEFAULT_COLORS_NOTE;

use super::reading::{Fit, Reading};
use crate::input::{ParseError, quoted};
use network::Network;
use records::{Listing, Record};

type Layout = (fn(&Listing) -> Fit, fn(&Listing, &mut Network) -> Result<(), ParseError>);

/// Of two that fit equally well, the first is taken.
const LAYOUTS: [Layout; 3] =
    [(matrix::fit, matrix::read), (edges::fit, edges::read), (neighbors::fit, neighbors::read)];

/// How well the text fits the best of the layouts that have no header of their own.
pub fn fit(text: &str) -> Fit {
    Listing::new(text).map_or(Fit::None, |listing| best(&listing).0)
}

fn best(listing: &Listing) -> (Fit, Layout) {
    let fits = LAYOUTS.into_iter().rev().map(|layout| (layout.0(listing), layout));
    fits.max_by_key(|&(fit, _)| fit).expect("there are layouts")
}

pub fn read(text: &str, colors: Option<usize>) -> Result<Reading, ParseError> {
    if is_dimacs(text) {
        return dimacs::read(text)?.into_reading(colors);
    }
    let listing = Listing::new(text)?;
    let read = match best(&listing) {
        // The user says that it is a graph.
        (Fit::None, _) if listing.records.iter().any(|record| record.head.is_some()) => neighbors::read,
        (Fit::None, _) if matrix::is_square(&listing) => matrix::read,
        (Fit::None, _) => edges::read,
        (_, (_, read)) => read,
    };
    let mut network = Network::default();
    for name in listing.vertices.iter().flat_map(Record::fields) {
        network.vertex(name).map_err(ParseError::new)?;
    }
    let listed = network.names.len();
    read(&listing, &mut network)?;
    if let (Some(list), Some(stranger)) = (listing.vertices, network.names.get(listed)) {
        return Err(listing.error(&list, format!("{} is not in this list of the vertices", quoted(stranger))));
    }
    network.into_reading(colors.or(listing.colors))
}
