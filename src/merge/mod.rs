//! B₁ ⊔ B₂ (§4.1) and the branching relation ⊒ (§5). The clauses are in `clauses`.

mod clauses;

use crate::catalogue::Rule;
use crate::error::Result;
use crate::judgment::{Judged, Why, derived};
use crate::local::{Expr, Term, Type, Viewpoint};
use crate::reading::Repair;
use crate::support::{Name, deep};

/// B ⊒ B′ iff B ⊔ B′ = B; 𝒩 ⊒ 𝒩′ iff 𝒩(P) ⊒ 𝒩′(P) for each P    Branching
pub(crate) fn branches_cover(view: &mut Viewpoint, more: &Term, fewer: &Term) -> Result<bool> {
    Ok(more.may_merge(fewer)
        && (more == fewer || derived(merge(view, more, fewer))?.is_some_and(|merged| merged == *more)))
}

pub(crate) fn merge(view: &mut Viewpoint, left: &Term, right: &Term) -> Judged<Term> {
    let (rule, merged) = deep(|| clauses::apply(&mut Goal { view, left, right }))?;
    Ok(view.by(rule, merged))
}

/// The two terms to merge, and the premises that the clauses are made of.
struct Goal<'a, 'v> {
    view: &'a mut Viewpoint<'v>,
    left: &'a Term,
    right: &'a Term,
}

impl Goal<'_, '_> {
    fn same(&self, holds: bool) -> Judged<()> {
        if holds { Ok(()) } else { Err(Why::DoNotMerge(self.left.clone(), self.right.clone()).into()) }
    }

    /// t ≡P t′. Gives the left one (gap G10).
    fn equivalent(&mut self, ours: &Type, theirs: &Type) -> Judged<Type> {
        let holds = self.view.equivalent(ours, theirs)?;
        self.same(holds).map(|()| ours.clone())
    }

    /// B ⊔ B′. A compound term that both sides share is its own merge.
    fn merged(&mut self, ours: &Term, theirs: &Term) -> Judged<Term> {
        if ours.is(theirs) && ours.weight() > 1 { Ok(ours.clone()) } else { merge(self.view, ours, theirs) }
    }

    /// B ⊔ B′ under two binders of terms, which are renamed to agree (gap G10).
    fn merged_under(&mut self, (x, ours): (Name, &Term), (y, theirs): (Name, &Term)) -> Judged<(Name, Term)> {
        let z = x.avoiding(&ours.variables().without(x).union(&theirs.variables().without(y)));
        let renamed =
            |x: Name, body: &Term| if x == z { body.clone() } else { body.substitute(x, &Term::new(Expr::Var(z))) };
        Ok((z, self.merged(&renamed(x, ours), &renamed(y, theirs))?))
    }

    /// The same under two binders of types.
    fn merged_under_type(&mut self, (x, ours): (Name, &Term), (y, theirs): (Name, &Term)) -> Judged<(Name, Term)> {
        let mut taken = self.left.free().names().union(&self.right.free().names());
        for (stuck, _) in &self.view.supposed {
            taken.add(&stuck.free().variables);
        }
        let z = x.avoiding(&taken);
        let renamed = |x: Name, body: &Term| if x == z { body.clone() } else { body.substitute_type(x, &Type::var(z)) };
        Ok((z, self.merged(&renamed(x, ours), &renamed(y, theirs))?))
    }

    /// B ⊔ B′ under one answer to `ami test`. Repair N4 lets the types there depend on it, if the test is a variable.
    fn merged_supposing(&mut self, test: &Type, answer: bool, ours: &Term, theirs: &Term) -> Judged<Term> {
        if !(self.view.reading.has(Repair::N4) && matches!(test.form(), crate::local::Ty::Var(_))) {
            return self.merged(ours, theirs);
        }
        self.view.supposing(test, answer, |view| Goal { view, left: ours, right: theirs }.merged(ours, theirs))
    }
}

type Clause = Judged<(Rule, Term)>;
