//! Definitions: plain ones, recursion that ends, and recursion that does not.

use polychor::syntax::{Definition, Expr, Kind, Set, Term, Ty, Type};
use polychor::{Name, Span};

use crate::features::Feature;
use crate::generator::Generator;
use crate::scope::Scope;

#[derive(Clone, Copy, PartialEq)]
enum Recursion {
    None,
    Ends,
    Endless,
}

impl Generator<'_> {
    /// The definitions, and the scope in which they can be called. A definition names no process, so it is polymorphic.
    pub(crate) fn definitions(&mut self, mut scope: Scope) -> (Vec<Definition>, Scope) {
        let (mut definitions, size) = (vec![], self.config.size);
        let possible = self.has(Feature::Definitions) && self.has(Feature::ProcessPolymorphism) && size >= 6;
        for name in ["f", "g", "h"].map(Name::new).into_iter().take(size / 12 + 1) {
            if !possible || !self.choices.chance(if definitions.is_empty() { 25 } else { 40 }) {
                break;
            }
            let ends = if self.has(Feature::Selection) && size >= 20 { self.given(Feature::Sums, 4) } else { 0 };
            let defined = self.attempt(
                &[(5, Recursion::None), (ends, Recursion::Ends), (1, Recursion::Endless)],
                |this, recursion| match recursion {
                    Recursion::None => {
                        this.abstraction(&scope.for_definition(), size / 4).filter(|typed| this.admits(&typed.1))
                    }
                    _ => this.recursive(&scope.for_definition(), name, recursion, size / 10),
                },
            );
            if let Some((body, ty)) = defined.filter(|typed| scope.has_kind(&typed.1, &Kind::Star)) {
                scope = scope.with_function(name, &ty, true);
                definitions.push(Definition { name, ty, body, span: Span::default() });
            }
        }
        (definitions, scope)
    }

    /// `Fun X. Fun Y. fun go: τ@X. …`, which calls itself, often with the two roles exchanged.
    /// One that ends takes a Boolean and calls itself on `false`, in its `true` branch only.
    fn recursive(&mut self, scope: &Scope, name: Name, recursion: Recursion, size: usize) -> Option<(Term, Type)> {
        let (x, outer) = scope.bind_type(&Kind::Proc, true);
        let (y, inner) = if self.choices.chance(60) { outer.bind_type(&Kind::Proc, true) } else { (x, outer) };
        let variables = if x == y { vec![x] } else { vec![x, y] };
        let flag_at = |at: Name| {
            if recursion == Recursion::Ends { Type::bool(Type::var(at)) } else { Type::new(Ty::Int(Type::var(at))) }
        };
        let (flag, result, set) =
            (flag_at(x), Type::new(Ty::Int(Type::var(x))), Set::of((x != y).then(|| Type::var(y))));
        let ty = variables.iter().rev().fold(Type::arrow(flag.clone(), set.clone(), result.clone()), |body, &v| {
            Type::new(Ty::Forall(v, Kind::Proc, body))
        });

        let (go, body_scope) = inner.with_function(name, &ty, false).inside_arrow(&flag, &set, &result).bind(&flag);
        let roles: Vec<Name> =
            if self.choices.chance(50) { variables.iter().rev().copied().collect() } else { variables.clone() };
        let instance = roles
            .iter()
            .fold(Term::new(Expr::Def(name)), |function, &role| Term::new(Expr::TypeApp(function, Type::var(role))));
        let argument = match recursion {
            Recursion::Ends => Generator::boolean(false, &Type::var(roles[0])),
            _ => self.of(&body_scope, &flag_at(roles[0]), size)?,
        };
        let mut body = Term::app(instance, argument);
        // An endless loop that leaves work for afterwards would grow, so it does so only rarely.
        if recursion == Recursion::Ends || roles[0] != x && self.choices.chance(10) {
            let (answer, after) = body_scope.bind(&Type::new(Ty::Int(Type::var(roles[0]))));
            body = Term::bind(answer, body, self.of(&after, &result, size)?);
        } else if roles[0] != x {
            return None;
        }
        if recursion == Recursion::Ends {
            let base = self.of(&body_scope, &result, size)?;
            let ([again, stop], unused) = (self.informed(&body_scope, &flag, &result, [body, base]), Name::new("_"));
            body = Term::new(Expr::Case(Term::new(Expr::Var(go)), unused, again, unused, stop));
        }
        let function = Term::new(Expr::Fun(go, Some(flag), Some(set), body));
        Some((variables.iter().rev().fold(function, |body, &v| Term::new(Expr::TypeFun(v, Kind::Proc, body))), ty))
    }
}
