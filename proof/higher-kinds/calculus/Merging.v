(** [B ⊔ B′] at the process [P]. Of two equivalent annotations the left one is kept, and of two type arguments or tests
    their common form. [fuel] bounds the normalisation of each. *)

From PolyChor Require Export LocalTerms LocalEquality.

Definition provided {A} (condition : bool) (result : option A) : option A := if condition then result else None.

Definition with_answer (test : lty) (answer : bool) (supposed : suppositions) : suppositions :=
  match test with LSym (TVar _) => (test, answer) :: supposed | _ => supposed end.

(** Each label of either side, merged where both have it. *)
Definition merge_branches (both : ltm -> ltm -> option ltm) (right : list (label * ltm)) :=
  fix go (left : list (label * ltm)) : option (list (label * ltm)) :=
    match left with
    | [] => Some right
    | (ℓ, B) :: rest =>
        B' ← match branch ℓ right with Some B' => both B B' | None => Some B end;
        others ← go rest;
        Some ((ℓ, B') :: filter (fun each => fst each <> ℓ) others)
    end.

Fixpoint lmerge (fuel : nat) (P : name) (supposed : suppositions) (B B' : ltm) : option ltm :=
  let go := lmerge fuel P supposed in
  let common := common_form fuel P supposed in
  let same t t' := bool_decide (is_Some (common t t')) in
  match B, B' with
  (* MergeLeaf *)
  | LVar x, LVar y | LDef x, LDef y => provided (bool_decide (x = y)) (Some B)
  | LUnit, LUnit | LBot, LBot => Some B
  | LInt n, LInt m => provided (bool_decide (n = m)) (Some B)
  | LSend v, LSend w | LRecv v, LRecv w => provided (bool_decide (v = w)) (Some B)
  | LSub v1 v2, LSub w1 w2 => provided (bool_decide (v1 = w1 /\ v2 = w2)) (Some B)
  (* MergeOffer *)
  | LOffer v ours, LOffer w theirs => provided (bool_decide (v = w)) (LOffer v <$> merge_branches go theirs ours)
  (* MergeChoose *)
  | LChoose v ℓ B, LChoose w ℓ' B' => provided (bool_decide (v = w /\ ℓ = ℓ')) (LChoose v ℓ <$> go B B')
  (* MergeAbs, MergeTAbs *)
  | LAbs t B, LAbs t' B' => provided (same t t') (LAbs t <$> go B B')
  | LTAbs B, LTAbs B' => LTAbs <$> lmerge fuel P (shift_suppositions supposed) B B'
  (* MergeApp, MergeTApp *)
  | LApp B1 B2, LApp B1' B2' => C1 ← go B1 B1'; LApp C1 <$> go B2 B2'
  | LTApp B t, LTApp B' t' => C ← go B B'; LTApp C <$> common t t'
  (* MergeInl, MergeInr, MergeCase *)
  | LInl t B, LInl t' B' => provided (same t t') (LInl t <$> go B B')
  | LInr t B, LInr t' B' => provided (same t t') (LInr t <$> go B B')
  | LCase B B1 B2, LCase B' B1' B2' => C ← go B B'; C1 ← go B1 B1'; LCase C C1 <$> go B2 B2'
  (* MergePair, MergeFst, MergeSnd *)
  | LPair B1 B2, LPair B1' B2' => C1 ← go B1 B1'; LPair C1 <$> go B2 B2'
  | LFst B, LFst B' => LFst <$> go B B'
  | LSnd B, LSnd B' => LSnd <$> go B B'
  (* MergeAmI *)
  | LAmI t B1 B2, LAmI t' B1' B2' =>
      test ← common t t';
      C1 ← lmerge fuel P (with_answer t true supposed) B1 B1';
      LAmI test C1 <$> lmerge fuel P (with_answer t false supposed) B2 B2'
  | _, _ => None
  end.
