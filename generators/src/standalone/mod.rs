//! Syntax for its own sake, which no program has to lead to: kinds, types, local programs, networks and spellings.

mod local_syntax;
mod networks;
mod over_variables;
mod spelling;
mod type_level;

pub use local_syntax::Locals;
pub(crate) use over_variables::widest;
pub use spelling::{respelt, tokens};
pub use type_level::Types;
