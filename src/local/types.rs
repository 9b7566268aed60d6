use std::rc::Rc;

use crate::support::{Counted, Leaves, Name, SHALLOW, deep};
use crate::syntax::Free;

/// The forms of a local type t.
#[derive(Clone)]
pub enum Ty {
    /// X
    Var(Name),
    /// P
    Process(Name),
    /// `Unit`
    Unit,
    /// `Int`
    Int,
    /// ⊥: a type that this process has no part in.
    Bot,
    /// t₁ → t₂
    Arrow(Type, Type),
    /// t₁ + t₂
    Sum(Type, Type),
    /// t₁ × t₂
    Product(Type, Type),
    /// ∀X. t
    Forall(Name, Type),
    /// λX. t
    Lambda(Name, Type),
    /// t₁ t₂
    App(Type, Type),
    /// `ami t then t₁ else t₂`
    AmI(Type, Type, Type),
}

/// A local type: a shared [`Ty`] with its free names and size cached.
#[derive(Clone)]
pub struct Type(Rc<Node>);

struct Node {
    form: Ty,
    free: Free,
    weight: u32,
    is_value: bool,
    _counted: Counted,
}

thread_local! {
    static CONSTANTS: [Type; 3] = [Ty::Bot, Ty::Unit, Ty::Int].map(Type::build);
    static VARIABLES: Leaves<Type> = Leaves::new();
    static PROCESSES: Leaves<Type> = Leaves::new();
}

impl Type {
    /// The type of this form.
    #[inline]
    pub fn new(form: Ty) -> Type {
        match form {
            Ty::Var(name) => VARIABLES.with(|leaves| leaves.get(name, || Type::build(Ty::Var(name)))),
            Ty::Process(name) => PROCESSES.with(|leaves| leaves.get(name, || Type::build(Ty::Process(name)))),
            Ty::Bot => CONSTANTS.with(|constants| constants[0].clone()),
            Ty::Unit => CONSTANTS.with(|constants| constants[1].clone()),
            Ty::Int => CONSTANTS.with(|constants| constants[2].clone()),
            _ => Type::build(form),
        }
    }

    fn build(form: Ty) -> Type {
        let mut free = Free::default();
        let mut weight = 1u32;
        let mut is_value = !matches!(form, Ty::App(..) | Ty::AmI(..));
        form.each_child(|child| {
            free.add(child.free());
            weight = weight.saturating_add(child.0.weight);
            is_value &= child.is_value();
        });
        match &form {
            Ty::Var(name) => free.variables.insert(*name),
            Ty::Process(name) => free.processes.insert(*name),
            Ty::Forall(binder, _) | Ty::Lambda(binder, _) => free.variables.remove(*binder),
            _ => {}
        }
        Type(Rc::new(Node { form, free, weight, is_value, _counted: Counted::new() }))
    }

    /// ⊥
    pub fn bot() -> Type {
        Type::new(Ty::Bot)
    }

    /// X
    pub fn var(name: Name) -> Type {
        Type::new(Ty::Var(name))
    }

    /// P
    pub fn process(name: Name) -> Type {
        Type::new(Ty::Process(name))
    }

    /// t₁ t₂
    pub fn app(function: Type, argument: Type) -> Type {
        Type::new(Ty::App(function, argument))
    }

    /// Its outermost form, to match on.
    #[inline]
    pub fn form(&self) -> &Ty {
        &self.0.form
    }

    /// The free variables and the process names.
    #[inline]
    pub fn free(&self) -> &Free {
        &self.0.free
    }

    /// Whether it is ⊥ itself.
    pub fn is_bot(&self) -> bool {
        matches!(self.form(), Ty::Bot)
    }

    /// v: a type without application or `ami`.
    pub fn is_value(&self) -> bool {
        self.0.is_value
    }

    /// The name, if the type is a process.
    pub fn as_process(&self) -> Option<Name> {
        if let Ty::Process(name) = self.form() { Some(*name) } else { None }
    }

    pub(crate) fn weight(&self) -> usize {
        self.0.weight as usize
    }

    pub(crate) fn is(&self, other: &Type) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl Ty {
    /// Calls `visit` on each type directly inside, left to right.
    #[inline]
    pub fn each_child<'a>(&'a self, mut visit: impl FnMut(&'a Type)) {
        match self {
            Ty::Var(_) | Ty::Process(_) | Ty::Unit | Ty::Int | Ty::Bot => {}
            Ty::Forall(_, a) | Ty::Lambda(_, a) => visit(a),
            Ty::Arrow(a, b) | Ty::Sum(a, b) | Ty::Product(a, b) | Ty::App(a, b) => [a, b].into_iter().for_each(visit),
            Ty::AmI(a, b, c) => [a, b, c].into_iter().for_each(visit),
        }
    }
}

impl Drop for Node {
    fn drop(&mut self) {
        if self.weight > SHALLOW {
            let form = std::mem::replace(&mut self.form, Ty::Bot);
            deep(move || drop(form));
        }
    }
}
