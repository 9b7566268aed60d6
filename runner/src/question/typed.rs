//! A program's tree as a request has it: elaborated, and on request with the type of each term.

use polychor::syntax::{Expr, Program};
use polychor::{Decision, Derivation, Oracle, deep};
use serde_json::Value;

use super::Sort;
use super::elaborate::partly_elaborated;
use crate::protocol::Output;
use crate::skip::Skip;

/// Types are shared in memory, and each is written out in full.
const MOST_TYPE_NODES: usize = 1_000_000;

/// The limit that keeps a program's tree from being written.
#[derive(Clone, Debug, thiserror::Error)]
#[non_exhaustive]
pub enum TreeError {
    /// One of the oracle's, which was reached while the program was checked.
    #[error("{}", .0.message())]
    Limit(polychor::Error),
    /// The fixed one on the types of all its terms together.
    #[error("the types of the terms have more than {MOST_TYPE_NODES} nodes")]
    TypesTooLarge,
}

impl From<TreeError> for Skip {
    fn from(limit: TreeError) -> Skip {
        Skip::Limit(limit.to_string())
    }
}

/// The tree of the elaborated program. `with_types` gives each term node its normal type as `typeof`, if the program is
/// well-typed.
pub fn try_program_tree(oracle: &Oracle, program: &Program, with_types: bool) -> Result<Value, TreeError> {
    let checked = match oracle.decide_program(program) {
        Decision::Holds(checked) => checked,
        Decision::DoesNotHold(_) => return Ok(Output::tree(&partly_elaborated(oracle, program).to_tree()).0),
        Decision::LimitReached(limit) => return Err(TreeError::Limit(limit)),
    };
    let mut tree = Output::tree(&checked.program().to_tree()).0;
    if !with_types {
        return Ok(tree);
    }
    let mut nodes = 0;
    for root in checked.derivations() {
        root.walk(|derivation, _| nodes += derivation.ty().weight() as usize);
    }
    if nodes > MOST_TYPE_NODES {
        return Err(TreeError::TypesTooLarge);
    }
    for (index, body) in checked.derivations().take(program.definitions.len()).enumerate() {
        add_types(&mut tree["definitions"][index]["body"], body);
    }
    add_types(&mut tree["main"], checked.derivation());
    Ok(tree)
}

fn add_types(node: &mut Value, derivation: &Derivation) {
    let subterms: &[&str] = match derivation.term().form() {
        Expr::App(..) | Expr::TypeApp(..) => &["function", "argument"],
        Expr::Case(..) => &["scrutinee", "left", "right"],
        Expr::Pair(..) => &["left", "right"],
        Expr::Fst(_) | Expr::Snd(_) => &["pair"],
        _ => &["body"],
    };
    for (field, premise) in subterms.iter().zip(derivation.premises()) {
        deep(|| add_types(&mut node[field], premise));
    }
    node["typeof"] = Output::tree(&derivation.ty().to_tree()).0;
}
