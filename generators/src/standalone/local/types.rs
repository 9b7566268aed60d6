//! Local types.

use polychor::local::{Ty, Type};

use super::Locals;

#[derive(Clone, Copy)]
enum Test {
    Partner,
    Application,
    Compound,
    AnyType,
}

#[derive(Clone, Copy)]
enum Form {
    Int,
    Unit,
    Bot,
    Partner,
    Arrow,
    Sum,
    Product,
    Forall,
    Function,
    Redex,
    Application,
    AmI,
}

const TESTS: &[(usize, Test)] = &[(4, Test::Partner), (2, Test::Application), (1, Test::Compound), (1, Test::AnyType)];
const LEAVES: &[(usize, Form)] = &[(1, Form::Int), (1, Form::Unit), (1, Form::Bot), (2, Form::Partner)];
const COMPOUNDS: &[(usize, Form)] = &[
    (1, Form::Arrow),
    (1, Form::Sum),
    (1, Form::Product),
    (1, Form::Forall),
    (1, Form::Function),
    (2, Form::Redex),
    (1, Form::Application),
    (4, Form::AmI),
];

impl Locals<'_> {
    /// Something to ask `ami` about.
    pub(super) fn test(&mut self, depth: usize) -> Type {
        match self.choices.among(if depth == 0 { &[(1, Test::Partner)] } else { TESTS }) {
            Test::Application if let Some(x) = self.choices.pick(&self.type_variables) => {
                let count = self.choices.among(&[(5, 1), (4, 2), (1, 3)]);
                (0..count).fold(Type::var(x), |function, _| Type::app(function, self.ty((depth - 1) / count)))
            }
            Test::Compound => {
                Type::new([Ty::Sum, Ty::Product][self.choices.below(2)](self.test(depth - 1), self.test(depth - 1)))
            }
            Test::AnyType => self.ty(depth),
            Test::Application | Test::Partner => self.partner(),
        }
    }

    /// A type that nests about this deep.
    pub fn ty(&mut self, depth: usize) -> Type {
        let below = depth.saturating_sub(1);
        let forms = [LEAVES, if depth > 0 { COMPOUNDS } else { &[] }].concat();
        Type::new(match self.choices.among(&forms) {
            Form::Int => Ty::Int,
            Form::Unit => Ty::Unit,
            Form::Bot => Ty::Bot,
            Form::Partner => return self.partner(),
            Form::Arrow => Ty::Arrow(self.ty(below), self.ty(below)),
            Form::Sum => Ty::Sum(self.ty(below), self.ty(below)),
            Form::Product => Ty::Product(self.ty(below), self.ty(below)),
            Form::Forall => return self.quantified(1, below),
            Form::Function if self.choices.chance(50) => return self.lambda(below),
            Form::Function => {
                // Nearly or really an η redex.
                let (x, function) = self.under_type(|this| {
                    (0..this.choices.below(3)).fold(this.partner(), |head, _| Type::app(head, this.ty(below / 2)))
                });
                Ty::Lambda(x, Type::app(function, Type::var(x)))
            }
            Form::Redex => Ty::App(self.lambda(below), self.ty(below)),
            Form::Application => Ty::App(self.test(below), self.ty(below)),
            Form::AmI => Ty::AmI(self.test(below.min(2)), self.ty(below), self.ty(below)),
        })
    }

    fn lambda(&mut self, depth: usize) -> Type {
        let (x, body) = self.under_type(|this| this.ty(depth));
        Type::new(Ty::Lambda(x, body))
    }

    /// A type under `count` quantifiers.
    pub fn quantified(&mut self, count: usize, depth: usize) -> Type {
        let Some(rest) = count.checked_sub(1) else {
            let asks = !self.type_variables.is_empty() && self.choices.chance(30);
            return if asks {
                Type::new(Ty::AmI(self.test(1), self.ty(depth), self.ty(depth)))
            } else {
                self.ty(depth)
            };
        };
        let (x, body) = self.under_type(|this| this.quantified(rest, depth));
        Type::new(Ty::Forall(x, body))
    }
}
