//! ⟦ΛX::K. M⟧P and ⟦M [τ]⟧P, where the three readings differ most.

use super::Projector;
use super::terms::Clause;
use crate::catalogue::Rule;
use crate::error::Result;
use crate::local::{self, Expr as B, Term as Local};
use crate::presence::{Presence, Questions};
use crate::reading::Repair;
use crate::support::Name;
use crate::syntax::{Kind, Ty, Type};
use crate::typing::{Derivation, type_of};

impl Projector<'_> {
    pub(super) fn type_abstraction(&mut self, d: &Derivation, x: Name, kind: &Kind, m: &Derivation) -> Clause {
        let kind = d.context().normal_kind(kind)?;
        let abstracted = |rule, body| Ok((rule, Local::new(B::TypeFun(x, body))));
        let excludes_me = self.assumptions.is_present_in_set(&kind.restriction())?;
        if kind.is_process() {
            // The prose has this clause, and the figure has not.
            let may_be_idle = excludes_me && !self.has(Repair::P1) && !self.has(Repair::P2);
            let idle = may_be_idle.then(|| self.assuming(x, &Presence::Base(false), m)).transpose()?;
            if idle.as_ref().is_some_and(Local::is_bot) && self.either(true) {
                return Ok((Rule::PTAbsIdle, Local::bot()));
            }
            let if_me = self.instance_at_me(d, x, m, excludes_me)?;
            let otherwise = idle.map_or_else(|| self.assuming(x, &Presence::Base(false), m), Ok)?;
            return abstracted(Rule::PTAbsProc, Local::new(B::AmI(local::Type::var(x), if_me, otherwise)));
        }
        if self.has(Repair::P1) && self.has(Repair::P3) {
            return abstracted(Rule::PTAbsAsk, self.by_presence(x, &kind, m, excludes_me)?);
        }
        match self.assuming(x, &Presence::Base(false), m)? {
            body if self.has(Repair::P1) || !excludes_me => abstracted(Rule::PTAbs, body),
            body if !self.view.reading.is_preprint() => Ok((Rule::PTAbsBody, body)),
            body if body.is_bot() => Ok((Rule::PTAbsBot, body)),
            body => abstracted(Rule::PTAbs, body),
        }
    }

    /// ⟦M[X ↦ P]⟧P
    fn instance_at_me(&mut self, d: &Derivation, x: Name, m: &Derivation, excluded: bool) -> Result<Local> {
        if self.has(Repair::P2) && excluded {
            return Ok(self.by(Rule::PExcluded, Local::bot()));
        }
        if self.has(Repair::P2) && self.has(Repair::P1) {
            // The instance's derivation is M's with P for X, and presence is all that the clauses ask of it.
            return self.assuming(x, &Presence::Base(true), m);
        }
        let (me, cx) = (self.me(), d.context());
        let instance = m.term().substitute_type(x, &Type::process(me));
        match type_of(&cx.with_everyone(), None, &instance) {
            Ok(derivation) => self.term(&derivation),
            Err(cause) => Err(Rule::PTAbsProc.fails(
                1,
                format!(
                    "the branch for `{x}` being {me} has no typing derivation: {}",
                    cause.unless_limit()?.message()
                ),
            )),
        }
    }

    /// Repair P3: the body once for each presence that X can have, under the `ami` that find out which.
    fn by_presence(&mut self, x: Name, kind: &Kind, m: &Derivation, excluded: bool) -> Result<Local> {
        let me = self.me();
        let mut leaf = |presence: &Presence| match self.has(Repair::P2) && excluded && presence.holds() {
            true => Ok(self.by(Rule::PExcluded, Local::bot())),
            false => self.assuming(x, presence, m),
        };
        Questions::of(kind)?.build(x, kind, me, &mut leaf, &|test, yes, no| Local::new(B::AmI(test, yes, no)))
    }

    fn assuming(&mut self, x: Name, presence: &Presence, m: &Derivation) -> Result<Local> {
        let inner = self.assumptions.with(x, presence);
        let outer = std::mem::replace(&mut self.assumptions, inner);
        let projected = self.term(m);
        self.assumptions = outer;
        projected
    }

    pub(super) fn type_application(&mut self, d: &Derivation, m: &Derivation, ty: &Type) -> Clause {
        let (cx, preprint) = (d.context(), self.view.reading.is_preprint() && !self.has(Repair::P1));
        let (function, argument) = (self.term(m)?, self.project_type(cx, ty)?);
        let Ty::Forall(_, kind, _) = m.ty().form() else { unreachable!("TappT needs a `forall`") };
        // With repair P1 everyone is present in a `forall`, so only the last clause applies.
        match (function.is_bot(), argument.is_bot()) {
            (true, true) => Ok((Rule::PTAppBot, Local::bot())),
            (_, true) if preprint && self.is_kinded_without_me(cx, ty, kind) => Ok((Rule::PTAppFunction, function)),
            (_, true) if !preprint && !self.is_involved(m)? => Ok((Rule::PTAppFunction, function)),
            (true, _) if preprint => Err(Rule::PTAppType
                .fails(1, format!("at {} this projects to the type `{argument}`, where a term belongs", self.me()))),
            _ => Ok((Rule::PTApp, Local::new(B::TypeApp(function, argument)))),
        }
    }
}
