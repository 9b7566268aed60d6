//! The syntax of choreographies (preprint Fig. 1, journal Fig. 2).
//!
//! Trees are immutable and shared, and `==` compares them up to the names of bound variables.
//! No binder may have the name of a process or function that occurs under it; substitution keeps that so.

mod alpha;
mod kind;
mod program;
mod set;
mod substitution;
mod term;
mod types;

pub use kind::Kind;
pub use program::{Definition, Program};
pub use set::Set;
pub(crate) use substitution::Replacement;
pub use substitution::Substitution;
pub use term::{Expr, Term};
pub use types::{Free, Ty, Type};
