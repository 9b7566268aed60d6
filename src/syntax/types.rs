use std::cell::Cell;
use std::rc::Rc;

use super::{Kind, Set};
use crate::reading::Reading;
use crate::support::{Counted, Leaves, Name, NameSet, SHALLOW, deep, node_size};

/// The forms of a type τ.
#[derive(Clone)]
pub enum Ty {
    /// X
    Var(Name),
    /// P
    Process(Name),
    /// `Unit@τ`
    Unit(Type),
    /// `Int@τ`
    Int(Type),
    /// τ₁ →ρ τ₂
    Arrow(Type, Set, Type),
    /// τ₁ + τ₂
    Sum(Type, Type),
    /// τ₁ × τ₂
    Product(Type, Type),
    /// ∀X::K. τ
    Forall(Name, Kind, Type),
    /// λX::K. τ
    Lambda(Name, Kind, Type),
    /// τ₁ τ₂
    App(Type, Type),
}

/// The type-level names that occur free, restrictions included.
#[derive(Clone, Debug, Default)]
pub struct Free {
    /// The type variables.
    pub variables: NameSet,
    /// The process names.
    pub processes: NameSet,
}

impl Free {
    /// Adds the names of another.
    #[inline]
    pub fn add(&mut self, other: &Free) {
        self.variables.add(&other.variables);
        self.processes.add(&other.processes);
    }

    /// Whether one of these names is free, as a variable or as a process.
    #[inline]
    pub fn meets(&self, names: &NameSet) -> bool {
        self.variables.meets(names) || self.processes.meets(names)
    }

    /// The variables and the processes together.
    pub fn names(&self) -> NameSet {
        self.variables.union(&self.processes)
    }

    #[must_use]
    pub(crate) fn outside(&self, binder: Name) -> Free {
        Free { variables: self.variables.without(binder), processes: self.processes.clone() }
    }

    /// The names as types, processes first, each group sorted.
    pub fn types(&self) -> impl Iterator<Item = Type> + use<> {
        let processes = self.processes.sorted().into_iter().map(Type::process);
        processes.chain(self.variables.sorted().into_iter().map(Type::var))
    }
}

/// A type: a shared [`Ty`] with its free names and size cached.
#[derive(Clone)]
pub struct Type(Rc<Node>);

struct Node {
    form: Ty,
    free: Free,
    weight: u32,
    has_application: bool,
    has_binder: bool,
    has_all: bool,
    /// Whether the type is known to be normal without repair T1, and with it.
    normal: Cell<[bool; 2]>,
    /// A reading in which this closed type is known to have kind `*`, given its processes.
    star_in: Cell<Option<Reading>>,
    _counted: Counted,
}

thread_local! {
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
            _ => Type::build(form),
        }
    }

    fn build(form: Ty) -> Type {
        let mut node = Node {
            form: Ty::Var(Name::PLACEHOLDER),
            free: Free::default(),
            weight: 1,
            has_application: matches!(form, Ty::App(..)),
            has_binder: matches!(form, Ty::Forall(..) | Ty::Lambda(..)),
            has_all: matches!(&form, Ty::Arrow(_, set, _) if set.has_all()),
            star_in: Cell::new(None),
            _counted: Counted::new(),
            normal: Cell::new([!matches!(form, Ty::App(..)); 2]),
        };
        match &form {
            Ty::Arrow(a, set, b) if set.has_only_names() => {
                for side in [a, b] {
                    node.absorb(&side.0);
                }
                set.add_free_to(&mut node.free);
                node.weight = node.weight.saturating_add(set.weight());
            }
            _ => form.each_child(|child| node.absorb(&child.0)),
        }
        match &form {
            Ty::Var(name) => node.free.variables.insert(*name),
            Ty::Process(name) => node.free.processes.insert(*name),
            Ty::Arrow(_, set, _) if !set.is_empty() => node.normal.set([false; 2]),
            Ty::Forall(binder, kind, _) | Ty::Lambda(binder, kind, _) => {
                node.free.variables.remove(*binder);
                if kind.has_restriction() {
                    node.free.add(&kind.free());
                    node.weight = node.weight.saturating_add(kind.weight());
                    node.normal.set([false; 2]);
                }
            }
            _ => {}
        }
        node.form = form;
        Type(Rc::new(node))
    }

    /// X
    pub fn var(name: Name) -> Type {
        Type::new(Ty::Var(name))
    }

    /// P
    pub fn process(name: Name) -> Type {
        Type::new(Ty::Process(name))
    }

    /// τ₁ →ρ τ₂
    pub fn arrow(domain: Type, set: Set, codomain: Type) -> Type {
        Type::new(Ty::Arrow(domain, set, codomain))
    }

    /// τ₁ τ₂
    pub fn app(function: Type, argument: Type) -> Type {
        Type::new(Ty::App(function, argument))
    }

    /// `Bool@v`, which is `Unit@v + Unit@v`.
    pub fn bool(location: Type) -> Type {
        let unit = Type::new(Ty::Unit(location));
        Type::new(Ty::Sum(unit.clone(), unit))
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

    /// Whether it has no free variable. It may name processes.
    pub fn is_closed(&self) -> bool {
        self.free().variables.is_empty()
    }

    /// The name, if the type is a variable or a process.
    pub fn as_name(&self) -> Option<Name> {
        match self.form() {
            Ty::Var(name) | Ty::Process(name) => Some(*name),
            _ => None,
        }
    }

    /// The head of an application, and its arguments in order.
    pub fn spine(&self) -> (&Type, Vec<&Type>) {
        let mut head = self;
        let mut arguments = vec![];
        while let Ty::App(function, argument) = head.form() {
            arguments.push(argument);
            head = function;
        }
        arguments.reverse();
        (head, arguments)
    }

    /// The type with each type directly inside rewritten, except those in a binder's kind. Binders are passed as they are.
    #[must_use]
    pub fn map_children(&self, mut go: impl FnMut(&Type) -> Type) -> Type {
        Type::new(match self.form() {
            Ty::Var(_) | Ty::Process(_) => return self.clone(),
            Ty::Unit(at) => Ty::Unit(go(at)),
            Ty::Int(at) => Ty::Int(go(at)),
            Ty::Arrow(a, set, b) => Ty::Arrow(go(a), set.map(&mut go), go(b)),
            Ty::Sum(a, b) => Ty::Sum(go(a), go(b)),
            Ty::Product(a, b) => Ty::Product(go(a), go(b)),
            Ty::App(a, b) => Ty::App(go(a), go(b)),
            Ty::Forall(x, kind, body) => Ty::Forall(*x, kind.clone(), go(body)),
            Ty::Lambda(x, kind, body) => Ty::Lambda(*x, kind.clone(), go(body)),
        })
    }

    /// ν: a type without application.
    pub fn is_value(&self) -> bool {
        !self.0.has_application
    }

    /// Whether the type has no binder, application or `all`, so that its free names are all there is to it.
    #[inline]
    pub(crate) fn is_first_order(&self) -> bool {
        !(self.0.has_application || self.0.has_binder || self.0.has_all)
    }

    /// The number of nodes, counting a shared subtree each time it occurs.
    pub fn weight(&self) -> u32 {
        self.0.weight
    }

    #[inline]
    pub(crate) fn is_known_normal(&self, with_atoms: bool) -> bool {
        self.0.normal.get()[usize::from(with_atoms)]
    }

    #[inline]
    pub(crate) fn star_in(&self) -> &Cell<Option<Reading>> {
        &self.0.star_in
    }

    /// Identifies the node for as long as it lives.
    pub(crate) fn address(&self) -> usize {
        Rc::as_ptr(&self.0) as usize
    }

    pub(crate) fn mark_normal(&self, with_atoms: bool) {
        let mut known = self.0.normal.get();
        known[usize::from(with_atoms)] = true;
        self.0.normal.set(known);
    }

    #[inline]
    pub(crate) fn is(&self, other: &Type) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl Ty {
    /// Calls `visit` on each type directly inside, except those in a binder's kind.
    #[inline]
    pub fn each_child<'a>(&'a self, mut visit: impl FnMut(&'a Type)) {
        match self {
            Ty::Var(_) | Ty::Process(_) => {}
            Ty::Unit(a) | Ty::Int(a) | Ty::Forall(_, _, a) | Ty::Lambda(_, _, a) => visit(a),
            Ty::Sum(a, b) | Ty::Product(a, b) | Ty::App(a, b) => [a, b].into_iter().for_each(visit),
            Ty::Arrow(a, set, b) => [a].into_iter().chain(set.members()).chain([b]).for_each(visit),
        }
    }
}

impl Node {
    #[inline]
    fn absorb(&mut self, child: &Node) {
        self.free.add(&child.free);
        self.weight = node_size([self.weight - 1, child.weight]);
        self.has_application |= child.has_application;
        self.has_binder |= child.has_binder;
        self.has_all |= child.has_all;
        let ours = self.normal.get();
        let theirs = child.normal.get();
        self.normal.set([ours[0] && theirs[0], ours[1] && theirs[1]]);
    }
}

impl Drop for Node {
    fn drop(&mut self) {
        if self.weight > SHALLOW {
            let form = std::mem::replace(&mut self.form, Ty::Var(Name::PLACEHOLDER));
            deep(move || drop(form));
        }
    }
}
