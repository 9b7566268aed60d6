//! A rule or another reading is named only on strong evidence.

use polychor::{Reading, Repair};
use polychor_runner::protocol::{Level, Operation, Reply};
use polychor_runner::{Campaign, Progress};

use crate::{Proxy, WRITTEN};

fn following(actual: Reading) -> Proxy {
    let mut proxy = Proxy::new(Reading::REPAIRED, Level::Exact, &[Operation::Type, Operation::Evaluate]);
    proxy.reference.oracle.reading = actual;
    proxy
}

fn readings_named_by_diff(proxy: &Proxy) -> Vec<Option<Reading>> {
    let mut campaign = Campaign::default();
    campaign.count = 2_000;
    campaign.fail_fast = true;
    let found = campaign.try_diff(None, &Progress::new(), || Ok(proxy.clone())).unwrap();
    assert!(!found.groups.is_empty());
    found.groups.iter().map(|group| group.right_in).collect()
}

#[test]
fn a_reading_that_is_followed_throughout_is_named() {
    for actual in [Reading::JOURNAL, Reading::REPAIRED.without(Repair::T2)] {
        let report = following(actual).conform(&WRITTEN);
        assert!(report.hints[0].contains(&format!("right in the reading `{actual}`;")), "{report}");
        assert!(readings_named_by_diff(&following(actual)).iter().all(|named| *named == Some(actual)));
    }
}

/// The journal has no `all`, so each of these wrong answers is its answer too.
#[test]
fn a_plain_bug_that_agrees_with_a_reading_is_not_taken_for_it() {
    let proxy = following(Reading::REPAIRED).changing(|request, reply| {
        if request.program.as_ref().unwrap().text.contains("with {all}") {
            *reply = Reply::rejection("kind", "there is no process all");
        }
    });
    let report = proxy.conform(&WRITTEN);
    assert!(report.counts().failed > 3 && report.hints.is_empty(), "{report}");
    assert!(readings_named_by_diff(&proxy).iter().all(Option::is_none));
}

#[test]
fn a_rule_is_named_if_it_fails_wherever_it_is_used_and_not_if_it_is_only_common_among_the_failures() {
    let wrong_if = |is_wrong: fn(&str) -> bool| {
        let proxy = Proxy::new(Reading::REPAIRED, Level::Exact, &[Operation::Type]).changing(move |request, reply| {
            if reply.ty.is_some() && is_wrong(&request.program.as_ref().unwrap().text) {
                *reply = Reply::rejection("type", "no");
            }
        });
        let report = proxy.conform(&WRITTEN);
        assert!(report.counts().failed > 5);
        report.to_string()
    };
    assert!(wrong_if(|text| text.contains("snd ")).contains("hint: the most suspect is Tproj2"));
    let by_chance = wrong_if(|text| text.contains("select ") && text.len() % 7 == 0);
    assert!(!by_chance.contains("suspect"), "{by_chance}");
}
