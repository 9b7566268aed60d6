//! How a trait names the parts of a question.

use polychor::Premise;
use polychor_runner::internals::{Node, Sort};

/// Larger counts are told apart only by which of these they reach.
const STEPS: [usize; 3] = [12, 8, 5];

/// Such as "a function type". Types and terms have some forms in common, which this tells apart.
pub fn a_node(node: &Node) -> String {
    let is_type = matches!(node.sort, Sort::Type | Sort::LocalType);
    let noun = match node.form() {
        "arrow" if node.sort == Sort::Kind => "an arrow kind",
        "arrow" => "a function type",
        "var" if is_type => "a type variable",
        "unit" if is_type => "a `Unit` type",
        "int" if is_type => "an `Int` type",
        "bot" if is_type => "the type `bot`",
        "app" if is_type => "an applied type function",
        "ami" if is_type => "an `ami` type",
        form => return a_form(form),
    };
    noun.to_owned()
}

/// The same for a form whose sort is not known.
pub fn a_form(form: &str) -> String {
    let noun = match form {
        "star" => "`*`",
        "proc" => "`Proc`",
        "without" => "a restricted kind",
        "var" => "a variable",
        "process" => "a process name",
        "def" => "a function name",
        "unit" => "a unit",
        "int" => "an integer",
        "bot" => "`bot`",
        "arrow" => "an arrow",
        "sum" => "a sum",
        "product" => "a product",
        "pair" => "a pair",
        "lambda" => "a type function",
        "fun" => "a function",
        "type-fun" => "a `Fun`",
        "app" => "an application",
        "type-app" => "a type application",
        "ami" | "inl" | "inr" | "offer" => return format!("an `{form}`"),
        keyword => return format!("a `{keyword}`"),
    };
    noun.to_owned()
}

/// Such as "the domain of a function type".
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
        "pair" => "the operand".to_owned(),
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
