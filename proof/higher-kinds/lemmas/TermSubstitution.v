(** The laws of substitution on terms. *)

From PolyChor Require Export Terms Substitution.

Lemma subst_kind_fuse K σ1 σ2 σ : (forall a, subst σ2 (σ1 a) = σ a) -> subst_kind σ2 (subst_kind σ1 K) = subst_kind σ K.
Proof. intros. rewrite map_kind_fuse. apply map_kind_ext. auto using subst_fuse. Qed.

Lemma subst_types_fuse M : forall σ1 σ2 σ,
  (forall a, subst σ2 (σ1 a) = σ a) -> subst_types σ2 (subst_types σ1 M) = subst_types σ M.
Proof. induction M; intros; simpl; f_equal; auto using subst_fuse, subst_kind_fuse, up_fuse. Qed.

Lemma subst_types_id M : forall σ, (forall a, σ a = TSym a) -> subst_types σ M = M.
Proof. induction M; intros; simpl; f_equal; auto using subst_id, map_kind_id, up_id. Qed.

Lemma subst_types_shift σ M : subst_types (up σ) (subst_types shifted M) = subst_types shifted (subst_types σ M).
Proof.
  rewrite (subst_types_fuse M σ shifted _ (fun _ => eq_refl)). apply subst_types_fuse. intros a. simpl.
  now rewrite up_shift, rename_shift.
Qed.

Lemma subst_types_instance_shift τ M : subst_types (instance τ) (subst_types shifted M) = M.
Proof. rewrite (subst_types_fuse _ _ _ TSym); [now apply subst_types_id | intros a; apply under_shift]. Qed.

Lemma subst_types_instance σ τ M :
  subst_types σ (subst_types (instance τ) M) = subst_types (instance (subst σ τ)) (subst_types (up σ) M).
Proof. now rewrite (subst_types_fuse _ _ _ _ (after_instance _ _)), (subst_types_fuse _ _ _ _ (instance_up _ _)). Qed.

Lemma subst_types_term M : forall σ x V,
  subst_types σ (subst_term x V M) = subst_term x (subst_types σ V) (subst_types σ M).
Proof. induction M; intros; simpl; try case_decide; f_equal; rewrite <- ?subst_types_shift; auto. Qed.
