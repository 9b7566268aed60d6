#![no_main]

use my_projector::{Sample, under_test};

libfuzzer_sys::fuzz_target!(|sample: Sample| under_test().assert(&sample.program));
