//! The words and marks that a text is made of.

use crate::support::Name;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Token {
    Keyword(&'static str),
    Identifier(Name, Spelling),
    Number(i64),
    Symbol(&'static str),
    End,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Spelling {
    Bare,
    Backquoted,
}
