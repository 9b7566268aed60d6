//! ⟦τ⟧P as printed (preprint Fig. 9, journal Fig. 11).

use super::Projector;
use crate::catalogue::Rule;
use crate::context::Context;
use crate::error::Result;
use crate::local::{Ty as L, Type as Local};
use crate::support::{Name, deep};
use crate::syntax::{Kind, Ty, Type};

impl Projector<'_> {
    pub(super) fn printed_type(&mut self, cx: &Context, ty: &Type) -> Result<Local> {
        self.count_work()?;
        let me = Type::process(self.me());
        let (rule, projected) = deep(|| -> Result<_> {
            Ok(match ty.form() {
                Ty::Var(x) => match cx.kind_of_name(*x) {
                    Some(kind) if !kind.is_process() && kind.restriction().contains(&me) => (Rule::PTyVarBot, L::Bot),
                    _ => (Rule::PTyVar, L::Var(*x)),
                },
                Ty::Process(q) => (Rule::PTyProcess, L::Process(*q)),
                Ty::Unit(at) if cx.normal_form(at)? == me => (Rule::PTyUnit, L::Unit),
                Ty::Unit(_) => (Rule::PTyUnitBot, L::Bot),
                Ty::Int(at) if cx.normal_form(at)? == me => (Rule::PTyInt, L::Int),
                Ty::Int(_) => (Rule::PTyIntBot, L::Bot),
                Ty::Product(t1, t2) => match self.printed_pair(cx, t1, t2)? {
                    (a, b) if a.is_bot() && b.is_bot() => (Rule::PTyProdBot, L::Bot),
                    (a, b) => (Rule::PTyProd, L::Product(a, b)),
                },
                Ty::Sum(t1, t2) => match self.printed_pair(cx, t1, t2)? {
                    (a, b) if a.is_bot() && b.is_bot() => (Rule::PTySumBot, L::Bot),
                    (a, b) => (Rule::PTySum, L::Sum(a, b)),
                },
                Ty::Arrow(t1, set, t2) => match self.printed_pair(cx, t1, t2)? {
                    (a, b) if cx.normal_set(set)?.contains(&me) || !a.is_bot() && !b.is_bot() => {
                        (Rule::PTyArrow, L::Arrow(a, b))
                    }
                    _ => (Rule::PTyArrowBot, L::Bot),
                },
                Ty::Forall(x, kind, body) => self.printed_binder(
                    cx,
                    [Rule::PTyAllBot, Rule::PTyAllProc, Rule::PTyAll],
                    L::Forall,
                    *x,
                    kind,
                    body,
                )?,
                Ty::Lambda(x, kind, body) => self.printed_binder(
                    cx,
                    [Rule::PTyAbsBot, Rule::PTyAbsProc, Rule::PTyAbs],
                    L::Lambda,
                    *x,
                    kind,
                    body,
                )?,
                Ty::App(t1, t2) => match self.printed_pair(cx, t1, t2)? {
                    (a, b) if a.is_bot() && b.is_bot() => (Rule::PTyAppBot, L::Bot),
                    (a, b) if b.is_bot() && self.is_argument_without_me(cx, t1, t2)? => {
                        (Rule::PTyAppFunction, a.form().clone())
                    }
                    (a, b) if a.is_bot() => (Rule::PTyAppArgument, b.form().clone()),
                    (a, b) => (Rule::PTyApp, L::App(a, b)),
                },
            })
        })?;
        Ok(self.by(rule, Local::new(projected)))
    }

    fn printed_pair(&mut self, cx: &Context, t1: &Type, t2: &Type) -> Result<(Local, Local)> {
        Ok((self.printed_type(cx, t1)?, self.printed_type(cx, t2)?))
    }

    /// The three clauses that ∀ and λ have alike.
    fn printed_binder(
        &mut self,
        cx: &Context,
        rules: [Rule; 3],
        binder: fn(Name, Local) -> L,
        x: Name,
        kind: &Kind,
        body: &Type,
    ) -> Result<(Rule, L)> {
        let ([bot_rule, process_rule, other_rule], me) = (rules, Type::process(self.me()));
        let (kind, (x, body)) = (cx.normal_kind(kind)?, cx.open_type(x, body));
        let otherwise = self.printed_type(&cx.with_type_variable(x, kind.clone()), &body)?;
        Ok(if otherwise.is_bot() && kind.restriction().contains(&me) {
            (bot_rule, L::Bot)
        } else if kind.is_process() {
            let if_me = self.printed_type(cx, &body.substitute(x, &me))?;
            (process_rule, binder(x, Local::new(L::AmI(Local::var(x), if_me, otherwise))))
        } else {
            (other_rule, binder(x, otherwise))
        })
    }
}
