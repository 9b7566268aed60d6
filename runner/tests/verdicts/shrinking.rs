//! The first failure of each group is shrunk through the implementation, with plain names where the failure allows.

use polychor::{Reading, local};
use polychor_runner::protocol::{Level, Operation, Reply};

use crate::{Proxy, everywhere, program};

const AWKWARD: &str = "processes Zoë, `send`, constructor;
    let __proto__ = (1@Zoë, 7@constructor) in
    select Zoë `send` toString (com[fun Ω::Proc. Int@Ω] constructor `send` (snd __proto__), 2@Zoë)";

fn shrunk(proxy: &Proxy) -> String {
    let report = proxy.conform_with(&program(AWKWARD), |_| {});
    let input =
        report.to_json()["groups"][0]["shrunk"]["input"].as_str().unwrap_or_else(|| panic!("{report}")).to_owned();
    let last_line = input.lines().last().unwrap();
    assert!(
        [report.to_string(), report.to_junit()].iter().all(|form| form.contains("shrunk:") && form.contains(last_line))
    );
    assert!(report.to_html().contains("Shrunk"));
    input
}

#[test]
fn names_that_do_not_matter_become_plain() {
    let miscount = |form: &local::Expr| matches!(form, local::Expr::Int(7)).then_some(local::Expr::Int(8));
    let proxy = Proxy::new(Reading::REPAIRED, Level::Behavioural, &[Operation::Project]);
    assert_eq!(shrunk(&proxy.rewriting(move |term| everywhere(term, miscount))), "processes A; 7@A");
}

#[test]
fn a_name_that_matters_stays() {
    let proxy = Proxy::new(Reading::REPAIRED, Level::Exact, &[Operation::Type]).changing(|request, reply| {
        if request.program.as_ref().unwrap().text.contains("toString") {
            *reply = Reply::rejection("type", "no such label");
        }
    });
    assert_eq!(shrunk(&proxy), "processes A; select A A toString 0@A");
}
