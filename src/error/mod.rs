//! Why a judgment could not be derived, and where.

mod span;

use std::fmt;

pub use span::Span;

use crate::catalogue::{Judgment, Rule};
use crate::reading::Reading;

/// A result whose error is a rejection or a limit.
pub type Result<T> = std::result::Result<T, Error>;

/// The phase that rejected a program.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Stage {
    /// The text is no syntax.
    Parse,
    /// A type lacks the kind that it needs.
    Kind,
    /// A term has no type, or two types differ.
    Type,
    /// A program has no projection, or two local programs do not merge.
    Project,
    /// Not a verdict: the input is larger than [`Limits`](crate::Limits) allows.
    Limit,
}

impl fmt::Display for Stage {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Stage::Parse => "parse",
            Stage::Kind => "kind",
            Stage::Type => "type",
            Stage::Project => "project",
            Stage::Limit => "limit",
        })
    }
}

/// One premise of a rule, numbered from 1 as in the catalogue.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Premise {
    /// The rule that has it.
    pub rule: Rule,
    /// Its place among the rule's premises.
    pub number: usize,
}

impl Premise {
    /// As in the journal, if it has this premise.
    pub fn statement(self) -> &'static str {
        self.rule.entry().premises[self.number - 1]
    }

    /// As it is in force in this reading.
    pub fn statement_in(self, reading: Reading) -> &'static str {
        let in_force = self.rule.statement(reading).and_then(|rule| rule.premises.get(self.number - 1).copied());
        in_force.unwrap_or_else(|| self.statement())
    }
}

impl fmt::Display for Premise {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}.{}", self.rule, self.number)
    }
}

/// A rejection of an input, or a limit that was reached first. [`Error::stage`] tells them apart.
#[derive(Clone, Debug)]
pub struct Error(Box<Details>);

#[derive(Clone, Debug)]
struct Details {
    stage: Stage,
    message: String,
    span: Span,
    failed: Vec<Premise>,
    help: Option<String>,
}

impl Error {
    #[cold]
    pub(crate) fn new(stage: Stage, message: impl Into<String>) -> Error {
        Error(Box::new(Details { stage, message: message.into(), span: Span::default(), failed: vec![], help: None }))
    }

    /// Locates the error, unless something further in already has.
    pub(crate) fn at(mut self, span: Span) -> Error {
        if self.0.span == Span::default() {
            self.0.span = span;
        }
        self
    }

    /// A rejection may be weighed and set aside. A limit is no verdict, so it is passed on.
    pub(crate) fn unless_limit(self) -> Result<Error> {
        if self.stage() == Stage::Limit { Err(self) } else { Ok(self) }
    }

    pub(crate) fn with_help(mut self, help: Option<String>) -> Error {
        self.0.help = help.or(self.0.help);
        self
    }

    pub(crate) fn within(mut self, premise: Premise) -> Error {
        if !matches!(self.0.stage, Stage::Limit) {
            self.0.failed.push(premise);
        }
        self
    }

    /// The phase that rejected the input, or [`Stage::Limit`].
    pub fn stage(&self) -> Stage {
        self.0.stage
    }

    /// What is wrong, without the place.
    pub fn message(&self) -> &str {
        &self.0.message
    }

    /// Where in the text; empty for syntax that was not parsed.
    pub fn span(&self) -> Span {
        self.0.span
    }

    /// What to write instead, for the rejections that surprise most.
    pub fn help(&self) -> Option<&str> {
        self.0.help.as_deref()
    }

    /// Every premise that failed, innermost first: each failed because of the one before.
    pub fn failed_premises(&self) -> &[Premise] {
        &self.0.failed
    }

    /// The premise to blame: the innermost one, passing over the rules that only compare two kinds or branches.
    pub fn premise(&self) -> Option<Premise> {
        let compares = |premise: &&Premise| {
            matches!(premise.rule, Rule::Ksub | Rule::Karr | Rule::Kwithout)
                || matches!(premise.rule.entry().judgment, Judgment::Subkinding | Judgment::Merging)
        };
        self.0.failed.iter().find(|premise| !compares(premise)).or(self.0.failed.first()).copied()
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} error: {}", self.stage(), self.message())?;
        self.premise().map_or(Ok(()), |premise| write!(f, " (premise {} of {})", premise.number, premise.rule))
    }
}

impl std::error::Error for Error {}

/// In characters.
const LONGEST_QUOTE: usize = 400;

/// The text of some syntax, cut to a length that suits a message.
pub(crate) fn brief(syntax: &impl fmt::Display) -> String {
    let text = syntax.to_string();
    text.char_indices().nth(LONGEST_QUOTE).map_or_else(|| text.clone(), |(end, _)| format!("{} …", &text[..end]))
}
