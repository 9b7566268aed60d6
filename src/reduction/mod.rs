//! Running a choreography. The rules are in `rules`, and `machine` applies them many times.

mod machine;
mod message;
mod rules;

pub(crate) use machine::Machine;
pub use machine::{Ending, Run, Step};
pub use message::Message;
pub(crate) use rules::{Definitions, position};
