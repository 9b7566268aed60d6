(** Small tactics that all the proofs use. *)

From PolyChor Require Export Symbols.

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

(** * Symbols *)

Lemma under_shift {A} (x : A) f a : under x f (shift a) = f a.
Proof. now destruct a. Qed.

Lemma unshift_shift a : unshift (shift a) = a.
Proof. now destruct a. Qed.

Lemma symbol_cases (claim : symbol -> Prop) : claim (TVar 0) -> (forall a, claim (shift a)) -> forall a, claim a.
Proof. intros Hzero Hshift [P|[|i]]; [apply (Hshift (Name P)) | assumption | apply (Hshift (TVar i))]. Qed.

Lemma up_renaming_shift r a : up_renaming r (shift a) = shift (r a).
Proof. apply (under_shift _ (fun a => shift (r a))). Qed.

Lemma shift_inj a b : shift a = shift b -> a = b.
Proof. destruct a, b; simpl; congruence. Qed.

Lemma swap_name_twice P Q R : swap_name P Q (swap_name P Q R) = R.
Proof. unfold swap_name. repeat case_decide; congruence. Qed.

Lemma swap_name_inj P Q R S : swap_name P Q R = swap_name P Q S <-> R = S.
Proof. unfold swap_name. repeat case_decide; intuition congruence. Qed.

Lemma swap_name_left P Q : swap_name P Q P = Q.
Proof. unfold swap_name. now case_decide. Qed.

Lemma swap_name_right P Q : swap_name P Q Q = P.
Proof. unfold swap_name. repeat case_decide; congruence. Qed.

Lemma swap_name_same P R : swap_name P P R = R.
Proof. unfold swap_name. repeat case_decide; congruence. Qed.

Lemma swap_name_other P Q R : R <> P -> R <> Q -> swap_name P Q R = R.
Proof. unfold swap_name. repeat case_decide; congruence. Qed.

Lemma in_outside a l : a ∈ outside l <-> shift a ∈ l.
Proof.
  unfold outside. rewrite elem_of_list_omap. split.
  - now intros ([P|[|i]] & Hin & [= <-]).
  - intros Hin. exists (shift a). now rewrite under_shift.
Qed.

Lemma existsb_true {A} (test : A -> bool) l : existsb test l = true <-> exists x, x ∈ l /\ test x = true.
Proof. rewrite existsb_exists. now setoid_rewrite elem_of_list_In. Qed.

Lemma forallb_true {A} (test : A -> bool) l : forallb test l = true <-> forall x, x ∈ l -> test x = true.
Proof. rewrite forallb_forall. now setoid_rewrite elem_of_list_In. Qed.
