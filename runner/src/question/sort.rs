//! Each sort of syntax, as text and as a tree.

use polychor::local;
use polychor::network::{Network, Process};
use polychor::syntax::{Kind, Program, Term, Type};
use polychor::text::{Pretty, Reader};
use serde::Deserialize;
use serde::de::DeserializeOwned;

use crate::protocol::{
    Input, KindTree, LocalTermTree, LocalTypeTree, Output, ProcessTree, ProgramTree, TermTree, TypeTree, misfit,
};

/// A sort of syntax that travels as text or as a tree.
pub(crate) trait Sort: Pretty + ToString + Sized {
    type Tree: serde::Serialize + DeserializeOwned + schemars::JsonSchema;
    fn parse(reader: &Reader, text: &str) -> polychor::Result<Self>;
    fn to_tree(&self) -> Self::Tree;
    fn from_tree(tree: &Self::Tree) -> Self;

    fn read(reader: &Reader, output: &Output) -> Result<Self, String> {
        match output.0.as_str() {
            Some(text) => Self::parse(reader, text)
                .map_err(|error| format!("{error}, at column {} of `{text}`", error.span().position(text).1)),
            None => {
                Self::Tree::deserialize(&output.0).map(|tree| Self::from_tree(&tree)).map_err(|error| {
                    match misfit::<Self::Tree>(&output.0) {
                        Some((path, fault)) if !path.is_empty() => {
                            format!("the tree is malformed at `{path}`: {fault}")
                        }
                        other => format!("the tree is malformed: {}", other.map_or(error.to_string(), |other| other.1)),
                    }
                })
            }
        }
    }

    fn to_input(&self) -> Option<Input> {
        Some(Input { text: self.to_string(), tree: Some(Output::tree(&self.to_tree()).0) })
    }
}

macro_rules! sorts {
    ($($sort:ty, $tree:ty, $parse:expr;)*) => {$(
        impl Sort for $sort {
            type Tree = $tree;

            fn parse(reader: &Reader, text: &str) -> polychor::Result<Self> {
                $parse(reader, text)
            }

            fn to_tree(&self) -> $tree {
                self.into()
            }

            fn from_tree(tree: &$tree) -> Self {
                tree.into()
            }
        }
    )*};
}

sorts! {
    Program, ProgramTree, Reader::program;
    Term, TermTree, |reader: &Reader, text| reader.program(text).map(|program| program.main);
    Type, TypeTree, Reader::ty;
    Kind, KindTree, Reader::kind;
    local::Term, LocalTermTree, Reader::local_term;
    local::Type, LocalTypeTree, Reader::local_type;
}

impl Sort for Network {
    type Tree = Vec<ProcessTree>;

    fn parse(reader: &Reader, text: &str) -> polychor::Result<Network> {
        reader.network(text)
    }

    fn to_tree(&self) -> Vec<ProcessTree> {
        self.processes.iter().map(ProcessTree::from).collect()
    }

    fn from_tree(tree: &Vec<ProcessTree>) -> Network {
        Network { processes: tree.iter().map(Process::from).collect() }
    }
}
