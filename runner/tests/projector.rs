//! Judging a Rust projector on single programs, and implementations that spread choices by themselves.

use polychor::local::{Expr, Term};
use polychor::network::Network;
use polychor::{Checked, Name, Oracle};
use polychor_generators::{Feature, Features};
use polychor_runner::protocol::Choices;
use polychor_runner::{Campaign, Judged, Progress, Projector};

type Project = fn(&Checked) -> Result<Network, String>;

fn rewritten(checked: &Checked, rewrite: fn(&Term) -> Term) -> Result<Network, String> {
    let mut network = checked.project().map_err(|error| error.to_string())?;
    for process in &mut network.processes {
        process.program = rewrite(&process.program);
    }
    Ok(network)
}

fn miscount(term: &Term) -> Term {
    if let Expr::Int(7) = term.form() { Term::new(Expr::Int(8)) } else { term.map_children(miscount) }
}

fn other_labels(term: &Term) -> Term {
    let other = |label: &Name| Name::new(&format!("{label}2"));
    Term::new(match term.map_children(other_labels).form() {
        Expr::Choose(to, label, rest) => Expr::Choose(to.clone(), other(label), rest.clone()),
        Expr::Offer(from, each) => Expr::Offer(from.clone(), each.iter().map(|(l, b)| (other(l), b.clone())).collect()),
        form => form.clone(),
    })
}

fn judge(projector: &Projector<Project>, text: &str) -> Judged {
    projector.judge(&Oracle::default().parse(text).unwrap())
}

const MISCOUNTS: Project = |checked| rewritten(checked, miscount);

#[test]
fn one_program_is_right_wrong_or_skipped() {
    let projector = Projector::new(MISCOUNTS).with_features(Features::from_iter([Feature::Pairs]));
    assert!(matches!(judge(&projector, "(1@A, 2@B)"), Judged::Right));
    assert!(matches!(judge(&projector, "(1@A, 7@B)"), Judged::Wrong(_)));
    assert!(matches!(judge(&projector, "select A B Go 7@B"), Judged::Skipped(reason) if reason.contains("selection")));
    assert!(matches!(judge(&projector, "x"), Judged::Skipped(_)));
    assert!(matches!(judge(&Projector::new(|_| panic!("not yet")), "1@A"), Judged::Wrong(_)));
}

#[test]
fn a_counterexample_is_shrunk() {
    let program = Oracle::default().parse("let x = (1@A, 7@B) in select A B Go (snd x, 2@A)").unwrap();
    let (smallest, failure) = Projector::new(MISCOUNTS).counterexample(&program).unwrap();
    assert!(smallest.main.to_string().starts_with("7@") && failure.cause.contains("result differs"), "{smallest}");
}

#[test]
fn differences_print_their_cause_and_verdict() {
    let mut campaign = Campaign::default();
    campaign.count = 5_000;
    campaign.fail_fast = true;
    let text = campaign.try_diff(None, &Progress::new(), || Ok(Projector::new(MISCOUNTS))).unwrap().to_string();
    assert!(text.starts_with("FAILED project") && text.contains("7@") && text.contains("\nfailed: "), "{text}");
}

#[test]
fn own_messages_are_free_and_data_is_not() {
    let program = |n: i64| format!("select A B Go com[fun X::Proc. Int@X] A B {n}@A");
    let mut projector = Projector::new((|checked| rewritten(checked, |term| other_labels(&miscount(term)))) as Project);
    assert!(matches!(judge(&projector, &program(1)), Judged::Wrong(_)));
    projector.choices = Choices::OwnMessages;
    assert!(matches!(judge(&projector, &program(1)), Judged::Right));
    assert!(matches!(judge(&projector, &program(7)), Judged::Wrong(_)));
}

#[test]
fn a_wrong_ending_shows_the_network() {
    fn deaf(term: &Term) -> Term {
        if let Expr::Offer(_, each) = term.form() { each[0].1.clone() } else { term.map_children(deaf) }
    }
    let judged = judge(&Projector::new(|checked| rewritten(checked, deaf)), "select A B Go 1@B");
    assert!(matches!(&judged, Judged::Wrong(failure) if failure.actual.contains("A[choose B Go bot]")), "{judged:?}");
}
