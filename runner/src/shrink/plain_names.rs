//! Replaces the names in a question by those that a person would choose. A name that stays is one that matters.

use polychor::Oracle;

use crate::question::tree::{Sort, Tree, form};
use crate::question::{Question, Subject};

const PROCESSES: &str = "A B C D E P Q";
const TYPE_VARIABLES: &str = "X Y Z T U V W";
const VARIABLES: &str = "x y z u v w";
const FUNCTIONS: &str = "f g h";
const LABELS: &str = "L R M N";

/// All the names at once if the failure allows that, and otherwise each that it allows.
pub(super) fn plainest(
    oracle: &Oracle,
    question: Question,
    still_fails: &mut dyn FnMut(&Question) -> bool,
) -> Question {
    let tree = match &question.subject {
        Subject::Text(text) => {
            oracle.parse(text).ok().and_then(|program| Tree::of(&Subject::Program(program, text.clone())))
        }
        subject => Tree::of(subject),
    };
    let Some(mut tree) = tree else { return question };
    let renamings = renamings(&tree);
    let mut failing = |tree: &Tree| tree.question(&question).filter(|renamed| still_fails(renamed));
    if renamings.is_empty() {
        return question;
    }
    if let Some(plain) = failing(&renamings.iter().fold(tree.clone(), renamed)) {
        return plain;
    }
    let mut best = None;
    for renaming in &renamings {
        let candidate = renamed(tree.clone(), renaming);
        if let Some(plainer) = failing(&candidate) {
            tree = candidate;
            best = Some(plainer);
        }
    }
    best.unwrap_or(question)
}

/// Every occurrence changes, whatever its role, so two names that coincide still do.
fn renamed(tree: Tree, (old, new): &(String, String)) -> Tree {
    let places = tree.places(|field, value| field != "form" && value == old.as_str());
    places.iter().fold(tree, |tree, place| tree.changed(place, |name| *name = new.as_str().into()))
}

/// A name that is not in use, for each that is not plain for the role in which it comes first.
fn renamings(tree: &Tree) -> Vec<(String, String)> {
    let places = tree.names();
    let name_at = |place: &String| tree.at(place).as_str().unwrap_or_default().to_owned();
    let mut taken: Vec<String> = places.iter().map(name_at).collect();
    let mut met = vec![];
    let mut renamings = vec![];
    // They are listed last first.
    for place in places.iter().rev() {
        let name = name_at(place);
        // The binders of an `if` are not the programmer's.
        if met.contains(&name) || name == "_" {
            continue;
        }
        met.push(name.clone());
        let pool = pool_at(tree, place);
        if pool.split(' ').any(|plain| plain == name) {
            continue;
        }
        let numbered = (1..).map(|number| format!("{}{number}", &pool[..1]));
        let mut candidates = pool.split(' ').map(str::to_owned).chain(numbered);
        if let Some(plain) =
            candidates.find(|plain| *plain == name || !taken.contains(plain)).filter(|plain| *plain != name)
        {
            taken.push(plain.clone());
            renamings.push((name, plain));
        }
    }
    renamings
}

fn pool_at(tree: &Tree, place: &str) -> &'static str {
    let (around, field) = place.rsplit_once('/').unwrap_or_default();
    let is_in_type =
        || tree.nodes().iter().any(|node| node.pointer == around && matches!(node.sort, Sort::Type | Sort::LocalType));
    match (form(tree.at(around)), field) {
        (_, "label") => LABELS,
        ("def", _) => FUNCTIONS,
        ("", _) if around.contains("/definitions/") => FUNCTIONS,
        ("" | "process", _) => PROCESSES,
        ("type-fun" | "forall" | "lambda", _) => TYPE_VARIABLES,
        ("var", _) if is_in_type() => TYPE_VARIABLES,
        _ => VARIABLES,
    }
}
