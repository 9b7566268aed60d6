//! Properties beyond the paper's theorems, shared by the tests and the fuzz targets. Each panics if it fails.

use std::fmt::Debug;

use polychor::local::{Expr, Term, Type};
use polychor::network::Process;
use polychor::syntax::Program;
use polychor::text::{Pretty, Reader};
use polychor::{Decision, Ending, Name, Oracle, Reading, Result, Stage};

use crate::frameworks::Mergeable;

/// Printing at any width and reading back gives an equal tree.
pub fn round_trips<T: Pretty + PartialEq + Debug>(syntax: &T, read: impl Fn(&Reader, &str) -> Result<T>) {
    for width in [1, 40, 10_000] {
        let text = syntax.pretty(width);
        assert_eq!(read(&Reader::default(), &text).as_ref().ok(), Some(syntax), "printed as:\n{text}");
    }
}

/// An oracle whose limits are small enough for a fuzzer's inputs to hit them quickly.
pub fn small_oracle(reading: Reading) -> Oracle {
    let mut oracle = Oracle::new(reading);
    oracle.limits.steps = 300;
    oracle.limits.states = 300;
    oracle.limits.type_size = 5_000;
    oracle.limits.term_size = 50_000;
    oracle.limits.projection_size = 50_000;
    oracle
}

/// A repaired projection is closed, prints and reads back, is the same process by process, and never gets stuck.
pub fn projects_faithfully(program: &Program) {
    let mut oracle = small_oracle(Reading::REPAIRED);
    // A well-typed program with higher kinds can outgrow the small limit, and any refusal fails the property.
    oracle.limits.type_size = Oracle::default().limits.type_size;
    let checked = oracle.check(program).unwrap_or_else(|error| panic!("{error}\nin {program}"));
    let network = match checked.project() {
        Ok(network) => network,
        Err(error) => return assert!(matches!(error.stage(), Stage::Project | Stage::Limit), "{error}\nin {program}"),
    };
    round_trips(&network, Reader::network);
    for process in &network.processes {
        let functions = process.definitions.keys().copied().collect();
        assert!(
            process.program.variables().is_subset(&functions) && process.program.free().variables.is_empty(),
            "{program}"
        );
        assert_eq!(checked.project_at(process.name).ok().as_ref(), Some(process), "{program}");
    }
    let ending = oracle.simulate(&network, Some(0)).map_or(Ending::OutOfFuel, |simulation| simulation.ending);
    assert!(matches!(ending, Ending::Value | Ending::OutOfFuel), "{ending} in {program}");
}

/// Merging is idempotent, commutative and associative, and gives a term above both sides in ⊒.
/// Returns whether the first two terms merge.
pub fn merges_lawfully(Mergeable { process, terms: [a, b, c] }: &Mergeable) -> bool {
    let oracle = Oracle::default();
    let merge = |x: Option<&_>, y: Option<&_>| oracle.merge(*process, x?, y?).ok().map(|merged| merged.0);
    let ab = merge(Some(a), Some(b));
    let bc = merge(Some(b), Some(c));
    // A copy, since a term shared with itself merges without a look inside.
    let copy = Reader::default().with_functions(a.variables().sorted()).local_term(&a.to_string()).ok();
    assert_eq!(merge(Some(a), copy.as_ref()).as_ref(), Some(a));
    assert_eq!(ab, merge(Some(b), Some(a)));
    assert_eq!(merge(ab.as_ref(), Some(c)), merge(Some(a), bc.as_ref()));
    ab.is_some_and(|ab| {
        assert!(
            [a, b].iter().all(|side| matches!(oracle.decide_branching(*process, &ab, side), Decision::Holds(()))),
            "{ab}"
        );
        true
    })
}

/// Wherever two abstractions merge, the instance of their merge is the merge of their instances. Returns how many did.
pub fn merges_commute_with_substitution(Mergeable { process, terms: [a, b, _] }: &Mergeable) -> usize {
    let oracle = Oracle::default();
    let merge = |x: &Term, y: &Term| oracle.merge(*process, x, y).ok().map(|merged| merged.0);
    let mut pending = vec![(a, b)];
    let mut count = 0;
    while let Some((a, b)) = pending.pop() {
        let [mut ours, mut theirs] = [vec![], vec![]];
        a.form().each_child(|child| ours.push(child));
        b.form().each_child(|child| theirs.push(child));
        pending.extend(ours.into_iter().zip(theirs));
        let is_abstraction = matches!(a.form(), Expr::Fun(..) | Expr::TypeFun(..));
        let Some(merged) = is_abstraction.then(|| merge(a, b)).flatten() else { continue };
        let [a, b, merged] = [a, b, &merged].map(|abstraction| instances(&oracle, *process, abstraction));
        for ((a, b), merged) in a.iter().zip(&b).zip(&merged) {
            assert_eq!(merge(a, b).as_ref(), Some(merged), "{a} with {b}");
        }
        count += 1;
    }
    count
}

/// An abstraction's body on some arguments. A `Fun` goes on to its leaf, since only there are its suppositions true.
fn instances(oracle: &Oracle, name: Name, abstraction: &Term) -> Vec<Term> {
    let answered = |term: &Term| {
        let process = Process { name, program: term.clone(), definitions: Default::default() };
        let steps = oracle.transitions(&process).ok().filter(|_| matches!(term.form(), Expr::AmI(..)))?;
        Some(steps.first()?.result(&Term::bot()))
    };
    match abstraction.form() {
        Expr::Fun(x, _, body) => [Term::bot(), Term::new(Expr::Var(*x)), Term::new(Expr::Int(1))]
            .map(|value| body.substitute(*x, &value))
            .into(),
        Expr::TypeFun(x, body) => ([Type::bot(), Type::process(name)].iter())
            .filter_map(|ty| std::iter::successors(Some(body.substitute_type(*x, ty)), answered).last())
            .collect(),
        _ => vec![],
    }
}
