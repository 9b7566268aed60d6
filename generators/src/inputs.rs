//! Inputs for the runner's questions. This serves `polychor-runner`, and is no part of the stable API.

pub use crate::edits::with_inputs;
pub use crate::features::holds_function;
pub use crate::randomness::names::awkward_names;
pub use crate::standalone::{Locals, Types, respelt, tokens};
