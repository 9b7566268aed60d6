//! Typing contexts Θ;Γ and the operations on them (§3.1).

use std::cell::OnceCell;
use std::rc::Rc;

use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;

use crate::judgment::Setting;
use crate::reading::{Reading, Repair};
use crate::support::{Name, NameSet, Scope};
use crate::syntax::{Kind, Set, Term, Type};

/// Θ;Γ in one reading. Get one from [`Oracle::context`](crate::Oracle::context).
#[derive(Clone)]
pub struct Context {
    types: Scope<Type>,
    level: Rc<TypeLevel>,
}

/// The part of a context that binding a variable leaves alone.
#[derive(Clone)]
struct TypeLevel {
    ground: Rc<Ground>,
    theta: NameSet,
    kinds: Scope<Kind>,
    /// Process names and type variables.
    names: NameSet,
    /// The names that occur in some restriction in `kinds`.
    restricting: NameSet,
    /// The function names that no variable shadows.
    functions: NameSet,
}

/// The part that nothing binds.
struct Ground {
    setting: Setting,
    /// As printed a process's kind lists every other name, so it is built when first needed.
    processes: IndexMap<Name, OnceCell<Kind>, FxBuildHasher>,
}

impl Context {
    pub(crate) fn new(setting: Setting, processes: &[Name]) -> Context {
        let names: NameSet = processes.iter().copied().collect();
        let processes = processes.iter().map(|&name| (name, OnceCell::new())).collect();
        let ground = Rc::new(Ground { setting, processes });
        let kinds = Scope::default();
        let restricting = NameSet::default();
        Context {
            types: Scope::default(),
            level: Rc::new(TypeLevel {
                ground,
                theta: names.clone(),
                kinds,
                names,
                restricting,
                functions: NameSet::default(),
            }),
        }
    }

    /// The reading whose rules apply.
    #[inline]
    pub fn reading(&self) -> Reading {
        self.setting().reading
    }

    #[inline]
    pub(crate) fn has(&self, repair: Repair) -> bool {
        self.reading().has(repair)
    }

    #[inline]
    pub(crate) fn setting(&self) -> &Setting {
        &self.level.ground.setting
    }

    pub(crate) fn theta(&self) -> &NameSet {
        &self.level.theta
    }

    /// The process names and type variables in Γ.
    pub(crate) fn names(&self) -> &NameSet {
        &self.level.names
    }

    pub(crate) fn is_process_name(&self, name: Name) -> bool {
        self.level.ground.processes.contains_key(&name)
    }

    /// x : τ ∈ Γ
    pub(crate) fn type_of_variable(&self, x: Name) -> Option<&Type> {
        self.types.get(x)
    }

    /// X :: K ∈ Γ, or P :: K ∈ Γ. A process is `Proc` without every other name (gap G3); T3 needs no such list.
    pub(crate) fn kind_of_name(&self, name: Name) -> Option<&Kind> {
        self.level.kinds.get(name).or_else(|| {
            let processes = &self.level.ground.processes;
            let others = processes.keys().filter(|&&other| other != name).copied().map(Type::process);
            let kind = || if self.has(Repair::T3) { Kind::Proc } else { Kind::Proc.restricted(&Set::of(others)) };
            Some(processes.get(&name)?.get_or_init(kind))
        })
    }

    /// Γ, x : τ
    #[must_use]
    pub fn with_variable(&self, x: Name, ty: Type) -> Context {
        let level = if self.function_names().contains(x) {
            self.changing(|level| level.functions.remove(x)).level
        } else {
            self.level.clone()
        };
        Context { types: self.types.bind(x, ty), level }
    }

    /// Γ, f : τ
    #[must_use]
    pub fn with_function(&self, f: Name, ty: Type) -> Context {
        self.with_variable(f, ty).changing(|level| level.functions.insert(f))
    }

    pub(crate) fn function_names(&self) -> &NameSet {
        &self.level.functions
    }

    /// Θ′; Γ, X :: K, where Θ′ has X if K is a process kind. X must be new, and K normal.
    #[must_use]
    pub fn with_type_variable(&self, x: Name, kind: Kind) -> Context {
        self.changing(|level| {
            if kind.is_process() {
                level.theta.insert(x);
            }
            level.names.insert(x);
            level.assign(x, kind);
        })
    }

    /// The context for the body of ΛX::K, as the TabsT rules build it. X must be new, and K normal.
    #[must_use]
    pub fn under_type_abstraction(&self, x: Name, kind: Kind) -> Context {
        let shadowed = self.shadow(x);
        let symmetric = if self.has(Repair::T3) { shadowed } else { shadowed.symmetric(&kind.restriction(), x) };
        symmetric.with_type_variable(x, kind)
    }

    /// Γ + X = Γ with X taken out of every restriction    Shadow
    fn shadow(&self, x: Name) -> Context {
        if !self.level.restricting.contains(x) {
            return self.clone();
        }
        let without_x = |kind: &Kind| kind.map_sets(&mut |set| set.filter(|member| member.as_name() != Some(x)));
        self.rewriting_kinds(self.names().unordered(), without_x)
    }

    /// Γ & ρ ∖ X = Γ with X added to the restriction of each member of ρ    Symmetric (without T3)
    fn symmetric(&self, restriction: &Set, x: Name) -> Context {
        let members = restriction.members().iter().filter_map(Type::as_name);
        self.rewriting_kinds(members, |kind| kind.restricted(&Set::of([Type::var(x)])))
    }

    fn rewriting_kinds(&self, names: impl Iterator<Item = Name>, rewrite: impl Fn(&Kind) -> Kind) -> Context {
        let kinds = names.filter_map(|name| Some((name, rewrite(self.kind_of_name(name)?))));
        self.changing(|level| kinds.for_each(|(name, kind)| level.assign(name, kind)))
    }

    /// The same Γ under another Θ.
    #[must_use]
    pub(crate) fn with_theta(&self, theta: NameSet) -> Context {
        self.changing(|level| level.theta = theta)
    }

    /// The same Γ with every name in Θ, for the questions to which Θ does not apply.
    #[must_use]
    pub(crate) fn with_everyone(&self) -> Context {
        self.with_theta(self.names().clone())
    }

    fn changing(&self, change: impl FnOnce(&mut TypeLevel)) -> Context {
        let mut level = TypeLevel::clone(&self.level);
        change(&mut level);
        Context { types: self.types.clone(), level: Rc::new(level) }
    }

    /// The binder and body of ∀X. τ or λX. τ, with X renamed if it would shadow (gap G6).
    pub(crate) fn open_type(&self, x: Name, body: &Type) -> (Name, Type) {
        self.renaming(x, &body.free().names())
            .map_or_else(|| (x, body.clone()), |new| (new, body.substitute(x, &Type::var(new))))
    }

    /// The same for ΛX. M.
    pub(crate) fn open_term(&self, x: Name, body: &Term) -> (Name, Term) {
        self.renaming(x, &body.free().names())
            .map_or_else(|| (x, body.clone()), |new| (new, body.substitute_type(x, &Type::var(new))))
    }

    fn renaming(&self, x: Name, in_body: &NameSet) -> Option<Name> {
        self.names().contains(x).then(|| x.avoiding(&self.names().union(in_body)))
    }
}

impl TypeLevel {
    fn assign(&mut self, name: Name, kind: Kind) {
        self.restricting.add(&kind.free().names());
        self.kinds = self.kinds.bind(name, kind);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The contexts that the journal's Example 1 prints. No closed program has a stale A in a restriction.
    #[test]
    fn type_abstraction_shadows_and_then_restricts_symmetrically() {
        let [p, q, p2, a] = ["P", "Q", "P2", "A"].map(Name::new);
        let start = Context::new(Setting::new(Reading::JOURNAL, crate::limits::Limits::default(), false), &[])
            .with_type_variable(p, Kind::Proc)
            .with_type_variable(q, Kind::Proc)
            .with_type_variable(p2, Kind::Proc.restricted(&Set::of([Type::var(a)])));
        let inside = start.under_type_abstraction(a, Kind::Proc.restricted(&Set::of([p, q].map(Type::var))));
        let kinds = [p, q, p2, a].map(|name| inside.kind_of_name(name).unwrap().to_string());
        assert_eq!(kinds, ["Proc without {A}", "Proc without {A}", "Proc without {}", "Proc without {P, Q}"]);
        assert!(inside.theta().contains(a));
    }
}
