use std::hash::{Hash, Hasher};
use std::rc::Rc;

use rustc_hash::FxHasher;

use super::Type;
use crate::reading::{Reading, Repair};
use crate::support::{Counted, Leaves, Name, NameSet, SHALLOW, deep};
use crate::syntax::Free;

/// The forms of a local program B.
#[derive(Clone)]
pub enum Expr {
    /// x
    Var(Name),
    /// A function name f.
    Def(Name),
    /// `()`
    Unit,
    /// n
    Int(i64),
    /// ⊥: nothing that this process has a part in.
    Bot,
    /// λx:t. B
    Fun(Name, Type, Term),
    /// ΛX. B
    TypeFun(Name, Term),
    /// B₁ B₂
    App(Term, Term),
    /// `B [t]`
    TypeApp(Term, Type),
    /// `inl[t] B`, where t is the right summand.
    Inl(Type, Term),
    /// `inr[t] B`, where t is the left summand.
    Inr(Type, Term),
    /// `case B of inl x => B₁ | inr y => B₂`
    Case(Term, Name, Term, Name, Term),
    /// (B₁, B₂)
    Pair(Term, Term),
    /// `fst B`
    Fst(Term),
    /// `snd B`
    Snd(Term),
    /// `send[v]`, a function that sends its argument to v.
    Send(Type),
    /// `recv[v]`, a function that receives from v.
    Recv(Type),
    /// `sub[v₁, v₂]`: what a third party does when v₁ sends to v₂.
    Sub(Type, Type),
    /// The labels are distinct.
    Offer(Type, Vec<(Name, Term)>),
    /// `choose v ℓ B`
    Choose(Type, Name, Term),
    /// `ami t then B₁ else B₂`
    AmI(Type, Term, Term),
}

/// A local program: a shared [`Expr`] with its free names, size and hash cached.
#[derive(Clone)]
pub struct Term(Rc<Node>);

struct Node {
    form: Expr,
    variables: NameSet,
    free: Free,
    weight: u32,
    /// Leaves out the names of variables and the order of an offer, so that equal terms agree on it.
    hash: u32,
    /// Leaves out types, weights and what an offer holds too, so that terms that merge agree on it.
    shape: u32,
    /// Whether it is a value as printed, and under repair N2.
    is_value: [bool; 2],
    _counted: Counted,
}

thread_local! {
    static BOT: Term = Term::build(Expr::Bot);
    static UNIT: Term = Term::build(Expr::Unit);
    static VARIABLES: Leaves<Term> = Leaves::new();
}

impl Term {
    /// The program of this form.
    #[inline]
    pub fn new(form: Expr) -> Term {
        match form {
            Expr::Bot => Term::bot(),
            Expr::Unit => UNIT.with(Term::clone),
            Expr::Var(name) => VARIABLES.with(|leaves| leaves.get(name, || Term::build(Expr::Var(name)))),
            _ => Term::build(form),
        }
    }

    fn build(form: Expr) -> Term {
        let mut variables = NameSet::default();
        let mut free = Free::default();
        let mut weight = 1u32;
        let is_offer = matches!(form, Expr::Offer(..));
        let mut parts = 0u32;
        let mut shapes = 0u32;
        form.each_child(|child| {
            variables.add(child.variables());
            free.add(child.free());
            weight = weight.saturating_add(child.0.weight);
            parts = if is_offer { parts } else { parts.rotate_left(11) }.wrapping_add(child.0.hash);
            shapes = if is_offer { 0 } else { shapes.rotate_left(11).wrapping_add(child.0.shape) };
        });
        let mut hasher = FxHasher::default();
        match &form {
            Expr::Var(name) => variables.insert(*name),
            Expr::Def(name) => {
                variables.insert(*name);
                name.hash(&mut hasher);
            }
            Expr::Choose(_, label, _) => label.hash(&mut hasher),
            Expr::Int(n) => n.hash(&mut hasher),
            Expr::Fun(x, ..) => variables.remove(*x),
            Expr::TypeFun(binder, _) => free.variables.remove(*binder),
            Expr::Case(b, x, b1, y, b2) => {
                variables = b.variables().union(&b1.variables().without(*x)).union(&b2.variables().without(*y));
            }
            _ => {}
        }
        (std::mem::discriminant(&form), shapes).hash(&mut hasher);
        let shape = hasher.finish() as u32;
        form.each_type(|ty| {
            free.add(ty.free());
            weight = weight.saturating_add(ty.weight() as u32);
            ty.as_process().hash(&mut hasher);
        });
        (parts, weight).hash(&mut hasher);
        let hash = hasher.finish() as u32;
        let is_value = match &form {
            Expr::Var(_) | Expr::Unit | Expr::Int(_) | Expr::Bot | Expr::Fun(..) | Expr::TypeFun(..) => [true; 2],
            Expr::Send(_) | Expr::Recv(_) | Expr::Sub(..) => [true; 2],
            Expr::Inl(_, b) | Expr::Inr(_, b) => b.0.is_value,
            Expr::Pair(a, b) if a.is_bot() && b.is_bot() => [true, false],
            Expr::Pair(a, b) => [0, 1].map(|i| a.0.is_value[i] && b.0.is_value[i]),
            _ => [false; 2],
        };
        Term(Rc::new(Node { form, variables, free, weight, hash, shape, is_value, _counted: Counted::new() }))
    }

    /// ⊥
    pub fn bot() -> Term {
        BOT.with(Term::clone)
    }

    /// B₁ B₂
    pub fn app(function: Term, argument: Term) -> Term {
        Term::new(Expr::App(function, argument))
    }

    /// Its outermost form, to match on.
    #[inline]
    pub fn form(&self) -> &Expr {
        &self.0.form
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

    /// Whether it is ⊥ itself.
    #[inline]
    pub fn is_bot(&self) -> bool {
        matches!(self.form(), Expr::Bot)
    }

    /// L: a local value. Under repair N2, (⊥, ⊥) is not one.
    #[inline]
    pub fn is_value(&self, reading: Reading) -> bool {
        self.0.is_value[usize::from(reading.has(Repair::N2))]
    }

    /// The number of term and type nodes.
    pub fn weight(&self) -> usize {
        self.0.weight as usize
    }

    /// The term with each direct subterm rewritten, left to right. Binders are passed as they are.
    #[must_use]
    pub fn map_children(&self, mut go: impl FnMut(&Term) -> Term) -> Term {
        Term::new(match self.form() {
            Expr::Fun(x, ty, b) => Expr::Fun(*x, ty.clone(), go(b)),
            Expr::TypeFun(x, b) => Expr::TypeFun(*x, go(b)),
            Expr::App(a, b) => Expr::App(go(a), go(b)),
            Expr::TypeApp(b, ty) => Expr::TypeApp(go(b), ty.clone()),
            Expr::Inl(ty, b) => Expr::Inl(ty.clone(), go(b)),
            Expr::Inr(ty, b) => Expr::Inr(ty.clone(), go(b)),
            Expr::Case(b, x, b1, y, b2) => Expr::Case(go(b), *x, go(b1), *y, go(b2)),
            Expr::Pair(a, b) => Expr::Pair(go(a), go(b)),
            Expr::Fst(b) => Expr::Fst(go(b)),
            Expr::Snd(b) => Expr::Snd(go(b)),
            Expr::Offer(from, branches) => {
                Expr::Offer(from.clone(), branches.iter().map(|(l, b)| (*l, go(b))).collect())
            }
            Expr::Choose(to, label, b) => Expr::Choose(to.clone(), *label, go(b)),
            Expr::AmI(test, a, b) => Expr::AmI(test.clone(), go(a), go(b)),
            _ => return self.clone(),
        })
    }

    #[inline]
    pub(crate) fn is(&self, other: &Term) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }

    /// Identifies the node for as long as it lives.
    pub(crate) fn address(&self) -> usize {
        Rc::as_ptr(&self.0) as usize
    }

    pub(super) fn may_equal(&self, other: &Term) -> bool {
        self.0.hash == other.0.hash
    }

    pub(crate) fn may_merge(&self, other: &Term) -> bool {
        self.0.shape == other.0.shape
    }
}

impl Expr {
    /// Calls `visit` on each direct subterm, left to right.
    #[inline]
    pub fn each_child<'a>(&'a self, mut visit: impl FnMut(&'a Term)) {
        match self {
            Expr::Fun(.., b) | Expr::TypeFun(_, b) | Expr::TypeApp(b, _) | Expr::Choose(.., b) => visit(b),
            Expr::Inl(_, b) | Expr::Inr(_, b) | Expr::Fst(b) | Expr::Snd(b) => visit(b),
            Expr::App(a, b) | Expr::Pair(a, b) | Expr::AmI(_, a, b) => [a, b].into_iter().for_each(visit),
            Expr::Case(b, _, b1, _, b2) => [b, b1, b2].into_iter().for_each(visit),
            Expr::Offer(_, branches) => branches.iter().for_each(|branch| visit(&branch.1)),
            _ => {}
        }
    }

    /// Calls `visit` on each type written in this node.
    #[inline]
    pub fn each_type<'a>(&'a self, mut visit: impl FnMut(&'a Type)) {
        match self {
            Expr::Fun(_, ty, _) | Expr::TypeApp(_, ty) | Expr::Inl(ty, _) | Expr::Inr(ty, _) => visit(ty),
            Expr::Send(ty) | Expr::Recv(ty) | Expr::Offer(ty, _) | Expr::Choose(ty, ..) | Expr::AmI(ty, ..) => {
                visit(ty)
            }
            Expr::Sub(from, to) => [from, to].into_iter().for_each(visit),
            _ => {}
        }
    }
}

impl Hash for Term {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.0.hash.hash(state);
    }
}

impl Drop for Node {
    fn drop(&mut self) {
        if self.weight > SHALLOW {
            let form = std::mem::replace(&mut self.form, Expr::Bot);
            deep(move || drop(form));
        }
    }
}
