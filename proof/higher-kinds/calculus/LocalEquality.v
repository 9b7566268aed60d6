(** [t ≡P t′]: two local types are equivalent if they have the same outcome under every oracle.

    A table gives a type's outcomes under all oracles at once. It is a tree of [ami] whose tests are stuck outcomes, and
    whose leaves are outcomes. Once its questions are in order, none asked twice or in vain, it is written in one way. *)

From PolyChor Require Export LocalTypes Order.

(** * Tables *)

Fixpoint questions (T : lty) : list lty := match T with LTAmI q yes no => q :: questions yes ++ questions no | _ => [] end.

(** The part of a table in which the question [q] gets this answer. *)
Fixpoint suppose (q : lty) (answer : bool) (T : lty) : lty :=
  match T with
  | LTAmI q' yes no =>
      if decide (q' = q) then (if answer then suppose q answer yes else suppose q answer no)
      else LTAmI q' (suppose q answer yes) (suppose q answer no)
  | _ => T
  end.

Definition ask (q yes no : lty) : lty :=
  let yes := suppose q true yes in
  let no := suppose q false no in
  if decide (yes = no) then yes else LTAmI q yes no.

(** Goes on from each outcome of a table. *)
Fixpoint for_each (T : lty) (next : lty -> lty) : lty :=
  match T with LTAmI q yes no => ask q (for_each yes next) (for_each no next) | _ => next T end.

Fixpoint local_code (t : lty) : code :=
  match t with
  | LSym a => Free a
  | LTUnit => Tag 0
  | LTInt => Tag 1
  | LTBot => Tag 2
  | LTArrow t1 t2 => tagged 0 (local_code t1) (local_code t2)
  | LTSum t1 t2 => tagged 1 (local_code t1) (local_code t2)
  | LTProd t1 t2 => tagged 2 (local_code t1) (local_code t2)
  | LTCall t1 t2 => tagged 3 (local_code t1) (local_code t2)
  | LTAmI t t1 t2 => tagged 4 (local_code t) (Node (local_code t1) (local_code t2))
  | LTAll t => Node (Tag 5) (Bound (local_code t))
  | LTFun t => Node (Tag 6) (Bound (local_code t))
  end.

(** Asks the questions [first] in their order, and then gives what is left of the table to [finish]. [inside] says how
    the table writes a question. *)
Fixpoint ask_first (first : list lty) (inside finish : lty -> lty) (T : lty) : lty :=
  match first with
  | [] => finish T
  | q :: later =>
      let rest := ask_first later inside finish in
      if decide (inside q ∈ questions T) then ask q (rest (suppose (inside q) true T)) (rest (suppose (inside q) false T))
      else rest T
  end.

Definition in_order (T : lty) : lty := ask_first (sort_by local_code (questions T)) id id T.

(** The outcome of a binder holds the table of its body, with only the questions about its own variable left. *)
Definition bind_table (binder : lty -> lty) (T : lty) : lty :=
  let outer := lrename unshift <$> filter (fun q => TVar 0 ∉ lfree q) (questions T) in
  ask_first (sort_by local_code outer) (lrename shift) (fun T => binder (in_order T)) T.

(** * Outcomes *)

(** [yes] where [P] is in the outcome, and otherwise [no]. The oracle answers for a stuck one. *)
Fixpoint if_in (P : name) (outcome yes no : lty) : lty :=
  match outcome with
  | LTSum t1 t2 | LTProd t1 t2 => if_in P t1 yes (if_in P t2 yes no)
  | _ => match is_in P outcome with Some b => if b then yes else no | None => ask outcome yes no end
  end.

(** A [fun] that only applies a variable or an application to its argument is that type (N5). *)
Definition function_outcome (body : lty) : lty :=
  match body with LTCall (LSym (TVar _) | LTCall _ _) _ => eta body | _ => LTFun body end.

Fixpoint outcomes (P : name) (t : lty) : lty :=
  let both form t1 t2 := let T2 := outcomes P t2 in for_each (outcomes P t1) (fun o1 => for_each T2 (form o1)) in
  match t with
  | LSym _ | LTUnit | LTInt | LTBot => t
  | LTArrow t1 t2 => both LTArrow t1 t2
  | LTSum t1 t2 => both LTSum t1 t2
  | LTProd t1 t2 => both LTProd t1 t2
  | LTCall t1 t2 => both LTCall t1 t2
  | LTAll body => bind_table LTAll (outcomes P body)
  | LTFun body => bind_table function_outcome (outcomes P body)
  | LTAmI test t1 t2 =>
      let yes := outcomes P t1 in
      let no := outcomes P t2 in
      for_each (outcomes P test) (fun outcome => if_in P outcome yes no)
  end.

(** * Equivalence *)

(** The answers that a merge supposes for variables, innermost first. *)
Notation suppositions := (list (lty * bool)).

Definition shift_suppositions : suppositions -> suppositions := map (prod_map (lrename shift) id).

Definition table_of (P : name) (supposed : suppositions) (v : lty) : lty :=
  in_order (foldl (fun T known => suppose (fst known) (snd known) T) (outcomes P v) supposed).

(** What two equivalent types have in common: their spelling, or else their normal form, or else their table. *)
Definition common_form (fuel : nat) (P : name) (supposed : suppositions) (t t' : lty) : option lty :=
  if decide (t = t') then Some t
  else
    v ← normalise fuel P t [];
    v' ← normalise fuel P t' [];
    if decide (v = v') then Some v
    else let T := table_of P supposed v in if decide (T = table_of P supposed v') then Some T else None.
