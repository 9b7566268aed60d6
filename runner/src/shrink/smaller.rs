//! Makes the input of any question smaller.

use polychor::Oracle;
use polychor_generators::inputs::tokens;
use polychor_generators::shrink_while;
use serde_json::json;

use crate::question::tree::{Sort, Tree};
use crate::question::{Question, Subject};

/// Term nodes for a program, tokens for a text, and all nodes for the rest.
pub(crate) fn size(question: &Question) -> usize {
    match &question.subject {
        Subject::Program(program, _) => program.size(),
        Subject::Text(text) => tokens(text).iter().filter(|token| !token.trim().is_empty()).count(),
        subject => Tree::of(subject).map_or(0, |tree| tree.nodes().len()),
    }
}

/// The smallest question found for which `still_fails` holds, while `may_go_on` does.
pub(super) fn smallest(
    oracle: &Oracle,
    question: &Question,
    may_go_on: &dyn Fn() -> bool,
    still_fails: &mut dyn FnMut(&Question) -> bool,
) -> Question {
    let mut best = question.clone();
    let program =
        if let Subject::Text(text) = &best.subject { oracle.parse(text).ok() } else { best.applied_program() };
    // The way that a program is written may be what matters, and then only its text is shrunk.
    if let Some(program) =
        program.filter(|program| may_go_on() && still_fails(&Question::about(question.operation, program)))
    {
        let shrunk = shrink_while(oracle, &program, may_go_on, |program| {
            still_fails(&Question::about(question.operation, program))
        });
        best = Question::about(question.operation, &shrunk);
        if matches!(best.subject, Subject::Program(..)) {
            return best;
        }
    }
    let mut skipped = 0;
    loop {
        let length = best.display().len();
        let candidates = Candidates::of(&best);
        let order = (skipped.min(candidates.count())..candidates.count()).chain(0..skipped.min(candidates.count()));
        let mut smaller =
            order.take_while(|_| may_go_on()).filter_map(|index| Some((index, candidates.get(index, &best)?)));
        match smaller.find(|(_, candidate)| candidate.display().len() < length && still_fails(candidate)) {
            Some(found) => (skipped, best) = found,
            None => return best,
        }
    }
}

/// Changes that are made only when their turn comes.
enum Candidates {
    /// Ranges of tokens to leave out.
    Cuts(Vec<String>, Vec<std::ops::Range<usize>>),
    Edits(Tree, Vec<Edit>),
}

enum Edit {
    /// The node at the second pointer takes the place of that at the first.
    Lift(String, String),
    Leaf(String, Sort),
    Remove(String, usize),
}

impl Candidates {
    fn of(question: &Question) -> Candidates {
        let Some(tree) = Tree::of(&question.subject).filter(|_| question.applied_program().is_none()) else {
            let tokens = tokens(&question.display());
            let lengths = [64, 24, 12, 8, 7, 6, 5, 4, 3, 2, 1].into_iter();
            let cuts = lengths.flat_map(|length| (length..=tokens.len()).map(move |end| end - length..end)).collect();
            return Candidates::Cuts(tokens, cuts);
        };
        let items = |list: String| {
            (0..tree.at(&list).as_array().map_or(0, Vec::len)).map(move |index| Edit::Remove(list.clone(), index))
        };
        let nodes = tree.nodes();
        let mut edits: Vec<Edit> = tree.lists().into_iter().flat_map(items).collect();
        for (index, node) in nodes.iter().enumerate() {
            edits.push(Edit::Leaf(node.pointer.clone(), node.sort));
            let depth = node.pointer.matches('/').count();
            let inside = nodes[index + 1..].iter().take_while(|other| other.is_inside(node));
            let near =
                inside.filter(|other| other.sort == node.sort && other.pointer.matches('/').count() <= depth + 3);
            edits.extend(near.map(|other| Edit::Lift(node.pointer.clone(), other.pointer.clone())));
        }
        Candidates::Edits(tree, edits)
    }

    /// Each edit counts twice: on both sides of a pair at once, and where it stands.
    fn count(&self) -> usize {
        match self {
            Candidates::Cuts(_, cuts) => cuts.len(),
            Candidates::Edits(_, edits) => 2 * edits.len(),
        }
    }

    fn get(&self, index: usize, model: &Question) -> Option<Question> {
        match self {
            Candidates::Cuts(tokens, cuts) => {
                let text = [&tokens[..cuts[index].start], &tokens[cuts[index].end..]].concat().concat();
                let parsed = || polychor::text::Reader::default().program(&text).ok();
                let subject = if matches!(model.subject, Subject::Text(_)) {
                    Subject::Text(text)
                } else {
                    Subject::Program(parsed()?, text)
                };
                Some(Question::new(model.operation, subject))
            }
            Candidates::Edits(tree, edits) => {
                let edit = &edits[index / 2];
                let once = edit.apply(tree, |pointer| Some(pointer.to_owned()))?;
                let mirrored = |pointer: &str| pointer.strip_prefix("/left").map(|rest| format!("/right{rest}"));
                if index % 2 == 1 { once } else { edit.apply(&once, mirrored)? }.question(model)
            }
        }
    }
}

impl Edit {
    fn apply(&self, tree: &Tree, place: impl Fn(&str) -> Option<String>) -> Option<Tree> {
        Some(match self {
            Edit::Lift(outer, inner) => tree.with(&place(outer)?, tree.at(&place(inner)?)),
            Edit::Leaf(node, Sort::Kind) => tree.with(&place(node)?, &json!({ "form": "proc" })),
            Edit::Leaf(node, Sort::LocalTerm | Sort::LocalType) => tree.with(&place(node)?, &json!({ "form": "bot" })),
            Edit::Leaf(node, _) => tree
                .with(&place(node)?, &json!({ "form": "int", "value": 0, "at": { "form": "process", "name": "A" } })),
            Edit::Remove(list, index) => tree.clone().changed(&place(list)?, |list| {
                if let Some(items) = list.as_array_mut().filter(|items| *index < items.len()) {
                    items.remove(*index);
                }
            }),
        })
    }
}
