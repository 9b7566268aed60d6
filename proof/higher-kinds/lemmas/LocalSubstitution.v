(** The laws of substitution on local types and terms. *)

From PolyChor Require Export LocalTerms Tactics.

Ltac local_type_induction t :=
  induction t as [a | | | | t1 IH1 t2 IH2 | t1 IH1 t2 IH2 | t1 IH1 t2 IH2 | t IH | t IH t1 IH1 t2 IH2 | t IH | t1 IH1 t2 IH2].

(** * Types *)

Lemma lup_shift θ a : lup θ (shift a) = lrename shift (θ a).
Proof. apply (under_shift _ (fun a => lrename shift (θ a))). Qed.

Ltac each_local_symbol :=
  let a := fresh "a" in
  refine (symbol_cases _ _ _); [|intros a]; rewrite ?up_renaming_shift, ?lup_shift, ?under_shift; simpl;
  rewrite ?up_renaming_shift, ?lup_shift, ?under_shift.

Lemma lrename_as_subst t : forall r θ, (forall a, θ a = LSym (r a)) -> lrename r t = lsubst θ t.
Proof. local_type_induction t; intros r θ Hθ; simpl; f_equal; auto; apply IH; each_local_symbol; now rewrite ?Hθ. Qed.

Lemma lrename_shift t : lrename shift t = lsubst lshifted t.
Proof. now apply lrename_as_subst. Qed.

Lemma lsubst_rename t : forall r θ θ', (forall a, θ (r a) = θ' a) -> lsubst θ (lrename r t) = lsubst θ' t.
Proof. local_type_induction t; intros r θ θ' Hθ; simpl; f_equal; auto; apply IH; each_local_symbol; now rewrite ?Hθ. Qed.

Lemma lrename_up_shift r t : lrename (up_renaming r) (lrename shift t) = lrename shift (lrename r t).
Proof.
  rewrite (lrename_as_subst _ (up_renaming r) _ (fun _ => eq_refl)), (lrename_shift (lrename r t)).
  rewrite (lsubst_rename t r _ _ (fun _ => eq_refl)). apply lsubst_rename. intros a. now rewrite up_renaming_shift.
Qed.

Lemma lrename_subst t : forall r θ θ', (forall a, lrename r (θ a) = θ' a) -> lrename r (lsubst θ t) = lsubst θ' t.
Proof.
  local_type_induction t; intros r θ θ' Hθ; simpl; f_equal; auto; apply IH; each_local_symbol; auto.
  all: now rewrite lrename_up_shift, Hθ.
Qed.

Lemma lsubst_up_shift θ t : lsubst (lup θ) (lrename shift t) = lrename shift (lsubst θ t).
Proof. now rewrite (lsubst_rename _ _ _ _ (lup_shift θ)), (lrename_subst t _ _ _ (fun _ => eq_refl)). Qed.

Lemma lup_fuse θ1 θ2 θ : (forall a, lsubst θ2 (θ1 a) = θ a) -> forall a, lsubst (lup θ2) (lup θ1 a) = lup θ a.
Proof. intros Hθ. each_local_symbol; auto. now rewrite lsubst_up_shift, Hθ. Qed.

Lemma lsubst_fuse t : forall θ1 θ2 θ, (forall a, lsubst θ2 (θ1 a) = θ a) -> lsubst θ2 (lsubst θ1 t) = lsubst θ t.
Proof. induction t; intros; simpl; f_equal; auto using lup_fuse. Qed.

Lemma lup_id θ : (forall a, θ a = LSym a) -> forall a, lup θ a = LSym a.
Proof. intros Hθ. each_local_symbol; now rewrite ?Hθ. Qed.

Lemma lsubst_id t : forall θ, (forall a, θ a = LSym a) -> lsubst θ t = t.
Proof. induction t; intros; simpl; f_equal; auto using lup_id. Qed.

Lemma lsubst_agree t : forall θ θ', (forall a, a ∈ lfree t -> θ a = θ' a) -> lsubst θ t = lsubst θ' t.
Proof.
  local_type_induction t; intros θ θ'; simpl; repeat setoid_rewrite elem_of_app; intros Hθ; f_equal; auto using elem_of_list_here.
  all: apply IH; each_local_symbol; auto; now intros ->%in_outside%Hθ.
Qed.

Lemma lunder_after_shift u θ t : lsubst (under u θ) (lrename shift t) = lsubst θ t.
Proof. apply lsubst_rename, under_shift. Qed.

Lemma linstance_shift u t : lsubst (linstance u) (lrename shift t) = t.
Proof. rewrite lunder_after_shift. now apply lsubst_id. Qed.

Lemma linstance_shifted t a : lsubst (linstance t) (lshifted a) = LSym a.
Proof. apply under_shift. Qed.

Lemma linstance_up u θ : forall a, lsubst (linstance u) (lup θ a) = under u θ a.
Proof. each_local_symbol; auto using linstance_shift. Qed.

Lemma after_linstance θ u : forall a, lsubst θ (linstance u a) = under (lsubst θ u) θ a.
Proof. now each_local_symbol. Qed.

Lemma lsubst_instance_up u θ t : lsubst (linstance u) (lsubst (lup θ) t) = lsubst (under u θ) t.
Proof. apply lsubst_fuse, linstance_up. Qed.

Lemma lsubst_instance θ u t : lsubst θ (lsubst (linstance u) t) = lsubst (linstance (lsubst θ u)) (lsubst (lup θ) t).
Proof. rewrite lsubst_instance_up. apply lsubst_fuse, after_linstance. Qed.

Lemma in_lrename t : forall r b, b ∈ lfree (lrename r t) <-> exists a, a ∈ lfree t /\ b = r a.
Proof.
  assert (Hup : forall r b (l : list symbol),
    (exists a, a ∈ l /\ shift b = up_renaming r a) <-> exists a, shift a ∈ l /\ b = r a).
  { intros r b l. split; [|intros (a & ? & ->); exists (shift a); now rewrite up_renaming_shift].
    intros (a & Ha). revert a Ha. each_local_symbol; [now destruct b; intros [] | intros [? ?%shift_inj]; eauto]. }
  local_type_induction t; intros r b; simpl; try setoid_rewrite in_outside.
  all: rewrite ?elem_of_app, ?IH, ?IH1, ?IH2, ?Hup; clear; set_solver.
Qed.

Lemma lshift_unshifted t : TVar 0 ∉ lfree t -> lrename shift (lrename unshift t) = t.
Proof.
  intros Hunused. rewrite lrename_shift, (lsubst_rename t unshift lshifted _ (fun _ => eq_refl)), (lsubst_agree _ _ LSym), lsubst_id; auto.
  now intros [|[]].
Qed.

Lemma lunshift_shifted t : lrename unshift (lrename shift t) = t.
Proof. rewrite (lrename_as_subst _ unshift _ (fun _ => eq_refl)), (lsubst_rename _ _ _ LSym), lsubst_id; auto. now intros []. Qed.

Lemma lswapped_twice P Q a : lsubst (lswapped P Q) (lswapped P Q a) = LSym a.
Proof. destruct a; unfold lswapped; simpl; now rewrite ?swap_name_twice. Qed.

(** * Terms *)

Definition children (B : ltm) : list ltm :=
  match B with
  | LAbs _ B | LTAbs B | LTApp B _ | LInl _ B | LInr _ B | LFst B | LSnd B | LChoose _ _ B => [B]
  | LApp B1 B2 | LPair B1 B2 | LAmI _ B1 B2 => [B1; B2]
  | LCase B B1 B2 => [B; B1; B2]
  | LOffer _ branches => map snd branches
  | _ => []
  end.

(** Induction that also reaches the branches of an offer. *)
Lemma local_induction (claim : ltm -> Prop) : (forall B, Forall claim (children B) -> claim B) -> forall B, claim B.
Proof.
  intros H. fix IH 1. intros B. apply H.
  destruct B; simpl; repeat (apply List.Forall_cons; [apply IH|]); try apply List.Forall_nil.
  induction branches as [|[? B] ? IHl]; constructor; [apply IH | exact IHl].
Qed.

Ltac local_induction B :=
  induction B as [B IH] using local_induction; destruct B; cbn [children] in IH;
  repeat match goal with H : Forall _ (_ :: _) |- _ => apply Forall_cons_1 in H as [?IH H] end.

(** An equation between two traversals holds of an offer if it holds of each branch. *)
Ltac each_branch :=
  match goal with IH : Forall _ (map snd ?l) |- _ =>
    induction l as [|[? ?] ? IHl]; [reflexivity|]; apply Forall_cons_1 in IH as [? IH]; simpl in *; unbool;
      (f_equal; [f_equal|]); intuition auto
  end.

Lemma lsubst_types_fuse B : forall θ1 θ2 θ,
  (forall a, lsubst θ2 (θ1 a) = θ a) -> lsubst_types θ2 (lsubst_types θ1 B) = lsubst_types θ B.
Proof. local_induction B; intros; simpl; f_equal; auto using lsubst_fuse, lup_fuse. each_branch. Qed.

Lemma lsubst_types_id B : forall θ, (forall a, θ a = LSym a) -> lsubst_types θ B = B.
Proof. local_induction B; intros; simpl; f_equal; auto using lsubst_id, lup_id. each_branch. Qed.

Lemma lsubst_types_instance_shift t B : lsubst_types (linstance t) (lsubst_types lshifted B) = B.
Proof. erewrite lsubst_types_fuse by apply linstance_shifted. now apply lsubst_types_id. Qed.

Lemma lsubst_types_instance_up t θ B : lsubst_types (linstance t) (lsubst_types (lup θ) B) = lsubst_types (under t θ) B.
Proof. apply lsubst_types_fuse, linstance_up. Qed.

Lemma lsubst_types_instance θ t B :
  lsubst_types θ (lsubst_types (linstance t) B) = lsubst_types (linstance (lsubst θ t)) (lsubst_types (lup θ) B).
Proof. rewrite lsubst_types_instance_up. apply lsubst_types_fuse, after_linstance. Qed.

Lemma lsubst_types_shift θ B : lsubst_types (lup θ) (lsubst_types lshifted B) = lsubst_types lshifted (lsubst_types θ B).
Proof.
  rewrite (lsubst_types_fuse B θ lshifted _ (fun _ => eq_refl)). apply lsubst_types_fuse. intros a. simpl.
  now rewrite lup_shift, lrename_shift.
Qed.

Lemma lsubst_types_lift B : forall θ k, lsubst_types θ (lift k B) = lift k (lsubst_types θ B).
Proof. local_induction B; intros; simpl; f_equal; auto. each_branch. Qed.

Lemma lsubst_types_term B : forall θ k L,
  lsubst_types θ (lsubst_term k L B) = lsubst_term k (lsubst_types θ L) (lsubst_types θ B).
Proof.
  local_induction B; intros; simpl; try case_decide; simpl; f_equal; rewrite <- ?lsubst_types_lift, <- ?lsubst_types_shift; auto.
  rewrite !map_map. apply map_ext_Forall. apply Forall_fmap in IH. apply (Forall_impl _ _ _ IH). simpl. congruence.
Qed.

Lemma lift_lift B : forall j k, j <= k -> lift j (lift k B) = lift (S k) (lift j B).
Proof. local_induction B; intros; simpl; f_equal; auto with lia; [repeat case_decide; lia | each_branch]. Qed.

Lemma lift_subst B : forall j k L, j <= k -> lift j (lsubst_term k L B) = lsubst_term (S k) (lift j L) (lift j B).
Proof.
  local_induction B; intros; simpl; rewrite ?(lift_lift L 0), ?lsubst_types_lift by lia;
    try solve [f_equal; auto with lia].
  - repeat (case_decide; simpl); f_equal; lia.
  - f_equal. each_branch.
Qed.

Lemma subst_lift B : forall k L, lsubst_term k L (lift k B) = B.
Proof.
  local_induction B; intros; simpl; try solve [f_equal; auto]; [repeat case_decide; f_equal; lia
    | f_equal; each_branch].
Qed.

Lemma lift_unused B : forall k L, uses k B = false -> lift k (lsubst_term k L B) = B.
Proof.
  local_induction B; intros k L; simpl; unbool; intros; try solve [f_equal; intuition auto].
  - repeat (case_decide; simpl); f_equal; lia.
  - f_equal. each_branch.
Qed.

Lemma branch_map f ℓ branches : branch ℓ (map_branches f branches) = f <$> branch ℓ branches.
Proof. induction branches as [|[] ?]; simpl; auto. now case_decide. Qed.

Lemma is_bot_true B : is_bot B = true <-> B = LBot.
Proof. now destruct B. Qed.

(** * Swapping two names *)

Lemma lswap_same P B : lswap P P B = B.
Proof. apply lsubst_types_id. intros []; unfold lswapped; simpl; now rewrite ?swap_name_same. Qed.

