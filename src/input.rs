//! What the readers of both families share.

pub use crate::csp::format::ParseError;
pub use crate::csp::format::decode::{decode, straighten};
