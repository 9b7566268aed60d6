//! The grammar of local types, local programs and networks.

use std::rc::Rc;

use indexmap::IndexSet;

use super::parser::{Namespace, Parser};
use super::token::Token;
use crate::error::{Error, Result, Stage};
use crate::local::{Definitions, Expr, Term, Ty, Type};
use crate::network::{Network, Process};
use crate::support::Name;

impl Parser {
    /// `{ "def" f [ "@" P ] "=" term ";" } P "[" term "]" "|" …`
    pub(super) fn network(&mut self) -> Result<Network> {
        let mut written = vec![];
        while let span = self.here()
            && self.eat("def")
        {
            let name = self.name("a function name")?;
            let owner = if self.eat("@") { Some(self.name("a process name")?) } else { None };
            written.push((name, owner, self.between("=", ";", Parser::local_term)?, span));
        }
        let mut names = IndexSet::default();
        let mut processes = vec![];
        while if processes.is_empty() { self.peek() != Token::End } else { self.eat("|") } {
            let name = self.distinct("process", &mut names, |p| p.name("a process name"))?;
            let mut definitions = Definitions::default();
            for (f, _, body, span) in written.iter().filter(|definition| definition.1.is_none_or(|owner| owner == name))
            {
                if definitions.insert(*f, body.clone()).is_some() {
                    return Err(Error::new(Stage::Parse, format!("`{f}` is defined twice for {name}")).at(*span));
                }
            }
            processes.push(Process {
                name,
                program: self.between("[", "]", Parser::local_term)?,
                definitions: Rc::new(definitions),
            });
        }
        match written.iter().find(|definition| definition.1.is_some_and(|owner| !names.contains(&owner))) {
            Some((f, .., span)) => {
                Err(Error::new(Stage::Parse, format!("`{f}` is defined for a process that the network lacks"))
                    .at(*span))
            }
            None => Ok(Network { processes }),
        }
    }

    pub(super) fn local_type(&mut self) -> Result<Type> {
        self.nested(|p| {
            let product =
                |p: &mut Parser| p.chain("*", Parser::local_type_application, |a, b| Type::new(Ty::Product(a, b)));
            let domain = p.chain("+", product, |a, b| Type::new(Ty::Sum(a, b)))?;
            Ok(if p.eat("->") { Type::new(Ty::Arrow(domain, p.local_type()?)) } else { domain })
        })
    }

    fn local_type_application(&mut self) -> Result<Type> {
        match self.ahead() {
            "forall" => self.local_binder(Parser::local_type).map(|(x, body)| Type::new(Ty::Forall(x, body))),
            "fun" => self.local_binder(Parser::local_type).map(|(x, body)| Type::new(Ty::Lambda(x, body))),
            "ami" => self.conditional(Parser::local_type).map(|(test, yes, no)| Type::new(Ty::AmI(test, yes, no))),
            _ => {
                let mut ty = self.local_type_atom()?;
                while self.at_name() || matches!(self.ahead(), "(" | "Int" | "Unit" | "Bool" | "bot") {
                    ty = Type::app(ty, self.local_type_atom()?);
                }
                Ok(ty)
            }
        }
    }

    /// `keyword X . body`
    fn local_binder<T>(&mut self, body: fn(&mut Parser) -> Result<T>) -> Result<(Name, T)> {
        self.advance();
        let x = self.name("a type variable")?;
        self.expect(".")?;
        Ok((x, self.binding(Namespace::Types, x, body)?))
    }

    fn local_type_atom(&mut self) -> Result<Type> {
        Ok(Type::new(match self.ahead() {
            _ if self.eat("Int") => Ty::Int,
            _ if self.eat("Unit") || self.eat_unit() => Ty::Unit,
            _ if self.eat("Bool") => Ty::Sum(Type::new(Ty::Unit), Type::new(Ty::Unit)),
            _ if self.eat("bot") => Ty::Bot,
            "(" => return self.between("(", ")", Parser::local_type),
            _ => match self.name("a type")? {
                x if self.is_bound(Namespace::Types, x) => Ty::Var(x),
                process => Ty::Process(process),
            },
        }))
    }

    pub(super) fn local_term(&mut self) -> Result<Term> {
        self.nested(|p| {
            Ok(Term::new(match p.ahead() {
                "fun" => {
                    let (x, ty) = p.local_parameter()?;
                    p.expect(".")?;
                    Expr::Fun(x, ty, p.binding(Namespace::Terms, x, Parser::local_term)?)
                }
                "let" => {
                    let (x, ty) = p.local_parameter()?;
                    let bound = p.between("=", "in", Parser::local_term)?;
                    Expr::App(Term::new(Expr::Fun(x, ty, p.binding(Namespace::Terms, x, Parser::local_term)?)), bound)
                }
                "Fun" => p.local_binder(Parser::local_term).map(|(x, body)| Expr::TypeFun(x, body))?,
                "case" => {
                    let scrutinee = p.between("case", "of", Parser::local_term)?;
                    let (x, left) = p.branch("inl", Parser::local_term)?;
                    p.expect("|")?;
                    let (y, right) = p.branch("inr", Parser::local_term)?;
                    Expr::Case(scrutinee, x, left, y, right)
                }
                "if" => {
                    let (condition, yes, no) = p.conditional(Parser::local_term)?;
                    let unused = Name::new("_").avoiding(&yes.variables().union(no.variables()));
                    Expr::Case(condition, unused, yes, unused, no)
                }
                _ if p.eat("ami") => {
                    Expr::AmI(p.local_type()?, p.between("then", "else", Parser::local_term)?, p.local_term()?)
                }
                _ if p.eat("choose") => Expr::Choose(p.local_type_atom()?, p.label()?, p.local_term()?),
                _ => return p.local_application(),
            }))
        })
    }

    /// `keyword x [ ":" type ]`. The paper often leaves the type out; it is then ⊥.
    fn local_parameter(&mut self) -> Result<(Name, Type)> {
        self.advance();
        Ok((self.name("a variable")?, if self.eat(":") { self.local_type()? } else { Type::bot() }))
    }

    fn bracketed_type(&mut self) -> Result<Type> {
        self.between("[", "]", Parser::local_type)
    }

    fn local_application(&mut self) -> Result<Term> {
        let mut term = match self.ahead() {
            _ if self.eat("inl") => Term::new(Expr::Inl(self.bracketed_type()?, self.local_atom()?)),
            _ if self.eat("inr") => Term::new(Expr::Inr(self.bracketed_type()?, self.local_atom()?)),
            _ if self.eat("fst") => Term::new(Expr::Fst(self.local_atom()?)),
            _ if self.eat("snd") => Term::new(Expr::Snd(self.local_atom()?)),
            _ => self.local_atom()?,
        };
        loop {
            term = match self.ahead() {
                "[" => Term::new(Expr::TypeApp(term, self.bracketed_type()?)),
                "(" | "bot" | "true" | "false" | "send" | "recv" | "sub" | "offer" => {
                    Term::app(term, self.local_atom()?)
                }
                _ if self.at_name() || matches!(self.peek(), Token::Number(_)) => Term::app(term, self.local_atom()?),
                _ => return Ok(term),
            };
        }
    }

    fn local_atom(&mut self) -> Result<Term> {
        Ok(Term::new(match self.peek() {
            Token::Number(n) => {
                self.advance();
                Expr::Int(n)
            }
            _ if self.eat_unit() => Expr::Unit,
            _ if self.eat("bot") => Expr::Bot,
            _ if self.eat("true") => Expr::Inl(Type::new(Ty::Unit), Term::new(Expr::Unit)),
            _ if self.eat("false") => Expr::Inr(Type::new(Ty::Unit), Term::new(Expr::Unit)),
            _ if self.eat("send") => Expr::Send(self.bracketed_type()?),
            _ if self.eat("recv") => Expr::Recv(self.bracketed_type()?),
            _ if self.eat("sub") => {
                let from = self.between("[", ",", Parser::local_type)?;
                let to = self.local_type()?;
                self.expect("]").map(|()| Expr::Sub(from, to))?
            }
            _ if self.eat("offer") => Expr::Offer(self.local_type_atom()?, self.offered()?),
            _ if self.eat("(") => {
                let first = self.local_term()?;
                if !self.eat(",") {
                    return self.expect(")").map(|()| first);
                }
                let second = self.local_term()?;
                self.expect(")").map(|()| Expr::Pair(first, second))?
            }
            _ => match self.name("a term")? {
                f if self.is_function(f) => Expr::Def(f),
                x => Expr::Var(x),
            },
        }))
    }

    fn offered(&mut self) -> Result<Vec<(Name, Term)>> {
        let mut labels = IndexSet::default();
        self.expect("{")?;
        if self.ahead() == "}" {
            return Err(self.expected("a label"));
        }
        self.list("}", |p| {
            let label = p.distinct("label", &mut labels, Parser::label)?;
            p.expect(":")?;
            Ok((label, p.local_term()?))
        })
    }
}
