//! Searching generated programs, for three things: a violated theorem (`fuzz`), a wrong answer of an implementation
//! (`diff`), and a wrong projection by a Rust function (`projector`). The other files are what the searches share.

mod campaign;
mod diff;
mod distinct;
mod fuzz;
mod progress;
mod projector;

pub use campaign::Campaign;
pub use diff::{Differences, Disagreement};
pub use distinct::Distinct;
pub use fuzz::{Finding, Findings, Tally};
pub use progress::Progress;
pub use projector::{Judged, Projector};
