//! What a term under construction may use.

use std::rc::Rc;

use polychor::syntax::{Expr, Kind, Set, Term, Type};
use polychor::{Atoms, Context, Name, NameSet, Repair};

use crate::kinding::is_surely_kinded;

/// A variable or a function name, with its normal type.
#[derive(Clone)]
pub(crate) struct Binding {
    pub(crate) term: Term,
    pub(crate) ty: Type,
}

#[derive(Clone)]
pub(crate) struct Scope {
    pub(crate) cx: Context,
    /// Oldest first. Only those that the enclosing functions' types let this place use.
    pub(crate) bindings: Rc<Vec<Binding>>,
    /// The processes and type variables that may be mentioned, with their kinds.
    pub(crate) names: Rc<Vec<(Type, Kind)>>,
    /// The processes and type variables that a restriction may list.
    pub(crate) excludable: Rc<Vec<(Type, Kind)>>,
    /// Whether the enclosing functions admit every process, even one that cannot be named here.
    pub(crate) admits_all: bool,
    pub(crate) in_definition: bool,
    depth: usize,
}

impl Scope {
    pub(crate) fn new(cx: Context, processes: &[Name]) -> Scope {
        let names = Rc::new(processes.iter().map(|&name| (Type::process(name), Kind::Proc)).collect::<Vec<_>>());
        Scope {
            cx,
            bindings: Rc::default(),
            excludable: names.clone(),
            names,
            admits_all: true,
            in_definition: false,
            depth: 0,
        }
    }

    pub(crate) fn has(&self, repair: Repair) -> bool {
        self.cx.reading().has(repair)
    }

    /// The normal form of a type that was built well-kinded.
    pub(crate) fn normal(&self, ty: &Type) -> Type {
        self.cx.normal_form(ty).unwrap_or_else(|_| ty.clone())
    }

    pub(crate) fn has_kind(&self, ty: &Type, kind: &Kind) -> bool {
        is_surely_kinded(&self.cx, ty, kind)
    }

    /// The processes and process variables.
    pub(crate) fn locations(&self) -> Vec<Type> {
        self.names.iter().filter(|name| name.1.is_process()).map(|name| name.0.clone()).collect()
    }

    /// Those that a type mentions.
    pub(crate) fn locations_in(&self, ty: &Type) -> Vec<Type> {
        let mentioned = ty.mentions().names();
        self.locations()
            .into_iter()
            .filter(|location| location.as_name().is_some_and(|name| mentioned.contains(name)))
            .collect()
    }

    /// The same scope with fewer names to mention.
    pub(crate) fn mentioning(&self, keep: impl Fn(&Type) -> bool) -> Scope {
        Scope { names: Rc::new(self.names.iter().filter(|name| keep(&name.0)).cloned().collect()), ..self.clone() }
    }

    fn name_set(&self) -> NameSet {
        self.names.iter().filter_map(|name| name.0.as_name()).collect()
    }

    /// Whether the type may be written here.
    pub(crate) fn can_mention(&self, ty: &Type) -> bool {
        ty.mentions().names().is_subset(&self.name_set())
    }

    /// Whether a variable of this type may be used inside a function made here, with nothing more to cover.
    pub(crate) fn can_capture(&self, ty: &Type) -> bool {
        self.can_mention(ty) && (self.admits_all || !ty.reaches_everyone())
    }

    /// A variable that nothing in scope is called. Binders get their final names afterwards.
    pub(crate) fn bind(&self, ty: &Type) -> (Name, Scope) {
        let x = Name::new(&format!("v{}", self.depth));
        let mut inner = self.clone();
        inner.cx = self.cx.with_variable(x, ty.clone());
        inner.depth += 1;
        if self.can_mention(ty) {
            Rc::make_mut(&mut inner.bindings).push(Binding { term: Term::new(Expr::Var(x)), ty: ty.clone() });
        }
        (x, inner)
    }

    pub(crate) fn with_function(&self, f: Name, ty: &Type, usable: bool) -> Scope {
        let mut inner = Scope { cx: self.cx.with_function(f, ty.clone()), ..self.clone() };
        Rc::make_mut(&mut inner.bindings)
            .extend(usable.then(|| Binding { term: Term::new(Expr::Def(f)), ty: self.normal(ty) }));
        inner
    }

    /// Under ΛX::K if `abstraction`, and otherwise under ∀X::K or λX::K.
    pub(crate) fn bind_type(&self, kind: &Kind, abstraction: bool) -> (Name, Scope) {
        let x = Name::new(&format!("V{}", self.excludable.len()));
        let mut inner = self.clone();
        let kind = self.cx.normal_kind(kind).unwrap_or_else(|_| kind.clone());
        inner.cx = if abstraction {
            self.cx.under_type_abstraction(x, kind.clone())
        } else {
            self.cx.with_type_variable(x, kind.clone())
        };
        Rc::make_mut(&mut inner.names).push((Type::var(x), kind.clone()));
        Rc::make_mut(&mut inner.excludable).push((Type::var(x), kind));
        (x, inner)
    }

    /// The body of a function whose arrow is fixed: only what its atoms cover is left.
    pub(crate) fn inside_arrow(&self, domain: &Type, set: &Set, codomain: &Type) -> Scope {
        let mut cover = Atoms::of_each([domain, codomain]);
        cover.add(&Atoms::of_set(set));
        let mut inner = self.clone();
        let mut covered = cover.names.names();
        if !self.has(Repair::T1) {
            // The printed ip may leave processes out of a `forall`, so only what the type mentions is sure.
            covered.add(&domain.mentions().names().union(&codomain.mentions().names()));
        } else if cover.all {
            return inner;
        }
        let counts = |kind: &Kind| kind.is_process() || self.has(Repair::T1) && self.has(Repair::T2);
        Rc::make_mut(&mut inner.names)
            .retain(|(name, kind)| !counts(kind) || name.as_name().is_some_and(|name| covered.contains(name)));
        inner.admits_all = false;
        let usable = |binding: &&Binding| match binding.term.form() {
            Expr::Def(_) => inner.can_mention(&binding.ty),
            _ => inner.can_capture(&binding.ty),
        };
        inner.bindings = Rc::new(self.bindings.iter().filter(usable).cloned().collect());
        inner
    }

    /// The scope of a definition's body, which may name no process.
    pub(crate) fn for_definition(&self) -> Scope {
        let excludable = if self.has(Repair::T5) { Rc::default() } else { self.excludable.clone() };
        Scope { names: Rc::default(), excludable, in_definition: true, ..self.clone() }
    }
}
