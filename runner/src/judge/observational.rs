//! The observational level: a network is right if nobody who watches its messages, and uses its result, can tell it
//! from the choreography.

use polychor::network::{Network, Process, Search, Shares};
use polychor::syntax::{Expr, Program, Term};
use polychor::text::Pretty;
use polychor::{Atoms, Checked, Ending, Name, Oracle, Repair, local};
use polychor_generators::inputs::holds_function;
use polychor_spec_tests::Operation;

use super::probes::{Probe, Stage, Use, in_words, probes};
use super::trace::{NO_VALUE, Seen, Trace, blockage};
use super::verdict::{Judgement, Mismatch};
use crate::protocol::{Choices, Message};
use crate::question::{FUEL, Question, SHORT_RUN};

/// A well-typed program and its run.
pub(super) struct Observer {
    /// For networks, which may take many steps for each of the choreography's.
    oracle: Oracle,
    choices: Choices,
    checked: Checked,
    trace: Trace,
}

impl Observer {
    /// `None` if the program is ill-typed.
    pub(super) fn new(mut oracle: Oracle, choices: Choices, program: &Program) -> Option<Observer> {
        oracle.limits.steps = SHORT_RUN;
        // Branches are told apart by their place in a text, which a generated program lacks.
        let checked = oracle.check(&oracle.parse(&program.to_string()).ok()?).ok()?;
        let trace = Trace::of(&checked, &checked.program().main, |_, _| {});
        oracle.limits.steps = if trace.value.is_some() { FUEL } else { SHORT_RUN };
        Some(Observer { oracle, choices, checked, trace })
    }

    fn compare(&self, trace: &Trace, seen: &Seen) -> Result<(), Mismatch> {
        let shares = Shares { reading: self.oracle.reading, with_tags: Some(self.checked.derivation().context()) };
        trace.compare(&shares, self.choices, seen)
    }

    fn probes(&self, processes: &[Name]) -> Vec<Probe> {
        self.trace.value.iter().flat_map(|value| probes(&self.checked, value, processes)).collect()
    }

    /// Runs a projected network on the reference's semantics, and then every probe of its result.
    pub(super) fn of_projection(&self, network: &Network) -> Judgement {
        let ended = match self.run(network, &self.trace) {
            Err(mismatch) => return Judgement::Differs(mismatch),
            Ok(_) if self.trace.value.is_none() => return Judgement::Skipped(NO_VALUE.to_owned()),
            Ok(ended) => ended,
        };
        // A process that the text never mentions may be left out, and is then no instance of a variable either.
        let program = self.checked.program();
        let mut takers = program.processes.clone();
        takers.retain(|&name| network.get(name).is_some() || program.main.free().processes.contains(name));
        let probes = self.probes(if takers.is_empty() { &program.processes } else { &takers });
        probes.iter().try_for_each(|probe| self.follow(probe, ended.clone())).into()
    }

    fn follow(&self, probe: &Probe, mut network: Network) -> Result<(), Mismatch> {
        for (index, stage) in probe.iter().enumerate() {
            let Some(used) = self.used(stage, &network) else { break };
            network = self.run(&used, &stage.trace).map_err(|mismatch| mismatch.on(&in_words(&probe[..=index])))?;
        }
        Ok(())
    }

    /// The network in which each process uses its value. `None` if the reference cannot project the argument.
    fn used(&self, stage: &Stage, ended: &Network) -> Option<Network> {
        use local::Expr as B;
        let (atoms, cx) = (Atoms::of(&stage.ty), self.checked.derivation().context());
        let input = match &stage.how {
            Use::Apply(input) => {
                let alone = Program { definitions: vec![], ..self.checked.program().with_main(input.clone()) };
                self.oracle.check(&alone).and_then(|checked| checked.project()).ok()?
            }
            _ => Network::default(),
        };
        let using = |process: &Process| {
            let (me, value) = (process.name, process.program.clone());
            let program = match (&stage.how, value.form()) {
                (_, B::Bot) => value,
                (Use::Apply(_), _) if atoms.all || atoms.names.processes.contains(me) => {
                    local::Term::app(value, input.get(me)?.program.clone())
                }
                (Use::Instantiate(ty), B::TypeFun(..)) => {
                    local::Term::new(B::TypeApp(value, self.oracle.project_type(cx, ty, me).ok()?.0))
                }
                // The abstraction was erased.
                (Use::Instantiate(_), _) => value,
                (Use::First, B::Pair(part, _))
                | (Use::Second, B::Pair(_, part))
                | (Use::Open, B::Inl(_, part) | B::Inr(_, part)) => part.clone(),
                _ => local::Term::bot(),
            };
            Some(Process { program, ..process.clone() })
        };
        let ours = ended.processes.iter().filter(|process| self.checked.program().processes.contains(&process.name));
        Some(Network { processes: ours.map(using).collect::<Option<_>>()? })
    }

    /// Gives the network as it ends.
    fn run(&self, network: &Network, trace: &Trace) -> Result<Network, Mismatch> {
        let fails = |cause: &str, detail: String| {
            let due = trace.value.as_ref().map_or("goes on".to_owned(), |value| format!("ends with {}", value.tidy()));
            Mismatch::new(cause, format!("a network that {due}"), format!("{}\n{detail}", network.pretty(80)))
        };
        let cannot_run = |error: polychor::Error| fails("the network cannot be run", error.to_string());
        let has_ended = |end: &Network, blocked: &[polychor::network::Blocked]| {
            blockage(end, blocked).map_or(Ok(()), |blockage| Err(fails("the network cannot go on", blockage)))
        };
        let mut payloads = vec![];
        let run =
            self.oracle.simulate_watching(network, None, |_, sent| payloads.push(sent.cloned())).map_err(cannot_run)?;
        has_ended(&run.network, &run.blocked)?;
        if run.ending == Ending::OutOfFuel && trace.value.is_some() {
            return Err(fails("the network does not end", String::new()));
        }
        let messages = run.messages.iter().map(Message::from).collect();
        self.compare(trace, &Seen { messages, payloads, network: run.network.clone() })?;
        // With N1 a process has one step at a time, so every schedule ends as that one did.
        if !self.oracle.reading.has(Repair::N1) && trace.value.is_some() {
            for end in self.oracle.explore(network, Search::Reduced).map_err(cannot_run)?.outcomes {
                has_ended(&end.network, &end.blocked)?;
                self.compare(trace, &Seen::without_payloads(&end.messages, end.network))?;
            }
        }
        Ok(run.network)
    }

    pub(super) fn reaches_value(&self) -> Result<(), Judgement> {
        self.trace.value.as_ref().map(drop).ok_or_else(|| Judgement::Skipped(NO_VALUE.to_owned()))
    }

    /// Judges a run that the implementation made itself.
    pub(super) fn of_run(&self, seen: &Seen) -> Judgement {
        self.compare(&self.trace, seen).into()
    }

    /// The probes as `simulate` questions, each with its use of the result in words. A back end takes only data after
    /// projection, so any other use, and all before it, is written into the program.
    pub(super) fn questions(&self) -> Vec<(Question, String)> {
        let (program, mut questions) = (self.checked.program(), Vec::<(Question, String)>::new());
        for probe in self.probes(&program.processes) {
            let (mut main, mut inputs) = (program.main.tidy(), vec![]);
            for (index, stage) in probe.iter().enumerate() {
                let mut applied = || std::mem::take(&mut inputs).into_iter().fold(main.clone(), Term::app);
                match (&stage.how, stage.ty.form()) {
                    (Use::Apply(input), polychor::syntax::Ty::Arrow(domain, ..)) if !holds_function(domain) => {
                        inputs.push(input.clone())
                    }
                    (Use::Apply(input), _) => main = Term::app(applied(), input.clone()),
                    (Use::Instantiate(ty), _) => main = Term::new(Expr::TypeApp(applied(), ty.clone())),
                    (Use::First, _) => main = Term::new(Expr::Fst(applied())),
                    (Use::Second, _) => main = Term::new(Expr::Snd(applied())),
                    (Use::Open, _) => break,
                }
                let is_called_next =
                    matches!(probe.get(index + 1), Some(Stage { how: Use::Apply(_) | Use::Instantiate(_), .. }));
                let words = in_words(&probe[..=index]);
                if !is_called_next && questions.iter().all(|asked| asked.1 != words) {
                    let question = Question::about(Operation::Simulate, &program.with_main(main.clone()));
                    questions.push((Question { inputs: Some(inputs.clone()), ..question }, words));
                }
            }
        }
        questions
    }
}
