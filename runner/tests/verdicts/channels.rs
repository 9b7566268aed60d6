//! Runs on buffered channels, and functions that a result gives as placeholders.

use polychor::{Reading, local};
use polychor_runner::Conformance;
use polychor_runner::protocol::{Channels, Level, Operation, Output};
use polychor_runner::report::{Outcome, Report};

use crate::buffered::{Mistake, Runtime};
use crate::{Proxy, WRITTEN, everywhere, expect, outcome, program};

/// Logging at either end, with the processes in lockstep or each running as far as it can.
fn runtimes(announces: Channels, mistake: Option<Mistake>) -> impl Iterator<Item = Runtime> {
    let each = [(true, 1), (true, 1_000), (false, 1), (false, 1_000)].into_iter();
    each.map(move |(logs_at_the_send, slice)| Runtime { announces, logs_at_the_send, slice, mistake })
}

fn conform(runtime: Runtime, ids: &[&str]) -> Report {
    let mut run = Conformance::default();
    run.filter.ids = ids.iter().map(|&id| id.to_owned()).collect();
    run.no_shrinking = true;
    run.try_run(&WRITTEN, || Ok(runtime)).unwrap()
}

#[test]
fn a_right_runtime_passes_wherever_it_logs() {
    for runtime in runtimes(Channels::Buffered, None) {
        let report = conform(runtime, &[]);
        assert!(report.is_success() && report.counts().passed > 500, "{runtime:?}\n{report}");
    }
}

#[test]
fn without_the_field_it_fails_and_is_told_why_and_nothing_else() {
    for runtime in runtimes(Channels::Synchronous, None).filter(|runtime| runtime.slice > 1) {
        let report = conform(runtime, &["channels/", "protocols/"]);
        let failed = report.counts().failed;
        let text = report.to_string();
        assert!(failed > 0 && text.contains("(in their order at "), "{runtime:?}\n{text}");
        let hint = format!("{failed} of the {failed} runs that fail are right on buffered channels");
        assert!(text.contains(&hint) && text.matches("hint:").count() == 1 && !text.contains("suspect"), "{text}");
    }
}

#[test]
fn each_mistake_fails_under_every_schedule_and_is_not_blamed_on_the_handshake() {
    for (mistake, case) in [
        (Mistake::LastInFirstOut, "channels/values-queue-up"),
        (Mistake::LastInFirstOut, "channels/labels-and-values-queue-up"),
        (Mistake::OneMailbox, "channels/later-sender-is-ahead"),
        (Mistake::OneMailbox, "channels/later-chooser-is-ahead"),
        (Mistake::NoExchange, "channels/sender-needs-the-receivers-share"),
        (Mistake::NoSub, "channels/third-party-follows-a-function"),
    ] {
        for runtime in [Channels::Buffered, Channels::Synchronous]
            .into_iter()
            .flat_map(|channels| runtimes(channels, Some(mistake)))
        {
            let report = conform(runtime, &[case]);
            assert!(
                report.counts().failed == 1 && !report.to_string().contains("right on buffered"),
                "{runtime:?}\n{report}"
            );
        }
    }
}

#[test]
fn a_difference_in_messages_names_its_channel_however_late_it_comes() {
    let sends = "let x = com[fun X::Proc. Int@X] B A (com[fun X::Proc. Int@X] A B x) in ".repeat(100);
    let corpus = program(&format!("let x = 1@A in {sends} x"));
    let simulating = Proxy::new(Reading::REPAIRED, Level::Observational, &[Operation::Simulate]);
    let mislabelled = simulating.clone().changing(|_, reply| {
        for late in reply.messages.iter_mut().filter_map(|messages| messages.get_mut(151)) {
            late.label = Some("Oops".into());
        }
    });
    let report = mislabelled.conform(&corpus);
    expect(&report, "as-simulate", "failed", "(on the channel B -> A, from message 76)");
    let failure = report
        .cases
        .iter()
        .find_map(|case| if let Outcome::Failed(failure) = &case.outcome { Some(failure) } else { None });
    assert!(failure.unwrap().diff().contains(&"+ B -> A Oops".to_owned()) && failure.unwrap().diff().len() < 30);
    let miscounted = simulating.changing(|_, reply| {
        for late in reply.payloads.iter_mut().filter_map(|payloads| payloads.get_mut(150)) {
            *late = Some(Output::text(&2));
        }
    });
    expect(&miscounted.conform(&corpus), "as-simulate", "failed", "data in a message differs (on the channel A -> B)");
}

#[test]
fn a_network_that_deadlocks_without_buffers_is_not_put_to_a_runtime_that_has_them() {
    let mut proxy = Proxy::new(Reading::REPAIRED, Level::Exact, &[Operation::NetworkRun]);
    proxy.description.channels = Channels::Buffered;
    let report = proxy
        .changing(|_, reply| assert_ne!(reply.status, polychor_runner::protocol::Status::Deadlock))
        .conform(&WRITTEN);
    assert!(report.is_success() && report.to_string().contains("one on buffered channels need not"), "{report}");
}

#[test]
fn any_term_may_stand_for_a_function_in_a_result() {
    use local::Expr::{Bot, Def, Fun, Recv, Send, Sub, TypeFun};
    let as_bot =
        |form: &local::Expr| matches!(form, Fun(..) | TypeFun(..) | Send(_) | Recv(_) | Sub(..)).then_some(Bot);
    let as_name = |form: &local::Expr| matches!(form, Fun(..)).then(|| Def(polychor::Name::new("closure")));
    for level in [Level::Behavioural, Level::Observational] {
        let proxy = Proxy::new(Reading::REPAIRED, level, &[Operation::Simulate]);
        let report = proxy.clone().rewriting(move |term| everywhere(term, as_bot)).conform(&WRITTEN);
        assert!(report.is_success(), "{report}");
        let pair = program("(fun x: Int@A. x, (fun y: Int@A. y, 1@A))");
        assert_eq!(
            outcome(&proxy.clone().rewriting(move |term| everywhere(term, as_name)).conform(&pair), "as-simulate"),
            "passed"
        );
        let unfinished =
            proxy.changing(|_, reply| reply.network = Some(Output::text(&"A[(bot, (bot, 1))] | B[send[A] 1]")));
        expect(&unfinished.conform(&pair), "as-simulate", "failed", "result differs (at B)");
    }
}
