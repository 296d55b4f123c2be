//! What all readers share: from bytes to plain text, and the errors that point into it.

mod decode;
mod error;

pub use decode::{DASHES, decode, is_legacy, straighten};
pub use error::{ParseError, Question, error_at, line_of, quoted};
