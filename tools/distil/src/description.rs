//! What a generated case says of itself: the rules that it exercises, and a sentence on what it shows.

use std::collections::{BTreeSet, HashMap};

use polychor::{Oracle, Rule};
use polychor_runner::internals::{Consultation, Question};
use polychor_spec_tests::{Case, Operation};

use crate::Fallible;
use crate::traits::{Trait, counted, premise_in_words, traits};

fn consulted(case: &Case) -> Fallible<Consultation> {
    let mut reference = Consultation::new(Oracle::default().explaining());
    reference.reply(&Question::of_case(case)?);
    Ok(reference)
}

/// Those that fire in its answer, and those with a premise that fails.
pub fn rules(case: &Case) -> Fallible<Vec<String>> {
    let reference = consulted(case)?;
    let failing = reference.failed.iter().map(|premise| premise.rule);
    let exercised: BTreeSet<Rule> = reference.fired.iter().chain(failing).collect();
    Ok(exercised.iter().map(Rule::to_string).collect())
}

fn traits_of(case: &Case) -> BTreeSet<Trait> {
    Question::of_case(case).ok().and_then(|question| traits(Oracle::default(), &question)).unwrap_or_default()
}

/// How many cases have each trait.
pub struct Rarities(HashMap<Trait, usize>);

impl Rarities {
    pub fn among<'a>(cases: impl IntoIterator<Item = &'a Case>) -> Rarities {
        let mut counts = HashMap::new();
        for each in cases.into_iter().flat_map(traits_of) {
            *counts.entry(each).or_default() += 1;
        }
        Rarities(counts)
    }

    /// The case's outcome, and the trait that it shares with the fewest others.
    pub fn about(&self, case: &Case) -> Fallible<String> {
        let failed = consulted(case)?.failed.first().copied();
        let cause = failed.map(|premise| format!(", because {} fails", premise_in_words(premise))).unwrap_or_default();
        let rarest = traits_of(case).into_iter().min_by_key(|each| (self.0[each], each.topic, each.words.len()));
        let setting = rarest.map(|each| format!(" In this case, {}.", each.words)).unwrap_or_default();
        Ok(format!("{}{cause}.{setting}", outcome(case)))
    }
}

fn outcome(case: &Case) -> String {
    use Operation as O;
    let expected = &case.expect;
    let is_yes = expected.error.is_none() && expected.holds != Some(false);
    let either = |yes: &str, no: &str| if is_yes { yes.to_owned() } else { no.to_owned() };
    let at = format!("process `{}`", case.process.as_deref().unwrap_or_default());
    let steps = expected.steps.as_ref().map_or(0, Vec::len);
    let messages = counted(expected.messages.as_ref().map_or(0, Vec::len), "message");
    match (case.operation, expected.ending.as_deref()) {
        (O::Parse, _) => either("The text parses", "The text does not parse"),
        (O::Kind, _) => either("The type has the kind", "The type does not have the kind"),
        (O::Subkind, _) => format!("The left kind {} a subkind of the right one", either("is", "is not")),
        (O::Equivalent, _) => either("The two types are equivalent", "The two types are not equivalent"),
        (O::LocalEquivalent, _) => format!("At {at}, the two local types {} equivalent", either("are", "are not")),
        (O::Merge, _) => format!("At {at}, the two local programs {}", either("merge", "do not merge")),
        (O::Covers, _) => format!("At {at}, the left program {} the right one", either("covers", "does not cover")),
        _ if !is_yes => "The program is rejected".to_owned(),
        (O::Type, _) => "The program is well-typed".to_owned(),
        (O::ProjectType, _) if expected.ty.as_deref() == Some("bot") => format!("The type projects to `bot` at {at}"),
        (O::ProjectType, _) => format!("The type projects to more than `bot` at {at}"),
        (O::LocalStep, _) => format!("The process has {}", counted(steps, "transition")),
        (O::NetworkStep, _) => format!("The network has {}", counted(steps, "transition")),
        (_, Some("stuck")) => format!("The run has {messages} and gets stuck"),
        (_, Some(_)) => format!("The run has {messages} and deadlocks"),
        (_, None) => format!("The run has {messages} and reaches its result"),
    }
}
