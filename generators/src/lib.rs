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

mod choice;
mod choices;
mod communication;
mod config;
mod decision;
mod definitions;
mod enumeration;
mod features;
mod generator;
mod hard_parts;
#[doc(hidden)]
pub mod inputs;
mod instances;
mod instantiations;
mod names;
mod near_miss;
mod polymorphism;
mod profile;
pub mod properties;
mod rename;
mod scope;
mod shrink;
mod sites;
mod terms;
mod types;
mod uses;

pub use config::Config;
pub use enumeration::small_programs;
pub use features::{Feature, Features};
pub use hard_parts::HardPart;
pub use instances::{Fragment, Mergeable, WellTyped, WellTypedIn};
pub use near_miss::NearMiss;
pub use shrink::{shrink, shrink_while, smaller_programs};
