//! Whether an answer is right, at the level that the implementation announced.

mod exact;
mod examiner;
mod inputs;
mod levels;
mod messages;
mod observer;
mod probes;
mod trace;
mod verdict;

pub(crate) use exact::{Comparison, holds};
pub(crate) use examiner::{DECLINED, Examined, Examiner};
pub(crate) use levels::judge;
pub(crate) use messages::message_text;
pub(crate) use verdict::{Judgement, Mismatch, Stop, Symptom};
