//! One program that does what either of two does, for a process that does not know which branch is taken.

use polychor_runner::polychor::Name;
use polychor_runner::polychor::local::{Expr as B, Term};

pub fn merge(left: &Term, right: &Term) -> Result<Term, String> {
    Ok(Term::new(match (left.form(), right.form()) {
        (B::Offer(from, ours), B::Offer(other, theirs)) if from == other => {
            let mut branches = ours.clone();
            for (label, body) in theirs {
                match branches.iter_mut().find(|branch| branch.0 == *label) {
                    Some(_) if cfg!(feature = "planted-bug") => {}
                    Some(branch) => branch.1 = merge(&branch.1, body)?,
                    None => branches.push((*label, body.clone())),
                }
            }
            B::Offer(from.clone(), branches)
        }
        (B::Choose(to, k, a), B::Choose(other, l, b)) if (to, k) == (other, l) => {
            B::Choose(to.clone(), *k, merge(a, b)?)
        }
        (B::Fun(x, ty, a), B::Fun(y, _, b)) => under(*x, a, *y, b).map(|(z, body)| B::Fun(z, ty.clone(), body))?,
        (B::Case(a, x1, a1, x2, a2), B::Case(b, y1, b1, y2, b2)) => {
            let (z1, first) = under(*x1, a1, *y1, b1)?;
            let (z2, second) = under(*x2, a2, *y2, b2)?;
            B::Case(merge(a, b)?, z1, first, z2, second)
        }
        (B::App(a1, a2), B::App(b1, b2)) => B::App(merge(a1, b1)?, merge(a2, b2)?),
        (B::Pair(a1, a2), B::Pair(b1, b2)) => B::Pair(merge(a1, b1)?, merge(a2, b2)?),
        (B::Inl(ty, a), B::Inl(_, b)) => B::Inl(ty.clone(), merge(a, b)?),
        (B::Inr(ty, a), B::Inr(_, b)) => B::Inr(ty.clone(), merge(a, b)?),
        (B::Fst(a), B::Fst(b)) => B::Fst(merge(a, b)?),
        (B::Snd(a), B::Snd(b)) => B::Snd(merge(a, b)?),
        _ if left == right => return Ok(left.clone()),
        _ => return Err(format!("`{left}` and `{right}` do not merge")),
    }))
}

/// Merges two bodies under one name for their binders.
fn under(x: Name, left: &Term, y: Name, right: &Term) -> Result<(Name, Term), String> {
    let z = x.avoiding(&left.variables().without(x).union(&right.variables().without(y)));
    let variable = Term::new(B::Var(z));
    Ok((z, merge(&left.substitute(x, &variable), &right.substitute(y, &variable))?))
}
