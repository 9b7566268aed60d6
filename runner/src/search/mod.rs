//! Searching generated programs: for a violated theorem, or for a wrong answer.

mod campaign;
mod contrast;
mod differential;
mod distil;
mod distinct;
mod draw;
mod fuzz;
mod mutation;
mod shrinking;
mod traits;
mod trees;

pub use campaign::{Campaign, Progress};
pub use differential::{Differences, Disagreement};
pub use distinct::Distinct;
pub use fuzz::{Finding, Findings, Tally};
