//! What the tools of polychor's own repository use. This is no part of the stable API.

pub use crate::corpus::expectation::generated_case;
pub use crate::draw::Draw;
pub use crate::draw::mutation::mutated;
pub use crate::question::stand_ins::as_unannounced_choice;
pub use crate::question::tree::{Node, Sort, Tree, form};
pub use crate::question::{Question, Subject};
pub use crate::reference::Consultation;
pub use crate::runs::{SHORT_RUN, within};
