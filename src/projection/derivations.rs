//! What the printed clauses read off a derivation: typeof and kindof (gap G4).
//!
//! A term has many derivations, and they can project differently. Each answer here is that of the plain derivation,
//! which converts a type only where it has to. Where another derivation answers otherwise, the answer passes through
//! [`Projector::either`], so that the theorems can try them all.

use super::Projector;
use crate::context::Context;
use crate::error::{Result, Stage};
use crate::involved::is_involved;
use crate::kinding::{declared_kind, is_kinded, is_without};
use crate::oracle::Oracle;
use crate::reading::Repair;
use crate::support::{Name, NameSet};
use crate::syntax::{Expr, Kind, Set, Ty, Type};
use crate::typing::Derivation;

/// Where a projection departs from the plain derivation.
#[derive(Default)]
pub(super) struct Departures {
    /// For each open question in turn, whether it gets the other answer.
    planned: Vec<bool>,
    asked: usize,
    /// The variables that a `case` binds. Their types are the derivation's to choose.
    pub(super) case_bound: NameSet,
}

/// The results under different derivations, the plain one first. One without a projection gives none.
pub(crate) struct Variants<T> {
    pub(crate) all: Vec<T>,
    /// Whether every derivation was tried.
    pub(crate) complete: bool,
}

const MOST_DERIVATIONS: usize = 64;

impl<T: PartialEq> Variants<T> {
    pub(crate) fn of(oracle: &Oracle, me: Name, mut project: impl FnMut(&mut Projector) -> Result<T>) -> Variants<T> {
        let (mut all, mut planned) = (vec![], vec![]);
        for _ in 0..MOST_DERIVATIONS {
            let mut projector = Projector::new(oracle.reading, &oracle.limits, me);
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

    /// P ∈ ip(typeof(M)), where the plain derivation gives M the type `plain`. A redex can put anyone in an equivalent type.
    pub(super) fn is_in_ip_of(&mut self, m: &Derivation, plain: &Type) -> bool {
        is_involved(self.me(), m.ty()) || self.either(is_involved(self.me(), plain))
    }

    /// ⟦typeof(M)⟧ = ⊥. A redex keeps an equivalent type from being ⊥, and only a parameter's type is fixed.
    pub(super) fn type_projects_to_bot(&mut self, m: &Derivation) -> Result<bool> {
        Ok(match m.term().form() {
            Expr::Var(x) if !self.departures.case_bound.contains(*x) => {
                self.printed_type(m.context(), m.unconverted_type())?.is_bot()
            }
            _ => self.printed_type(m.context(), m.ty())?.is_bot() && self.either(true),
        })
    }

    /// kindof(τ) = K ∖ ({P} ∪ ρ), where a premise gives τ the kind `asked`. Ksub may lead there from another.
    pub(super) fn is_kinded_without_me(&mut self, cx: &Context, ty: &Type, asked: &Kind) -> bool {
        let me = Type::process(self.me());
        is_without(cx, ty, &me) && (self.has(Repair::T12) || asked.restriction().contains(&me) || self.either(false))
    }

    /// The same for the argument of a type function, whose domain a derivation may narrow or widen.
    pub(super) fn is_argument_without_me(&mut self, cx: &Context, function: &Type, argument: &Type) -> Result<bool> {
        let (cx, me) = (&cx.with_everyone(), Type::process(self.me()));
        let respects = is_without(cx, argument, &me);
        let (false, true, Kind::Arrow(domain, result)) =
            (self.has(Repair::T12), respects, declared_kind(cx, function)?.core().clone())
        else {
            return Ok(respects);
        };
        let (set, demands) = (domain.restriction(), domain.restriction().contains(&me));
        let other = if demands { set.filter(|member| *member != me) } else { set.union(&Set::of([me])) };
        let may_differ =
            is_kinded(cx, function, &Kind::arrow(domain.core().restricted(&other), result.core().clone()))?;
        Ok(if may_differ { self.either(demands) } else { demands })
    }

    /// P ∈ ip(typeof(M)), for the function of an application.
    pub(super) fn is_involved_in_function(&mut self, m: &Derivation) -> Result<bool> {
        match m.unconverted_type() {
            plain if !self.has(Repair::P1) && matches!(plain.form(), Ty::Arrow(..)) => Ok(self.is_in_ip_of(m, plain)),
            _ => self.is_involved(m),
        }
    }
}
