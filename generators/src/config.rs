//! What to generate.

use polychor::Reading;

use crate::features::Features;

/// What to generate. The same configuration and seed give the same result on every platform.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Config {
    /// Whose type system the programs satisfy.
    pub reading: Reading,
    /// About how many term nodes a program has.
    pub size: usize,
    /// The parts of the language that a program may use.
    pub features: Features,
}

impl Config {
    /// The whole language.
    pub fn new(reading: Reading, size: usize) -> Config {
        Config { reading, size, features: Features::all() }
    }

    /// The same, kept to these features.
    #[must_use]
    pub fn with_features(self, features: Features) -> Config {
        Config { features, ..self }
    }
}
