//! Inputs for the runner's questions. This serves `polychor-runner`, and is no part of the stable API.

mod local_syntax;
mod networks;
mod opened;
mod spelling;
mod type_level;
mod weaving;

pub use local_syntax::Locals;
pub use opened::with_inputs;
pub use spelling::{respelt, tokens};
pub use type_level::Types;

pub use crate::features::holds_function;
pub use crate::names::awkward_names;
pub(crate) use weaving::widest;
