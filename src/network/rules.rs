//! 𝒩 —τ𝒫→ 𝒩′ (preprint Fig. 6, journal Fig. 8): the rules that turn local transitions into steps of a network.

use crate::catalogue::Rule;
use crate::local::{Label, Term, Type};
use crate::reading::Reading;
use crate::support::Name;
use crate::syntax::Substitution;

/// The rule by which one process steps alone.
pub(super) fn alone(label: &Label) -> Option<Rule> {
    match label {
        // B —P→ B′
        // ───────────────── NProam
        // P[B] —τ{P}→ P[B′]
        Label::Here => Some(Rule::NProam),

        // B —τ→ B′
        // ───────────────── NPro
        // P[B] —τ{P}→ P[B′]
        Label::Tau => Some(Rule::NPro),

        _ => None,
    }
}

/// The rule by which Q and P step together, and what each is handed.
pub(super) fn together(
    reading: Reading,
    (q, of_q): (Name, &Label),
    (p, of_p): (Name, &Label),
) -> Option<(Rule, [Term; 2])> {
    match (of_q, of_p) {
        // B₁ —send P L L′[Q ↦ P]→ B₁′              (without S1)
        // or B₁ —send P L L′[Q ↦ P, P ↦ Q]→ B₁′    (with S1)
        // B₂ —recv Q L[Q ↦ P] L′→ B₂′              (without S1)
        // or B₂ —recv Q L[Q ↦ P, P ↦ Q] L′→ B₂′    (with S1)
        // ────────────────────────────────────── NCom
        // Q[B₁] | P[B₂] —τ{Q,P}→ Q[B₁′] | P[B₂′]
        (Label::Send(to, sent), Label::Recv(from, held)) if (*to, *from) == (p, q) => {
            let renaming = Substitution::<Type>::communication(reading, q, p);
            Some((Rule::NCom, [renaming.in_local_term(held), renaming.in_local_term(sent)]))
        }

        // B₁ —⊕P ℓ→ B₁′    B₂ —&Q ℓ→ B₂′
        // ────────────────────────────────────── NSel
        // Q[B₁] | P[B₂] —τ{Q,P}→ Q[B₁′] | P[B₂′]
        (Label::Choose(to, chosen), Label::Offer(from, offered)) if (*to, *from, chosen) == (p, q, offered) => {
            Some((Rule::NSel, [Term::bot(), Term::bot()]))
        }

        _ => None,
    }
}

/// 𝒩₁ —τ𝒫→ 𝒩₂
/// ──────────────────── NPar
/// 𝒩₁ | 𝒩′ —τ𝒫→ 𝒩₂ | 𝒩′
pub(super) fn beside_others(acting: usize, processes: usize) -> Option<Rule> {
    (acting < processes).then_some(Rule::NPar)
}
