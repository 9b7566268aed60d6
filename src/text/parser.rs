//! What the parsers of both languages share: the cursor, scopes, and errors.

use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

use super::hints;
use super::lexer::tokens;
use super::token::{Spelling, Token};
use crate::error::{Error, Result, Span, Stage};
use crate::limits::Limits;
use crate::support::{Name, deep};

#[derive(Clone, Copy)]
pub(super) enum Namespace {
    Terms,
    Types,
}

pub(super) struct Parser {
    tokens: Vec<(Token, Span)>,
    next: usize,
    pub(super) limits: Limits,
    depth: usize,
    pub(super) kind_depth: usize,
    /// How many enclosing binders have each name, for each namespace.
    bound: [FxHashMap<Name, usize>; 2],
    functions: FxHashSet<Name>,
    /// The process names met so far, in order.
    pub(super) mentioned: IndexSet<Name, FxBuildHasher>,
}

impl Parser {
    pub(super) fn new(source: &str, limits: Limits, known_functions: &[Name], local: bool) -> Result<Parser> {
        let tokens = tokens(source, local)?;
        // A definition may use one that comes after it.
        // Elsewhere than at the start or after `;`, the word is a label.
        let defined = tokens.split(|token| matches!(token.0, Token::Symbol(";"))).filter_map(|part| match part {
            [(Token::Keyword("def"), _), (Token::Identifier(name, _), _), ..] => Some(*name),
            _ => None,
        });
        let functions = defined.chain(known_functions.iter().copied()).collect();
        Ok(Parser {
            tokens,
            next: 0,
            limits,
            depth: 0,
            kind_depth: 0,
            bound: Default::default(),
            functions,
            mentioned: IndexSet::default(),
        })
    }

    pub(super) fn peek(&self) -> Token {
        self.peek_at(0)
    }

    pub(super) fn peek_at(&self, ahead: usize) -> Token {
        self.tokens.get(self.next + ahead).map_or(Token::End, |token| token.0)
    }

    /// The next token, if it is a keyword or a symbol; otherwise empty.
    pub(super) fn ahead(&self) -> &'static str {
        match self.peek() {
            Token::Keyword(text) | Token::Symbol(text) => text,
            _ => "",
        }
    }

    pub(super) fn advance(&mut self) {
        self.next = (self.next + 1).min(self.tokens.len() - 1);
    }

    #[inline(always)]
    pub(super) fn eat(&mut self, text: &str) -> bool {
        let ahead = self.ahead().as_bytes();
        let text = text.as_bytes();
        let found = ahead.len() == text.len() && ahead.iter().zip(text).all(|(a, b)| a == b);
        if found {
            self.advance();
        }
        found
    }

    #[inline]
    pub(super) fn expect(&mut self, text: &str) -> Result<()> {
        if self.eat(text) { Ok(()) } else { Err(self.missing(text)) }
    }

    #[cold]
    fn missing(&self, text: &str) -> Error {
        self.expected(&format!("`{text}`"))
    }

    pub(super) fn expect_end(&self) -> Result<()> {
        if self.peek() == Token::End { Ok(()) } else { Err(self.expected("the end of the text")) }
    }

    pub(super) fn expected(&self, what: &str) -> Error {
        let found = match self.peek() {
            Token::Keyword(word) => format!("the keyword `{word}`"),
            Token::Symbol(text) => format!("`{text}`"),
            Token::Identifier(name, _) => format!("`{name}`"),
            Token::Number(n) => format!("`{n}`"),
            Token::End => "the end of the text".to_owned(),
        };
        let tokens: Vec<Token> = self.tokens.iter().map(|token| token.0).collect();
        let hint = hints::on_token(&tokens[..self.next], &tokens[self.next..], what).map(str::to_owned);
        Error::new(Stage::Parse, format!("expected {what}, found {found}")).at(self.here()).with_help(hint)
    }

    pub(super) fn here(&self) -> Span {
        self.tokens[self.next].1
    }

    /// From the start of `first` to the end of the last token read.
    pub(super) fn since(&self, first: Span) -> Span {
        Span { start: first.start, end: self.tokens[self.next.saturating_sub(1)].1.end.max(first.start) }
    }

    /// `all` is a keyword only as a member of a set, and not in backquotes.
    pub(super) fn eat_all(&mut self) -> bool {
        let found = matches!(self.peek(), Token::Identifier(name, Spelling::Bare) if name.as_str() == "all");
        if found {
            self.advance();
        }
        found
    }

    pub(super) fn at_name(&self) -> bool {
        matches!(self.peek(), Token::Identifier(..))
    }

    pub(super) fn name(&mut self, what: &str) -> Result<Name> {
        if self.at_name() { self.label() } else { Err(self.expected(what)) }
    }

    /// A label may be any word or number, since nothing else can stand in its place.
    pub(super) fn label(&mut self) -> Result<Name> {
        let label = match self.peek() {
            Token::Identifier(name, _) => name,
            Token::Keyword(word) => Name::new(word),
            Token::Number(n @ 0..) => Name::new(&n.to_string()),
            _ => return Err(self.expected("a label")),
        };
        self.advance();
        Ok(label)
    }

    /// A name that `seen` does not have yet.
    pub(super) fn distinct(
        &mut self,
        what: &str,
        seen: &mut IndexSet<Name, FxBuildHasher>,
        read: impl FnOnce(&mut Self) -> Result<Name>,
    ) -> Result<Name> {
        let span = self.here();
        let name = read(self)?;
        if seen.insert(name) {
            Ok(name)
        } else {
            Err(Error::new(Stage::Parse, format!("the {what} `{name}` is given twice")).at(span))
        }
    }

    pub(super) fn between<T>(
        &mut self,
        open: &str,
        close: &str,
        parse: impl FnOnce(&mut Self) -> Result<T>,
    ) -> Result<T> {
        self.expect(open)?;
        let parsed = parse(self)?;
        self.expect(close).map(|()| parsed)
    }

    /// Items separated by commas, up to and including `close`.
    pub(super) fn list<T>(&mut self, close: &str, mut item: impl FnMut(&mut Self) -> Result<T>) -> Result<Vec<T>> {
        let mut items = vec![];
        while !self.eat(close) {
            if !items.is_empty() && !self.eat(",") {
                return Err(self.expected(&format!("`,` or `{close}`")));
            }
            items.push(item(self)?);
        }
        Ok(items)
    }

    pub(super) fn nested<T>(&mut self, parse: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        self.depth += 1;
        self.limits.admit_nesting(self.depth).map_err(|error| error.at(self.here()))?;
        let parsed = deep(|| parse(self));
        self.depth -= 1;
        parsed
    }

    /// `operand (operator operand)*`, associating to the right.
    pub(super) fn chain<T>(
        &mut self,
        operator: &str,
        operand: fn(&mut Self) -> Result<T>,
        join: fn(T, T) -> T,
    ) -> Result<T> {
        let mut earlier = vec![];
        let mut last = operand(self)?;
        while self.eat(operator) {
            earlier.push(std::mem::replace(&mut last, operand(self)?));
        }
        Ok(earlier.into_iter().rev().fold(last, |right, left| join(left, right)))
    }

    pub(super) fn binding<T>(
        &mut self,
        namespace: Namespace,
        name: Name,
        parse: impl FnOnce(&mut Self) -> Result<T>,
    ) -> Result<T> {
        *self.bound[namespace as usize].entry(name).or_default() += 1;
        let parsed = parse(self);
        *self.bound[namespace as usize].entry(name).or_default() -= 1;
        parsed
    }

    pub(super) fn is_bound(&self, namespace: Namespace, name: Name) -> bool {
        self.bound[namespace as usize].get(&name).is_some_and(|&count| count > 0)
    }

    pub(super) fn is_function(&self, name: Name) -> bool {
        self.functions.contains(&name) && !self.is_bound(Namespace::Terms, name)
    }
}
