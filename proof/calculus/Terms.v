(** Elaborated choreographies. *)

From PolyChor Require Export Types.

(** A set as it is written on a binder. *)
Record written_set (T : Type) := SetOf { has_all : bool; members : list T }.
Arguments SetOf {T}.
Arguments has_all {T}.
Arguments members {T}.

(** [T] is the syntax of types: normal ones in the calculus, and written ones for the checker. Variables are de Bruijn
    indices, and definitions are numbered. A normal transformer [fun X::Proc. τ] is given by its body [τ]. *)
Inductive term (T : Type) :=
| Var (x : nat)
| Def (f : nat)
| Unit (ν : T)
| Int (n : Z) (ν : T)
| Abs (τ : T) (ρ : written_set T) (M : term T)
| App (M N : term T)
| TAbs (s : sort) (ρ : written_set T) (M : term T)
| TApp (M : term T) (τ : T)
| Inl (other : T) (M : term T)
| Inr (other : T) (M : term T)
| Case (M N1 N2 : term T)
| Pair (M N : term T)
| Fst (M : term T)
| Snd (M : term T)
| Com (transformer : T) (ν1 ν2 : T)
| Select (ν1 ν2 : T) (ℓ : label) (M : term T).

Arguments Var {T}. Arguments Def {T}. Arguments Unit {T}. Arguments Int {T}. Arguments Abs {T}. Arguments App {T}.
Arguments TAbs {T}. Arguments TApp {T}. Arguments Inl {T}. Arguments Inr {T}. Arguments Case {T}. Arguments Pair {T}.
Arguments Fst {T}. Arguments Snd {T}. Arguments Com {T}. Arguments Select {T}.

Notation tm := (term ty).

(** Each definition is its type and its body. *)
Record program (T : Type) := Program { processes : list name; definitions : list (T * term T); main : term T }.
Arguments Program {T}.
Arguments processes {T}.
Arguments definitions {T}.
Arguments main {T}.

Definition set_atoms (ρ : written_set ty) : set := if has_all ρ then All else ⋃ (map atoms (members ρ)).

Fixpoint is_value (M : tm) : bool :=
  match M with
  | Var _ | Unit _ | Int _ _ | Abs _ _ _ | TAbs _ _ _ | Com _ _ _ => true
  | Inl _ V | Inr _ V => is_value V
  | Pair V W => is_value V && is_value W
  | _ => false
  end.

(** * Substitution *)

Definition subst_members (σ : atom -> ty) (ρ : written_set ty) := SetOf (has_all ρ) (map (subst σ) (members ρ)).

Fixpoint subst_types (σ : atom -> ty) (M : tm) : tm :=
  let go := subst_types σ in
  match M with
  | Var _ | Def _ => M
  | Unit ν => Unit (subst σ ν)
  | Int n ν => Int n (subst σ ν)
  | Abs τ ρ M => Abs (subst σ τ) (subst_members σ ρ) (go M)
  | App M N => App (go M) (go N)
  | TAbs s ρ M => TAbs s (subst_members σ ρ) (subst_types (up σ) M)
  | TApp M τ => TApp (go M) (subst σ τ)
  | Inl τ M => Inl (subst σ τ) (go M)
  | Inr τ M => Inr (subst σ τ) (go M)
  | Case M N1 N2 => Case (go M) (go N1) (go N2)
  | Pair M N => Pair (go M) (go N)
  | Fst M => Fst (go M)
  | Snd M => Snd (go M)
  | Com τ ν1 ν2 => Com (subst (up σ) τ) (subst σ ν1) (subst σ ν2)
  | Select ν1 ν2 ℓ M => Select (subst σ ν1) (subst σ ν2) ℓ (go M)
  end.

(** [M[x ↦ V]]. Only closed programs run, so [x] is the last free variable and [V] has none. *)
Fixpoint subst_term (x : nat) (V M : tm) : tm :=
  let go := subst_term x V in
  match M with
  | Var y => if decide (y = x) then V else M
  | Def _ | Unit _ | Int _ _ | Com _ _ _ => M
  | Abs τ ρ M => Abs τ ρ (subst_term (S x) V M)
  | App M N => App (go M) (go N)
  | TAbs s ρ M => TAbs s ρ (subst_term x (subst_types shifted V) M)
  | TApp M τ => TApp (go M) τ
  | Inl τ M => Inl τ (go M)
  | Inr τ M => Inr τ (go M)
  | Case M N1 N2 => Case (go M) (subst_term (S x) V N1) (subst_term (S x) V N2)
  | Pair M N => Pair (go M) (go N)
  | Fst M => Fst (go M)
  | Snd M => Snd (go M)
  | Select ν1 ν2 ℓ M => Select ν1 ν2 ℓ (go M)
  end.
