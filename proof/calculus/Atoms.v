(** Atoms, and the sets of them that arrows and restrictions carry. *)

From stdpp Require Export gmap.

Notation name := nat (only parsing).
Notation label := nat (only parsing).

(** Type variables are de Bruijn indices. A process name is never bound. *)
Inductive atom := Name (P : name) | TVar (index : nat).

Global Instance atom_eq_dec : EqDecision atom.
Proof. solve_decision. Defined.

Global Instance atom_countable : Countable atom.
Proof.
  apply (inj_countable' (fun a => match a with Name P => inl P | TVar i => inr i end)
                        (fun s => match s with inl P => Name P | inr i => TVar i end)).
  now intros [].
Defined.

Definition shift (a : atom) : atom := match a with TVar i => TVar (S i) | _ => a end.

(** A renaming, taken under one binder. *)
Definition up_renaming (r : atom -> atom) (a : atom) : atom :=
  match a with TVar 0 => TVar 0 | TVar (S i) => shift (r (TVar i)) | Name _ => shift (r a) end.

Definition swap_name (P Q R : name) : name := if decide (R = P) then Q else if decide (R = Q) then P else R.
Definition swap_atom (P Q : name) (a : atom) : atom := match a with Name R => Name (swap_name P Q R) | _ => a end.

(** [All] absorbs every other member. *)
Inductive set := All | Only (members : gset atom).

Global Instance set_eq_dec : EqDecision set.
Proof. solve_decision. Defined.

Global Instance set_empty : Empty set := Only ∅.
Global Instance set_singleton : Singleton atom set := fun a => Only {[a]}.
Global Instance set_union : Union set :=
  fun s t => match s, t with Only a, Only b => Only (a ∪ b) | _, _ => All end.

(** The atoms that a set names. *)
Definition listed (s : set) : list atom := match s with All => [] | Only members => elements members end.

(** Puts a set in the place of each atom. *)
Definition expand (f : atom -> set) (s : set) : set :=
  match s with All => All | _ => ⋃ (map f (listed s)) end.

(** A view says in which atoms one process is present. *)
Notation view := (atom -> bool) (only parsing).

Definition view_of (P : name) : view := fun a => bool_decide (a = Name P).

(** A view, taken under a binder for whose variable the answer is [b]. *)
Definition under (b : bool) (v : view) : view :=
  fun a => match a with TVar 0 => b | TVar (S i) => v (TVar i) | Name _ => v a end.

Definition meets (v : view) (s : set) : bool := match s with All => true | _ => existsb v (listed s) end.
