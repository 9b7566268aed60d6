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
//!
//! An [`Error`] there is either a rejection or a limit that was reached. A caller who acts on the difference asks for a
//! [`Decision`], which every judgment gives through a method whose name begins with `decide_`.

pub mod catalogue;
mod diagnostics;
mod equivalence;
mod error;
mod involvement;
mod judgment;
mod kinding;
mod limits;
pub mod local;
mod merge;
pub mod network;
mod oracle;
mod projection;
mod reading;
mod reduction;
mod support;
pub mod syntax;
pub mod text;
pub mod theorems;
mod typing;

pub use catalogue::{Rule, RuleSet};
pub use error::{Error, Premise, Result, Span, Stage};
pub use involvement::Atoms;
pub use judgment::{Context, Proof};
pub use limits::Limits;
pub use oracle::{Checked, Decision, Oracle, Rejection};
pub use reading::{Reading, Repair};
pub use reduction::{Ending, Message, Run, Step};
pub use support::{Name, NameSet, Random, deep};
pub use typing::Derivation;
