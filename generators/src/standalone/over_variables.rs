//! Types made of the variables in scope. What goes wrong under substitution needs variables that are applied to each
//! other, passed on, and named in restrictions, and types that are drawn for their form alone seldom have those.

use polychor::Name;
use polychor::syntax::{Kind, Set, Ty, Type};

use super::Types;

#[derive(Clone, Copy)]
enum Restriction {
    Any,
    Widest,
    None,
}

/// How a new shape stands to that of a variable in scope.
#[derive(Clone, Copy)]
enum Relation {
    ArgumentOrTaker,
    Argument,
    Result,
    Same,
}

#[derive(Clone, Copy)]
enum ResultForm {
    FunctionOrStar,
    Star,
    Proc,
}

#[derive(Clone, Copy)]
enum StarForm {
    Int,
    Arrow,
    Product,
    Forall,
}

#[derive(Clone, Copy)]
enum MemberForm {
    Variable,
    Application,
    Function,
    SecondOrderFunction,
    Process,
}

const RESTRICTIONS: [(usize, Restriction); 3] =
    [(6, Restriction::Any), (3, Restriction::Widest), (11, Restriction::None)];
const RELATIONS: [(usize, Relation); 4] =
    [(1, Relation::ArgumentOrTaker), (1, Relation::Argument), (1, Relation::Result), (2, Relation::Same)];
const RESULTS: [(usize, ResultForm); 3] =
    [(4, ResultForm::FunctionOrStar), (4, ResultForm::Star), (2, ResultForm::Proc)];
const MEMBERS: [(usize, MemberForm); 5] = [
    (2, MemberForm::Variable),
    (2, MemberForm::Application),
    (4, MemberForm::Function),
    (1, MemberForm::SecondOrderFunction),
    (1, MemberForm::Process),
];
/// Of a first-order variable, each with its weight.
const ARITIES: [(usize, usize); 4] = [(2, 0), (1, 1), (2, 2), (1, 3)];

impl Types<'_> {
    /// A type under `count` quantifiers whose variables fit together.
    pub fn with_related_variables(&mut self, count: usize, depth: usize) -> Type {
        let is_first_order = self.choices.chance(25);
        self.under_quantifiers(count, is_first_order, depth)
    }

    fn under_quantifiers(&mut self, count: usize, is_first_order: bool, depth: usize) -> Type {
        let Some(rest) = count.checked_sub(1) else {
            let is_opaque = self.choices.chance(if is_first_order { 70 } else { 25 });
            return if is_opaque { self.opaque_functions() } else { self.over_variables(&Kind::Star, depth) };
        };
        let shape = if is_first_order {
            (0..self.choices.among(&ARITIES)).fold(self.base(), |to, _| Kind::arrow(self.base(), to))
        } else {
            self.related_shape()
        };
        let kind = match self.choices.among(&RESTRICTIONS) {
            Restriction::Any => self.restricted(&shape, 1),
            Restriction::Widest if self.has_atoms && self.strictness > 0 => widest(&shape),
            Restriction::Widest | Restriction::None => shape,
        };
        self.binder(Ty::Forall, kind, |this| this.under_quantifiers(rest, is_first_order, depth))
    }

    /// A type that has kind `*` only if some application of its variables is apart from one process, which any part of
    /// their kinds may exclude.
    pub fn apartness_test(&mut self, count: usize, process: Name) -> Type {
        let Some(rest) = count.checked_sub(1) else {
            let kind = Kind::Star.restricted(&Set::of([Type::process(process)]));
            let argument = self.over_variables(&Kind::Star, 2);
            return Type::app(self.binder(Ty::Lambda, kind, |_| Type::new(Ty::Unit(Type::process(process)))), argument);
        };
        let shape = self.related_shape();
        let kind = self.restricted_in_results(&shape, process);
        self.binder(Ty::Forall, kind, |this| this.apartness_test(rest, process))
    }

    fn restricted_in_results(&mut self, shape: &Kind, process: Name) -> Kind {
        let core = match shape {
            Kind::Arrow(domain, result) => {
                Kind::arrow(Kind::clone(domain), self.restricted_in_results(result, process))
            }
            base => base.clone(),
        };
        core.restricted(&Set::of(self.choices.chance(35).then(|| Type::process(process))))
    }

    /// A product of type functions, each of a kind that some variable has before its last argument.
    pub(crate) fn opaque_functions(&mut self) -> Type {
        let count = if self.choices.chance(50) { 1 } else { 1 + self.choices.below(6) };
        let parts = (0..count).map(|_| {
            let kind = self.recent(|kind| !kind.parameters().is_empty()).map_or(Kind::Star, |variable| variable.1);
            let shape = result(&kind, kind.parameters().len().saturating_sub(1)).shape();
            let function = self.over_variables(&shape, 2);
            self.opaque(function, &shape)
        });
        let parts: Vec<Type> = parts.collect();
        parts.into_iter().reduce(|a, b| Type::new(Ty::Product(a, b))).unwrap_or_else(|| self.star_over_variables(0))
    }

    /// A type of kind `*` in which `ty` stays as it is, since nothing can be substituted for the function it is given to.
    pub(crate) fn opaque(&mut self, ty: Type, shape: &Kind) -> Type {
        let domain = if self.has_atoms && self.choices.chance(50) { widest(shape) } else { shape.clone() };
        let h = Name::new("H").avoiding(&ty.free().names());
        Type::new(Ty::Forall(h, Kind::arrow(domain, Kind::Star), Type::app(Type::var(h), ty)))
    }

    /// A shape that can stand for a variable in scope, be given to it, or come of applying it.
    pub(crate) fn related_shape(&mut self) -> Kind {
        let Some(shape) = self.recent(|_| true).filter(|_| self.choices.chance(65)).map(|variable| variable.1.shape())
        else {
            let order = self.choices.among(&[(3, 0), (6, 1), (3, 2), (1, 3)]);
            return self.shape_of_order(order);
        };
        match (self.choices.among(&RELATIONS), &shape) {
            (Relation::ArgumentOrTaker | Relation::Argument, Kind::Arrow(domain, _)) => Kind::clone(domain),
            (Relation::Result, Kind::Arrow(_, result)) => Kind::clone(result),
            (Relation::ArgumentOrTaker, _) => Kind::arrow(shape, self.base()),
            _ => shape,
        }
    }

    fn base(&mut self) -> Kind {
        if self.choices.chance(50) { Kind::Star } else { Kind::Proc }
    }

    fn shape_of_order(&mut self, order: usize) -> Kind {
        let Some(lower) = order.checked_sub(1) else { return self.base() };
        let result = match self.choices.among(&RESULTS) {
            ResultForm::FunctionOrStar if order == 1 => Kind::arrow(self.base(), self.base()),
            ResultForm::FunctionOrStar | ResultForm::Star => Kind::Star,
            ResultForm::Proc => Kind::Proc,
        };
        Kind::arrow(self.shape_of_order(lower), result)
    }

    /// One of the variables that suit, each likelier than the one bound before it.
    fn recent(&mut self, suits: impl Fn(&Kind) -> bool) -> Option<(Name, Kind)> {
        let suiting: Vec<_> = self.bound.iter().rev().filter(|variable| suits(&variable.1)).collect();
        suiting.iter().find(|_| self.choices.chance(55)).or(suiting.first()).map(|&variable| variable.clone())
    }

    /// A type that has this kind if restrictions are erased.
    pub(crate) fn over_variables(&mut self, kind: &Kind, depth: usize) -> Type {
        let wanted = kind.shape();
        let below = depth.saturating_sub(1);
        let arity = wanted.parameters().len();
        let gives = |kind: &Kind, is_applied: bool| {
            let count = kind.parameters().len().checked_sub(arity).filter(|&count| (count > 0) == is_applied);
            count.is_some_and(|count| result(kind, count).shape() == wanted)
        };
        let is_applied = depth > 0 && self.choices.chance(70);
        let head = self.recent(|kind| gives(kind, is_applied)).or_else(|| self.recent(|kind| gives(kind, false)));
        if let (Some((x, own)), Kind::Arrow(domain, _)) = (&head, kind.core())
            && self.choices.chance(35)
        {
            // An η redex, unless the other arguments use its variable too.
            let taken = own.parameters().len() - arity;
            return self.binder(Ty::Lambda, Kind::clone(domain), |this| {
                let last = this.bound.last().map(|variable| Type::var(variable.0));
                let others = own.parameters().into_iter().take(taken).map(|kind| match kind.core() {
                    Kind::Star => this.star_over_variables(below),
                    _ => this.over_variables(kind, below),
                });
                others.chain(last).fold(Type::var(*x), Type::app)
            });
        }
        if let Some((x, kind)) = head.filter(|_| self.choices.chance(if arity > 0 { 40 } else { 65 })) {
            let parameters = kind.parameters();
            let taken = &parameters[..parameters.len() - arity];
            return taken
                .iter()
                .fold(Type::var(x), |function, kind| Type::app(function, self.over_variables(kind, below)));
        }
        match kind.core() {
            Kind::Arrow(domain, result) => {
                let domain = if self.choices.chance(70) { Kind::clone(domain) } else { self.restricted(domain, 0) };
                self.binder(Ty::Lambda, domain, |this| this.over_variables(result, depth.max(1)))
            }
            Kind::Proc => Type::process(self.process()),
            _ => self.star_over_variables(depth),
        }
    }

    fn star_over_variables(&mut self, depth: usize) -> Type {
        let below = depth.saturating_sub(1);
        let compound = usize::from(depth > 0);
        let forms =
            [(3, StarForm::Int), (4, StarForm::Arrow), (compound, StarForm::Product), (3 * compound, StarForm::Forall)];
        match self.choices.among(&forms) {
            StarForm::Arrow => {
                let named =
                    self.recent(|_| true).filter(|_| self.choices.chance(65)).map(|variable| Type::var(variable.0));
                let other = self.choices.chance(40).then(|| self.member_over_variables(depth.min(1)));
                let [from, to] = [(); 2].map(|()| self.side_over_variables(below));
                Type::arrow(from, Set::of(named.into_iter().chain(other)), to)
            }
            StarForm::Product => {
                Type::new(Ty::Product(self.over_variables(&Kind::Star, below), self.over_variables(&Kind::Star, below)))
            }
            // Nothing can ever be substituted for its variable, so what that is given stays as it is.
            StarForm::Forall => {
                let given = self.recent(|_| true).map_or(Kind::Proc, |variable| variable.1);
                let given = if self.choices.chance(50) { given.core().clone() } else { widest(&given.shape()) };
                self.binder(Ty::Forall, Kind::arrow(given, Kind::Star), |this| this.over_variables(&Kind::Star, 1))
            }
            StarForm::Int => Type::new(Ty::Int(self.over_variables(&Kind::Proc, below))),
        }
    }

    fn side_over_variables(&mut self, depth: usize) -> Type {
        match self.recent(|kind| *kind.core() == Kind::Star).filter(|_| self.choices.chance(50)) {
            Some((x, _)) => Type::var(x),
            None if depth > 0 => self.over_variables(&Kind::Star, depth),
            None => Type::new(Ty::Int(Type::process(self.process()))),
        }
    }

    /// A member for a set: a name, an application, or a type function that puts its own parameter to use.
    pub(crate) fn member_over_variables(&mut self, depth: usize) -> Type {
        let variable = self.recent(|_| true);
        match (self.choices.among(&MEMBERS), variable) {
            (MemberForm::Variable, Some((x, _))) => Type::var(x),
            (MemberForm::Application, Some((_, kind))) => {
                let count = self.choices.below(kind.parameters().len() + 1);
                self.over_variables(&result(&kind, count).shape(), depth.max(1))
            }
            (MemberForm::Function, Some((x, kind))) if depth > 0 && !kind.parameters().is_empty() => {
                let given = kind.parameters()[0].shape();
                let own = if self.choices.chance(70) { Kind::arrow(self.base(), given.clone()) } else { given.clone() };
                let own = self.restricted_at(&own, 0, 90);
                self.binder(Ty::Lambda, own, |this| Type::app(Type::var(x), this.over_variables(&given, 1)))
            }
            (MemberForm::SecondOrderFunction, _) if depth > 0 => {
                // The first parameter can take what the second, and the variables outside, give.
                let first = Kind::arrow(self.base(), Kind::Star);
                let second = self.related_shape();
                self.over_variables(&Kind::arrow(first, Kind::arrow(second, Kind::Star)), 2)
            }
            _ => Type::process(self.process()),
        }
    }
}

/// What is left of a kind after so many arguments.
fn result(kind: &Kind, count: usize) -> &Kind {
    (0..count).fold(kind, |kind, _| if let Kind::Arrow(_, result) = kind.core() { result } else { kind })
}

/// A kind of this shape whose parameters are so restricted that nearly every type of the shape has it.
pub(crate) fn widest(shape: &Kind) -> Kind {
    let Kind::Arrow(domain, codomain) = shape else { return shape.clone() };
    Kind::arrow(domain.restricted(&Set::all()), widest(codomain))
}
