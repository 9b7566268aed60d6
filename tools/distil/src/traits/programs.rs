//! The traits of a program: of its derivation and its projection, or of why it has none.

use std::collections::BTreeSet;

use polychor::syntax::{Ty, Type};
use polychor::{Atoms, Checked, Oracle, Premise, Rule};
use polychor_runner::internals::{Subject, Tree};

use super::words::{a_node, counted, premise_in_words};
use super::{Topic, Traits};

/// Types with at least so many atoms of one sort are not told apart.
const MANY_ATOMS: usize = 3;

impl Traits {
    pub(super) fn of_program(&mut self, oracle: Oracle, checked: &Checked) {
        let mut rules = BTreeSet::<Rule>::new();
        for proof in checked.proofs() {
            rules.extend(proof.rules().iter());
        }
        for root in checked.derivations() {
            root.walk(|derivation, _| {
                self.add(Topic::Detail, format!("{} gives {}", derivation.rule(), with_its_atoms(derivation.ty())));
            });
        }
        self.of_run(checked);
        match checked.project_explained() {
            Ok((network, clauses)) => {
                rules.extend(clauses.iter());
                let mut projected = Traits::of("projection".to_owned());
                if let Some(tree) = Tree::of(&Subject::Network(network.clone())) {
                    projected.of_nesting(&tree);
                }
                projected.of_network_run(oracle, &network);
                for each in projected.all {
                    self.add(each.topic, format!("the program projects to a network in which {}", each.words));
                }
            }
            Err(error) => self.of_failing_premises(error.failed_premises()),
        }
        self.of_rules(&Vec::from_iter(rules));
    }

    pub(super) fn of_rejected_program(&mut self, tree: &Tree, failed: Premise) {
        self.situation += &premise_in_words(failed);
        for node in tree.nodes() {
            self.add(Topic::Detail, format!("the program has {}", a_node(&node)));
        }
        self.of_sides(tree);
    }
}

/// Such as "a sum type with 2 process names, 1 variable and no applications among its atoms".
fn with_its_atoms(ty: &Type) -> String {
    let form = match ty.form() {
        Ty::Var(_) | Ty::Process(_) => "a variable",
        Ty::Unit(_) => "a unit type",
        Ty::Int(_) => "an integer type",
        Ty::Arrow(..) => "a function type",
        Ty::Sum(..) => "a sum type",
        Ty::Product(..) => "a product type",
        Ty::Forall(..) => "a `forall`",
        Ty::Lambda(..) | Ty::App(..) => "an applied type function",
    };
    let some =
        |count: usize, noun: &str| if count >= MANY_ATOMS { format!("many {noun}s") } else { counted(count, noun) };
    let atoms = Atoms::of(ty);
    format!(
        "{form} with {}{}, {} and {} among its atoms",
        if atoms.all { "`all`, " } else { "" },
        some(atoms.names.processes.len(), "process name"),
        some(atoms.names.variables.len(), "variable"),
        some(atoms.applications.len(), "application"),
    )
}
