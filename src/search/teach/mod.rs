//! What to say about a problem and a run: sentences, pseudocode, the frontier, findings and practice questions.

mod estimates;
mod fork;
mod frontier;
mod narration;
mod parity;
pub mod practice;
mod pseudocode;
mod record;
mod review;
mod table;
mod words;

#[cfg(test)]
mod tests;

pub use estimates::{EstimateCheck, check_estimates};
pub use fork::choice;
pub use frontier::frontier;
pub use narration::{goes_in_circles, history, narrate};
pub use parity::{Parity, parity};
pub use pseudocode::pseudocode;
pub use record::records;
pub use review::{Review, Verdict};
pub use table::Frontiers;

use serde::Serialize;

use crate::search::model::State;

/// To list a frontier is to look at every path. With more paths than this, sentences and tables do without.
const MOST_SCANNED: usize = 50_000;

/// Something to point out, in words and on the picture.
#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Finding {
    pub text: String,
    pub detail: String,
    /// A path that shows it.
    #[serde(skip)]
    pub path: Vec<State>,
    /// The state that is at fault, or the two ends of an edge that is.
    #[serde(skip)]
    pub suspects: Vec<State>,
}
