//! What every generator draws from: a source of choices, a profile that skews them, and pools of names.

pub(crate) mod names;
mod profile;
mod source;

pub(crate) use profile::Profile;
pub(crate) use source::{Bytes, Choices};
