//! Where two trees part.

use serde_json::Value;

use crate::traits::{a_form, the_field};
use polychor_runner::internals::form;

/// The forms and fields that lead to a difference, and what differs there.
pub type Difference = (Vec<String>, String);

/// Variables, binders and the labels of a `select` count only if nothing else differs.
pub fn contrast(a: &Value, b: &Value) -> Vec<Difference> {
    let found = |minds_names| {
        let mut walk = Walk { minds_names, places: vec![], asked: vec![], found: vec![] };
        walk.compare(a, b);
        walk.found
    };
    Some(found(false)).filter(|found| !found.is_empty()).unwrap_or_else(|| found(true))
}

struct Walk<'a> {
    minds_names: bool,
    places: Vec<String>,
    /// The tests of the enclosing `ami`s.
    asked: Vec<&'a Value>,
    found: Vec<Difference>,
}

impl<'a> Walk<'a> {
    fn describe(&self, side: &Value) -> String {
        let again = if self.asked.contains(&&side["test"]) { " that asks again" } else { "" };
        format!("{}{again}", a_form(form(side)))
    }

    fn note(&mut self, what: String) {
        self.found.push((self.places.clone(), what));
    }

    fn compare(&mut self, a: &'a Value, b: &'a Value) {
        match (a, b) {
            _ if a == b => {}
            (Value::String(_), Value::String(_)) => self.note("a name".to_owned()),
            (Value::Number(_), Value::Number(_)) => self.note("a number".to_owned()),
            (Value::Bool(_), Value::Bool(_)) => self.note("whether there is `all`".to_owned()),
            (Value::Array(ours), Value::Array(theirs)) if ours.len() == theirs.len() => {
                for (a, b) in ours.iter().zip(theirs) {
                    self.compare(a, b);
                }
            }
            (Value::Array(_), Value::Array(_)) => self.note("the number of members".to_owned()),
            (Value::Null, _) | (_, Value::Null) => self.note("whether it is written out".to_owned()),
            (Value::Object(ours), Value::Object(_)) if self.describe(a) == self.describe(b) => {
                let differing: Vec<&String> = ours.keys().filter(|&field| a[field] != b[field]).collect();
                self.compare_fields(a, b, &differing);
            }
            _ => self.note(format!("that one has {} and the other {}", self.describe(a), self.describe(b))),
        }
    }

    fn compare_fields(&mut self, a: &'a Value, b: &'a Value, differing: &[&String]) {
        if let [first, second] = *differing
            && a[first] == b[second]
            && a[second] == b[first]
        {
            return self.note(format!("the order of the parts of {}", self.describe(a)));
        }
        let minds_names = self.minds_names;
        let is_a_name = |field: &str| {
            matches!((form(a), field), ("select", "label") | ("case", "left_name" | "right_name") | ("var", _))
                || field == "name" && a.get("body").is_some()
        };
        let outer = self.asked.len();
        self.asked.extend(a.get("test"));
        for &field in differing.iter().filter(|field| minds_names || !is_a_name(field)) {
            let depth = self.places.len();
            // A set, a branch of an offer and the whole input have no form, and are no place of their own.
            if !form(a).is_empty() {
                self.places.push(format!("{} of {}", the_field(field), a_form(form(a))));
            }
            self.compare(&a[field], &b[field]);
            self.places.truncate(depth);
        }
        self.asked.truncate(outer);
    }
}
