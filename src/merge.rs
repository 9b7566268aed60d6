//! B₁ ⊔ B₂ (§4.1) and the branching relation ⊒ (§5).

use crate::catalogue::Rule;
use crate::error::{Error, Premise, Stage, brief};
use crate::local::equivalence::Viewpoint;
use crate::local::{Expr, Term, Ty, Type};
use crate::reading::Repair;
use crate::support::{Name, NameSet, deep};

/// Why a merge is undefined. Searches meet many of these, so the words are put together only when asked for.
pub(crate) enum Conflict {
    /// The two subterms that differ, and the premises that fail, innermost first.
    Between(Term, Term, Vec<Premise>),
    Limit(Error),
}

impl Conflict {
    /// `describe` is given the two parts that differ.
    pub(crate) fn into_error(self, describe: impl FnOnce(String, String) -> String) -> Error {
        match self {
            Conflict::Limit(error) => error,
            Conflict::Between(a, b, premises) => {
                premises.into_iter().fold(Error::new(Stage::Project, describe(brief(&a), brief(&b))), Error::within)
            }
        }
    }
}

type Merged = Result<Term, Conflict>;

/// B₁ ⊒ B₂ iff B₁ ⊔ B₂ = B₁
pub(crate) fn branches_cover(view: &mut Viewpoint, more: &Term, fewer: &Term) -> crate::Result<bool> {
    if more == fewer {
        return Ok(true);
    }
    match merge(view, more, fewer) {
        Ok(merged) => Ok(merged == *more),
        Err(Conflict::Limit(error)) => Err(error),
        Err(Conflict::Between(..)) => Ok(false),
    }
}

pub(crate) fn merge(view: &mut Viewpoint, left: &Term, right: &Term) -> Merged {
    let rule = match (left.form(), right.form()) {
        (Expr::Offer(..), Expr::Offer(..)) => Rule::MergeOffer,
        (Expr::Fun(..), Expr::Fun(..)) => Rule::MergeAbs,
        (Expr::TypeFun(..), Expr::TypeFun(..)) => Rule::MergeTAbs,
        (Expr::App(..), Expr::App(..)) => Rule::MergeApp,
        (Expr::TypeApp(..), Expr::TypeApp(..)) => Rule::MergeTApp,
        (Expr::Inl(..), Expr::Inl(..)) => Rule::MergeInl,
        (Expr::Inr(..), Expr::Inr(..)) => Rule::MergeInr,
        (Expr::Case(..), Expr::Case(..)) => Rule::MergeCase,
        (Expr::Pair(..), Expr::Pair(..)) => Rule::MergePair,
        (Expr::Fst(_), Expr::Fst(_)) => Rule::MergeFst,
        (Expr::Snd(_), Expr::Snd(_)) => Rule::MergeSnd,
        (Expr::Choose(..), Expr::Choose(..)) => Rule::MergeChoose,
        (Expr::AmI(..), Expr::AmI(..)) => Rule::MergeAmI,
        _ => Rule::MergeLeaf,
    };
    let merged = if left.is(right) { left.clone() } else { deep(|| Clause { view, rule, left, right }.apply())? };
    view.rules.insert(rule);
    Ok(merged)
}

struct Clause<'a, 'v> {
    view: &'a mut Viewpoint<'v>,
    rule: Rule,
    left: &'a Term,
    right: &'a Term,
}

impl Clause<'_, '_> {
    fn apply(&mut self) -> Merged {
        Ok(Term::new(match (self.left.form(), self.right.form()) {
            (Expr::Offer(p, ours), Expr::Offer(q, theirs)) => {
                self.require(1, p == q)?;
                let mut branches = ours.clone();
                for (label, b) in theirs {
                    match branches.iter_mut().find(|branch| branch.0 == *label) {
                        Some((_, a)) => *a = self.part(2, a, b)?,
                        None => branches.push((*label, b.clone())),
                    }
                }
                Expr::Offer(p.clone(), branches)
            }
            (Expr::Fun(x, s, a), Expr::Fun(y, t, b)) => {
                let ty = self.same_type(1, s, t)?;
                let (x, body) = self.bodies(2, (*x, a), (*y, b))?;
                Expr::Fun(x, ty, body)
            }
            (Expr::TypeFun(x, a), Expr::TypeFun(y, b)) => {
                let mut taken = self.left.free().names().union(&self.right.free().names());
                self.view.supposed.iter().for_each(|(stuck, _)| taken.add(&stuck.free().variables));
                let z = x.avoiding(&taken);
                let rename =
                    |x: Name, body: &Term| if x == z { body.clone() } else { body.substitute_type(x, &Type::var(z)) };
                Expr::TypeFun(z, self.part(1, &rename(*x, a), &rename(*y, b))?)
            }
            (Expr::App(a1, a2), Expr::App(b1, b2)) => Expr::App(self.part(1, a1, b1)?, self.part(2, a2, b2)?),
            (Expr::TypeApp(a, s), Expr::TypeApp(b, t)) => Expr::TypeApp(self.part(1, a, b)?, self.same_type(2, s, t)?),
            (Expr::Inl(s, a), Expr::Inl(t, b)) => Expr::Inl(self.same_type(1, s, t)?, self.part(2, a, b)?),
            (Expr::Inr(s, a), Expr::Inr(t, b)) => Expr::Inr(self.same_type(1, s, t)?, self.part(2, a, b)?),
            (Expr::Case(a, x1, a1, x2, a2), Expr::Case(b, y1, b1, y2, b2)) => {
                let scrutinee = self.part(1, a, b)?;
                let ((x, left), (y, right)) =
                    (self.bodies(2, (*x1, a1), (*y1, b1))?, self.bodies(3, (*x2, a2), (*y2, b2))?);
                Expr::Case(scrutinee, x, left, y, right)
            }
            (Expr::Pair(a1, a2), Expr::Pair(b1, b2)) => Expr::Pair(self.part(1, a1, b1)?, self.part(2, a2, b2)?),
            (Expr::Fst(a), Expr::Fst(b)) => Expr::Fst(self.part(1, a, b)?),
            (Expr::Snd(a), Expr::Snd(b)) => Expr::Snd(self.part(1, a, b)?),
            (Expr::Choose(p, k, a), Expr::Choose(q, l, b)) => {
                self.require(1, p == q && k == l)?;
                Expr::Choose(p.clone(), *k, self.part(2, a, b)?)
            }
            (Expr::AmI(s, a1, a2), Expr::AmI(t, b1, b2)) => {
                let test = self.same_type(1, s, t)?;
                let (yes, no) = (self.branch(2, &test, true, a1, b1)?, self.branch(3, &test, false, a2, b2)?);
                Expr::AmI(test, yes, no)
            }
            _ => {
                self.require(1, self.left == self.right)?;
                return Ok(self.left.clone());
            }
        }))
    }

    fn require(&self, number: usize, holds: bool) -> Result<(), Conflict> {
        if holds {
            Ok(())
        } else {
            Err(Conflict::Between(self.left.clone(), self.right.clone(), vec![Premise { rule: self.rule, number }]))
        }
    }

    fn same_type(&mut self, number: usize, s: &Type, t: &Type) -> Result<Type, Conflict> {
        let equivalent = self.view.equivalent(s, t).map_err(Conflict::Limit)?;
        self.require(number, equivalent).map(|()| s.clone())
    }

    fn part(&mut self, number: usize, a: &Term, b: &Term) -> Merged {
        merge(self.view, a, b).map_err(|mut conflict| {
            if let Conflict::Between(.., premises) = &mut conflict {
                premises.push(Premise { rule: self.rule, number });
            }
            conflict
        })
    }

    /// Merges under two binders, which are renamed to agree (gap G10).
    fn bodies(
        &mut self,
        number: usize,
        (x, a): (Name, &Term),
        (y, b): (Name, &Term),
    ) -> Result<(Name, Term), Conflict> {
        let taken: NameSet = a.variables().without(x).union(&b.variables().without(y));
        let z = x.avoiding(&taken);
        let rename =
            |x: Name, body: &Term| if x == z { body.clone() } else { body.substitute(x, &Term::new(Expr::Var(z))) };
        Ok((z, self.part(number, &rename(x, a), &rename(y, b))?))
    }

    /// Merges under one answer to `ami test`. Repair N4 lets the types there depend on it.
    fn branch(&mut self, number: usize, test: &Type, answer: bool, a: &Term, b: &Term) -> Merged {
        if !(self.view.reading.has(Repair::N4) && matches!(test.form(), Ty::Var(_))) {
            return self.part(number, a, b);
        }
        let (rule, left, right) = (self.rule, self.left, self.right);
        self.view.supposing(test, answer, |view| Clause { view, rule, left, right }.part(number, a, b))
    }
}
