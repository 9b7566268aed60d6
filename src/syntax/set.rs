use std::cell::OnceCell;
use std::rc::Rc;

use super::{Free, Ty, Type};
use crate::support::NameSet;

/// ρ: the set on an arrow or in a restriction. Order and repetition do not matter.
#[derive(Clone, Default)]
pub struct Set {
    members: Option<Rc<Members>>,
    all: bool,
}

/// At least one member.
struct Members {
    /// Each `let` of a chain has a set of the names after it. These share their [`Free`], and are listed only on demand.
    listed: OnceCell<Vec<Type>>,
    free: Free,
    weight: u32,
    are_names: bool,
}

impl Set {
    /// The set of these members, and of `all` too if that is true.
    pub fn new(members: impl IntoIterator<Item = Type>, all: bool) -> Set {
        let mut distinct = Vec::new();
        let mut names = NameSet::default();
        for member in members {
            let repeated = member.as_name().map_or_else(|| distinct.contains(&member), |name| names.contains(name));
            if !repeated {
                if let Some(name) = member.as_name() {
                    names.insert(name);
                }
                distinct.push(member);
            }
        }
        let members = (!distinct.is_empty()).then(|| {
            let mut free = Free::default();
            let are_names = names.len() == distinct.len();
            for member in &distinct {
                free.add(member.free());
            }
            let weight = distinct.iter().map(Type::weight).fold(0, u32::saturating_add);
            Rc::new(Members { listed: OnceCell::from(distinct), free, weight, are_names })
        });
        Set { members, all }
    }

    /// The set of these members.
    pub fn of(members: impl IntoIterator<Item = Type>) -> Set {
        Set::new(members, false)
    }

    /// The set of [`Free::types`].
    pub(crate) fn of_names(free: &Free) -> Set {
        let weight = (free.processes.len() + free.variables.len()) as u32;
        let members = || Rc::new(Members { listed: OnceCell::new(), free: free.clone(), weight, are_names: true });
        Set { members: (weight > 0).then(members), all: false }
    }

    /// `{all}`, which belongs to repair T1.
    pub fn all() -> Set {
        Set { members: None, all: true }
    }

    /// The members other than `all`.
    #[inline]
    pub fn members(&self) -> &[Type] {
        self.members.as_ref().map_or(&[], |members| members.listed.get_or_init(|| members.free.types().collect()))
    }

    /// Whether each member other than `all` is a name, so that [`Set::free`] says all about them.
    #[inline]
    pub(crate) fn has_only_names(&self) -> bool {
        self.members.as_ref().is_none_or(|members| members.are_names)
    }

    /// The members, unless all are names.
    #[inline]
    pub(crate) fn members_beyond_names(&self) -> &[Type] {
        if self.has_only_names() { &[] } else { self.members() }
    }

    /// Whether `all` is a member.
    pub fn has_all(&self) -> bool {
        self.all
    }

    /// Whether it has no member, not even `all`.
    pub fn is_empty(&self) -> bool {
        self.members.is_none() && !self.all
    }

    /// Whether it has this member, up to the names of bound variables. A set with `all` has every member.
    pub fn contains(&self, member: &Type) -> bool {
        self.all
            || match (&self.members, member.form()) {
                (Some(members), Ty::Process(name)) if members.are_names => members.free.processes.contains(*name),
                (Some(members), Ty::Var(name)) if members.are_names => members.free.variables.contains(*name),
                _ => self.members_beyond_names().contains(member),
            }
    }

    /// Whether the other set [contains](Set::contains) every member of this one.
    pub fn is_subset(&self, other: &Set) -> bool {
        other.all || !self.all && self.members().iter().all(|member| other.contains(member))
    }

    /// The members of either set.
    #[must_use]
    pub fn union(&self, other: &Set) -> Set {
        match (self.is_empty(), other.is_empty()) {
            (true, _) => other.clone(),
            (_, true) => self.clone(),
            _ => Set::new(self.members().iter().chain(other.members()).cloned(), self.all || other.all),
        }
    }

    /// The set with each member rewritten. `all` stays.
    #[must_use]
    pub fn map(&self, rewrite: impl FnMut(&Type) -> Type) -> Set {
        Set::new(self.members().iter().map(rewrite), self.all)
    }

    /// The members that pass a test. `all` stays.
    #[must_use]
    pub fn filter(&self, mut keep: impl FnMut(&Type) -> bool) -> Set {
        Set::new(self.members().iter().filter(|member| keep(member)).cloned(), self.all)
    }

    pub(crate) fn try_filter<E>(&self, mut keep: impl FnMut(&Type) -> Result<bool, E>) -> Result<Set, E> {
        let mut kept = vec![];
        for member in self.members() {
            if keep(member)? {
                kept.push(member.clone());
            }
        }
        Ok(Set::new(kept, self.all))
    }

    /// The names that are free in its members.
    pub fn free(&self) -> Free {
        self.members.as_ref().map(|members| members.free.clone()).unwrap_or_default()
    }

    #[inline]
    pub(crate) fn add_free_to(&self, free: &mut Free) {
        if let Some(members) = &self.members {
            free.add(&members.free);
        }
    }

    #[inline]
    pub(crate) fn weight(&self) -> u32 {
        self.members.as_ref().map_or(0, |members| members.weight)
    }
}
