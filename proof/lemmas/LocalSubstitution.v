(** Substitutions on local types and terms compose and commute. *)

From PolyChor Require Export LocalTerms Sets.

Lemma lrename_as_subst t : forall r θ, (forall a, θ a = LAtom (r a)) -> lrename r t = lsubst θ t.
Proof. induction t; intros r θ H; simpl; rewrite ?H; f_equal; eauto. apply IHt. each_atom; now rewrite ?H. Qed.

Lemma lrename_shift t : lrename shift t = lsubst lshifted t.
Proof. now apply lrename_as_subst. Qed.

(** As for choreographic types: first after a renaming, then before one, and then in general. *)
Lemma lfuse_within (C : (atom -> lty) -> (atom -> lty) -> Prop) :
  (forall θ1 θ2, C θ1 θ2 -> C (lup θ1) (lup θ2)) ->
  (forall θ1 θ2 a, C θ1 θ2 -> lsubst (lup θ2) (lsubst lshifted (θ1 a)) = lsubst lshifted (lsubst θ2 (θ1 a))) ->
  forall t θ1 θ2 θ, C θ1 θ2 -> (forall a, lsubst θ2 (θ1 a) = θ a) -> lsubst θ2 (lsubst θ1 t) = lsubst θ t.
Proof.
  intros Hup Hshift. induction t; intros θ1 θ2 θ HC H; simpl; auto; f_equal; eauto.
  apply IHt; auto. each_atom; now rewrite ?lrename_shift, <- ?H, ?Hshift.
Qed.

Definition is_local_renaming (θ : atom -> lty) : Prop := forall a, exists b, θ a = LAtom b.

Lemma lup_is_renaming θ : is_local_renaming θ -> is_local_renaming (lup θ).
Proof. intros H. each_atom; eauto; edestruct H as [? ->]; simpl; eauto. Qed.

Lemma lup_shift θ a : lup θ (shift a) = lsubst lshifted (θ a).
Proof. destruct a; apply lrename_shift. Qed.

Lemma lsubst_shift θ t : lsubst (lup θ) (lsubst lshifted t) = lsubst lshifted (lsubst θ t).
Proof.
  assert (Hshift : is_local_renaming lshifted) by (intros a; now eexists).
  assert (After : forall t θ1 θ2 θ, is_local_renaming θ1 -> (forall a, lsubst θ2 (θ1 a) = θ a) -> lsubst θ2
    (lsubst θ1 t) = lsubst θ t).
  { apply (lfuse_within (fun θ1 _ => is_local_renaming θ1)); [auto using lup_is_renaming|].
    intros θ1 θ2 a H. destruct (H a) as [b ->]. apply lup_shift. }
  assert (Up : forall t θ, lsubst (lup θ) (lsubst lshifted t) = lsubst (fun a => lsubst lshifted (θ a)) t).
  { intros. apply After; auto. intros. apply lup_shift. }
  rewrite Up. symmetry. apply (lfuse_within (fun _ θ2 => is_local_renaming θ2)); auto using lup_is_renaming.
  intros θ1 θ2 a H. rewrite Up. symmetry. now apply After.
Qed.

Lemma lsubst_fuse t θ1 θ2 θ : (forall a, lsubst θ2 (θ1 a) = θ a) -> lsubst θ2 (lsubst θ1 t) = lsubst θ t.
Proof. apply (lfuse_within (fun _ _ => True)); auto using lsubst_shift. Qed.

Lemma lup_fuse θ1 θ2 θ : (forall a, lsubst θ2 (θ1 a) = θ a) -> forall a, lsubst (lup θ2) (lup θ1 a) = lup θ a.
Proof. intros H. each_atom; now rewrite ?lrename_shift, ?lsubst_shift, ?H. Qed.

Lemma lup_id θ : (forall a, θ a = LAtom a) -> forall a, lup θ a = LAtom a.
Proof. intros H. each_atom; now rewrite ?H. Qed.

Lemma lsubst_id t : forall θ, (forall a, θ a = LAtom a) -> lsubst θ t = t.
Proof. induction t; intros θ H; simpl; auto; f_equal; auto using lup_id. Qed.

Lemma linstance_shifted t a : lsubst (linstance t) (lshifted a) = LAtom a.
Proof. now destruct a. Qed.

Lemma linstance_up t θ : forall a, lsubst (linstance t) (lup θ a) = lbind t θ a.
Proof. each_atom; auto; erewrite lrename_shift, lsubst_fuse by apply linstance_shifted; now apply lsubst_id. Qed.

Lemma lswapped_twice P Q a : lsubst (lswapped P Q) (lswapped P Q a) = LAtom a.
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

Lemma lsubst_types_id B : forall θ, (forall a, θ a = LAtom a) -> lsubst_types θ B = B.
Proof. local_induction B; intros; simpl; f_equal; auto using lsubst_id, lup_id. each_branch. Qed.

Lemma lsubst_types_instance_shift t B : lsubst_types (linstance t) (lsubst_types lshifted B) = B.
Proof. erewrite lsubst_types_fuse by apply linstance_shifted. now apply lsubst_types_id. Qed.

Lemma lsubst_types_instance_up t θ B : lsubst_types (linstance t) (lsubst_types (lup θ) B) = lsubst_types (lbind t θ) B.
Proof. apply lsubst_types_fuse, linstance_up. Qed.

Lemma lsubst_types_instance θ t B :
  lsubst_types θ (lsubst_types (linstance t) B) = lsubst_types (linstance (lsubst θ t)) (lsubst_types (lup θ) B).
Proof. rewrite lsubst_types_instance_up. apply lsubst_types_fuse. now each_atom. Qed.

Lemma lsubst_types_lift B : forall θ k, lsubst_types θ (lift k B) = lift k (lsubst_types θ B).
Proof. local_induction B; intros; simpl; f_equal; auto. each_branch. Qed.

Lemma lsubst_types_term B : forall θ k L,
  lsubst_types θ (lsubst_term k L B) = lsubst_term k (lsubst_types θ L) (lsubst_types θ B).
Proof.
  local_induction B; intros; simpl; rewrite <- ?lsubst_types_lift; try case_decide; f_equal; auto; [|each_branch].
  rewrite IH0. f_equal. erewrite !lsubst_types_fuse; [reflexivity | reflexivity | intros; apply lup_shift].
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

Lemma is_in_swap P Q R t : is_in (swap_name P Q R) (lsubst (lswapped P Q) t) = is_in R t.
Proof.
  induction t as [[]| | | | | | | |]; simpl; rewrite ?IHt1, ?IHt2, ?IHt3; auto.
  f_equal. apply bool_decide_ext, swap_name_inj.
Qed.

Lemma is_in_normal P t : is_in P (lnormal P t) = is_in P t.
Proof.
  induction t; simpl; rewrite ?IHt1, ?IHt2; auto. destruct (is_in P t1) as [[]|] eqn:E; simpl; auto. now rewrite IHt1.
Qed.

(** The process name that a type normalises to, if it does. *)
Fixpoint named (P : name) (t : lty) : option name :=
  match t with
  | LAtom (Name Q) => Some Q
  | LTAmI t t1 t2 => b ← is_in P t; if b : bool then named P t1 else named P t2
  | _ => None
  end.

Lemma named_normal P Q t : named P t = Some Q -> lnormal P t = lprocess Q.
Proof.
  induction t as [[]| | | | | | | |]; simpl; try congruence. destruct (is_in P t1) as [[]|]; simpl; auto. discriminate.
Qed.

Lemma named_swap P Q R t : named (swap_name P Q R) (lsubst (lswapped P Q) t) = swap_name P Q <$> named R t.
Proof. induction t as [[]| | | | | | | |]; simpl; auto. rewrite is_in_swap. now destruct (is_in R t1) as [[]|]. Qed.
