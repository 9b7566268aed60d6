//! Repairs P1 and P3: whether the process being projected is present in a type.
//!
//! At kinds `*` and `Proc` that is yes or no. At K₁ ⇒ K₂ it is a monotone table from presences at K₁ to presences
//! at K₂. A kind has finitely many, so a type abstraction can ask at run time which one its argument has.

use std::cell::Cell;
use std::rc::Rc;

use crate::error::{Error, Result, Stage};
use crate::limits::Limits;
use crate::local;
use crate::support::{Name, NameSet, Scope, deep};
use crate::syntax::{Kind, Ty, Type};

#[derive(Clone, PartialEq)]
pub(super) enum Presence {
    Base(bool),
    Table(Rc<[(Presence, Presence)]>),
}

/// The questions that tell the presences of one kind apart.
pub(super) enum Questions {
    /// Is the process in the type applied to arguments with these presences? Then the cases for yes and for no.
    Ask(Vec<Presence>, Box<[Questions; 2]>),
    Settled(Presence),
}

/// More presences than this at one kind are refused: each is a copy of the abstraction's body.
const MOST_PRESENCES: usize = 200;

impl Presence {
    /// Whether the process is in the type: for a function, in its result on some argument that it is not in.
    pub(super) fn holds(&self) -> bool {
        match self {
            Presence::Base(present) => *present,
            Presence::Table(rows) => rows.iter().any(|(argument, result)| !argument.holds() && result.holds()),
        }
    }

    fn apply(&self, argument: &Presence) -> Presence {
        match self {
            Presence::Table(rows) => {
                rows.iter().find(|row| row.0 == *argument).map_or(Presence::Base(false), |row| row.1.clone())
            }
            Presence::Base(_) => self.clone(),
        }
    }

    fn is_below(&self, other: &Presence) -> bool {
        match (self, other) {
            (Presence::Table(ours), Presence::Table(theirs)) => {
                ours.iter().zip(theirs.iter()).all(|(a, b)| a.1.is_below(&b.1))
            }
            _ => !self.holds() || other.holds(),
        }
    }

    /// The presences of a kind, least first.
    fn all(kind: &Kind) -> Result<Vec<Presence>> {
        let mut all = vec![];
        Questions::of(kind)?.each_answer(&mut all);
        Ok(all)
    }

    /// A closed local type that has this presence at `me`.
    pub(super) fn example(&self, kind: &Kind, me: Name) -> Result<local::Type> {
        let Kind::Arrow(domain, codomain) = kind.core() else {
            return Ok(if self.holds() { local::Type::process(me) } else { local::Type::bot() });
        };
        let x = Name::new("A").avoiding(&NameSet::of(me));
        let branch = |test, yes, no| local::Type::new(local::Ty::AmI(test, yes, no));
        let body = Questions::of(domain)?.build(
            x,
            domain,
            me,
            &mut |argument| self.apply(argument).example(codomain, me),
            &branch,
        )?;
        Ok(local::Type::new(local::Ty::Lambda(x, body)))
    }
}

impl Questions {
    /// One question for each tuple of arguments, least first, leaving out those that an earlier yes settles.
    pub(super) fn of(kind: &Kind) -> Result<Questions> {
        let domains = kind.parameters().into_iter().map(Presence::all).collect::<Result<Vec<_>>>()?;
        let mut tuples = vec![vec![]];
        for domain in &domains {
            tuples = tuples
                .iter()
                .flat_map(|start: &Vec<Presence>| {
                    domain.iter().map(move |last| [start, std::slice::from_ref(last)].concat())
                })
                .collect();
            admit(tuples.len(), kind)?;
        }
        Questions::after(kind, &domains, &tuples, &mut vec![], &mut 0)
    }

    fn after(
        kind: &Kind,
        domains: &[Vec<Presence>],
        tuples: &[Vec<Presence>],
        answers: &mut Vec<bool>,
        leaves: &mut usize,
    ) -> Result<Questions> {
        let Some(next) = tuples.get(answers.len()) else {
            *leaves += 1;
            return admit(*leaves, kind).map(|()| Questions::Settled(table(domains, &mut answers.iter())));
        };
        let implied = tuples
            .iter()
            .zip(&*answers)
            .any(|(earlier, &yes)| yes && earlier.iter().zip(next).all(|(a, b)| a.is_below(b)));
        let mut given = |answer| {
            answers.push(answer);
            let rest = Questions::after(kind, domains, tuples, answers, leaves);
            answers.pop();
            rest
        };
        if implied { given(true) } else { Ok(Questions::Ask(next.clone(), Box::new([given(true)?, given(false)?]))) }
    }

    fn each_answer(&self, found: &mut Vec<Presence>) {
        match self {
            Questions::Ask(_, cases) => cases.iter().rev().for_each(|case| case.each_answer(found)),
            Questions::Settled(presence) => found.push(presence.clone()),
        }
    }

    /// The tree of `ami` that puts these questions to the variable `x`, with `leaf` for each presence.
    pub(super) fn build<T>(
        &self,
        x: Name,
        kind: &Kind,
        me: Name,
        leaf: &mut dyn FnMut(&Presence) -> Result<T>,
        branch: &impl Fn(local::Type, T, T) -> T,
    ) -> Result<T> {
        match self {
            Questions::Settled(presence) => leaf(presence),
            Questions::Ask(arguments, cases) => {
                let mut test = local::Type::var(x);
                for (argument, parameter) in arguments.iter().zip(kind.parameters()) {
                    test = local::Type::app(test, argument.example(parameter, me)?);
                }
                Ok(branch(test, cases[0].build(x, kind, me, leaf, branch)?, cases[1].build(x, kind, me, leaf, branch)?))
            }
        }
    }
}

fn table(domains: &[Vec<Presence>], answers: &mut std::slice::Iter<bool>) -> Presence {
    match domains.split_first() {
        None => Presence::Base(answers.next() == Some(&true)),
        Some((first, rest)) => {
            Presence::Table(first.iter().map(|argument| (argument.clone(), table(rest, answers))).collect())
        }
    }
}

fn admit(count: usize, kind: &Kind) -> Result<()> {
    if count <= MOST_PRESENCES {
        return Ok(());
    }
    Err(Error::new(
        Stage::Limit,
        format!("projection would split kind `{kind}` into more cases than the fixed limit of {MOST_PRESENCES}"),
    ))
}

/// The process being projected, and its presence in each variable that an enclosing Λ binds.
#[derive(Clone)]
pub(super) struct Assumptions {
    pub(super) me: Name,
    presences: Scope<Presence>,
    /// The variables whose presence holds.
    present: NameSet,
    /// The variables of kind `*` or `Proc`.
    pub(super) base: NameSet,
    /// The limits, and the rows of tables computed so far.
    budget: Rc<(Limits, Cell<usize>)>,
}

impl Assumptions {
    pub(super) fn new(me: Name, limits: Limits) -> Assumptions {
        Assumptions {
            me,
            presences: Scope::default(),
            present: NameSet::default(),
            base: NameSet::default(),
            budget: Rc::new((limits, Cell::new(0))),
        }
    }

    pub(super) fn is_empty(&self) -> bool {
        self.presences.is_empty()
    }

    #[must_use]
    pub(super) fn with(&self, x: Name, presence: &Presence) -> Assumptions {
        let set = |names: &NameSet, member: bool| if member { names.with(x) } else { names.without(x) };
        Assumptions {
            me: self.me,
            budget: self.budget.clone(),
            presences: self.presences.bind(x, presence.clone()),
            present: set(&self.present, presence.holds()),
            base: set(&self.base, matches!(presence, Presence::Base(_))),
        }
    }

    #[inline]
    pub(super) fn is_present_in_any(&self, variables: &NameSet) -> bool {
        variables.meets(&self.present)
    }

    #[inline]
    pub(super) fn is_present_in(&self, ty: &Type) -> Result<bool> {
        if ty.is_first_order() {
            return Ok(ty.free().processes.contains(self.me) || self.is_present_in_any(&ty.free().variables));
        }
        Ok(self.presence(ty)?.holds())
    }

    fn presence(&self, ty: &Type) -> Result<Presence> {
        deep(|| {
            Ok(match ty.form() {
                Ty::Var(x) => self.presences.get(*x).cloned().unwrap_or(Presence::Base(false)),
                Ty::Process(name) => Presence::Base(*name == self.me),
                Ty::Forall(..) => Presence::Base(true),
                Ty::Lambda(x, kind, body) => {
                    let row = |argument: Presence| {
                        self.budget.0.admit_search(&self.budget.1)?;
                        Ok((argument.clone(), self.with(*x, &argument).presence(body)?))
                    };
                    Presence::Table(Presence::all(kind)?.into_iter().map(row).collect::<Result<_>>()?)
                }
                Ty::App(function, argument) => self.presence(function)?.apply(&self.presence(argument)?),
                form => {
                    let mut found = Ok(matches!(form, Ty::Arrow(_, set, _) if set.has_all()));
                    form.each_child(|part| {
                        if matches!(found, Ok(false)) {
                            found = self.is_present_in(part);
                        }
                    });
                    Presence::Base(found?)
                }
            })
        })
    }
}
