//! The clauses of B ⊔ B′. In the code, the right side has `c` for B′ and `u` for t′.

use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;

use super::{Clause, Goal};
use crate::catalogue::Rule;
use crate::local::{Expr, Term};

pub(super) fn apply(goal: &mut Goal) -> Clause {
    let (rule, merged) = match (goal.left.form(), goal.right.form()) {
        // v is the same on both sides    Bₖ ⊔ Bₖ′ is defined for each label ℓₖ on both sides
        // ──────────────────────────────────────────────────────────────────────────────── MergeOffer
        // offer v {ℓᵢ: Bᵢ} ⊔ offer v {ℓⱼ: Bⱼ′} = offer v {each label of either side, merged where both have it}
        (Expr::Offer(v, ours), Expr::Offer(w, theirs)) => {
            let rule = Rule::MergeOffer;
            rule.premise(1, goal.same(v == w))?;
            let mut branches: IndexMap<_, _, FxBuildHasher> = ours.iter().cloned().collect();
            for (label, c) in theirs {
                let merged = branches.get(label).map_or(Ok(c.clone()), |b| rule.premise(2, goal.merged(b, c)))?;
                branches.insert(*label, merged);
            }
            (rule, Expr::Offer(v.clone(), branches.into_iter().collect()))
        }

        // t ≡P t′    B ⊔ B′ is defined
        // ──────────────────────────────────── MergeAbs
        // λx:t. B ⊔ λx:t′. B′ = λx:t. (B ⊔ B′)
        (Expr::Fun(x, t, b), Expr::Fun(y, u, c)) => {
            let rule = Rule::MergeAbs;
            let t = rule.premise(1, goal.equivalent(t, u))?;
            let (x, body) = rule.premise(2, goal.merged_under((*x, b), (*y, c)))?;
            (rule, Expr::Fun(x, t, body))
        }

        // B ⊔ B′ is defined
        // ───────────────────────────── MergeTAbs
        // ΛX. B ⊔ ΛX. B′ = ΛX. (B ⊔ B′)
        (Expr::TypeFun(x, b), Expr::TypeFun(y, c)) => {
            let rule = Rule::MergeTAbs;
            let (x, body) = rule.premise(1, goal.merged_under_type((*x, b), (*y, c)))?;
            (rule, Expr::TypeFun(x, body))
        }

        // B₁ ⊔ B₁′ is defined    B₂ ⊔ B₂′ is defined
        // ────────────────────────────────────────── MergeApp
        // B₁ B₂ ⊔ B₁′ B₂′ = (B₁ ⊔ B₁′) (B₂ ⊔ B₂′)
        (Expr::App(b1, b2), Expr::App(c1, c2)) => {
            let rule = Rule::MergeApp;
            let function = rule.premise(1, goal.merged(b1, c1))?;
            let argument = rule.premise(2, goal.merged(b2, c2))?;
            (rule, Expr::App(function, argument))
        }

        // B ⊔ B′ is defined    t ≡P t′
        // ────────────────────────────── MergeTApp
        // B [t] ⊔ B′ [t′] = (B ⊔ B′) [t]
        (Expr::TypeApp(b, t), Expr::TypeApp(c, u)) => {
            let rule = Rule::MergeTApp;
            let function = rule.premise(1, goal.merged(b, c))?;
            let t = rule.premise(2, goal.equivalent(t, u))?;
            (rule, Expr::TypeApp(function, t))
        }

        // t ≡P t′    B ⊔ B′ is defined
        // ─────────────────────────────────────── MergeInl
        // inl[t] B ⊔ inl[t′] B′ = inl[t] (B ⊔ B′)
        (Expr::Inl(t, b), Expr::Inl(u, c)) => {
            let rule = Rule::MergeInl;
            let t = rule.premise(1, goal.equivalent(t, u))?;
            let injected = rule.premise(2, goal.merged(b, c))?;
            (rule, Expr::Inl(t, injected))
        }

        // t ≡P t′    B ⊔ B′ is defined
        // ─────────────────────────────────────── MergeInr
        // inr[t] B ⊔ inr[t′] B′ = inr[t] (B ⊔ B′)
        (Expr::Inr(t, b), Expr::Inr(u, c)) => {
            let rule = Rule::MergeInr;
            let t = rule.premise(1, goal.equivalent(t, u))?;
            let injected = rule.premise(2, goal.merged(b, c))?;
            (rule, Expr::Inr(t, injected))
        }

        // B ⊔ B′ is defined    B₁ ⊔ B₁′ is defined    B₂ ⊔ B₂′ is defined
        // ──────────────────────────────────────────────────────────────────────────────── MergeCase
        // (case B of x ⇒ B₁ | y ⇒ B₂) ⊔ (case B′ of x ⇒ B₁′ | y ⇒ B₂′) = case B ⊔ B′ of x ⇒ B₁ ⊔ B₁′ | y ⇒ B₂ ⊔ B₂′
        (Expr::Case(b, x1, b1, x2, b2), Expr::Case(c, y1, c1, y2, c2)) => {
            let rule = Rule::MergeCase;
            let scrutinee = rule.premise(1, goal.merged(b, c))?;
            let (x, first) = rule.premise(2, goal.merged_under((*x1, b1), (*y1, c1)))?;
            let (y, second) = rule.premise(3, goal.merged_under((*x2, b2), (*y2, c2)))?;
            (rule, Expr::Case(scrutinee, x, first, y, second))
        }

        // B₁ ⊔ B₁′ is defined    B₂ ⊔ B₂′ is defined
        // ──────────────────────────────────────────── MergePair
        // (B₁, B₂) ⊔ (B₁′, B₂′) = (B₁ ⊔ B₁′, B₂ ⊔ B₂′)
        (Expr::Pair(b1, b2), Expr::Pair(c1, c2)) => {
            let rule = Rule::MergePair;
            let first = rule.premise(1, goal.merged(b1, c1))?;
            let second = rule.premise(2, goal.merged(b2, c2))?;
            (rule, Expr::Pair(first, second))
        }

        // B ⊔ B′ is defined
        // ───────────────────────────── MergeFst
        // fst B ⊔ fst B′ = fst (B ⊔ B′)
        (Expr::Fst(b), Expr::Fst(c)) => {
            let rule = Rule::MergeFst;
            let pair = rule.premise(1, goal.merged(b, c))?;
            (rule, Expr::Fst(pair))
        }

        // B ⊔ B′ is defined
        // ───────────────────────────── MergeSnd
        // snd B ⊔ snd B′ = snd (B ⊔ B′)
        (Expr::Snd(b), Expr::Snd(c)) => {
            let rule = Rule::MergeSnd;
            let pair = rule.premise(1, goal.merged(b, c))?;
            (rule, Expr::Snd(pair))
        }

        // v and ℓ are the same on both sides    B ⊔ B′ is defined
        // ─────────────────────────────────────────────────────── MergeChoose
        // choose v ℓ B ⊔ choose v ℓ B′ = choose v ℓ (B ⊔ B′)
        (Expr::Choose(v, k, b), Expr::Choose(w, l, c)) => {
            let rule = Rule::MergeChoose;
            rule.premise(1, goal.same(v == w && k == l))?;
            let rest = rule.premise(2, goal.merged(b, c))?;
            (rule, Expr::Choose(v.clone(), *k, rest))
        }

        // t ≡P t′
        // B₁ ⊔ B₁′ is defined                                                      (without N4)
        // or B₁ ⊔ B₁′ is defined, supposing that P is in t if t is a variable      (with N4)
        // B₂ ⊔ B₂′ is defined                                                      (without N4)
        // or B₂ ⊔ B₂′ is defined, supposing that P is not in t if t is a variable  (with N4)
        // ──────────────────────────────────────────────────────────────────────────────── MergeAmI
        // ami t then B₁ else B₂ ⊔ ami t′ then B₁′ else B₂′ = ami t then B₁ ⊔ B₁′ else B₂ ⊔ B₂′
        (Expr::AmI(t, b1, b2), Expr::AmI(u, c1, c2)) => {
            let rule = Rule::MergeAmI;
            let t = rule.premise(1, goal.equivalent(t, u))?;
            let yes = rule.premise(2, goal.merged_supposing(&t, true, b1, c1))?;
            let no = rule.premise(3, goal.merged_supposing(&t, false, b2, c2))?;
            (rule, Expr::AmI(t, yes, no))
        }

        // the two sides are the same
        // ─────────────────────────────────────────────────────────────── MergeLeaf
        // B ⊔ B = B, for x, f, (), n, ⊥, send[v], recv[v] and sub[v₁, v₂]
        _ => {
            let rule = Rule::MergeLeaf;
            rule.premise(1, goal.same(goal.left == goal.right))?;
            return Ok((rule, goal.left.clone()));
        }
    };
    Ok((rule, Term::new(merged)))
}
