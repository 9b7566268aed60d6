//! Talking to an implementation. Nothing here judges an answer.

mod breakdown;
mod family;
mod implementation;
mod pipes;
mod process;
mod session;
mod terms;

pub use breakdown::{Breakdown, BreakdownKind};
pub use implementation::{Implementation, serve};
pub use process::{Process, ProcessOptions};
pub(crate) use session::{MOST_TIMEOUTS, Session, Start, Starter};
pub(crate) use terms::Terms;
