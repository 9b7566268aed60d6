//! The one list of rules and clauses, with their statements and their places in each text.

mod errata;
mod rules;
mod statement;

use std::fmt;
use std::str::FromStr;

pub use errata::Erratum;
pub use rules::Rule;
pub use statement::Statement;

use crate::reading::Reading;

/// What a rule concludes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Judgment {
    /// A function that other rules use. It appears in no derivation.
    Operation,
    /// K₁ <: K₂
    Subkinding,
    /// Θ;Γ ⊢ τ :: K
    Kinding,
    /// τ₁ ≡ τ₂
    Equivalence,
    /// Θ;Γ ⊢ M : τ
    Typing,
    /// M → M′
    Reduction,
    /// t₁ ≡P t₂
    LocalEquivalence,
    /// B —μ→ B′
    LocalTransition,
    /// 𝒩 —τ𝒫→ 𝒩′
    NetworkTransition,
    /// B₁ ⊔ B₂
    Merging,
    /// ⟦M⟧P
    TermProjection,
    /// ⟦τ⟧P
    TypeProjection,
}

impl Judgment {
    /// Its heading in the catalogue.
    pub fn title(self) -> &'static str {
        match self {
            Judgment::Operation => "Operations",
            Judgment::Subkinding => "Subkinding",
            Judgment::Kinding => "Kinding",
            Judgment::Equivalence => "Type equivalence",
            Judgment::Typing => "Typing",
            Judgment::Reduction => "Reduction",
            Judgment::LocalEquivalence => "Local type equivalence",
            Judgment::LocalTransition => "Local transitions",
            Judgment::NetworkTransition => "Network transitions",
            Judgment::Merging => "Merging",
            Judgment::TermProjection => "Projection of terms",
            Judgment::TypeProjection => "Projection of types",
        }
    }
}

/// A rule's page in the catalogue.
#[derive(Debug)]
#[non_exhaustive]
pub struct Entry {
    /// As the paper has it, or ours where the paper gives none.
    pub name: &'static str,
    /// What it concludes.
    pub judgment: Judgment,
    /// Where the preprint prints it; empty if it does not.
    pub preprint: &'static str,
    /// Where the journal version prints it; empty if it does not.
    pub journal: &'static str,
    /// As in the journal, with any that only a repair adds. [`Rule::statement`] has those of any reading.
    pub premises: &'static [&'static str],
    /// As in the journal, if it has the rule.
    pub conclusion: &'static str,
    /// The slips and gaps that bear on the rule, and what its statement leaves unsaid.
    pub note: &'static str,
    lines: &'static [statement::Line],
}

impl Rule {
    /// Whether the rule belongs to the named reading that `reading` starts from.
    pub fn is_in(self, reading: Reading) -> bool {
        self.statement(reading.base()).is_some()
    }

    /// Such as `Tapp`.
    pub fn name(self) -> &'static str {
        self.entry().name
    }
}

impl fmt::Display for Rule {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl FromStr for Rule {
    type Err = String;

    fn from_str(text: &str) -> Result<Rule, String> {
        let found = Rule::ALL.iter().copied().find(|rule| rule.name().eq_ignore_ascii_case(text));
        found.ok_or_else(|| format!("there is no rule `{text}`; `polychor explain` lists them"))
    }
}

/// A set of rules, such as those that a derivation uses.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct RuleSet([u64; 5]);

const _: () = assert!(Rule::ALL.len() <= 5 * 64);

impl RuleSet {
    /// Adds a rule.
    #[inline]
    pub fn insert(&mut self, rule: Rule) {
        self.0[rule as usize / 64] |= 1 << (rule as usize % 64);
    }

    /// Whether the set has this rule.
    pub fn contains(&self, rule: Rule) -> bool {
        self.0[rule as usize / 64] >> (rule as usize % 64) & 1 == 1
    }

    /// Adds every rule of another set.
    pub fn add(&mut self, other: RuleSet) {
        for (ours, theirs) in self.0.iter_mut().zip(other.0) {
            *ours |= theirs;
        }
    }

    /// The rules, in the order of the catalogue.
    pub fn iter(&self) -> impl Iterator<Item = Rule> {
        Rule::ALL.iter().copied().filter(|&rule| self.contains(rule))
    }
}

impl Extend<Rule> for RuleSet {
    fn extend<I: IntoIterator<Item = Rule>>(&mut self, rules: I) {
        for rule in rules {
            self.insert(rule);
        }
    }
}
