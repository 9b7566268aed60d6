//! ⟦M⟧P (preprint Figs. 7 and 8, journal Figs. 9 and 10), apart from `case` and polymorphism.

use super::Projector;
use crate::catalogue::Rule;
use crate::context::Context;
use crate::error::Result;
use crate::kinding::is_without;
use crate::local::{self, Expr as B, Term as Local};
use crate::reading::Repair;
use crate::support::{Name, deep};
use crate::syntax::{Expr, Type};
use crate::typing::Derivation;

/// The clause that applies, and its result.
pub(super) type Clause = Result<(Rule, Local)>;

impl Projector<'_> {
    pub(super) fn term(&mut self, d: &Derivation) -> Result<Local> {
        // Repair H1: the body of a function that has been applied is still nothing to those outside its type.
        if d.confined().is_some_and(|theta| !theta.contains(self.me())) {
            return Ok(Local::bot());
        }
        if let Some((_, known)) = self.known.as_ref().and_then(|known| known.get(&d.address())) {
            return Ok(known.clone());
        }
        let located = |error: crate::Error| error.at(d.term().span());
        self.count_work().map_err(located)?;
        let (clause, projected) = deep(|| self.clause(d)).map_err(located)?;
        self.view.limits.admit_projection(projected.weight()).map_err(located)?;
        if let Some(known) = self.known.as_mut().filter(|_| self.assumptions.is_empty()) {
            known.insert(d.address(), (d.clone(), projected.clone()));
        }
        Ok(self.by(clause, projected))
    }

    fn clause(&mut self, d: &Derivation) -> Clause {
        let parts = d.premises();
        match d.term().form() {
            Expr::Var(_) if self.has_bot_type(d)? => Ok((Rule::PVarBot, Local::bot())),
            Expr::Var(x) => Ok((Rule::PVar, Local::new(B::Var(*x)))),
            Expr::Def(f) => Ok((Rule::PName, Local::new(B::Def(*f)))),
            Expr::Unit(at) if self.is_me(at)? => Ok((Rule::PUnit, Local::new(B::Unit))),
            Expr::Unit(_) => Ok((Rule::PUnitBot, Local::bot())),
            Expr::Int(n, at) if self.is_me(at)? => Ok((Rule::PInt, Local::new(B::Int(*n)))),
            Expr::Int(..) => Ok((Rule::PIntBot, Local::bot())),
            Expr::Fun(x, ty, ..) => {
                self.abstraction(d, *x, ty.as_ref().expect("typing annotates every function"), &parts[0])
            }
            Expr::App(..) => self.application(&parts[0], &parts[1]),
            Expr::TypeFun(x, kind, _) => self.type_abstraction(d, *x, kind, &parts[0]),
            Expr::TypeApp(_, ty) => self.type_application(d, &parts[0], ty),
            Expr::Inl(ty, _) => self.injection([Rule::PInlBot, Rule::PInlBody, Rule::PInl], B::Inl, d, ty, &parts[0]),
            Expr::Inr(ty, _) => self.injection([Rule::PInrBot, Rule::PInrBody, Rule::PInr], B::Inr, d, ty, &parts[0]),
            Expr::Case(_, x, _, y, _) => self.case(&parts[0], (*x, &parts[1]), (*y, &parts[2])),
            Expr::Pair(..) => self.pair(&parts[0], &parts[1]),
            Expr::Fst(_) => self.component([Rule::PFstBot, Rule::PFstBody, Rule::PFst], B::Fst, &parts[0]),
            Expr::Snd(_) => self.component([Rule::PSndBot, Rule::PSndBody, Rule::PSnd], B::Snd, &parts[0]),
            Expr::Select(from, to, label, _) => self.selection(d, from, to, *label, &parts[0]),
            Expr::Com(ty, from, to) => self.communication(d, ty, from, to),
        }
    }

    fn abstraction(&mut self, d: &Derivation, x: Name, ty: &Type, m: &Derivation) -> Clause {
        if self.has(Repair::P1) && !self.is_involved(d)? {
            return Ok((Rule::PAbsBot, Local::bot()));
        }
        Ok(match (self.project_type(d.context(), ty)?, self.term(m)?) {
            (ty, body) if body.is_bot() && ty.is_bot() && !self.has(Repair::P1) => (Rule::PAbsBot, Local::bot()),
            (ty, body) => (Rule::PAbs, Local::new(B::Fun(x, ty, body))),
        })
    }

    fn application(&mut self, m: &Derivation, n: &Derivation) -> Clause {
        Ok(match (self.term(m)?, self.term(n)?) {
            (function, argument) if function.is_bot() && argument.is_bot() => (Rule::PAppBot, Local::bot()),
            (function, argument) if !function.is_bot() && !argument.is_bot() || self.is_involved_in_function(m)? => {
                (Rule::PApp, Local::app(function, argument))
            }
            (function, argument) if argument.is_bot() => (Rule::PAppFunction, function),
            (_, argument) => (Rule::PAppArgument, argument),
        })
    }

    /// `inl` and `inr` alike.
    fn injection(
        &mut self,
        [bot, body, kept]: [Rule; 3],
        inject: fn(local::Type, Local) -> B,
        d: &Derivation,
        other: &Type,
        m: &Derivation,
    ) -> Clause {
        let (cx, injected) = (d.context(), self.term(m)?);
        let (other_is_elsewhere, tag_is_dropped) = match self.has(Repair::P1) {
            true => self.has_bot_type(d).map(|absent| (absent, absent))?,
            // No premise kinds the annotation, so any kind that it has will do.
            false if injected.is_bot() && is_without(cx, other, &Type::process(self.me())) && self.either(true) => {
                (true, false)
            }
            false => (false, self.has_bot_type(m)?),
        };
        Ok(match () {
            _ if injected.is_bot() && other_is_elsewhere => (bot, Local::bot()),
            _ if tag_is_dropped => (body, injected),
            _ => (kept, Local::new(inject(self.project_type(cx, other)?, injected))),
        })
    }

    fn pair(&mut self, m1: &Derivation, m2: &Derivation) -> Clause {
        Ok(match (self.term(m1)?, self.term(m2)?) {
            (first, second) if first.is_bot() && second.is_bot() => (Rule::PPairBot, Local::bot()),
            (first, second) => (Rule::PPair, Local::new(B::Pair(first, second))),
        })
    }

    /// `fst` and `snd` alike.
    fn component(&mut self, [bot, body, kept]: [Rule; 3], take: fn(Local) -> B, m: &Derivation) -> Clause {
        Ok(match self.term(m)? {
            pair if pair.is_bot() => (bot, Local::bot()),
            pair if self.has_bot_type(m)? => (body, pair),
            pair => (kept, Local::new(take(pair))),
        })
    }

    fn selection(&mut self, d: &Derivation, from: &Type, to: &Type, label: Name, m: &Derivation) -> Clause {
        let (cx, rest) = (d.context(), self.term(m)?);
        Ok(match (self.is_me(from)?, self.is_me(to)?) {
            (true, false) => (Rule::PSelChoose, Local::new(B::Choose(self.project_type(cx, to)?, label, rest))),
            (false, true) => (Rule::PSelOffer, Local::new(B::Offer(self.project_type(cx, from)?, vec![(label, rest)]))),
            _ => (Rule::PSelOther, rest),
        })
    }

    /// ⟦τ⟧P ≠ ⊥, for the transformer τ. Repair T12 asks about the type that is sent, and P1 whether P is present in it.
    fn is_third_party(&mut self, cx: &Context, transformer: &Type, sent: &Type) -> Result<bool> {
        if self.has(Repair::P1) {
            return self.assumptions.is_present_in(sent);
        }
        Ok(!self.printed_type(cx, if self.has(Repair::T12) { sent } else { transformer })?.is_bot())
    }

    fn communication(&mut self, d: &Derivation, transformer: &Type, from: &Type, to: &Type) -> Clause {
        let cx = d.context();
        let crate::syntax::Ty::Arrow(sent, ..) = d.ty().form() else { unreachable!("Tcom concludes an arrow") };
        let (rule, projected) = match (self.is_me(from)?, self.is_me(to)?) {
            (true, true) => {
                let (x, ty) = (Name::new("x"), self.project_type(cx, &Type::app(transformer.clone(), from.clone()))?);
                (Rule::PComSelf, B::Fun(x, ty, Local::new(B::Var(x))))
            }
            (true, false) => (Rule::PComSend, B::Send(self.project_type(cx, to)?)),
            (false, true) => (Rule::PComRecv, B::Recv(self.project_type(cx, from)?)),
            _ if self.is_third_party(cx, transformer, sent)? => {
                (Rule::PComSub, B::Sub(self.project_type(cx, from)?, self.project_type(cx, to)?))
            }
            _ => (Rule::PComBot, B::Bot),
        };
        Ok((rule, Local::new(projected)))
    }
}
