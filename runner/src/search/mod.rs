//! Searching generated programs: for a violated theorem, or for a wrong answer.

mod campaign;
mod differential;
mod fuzz;

pub use campaign::{Campaign, Progress};
pub use differential::{Differences, Disagreement};
pub use fuzz::{Finding, Findings, Tally};
