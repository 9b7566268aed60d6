(** Kinding of normal types. [Θ] lists the processes, and [Δ] the kinds of the type variables, innermost first. *)

From PolyChor Require Export Types.

Definition extend (K : kind) (Δ : list kind) : list kind := map (subst_kind shifted) (K :: Δ).

(** Krole and Kvar *)
Definition sort_of_atom (Θ : list name) (Δ : list kind) (a : atom) : option sort :=
  match a with
  | Name P => if decide (P ∈ Θ) then Some Proc else None
  | TVar i => sort_of_kind <$> Δ !! i
  end.

(** Kset *)
Definition set_ok Θ Δ (ρ : set) : Prop := forall a, In a (listed ρ) -> is_Some (sort_of_atom Θ Δ a).

(** Kinding at a kind without a restriction. *)
Inductive has_sort (Θ : list name) : list kind -> ty -> sort -> Prop :=
| Katom Δ a s : sort_of_atom Θ Δ a = Some s -> has_sort Θ Δ (TAtom a) s
| Kunit Δ ν : has_sort Θ Δ ν Proc -> has_sort Θ Δ (TUnit ν) Star
| Kint Δ ν : has_sort Θ Δ ν Proc -> has_sort Θ Δ (TInt ν) Star
| Kfun Δ τ1 ρ τ2 : has_sort Θ Δ τ1 Star -> has_sort Θ Δ τ2 Star -> set_ok Θ Δ ρ -> has_sort Θ Δ (TArrow τ1 ρ τ2) Star
| Ksum Δ τ1 τ2 : has_sort Θ Δ τ1 Star -> has_sort Θ Δ τ2 Star -> has_sort Θ Δ (TSum τ1 τ2) Star
| Kprod Δ τ1 τ2 : has_sort Θ Δ τ1 Star -> has_sort Θ Δ τ2 Star -> has_sort Θ Δ (TProd τ1 τ2) Star
| Kall Δ K τ : has_sort Θ (extend K Δ) τ Star -> set_ok Θ Δ (without K) -> has_sort Θ Δ (TAll K τ) Star.

(** The view of a single process, in which each variable respects its kind. *)
Definition respects (Δ : list kind) (v : view) : Prop :=
  (forall P Q, v (Name P) = true -> v (Name Q) = true -> P = Q) /\
  (forall i K, Δ !! i = Some K -> v (TVar i) = true -> meets v (without K) = false).

(** Kwithout: no process can be present both in the type and in the restriction. *)
Definition has_kind Θ Δ (τ : ty) (K : kind) : Prop :=
  has_sort Θ Δ τ (sort_of_kind K) /\
  forall v, respects Δ v -> present v τ = true -> meets v (without K) = false.
