//! The search for printed kinding derivations, against the closure of the rules of Fig. 4.
//!
//! The rules treat each member of a restriction alone, and `*` as they do `Proc`. So the kinds here are built from
//! `Proc`, and restricted by A or not.

use polychor::syntax::{Kind, Set, Ty, Type};
use polychor::{Name, Oracle, Random, Reading};

fn without_a(kind: &Kind, is_without: bool) -> Kind {
    kind.core().restricted(&Set::of(is_without.then(|| Type::process(Name::new("A")))))
}

fn is_restricted(kind: &Kind) -> bool {
    !kind.restriction().is_empty()
}

fn kinds(shape: &Kind) -> Vec<Kind> {
    let cores = match shape.core() {
        Kind::Arrow(domain, result) => {
            kinds(domain).iter().flat_map(|a| kinds(result).into_iter().map(|b| Kind::arrow(a.clone(), b))).collect()
        }
        base => vec![base.clone()],
    };
    cores.iter().flat_map(|core| [false, true].map(|is_without| without_a(core, is_without))).collect()
}

fn is_subkind(reading: Reading, lower: &Kind, upper: &Kind) -> bool {
    is_restricted(lower) >= is_restricted(upper)
        && match (lower.core(), upper.core()) {
            (Kind::Arrow(a, b), Kind::Arrow(c, d)) if reading.is_preprint() => {
                is_subkind(reading, a, c) && is_subkind(reading, b, d)
            }
            (Kind::Arrow(a, b), Kind::Arrow(c, d)) => is_subkind(reading, c, a) && is_subkind(reading, b, d),
            _ => true,
        }
}

fn follows_by_karr(premise: &Kind, conclusion: &Kind) -> bool {
    let Kind::Arrow(a, b) = conclusion.core() else { return false };
    is_restricted(conclusion) && *premise == Kind::arrow(without_a(a, true), without_a(b, true))
}

/// Every kind that has a derivation.
fn derivable(reading: Reading, gamma: &[(Name, Kind)], ty: &Type) -> Vec<Kind> {
    let mut found: Vec<Kind> = match ty.form() {
        Ty::Process(name) => vec![without_a(&Kind::Proc, name.as_str() != "A")],
        Ty::Var(x) => gamma.iter().filter(|bound| bound.0 == *x).map(|bound| bound.1.clone()).collect(),
        Ty::Lambda(x, kind, body) => derivable(reading, &[gamma, &[(*x, kind.clone())]].concat(), body)
            .into_iter()
            .map(|result| Kind::arrow(kind.clone(), result))
            .collect(),
        Ty::App(function, argument) => {
            let given = derivable(reading, gamma, argument);
            let result = |kind: Kind| match kind {
                Kind::Arrow(domain, result) if given.contains(&domain) => Some(Kind::clone(&result)),
                _ => None,
            };
            derivable(reading, gamma, function).into_iter().filter_map(result).collect()
        }
        _ => unreachable!(),
    };
    let mut others = found.first().map(kinds).unwrap_or_default();
    while let Some(index) = others
        .iter()
        .position(|other| found.iter().any(|known| is_subkind(reading, known, other) || follows_by_karr(known, other)))
    {
        found.push(others.swap_remove(index));
    }
    found.retain(|kind| !others.contains(kind));
    found
}

fn some_kind(random: &mut Random, shape: &Kind) -> Kind {
    let mut all = kinds(shape);
    all.swap_remove(random.below(all.len()))
}

fn some_shape(random: &mut Random) -> Kind {
    let function = Kind::arrow(Kind::Proc, Kind::Proc);
    match random.below(7) {
        0..3 => Kind::Proc,
        3 | 4 => function,
        5 => Kind::arrow(Kind::Proc, function),
        _ => Kind::arrow(function, Kind::Proc),
    }
}

fn some_type(random: &mut Random, gamma: &[(Name, Kind)], shape: &Kind, depth: usize) -> Type {
    let variables: Vec<_> = gamma.iter().filter(|bound| bound.1.shape() == *shape).collect();
    if depth > 0 && shape.parameters().len() < 2 && random.below(3) > 0 {
        let domain = if random.below(4) == 0 { Kind::arrow(Kind::Proc, Kind::Proc) } else { Kind::Proc };
        let function = some_type(random, gamma, &Kind::arrow(domain.clone(), shape.clone()), depth - 1);
        return Type::app(function, some_type(random, gamma, &domain, depth - 1));
    }
    match shape {
        _ if !variables.is_empty() && random.below(3) > 0 => Type::var(variables[random.below(variables.len())].0),
        Kind::Arrow(domain, result) => {
            let x = Name::new(&format!("X{}", gamma.len()));
            let kind = some_kind(random, domain);
            let body = some_type(random, &[gamma, &[(x, kind.clone())]].concat(), result, depth.saturating_sub(1));
            Type::new(Ty::Lambda(x, kind, body))
        }
        _ => Type::process(Name::new(["A", "B"][random.below(2)])),
    }
}

#[test]
#[ignore = "long"]
fn the_search_finds_exactly_the_derivable_kinds() {
    let mut wrong = vec![];
    let mut counts = [0, 0];
    for (reading, seed) in [Reading::JOURNAL, Reading::PREPRINT].into_iter().flat_map(|r| (0..300).map(move |s| (r, s)))
    {
        let random = &mut Random::new(seed);
        let gamma = ["F", "G"].map(|x| {
            let shape = some_shape(random);
            (Name::new(x), some_kind(random, &shape))
        });
        let start = Oracle::new(reading).context(&["A", "B"].map(Name::new));
        let cx = gamma.iter().fold(start, |cx, (x, kind)| cx.with_type_variable(*x, kind.clone()));
        let shape = some_shape(random);
        let ty = some_type(random, &gamma, &shape, seed as usize % 4);
        let derivable = derivable(reading, &gamma, &ty);
        for kind in kinds(&shape) {
            counts[usize::from(derivable.contains(&kind))] += 1;
            if cx.decide_kinding(&ty, &kind).holds().unwrap() != derivable.contains(&kind) {
                let [f, g] = [&gamma[0].1, &gamma[1].1];
                wrong.push(format!("{reading} {}: F :: {f}, G :: {g} ⊢ {ty} :: {kind}", derivable.contains(&kind)));
            }
        }
    }
    wrong.sort_by_key(String::len);
    assert!(counts.iter().all(|&count| count > 1_000), "{counts:?}");
    assert!(wrong.is_empty(), "{} of {counts:?}, such as\n{}", wrong.len(), wrong[..wrong.len().min(20)].join("\n"));
}
