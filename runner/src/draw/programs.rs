//! The program of a draw.

use polychor::syntax::{Expr, Kind, Program, Set, Term, Ty, Type};
use polychor::{Name, Random};
use polychor_spec_tests::Operation;

use super::dice::{one_in, pick, weighted};
use super::twins::twinned;
use super::{Draw, Stream, TRIES_TO_CHANGE, TRIES_TO_DRAW, once_or_twice};
use crate::question::stand_ins::as_program;
use crate::question::tree::Tree;
use crate::question::{Question, Subject};

/// A larger program is not mutated.
const LARGEST_CHANGED: usize = 100;

#[derive(Clone, Copy)]
enum Source {
    NearMiss,
    ChangedNearMiss,
    ChangedProgram,
    ChangedCase,
    ProgramWithTwins,
    TypeWithTwins,
    Type,
    Program,
}

const SOURCES: [(usize, Source); 8] = [
    (2, Source::NearMiss),
    (1, Source::ChangedNearMiss),
    (3, Source::ChangedProgram),
    (2, Source::ChangedCase),
    (3, Source::ProgramWithTwins),
    (2, Source::TypeWithTwins),
    (2, Source::Type),
    (10, Source::Program),
];

impl Draw<'_> {
    /// A generated program; or one with a fault or two, a changed case of the corpus, or a program with twins in it.
    pub fn program(&self) -> Program {
        let random = &mut self.random(Stream::Program);
        let generated = || self.config.program(self.seed);
        let near_miss = || self.config.near_miss(self.seed, None).map(|miss| miss.program);
        let changed = |program: &Program, times: usize, random: &mut Random| {
            self.changed(&Question::about(Operation::Type, program), times, random)?.applied_program()
        };
        let is_large = self.config.size > LARGEST_CHANGED;
        let drawn = match weighted(random, &SOURCES) {
            Source::ChangedNearMiss | Source::ChangedProgram | Source::ProgramWithTwins if is_large => None,
            Source::NearMiss => near_miss(),
            Source::ChangedNearMiss => near_miss().and_then(|program| changed(&program, 1, random)),
            Source::ChangedProgram => changed(&generated(), once_or_twice(random), random),
            Source::ChangedCase => self
                .changed_case(|case| case.program.is_some() && case.operation != Operation::Parse, random)
                .and_then(|question| question.applied_program()),
            Source::ProgramWithTwins => self.with_twins(&generated(), random),
            Source::TypeWithTwins => self.about_types(random).and_then(|program| self.with_twins(&program, random)),
            Source::Type => self.about_types(random),
            Source::Program => None,
        };
        drawn.unwrap_or_else(generated)
    }

    /// A program with a near copy of a part of it, or of a type.
    pub fn twins(&self) -> Option<Program> {
        let random = &mut self.random(Stream::Twins);
        let program = if one_in(random, 3) { self.about_types(random)? } else { self.config.program(self.seed) };
        self.with_twins(&program, random)
    }

    /// More often than not, one that is well-typed.
    fn with_twins(&self, program: &Program, random: &mut Random) -> Option<Program> {
        let question = Question::about(Operation::Type, program);
        let tree = Tree::of(&question.subject)?;
        let stays_typed = weighted(random, &[(2, false), (3, true)]);
        (0..TRIES_TO_CHANGE).find_map(|_| {
            let changed = twinned(&tree, random)?.question(&question).filter(|changed| self.admits(changed))?;
            changed.applied_program().filter(|program| !stays_typed || self.oracle.check(program).is_ok())
        })
    }

    /// A well-typed program that is little more than a type.
    fn about_types(&self, random: &mut Random) -> Option<Program> {
        (0..TRIES_TO_DRAW).find_map(|_| {
            let operation = *pick(random, &[Operation::Kind, Operation::ProjectType])?;
            let subject = match self.fresh_subject(operation, random)? {
                Subject::TypeAt(_, ty) => {
                    let kind = self.oracle.context(&ty.free().processes.sorted()).kind_of(&ty).ok()?;
                    Subject::Kinding(ty, kind)
                }
                subject => subject,
            };
            let question = Question::new(operation, subject);
            let mut program = as_program(&self.oracle, &question).ok()??;
            if let Subject::Kinding(ty, Kind::Star) = &question.subject
                && one_in(random, 2)
            {
                program.main = under_its_quantifiers(ty, program.processes[0], random);
            }
            // A second process gives a view from outside the type.
            let other = Name::new("Other");
            if matches!(program.processes[..], [only] if only != other) {
                program.processes.push(other);
            }
            let is_admitted = self.admits(&Question::about(Operation::Type, &program));
            (is_admitted && self.oracle.check(&program).is_ok()).then_some(program)
        })
    }
}

/// A function on the body of a type, under a `Fun` for each of its quantifiers. Projection then knows the presence of
/// each variable, where in the type it has to ask. The function is the identity, or makes a closure that needs the type.
fn under_its_quantifiers(ty: &Type, process: Name, random: &mut Random) -> Term {
    if let Ty::Forall(y, kind, body) = ty.form() {
        return Term::new(Expr::TypeFun(*y, kind.clone(), under_its_quantifiers(body, process, random)));
    }
    let x = Name::new("x");
    let y = Name::new("y");
    let mut body = Term::new(Expr::Var(x));
    if one_in(random, 2) {
        let set = one_in(random, 2).then(|| Set::of(ty.free().types()).filter(|_| !one_in(random, 5)));
        let dropped = Term::new(Expr::Snd(Term::new(Expr::Pair(body, Term::new(Expr::Var(y))))));
        body = Term::new(Expr::Fun(y, Some(Type::new(Ty::Unit(Type::process(process)))), set, dropped));
    }
    Term::new(Expr::Fun(x, Some(ty.clone()), None, body))
}
