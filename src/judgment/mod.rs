//! What every rule is written with: the context that it assumes, the tree that it builds, and the ways in which it fails.

mod context;
mod failure;
mod setting;
mod tree;

pub use context::Context;
pub(crate) use failure::{Failure, Judged, Uninformed, Why, derived};
pub(crate) use setting::Setting;
pub use tree::Proof;
pub(crate) use tree::{Claim, Evidence};
