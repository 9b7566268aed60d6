//! The projector, on well-typed programs.
#![no_main]

use polychor_generators::{WellTyped, properties};

libfuzzer_sys::fuzz_target!(|program: WellTyped| properties::projects_faithfully(&program.0));
