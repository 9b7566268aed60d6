(** Normal types. Without higher kinds they hold no type function and no application. *)

From PolyChor Require Export Atoms.

Inductive sort := Proc | Star.

(** [K without ρ] *)
Record kind := Kind { sort_of_kind : sort; without : set }.

(** An arrow's set also holds the atoms of its two sides, where docs/calculus.md takes them out. Either form determines
    the other, and with this one ≡ is equality and substitution goes part by part. *)
Inductive ty :=
| TAtom (a : atom)
| TUnit (ν : ty)
| TInt (ν : ty)
| TArrow (τ1 : ty) (ρ : set) (τ2 : ty)
| TSum (τ1 τ2 : ty)
| TProd (τ1 τ2 : ty)
| TAll (K : kind) (τ : ty).

Notation process P := (TAtom (Name P)).

Global Instance sort_eq_dec : EqDecision sort.
Proof. solve_decision. Defined.
Global Instance kind_eq_dec : EqDecision kind.
Proof. solve_decision. Defined.
Global Instance ty_eq_dec : EqDecision ty.
Proof. solve_decision. Defined.

Fixpoint atoms (τ : ty) : set :=
  match τ with
  | TAtom a => {[a]}
  | TUnit ν | TInt ν => atoms ν
  | TArrow τ1 ρ τ2 => atoms τ1 ∪ ρ ∪ atoms τ2
  | TSum τ1 τ2 | TProd τ1 τ2 => atoms τ1 ∪ atoms τ2
  | TAll _ _ => All
  end.

(** [τ1 -ρ-> τ2] *)
Definition arrow_type (τ1 : ty) (ρ : set) (τ2 : ty) : ty := TArrow τ1 (atoms τ1 ∪ ρ ∪ atoms τ2) τ2.

Definition present (v : view) (τ : ty) : bool := meets v (atoms τ).

(** Whether some atom of [v] is free in the type; restrictions count if the flag is set. *)
Fixpoint occurs (in_restrictions : bool) (v : view) (τ : ty) : bool :=
  let go := occurs in_restrictions in
  match τ with
  | TAtom a => v a
  | TUnit ν | TInt ν => go v ν
  | TArrow τ1 ρ τ2 => go v τ1 || existsb v (listed ρ) || go v τ2
  | TSum τ1 τ2 | TProd τ1 τ2 => go v τ1 || go v τ2
  | TAll K τ => in_restrictions && existsb v (listed (without K)) || go (under false v) τ
  end.

Notation mentions := (occurs false).
Notation has_free := (occurs true).

(** * Substitution *)

Definition expand_kind (f : atom -> set) (K : kind) : kind := Kind (sort_of_kind K) (expand f (without K)).

Fixpoint rename (r : atom -> atom) (τ : ty) : ty :=
  match τ with
  | TAtom a => TAtom (r a)
  | TUnit ν => TUnit (rename r ν)
  | TInt ν => TInt (rename r ν)
  | TArrow τ1 ρ τ2 => TArrow (rename r τ1) (expand (fun a => {[r a]}) ρ) (rename r τ2)
  | TSum τ1 τ2 => TSum (rename r τ1) (rename r τ2)
  | TProd τ1 τ2 => TProd (rename r τ1) (rename r τ2)
  | TAll K τ => TAll (expand_kind (fun a => {[r a]}) K) (rename (up_renaming r) τ)
  end.

(** A substitution, taken under one binder. *)
Definition up (σ : atom -> ty) (a : atom) : ty :=
  match a with TVar 0 => TAtom a | TVar (S i) => rename shift (σ (TVar i)) | Name _ => rename shift (σ a) end.

Definition subst_set (σ : atom -> ty) : set -> set := expand (fun a => atoms (σ a)).
Definition subst_kind (σ : atom -> ty) : kind -> kind := expand_kind (fun a => atoms (σ a)).

Fixpoint subst (σ : atom -> ty) (τ : ty) : ty :=
  match τ with
  | TAtom a => σ a
  | TUnit ν => TUnit (subst σ ν)
  | TInt ν => TInt (subst σ ν)
  | TArrow τ1 ρ τ2 => TArrow (subst σ τ1) (subst_set σ ρ) (subst σ τ2)
  | TSum τ1 τ2 => TSum (subst σ τ1) (subst σ τ2)
  | TProd τ1 τ2 => TProd (subst σ τ1) (subst σ τ2)
  | TAll K τ => TAll (subst_kind σ K) (subst (up σ) τ)
  end.

(** [X ↦ τ] for the innermost variable, and [σ] for all else. *)
Definition bind (τ : ty) (σ : atom -> ty) (a : atom) : ty :=
  match a with TVar 0 => τ | TVar (S i) => σ (TVar i) | Name _ => σ a end.

Notation instance τ := (bind τ TAtom).
Definition shifted : atom -> ty := fun a => TAtom (shift a).
Definition swapped (P Q : name) : atom -> ty := fun a => TAtom (swap_atom P Q a).
