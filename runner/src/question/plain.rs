//! Whether a question that takes no program does without type functions.

use polychor::syntax::Kind;
use polychor::{deep, local};
use polychor_generators::Feature;

use super::{Question, Subject};

impl Question {
    pub(crate) fn has_plain_types(&self) -> bool {
        let is_base = |kind: &Kind| !matches!(kind.core(), Kind::Arrow(..));
        let is_first_order =
            || !self.features().iter().any(|feature| matches!(feature, Feature::HigherKinds | Feature::TypeFunctions));
        match &self.subject {
            Subject::Text(_) | Subject::Program(..) => true,
            Subject::Kinding(_, kind) => is_base(kind) && is_first_order(),
            Subject::Kinds(a, b) => is_base(a) && is_base(b) && is_first_order(),
            Subject::Types(..) | Subject::TypeAt(..) => is_first_order(),
            Subject::LocalTypes(_, a, b) => is_plain(a) && is_plain(b),
            Subject::LocalTerms(_, a, b) => holds_plain(a) && holds_plain(b),
            Subject::Network(network) => network.processes.iter().all(|process| {
                holds_plain(&process.program) && process.definitions.iter().all(|(_, body)| holds_plain(body))
            }),
        }
    }
}

fn is_plain(ty: &local::Type) -> bool {
    let mut plain = !matches!(ty.form(), local::Ty::Lambda(..) | local::Ty::App(..));
    ty.form().each_child(|part| plain = plain && deep(|| is_plain(part)));
    plain
}

fn holds_plain(term: &local::Term) -> bool {
    let mut plain = true;
    term.form().each_type(|ty| plain = plain && is_plain(ty));
    term.form().each_child(|part| plain = plain && deep(|| holds_plain(part)));
    plain
}
