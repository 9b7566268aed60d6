(** Subkinding and kinding. *)

From PolyChor Require Export NormalForms Presence.

(** The kind of each symbol that is in scope. *)
Notation context := (symbol -> option kind) (only parsing).

Definition declaring (Θ : list name) : context :=
  fun a => match a with Name P => if decide (P ∈ Θ) then Some proc else None | TVar _ => None end.

Definition extend (K : kind) (Δ : context) : context := fun a => shift_kind <$> under (Some K) Δ a.

Definition shapes (Δ : context) : symbol -> shape := fun a => from_option shape_of_kind Ground (Δ a).

Notation is_shaped Δ K := (has_shape (shapes Δ) (restrictions K)).

(** SKRefl, SKEmpty, SKWithoutL and SKWithoutUnion in one rule, and SKArr with them. SKTrans follows. *)
Inductive subkind : kind -> kind -> Prop :=
| SKBase s ρ ρ' : is_subset ρ' ρ -> subkind (Base s ρ) (Base s ρ')
| SKArr K1 K2 ρ K1' K2' ρ' :
    subkind K1' K1 -> subkind K2 K2' -> is_subset ρ' ρ -> subkind (Arrow K1 K2 ρ) (Arrow K1' K2' ρ').

(** The weakest or the strongest kind with the skeleton of [K]. *)
Fixpoint extreme (is_weakest : bool) (K : kind) : kind :=
  let ρ := if is_weakest then Nobody else Everyone in
  match K with Base s _ => Base s ρ | Arrow K1 K2 _ => Arrow (extreme (negb is_weakest) K1) (extreme is_weakest K2) ρ end.

(** The view of a single process, in which each symbol has a presence that respects its kind. *)
Record respects (Δ : context) (v : view) : Prop := {
  respects_shapes : forall a, v a ∈ presences (shapes Δ a);
  respects_names : forall P Q, present (v (Name P)) = true -> present (v (Name Q)) = true -> P = Q;
  respects_kinds : forall a K, Δ a = Some K -> respects_kind v K (v a) = true
}.

(** No process can be present in both. *)
Definition apart (Δ : context) (τ ρ : ty) : Prop := forall v, respects Δ v -> is_present v τ && is_present v ρ = false.

(** One judgment says that a type has a kind, or that a set is well formed (Kset). *)
Inductive class := OfKind (K : kind) | ASet.

Reserved Notation "Δ ⊢ τ ∷ K" (at level 70, τ at next level).

(** A kind that is not written in the program only has to have a shape. *)
Inductive classified (Δ : context) : ty -> class -> Prop :=
| Kvar a K : Δ a = Some K -> is_shaped Δ K -> Δ ⊢ TSym a ∷ K
| Kunit ν : Δ ⊢ ν ∷ proc -> Δ ⊢ TUnit ν ∷ star
| Kint ν : Δ ⊢ ν ∷ proc -> Δ ⊢ TInt ν ∷ star
| Kfun τ1 ρ τ2 : Δ ⊢ τ1 ∷ star -> classified Δ ρ ASet -> Δ ⊢ τ2 ∷ star -> Δ ⊢ TArrow τ1 ρ τ2 ∷ star
| Ksum τ1 τ2 : Δ ⊢ τ1 ∷ star -> Δ ⊢ τ2 ∷ star -> Δ ⊢ TSum τ1 τ2 ∷ star
| Kprod τ1 τ2 : Δ ⊢ τ1 ∷ star -> Δ ⊢ τ2 ∷ star -> Δ ⊢ TProd τ1 τ2 ∷ star
| Kall K τ : classified Δ (restrictions K) ASet -> extend K Δ ⊢ τ ∷ star -> Δ ⊢ TAll K τ ∷ star
| Kabs K1 τ K2 :
    classified Δ (restrictions K1) ASet -> extend K1 Δ ⊢ τ ∷ shift_kind K2 -> Δ ⊢ TFun K1 τ ∷ Arrow K1 K2 Nobody
| Kapp τ1 τ2 K1 K2 ρ : Δ ⊢ τ1 ∷ Arrow K1 K2 ρ -> Δ ⊢ τ2 ∷ K1 -> Δ ⊢ TCall τ1 τ2 ∷ K2
| Ksub τ K K' : Δ ⊢ τ ∷ K -> subkind K K' -> is_shaped Δ K' -> Δ ⊢ τ ∷ K'
| Kwithout τ K ρ : Δ ⊢ τ ∷ K -> apart Δ τ ρ -> has_shape (shapes Δ) ρ -> Δ ⊢ τ ∷ restrict K ρ
| Kmember τ K : Δ ⊢ τ ∷ K -> classified Δ τ ASet
| Knobody : classified Δ Nobody ASet
| Keveryone : classified Δ Everyone ASet
| Kboth ρ1 ρ2 : classified Δ ρ1 ASet -> classified Δ ρ2 ASet -> classified Δ (Both ρ1 ρ2) ASet
where "Δ ⊢ τ ∷ K" := (classified Δ τ (OfKind K)).

Notation is_set Δ ρ := (classified Δ ρ ASet).
