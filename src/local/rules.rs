//! B —μ→ B′ (preprint Fig. 6 and Appendix C, journal Fig. 7), for the labels that one process can take.

use smallvec::{SmallVec, smallvec};

use super::equivalence::{Answer, ask};
use super::{Definitions, Expr, Label, Term, Type, Viewpoint};
use crate::catalogue::Rule;
use crate::error::Result;
use crate::reading::{Reading, Repair};
use crate::syntax::Substitution;

/// The rules that take a step inside `term`, each with the subterm. Only the printed NPair2 makes it two.
pub(crate) fn congruences(reading: Reading, term: &Term) -> SmallVec<[(Rule, &Term); 2]> {
    let mut rules: SmallVec<[_; 2]> = match term.form() {
        // B₁ —μ→ B₂
        // ───────────── NApp1
        // B₁ B —μ→ B₂ B
        Expr::App(b1, _) if !b1.is_value(reading) => smallvec![(Rule::NApp1, b1)],

        // B —μ→ B′
        // ───────────── NApp2
        // L B —μ→ L B′                (without N2)
        // L B —μ→ L B′, if L ≠ ⊥      (with N2)
        Expr::App(l, b) if !(l.is_bot() && reading.has(Repair::N2)) => smallvec![(Rule::NApp2, b)],

        // B —μ→ B′
        // ──────────────── NTApp1
        // B [t] —μ→ B′ [t]
        Expr::TypeApp(b, _) => smallvec![(Rule::NTApp1, b)],

        // B —μ→ B′
        // ────────────────────── NInl
        // inl[t] B —μ→ inl[t] B′
        Expr::Inl(_, b) => smallvec![(Rule::NInl, b)],

        // B —μ→ B′
        // ────────────────────── NInr
        // inr[t] B —μ→ inr[t] B′
        Expr::Inr(_, b) => smallvec![(Rule::NInr, b)],

        // B —μ→ B′
        // ──────────────────────────── NCase
        // case B of … —μ→ case B′ of …
        Expr::Case(b, ..) => smallvec![(Rule::NCase, b)],

        // B —μ→ B′
        // ──────────────── NFst
        // fst B —μ→ fst B′
        Expr::Fst(b) => smallvec![(Rule::NFst, b)],

        // B —μ→ B′
        // ──────────────── NSnd
        // snd B —μ→ snd B′
        Expr::Snd(b) => smallvec![(Rule::NSnd, b)],

        // B₁ —μ→ B₁′
        // ────────────────────── NPair1
        // (B₁, B₂) —μ→ (B₁′, B₂)
        //
        // B₂ —μ→ B₂′
        // ────────────────────── NPair2
        // (B₁, B₂) —μ→ (B₁, B₂′)    (without N1)
        // (L, B₂) —μ→ (L, B₂′)      (with N1)
        Expr::Pair(b1, _) if reading.has(Repair::N1) && !b1.is_value(reading) => smallvec![(Rule::NPair1, b1)],
        Expr::Pair(b1, b2) => smallvec![(Rule::NPair1, b1), (Rule::NPair2, b2)],

        _ => smallvec![],
    };
    rules.retain(|(_, subterm)| !subterm.is_value(reading));
    rules
}

/// The rule, the label, and what replaces the term; `None` where that is the value that a partner hands over.
type Axiom = (Rule, Label, Option<Term>);

/// The axioms that apply to `term`, to which no congruence rule applies. Only an offer has several.
pub(super) fn axioms(view: &mut Viewpoint, d: &Definitions, term: &Term) -> Result<SmallVec<[Axiom; 1]>> {
    let reading = view.reading;
    let tau = |rule, after: Term| (rule, Label::Tau, Some(after));
    let here = |rule, after: Term| (rule, Label::Here, Some(after));
    Ok(smallvec![match term.form() {
        // f —τ→ 𝔻(f)    NDef
        Expr::Def(f) if let Some(body) = d.get(f) => tau(Rule::NDef, body.clone()),

        Expr::App(function, l) => match function.form() {
            // (λx:t. B) L —τ→ B[x ↦ L]    NAbsApp
            Expr::Fun(x, _, b) => tau(Rule::NAbsApp, b.substitute(*x, l)),

            // ⊥ ⊥ —τ→ ⊥    NBot
            Expr::Bot if l.is_bot() => tau(Rule::NBot, Term::bot()),

            // B is not ⊥
            // ────────── NBotApp (with N2)
            // ⊥ B —τ→ B
            Expr::Bot if reading.has(Repair::N2) => tau(Rule::NBotApp, l.clone()),

            // sub[P, Q] L —τ→ L[P ↦ Q]           NSub (without S1)
            // sub[P, Q] L —τ→ L[P ↦ Q, Q ↦ P]    NSub (with S1)
            Expr::Sub(from, to) if let (Some(p), Some(q)) = (from.as_process(), to.as_process()) => {
                tau(Rule::NSub, Substitution::<Type>::communication(reading, p, q).in_local_term(l))
            }

            // send[P] L₁ —send P L₁ L₂→ L₂    NSend
            // recv[P] L₁ —recv P L₂ L₁→ L₂    NRecv
            Expr::Send(to) if let Some(p) = to.as_process() => (Rule::NSend, Label::Send(p, l.clone()), None),
            Expr::Recv(from) if let Some(p) = from.as_process() => (Rule::NRecv, Label::Recv(p, l.clone()), None),

            _ => return Ok(smallvec![]),
        },

        // t ≡P v, a type value                 (without N3)
        // or v is the normal form of t at P    (with N3)
        // ───────────────────────── NBAbs
        // (ΛX. B) [t] —P→ B[X ↦ v]
        Expr::TypeApp(function, t)
            if let Expr::TypeFun(x, b) = function.form()
                && let v = view.normal_form(t)?
                && (v.is_value() || reading.has(Repair::N3)) =>
        {
            here(Rule::NBAbs, b.substitute_type(*x, &v))
        }

        // ⊥ [⊥] —τ→ ⊥    NBott
        Expr::TypeApp(function, t) if function.is_bot() && t.is_bot() => tau(Rule::NBott, Term::bot()),

        // case inl[t] L of inl x ⇒ B₁ | inr y ⇒ B₂ —τ→ B₁[x ↦ L]    NCaseL
        // case inr[t] L of inl x ⇒ B₁ | inr y ⇒ B₂ —τ→ B₂[y ↦ L]    NCaseR
        Expr::Case(b, x, b1, ..) if let Expr::Inl(_, l) = b.form() => tau(Rule::NCaseL, b1.substitute(*x, l)),
        Expr::Case(b, .., y, b2) if let Expr::Inr(_, l) = b.form() => tau(Rule::NCaseR, b2.substitute(*y, l)),

        // (⊥, ⊥) —τ→ ⊥    NBotPair (with N2)
        Expr::Pair(b1, b2) if b1.is_bot() && b2.is_bot() && reading.has(Repair::N2) => tau(Rule::NBotPair, Term::bot()),

        // fst (L₁, L₂) —τ→ L₁                             NProj1 (without N2)
        // fst (L₁, L₂) —τ→ L₁, unless L₁ and L₂ are ⊥     NProj1 (with N2)
        // snd (L₁, L₂) —τ→ L₂                             NProj2 (without N2)
        // snd (L₁, L₂) —τ→ L₂, unless L₁ and L₂ are ⊥     NProj2 (with N2)
        Expr::Fst(pair) if let Expr::Pair(l1, _) = pair.form() => tau(Rule::NProj1, l1.clone()),
        Expr::Snd(pair) if let Expr::Pair(_, l2) = pair.form() => tau(Rule::NProj2, l2.clone()),

        Expr::AmI(t, b1, b2) => {
            let t = if reading.has(Repair::P3) { view.normal_form(t)? } else { t.clone() };
            match (t.as_process(), ask(view, &t)?) {
                // ami P then B₁ else B₂ —P→ B₁    NAmIR
                (Some(p), _) if p == view.me => here(Rule::NAmIR, b1.clone()),

                // Q ≠ P
                // ──────────────────────────── NAmIL
                // ami P then B₁ else B₂ —Q→ B₂
                (Some(_), _) => here(Rule::NAmIL, b2.clone()),

                // P is in t
                // ──────────────────────────── NAmIIn (with P3)
                // ami t then B₁ else B₂ —P→ B₁
                (None, Answer::Known(true)) => here(Rule::NAmIIn, b1.clone()),

                // P is not in t
                // ──────────────────────────── NAmINotIn (with P3)
                // ami t then B₁ else B₂ —P→ B₂
                (None, Answer::Known(false)) => here(Rule::NAmINotIn, b2.clone()),

                (None, Answer::Open(_)) => return Ok(smallvec![]),
            }
        }

        // choose P ℓ B —⊕P ℓ→ B    NCho
        Expr::Choose(to, l, b) if let Some(p) = to.as_process() => (Rule::NCho, Label::Choose(p, *l), Some(b.clone())),

        // offer P {ℓ₁: B₁, …, ℓₙ: Bₙ} —&P ℓᵢ→ Bᵢ    Noff
        Expr::Offer(from, branches) if let Some(p) = from.as_process() => {
            return Ok(branches.iter().map(|(l, b)| (Rule::Noff, Label::Offer(p, *l), Some(b.clone()))).collect());
        }

        _ => return Ok(smallvec![]),
    }])
}
