(** What a term needs after a substitution, it needed before or the substitution brought in. *)

From PolyChor Require Export Typing Substitution.

Definition no_variable : nat -> bool := fun _ => false.

Lemma but_first_mono (c d : nat -> bool) :
  (forall x, c x = true -> d x = true) -> forall x, but_first c x = true -> but_first d x = true.
Proof. intros H []; simpl; auto. Qed.

Lemma needs_subst_types M : forall σ (v w : view) (c d : nat -> bool),
  (forall a, mentions v (σ a) = true -> w a = true) -> (forall x, c x = true -> d x = true) ->
  needs v c (subst_types σ M) = true -> needs w d M = true.
Proof.
  induction M; intros σ v w c d Hv Hc; simpl; part_by_part; try apply occurs_subst; auto.
  all: pose proof (occurs_up _ _ _ _ Hv); pose proof (but_first_mono _ _ Hc); try by_hypothesis; auto.
  induction (members ρ); simpl; part_by_part; auto. now apply occurs_subst.
Qed.

Lemma needs_mono M (v w : view) (c d : nat -> bool) :
  (forall a, v a = true -> w a = true) -> (forall x, c x = true -> d x = true) -> needs v c M = true ->
    needs w d M = true.
Proof. intros Hv Hc. rewrite <- (subst_types_id M TAtom) at 1 by auto. now apply needs_subst_types. Qed.

Lemma needs_shifted v c M : needs (under false v) c (subst_types shifted M) = true -> needs v c M = true.
Proof. apply needs_subst_types; auto. intros a. simpl. now rewrite under_shift. Qed.

Lemma needs_subst_term M : forall x V v (c d : nat -> bool),
  (forall y, y <> x -> c y = true -> d y = true) -> (forall c', needs v c' V = true -> d x = true) ->
  needs v c (subst_term x V M) = true -> needs v d M = true.
Proof.
  induction M; intros k V v c d Hc HV; simpl; part_by_part; auto.
  all: assert (forall y, y <> S k -> but_first c y = true -> but_first d y = true) by (intros []; simpl; auto).
  all: assert (forall c', needs v c' V = true -> but_first d (S k) = true) by exact HV.
  all: try by_hypothesis.
  - case_decide; subst; simpl; eauto.
  - apply IHM; eauto using needs_shifted.
Qed.
