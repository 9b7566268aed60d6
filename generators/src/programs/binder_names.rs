//! Gives binders their final names: readable ones, which shadow each other if asked to.

use polychor::syntax::{Expr, Kind, Program, Term, Ty, Type};
use polychor::{Name, NameSet, deep};

use crate::features::Feature;
use crate::randomness::{Choices, Profile, names};

pub(crate) fn assign(program: &Program, profile: &Profile, choices: &mut dyn Choices) -> Program {
    let functions: Vec<Name> = program.definitions.iter().map(|definition| definition.name).collect();
    let outer: NameSet = program.processes.iter().chain(&functions).copied().collect();
    let shadows = profile.features.contains(Feature::Shadowing) && choices.chance(50);
    let mut pools = POOLS.map(|pool| names::draw(pool, profile.has_awkward_names, 6, choices));
    if shadows {
        // Few names meet often, and those of functions and processes are among them.
        let spread = 1 + choices.below(4);
        for (pool, taken) in pools.iter_mut().zip([&functions, &program.processes, &program.processes]) {
            pool.truncate(spread);
            pool.extend(choices.pick(taken).filter(|_| choices.chance(40)));
        }
        if choices.chance(50) {
            pools[2] = pools[1].clone();
        }
    }
    let mut renamer = Renamer { shadows, is_orderly: choices.chance(40), pools, choices };
    let mut renamed = program.map_terms(|term| renamer.term(term, &outer));
    for definition in &mut renamed.definitions {
        definition.ty = renamer.ty(&definition.ty, &outer);
    }
    renamed
}

/// For variables, process variables, and other type variables.
const POOLS: [&str; 3] = ["x y z u v w", "X Y Z W U V", "T S F G H R"];

struct Renamer<'a> {
    shadows: bool,
    /// Whether a binder gets the first name that is free. Otherwise two copies of a term differ in their binders.
    is_orderly: bool,
    pools: [Vec<Name>; 3],
    choices: &'a mut dyn Choices,
}

impl Renamer<'_> {
    /// A name from a pool. It never captures one of those `free` in the body.
    fn choose(&mut self, pool: usize, free: &NameSet, outer: &NameSet) -> Name {
        let pool = &self.pools[pool];
        let taken = if self.shadows { free.clone() } else { free.union(outer) };
        let start = if self.is_orderly { 0 } else { self.choices.below(pool.len()) };
        let mut candidates = pool[start..].iter().chain(&pool[..start]).copied();
        candidates.find(|&name| !taken.contains(name)).unwrap_or_else(|| pool[0].avoiding(&taken))
    }

    fn type_variable(&mut self, x: Name, kind: &Kind, free: NameSet, outer: &NameSet) -> Name {
        self.choose(if kind.is_process() { 1 } else { 2 }, &free.without(x), outer)
    }

    fn kind(&mut self, kind: &Kind, outer: &NameSet) -> Kind {
        kind.map_sets(&mut |set| set.map(|member| self.ty(member, outer)))
    }

    fn ty(&mut self, ty: &Type, outer: &NameSet) -> Type {
        let mut binder = |make: fn(Name, Kind, Type) -> Ty, x: &Name, kind: &Kind, body: &Type| {
            let y = self.type_variable(*x, kind, body.free().names(), outer);
            make(y, self.kind(kind, outer), self.ty(&body.substitute(*x, &Type::var(y)), &outer.with(y)))
        };
        Type::new(match ty.form() {
            Ty::Forall(x, kind, body) => binder(Ty::Forall, x, kind, body),
            Ty::Lambda(x, kind, body) => binder(Ty::Lambda, x, kind, body),
            Ty::Var(_) | Ty::Process(_) => return ty.clone(),
            Ty::Int(at) | Ty::Unit(at) if at.as_name().is_some() => return ty.clone(),
            Ty::Int(at) => Ty::Int(self.ty(at, outer)),
            Ty::Unit(at) => Ty::Unit(self.ty(at, outer)),
            Ty::Arrow(a, set, b) => {
                Ty::Arrow(self.ty(a, outer), set.map(|member| self.ty(member, outer)), self.ty(b, outer))
            }
            Ty::Sum(a, b) => Ty::Sum(self.ty(a, outer), self.ty(b, outer)),
            Ty::Product(a, b) => Ty::Product(self.ty(a, outer), self.ty(b, outer)),
            Ty::App(a, b) => Ty::App(self.ty(a, outer), self.ty(b, outer)),
        })
    }

    fn body(&mut self, x: Name, body: &Term, outer: &NameSet) -> (Name, Term) {
        let y = if x.as_str() == "_" { x } else { self.choose(0, &body.variables().without(x), outer) };
        (y, self.term(&body.substitute(x, &Term::new(Expr::Var(y))), &outer.with(y)))
    }

    fn term(&mut self, term: &Term, outer: &NameSet) -> Term {
        deep(|| {
            Term::new(match term.form() {
                Expr::Fun(x, ty, set, m) => {
                    let (y, m) = self.body(*x, m, outer);
                    Expr::Fun(
                        y,
                        ty.as_ref().map(|ty| self.ty(ty, outer)),
                        set.as_ref().map(|set| set.map(|member| self.ty(member, outer))),
                        m,
                    )
                }
                Expr::Case(m, x, n1, y, n2) => {
                    let (x, n1) = self.body(*x, n1, outer);
                    let (y, n2) = self.body(*y, n2, outer);
                    Expr::Case(self.term(m, outer), x, n1, y, n2)
                }
                Expr::TypeFun(x, kind, m) => {
                    let y = self.type_variable(*x, kind, m.free().names(), outer);
                    Expr::TypeFun(
                        y,
                        self.kind(kind, outer),
                        self.term(&m.substitute_type(*x, &Type::var(y)), &outer.with(y)),
                    )
                }
                Expr::TypeApp(m, ty) => Expr::TypeApp(self.term(m, outer), self.ty(ty, outer)),
                Expr::Inl(ty, m) => Expr::Inl(self.ty(ty, outer), self.term(m, outer)),
                Expr::Inr(ty, m) => Expr::Inr(self.ty(ty, outer), self.term(m, outer)),
                Expr::Com(ty, from, to) => Expr::Com(self.ty(ty, outer), from.clone(), to.clone()),
                _ => return term.map_children(|child| self.term(child, outer)),
            })
        })
    }
}
