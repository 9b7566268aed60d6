//! Type equivalence (§3.1), decided by comparing normal forms. Only well-kinded types are sure to have one.
//! The rules are in `rules`.

mod rules;

use crate::catalogue::Rule;
use crate::error::Result;
use crate::judgment::{Claim, Context, Evidence};
use crate::reading::Repair;
use crate::support::deep;
use crate::syntax::{Kind, Set, Type};

impl Context {
    /// The normal form of a well-kinded type.
    #[inline]
    pub fn normal_form(&self, ty: &Type) -> Result<Type> {
        if self.is_normal(ty) { Ok(ty.clone()) } else { Ok(self.normalise(ty)?.to) }
    }

    /// A well-formed kind with its restrictions flattened and normal.
    pub fn normal_kind(&self, kind: &Kind) -> Result<Kind> {
        rules::normal_kind(&mut Normaliser { cx: self, work: 0 }, kind)
    }

    pub(crate) fn normal_set(&self, set: &Set) -> Result<Set> {
        rules::normal_set(&mut Normaliser { cx: self, work: 0 }, set, [])
    }

    #[inline]
    pub(crate) fn is_normal(&self, ty: &Type) -> bool {
        ty.is_known_normal(self.has(Repair::T1))
    }

    /// τ ≡ its normal form.
    pub(crate) fn normalise(&self, ty: &Type) -> Result<Equation> {
        Normaliser { cx: self, work: 0 }.normalise(ty)
    }

    /// τ₁ ≡ τ₂, if it holds: τ₁ ≡ ν and τ₂ ≡ ν, joined by EqSym and EqTrans.
    pub(crate) fn equivalent(&self, a: &Type, b: &Type) -> Result<Option<Equation>> {
        let left = self.normalise(a)?;
        let right = self.normalise(b)?;
        Ok((left.to == right.to)
            .then(|| if right.is_trivial() { left } else { left.then(self, rules::eq_sym(self, right)) }))
    }
}

/// `from` ≡ `to`
pub(crate) struct Equation {
    from: Type,
    pub(crate) to: Type,
    pub(crate) evidence: Evidence,
}

impl Equation {
    fn by(cx: &Context, rule: Rule, from: &Type, to: Type, premises: impl IntoIterator<Item = Evidence>) -> Equation {
        let evidence = cx.setting().record(rule, || Claim::Equivalent(from.clone(), to.clone()), premises);
        Equation { from: from.clone(), to, evidence }
    }

    pub(crate) fn is_trivial(&self) -> bool {
        self.from.is(&self.to)
    }

    /// EqTrans, left out where one side is EqRefl.
    #[inline]
    fn then(self, cx: &Context, next: Equation) -> Equation {
        match (self.is_trivial(), next.is_trivial()) {
            (_, true) => self,
            (true, _) => next,
            _ => rules::eq_trans(cx, self, next),
        }
    }
}

/// Counts the work on one type, and remembers in each node that it is normal.
struct Normaliser<'a> {
    cx: &'a Context,
    work: usize,
}

impl Normaliser<'_> {
    fn normalise(&mut self, ty: &Type) -> Result<Equation> {
        let cx = self.cx;
        if cx.is_normal(ty) {
            return Ok(rules::eq_refl(cx, ty));
        }
        self.count_work(ty)?;
        let inside = deep(|| rules::congruence(self, ty))?;
        let at_root = deep(|| rules::contraction(self, &inside.to))?;
        cx.setting().limits.admit_type(at_root.to.weight() as usize)?;
        at_root.to.mark_normal(cx.has(Repair::T1));
        Ok(inside.then(cx, at_root))
    }

    fn count_work(&mut self, ty: &Type) -> Result<()> {
        self.work += 1;
        self.cx.setting().limits.admit_type(self.work.max(ty.weight() as usize))
    }
}
