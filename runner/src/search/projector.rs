//! A projector written in Rust, judged on one program at a time.

use polychor::network::Network;
use polychor::syntax::Program;
use polychor::text::{Pretty, Reader};
use polychor::{Checked, Limits, Oracle, Reading, Stage};
use polychor_generators::{Features, shrink};
use polychor_spec_tests::Operation;

use super::campaign::Campaign;
use crate::judge::{Examiner, Judgement, Mismatch};
use crate::protocol::{Choices, Description, Level, Output, Reply, Request, Status};
use crate::question::related::Source;
use crate::question::{Question, Sort};
use crate::report::Failure;
use crate::talk::{Implementation, Starter, Terms};

/// By default, a program is skipped if a type or a projection has more nodes.
const LARGEST_JUDGED: usize = 10_000;

/// A function from well-typed programs to networks, under test. `Err` says that the program has no projection.
///
/// It is an [`Implementation`] of `project` too, so the corpus and [`Campaign::try_diff`] can be put to it.
///
/// ```
/// use polychor_runner::polychor::{Checked, Oracle};
/// use polychor_runner::Projector;
///
/// let projector = Projector::new(|checked: &Checked| checked.project().map_err(|error| error.to_string()));
/// projector.assert(&Oracle::default().parse("com[fun X::Proc. Int@X] A B 5@A").unwrap());
/// ```
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Projector<F> {
    project: F,
    /// The reading that the function implements.
    pub reading: Reading,
    /// How its networks are judged.
    pub level: Level,
    /// How its processes learn which branch is taken.
    pub choices: Choices,
    /// A program with any other feature is skipped, and shrinking stays within these.
    pub features: Features,
    /// On the runner's own work. They are low by default, since a fuzzer wants many programs a second.
    pub limits: Limits,
}

/// What one program shows about a projector.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Judged {
    /// The projection passes at the projector's level.
    Right,
    /// It does not, in this way.
    Wrong(Failure),
    /// Nothing was tested, for this reason.
    Skipped(String),
}

impl<F: Fn(&Checked) -> Result<Network, String> + Clone + Sync> Projector<F> {
    /// For the whole language, in the repaired reading, at the observational level.
    pub fn new(project: F) -> Self {
        let mut limits = Campaign::default().limits;
        limits.type_size = LARGEST_JUDGED;
        limits.projection_size = LARGEST_JUDGED;
        Projector {
            project,
            reading: Reading::REPAIRED,
            level: Level::Observational,
            choices: Choices::Selected,
            features: Features::all(),
            limits,
        }
    }

    /// The same projector, for only this part of the language.
    #[must_use]
    pub fn with_features(self, features: Features) -> Self {
        Projector { features, ..self }
    }

    /// Judges the projection of a program, and at the observational level that of the same program with its data
    /// arriving later. A panic is a wrong answer.
    pub fn judge(&self, program: &Program) -> Judged {
        let mut oracle = Oracle::new(self.reading);
        oracle.limits = self.limits;
        let terms = Terms { description: self.description(), oracle, features: self.features };
        let start = || Ok(self.clone());
        let start = &Starter(&start);
        let mut examiner = Examiner::new(&terms, start, true);
        let whole = Question::about(Operation::Project, program);
        let source = Source::new(terms.oracle, &whole, 1);
        let opened = (self.level == Level::Observational).then(|| source.with_inputs(Operation::Project)).flatten();
        let mut last = String::new();
        let mut judgements =
            source.questions(Operation::Project).into_iter().chain(opened).map(|question| match question {
                Ok(question) => {
                    last = question.display();
                    examiner.examine(&question).judgement
                }
                Err(skip) => Judgement::Skipped(skip),
            });
        match judgements.next().expect("a program has a question about its projection").and_all(judgements) {
            Judgement::Passed(_) => Judged::Right,
            Judgement::Failed(mismatch) => Judged::Wrong(Failure::new(last, mismatch)),
            Judgement::Skipped(skip) => Judged::Skipped(skip.to_string()),
        }
    }

    /// If the projector is wrong on this program: the smallest one found on which it is wrong in the same way, and how.
    pub fn counterexample(&self, program: &Program) -> Option<(Program, Failure)> {
        let Judged::Wrong(mut failure) = self.judge(program) else { return None };
        let kind = Mismatch::kind(&failure.cause);
        let smallest = shrink(&Oracle::new(self.reading), program, |smaller| match self.judge(smaller) {
            Judged::Wrong(again) if Mismatch::kind(&again.cause) == kind => {
                failure = again;
                true
            }
            _ => false,
        });
        Some((smallest, failure))
    }

    /// Panics with the shrunk counterexample, if there is one.
    #[track_caller]
    pub fn assert(&self, program: &Program) {
        if let Some((smallest, failure)) = self.counterexample(program) {
            panic!("the projector is wrong on `{}`:\n{failure}", smallest.pretty(100));
        }
    }

    fn description(&self) -> Description {
        let features = Some(self.features.iter().map(|feature| feature.to_string()).collect());
        let plain = Description::new("projector", "in Rust", self.reading, &[Operation::Project]);
        Description { features, projection: self.level, choices: self.choices, ..plain }
    }
}

impl<F: Fn(&Checked) -> Result<Network, String> + Clone + Sync> Implementation for Projector<F> {
    fn describe(&mut self, _wanted: Option<Reading>) -> Result<Description, String> {
        Ok(self.description())
    }

    fn answer(&mut self, request: &Request) -> Result<Reply, String> {
        let text = &request.program.as_ref().ok_or("`program` is missing")?.text;
        Ok(match Reader::default().program(text).and_then(|program| Oracle::new(self.reading).check(&program)) {
            Err(error) => Reply::rejection(error.stage(), error),
            Ok(checked) => match (self.project)(&checked) {
                Ok(network) => Reply { network: Some(Output::tree(&network.to_tree())), ..Reply::new(Status::Ok) },
                Err(reason) => Reply::rejection(Stage::Project, reason),
            },
        })
    }

    fn reads_trees(&self) -> bool {
        false
    }
}
