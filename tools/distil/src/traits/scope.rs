//! The traits of a variable: what lies between it and its binder, and what that binder shadows.

use polychor_runner::internals::{Node, Sort, Tree};
use serde_json::Value;

use super::nesting::Outer;
use super::words::{a_node, roughly};
use super::{Topic, Traits};

impl Outer<'_> {
    /// The name that it binds in the field that leads inward.
    fn binder(&self) -> Option<&Value> {
        match (self.node.form(), self.field) {
            ("case", "left" | "right") => self.node.value.get(format!("{}_name", self.field)),
            (_, "body") => self.node.value.get("name"),
            _ => None,
        }
    }

    fn binds(&self, variable: &Node) -> bool {
        let binds_a_type = !matches!(self.node.form(), "fun" | "case");
        let is_a_type = matches!(variable.sort, Sort::Type | Sort::LocalType);
        binds_a_type == is_a_type && self.binder() == variable.value.get("name")
    }
}

impl Traits {
    pub(super) fn of_scope(&mut self, node: &Node, around: &[Outer], tree: &Tree) {
        if node.form() != "var" {
            return;
        }
        let Some(own) = around.iter().position(|outer| outer.binds(node)) else { return };
        let between = &around[..own];
        let variable = format!("the variable of {}", a_node(around[own].node));
        for outer in between {
            self.add(Topic::Scope, format!("{variable} is used inside {}", outer.place));
        }
        let passed = between.iter().filter(|outer| outer.binder().is_some()).count();
        self.add(Topic::Scope, format!("{variable} is used under {}", roughly(passed, "other binder")));

        let usage = format!("and is used as {}", around[0].place);
        for shadowed in around[own + 1..].iter().filter(|outer| outer.binds(node)) {
            self.add(Topic::Scope, format!("{variable} shadows that of {}, {usage}", a_node(shadowed.node)));
        }
        let name = &node.value["name"];
        for (list, global) in [("processes", "a process"), ("definitions", "a definition"), ("network", "a process")] {
            if tree.value[list].as_array().into_iter().flatten().any(|item| item == name || item["name"] == *name) {
                self.add(Topic::Scope, format!("{variable} has the name of {global}, {usage}"));
            }
        }
    }
}
