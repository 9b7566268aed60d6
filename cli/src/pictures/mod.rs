//! Derivations and message sequence charts.

pub mod chart;
pub mod derivation;
mod svg;
