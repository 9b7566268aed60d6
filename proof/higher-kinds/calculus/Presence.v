(** Presence: whether one process is in a type, and for a type function, how that depends on its argument. *)

From PolyChor Require Export Types.

(** Yes or no, or a table: the [Entry] for one argument, and the rest of the table. *)
Inductive presence := Is (answer : bool) | Entry (argument result rest : presence) | NoEntry.

Global Instance presence_eq_dec : EqDecision presence.
Proof. solve_decision. Defined.

Definition table (arguments : list presence) (f : presence -> presence) : presence :=
  foldr (fun a => Entry a (f a)) NoEntry arguments.

Fixpoint entry (d a : presence) : presence :=
  match d with Entry argument result rest => if decide (a = argument) then result else entry rest a | _ => NoEntry end.

(** The process is present in a type function if it is in the result for some argument that it is not in. *)
Fixpoint present (d : presence) : bool :=
  match d with
  | Is answer => answer
  | Entry argument result rest => negb (present argument) && present result || present rest
  | NoEntry => false
  end.

(** No is below yes, and one table is below another if it is at each argument. *)
Fixpoint below (d e : presence) : bool :=
  match d, e with
  | Is a, Is b => implb a b
  | Entry _ r rest, Entry _ r' rest' => below r r' && below rest rest'
  | _, _ => true
  end.

(** The entry [r] for the argument [a] is in order with the entries of [d] for the [others]. *)
Definition is_in_order (a r : presence) (others : list presence) (d : presence) : bool :=
  forallb (fun b => implb (below a b) (below r (entry d b)) && implb (below b a) (below (entry d b) r)) others.

Fixpoint monotone_tables (arguments results : list presence) : list presence :=
  match arguments with
  | [] => [NoEntry]
  | a :: later =>
      let rests := monotone_tables later results in
      r ← results; Entry a r <$> filter (fun rest => is_in_order a r later rest = true) rests
  end.

(** The presences at a shape, in lexicographic order. *)
Fixpoint presences (s : shape) : list presence :=
  match s with Ground => [Is false; Is true] | To s1 s2 => monotone_tables (presences s1) (presences s2) end.

(** The least presence at a shape. *)
Fixpoint nowhere (s : shape) : presence :=
  match s with Ground => Is false | To s1 s2 => table (presences s1) (fun _ => nowhere s2) end.

(** A view gives one process's presence in each symbol. *)
Notation view := (symbol -> presence) (only parsing).

Definition view_of (P : name) : view := fun a => Is (bool_decide (a = Name P)).

Fixpoint presence_in (v : view) (τ : ty) : presence :=
  let has τ := present (presence_in v τ) in
  match τ with
  | TSym a => v a
  | TUnit ν | TInt ν => Is (has ν)
  | TArrow τ1 ρ τ2 => Is (has τ1 || has ρ || has τ2)
  | TSum τ1 τ2 | TProd τ1 τ2 | Both τ1 τ2 => Is (has τ1 || has τ2)
  | TAll _ _ | Everyone => Is true
  | Nobody => Is false
  | TFun K τ => table (presences (shape_of_kind K)) (fun d => presence_in (under d v) τ)
  | TCall τ1 τ2 => entry (presence_in v τ1) (presence_in v τ2)
  end.

Notation is_present v τ := (present (presence_in v τ)).

(** The process is not both in [d] and in the restriction, and arguments that respect the domain give results that
    respect the codomain. *)
Fixpoint respects_kind (v : view) (K : kind) (d : presence) : bool :=
  negb (present d && is_present v (without K)) &&
  match K with
  | Base _ _ => true
  | Arrow K1 K2 _ =>
      forallb (fun a => implb (respects_kind v K1 a) (respects_kind v K2 (entry d a))) (presences (shape_of_kind K1))
  end.
