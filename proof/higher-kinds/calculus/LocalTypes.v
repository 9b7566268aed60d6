(** Local types, and their normal forms at a process. They have no kinds, so some have no normal form. *)

From PolyChor Require Export Symbols.

Inductive lty :=
| LSym (a : symbol)
| LTUnit
| LTInt
| LTBot
| LTArrow (t1 t2 : lty)
| LTSum (t1 t2 : lty)
| LTProd (t1 t2 : lty)
| LTAll (t : lty)
| LTAmI (test t1 t2 : lty)
| LTFun (t : lty)
| LTCall (t1 t2 : lty).

Notation lprocess P := (LSym (Name P)).

Global Instance lty_eq_dec : EqDecision lty.
Proof. solve_decision. Defined.

Fixpoint lfree (t : lty) : list symbol :=
  match t with
  | LSym a => [a]
  | LTUnit | LTInt | LTBot => []
  | LTArrow t1 t2 | LTSum t1 t2 | LTProd t1 t2 | LTCall t1 t2 => lfree t1 ++ lfree t2
  | LTAll t | LTFun t => outside (lfree t)
  | LTAmI t t1 t2 => lfree t ++ lfree t1 ++ lfree t2
  end.

(** * Substitution *)

Fixpoint lrename (r : symbol -> symbol) (t : lty) : lty :=
  match t with
  | LSym a => LSym (r a)
  | LTUnit | LTInt | LTBot => t
  | LTArrow t1 t2 => LTArrow (lrename r t1) (lrename r t2)
  | LTSum t1 t2 => LTSum (lrename r t1) (lrename r t2)
  | LTProd t1 t2 => LTProd (lrename r t1) (lrename r t2)
  | LTAll t => LTAll (lrename (up_renaming r) t)
  | LTAmI t t1 t2 => LTAmI (lrename r t) (lrename r t1) (lrename r t2)
  | LTFun t => LTFun (lrename (up_renaming r) t)
  | LTCall t1 t2 => LTCall (lrename r t1) (lrename r t2)
  end.

Definition lup (θ : symbol -> lty) : symbol -> lty := under (LSym (TVar 0)) (fun a => lrename shift (θ a)).

Fixpoint lsubst (θ : symbol -> lty) (t : lty) : lty :=
  match t with
  | LSym a => θ a
  | LTUnit | LTInt | LTBot => t
  | LTArrow t1 t2 => LTArrow (lsubst θ t1) (lsubst θ t2)
  | LTSum t1 t2 => LTSum (lsubst θ t1) (lsubst θ t2)
  | LTProd t1 t2 => LTProd (lsubst θ t1) (lsubst θ t2)
  | LTAll t => LTAll (lsubst (lup θ) t)
  | LTAmI t t1 t2 => LTAmI (lsubst θ t) (lsubst θ t1) (lsubst θ t2)
  | LTFun t => LTFun (lsubst (lup θ) t)
  | LTCall t1 t2 => LTCall (lsubst θ t1) (lsubst θ t2)
  end.

Notation linstance t := (under t LSym).
Definition lshifted : symbol -> lty := fun a => LSym (shift a).
Definition lswapped (P Q : name) : symbol -> lty := fun a => LSym (swap_symbol P Q a).

(** * Normal forms *)

(** Whether [P] is in a normal type; [None] if the type is stuck. *)
Fixpoint is_in (P : name) (t : lty) : option bool :=
  match t with
  | lprocess Q => Some (bool_decide (Q = P))
  | LTBot => Some false
  | LTUnit | LTInt | LTArrow _ _ | LTAll _ => Some true
  | LTSum t1 t2 | LTProd t1 t2 =>
      match is_in P t1, is_in P t2 with
      | Some true, _ | _, Some true => Some true
      | Some false, Some false => Some false
      | _, _ => None
      end
  | LSym (TVar _) | LTAmI _ _ _ | LTFun _ | LTCall _ _ => None
  end.

(** [fun X. body], after LEta. *)
Definition eta (body : lty) : lty :=
  match body with
  | LTCall t (LSym (TVar 0)) => if decide (TVar 0 ∈ lfree t) then LTFun body else lrename unshift t
  | _ => LTFun body
  end.

Notation applied := (foldl LTCall).

(** One level of normalising [t] applied to [arguments], outermost first. [recur] does the rest. *)
Definition normalise_by (recur : lty -> list lty -> option lty) (P : name) (t : lty) (arguments : list lty) : option lty :=
  let go t := recur t [] in
  let stuck head := applied head <$> mapM go arguments in
  let both form t1 t2 := v1 ← go t1; v2 ← go t2; stuck (form v1 v2) in
  match t with
  | LTCall t1 t2 => recur t1 (t2 :: arguments)
  | LTFun body =>
      match arguments with
      | first :: later => recur (lsubst (linstance first) body) later                      (* LBeta *)
      | [] => eta <$> go body                                                              (* LEta *)
      end
  | LTAmI test t1 t2 =>
      v ← go test;
      match is_in P v with
      | Some b => recur (if b then t1 else t2) arguments                                   (* IAm, IAmNot, IAmIn, IAmNotIn *)
      | None => both (LTAmI v) t1 t2
      end
  | LTArrow t1 t2 => both LTArrow t1 t2
  | LTSum t1 t2 => both LTSum t1 t2
  | LTProd t1 t2 => both LTProd t1 t2
  | LTAll body => v ← go body; stuck (LTAll v)
  | LSym _ | LTUnit | LTInt | LTBot => stuck t
  end.

Fixpoint normalise (fuel : nat) (P : name) (t : lty) (arguments : list lty) : option lty :=
  match fuel with 0 => None | S fuel => normalise_by (normalise fuel P) P t arguments end.

Definition normal_form (P : name) (t v : lty) : Prop := exists fuel, normalise fuel P t [] = Some v.
