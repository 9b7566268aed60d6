//! In force with P1. ⟦τ⟧P: a type is ⊥ exactly when P is absent from it.
//!
//! A variable of kind `*` or `Proc` that a Λ binds is decided. Where presence depends on another variable, or on a stuck
//! application, the local type asks. So projection commutes with substituting for those, which Completeness needs.

use crate::catalogue::Rule;
use crate::error::Result;
use crate::involvement::Atoms;
use crate::judgment::Context;
use crate::kinding::declared_kind;
use crate::local::{Ty as L, Type as Local};
use crate::projection::{Projector, TypeClause};
use crate::support::{Name, NameSet};
use crate::syntax::{Free, Kind, Ty, Type};

pub(in crate::projection) fn ty(p: &mut Projector, cx: &Context, ty: &Type) -> TypeClause {
    Ok(match ty.form() {
        // ⟦X⟧ = ⊥    if X is a decided variable of kind *, and P is absent from it    PTyVarBot
        //       X    otherwise                                                        PTyVar
        // ⟦Q⟧ = Q, and ⟦X⟧ = P if X is a decided process variable and P is present in it    PTyProcess
        Ty::Var(x) if p.assumptions.base.contains(*x) => {
            match (cx.kind_of_name(*x).is_some_and(Kind::is_process), p.is_in(ty)?) {
                (false, false) => (Rule::PTyVarBot, L::Bot),
                (true, true) => (Rule::PTyProcess, L::Process(p.me())),
                _ => (Rule::PTyVar, L::Var(*x)),
            }
        }
        Ty::Var(x) => (Rule::PTyVar, L::Var(*x)),
        Ty::Process(q) => (Rule::PTyProcess, L::Process(*q)),

        // ⟦∀X::K. τ⟧ = ∀X. ⟦τ⟧    PTyAll
        // ⟦λX::K. τ⟧ = λX. ⟦τ⟧    PTyAbs
        Ty::Forall(x, k, t) => (Rule::PTyAll, binder(p, cx, L::Forall, (*x, k, t))?),
        Ty::Lambda(x, k, t) => (Rule::PTyAbs, binder(p, cx, L::Lambda, (*x, k, t))?),

        // ⟦τ₁ τ₂⟧ = ⟦τ₁⟧ ⟦τ₂⟧    PTyApp
        Ty::App(t1, t2) => {
            (Rule::PTyApp, L::App(p.project_type_as_written(cx, t1)?, p.project_type_as_written(cx, t2)?))
        }

        // ⟦τ⟧ = ⊥    if τ is a base, sum, product or arrow type, and P is known to be absent from it    PTyAbsent
        //       ami t then τ's own clause else ⊥    if that turns on τ's undecided atoms, whose sum is t    PTyAsk
        _ => match presence(p, cx, ty)? {
            Known::Absent => (Rule::PTyAbsent, L::Bot),
            Known::Present => own_clause(p, cx, ty)?,
            Known::OnlyIfIn(test) => {
                let (rule, own) = having_asked(p, &test, |p| own_clause(p, cx, ty))?;
                (Rule::PTyAsk, L::AmI(test, p.view.by(rule, Local::new(own)), Local::bot()))
            }
        },
    })
}

/// ⟦Unit@τ⟧ = Unit              PTyUnit
/// ⟦Int@τ⟧ = Int                PTyInt
/// ⟦τ₁ × τ₂⟧ = ⟦τ₁⟧ × ⟦τ₂⟧      PTyProd
/// ⟦τ₁ + τ₂⟧ = ⟦τ₁⟧ + ⟦τ₂⟧      PTySum
/// ⟦τ₁ →ρ τ₂⟧ = ⟦τ₁⟧ → ⟦τ₂⟧     PTyArrow
fn own_clause(p: &mut Projector, cx: &Context, ty: &Type) -> TypeClause {
    let mut part = |t| p.project_type_as_written(cx, t);
    Ok(match ty.form() {
        Ty::Product(t1, t2) => (Rule::PTyProd, L::Product(part(t1)?, part(t2)?)),
        Ty::Sum(t1, t2) => (Rule::PTySum, L::Sum(part(t1)?, part(t2)?)),
        Ty::Arrow(t1, _, t2) => (Rule::PTyArrow, L::Arrow(part(t1)?, part(t2)?)),
        Ty::Unit(_) => (Rule::PTyUnit, L::Unit),
        _ => (Rule::PTyInt, L::Int),
    })
}

/// Its variable is not decided.
fn binder(p: &mut Projector, cx: &Context, bind: fn(Name, Local) -> L, (x, k, t): (Name, &Kind, &Type)) -> Result<L> {
    let (x, t) = cx.open_type(x, t);
    // A remembered derivation can stand under a Λ that its own context does not know of.
    let outer = (p.assumptions.base.clone(), p.answered.clone());
    p.assumptions.base.remove(x);
    p.answered.remove(x);
    let body = p.project_type_as_written(&cx.with_type_variable(x, k.clone()), &t);
    (p.assumptions.base, p.answered) = outer;
    Ok(bind(x, body?))
}

/// Asking the same again inside would give an equivalent type that is harder to read.
fn having_asked<T>(p: &mut Projector, test: &Local, project: impl FnOnce(&mut Projector) -> T) -> T {
    let outer = p.answered.clone();
    if let L::Var(x) = test.form() {
        p.answered.insert(*x);
    }
    let projected = project(p);
    p.answered = outer;
    projected
}

/// What projection knows of whether P is in a type.
enum Known {
    Present,
    Absent,
    OnlyIfIn(Local),
}

fn presence(p: &mut Projector, cx: &Context, ty: &Type) -> Result<Known> {
    let atoms = if ty.is_first_order() { Atoms::from(ty.free().clone()) } else { Atoms::of(&cx.normal_form(ty)?) };
    let decided = atoms.names.variables.intersection(&p.assumptions.base);
    let by_variable = decided.meets(p.assumptions.present()) || atoms.names.variables.meets(&p.answered);
    if atoms.all || atoms.names.processes.contains(p.me()) || by_variable {
        return Ok(Known::Present);
    }
    let variables = atoms.names.variables.minus(&decided);
    let mut tests = vec![];
    if variables.is_empty() && atoms.applications.is_empty() {
        return Ok(Known::Absent);
    }
    for atom in (Atoms { names: Free { variables, processes: NameSet::default() }, ..atoms }).to_set().members() {
        let test = applied_to_nobody(p.project_type_as_written(cx, atom)?, &declared_kind(cx, atom)?);
        // Applying a `fun` makes a redex, and Lemma 4 wants none in the projection of a normal type.
        tests.push(if matches!(atom.form(), Ty::Lambda(..)) { p.view.normal_form(&test)? } else { test });
    }
    Ok(sum(tests).map_or(Known::Absent, Known::OnlyIfIn))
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
