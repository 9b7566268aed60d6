//! Projectors made from the reference's: some optimise, and some are wrong.

use std::rc::Rc;

use polychor::local::{Expr, Term, Type};
use polychor::network::{Network, Process};
use polychor::syntax::{self, Program};
use polychor::{Atoms, Checked, Name, Oracle, Reading, Result, Rule, deep};
use polychor_runner::Implementation;
use polychor_runner::protocol::{Description, Level, Message, Operation, Output, Reply, Request, Status};

pub type Translation = fn(&Checked) -> Result<Network>;

pub const OPTIMISING: &[(&str, Translation)] = &[
    ("erases types", |checked| rewritten(checked, erase)),
    ("drops an ami with equal leaves", |checked| rewritten(checked, drop_ami)),
    ("inlines", |checked| rewritten(checked, inline)),
    ("leaves out idle processes", without_idle),
    ("folds constant conditions, and so accepts more", |checked| {
        projected(&checked.program().map_terms(fold)).or_else(|_| checked.project())
    }),
];

pub const WRONG: &[(&str, Translation)] = &[
    ("offers keep one label", |checked| rewritten(checked, first_label)),
    ("sub is the identity", |checked| rewritten(checked, no_sub)),
    ("junk for a returned function", junk_function),
    ("junk in a branch not taken", junk_branch),
    ("wrong payloads", |checked| rewritten(checked, wrong_unused_payload)),
    ("replays the precomputed run", replay),
    ("merges by taking the left branch", left_branch),
];

/// Offers one operation. Its own back end is the reference's semantics.
pub struct Projector {
    pub level: Level,
    pub operation: Operation,
    pub translation: Translation,
}

impl Implementation for Projector {
    fn describe(&mut self, _: Option<Reading>) -> std::result::Result<Description, String> {
        let mut description = Description::new("projector", "1", Reading::REPAIRED, &[self.operation]);
        description.projection = self.level;
        Ok(description)
    }

    fn answer(&mut self, request: &Request) -> std::result::Result<Reply, String> {
        Ok(self.reply(request).unwrap_or_else(|error| Reply::rejection(error.stage(), error)))
    }
}

impl Projector {
    fn reply(&self, request: &Request) -> Result<Reply> {
        let oracle = oracle();
        let mut reply = Reply::new(Status::Ok);
        let checked = oracle.check(&oracle.parse(&request.program.as_ref().unwrap().text)?)?;
        let mut network = (self.translation)(&checked)?;
        let mut ty = checked.ty();
        for input in request.inputs.iter().flatten() {
            let shares = projected(&oracle.parse(&input.text)?)?;
            let atoms = Atoms::of(ty);
            for process in
                network.processes.iter_mut().filter(|process| atoms.all || atoms.names.processes.contains(process.name))
            {
                let share = shares.get(process.name).map_or_else(Term::bot, |share| share.program.clone());
                process.program = Term::app(process.program.clone(), share);
            }
            let syntax::Ty::Arrow(_, _, result) = ty.form() else { panic!("an input for no function") };
            ty = result;
        }
        if self.operation == Operation::Simulate {
            let mut payloads = vec![];
            let run = oracle.simulate_watching(&network, None, |_, sent| payloads.push(sent.map(Output::text)))?;
            reply.status = if run.blocked.is_empty() { Status::Ok } else { Status::Stuck };
            reply.messages = Some(run.messages.iter().map(Message::from).collect());
            reply.payloads = Some(payloads);
            network = run.network;
        }
        reply.network = Some(Output::text(&network));
        Ok(reply)
    }
}

fn oracle() -> Oracle {
    let mut oracle = Oracle::default();
    oracle.limits.steps = 20_000;
    oracle
}

fn projected(program: &Program) -> Result<Network> {
    oracle().check(program)?.project()
}

/// The reference's projection with each node rewritten, from the leaves up.
fn rewritten(checked: &Checked, rewrite: fn(&Term) -> Option<Term>) -> Result<Network> {
    fn go(term: &Term, rewrite: fn(&Term) -> Option<Term>) -> Term {
        let term = deep(|| term.map_children(|child| go(child, rewrite)));
        rewrite(&term).unwrap_or(term)
    }
    let mut network = checked.project()?;
    for process in &mut network.processes {
        process.program = go(&process.program, rewrite);
        process.definitions = Rc::new(process.definitions.iter().map(|(f, body)| (*f, go(body, rewrite))).collect());
    }
    Ok(network)
}

fn erase(term: &Term) -> Option<Term> {
    Some(Term::new(match term.form() {
        Expr::Fun(x, _, body) => Expr::Fun(*x, Type::bot(), body.clone()),
        Expr::Inl(_, inside) => Expr::Inl(Type::bot(), inside.clone()),
        Expr::Inr(_, inside) => Expr::Inr(Type::bot(), inside.clone()),
        _ => return None,
    }))
}

fn drop_ami(term: &Term) -> Option<Term> {
    if let Expr::AmI(_, yes, no) = term.form() { (yes == no).then(|| yes.clone()) } else { None }
}

fn inline(term: &Term) -> Option<Term> {
    let Expr::App(function, argument) = term.form() else { return None };
    let Expr::Fun(x, _, body) = function.form() else { return None };
    (argument.is_value(Reading::REPAIRED) && argument.weight() < 20).then(|| body.substitute(*x, argument))
}

fn without_idle(checked: &Checked) -> Result<Network> {
    let mut network = checked.project()?;
    network.processes.retain(|process| !process.program.is_bot());
    Ok(network)
}

fn fold(term: &syntax::Term) -> syntax::Term {
    let term = deep(|| term.map_children(fold));
    let syntax::Expr::Case(condition, x, yes, y, no) = term.form() else { return term };
    match condition.form() {
        syntax::Expr::Inl(_, value) if value.size() == 1 && value.is_value() => yes.substitute(*x, value),
        syntax::Expr::Inr(_, value) if value.size() == 1 && value.is_value() => no.substitute(*y, value),
        _ => term,
    }
}

pub fn seven_becomes_eight(checked: &Checked) -> Result<Network> {
    rewritten(checked, |term| matches!(term.form(), Expr::Int(7)).then(|| Term::new(Expr::Int(8))))
}

fn first_label(term: &Term) -> Option<Term> {
    if let Expr::Offer(from, branches) = term.form() {
        Some(Term::new(Expr::Offer(from.clone(), branches[..1].to_vec())))
    } else {
        None
    }
}

fn identity() -> Term {
    Term::new(Expr::Fun(Name::new("x"), Type::bot(), Term::new(Expr::Var(Name::new("x")))))
}

fn no_sub(term: &Term) -> Option<Term> {
    matches!(term.form(), Expr::Sub(..)).then(identity)
}

fn junk_function(checked: &Checked) -> Result<Network> {
    let mut network = checked.project()?;
    for process in network.processes.iter_mut().filter(|process| matches!(process.program.form(), Expr::Fun(..))) {
        process.program = identity();
    }
    Ok(network)
}

/// Other numbers in each branch that the program's own run does not take.
fn junk_branch(checked: &Checked) -> Result<Network> {
    fn spoilt(term: &syntax::Term, taken: &[(Rule, u32)], is_dead: bool) -> syntax::Term {
        let dead = |rule| is_dead || !taken.contains(&(rule, term.span().start));
        deep(|| match term.form() {
            syntax::Expr::Int(_, at) if is_dead => syntax::Term::new(syntax::Expr::Int(-99, at.clone())),
            syntax::Expr::Case(..) => {
                let mut parts = [is_dead, dead(Rule::CaseL), dead(Rule::CaseR)].into_iter();
                term.map_children(|part| spoilt(part, taken, parts.next() == Some(true)))
            }
            _ => term.map_children(|part| spoilt(part, taken, is_dead)),
        })
    }
    let mut taken = vec![];
    checked.run_watching(&checked.program().main, |axiom, redex, _| taken.push((axiom, redex.span().start)))?;
    projected(&checked.program().map_terms(|term| spoilt(term, &taken, false))).or_else(|_| checked.project())
}

/// The receiver ignores the number, so the result is right.
fn wrong_unused_payload(term: &Term) -> Option<Term> {
    let Expr::App(function, sending) = term.form() else { return None };
    let (Expr::Fun(..), Expr::App(send, number)) = (function.form(), sending.form()) else { return None };
    let (Expr::Send(_), Expr::Int(n)) = (send.form(), number.form()) else { return None };
    Some(Term::app(function.clone(), Term::app(send.clone(), Term::new(Expr::Int(n ^ 1)))))
}

/// The messages of the run, each with `()` in it, and then the result.
fn replay(checked: &Checked) -> Result<Network> {
    let run = checked.run()?;
    if !run.term.is_value() {
        return checked.project();
    }
    let mut network = projected(&checked.program().with_main(run.term))?;
    for Process { name, program, .. } in &mut network.processes {
        for message in run.messages.iter().rev().filter(|message| message.involves(*name)) {
            let sends = message.from == *name;
            let rest = program.clone();
            let partner = Type::process(if sends { message.to } else { message.from });
            let before = |first: Expr| {
                Expr::App(
                    Term::new(Expr::Fun(Name::new("_"), Type::bot(), rest.clone())),
                    Term::app(Term::new(first), Term::new(Expr::Unit)),
                )
            };
            *program = Term::new(match message.label {
                Some(label) if sends => Expr::Choose(partner, label, rest),
                Some(label) => Expr::Offer(partner, vec![(label, rest)]),
                None => before(if sends { Expr::Send(partner) } else { Expr::Recv(partner) }),
            });
        }
    }
    Ok(network)
}

/// Where there is no projection, each number of a right branch is taken to be that of the left one.
fn left_branch(checked: &Checked) -> Result<Network> {
    fn alike(term: &syntax::Term) -> syntax::Term {
        let term = deep(|| term.map_children(alike));
        match term.form() {
            syntax::Expr::Case(condition, x, yes, y, _)
                if matches!((yes.form(), condition.form()), (syntax::Expr::Int(..), syntax::Expr::Var(_))) =>
            {
                syntax::Term::new(syntax::Expr::Case(condition.clone(), *x, yes.clone(), *y, yes.clone()))
            }
            _ => term,
        }
    }
    checked.project().or_else(|_| projected(&checked.program().map_terms(alike)))
}
