//! The shapes of program on which implementations, and the paper, tend to go wrong. Counting them shows
//! whether generation reaches them.

use polychor::syntax::{Expr, Term, Ty, Type};
use polychor::theorems::Report;
use polychor::{Atoms, Checked, Derivation, Ending, Rule};
use strum::{EnumMessage, VariantArray};

use crate::features::holds_function;

/// A shape of program that is hard to get right.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, EnumMessage, VariantArray)]
#[non_exhaustive]
pub enum HardPart {
    /// two process variables instantiated alike
    SameInstance,
    /// a redex in a type
    TypeRedex,
    /// a polymorphic variable used twice
    PolymorphismUsedTwice,
    /// a function that captures a variable
    CapturedVariable,
    /// a case on a distributed sum
    DistributedSum,
    /// a distributed pair
    DistributedPair,
    /// a function sent
    SentFunction,
    /// a polymorphic value sent
    SentPolymorphicValue,
    /// a merge under a merge
    NestedMerge,
    /// recursion that ends
    RecursionThatEnds,
    /// recursion that does not end
    EndlessRecursion,
}

impl HardPart {
    /// Every shape.
    pub const ALL: &[HardPart] = HardPart::VARIANTS;

    /// The shape in words, as `polychor fuzz` lists it.
    pub fn name(self) -> &'static str {
        self.get_documentation().unwrap_or_default()
    }

    /// Those that a program has. `report` is what the theorems found on it.
    pub fn of(checked: &Checked, report: &Report) -> Vec<HardPart> {
        let mut found = vec![];
        for root in checked.derivations() {
            root.walk(|derivation, _| found.extend(at_node(derivation)));
        }
        let recursive = checked
            .program()
            .definitions
            .iter()
            .any(|definition| definition.body.variables().contains(definition.name));
        found.extend(
            (recursive && report.ending == Ending::Value && report.rules.contains(Rule::Def))
                .then_some(HardPart::RecursionThatEnds),
        );
        found.extend(report.loops.then_some(HardPart::EndlessRecursion));
        found.extend(
            report
                .rules
                .contains(Rule::MergeOffer)
                .then_some(HardPart::NestedMerge)
                .filter(|_| has_nested_case(&checked.program().main, false)),
        );
        found.sort();
        found.dedup();
        found
    }
}

fn at_node(derivation: &Derivation) -> Option<HardPart> {
    let term = derivation.term();
    let distributed = |ty: &Type| Atoms::of(ty).names.names().len() > 1;
    match term.form() {
        Expr::TypeApp(inner, second) if matches!(inner.form(), Expr::TypeApp(_, first) if first == second && first.as_name().is_some()) => {
            Some(HardPart::SameInstance)
        }
        Expr::Fun(_, Some(ty), ..) | Expr::TypeApp(_, ty) if matches!(ty.form(), Ty::App(function, _) if matches!(function.form(), Ty::Lambda(..))) => {
            Some(HardPart::TypeRedex)
        }
        Expr::Fun(x, Some(ty), _, body) if matches!(ty.form(), Ty::Forall(..)) && instantiations(*x, body) > 1 => {
            Some(HardPart::PolymorphismUsedTwice)
        }
        Expr::Fun(..) if !term.variables().is_empty() => Some(HardPart::CapturedVariable),
        Expr::Case(..) if distributed(derivation.premises()[0].ty()) => Some(HardPart::DistributedSum),
        Expr::Pair(..) if distributed(derivation.ty()) => Some(HardPart::DistributedPair),
        Expr::Com(ty, ..) if ty.reaches_everyone() => Some(HardPart::SentPolymorphicValue),
        Expr::Com(ty, ..) if holds_function(ty) => Some(HardPart::SentFunction),
        _ => None,
    }
}

fn instantiations(x: polychor::Name, term: &Term) -> usize {
    let mut count = usize::from(
        matches!(term.form(), Expr::TypeApp(function, _) if matches!(function.form(), Expr::Var(y) if *y == x)),
    );
    term.form().each_child(|child| {
        count += if child.variables().contains(x) { polychor::deep(|| instantiations(x, child)) } else { 0 }
    });
    count
}

fn has_nested_case(term: &Term, in_branch: bool) -> bool {
    let is_case = matches!(term.form(), Expr::Case(..));
    let mut position = 0..;
    let mut found = is_case && in_branch;
    term.form().each_child(|child| {
        found = found || polychor::deep(|| has_nested_case(child, is_case && position.next() > Some(0) || in_branch))
    });
    found
}
