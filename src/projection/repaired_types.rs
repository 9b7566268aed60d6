//! ⟦τ⟧P under repair P1: a type is ⊥ exactly when P is absent from it.
//!
//! Where that depends on a variable that the type itself binds, or on a stuck application, the local type asks.
//! So projection commutes with substituting for those, which Completeness needs.

use super::Projector;
use crate::catalogue::Rule;
use crate::context::Context;
use crate::error::Result;
use crate::involved::Atoms;
use crate::kinding::declared_kind;
use crate::local::{Ty as L, Type as Local};
use crate::support::{Name, NameSet, deep};
use crate::syntax::{Free, Kind, Ty, Type};

impl Projector<'_> {
    pub(super) fn repaired_type(&mut self, cx: &Context, ty: &Type) -> Result<Local> {
        self.count_work()?;
        let (rule, projected) = deep(|| -> Result<_> {
            Ok(match ty.form() {
                Ty::Var(x) if self.assumptions.base.contains(*x) => {
                    match (cx.kind_of_name(*x).is_some_and(Kind::is_process), self.assumptions.is_present_in(ty)?) {
                        (true, true) => (Rule::PTyProcess, L::Process(self.me())),
                        (false, false) => (Rule::PTyVarBot, L::Bot),
                        _ => (Rule::PTyVar, L::Var(*x)),
                    }
                }
                Ty::Var(x) => (Rule::PTyVar, L::Var(*x)),
                Ty::Process(q) => (Rule::PTyProcess, L::Process(*q)),
                Ty::App(t1, t2) => (Rule::PTyApp, L::App(self.repaired_type(cx, t1)?, self.repaired_type(cx, t2)?)),
                Ty::Forall(x, kind, body) => (Rule::PTyAll, self.repaired_binder(cx, L::Forall, *x, kind, body)?),
                Ty::Lambda(x, kind, body) => (Rule::PTyAbs, self.repaired_binder(cx, L::Lambda, *x, kind, body)?),
                Ty::Unit(_) => self.if_present(cx, ty, |_| Ok((Rule::PTyUnit, L::Unit)))?,
                Ty::Int(_) => self.if_present(cx, ty, |_| Ok((Rule::PTyInt, L::Int)))?,
                Ty::Product(t1, t2) => {
                    self.if_present(cx, ty, |this| this.both(cx, Rule::PTyProd, L::Product, t1, t2))?
                }
                Ty::Sum(t1, t2) => self.if_present(cx, ty, |this| this.both(cx, Rule::PTySum, L::Sum, t1, t2))?,
                Ty::Arrow(t1, _, t2) => {
                    self.if_present(cx, ty, |this| this.both(cx, Rule::PTyArrow, L::Arrow, t1, t2))?
                }
            })
        })?;
        Ok(self.by(rule, Local::new(projected)))
    }

    fn both(
        &mut self,
        cx: &Context,
        rule: Rule,
        form: fn(Local, Local) -> L,
        t1: &Type,
        t2: &Type,
    ) -> Result<(Rule, L)> {
        Ok((rule, form(self.repaired_type(cx, t1)?, self.repaired_type(cx, t2)?)))
    }

    fn repaired_binder(
        &mut self,
        cx: &Context,
        binder: fn(Name, Local) -> L,
        x: Name,
        kind: &Kind,
        body: &Type,
    ) -> Result<L> {
        let (x, body) = cx.open_type(x, body);
        // A remembered derivation can stand under a Λ that its own context does not know of.
        let outer = (self.assumptions.base.clone(), self.answered.clone());
        self.assumptions.base.remove(x);
        self.answered.remove(x);
        let body = self.repaired_type(&cx.with_type_variable(x, kind.clone()), &body);
        (self.assumptions.base, self.answered) = outer;
        Ok(binder(x, body?))
    }

    /// PTyAbsent and PTyAsk around a type's own clause.
    fn if_present(
        &mut self,
        cx: &Context,
        ty: &Type,
        own: impl FnOnce(&mut Self) -> Result<(Rule, L)>,
    ) -> Result<(Rule, L)> {
        let atoms = if ty.is_first_order() { Atoms::from(ty.free().clone()) } else { Atoms::of(&cx.normal_form(ty)?) };
        let decided = atoms.names.variables.intersection(&self.assumptions.base);
        let by_variable = self.assumptions.is_present_in_any(&decided) || atoms.names.variables.meets(&self.answered);
        if atoms.all || atoms.names.processes.contains(self.me()) || by_variable {
            return own(self);
        }
        let variables = atoms.names.variables.minus(&decided);
        let undecided = Atoms { names: Free { variables, processes: NameSet::default() }, ..atoms }.to_set();
        let mut tests = vec![];
        for atom in undecided.members() {
            let test = applied_to_nobody(self.repaired_type(cx, atom)?, &declared_kind(cx, atom)?);
            // Applying a `fun` makes a redex, and Lemma 4 wants none in the projection of a normal type.
            tests.push(if matches!(atom.form(), Ty::Lambda(..)) { self.view.normal_form(&test)? } else { test });
        }
        let Some(test) = sum(tests) else { return Ok((Rule::PTyAbsent, L::Bot)) };
        // Asking the same again inside would give an equivalent type that is harder to read.
        let outer = self.answered.clone();
        if let L::Var(x) = test.form() {
            self.answered.insert(*x);
        }
        let present = own(self);
        self.answered = outer;
        let (rule, present) = present?;
        Ok((Rule::PTyAsk, L::AmI(test, self.by(rule, Local::new(present)), Local::bot())))
    }
}

/// A type of kind `*` or `Proc` that the process is in exactly when it is in `atom`: the atom applied to nobody.
fn applied_to_nobody(atom: Local, kind: &Kind) -> Local {
    kind.parameters().into_iter().map(nobody).fold(atom, Local::app)
}

/// The closed type of a kind that adds no process to those in its arguments.
fn nobody(kind: &Kind) -> Local {
    let parameters: Vec<(Name, &Kind)> =
        kind.parameters().into_iter().enumerate().map(|(i, kind)| (Name::new(&format!("A{i}")), kind)).collect();
    let body = sum(parameters.iter().map(|(x, kind)| applied_to_nobody(Local::var(*x), kind)).collect());
    parameters.iter().rev().fold(body.unwrap_or_else(Local::bot), |body, (x, _)| Local::new(L::Lambda(*x, body)))
}

fn sum(types: Vec<Local>) -> Option<Local> {
    types.into_iter().rev().reduce(|rest, first| Local::new(L::Sum(first, rest)))
}
