(** Normal types and atoms. Two types are equivalent if they have the same normal form. *)

From PolyChor Require Export Order.

(** * Contracting every redex *)

(** Applies one contracted type to another. A redex that this creates takes an argument of a smaller shape, so the size
    of the parameter's shape is fuel enough. *)
Fixpoint call (fuel : nat) (τ1 τ2 : ty) : ty :=
  match fuel, τ1 with
  | S fuel, TFun _ body => subst_with (call fuel) (instance τ2) body
  | _, _ => TCall τ1 τ2
  end.

Definition fuel_for (τ : ty) : nat := match τ with TFun K _ => shape_size (shape_of_kind K) | _ => 0 end.

Fixpoint contract (τ : ty) : ty :=
  match τ with
  | TSym _ | Nobody | Everyone => τ
  | TUnit ν => TUnit (contract ν)
  | TInt ν => TInt (contract ν)
  | TArrow τ1 ρ τ2 => TArrow (contract τ1) (contract ρ) (contract τ2)
  | TSum τ1 τ2 => TSum (contract τ1) (contract τ2)
  | TProd τ1 τ2 => TProd (contract τ1) (contract τ2)
  | TAll K τ => TAll (map_kind contract K) (contract τ)
  | TFun K τ => TFun (map_kind contract K) (contract τ)
  | TCall τ1 τ2 => let function := contract τ1 in call (fuel_for function) function (contract τ2)
  | Both ρ1 ρ2 => Both (contract ρ1) (contract ρ2)
  end.

(** * Atoms *)

(** An atom, seen from outside a binder of kind [K]. *)
Definition from_outside (K : kind) (a : ty) : ty := if decide (TVar 0 ∈ free a) then TFun K a else rename unshift a.

(** The atoms of a normal type that stands under [fun]s, which bind the symbols of [bound]. [Everyone] is [all]. *)
Fixpoint atoms_under (bound : symbol -> bool) (τ : ty) : list ty :=
  let go := atoms_under bound in
  match τ with
  | TSym a => if bound a then [] else [τ]
  | TCall τ1 τ2 => if from_option bound false (head_of τ1) then go τ1 ++ go τ2 else [τ]
  | TUnit ν | TInt ν => go ν
  | TArrow τ1 ρ τ2 => go τ1 ++ go ρ ++ go τ2
  | TSum τ1 τ2 | TProd τ1 τ2 | Both τ1 τ2 => go τ1 ++ go τ2
  | TAll _ _ | Everyone => [Everyone]
  | TFun K τ => from_outside K <$> atoms_under (under true bound) τ
  | Nobody => []
  end.

Notation atoms := (atoms_under nothing).

Definition is_everyone (a : ty) : bool := match a with Everyone => true | _ => false end.

(** [all] absorbs every other atom. *)
Definition set_of (l : list ty) : ty := if existsb is_everyone l then Everyone else foldr Both Nobody (sort_by code_of l).

Definition includes (l : list ty) (a : ty) : Prop := Everyone ∈ l \/ a ∈ l.

(** * Normal forms *)

(** Writes each set as the atoms of its members. An arrow's set also gets the atoms of its two sides, where
    docs/calculus.md takes them out; either form determines the other. *)
Fixpoint flatten (τ : ty) : ty :=
  let in_kind := map_kind (fun ρ => set_of (atoms (flatten ρ))) in
  match τ with
  | TSym _ | Nobody | Everyone => τ
  | TUnit ν => TUnit (flatten ν)
  | TInt ν => TInt (flatten ν)
  | TArrow τ1 ρ τ2 =>
      let σ1 := flatten τ1 in
      let σ2 := flatten τ2 in
      TArrow σ1 (set_of (atoms (TArrow σ1 (flatten ρ) σ2))) σ2
  | TSum τ1 τ2 => TSum (flatten τ1) (flatten τ2)
  | TProd τ1 τ2 => TProd (flatten τ1) (flatten τ2)
  | TAll K τ => TAll (in_kind K) (flatten τ)
  | TFun K τ => TFun (in_kind K) (flatten τ)
  | TCall τ1 τ2 => TCall (flatten τ1) (flatten τ2)
  | Both ρ1 ρ2 => Both (flatten ρ1) (flatten ρ2)
  end.

Definition normal (τ : ty) : ty := flatten (contract τ).
Definition normal_set (ρ : ty) : ty := set_of (atoms (normal ρ)).
Notation normal_kind := (map_kind normal_set).

(** Each atom of [ρ1] is an atom of [ρ2]. *)
Definition is_subset (ρ1 ρ2 : ty) : Prop := forall a, includes (atoms (normal ρ1)) a -> includes (atoms (normal ρ2)) a.
