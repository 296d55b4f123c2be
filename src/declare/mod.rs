//! Declaring an option, a choice or a counter once. Flags, attributes, forms and JSON are made from the declaration.

mod field;
mod macros;
mod setting;

pub use field::{Choice, Counter, Declared, Field, FieldKind};
pub(crate) use macros::{choices, counters, named, options};
pub use setting::{LARGEST, OptionError, Setting};
