(** Process names and type variables, and functions on them. *)

From stdpp Require Export gmap.

Notation name := nat (only parsing).
Notation label := nat (only parsing).

(** Type variables are de Bruijn indices. A process name is never bound. *)
Inductive symbol := Name (P : name) | TVar (index : nat).

Global Instance symbol_eq_dec : EqDecision symbol.
Proof. solve_decision. Defined.

(** The same symbol, from under one more binder, and back. *)
Definition shift (a : symbol) : symbol := match a with TVar i => TVar (S i) | Name _ => a end.
Definition unshift (a : symbol) : symbol := match a with TVar i => TVar (pred i) | Name _ => a end.

(** A function on symbols, taken under a binder for whose variable it gives [x]. *)
Definition under {A} (x : A) (f : symbol -> A) (a : symbol) : A :=
  match a with TVar 0 => x | TVar (S i) => f (TVar i) | Name _ => f a end.

Definition up_renaming (r : symbol -> symbol) : symbol -> symbol := under (TVar 0) (fun a => shift (r a)).

(** Those of the symbols under a binder that are not its variable. *)
Definition outside (symbols : list symbol) : list symbol := omap (under None Some) symbols.

Definition swap_name (P Q R : name) : name := if decide (R = P) then Q else if decide (R = Q) then P else R.
Definition swap_symbol (P Q : name) (a : symbol) : symbol := match a with Name R => Name (swap_name P Q R) | _ => a end.

Definition nothing : symbol -> bool := fun _ => false.

(** A kind without its restrictions, and with no difference between [Proc] and [*]. *)
Inductive shape := Ground | To (domain result : shape).

Fixpoint shape_size (s : shape) : nat := match s with Ground => 1 | To s1 s2 => shape_size s1 + shape_size s2 end.
