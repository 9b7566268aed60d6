//! Projection under repair P1: one test decides what is ⊥, whether the process is present in a type.

mod questions;
mod terms;
mod types;

pub(super) use terms::term;
pub(super) use types::ty;
