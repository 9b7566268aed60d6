//! Every theorem in the repaired reading, on well-typed programs.
#![no_main]

use polychor::Reading;
use polychor::theorems::Budget;
use polychor_generators::{WellTyped, properties};

libfuzzer_sys::fuzz_target!(|program: WellTyped| {
    match properties::small_oracle(Reading::REPAIRED).theorems(&program.0, Budget::new(100, 1_000)) {
        Ok(report) => assert_eq!(report.violations(), []),
        Err(error) => assert_eq!(error.stage(), polychor::Stage::Limit, "{error}"),
    }
});
