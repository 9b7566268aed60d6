(** Elaborated choreographies. *)

From PolyChor Require Export Types.

(** Variables are de Bruijn indices, and definitions are numbered. Types are as they are written, and every [fun] has
    its set. *)
Inductive tm :=
| Var (x : nat)
| Def (f : nat)
| Unit (ν : ty)
| Int (n : Z) (ν : ty)
| Abs (τ ρ : ty) (M : tm)
| App (M N : tm)
| TAbs (K : kind) (M : tm)
| TApp (M : tm) (τ : ty)
| Inl (other : ty) (M : tm)
| Inr (other : ty) (M : tm)
| Case (M N1 N2 : tm)
| Pair (M N : tm)
| Fst (M : tm)
| Snd (M : tm)
| Com (transformer ν1 ν2 : ty)
| Select (ν1 ν2 : ty) (ℓ : label) (M : tm).

(** Each definition is its type and its body. *)
Record program := Program { processes : list name; definitions : list (ty * tm); main : tm }.

Fixpoint is_value (M : tm) : bool :=
  match M with
  | Var _ | Unit _ | Int _ _ | Abs _ _ _ | TAbs _ _ | Com _ _ _ => true
  | Inl _ V | Inr _ V => is_value V
  | Pair V W => is_value V && is_value W
  | _ => false
  end.

(** * Substitution *)

Fixpoint subst_types (σ : symbol -> ty) (M : tm) : tm :=
  let go := subst_types σ in
  match M with
  | Var _ | Def _ => M
  | Unit ν => Unit (subst σ ν)
  | Int n ν => Int n (subst σ ν)
  | Abs τ ρ M => Abs (subst σ τ) (subst σ ρ) (go M)
  | App M N => App (go M) (go N)
  | TAbs K M => TAbs (subst_kind σ K) (subst_types (up σ) M)
  | TApp M τ => TApp (go M) (subst σ τ)
  | Inl τ M => Inl (subst σ τ) (go M)
  | Inr τ M => Inr (subst σ τ) (go M)
  | Case M N1 N2 => Case (go M) (go N1) (go N2)
  | Pair M N => Pair (go M) (go N)
  | Fst M => Fst (go M)
  | Snd M => Snd (go M)
  | Com τ ν1 ν2 => Com (subst σ τ) (subst σ ν1) (subst σ ν2)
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
  | TAbs K M => TAbs K (subst_term x (subst_types shifted V) M)
  | TApp M τ => TApp (go M) τ
  | Inl τ M => Inl τ (go M)
  | Inr τ M => Inr τ (go M)
  | Case M N1 N2 => Case (go M) (subst_term (S x) V N1) (subst_term (S x) V N2)
  | Pair M N => Pair (go M) (go N)
  | Fst M => Fst (go M)
  | Snd M => Snd (go M)
  | Select ν1 ν2 ℓ M => Select ν1 ν2 ℓ (go M)
  end.
