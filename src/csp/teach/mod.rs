//! What to say about a run: narration, pseudocode, the queue, the search tree and "why".

pub mod all_different;
pub mod causes;
pub mod changes;
mod fork;
mod history;
mod narration;
mod overview;
pub mod pace;
pub mod phrases;
pub mod practice;
mod pseudocode;
mod queue;
mod supports;
mod table;
mod tree;
pub mod why;

#[cfg(test)]
mod tests;

pub use fork::choice;
pub use history::history;
pub use narration::{Narration, narrate, progress};
pub use overview::Survey;
pub use pseudocode::pseudocode;
pub use queue::queue;
pub use table::Blackboard;
pub use tree::tree;
