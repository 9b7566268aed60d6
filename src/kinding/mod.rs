//! Θ;Γ ⊢ τ :: K (preprint Fig. 3, journal Fig. 4).
//!
//! A type has many kinds, so the algorithm checks it against a given one, which must be normal. Ksub and Karr
//! are tried only where a rule's own conclusion differs from that kind.

mod apart;
mod subkinding;

pub(crate) use apart::may_meet;
pub(crate) use subkinding::subkind;

use crate::catalogue::Rule;
use crate::context::Context;
use crate::error::{Error, Result, Stage, brief};
use crate::involved::Atoms;
use crate::proof::{Claim, Evidence};
use crate::reading::Repair;
use crate::support::{Name, deep};
use crate::syntax::{Kind, Set, Ty, Type};

pub(crate) fn has_kind(cx: &Context, ty: &Type, kind: &Kind) -> Result<Evidence> {
    // Whether a closed type has kind `*` depends only on the reading, once its processes are in Θ.
    let is_plain =
        matches!(kind, Kind::Star) && ty.is_closed() && !cx.explains() && ty.free().processes.is_subset(cx.theta());
    if is_plain && ty.star_in().get() == Some(cx.reading()) {
        return Ok(None);
    }
    let evidence = derive(Goal { cx, ty, kind })?;
    if is_plain {
        ty.star_in().set(Some(cx.reading()));
    }
    Ok(evidence)
}

/// Whether the judgment is derivable, without the cost of saying why not. Only a limit is an error.
pub(crate) fn is_kinded(cx: &Context, ty: &Type, kind: &Kind) -> Result<bool> {
    cx.tersely(|| has_kind(cx, ty, kind)).map(|_| true).or_else(|error| error.unless_limit().map(|_| false))
}

fn derive(goal: Goal) -> Result<Evidence> {
    let Goal { cx, ty, kind } = goal;
    deep(|| match ty.form() {
        _ if cx.has(Repair::T3) && matches!(kind, Kind::Without(..)) => goal.k_without(),
        Ty::Var(x) => goal.k_var(*x),
        Ty::Process(p) => goal.k_role(*p),
        Ty::Unit(at) => goal.k_base(Rule::Kunit, at),
        Ty::Int(at) => goal.k_base(Rule::Kint, at),
        Ty::Arrow(t1, set, t2) => goal.k_fun(t1, set, t2),
        Ty::Sum(t1, t2) => goal.k_binary(Rule::Ksum, t1, t2),
        Ty::Product(t1, t2) => goal.k_binary(Rule::Kprod, t1, t2),
        Ty::Forall(x, bound, body) => goal.k_all(*x, bound, body),
        Ty::Lambda(x, bound, body) => goal.k_abs(*x, bound, body),
        Ty::App(function, argument) => goal.k_app(function, argument),
    })
}

/// The judgment to derive.
struct Goal<'a> {
    cx: &'a Context,
    ty: &'a Type,
    kind: &'a Kind,
}

impl Goal<'_> {
    /// X :: K ∈ Γ    X ∈ Θ if K is a process kind
    /// ────────────────────────────────────────── Kvar
    /// Θ;Γ ⊢ X :: K
    fn k_var(&self, x: Name) -> Result<Evidence> {
        let rule = Rule::Kvar;
        let kind = kind_in_context(self.cx, rule, x)?;
        rule.require(2, !kind.is_process() || self.cx.theta().contains(x), || format!("`{x}` may not act here"))?;
        self.subsume(rule, kind, [])
    }

    /// P :: K ∈ Γ    P ∈ Θ
    /// ─────────────────── Krole
    /// Θ;Γ ⊢ P :: K
    fn k_role(&self, p: Name) -> Result<Evidence> {
        let rule = Rule::Krole;
        let kind = kind_in_context(self.cx, rule, p)?;
        rule.require(2, self.cx.theta().contains(p), || format!("`{p}` may not act here"))?;
        // Gap G3: Γ has a process without every closed type that does not mention it, and those asked for will do.
        let others =
            self.kind.restriction().filter(|member| member.is_closed() && !member.free().processes.contains(p));
        self.subsume(
            rule,
            &if self.cx.has(Repair::T3) { kind.clone() } else { kind.restricted(&Set::of(others.members().to_vec())) },
            [],
        )
    }

    /// Θ;Γ ⊢ τ :: Proc ∖ ρ
    /// ──────────────────── Kint, and Kunit alike
    /// Θ;Γ ⊢ Int@τ :: * ∖ ρ
    fn k_base(&self, rule: Rule, at: &Type) -> Result<Evidence> {
        self.expect_star()?;
        let location = rule.premise(1, has_kind(self.cx, at, &Kind::Proc.restricted(&self.kind.restriction())))?;
        self.conclude(rule, [location])
    }

    /// Θ;Γ ⊢ τ₁ :: * ∖ ρ′    Θ;Γ ⊢ τ₂ :: * ∖ ρ′    Θ;Γ ⊢ ν :: Proc ∖ ρ′ for each ν ∈ ρ
    /// ─────────────────────────────────────────────────────────────────────────────── Kfun
    /// Θ;Γ ⊢ τ₁ →ρ τ₂ :: * ∖ ρ′
    fn k_fun(&self, t1: &Type, set: &Set, t2: &Type) -> Result<Evidence> {
        let rule = Rule::Kfun;
        self.expect_star()?;
        let domain = rule.premise(1, has_kind(self.cx, t1, self.kind))?;
        let codomain = rule.premise(2, has_kind(self.cx, t2, self.kind))?;
        let members = rule.premise(3, members_are_kinded(self.cx, set, &self.kind.restriction()))?;
        self.conclude(rule, [domain, codomain].into_iter().chain(members))
    }

    /// Θ;Γ ⊢ τ₁ :: * ∖ ρ    Θ;Γ ⊢ τ₂ :: * ∖ ρ
    /// ────────────────────────────────────── Ksum, and Kprod alike
    /// Θ;Γ ⊢ τ₁ + τ₂ :: * ∖ ρ
    fn k_binary(&self, rule: Rule, t1: &Type, t2: &Type) -> Result<Evidence> {
        self.expect_star()?;
        let left = rule.premise(1, has_kind(self.cx, t1, self.kind))?;
        let right = rule.premise(2, has_kind(self.cx, t2, self.kind))?;
        self.conclude(rule, [left, right])
    }

    /// Θ′;Γ, X::K ⊢ τ :: * ∖ ρ
    /// ─────────────────────── Kall
    /// Θ;Γ ⊢ ∀X::K. τ :: * ∖ ρ
    fn k_all(&self, x: Name, bound: &Kind, body: &Type) -> Result<Evidence> {
        let rule = Rule::Kall;
        self.expect_star()?;
        let (bound, well_formed) = rule.premise(2, well_formed_kind(self.cx, bound))?;
        let (x, body) = self.cx.open_type(x, body);
        let body = rule.premise(1, has_kind(&self.cx.with_type_variable(x, bound), &body, self.kind))?;
        self.conclude(rule, [body, well_formed])
    }

    /// Θ′;Γ, X::K₁ ⊢ τ :: K₂
    /// ────────────────────────── Kabs
    /// Θ;Γ ⊢ λX::K₁. τ :: K₁ ⇒ K₂
    fn k_abs(&self, x: Name, bound: &Kind, body: &Type) -> Result<Evidence> {
        let rule = Rule::Kabs;
        let Kind::Arrow(_, k2) = self.kind.core() else { return Err(self.mismatch("it is a type function")) };
        let (k1, well_formed) = rule.premise(2, well_formed_kind(self.cx, bound))?;
        let (x, body) = self.cx.open_type(x, body);
        let body = rule.premise(1, has_kind(&self.cx.with_type_variable(x, k1.clone()), &body, k2))?;
        self.subsume(rule, &Kind::arrow(k1, Kind::clone(k2)), [body, well_formed])
    }

    /// Θ;Γ ⊢ τ₁ :: K₁ ⇒ K₂    Θ;Γ ⊢ τ₂ :: K₁
    /// ───────────────────────────────────── Kapp (gap G1)
    /// Θ;Γ ⊢ τ₁ τ₂ :: K₂
    fn k_app(&self, function: &Type, argument: &Type) -> Result<Evidence> {
        let rule = Rule::Kapp;
        let at_domain = |k1: Kind| {
            let argument = rule.premise(2, has_kind(self.cx, argument, &k1))?;
            let function = rule.premise(1, has_kind(self.cx, function, &Kind::arrow(k1, self.kind.clone())))?;
            self.conclude(rule, [function, argument])
        };
        let (declared, result) = function_kind(self.cx, function)?;
        let error = match at_domain(declared.clone()) {
            Err(error) if !self.cx.has(Repair::T3) => error.unless_limit()?,
            judged => return judged,
        };
        // Karr, and the preprint's SKArr, can drop from the domain what the argument does not respect.
        let respected = declared.restriction().filter(|member| is_without(self.cx, argument, member));
        let widest =
            if self.cx.reading().is_preprint() { declared.shape() } else { declared.core().restricted(&respected) };
        self.cx.search()?;
        let by_karr = |later: Error| later.unless_limit().and_then(|later| self.k_arr(&result).unwrap_or(Err(later)));
        at_domain(widest).or_else(by_karr).or_else(|later| later.unless_limit().and(Err(error)))
    }

    /// Θ;Γ ⊢ τ :: K    each atom of τ is apart from each atom of ρ
    /// ─────────────────────────────────────────────────────────── Kwithout (repair T3)
    /// Θ;Γ ⊢ τ :: K ∖ ρ
    fn k_without(&self) -> Result<Evidence> {
        let rule = Rule::Kwithout;
        let unrestricted = rule.premise(1, has_kind(self.cx, self.ty, self.kind.core()))?;
        let atoms = Atoms::of(&self.cx.normal_form(self.ty)?).to_set();
        let restriction = self.kind.restriction();
        match apart::clash(self.cx, &atoms, &restriction)? {
            Some(clash) => Err(rule.fails(2, self.denial(|| apart::in_words(clash)))),
            None => self.conclude(rule, [unrestricted]),
        }
    }

    /// Θ;Γ ⊢ τ :: K₁    K₁ <: K₂
    /// ───────────────────────── Ksub, after `rule` has concluded K₁
    /// Θ;Γ ⊢ τ :: K₂
    #[inline]
    fn subsume<const N: usize>(&self, rule: Rule, derived: &Kind, premises: [Evidence; N]) -> Result<Evidence> {
        let first = self.cx.conclude(rule, || Claim::HasKind(self.ty.clone(), derived.clone()), premises);
        if derived == self.kind {
            return Ok(first);
        }
        match Rule::Ksub.premise(2, subkind(self.cx, derived, self.kind)) {
            Ok(weaker) => self.conclude(Rule::Ksub, [first, weaker]),
            Err(error) => self
                .k_arr(derived)
                .unwrap_or_else(|| Err(error.saying(self.denial(|| format!("its kind is `{derived}`"))))),
        }
    }

    /// Θ;Γ ⊢ τ :: (K₁ ∖ ρ) ⇒ (K₂ ∖ ρ)
    /// ────────────────────────────── Karr
    /// Θ;Γ ⊢ τ :: (K₁ ⇒ K₂) ∖ ρ
    ///
    /// ρ is the restriction asked for, and whatever more the `derived` kind demands of its argument.
    fn k_arr(&self, derived: &Kind) -> Option<Result<Evidence>> {
        let (Kind::Arrow(k1, k2), Kind::Arrow(demanded, _)) = (self.kind.core(), derived.core()) else { return None };
        let more = demanded
            .restriction()
            .filter(|member| !self.cx.reading().is_preprint() && !k1.restriction().contains(member));
        let set = self.kind.restriction().union(&more);
        let inner = Kind::arrow(k1.restricted(&set), k2.restricted(&set));
        if self.cx.has(Repair::T3) || inner == *self.kind {
            return None;
        }
        let premise = Rule::Karr.premise(1, self.cx.search().and_then(|()| has_kind(self.cx, self.ty, &inner)));
        Some(premise.and_then(|premise| self.subsume(Rule::Karr, &self.kind.core().restricted(&set), [premise])))
    }

    fn expect_star(&self) -> Result<()> {
        if matches!(self.kind.core(), Kind::Star) { Ok(()) } else { Err(self.mismatch("its kind is `*`")) }
    }

    fn mismatch(&self, reason: &str) -> Error {
        Rule::Ksub.fails(2, self.denial(|| reason.to_owned()))
    }

    fn denial(&self, reason: impl FnOnce() -> String) -> String {
        self.cx.words(|| format!("`{}` does not have kind `{}`: {}", brief(self.ty), self.kind, reason()))
    }

    #[inline]
    fn conclude(&self, rule: Rule, premises: impl IntoIterator<Item = Evidence>) -> Result<Evidence> {
        Ok(self.cx.conclude(rule, || Claim::HasKind(self.ty.clone(), self.kind.clone()), premises))
    }
}

fn kind_in_context(cx: &Context, rule: Rule, name: Name) -> Result<&Kind> {
    cx.kind_of_name(name)
        .ok_or_else(|| rule.fails(1, format!("`{name}` is neither a declared process nor a bound type variable")))
}

/// Each member of an arrow's set is a process without `restriction`. Repair T1 admits `all` and types of any kind.
pub(crate) fn members_are_kinded(cx: &Context, set: &Set, restriction: &Set) -> Result<Vec<Evidence>> {
    members(cx, set, restriction, cx.has(Repair::T1))
}

fn members(cx: &Context, set: &Set, restriction: &Set, of_any_kind: bool) -> Result<Vec<Evidence>> {
    if set.has_all() && !(cx.has(Repair::T1) && restriction.is_empty()) {
        return Err(Error::new(Stage::Kind, "`all` is not a process; it belongs to the repaired reading"));
    }
    let mut evidence = vec![];
    for member in set.members() {
        let kind = if of_any_kind { declared_kind(cx, member)?.core().clone() } else { Kind::Proc };
        evidence.extend(has_kind(cx, member, &kind.restricted(restriction))?.map(Some));
    }
    Ok(evidence)
}

/// Kset (gap G7): the restrictions of a kind are well-kinded. Gives its normal form too.
pub(crate) fn well_formed_kind(cx: &Context, kind: &Kind) -> Result<(Kind, Evidence)> {
    if !kind.has_restriction() {
        return Ok((kind.clone(), None));
    }
    let (everyone, mut sets, mut premises) = (cx.with_everyone(), vec![], vec![]);
    kind.each_set(&mut |set| sets.push(set));
    for set in sets {
        premises.extend(Rule::Kset.premise(1, members(&everyone, set, &Set::default(), true))?);
    }
    Ok((cx.normal_kind(kind)?, cx.conclude(Rule::Kset, || Claim::KindIsWellFormed(kind.clone()), premises)))
}

/// The kind that a type has by its binders and Γ alone, if it has any kind.
pub(crate) fn declared_kind(cx: &Context, ty: &Type) -> Result<Kind> {
    deep(|| match ty.form() {
        Ty::Var(x) => kind_in_context(cx, Rule::Kvar, *x).cloned(),
        Ty::Process(p) => kind_in_context(cx, Rule::Krole, *p).cloned(),
        Ty::App(function, _) => Ok(function_kind(cx, function)?.1),
        Ty::Lambda(x, bound, body) => {
            let (bound, _) = Rule::Kabs.premise(2, well_formed_kind(cx, bound))?;
            let (x, body) = cx.open_type(*x, body);
            let inner = Rule::Kabs.premise(1, declared_kind(&cx.with_type_variable(x, bound.clone()), &body))?;
            // No kind depends on an argument, so a restriction on X ends with its scope.
            let outside = outside(&inner, x, cx.has(Repair::T10), false);
            let kind = Kind::arrow(bound, cx.normal_kind(&outside)?);
            cx.limits().admit_kind(kind.parameters().len())?;
            Ok(kind)
        }
        _ => Ok(Kind::Star),
    })
}

/// A kind as seen from outside X. What it promises about X is forgotten. Repair T10: what it demands about X, it
/// demands about everyone.
fn outside(kind: &Kind, x: Name, keeps_demands: bool, is_demand: bool) -> Kind {
    let core = match kind.core() {
        Kind::Arrow(domain, result) => {
            Kind::arrow(outside(domain, x, keeps_demands, !is_demand), outside(result, x, keeps_demands, is_demand))
        }
        core => core.clone(),
    };
    let set = kind.restriction();
    let widens = keeps_demands && is_demand && set.free().variables.contains(x);
    core.restricted(&if widens { Set::all() } else { set.filter(|member| !member.free().variables.contains(x)) })
}

fn function_kind(cx: &Context, function: &Type) -> Result<(Kind, Kind)> {
    match Rule::Kapp.premise(1, declared_kind(cx, function))?.core() {
        Kind::Arrow(domain, codomain) => Ok((Kind::clone(domain), Kind::clone(codomain))),
        kind => Err(Rule::Kapp.fails(1, format!("`{}` takes no argument: its kind is `{kind}`", brief(function)))),
    }
}

/// kindof(τ) = K ∖ ({member} ∪ ρ), read as: τ has some such kind (gap G4).
pub(crate) fn is_without(cx: &Context, ty: &Type, member: &Type) -> bool {
    let cx = cx.with_everyone();
    declared_kind(&cx, ty)
        .and_then(|kind| is_kinded(&cx, ty, &kind.core().restricted(&Set::of([member.clone()]))))
        .unwrap_or(false)
}
