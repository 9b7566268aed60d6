//! The statements that are tested, with their places in each text.

use std::str::FromStr;

use strum::{Display, EnumMessage, EnumProperty, IntoStaticStr, VariantArray};

/// A lemma, theorem or corollary of the paper, or a property of ours that has no number there.
#[derive(
    Clone,
    Copy,
    Debug,
    PartialEq,
    Eq,
    Hash,
    PartialOrd,
    Ord,
    Display,
    EnumMessage,
    EnumProperty,
    IntoStaticStr,
    VariantArray,
)]
#[strum(serialize_all = "kebab-case")]
#[non_exhaustive]
pub enum Theorem {
    // Each comment is one line, since it is also what `statement` gives.
    /// A kindable type is equivalent to exactly one type value.
    #[strum(props(preprint = "Lemma 1", journal = "Lemma 1"))]
    UniqueTypeValue,
    /// If τ :: K ∖ ρ, no member of ρ is involved or free in τ. H3 restates it.
    #[strum(props(preprint = "Lemma 2", journal = "Lemma 2"))]
    TypeRestriction,
    /// If Θ;Γ ⊢ M : τ then Θ;Γ ⊢ τ :: *.
    #[strum(props(preprint = "Theorem 1", journal = "Theorem 1"))]
    KindableTypes,
    /// A type's type value has every kind that the type has.
    #[strum(props(preprint = "Theorem 2", journal = "Theorem 2"))]
    KindPreservation,
    /// A reduct has the type of the term that it came from.
    #[strum(props(preprint = "Theorem 3", journal = "Theorem 3"))]
    Preservation,
    /// A closed well-typed term is a value or takes a step.
    #[strum(props(preprint = "Theorem 4", journal = "Theorem 4"))]
    Progress,
    /// If M → M′ then ⟦M⟧ →⁺ 𝒩 for some 𝒩 ⊒ ⟦M′⟧. H1 restates it.
    #[strum(props(preprint = "Theorem 5", journal = "Theorem 5"))]
    Completeness,
    /// If ⟦M⟧ →* 𝒩 then M →* M′ and 𝒩 →* 𝒩′ for some 𝒩′ ⊒ ⟦M′⟧. H2 restates it.
    #[strum(props(preprint = "Theorem 6", journal = "Theorem 6"))]
    Soundness,
    /// A network reached from ⟦M⟧ takes a step or is a value at every process.
    #[strum(props(preprint = "Corollary 1", journal = "Corollary 1"))]
    DeadlockFreedom,
    /// A value projects to a local value, if at all.
    #[strum(props(preprint = "Lemma 3", journal = "Lemma 3"))]
    ValueProjection,
    /// A type value projects to a local type value at each process involved in it.
    #[strum(props(preprint = "Lemma 4", journal = "Lemma 4"))]
    TypeValueProjection,
    /// A type value that is no process projects to ⊥ at a process not involved in it. H3 restates it.
    #[strum(props(preprint = "Lemma 5", journal = "Lemma 5"))]
    UninvolvedType,
    /// A value projects to ⊥, if at all, at a process not involved in its type.
    #[strum(props(preprint = "Lemma 6", journal = "Lemma 6"))]
    UninvolvedValue,
    /// Equivalent closed types have equivalent projections.
    #[strum(props(preprint = "Lemma 7", journal = "Lemma 7"))]
    TypeCompleteness,
    /// ⟦M[x ↦ V]⟧ = ⟦M⟧[x ↦ ⟦V⟧], where ⟦(λx:τ. M) V⟧ is defined. H1 restates it.
    #[strum(props(journal = "Lemma 8"))]
    Substitution,
    /// A network step changes no process outside its label.
    #[strum(props(preprint = "Lemma 8", journal = "Lemma 9"))]
    Locality,
    /// A network step is still possible without the processes outside its label.
    #[strum(serialize = "network-restriction", props(preprint = "Lemma 9", journal = "Lemma 10"))]
    Restriction,
    /// If a closed type's projection is equivalent to a local type value, that is the projection of its type value. H3 restates it.
    #[strum(props(preprint = "Lemma 10", journal = "Lemma 11"))]
    TypeSoundness,
    /// Under every schedule, each process takes part in the choreography's messages in order, and ends with its share of the result.
    Agreement,
    /// No process can be present both in a type argument and in the restriction that it is given for.
    Apartness,
    /// A type and its normal form have the same presence, and a process is present in it exactly when it is in one of its atoms.
    AtomsPresence,
    /// Substituting a type argument keeps kinds, apartness and presence. A closed one also keeps typing, and so cover.
    TypeSubstitution,
    /// The projection of a `Fun`, given the projection of a closed argument, leads to the projection of its instance. A type that asks about a variable agrees with one that knows the answer.
    ProjectionSubstitution,
}

impl Theorem {
    /// Every statement: the paper's in order, and then ours.
    pub const ALL: &[Theorem] = Theorem::VARIANTS;

    /// Its name on the command line and in reports, such as `deadlock-freedom`.
    pub fn name(self) -> &'static str {
        self.into()
    }

    /// Its number in the preprint and in the journal version; empty where that text lacks it.
    pub fn places(self) -> [&'static str; 2] {
        ["preprint", "journal"].map(|text| self.get_str(text).unwrap_or_default())
    }

    /// What it says.
    pub fn statement(self) -> &'static str {
        self.get_documentation().unwrap_or_default()
    }

    /// Whether it is a lemma about the repairs, which a proof of the others would need. As printed it is vacuous.
    pub fn is_invariant(self) -> bool {
        self > Theorem::Agreement
    }
}

impl FromStr for Theorem {
    type Err = String;

    fn from_str(text: &str) -> Result<Theorem, String> {
        let found = Theorem::ALL.iter().copied().find(|theorem| theorem.name().eq_ignore_ascii_case(text));
        found.ok_or_else(|| format!("there is no theorem `{text}`; `polychor explain` lists them"))
    }
}
