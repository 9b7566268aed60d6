//! Local programs and networks as JSON trees.

use std::rc::Rc;

use polychor::local::{Expr, Term, Ty, Type};
use polychor::network::Process;
use polychor::{Name, deep};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::tree::boxed;

/// One process of a network, which is a list of these.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct ProcessTree {
    pub name: String,
    #[serde(default)]
    pub definitions: Vec<LocalDefinitionTree>,
    pub program: LocalTermTree,
}

/// `def name = body;`
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct LocalDefinitionTree {
    pub name: String,
    pub body: LocalTermTree,
}

/// One branch of an offer.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct BranchTree {
    pub label: String,
    pub body: LocalTermTree,
}

impl From<&Process> for ProcessTree {
    fn from(process: &Process) -> ProcessTree {
        let definitions = process
            .definitions
            .iter()
            .map(|(name, body)| LocalDefinitionTree { name: name.to_string(), body: body.into() })
            .collect();
        ProcessTree { name: process.name.to_string(), definitions, program: (&process.program).into() }
    }
}

impl From<&ProcessTree> for Process {
    fn from(tree: &ProcessTree) -> Process {
        let definitions = tree
            .definitions
            .iter()
            .map(|definition| (Name::new(&definition.name), (&definition.body).into()))
            .collect();
        Process { name: Name::new(&tree.name), definitions: Rc::new(definitions), program: (&tree.program).into() }
    }
}

/// A local type.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(tag = "form", rename_all = "kebab-case")]
pub enum LocalTypeTree {
    Var {
        name: String,
    },
    Process {
        name: String,
    },
    Unit,
    Int,
    Bot,
    Arrow {
        domain: Box<LocalTypeTree>,
        codomain: Box<LocalTypeTree>,
    },
    Sum {
        left: Box<LocalTypeTree>,
        right: Box<LocalTypeTree>,
    },
    Product {
        left: Box<LocalTypeTree>,
        right: Box<LocalTypeTree>,
    },
    Forall {
        name: String,
        body: Box<LocalTypeTree>,
    },
    Lambda {
        name: String,
        body: Box<LocalTypeTree>,
    },
    App {
        function: Box<LocalTypeTree>,
        argument: Box<LocalTypeTree>,
    },
    #[serde(rename = "ami")]
    AmI {
        test: Box<LocalTypeTree>,
        then: Box<LocalTypeTree>,
        #[serde(rename = "else")]
        otherwise: Box<LocalTypeTree>,
    },
}

impl From<&Type> for LocalTypeTree {
    fn from(syntax: &Type) -> LocalTypeTree {
        deep(|| match syntax.form() {
            Ty::Var(name) => LocalTypeTree::Var { name: name.to_string() },
            Ty::Process(name) => LocalTypeTree::Process { name: name.to_string() },
            Ty::Unit => LocalTypeTree::Unit,
            Ty::Int => LocalTypeTree::Int,
            Ty::Bot => LocalTypeTree::Bot,
            Ty::Arrow(domain, codomain) => LocalTypeTree::Arrow { domain: boxed(domain), codomain: boxed(codomain) },
            Ty::Sum(left, right) => LocalTypeTree::Sum { left: boxed(left), right: boxed(right) },
            Ty::Product(left, right) => LocalTypeTree::Product { left: boxed(left), right: boxed(right) },
            Ty::Forall(name, body) => LocalTypeTree::Forall { name: name.to_string(), body: boxed(body) },
            Ty::Lambda(name, body) => LocalTypeTree::Lambda { name: name.to_string(), body: boxed(body) },
            Ty::App(function, argument) => LocalTypeTree::App { function: boxed(function), argument: boxed(argument) },
            Ty::AmI(test, then, otherwise) => {
                LocalTypeTree::AmI { test: boxed(test), then: boxed(then), otherwise: boxed(otherwise) }
            }
        })
    }
}

impl From<&LocalTypeTree> for Type {
    fn from(tree: &LocalTypeTree) -> Type {
        deep(|| {
            Type::new(match tree {
                LocalTypeTree::Var { name } => Ty::Var(Name::new(name)),
                LocalTypeTree::Process { name } => Ty::Process(Name::new(name)),
                LocalTypeTree::Unit => Ty::Unit,
                LocalTypeTree::Int => Ty::Int,
                LocalTypeTree::Bot => Ty::Bot,
                LocalTypeTree::Arrow { domain, codomain } => {
                    Ty::Arrow(domain.as_ref().into(), codomain.as_ref().into())
                }
                LocalTypeTree::Sum { left, right } => Ty::Sum(left.as_ref().into(), right.as_ref().into()),
                LocalTypeTree::Product { left, right } => Ty::Product(left.as_ref().into(), right.as_ref().into()),
                LocalTypeTree::Forall { name, body } => Ty::Forall(Name::new(name), body.as_ref().into()),
                LocalTypeTree::Lambda { name, body } => Ty::Lambda(Name::new(name), body.as_ref().into()),
                LocalTypeTree::App { function, argument } => {
                    Ty::App(function.as_ref().into(), argument.as_ref().into())
                }
                LocalTypeTree::AmI { test, then, otherwise } => {
                    Ty::AmI(test.as_ref().into(), then.as_ref().into(), otherwise.as_ref().into())
                }
            })
        })
    }
}

/// A local program.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(tag = "form", rename_all = "kebab-case")]
pub enum LocalTermTree {
    Var {
        name: String,
    },
    Def {
        name: String,
    },
    Unit,
    Int {
        value: i64,
    },
    Bot,
    Fun {
        name: String,
        #[serde(rename = "type")]
        ty: LocalTypeTree,
        body: Box<LocalTermTree>,
    },
    TypeFun {
        name: String,
        body: Box<LocalTermTree>,
    },
    App {
        function: Box<LocalTermTree>,
        argument: Box<LocalTermTree>,
    },
    TypeApp {
        function: Box<LocalTermTree>,
        argument: LocalTypeTree,
    },
    Inl {
        other: LocalTypeTree,
        body: Box<LocalTermTree>,
    },
    Inr {
        other: LocalTypeTree,
        body: Box<LocalTermTree>,
    },
    Case {
        scrutinee: Box<LocalTermTree>,
        left_name: String,
        left: Box<LocalTermTree>,
        right_name: String,
        right: Box<LocalTermTree>,
    },
    Pair {
        left: Box<LocalTermTree>,
        right: Box<LocalTermTree>,
    },
    Fst {
        pair: Box<LocalTermTree>,
    },
    Snd {
        pair: Box<LocalTermTree>,
    },
    Send {
        to: LocalTypeTree,
    },
    Recv {
        from: LocalTypeTree,
    },
    Sub {
        from: LocalTypeTree,
        to: LocalTypeTree,
    },
    Offer {
        from: LocalTypeTree,
        branches: Vec<BranchTree>,
    },
    Choose {
        to: LocalTypeTree,
        label: String,
        body: Box<LocalTermTree>,
    },
    #[serde(rename = "ami")]
    AmI {
        test: LocalTypeTree,
        then: Box<LocalTermTree>,
        #[serde(rename = "else")]
        otherwise: Box<LocalTermTree>,
    },
}

impl From<&Term> for LocalTermTree {
    fn from(syntax: &Term) -> LocalTermTree {
        deep(|| match syntax.form() {
            Expr::Var(name) => LocalTermTree::Var { name: name.to_string() },
            Expr::Def(name) => LocalTermTree::Def { name: name.to_string() },
            Expr::Unit => LocalTermTree::Unit,
            Expr::Int(value) => LocalTermTree::Int { value: *value },
            Expr::Bot => LocalTermTree::Bot,
            Expr::Fun(name, ty, body) => {
                LocalTermTree::Fun { name: name.to_string(), ty: ty.into(), body: boxed(body) }
            }
            Expr::TypeFun(name, body) => LocalTermTree::TypeFun { name: name.to_string(), body: boxed(body) },
            Expr::App(function, argument) => {
                LocalTermTree::App { function: boxed(function), argument: boxed(argument) }
            }
            Expr::TypeApp(function, argument) => {
                LocalTermTree::TypeApp { function: boxed(function), argument: argument.into() }
            }
            Expr::Inl(other, body) => LocalTermTree::Inl { other: other.into(), body: boxed(body) },
            Expr::Inr(other, body) => LocalTermTree::Inr { other: other.into(), body: boxed(body) },
            Expr::Case(scrutinee, left_name, left, right_name, right) => LocalTermTree::Case {
                scrutinee: boxed(scrutinee),
                left_name: left_name.to_string(),
                left: boxed(left),
                right_name: right_name.to_string(),
                right: boxed(right),
            },
            Expr::Pair(left, right) => LocalTermTree::Pair { left: boxed(left), right: boxed(right) },
            Expr::Fst(pair) => LocalTermTree::Fst { pair: boxed(pair) },
            Expr::Snd(pair) => LocalTermTree::Snd { pair: boxed(pair) },
            Expr::Send(to) => LocalTermTree::Send { to: to.into() },
            Expr::Recv(from) => LocalTermTree::Recv { from: from.into() },
            Expr::Sub(from, to) => LocalTermTree::Sub { from: from.into(), to: to.into() },
            Expr::Offer(from, branches) => LocalTermTree::Offer {
                from: from.into(),
                branches: branches
                    .iter()
                    .map(|(label, body)| BranchTree { label: label.to_string(), body: body.into() })
                    .collect(),
            },
            Expr::Choose(to, label, body) => {
                LocalTermTree::Choose { to: to.into(), label: label.to_string(), body: boxed(body) }
            }
            Expr::AmI(test, then, otherwise) => {
                LocalTermTree::AmI { test: test.into(), then: boxed(then), otherwise: boxed(otherwise) }
            }
        })
    }
}

impl From<&LocalTermTree> for Term {
    fn from(tree: &LocalTermTree) -> Term {
        deep(|| {
            Term::new(match tree {
                LocalTermTree::Var { name } => Expr::Var(Name::new(name)),
                LocalTermTree::Def { name } => Expr::Def(Name::new(name)),
                LocalTermTree::Unit => Expr::Unit,
                LocalTermTree::Int { value } => Expr::Int(*value),
                LocalTermTree::Bot => Expr::Bot,
                LocalTermTree::Fun { name, ty, body } => Expr::Fun(Name::new(name), ty.into(), body.as_ref().into()),
                LocalTermTree::TypeFun { name, body } => Expr::TypeFun(Name::new(name), body.as_ref().into()),
                LocalTermTree::App { function, argument } => {
                    Expr::App(function.as_ref().into(), argument.as_ref().into())
                }
                LocalTermTree::TypeApp { function, argument } => {
                    Expr::TypeApp(function.as_ref().into(), argument.into())
                }
                LocalTermTree::Inl { other, body } => Expr::Inl(other.into(), body.as_ref().into()),
                LocalTermTree::Inr { other, body } => Expr::Inr(other.into(), body.as_ref().into()),
                LocalTermTree::Case { scrutinee, left_name, left, right_name, right } => Expr::Case(
                    scrutinee.as_ref().into(),
                    Name::new(left_name),
                    left.as_ref().into(),
                    Name::new(right_name),
                    right.as_ref().into(),
                ),
                LocalTermTree::Pair { left, right } => Expr::Pair(left.as_ref().into(), right.as_ref().into()),
                LocalTermTree::Fst { pair } => Expr::Fst(pair.as_ref().into()),
                LocalTermTree::Snd { pair } => Expr::Snd(pair.as_ref().into()),
                LocalTermTree::Send { to } => Expr::Send(to.into()),
                LocalTermTree::Recv { from } => Expr::Recv(from.into()),
                LocalTermTree::Sub { from, to } => Expr::Sub(from.into(), to.into()),
                LocalTermTree::Offer { from, branches } => Expr::Offer(
                    from.into(),
                    branches.iter().map(|branch| (Name::new(&branch.label), (&branch.body).into())).collect(),
                ),
                LocalTermTree::Choose { to, label, body } => {
                    Expr::Choose(to.into(), Name::new(label), body.as_ref().into())
                }
                LocalTermTree::AmI { test, then, otherwise } => {
                    Expr::AmI(test.into(), then.as_ref().into(), otherwise.as_ref().into())
                }
            })
        })
    }
}
