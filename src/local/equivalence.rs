//! t₁ ≡P t₂ (§4): β, η and the rules for `ami`, decided by comparing normal forms.

use super::{Ty, Type, Viewpoint};
use crate::catalogue::Rule;
use crate::error::Result;
use crate::reading::Repair;
use crate::support::deep;

pub(super) fn normalise(view: &mut Viewpoint, ty: &Type) -> Result<Type> {
    Ok(Type::new(match ty.form() {
        Ty::Var(_) | Ty::Process(_) | Ty::Unit | Ty::Int | Ty::Bot => return Ok(ty.clone()),
        Ty::Arrow(t1, t2) => Ty::Arrow(view.normalise(t1)?, view.normalise(t2)?),
        Ty::Sum(t1, t2) => Ty::Sum(view.normalise(t1)?, view.normalise(t2)?),
        Ty::Product(t1, t2) => Ty::Product(view.normalise(t1)?, view.normalise(t2)?),
        Ty::Forall(x, t) => Ty::Forall(*x, view.normalise(t)?),

        // X is not free in t
        // ────────────────── LEta
        // λX. t X ≡P t
        Ty::Lambda(x, body) => match view.normalise(body)? {
            ref body
                if let Ty::App(t, last) = body.form()
                    && *last == Type::var(*x)
                    && !t.free().variables.contains(*x) =>
            {
                return Ok(view.by(Rule::LEta, t.clone()));
            }
            body => Ty::Lambda(*x, body),
        },

        // (λX. t₁) t₂ ≡P t₁[X ↦ t₂]    LBeta
        Ty::App(function, t2) => match view.normalise(function)? {
            ref function if let Ty::Lambda(x, t1) = function.form() => {
                let contractum = view.by(Rule::LBeta, t1.substitute(*x, t2));
                return view.normalise_contractum(&contractum);
            }
            function => Ty::App(function, view.normalise(t2)?),
        },

        Ty::AmI(t, t1, t2) => return am_i(view, t, t1, t2),
    }))
}

fn am_i(view: &mut Viewpoint, t: &Type, t1: &Type, t2: &Type) -> Result<Type> {
    let t = view.normalise(t)?;
    // A supposition may be about a variable that a binder in this type shadows, so none applies here.
    let supposed = std::mem::take(&mut view.supposed);
    let answer = ask(view, &t);
    view.supposed = supposed;
    let branch = match (t.as_process(), answer?) {
        // ami P then t₁ else t₂ ≡P t₁    IAm
        (Some(p), _) if p == view.me => view.by(Rule::IAm, t1),

        // Q ≠ P
        // ─────────────────────────── IAmNot
        // ami Q then t₁ else t₂ ≡P t₂
        (Some(_), _) => view.by(Rule::IAmNot, t2),

        // P is in t
        // ─────────────────────────── IAmIn (with P3)
        // ami t then t₁ else t₂ ≡P t₁
        (None, Answer::Known(true)) => view.by(Rule::IAmIn, t1),

        // P is not in t
        // ─────────────────────────── IAmNotIn (with P3)
        // ami t then t₁ else t₂ ≡P t₂
        (None, Answer::Known(false)) => view.by(Rule::IAmNotIn, t2),

        (None, Answer::Open(_)) => return Ok(Type::new(Ty::AmI(t, view.normalise(t1)?, view.normalise(t2)?))),
    };
    view.normalise(branch)
}

/// What `ami t` comes to.
pub(super) enum Answer {
    Known(bool),
    /// It depends on this stuck type.
    Open(Type),
}

/// Whether this process is the normal type `t`; with repair P3, whether it is in it.
pub(super) fn ask(view: &mut Viewpoint, t: &Type) -> Result<Answer> {
    Ok(match t.form() {
        Ty::Process(name) => Answer::Known(*name == view.me),
        Ty::Var(_) | Ty::App(..) | Ty::Lambda(..) => supposition(view, t)?,
        _ if !view.reading.has(Repair::P3) => supposition(view, t)?,
        Ty::Bot => Answer::Known(false),
        Ty::Unit | Ty::Int | Ty::Arrow(..) | Ty::Forall(..) => Answer::Known(true),
        Ty::Sum(t1, t2) | Ty::Product(t1, t2) => match (deep(|| ask(view, t1))?, deep(|| ask(view, t2))?) {
            (Answer::Known(false), answer) | (_, answer @ Answer::Known(true)) | (answer, _) => answer,
        },
        Ty::AmI(inner, t1, t2) => match deep(|| ask(view, inner))? {
            Answer::Known(answer) => deep(|| ask(view, if answer { t1 } else { t2 }))?,
            open => open,
        },
    })
}

fn supposition(view: &mut Viewpoint, stuck: &Type) -> Result<Answer> {
    for index in (0..view.supposed.len()).rev() {
        let (known, answer) = view.supposed[index].clone();
        if known == *stuck {
            return Ok(Answer::Known(answer));
        }
        let have_parts = !matches!((known.form(), stuck.form()), (Ty::Var(_), Ty::Var(_)));
        if have_parts && view.is_supposition(index, stuck)? {
            return Ok(Answer::Known(answer));
        }
    }
    Ok(Answer::Open(stuck.clone()))
}

/// Compares two normal types part by part.
pub(super) fn equal_by_cases(view: &mut Viewpoint, a: &Type, b: &Type) -> Result<bool> {
    match (a.form(), b.form()) {
        (Ty::AmI(t, t1, t2), _) => match ask(view, t)? {
            Answer::Known(answer) => view.equal_by_cases(if answer { t1 } else { t2 }, b),

            // t₁ ≡P t₂ supposing that P is in the stuck type n
            // t₁ ≡P t₂ supposing that it is not
            // ──────────────────────────────────────────────── LCases (with N4)
            // t₁ ≡P t₂                                                                       (without N5)
            // t₁ ≡P t₂, where a variable or an application t that meets a λ is λX. t X    (with N5)
            Answer::Open(n) => {
                view.rules.insert(Rule::LCases);
                let if_in = view.supposing(&n, true, |view| view.equal_by_cases(a, b))?;
                Ok(if_in && view.supposing(&n, false, |view| view.equal_by_cases(a, b))?)
            }
        },
        (_, Ty::AmI(..)) => view.equal_by_cases(b, a),
        (Ty::Arrow(a1, a2), Ty::Arrow(b1, b2))
        | (Ty::Sum(a1, a2), Ty::Sum(b1, b2))
        | (Ty::Product(a1, a2), Ty::Product(b1, b2))
        | (Ty::App(a1, a2), Ty::App(b1, b2)) => Ok(view.equal_by_cases(a1, b1)? && view.equal_by_cases(a2, b2)?),
        (Ty::Forall(x, body_a), Ty::Forall(y, body_b)) | (Ty::Lambda(x, body_a), Ty::Lambda(y, body_b)) => {
            let mut taken = a.free().names().union(&b.free().names());
            for (stuck, _) in &view.supposed {
                taken.add(&stuck.free().variables);
            }
            let fresh = Type::var(x.avoiding(&taken));
            view.equal_by_cases(&body_a.substitute(*x, &fresh), &body_b.substitute(*y, &fresh))
        }
        // η may have fired on one side only, where the other still asks about its variable.
        (Ty::Lambda(x, _), Ty::Var(_) | Ty::App(..)) if view.reading.has(Repair::N5) => {
            let x = x.avoiding(&b.free().names());
            view.equal_by_cases(a, &Type::new(Ty::Lambda(x, Type::app(b.clone(), Type::var(x)))))
        }
        (Ty::Var(_) | Ty::App(..), Ty::Lambda(..)) => view.equal_by_cases(b, a),
        _ => Ok(false),
    }
}
