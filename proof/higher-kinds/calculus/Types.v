(** Kinds and types, as they are written. *)

From PolyChor Require Export Symbols.

Inductive sort := Proc | Star.

(** [Proc without ρ], [* without ρ] and [(K1 => K2) without ρ]. A kind without a restriction has an empty one. *)
Inductive kind_over (T : Type) := Base (s : sort) (ρ : T) | Arrow (K1 K2 : kind_over T) (ρ : T).
Arguments Base {T}.
Arguments Arrow {T}.

(** The last three forms build the sets of arrows and restrictions, in which a type stands for the set of itself alone.
    Kinding keeps them there. *)
Inductive ty :=
| TSym (a : symbol)
| TUnit (ν : ty)
| TInt (ν : ty)
| TArrow (τ1 ρ τ2 : ty)
| TSum (τ1 τ2 : ty)
| TProd (τ1 τ2 : ty)
| TAll (K : kind_over ty) (τ : ty)
| TFun (K : kind_over ty) (τ : ty)
| TCall (τ1 τ2 : ty)
| Nobody
| Everyone
| Both (ρ1 ρ2 : ty).

Notation kind := (kind_over ty).
Notation process P := (TSym (Name P)).
Notation proc := (Base Proc Nobody).
Notation star := (Base Star Nobody).

Global Instance sort_eq_dec : EqDecision sort.
Proof. solve_decision. Defined.

Global Instance ty_eq_dec : EqDecision ty.
Proof.
  unfold EqDecision, Decision. fix same 1. intros τ τ'.
  decide equality; try apply symbol_eq_dec; decide equality; apply sort_eq_dec.
Defined.

(** * Kinds *)

Definition map_kind {A B} (f : A -> B) : kind_over A -> kind_over B :=
  fix go K := match K with Base s ρ => Base s (f ρ) | Arrow K1 K2 ρ => Arrow (go K1) (go K2) (f ρ) end.

Fixpoint join_kind {A} (join : A -> A -> A) (K : kind_over A) : A :=
  match K with Base _ ρ => ρ | Arrow K1 K2 ρ => join (join (join_kind join K1) (join_kind join K2)) ρ end.

(** The outer restriction, and the kind with another one in its place. *)
Definition without (K : kind) : ty := match K with Base _ ρ | Arrow _ _ ρ => ρ end.
Definition restrict (K : kind) (ρ : ty) : kind := match K with Base s _ => Base s ρ | Arrow K1 K2 _ => Arrow K1 K2 ρ end.

(** The restrictions at every depth, as one set; and all that is left without them. *)
Definition restrictions : kind -> ty := join_kind Both.
Definition skeleton : kind -> kind_over unit := map_kind (fun _ => tt).

Fixpoint shape_of_kind {A} (K : kind_over A) : shape :=
  match K with Base _ _ => Ground | Arrow K1 K2 _ => To (shape_of_kind K1) (shape_of_kind K2) end.

(** * Free symbols *)

(** The symbols that are free in a type. Those in restrictions count if the flag is set. *)
Fixpoint symbols (in_restrictions : bool) (τ : ty) : list symbol :=
  let go := symbols in_restrictions in
  match τ with
  | TSym a => [a]
  | TUnit ν | TInt ν => go ν
  | TArrow τ1 ρ τ2 => go τ1 ++ go ρ ++ go τ2
  | TSum τ1 τ2 | TProd τ1 τ2 | TCall τ1 τ2 | Both τ1 τ2 => go τ1 ++ go τ2
  | TAll K τ | TFun K τ => (if in_restrictions then join_kind app (map_kind go K) else []) ++ outside (go τ)
  | Nobody | Everyone => []
  end.

Notation free := (symbols true).
Notation mentioned := (symbols false).

(** Whether [forall] or [all] is written in a type, outside restrictions. *)
Fixpoint has_all (τ : ty) : bool :=
  match τ with
  | TSym _ | Nobody => false
  | TUnit τ | TInt τ | TFun _ τ => has_all τ
  | TArrow τ1 ρ τ2 => has_all τ1 || has_all ρ || has_all τ2
  | TSum τ1 τ2 | TProd τ1 τ2 | TCall τ1 τ2 | Both τ1 τ2 => has_all τ1 || has_all τ2
  | TAll _ _ | Everyone => true
  end.

(** The variable or process name that a stuck application starts with. *)
Fixpoint head_of (τ : ty) : option symbol := match τ with TSym a => Some a | TCall τ _ => head_of τ | _ => None end.

(** * Substitution *)

Fixpoint rename (r : symbol -> symbol) (τ : ty) : ty :=
  let go := rename r in
  match τ with
  | TSym a => TSym (r a)
  | TUnit ν => TUnit (go ν)
  | TInt ν => TInt (go ν)
  | TArrow τ1 ρ τ2 => TArrow (go τ1) (go ρ) (go τ2)
  | TSum τ1 τ2 => TSum (go τ1) (go τ2)
  | TProd τ1 τ2 => TProd (go τ1) (go τ2)
  | TAll K τ => TAll (map_kind go K) (rename (up_renaming r) τ)
  | TFun K τ => TFun (map_kind go K) (rename (up_renaming r) τ)
  | TCall τ1 τ2 => TCall (go τ1) (go τ2)
  | Nobody | Everyone => τ
  | Both ρ1 ρ2 => Both (go ρ1) (go ρ2)
  end.

(** A substitution, taken under one binder. *)
Definition up (σ : symbol -> ty) : symbol -> ty := under (TSym (TVar 0)) (fun a => rename shift (σ a)).

(** Substitution that rebuilds each application with [call]. *)
Fixpoint subst_with (call : ty -> ty -> ty) (σ : symbol -> ty) (τ : ty) : ty :=
  let go := subst_with call σ in
  match τ with
  | TSym a => σ a
  | TUnit ν => TUnit (go ν)
  | TInt ν => TInt (go ν)
  | TArrow τ1 ρ τ2 => TArrow (go τ1) (go ρ) (go τ2)
  | TSum τ1 τ2 => TSum (go τ1) (go τ2)
  | TProd τ1 τ2 => TProd (go τ1) (go τ2)
  | TAll K τ => TAll (map_kind go K) (subst_with call (up σ) τ)
  | TFun K τ => TFun (map_kind go K) (subst_with call (up σ) τ)
  | TCall τ1 τ2 => call (go τ1) (go τ2)
  | Nobody | Everyone => τ
  | Both ρ1 ρ2 => Both (go ρ1) (go ρ2)
  end.

Notation subst := (subst_with TCall).
Notation subst_kind σ := (map_kind (subst σ)).
Notation shift_kind := (map_kind (rename shift)).

(** [X ↦ τ] for the innermost variable. *)
Notation instance τ := (under τ TSym).
Definition shifted : symbol -> ty := fun a => TSym (shift a).
Definition swapped (P Q : name) : symbol -> ty := fun a => TSym (swap_symbol P Q a).

(** * Shapes *)

(** Kinding without restrictions, where [S] gives the shape of each symbol. It is all that normal forms and presences
    need. A member of a set may have any shape. *)
Inductive shaped (S : symbol -> shape) : ty -> shape -> Prop :=
| shaped_symbol a s : S a = s -> shaped S (TSym a) s
| shaped_unit ν : shaped S ν Ground -> shaped S (TUnit ν) Ground
| shaped_int ν : shaped S ν Ground -> shaped S (TInt ν) Ground
| shaped_arrow τ1 ρ τ2 s : shaped S τ1 Ground -> shaped S ρ s -> shaped S τ2 Ground -> shaped S (TArrow τ1 ρ τ2) Ground
| shaped_sum τ1 τ2 : shaped S τ1 Ground -> shaped S τ2 Ground -> shaped S (TSum τ1 τ2) Ground
| shaped_product τ1 τ2 : shaped S τ1 Ground -> shaped S τ2 Ground -> shaped S (TProd τ1 τ2) Ground
| shaped_all K τ s :
    shaped S (restrictions K) s -> shaped (under (shape_of_kind K) S) τ Ground -> shaped S (TAll K τ) Ground
| shaped_fun K τ s s1 s2 :
    shape_of_kind K = s1 -> shaped S (restrictions K) s -> shaped (under s1 S) τ s2 -> shaped S (TFun K τ) (To s1 s2)
| shaped_call τ1 τ2 s1 s2 : shaped S τ1 (To s1 s2) -> shaped S τ2 s1 -> shaped S (TCall τ1 τ2) s2
| shaped_nobody : shaped S Nobody Ground
| shaped_everyone : shaped S Everyone Ground
| shaped_both ρ1 ρ2 s1 s2 : shaped S ρ1 s1 -> shaped S ρ2 s2 -> shaped S (Both ρ1 ρ2) Ground.

Definition has_shape (S : symbol -> shape) (τ : ty) : Prop := exists s, shaped S τ s.

(** The shape of a type that has one. *)
Fixpoint shape_of (S : symbol -> shape) (τ : ty) : shape :=
  match τ with
  | TSym a => S a
  | TFun K τ => To (shape_of_kind K) (shape_of (under (shape_of_kind K) S) τ)
  | TCall τ1 _ => match shape_of S τ1 with To _ s => s | Ground => Ground end
  | _ => Ground
  end.

Definition is_ground (s : shape) : bool := match s with Ground => true | _ => false end.
