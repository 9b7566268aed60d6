//! Whether a process is present in a type. Projection (P1, P3) and restrictions (T9) both rest on this.
//!
//! At kinds `*` and `Proc` that is yes or no. At K₁ ⇒ K₂ it is a monotone table from presences at K₁ to presences
//! at K₂. A kind has finitely many, so a type abstraction can ask at run time which one its argument has.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use crate::error::{Error, Result, Stage};
use crate::limits::Limits;
use crate::support::{Name, NameSet, Scope, deep};
use crate::syntax::{Kind, Set, Ty, Type};

#[derive(Clone, PartialEq)]
pub(crate) enum Presence {
    Base(bool),
    Table(Rc<[(Presence, Presence)]>),
}

/// The questions that tell the presences of one kind apart.
pub(crate) enum Questions {
    /// Is the process in the type applied to arguments with these presences? Then the cases for yes and for no.
    Ask(Vec<Presence>, Box<[Questions; 2]>),
    Settled(Presence),
}

/// More presences than this at one kind are refused: each is a copy of the abstraction's body.
const MOST_PRESENCES: usize = 200;

impl Presence {
    /// Whether the process is in the type: for a function, in its result on some argument that it is not in.
    pub(crate) fn holds(&self) -> bool {
        match self {
            Presence::Base(present) => *present,
            Presence::Table(rows) => rows.iter().any(|(argument, result)| !argument.holds() && result.holds()),
        }
    }

    pub(crate) fn apply(&self, argument: &Presence) -> Presence {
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
    pub(crate) fn all(kind: &Kind) -> Result<Rc<[Presence]>> {
        Ok(tabulated(kind)?.1)
    }
}

type Tabulated = (Rc<Questions>, Rc<[Presence]>);

/// The questions and presences of a kind. Few shapes have no more presences than the limit, so each is kept.
fn tabulated(kind: &Kind) -> Result<Tabulated> {
    thread_local! {
        static KNOWN: RefCell<Vec<(Kind, Tabulated)>> = const { RefCell::new(vec![]) };
    }
    let known =
        KNOWN.with_borrow(|known| known.iter().find(|each| has_shape(kind, &each.0)).map(|each| each.1.clone()));
    known.map(Ok).unwrap_or_else(|| {
        let questions = Questions::work_out(kind)?;
        let mut all = vec![];
        questions.each_answer(&mut all);
        let tabulated: Tabulated = (Rc::new(questions), all.into());
        KNOWN.with_borrow_mut(|known| known.push((kind.shape(), tabulated.clone())));
        Ok(tabulated)
    })
}

/// `*` and `Proc` have the same presences.
fn has_shape(kind: &Kind, shape: &Kind) -> bool {
    match (kind.core(), shape) {
        (Kind::Arrow(a, b), Kind::Arrow(c, d)) => has_shape(a, c) && has_shape(b, d),
        (a, b) => !matches!(a, Kind::Arrow(..)) && !matches!(b, Kind::Arrow(..)),
    }
}

impl Questions {
    pub(crate) fn of(kind: &Kind) -> Result<Rc<Questions>> {
        Ok(tabulated(kind)?.0)
    }

    /// One question for each tuple of arguments, least first, leaving out those that an earlier yes settles.
    fn work_out(kind: &Kind) -> Result<Questions> {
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
        domains: &[Rc<[Presence]>],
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
}

fn table(domains: &[Rc<[Presence]>], answers: &mut std::slice::Iter<bool>) -> Presence {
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
        format!("kind `{kind}` splits into more cases than the fixed limit of {MOST_PRESENCES}"),
    ))
}

/// One process, and its presence in some variables.
#[derive(Clone)]
pub(crate) struct Assumptions {
    pub(crate) me: Name,
    presences: Scope<Presence>,
    /// The variables whose presence holds.
    present: NameSet,
    /// The variables of kind `*` or `Proc`.
    pub(crate) base: NameSet,
    /// The limits, and the rows of tables computed so far.
    budget: Rc<(Limits, Cell<usize>)>,
}

impl Assumptions {
    pub(crate) fn new(me: Name, limits: Limits) -> Assumptions {
        Assumptions {
            me,
            presences: Scope::default(),
            present: NameSet::default(),
            base: NameSet::default(),
            budget: Rc::new((limits, Cell::new(0))),
        }
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.presences.is_empty()
    }

    #[must_use]
    pub(crate) fn with(&self, x: Name, presence: &Presence) -> Assumptions {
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
    pub(crate) fn present(&self) -> &NameSet {
        &self.present
    }

    /// Whether a type with this presence can have this kind: the process is not both in it and in its restriction,
    /// and a function takes what respects its domain to what respects its result.
    pub(crate) fn respects(&self, presence: &Presence, kind: &Kind) -> Result<bool> {
        let mut respects = !(presence.holds() && self.is_present_in_set(&kind.restriction())?);
        if let (Presence::Table(rows), Kind::Arrow(domain, result)) = (presence, kind.core()) {
            for (argument, entry) in rows.iter() {
                respects = respects && (!self.respects(argument, domain)? || self.respects(entry, result)?);
            }
        }
        Ok(respects)
    }

    /// In some member, or by `all`.
    pub(crate) fn is_present_in_set(&self, set: &Set) -> Result<bool> {
        set.members().iter().try_fold(set.has_all(), |found, member| Ok(found || self.is_present_in(member)?))
    }

    #[inline]
    pub(crate) fn is_present_in(&self, ty: &Type) -> Result<bool> {
        if ty.is_first_order() {
            return Ok(ty.free().processes.contains(self.me) || ty.free().variables.meets(&self.present));
        }
        Ok(self.presence(ty)?.holds())
    }

    pub(crate) fn presence(&self, ty: &Type) -> Result<Presence> {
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
                    Presence::Table(Presence::all(kind)?.iter().cloned().map(row).collect::<Result<_>>()?)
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

/// Every way to give these variables a presence each, on top of `start`, until `visit` says true.
pub(crate) fn any_assumptions(
    start: &Assumptions,
    variables: &[(Name, &Kind)],
    visit: &mut dyn FnMut(&Assumptions) -> Result<bool>,
) -> Result<bool> {
    let Some(((x, kind), rest)) = variables.split_first() else { return visit(start) };
    for presence in Presence::all(kind)?.iter() {
        start.budget.0.admit_search(&start.budget.1)?;
        if any_assumptions(&start.with(*x, presence), rest, visit)? {
            return Ok(true);
        }
    }
    Ok(false)
}
