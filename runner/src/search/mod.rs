//! Searching generated programs: for a violated theorem, or for a wrong answer.

mod campaign;
mod contrast;
mod differences;
mod differential;
mod distil;
mod distinct;
mod draw;
mod fuzz;
mod mutation;
mod progress;
mod projector;
mod questions;
mod traits;

pub use campaign::Campaign;
pub use differences::{Differences, Disagreement};
pub use distinct::Distinct;
pub use fuzz::{Finding, Findings, Tally};
pub use progress::Progress;
pub use projector::{Judged, Projector};
