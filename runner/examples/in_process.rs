//! A Rust implementation under test, without a child process. This one decides subkinding for kinds whose
//! restrictions list process names, and leaves everything else out.
//!
//! `cargo run --example in_process` prints its report, and `cargo test` runs the test at the end.

use polychor::Reading;
use polychor_runner::protocol::{Description, Input, KindTree, Operation, Reply, Request, Status, TypeTree};
use polychor_runner::report::Report;
use polychor_runner::{Conformance, Implementation, RunError};
use polychor_spec_tests::Corpus;

struct Subkinding;

/// A kind under its restrictions, and the names in those. `None` if one of them is no process name.
fn split(kind: &KindTree) -> Option<(&KindTree, Vec<&str>)> {
    let KindTree::Without { kind, set } = kind else { return Some((kind, vec![])) };
    let (core, mut names) = split(kind).filter(|_| !set.all)?;
    for member in &set.members {
        let TypeTree::Process { name } = member else { return None };
        names.push(name);
    }
    Some((core, names))
}

fn is_subkind(lower: &KindTree, upper: &KindTree) -> Option<bool> {
    let (lower, excluded) = split(lower)?;
    let (upper, required) = split(upper)?;
    let cores = match (lower, upper) {
        (KindTree::Arrow { domain: k1, codomain: k2 }, KindTree::Arrow { domain: l1, codomain: l2 }) => {
            is_subkind(l1, k1)? & is_subkind(k2, l2)?
        }
        _ => lower == upper,
    };
    Some(cores && required.iter().all(|name| excluded.contains(name)))
}

impl Implementation for Subkinding {
    fn describe(&mut self, _wanted: Option<Reading>) -> Result<Description, String> {
        Ok(Description::new("subkinding", "0.1", Reading::REPAIRED, &[Operation::Subkind]))
    }

    fn answer(&mut self, request: &Request) -> Result<Reply, String> {
        let kind = |input: &Option<Input>| -> Result<KindTree, String> {
            serde_json::from_value(input.clone().and_then(|input| input.tree).ok_or("no tree")?)
                .map_err(|error| error.to_string())
        };
        let holds = is_subkind(&kind(&request.left)?, &kind(&request.right)?);
        let mut reply = Reply::new(if holds.is_some() { Status::Ok } else { Status::Unsupported });
        reply.holds = holds;
        Ok(reply)
    }
}

/// `Campaign::try_diff` takes the same closure, for an implementation that is asked about programs.
fn conform() -> Result<Report, RunError> {
    Conformance::default().try_run(&Corpus::embedded(), || Ok(Subkinding))
}

fn main() -> Result<(), RunError> {
    conform().map(|report| print!("{report}"))
}

#[test]
fn conforms() {
    let report = conform().unwrap();
    assert!(report.is_success(), "{report}");
}
