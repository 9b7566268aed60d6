//! One process's view of local types. They have no kinds, so normalising one may not end; the type-size limit stops it.

use super::{Type, equivalence};
use crate::catalogue::{Rule, RuleSet};
use crate::error::Result;
use crate::limits::Limits;
use crate::reading::{Reading, Repair};
use crate::support::{Name, deep};

pub(crate) struct Viewpoint<'a> {
    pub(crate) reading: Reading,
    pub(crate) limits: &'a Limits,
    pub(crate) me: Name,
    /// The rules used so far.
    pub(crate) rules: RuleSet,
    /// Repair N4: stuck types, each with whether this process is supposed to be in it.
    pub(crate) supposed: Vec<(Type, bool)>,
    /// The places in `supposed` of those that a stuck type is being compared with.
    pub(super) compared: Vec<usize>,
    work: usize,
}

impl<'a> Viewpoint<'a> {
    pub(crate) fn new(reading: Reading, limits: &'a Limits, me: Name) -> Viewpoint<'a> {
        Viewpoint { reading, limits, me, rules: RuleSet::default(), supposed: vec![], compared: vec![], work: 0 }
    }

    /// t₁ ≡P t₂
    pub(crate) fn equivalent(&mut self, a: &Type, b: &Type) -> Result<bool> {
        if a == b {
            return Ok(true);
        }
        let (a, b) = (self.normal_form(a)?, self.normal_form(b)?);
        Ok(a == b || self.reading.has(Repair::N4) && self.equal_by_cases(&a, &b)?)
    }

    pub(crate) fn normal_form(&mut self, ty: &Type) -> Result<Type> {
        self.work = 0;
        self.limits.admit_term(ty.weight())?;
        self.normalise(ty)
    }

    /// Whether no β step and no `ami` is left to decide.
    pub(crate) fn is_normal(&mut self, ty: &Type) -> Result<bool> {
        let mut fresh = Viewpoint::new(self.reading, self.limits, self.me);
        fresh.normal_form(ty)?;
        Ok(fresh.rules.iter().all(|rule| rule == Rule::LEta))
    }

    pub(crate) fn supposing<R>(&mut self, stuck: &Type, answer: bool, then: impl FnOnce(&mut Self) -> R) -> R {
        self.supposed.push((stuck.clone(), answer));
        let result = then(self);
        self.supposed.pop();
        result
    }

    /// Names the rule that gives a result.
    #[inline]
    pub(crate) fn by<T>(&mut self, rule: Rule, result: T) -> T {
        self.rules.insert(rule);
        result
    }

    pub(super) fn normalise(&mut self, ty: &Type) -> Result<Type> {
        if ty.is_value() {
            return Ok(ty.clone());
        }
        self.count_work(ty)?;
        deep(|| equivalence::normalise(self, ty))
    }

    /// The normal form of what β leaves, which may be large though it is a value.
    pub(super) fn normalise_contractum(&mut self, ty: &Type) -> Result<Type> {
        self.count_work(ty)?;
        self.normalise(ty)
    }

    pub(super) fn equal_by_cases(&mut self, a: &Type, b: &Type) -> Result<bool> {
        if a == b {
            return Ok(true);
        }
        self.count_work(a)?;
        deep(|| equivalence::equal_by_cases(self, a, b))
    }

    fn count_work(&mut self, ty: &Type) -> Result<()> {
        self.work += 1;
        self.limits.admit_type(self.work.max(ty.weight()))
    }
}
