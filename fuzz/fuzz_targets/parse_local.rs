//! The parsers of local types, local programs and networks on raw bytes; then a run of whatever is a network.
#![no_main]

use polychor::network::Search;
use polychor::text::Reader;
use polychor::{Name, Reading};
use polychor_generators::properties::{round_trips, small_oracle};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let text = String::from_utf8_lossy(bytes);
    let reader = Reader::default();
    let me = Name::new("A");
    if let Ok(ty) = reader.local_type(&text) {
        round_trips(&ty, Reader::local_type);
        let _ = small_oracle(Reading::REPAIRED).decide_local_equivalence(me, &ty, &polychor::local::Type::bot());
    }
    for term in reader.local_term(&text).iter() {
        round_trips(term, Reader::local_term);
    }
    if let Ok(network) = reader.network(&text) {
        round_trips(&network, Reader::network);
        for oracle in Reading::NAMED.map(small_oracle) {
            let _ = (oracle.simulate(&network, Some(0)), oracle.explore(&network, Search::Reduced));
        }
    }
});
