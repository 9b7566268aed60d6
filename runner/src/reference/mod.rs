//! The reference as an implementation.

mod answers;
mod latest;

use polychor::network::Network;
use polychor::theorems::{Budget, Theorem};
use polychor::{Decision, Ending, Error, Oracle, Premise, Proof, Reading, Rule, RuleSet, Stage, local};
use polychor_spec_tests::Operation;

use crate::protocol::{Description, Message, Output, Reply, Request, Status, Step};
use crate::question::{Question, Sort, Subject};
use crate::runs::LEAST_FUEL;
use crate::talk::Implementation;
pub(crate) use answers::Answers;
use latest::Work;

/// Answers every operation with the [`Oracle`].
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Reference {
    /// The reading and the limits that it answers under.
    pub oracle: Oracle,
    /// Whether it keeps its reading when the handshake asks for another.
    pub insists: bool,
    /// Whether it reads the trees of requests and replies with trees, where it would use text.
    pub uses_trees: bool,
}

impl Implementation for Reference {
    fn describe(&mut self, wanted: Option<Reading>) -> Result<Description, String> {
        self.oracle.reading = wanted.filter(|_| !self.insists).unwrap_or(self.oracle.reading);
        Ok(Description::new("polychor", env!("CARGO_PKG_VERSION"), self.oracle.reading, Operation::ALL))
    }

    fn answer(&mut self, request: &Request) -> Result<Reply, String> {
        let mut consultation = Consultation { uses_trees: self.uses_trees, ..Consultation::new(self.oracle) };
        consultation.oracle.limits.steps = request.fuel.unwrap_or(LEAST_FUEL);
        if let Some(work) = self.as_text(request).and_then(|text| Work::on_text(self.oracle, text)) {
            let decided = consultation.about_program(request.operation, &work);
            return Ok(decided.unwrap_or_else(|error| consultation.rejection(&error)));
        }
        Ok(match Question::of_request(request, self.uses_trees) {
            Ok(question) => consultation.reply(&question),
            Err(error) => Reply::rejection(Stage::Parse, error),
        })
    }

    fn reads_trees(&self) -> bool {
        self.uses_trees
    }
}

impl Reference {
    /// The text of a program, if that is all that the request is about.
    fn as_text<'r>(&self, request: &'r Request) -> Option<&'r str> {
        use Operation::{Evaluate, Project, Simulate, Step, Type};
        let is_plain =
            matches!(request.operation, Type | Step | Evaluate | Project | Simulate) && request.inputs.is_none();
        request.program.as_ref().filter(|_| is_plain && !self.uses_trees).map(|input| input.text.as_str())
    }
}

/// The reference at work on a question, with what its derivations use.
pub struct Consultation {
    oracle: Oracle,
    uses_trees: bool,
    /// The rules in the derivations that the answer rests on.
    pub fired: RuleSet,
    /// The premises that fail, innermost first.
    pub failed: Vec<Premise>,
    /// Those of the run, if one was asked for.
    steps: usize,
}

impl Consultation {
    /// One that has been asked nothing yet.
    pub fn new(oracle: Oracle) -> Consultation {
        Consultation { oracle, uses_trees: false, fired: RuleSet::default(), failed: vec![], steps: 0 }
    }

    /// The reference's reply, which may be a rejection.
    pub fn reply(&mut self, question: &Question) -> Reply {
        self.decide(question).unwrap_or_else(|error| self.rejection(&error))
    }

    fn rejection(&mut self, error: &Error) -> Reply {
        self.failed = error.failed_premises().to_vec();
        Reply::rejection(error.stage(), error)
    }

    fn out<S: Sort>(&self, syntax: &S) -> Option<Output> {
        Some(if self.uses_trees { Output::tree(&syntax.to_tree()) } else { Output::text(syntax) })
    }

    fn used<T>(&mut self, (result, rules): (T, RuleSet)) -> T {
        self.fired.add(rules);
        result
    }

    fn holds(&mut self, decision: Decision<Option<Proof>>) -> polychor::Result<Reply> {
        match &decision {
            Decision::Holds(Some(proof)) => self.fired.add(proof.rules()),
            Decision::DoesNotHold(rejection) => self.failed = rejection.to_error().failed_premises().to_vec(),
            Decision::Holds(None) | Decision::LimitReached(_) => {}
        }
        decision.holds().map(verdict)
    }

    fn decide(&mut self, question: &Question) -> polychor::Result<Reply> {
        let oracle = self.oracle;
        let ok = Reply::new(Status::Ok);
        let cx = || oracle.context(&question.processes());
        Ok(match &question.subject {
            Subject::Text(text) => Reply { program: Some(Output::tree(&oracle.parse(text)?.to_tree())), ..ok },
            Subject::Kinding(ty, kind) => self.holds(cx().decide_kinding(ty, kind))?,
            Subject::Kinds(lower, upper) => self.holds(cx().decide_subkinding(lower, upper))?,
            Subject::Types(a, b) => {
                cx().kind_of(a).and(cx().kind_of(b)).and_then(|_| self.holds(cx().decide_equivalence(a, b)))?
            }
            Subject::TypeAt(process, ty) => {
                let projected = self.used(cx().kind_of(ty).and_then(|_| oracle.project_type(&cx(), ty, *process))?);
                Reply { ty: self.out(&projected), ..ok }
            }
            Subject::LocalTypes(process, a, b) => match oracle.decide_local_equivalence(*process, a, b) {
                Decision::Holds(rules) => verdict(self.used((true, rules))),
                Decision::DoesNotHold(rejection) => verdict(self.used((false, rejection.rules_used()))),
                Decision::LimitReached(limit) => return Err(limit),
            },
            Subject::LocalTerms(process, a, b) if question.operation == Operation::Covers => {
                self.fired.insert(Rule::Branching);
                verdict(oracle.decide_branching(*process, a, b).holds()?)
            }
            Subject::LocalTerms(process, a, b) => {
                let merged = self.used(oracle.merge(*process, a, b)?);
                Reply { term: self.out(&merged), ..ok }
            }
            Subject::Network(network) => self.about_network(question.operation, network)?,
            Subject::Program(program, _) if question.operation == Operation::Theorems => {
                let report = oracle.theorems(program, Budget::default())?;
                let theorems = report.violations().iter().map(|violation| violation.0);
                // An invariant is listed only where it fails alone, so a saved case holds however many are added.
                let only_invariants = theorems.clone().all(Theorem::is_invariant);
                let listed = theorems.filter(|theorem| only_invariants || !theorem.is_invariant());
                let mut violated: Vec<String> = listed.map(|theorem| theorem.to_string()).collect();
                violated.sort();
                Reply { violated: Some(violated), ..ok }
            }
            Subject::Program(..) if let Some(program) = question.inputs.as_ref().and(question.applied_program()) => {
                self.observed_run(&oracle.check(&program)?.project()?)?
            }
            Subject::Program(program, _) => {
                self.about_program(question.operation, &Work::on(oracle, program.clone()))?
            }
        })
    }

    fn about_program(&mut self, operation: Operation, work: &Work) -> polychor::Result<Reply> {
        let checked = work.checked()?;
        let ok = Reply::new(Status::Ok);
        Ok(match operation {
            Operation::Step => {
                let step = checked.steps().next().transpose()?;
                self.fired.extend(step.iter().flat_map(|step| step.rules.iter().copied()));
                Reply {
                    steps: Some(
                        step.iter().map(|step| Step { term: self.out(&step.term.tidy()), ..Step::default() }).collect(),
                    ),
                    ..ok
                }
            }
            Operation::Evaluate => {
                let run = checked.run_within(self.oracle.limits.steps)?;
                self.fired.add(run.rules);
                self.steps = run.steps;
                Reply {
                    term: self.out(&run.term.tidy()).filter(|_| run.ending == Ending::Value),
                    ..ending(run.ending, &run.messages)
                }
            }
            Operation::Project | Operation::Simulate => {
                let (network, clauses) = work.projected()?;
                self.fired.add(*clauses);
                if operation == Operation::Project {
                    Reply { network: self.out(network), ..ok }
                } else {
                    self.about_network(Operation::NetworkRun, network)?
                }
            }
            _ => {
                if self.oracle.explains {
                    for proof in &checked.proofs() {
                        self.fired.add(proof.rules());
                    }
                }
                Reply { ty: self.out(checked.ty()), ..ok }
            }
        })
    }

    fn about_network(&mut self, operation: Operation, network: &Network) -> polychor::Result<Reply> {
        let mut steps = vec![];
        match operation {
            Operation::LocalStep => {
                for transition in self.oracle.transitions(&network.processes[0])? {
                    self.fired.extend(transition.rules());
                    let value = if let local::Label::Send(_, value) | local::Label::Recv(_, value) = &transition.label {
                        self.out(value)
                    } else {
                        None
                    };
                    steps.push(Step {
                        label: Some(transition.label.to_string()),
                        value,
                        term: self.out(&transition.result(&local::Term::bot())),
                        network: None,
                    });
                }
            }
            Operation::NetworkStep => {
                for step in self.oracle.network_steps(network)? {
                    self.fired.extend(step.rules);
                    steps.push(Step { network: self.out(&step.network.without_definitions()), ..Step::default() });
                }
            }
            _ => {
                let run = self.oracle.simulate(network, None)?;
                self.fired.add(run.rules);
                self.steps = run.steps;
                self.failed =
                    run.blocked.iter().flat_map(|blocked| &blocked.waits).filter_map(unmatched_premise).collect();
                return Ok(self.ended(run.ending, &run.network, &run.messages));
            }
        }
        Ok(Reply { steps: Some(steps), ..Reply::new(Status::Ok) })
    }

    /// A run with the data in its messages.
    fn observed_run(&mut self, network: &Network) -> polychor::Result<Reply> {
        let mut payloads = vec![];
        let run = self
            .oracle
            .simulate_watching(network, None, |_, sent| payloads.push(sent.and_then(|sent| self.out(sent))))?;
        self.steps = run.steps;
        let reply = self.ended(run.ending, &run.network, &run.messages);
        Ok(Reply { payloads: reply.messages.as_ref().and(Some(payloads)), ..reply })
    }

    fn ended(&self, end: Ending, network: &Network, messages: &[polychor::Message]) -> Reply {
        Reply {
            network: self.out(&network.without_definitions()).filter(|_| end == Ending::Value),
            ..ending(end, messages)
        }
    }
}

/// The premise of NCom or NSel that a waiting process lacks: the one for its partner.
fn unmatched_premise(waits: &local::Label) -> Option<Premise> {
    let (rule, number) = match waits {
        local::Label::Recv(..) => (Rule::NCom, 1),
        local::Label::Send(..) => (Rule::NCom, 2),
        local::Label::Offer(..) => (Rule::NSel, 1),
        local::Label::Choose(..) => (Rule::NSel, 2),
        _ => return None,
    };
    Some(Premise { rule, number })
}

fn verdict(holds: bool) -> Reply {
    Reply { holds: Some(holds), ..Reply::new(Status::Ok) }
}

fn ending(ending: Ending, messages: &[polychor::Message]) -> Reply {
    let status = match ending {
        Ending::Value => Status::Ok,
        Ending::Stuck => Status::Stuck,
        Ending::Deadlock => Status::Deadlock,
        _ => return Reply::new(Status::OutOfFuel),
    };
    Reply { messages: Some(messages.iter().map(Message::from).collect()), ..Reply::new(status) }
}
