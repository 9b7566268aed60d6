//! The laws of merging, on variations of projected programs.
#![no_main]

use polychor_generators::{Mergeable, properties};

libfuzzer_sys::fuzz_target!(|terms: Mergeable| {
    properties::merges_lawfully(&terms);
});
