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
    /// The look-ups under way: a place in `supposed`, and the size of the stuck type that is compared with it.
    compared: Vec<(usize, usize)>,
    /// Whether a look-up may come back to a supposition that is being compared.
    is_thorough: bool,
    work: usize,
}

impl<'a> Viewpoint<'a> {
    pub(crate) fn new(reading: Reading, limits: &'a Limits, me: Name) -> Viewpoint<'a> {
        Viewpoint {
            reading,
            limits,
            me,
            rules: RuleSet::default(),
            supposed: vec![],
            compared: vec![],
            is_thorough: false,
            work: 0,
        }
    }

    /// t₁ ≡P t₂
    pub(crate) fn equivalent(&mut self, a: &Type, b: &Type) -> Result<bool> {
        if a == b {
            return Ok(true);
        }
        let a = self.normal_form(a)?;
        let b = self.normal_form(b)?;
        Ok(a == b || self.reading.has(Repair::N4) && (self.by_cases(&a, &b, false)? || self.by_cases(&a, &b, true)?))
    }

    /// Being thorough only finds more types equal, and can cost far more, so it comes second.
    fn by_cases(&mut self, a: &Type, b: &Type, is_thorough: bool) -> Result<bool> {
        let work = self.work;
        self.is_thorough = is_thorough;
        let equal = self.equal_by_cases(a, b);
        self.work = work;
        equal
    }

    /// Whether `stuck` equals the supposition at `index`. Comparing them looks up more types, and only smaller ones are
    /// compared with that supposition again, so that the look-up ends.
    pub(super) fn is_supposition(&mut self, index: usize, stuck: &Type) -> Result<bool> {
        let is_smaller = |size| self.is_thorough && stuck.weight() < size;
        if self.compared.iter().any(|&(place, size)| place == index && !is_smaller(size)) {
            return Ok(false);
        }
        self.compared.push((index, stuck.weight()));
        let same = self.equal_by_cases(&self.supposed[index].0.clone(), stuck);
        self.compared.pop();
        same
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
