//! What the printed clauses read off a derivation: typeof and kindof (gap G4).
//!
//! A term has many derivations, and they can project differently. Each answer here is that of the plain derivation,
//! which converts a type only where it has to. Where another derivation answers otherwise, the answer passes through
//! [`Projector::either`], so that the theorems can try them all.

use crate::error::{Result, Stage};
use crate::involvement::is_involved;
use crate::judgment::Context;
use crate::kinding::{declared_kind, is_kinded, is_without};
use crate::local::Viewpoint;
use crate::projection::Projector;
use crate::reading::Repair;
use crate::support::{Name, NameSet};
use crate::syntax::{Expr, Kind, Set, Ty, Type};
use crate::typing::Derivation;

/// Where a projection departs from the plain derivation.
#[derive(Default)]
pub(in crate::projection) struct Departures {
    /// For each open question in turn, whether it gets the other answer.
    planned: Vec<bool>,
    asked: usize,
    case_bound: NameSet,
}

/// The results under different derivations, the plain one first. One without a projection gives none.
pub(crate) struct Variants<T> {
    pub(crate) all: Vec<T>,
    /// Whether every derivation was tried.
    pub(crate) complete: bool,
}

const MOST_DERIVATIONS: usize = 64;

impl<T: PartialEq> Variants<T> {
    pub(crate) fn of(view: Viewpoint, mut project: impl FnMut(&mut Projector) -> Result<T>) -> Variants<T> {
        let mut all = vec![];
        let mut planned = vec![];
        for _ in 0..MOST_DERIVATIONS {
            let mut projector = Projector::new(view.reading, view.limits, view.me);
            projector.departures.planned = planned;
            match project(&mut projector) {
                Ok(projected) if !all.contains(&projected) => all.push(projected),
                Err(error) if error.stage() == Stage::Limit => break,
                _ => {}
            }
            planned = projector.departures.planned;
            planned.resize(projector.departures.asked, false);
            let Some(last) = planned.iter().rposition(|&departs| !departs) else {
                return Variants { all, complete: true };
            };
            planned.truncate(last);
            planned.push(true);
        }
        Variants { all, complete: false }
    }
}

impl<T> Variants<T> {
    /// Whether some variant passes; `None` if none that was tried does, and others remain.
    pub(crate) fn any(&self, mut passes: impl FnMut(&T) -> Result<Option<bool>>) -> Result<Option<bool>> {
        let mut is_sure = self.complete;
        for variant in &self.all {
            match passes(variant)? {
                Some(true) => return Ok(Some(true)),
                answer => is_sure &= answer.is_some(),
            }
        }
        Ok(is_sure.then_some(false))
    }
}

impl Projector<'_> {
    /// An answer on which the derivations, or two passages of the text, differ.
    pub(super) fn either(&mut self, plainly: bool) -> bool {
        if !self.view.reading.has_many_derivations() {
            return plainly;
        }
        self.departures.asked += 1;
        plainly ^ (self.departures.planned.get(self.departures.asked - 1) == Some(&true))
    }

    /// The types of the variables that a `case` binds are the derivation's to choose.
    pub(super) fn leave_types_open(&mut self, variables: [Name; 2]) {
        for x in variables {
            self.departures.case_bound.insert(x);
        }
    }

    /// P ∈ ip(typeof(M)). A redex can put anyone in an equivalent type.
    pub(super) fn is_in_ip_of(&mut self, m: &Derivation) -> bool {
        is_involved(self.me(), m.ty()) || self.either(false)
    }

    /// The same for the function of an application, whose type the plain derivation does not convert if it is an arrow.
    pub(super) fn is_in_ip_of_function(&mut self, m: &Derivation) -> bool {
        let plain = m.unconverted_type();
        is_involved(self.me(), m.ty())
            || self.either(matches!(plain.form(), Ty::Arrow(..)) && is_involved(self.me(), plain))
    }

    /// kindof(τ) = K ∖ ({P} ∪ ρ), for the annotation of an injection. No premise kinds it, so any kind that it has will do.
    pub(super) fn is_annotation_without_me(&mut self, cx: &Context, ty: &Type) -> Result<bool> {
        Ok(is_without(cx, ty, &Type::process(self.me()))? && self.either(true))
    }

    /// ⟦typeof(M)⟧ = ⊥. A redex keeps an equivalent type from being ⊥, and only a parameter's type is fixed.
    pub(super) fn type_projects_to_bot(&mut self, m: &Derivation) -> Result<bool> {
        Ok(match m.term().form() {
            Expr::Var(x) if !self.departures.case_bound.contains(*x) => {
                self.project_type_as_written(m.context(), m.unconverted_type())?.is_bot()
            }
            _ => self.project_type_as_written(m.context(), m.ty())?.is_bot() && self.either(true),
        })
    }

    /// The same for the τ of M [τ], to which a premise gives the kind of M's binder. Ksub may lead there from another.
    pub(super) fn is_kinded_without_me(&mut self, cx: &Context, m: &Derivation, ty: &Type) -> Result<bool> {
        let Ty::Forall(_, asked, _) = m.ty().form() else { unreachable!("TappT needs a `forall`") };
        let me = Type::process(self.me());
        Ok(is_without(cx, ty, &me)?
            && (self.has(Repair::T12) || asked.restriction().contains(&me) || self.either(false)))
    }

    /// The same for the argument of a type function, whose domain a derivation may narrow or widen.
    pub(super) fn is_argument_without_me(&mut self, cx: &Context, function: &Type, argument: &Type) -> Result<bool> {
        let cx = &cx.with_everyone();
        let me = Type::process(self.me());
        let respects = is_without(cx, argument, &me)?;
        let Kind::Arrow(domain, result) = declared_kind(cx, function)?.core().clone() else { return Ok(respects) };
        if self.has(Repair::T12) || !respects {
            return Ok(respects);
        }
        let set = domain.restriction();
        let demands = domain.restriction().contains(&me);
        let other = if demands { set.filter(|member| *member != me) } else { set.union(&Set::of([me])) };
        let may_differ =
            is_kinded(cx, function, &Kind::arrow(domain.core().restricted(&other), result.core().clone()))?;
        Ok(if may_differ { self.either(demands) } else { demands })
    }
}
