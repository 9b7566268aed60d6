//! The parsers of kinds, types and programs on raw bytes; then the theorems, on whatever is well-typed.
#![no_main]

use polychor::Reading;
use polychor::text::Reader;
use polychor::theorems::Budget;
use polychor_generators::properties::{round_trips, small_oracle};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let text = String::from_utf8_lossy(bytes);
    let reader = Reader::default();
    for kind in reader.kind(&text).iter() {
        round_trips(kind, Reader::kind);
    }
    for ty in reader.ty(&text).iter() {
        round_trips(ty, Reader::ty);
    }
    match reader.program(&text) {
        Err(error) => assert!(text.is_char_boundary(error.span().start as usize)),
        Ok(program) => {
            round_trips(&program, Reader::program);
            for reading in Reading::NAMED {
                let Ok(report) = small_oracle(reading).theorems(&program, Budget::new(30, 100)) else { continue };
                assert!(reading != Reading::REPAIRED || report.violations().is_empty(), "{:?}", report.violations());
            }
        }
    }
});
