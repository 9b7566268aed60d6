(** What a term needs after a substitution, it needed before or the substitution brought in. So cover is kept. *)

From PolyChor Require Export Transformers TermSubstitution.

Ltac typing_induction H :=
  induction H as [Δ Γ x τ Hx | Δ Γ f τ Hf | Δ Γ ν Hν | Δ Γ n ν Hν | Δ Γ τ1 ρ M τ2 Hτ1 Hρ HM IH Hcovers
    | Δ Γ M N τ1 ρ τ2 HM IH HN IHN | Δ Γ K M τ HK HM IH | Δ Γ M K τ1 τ2 HM IH Hτ2 | Δ Γ M τ1 τ2 HM IH Hother
    | Δ Γ M τ1 τ2 HM IH Hother | Δ Γ M N1 N2 τ1 τ2 τ HM IH HN1 IH1 HN2 IH2 | Δ Γ M N τ1 τ2 HM IH HN IHN
    | Δ Γ M τ1 τ2 HM IH | Δ Γ M τ1 τ2 HM IH | Δ Γ τ ν1 ν2 Hτ Hν1 Hν2 Hpasses | Δ Γ ν1 ν2 ℓ M τ Hν1 Hν2 HM IH].

Definition no_variable : nat -> bool := fun _ => false.

Lemma but_first_mono (c d : nat -> bool) :
  (forall x, c x = true -> d x = true) -> forall x, but_first c x = true -> but_first d x = true.
Proof. intros Hcd []; simpl; auto. Qed.

Lemma whose_map test f Γ x : whose test (map f Γ) x = whose (fun τ => test (f τ)) Γ x.
Proof. unfold whose. rewrite lookup_map. now destruct (Γ !! x). Qed.

Lemma whose_true test Γ x : whose test Γ x = true <-> exists τ, Γ !! x = Some τ /\ test τ = true.
Proof. unfold whose. destruct (Γ !! x); simpl; naive_solver. Qed.

Lemma location_has_shape Δ ν : is_location Δ ν -> has_shape (shapes Δ) ν.
Proof. intros []. eauto with shapes. Qed.

Lemma end_is_location Δ τ ν : is_end Δ τ ν -> is_location Δ ν.
Proof. now intros []. Qed.

Global Hint Resolve location_has_shape end_is_location : shapes.

(** * Renaming *)

Lemma needs_rename M : forall r σ (v w : symbol -> bool) (c d : nat -> bool), keeps_order r -> (forall a, σ a = TSym (r a)) ->
  (forall a, v (r a) = true -> w a = true) -> (forall x, c x = true -> d x = true) ->
  needs v c (subst_types σ M) = true -> needs w d M = true.
Proof.
  induction M as [| | | | | |K M IH| | | | | | | | |]; intros r σ v w c d Hr Hσ Hv Hc; simpl.
  all: assert (Hmentions : forall τ, mentions v (subst σ τ) = true -> mentions w τ = true)
    by (intros υ; unfold mentions; rewrite <- (rename_as_subst _ _ _ Hσ), normal_rename, !existsb_true by done;
        intros (? & (a & ? & ->)%in_rename & ?); eauto).
  all: pose proof (but_first_mono _ _ Hc); repeat apply orb_mono; eauto.
  apply (IH (up_renaming r)); auto using up_keeps_order; each_symbol; auto. now rewrite Hσ.
Qed.

Lemma needs_mono M (v w : symbol -> bool) (c d : nat -> bool) :
  (forall a, v a = true -> w a = true) -> (forall x, c x = true -> d x = true) -> needs v c M = true -> needs w d M = true.
Proof. intros Hv Hc. rewrite <- (subst_types_id M TSym) at 1 by auto. now apply (needs_rename _ id). Qed.

Lemma needs_shifted v c M : needs v c (subst_types shifted M) = true -> needs (fun a => v (shift a)) c M = true.
Proof. apply (needs_rename _ shift); auto using shift_keeps_order. Qed.

(** * Putting in a value *)

Lemma needs_subst_term M : forall x V v (c d : nat -> bool),
  (forall y, y <> x -> c y = true -> d y = true) -> (forall c', needs v c' V = true -> d x = true) ->
  needs v c (subst_term x V M) = true -> needs v d M = true.
Proof.
  induction M as [| | | | | |K M IH| | | | | | | | |]; intros k V v c d Hc HV; simpl; part_by_part; auto.
  all: assert (forall y, y <> S k -> but_first c y = true -> but_first d y = true) by (intros []; simpl; auto).
  all: assert (forall c', needs v c' V = true -> but_first d (S k) = true) by exact HV.
  all: try by_hypothesis.
  - case_decide; subst; simpl; eauto.
  - apply IH; auto. intros c' Hneeds%needs_shifted. apply (HV c'). revert Hneeds. apply needs_mono; auto.
    intros a. now rewrite under_shift.
Qed.

Lemma needs_in_scope Σ Δ Γ M τ : typed Σ Δ Γ M τ -> forall v (c d : nat -> bool),
  (forall x, x < length Γ -> c x = true -> d x = true) -> needs v c M = true -> needs v d M = true.
Proof.
  intros Htyped. typing_induction Htyped; intros v c d Hc; simpl; rewrite ?map_length in *.
  all: assert (forall x, x < S (length Γ) -> but_first c x = true -> but_first d x = true) by (intros [] ?; simpl; auto with lia).
  all: part_by_part; eauto using lookup_lt_Some.
Qed.

(** * Putting in types *)

Lemma mentions_subst S σ S' τ (v w : symbol -> bool) : has_shape S τ -> keeps_shapes S σ S' ->
  (forall a b, b ∈ mentioned (σ a) -> v b = true -> w a = true) -> mentions v (subst σ τ) = true -> mentions w τ = true.
Proof.
  intros [s Hτ] Hσ Hv. unfold mentions. rewrite <- (normal_subst _ _ _ _ _ Hτ Hσ), !existsb_true.
  intros (b & (a & ? & ?)%normal_symbols%in_subst & ?). eauto.
Qed.

Lemma needs_subst_types Σ Δ Γ M τ : typed Σ Δ Γ M τ -> forall σ S' (v w : symbol -> bool) (c d : nat -> bool),
  keeps_shapes (shapes Δ) σ S' -> (forall a b, b ∈ mentioned (σ a) -> v b = true -> w a = true) ->
  (forall x, c x = true -> d x = true) -> needs v c (subst_types σ M) = true -> needs w d M = true.
Proof.
  intros Htyped. typing_induction Htyped; intros σ S' v w c d Hσ Hv Hc; simpl.
  all: pose proof (fun τ Hτ => mentions_subst _ _ _ τ _ _ Hτ Hσ Hv); pose proof (but_first_mono _ _ Hc).
  all: repeat apply orb_mono; eauto 4 with shapes.
  apply (IH _ (under (shape_of_kind K) S')); auto; [intros a; rewrite shapes_extend; now apply keeps_shapes_up|].
  each_symbol; [now intros ? ->%elem_of_list_singleton|]. intros ? (b & ? & ->)%in_rename. rewrite under_shift. eauto.
Qed.

(** * Cover *)

Lemma lacks_false cover a : lacks cover a = false <-> TSym a ∈ cover.
Proof. unfold lacks. rewrite bool_decide_eq_false. split; [apply dec_stable | auto]. Qed.

Lemma is_uncovered_false cover x : is_uncovered cover x = false <->
  x ∈ cover \/ has_all x = false /\ forall a, a ∈ mentioned x -> TSym a ∈ cover.
Proof.
  unfold is_uncovered. rewrite andb_false_iff, orb_false_iff, existsb_false, bool_decide_eq_false.
  setoid_rewrite lacks_false. apply or_iff_compat_r. split; [apply dec_stable | auto].
Qed.

Lemma covered_includes cover l a : existsb (is_uncovered cover) l = false -> includes l (TSym a) -> includes cover (TSym a).
Proof.
  rewrite existsb_false. intros Hl [[|[]]%Hl%is_uncovered_false|[|[_ Hall]]%Hl%is_uncovered_false]; try done; [now left | now right|].
  right. apply Hall. constructor.
Qed.

Definition is_type (Δ : context) (τ : ty) : Prop := Δ ⊢ τ ∷ star /\ normal τ = τ.

Notation instantiate σ := (fun τ => normal (subst σ τ)).

Lemma covers_subst Σ Δ Γ0 M τ0 τ Γ σ Δ' : typed Σ Δ Γ0 M τ0 -> instantiates Δ σ Δ' ->
  covers (atoms τ) Γ M -> covers (atoms (normal (subst σ τ))) (map (instantiate σ) Γ) (subst_types σ M).
Proof.
  intros HM [[[Hshapes _] _] Hnames Heach] Hcovers. set (cover := atoms (normal (subst σ τ))).
  destruct (decide (Everyone ∈ cover)) as [|Hnone]; [now left | right].
  assert (Hinstance : forall υ y, includes (atoms (normal (subst σ υ))) y <->
            exists x, x ∈ atoms υ /\ includes (atoms (normal (subst σ x))) y).
  { intros υ y. now rewrite <- includes_bind, (atoms_of_instance υ σ nothing nothing ltac:(done) y). }
  assert (Hatom : forall x y, x ∈ atoms τ -> y ∈ atoms (normal (subst σ x)) -> y ∈ cover).
  { intros x y ? ?. destruct (proj2 (Hinstance τ y)); try done. exists x. split; [done | now right]. }
  destruct Hcovers as [Hall|Hcovers]; [destruct Hnone; apply (Hatom _ _ Hall); constructor|].
  assert (Hsymbol : forall a, TSym a ∈ atoms τ -> has_all (σ a) = false /\ forall b, b ∈ mentioned (σ a) -> TSym b ∈ cover).
  { intros a Ha. pose proof (fun y => Hatom _ y Ha) as Hin. cbn [subst_with] in Hin. destruct (Heach a) as [[b Hb]|Hclosed].
    - rewrite Hb in *. split; auto. intros ? ->%elem_of_list_singleton. apply Hin. constructor.
    - assert (Hkept : forall y, y ∈ atoms (σ a) -> y ∈ atoms (normal y) -> y ∈ cover).
      { intros y Hy Hnormal. destruct (proj2 (atoms_of_instance (σ a) TSym nothing nothing ltac:(done) y)) as [Hall|Hnew].
        - apply includes_bind. exists y. rewrite subst_id by done. split; [done | now right].
        - rewrite subst_id in Hall by done. now apply Hin in Hall.
        - rewrite subst_id in Hnew by done. auto. }
      destruct (closed_atoms _ _ (ex_intro _ _ (Hshapes a)) Hnames Hclosed) as [_ [Hall|[? Hmentioned]]].
      + destruct Hnone. apply (Hkept _ Hall). constructor.
      + split; auto. intros b Hb%Hmentioned. apply (Hkept _ Hb). constructor. }
  assert (Hcovered : forall x y, is_uncovered (atoms τ) x = false -> y ∈ atoms (normal (subst σ x)) -> is_uncovered cover y = false).
  { intros x y [|[Hplain Hmentioned]]%is_uncovered_false Hy; apply is_uncovered_false; [eauto | right; split].
    - apply not_true_is_false. intros [|(a & []%Hmentioned%Hsymbol & ?)]%(has_all_atoms _ _ _ Hy)%has_all_normal%has_all_subst; congruence.
    - intros b (a & []%Hmentioned%Hsymbol & ?)%(atoms_symbols _ _ _ _ _ Hy)%normal_symbols%in_subst. auto. }
  revert Hcovers. apply false_by_contraposition, (needs_subst_types _ _ _ _ _ HM _ _ _ _ _ _ Hshapes).
  - intros a b Hb. rewrite <- !not_false_iff_true, !lacks_false. intros Hlacks []%Hsymbol. auto.
  - apply but_first_mono. intros z. rewrite whose_map, !whose_true. intros (υ & ? & Huncovered). exists υ. split; auto.
    revert Huncovered. rewrite <- !not_false_iff_true, !existsb_false. intros Huncovered Hυ. apply Huncovered. intros y Hy.
    destruct (proj1 (Hinstance υ y) (or_intror Hy)) as (x & Hx%Hυ & [Hall|]); [|eauto].
    now apply (Hcovered _ _ Hx), is_uncovered_false in Hall as [|[]].
Qed.
