//! Talking to an implementation. Nothing here judges an answer.

mod implementation;
mod process;
mod session;

pub use implementation::{Implementation, serve};
pub(crate) use process::TIMED_OUT;
pub use process::{Process, ProcessOptions};
pub(crate) use session::{MOST_TIMEOUTS, Session, Terms};
