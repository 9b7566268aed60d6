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
    /// The process's name.
    pub name: String,
    /// The definitions that it runs under.
    #[serde(default)]
    pub definitions: Vec<LocalDefinitionTree>,
    /// What it runs.
    pub program: LocalTermTree,
}

/// `def name = body;`
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct LocalDefinitionTree {
    /// The function's name.
    pub name: String,
    /// What the name stands for.
    pub body: LocalTermTree,
}

/// One branch of an offer.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct BranchTree {
    /// The label that chooses this branch.
    pub label: String,
    /// What runs then.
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
    /// A type variable.
    Var {
        /// As its binder has it.
        name: String,
    },
    /// A process name.
    Process {
        /// As it is written.
        name: String,
    },
    /// `Unit`
    Unit,
    /// `Int`
    Int,
    /// `bot`
    Bot,
    /// `domain -> codomain`
    Arrow {
        /// What a function takes.
        domain: Box<LocalTypeTree>,
        /// What it gives.
        codomain: Box<LocalTypeTree>,
    },
    /// `left + right`
    Sum {
        /// The type under `inl`.
        left: Box<LocalTypeTree>,
        /// The type under `inr`.
        right: Box<LocalTypeTree>,
    },
    /// `left * right`
    Product {
        /// The first component.
        left: Box<LocalTypeTree>,
        /// The second component.
        right: Box<LocalTypeTree>,
    },
    /// `forall name. body`
    Forall {
        /// The variable that it binds.
        name: String,
        /// The variable's scope.
        body: Box<LocalTypeTree>,
    },
    /// `fun name. body`
    Lambda {
        /// The variable that it binds.
        name: String,
        /// The variable's scope.
        body: Box<LocalTypeTree>,
    },
    /// `function argument`
    App {
        /// What is applied.
        function: Box<LocalTypeTree>,
        /// What it is applied to.
        argument: Box<LocalTypeTree>,
    },
    /// `ami test then … else …`
    #[serde(rename = "ami")]
    AmI {
        /// The process takes the first branch if it is in this type.
        test: Box<LocalTypeTree>,
        /// The first branch.
        then: Box<LocalTypeTree>,
        /// The second branch.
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
    /// A variable.
    Var {
        /// As its binder has it.
        name: String,
    },
    /// The name of a definition.
    Def {
        /// As its definition has it.
        name: String,
    },
    /// `()`
    Unit,
    /// A number.
    Int {
        /// The number.
        value: i64,
    },
    /// `bot`
    Bot,
    /// `fun name: type. body`
    Fun {
        /// The variable that it binds.
        name: String,
        /// The parameter's type.
        #[serde(rename = "type")]
        ty: LocalTypeTree,
        /// The variable's scope.
        body: Box<LocalTermTree>,
    },
    /// `Fun name. body`
    TypeFun {
        /// The variable that it binds.
        name: String,
        /// The variable's scope.
        body: Box<LocalTermTree>,
    },
    /// `function argument`
    App {
        /// What is applied.
        function: Box<LocalTermTree>,
        /// What it is applied to.
        argument: Box<LocalTermTree>,
    },
    /// `function [argument]`
    TypeApp {
        /// What is applied.
        function: Box<LocalTermTree>,
        /// What it is applied to.
        argument: LocalTypeTree,
    },
    /// `inl[other] body`
    Inl {
        /// The right summand.
        other: LocalTypeTree,
        /// What is injected.
        body: Box<LocalTermTree>,
    },
    /// `inr[other] body`
    Inr {
        /// The left summand.
        other: LocalTypeTree,
        /// What is injected.
        body: Box<LocalTermTree>,
    },
    /// `case scrutinee of inl left_name => left | inr right_name => right`
    Case {
        /// A sum.
        scrutinee: Box<LocalTermTree>,
        /// The variable of the first branch.
        left_name: String,
        /// The branch for `inl`.
        left: Box<LocalTermTree>,
        /// The variable of the second branch.
        right_name: String,
        /// The branch for `inr`.
        right: Box<LocalTermTree>,
    },
    /// `(left, right)`
    Pair {
        /// The first component.
        left: Box<LocalTermTree>,
        /// The second component.
        right: Box<LocalTermTree>,
    },
    /// `fst pair`
    Fst {
        /// What the component is taken from.
        pair: Box<LocalTermTree>,
    },
    /// `snd pair`
    Snd {
        /// What the component is taken from.
        pair: Box<LocalTermTree>,
    },
    /// `send[to]`
    Send {
        /// The receiver.
        to: LocalTypeTree,
    },
    /// `recv[from]`
    Recv {
        /// The sender.
        from: LocalTypeTree,
    },
    /// `sub[from, to]`
    Sub {
        /// The sender.
        from: LocalTypeTree,
        /// The receiver.
        to: LocalTypeTree,
    },
    /// `offer from { branches }`
    Offer {
        /// The sender.
        from: LocalTypeTree,
        /// At least one, with distinct labels.
        branches: Vec<BranchTree>,
    },
    /// `choose to label body`
    Choose {
        /// The receiver.
        to: LocalTypeTree,
        /// What the receiver is told.
        label: String,
        /// What runs next.
        body: Box<LocalTermTree>,
    },
    /// `ami test then … else …`
    #[serde(rename = "ami")]
    AmI {
        /// The process takes the first branch if it is in this type.
        test: LocalTypeTree,
        /// The first branch.
        then: Box<LocalTermTree>,
        /// The second branch.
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
