(** Local types, as seen at a process. Projection makes no type function or application in this fragment. *)

From PolyChor Require Export Atoms.

Inductive lty :=
| LAtom (a : atom)
| LTUnit
| LTInt
| LTBot
| LTArrow (t1 t2 : lty)
| LTSum (t1 t2 : lty)
| LTProd (t1 t2 : lty)
| LTAll (t : lty)
| LTAmI (test t1 t2 : lty).

Notation lprocess P := (LAtom (Name P)).

Global Instance lty_eq_dec : EqDecision lty.
Proof. solve_decision. Defined.

Fixpoint lrename (r : atom -> atom) (t : lty) : lty :=
  match t with
  | LAtom a => LAtom (r a)
  | LTUnit | LTInt | LTBot => t
  | LTArrow t1 t2 => LTArrow (lrename r t1) (lrename r t2)
  | LTSum t1 t2 => LTSum (lrename r t1) (lrename r t2)
  | LTProd t1 t2 => LTProd (lrename r t1) (lrename r t2)
  | LTAll t => LTAll (lrename (up_renaming r) t)
  | LTAmI t t1 t2 => LTAmI (lrename r t) (lrename r t1) (lrename r t2)
  end.

Definition lup (θ : atom -> lty) (a : atom) : lty :=
  match a with TVar 0 => LAtom a | TVar (S i) => lrename shift (θ (TVar i)) | Name _ => lrename shift (θ a) end.

Fixpoint lsubst (θ : atom -> lty) (t : lty) : lty :=
  match t with
  | LAtom a => θ a
  | LTUnit | LTInt | LTBot => t
  | LTArrow t1 t2 => LTArrow (lsubst θ t1) (lsubst θ t2)
  | LTSum t1 t2 => LTSum (lsubst θ t1) (lsubst θ t2)
  | LTProd t1 t2 => LTProd (lsubst θ t1) (lsubst θ t2)
  | LTAll t => LTAll (lsubst (lup θ) t)
  | LTAmI t t1 t2 => LTAmI (lsubst θ t) (lsubst θ t1) (lsubst θ t2)
  end.

Definition lbind (t : lty) (θ : atom -> lty) (a : atom) : lty :=
  match a with TVar 0 => t | TVar (S i) => θ (TVar i) | Name _ => θ a end.

Notation linstance t := (lbind t LAtom).
Definition lshifted : atom -> lty := fun a => LAtom (shift a).
Definition lswapped (P Q : name) : atom -> lty := fun a => LAtom (swap_atom P Q a).

(** Whether [P] is in the type; [None] if that is not known. *)
Fixpoint is_in (P : name) (t : lty) : option bool :=
  match t with
  | LAtom (Name Q) => Some (bool_decide (Q = P))
  | LAtom (TVar _) => None
  | LTBot => Some false
  | LTUnit | LTInt | LTArrow _ _ | LTAll _ => Some true
  | LTSum t1 t2 | LTProd t1 t2 =>
      match is_in P t1, is_in P t2 with
      | Some true, _ | _, Some true => Some true
      | Some false, Some false => Some false
      | _, _ => None
      end
  | LTAmI t t1 t2 => b ← is_in P t; if b : bool then is_in P t1 else is_in P t2
  end.

(** The normal form at [P], by IAm, IAmNot, IAmIn and IAmNotIn. *)
Fixpoint lnormal (P : name) (t : lty) : lty :=
  match t with
  | LAtom _ | LTUnit | LTInt | LTBot => t
  | LTArrow t1 t2 => LTArrow (lnormal P t1) (lnormal P t2)
  | LTSum t1 t2 => LTSum (lnormal P t1) (lnormal P t2)
  | LTProd t1 t2 => LTProd (lnormal P t1) (lnormal P t2)
  | LTAll t => LTAll (lnormal P t)
  | LTAmI t t1 t2 =>
      match is_in P t with
      | Some true => lnormal P t1
      | Some false => lnormal P t2
      | None => LTAmI (lnormal P t) (lnormal P t1) (lnormal P t2)
      end
  end.

(** * LCases *)

(** [is_in], given an answer for each variable. *)
Fixpoint is_in_case (P : name) (answers : list bool) (t : lty) : bool :=
  match t with
  | LAtom (Name Q) => bool_decide (Q = P)
  | LAtom (TVar i) => default false (answers !! i)
  | LTBot => false
  | LTUnit | LTInt | LTArrow _ _ | LTAll _ => true
  | LTSum t1 t2 | LTProd t1 t2 => is_in_case P answers t1 || is_in_case P answers t2
  | LTAmI t t1 t2 => if is_in_case P answers t then is_in_case P answers t1 else is_in_case P answers t2
  end.

(** The type with every [ami] decided. A [forall] keeps its body under both answers for its own variable. *)
Fixpoint in_case (P : name) (answers : list bool) (t : lty) : lty :=
  let go := in_case P answers in
  match t with
  | LAtom _ | LTUnit | LTInt | LTBot => t
  | LTArrow t1 t2 => LTArrow (go t1) (go t2)
  | LTSum t1 t2 => LTSum (go t1) (go t2)
  | LTProd t1 t2 => LTProd (go t1) (go t2)
  | LTAll t => LTAll (LTAmI (LAtom (TVar 0)) (in_case P (true :: answers) t) (in_case P (false :: answers) t))
  | LTAmI t t1 t2 => if is_in_case P answers t then go t1 else go t2
  end.

(** For each variable in scope, whether [P] is supposed to be in it. *)
Notation suppositions := (list (option bool)).

Fixpoint cases (supposed : suppositions) : list (list bool) :=
  match supposed with
  | [] => [[]]
  | Some b :: rest => map (cons b) (cases rest)
  | None :: rest => flat_map (fun answers => [true :: answers; false :: answers]) (cases rest)
  end.

Fixpoint in_scope (variables : nat) (t : lty) : bool :=
  match t with
  | LAtom (TVar i) => bool_decide (i < variables)
  | LAtom (Name _) | LTUnit | LTInt | LTBot => true
  | LTArrow t1 t2 | LTSum t1 t2 | LTProd t1 t2 => in_scope variables t1 && in_scope variables t2
  | LTAll t => in_scope (S variables) t
  | LTAmI t t1 t2 => in_scope variables t && in_scope variables t1 && in_scope variables t2
  end.

(** [t1 ≡P t2] *)
Definition equivalent (P : name) (supposed : suppositions) (t1 t2 : lty) : bool :=
  bool_decide (t1 = t2) ||
  in_scope (length supposed) t1 && in_scope (length supposed) t2 &&
  forallb (fun answers => bool_decide (in_case P answers t1 = in_case P answers t2)) (cases supposed).
