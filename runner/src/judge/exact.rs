//! Whether a reply means what was expected: up to renaming, type equivalence and the order of labels.

use polychor::network::{Network, Process};
use polychor::syntax::{Expr, Program, Term, Ty, Type};
use polychor::text::{Pretty, Reader};
use polychor::{Context, Derivation, Name, Oracle, deep, local};
use polychor_spec_tests::Operation;

use super::messages::{Extent, MessageRules, Order, lines};
use super::verdict::{Mismatch, Stop};
use crate::protocol::{Choices, Description, Message, Output, Reply, Status, Step};
use crate::question::{Question, Sort, Subject};
use crate::skip::{Skip, decided};

type Compared = Result<(), Stop>;
/// Whether two pieces of syntax agree, unless a limit keeps that from being known.
type Agreement = Result<bool, Skip>;

pub(crate) struct Comparison<'a> {
    oracle: Oracle,
    question: &'a Question,
    reader: Reader,
    messages: MessageRules,
}

impl<'a> Comparison<'a> {
    pub(crate) fn new(oracle: Oracle, question: &'a Question) -> Comparison<'a> {
        Comparison { oracle, question, reader: question.reader(), messages: MessageRules::SYNCHRONOUS }
    }

    /// Holds the implementation to the messages that it announced. A network that is given has its own labels.
    pub(super) fn minding(self, implementation: &Description) -> Comparison<'a> {
        let mut messages = MessageRules::of(implementation);
        if !matches!(self.question.subject, Subject::Program(..)) {
            messages.choices = Choices::Selected;
        }
        Comparison { messages, ..self }
    }

    /// Whether the reply is one of the acceptable ones. If not, how it differs from the first.
    pub(crate) fn among(&self, acceptable: &[Reply], actual: &Reply) -> Compared {
        let mut stops = vec![];
        for expected in acceptable {
            match self.replies(expected, actual) {
                Ok(()) => return Ok(()),
                Err(stop) => stops.push(stop),
            }
        }
        // One that could not be compared may be the right one.
        stops.sort_by_key(|stop| matches!(stop, Stop::Failed(_)));
        Err(stops.into_iter().next().unwrap_or_else(|| Skip::Endless.into()))
    }

    pub(crate) fn replies(&self, expected: &Reply, actual: &Reply) -> Compared {
        if outcome(expected) != outcome(actual) {
            return Err(Mismatch::new(
                format!("expected {}, and got {}", outcome(expected), outcome(actual)),
                self.in_full(expected),
                self.in_full(actual),
            )
            .into());
        }
        if expected.status == Status::Error {
            return Ok(());
        }
        same("the answer differs", expected.holds, actual.holds, |holds| {
            format!("holds: {}", holds.map_or("missing".to_owned(), |holds| holds.to_string()))
        })?;
        self.messages(expected.messages.as_deref(), actual.messages.as_deref())?;
        if expected.status != Status::Ok {
            return Ok(());
        }
        match (&self.question.subject, self.question.operation) {
            (_, Operation::Parse) if actual.program.as_ref().is_some_and(|program| program.0.is_string()) => {
                Err(Mismatch::new("`parse` has to reply with a tree", "a tree", "text").into())
            }
            (_, Operation::Parse) => {
                self.syntax("program", &expected.program, &actual.program, |a: &Program, b| Ok(same_parse(a, b)))
            }
            (_, Operation::Type) => self.syntax("type", &expected.ty, &actual.ty, |a, b| {
                Ok(self.context().decide_equivalence(a, b).holds()?)
            }),
            (_, Operation::Evaluate) => self.syntax("term", &expected.term, &actual.term, |a, b| self.same_term(a, b)),
            (Subject::TypeAt(me, _), _) => self.syntax("type", &expected.ty, &actual.ty, |a, b| {
                Ok(self.oracle.decide_local_equivalence(*me, a, b).holds()?)
            }),
            (Subject::LocalTerms(me, ..), Operation::Merge) => {
                self.syntax("term", &expected.term, &actual.term, |a, b| self.same_local(*me, a, b))
            }
            (_, Operation::Project | Operation::NetworkRun | Operation::Simulate) => {
                self.networks(&expected.network, &actual.network)
            }
            (_, Operation::Step | Operation::LocalStep | Operation::NetworkStep) => {
                self.steps(expected.steps.as_deref().unwrap_or_default(), actual.steps.as_deref())
            }
            (_, Operation::Theorems) => {
                same("the violated theorems differ", sorted(&expected.violated), sorted(&actual.violated), |names| {
                    format!("{names:?}")
                })
            }
            _ => Ok(()),
        }
    }

    /// The outcome, the implementation's words, and whatever the reply holds.
    fn in_full(&self, reply: &Reply) -> String {
        let text = |output: &Option<Output>| output.as_ref()?.0.as_str().map(str::to_owned);
        let network = self.read::<Network>("network", &reply.network).ok().map(|network| network.pretty(WIDTH));
        let words = reply.message.as_deref().map(|words| words.trim().to_owned());
        let parts = [
            Some(outcome(reply)),
            words,
            reply.messages.as_ref().map(lines),
            text(&reply.ty),
            text(&reply.term),
            network,
        ];
        parts.into_iter().flatten().filter(|part| !part.is_empty()).collect::<Vec<_>>().join("\n")
    }

    pub(super) fn read<S: Sort>(&self, field: &str, output: &Option<Output>) -> Result<S, String> {
        S::read(&self.reader, output.as_ref().ok_or_else(|| format!("the reply has no `{field}`"))?)
    }

    fn both<S: Sort>(
        &self,
        field: &str,
        expected: &Option<Output>,
        actual: &Option<Output>,
    ) -> Result<(S, S), Mismatch> {
        let expected: S = self
            .read(field, expected)
            .map_err(|error| Mismatch::new(format!("the case's own `{field}` cannot be read"), error, ""))?;
        let actual = self.read(field, actual).map_err(|error| {
            Mismatch::new(format!("the reply's `{field}` cannot be read: {error}"), expected.pretty(WIDTH), "")
        })?;
        Ok((expected, actual))
    }

    fn syntax<S: Sort>(
        &self,
        field: &str,
        expected: &Option<Output>,
        actual: &Option<Output>,
        agree: impl Fn(&S, &S) -> Agreement,
    ) -> Compared {
        if expected.is_some() && expected == actual {
            return Ok(());
        }
        let (expected, actual) = self.both::<S>(field, expected, actual)?;
        if agree(&expected, &actual)? {
            Ok(())
        } else {
            Err(Mismatch::new(format!("the {field} differs"), expected.pretty(WIDTH), actual.pretty(WIDTH)).into())
        }
    }

    fn messages(&self, expected: Option<&[Message]>, actual: Option<&[Message]>) -> Compared {
        let Some(expected) = expected else { return Ok(()) };
        let actual = actual.ok_or_else(|| Mismatch::new("the reply has no `messages`", lines(expected), ""))?;
        let order = if self.question.operation == Operation::Evaluate { Order::Total } else { self.messages.order };
        Ok(MessageRules { order, ..self.messages }.compare("the messages", expected, actual, Extent::Whole)?)
    }

    fn same_network(&self, expected: &Network, actual: &Network) -> Agreement {
        let same_definitions = |ours: &Process, theirs: &Process| -> Agreement {
            let is_there = |(f, body)| {
                theirs.definitions.get(f).map_or(Ok(false), |other| self.same_local(ours.name, body, other))
            };
            Ok(ours.definitions.len() == theirs.definitions.len() && all(ours.definitions.iter(), is_there)?)
        };
        let is_there = |ours: &Process| {
            let Some(theirs) = actual.get(ours.name) else { return Ok(false) };
            Ok(self.same_local(ours.name, &ours.program, &theirs.program)?
                && (self.question.operation != Operation::Project || same_definitions(ours, theirs)?))
        };
        Ok(expected.processes.len() == actual.processes.len() && all(&expected.processes, is_there)?)
    }

    fn networks(&self, expected: &Option<Output>, actual: &Option<Output>) -> Compared {
        self.syntax("network", expected, actual, |expected, actual| self.same_network(expected, actual))
    }

    fn steps(&self, expected: &[Step], actual: Option<&[Step]>) -> Compared {
        let actual = actual.ok_or_else(|| Mismatch::new("the reply has no `steps`", "", ""))?;
        if let ([expected], [actual]) = (expected, actual) {
            return self.step(expected, actual);
        }
        let agree = if expected == actual {
            true
        } else if self.question.operation == Operation::NetworkStep {
            // Each step meets every other, so each is read only once.
            let read = |steps: &[Step]| {
                steps.iter().map(|step| self.read("network", &step.network).ok()).collect::<Option<Vec<_>>>()
            };
            match (read(expected), read(actual)) {
                (Some(ours), Some(theirs)) => same_set(&ours, &theirs, |a, b| self.same_network(a, b))?,
                _ => false,
            }
        } else {
            same_set(expected, actual, |a, b| holds(self.step(a, b)))?
        };
        let shown = |steps: &[Step]| {
            steps.iter().map(|step| serde_json::to_string(step).unwrap_or_default()).collect::<Vec<_>>().join("\n")
        };
        if agree { Ok(()) } else { Err(Mismatch::new("the steps differ", shown(expected), shown(actual)).into()) }
    }

    fn step(&self, expected: &Step, actual: &Step) -> Compared {
        match (&self.question.subject, self.question.operation) {
            (Subject::Network(network), Operation::LocalStep) => {
                let same_local = |a: &local::Term, b: &local::Term| self.same_local(network.processes[0].name, a, b);
                same("the label differs", &expected.label, &actual.label, |label| label.clone().unwrap_or_default())?;
                if expected.value.is_some() || actual.value.is_some() {
                    self.syntax("value", &expected.value, &actual.value, same_local)?;
                }
                self.syntax("term", &expected.term, &actual.term, same_local)
            }
            (Subject::Network(_), _) => self.networks(&expected.network, &actual.network),
            _ => self.syntax("term", &expected.term, &actual.term, |a, b| self.same_term(a, b)),
        }
    }

    fn same_local(&self, me: Name, a: &local::Term, b: &local::Term) -> Agreement {
        all([(a, b), (b, a)], |(more, fewer)| Ok(self.oracle.decide_branching(me, more, fewer).holds()?))
    }

    fn context(&self) -> Context {
        let definitions =
            if let Subject::Program(program, _) = &self.question.subject { &program.definitions[..] } else { &[] };
        definitions.iter().fold(self.oracle.context(&self.question.processes()), |cx, definition| {
            cx.with_function(definition.name, definition.ty.clone())
        })
    }

    /// A reduct in a printed reading can be ill-typed. Two such terms are compared as written, without `with {}`.
    fn same_term(&self, a: &Term, b: &Term) -> Agreement {
        let cx = self.context();
        let a = a.tidy();
        let b = b.tidy();
        Ok(a == b
            || matches!((decided(cx.type_of(&a))?, decided(cx.type_of(&b))?), (Some(a), Some(b)) if canonical(&a) == canonical(&b)))
    }
}

const WIDTH: usize = 80;

fn outcome(reply: &Reply) -> String {
    match reply.status {
        Status::Ok => "an answer".to_owned(),
        Status::Error => format!("a rejection at stage {}", reply.stage.as_deref().unwrap_or("(missing)")),
        Status::Stuck | Status::Deadlock => "a run that cannot go on".to_owned(),
        Status::OutOfFuel => "out of fuel".to_owned(),
        Status::Unsupported => "no support".to_owned(),
    }
}

fn same<T: PartialEq + Clone>(cause: &str, expected: T, actual: T, show: impl Fn(T) -> String) -> Compared {
    if expected == actual { Ok(()) } else { Err(Mismatch::new(cause, show(expected), show(actual)).into()) }
}

/// Whether a comparison came out equal.
pub(crate) fn holds(compared: Compared) -> Agreement {
    match compared {
        Ok(()) => Ok(true),
        Err(Stop::Failed(_)) => Ok(false),
        Err(Stop::Skipped(skip)) => Err(skip),
    }
}

fn all<T>(items: impl IntoIterator<Item = T>, agrees: impl FnMut(T) -> Agreement) -> Agreement {
    items.into_iter().map(agrees).find(|agreement| *agreement != Ok(true)).unwrap_or(Ok(true))
}

fn any<T>(items: impl IntoIterator<Item = T>, agrees: impl FnMut(T) -> Agreement) -> Agreement {
    items.into_iter().map(agrees).find(|agreement| *agreement != Ok(false)).unwrap_or(Ok(false))
}

fn same_set<T>(ours: &[T], theirs: &[T], same: impl Fn(&T, &T) -> Agreement) -> Agreement {
    Ok(all(ours, |a| any(theirs, |b| same(a, b)))? && all(theirs, |b| any(ours, |a| same(a, b)))?)
}

fn sorted(names: &Option<Vec<String>>) -> Option<std::collections::BTreeSet<&String>> {
    names.as_ref().map(|names| names.iter().collect())
}

fn same_parse(a: &Program, b: &Program) -> bool {
    let processes = |program: &Program| program.processes.iter().copied().collect::<std::collections::BTreeSet<_>>();
    processes(a) == processes(b) && a.definitions == b.definitions && a.main == b.main
}

/// The elaborated term with every type, kind and set in normal form.
fn canonical(derivation: &Derivation) -> Term {
    let cx = derivation.context();
    let mut premises = derivation.premises().iter();
    let term = derivation
        .term()
        .map_children(|child| premises.next().map_or_else(|| child.clone(), |premise| deep(|| canonical(premise))));
    let normal = |ty: &Type| cx.normal_form(ty).unwrap_or_else(|_| ty.clone());
    Term::new(match (term.form(), derivation.ty().form()) {
        (Expr::Fun(x, .., body), Ty::Arrow(domain, set, _)) => {
            Expr::Fun(*x, Some(domain.clone()), Some(set.clone()), body.clone())
        }
        (Expr::TypeFun(x, _, body), Ty::Forall(_, kind, _)) => Expr::TypeFun(*x, kind.clone(), body.clone()),
        (Expr::TypeApp(function, ty), _) => Expr::TypeApp(function.clone(), normal(ty)),
        (Expr::Inl(ty, body), _) => Expr::Inl(normal(ty), body.clone()),
        (Expr::Inr(ty, body), _) => Expr::Inr(normal(ty), body.clone()),
        (Expr::Com(ty, from, to), _) => Expr::Com(normal(ty), from.clone(), to.clone()),
        _ => return term,
    })
}
