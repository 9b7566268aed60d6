//! Why a judgment has no derivation, before that is put into words. Searches meet many failures that nobody reads.

use smallvec::SmallVec;

use crate::catalogue::Rule;
use crate::error::{Error, Premise, Span, Stage};
use crate::judgment::Context;
use crate::local;
use crate::support::{Name, NameSet};
use crate::syntax::{Kind, Set, Term, Type};

pub(crate) type Judged<T> = Result<T, Failure>;

#[derive(Clone)]
pub(crate) struct Failure(Box<Details>);

#[derive(Clone)]
struct Details {
    why: Why,
    span: Span,
    /// Innermost first.
    failed: SmallVec<[Premise; 4]>,
}

/// `diagnostics::wording` has the message and the stage of each.
#[derive(Clone)]
pub(crate) enum Why {
    /// A limit, or a rejection that has its words already.
    Worded(Error),

    NotASubkind(Kind, Kind),
    ExcludesLess(Kind, Kind),
    Undeclared(Name),
    MayNotAct(Name),
    AllIsNoProcess,
    TakesNoArgument(Type, Kind),
    /// The type, the kind asked for, and the kind that it has.
    HasOtherKind(Type, Kind, Kind),
    HasOtherForm(Type, Kind),
    /// The type, the kind asked for, and two atoms that are not apart, with `None` for `all`.
    NotApart(Type, Kind, [Option<Type>; 2]),

    NotEquivalent(Type, Type),
    Unbound(Name),
    HasNoType(Name),
    /// A term in its context, the type that is expected, and its own.
    HasOtherType(Context, Term, Type, Type),
    /// What was expected, in words, and the type.
    IsNo(&'static str, Type),
    /// A function in its context, and what its type lacks.
    Uncovered(Context, Term, Set),
    /// An unknown type function, and the application that it is in.
    PassesOn(Name, Type),
    DefinitionNames(Name, NameSet),

    NotLocallyEquivalent(Name, local::Type, local::Type),
    DoesNotCover(local::Term, local::Term),
    DoNotMerge(local::Term, local::Term),
    NotTold(Box<Uninformed>),
    /// The process, the variable, and the merged branches.
    LeavesUnbound(Name, Name, local::Term),
    /// The variable, the process, and why the body has no type with one for the other.
    IllTypedInstance(Name, Name, Error),
    TypeForTerm(Name, local::Type),
}

/// A `case` whose branches do not merge at a process.
#[derive(Clone)]
pub(crate) struct Uninformed {
    pub(crate) process: Name,
    /// The variables that stand for the process there.
    pub(crate) aliases: NameSet,
    pub(crate) context: Context,
    /// The type of the scrutinee.
    pub(crate) sum: Type,
    pub(crate) branches: [local::Term; 2],
    pub(crate) differing: [local::Term; 2],
}

impl Failure {
    /// Locates it, unless something further in already has.
    pub(crate) fn at(mut self, span: Span) -> Failure {
        if self.0.span == Span::default() {
            self.0.span = span;
        }
        self
    }

    /// The reason, the place, and the premises that fail, innermost first.
    pub(crate) fn into_parts(self) -> (Why, Span, SmallVec<[Premise; 4]>) {
        let Details { why, span, failed } = *self.0;
        (why, span, failed)
    }

    pub(crate) fn why(&self) -> &Why {
        &self.0.why
    }

    /// The same premises fail, for a reason that says more.
    pub(crate) fn because(mut self, why: Why) -> Failure {
        if !self.is_limit() {
            self.0.why = why;
        }
        self
    }

    pub(crate) fn is_limit(&self) -> bool {
        matches!(self.why(), Why::Worded(error) if error.stage() == Stage::Limit)
    }

    /// A rejection may be weighed and set aside. A limit is no verdict, so it is passed on.
    pub(crate) fn unless_limit(self) -> Judged<Failure> {
        if self.is_limit() { Err(self) } else { Ok(self) }
    }
}

/// The result, if there is a derivation. Only a limit is an error.
pub(crate) fn derived<T>(judged: Judged<T>) -> Result<Option<T>, Error> {
    Ok(judged.map(Some).or_else(|failure| failure.unless_limit().map(|_| None))?)
}

impl From<Why> for Failure {
    #[cold]
    fn from(why: Why) -> Failure {
        Failure(Box::new(Details { why, span: Span::default(), failed: SmallVec::new() }))
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Failure {
        Why::Worded(error).into()
    }
}

/// The vocabulary in which a rule states its premises.
impl Rule {
    /// A premise that is another judgment.
    #[inline]
    pub(crate) fn premise<T>(self, number: usize, judged: Judged<T>) -> Judged<T> {
        judged.map_err(|failure| self.fails(number, failure))
    }

    /// A side condition.
    #[inline]
    pub(crate) fn require(self, number: usize, holds: bool, why_not: impl FnOnce() -> Why) -> Judged<()> {
        if holds { Ok(()) } else { Err(self.fails(number, why_not())) }
    }

    #[cold]
    pub(crate) fn fails(self, number: usize, why: impl Into<Failure>) -> Failure {
        let mut failure = why.into();
        failure.0.failed.push(Premise { rule: self, number });
        failure
    }
}
