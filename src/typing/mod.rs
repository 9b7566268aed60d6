//! Θ;Γ ⊢ M : τ and Θ;Γ ⊢ D (preprint Fig. 2, journal Fig. 3, and Appendix A of both).
//!
//! Each term has one rule, followed by Teq wherever the rule's type is not normal. So types are compared by
//! equality up to renaming.

mod cover;
mod derivation;
mod memo;
mod transformer;

use std::rc::Rc;

pub use derivation::Derivation;
use derivation::{Explanation, Node};
pub(crate) use memo::Memo;

use crate::catalogue::Rule;
use crate::context::Context;
use crate::error::{Result, brief};
use crate::involved::{is_involved, mentioned_or_free};
use crate::kinding::{has_kind, members_are_kinded, well_formed_kind};
use crate::proof::Evidence;
use crate::reading::Repair;
use crate::support::{Name, NameSet, deep};
use crate::syntax::{Definition, Expr, Free, Kind, Set, Term, Ty, Type};

type Judged = Result<Derivation>;

pub(crate) fn type_of(cx: &Context, memo: Option<&Memo>, term: &Term) -> Judged {
    if let Some(known) = memo.and_then(|memo| memo.recall(cx, term)) {
        return Ok(known);
    }
    let goal = Goal { cx, memo, term };
    let judged = deep(|| match term.form() {
        Expr::Var(x) => goal.t_name(Rule::Tvar, *x),
        Expr::Def(f) => goal.t_name(Rule::Tfun, *f),
        Expr::Unit(at) => goal.t_literal(Rule::Tunit, at, Ty::Unit),
        Expr::Int(_, at) => goal.t_literal(Rule::Tint, at, Ty::Int),
        Expr::Fun(x, Some(t1), set, m) => goal.t_abs(*x, t1, set.as_ref(), m),
        Expr::Fun(x, None, ..) => Err(Rule::Tabs.fails(1, format!("`{x}` has no type, and no `let` gives it one"))),
        Expr::TypeFun(x, kind, m) => goal.t_abs_t(*x, kind, m),
        Expr::App(n, m) => goal.t_app(n, m),
        Expr::TypeApp(m, ty) => goal.t_app_t(m, ty),
        Expr::Inl(t2, m) => goal.t_injection(Rule::Tinl, m, t2, Ty::Sum),
        Expr::Inr(t1, m) => goal.t_injection(Rule::Tinr, m, t1, |t2, t1| Ty::Sum(t1, t2)),
        Expr::Case(n, x, m1, y, m2) => goal.t_case(n, (*x, m1), (*y, m2)),
        Expr::Pair(m, n) => goal.t_pair(m, n),
        Expr::Fst(m) => goal.t_proj(Rule::Tproj1, m, |t1, _| t1),
        Expr::Snd(m) => goal.t_proj(Rule::Tproj2, m, |_, t2| t2),
        Expr::Com(ty, from, to) => goal.t_com(ty, from, to),
        Expr::Select(from, to, _, m) => goal.t_sel(from, to, m),
    });
    let derivation = judged.map_err(|error| error.at(term.span()))?;
    memo.inspect(|memo| memo.remember(&derivation));
    Ok(derivation)
}

/// The term to find a type for.
struct Goal<'a> {
    cx: &'a Context,
    memo: Option<&'a Memo>,
    term: &'a Term,
}

impl Goal<'_> {
    /// x : τ ∈ Γ
    /// ─────────── Tvar, and Tfun alike
    /// Θ;Γ ⊢ x : τ
    fn t_name(&self, rule: Rule, x: Name) -> Judged {
        let ty = self.cx.type_of_variable(x).ok_or_else(|| rule.fails(1, format!("`{x}` is not bound")))?;
        self.conclude(rule, ty.clone(), [], [])
    }

    /// Θ;Γ ⊢ ν :: Proc
    /// ───────────────── Tint, and Tunit alike
    /// Θ;Γ ⊢ n@ν : Int@ν
    fn t_literal(&self, rule: Rule, at: &Type, base: fn(Type) -> Ty) -> Judged {
        let location = rule.premise(1, has_kind(self.cx, at, &Kind::Proc))?;
        self.conclude(rule, Type::new(base(at.clone())), [], [location])
    }

    /// Θ;Γ ⊢ N : τ₁ →ρ τ₂    Θ;Γ ⊢ M : τ₁
    /// ────────────────────────────────── Tapp
    /// Θ;Γ ⊢ N M : τ₂
    fn t_app(&self, n: &Term, m: &Term) -> Judged {
        let rule = Rule::Tapp;
        let argument = || rule.premise(2, self.type_of(self.cx, m));
        // A `let` takes the type of its parameter from its argument, which is so typed first.
        let (n, bound) = match n.form() {
            Expr::Fun(x, None, set, body) => {
                let bound = argument()?;
                (n.with_form(Expr::Fun(*x, Some(bound.ty().clone()), set.clone(), body.clone())), Some(bound))
            }
            _ => (n.clone(), None),
        };
        let function = rule.premise(1, self.type_of(self.cx, &n))?;
        let Ty::Arrow(t1, _, t2) = function.ty().form() else {
            return Err(unexpected(rule, 1, &function, "a function"));
        };
        let argument = bound.map_or_else(argument, Ok)?;
        expect_type(rule, 2, &argument, t1)?;
        self.conclude(rule, t2.clone(), [function, argument], [])
    }

    /// Θ;Γ ⊢ τ₁ :: *    Θ;Γ ⊢ ν :: Proc for each ν ∈ ρ
    /// Θ ∩ (ρ ∪ ip(τ₁) ∪ ip(τ₂) ∪ ftv(τ₁) ∪ ftv(τ₂)); Γ, x:τ₁ ⊢ M : τ₂
    /// ─────────────────────────────────────────────────────────────── Tabs
    /// Θ;Γ ⊢ λx:τ₁. M : τ₁ →ρ τ₂
    fn t_abs(&self, x: Name, t1: &Type, stated: Option<&Set>, m: &Term) -> Judged {
        let (rule, cx) = (Rule::Tabs, self.cx);
        let parameter = rule.premise(1, has_kind(cx, t1, &Kind::Star))?;
        let members_of = |set| rule.premise(2, members_are_kinded(cx, set, &Set::default()));
        let stated_members = stated.map(members_of).transpose()?;
        let body = rule.premise(3, self.type_of(&cx.with_variable(x, t1.clone()), m))?;
        let (domain, t2, needs) = (cx.normal_form(t1)?, body.ty(), cover::needs(cx, x, &body)?);
        let set = stated.cloned().unwrap_or_else(|| cover::least_set(cx, &needs, &domain, t2));
        let members = stated_members.map_or_else(|| members_of(&set), Ok)?;
        let normal_set = cx.normal_set(&set)?;
        let missing = cover::uncovered(cx, &needs, &domain, &normal_set, t2);
        // As printed, the body may be given an equivalent type with a redex in it, whose ip is everyone.
        let widens = !missing.is_empty() && !cx.has(Repair::T2) && !cx.has(Repair::T12);
        rule.require(3, missing.is_empty() || widens, || {
            format!("the body involves {}, and the function's type does not", missing.to_set())
        })?;

        let (ty, admitted) =
            (Type::arrow(t1.clone(), set.clone(), t2.clone()), cover::admitted(cx, &domain, &normal_set, t2));
        let term = match stated {
            Some(_) if body.term().is(m) => self.term.clone(),
            _ => self.term.with_form(Expr::Fun(x, Some(t1.clone()), Some(set), body.term().clone())),
        };
        let mut node = self.node(rule, term, ty, [body], [parameter].into_iter().chain(members))?;
        node.admitted = admitted.filter(|_| !widens);
        if let Some(Ty::Arrow(t1, set, t2)) = node.unconverted.as_ref().map(Type::form).filter(|_| widens) {
            let identity = Type::new(Ty::Lambda(x, Kind::Star, Type::var(x)));
            node.unconverted = Some(Type::arrow(t1.clone(), set.clone(), Type::app(identity, t2.clone())));
        }
        Ok(Derivation(Rc::new(node)))
    }

    /// Θ;Γ ⊢ ν₁ :: Proc    Θ;Γ ⊢ ν₂ :: Proc    Θ;Γ ⊢ M : τ
    /// ─────────────────────────────────────────────────── Tsel
    /// Θ;Γ ⊢ select ν₁ ν₂ ℓ M : τ
    fn t_sel(&self, from: &Type, to: &Type, m: &Term) -> Judged {
        let rule = Rule::Tsel;
        let chooser = rule.premise(1, has_kind(self.cx, from, &Kind::Proc))?;
        let told = rule.premise(2, has_kind(self.cx, to, &Kind::Proc))?;
        let rest = rule.premise(3, self.type_of(self.cx, m))?;
        self.conclude(rule, rest.ty().clone(), [rest], [chooser, told])
    }

    /// Θ;Γ ⊢ τ :: Proc ⇒ *    Θ;Γ ⊢ νᵢ :: Proc ∖ (mp(τ) ∪ ftv(τ)) for i = 1, 2
    /// ─────────────────────────────────────────────────────────────────────── Tcom
    /// Θ;Γ ⊢ com[τ] ν₁ ν₂ : τ ν₁ →∅ τ ν₂
    fn t_com(&self, ty: &Type, from: &Type, to: &Type) -> Judged {
        let (rule, cx) = (Rule::Tcom, self.cx);
        let transformer = rule.premise(1, has_kind(cx, ty, &Kind::arrow(Kind::Proc, Kind::Star)))?;
        let normal = cx.normal_form(ty)?;
        let end =
            Kind::Proc.restricted(&mentioned_or_free(cx.reading(), if cx.has(Repair::T12) { &normal } else { ty }));
        let sender = rule.premise(2, has_kind(cx, from, &end))?;
        let receiver = rule.premise(3, has_kind(cx, to, &end))?;
        let passed_on = if cx.has(Repair::T11) { transformer::passed_on(cx, &normal)? } else { None };
        rule.require(4, passed_on.is_none(), || {
            let (x, application) =
                passed_on.map(|(x, application)| (x.to_string(), brief(&application))).unwrap_or_default();
            format!("the type function `{x}` may bring restrictions on the two ends into `{application}`")
        })?;
        let (sent, received) = (Type::app(ty.clone(), from.clone()), Type::app(ty.clone(), to.clone()));
        let set = if cx.has(Repair::T4) { ends_of_communication(cx, from, to, &sent)? } else { Set::default() };
        self.conclude(rule, Type::arrow(sent, set, received), [], [transformer, sender, receiver])
    }

    /// Θ;Γ ⊢ M : ∀X::K. τ₁    Θ;Γ ⊢ τ₂ :: K
    /// ──────────────────────────────────── TappT
    /// Θ;Γ ⊢ M [τ₂] : τ₁[X ↦ τ₂]
    fn t_app_t(&self, m: &Term, t2: &Type) -> Judged {
        let rule = Rule::TappT;
        let function = rule.premise(1, self.type_of(self.cx, m))?;
        let Ty::Forall(x, kind, t1) = function.ty().form() else {
            return Err(unexpected(rule, 1, &function, "a `forall`"));
        };
        let argument = rule.premise(2, has_kind(self.cx, t2, kind))?;
        self.conclude(rule, t1.substitute(*x, t2), [function], [argument])
    }

    /// Θ′;Γ′, X::K ⊢ M : τ
    /// ───────────────────────── TabsT, and the journal's TabsT1 to TabsT4
    /// Θ;Γ ⊢ ΛX::K. M : ∀X::K. τ
    fn t_abs_t(&self, x: Name, written: &Kind, m: &Term) -> Judged {
        let rule = match (written.is_process(), matches!(written, Kind::Without(..))) {
            _ if self.cx.reading().is_preprint() => Rule::TabsT,
            (true, true) => Rule::TabsT1,
            (true, false) => Rule::TabsT2,
            (false, true) => Rule::TabsT3,
            (false, false) => Rule::TabsT4,
        };
        let (kind, well_formed) = rule.premise(2, well_formed_kind(self.cx, written))?;
        let (x, opened) = self.cx.open_term(x, m);
        let body = rule.premise(1, self.type_of(&self.cx.under_type_abstraction(x, kind), &opened))?;
        let ty = Type::new(Ty::Forall(x, written.clone(), body.ty().clone()));
        let unchanged = body.term().is(m) && matches!(self.term.form(), Expr::TypeFun(original, ..) if *original == x);
        let term = if unchanged {
            self.term.clone()
        } else {
            self.term.with_form(Expr::TypeFun(x, written.clone(), body.term().clone()))
        };
        Ok(Derivation(Rc::new(self.node(rule, term, ty, [body], [well_formed])?)))
    }

    /// Θ;Γ ⊢ N : τ₁ + τ₂    Θ;Γ, x:τ₁ ⊢ M₁ : τ    Θ;Γ, y:τ₂ ⊢ M₂ : τ
    /// ───────────────────────────────────────────────────────────── Tcase
    /// Θ;Γ ⊢ case N of inl x ⇒ M₁ | inr y ⇒ M₂ : τ
    fn t_case(&self, n: &Term, (x, m1): (Name, &Term), (y, m2): (Name, &Term)) -> Judged {
        let rule = Rule::Tcase;
        let scrutinee = rule.premise(1, self.type_of(self.cx, n))?;
        let Ty::Sum(t1, t2) = scrutinee.ty().form() else { return Err(unexpected(rule, 1, &scrutinee, "a sum")) };
        let left = rule.premise(2, self.type_of(&self.cx.with_variable(x, t1.clone()), m1))?;
        let right = rule.premise(3, self.type_of(&self.cx.with_variable(y, t2.clone()), m2))?;
        expect_type(rule, 3, &right, left.ty())?;
        self.conclude(rule, left.ty().clone(), [scrutinee, left, right], [])
    }

    /// Θ;Γ ⊢ M : τ₁    Θ;Γ ⊢ N : τ₂
    /// ──────────────────────────── Tpair
    /// Θ;Γ ⊢ (M, N) : τ₁ × τ₂
    fn t_pair(&self, m: &Term, n: &Term) -> Judged {
        let rule = Rule::Tpair;
        let first = rule.premise(1, self.type_of(self.cx, m))?;
        let second = rule.premise(2, self.type_of(self.cx, n))?;
        self.conclude(rule, Type::new(Ty::Product(first.ty().clone(), second.ty().clone())), [first, second], [])
    }

    /// Θ;Γ ⊢ M : τ₁ × τ₂
    /// ───────────────── Tproj1, and Tproj2 alike
    /// Θ;Γ ⊢ fst M : τ₁
    fn t_proj(&self, rule: Rule, m: &Term, pick: for<'t> fn(&'t Type, &'t Type) -> &'t Type) -> Judged {
        let pair = rule.premise(1, self.type_of(self.cx, m))?;
        let Ty::Product(t1, t2) = pair.ty().form() else { return Err(unexpected(rule, 1, &pair, "a product")) };
        self.conclude(rule, pick(t1, t2).clone(), [pair], [])
    }

    /// Θ;Γ ⊢ M : τ₁    Θ;Γ ⊢ τ₂ :: *
    /// ───────────────────────────── Tinl, and Tinr alike
    /// Θ;Γ ⊢ inl[τ₂] M : τ₁ + τ₂
    fn t_injection(&self, rule: Rule, m: &Term, other: &Type, sum: fn(Type, Type) -> Ty) -> Judged {
        let injected = rule.premise(1, self.type_of(self.cx, m))?;
        let annotation = rule.premise(2, has_kind(self.cx, other, &Kind::Star))?;
        self.conclude(rule, Type::new(sum(injected.ty().clone(), other.clone())), [injected], [annotation])
    }

    fn type_of(&self, cx: &Context, term: &Term) -> Judged {
        type_of(cx, self.memo, term)
    }

    /// Concludes with the term over its elaborated subterms.
    fn conclude<const N: usize, const K: usize>(
        &self,
        rule: Rule,
        ty: Type,
        premises: [Derivation; N],
        kinding: [Evidence; K],
    ) -> Judged {
        let mut elaborated = premises.iter().map(Derivation::term);
        let term = self.term.map_children(|child| elaborated.next().unwrap_or(child).clone());
        Ok(Derivation(Rc::new(self.node(rule, term, ty, premises, kinding)?)))
    }

    /// Θ;Γ ⊢ M : τ₁    τ₁ ≡ τ₂    Θ;Γ ⊢ τ₂ :: *
    /// ──────────────────────────────────────── Teq, with τ₂ the normal form of τ₁
    /// Θ;Γ ⊢ M : τ₂
    fn node<const N: usize>(
        &self,
        rule: Rule,
        term: Term,
        t1: Type,
        premises: [Derivation; N],
        kinding: impl IntoIterator<Item = Evidence>,
    ) -> Result<Node> {
        let cx = self.cx;
        let mut mentions = mentions(cx, &term, &premises)?;
        cx.limits().admit_type(t1.weight() as usize)?;
        let unconverted = if cx.has(Repair::T12) { None } else { unconverted_type(&term, &t1, &premises) };
        let (mut ty, mut conversion) = (t1, None);
        if !cx.is_normal(&ty) {
            let equation = cx.normalise(&ty)?;
            if !equation.is_trivial() {
                let kinded = Rule::Teq.premise(3, has_kind(cx, &equation.to, &Kind::Star))?;
                if !cx.has(Repair::T2) {
                    mentions.add(&equation.to.mentions());
                }
                conversion = Some((std::mem::replace(&mut ty, equation.to), [equation.evidence, kinded]));
            }
        }
        let explanation =
            cx.explains().then(|| Rc::new(Explanation { kinding: kinding.into_iter().collect(), conversion }));
        let premises = premises.into_iter().collect();
        Ok(Node {
            rule,
            context: cx.clone(),
            term,
            ty,
            unconverted,
            premises,
            mentions,
            admitted: None,
            confined: None,
            explanation,
        })
    }
}

/// The plain derivation converts the type of a name, a `com`, a `fun`, an application or a `select` only where a
/// premise needs that, and any other type at once.
fn unconverted_type(term: &Term, own: &Type, premises: &[Derivation]) -> Option<Type> {
    let first = premises.first().map(Derivation::unconverted_type);
    match (term.form(), own.form(), first.map(Type::form)) {
        (Expr::Var(_) | Expr::Def(_) | Expr::Com(..), ..) => Some(own.clone()),
        (Expr::Fun(..), Ty::Arrow(t1, set, _), _) => Some(Type::arrow(t1.clone(), set.clone(), first?.clone())),
        (Expr::App(..), _, Some(Ty::Arrow(_, _, t2))) => Some(t2.clone()),
        (Expr::Select(..), ..) => first.cloned(),
        _ => None,
    }
}

/// Repair T4. T1 takes from a set what the sides show; without T1 that is done here.
fn ends_of_communication(cx: &Context, from: &Type, to: &Type, sent: &Type) -> Result<Set> {
    let shows =
        |sent: Type| from.as_name().is_some_and(|end| is_involved(end, &sent) || sent.free().variables.contains(end));
    Ok(if !cx.has(Repair::T1) && shows(cx.normal_form(sent)?) {
        Set::default()
    } else {
        Set::of([from.clone(), to.clone()])
    })
}

/// The names that a term writes outside restrictions. Repair T2 looks at normal forms, as a value's type does.
fn mentions(cx: &Context, term: &Term, premises: &[Derivation]) -> Result<Free> {
    let mut mentions = Free::default();
    premises.iter().for_each(|premise| mentions.add(&premise.0.mentions));
    if let Expr::TypeFun(x, ..) = term.form() {
        return Ok(mentions.outside(*x));
    }
    let mut written = smallvec::SmallVec::<[&Type; 4]>::new();
    term.form().each_type(|ty| written.push(ty));
    for ty in written {
        mentions.add(&if cx.has(Repair::T2) && !cx.is_normal(ty) {
            cx.normal_form(ty)?.mentions()
        } else {
            ty.mentions()
        });
    }
    Ok(mentions)
}

fn expect_type(rule: Rule, premise: usize, derivation: &Derivation, expected: &Type) -> Result<()> {
    if derivation.ty() == expected {
        Ok(())
    } else {
        Err(unexpected(rule, premise, derivation, &format!("`{}`", brief(expected))))
    }
}

fn unexpected(rule: Rule, premise: usize, derivation: &Derivation, expected: &str) -> crate::Error {
    rule.fails(premise, format!("expected {expected}, but this has type `{}`", brief(derivation.ty())))
        .at(derivation.term().span())
}

/// f : τ ∈ Γ and ∅;Γ ⊢ D(f) : τ, for each f
/// ──────────────────────────────────────── Tdefs
/// Θ;Γ ⊢ D
///
/// Gives Γ with the function names in it, and the derivation of each body.
pub(crate) fn type_definitions(
    cx: &Context,
    memo: Option<&Memo>,
    definitions: &[Definition],
) -> Result<(Context, Vec<Derivation>)> {
    let rule = Rule::Tdefs;
    let mut gamma = cx.clone();
    for Definition { name, ty, body, span } in definitions {
        let named = ty.free().processes.union(&body.free().processes);
        let nameless = rule.require(3, !cx.has(Repair::T5) || named.is_empty(), || {
            format!("the definition of `{name}` names {named:?}")
        });
        nameless.and_then(|()| rule.premise(1, has_kind(cx, ty, &Kind::Star))).map_err(|error| error.at(*span))?;
        gamma = gamma.with_function(*name, ty.clone());
    }
    let nobody = gamma.with_theta(NameSet::default());
    let bodies = definitions.iter().map(|Definition { ty, body, .. }| {
        let body = rule.premise(2, type_of(&nobody, memo, body))?;
        expect_type(rule, 2, &body, &cx.normal_form(ty)?).map(|()| body)
    });
    let bodies = bodies.collect::<Result<_>>()?;
    Ok((gamma, bodies))
}
