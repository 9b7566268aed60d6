//! The questions that one seed asks: about a program, and then one of each other operation.

use polychor::network::Network;
use polychor::syntax::{Expr, Kind, Program, Set, Term, Ty, Type};
use polychor::text::Pretty;
use polychor::{Name, Oracle, Random};
use polychor_generators::Config;
use polychor_generators::inputs::{Locals, Types, respelt};
use polychor_spec_tests::{Case, Operation};

use super::mutation::{mutated, pick, twinned, varied};
use crate::question::embodied::embodied;
use crate::question::tree::Tree;
use crate::question::{Question, Subject};

/// Larger programs, and longer corpus cases, are not mutated.
const LARGEST_CHANGED: usize = 100;
const LONGEST_CASE: usize = 1_500;

pub(super) struct Draw<'a> {
    pub(super) oracle: Oracle,
    pub(super) config: Config,
    /// The cases to mutate.
    pub(super) cases: &'a [Case],
    pub(super) seed: u64,
}

impl Draw<'_> {
    /// Each operation has its own stream, so its questions do not depend on which others are asked.
    fn random(&self, operation: Operation) -> Random {
        Random::new(self.seed ^ (operation as u64 + 1).wrapping_mul(0xd1b5_4a32_d192_ed03))
    }

    /// Another draw for the same seed, of small things. They cost little, so many can be asked.
    pub(super) fn small(&self, number: u64) -> Draw<'_> {
        let (seed, mut config) = (self.seed ^ (number + 1).wrapping_mul(0xa076_1d64_78bd_642f), self.config);
        config.size = config.size.min(3 + Random::new(!seed).below(12));
        Draw { config, seed, ..*self }
    }

    /// A program with a near copy of a part of it, or of a type.
    pub(super) fn twins(&self) -> Option<Program> {
        let random = &mut self.random(Operation::Theorems);
        let program = if random.below(3) == 0 { self.about_types(random)? } else { self.config.program(self.seed) };
        self.with_twins(&program, random)
    }

    /// A generated program; or one with a fault or two, a changed case of the corpus, or a program with twins in it.
    pub(super) fn program(&self) -> Program {
        let (generated, random) = (|| self.config.program(self.seed), &mut self.random(Operation::Hello));
        let changed = |program: &Program, times: usize, random: &mut Random| {
            self.changed(&Question::about(Operation::Type, program), times, random)?.applied_program()
        };
        let drawn = match random.below(25) {
            2..6 | 8..11 if self.config.size > LARGEST_CHANGED => None,
            0..2 => self.config.near_miss(self.seed, None).map(|miss| miss.program),
            2 => self.config.near_miss(self.seed, None).and_then(|miss| changed(&miss.program, 1, random)),
            3..6 => changed(&generated(), 1 + random.below(2), random),
            6..8 => self
                .changed_case(|case| case.program.is_some() && case.operation != Operation::Parse, random)
                .and_then(|question| question.applied_program()),
            8..11 => self.with_twins(&generated(), random),
            11..13 => self.about_types(random).and_then(|program| self.with_twins(&program, random)),
            13..15 => self.about_types(random),
            _ => None,
        };
        drawn.unwrap_or_else(generated)
    }

    /// More often than not, one that is well-typed.
    fn with_twins(&self, program: &Program, random: &mut Random) -> Option<Program> {
        let question = Question::about(Operation::Type, program);
        let (tree, stays_typed) = (Tree::of(&question.subject)?, random.below(5) > 1);
        (0..30).find_map(|_| {
            let changed = twinned(&tree, random)?
                .question(&question)
                .filter(|changed| self.admits(changed))?
                .applied_program()?;
            (!stays_typed || self.oracle.check(&changed).is_ok()).then_some(changed)
        })
    }

    /// A well-typed program that is little more than a type.
    fn about_types(&self, random: &mut Random) -> Option<Program> {
        (0..12).find_map(|_| {
            let operation = [Operation::Kind, Operation::ProjectType][random.below(2)];
            let subject = match self.about_syntax(operation, random)? {
                Subject::TypeAt(_, ty) => {
                    Subject::Kinding(ty.clone(), self.oracle.context(&ty.free().processes.sorted()).kind_of(&ty).ok()?)
                }
                subject => subject,
            };
            let question = Question::new(operation, subject);
            let mut program = embodied(&self.oracle, &question).ok()??;
            if let Subject::Kinding(ty, Kind::Star) = &question.subject
                && random.below(2) == 0
            {
                program.main = under_its_quantifiers(ty, program.processes[0], random);
            }
            program.processes.extend(
                Some(Name::new("Other"))
                    .filter(|other| program.processes == [program.processes[0]] && program.processes[0] != *other),
            );
            let is_admitted = self.admits(&Question::about(Operation::Type, &program));
            (is_admitted && self.oracle.check(&program).is_ok()).then_some(program)
        })
    }

    /// The same question with other names, in another order, or with an idle process.
    pub(super) fn variant(&self, question: &Question) -> Option<Question> {
        varied(&Tree::of(&question.subject)?, &mut self.random(question.operation))
            .question(question)
            .filter(|variant| self.admits(variant))
    }

    /// A question that no program leads to. `None` for the operations on programs.
    pub(super) fn direct(&self, operation: Operation, program: Option<&Program>) -> Option<Question> {
        let random = &mut self.random(operation);
        (0..12).find_map(|_| {
            if operation == Operation::Parse {
                return Some(Question::new(operation, Subject::Text(respelt(&program?.pretty(100), random))))
                    .filter(|text| self.admits(text));
            }
            let fresh = Question::new(operation, self.about_syntax(operation, random)?);
            let question = match random.below(9) {
                0 | 1 => self.changed(&fresh, 1, random)?,
                3 | 4 => self.changed(&fresh.with_equal_sides(), 1, random)?,
                2 => self.changed_case(|case| case.operation == operation, random)?,
                // A drawn binder may have the name of a process, and the text is what decides which is meant.
                _ => Tree::of(&fresh.subject)?.question(&fresh)?,
            };
            self.admits(&question).then_some(question)
        })
    }

    fn about_syntax(&self, operation: Operation, random: &mut Random) -> Option<Subject> {
        use Operation as O;
        let (depth, binders, is_plain) = (1 + random.below(3), random.below(4), random.below(2) == 0);
        let (is_woven, is_even) = (random.below(2) == 0, random.below(3) == 0);
        Some(match operation {
            O::Kind | O::Subkind | O::Equivalent | O::ProjectType => {
                let mut types = Types::new(self.config, random);
                let shape = types.shape(if operation == O::Subkind { 3 } else { 2 });
                let kind = types.restricted(&shape, 2);
                let ty = if is_plain {
                    types.ty(&kind, depth)
                } else if is_woven {
                    types.with_related_variables(binders.max(1), depth)
                } else {
                    types.quantified(binders, |types| types.ty(&Kind::Star, depth))
                };
                let process = types.process();
                match operation {
                    O::Kind if is_plain && is_even => Subject::Kinding(ty, types.evenly_restricted(&kind, process)),
                    O::Subkind if is_even => Subject::Kinds(
                        types.evenly_restricted(&shape, process),
                        types.evenly_restricted(&shape, process),
                    ),
                    O::Kind if is_plain => Subject::Kinding(ty, types.nearby_kind(&kind)),
                    O::Kind if is_even => Subject::Kinding(types.apartness_test(binders.max(1), process), Kind::Star),
                    O::Kind => Subject::Kinding(types.quantified(binders + 1, Types::restriction_test), Kind::Star),
                    O::Subkind => Subject::Kinds(types.nearby_kind(&kind), types.nearby_kind(&kind)),
                    O::ProjectType => Subject::TypeAt(process, ty),
                    _ => {
                        let cx = self.oracle.context(&ty.free().processes.sorted());
                        let normal = cx.kind_of(&ty).and_then(|_| cx.normal_form(&ty)).ok()?;
                        let other = types.disguised(if depth == 2 { &ty } else { &normal });
                        if binders % 2 == 0 { Subject::Types(ty, other) } else { Subject::Types(other, ty) }
                    }
                }
            }
            O::LocalEquivalent => {
                let mut locals = Locals::new(random);
                let (me, ty) = (locals.process(), locals.quantified(binders, depth));
                Subject::LocalTypes(me, locals.disguised(me, &ty), locals.disguised(me, &ty))
            }
            O::Merge | O::Covers => {
                let mut locals = Locals::new(random);
                let (me, term) =
                    (locals.process(), locals.open_term(binders / 2, if is_plain { &[] } else { &["x", "y"] }, depth));
                let left = locals.mergeable(me, &term);
                let right = locals.mergeable(me, if operation == O::Covers && binders > 0 { &left } else { &term });
                Subject::LocalTerms(me, left, right)
            }
            O::LocalStep => Subject::Network(Network { processes: vec![Locals::new(random).lone_process(depth)] }),
            O::NetworkRun if binders == 0 => {
                Subject::Network(Network { processes: vec![Locals::new(random).lone_process(depth + 1)] })
            }
            O::NetworkStep | O::NetworkRun => Subject::Network(Locals::new(random).network()),
            _ => return None,
        })
    }

    /// Within the features, and something that the protocol lets the runner ask.
    pub(super) fn admits(&self, question: &Question) -> bool {
        question.features().minus(self.config.features).is_empty() && question.is_fair(&self.oracle)
    }

    fn changed(&self, question: &Question, times: usize, random: &mut Random) -> Option<Question> {
        let tree = Tree::of(&question.subject)?;
        self.spliced(question, &tree, &tree, times, random)
    }

    /// Most changes to a program make it ill-typed, so half the time one that does not is looked for.
    fn spliced(
        &self,
        question: &Question,
        tree: &Tree,
        donor: &Tree,
        times: usize,
        random: &mut Random,
    ) -> Option<Question> {
        let stays_typed = random.below(2) == 0;
        (0..30).find_map(|_| {
            let changed = (0..times).try_fold(tree.clone(), |tree, _| mutated(&tree, donor, random))?;
            let changed = Some(changed).filter(|changed| changed.value != tree.value)?.question(question)?;
            let is_typed = || changed.applied_program().is_none_or(|program| self.oracle.check(&program).is_ok());
            (self.admits(&changed) && (!stays_typed || is_typed())).then_some(changed)
        })
    }

    fn changed_case(&self, wanted: impl Fn(&Case) -> bool, random: &mut Random) -> Option<Question> {
        let is_short = |case: &Case| case.program.as_ref().is_none_or(|program| program.len() < LONGEST_CASE);
        let cases: Vec<&Case> = self.cases.iter().filter(|case| wanted(case) && is_short(case)).collect();
        let mut drawn = || {
            let question = Question::of_case(pick(random, &cases)?).ok()?;
            let operation = if question.applied_program().is_some() { Operation::Type } else { question.operation };
            Some((Tree::of(&question.subject)?, Question { operation, ..question }))
        };
        let ((tree, question), (other, _)) = (drawn()?, drawn()?);
        let (donor, times) = (if random.below(2) == 0 { &other } else { &tree }, 1 + random.below(2));
        self.spliced(&question, &tree, donor, times, random)
    }
}

/// A function on the body of a type, under a `Fun` for each of its quantifiers. Projection then knows the presence of
/// each variable, where in the type it has to ask. The function is the identity, or makes a closure that needs the type.
fn under_its_quantifiers(ty: &Type, process: Name, random: &mut Random) -> Term {
    if let Ty::Forall(y, kind, body) = ty.form() {
        return Term::new(Expr::TypeFun(*y, kind.clone(), under_its_quantifiers(body, process, random)));
    }
    let (x, y) = (Name::new("x"), Name::new("y"));
    let mut body = Term::new(Expr::Var(x));
    if random.below(2) == 0 {
        let set = (random.below(2) == 0).then(|| Set::of(ty.free().types()).filter(|_| random.below(5) > 0));
        let dropped = Term::new(Expr::Snd(Term::new(Expr::Pair(body, Term::new(Expr::Var(y))))));
        body = Term::new(Expr::Fun(y, Some(Type::new(Ty::Unit(Type::process(process)))), set, dropped));
    }
    Term::new(Expr::Fun(x, Some(ty.clone()), None, body))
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

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use polychor::Reading;

    use super::*;
    use crate::coverage::Goal;
    use crate::reference::Consultation;
    use crate::search::Campaign;

    #[test]
    fn a_drawn_question_has_the_answer_of_its_text() {
        let campaign = Campaign { seed: 7_924_047_624_999_685_062, sizes: 12..=12, ..Campaign::default() };
        for index in 0..100 {
            let draw = campaign.draw(Reading::REPAIRED, &[], index);
            let holds = |question: &Question| Consultation::new(draw.oracle).reply(question).holds;
            for small in (0..4).map(|number| draw.small(number)).chain([campaign.draw(Reading::REPAIRED, &[], index)]) {
                let question = small.direct(Operation::Covers, None).unwrap();
                let read = Question::of_case(&question.to_case()).unwrap();
                assert_eq!(holds(&question), holds(&read), "{}", question.display());
            }
        }
    }

    /// The corpus is left out, since it has a case for each premise.
    #[test]
    fn generated_questions_fail_every_premise_that_can_fail() {
        let (campaign, mut failed) = (Campaign::default(), BTreeSet::new());
        for index in 0..6_000 {
            let draw = campaign.draw(Reading::REPAIRED, &[], index);
            let program = draw.program();
            let direct = [Operation::Kind, Operation::Subkind, Operation::Merge, Operation::NetworkRun]
                .map(|operation| draw.direct(operation, Some(&program)));
            for question in direct.into_iter().flatten().chain([Question::about(Operation::Project, &program)]) {
                let mut reference = Consultation::new(crate::runs::within(draw.oracle, 500));
                reference.reply(&question);
                failed.extend(reference.failed.into_iter().map(Goal::Fails));
            }
        }
        let premises = Goal::all(Reading::REPAIRED).filter(|goal| matches!(goal, Goal::Fails(_)));
        let missed: Vec<String> = premises
            .filter(|goal| goal.excuse(Reading::REPAIRED).is_none() && !failed.contains(goal))
            .map(|goal| goal.to_string())
            .collect();
        assert_eq!(missed, [""; 0]);
    }
}
