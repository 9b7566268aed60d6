//! Syntax for its own sake, which no program has to lead to: kinds, types, local programs, networks and spellings.

mod local;
mod over_variables;
mod spelling;
mod type_level;

pub use local::Locals;
pub(crate) use over_variables::widest;
pub use spelling::{respelt, tokens};
pub use type_level::Types;
