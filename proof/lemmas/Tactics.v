(** Small tactics that all the proofs use. *)

From PolyChor Require Export Atoms.

Ltac inv H := inversion H; subst; clear H.

(** Turns equations on Boolean connectives into propositions. *)
Ltac unbool :=
  repeat match goal with
  | |- context [_ || _ = true] => rewrite orb_true_iff
  | |- context [_ || _ = false] => rewrite orb_false_iff
  | |- context [_ && _ = true] => rewrite andb_true_iff
  | |- context [_ && _ = false] => rewrite andb_false_iff
  | |- context [negb _ = true] => rewrite negb_true_iff
  | |- context [negb _ = false] => rewrite negb_false_iff
  | |- context [bool_decide _ = true] => rewrite bool_decide_eq_true
  | |- context [bool_decide _ = false] => rewrite bool_decide_eq_false
  | H : context [_ || _ = true] |- _ => rewrite orb_true_iff in H
  | H : context [_ || _ = false] |- _ => rewrite orb_false_iff in H
  | H : context [_ && _ = true] |- _ => rewrite andb_true_iff in H
  | H : context [_ && _ = false] |- _ => rewrite andb_false_iff in H
  | H : context [negb _ = true] |- _ => rewrite negb_true_iff in H
  | H : context [negb _ = false] |- _ => rewrite negb_false_iff in H
  | H : context [bool_decide _ = true] |- _ => rewrite bool_decide_eq_true in H
  | H : context [bool_decide _ = false] |- _ => rewrite bool_decide_eq_false in H
  end.

Lemma false_by_contraposition (a b : bool) : (a = true -> b = true) -> b = false -> a = false.
Proof. destruct a, b; naive_solver. Qed.

Lemma orb_mono (a b c d : bool) : (a = true -> c = true) -> (b = true -> d = true) -> a || b = true -> c || d = true.
Proof. destruct a, b, c, d; naive_solver. Qed.

Lemma andb_mono (a b c : bool) : (b = true -> c = true) -> a && b = true -> a && c = true.
Proof. destruct a; auto. Qed.

Ltac by_hypothesis := match goal with H : forall _, _ |- _ => solve [apply H; auto | eapply H; eauto 2] end.

(** Splits an implication between two Boolean formulas of one shape. *)
Ltac part_by_part := repeat first [apply orb_mono | apply andb_mono]; try by_hypothesis.

Lemma lookup_map {A B} (f : A -> B) l i : map f l !! i = f <$> l !! i.
Proof. apply list_lookup_fmap. Qed.

Lemma lookup_map_Some {A B} (f : A -> B) l i y : map f l !! i = Some y <-> exists x, l !! i = Some x /\ y = f x.
Proof. rewrite lookup_map. apply fmap_Some. Qed.
