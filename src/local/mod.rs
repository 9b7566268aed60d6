//! The local language (§4): what one process runs.
//!
//! As with choreographies, trees are immutable and shared, and `==` compares up to the names of bound variables
//! and the order of an offer's labels.

mod alpha;
pub(crate) mod equivalence;
mod substitution;
mod term;
pub(crate) mod transition;
mod types;

pub use term::{Expr, Term};
pub use transition::{Definitions, Label, Transition};
pub use types::{Ty, Type};
