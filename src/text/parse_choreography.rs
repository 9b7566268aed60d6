//! The grammar of programs, kinds, types and terms.

use std::rc::Rc;

use indexmap::IndexSet;

use super::parser::{Namespace, Parser};
use super::token::Token;
use crate::error::Result;
use crate::support::Name;
use crate::syntax::{Definition, Expr, Kind, Program, Set, Term, Ty, Type};

impl Parser {
    pub(super) fn program(&mut self) -> Result<Program> {
        let mut declared = IndexSet::default();
        let mut functions = IndexSet::default();
        let mut definitions = vec![];
        let declares = self.eat("processes");
        if declares {
            self.list(";", |p| p.distinct("process", &mut declared, |p| p.name("a process name")))?;
        }
        while let start = self.here()
            && self.eat("def")
        {
            let name = self.distinct("function", &mut functions, |p| p.name("a function name"))?;
            let ty = self.between(":", "=", Parser::ty)?;
            let body = self.term()?;
            self.expect(";")?;
            definitions.push(Definition { name, ty, body, span: self.since(start) });
        }
        let main = self.term()?;
        let processes = if declares { &declared } else { &self.mentioned }.iter().copied().collect();
        Ok(Program { processes, definitions, main })
    }

    pub(super) fn kind(&mut self) -> Result<Kind> {
        let outer_depth = self.kind_depth;
        self.deepen_kind()?;
        let mut kind = match self.ahead() {
            "(" => self.between("(", ")", Parser::kind)?,
            _ if self.eat("*") => Kind::Star,
            _ if self.eat("Proc") => Kind::Proc,
            _ => return Err(self.expected("a kind")),
        };
        while self.eat("without") {
            self.deepen_kind()?;
            kind = Kind::Without(Rc::new(kind), self.set()?);
        }
        if self.eat("=>") {
            kind = Kind::arrow(kind, self.kind()?);
        }
        self.kind_depth = outer_depth;
        Ok(kind)
    }

    fn deepen_kind(&mut self) -> Result<()> {
        self.kind_depth += 1;
        self.limits.admit_kind(self.kind_depth).map_err(|error| error.at(self.here()))
    }

    fn set(&mut self) -> Result<Set> {
        if self.eat("∅") {
            return Ok(Set::default());
        }
        self.expect("{")?;
        let members = self.list("}", |p| if p.eat_all() { Ok(None) } else { p.ty().map(Some) })?;
        let all = members.iter().any(Option::is_none);
        Ok(Set::new(members.into_iter().flatten(), all))
    }

    pub(super) fn ty(&mut self) -> Result<Type> {
        self.nested(|p| {
            let product = |p: &mut Parser| p.chain("*", Parser::type_application, |a, b| Type::new(Ty::Product(a, b)));
            let domain = p.chain("+", product, |a, b| Type::new(Ty::Sum(a, b)))?;
            let set = match p.ahead() {
                "-" => p.between("-", "->", Parser::set)?,
                // The paper puts the set after the arrow.
                _ if p.eat("->") => {
                    if matches!(p.ahead(), "{" | "∅") {
                        p.set()?
                    } else {
                        Set::default()
                    }
                }
                _ => return Ok(domain),
            };
            Ok(Type::arrow(domain, set, p.ty()?))
        })
    }

    fn type_application(&mut self) -> Result<Type> {
        if let binder @ ("forall" | "fun") = self.ahead() {
            let (x, kind) = self.type_binder()?;
            let body = self.binding(Namespace::Types, x, Parser::ty)?;
            return Ok(Type::new(if binder == "fun" { Ty::Lambda(x, kind, body) } else { Ty::Forall(x, kind, body) }));
        }
        let mut ty = self.type_atom()?;
        while self.at_name() || matches!(self.ahead(), "(" | "Int" | "Unit" | "Bool") {
            ty = Type::app(ty, self.type_atom()?);
        }
        Ok(ty)
    }

    /// `keyword X :: K .`
    fn type_binder(&mut self) -> Result<(Name, Kind)> {
        self.advance();
        Ok((self.name("a type variable")?, self.between("::", ".", Parser::kind)?))
    }

    fn type_atom(&mut self) -> Result<Type> {
        Ok(match self.ahead() {
            _ if self.eat("Int") => Type::new(Ty::Int(self.at_location()?)),
            _ if self.eat("Unit") || self.eat_unit() => Type::new(Ty::Unit(self.at_location()?)),
            _ if self.eat("Bool") => Type::bool(self.at_location()?),
            "(" => self.between("(", ")", Parser::ty)?,
            _ => self.type_name("a type")?,
        })
    }

    pub(super) fn eat_unit(&mut self) -> bool {
        matches!(self.peek_at(1), Token::Symbol(")")) && self.eat("(") && self.eat(")")
    }

    /// `@v`, or `@(type)`, which β can produce in a type.
    fn at_location(&mut self) -> Result<Type> {
        self.expect("@")?;
        if self.ahead() == "(" { self.between("(", ")", Parser::ty) } else { self.location() }
    }

    fn location(&mut self) -> Result<Type> {
        self.type_name("a process or a type variable")
    }

    fn type_name(&mut self, what: &str) -> Result<Type> {
        let name = self.name(what)?;
        if self.is_bound(Namespace::Types, name) {
            return Ok(Type::var(name));
        }
        self.mentioned.insert(name);
        Ok(Type::process(name))
    }

    fn term(&mut self) -> Result<Term> {
        self.nested(|p| {
            let start = p.here();
            let form = match p.ahead() {
                "fun" => p.function()?,
                "Fun" => {
                    let (x, kind) = p.type_binder()?;
                    Expr::TypeFun(x, kind, p.binding(Namespace::Types, x, Parser::term)?)
                }
                "let" => p.let_binding()?,
                "case" => {
                    let scrutinee = p.between("case", "of", Parser::term)?;
                    let (x, left) = p.branch("inl", Parser::term)?;
                    p.expect("|")?;
                    let (y, right) = p.branch("inr", Parser::term)?;
                    Expr::Case(scrutinee, x, left, y, right)
                }
                "if" => {
                    let (condition, yes, no) = p.conditional(Parser::term)?;
                    let unused = Name::new("_").avoiding(&yes.variables().union(no.variables()));
                    Expr::Case(condition, unused, yes, unused, no)
                }
                _ if p.eat("select") => Expr::Select(p.location()?, p.location()?, p.label()?, p.term()?),
                _ => return p.application(),
            };
            Ok(Term::located(form, p.since(start)))
        })
    }

    fn function(&mut self) -> Result<Expr> {
        self.advance();
        let x = self.name("a variable")?;
        self.expect(":")?;
        let ty = self.ty()?;
        let set = if self.eat("with") { Some(self.set()?) } else { None };
        self.expect(".")?;
        Ok(Expr::Fun(x, Some(ty), set, self.binding(Namespace::Terms, x, Parser::term)?))
    }

    fn let_binding(&mut self) -> Result<Expr> {
        let start = self.here();
        self.advance();
        let x = self.name("a variable")?;
        let ty = if self.eat(":") { Some(self.ty()?) } else { None };
        let bound = self.between("=", "in", Parser::term)?;
        let body = self.binding(Namespace::Terms, x, Parser::term)?;
        Ok(Expr::App(Term::located(Expr::Fun(x, ty, None, body), self.since(start)), bound))
    }

    /// `tag x => term`
    pub(super) fn branch<T>(&mut self, tag: &str, term: fn(&mut Parser) -> Result<T>) -> Result<(Name, T)> {
        let x = self.between(tag, "=>", |p| p.name("a variable"))?;
        Ok((x, self.binding(Namespace::Terms, x, term)?))
    }

    /// `if term then term else term`
    pub(super) fn conditional<T>(&mut self, term: fn(&mut Parser) -> Result<T>) -> Result<(T, T, T)> {
        self.advance();
        Ok((term(self)?, self.between("then", "else", term)?, term(self)?))
    }

    fn application(&mut self) -> Result<Term> {
        let start = self.here();
        let prefixed = match self.ahead() {
            _ if self.eat("inl") => Some(Expr::Inl(self.between("[", "]", Parser::ty)?, self.atom()?)),
            _ if self.eat("inr") => Some(Expr::Inr(self.between("[", "]", Parser::ty)?, self.atom()?)),
            _ if self.eat("fst") => Some(Expr::Fst(self.atom()?)),
            _ if self.eat("snd") => Some(Expr::Snd(self.atom()?)),
            _ => None,
        };
        let mut term = if let Some(form) = prefixed { Term::located(form, self.since(start)) } else { self.atom()? };
        loop {
            let form = match self.ahead() {
                "[" => Expr::TypeApp(term, self.between("[", "]", Parser::ty)?),
                "(" | "com" | "true" | "false" => Expr::App(term, self.atom()?),
                _ if self.at_name() || matches!(self.peek(), Token::Number(_)) => Expr::App(term, self.atom()?),
                _ => return Ok(term),
            };
            term = Term::located(form, self.since(start));
        }
    }

    fn atom(&mut self) -> Result<Term> {
        let start = self.here();
        let at = |p: &mut Parser| p.expect("@").and_then(|()| p.location());
        let form = match (self.peek(), self.ahead()) {
            (Token::Number(n), _) => {
                self.advance();
                Expr::Int(n, at(self)?)
            }
            (_, word @ ("true" | "false")) => {
                self.advance();
                return Ok(Term::bool(word == "true", at(self)?, self.since(start)));
            }
            _ if self.eat_unit() => Expr::Unit(at(self)?),
            _ if self.eat("com") => Expr::Com(self.between("[", "]", Parser::ty)?, self.location()?, self.location()?),
            _ if self.eat("(") => {
                let first = self.term()?;
                if !self.eat(",") {
                    return self.expect(")").map(|()| first);
                }
                let second = self.term()?;
                self.expect(")")?;
                Expr::Pair(first, second)
            }
            _ => match self.name("a term")? {
                f if self.is_function(f) => Expr::Def(f),
                x => Expr::Var(x),
            },
        };
        Ok(Term::located(form, self.since(start)))
    }
}
