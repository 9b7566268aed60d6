//! What one location holds and sends.

use polychor_runner::protocol::{LocalTermTree, LocalTypeTree};
use serde::{Deserialize, Serialize};

#[derive(Clone, Serialize, Deserialize)]
pub enum Data {
    Unit,
    Int(i64),
    Pair(Box<Data>, Box<Data>),
    /// True for `inl`.
    Injection(bool, Box<Data>),
}

#[derive(Clone, Serialize, Deserialize)]
pub enum Payload {
    Data(Data),
    /// The branch of a `case`, true for the left one.
    Choice(bool),
}

impl Payload {
    pub fn into_data(self) -> Data {
        let Payload::Data(data) = self else { unreachable!("a choice is only broadcast") };
        data
    }
}

impl Data {
    /// A component of a pair, or what an injection holds.
    pub fn part(self, is_first: bool) -> Data {
        match self {
            Data::Pair(first, second) => *if is_first { first } else { second },
            Data::Injection(_, inside) => *inside,
            _ => unreachable!("a well-typed program takes only pairs and injections apart"),
        }
    }

    pub fn to_tree(&self) -> LocalTermTree {
        match self {
            Data::Unit => LocalTermTree::Unit,
            Data::Int(value) => LocalTermTree::Int { value: *value },
            Data::Pair(left, right) => {
                LocalTermTree::Pair { left: left.to_tree().into(), right: right.to_tree().into() }
            }
            Data::Injection(is_left, inside) => injection(*is_left, inside.to_tree()),
        }
    }
}

pub fn injection(is_left: bool, body: LocalTermTree) -> LocalTermTree {
    let other = LocalTypeTree::Bot;
    let body = body.into();
    if is_left { LocalTermTree::Inl { other, body } } else { LocalTermTree::Inr { other, body } }
}
