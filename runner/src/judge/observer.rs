//! The two levels at which a network is judged by what it does. At the behavioural level that is who sends to whom, and
//! the result. At the observational level, nobody who also reads the messages and uses the result can tell it from the
//! choreography.

use polychor::network::{Blocked, Network, Process, Search, Shares};
use polychor::syntax::{Expr, Program, Term, Ty};
use polychor::text::Pretty;
use polychor::{Atoms, Checked, Ending, Name, Oracle, Repair, local};
use polychor_generators::inputs::holds_function;
use polychor_spec_tests::Operation;

use super::messages::MessageRules;
use super::probes::{Probe, Probes, Stage, Use, in_words};
use super::trace::{Seen, Trace, blockage};
use super::verdict::{Judgement, Mismatch, Stop};
use crate::protocol::{Level, Message};
use crate::question::Question;
use crate::runs::{SHORT_RUN, for_network, fuel_for, within};
use crate::skip::{Skip, decided};
use crate::talk::Terms;

/// A program could open it only by a `case`, whose other branch has no value to give.
const UNDER_AN_INJECTION: Skip = Skip::UnusedFunction("it lies under an injection, which `simulate` cannot open");

/// A well-typed program and its run.
pub(super) struct Observer<'a> {
    terms: &'a Terms,
    checked: Checked,
    trace: Trace,
}

impl<'a> Observer<'a> {
    /// `None` if the question is not about a well-typed program.
    pub(super) fn new(terms: &'a Terms, question: &Question) -> Result<Option<Observer<'a>>, Skip> {
        let oracle = terms.oracle;
        let Some(program) = question.applied_program() else { return Ok(None) };
        // Branches are told apart by their place in a text, which a generated program lacks.
        let located = oracle.parse(&program.to_string()).and_then(|program| oracle.check(&program));
        let Some(checked) = decided(located)? else { return Ok(None) };
        let trace = Trace::of(&checked, &checked.program().main, oracle.limits.steps, &mut |_, _| {})?;
        Ok(Some(Observer { terms, checked, trace }))
    }

    /// What a network may spend on the program, unless the choreography has no result.
    pub(super) fn fuel(&self) -> Result<usize, Skip> {
        self.trace.value.clone().map(|_| self.fuel_for(&self.trace))
    }

    fn fuel_for(&self, trace: &Trace) -> usize {
        fuel_for(trace.steps.saturating_mul(self.checked.program().processes.len()))
    }

    fn is_observational(&self) -> bool {
        self.terms.description.projection == Level::Observational
    }

    fn compare(&self, trace: &Trace, seen: &Seen) -> Result<(), Mismatch> {
        let with_tags = self.is_observational().then(|| self.checked.derivation().context());
        let shares = Shares { reading: self.terms.oracle.reading, with_tags };
        trace.compare(&shares, MessageRules::of(&self.terms.description), seen)
    }

    fn probes(&self, processes: &[Name]) -> Probes {
        match &self.trace.value {
            Ok(value) if self.is_observational() => Probes::of(self.terms, &self.checked, value, processes),
            _ => Probes::default(),
        }
    }

    /// Judges a run that the implementation made itself.
    pub(super) fn of_run(&self, seen: &Seen) -> Result<(), Stop> {
        self.fuel()?;
        Ok(self.compare(&self.trace, seen)?)
    }

    /// Runs a projected network on the reference's semantics, and then every probe of its result.
    pub(super) fn of_projection(&self, network: &Network) -> Judgement {
        if let (Err(skip), false) = (&self.trace.value, self.is_observational()) {
            return Judgement::Skipped(skip.clone());
        }
        let ended = match self.run(network, &self.trace) {
            Ok(ended) => ended,
            Err(stop) => return stop.into(),
        };
        // A process that the text never mentions may be left out, and is then no instance of a variable either.
        let program = self.checked.program();
        let mut takers = program.processes.clone();
        takers.retain(|&name| network.get(name).is_some() || program.main.free().processes.contains(name));
        let Probes { kept, skips } = self.probes(if takers.is_empty() { &program.processes } else { &takers });
        let followed = kept.iter().map(|probe| self.follow(probe, ended.clone()).into());
        Judgement::PASSED.and_all(followed.chain(skips.into_iter().map(Judgement::Skipped)))
    }

    fn follow(&self, probe: &Probe, mut network: Network) -> Result<(), Stop> {
        for (index, stage) in probe.iter().enumerate() {
            let used = self.used(stage, &network)?;
            network = self.run(&used, &stage.trace).map_err(|stop| stop.on(&in_words(&probe[..=index])))?;
        }
        Ok(())
    }

    /// The network in which each process uses its value.
    fn used(&self, stage: &Stage, ended: &Network) -> Result<Network, Skip> {
        use local::Expr as B;
        let oracle = self.terms.oracle;
        let program = self.checked.program();
        let unprojectable = Skip::UnusedFunction("the reference cannot project its argument");
        let input = match &stage.how {
            Use::Apply(input) => {
                let alone = Program { definitions: vec![], ..program.with_main(input.clone()) };
                decided(oracle.check(&alone).and_then(|checked| checked.project()))?.ok_or(unprojectable.clone())?
            }
            _ => Network::default(),
        };
        let atoms = Atoms::of(&stage.ty);
        let using = |process: &Process| {
            let me = process.name;
            let value = process.program.clone();
            let program = match (&stage.how, value.form()) {
                (_, B::Bot) => value,
                (Use::Apply(_), _) if atoms.all || atoms.names.processes.contains(me) => {
                    local::Term::app(value, input.get(me).map_or_else(local::Term::bot, |share| share.program.clone()))
                }
                (Use::Instantiate(ty), B::TypeFun(..)) => {
                    let projected = decided(oracle.project_type(self.checked.derivation().context(), ty, me))?;
                    local::Term::new(B::TypeApp(value, projected.ok_or(unprojectable.clone())?.0))
                }
                // The abstraction was erased.
                (Use::Instantiate(_), _) => value,
                (Use::First, B::Pair(part, _))
                | (Use::Second, B::Pair(_, part))
                | (Use::Open, B::Inl(_, part) | B::Inr(_, part)) => part.clone(),
                _ => local::Term::bot(),
            };
            Ok(Process { program, ..process.clone() })
        };
        let ours = ended.processes.iter().filter(|process| program.processes.contains(&process.name));
        Ok(Network { processes: ours.map(using).collect::<Result<_, Skip>>()? })
    }

    /// Gives the network as it ends. Where the choreography has no result, its first messages are compared all the same.
    fn run(&self, network: &Network, trace: &Trace) -> Result<Network, Stop> {
        let fuel = if trace.value.is_ok() { self.fuel_for(trace) } else { SHORT_RUN };
        let oracle = within(for_network(self.terms.oracle, network), fuel);
        let mut payloads = vec![];
        let run = oracle.simulate_watching(network, None, |_, sent| {
            payloads.extend(self.is_observational().then(|| sent.cloned()));
        })?;
        can_go_on(network, trace, &run.network, &run.blocked)?;
        if run.ending == Ending::OutOfFuel && trace.value.is_ok() {
            if oracle.limits.steps < fuel {
                return Err(Skip::out_of_steps(self.terms.oracle.limits.steps).into());
            }
            let cause =
                format!("the network does not end (within {fuel} steps, where the choreography takes {})", trace.steps);
            return Err(wrong_ending(&cause, network, trace, "").into());
        }
        let messages = run.messages.iter().map(Message::from).collect();
        self.compare(trace, &Seen { messages, payloads, network: run.network.clone() })?;
        trace.value.clone()?;
        // With N1 a process has one step at a time, so every schedule ends as that one did.
        if !oracle.reading.has(Repair::N1) {
            self.run_every_schedule(oracle, network, trace)?;
        }
        Ok(run.network)
    }

    fn run_every_schedule(&self, oracle: Oracle, network: &Network, trace: &Trace) -> Result<(), Stop> {
        let all = oracle.explore(network, Search::Reduced)?;
        if all.loops {
            return Err(wrong_ending("the network does not end (under some schedule)", network, trace, "").into());
        }
        for end in all.outcomes {
            can_go_on(network, trace, &end.network, &end.blocked)?;
            self.compare(trace, &Seen::without_payloads(&end.messages, end.network))?;
        }
        if all.complete { Ok(()) } else { Err(Skip::out_of_states(oracle.limits.states).into()) }
    }

    /// The probes as `simulate` questions, each with its use of the result in words; and why there are no more. A back end
    /// takes only data after projection, so any other use, and all before it, is written into the program.
    pub(super) fn questions(&self) -> (Vec<(Question, String)>, Vec<Skip>) {
        let program = self.checked.program();
        let Probes { kept, mut skips } = self.probes(&program.processes);
        let mut questions = Vec::<(Question, String)>::new();
        for probe in kept {
            let mut main = program.main.tidy();
            let mut inputs = vec![];
            for (index, stage) in probe.iter().enumerate() {
                let mut applied = || std::mem::take(&mut inputs).into_iter().fold(main.clone(), Term::app);
                match (&stage.how, stage.ty.form()) {
                    (Use::Apply(input), Ty::Arrow(domain, ..)) if !holds_function(domain) => inputs.push(input.clone()),
                    (Use::Apply(input), _) => main = Term::app(applied(), input.clone()),
                    (Use::Instantiate(ty), _) => main = Term::new(Expr::TypeApp(applied(), ty.clone())),
                    (Use::First, _) => main = Term::new(Expr::Fst(applied())),
                    (Use::Second, _) => main = Term::new(Expr::Snd(applied())),
                    (Use::Open, _) => {
                        skips.extend(Some(UNDER_AN_INJECTION).filter(|skip| !skips.contains(skip)));
                        break;
                    }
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
        (questions, skips)
    }
}

fn can_go_on(network: &Network, trace: &Trace, end: &Network, blocked: &[Blocked]) -> Result<(), Mismatch> {
    blockage(end, blocked).map_or(Ok(()), |halt| Err(wrong_ending("the network cannot go on", network, trace, &halt)))
}

fn wrong_ending(cause: &str, network: &Network, trace: &Trace, detail: &str) -> Mismatch {
    let due = trace.value.as_ref().map_or("goes on".to_owned(), |value| format!("ends with {}", value.tidy()));
    Mismatch::new(cause, format!("a network that {due}"), format!("{}\n{detail}", network.pretty(80)))
}
