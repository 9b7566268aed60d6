//! The search for a derivation by the printed kinding rules: where Ksub and Karr are tried, and with which kinds.
//! `tests/printed_kinding.rs` compares it with the closure of the rules.

use super::declared::function_kind;
use super::printed::{k_abs, k_all, k_app, k_arr, k_base, k_binary, k_fun, k_role, k_var};
use super::{Derived, Goal, is_without};
use crate::catalogue::Rule;
use crate::judgment::{Evidence, Failure, Judged};
use crate::syntax::{Kind, Set, Ty, Type};

pub(super) fn derive(goal: &Goal) -> Judged<Evidence> {
    match (goal.ty.form(), goal.kind.core()) {
        (Ty::Var(x), _) => reach(goal, &k_var(goal, *x)?),
        (Ty::Process(p), _) => {
            let others =
                goal.kind.restriction().filter(|member| member.is_closed() && !member.free().processes.contains(*p));
            reach(goal, &k_role(goal, *p, &Set::of(others.members().to_vec()))?)
        }
        (Ty::Unit(at), Kind::Star) => k_base(goal, Rule::Kunit, at),
        (Ty::Int(at), Kind::Star) => k_base(goal, Rule::Kint, at),
        (Ty::Arrow(t1, rho, t2), Kind::Star) => k_fun(goal, t1, rho, t2),
        (Ty::Sum(t1, t2), Kind::Star) => k_binary(goal, Rule::Ksum, t1, t2),
        (Ty::Product(t1, t2), Kind::Star) => k_binary(goal, Rule::Kprod, t1, t2),
        (Ty::Forall(x, k, body), Kind::Star) => k_all(goal, *x, k, body),
        (Ty::Lambda(x, k1, body), Kind::Arrow(_, k2)) => reach(goal, &k_abs(goal, *x, k1, body, k2)?),
        (Ty::App(function, argument), _) => application(goal, function, argument),
        _ => goal.has_other_form(),
    }
}

/// By Ksub, or else by Karr.
fn reach(goal: &Goal, derived: &Derived) -> Judged<Evidence> {
    goal.weaken(derived).or_else(|failure| by_karr(goal, &derived.kind, failure))
}

/// Karr's ρ is the restriction asked for, and whatever more the `own` kind demands of its argument.
fn by_karr(goal: &Goal, own: &Kind, otherwise: Failure) -> Judged<Evidence> {
    let (Kind::Arrow(k1, k2), Kind::Arrow(demanded, _)) = (goal.kind.core(), own.core()) else { return Err(otherwise) };
    let is_more = |member: &Type| !goal.cx.reading().is_preprint() && !k1.restriction().contains(member);
    let rho = goal.kind.restriction().union(&demanded.restriction().filter(is_more));
    if Kind::arrow(k1.restricted(&rho), k2.restricted(&rho)) == *goal.kind {
        return Err(otherwise);
    }
    goal.cx.setting().count_search()?;
    reach(goal, &k_arr(goal, k1, k2, &rho)?)
}

/// Kapp with the declared domain; then with the widest that Karr, or the preprint's SKArr, leads to; then Karr.
fn application(goal: &Goal, function: &Type, argument: &Type) -> Judged<Evidence> {
    let cx = goal.cx;
    let (declared, result) = function_kind(goal.cx, function)?;
    let first = match k_app(goal, function, argument, &declared) {
        Err(failure) => failure.unless_limit()?,
        derived => return derived,
    };
    let respected = declared.restriction().try_filter(|member| is_without(cx, argument, member))?;
    let widest = if cx.reading().is_preprint() { declared.shape() } else { declared.core().restricted(&respected) };
    cx.setting().count_search()?;
    k_app(goal, function, argument, &widest)
        .or_else(|later| by_karr(goal, &result, later.unless_limit()?))
        .or_else(|later| later.unless_limit().and(Err(first)))
}
