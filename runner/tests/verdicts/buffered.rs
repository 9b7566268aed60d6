//! A runtime whose sends do not wait, with the mistakes that such a runtime can make. It runs the reference's projection.

use std::collections::{HashMap, VecDeque};

use polychor::local::{Expr, Label, Term, Type};
use polychor::network::Network;
use polychor::{Name, Oracle, Reading};
use polychor_runner::Implementation;
use polychor_runner::protocol::{Channels, Description, Level, Message, Operation, Output, Reply, Request, Status};

use crate::everywhere;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Mistake {
    LastInFirstOut,
    OneMailbox,
    NoExchange,
    NoSub,
}

#[derive(Clone, Copy, Debug)]
pub struct Runtime {
    pub announces: Channels,
    pub logs_at_the_send: bool,
    /// So many steps of one process, before the next has its turn. The last process goes first.
    pub slice: usize,
    pub mistake: Option<Mistake>,
}

enum Posted {
    Label(Name),
    Value(Term),
}

/// Each with its sender.
type Queue = VecDeque<(Name, Posted)>;

struct Run {
    runtime: Runtime,
    /// Only a type whose atoms are `all` gives the receiver a share.
    exchanges: bool,
    /// By sender and receiver.
    queues: HashMap<(Option<Name>, Name), Queue>,
    /// The shares that go back to a sender, and the senders who wait for one.
    returned: HashMap<Name, Option<Term>>,
    log: Vec<(Message, Option<Output>)>,
}

impl Implementation for Runtime {
    fn describe(&mut self, _: Option<Reading>) -> Result<Description, String> {
        let mut description = Description::new("buffered", "1", Reading::REPAIRED, &[Operation::Simulate]);
        description.projection = Level::Observational;
        description.channels = self.announces;
        Ok(description)
    }

    fn answer(&mut self, request: &Request) -> Result<Reply, String> {
        let oracle = Oracle::default();
        let program = oracle.parse(&request.program.as_ref().unwrap().text).unwrap();
        let inputs = request.inputs.iter().flatten().map(|input| oracle.parse(&input.text).unwrap().main);
        let program = program.with_main(inputs.fold(program.main.clone(), polychor::syntax::Term::app));
        let network = match oracle.check(&program).and_then(|checked| checked.project()) {
            Ok(network) => network,
            Err(error) => return Ok(Reply::rejection(error.stage(), error)),
        };
        let text = program.to_string();
        let exchanges = (text.contains("all") || text.contains("Fun")) && self.mistake != Some(Mistake::NoExchange);
        let run = Run { runtime: *self, exchanges, queues: HashMap::new(), returned: HashMap::new(), log: vec![] };
        Ok(run.reply(network))
    }
}

fn swapped(a: Name, b: Name, value: Term) -> Term {
    Term::app(Term::new(Expr::Sub(Type::process(a), Type::process(b))), value)
}

impl Run {
    fn reply(mut self, mut network: Network) -> Reply {
        if self.runtime.mistake == Some(Mistake::NoSub) {
            let identity = |form: &Expr| {
                let x = Name::new("x");
                matches!(form, Expr::Sub(..)).then(|| Expr::Fun(x, Type::bot(), Term::new(Expr::Var(x))))
            };
            for process in &mut network.processes {
                process.program = everywhere(&process.program, identity);
            }
        }
        let mut steps = 0;
        while steps < 20_000 {
            let before = steps;
            for index in (0..network.processes.len()).rev() {
                steps += (0..self.runtime.slice).take_while(|_| self.step(&mut network, index)).count();
            }
            if steps == before {
                break;
            }
        }
        let has_ended = network.processes.iter().all(|process| process.program.is_value(Reading::REPAIRED));
        let mut reply = Reply::new(if has_ended { Status::Ok } else { Status::Deadlock });
        reply.network = Some(Output::text(&network.without_definitions()));
        let (messages, payloads) = self.log.into_iter().unzip();
        reply.messages = Some(messages);
        reply.payloads = Some(payloads);
        reply
    }

    /// Says whether the process did something.
    fn step(&mut self, network: &mut Network, index: usize) -> bool {
        let me = network.processes[index].name;
        let transitions = Oracle::default().transitions(&network.processes[index]).unwrap();
        let Some(first) = transitions.first() else { return false };
        let next = match &first.label {
            Label::Choose(to, label) => {
                self.post(me, *to, Posted::Label(*label));
                first.result(&Term::bot())
            }
            Label::Send(to, value) if !self.exchanges => {
                self.post(me, *to, Posted::Value(value.clone()));
                first.result(&Term::bot())
            }
            Label::Send(to, value) => match self.returned.get(&me).cloned() {
                None => {
                    self.post(me, *to, Posted::Value(value.clone()));
                    self.returned.insert(me, None);
                    return true;
                }
                Some(None) => return false,
                Some(Some(share)) => {
                    self.returned.remove(&me);
                    first.result(&swapped(me, *to, share))
                }
            },
            Label::Recv(from, held) => {
                let Some(Posted::Value(value)) = self.take(*from, me) else { return false };
                self.returned.entry(*from).and_modify(|share| *share = Some(held.clone()));
                first.result(&swapped(*from, me, value))
            }
            Label::Offer(from, _) => {
                let Some(Posted::Label(label)) = self.take(*from, me) else { return false };
                let chosen = transitions.iter().find(|offer| matches!(offer.label, Label::Offer(_, l) if l == label));
                let Some(chosen) = chosen else { return false };
                chosen.result(&Term::bot())
            }
            _ => first.result(&Term::bot()),
        };
        network.processes[index].program = next;
        true
    }

    fn queue(&mut self, from: Name, to: Name) -> &mut Queue {
        let sender = Some(from).filter(|_| self.runtime.mistake != Some(Mistake::OneMailbox));
        self.queues.entry((sender, to)).or_default()
    }

    fn post(&mut self, from: Name, to: Name, posted: Posted) {
        if self.runtime.logs_at_the_send {
            self.note(from, to, &posted);
        }
        self.queue(from, to).push_back((from, posted));
    }

    fn take(&mut self, from: Name, to: Name) -> Option<Posted> {
        let (sender, posted) = match self.runtime.mistake {
            Some(Mistake::LastInFirstOut) => self.queue(from, to).pop_back()?,
            _ => self.queue(from, to).pop_front()?,
        };
        if !self.runtime.logs_at_the_send {
            self.note(sender, to, &posted);
        }
        Some(posted)
    }

    fn note(&mut self, from: Name, to: Name, posted: &Posted) {
        let (label, payload) = match posted {
            Posted::Label(label) => (Some(label.to_string()), None),
            Posted::Value(value) => (None, Some(Output::text(value))),
        };
        self.log.push((Message { from: from.to_string(), to: to.to_string(), label }, payload));
    }
}
