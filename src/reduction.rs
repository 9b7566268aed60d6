//! M →D M′ (preprint Fig. 4, journal Fig. 5, and Appendix B of both). At most one rule applies to a term.

use crate::catalogue::Rule;
use crate::context::Context;
use crate::error::Result;
use crate::evaluation::Message;
use crate::reading::Repair;
use crate::support::Name;
use crate::syntax::{Expr, Substitution, Term, Ty, Type};

/// D
pub(crate) type Definitions = rustc_hash::FxHashMap<Name, Term>;

/// One reduction step.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Step {
    /// The step's derivation, from the rule at the root to the axiom.
    pub rules: Vec<Rule>,
    pub term: Term,
    pub message: Option<Message>,
}

/// The rule that reduces a subterm of `term`, and that subterm.
pub(crate) fn congruence(term: &Term) -> Option<(Rule, &Term)> {
    let (rule, subterm) = match term.form() {
        Expr::App(m, _) if !m.is_value() => (Rule::App1, m),
        Expr::App(_, n) => (Rule::App2, n),
        Expr::TypeApp(m, _) => (Rule::MTApp1, m),
        Expr::Inl(_, m) => (Rule::Inl, m),
        Expr::Inr(_, m) => (Rule::Inr, m),
        Expr::Case(n, ..) => (Rule::Case, n),
        Expr::Pair(m, _) if !m.is_value() => (Rule::Pair1, m),
        Expr::Pair(_, n) => (Rule::Pair2, n),
        Expr::Fst(m) => (Rule::Fst, m),
        Expr::Snd(m) => (Rule::Snd, m),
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
pub(crate) fn contract(cx: &Context, definitions: &Definitions, term: &Term) -> Result<Option<Contraction>> {
    let by = |rule, term| Some(Contraction { rule, term, message: None });
    Ok(match term.form() {
        Expr::App(function, v) => match function.form() {
            Expr::Fun(x, _, _, m) => by(Rule::AppAbs, m.substitute(*x, v)),
            Expr::Com(_, from, to) => processes(from, to).map(|(p, q)| {
                let term = Substitution::communication(cx.reading(), p, q).in_term(v);
                Contraction { rule: Rule::Com, term, message: Message::between(p, q, None) }
            }),
            _ => None,
        },
        Expr::TypeApp(function, ty) => match (function.form(), cx.normal_form(ty)?) {
            (Expr::TypeFun(x, _, m), v) if v.is_value() || cx.has(Repair::T6) => {
                by(Rule::AppTAbs, m.substitute_type(*x, &v))
            }
            _ => None,
        },
        Expr::Case(n, x, m1, y, m2) => match n.form() {
            Expr::Inl(_, v) => by(Rule::CaseL, m1.substitute(*x, v)),
            Expr::Inr(_, v) => by(Rule::CaseR, m2.substitute(*y, v)),
            _ => None,
        },
        Expr::Fst(pair) => components(pair).and_then(|(v1, _)| by(Rule::Proj1, v1.clone())),
        Expr::Snd(pair) => components(pair).and_then(|(_, v2)| by(Rule::Proj2, v2.clone())),
        Expr::Def(f) => definitions.get(f).and_then(|body| by(Rule::Def, body.clone())),
        Expr::Select(from, to, label, m) => processes(from, to).map(|(p, q)| Contraction {
            rule: Rule::Sel,
            term: m.clone(),
            message: Message::between(p, q, Some(*label)),
        }),
        _ => None,
    })
}

fn components(pair: &Term) -> Option<(&Term, &Term)> {
    if let Expr::Pair(first, second) = pair.form() { Some((first, second)) } else { None }
}

fn processes(from: &Type, to: &Type) -> Option<(Name, Name)> {
    if let (Ty::Process(p), Ty::Process(q)) = (from.form(), to.form()) { Some((*p, *q)) } else { None }
}
