use std::rc::Rc;

use super::{Free, Kind, Set, Ty, Type};
use crate::error::Span;
use crate::support::{Counted, Name, NameSet, SHALLOW, deep};

/// The forms of a choreography M.
#[derive(Clone)]
pub enum Expr {
    /// x
    Var(Name),
    /// A function name f.
    Def(Name),
    /// `()@ν`
    Unit(Type),
    /// `n@ν`
    Int(i64, Type),
    /// λx:τ. M, with the set on its arrow. Typing fills in a missing set, and the missing type of a `let`.
    Fun(Name, Option<Type>, Option<Set>, Term),
    /// ΛX::K. M
    TypeFun(Name, Kind, Term),
    /// M N
    App(Term, Term),
    /// `M [τ]`
    TypeApp(Term, Type),
    /// The type is the right summand.
    Inl(Type, Term),
    /// The type is the left summand.
    Inr(Type, Term),
    /// `case M of inl x => N₁ | inr y => N₂`
    Case(Term, Name, Term, Name, Term),
    /// (M, N)
    Pair(Term, Term),
    /// `fst M`
    Fst(Term),
    /// `snd M`
    Snd(Term),
    /// The transformer, the sender and the receiver.
    Com(Type, Type, Type),
    /// The chooser, the process told, the label and the continuation.
    Select(Type, Type, Name, Term),
}

/// A choreography: a shared [`Expr`] with its source span, and its free names and size cached.
#[derive(Clone)]
pub struct Term(Rc<Node>);

struct Node {
    form: Expr,
    span: Span,
    variables: NameSet,
    free: Free,
    size: u32,
    weight: u32,
    is_value: bool,
    _counted: Counted,
}

impl Term {
    /// The term of this form, with no place in a text.
    pub fn new(form: Expr) -> Term {
        Term::located(form, Span::default())
    }

    /// The term of this form, at this place in a text.
    pub fn located(form: Expr, span: Span) -> Term {
        let mut variables = NameSet::default();
        let mut free = Free::default();
        let mut size = 1u32;
        let mut weight = 1u32;
        form.each_child(|child| {
            variables.add(child.variables());
            free.add(child.free());
            size = size.saturating_add(child.0.size);
            weight = weight.saturating_add(child.0.weight);
        });
        match &form {
            Expr::Var(name) | Expr::Def(name) => variables.insert(*name),
            Expr::Fun(x, ..) => variables.remove(*x),
            Expr::TypeFun(binder, ..) => free.variables.remove(*binder),
            Expr::Case(m, x, n1, y, n2) => {
                variables = m.variables().union(&n1.variables().without(*x)).union(&n2.variables().without(*y));
            }
            _ => {}
        }
        let mut absorb = |ty: &Type| {
            free.add(ty.free());
            weight = weight.saturating_add(ty.weight());
        };
        match &form {
            Expr::Fun(_, ty, Some(set), _) => {
                ty.iter().for_each(absorb);
                set.add_free_to(&mut free);
                weight = weight.saturating_add(set.weight());
            }
            _ => form.each_type(&mut absorb),
        }
        let is_value = match &form {
            Expr::Var(_) | Expr::Unit(_) | Expr::Int(..) | Expr::Fun(..) | Expr::TypeFun(..) | Expr::Com(..) => true,
            Expr::Inl(_, m) | Expr::Inr(_, m) => m.is_value(),
            Expr::Pair(m, n) => m.is_value() && n.is_value(),
            _ => false,
        };
        Term(Rc::new(Node { form, span, variables, free, size, weight, is_value, _counted: Counted::new() }))
    }

    /// M N
    pub fn app(function: Term, argument: Term) -> Term {
        Term::new(Expr::App(function, argument))
    }

    /// `let x = bound in body`
    pub fn bind(x: Name, bound: Term, body: Term) -> Term {
        Term::app(Term::new(Expr::Fun(x, None, None, body)), bound)
    }

    /// `true@v` or `false@v`
    pub fn bool(value: bool, location: Type, span: Span) -> Term {
        let other = Type::new(Ty::Unit(location.clone()));
        let unit = Term::located(Expr::Unit(location), span);
        Term::located(if value { Expr::Inl(other, unit) } else { Expr::Inr(other, unit) }, span)
    }

    /// Another form at the same place in the source.
    #[must_use]
    pub fn with_form(&self, form: Expr) -> Term {
        Term::located(form, self.span())
    }

    /// Its outermost form, to match on.
    #[inline]
    pub fn form(&self) -> &Expr {
        &self.0.form
    }

    /// Its place in the text; empty if it was not parsed.
    pub fn span(&self) -> Span {
        self.0.span
    }

    /// The free term variables and the function names.
    #[inline]
    pub fn variables(&self) -> &NameSet {
        &self.0.variables
    }

    /// The free type variables and the process names.
    #[inline]
    pub fn free(&self) -> &Free {
        &self.0.free
    }

    /// The number of term nodes. Types and kinds do not count.
    pub fn size(&self) -> usize {
        self.0.size as usize
    }

    /// The number of term and type nodes.
    pub(crate) fn weight(&self) -> usize {
        self.0.weight as usize
    }

    /// V: a variable, a literal, an abstraction, a `com`, or an injection or a pair of values.
    #[inline]
    pub fn is_value(&self) -> bool {
        self.0.is_value
    }

    /// The term with each direct subterm rewritten, left to right. Binders are passed as they are.
    #[must_use]
    pub fn map_children(&self, mut rewrite: impl FnMut(&Term) -> Term) -> Term {
        let mut changed = false;
        let mut go = |child: &Term| {
            let rewritten = rewrite(child);
            changed |= !rewritten.is(child);
            rewritten
        };
        let form = match self.form() {
            Expr::Var(_) | Expr::Def(_) | Expr::Unit(_) | Expr::Int(..) | Expr::Com(..) => return self.clone(),
            Expr::Fun(x, ty, set, m) => Expr::Fun(*x, ty.clone(), set.clone(), go(m)),
            Expr::TypeFun(x, kind, m) => Expr::TypeFun(*x, kind.clone(), go(m)),
            Expr::App(m, n) => Expr::App(go(m), go(n)),
            Expr::TypeApp(m, ty) => Expr::TypeApp(go(m), ty.clone()),
            Expr::Inl(ty, m) => Expr::Inl(ty.clone(), go(m)),
            Expr::Inr(ty, m) => Expr::Inr(ty.clone(), go(m)),
            Expr::Case(m, x, n1, y, n2) => Expr::Case(go(m), *x, go(n1), *y, go(n2)),
            Expr::Pair(m, n) => Expr::Pair(go(m), go(n)),
            Expr::Fst(m) => Expr::Fst(go(m)),
            Expr::Snd(m) => Expr::Snd(go(m)),
            Expr::Select(from, to, label, m) => Expr::Select(from.clone(), to.clone(), *label, go(m)),
        };
        if changed { self.with_form(form) } else { self.clone() }
    }

    /// The term without its `with {}`, for display: where ∅ types a body, it is also the least set that does.
    #[must_use]
    pub fn tidy(&self) -> Term {
        let term = deep(|| self.map_children(Term::tidy));
        match term.form() {
            Expr::Fun(x, ty, Some(set), m) if set.is_empty() => {
                term.with_form(Expr::Fun(*x, ty.clone(), None, m.clone()))
            }
            _ => term,
        }
    }

    #[inline]
    pub(crate) fn is(&self, other: &Term) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }

    /// Identifies the node for as long as it lives.
    pub(crate) fn address(&self) -> usize {
        Rc::as_ptr(&self.0) as usize
    }
}

impl Expr {
    /// Calls `visit` on each direct subterm, left to right.
    #[inline]
    pub fn each_child<'a>(&'a self, mut visit: impl FnMut(&'a Term)) {
        match self {
            Expr::Var(_) | Expr::Def(_) | Expr::Unit(_) | Expr::Int(..) | Expr::Com(..) => {}
            Expr::Fun(.., m) | Expr::TypeFun(.., m) | Expr::TypeApp(m, _) | Expr::Select(.., m) => visit(m),
            Expr::Inl(_, m) | Expr::Inr(_, m) | Expr::Fst(m) | Expr::Snd(m) => visit(m),
            Expr::App(m, n) | Expr::Pair(m, n) => [m, n].into_iter().for_each(visit),
            Expr::Case(m, _, n1, _, n2) => [m, n1, n2].into_iter().for_each(visit),
        }
    }

    /// Calls `visit` on each type written in this node, the members of its sets included.
    #[inline]
    pub fn each_type<'a>(&'a self, mut visit: impl FnMut(&'a Type)) {
        match self {
            Expr::Unit(ty) | Expr::Int(_, ty) | Expr::TypeApp(_, ty) | Expr::Inl(ty, _) | Expr::Inr(ty, _) => visit(ty),
            Expr::Fun(_, ty, set, _) => ty.iter().chain(set.iter().flat_map(Set::members)).for_each(visit),
            Expr::TypeFun(_, kind, _) => kind.each_set(&mut |set| set.members().iter().for_each(&mut visit)),
            Expr::Com(ty, from, to) => [ty, from, to].into_iter().for_each(visit),
            Expr::Select(from, to, ..) => [from, to].into_iter().for_each(visit),
            _ => {}
        }
    }
}

impl Drop for Node {
    fn drop(&mut self) {
        if self.size > SHALLOW {
            let form = std::mem::replace(&mut self.form, Expr::Var(Name::PLACEHOLDER));
            deep(move || drop(form));
        }
    }
}
