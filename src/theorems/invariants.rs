//! What restrictions, atoms and presence have to share, and that substitution keeps it. These are tested at each type
//! abstraction and application of a program, whether or not its run gets there, and with the enclosing variables left open.

use super::{Report, Theorem, instances};
use crate::error::{Result, brief};
use crate::involvement::{Assumptions, Atoms, any_assumptions};
use crate::judgment::{Context, derived};
use crate::kinding::{is_kinded, may_meet};
use crate::local;
use crate::merge::branches_cover;
use crate::oracle::Checked;
use crate::projection::Projector;
use crate::reading::Repair;
use crate::support::{Name, deep};
use crate::syntax::{Expr, Kind, Set, Term, Ty, Type};
use crate::typing::{Derivation, type_of};

pub(super) const CHECKED: [Theorem; 4] =
    [Theorem::Apartness, Theorem::AtomsPresence, Theorem::TypeSubstitution, Theorem::ProjectionSubstitution];

/// The repairs that define what these statements speak of.
const STATED_WITH: [Repair; 6] = [Repair::T1, Repair::T2, Repair::T3, Repair::P1, Repair::P2, Repair::P3];
/// Presences are enumerated only for types with at most this many free variables.
const MOST_VARIABLES: usize = 3;

pub(super) fn check(checked: &Checked, projectors: &mut [Projector], report: &mut Report) {
    if !STATED_WITH.into_iter().all(|repair| checked.oracle.reading.has(repair)) {
        return;
    }
    let mut nodes = vec![];
    for root in checked.derivations() {
        root.walk(|derivation, _| nodes.push(derivation.clone()));
    }
    for node in &nodes {
        match (node.term().form(), node.premises()) {
            (Expr::TypeApp(_, argument), [function]) => {
                at_application(checked, projectors, node, (function, argument), report)
            }
            (Expr::TypeFun(x, kind, _), [body]) if body.term().free().variables.contains(*x) => report
                .attempt(&[Theorem::TypeSubstitution], |report| {
                    small_instances(checked, node, (*x, kind), body, report)
                }),
            _ => {}
        }
        node.term().form().each_type(|ty| {
            report.attempt(&[Theorem::ProjectionSubstitution], |report| {
                each_function(node.context(), ty, &mut |cx, function| {
                    projectors.iter_mut().try_for_each(|projector| answers(projector, cx, function, report))
                })
            })
        });
    }
}

fn at_application(
    checked: &Checked,
    projectors: &mut [Projector],
    application: &Derivation,
    (function, argument): (&Derivation, &Type),
    report: &mut Report,
) {
    let Ty::Forall(_, kind, _) = function.ty().form() else { return };
    let cx = &application.context().with_everyone();
    report.attempt(&[Theorem::Apartness], |report| apartness(cx, argument, kind, report));
    report.attempt(&[Theorem::AtomsPresence], |report| atoms_and_presence(cx, argument, report));
    let (Expr::TypeFun(x, ..), [body]) = (function.term().form(), function.premises()) else { return };
    report.attempt(&[Theorem::TypeSubstitution], |report| open_substitution(cx, (*x, argument), body, report));
    if !argument.is_closed() {
        return;
    }
    let mut instance = None;
    report.attempt(&[Theorem::TypeSubstitution], |report| {
        typed_instance(application.context(), (*x, argument), body, report).map(|typed| instance = typed)
    });
    // Only outside every other `Fun` is a term projected without assumptions.
    if let Some(instance) = instance.filter(|_| cx.names().is_subset(checked.context.names())) {
        report.attempt(&[Theorem::ProjectionSubstitution], |report| {
            projectors.iter_mut().try_for_each(|projector| projection(projector, application, &instance, report))
        });
    }
}

fn small_instances(
    checked: &Checked,
    abstraction: &Derivation,
    (x, kind): (Name, &Kind),
    body: &Derivation,
    report: &mut Report,
) -> Result<()> {
    if kind.parameters().is_empty() {
        return Ok(());
    }
    let cx = abstraction.context().with_everyone();
    let kind = cx.normal_kind(kind)?;
    let other = x.avoiding(&body.term().free().names().union(cx.names()));
    let with_other = cx.with_type_variable(other, kind.clone());
    let expansion = instances::expansion(&cx, other, &kind);
    if is_kinded(&with_other, &expansion, &kind)? {
        open_substitution(&with_other, (x, &expansion), body, report)?;
    }
    // A definition's body can be given any process, though none is in its Θ.
    for instance in instances::closed(&cx, &checked.program().processes, &kind) {
        if is_kinded(&cx, &instance, &kind)? {
            typed_instance(&cx, (x, &instance), body, report)?;
        }
    }
    Ok(())
}

/// Visits each `fun` in a type that has a free variable, with the context there.
fn each_function(cx: &Context, ty: &Type, visit: &mut dyn FnMut(&Context, &Type) -> Result<()>) -> Result<()> {
    match ty.form() {
        _ if ty.is_first_order() => Ok(()),
        Ty::Lambda(x, kind, body) | Ty::Forall(x, kind, body) => {
            if matches!(ty.form(), Ty::Lambda(..)) && !ty.is_closed() {
                visit(&cx.with_everyone(), ty)?;
            }
            let (x, body) = cx.open_type(*x, body);
            deep(|| each_function(&cx.with_type_variable(x, cx.normal_kind(kind)?), &body, visit))
        }
        form => {
            let mut parts = vec![];
            form.each_child(|part| parts.push(part));
            parts.into_iter().try_for_each(|part| deep(|| each_function(cx, part, visit)))
        }
    }
}

fn apartness(cx: &Context, argument: &Type, kind: &Kind, report: &mut Report) -> Result<()> {
    let restriction = kind.restriction();
    if !restriction.is_empty() {
        let meets = may_meet(cx, &Set::of([argument.clone()]), &restriction)?;
        report.expect(Theorem::Apartness, !meets, || {
            format!("`{}` has kind `{kind}`, and a process can be in both", brief(argument))
        });
    }
    Ok(())
}

/// Whether a test fails for some process and presences. `None` if there are too many variables to try them all.
fn fails_somewhere(
    cx: &Context,
    types: [&Type; 2],
    fails: &mut dyn FnMut(&Assumptions) -> Result<bool>,
) -> Result<Option<bool>> {
    let names = types[0].free().names().union(&types[1].free().names()).sorted();
    let (processes, variables): (Vec<Name>, Vec<Name>) = names.into_iter().partition(|&name| cx.is_process_name(name));
    if variables.len() > MOST_VARIABLES {
        return Ok(None);
    }
    let variables: Vec<_> = variables.into_iter().filter_map(|x| Some((x, cx.kind_of_name(x)?))).collect();
    let mut processes = processes.into_iter().chain([Name::new("")]);
    processes
        .try_fold(false, |found, process| {
            Ok(found || any_assumptions(&Assumptions::new(process, cx.setting().limits), &variables, fails)?)
        })
        .map(Some)
}

fn atoms_and_presence(cx: &Context, ty: &Type, report: &mut Report) -> Result<()> {
    if ty.is_first_order() {
        return Ok(());
    }
    let normal = cx.normal_form(ty)?;
    let atoms = Atoms::of(&normal).to_set();
    let mut differs = |assumed: &Assumptions| {
        let presence = assumed.presence(ty)?;
        Ok(presence != assumed.presence(&normal)? || presence.holds() != assumed.is_present_in_set(&atoms)?)
    };
    if let Some(differs) = fails_somewhere(cx, [ty, ty], &mut differs)? {
        report.expect(Theorem::AtomsPresence, !differs, || {
            format!("`{}` has the atoms {atoms}, and not their presence", brief(ty))
        });
    }
    Ok(())
}

/// What a derivation asks of types that speak of X, each as one type of kind `*` under the `Fun`s around it.
fn demands(derivation: &Derivation, x: Name) -> Vec<Type> {
    if !derivation.term().free().variables.contains(x) {
        return vec![];
    }
    let mut found: Vec<Type> = derivation.premises().iter().flat_map(|premise| deep(|| demands(premise, x))).collect();
    let y = Name::new("Y").avoiding(&derivation.term().free().names());
    let anything = || Type::new(Ty::Forall(y, Kind::Proc, Type::new(Ty::Unit(Type::var(y)))));
    let kinded = |ty: &Type, kind: &Kind| Type::app(Type::new(Ty::Lambda(y, kind.clone(), anything())), ty.clone());
    match (derivation.term().form(), derivation.premises().first().map(|first| first.ty().form())) {
        (Expr::TypeFun(z, kind, _), _) => {
            for ty in &mut found {
                *ty = Type::new(Ty::Forall(*z, kind.clone(), ty.clone()));
            }
        }
        (Expr::TypeApp(_, argument), Some(Ty::Forall(_, kind, _))) => found.push(kinded(argument, kind)),
        (Expr::Fun(_, Some(ty), Some(set), _), _) => found.push(Type::arrow(ty.clone(), set.clone(), ty.clone())),
        (Expr::Inl(ty, _) | Expr::Inr(ty, _), _) => found.push(ty.clone()),
        (Expr::Com(transformer, from, _), _) => found.push(Type::app(transformer.clone(), from.clone())),
        _ => {}
    }
    found
}

fn open_substitution(cx: &Context, (x, argument): (Name, &Type), body: &Derivation, report: &mut Report) -> Result<()> {
    let is_kinded_here = |ty: &Type| is_kinded(cx, ty, &Kind::Star);
    for demand in demands(body, x).iter().filter(|demand| demand.free().variables.contains(x)) {
        let instance = demand.substitute(x, argument);
        let describe = |what: &str| format!("`{}` {what} with `{}` for `{x}`", brief(demand), brief(argument));
        let stays_kinded = is_kinded_here(&instance)? && is_kinded_here(&cx.normal_form(&instance)?)?;
        report.expect(Theorem::TypeSubstitution, stays_kinded, || describe("loses its kind"));
        if stays_kinded && !demand.reaches_everyone() {
            let normal = cx.normal_form(&instance)?;
            let mut differs = |assumed: &Assumptions| {
                Ok(assumed.presence(&normal)? != assumed.with(x, &assumed.presence(argument)?).presence(demand)?)
            };
            report.expect(
                Theorem::TypeSubstitution,
                fails_somewhere(cx, [&instance, argument], &mut differs)? != Some(true),
                || describe("changes its presence"),
            );
        }
    }
    Ok(())
}

/// The derivation of the instance, which has to have the instance of the body's type.
fn typed_instance(
    cx: &Context,
    (x, argument): (Name, &Type),
    body: &Derivation,
    report: &mut Report,
) -> Result<Option<Derivation>> {
    let due = cx.normal_form(&body.ty().substitute(x, argument))?;
    let instance: Term = body.term().substitute_type(x, &cx.normal_form(argument)?);
    let typed = derived(type_of(cx, None, &instance))?;
    let typed = typed.filter(|typed| *typed.ty() == due);
    report.expect(Theorem::TypeSubstitution, typed.is_some(), || {
        format!("`{}` loses its type with `{}` for `{x}`", brief(body.term()), brief(argument))
    });
    Ok(typed)
}

/// A type function asks about its parameter, and its instance may already know the answer. The two have to agree.
fn answers(projector: &mut Projector, cx: &Context, ty: &Type, report: &mut Report) -> Result<()> {
    let is_decided = |x: &Name| cx.kind_of_name(*x).is_some_and(|kind| kind.parameters().is_empty());
    for x in ty.free().variables.sorted().into_iter().filter(is_decided) {
        let asking = projector.project_type(cx, ty)?;
        for answer in [true, false] {
            let instance = asking.substitute(x, &projector.project_type_knowing(cx, &Type::var(x), x, answer)?);
            let knowing = projector.project_type_knowing(cx, ty, x, answer)?;
            let agree =
                projector.view.supposing(&local::Type::var(x), answer, |view| view.equivalent(&instance, &knowing))?;
            report.expect(Theorem::ProjectionSubstitution, agree, || {
                let me = projector.me();
                let asking = brief(&instance);
                let knowing = brief(&knowing);
                format!("at {me}, `{}` is `{asking}` if it asks about `{x}`, and `{knowing}` if it knows", brief(ty))
            });
        }
    }
    Ok(())
}

fn projection(
    projector: &mut Projector,
    application: &Derivation,
    instance: &Derivation,
    report: &mut Report,
) -> Result<()> {
    let Ok(projected) = projector.project(application) else { return Ok(()) };
    let target = projector.project(instance)?;
    let mut current = Some(projected.clone());
    while let Some(term) =
        current.as_ref().filter(|term| matches!(term.form(), local::Expr::TypeApp(..) | local::Expr::AmI(..)))
    {
        if branches_cover(&mut projector.view, term, &target)? {
            break;
        }
        let steps = local::transition::transitions(&mut projector.view, &local::Definitions::default(), term)?;
        current = steps.first().map(|step| step.result(&local::Term::bot()));
    }
    let reaches = current.map(|end| branches_cover(&mut projector.view, &end, &target)).transpose()? == Some(true);
    report.expect(Theorem::ProjectionSubstitution, reaches, || {
        format!("at {}, `{}` does not lead to `{}`", projector.me(), brief(&projected), brief(&target))
    });
    Ok(())
}
