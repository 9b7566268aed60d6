//! Random PolyChorλ programs: well-typed ones, near misses, and ways to make them smaller.
//!
//! ```
//! use polychor::{Oracle, Reading};
//! use polychor_generators::Config;
//!
//! let config = Config::new(Reading::REPAIRED, 30);
//! let program = config.program(7);
//! assert!(Oracle::new(Reading::REPAIRED).check(&program).is_ok());
//! assert_eq!(program, config.program(7));
//! ```

mod config;
mod edits;
mod enumeration;
mod features;
mod frameworks;
mod hard_parts;
#[doc(hidden)]
pub mod inputs;
mod kinding;
mod programs;
pub mod properties;
mod randomness;
mod standalone;

pub use config::Config;
pub use edits::{NearMiss, shrink, shrink_while, smaller_programs};
pub use enumeration::small_programs;
pub use features::{Feature, Features};
pub use frameworks::{Fragment, Mergeable, WellTyped, WellTypedIn};
pub use hard_parts::HardPart;
