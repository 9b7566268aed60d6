//! What a run left untested, in words.

use polychor::{Reading, Repair};
use polychor_spec_tests::Operation;

use crate::protocol::{Choices, Description, Level};

/// These restate theorems, so no other operation depends on them.
const RESTATEMENTS: [Repair; 3] = [Repair::H1, Repair::H2, Repair::H3];

pub(crate) fn caveats(implementation: &Description, declined: u64, asked: u64) -> Vec<String> {
    let projects = implementation.offers(Operation::Project) || implementation.offers(Operation::Simulate);
    let mut caveats = vec![];
    if declined > 0 {
        caveats.push(format!(
            "the implementation declined {declined} of the {asked} questions that it announced ({:.1}%), so those are \
             untested; --deny-unsupported makes that a failure",
            100.0 * declined as f64 / asked as f64
        ));
    }
    if implementation.projection == Level::Behavioural && projects {
        caveats.push(
            "the behavioural level does not compare the data in messages, functions in a result, or branches that a run \
             does not take; announce \"projection\": \"observational\" to have them compared"
                .to_owned(),
        );
    }
    if implementation.choices == Choices::OwnMessages && projects {
        caveats.push("the implementation spreads choices by its own messages, so no label was compared".to_owned());
    }
    let omitted = implementation.reading.parse().into_iter().flat_map(Reading::omitted);
    let unseen = omitted.filter(|repair| RESTATEMENTS.contains(repair));
    caveats.extend(
        unseen.map(|repair| format!("{repair} only restates a theorem, so being without it changes no other answer")),
    );
    caveats
}
