//! Networks that need be no projection: they follow a common plan of messages, until someone strays from it.

use std::rc::Rc;

use polychor::Name;
use polychor::local::{Definitions, Expr, Term, Type};
use polychor::network::{Network, Process};

use super::Locals;

#[derive(Clone, Copy)]
struct Event {
    from: Name,
    to: Name,
    label: Option<Name>,
}

impl Locals<'_> {
    /// A network of a few processes that mostly wait for each other.
    pub fn network(&mut self) -> Network {
        let plan: Vec<Event> = (0..self.choices.below(7))
            .map(|_| Event {
                from: self.process(),
                to: self.process(),
                label: self.choices.chance(35).then(|| self.label()),
            })
            .filter(|event| event.from != event.to)
            .collect();
        let mut names = self.profile.processes.clone();
        names
            .retain(|&name| plan.iter().any(|event| event.from == name || event.to == name) || self.choices.chance(25));
        self.choices.shuffle(&mut names);
        if names.is_empty() {
            names.push(self.process());
        }
        let rounds = if plan.len() < 4 && self.choices.chance(35) { 2 + self.choices.below(2) } else { 1 };
        Network { processes: names.into_iter().map(|name| self.following(name, &plan, rounds)).collect() }
    }

    /// A process whose program is a term of about this depth.
    pub fn lone_process(&mut self, depth: usize) -> Process {
        let name = self.process();
        let definitions = self.definitions();
        if self.choices.chance(25) {
            self.variables = ["x", "y"].map(Name::new).to_vec();
        }
        Process { name, definitions, program: self.term(depth) }
    }

    /// Each may call those before it.
    fn definitions(&mut self) -> Rc<Definitions> {
        let mut definitions = Definitions::default();
        self.functions.clear();
        for f in ["f", "g"].map(Name::new).into_iter().take(self.choices.below(5).saturating_sub(2)) {
            definitions.insert(f, self.value(2));
            self.functions.push(f);
        }
        Rc::new(definitions)
    }

    fn following(&mut self, name: Name, plan: &[Event], rounds: usize) -> Process {
        let mut own: Vec<Event> = plan.iter().copied().filter(|event| event.from == name || event.to == name).collect();
        if self.choices.chance(8) {
            self.choices.shuffle(&mut own);
        }
        let mut definitions = self.definitions();
        if rounds == 1 || self.choices.chance(40) {
            return Process { name, definitions, program: self.taking_part(name, &own.repeat(rounds)) };
        }
        // Its body need be no value, and then each use does it all again.
        let round = Name::new("round");
        Rc::make_mut(&mut definitions).insert(round, self.taking_part(name, &own));
        let call = Term::new(Expr::Def(round));
        let program = (1..rounds).fold(call.clone(), |later, _| Term::new(Expr::Pair(call.clone(), later)));
        Process { name, definitions, program }
    }

    fn taking_part(&mut self, me: Name, events: &[Event]) -> Term {
        let Some((&Event { from, to, label }, later)) = events.split_first() else {
            let depth = self.choices.below(3);
            return if self.choices.chance(30) { self.term(depth) } else { self.value(depth) };
        };
        let partner = Type::process(if from == me { to } else { from });
        Term::new(match label {
            Some(label) if from == me => Expr::Choose(partner, label, self.taking_part(me, later)),
            Some(label) => {
                let others = self.labels().into_iter().filter(|&other| other != label);
                let mut branches: Vec<_> = others.map(|other| (other, self.value(0))).collect();
                branches.push((label, self.taking_part(me, later)));
                self.choices.shuffle(&mut branches);
                Expr::Offer(partner, branches)
            }
            None => {
                let depth = self.choices.below(3);
                let given = if from == me || self.choices.chance(40) { self.value(depth) } else { Term::bot() };
                let exchange =
                    Term::app(Term::new(if from == me { Expr::Send(partner) } else { Expr::Recv(partner) }), given);
                if self.choices.chance(50) {
                    return Term::new(Expr::Pair(exchange, self.taking_part(me, later)));
                }
                let (x, rest) = self.under(|this| this.taking_part(me, later));
                Expr::App(Term::new(Expr::Fun(x, Type::bot(), rest)), exchange)
            }
        })
    }
}
