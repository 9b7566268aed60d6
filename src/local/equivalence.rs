//! t₁ ≡P t₂ (§4): β, η and the rules for `ami`, decided by comparing normal forms.
//!
//! Local types have no kinds, so normalising one may not end; the type-size limit stops it.

use super::{Ty, Type};
use crate::catalogue::{Rule, RuleSet};
use crate::error::Result;
use crate::limits::Limits;
use crate::reading::{Reading, Repair};
use crate::support::{Name, deep};

/// One process's view of local types.
pub(crate) struct Viewpoint<'a> {
    pub(crate) reading: Reading,
    pub(crate) limits: &'a Limits,
    pub(crate) me: Name,
    pub(crate) rules: RuleSet,
    /// Repair N4: stuck types, each with whether this process is supposed to be in it.
    pub(crate) supposed: Vec<(Type, bool)>,
    work: usize,
}

/// What `ami t` comes to.
pub(crate) enum Answer {
    Known(bool),
    /// It depends on this stuck type.
    Open(Type),
}

impl<'a> Viewpoint<'a> {
    pub(crate) fn new(reading: Reading, limits: &'a Limits, me: Name) -> Viewpoint<'a> {
        Viewpoint { reading, limits, me, rules: RuleSet::default(), supposed: vec![], work: 0 }
    }

    pub(crate) fn equivalent(&mut self, a: &Type, b: &Type) -> Result<bool> {
        if a == b {
            return Ok(true);
        }
        let (a, b) = (self.normal_form(a)?, self.normal_form(b)?);
        Ok(a == b || self.reading.has(Repair::N4) && self.equal_by_cases(&a, &b)?)
    }

    pub(crate) fn normal_form(&mut self, ty: &Type) -> Result<Type> {
        self.work = 0;
        self.normalise(ty)
    }

    /// Whether no β step and no `ami` is left to decide.
    pub(crate) fn is_normal(&mut self, ty: &Type) -> Result<bool> {
        let mut fresh = Viewpoint::new(self.reading, self.limits, self.me);
        fresh.normal_form(ty)?;
        Ok(fresh.rules.iter().all(|rule| rule == Rule::LEta))
    }

    fn count_work(&mut self, ty: &Type) -> Result<()> {
        self.work += 1;
        self.limits.admit_type(self.work.max(ty.weight()))
    }

    fn normalise(&mut self, ty: &Type) -> Result<Type> {
        if ty.is_value() {
            return Ok(ty.clone());
        }
        self.count_work(ty)?;
        deep(|| {
            Ok(Type::new(match ty.form() {
                Ty::Var(_) | Ty::Process(_) | Ty::Unit | Ty::Int | Ty::Bot => return Ok(ty.clone()),
                Ty::Arrow(a, b) => Ty::Arrow(self.normalise(a)?, self.normalise(b)?),
                Ty::Sum(a, b) => Ty::Sum(self.normalise(a)?, self.normalise(b)?),
                Ty::Product(a, b) => Ty::Product(self.normalise(a)?, self.normalise(b)?),
                Ty::Forall(x, body) => Ty::Forall(*x, self.normalise(body)?),
                Ty::Lambda(x, body) => return self.normalise(body).map(|body| self.eta(*x, body)),
                Ty::App(function, argument) => return self.beta(function, argument),
                Ty::AmI(test, yes, no) => return self.am_i(test, yes, no),
            }))
        })
    }

    /// LBeta: (λX. t₁) t₂ ≡P t₁[X ↦ t₂]
    fn beta(&mut self, function: &Type, argument: &Type) -> Result<Type> {
        let function = self.normalise(function)?;
        let Ty::Lambda(x, body) = function.form() else { return Ok(Type::app(function, self.normalise(argument)?)) };
        self.rules.insert(Rule::LBeta);
        let contracted = body.substitute(*x, argument);
        self.count_work(&contracted)?;
        self.normalise(&contracted)
    }

    /// LEta: λX. t X ≡P t
    fn eta(&mut self, x: Name, body: Type) -> Type {
        match body.form() {
            Ty::App(function, argument) if *argument == Type::var(x) && !function.free().variables.contains(x) => {
                self.rules.insert(Rule::LEta);
                function.clone()
            }
            _ => Type::new(Ty::Lambda(x, body)),
        }
    }

    /// IAm and IAmNot; IAmIn and IAmNotIn for a test that is no process name.
    fn am_i(&mut self, test: &Type, yes: &Type, no: &Type) -> Result<Type> {
        let test = self.normalise(test)?;
        // A supposition may be about a variable that a binder in this type shadows, so none applies here.
        let supposed = std::mem::take(&mut self.supposed);
        let answer = self.ask(&test);
        self.supposed = supposed;
        let Answer::Known(answer) = answer? else {
            return Ok(Type::new(Ty::AmI(test, self.normalise(yes)?, self.normalise(no)?)));
        };
        self.rules.insert(match (test.as_process().is_some(), answer) {
            (true, true) => Rule::IAm,
            (true, false) => Rule::IAmNot,
            (false, true) => Rule::IAmIn,
            (false, false) => Rule::IAmNotIn,
        });
        self.normalise(if answer { yes } else { no })
    }

    /// Whether this process is the normal type `test`; with repair P3, whether it is in it.
    pub(crate) fn ask(&mut self, test: &Type) -> Result<Answer> {
        deep(|| {
            Ok(match test.form() {
                Ty::Process(name) => Answer::Known(*name == self.me),
                Ty::Var(_) | Ty::App(..) | Ty::Lambda(..) => self.supposition(test)?,
                _ if !self.reading.has(Repair::P3) => self.supposition(test)?,
                Ty::Bot => Answer::Known(false),
                Ty::Unit | Ty::Int | Ty::Arrow(..) | Ty::Forall(..) => Answer::Known(true),
                Ty::Sum(a, b) | Ty::Product(a, b) => match (self.ask(a)?, self.ask(b)?) {
                    (Answer::Known(false), answer) | (_, answer @ Answer::Known(true)) | (answer, _) => answer,
                },
                Ty::AmI(inner, yes, no) => match self.ask(inner)? {
                    Answer::Known(answer) => self.ask(if answer { yes } else { no })?,
                    open => open,
                },
            })
        })
    }

    fn supposition(&mut self, stuck: &Type) -> Result<Answer> {
        for index in (0..self.supposed.len()).rev() {
            // A supposition is set aside while it is compared, since its own arguments may ask about it.
            let (known, answer) = self.supposed.remove(index);
            let have_parts = !matches!((known.form(), stuck.form()), (Ty::Var(_), Ty::Var(_)));
            let same = if have_parts { self.equal_by_cases(&known, stuck) } else { Ok(known == *stuck) };
            self.supposed.insert(index, (known, answer));
            if same? {
                return Ok(Answer::Known(answer));
            }
        }
        Ok(Answer::Open(stuck.clone()))
    }

    pub(crate) fn supposing<R>(&mut self, stuck: &Type, answer: bool, then: impl FnOnce(&mut Self) -> R) -> R {
        self.supposed.push((stuck.clone(), answer));
        let result = then(self);
        self.supposed.pop();
        result
    }

    /// LCases (repair N4): two normal types are equal under every answer to their stuck tests.
    fn equal_by_cases(&mut self, a: &Type, b: &Type) -> Result<bool> {
        if a == b {
            return Ok(true);
        }
        self.count_work(a)?;
        deep(|| match (a.form(), b.form()) {
            (Ty::AmI(test, yes, no), _) => match self.ask(test)? {
                Answer::Known(answer) => self.equal_by_cases(if answer { yes } else { no }, b),
                Answer::Open(stuck) => {
                    self.rules.insert(Rule::LCases);
                    Ok(self.supposing(&stuck, true, |view| view.equal_by_cases(a, b))?
                        && self.supposing(&stuck, false, |view| view.equal_by_cases(a, b))?)
                }
            },
            (_, Ty::AmI(..)) => self.equal_by_cases(b, a),
            (Ty::Arrow(a1, a2), Ty::Arrow(b1, b2))
            | (Ty::Sum(a1, a2), Ty::Sum(b1, b2))
            | (Ty::Product(a1, a2), Ty::Product(b1, b2))
            | (Ty::App(a1, a2), Ty::App(b1, b2)) => Ok(self.equal_by_cases(a1, b1)? && self.equal_by_cases(a2, b2)?),
            (Ty::Forall(x, body_a), Ty::Forall(y, body_b)) | (Ty::Lambda(x, body_a), Ty::Lambda(y, body_b)) => {
                let mut taken = a.free().names().union(&b.free().names());
                self.supposed.iter().for_each(|(stuck, _)| taken.add(&stuck.free().variables));
                let fresh = Type::var(x.avoiding(&taken));
                self.equal_by_cases(&body_a.substitute(*x, &fresh), &body_b.substitute(*y, &fresh))
            }
            // Repair N5: η may have fired on one side only, where the other still asks about its variable.
            (Ty::Lambda(x, _), Ty::Var(_) | Ty::App(..)) if self.reading.has(Repair::N5) => {
                let x = x.avoiding(&b.free().names());
                self.equal_by_cases(a, &Type::new(Ty::Lambda(x, Type::app(b.clone(), Type::var(x)))))
            }
            (Ty::Var(_) | Ty::App(..), Ty::Lambda(..)) => self.equal_by_cases(b, a),
            _ => Ok(false),
        })
    }
}
