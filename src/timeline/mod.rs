//! Time, for any [`Machine`]: steps, checkpoints, seeking, a student's choices, races and experiments.

mod checkpoints;
mod clock;
pub mod experiment;
mod machine;
mod navigate;
mod profile;
mod race;
mod rows;
mod script;
mod travel;

#[cfg(test)]
mod tests;

pub use clock::{Clock, Kind, Kinds, Progress, Until};
pub use machine::Machine;
pub use navigate::{Landmark, Skip};
pub use profile::Profile;
pub use race::{Decider, Fork, Measure};
pub use rows::{Export, Tabulator};
pub use travel::Timeline;
