//! The questions of a draw that no program leads to.

use polychor::Random;
use polychor::network::Network;
use polychor::syntax::{Kind, Program};
use polychor::text::Pretty;
use polychor_generators::inputs::{Locals, Types, respelt};
use polychor_spec_tests::Operation;

use super::dice::{one_in, weighted};
use super::{Draw, Stream, TRIES_TO_DRAW};
use crate::question::tree::Tree;
use crate::question::{Question, Subject, WIDTH};

#[derive(Clone, Copy)]
enum Source {
    Changed,
    ChangedCase,
    /// Two equal sides, and then one change.
    OneDifference,
    Fresh,
}

const SOURCES: [(usize, Source); 4] =
    [(2, Source::Changed), (1, Source::ChangedCase), (2, Source::OneDifference), (4, Source::Fresh)];

const GREATEST_DEPTH: usize = 3;
const MOST_BINDERS: usize = 3;

/// What is decided about a question before its syntax is drawn.
#[derive(Clone, Copy)]
struct Outline {
    depth: usize,
    binders: usize,
    /// Whether it does without quantifiers around it, and without free variables.
    is_plain: bool,
    has_related_variables: bool,
    /// Whether its restrictions are all about one process.
    turns_on_one_process: bool,
}

impl Outline {
    fn draw(random: &mut Random) -> Outline {
        Outline {
            depth: 1 + random.below(GREATEST_DEPTH),
            binders: random.below(MOST_BINDERS + 1),
            is_plain: one_in(random, 2),
            has_related_variables: one_in(random, 2),
            turns_on_one_process: one_in(random, 3),
        }
    }
}

impl Draw<'_> {
    /// A question that no program leads to, or the program's text in another spelling. `None` for the other operations
    /// on programs.
    pub fn direct(&self, operation: Operation, program: Option<&Program>) -> Option<Question> {
        let random = &mut self.random(Stream::QuestionsOf(operation));
        (0..TRIES_TO_DRAW).find_map(|_| {
            let question = if operation == Operation::Parse {
                Question::new(operation, Subject::Text(respelt(&program?.pretty(WIDTH), random)))
            } else {
                self.about_syntax(operation, random)?
            };
            self.admits(&question).then_some(question)
        })
    }

    fn about_syntax(&self, operation: Operation, random: &mut Random) -> Option<Question> {
        let fresh = Question::new(operation, self.fresh_subject(operation, random)?);
        match weighted(random, &SOURCES) {
            Source::Changed => self.changed(&fresh, 1, random),
            Source::ChangedCase => self.changed_case(|case| case.operation == operation, random),
            Source::OneDifference => self.changed(&fresh.with_equal_sides(), 1, random),
            // A drawn binder may have the name of a process, and the text is what decides which is meant.
            Source::Fresh => Tree::of(&fresh.subject)?.question(&fresh),
        }
    }

    pub(super) fn fresh_subject(&self, operation: Operation, random: &mut Random) -> Option<Subject> {
        use Operation as O;
        let outline = Outline::draw(random);
        match operation {
            O::Kind | O::Subkind | O::Equivalent | O::ProjectType => {
                self.of_choreographic_types(operation, outline, Types::new(self.config, random))
            }
            O::LocalEquivalent => Some(local_types(outline, Locals::new(random))),
            O::Merge | O::Covers => Some(local_terms(operation, outline, Locals::new(random))),
            O::LocalStep => Some(lone_process(outline.depth, Locals::new(random))),
            O::NetworkRun if outline.binders == 0 => Some(lone_process(outline.depth + 1, Locals::new(random))),
            O::NetworkStep | O::NetworkRun => Some(Subject::Network(Locals::new(random).network())),
            _ => None,
        }
    }

    fn of_choreographic_types(&self, operation: Operation, outline: Outline, mut types: Types) -> Option<Subject> {
        use Operation as O;
        const DEPTH_OF_MEMBERS: usize = 2;
        let Outline { depth, binders, is_plain, has_related_variables, turns_on_one_process } = outline;
        let order = if operation == O::Subkind { 3 } else { 2 };
        let shape = types.shape(order);
        let kind = types.restricted(&shape, DEPTH_OF_MEMBERS);
        let ty = if is_plain {
            types.ty(&kind, depth)
        } else if has_related_variables {
            types.with_related_variables(binders.max(1), depth)
        } else {
            types.quantified(binders, |types| types.ty(&Kind::Star, depth))
        };
        let process = types.process();
        Some(match operation {
            O::Kind => match (is_plain, turns_on_one_process) {
                (true, true) => Subject::Kinding(ty, types.evenly_restricted(&kind, process)),
                (true, false) => Subject::Kinding(ty, types.nearby_kind(&kind)),
                (false, true) => Subject::Kinding(types.apartness_test(binders.max(1), process), Kind::Star),
                (false, false) => Subject::Kinding(types.quantified(binders + 1, Types::restriction_test), Kind::Star),
            },
            O::Subkind if turns_on_one_process => {
                Subject::Kinds(types.evenly_restricted(&shape, process), types.evenly_restricted(&shape, process))
            }
            O::Subkind => Subject::Kinds(types.nearby_kind(&kind), types.nearby_kind(&kind)),
            O::ProjectType => Subject::TypeAt(process, ty),
            _ => {
                let cx = self.oracle.context(&ty.free().processes.sorted());
                let normal = cx.kind_of(&ty).and_then(|_| cx.normal_form(&ty)).ok()?;
                // The outline has no more to say about this question, so its numbers serve as coins.
                let keeps_redexes = depth == 2;
                let disguise_is_second = binders % 2 == 0;
                let other = types.disguised(if keeps_redexes { &ty } else { &normal });
                if disguise_is_second { Subject::Types(ty, other) } else { Subject::Types(other, ty) }
            }
        })
    }
}

/// Two disguises of one type.
fn local_types(outline: Outline, mut locals: Locals) -> Subject {
    let me = locals.process();
    let ty = locals.quantified(outline.binders, outline.depth);
    Subject::LocalTypes(me, locals.disguised(me, &ty), locals.disguised(me, &ty))
}

/// Two variations of one term. For `covers`, the second is mostly a variation of the first.
fn local_terms(operation: Operation, outline: Outline, mut locals: Locals) -> Subject {
    let me = locals.process();
    let free: &[&str] = if outline.is_plain { &[] } else { &["x", "y"] };
    let term = locals.open_term(outline.binders / 2, free, outline.depth);
    let left = locals.mergeable(me, &term);
    let right = locals.mergeable(me, if operation == Operation::Covers && outline.binders > 0 { &left } else { &term });
    Subject::LocalTerms(me, left, right)
}

fn lone_process(depth: usize, mut locals: Locals) -> Subject {
    Subject::Network(Network { processes: vec![locals.lone_process(depth)] })
}

impl Question {
    /// With the left side on the right too, so that one change makes the only difference.
    fn with_equal_sides(&self) -> Question {
        let subject = match self.subject.clone() {
            Subject::Kinds(a, _) => Subject::Kinds(a.clone(), a),
            Subject::Types(a, _) => Subject::Types(a.clone(), a),
            Subject::LocalTypes(me, a, _) => Subject::LocalTypes(me, a.clone(), a),
            Subject::LocalTerms(me, a, _) => Subject::LocalTerms(me, a.clone(), a),
            subject => subject,
        };
        Question::new(self.operation, subject)
    }
}
