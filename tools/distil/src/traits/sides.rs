//! Where two sides that are nearly alike differ. A verdict that hangs on one difference tests how that is seen.

use polychor_runner::internals::{Sort, Tree};
use serde_json::Value;

use super::{Topic, Traits};
use crate::contrast::contrast;

/// Sides with more differences are not nearly alike.
const MOST_DIFFERENCES: usize = 3;

impl Traits {
    pub(super) fn of_sides(&mut self, tree: &Tree) {
        for node in tree.nodes().iter().filter(|node| node.sort == Sort::Term) {
            match node.form() {
                "case" => self.of_two_sides("the branches of a `case`", node.value),
                "pair" => self.of_two_sides("the components of a pair", node.value),
                _ => {}
            }
        }
        if tree.value.get("left").is_some() {
            self.of_two_sides("the two sides", &tree.value);
        }
    }

    fn of_two_sides(&mut self, sides: &str, both: &Value) {
        let differences = contrast(&both["left"], &both["right"]);
        let are_subterms = both.get("form").is_some();
        let differ_at_the_top = differences.iter().any(|(places, _)| places.is_empty());
        if differences.len() > MOST_DIFFERENCES || are_subterms && differ_at_the_top {
            return;
        }
        let differ =
            format!("{sides} differ{}", if differences.len() == 1 { " only" } else { ", among other things," });
        for (places, what) in differences {
            let innermost = places.last().map_or("the top", String::as_str);
            self.add(Topic::Difference, format!("{differ} in {what}, at {innermost}"));
            for (index, place) in places.iter().enumerate() {
                self.add(Topic::Difference, format!("{differ} in {what}, somewhere inside {place}"));
                for outer in &places[..index] {
                    self.add(Topic::Difference, format!("{differ} inside {place}, which is somewhere inside {outer}"));
                }
            }
        }
    }
}
