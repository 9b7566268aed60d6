//! Small changes to a program that exists: to break it, to make it smaller, or to have its data arrive later.

mod late_inputs;
mod near_miss;
mod shrink;
mod sites;

pub use late_inputs::with_inputs;
pub use near_miss::NearMiss;
pub use shrink::{shrink, shrink_while, smaller_programs};
