//! What a rejection says.

use super::advice;
use crate::catalogue::Rule;
use crate::error::{Error, Premise, Stage, brief};
use crate::involvement::Atoms;
use crate::judgment::{Uninformed, Why};
use crate::local::Expr::{Offer, TypeApp};
use crate::support::Name;
use crate::syntax::{Kind, Ty, Type};
use crate::text::hints::{NO_STRINGS, TRANSFORMER};

impl Why {
    /// `failed` are the premises that fail for this reason, innermost first.
    pub(super) fn in_words(self, failed: &[Premise]) -> Error {
        let is_transformer =
            failed.iter().find(|premise| premise.rule != Rule::Ksub) == Some(&Premise { rule: Rule::Tcom, number: 1 });
        let help = match &self {
            Why::HasOtherKind(..) | Why::HasOtherForm(..) if is_transformer => Some(TRANSFORMER.to_owned()),
            Why::NotApart(_, _, [None, _]) => Some(advice::ANYONE.to_owned()),
            Why::HasOtherType(cx, term, expected, ty) => advice::on_sets(cx, term, expected, ty),
            Why::Uncovered(cx, function, missing) => Some(advice::on_cover(cx, function, missing)),
            Why::Unbound(x) if x.as_str().starts_with('\'') => Some(NO_STRINGS.to_owned()),
            Why::NotTold(uninformed) => uninformed.advice(),
            _ => None,
        };
        self.message().with_help(help)
    }

    fn message(self) -> Error {
        let [kinding, typing, projecting] =
            [Stage::Kind, Stage::Type, Stage::Project].map(|stage| move |message: String| Error::new(stage, message));
        let denial = |ty: &Type, kind: &Kind, reason: &str| {
            kinding(format!("`{}` does not have kind `{kind}`: {reason}", brief(ty)))
        };
        let unexpected =
            |expected: &str, ty: &Type| typing(format!("expected {expected}, but this has type `{}`", brief(ty)));
        match self {
            Why::Worded(error) => error,

            Why::NotASubkind(lower, upper) => kinding(format!("`{lower}` is not a subkind of `{upper}`")),
            Why::ExcludesLess(lower, upper) => kinding(format!("`{lower}` does not exclude all that `{upper}` does")),
            Why::Undeclared(name) => {
                kinding(format!("`{name}` is neither a declared process nor a bound type variable"))
            }
            Why::MayNotAct(name) => kinding(format!("`{name}` may not act here")),
            Why::AllIsNoProcess => kinding("`all` is not a process; it belongs to the repaired reading".to_owned()),
            Why::TakesNoArgument(ty, kind) => {
                kinding(format!("`{}` takes no argument: its kind is `{kind}`", brief(&ty)))
            }
            Why::HasOtherKind(ty, kind, own) => denial(&ty, &kind, &format!("its kind is `{own}`")),
            Why::HasOtherForm(ty, kind) if matches!(ty.form(), Ty::Lambda(..)) => {
                denial(&ty, &kind, "it is a type function")
            }
            Why::HasOtherForm(ty, kind) => denial(&ty, &kind, "its kind is `*`"),
            Why::NotApart(ty, kind, atoms) => denial(&ty, &kind, &clash(atoms)),

            Why::NotEquivalent(a, b) => {
                typing(format!("`{}` and `{}` have different normal forms", brief(&a), brief(&b)))
            }
            Why::Unbound(x) => typing(format!("`{x}` is not bound")),
            Why::HasNoType(x) => typing(format!("`{x}` has no type, and no `let` gives it one")),
            Why::HasOtherType(_, _, expected, ty) => unexpected(&format!("`{}`", brief(&expected)), &ty),
            Why::IsNo(expected, ty) => unexpected(expected, &ty),
            Why::Uncovered(_, _, missing) => {
                typing(format!("the body involves {missing}, and the function's type does not"))
            }
            Why::PassesOn(x, application) => typing(format!(
                "the type function `{x}` may bring restrictions on the two ends into `{}`",
                brief(&application)
            )),
            Why::DefinitionNames(f, processes) => typing(format!("the definition of `{f}` names {processes:?}")),

            Why::NotLocallyEquivalent(me, a, b) => {
                projecting(format!("at {me}, `{}` and `{}` are not equivalent", brief(&a), brief(&b)))
            }
            Why::DoesNotCover(more, fewer) => {
                projecting(format!("`{}` does not cover `{}`", brief(&more), brief(&fewer)))
            }
            Why::DoNotMerge(a, b) => projecting(format!("`{}` and `{}` do not merge", brief(&a), brief(&b))),
            Why::NotTold(uninformed) => projecting(uninformed.conflict()),
            Why::LeavesUnbound(me, x, merged) => {
                projecting(format!("{me} drops this `case`, which leaves `{x}` unbound in `{}`", brief(&merged)))
            }
            Why::IllTypedInstance(x, me, cause) => {
                projecting(format!("the branch for `{x}` being {me} has no typing derivation: {}", cause.message()))
            }
            Why::TypeForTerm(me, ty) => {
                projecting(format!("at {me} this projects to the type `{ty}`, where a term belongs"))
            }
        }
    }
}

fn clash(atoms: [Option<Type>; 2]) -> String {
    let [a, b] = atoms.map(|atom| atom.map_or("anyone".to_owned(), |ty| format!("`{ty}`")));
    if a == b { format!("it involves {a}") } else { format!("{a} may coincide with {b}") }
}

impl Uninformed {
    fn conflict(&self) -> String {
        let [branches, differing] = [&self.branches, &self.differing].map(|terms| terms.each_ref().map(brief));
        let me = self.process;
        let [left, right] = &branches;
        let [a, b] = &differing;
        let parts = if branches == differing { String::new() } else { format!("; they part at `{a}` and `{b}`") };
        format!(
            "{me} is not told which branch is taken, and would have to run `{left}` in one and `{right}` in the other{parts}"
        )
    }

    /// A selection helps if some process that the program can name knows the branch.
    fn advice(&self) -> Option<String> {
        let is_process = |name: &Name| self.context.kind_of_name(*name).is_some_and(Kind::is_process);
        let chooser = Atoms::of(&self.sum).names.names().sorted().into_iter().find(is_process)?;
        let told = self.aliases.sorted().into_iter().find(is_process).unwrap_or(self.process);
        let advice =
            format!("begin the branches with `select {chooser} {told} Left` and `select {chooser} {told} Right`");
        let already_told =
            matches!(self.branches.each_ref().map(|branch| branch.form()), [Offer(p, _), Offer(q, _)] if p == q);
        let is_idle_call = self.differing.iter().any(|part| matches!(part.form(), TypeApp(..)))
            && self.differing.iter().any(|part| part.is_bot());
        let other_way = if already_told {
            "use a different label in each branch, or "
        } else if is_idle_call {
            advice::INSTANTIATE_BEFORE
        } else {
            ""
        };
        Some(format!("{other_way}{advice}"))
    }
}
