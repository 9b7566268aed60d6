//! A program as one ChoRus choreography. Data is touched only through ChoRus's `locally`, `comm` and `broadcast`; who runs
//! what is left to its projection. Functions, and data that spans locations, are plain Rust values, as they are in ChoRus.

use std::cell::{Cell, RefCell};
use std::collections::HashMap;
use std::rc::Rc;

use chorus_lib::core::{ChoreoOp, Choreography};
use polychor_runner::polychor::deep;
use polychor_runner::protocol::{LocalTermTree, ProgramTree, TermTree, TypeTree};

use crate::data::{Data, Payload, injection};
use crate::locations::{Everyone, Held};

pub struct OutOfFuel;
pub type Outcome<T> = Result<T, OutOfFuel>;

/// Gives the share of the result that the location holds.
#[derive(Clone, Copy)]
pub struct Run<'p> {
    pub program: &'p ProgramTree,
    pub inputs: &'p [TermTree],
    pub fuel: usize,
}

#[derive(Clone)]
enum Value<'p> {
    Held(Held),
    Pair(Rc<[Value<'p>; 2]>),
    /// Of a sum that is not data at one location. Every location takes each branch, so all know the tag.
    Injection(bool, Rc<Value<'p>>),
    Closure(&'p str, &'p TermTree, Scope<'p>),
    Com(usize, usize),
}

#[derive(Clone, Default)]
struct Scope<'p> {
    values: HashMap<&'p str, Value<'p>>,
    processes: HashMap<&'p str, usize>,
}

struct Interpreter<'p, Op> {
    op: &'p Op,
    program: &'p ProgramTree,
    fuel: Cell<usize>,
}

impl Choreography<Outcome<LocalTermTree>> for Run<'_> {
    type L = Everyone;

    fn run(self, op: &impl ChoreoOp<Everyone>) -> Outcome<LocalTermTree> {
        let interpreter = Interpreter { op, program: self.program, fuel: Cell::new(self.fuel) };
        let scope = Scope::default();
        let mut value = interpreter.evaluate(&self.program.main, &scope)?;
        for input in self.inputs {
            value = interpreter.apply(value, interpreter.evaluate(input, &scope)?)?;
        }
        Ok(interpreter.share(&value))
    }
}

impl<'p, Op: ChoreoOp<Everyone>> Interpreter<'p, Op> {
    fn evaluate(&self, term: &'p TermTree, scope: &Scope<'p>) -> Outcome<Value<'p>> {
        self.fuel.set(self.fuel.get().checked_sub(1).ok_or(OutOfFuel)?);
        let value = |term| deep(|| self.evaluate(term, scope));
        let location = |at| self.location(at, scope);
        Ok(match term {
            TermTree::Var { name } => scope.values[name.as_str()].clone(),
            TermTree::Def { name } => {
                let definition = self.program.definitions.iter().find(|definition| definition.name == *name);
                deep(|| self.evaluate(&definition.expect("a function is defined").body, &Scope::default()))?
            }
            TermTree::Unit { at } => self.compute(location(at), &[], |_| Data::Unit),
            TermTree::Int { value, at } => self.compute(location(at), &[], |_| Data::Int(*value)),
            TermTree::Fun { name, body, .. } | TermTree::TypeFun { name, body, .. } => {
                Value::Closure(name, body, scope.clone())
            }
            TermTree::App { function, argument } => self.apply(value(function)?, value(argument)?)?,
            TermTree::TypeApp { function, argument } => {
                let Value::Closure(x, body, mut inner) = value(function)? else {
                    unreachable!("the program is well-typed")
                };
                inner.processes.insert(x, location(argument));
                deep(|| self.evaluate(body, &inner))?
            }
            TermTree::Inl { other, body } => self.inject(true, value(body)?, self.sole_owner(other, scope)),
            TermTree::Inr { other, body } => self.inject(false, value(body)?, self.sole_owner(other, scope)),
            TermTree::Case { scrutinee, left_name, left, right_name, right } => {
                let (is_left, inside) = self.open(value(scrutinee)?);
                let mut inner = scope.clone();
                inner.values.insert(if is_left { left_name } else { right_name }, inside);
                deep(|| self.evaluate(if is_left { left } else { right }, &inner))?
            }
            TermTree::Pair { left, right } => self.pair(value(left)?, value(right)?),
            TermTree::Fst { pair } => self.component(value(pair)?, true),
            TermTree::Snd { pair } => self.component(value(pair)?, false),
            TermTree::Com { from, to, .. } => Value::Com(location(from), location(to)),
            // Every `case` broadcasts its branch, so nobody needs a label.
            TermTree::Select { body, .. } => value(body)?,
        })
    }

    fn apply(&self, function: Value<'p>, argument: Value<'p>) -> Outcome<Value<'p>> {
        match (function, argument) {
            (Value::Closure(x, body, mut scope), argument) => {
                scope.values.insert(x, argument);
                deep(|| self.evaluate(body, &scope))
            }
            (Value::Com(from, to), Value::Held(held)) if held.owner() == from => {
                Ok(Value::Held(held.send(self.op, to)))
            }
            _ => unreachable!("the program is well-typed, and sends only local data"),
        }
    }

    fn compute(&self, owner: usize, given: &[&Held], compute: impl Fn(Vec<Data>) -> Data) -> Value<'p> {
        Value::Held(Held::locally(self.op, owner, given, &|data| Payload::Data(compute(data))))
    }

    fn pair(&self, first: Value<'p>, second: Value<'p>) -> Value<'p> {
        match (&first, &second) {
            (Value::Held(a), Value::Held(b)) if a.owner() == b.owner() => {
                self.compute(a.owner(), &[a, b], |data| Data::Pair(data[0].clone().into(), data[1].clone().into()))
            }
            _ => Value::Pair(Rc::new([first, second])),
        }
    }

    fn component(&self, pair: Value<'p>, is_first: bool) -> Value<'p> {
        match pair {
            Value::Held(held) => self.compute(held.owner(), &[&held], |data| data[0].clone().part(is_first)),
            Value::Pair(parts) => parts[usize::from(!is_first)].clone(),
            _ => unreachable!("the program is well-typed"),
        }
    }

    fn inject(&self, is_left: bool, inside: Value<'p>, owner_of_other: Option<usize>) -> Value<'p> {
        match inside {
            Value::Held(held) if owner_of_other == Some(held.owner()) => {
                self.compute(held.owner(), &[&held], |data| Data::Injection(is_left, data[0].clone().into()))
            }
            inside => Value::Injection(is_left, Rc::new(inside)),
        }
    }

    /// Which injection it is, and what it holds.
    fn open(&self, sum: Value<'p>) -> (bool, Value<'p>) {
        match sum {
            Value::Held(held) => {
                let choice = |data: Vec<Data>| Payload::Choice(matches!(data[0], Data::Injection(true, _)));
                let is_left = matches!(
                    Held::locally(self.op, held.owner(), &[&held], &choice).broadcast(self.op),
                    Payload::Choice(true)
                );
                (is_left, self.component(Value::Held(held), true))
            }
            Value::Injection(is_left, inside) => (is_left, Value::clone(&inside)),
            _ => unreachable!("the program is well-typed"),
        }
    }

    fn share(&self, value: &Value) -> LocalTermTree {
        match value {
            Value::Held(held) => {
                let seen = RefCell::new(LocalTermTree::Bot);
                self.compute(held.owner(), &[held], |data| {
                    seen.replace(data[0].to_tree());
                    Data::Unit
                });
                seen.into_inner()
            }
            Value::Pair(parts) => match parts.each_ref().map(|part| deep(|| self.share(part))) {
                [LocalTermTree::Bot, LocalTermTree::Bot] => LocalTermTree::Bot,
                [left, right] => LocalTermTree::Pair { left: left.into(), right: right.into() },
            },
            Value::Injection(is_left, inside) => injection(*is_left, deep(|| self.share(inside))),
            Value::Closure(..) | Value::Com(..) => LocalTermTree::Bot,
        }
    }

    fn location(&self, at: &TypeTree, scope: &Scope) -> usize {
        match at {
            TypeTree::Var { name } => scope.processes[name.as_str()],
            TypeTree::Process { name } => {
                self.program.processes.iter().position(|other| other == name).expect("it is declared")
            }
            _ => unreachable!("type functions are not announced"),
        }
    }

    /// The location, if the type is data at just one.
    fn sole_owner(&self, ty: &TypeTree, scope: &Scope) -> Option<usize> {
        match ty {
            TypeTree::Int { at } | TypeTree::Unit { at } => Some(self.location(at, scope)),
            TypeTree::Sum { left, right } | TypeTree::Product { left, right } => {
                self.sole_owner(left, scope).filter(|&owner| self.sole_owner(right, scope) == Some(owner))
            }
            _ => None,
        }
    }
}
