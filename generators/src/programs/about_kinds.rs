//! Programs that are little more than type abstractions and their arguments, over the kinds and types of [`Types`].
//! Those fit together only by their shapes, so each piece is drawn several times, until kinding accepts one.

use polychor::syntax::{Expr, Kind, Program, Set, Term, Ty, Type};
use polychor::{Context, Decision, Name, NameSet, Oracle};

use crate::config::Config;
use crate::kinding::is_surely_kinded;
use crate::randomness::Choices;
use crate::standalone::{Types, widest};

const TRIES: usize = 12;
/// Projection copies the body of a `Fun` for each presence of its kind. This bounds the copies of any one term.
const MOST_COPIES: usize = 100;

#[derive(Clone, Copy)]
enum TermForm {
    SentNumber,
    Number,
    Identity,
    Communication,
    Pair,
    Abstraction,
}

const LEAVES: &[(usize, TermForm)] =
    &[(3, TermForm::SentNumber), (1, TermForm::Number), (2, TermForm::Identity), (2, TermForm::Communication)];
const COMPOUNDS: &[(usize, TermForm)] = &[(1, TermForm::Pair), (15, TermForm::Abstraction)];

pub(crate) fn program(config: Config, choices: &mut dyn Choices) -> Option<Program> {
    let mut types = Types::drawing_from(config, choices).aimed_at_kinds();
    let processes = types.profile.processes.clone();
    let cx = Oracle::new(config.reading).context(&processes);
    let is_only_a_type = types.choices.chance(25);
    let main = (0..TRIES).find_map(|_| {
        let main = if is_only_a_type {
            let x = Name::new("x");
            let count = 2 + types.choices.below(2);
            Term::new(Expr::Fun(x, Some(types.with_related_variables(count, 2)), None, Term::new(Expr::Var(x))))
        } else {
            types.abstraction(&cx, config.size.min(20), MOST_COPIES)?
        };
        cx.type_of(&main).is_ok().then_some(main)
    })?;
    Some(Program { processes, definitions: vec![], main })
}

impl Types<'_> {
    fn until<T>(&mut self, mut draw: impl FnMut(&mut Self) -> Option<T>) -> Option<T> {
        (0..TRIES).find_map(|_| draw(self))
    }

    fn any_type(&mut self, kind: &Kind, depth: usize) -> Type {
        if self.choices.chance(75) { self.over_variables(kind, depth) } else { self.ty(kind, depth) }
    }

    /// A `Fun` around a term, perhaps with its argument. That is drawn before the binder's restriction, which then
    /// takes whatever kinding lets it: this finds the edge of apartness.
    fn abstraction(&mut self, cx: &Context, size: usize, copies: usize) -> Option<Term> {
        let shape = self.until(|this| Some(this.related_shape()).filter(|shape| presences(shape) <= copies))?;
        let is_applied = self.choices.chance(if self.bound.is_empty() { 70 } else { 55 });
        let argument = is_applied.then(|| self.argument(cx, &shape)).flatten();
        let kind = self.binder_kind(cx, &shape, argument.as_ref())?;
        let normal = cx.normal_kind(&kind).ok()?;
        let x = self.bind(kind.clone());
        let body = self.term(&cx.under_type_abstraction(x, normal), size.saturating_sub(3), copies / presences(&shape));
        self.bound.pop();
        let function = Term::new(Expr::TypeFun(x, kind, body?));
        Some(argument.into_iter().fold(function, |function, argument| Term::new(Expr::TypeApp(function, argument))))
    }

    fn argument(&mut self, cx: &Context, shape: &Kind) -> Option<Type> {
        self.until(|this| {
            let kind = if this.choices.chance(50) { this.restricted(shape, 0) } else { shape.clone() };
            let depth = 1 + this.choices.below(2);
            Some(this.any_type(&kind, depth)).filter(|ty| {
                cx.kind_of(ty).is_ok()
                    || !matches!(shape, Kind::Star | Kind::Proc) && is_surely_kinded(cx, ty, &widest(shape))
            })
        })
    }

    fn binder_kind(&mut self, cx: &Context, shape: &Kind, argument: Option<&Type>) -> Option<Kind> {
        let suits = |kind: &Kind| {
            argument.map_or_else(
                || matches!(cx.decide_subkinding(kind, kind), Decision::Holds(_)),
                |argument| is_surely_kinded(cx, argument, kind),
            )
        };
        let plain = argument.map_or(Some(shape.clone()), |argument| cx.kind_of(argument).ok());
        let mut kind = (plain.filter(|_| self.choices.chance(70)).filter(suits))
            .or_else(|| self.until(|this| Some(this.restricted(shape, 2)).filter(suits)))
            .or_else(|| Some(widest(shape)).filter(suits))?;
        // A member that speaks of the argument and is apart from it lies closest to the edge.
        let spoken_of = argument.map(|argument| argument.free().names()).filter(|_| self.choices.chance(50));
        let drawn = (0..if spoken_of.is_some() { TRIES } else { 2 }).map(|_| self.member_over_variables(2));
        let mut members: Vec<Type> =
            drawn.filter(|member| spoken_of.as_ref().is_none_or(|names| member.free().names().meets(names))).collect();
        if self.choices.chance(45) {
            members = self.profile.processes.iter().map(|&process| Type::process(process)).collect();
            members.extend(self.bound.iter().map(|variable| Type::var(variable.0)));
        }
        for member in members {
            kind = Some(kind.restricted(&Set::of([member]))).filter(suits).unwrap_or(kind);
        }
        Some(kind)
    }

    fn term(&mut self, cx: &Context, size: usize, copies: usize) -> Option<Term> {
        let forms = [LEAVES, if size > 0 && copies > 1 { COMPOUNDS } else { &[] }].concat();
        self.until(|this| {
            let term = match this.choices.among(&forms) {
                TermForm::SentNumber => this.sent_number(),
                TermForm::Number => Term::new(Expr::Int(1, this.location())),
                TermForm::Identity => {
                    let x = Name::new("x");
                    let depth = this.choices.below(3);
                    let set = this.choices.chance(50).then(|| this.set(2));
                    Term::new(Expr::Fun(x, Some(this.any_type(&Kind::Star, depth)), set, Term::new(Expr::Var(x))))
                }
                TermForm::Communication => {
                    let from = this.location();
                    let to = this.location();
                    let depth = 1 + this.choices.below(3);
                    Term::new(Expr::Com(this.transformer(&[&from, &to], depth), from, to))
                }
                TermForm::Pair => {
                    Term::new(Expr::Pair(this.term(cx, size / 2, copies)?, this.term(cx, size / 2, copies)?))
                }
                TermForm::Abstraction => this.abstraction(cx, size, copies)?,
            };
            cx.type_of(&term).is_ok().then_some(term)
        })
    }

    /// It runs, so a process that wrongly stands aside is missed.
    fn sent_number(&mut self) -> Term {
        let from = self.location();
        let to = self.location();
        let z = Name::new("Z'");
        let transformer = Type::new(Ty::Lambda(z, Kind::Proc, Type::new(Ty::Int(Type::var(z)))));
        Term::app(
            Term::new(Expr::Com(transformer, from.clone(), to)),
            Term::new(Expr::Int(self.profile.number(self.choices), from)),
        )
    }

    /// It is drawn without the two ends, which it may not mention.
    fn transformer(&mut self, ends: &[&Type], depth: usize) -> Type {
        let processes = self.profile.processes.clone();
        let bound = self.bound.clone();
        let is_an_end = |name: Name| ends.iter().any(|end| end.as_name() == Some(name));
        self.bound.retain(|variable| !is_an_end(variable.0));
        self.profile
            .processes
            .retain(|&process| !is_an_end(process) || processes.iter().all(|&other| is_an_end(other)));
        let transformer = match self.choices.pick(&self.bound).filter(|_| self.choices.chance(40)) {
            Some((x, kind)) => {
                let z = Name::new("Z").avoiding(&NameSet::of(x));
                Type::new(Ty::Lambda(z, Kind::Proc, self.opaque(Type::var(x), &kind.shape())))
            }
            None => self.any_type(&Kind::arrow(Kind::Proc, Kind::Star), depth),
        };
        self.profile.processes = processes;
        self.bound = bound;
        transformer
    }

    fn location(&mut self) -> Type {
        let variables: Vec<Name> =
            self.bound.iter().filter(|variable| variable.1.is_process()).map(|variable| variable.0).collect();
        self.choices
            .pick(&variables)
            .filter(|_| self.choices.chance(60))
            .map_or_else(|| Type::process(self.process()), Type::var)
    }
}

/// About how many a kind has.
fn presences(kind: &Kind) -> usize {
    let parameters = kind.parameters();
    let arguments: usize = parameters.iter().map(|parameter| presences(parameter)).product();
    arguments.saturating_pow(parameters.len().max(1) as u32).div_ceil(parameters.len().max(1).pow(2)) + 1
}
