//! The fast paths. They only skip ahead while nobody watches, so without this folder every run is the same, only slower.

mod grid;
mod puzzle;

use std::sync::Arc;

use super::Options;
use crate::search::model::Space;

#[derive(Clone, Debug)]
pub enum FastPath {
    Grid,
    Puzzle(Arc<puzzle::Tables>),
}

impl FastPath {
    /// The one that serves a run, if any.
    pub fn new(space: &Space, options: &Options) -> Option<Self> {
        if grid::serves(space, options) {
            Some(Self::Grid)
        } else {
            puzzle::Tables::new(space, options).map(Self::Puzzle)
        }
    }
}
