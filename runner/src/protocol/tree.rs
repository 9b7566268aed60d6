//! Choreographies as JSON trees.

use std::rc::Rc;

use polychor::syntax::{Definition, Expr, Kind, Program, Set, Term, Ty, Type};
use polychor::{Name, Span, deep};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

pub(super) fn boxed<'a, S, T: From<&'a S>>(syntax: &'a S) -> Box<T> {
    Box::new(syntax.into())
}

/// A program.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct ProgramTree {
    /// As declared, or else in order of first mention.
    pub processes: Vec<String>,
    /// In the order of the text.
    pub definitions: Vec<DefinitionTree>,
    /// The term that is run.
    pub main: TermTree,
}

/// `def name : type = body;`
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct DefinitionTree {
    /// The function's name.
    pub name: String,
    /// Its declared type.
    #[serde(rename = "type")]
    pub ty: TypeTree,
    /// What the name stands for.
    pub body: TermTree,
}

impl From<&Program> for ProgramTree {
    fn from(program: &Program) -> ProgramTree {
        let definition =
            |d: &Definition| DefinitionTree { name: d.name.to_string(), ty: (&d.ty).into(), body: (&d.body).into() };
        ProgramTree {
            processes: program.processes.iter().map(Name::to_string).collect(),
            definitions: program.definitions.iter().map(definition).collect(),
            main: (&program.main).into(),
        }
    }
}

impl From<&ProgramTree> for Program {
    fn from(tree: &ProgramTree) -> Program {
        let definition = |d: &DefinitionTree| Definition {
            name: Name::new(&d.name),
            ty: (&d.ty).into(),
            body: (&d.body).into(),
            span: Span::default(),
        };
        Program {
            processes: tree.processes.iter().map(|name| Name::new(name)).collect(),
            definitions: tree.definitions.iter().map(definition).collect(),
            main: (&tree.main).into(),
        }
    }
}

/// The set on an arrow or in a restriction.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct SetTree {
    /// Those other than `all`, in any order.
    pub members: Vec<TypeTree>,
    /// Whether `all` is a member.
    #[serde(default)]
    pub all: bool,
}

impl From<&Set> for SetTree {
    fn from(set: &Set) -> SetTree {
        SetTree { members: set.members().iter().map(TypeTree::from).collect(), all: set.has_all() }
    }
}

impl From<&SetTree> for Set {
    fn from(tree: &SetTree) -> Set {
        Set::new(tree.members.iter().map(Type::from), tree.all)
    }
}

/// A kind.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(tag = "form", rename_all = "kebab-case")]
pub enum KindTree {
    /// `*`
    Star,
    /// `Proc`
    Proc,
    /// `domain => codomain`
    Arrow {
        /// What a function takes.
        domain: Box<KindTree>,
        /// What it gives.
        codomain: Box<KindTree>,
    },
    /// `kind without set`
    Without {
        /// The kind that is restricted.
        kind: Box<KindTree>,
        /// Who is kept out.
        set: SetTree,
    },
}

impl From<&Kind> for KindTree {
    fn from(syntax: &Kind) -> KindTree {
        deep(|| match syntax {
            Kind::Star => KindTree::Star,
            Kind::Proc => KindTree::Proc,
            Kind::Arrow(domain, codomain) => KindTree::Arrow { domain: boxed(&**domain), codomain: boxed(&**codomain) },
            Kind::Without(kind, set) => KindTree::Without { kind: boxed(&**kind), set: set.into() },
        })
    }
}

impl From<&KindTree> for Kind {
    fn from(tree: &KindTree) -> Kind {
        deep(|| match tree {
            KindTree::Star => Kind::Star,
            KindTree::Proc => Kind::Proc,
            KindTree::Arrow { domain, codomain } => {
                Kind::Arrow(Rc::new(domain.as_ref().into()), Rc::new(codomain.as_ref().into()))
            }
            KindTree::Without { kind, set } => Kind::Without(Rc::new(kind.as_ref().into()), set.into()),
        })
    }
}

/// A type.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(tag = "form", rename_all = "kebab-case")]
pub enum TypeTree {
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
    /// `Unit@at`
    Unit {
        /// The process that holds the value.
        at: Box<TypeTree>,
    },
    /// `Int@at`
    Int {
        /// The process that holds the value.
        at: Box<TypeTree>,
    },
    /// `domain -set-> codomain`
    Arrow {
        /// What a function takes.
        domain: Box<TypeTree>,
        /// Who else takes part in a call.
        set: SetTree,
        /// What it gives.
        codomain: Box<TypeTree>,
    },
    /// `left + right`
    Sum {
        /// The type under `inl`.
        left: Box<TypeTree>,
        /// The type under `inr`.
        right: Box<TypeTree>,
    },
    /// `left * right`
    Product {
        /// The first component.
        left: Box<TypeTree>,
        /// The second component.
        right: Box<TypeTree>,
    },
    /// `forall name::kind. body`
    Forall {
        /// The variable that it binds.
        name: String,
        /// The variable's kind.
        kind: KindTree,
        /// The variable's scope.
        body: Box<TypeTree>,
    },
    /// `fun name::kind. body`
    Lambda {
        /// The variable that it binds.
        name: String,
        /// The variable's kind.
        kind: KindTree,
        /// The variable's scope.
        body: Box<TypeTree>,
    },
    /// `function argument`
    App {
        /// What is applied.
        function: Box<TypeTree>,
        /// What it is applied to.
        argument: Box<TypeTree>,
    },
}

impl From<&Type> for TypeTree {
    fn from(syntax: &Type) -> TypeTree {
        deep(|| match syntax.form() {
            Ty::Var(name) => TypeTree::Var { name: name.to_string() },
            Ty::Process(name) => TypeTree::Process { name: name.to_string() },
            Ty::Unit(at) => TypeTree::Unit { at: boxed(at) },
            Ty::Int(at) => TypeTree::Int { at: boxed(at) },
            Ty::Arrow(domain, set, codomain) => {
                TypeTree::Arrow { domain: boxed(domain), set: set.into(), codomain: boxed(codomain) }
            }
            Ty::Sum(left, right) => TypeTree::Sum { left: boxed(left), right: boxed(right) },
            Ty::Product(left, right) => TypeTree::Product { left: boxed(left), right: boxed(right) },
            Ty::Forall(name, kind, body) => {
                TypeTree::Forall { name: name.to_string(), kind: kind.into(), body: boxed(body) }
            }
            Ty::Lambda(name, kind, body) => {
                TypeTree::Lambda { name: name.to_string(), kind: kind.into(), body: boxed(body) }
            }
            Ty::App(function, argument) => TypeTree::App { function: boxed(function), argument: boxed(argument) },
        })
    }
}

impl From<&TypeTree> for Type {
    fn from(tree: &TypeTree) -> Type {
        deep(|| {
            Type::new(match tree {
                TypeTree::Var { name } => Ty::Var(Name::new(name)),
                TypeTree::Process { name } => Ty::Process(Name::new(name)),
                TypeTree::Unit { at } => Ty::Unit(at.as_ref().into()),
                TypeTree::Int { at } => Ty::Int(at.as_ref().into()),
                TypeTree::Arrow { domain, set, codomain } => {
                    Ty::Arrow(domain.as_ref().into(), set.into(), codomain.as_ref().into())
                }
                TypeTree::Sum { left, right } => Ty::Sum(left.as_ref().into(), right.as_ref().into()),
                TypeTree::Product { left, right } => Ty::Product(left.as_ref().into(), right.as_ref().into()),
                TypeTree::Forall { name, kind, body } => Ty::Forall(Name::new(name), kind.into(), body.as_ref().into()),
                TypeTree::Lambda { name, kind, body } => Ty::Lambda(Name::new(name), kind.into(), body.as_ref().into()),
                TypeTree::App { function, argument } => Ty::App(function.as_ref().into(), argument.as_ref().into()),
            })
        })
    }
}

/// A choreography. `let`, `if`, `true` and `false` are written out.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(tag = "form", rename_all = "kebab-case")]
pub enum TermTree {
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
    /// `()@at`
    Unit {
        /// The process that holds the value.
        at: TypeTree,
    },
    /// `value@at`
    Int {
        /// The number.
        value: i64,
        /// The process that holds the value.
        at: TypeTree,
    },
    /// `fun name: type with set. body`
    Fun {
        /// The variable that it binds.
        name: String,
        /// The parameter's type.
        #[serde(rename = "type")]
        ty: Option<TypeTree>,
        /// The set on its arrow; missing only where it could not be worked out.
        set: Option<SetTree>,
        /// The variable's scope.
        body: Box<TermTree>,
    },
    /// `Fun name::kind. body`
    TypeFun {
        /// The variable that it binds.
        name: String,
        /// The variable's kind.
        kind: KindTree,
        /// The variable's scope.
        body: Box<TermTree>,
    },
    /// `function argument`
    App {
        /// What is applied.
        function: Box<TermTree>,
        /// What it is applied to.
        argument: Box<TermTree>,
    },
    /// `function [argument]`
    TypeApp {
        /// What is applied.
        function: Box<TermTree>,
        /// What it is applied to.
        argument: TypeTree,
    },
    /// `inl[other] body`
    Inl {
        /// The right summand.
        other: TypeTree,
        /// What is injected.
        body: Box<TermTree>,
    },
    /// `inr[other] body`
    Inr {
        /// The left summand.
        other: TypeTree,
        /// What is injected.
        body: Box<TermTree>,
    },
    /// `case scrutinee of inl left_name => left | inr right_name => right`
    Case {
        /// A sum.
        scrutinee: Box<TermTree>,
        /// The variable of the first branch.
        left_name: String,
        /// The branch for `inl`.
        left: Box<TermTree>,
        /// The variable of the second branch.
        right_name: String,
        /// The branch for `inr`.
        right: Box<TermTree>,
    },
    /// `(left, right)`
    Pair {
        /// The first component.
        left: Box<TermTree>,
        /// The second component.
        right: Box<TermTree>,
    },
    /// `fst pair`
    Fst {
        /// What the component is taken from.
        pair: Box<TermTree>,
    },
    /// `snd pair`
    Snd {
        /// What the component is taken from.
        pair: Box<TermTree>,
    },
    /// `com[transformer] from to`
    Com {
        /// A function from a process to the type of the value there.
        transformer: TypeTree,
        /// The sender.
        from: TypeTree,
        /// The receiver.
        to: TypeTree,
    },
    /// `select from to label body`
    Select {
        /// The sender.
        from: TypeTree,
        /// The receiver.
        to: TypeTree,
        /// What the receiver is told.
        label: String,
        /// What runs next.
        body: Box<TermTree>,
    },
}

impl From<&Term> for TermTree {
    fn from(syntax: &Term) -> TermTree {
        deep(|| match syntax.form() {
            Expr::Var(name) => TermTree::Var { name: name.to_string() },
            Expr::Def(name) => TermTree::Def { name: name.to_string() },
            Expr::Unit(at) => TermTree::Unit { at: at.into() },
            Expr::Int(value, at) => TermTree::Int { value: *value, at: at.into() },
            Expr::Fun(name, ty, set, body) => TermTree::Fun {
                name: name.to_string(),
                ty: ty.as_ref().map(Into::into),
                set: set.as_ref().map(Into::into),
                body: boxed(body),
            },
            Expr::TypeFun(name, kind, body) => {
                TermTree::TypeFun { name: name.to_string(), kind: kind.into(), body: boxed(body) }
            }
            Expr::App(function, argument) => TermTree::App { function: boxed(function), argument: boxed(argument) },
            Expr::TypeApp(function, argument) => {
                TermTree::TypeApp { function: boxed(function), argument: argument.into() }
            }
            Expr::Inl(other, body) => TermTree::Inl { other: other.into(), body: boxed(body) },
            Expr::Inr(other, body) => TermTree::Inr { other: other.into(), body: boxed(body) },
            Expr::Case(scrutinee, left_name, left, right_name, right) => TermTree::Case {
                scrutinee: boxed(scrutinee),
                left_name: left_name.to_string(),
                left: boxed(left),
                right_name: right_name.to_string(),
                right: boxed(right),
            },
            Expr::Pair(left, right) => TermTree::Pair { left: boxed(left), right: boxed(right) },
            Expr::Fst(pair) => TermTree::Fst { pair: boxed(pair) },
            Expr::Snd(pair) => TermTree::Snd { pair: boxed(pair) },
            Expr::Com(transformer, from, to) => {
                TermTree::Com { transformer: transformer.into(), from: from.into(), to: to.into() }
            }
            Expr::Select(from, to, label, body) => {
                TermTree::Select { from: from.into(), to: to.into(), label: label.to_string(), body: boxed(body) }
            }
        })
    }
}

impl From<&TermTree> for Term {
    fn from(tree: &TermTree) -> Term {
        deep(|| {
            Term::new(match tree {
                TermTree::Var { name } => Expr::Var(Name::new(name)),
                TermTree::Def { name } => Expr::Def(Name::new(name)),
                TermTree::Unit { at } => Expr::Unit(at.into()),
                TermTree::Int { value, at } => Expr::Int(*value, at.into()),
                TermTree::Fun { name, ty, set, body } => Expr::Fun(
                    Name::new(name),
                    ty.as_ref().map(Into::into),
                    set.as_ref().map(Into::into),
                    body.as_ref().into(),
                ),
                TermTree::TypeFun { name, kind, body } => {
                    Expr::TypeFun(Name::new(name), kind.into(), body.as_ref().into())
                }
                TermTree::App { function, argument } => Expr::App(function.as_ref().into(), argument.as_ref().into()),
                TermTree::TypeApp { function, argument } => Expr::TypeApp(function.as_ref().into(), argument.into()),
                TermTree::Inl { other, body } => Expr::Inl(other.into(), body.as_ref().into()),
                TermTree::Inr { other, body } => Expr::Inr(other.into(), body.as_ref().into()),
                TermTree::Case { scrutinee, left_name, left, right_name, right } => Expr::Case(
                    scrutinee.as_ref().into(),
                    Name::new(left_name),
                    left.as_ref().into(),
                    Name::new(right_name),
                    right.as_ref().into(),
                ),
                TermTree::Pair { left, right } => Expr::Pair(left.as_ref().into(), right.as_ref().into()),
                TermTree::Fst { pair } => Expr::Fst(pair.as_ref().into()),
                TermTree::Snd { pair } => Expr::Snd(pair.as_ref().into()),
                TermTree::Com { transformer, from, to } => Expr::Com(transformer.into(), from.into(), to.into()),
                TermTree::Select { from, to, label, body } => {
                    Expr::Select(from.into(), to.into(), Name::new(label), body.as_ref().into())
                }
            })
        })
    }
}
