//! How a moment of any machine is told.

use serde::Serialize;

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Narration {
    /// What happened, and the reason.
    pub text: String,
    /// The working behind it; may be empty.
    pub detail: String,
}

impl Narration {
    pub fn plain(text: String) -> Self {
        Self { text, detail: String::new() }
    }
}

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct PastStep {
    pub position: u64,
    pub text: String,
}

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct CodeLine {
    /// 0 for the head of a function.
    pub indent: u8,
    pub text: String,
    /// The live values of the line's variables; may be empty.
    pub values: String,
    /// The line that has just run.
    pub current: bool,
    /// A call that the current line is inside of.
    pub calling: bool,
}
