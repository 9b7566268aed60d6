//! The local language (§4): what one process runs.
//!
//! As with choreographies, trees are immutable and shared, and `==` compares up to the names of bound variables
//! and the order of an offer's labels.

mod alpha;
mod equivalence;
mod label;
pub(crate) mod rules;
mod substitution;
mod term;
pub(crate) mod transition;
mod types;
mod viewpoint;

pub use label::Label;
pub use term::{Expr, Term};
pub use transition::Transition;
pub use types::{Ty, Type};
pub(crate) use viewpoint::Viewpoint;

/// 𝔻
pub type Definitions = indexmap::IndexMap<crate::support::Name, Term, rustc_hash::FxBuildHasher>;
