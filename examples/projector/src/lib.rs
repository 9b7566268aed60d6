//! A projector for simply typed choreographies. It erases types.

mod merge;

use polychor_runner::Projector;
use polychor_runner::generators::{Feature, Fragment, WellTypedIn};
use polychor_runner::polychor::local::{self, Expr as B};
use polychor_runner::polychor::network::{Network, Process};
use polychor_runner::polychor::syntax::{Expr, Ty, Type};
use polychor_runner::polychor::{Checked, Derivation, Name};

/// What [`project`] can take.
pub struct Supported;

impl Fragment for Supported {
    const FEATURES: &[Feature] =
        &[Feature::Pairs, Feature::Sums, Feature::Selection, Feature::SelfCommunication, Feature::Shadowing];
}

/// A random program with those features, for quickcheck or libFuzzer.
pub type Sample = WellTypedIn<Supported>;
pub type Project = fn(&Checked) -> Result<Network, String>;

/// [`project`], ready to be judged.
pub fn under_test() -> Projector<Project> {
    Projector::new(project as Project).with_features(Supported::features())
}

pub fn project(checked: &Checked) -> Result<Network, String> {
    let process =
        |&name: &Name| Ok(Process { name, program: at(name, checked.derivation())?, definitions: Default::default() });
    Ok(Network { processes: checked.program().processes.iter().map(process).collect::<Result<_, String>>()? })
}

fn is_present(me: Name, ty: &Type) -> bool {
    let mut found = ty.as_name() == Some(me) || matches!(ty.form(), Ty::Arrow(_, set, _) if set.has_all());
    ty.form().each_child(|part| found |= is_present(me, part));
    found
}

fn at(me: Name, d: &Derivation) -> Result<local::Term, String> {
    let is_in = |ty: &Type| is_present(me, ty);
    let part = |index: usize| at(me, &d.premises()[index]);
    let erased = local::Type::bot;
    let partner = |ty: &Type| ty.as_name().map(local::Type::process).ok_or("a partner is a process name");
    let has_part = |index: usize| is_in(d.premises()[index].ty());
    Ok(local::Term::new(match d.term().form() {
        // A value without me is ⊥.
        Expr::Var(_) | Expr::Unit(_) | Expr::Int(..) | Expr::Fun(..) | Expr::Com(..) if !is_in(d.ty()) => B::Bot,
        Expr::Var(x) => B::Var(*x),
        Expr::Unit(_) => B::Unit,
        Expr::Int(n, _) => B::Int(*n),
        Expr::Fun(x, ..) => B::Fun(*x, erased(), part(0)?),
        Expr::Com(_, from, to) if from == to => {
            B::Fun(Name::new("x"), erased(), local::Term::new(B::Var(Name::new("x"))))
        }
        Expr::Com(_, from, to) if is_in(from) => B::Send(partner(to)?),
        Expr::Com(_, from, _) => B::Recv(partner(from)?),

        Expr::App(..) => match (part(0)?, part(1)?) {
            (function, argument) if function.is_bot() => return Ok(argument),
            (function, argument) if argument.is_bot() && !has_part(0) => return Ok(function),
            (function, argument) => B::App(function, argument),
        },
        Expr::Pair(..) => match (part(0)?, part(1)?) {
            (first, second) if first.is_bot() && second.is_bot() => B::Bot,
            (first, second) => B::Pair(first, second),
        },
        Expr::Fst(_) if has_part(0) => B::Fst(part(0)?),
        Expr::Snd(_) if has_part(0) => B::Snd(part(0)?),
        Expr::Inl(..) if is_in(d.ty()) => B::Inl(erased(), part(0)?),
        Expr::Inr(..) if is_in(d.ty()) => B::Inr(erased(), part(0)?),
        Expr::Fst(_) | Expr::Snd(_) | Expr::Inl(..) | Expr::Inr(..) => return part(0),

        Expr::Case(_, x, _, y, _) if has_part(0) => B::Case(part(0)?, *x, part(1)?, *y, part(2)?),
        Expr::Case(..) => match (part(0)?, merge::merge(&part(1)?, &part(2)?)?) {
            (scrutinee, branches) if scrutinee.is_bot() => return Ok(branches),
            (scrutinee, branches) if branches.is_bot() => return Ok(scrutinee),
            (scrutinee, branches) => B::App(
                local::Term::new(B::Fun(Name::new("z").avoiding(branches.variables()), erased(), branches)),
                scrutinee,
            ),
        },
        Expr::Select(from, to, label, _) => match (is_in(from), is_in(to)) {
            (true, false) => B::Choose(partner(to)?, *label, part(0)?),
            (false, true) => B::Offer(partner(from)?, vec![(*label, part(0)?)]),
            _ => return part(0),
        },
        Expr::Def(_) | Expr::TypeFun(..) | Expr::TypeApp(..) => return Err("polymorphism is not supported".to_owned()),
    }))
}
