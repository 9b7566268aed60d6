//! M →D M′ (preprint Fig. 4, journal Fig. 5, and Appendix B of both). At most one rule applies to a term.

use crate::catalogue::Rule;
use crate::error::Result;
use crate::judgment::Context;
use crate::reading::Repair;
use crate::reduction::Message;
use crate::support::Name;
use crate::syntax::{Expr, Substitution, Term, Ty};

/// D
pub(crate) type Definitions = rustc_hash::FxHashMap<Name, Term>;

/// The rule that reduces a subterm of `term`, and that subterm.
pub(crate) fn congruence(term: &Term) -> Option<(Rule, &Term)> {
    let (rule, subterm) = match term.form() {
        // M₁ → M₂
        // ─────────── App1
        // M₁ N → M₂ N
        Expr::App(m, _) if !m.is_value() => (Rule::App1, m),

        // N₁ → N₂
        // ─────────── App2
        // V N₁ → V N₂
        Expr::App(_, n) => (Rule::App2, n),

        // M₁ → M₂
        // ─────────────── MTApp1
        // M₁ [τ] → M₂ [τ]
        Expr::TypeApp(m, _) => (Rule::MTApp1, m),

        // M₁ → M₂
        // ───────────────────── Inl
        // inl[τ] M₁ → inl[τ] M₂
        Expr::Inl(_, m) => (Rule::Inl, m),

        // M₁ → M₂
        // ───────────────────── Inr
        // inr[τ] M₁ → inr[τ] M₂
        Expr::Inr(_, m) => (Rule::Inr, m),

        // N₁ → N₂
        // ─────────────────────────── Case
        // case N₁ of … → case N₂ of …
        Expr::Case(n, ..) => (Rule::Case, n),

        // M₁ → M₂
        // ───────────────── Pair1
        // (M₁, N) → (M₂, N)
        Expr::Pair(m, _) if !m.is_value() => (Rule::Pair1, m),

        // N₁ → N₂
        // ───────────────── Pair2
        // (V, N₁) → (V, N₂)
        Expr::Pair(_, n) => (Rule::Pair2, n),

        // M₁ → M₂
        // ─────────────── Fst
        // fst M₁ → fst M₂
        Expr::Fst(m) => (Rule::Fst, m),

        // M₁ → M₂
        // ─────────────── Snd
        // snd M₁ → snd M₂
        Expr::Snd(m) => (Rule::Snd, m),

        // τ₁ → τ₂
        // ─────────────── MTApp2
        // V [τ₁] → V [τ₂]
        //
        // No rule reduces a type (G9).
        _ => return None,
    };
    (!subterm.is_value()).then_some((rule, subterm))
}

/// Which subterm, counting from 0, a congruence rule reduces.
pub(crate) fn position(rule: Rule) -> usize {
    usize::from(matches!(rule, Rule::App2 | Rule::Pair2))
}

/// The result of an axiom.
pub(crate) struct Contraction {
    pub(crate) rule: Rule,
    pub(crate) term: Term,
    pub(crate) message: Option<Message>,
}

/// The axiom that applies to `term`, to which no congruence rule applies.
pub(crate) fn contract(cx: &Context, d: &Definitions, term: &Term) -> Result<Option<Contraction>> {
    let (rule, term, message) = match term.form() {
        // (λx:τ. M) V → M[x ↦ V]    AppAbs
        Expr::App(function, v) if let Expr::Fun(x, _, _, m) = function.form() => {
            (Rule::AppAbs, m.substitute(*x, v), None)
        }

        // τ ≡ ν, a type value              (without T6)
        // or ν is the normal form of τ     (with T6)
        // ───────────────────────── AppTAbs
        // (ΛX::K. M) [τ] → M[X ↦ ν]
        Expr::TypeApp(function, t)
            if let Expr::TypeFun(x, _, m) = function.form()
                && let v = cx.normal_form(t)?
                && (v.is_value() || cx.has(Repair::T6)) =>
        {
            (Rule::AppTAbs, m.substitute_type(*x, &v), None)
        }

        // case inl[τ] V of inl x ⇒ M₁ | inr y ⇒ M₂ → M₁[x ↦ V]    CaseL
        // case inr[τ] V of inl x ⇒ M₁ | inr y ⇒ M₂ → M₂[y ↦ V]    CaseR
        Expr::Case(n, x, m1, ..) if let Expr::Inl(_, v) = n.form() => (Rule::CaseL, m1.substitute(*x, v), None),
        Expr::Case(n, .., y, m2) if let Expr::Inr(_, v) = n.form() => (Rule::CaseR, m2.substitute(*y, v), None),

        // fst (V₁, V₂) → V₁    Proj1
        // snd (V₁, V₂) → V₂    Proj2
        Expr::Fst(pair) if let Expr::Pair(v1, _) = pair.form() => (Rule::Proj1, v1.clone(), None),
        Expr::Snd(pair) if let Expr::Pair(_, v2) = pair.form() => (Rule::Proj2, v2.clone(), None),

        // f → D(f)    Def
        Expr::Def(f) if let Some(body) = d.get(f) => (Rule::Def, body.clone(), None),

        // select P Q ℓ M → M    Sel
        Expr::Select(from, to, l, m) if let (&Ty::Process(p), &Ty::Process(q)) = (from.form(), to.form()) => {
            (Rule::Sel, m.clone(), Message::between(p, q, Some(*l)))
        }

        // com[τ] P Q V → V[P ↦ Q]           Com (without S1)
        // com[τ] P Q V → V[P ↦ Q, Q ↦ P]    Com (with S1)
        Expr::App(function, v)
            if let Expr::Com(_, from, to) = function.form()
                && let (&Ty::Process(p), &Ty::Process(q)) = (from.form(), to.form()) =>
        {
            (Rule::Com, Substitution::communication(cx.reading(), p, q).in_term(v), Message::between(p, q, None))
        }

        _ => return Ok(None),
    };
    Ok(Some(Contraction { rule, term, message }))
}
