//! Nested cases at one process, whose leaves differ only behind a `select`. The others then have to merge many
//! labels, some of them twice, under whatever the leaves have in common.

use polychor::Name;
use polychor::syntax::{Expr, Term, Ty, Type};

use super::Generator;
use super::scope::Scope;
use crate::features::Feature;

/// A term with a hole, and the scope and the type of the hole.
struct Frame {
    scope: Scope,
    ty: Type,
    fill: Box<dyn Fn(Term) -> Term>,
}

impl Frame {
    fn new(scope: &Scope, ty: &Type, fill: impl Fn(Term) -> Expr + 'static) -> Option<Frame> {
        Some(Frame { scope: scope.clone(), ty: ty.clone(), fill: Box::new(move |hole| Term::new(fill(hole))) })
    }
}

/// Where the hole is.
#[derive(Clone, Copy)]
enum Place {
    LetBody,
    Bound,
    Function,
    Sent,
    Component,
    Injected,
    Branch,
    Abstracted,
    Selected,
}

impl Generator<'_> {
    pub(crate) fn nested_cases(&mut self, scope: &Scope, ty: &Type, size: usize) -> Option<Term> {
        if self.type_of_the_unnamed(scope).is_some() && self.choices.chance(90) {
            return None;
        }
        let flag = Type::bool(self.location(scope)?);
        let count = 2 + self.choices.below((size / 4).min(7));
        let mut leaves = self.variants(scope, &flag, ty, count, size.saturating_sub(2 * count) / count)?;
        for _ in 0..self.several(0, count.min(size / 12)) {
            leaves.push(self.choices.pick(&leaves)?);
        }
        self.choices.shuffle(&mut leaves);
        self.tree(scope, &flag, &leaves)
    }

    fn tree(&mut self, scope: &Scope, flag: &Type, leaves: &[Term]) -> Option<Term> {
        if let [leaf] = leaves {
            return Some(leaf.clone());
        }
        let (left, right) = leaves.split_at(self.choices.split(leaves.len()).0);
        let unused = Name::new("_");
        let size = if self.choices.chance(15) { 4 } else { 1 };
        let scrutinee = self.of(scope, flag, size)?;
        Some(Term::new(Expr::Case(
            scrutinee,
            unused,
            self.tree(scope, flag, left)?,
            unused,
            self.tree(scope, flag, right)?,
        )))
    }

    /// Terms of about `size` nodes each, which merge at everyone who is not in `flag`.
    fn variants(&mut self, scope: &Scope, flag: &Type, ty: &Type, count: usize, size: usize) -> Option<Vec<Term>> {
        if count == 1 {
            let used = self.choices.chance(50).then(|| self.use_at(scope, ty, size)).flatten();
            return Some(vec![used.or_else(|| self.of(scope, ty, size))?]);
        }
        if size > 1
            && self.choices.chance(60)
            && let Some(frame) = self.frame(scope, ty)
        {
            let inside = self.variants(&frame.scope, flag, &frame.ty, count, size.saturating_sub(3))?;
            return Some(inside.into_iter().map(frame.fill).collect());
        }
        let mut counts = vec![1; if self.choices.chance(70) { count } else { 2 }.min(self.profile.labels.len())];
        for _ in counts.len()..count {
            let index = self.choices.below(counts.len());
            counts[index] += 1;
        }
        let groups = counts.into_iter().map(|count| self.variants(scope, flag, ty, count, size.saturating_sub(1)));
        let mut groups: Vec<Vec<Term>> = groups.collect::<Option<_>>()?;
        self.tell(scope, flag, ty, &mut groups.iter_mut().map(Vec::as_mut_slice).collect::<Vec<_>>());
        Some(groups.concat())
    }

    fn frame(&mut self, scope: &Scope, ty: &Type) -> Option<Frame> {
        use Place::*;
        let places = [
            (5, LetBody),
            (1, Bound),
            (1, Function),
            (1, Sent),
            (self.given(Feature::Pairs, 2), Component),
            (2, Injected),
            (2, Branch),
            (3 * usize::from(self.is_polymorphic()), Abstracted),
            (2, Selected),
        ];
        self.attempt(&places, |this, place| this.frame_at(place, scope, ty.clone()))
    }

    fn frame_at(&mut self, place: Place, scope: &Scope, ty: Type) -> Option<Frame> {
        let other = if self.choices.chance(60) { ty.clone() } else { scope.normal(&self.try_star_type(scope, 0)?) };
        let (x, inner) = scope.bind(&other);
        let is_left = self.choices.chance(50);
        let size = 1 + self.choices.below(3);
        match place {
            Place::LetBody => {
                let bound = self.of(scope, &other, size)?;
                Frame::new(&inner, &ty, move |hole| Term::bind(x, bound.clone(), hole).form().clone())
            }
            Place::Bound => {
                let body = self.of(&inner, &ty, size)?;
                Frame::new(scope, &other, move |hole| Term::bind(x, hole, body.clone()).form().clone())
            }
            Place::Function => {
                let arrow = scope.normal(&Type::arrow(other.clone(), self.arrow_set(scope, &other, &ty), ty));
                let argument = self.of(scope, &other, size)?;
                Frame::new(scope, &arrow, move |hole| Expr::App(hole, argument.clone()))
            }
            Place::Sent => {
                let to = self.end_in(scope, &ty)?;
                let from = self.location(scope)?;
                let (com, arrow) = self.communication(scope, &ty, &to, &from, &to)?;
                let Ty::Arrow(sent, ..) = arrow.form() else { return None };
                Frame::new(scope, sent, move |hole| Expr::App(com.clone(), hole))
            }
            Place::Component => {
                let beside = self.of(scope, &other, size)?;
                Frame::new(scope, &ty, move |hole| {
                    if is_left {
                        Expr::Fst(Term::new(Expr::Pair(hole, beside.clone())))
                    } else {
                        Expr::Snd(Term::new(Expr::Pair(beside.clone(), hole)))
                    }
                })
            }
            Place::Injected => {
                let annotation = self.disguised(scope, ty.clone());
                let variable = Term::new(Expr::Var(x));
                let inject = if is_left { Expr::Inl } else { Expr::Inr };
                self.admits(&ty).then_some(())?;
                Frame::new(scope, &ty, move |hole| {
                    Expr::Case(Term::new(inject(annotation.clone(), hole)), x, variable.clone(), x, variable.clone())
                })
            }
            Place::Branch => {
                let sum = Type::new(Ty::Sum(other.clone(), other));
                let scrutinee = self.of(scope, &sum, size)?;
                Frame::new(&inner, &ty, move |hole| Expr::Case(scrutinee.clone(), x, hole.clone(), x, hole))
            }
            Place::Abstracted => {
                let kind = self.kind(scope);
                let argument = self
                    .type_of_kind(scope, &scope.cx.normal_kind(&kind).ok()?)
                    .filter(|argument| self.admits(argument))?;
                let (x, inner) = scope.bind_type(&kind, true);
                Frame::new(&inner, &ty, move |hole| {
                    Expr::TypeApp(Term::new(Expr::TypeFun(x, kind.clone(), hole)), argument.clone())
                })
            }
            Place::Selected => {
                let selection = self.selection(scope, Term::new(Expr::Var(x)))?;
                Frame::new(scope, &ty, move |hole| selection.map_children(|_| hole.clone()).form().clone())
            }
        }
    }
}
