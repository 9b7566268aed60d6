//! How a trait names the parts of a question.

use polychor::Premise;
use polychor_runner::internals::{Node, Sort};

/// Larger counts are told apart only by which of these they reach.
const STEPS: [usize; 3] = [12, 8, 5];

/// Such as "an `arrow` type".
pub fn a_node(node: &Node) -> String {
    let sort = match node.sort {
        Sort::Term | Sort::LocalTerm => "term",
        Sort::Kind => "kind",
        Sort::Type | Sort::LocalType => "type",
    };
    format!("{} {sort}", a_form(node.form()))
}

pub fn a_form(form: &str) -> String {
    if form.is_empty() {
        return "a set or a list".to_owned();
    }
    let article = if form.starts_with(['a', 'e', 'i', 'o']) { "an" } else { "a" };
    format!("{article} `{form}`")
}

/// Such as "the domain of an `arrow` type".
pub fn place_in(outer: &Node, field: &str) -> String {
    format!("{} of {}", the_field(field), a_node(outer))
}

/// A field of a tree, as a noun.
pub fn the_field(field: &str) -> String {
    match field {
        "left" | "right" => format!("the {field} side"),
        "then" | "else" => format!("the `{field}` branch"),
        "left_name" => "the left variable".to_owned(),
        "right_name" => "the right variable".to_owned(),
        "at" => "the location".to_owned(),
        "from" => "the sender".to_owned(),
        "to" => "the receiver".to_owned(),
        "other" => "the other summand".to_owned(),
        "members" => "the set".to_owned(),
        _ => format!("the {field}"),
    }
}

pub fn premise_in_words(Premise { rule, number }: Premise) -> String {
    format!("premise {number} of {rule}")
}

/// Such as "no messages", "1 message" and "7 messages".
pub fn counted(count: usize, noun: &str) -> String {
    match count {
        0 => format!("no {noun}s"),
        1 => format!("1 {noun}"),
        _ => format!("{count} {noun}s"),
    }
}

/// The same, with "at least 5 messages" for 7.
pub fn roughly(count: usize, noun: &str) -> String {
    match STEPS.into_iter().find(|&step| count >= step) {
        Some(step) => format!("at least {}", counted(step, noun)),
        None => counted(count, noun),
    }
}
