(** Subkinding is a preorder that substitution keeps, and whatever respects a kind respects its superkinds. *)

From PolyChor Require Export Kinding Views.

Ltac subkind_induction H := induction H as [s ρ ρ' Hρ | K1 K2 ρ K1' K2' ρ' H1 IH1 H2 IH2 Hρ].

Global Instance subset_preorder : PreOrder is_subset.
Proof. unfold is_subset. split; red; auto. Qed.

Lemma nobody_subset ρ : is_subset Nobody ρ.
Proof. intros a [Hin|Hin]; inv Hin. Qed.

Lemma subset_everyone ρ : is_subset ρ Everyone.
Proof. left. constructor. Qed.

Global Instance subkind_preorder : PreOrder subkind.
Proof.
  split; [intros K; induction K; now constructor|]. intros K K' K''. revert K K''.
  induction K'; do 2 inversion 1; subst; constructor; eauto; etrans; eassumption.
Qed.

Lemma subkind_skeleton K K' : subkind K K' -> skeleton K = skeleton K'.
Proof. unfold skeleton. induction 1; simpl; congruence. Qed.

Lemma subkind_shape K K' : subkind K K' -> shape_of_kind K = shape_of_kind K'.
Proof. intros. now apply shape_of_skeleton, subkind_skeleton. Qed.

(** A kind without its outer restriction. *)
Notation bare K := (restrict K Nobody).

Lemma subkind_bare K : subkind K (bare K).
Proof. destruct K; constructor; auto using nobody_subset; reflexivity. Qed.

Lemma bare_subkind K K' : subkind K K' -> subkind (bare K) (bare K').
Proof. destruct 1; now constructor. Qed.

Lemma shape_of_restrict K ρ : shape_of_kind (restrict K ρ) = shape_of_kind K.
Proof. now destruct K. Qed.

Lemma without_shaped S K : has_shape S (restrictions K) -> has_shape S (without K).
Proof. destruct K; [auto | now intros ?%has_shape_arrow]. Qed.

Lemma restrict_shaped S K ρ : has_shape S (restrictions K) -> has_shape S ρ -> has_shape S (restrictions (restrict K ρ)).
Proof. destruct K; simpl; [auto | rewrite !has_shape_arrow; tauto]. Qed.

Lemma nobody_has_shape S : has_shape S Nobody.
Proof. eexists. constructor. Qed.

Global Hint Resolve nobody_has_shape nobody_subset restrict_shaped without_shaped : shapes.

Lemma subkind_subst S σ S' K K' : keeps_shapes S σ S' -> subkind K K' ->
  has_shape S (restrictions K) -> has_shape S (restrictions K') -> subkind (subst_kind σ K) (subst_kind σ K').
Proof.
  intros Hσ Hsub. subkind_induction Hsub; rewrite ?has_shape_arrow; intros; destruct_and?; constructor; eauto using subset_subst.
Qed.

Lemma shift_kind_as_subst K : shift_kind K = subst_kind shifted K.
Proof. apply map_kind_ext, rename_shift. Qed.

Lemma keeps_shapes_shifted S s : keeps_shapes S shifted (under s S).
Proof. intros a. constructor. apply under_shift. Qed.

Lemma subkind_shift S K K' :
  subkind K K' -> has_shape S (restrictions K) -> has_shape S (restrictions K') -> subkind (shift_kind K) (shift_kind K').
Proof. rewrite !shift_kind_as_subst. eapply subkind_subst, (keeps_shapes_shifted _ Ground). Qed.

Lemma subkind_respects S v K K' : fits_shapes S v -> subkind K K' ->
  has_shape S (restrictions K) -> has_shape S (restrictions K') ->
  forall d, respects_kind v K d = true -> respects_kind v K' d = true.
Proof.
  intros Hv Hsub.
  assert (Houter : forall d ρ ρ', has_shape S ρ -> has_shape S ρ' -> is_subset ρ' ρ ->
            present d && is_present v ρ = false -> present d && is_present v ρ' = false).
  { intros d ρ ρ' ? ? ?. apply false_by_contraposition, andb_mono. now apply (subset_presence S). }
  subkind_induction Hsub; rewrite ?has_shape_arrow; intros ? ? d; destruct_and?.
  - simpl. rewrite !andb_true_r, !negb_true_iff. now apply Houter.
  - rewrite !respects_arrow, (subkind_shape _ _ H1). intros [Hd Hresults]. split; [revert Hd; now apply Houter | auto].
Qed.

(** * Equivalent kinds *)

Lemma equivalent_subkinds K : forall K', skeleton K = skeleton K' -> normal (restrictions K) = normal (restrictions K') ->
  subkind K K' /\ subkind K' K.
Proof.
  induction K as [|K1 IH1 K2 IH2]; intros [|K1' K2'] Hskeleton; try discriminate Hskeleton; inv Hskeleton.
  - unfold restrictions. simpl. intros Hsame. split; constructor; unfold is_subset; now rewrite Hsame.
  - rewrite !restrictions_arrow, !normal_both. intros [= []%IH1 []%IH2 Hsame]; auto.
    split; constructor; auto; unfold is_subset; now rewrite Hsame.
Qed.

Lemma normal_subkinds S K : has_shape S (restrictions K) -> subkind K (normal_kind K) /\ subkind (normal_kind K) K.
Proof.
  induction K as [|K1 IH1 K2 IH2]; [intros Hρ | intros ([]%IH1 & []%IH2 & Hρ)%has_shape_arrow].
  all: split; constructor; auto; intros a; apply (atoms_of_normal_set _ _ Hρ).
Qed.

(** Carries a claim from the normalised restrictions of a kind to those of its normal form. *)
Lemma in_normal_kind (before after : ty -> Prop) K :
  (forall a b, before (Both a b) -> before a /\ before b) -> (forall a b, after a -> after b -> after (Both a b)) ->
  (forall ρ, before ρ -> after (set_of (atoms ρ))) ->
  before (normal (restrictions K)) -> after (restrictions (normal_kind K)).
Proof.
  intros Hsplit Hjoin Hset. induction K; [apply Hset|]. cbn [map_kind]. rewrite !restrictions_arrow, !normal_both.
  intros [[]%Hsplit ?]%Hsplit. unfold normal_set at 3. auto.
Qed.

Lemma normal_kind_shaped S K : has_shape S (restrictions K) -> has_shape S (restrictions (normal_kind K)).
Proof.
  intros [s HK%normal_shaped]. apply (in_normal_kind (has_shape S)); unfold has_shape; eauto.
  - intros a b [? Hboth]. inv Hboth. eauto.
  - intros a b [] []. eauto with shapes.
  - intros ρ []. eauto using set_shaped.
Qed.

(** * The weakest and the strongest kind of a skeleton *)

Lemma extreme_subkinds K : subkind K (extreme true K) /\ subkind (extreme false K) K.
Proof. induction K; split; constructor; auto using nobody_subset, subset_everyone; tauto. Qed.

Lemma extreme_shift K : forall b, shift_kind (extreme b K) = extreme b K.
Proof. induction K; intros []; simpl; congruence. Qed.

Lemma extreme_shaped S K : forall b, has_shape S (restrictions (extreme b K)).
Proof. induction K; intros []; simpl; rewrite ?has_shape_arrow; repeat split; auto; eexists; constructor. Qed.
