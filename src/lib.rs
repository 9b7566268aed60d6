//! The reference oracle for PolyChorλ, the calculus of *Alice or Bob? Process Polymorphism in Choreographies*.
//!
//! An [`Oracle`] decides the paper's judgments in one [`Reading`]. The modules follow the paper's order, and
//! each rule is one short function or match arm under its statement, from which the [`catalogue`] is built.
//!
//! ```
//! use polychor::{Oracle, Reading};
//!
//! let oracle = Oracle::new(Reading::REPAIRED);
//! let program = oracle.parse("com[fun X::Proc. Int@X] Alice Bob 5@Alice")?;
//! let checked = oracle.check(&program)?;
//! assert_eq!(checked.ty().to_string(), "Int@Bob");
//! assert_eq!(checked.run()?.term.to_string(), "5@Bob");
//!
//! let network = checked.project()?;
//! assert_eq!(network.to_string(), "Alice[send[Bob] 5] | Bob[recv[Alice] bot]");
//! assert_eq!(oracle.simulate(&network, None)?.network.to_string(), "Alice[bot] | Bob[5]");
//! # Ok::<(), polychor::Error>(())
//! ```

mod advice;
pub mod catalogue;
mod context;
mod equivalence;
mod error;
mod evaluation;
mod failure;
mod involved;
mod kinding;
mod limits;
pub mod local;
mod merge;
mod message;
pub mod network;
mod oracle;
mod presence;
mod projection;
mod proof;
mod reading;
mod reduction;
mod setting;
mod support;
pub mod syntax;
pub mod text;
pub mod theorems;
mod typing;
mod wording;

pub use catalogue::{Rule, RuleSet};
pub use context::Context;
pub use error::{Error, Premise, Result, Span, Stage};
pub use evaluation::{Ending, Run, Step};
pub use involved::Atoms;
pub use limits::Limits;
pub use message::Message;
pub use oracle::{Checked, Oracle};
pub use proof::Proof;
pub use reading::{Reading, Repair};
pub use support::{Name, NameSet, Random, deep};
pub use typing::Derivation;
