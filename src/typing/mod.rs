//! Θ;Γ ⊢ M : τ and Θ;Γ ⊢ D (preprint Fig. 2, journal Fig. 3, and Appendix A of both). The rules are in `rules`.
//!
//! Each term has one rule, followed by Teq wherever the rule's type is not normal. So types are compared by
//! equality up to renaming.

mod cover;
mod derivation;
mod elaboration;
mod memo;
mod mentioned;
mod plain;
mod rules;
mod transformer;

use std::rc::Rc;

pub use derivation::Derivation;
use derivation::{Explanation, Node};
pub(crate) use memo::Memo;
pub(crate) use rules::t_defs;

use crate::catalogue::Rule;
use crate::involvement::Atoms;
use crate::judgment::{Context, Evidence, Failure, Judged, Why};
use crate::reading::Repair;
use crate::support::{Counted, deep};
use crate::syntax::{Term, Type};

type Typed = Judged<Derivation>;

pub(crate) fn type_of(cx: &Context, memo: Option<&Memo>, term: &Term) -> Typed {
    if let Some(known) = memo.and_then(|memo| memo.recall(cx, term)) {
        return Ok(known);
    }
    let goal = Goal { cx, memo, term, known: None };
    let derivation = deep(|| elaboration::derive(&goal)).map_err(|failure| failure.at(term.span()))?;
    memo.inspect(|memo| memo.remember(&derivation));
    Ok(derivation)
}

/// The term to find a type for.
#[derive(Clone, Copy)]
struct Goal<'a> {
    cx: &'a Context,
    memo: Option<&'a Memo>,
    term: &'a Term,
    /// A premise that elaboration has derived already.
    known: Option<&'a Derivation>,
}

impl Goal<'_> {
    #[inline]
    fn type_of(&self, cx: &Context, term: &Term) -> Typed {
        match self.known {
            Some(known) if known.term().is(term) => Ok(known.clone()),
            _ => type_of(cx, self.memo, term),
        }
    }

    fn lacks(&self, uncovered: &Atoms) -> Why {
        Why::Uncovered(self.cx.clone(), self.term.clone(), uncovered.to_set())
    }

    /// Concludes by a rule, with the term over its elaborated subterms; and then by Teq, if the type is not normal.
    fn conclude<const N: usize>(
        &self,
        rule: Rule,
        own: Type,
        premises: [Derivation; N],
        kinding: impl IntoIterator<Item = Evidence>,
    ) -> Typed {
        let cx = self.cx;
        let mut elaborated = premises.iter().map(Derivation::term);
        let term = self.term.map_children(|child| elaborated.next().unwrap_or(child).clone());
        let mut mentions = cover::mentions(cx, &term, &premises)?;
        cx.setting().limits.admit_type(own.weight() as usize)?;
        let plain = if cx.has(Repair::T12) { None } else { plain::type_in_derivation(cx, &term, &own, &premises)? };
        let (ty, conversion) = match (!cx.is_normal(&own)).then(|| rules::t_eq(cx, &own)).transpose()?.flatten() {
            Some((normal, evidence)) => (normal, Some((own, evidence))),
            None => (own, None),
        };
        if conversion.is_some() && !cx.has(Repair::T2) {
            mentions.add(&ty.mentions());
        }
        let explanation =
            cx.setting().explains.then(|| Rc::new(Explanation { kinding: kinding.into_iter().collect(), conversion }));
        let context = cx.clone();
        let premises = premises.into_iter().collect();
        Ok(Derivation(Rc::new(Node {
            _counted: Counted::new(),
            rule,
            context,
            term,
            ty,
            plain,
            premises,
            mentions,
            confined: None,
            explanation,
        })))
    }
}

/// A premise that names its type.
#[inline]
fn having(derivation: Derivation, ty: &Type) -> Typed {
    let cx = derivation.context();
    let term = derivation.term();
    let own = derivation.ty();
    if own == ty {
        return Ok(derivation);
    }
    Err(Failure::from(Why::HasOtherType(cx.clone(), term.clone(), ty.clone(), own.clone())).at(term.span()))
}

fn is_no(form: &'static str, derivation: &Derivation) -> Failure {
    Failure::from(Why::IsNo(form, derivation.ty().clone())).at(derivation.term().span())
}
