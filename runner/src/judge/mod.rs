//! Whether an answer is right, at the level that the implementation announced.

mod behavioural;
mod exact;
mod examiner;
mod inputs;
mod messages;
mod observational;
mod probes;
mod readings;
mod trace;
mod verdict;

pub(crate) use exact::Comparison;
pub(crate) use examiner::Examiner;
pub(crate) use messages::message_text;
pub(crate) use readings::readings_with_answer;
pub(crate) use verdict::{Judgement, Mismatch};
