(** A type function takes every argument that it can take at any of its kinds at its declared kind too. *)

From PolyChor Require Export Apartness.

(** * An atom of a normal type is its own only atom *)

Lemma atom_is_atomic τ : forall bound a, a ∈ atoms_under bound τ -> atoms_under bound a = [a].
Proof.
  type_induction τ; intros bound b; cbn [atoms_under]; try case_match eqn:Hbound.
  all: rewrite ?elem_of_app, ?elem_of_list_singleton, ?elem_of_nil; try solve [intuition eauto | intros ->; simpl; now rewrite ?Hbound].
  intros (a & -> & Ha%IH)%elem_of_list_fmap. rewrite atoms_from_outside. simpl. now rewrite Ha.
Qed.

Lemma atom_is_normal S τ s : shaped S τ s -> forall bound a, a ∈ atoms_under bound (normal τ) -> normal a = a.
Proof.
  intros Hτ. rewrite (normal_betas _ _ _ _ Hτ (contract_reduces τ)). generalize (contract_contracted _ _ _ Hτ). apply contract_shaped in Hτ.
  revert Hτ. generalize (contract τ). clear. intros τ Hshaped. pose proof (normal_twice _ _ _ Hshaped) as Htwice.
  assert (Hset : forall bound υ a, a ∈ atoms_under bound (set_of (atoms υ)) -> a ∈ atoms_under bound υ).
  { intros bound υ a. rewrite <- (atoms_of_atoms υ nothing bound), elem_of_list_bind by done.
    apply (set_of_induction (fun ρ => a ∈ atoms_under bound ρ -> _ : Prop)); [inversion 1 | intros ? ? ? ? []%elem_of_app |]; eauto. }
  shape_induction Hshaped; intros Hcontracted bound b; inv Hcontracted; open_normal; cbn [atoms_under].
  all: try specialize (IH (normal_twice _ _ _ ltac:(eassumption))); try specialize (IH1 (normal_twice _ _ _ H1)); try specialize (IH2 (normal_twice _ _ _ H2)).
  all: try solve [try case_match; cbv [normal]; simpl; rewrite ?elem_of_list_singleton, ?elem_of_nil; intuition now subst].
  all: try solve [rewrite ?elem_of_app; intuition eauto].
  - specialize (IHρ (normal_twice _ _ _ Hρ)). rewrite !elem_of_app. intros [|[Hin%(Hset _ (TArrow (normal τ1) (normal ρ) (normal τ2)))|]]; eauto.
    simpl in Hin. rewrite !elem_of_app in Hin. intuition eauto.
  - intros (a & -> & Ha%IH)%elem_of_list_fmap; auto. rewrite !normal_fun in Htwice. injection Htwice as HK' _.
    destruct (from_outside_cases (normal_kind K) a) as [[_ ->]|Hshifted]; [now rewrite normal_fun, HK', Ha|].
    rewrite Hshifted, normal_shift in Ha. apply (f_equal (rename unshift)) in Ha. now rewrite !unshift_shifted in Ha.
  - revert Htwice. erewrite normal_stuck by eassumption. cbn [atoms_under]. case_match; rewrite ?elem_of_app, ?elem_of_list_singleton.
    all: intuition (subst; eauto).
Qed.

Lemma atoms_of_shifted_set ρ : atoms (normal (rename shift ρ)) = rename shift <$> atoms (normal ρ).
Proof. rewrite normal_shift. now apply atoms_rename. Qed.

Lemma shifted_includes l a : includes (rename shift <$> l) a <-> Everyone ∈ l \/ exists b, a = rename shift b /\ b ∈ l.
Proof. unfold includes. rewrite !elem_of_list_fmap. apply or_iff_compat_r. split; [now intros ([] & ? & ?) | now exists Everyone]. Qed.

(** * Kinds seen from outside a variable *)

Section Outside.
  Context (S : symbol -> shape) (s0 : shape).
  Notation inside := (has_shape (under s0 S)).

  Lemma kept_atoms ρ : inside ρ ->
    let kept := foldr Both Nobody (rename unshift <$> filter (fun a => TVar 0 ∉ free a) (atoms (normal ρ))) in
    has_shape S kept /\ forall a, a ∈ atoms (normal kept) <-> rename shift a ∈ atoms (normal ρ).
  Proof.
    intros [s Hρ]. assert (Heach : Forall (fun a => inside a /\ atoms (normal a) = [a]) (atoms (normal ρ))).
    { apply Forall_forall. intros a Ha. rewrite (atom_is_normal _ _ _ Hρ _ _ Ha). eauto using atom_is_atomic, atoms_shaped, normal_shaped. }
    cbv zeta. induction Heach as [|b l [[s' Hb] Hatomic] _ [[? ?] IH]]; [split; [apply nobody_has_shape | split; inversion 1]|].
    rewrite filter_cons. case_decide as Hunused.
    - cbn [fmap list_fmap foldr]. rewrite <- (shift_unshifted _ Hunused) in Hb, Hatomic |- *. revert Hb Hatomic.
      generalize (rename unshift b). clear b Hunused. intros b Hb%shaped_unshift Hatomic. rewrite unshift_shifted.
      split; [eexists; eauto with shapes|]. intros a. rewrite normal_both. cbn [atoms_under]. rewrite elem_of_app, elem_of_cons, <- IH.
      apply or_iff_compat_r. rewrite atoms_of_shifted_set in Hatomic. apply (f_equal (fmap (rename unshift))) in Hatomic.
      rewrite <- list_fmap_compose, (list_fmap_ext _ id), list_fmap_id in Hatomic by (intros; apply unshift_shifted).
      rewrite Hatomic. csimpl. rewrite unshift_shifted, elem_of_list_singleton. split; [congruence|].
      intros Hsame%(f_equal (rename unshift)). now rewrite !unshift_shifted in Hsame.
    - split; [now eexists; eassumption|]. intros a. rewrite IH, elem_of_cons. split; [auto | intros [<-|]; auto]. now apply zero_not_in_shifted in Hunused.
  Qed.

  Lemma set_outside_shaped is_positive ρ : inside ρ -> has_shape S (set_from_outside is_positive ρ).
  Proof. intros [? _]%kept_atoms. unfold set_from_outside. case_match; [done | eexists; constructor]. Qed.

  Lemma set_outside_sound ρ : inside ρ ->
    is_subset (rename shift (set_from_outside true ρ)) ρ /\ is_subset ρ (rename shift (set_from_outside false ρ)).
  Proof.
    intros [_ Hkept]%kept_atoms. unfold set_from_outside. cbn [orb]. split.
    - intros a. rewrite atoms_of_shifted_set, shifted_includes. intros [?%Hkept|(b & -> & ?%Hkept)]; [now left | now right].
    - case_bool_decide as Hall; [|apply subset_everyone]. rewrite Forall_forall in Hall. intros a.
      rewrite atoms_of_shifted_set, shifted_includes. intros [|Ha]; [left; now apply Hkept | right].
      exists (rename unshift a). rewrite Hkept, shift_unshifted; auto.
  Qed.

  Lemma set_outside_best ρ ρ' : inside ρ ->
    (is_subset (rename shift ρ') ρ -> is_subset ρ' (set_from_outside true ρ)) /\
    (is_subset ρ (rename shift ρ') -> is_subset (set_from_outside false ρ) ρ').
  Proof.
    intros [_ Hkept]%kept_atoms. unfold set_from_outside, is_subset. cbn [orb]. rewrite atoms_of_shifted_set.
    setoid_rewrite shifted_includes. split; intros Hsubset a Ha.
    - unfold includes. rewrite !Hkept. apply Hsubset. destruct Ha; eauto.
    - destruct (decide (Everyone ∈ atoms (normal ρ'))); [now left|]. rewrite bool_decide_eq_true_2 in Ha.
      + unfold includes in Ha. rewrite !Hkept in Ha. destruct (Hsubset _ Ha) as [|(b & Hb%(f_equal (rename unshift)) & ?)]; [done|].
        rewrite !unshift_shifted in Hb. right. congruence.
      + apply Forall_forall. intros x Hx. destruct (Hsubset x (or_intror Hx)) as [|(b & -> & _)]; [done | apply zero_not_in_shifted].
  Qed.

  Lemma kind_outside_shaped K : inside (restrictions K) -> forall b, has_shape S (restrictions (kind_from_outside b K)).
  Proof. induction K; simpl; [intros; now apply set_outside_shaped|]. setoid_rewrite has_shape_arrow. intuition auto using set_outside_shaped. Qed.

  Lemma kind_outside_sound K : inside (restrictions K) ->
    subkind K (shift_kind (kind_from_outside true K)) /\ subkind (shift_kind (kind_from_outside false K)) K.
  Proof.
    induction K as [|K1 IH1 K2 IH2]; [intros []%set_outside_sound | intros ([]%IH1 & []%IH2 & []%set_outside_sound)%has_shape_arrow].
    all: split; now constructor.
  Qed.

  Lemma kind_outside_best K : inside (restrictions K) -> forall K',
    (subkind K (shift_kind K') -> subkind (kind_from_outside true K) K') /\
    (subkind (shift_kind K') K -> subkind K' (kind_from_outside false K)).
  Proof.
    induction K as [|K1 IH1 K2 IH2]; [intros Hρ | intros (H1 & H2 & Hρ)%has_shape_arrow]; intros []; split; inversion 1; subst; constructor.
    all: first [now apply set_outside_best | now apply IH1 | now apply IH2].
  Qed.
End Outside.

Lemma skeleton_from_outside K : forall b, skeleton (kind_from_outside b K) = skeleton K.
Proof. unfold skeleton. induction K; intros; simpl; congruence. Qed.

(** * The declared domains *)

(** The kind [K], with the domains of [D] for all its arguments. *)
Fixpoint relax (D K : kind) : kind :=
  match D, K with Arrow D1 D2 _, Arrow _ K2 ρ => Arrow D1 (relax D2 K2) ρ | _, _ => K end.

Lemma relax_shaped S D : forall K, has_shape S (restrictions D) -> has_shape S (restrictions K) -> has_shape S (restrictions (relax D K)).
Proof. induction D; intros []; simpl; auto. rewrite !has_shape_arrow. intuition auto. Qed.

Lemma relax_between D K : subkind D K -> subkind D (relax D K) /\ subkind (relax D K) K.
Proof. induction 1; simpl; split; constructor; try tauto; reflexivity. Qed.

Lemma relax_outside S s0 D : forall K, has_shape (under s0 S) (restrictions D) -> subkind (relax D (shift_kind K)) (shift_kind K) ->
  subkind (relax D (shift_kind K)) (shift_kind (relax (kind_from_outside true D) K)) /\ subkind (relax (kind_from_outside true D) K) K.
Proof.
  induction D as [|D1 _ D2 IH]; intros [|K1 K2]; simpl; try (split; reflexivity). intros (H1 & H2 & _)%has_shape_arrow.
  inversion 1 as [|? ? ? ? ? ? Hdomain Hresult]; subst. destruct (IH _ H2 Hresult). split; constructor; auto; try reflexivity.
  - now apply (kind_outside_sound S s0).
  - now apply (kind_outside_best S s0).
Qed.

Lemma is_shaped_inside K0 Δ K : is_shaped (extend K0 Δ) K <-> has_shape (under (shape_of_kind K0) (shapes Δ)) (restrictions K).
Proof. unfold has_shape. now setoid_rewrite shaped_extend. Qed.

Lemma declared_fun_shaped Δ K τ : is_shaped Δ K -> is_shaped (extend K Δ) (declared (extend K Δ) τ) -> is_shaped Δ (declared Δ (TFun K τ)).
Proof. rewrite is_shaped_inside. intros. apply has_shape_arrow. eauto using kind_outside_shaped with shapes. Qed.

Theorem declared_domains τ : forall Δ K, Δ ⊢ τ ∷ K ->
  is_shaped Δ (declared Δ τ) /\ skeleton (declared Δ τ) = skeleton K /\
  Δ ⊢ τ ∷ relax (declared Δ τ) K /\ subkind (relax (declared Δ τ) K) K.
Proof.
  assert (Hbare : forall Δ τ K D, Δ ⊢ τ ∷ K ->
    skeleton D = skeleton (bare K) /\ Δ ⊢ τ ∷ relax D (bare K) /\ subkind (relax D (bare K)) (bare K) ->
    skeleton D = skeleton K /\ Δ ⊢ τ ∷ relax D K /\ subkind (relax D K) K).
  { clear. intros Δ τ K D Hτ (Hskeleton & Hrelaxed & Hsub). apply (Kwithout _ _ _ (without K)) in Hrelaxed; eauto using kinded_apart with shapes.
    destruct D, K; try done; split_and!; auto; inv Hsub; now constructor. }
  type_induction τ; intros Δ goal Hτ; pose proof (kinded_parts _ _ _ Hτ) as Hparts; simpl in Hparts; try done.
  all: pose proof (restrict_shaped _ _ _ (kind_is_shaped _ _ _ Hτ) (nobody_has_shape _)) as Hgoal.
  all: try solve [destruct Hparts as [Hstar _], goal; inv Hstar; split_and!; [apply nobody_has_shape | done..]].
  - destruct Hparts as (K0 & Ha & HK0 & Hsub). cbn [declared]. rewrite Ha. split; auto. apply Hbare; auto.
    destruct (relax_between _ _ Hsub). split_and!; auto using subkind_skeleton. apply (Ksub _ _ K0); auto using Kvar, relax_shaped.
  - destruct Hparts as (K1 & K2 & Hgoal_is & Hsub & HK & (HD & Hskeleton & Hrelaxed & Hwider)%IH).
    pose proof (declared_fun_shaped _ _ _ (classified_has_shape _ _ _ HK) HD) as Hdeclared. split; auto. apply Hbare; auto.
    rewrite Hgoal_is in *. rewrite is_shaped_inside in HD. destruct (relax_outside _ _ _ _ HD Hwider). cbn [declared relax] in *. split_and!.
    + change (skeleton (Arrow ?a ?b _)) with (Arrow (skeleton a) (skeleton b) tt).
      now rewrite skeleton_from_outside, Hskeleton, skeleton_map, (subkind_skeleton _ _ Hsub).
    + apply Kabs; auto. apply (Ksub _ _ _ _ Hrelaxed); auto. rewrite has_shape_arrow in Hdeclared, Hgoal. apply is_shaped_shift, relax_shaped; tauto.
    + now constructor.
  - destruct Hparts as (K1 & (HD & Hskeleton & Hrelaxed & Hwider)%IH1 & Hargument). cbn [declared].
    destruct (declared Δ τ1) as [|D1 D2]; [done|]. apply has_shape_arrow in HD as (? & ? & _). split; auto. apply Hbare; auto.
    inv Hwider. split_and!; [now inv Hskeleton | eapply Kapp, Ksub; eassumption | done].
Qed.
