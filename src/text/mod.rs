//! The concrete syntax (`docs/syntax.md`). Printing and then parsing gives back an equal tree.
//!
//! `Display` prints on one line; [`Pretty::pretty`] breaks lines to fit a width.

mod document;
pub(crate) mod hints;
mod lexer;
mod parse_choreography;
mod parse_local;
mod parser;
mod print;
mod print_choreography;
mod print_local;
mod token;

pub use print::Pretty;

use crate::error::Result;
use crate::limits::Limits;
use crate::local;
use crate::network::Network;
use crate::support::Name;
use crate::syntax::{Kind, Program, Type};
use parser::Parser;

/// Parses each sort of syntax. A type-level name that nothing binds is a process.
#[derive(Clone, Debug, Default)]
pub struct Reader {
    limits: Limits,
    functions: Vec<Name>,
}

impl Reader {
    /// A reader that refuses a text which nests deeper than these limits allow.
    pub fn new(limits: Limits) -> Reader {
        Reader { limits, functions: vec![] }
    }

    /// Reads these names as function names, in a text that does not define them itself.
    #[must_use]
    pub fn with_functions(self, functions: impl IntoIterator<Item = Name>) -> Reader {
        Reader { functions: functions.into_iter().collect(), ..self }
    }

    /// Reads a choreography, with its processes and definitions.
    pub fn program(&self, source: &str) -> Result<Program> {
        self.whole(source, false, Parser::program)
    }

    /// Reads a kind.
    pub fn kind(&self, source: &str) -> Result<Kind> {
        self.whole(source, false, Parser::kind)
    }

    /// Reads a type.
    pub fn ty(&self, source: &str) -> Result<Type> {
        self.whole(source, false, Parser::ty)
    }

    /// Reads a local program.
    pub fn local_term(&self, source: &str) -> Result<local::Term> {
        self.whole(source, true, Parser::local_term)
    }

    /// Reads a local type.
    pub fn local_type(&self, source: &str) -> Result<local::Type> {
        self.whole(source, true, Parser::local_type)
    }

    /// Reads a network, with its definitions.
    pub fn network(&self, source: &str) -> Result<Network> {
        self.whole(source, true, Parser::network)
    }

    fn whole<T>(&self, source: &str, local: bool, parse: impl FnOnce(&mut Parser) -> Result<T>) -> Result<T> {
        let mut parser = Parser::new(source, self.limits, &self.functions, local)?;
        let parsed = parse(&mut parser)?;
        parser.expect_end().map(|()| parsed)
    }
}
