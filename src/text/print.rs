//! The layout that the printers of both languages share.

use std::cell::Cell;
use std::fmt;

use pretty::Arena;

pub(super) use super::document::Doc;
use super::document::{Paper, Strip};
use super::lexer::keyword;
use crate::local;
use crate::network::Network;
use crate::support::{Name, deep};
use crate::syntax::{Kind, Program, Set, Term, Type};

/// How tightly a form binds. It is put in parentheses where a tighter one is due.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(super) enum Level {
    /// Binders, arrows and whatever else reaches as far right as it can.
    Open,
    Sum,
    Product,
    Application,
    Atom,
}

pub(super) struct Printer<'a> {
    paper: Paper<'a>,
    local: bool,
    /// How many indented blocks enclose the part being built.
    indents: Cell<usize>,
    /// Whether `.` or `:` follows the part being built, which would make `λx` in it read as a binder.
    before_punctuation: Cell<bool>,
}

/// Indentation stops growing here, so that the text of a deep tree stays linear in its size.
const DEEPEST_INDENT: usize = 30;

impl<'a> Printer<'a> {
    fn print(paper: Paper<'a>, local: bool, build: impl FnOnce(&Self) -> Doc<'a>) -> String {
        let printer = Printer { paper, local, indents: Cell::new(0), before_punctuation: Cell::new(false) };
        printer.paper.render(build(&printer))
    }

    #[inline(always)]
    pub(super) fn text(&self, text: &'static str) -> Doc<'a> {
        self.paper.text(text)
    }

    pub(super) fn number(&self, n: i64) -> Doc<'a> {
        self.paper.number(n)
    }

    /// A space, or a new line if the enclosing group does not fit.
    pub(super) fn line(&self) -> Doc<'a> {
        self.paper.line()
    }

    /// An identifier, in backquotes if it would read as something else.
    pub(super) fn name(&self, name: Name) -> Doc<'a> {
        let text = name.as_str();
        let misleads = keyword(text, self.local).is_some()
            || text == "all"
            || text.strip_prefix(['λ', 'Λ']).is_some_and(|rest| rest.is_empty() || self.before_punctuation.get())
            || text.bytes().all(|byte| byte.is_ascii_digit());
        if misleads { self.text(text).between("`", "`") } else { self.text(text) }
    }

    pub(super) fn before_punctuation(&self, inner: impl FnOnce() -> Doc<'a>) -> Doc<'a> {
        let outer = self.before_punctuation.replace(true);
        let doc = self.indented(inner);
        self.before_punctuation.set(outer);
        doc
    }

    pub(super) fn indented(&self, inner: impl FnOnce() -> Doc<'a>) -> Doc<'a> {
        self.indents.set(self.indents.get() + 1);
        let doc = inner();
        self.indents.set(self.indents.get() - 1);
        if self.indents.get() < DEEPEST_INDENT { doc.nest(2) } else { doc }
    }

    /// `head`, then `body` on the same line or indented below.
    pub(super) fn hang(&self, head: Doc<'a>, body: impl FnOnce() -> Doc<'a>) -> Doc<'a> {
        (head + self.indented(|| self.line() + body())).group()
    }

    pub(super) fn at(&self, due: Level, build: impl FnOnce() -> (Level, Doc<'a>)) -> Doc<'a> {
        let (level, doc) = deep(build);
        if level < due { doc.parens() } else { doc }
    }

    pub(super) fn infix(&self, left: Doc<'a>, operator: Doc<'a>, right: Doc<'a>) -> Doc<'a> {
        (left + " " + operator + self.line() + right).group()
    }

    pub(super) fn separated(
        &self,
        items: impl IntoIterator<Item = Doc<'a>>,
        separator: impl Fn() -> Doc<'a>,
    ) -> Doc<'a> {
        items.into_iter().reduce(|earlier, item| earlier + separator() + item).unwrap_or_else(|| self.text(""))
    }

    pub(super) fn pair(&self, first: impl FnOnce() -> Doc<'a>, second: impl FnOnce() -> Doc<'a>) -> Doc<'a> {
        self.indented(|| first() + "," + self.line() + second()).parens().group()
    }

    /// `keyword test then yes else no`
    pub(super) fn conditional(
        &self,
        keyword: &'static str,
        test: Doc<'a>,
        yes: impl FnOnce() -> Doc<'a>,
        no: impl FnOnce() -> Doc<'a>,
    ) -> Doc<'a> {
        (self.hang(self.text(keyword) + " " + test + " then", yes) + self.line() + self.hang(self.text("else"), no))
            .group()
    }

    /// `case scrutinee of inl x => left | inr y => right`, or `if` where it was written so.
    pub(super) fn case(
        &self,
        scrutinee: Doc<'a>,
        binders: Option<[Name; 2]>,
        left: impl FnOnce() -> Doc<'a>,
        right: impl FnOnce() -> Doc<'a>,
    ) -> Doc<'a> {
        let Some([x, y]) = binders else { return self.conditional("if", scrutinee, left, right) };
        let first = self
            .hang(self.text("case ") + scrutinee + " of", || self.hang(self.text("inl ") + self.name(x) + " =>", left));
        (first + self.line() + self.hang(self.text("| inr ") + self.name(y) + " =>", right)).group()
    }

    /// `let binder = bound in body`. The lines of a chain of these break together.
    pub(super) fn binding(&self, binder: Doc<'a>, bound: impl FnOnce() -> Doc<'a>, body: Doc<'a>) -> Doc<'a> {
        self.hang(self.text("let ") + binder + " =", || bound() + " in") + self.line() + body
    }
}

/// The binders of a `case`, unless they are the unused ones of an `if`.
pub(super) fn case_binders(x: Name, y: Name, used: bool) -> Option<[Name; 2]> {
    (used || x != y || !x.as_str().starts_with('_')).then_some([x, y])
}

/// Syntax that can be laid out.
pub trait Pretty {
    /// The text, with lines broken to fit `width` columns where they can be.
    fn pretty(&self, width: usize) -> String;
}

macro_rules! printable {
    ($($sort:ty, $local:literal, |$printer:ident, $syntax:ident| $doc:expr;)*) => {$(
        impl Pretty for $sort {
            fn pretty(&self, width: usize) -> String {
                let $syntax = self;
                let arena = Arena::new();
                Printer::print(Paper::Page(&arena, width), $local, |$printer| $doc)
            }
        }

        impl fmt::Display for $sort {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                let $syntax = self;
                f.pad(&Printer::print(Paper::Strip(&Strip::new()), $local, |$printer| $doc))
            }
        }
    )*};
}

printable! {
    Kind, false, |printer, kind| printer.kind(kind, Level::Open);
    Set, false, |printer, set| printer.set(set);
    Type, false, |printer, ty| printer.ty(ty, Level::Open);
    Term, false, |printer, term| printer.term(term, Level::Open);
    Program, false, |printer, program| printer.program(program);
    local::Type, true, |printer, ty| printer.local_type(ty, Level::Open);
    local::Term, true, |printer, term| printer.local_term(term, Level::Open);
    Network, true, |printer, network| printer.network(network);
}

macro_rules! debug_as_text {
    ($($sort:ty),*) => {$(
        impl fmt::Debug for $sort {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                fmt::Display::fmt(self, f)
            }
        }
    )*};
}

debug_as_text!(Kind, Set, Type, Term, local::Type, local::Term, Network);
