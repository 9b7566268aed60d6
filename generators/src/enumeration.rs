//! Every small program that is only type abstractions, their arguments, and one use of what they bind.
//!
//! ```text
//! M ::= Fun X::K. M | (Fun X::K. M) [τ] | com[fun Z::Proc. Int@Z] ν ν 1@ν | com[τ] ν ν | fun x: Int@Alice with {τ}. x
//! K ::= * | Proc | K => K | K without {τ} | K without {all}
//! τ ::= ν | X | Int@τ | τ -{τ}-> τ | τ * τ | fun X::K. τ | forall X::K. τ | τ τ
//! ν ::= Alice | Bob | X
//! ```
//!
//! The size of a program is the number of productions in it. An application's function is a variable or another
//! application, since a redex has the kinds and the atoms of its normal form.

use polychor::syntax::{Expr, Kind, Program, Set, Term, Ty, Type};
use polychor::{Context, Name, Oracle};

use crate::kinding::is_surely_kinded;

/// Is shown each result in turn, and says whether to go on.
type Visit<'a, T> = &'a mut dyn FnMut(T) -> bool;

#[derive(Clone)]
struct Scope {
    cx: Context,
    names: Vec<(Type, Kind)>,
}

/// Shows `visit` every well-typed program of the grammar with exactly this size, in a fixed order, while it says true.
pub fn small_programs(oracle: &Oracle, size: usize, visit: &mut dyn FnMut(Program) -> bool) {
    let processes = ["Alice", "Bob"].map(Name::new).to_vec();
    let scope = Scope {
        cx: oracle.context(&processes),
        names: processes.iter().map(|&name| (Type::process(name), Kind::Proc)).collect(),
    };
    scope.terms(size, &mut |main| visit(Program { processes: processes.clone(), definitions: vec![], main }));
}

/// Each way to share `size` between two parts.
fn splits(size: usize) -> impl Iterator<Item = (usize, usize)> {
    (1..size).map(move |first| (first, size - first))
}

impl Scope {
    fn under(&self, kind: &Kind, is_abstraction: bool) -> (Name, Scope) {
        let x = Name::new(&format!("X{}", self.names.len() - 1));
        let kind = self.cx.normal_kind(kind).unwrap_or_else(|_| kind.clone());
        let cx = if is_abstraction {
            self.cx.under_type_abstraction(x, kind.clone())
        } else {
            self.cx.with_type_variable(x, kind.clone())
        };
        (x, Scope { cx, names: [&self.names[..], &[(Type::var(x), kind)]].concat() })
    }

    fn kinds(&self, size: usize, visit: Visit<Kind>) -> bool {
        if size == 1 {
            return visit(Kind::Star) && visit(Kind::Proc);
        }
        splits(size - 1).all(|(first, second)| {
            self.kinds(first, &mut |a| {
                self.kinds(second, &mut |b| visit(Kind::arrow(a.clone(), b)))
                    && (second > 1 || visit(Kind::Without(a.clone().into(), Set::all())))
                    && self.types(second, &mut |member| visit(Kind::Without(a.clone().into(), Set::of([member]))))
            })
        })
    }

    /// The well-kinded ones. A type function counts if its body is.
    fn types(&self, size: usize, visit: Visit<Type>) -> bool {
        if size == 1 {
            return self.names.iter().all(|name| visit(name.0.clone()));
        }
        let mut kinded = |ty: Type| !matches!(ty.form(), Ty::Lambda(..)) && self.cx.kind_of(&ty).is_err() || visit(ty);
        let is_star = |ty: &Type| is_surely_kinded(&self.cx, ty, &Kind::Star);
        self.types(size - 1, &mut |at| kinded(Type::new(Ty::Int(at))))
            && splits(size - 1).all(|(first, second)| {
                self.kinds(first, &mut |kind| {
                    let (x, inner) = self.under(&kind, false);
                    inner.types(second, &mut |body| {
                        [Ty::Lambda, Ty::Forall]
                            .into_iter()
                            .all(|binder| kinded(Type::new(binder(x, kind.clone(), body.clone()))))
                    })
                }) && self.types(first, &mut |a| match a.form() {
                    _ if is_star(&a) => {
                        self.types(second, &mut |b| kinded(Type::new(Ty::Product(a.clone(), b))))
                            && splits(second).all(|(member, result)| {
                                self.types(member, &mut |member| {
                                    self.types(result, &mut |b| {
                                        kinded(Type::arrow(a.clone(), Set::of([member.clone()]), b))
                                    })
                                })
                            })
                    }
                    Ty::Var(_) | Ty::App(..) => self.types(second, &mut |b| kinded(Type::app(a.clone(), b))),
                    _ => true,
                })
            })
    }

    /// The well-typed ones.
    fn terms(&self, size: usize, visit: Visit<Term>) -> bool {
        let mut typed = |term: Term| self.cx.type_of(&term).is_err() || visit(term);
        let locations = || self.names.iter().filter(|name| name.1.is_process()).map(|name| &name.0);
        let mut ends = locations().flat_map(|from| locations().map(move |to| (from, to)));
        let x = Name::new("x");
        let z = Name::new("Z");
        let alice = &self.names[0].0;
        let number = Type::new(Ty::Lambda(z, Kind::Proc, Type::new(Ty::Int(Type::var(z)))));
        let com = |ty: &Type, (from, to): (&Type, &Type)| Term::new(Expr::Com(ty.clone(), from.clone(), to.clone()));
        if size == 1 {
            return ends.all(|ends| typed(Term::app(com(&number, ends), Term::new(Expr::Int(1, ends.0.clone())))));
        }
        self.types(size - 1, &mut |ty| {
            let parameter = Some(Type::new(Ty::Int(alice.clone())));
            typed(Term::new(Expr::Fun(x, parameter, Some(Set::of([ty.clone()])), Term::new(Expr::Var(x)))))
                && (!is_surely_kinded(&self.cx, &ty, &Kind::arrow(Kind::Proc, Kind::Star))
                    || ends.clone().all(|ends| typed(com(&ty, ends))))
        }) && splits(size - 1).all(|(first, rest)| {
            self.kinds(first, &mut |kind| {
                let (x, inner) = self.under(&kind, true);
                let function = |body| Term::new(Expr::TypeFun(x, kind.clone(), body));
                inner.terms(rest, &mut |body| typed(function(body)))
                    && splits(rest).all(|(argument, body)| {
                        self.types(argument, &mut |ty| {
                            !is_surely_kinded(&self.cx, &ty, &kind)
                                || inner.terms(body, &mut |body| {
                                    typed(Term::new(Expr::TypeApp(function(body), ty.clone())))
                                })
                        })
                    })
            })
        })
    }
}
