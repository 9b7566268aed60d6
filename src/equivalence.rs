//! Type equivalence (§3.1), decided by comparing normal forms. Only well-kinded types are sure to have one.

use crate::catalogue::Rule;
use crate::context::Context;
use crate::error::Result;
use crate::involved::Atoms;
use crate::proof::{Claim, Evidence};
use crate::reading::Repair;
use crate::support::deep;
use crate::syntax::{Kind, Set, Ty, Type};

impl Context {
    /// The normal form of a well-kinded type.
    #[inline]
    pub fn normal_form(&self, ty: &Type) -> Result<Type> {
        if self.is_normal(ty) { Ok(ty.clone()) } else { Ok(self.normalise(ty)?.to) }
    }

    /// A well-formed kind with its restrictions flattened and normal.
    pub fn normal_kind(&self, kind: &Kind) -> Result<Kind> {
        Normaliser { cx: self, work: 0 }.kind(kind)
    }

    pub(crate) fn normal_set(&self, set: &Set) -> Result<Set> {
        Normaliser { cx: self, work: 0 }.set(set, [])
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
        let (left, right) = (self.normalise(a)?, self.normalise(b)?);
        Ok((left.to == right.to).then(|| match right.is_trivial() {
            true => left,
            false => left.then(self, Equation::by(self, Rule::EqSym, &right.to, b.clone(), [right.evidence])),
        }))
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
        let evidence = cx.conclude(rule, || Claim::Equivalent(from.clone(), to.clone()), premises);
        Equation { from: from.clone(), to, evidence }
    }

    fn refl(cx: &Context, ty: &Type) -> Equation {
        Equation::by(cx, Rule::EqRefl, ty, ty.clone(), [])
    }

    pub(crate) fn is_trivial(&self) -> bool {
        self.from.is(&self.to)
    }

    /// EqTrans, left out where one side is EqRefl.
    fn then(self, cx: &Context, next: Equation) -> Equation {
        match (self.is_trivial(), next.is_trivial()) {
            (_, true) => self,
            (true, _) => next,
            _ => Equation::by(cx, Rule::EqTrans, &self.from, next.to, [self.evidence, next.evidence]),
        }
    }
}

struct Normaliser<'a> {
    cx: &'a Context,
    work: usize,
}

impl Normaliser<'_> {
    fn normalise(&mut self, ty: &Type) -> Result<Equation> {
        let cx = self.cx;
        if cx.is_normal(ty) {
            return Ok(Equation::refl(cx, ty));
        }
        self.count_work(ty)?;
        let inside = deep(|| self.congruence(ty))?;
        let at_root = deep(|| self.contract(&inside.to))?;
        cx.limits().admit_type(at_root.to.weight() as usize)?;
        at_root.to.mark_normal(cx.has(Repair::T1));
        Ok(inside.then(cx, at_root))
    }

    fn count_work(&mut self, ty: &Type) -> Result<()> {
        self.work += 1;
        self.cx.limits().admit_type(self.work.max(ty.weight() as usize))
    }

    /// Normalises the parts of a type.
    fn congruence(&mut self, ty: &Type) -> Result<Equation> {
        let cx = self.cx;
        let (mut premises, mut changed) = (vec![], false);
        let mut part = |ty: &Type| -> Result<Type> {
            let equation = self.normalise(ty)?;
            changed |= !equation.is_trivial();
            premises.extend(equation.evidence.map(Some));
            Ok(equation.to)
        };
        let (rule, form) = match ty.form() {
            Ty::Var(_) | Ty::Process(_) => (Rule::EqRefl, ty.form().clone()),
            Ty::Unit(at) => (Rule::EqBase, Ty::Unit(part(at)?)),
            Ty::Int(at) => (Rule::EqBase, Ty::Int(part(at)?)),
            Ty::Arrow(a, set, b) => (Rule::EqArrow, Ty::Arrow(part(a)?, set.clone(), part(b)?)),
            Ty::Sum(a, b) => (Rule::EqSum, Ty::Sum(part(a)?, part(b)?)),
            Ty::Product(a, b) => (Rule::EqProd, Ty::Product(part(a)?, part(b)?)),
            Ty::App(a, b) => (Rule::EqApp, Ty::App(part(a)?, part(b)?)),
            Ty::Lambda(x, kind, body) => (Rule::EqAbs, Ty::Lambda(*x, kind.clone(), part(body)?)),
            Ty::Forall(x, kind, body) => (Rule::EqAll, Ty::Forall(*x, kind.clone(), part(body)?)),
        };
        Ok(if changed { Equation::by(cx, rule, ty, Type::new(form), premises) } else { Equation::refl(cx, ty) })
    }

    /// Normalises a type whose parts are normal.
    fn contract(&mut self, ty: &Type) -> Result<Equation> {
        let cx = self.cx;
        let with_normal_sets = Type::new(match ty.form() {
            Ty::App(function, argument) => {
                let Ty::Lambda(x, _, body) = function.form() else { return Ok(Equation::refl(cx, ty)) };
                let beta = Equation::by(cx, Rule::EqBeta, ty, body.substitute(*x, argument), []);
                let rest = self.normalise(&beta.to)?;
                return Ok(beta.then(cx, rest));
            }
            Ty::Arrow(a, set, b) if !set.is_empty() => Ty::Arrow(a.clone(), self.set(set, [a, b])?, b.clone()),
            Ty::Lambda(x, kind, body) => Ty::Lambda(*x, self.kind(kind)?, body.clone()),
            Ty::Forall(x, kind, body) => Ty::Forall(*x, self.kind(kind)?, body.clone()),
            _ => return Ok(Equation::refl(cx, ty)),
        });
        Ok(if with_normal_sets == *ty {
            Equation::refl(cx, ty)
        } else {
            Equation::by(cx, Rule::EqSet, ty, with_normal_sets, [])
        })
    }

    /// A set with normal members. Repair T1: its atoms, less those that the arrow's `sides` show anyway.
    fn set<const N: usize>(&mut self, set: &Set, sides: [&Type; N]) -> Result<Set> {
        let members = set.members().iter().map(|member| Ok(self.normalise(member)?.to)).collect::<Result<Vec<_>>>()?;
        let set = Set::new(members, set.has_all());
        Ok(if self.cx.has(Repair::T1) { Atoms::of_set(&set).minus(&Atoms::of_each(sides)).to_set() } else { set })
    }

    fn kind(&mut self, kind: &Kind) -> Result<Kind> {
        Ok(match kind {
            _ if !kind.has_restriction() => kind.clone(),
            Kind::Arrow(domain, codomain) => Kind::arrow(self.kind(domain)?, self.kind(codomain)?),
            _ => self.kind(kind.core())?.restricted(&self.set(&kind.restriction(), [])?),
        })
    }
}
