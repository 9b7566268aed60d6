//! Local programs.

use polychor::Name;
use polychor::local::{Expr, Term, Type};

use super::Locals;

#[derive(Clone, Copy)]
enum ValueForm {
    VariableOrNumber,
    VariableOrUnit,
    Bot,
    Send,
    Recv,
    Sub,
    Function,
    Abstraction,
    Injection,
    Pair,
}

#[derive(Clone, Copy)]
enum Form {
    Application,
    AppliedLeaf,
    TypeApplication,
    Case,
    Pair,
    Component,
    Injection,
    AmI,
    Choose,
    Offer,
    FunctionName,
    Value,
}

const LEAVES: &[(usize, ValueForm)] = &[
    (3, ValueForm::VariableOrNumber),
    (1, ValueForm::VariableOrUnit),
    (2, ValueForm::Bot),
    (1, ValueForm::Send),
    (1, ValueForm::Recv),
    (1, ValueForm::Sub),
];
const COMPOUND_VALUES: &[(usize, ValueForm)] =
    &[(3, ValueForm::Function), (2, ValueForm::Abstraction), (2, ValueForm::Injection), (2, ValueForm::Pair)];
const FORMS: &[(usize, Form)] = &[
    (3, Form::Application),
    (3, Form::AppliedLeaf),
    (3, Form::TypeApplication),
    (2, Form::Case),
    (1, Form::Pair),
    (2, Form::Component),
    (1, Form::Injection),
    (2, Form::AmI),
    (1, Form::Choose),
    (2, Form::Offer),
    (1, Form::FunctionName),
    (1, Form::Value),
];

impl Locals<'_> {
    fn annotation(&mut self) -> Type {
        let depth = self.choices.below(3);
        self.ty(depth)
    }

    pub(super) fn value(&mut self, depth: usize) -> Term {
        let below = depth.saturating_sub(1);
        let forms = [LEAVES, if depth > 0 { COMPOUND_VALUES } else { &[] }].concat();
        Term::new(match self.choices.among(&forms) {
            ValueForm::VariableOrNumber | ValueForm::VariableOrUnit
                if let Some(x) = self.choices.pick(&self.variables) =>
            {
                Expr::Var(x)
            }
            ValueForm::VariableOrNumber => Expr::Int(self.profile.number(self.choices)),
            ValueForm::VariableOrUnit => Expr::Unit,
            ValueForm::Bot => Expr::Bot,
            ValueForm::Send => Expr::Send(self.partner()),
            ValueForm::Recv => Expr::Recv(self.partner()),
            ValueForm::Sub => Expr::Sub(self.partner(), self.partner()),
            ValueForm::Function => return self.function(below),
            ValueForm::Abstraction => return self.abstraction(below),
            ValueForm::Injection => [Expr::Inl, Expr::Inr][self.choices.below(2)](self.annotation(), self.value(below)),
            ValueForm::Pair => Expr::Pair(self.value(below), self.value(below)),
        })
    }

    fn function(&mut self, depth: usize) -> Term {
        let ty = self.annotation();
        let (x, body) = self.under(|this| this.term(depth));
        Term::new(Expr::Fun(x, ty, body))
    }

    fn abstraction(&mut self, depth: usize) -> Term {
        let (x, body) = self.under_type(|this| this.term(depth));
        Term::new(Expr::TypeFun(x, body))
    }

    /// Mostly, an elimination has what it eliminates before it.
    pub fn term(&mut self, depth: usize) -> Term {
        let Some(below) = depth.checked_sub(1) else { return self.value(0) };
        let fits = self.choices.chance(75);
        Term::new(match self.choices.among(FORMS) {
            Form::Application => {
                Expr::App(if fits { self.function(below) } else { self.term(below) }, self.term(below))
            }
            Form::AppliedLeaf => Expr::App(self.value(0), self.term(below)),
            Form::TypeApplication => {
                Expr::TypeApp(if fits { self.abstraction(below) } else { self.term(below) }, self.annotation())
            }
            Form::Case => {
                let injected = [Expr::Inl, Expr::Inr][self.choices.below(2)](self.annotation(), self.term(below / 2));
                let scrutinee = if fits { Term::new(injected) } else { self.term(below) };
                let (x, left) = self.under(|this| this.term(below));
                let (y, right) = self.under(|this| this.term(below));
                Expr::Case(scrutinee, x, left, y, right)
            }
            Form::Pair => Expr::Pair(self.term(below), self.term(below)),
            Form::Component => {
                let pair =
                    if fits { Term::new(Expr::Pair(self.term(below), self.term(below))) } else { self.term(below) };
                [Expr::Fst, Expr::Snd][self.choices.below(2)](pair)
            }
            Form::Injection => [Expr::Inl, Expr::Inr][self.choices.below(2)](self.annotation(), self.term(below)),
            Form::AmI => Expr::AmI(self.test(2), self.term(below), self.term(below)),
            Form::Choose => Expr::Choose(self.partner(), self.label(), self.term(below)),
            Form::Offer => Expr::Offer(
                self.partner(),
                self.labels().into_iter().map(|label| (label, self.term(below / 2))).collect(),
            ),
            Form::FunctionName if let Some(f) = self.choices.pick(&self.functions) => Expr::Def(f),
            Form::FunctionName | Form::Value => return self.value(depth),
        })
    }

    pub(super) fn label(&mut self) -> Name {
        self.profile.labels[self.choices.below(self.profile.labels.len())]
    }

    pub(super) fn labels(&mut self) -> Vec<Name> {
        let mut labels = self.profile.labels.clone();
        self.choices.shuffle(&mut labels);
        labels.truncate(self.choices.among(&[(3, 1), (4, 2), (3, 3), (2, 4), (1, 8)]));
        labels
    }

    /// A term under `count` type abstractions, with these variables free.
    pub fn open_term(&mut self, count: usize, free: &[&str], depth: usize) -> Term {
        let Some(rest) = count.checked_sub(1) else {
            self.variables = free.iter().map(|name| Name::new(name)).collect();
            let asks = !self.type_variables.is_empty() && self.choices.chance(60);
            return if asks {
                Term::new(Expr::AmI(self.partner(), self.term(depth), self.term(depth)))
            } else {
                self.term(depth)
            };
        };
        let (x, body) = self.under_type(|this| this.open_term(rest, free, depth));
        Term::new(Expr::TypeFun(x, body))
    }
}
