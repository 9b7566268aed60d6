//! Any question's input as one JSON tree, so that changing, shrinking and describing it are each written once.

use polychor::text::Reader;
use polychor::{Name, deep};
use serde_json::{Value, json};

use crate::protocol::Output;
use crate::question::{Question, Sort as Syntax, Subject};

/// What a node of a tree is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Sort {
    /// K
    Kind,
    /// τ
    Type,
    /// M
    Term,
    /// t
    LocalType,
    /// B
    LocalTerm,
}

/// A piece of syntax in a tree.
pub struct Node<'a> {
    /// Its place in the tree, as a JSON pointer.
    pub pointer: String,
    /// What it is.
    pub sort: Sort,
    /// The node with all that is inside it.
    pub value: &'a Value,
    /// The field that holds it, and the index of the node around it.
    pub field: &'a str,
    /// `None` at the top.
    pub parent: Option<usize>,
}

impl Node<'_> {
    /// Such as `arrow`.
    pub fn form(&self) -> &str {
        form(self.value)
    }

    pub(crate) fn is_inside(&self, other: &Node) -> bool {
        self.pointer.strip_prefix(&other.pointer).is_some_and(|rest| rest.starts_with('/'))
    }
}

/// The `form` of a node; empty for a set, a list or a name.
pub fn form(value: &Value) -> &str {
    value["form"].as_str().unwrap_or_default()
}

/// The sort of what a field holds, in a node of this sort and form.
fn sort_of_field(around: Sort, form: &str, field: &str) -> Sort {
    let is_type = matches!(
        (form, field),
        (_, "type" | "other" | "at" | "transformer" | "from" | "to" | "test" | "set") | ("type-app", "argument")
    );
    match around {
        Sort::LocalTerm if is_type => Sort::LocalType,
        Sort::LocalTerm | Sort::LocalType => around,
        _ if field == "kind" => Sort::Kind,
        _ if is_type => Sort::Type,
        _ => around,
    }
}

/// The input of a question, as JSON.
#[derive(Clone)]
pub struct Tree {
    /// In the shape that the protocol has.
    pub value: Value,
    /// The sort of the fields at the top.
    sort: Sort,
}

impl Tree {
    /// `None` for a text.
    pub fn of(subject: &Subject) -> Option<Tree> {
        fn tree(syntax: &impl Syntax) -> Value {
            Output::tree(&syntax.to_tree()).0
        }
        let (sort, value) = match subject {
            Subject::Text(_) => return None,
            Subject::Program(program, _) => (Sort::Term, tree(program)),
            Subject::Network(network) => (Sort::LocalTerm, json!({ "network": tree(network) })),
            Subject::Kinding(ty, kind) => (Sort::Type, json!({ "type": tree(ty), "kind": tree(kind) })),
            Subject::Kinds(a, b) => (Sort::Kind, json!({ "left": tree(a), "right": tree(b) })),
            Subject::Types(a, b) => (Sort::Type, json!({ "left": tree(a), "right": tree(b) })),
            Subject::TypeAt(me, ty) => (Sort::Type, json!({ "name": me.as_str(), "type": tree(ty) })),
            Subject::LocalTypes(me, a, b) => {
                (Sort::LocalType, json!({ "name": me.as_str(), "left": tree(a), "right": tree(b) }))
            }
            Subject::LocalTerms(me, a, b) => {
                (Sort::LocalTerm, json!({ "name": me.as_str(), "left": tree(a), "right": tree(b) }))
            }
        };
        Some(Tree { value, sort })
    }

    /// The question like `model` about this tree. It is read back from its text, which is what decides whether a name
    /// is bound. `None` if the tree is no longer syntax.
    pub fn question(&self, model: &Question) -> Option<Question> {
        fn read<S: Syntax>(tree: &Value) -> Option<S> {
            let reader = Reader::default();
            S::parse(&reader, &S::read(&reader, &Output(tree.clone())).ok()?.to_string()).ok()
        }
        let tree = &self.value;
        let me = || tree["name"].as_str().map(Name::new);
        let left = &tree["left"];
        let right = &tree["right"];
        let subject = match model.subject {
            Subject::Text(_) | Subject::Program(..) => return Some(Question::about(model.operation, &read(tree)?)),
            Subject::Network(_) => Subject::Network(read(&tree["network"])?),
            Subject::Kinding(..) => Subject::Kinding(read(&tree["type"])?, read(&tree["kind"])?),
            Subject::Kinds(..) => Subject::Kinds(read(left)?, read(right)?),
            Subject::Types(..) => Subject::Types(read(left)?, read(right)?),
            Subject::TypeAt(..) => Subject::TypeAt(me()?, read(&tree["type"])?),
            Subject::LocalTypes(..) => Subject::LocalTypes(me()?, read(left)?, read(right)?),
            Subject::LocalTerms(..) => Subject::LocalTerms(me()?, read(left)?, read(right)?),
        };
        Some(Question::new(model.operation, subject))
    }

    /// Every node, each before those inside it.
    pub fn nodes(&self) -> Vec<Node<'_>> {
        let mut nodes = vec![];
        collect(
            Node { pointer: String::new(), sort: self.sort, value: &self.value, field: "", parent: None },
            &mut nodes,
        );
        nodes
    }

    /// The pointers to the parts that meet a test of their field's name and their value.
    pub fn places(&self, wanted: impl Fn(&str, &Value) -> bool) -> Vec<String> {
        let mut found = vec![];
        let mut pending = vec![(String::new(), "", &self.value)];
        while let Some((pointer, field, value)) = pending.pop() {
            match value {
                Value::Object(fields) => pending
                    .extend(fields.iter().map(|(field, part)| (format!("{pointer}/{field}"), field.as_str(), part))),
                Value::Array(items) => pending
                    .extend(items.iter().enumerate().map(|(index, item)| (format!("{pointer}/{index}"), field, item))),
                _ => {}
            }
            found.extend(wanted(field, value).then_some(pointer));
        }
        found
    }

    /// The pointers to every list.
    pub fn lists(&self) -> Vec<String> {
        self.places(|_, value| value.is_array())
    }

    /// Of variables, functions, processes and labels.
    pub fn names(&self) -> Vec<String> {
        self.places(|field, value| value.is_string() && field != "form")
    }

    /// The tree of one node alone.
    pub(crate) fn of_node(node: &Node) -> Tree {
        Tree { value: node.value.clone(), sort: node.sort }
    }

    /// The part at a pointer, or null if there is none.
    pub fn at(&self, pointer: &str) -> &Value {
        self.value.pointer(pointer).unwrap_or(&Value::Null)
    }

    #[must_use]
    pub(crate) fn changed(mut self, pointer: &str, change: impl FnOnce(&mut Value)) -> Tree {
        if let Some(part) = self.value.pointer_mut(pointer) {
            change(part);
        }
        self
    }

    #[must_use]
    pub(crate) fn with(&self, pointer: &str, replacement: &Value) -> Tree {
        self.clone().changed(pointer, |part| part.clone_from(replacement))
    }
}

fn collect<'a>(place: Node<'a>, nodes: &mut Vec<Node<'a>>) {
    let Node { ref pointer, sort, value, field, mut parent } = place;
    let parts: Vec<(String, &str, Sort, &Value)> = match value {
        Value::Array(items) => {
            items.iter().enumerate().map(|(index, item)| (format!("{pointer}/{index}"), field, sort, item)).collect()
        }
        Value::Object(fields) => fields
            .iter()
            .map(|(field, part)| {
                (format!("{pointer}/{field}"), field.as_str(), sort_of_field(sort, form(value), field), part)
            })
            .filter(|part| part.3.is_object() || part.3.is_array())
            .collect(),
        _ => return,
    };
    if value.get("form").is_some() {
        parent = Some(nodes.len());
        nodes.push(place);
    }
    for (pointer, field, sort, value) in parts {
        deep(|| collect(Node { pointer, sort, value, field, parent }, nodes))
    }
}
