//! Who is in a type: as the paper has it, by the atoms of repair T1, and by presence, on which projection rests.

mod atoms;
mod presence;
mod printed;

pub use atoms::Atoms;
pub(crate) use presence::{Assumptions, Presence, Questions, any_assumptions};
pub(crate) use printed::is_involved;
