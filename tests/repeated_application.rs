//! A type function that is applied to its own result asks the same test in several forms, which LCases has to see as
//! one. Millions of random programs may not reach this.

use polychor::Oracle;
use polychor::theorems::{Budget, Report, Theorem, Verdict};

fn report(text: &str) -> Report {
    let oracle = Oracle::default();
    oracle.theorems(&oracle.parse(text).unwrap(), Budget::default()).unwrap()
}

/// Every type of this size, over the variables T0 to T`last` and the unknown type functions H and Y.
fn types(size: usize, last: usize) -> Vec<String> {
    if size == 1 {
        return (0..=last).map(|i| format!("T{i}")).collect();
    }
    let mut found: Vec<String> = types(size - 1, last).iter().map(|a| format!("(H {a})")).collect();
    found.extend(types(size - 1, last + 1).iter().map(|a| format!("(Y (fun T{}::*. {a}))", last + 1)));
    for first in 1..size - 1 {
        for a in types(first, last) {
            for b in types(size - 1 - first, last) {
                found.extend([format!("({a} * {b})"), format!("({a} -{{{b}}}-> T0)")]);
            }
        }
    }
    found
}

#[test]
fn a_type_and_its_normal_form_project_alike() {
    for body in (1..=6).flat_map(|size| types(size, 0)) {
        let text = format!(
            "processes Alice, Bob;
            fun x: forall Y::(* => *) => *. forall H::* => *. (fun G::* => *. G (G Int@Alice)) (fun T0::*. {body}). 0@Bob"
        );
        assert_eq!(report(&text).verdict(Theorem::TypeCompleteness), Verdict::Holds, "{text}");
    }
}

#[test]
fn the_network_follows_such_an_instantiation() {
    let report = report(
        "processes Alice, Bob;
        (Fun X::(* => *) => *. Fun Y::(* => *) => *.
          (Fun F::*. 0@Bob) [X (fun F::*. F -{Int@Alice -{Y (fun T::*. Int@Alice -{T}-> F)}-> Int@Alice}-> F)])
        [fun Y::* => *. Y (Y Int@Alice)]",
    );
    for theorem in [Theorem::Completeness, Theorem::Soundness, Theorem::Agreement, Theorem::ProjectionSubstitution] {
        assert_eq!(report.verdict(theorem), Verdict::Holds, "{theorem:?}");
    }
}
