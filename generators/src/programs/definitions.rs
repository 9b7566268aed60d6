//! Definitions: plain ones, recursion that ends, and recursion that does not.

use polychor::syntax::{Definition, Expr, Kind, Set, Term, Ty, Type};
use polychor::{Name, Span};

use super::Generator;
use super::scope::Scope;
use crate::features::Feature;

#[derive(Clone, Copy, PartialEq)]
enum Recursion {
    None,
    Ends,
    Endless,
}

/// `forall X₁ … Xₙ. Bool@X₁ -> … -> Int@X₁ -> Int@X₁`, with a Boolean for each round that may follow the first.
struct Loop {
    roles: Vec<Name>,
    /// With the roles bound.
    scope: Scope,
    parameters: Vec<Type>,
    result: Type,
    /// What the innermost arrow needs.
    set: Set,
}

impl Loop {
    fn ty(&self) -> Type {
        let arrows =
            self.parameters.iter().rev().zip([self.set.clone()].into_iter().chain(std::iter::repeat(Set::default())));
        let function =
            arrows.fold(self.result.clone(), |result, (parameter, set)| Type::arrow(parameter.clone(), set, result));
        self.roles.iter().rev().fold(function, |body, &role| Type::new(Ty::Forall(role, Kind::Proc, body)))
    }
}

impl Generator<'_> {
    /// The definitions, and the scope in which they can be called. A definition names no process, so it is polymorphic.
    pub(crate) fn definitions(&mut self, mut scope: Scope) -> (Vec<Definition>, Scope) {
        let mut definitions = vec![];
        let size = self.config.size;
        let possible = self.has(Feature::Definitions) && self.is_polymorphic() && size >= 6;
        let count = if possible && self.choices.chance(28) { self.several(1, (size / 10 + 1).min(4)) } else { 0 };
        for names in self.profile.functions.clone().chunks_exact(2).take(count) {
            let loops = self.given(Feature::ProcessPolymorphism, 1);
            let ends =
                if self.has(Feature::Selection) && size >= 20 { self.given(Feature::Sums, 4 * loops) } else { 0 };
            let options = [(5, Recursion::None), (ends, Recursion::Ends), (loops, Recursion::Endless)];
            let defined = self.attempt(&options, |this, recursion| match recursion {
                Recursion::None => {
                    let (body, ty) =
                        this.abstraction(&scope.for_definition(), size / 4).filter(|typed| this.admits(&typed.1))?;
                    Some((vec![body], ty))
                }
                _ => {
                    let is_mutual = size >= 30 && this.choices.chance(25);
                    this.recursive(&scope.for_definition(), &names[..1 + usize::from(is_mutual)], recursion, size / 12)
                }
            });
            let Some((bodies, ty)) = defined.filter(|defined| scope.has_kind(&defined.1, &Kind::Star)) else {
                continue;
            };
            for (&name, body) in names.iter().zip(bodies) {
                scope = scope.with_function(name, &ty, true);
                definitions.push(Definition { name, ty: ty.clone(), body, span: Span::default() });
            }
        }
        (definitions, scope)
    }

    /// Functions of one type, each of which calls the next, and the last the first.
    fn recursive(
        &mut self,
        scope: &Scope,
        names: &[Name],
        recursion: Recursion,
        size: usize,
    ) -> Option<(Vec<Term>, Type)> {
        let mut roles = vec![];
        let mut scope = scope.clone();
        for _ in 0..1 + usize::from(self.choices.chance(60)) * self.several(1, 2) {
            let (role, inner) = scope.bind_type(&Kind::Proc, true);
            roles.push(role);
            scope = inner;
        }
        let home = Type::var(roles[0]);
        let flags = if recursion == Recursion::Ends { self.several(1, 3) } else { 0 };
        let result = Type::new(Ty::Int(home.clone()));
        let carried = (flags == 0 || self.choices.chance(60)).then(|| result.clone());
        let parameters = std::iter::repeat_n(Type::bool(home), flags).chain(carried).collect();
        let mut shape =
            Loop { set: Set::of(roles[1..].iter().copied().map(Type::var)), roles, scope, parameters, result };
        let ty = shape.ty();
        shape.scope = names.iter().fold(shape.scope, |scope, &name| scope.with_function(name, &ty, false));
        let bodies = names.iter().cycle().skip(1).take(names.len()).map(|&next| self.round(&shape, next, flags, size));
        Some((bodies.collect::<Option<_>>()?, ty))
    }

    /// One that ends calls `next` only if its first flag is true, with the flags moved up and `false` after them.
    /// The roles are often passed on in another order.
    fn round(&mut self, shape: &Loop, next: Name, flags: usize, size: usize) -> Option<Term> {
        let mut variables = vec![];
        let mut scope = shape.scope.inside_arrow(&shape.result, &shape.set, &shape.result);
        for parameter in &shape.parameters {
            let (x, inner) = scope.bind(parameter);
            variables.push(x);
            scope = inner;
        }
        let mut roles = shape.roles.clone();
        self.choices.shuffle(&mut roles);
        let home = Type::var(shape.roles[0]);
        let callee = Type::var(roles[0]);
        let mut call = roles
            .iter()
            .fold(Term::new(Expr::Def(next)), |function, &role| Term::new(Expr::TypeApp(function, Type::var(role))));
        let answer = Type::new(Ty::Int(callee.clone()));
        for index in 1..=shape.parameters.len() {
            let argument = match variables.get(index).map(|&x| Term::new(Expr::Var(x))) {
                Some(flag) if index < flags && home == callee => flag,
                Some(flag) if index < flags => {
                    Term::app(self.communication(&scope, &shape.parameters[0], &home, &home, &callee)?.0, flag)
                }
                _ if index == flags => Generator::boolean(false, &callee),
                _ => self.of(&scope, &answer, size)?,
            };
            call = Term::app(call, argument);
        }
        // An endless loop that leaves work for afterwards would grow, so it does so only rarely.
        let mut body = if flags > 0 || home != callee && self.choices.chance(10) {
            let (x, after) = scope.bind(&answer);
            Term::bind(x, call, self.of(&after, &shape.result, size + 2)?)
        } else {
            (home == callee).then_some(call)?
        };
        if flags > 0 {
            let base = self.of(&scope, &shape.result, size)?;
            let [again, stop] = self.informed(&scope, &shape.parameters[0], &shape.result, [body, base]);
            let unused = Name::new("_");
            body = Term::new(Expr::Case(Term::new(Expr::Var(variables[0])), unused, again, unused, stop));
        }
        let mut set = Some(shape.set.clone());
        for (&x, parameter) in variables.iter().zip(&shape.parameters).rev() {
            body = Term::new(Expr::Fun(x, Some(parameter.clone()), set.take(), body));
        }
        Some(shape.roles.iter().rev().fold(body, |body, &role| Term::new(Expr::TypeFun(role, Kind::Proc, body))))
    }
}
