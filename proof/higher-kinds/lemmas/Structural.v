(** A term's type is a normal type of kind [*], and typing is kept by putting in types and values. *)

From PolyChor Require Export Needs.

(** * Normal types of kind [*] *)

Lemma normal_is_type Δ τ : Δ ⊢ τ ∷ star -> is_type Δ (normal τ).
Proof. split; eauto using classified_normal, normal_twice with shapes. Qed.

Lemma type_kinded Δ τ : is_type Δ τ -> Δ ⊢ τ ∷ star.
Proof. now intros []. Qed.

Lemma type_shaped Δ τ : is_type Δ τ -> shaped (shapes Δ) τ Ground.
Proof. now intros [?%kinded_shaped _]. Qed.

Global Hint Resolve type_kinded type_shaped : shapes.

Lemma type_contracted Δ τ : is_type Δ τ -> contracted τ.
Proof. intros [Hτ%kinded_shaped <-]. eauto using normal_contracted. Qed.

Lemma sum_is_type Δ τ1 τ2 : is_type Δ (TSum τ1 τ2) <-> is_type Δ τ1 /\ is_type Δ τ2.
Proof.
  unfold is_type. open_normal. split; [now intros [(_ & ? & ?)%kinded_parts [= ? ?]]|].
  intros [[? ->] [? ->]]. now repeat constructor.
Qed.

Lemma product_is_type Δ τ1 τ2 : is_type Δ (TProd τ1 τ2) <-> is_type Δ τ1 /\ is_type Δ τ2.
Proof.
  unfold is_type. open_normal. split; [now intros [(_ & ? & ?)%kinded_parts [= ? ?]]|].
  intros [[? ->] [? ->]]. now repeat constructor.
Qed.

Lemma arrow_sides Δ τ1 ρ τ2 : is_type Δ (TArrow τ1 ρ τ2) -> is_type Δ τ1 /\ is_type Δ τ2.
Proof. unfold is_type. open_normal. now intros [(_ & ? & _ & ?)%kinded_parts [= ? _ ?]]. Qed.

Lemma all_parts Δ K τ : is_type Δ (TAll K τ) -> is_set Δ (restrictions K) /\ is_type (extend K Δ) τ.
Proof. unfold is_type. open_normal. now intros [(_ & ? & ?)%kinded_parts [= _ ?]]. Qed.

Lemma arrow_type_normal τ1 ρ τ2 : normal τ2 = τ2 -> arrow_type (normal τ1) (normal ρ) τ2 = normal (TArrow τ1 ρ τ2).
Proof. rewrite normal_arrow. now intros ->. Qed.

Lemma types_shifted K Δ Γ : Forall (is_type Δ) Γ -> Forall (is_type (extend K Δ)) (map (rename shift) Γ).
Proof.
  induction 1 as [|τ ? [Hτ Hnormal]]; constructor; auto. split; [apply (classified_shift K _ _ _ Hτ)|].
  now rewrite normal_shift, Hnormal.
Qed.

Lemma com_kinded Δ τ ν1 ν2 : Δ ⊢ τ ∷ transformer -> is_location Δ ν1 -> is_location Δ ν2 ->
  Δ ⊢ TArrow (TCall τ ν1) (Both ν1 ν2) (TCall τ ν2) ∷ star.
Proof. intros ? [] []. apply Kfun; eauto using Kapp, Kboth, Kmember. Qed.

Definition closed_signature (Σ : list ty) : Prop := forall f τ, Σ !! f = Some τ -> is_type (declaring []) τ.

Lemma typeof_typed Σ Δ Γ M τ : typed Σ Δ Γ M τ -> typeof Σ Γ M = τ.
Proof. intros Htyped. typing_induction Htyped; simpl; now rewrite ?Hx, ?Hf, ?IH, ?IHN, ?IH1. Qed.

Lemma typed_weaken Σ Δ Γ M τ : typed Σ Δ Γ M τ -> forall Γ', typed Σ Δ (Γ ++ Γ') M τ.
Proof.
  intros Htyped. typing_induction Htyped; intros Γ'; try solve [econstructor; simpl in *; eauto using lookup_app_l_Some].
  - constructor; auto; [apply IH|]. destruct Hcovers as [|Hcovers]; [now left | right]. revert Hcovers.
    eapply false_by_contraposition, needs_in_scope; eauto.
    intros [|x] ?; simpl in *; auto. unfold whose. now rewrite lookup_app_l by lia.
  - constructor; auto. now rewrite map_app.
Qed.

Section Signature.
  Context (Σ : list ty) (HΣ : closed_signature Σ).

  Lemma typed_is_type Δ Γ M τ : typed Σ Δ Γ M τ -> Forall (is_type Δ) Γ -> is_type Δ τ.
  Proof.
    intros Htyped. typing_induction Htyped; intros HΓ; try specialize (IH HΓ).
    all: rewrite ?sum_is_type, ?product_is_type in *; try solve [intuition auto using normal_is_type].
    - eapply Forall_lookup_1; eassumption.
    - destruct (HΣ _ _ Hf). split; auto using nameless_anywhere.
    - destruct Hν as [[a ->] ?]. split; now constructor.
    - destruct Hν as [[a ->] ?]. split; now constructor.
    - destruct IH; auto using normal_is_type. rewrite arrow_type_normal by done. now apply normal_is_type, Kfun.
    - now apply arrow_sides in IH.
    - destruct IH as [? <-]; auto using types_shifted. rewrite <- normal_all. now apply normal_is_type, Kall.
    - apply all_parts in IH as [_ [Hτ1 _]]. apply normal_is_type, (kinded_subst _ _ _ _ _ Hτ1), fits_instance, Hτ2.
    - apply (normal_is_type _ (TArrow (TCall τ ν1) (Both ν1 ν2) (TCall τ ν2))), com_kinded; eauto with shapes.
  Qed.

  Lemma instantiate_shifted σ Γ : map (instantiate (up σ)) (map (rename shift) Γ) = map (rename shift) (map (instantiate σ) Γ).
  Proof. rewrite !map_map. apply map_ext. intros τ. now rewrite subst_up_shift, normal_shift. Qed.

  Lemma instantiate_normal Δ σ Δ' τ c : classified Δ τ c -> fits Δ σ Δ' -> normal (subst σ (normal τ)) = normal (subst σ τ).
  Proof. intros []%classified_has_shape ?. eapply normal_subst; eauto with shapes. Qed.

  Lemma instantiate_location Δ σ Δ' ν : instantiates Δ σ Δ' -> is_location Δ ν -> normal (subst σ ν) = subst σ ν.
  Proof. intros Hσ Hν. now destruct (location_subst _ _ _ _ Hσ Hν) as [[a ->] _]. Qed.

  Lemma instantiate_arrow Δ σ Δ' τ1 ρ τ2 : fits Δ σ Δ' -> Δ ⊢ τ1 ∷ star -> is_set Δ ρ -> is_type Δ τ2 ->
    normal (subst σ (arrow_type (normal τ1) (normal ρ) τ2)) =
    arrow_type (normal (subst σ τ1)) (normal (subst σ ρ)) (normal (subst σ τ2)).
  Proof. intros Hσ ? ? []. rewrite arrow_type_normal by done. erewrite instantiate_normal; [done | apply Kfun; eassumption | done]. Qed.

  Lemma instantiate_all Δ σ Δ' K τ : fits Δ σ Δ' -> is_set Δ (restrictions K) -> is_type (extend K Δ) τ ->
    normal (subst σ (TAll (normal_kind K) τ)) = TAll (normal_kind (subst_kind σ K)) (normal (subst (up σ) τ)).
  Proof.
    intros Hσ ? [? Hnormal]. rewrite <- Hnormal at 1. rewrite <- !normal_all.
    erewrite instantiate_normal; [done | apply Kall; eassumption | done].
  Qed.

  Lemma instantiate_instance Δ σ Δ' K τ1 τ2 : fits Δ σ Δ' -> is_type Δ (TAll K τ1) -> Δ ⊢ τ2 ∷ K ->
    normal (subst σ (normal (subst (instance τ2) τ1))) = normal (subst (instance (subst σ τ2)) (normal (subst (up σ) τ1))).
  Proof.
    intros Hσ [HK [Hτ1 _]]%all_parts Hτ2.
    rewrite (instantiate_normal _ _ _ _ _ (kinded_subst _ _ _ _ _ Hτ1 (fits_instance _ _ _ Hτ2)) Hσ), subst_instance.
    symmetry. eapply instantiate_normal; [eapply (kinded_subst _ _ _ _ _ Hτ1), fits_up; eauto with shapes|].
    eapply fits_instance, kinded_subst; eassumption.
  Qed.

  Lemma instantiate_com Δ σ Δ' τ ν1 ν2 : fits Δ σ Δ' -> Δ ⊢ τ ∷ transformer -> is_location Δ ν1 -> is_location Δ ν2 ->
    normal (subst σ (com_type τ ν1 ν2)) = com_type (subst σ τ) (subst σ ν1) (subst σ ν2).
  Proof. intros Hσ Hτ H1 H2. apply (instantiate_normal _ _ _ _ _ (com_kinded _ _ _ _ Hτ H1 H2) Hσ). Qed.

  Lemma kinded_at_normal Δ τ K : Δ ⊢ τ ∷ K -> Δ ⊢ τ ∷ normal_kind K.
  Proof. intros Hτ. apply (Ksub _ _ _ _ Hτ); [eapply normal_subkinds | apply normal_kind_shaped]; eauto with shapes. Qed.

  Lemma kinded_at_written Δ τ K : is_shaped Δ K -> Δ ⊢ τ ∷ normal_kind K -> Δ ⊢ τ ∷ K.
  Proof. intros HK Hτ. apply (Ksub _ _ _ _ Hτ); auto. now apply (normal_subkinds _ _ HK). Qed.

  Lemma typed_subst_types Δ Γ M τ : typed Σ Δ Γ M τ -> Forall (is_type Δ) Γ -> forall σ Δ', instantiates Δ σ Δ' ->
    typed Σ Δ' (map (instantiate σ) Γ) (subst_types σ M) (normal (subst σ τ)).
  Proof.
    intros Htyped. typing_induction Htyped; intros HΓ σ Δ' Hσ; pose proof (instantiates_fits _ _ _ Hσ) as Hfits.
    all: try pose proof (typed_is_type _ _ _ _ HM HΓ) as Htype; try specialize (IH HΓ _ _ Hσ); try specialize (IHN HΓ _ _ Hσ).
    all: cbn [subst_types].
    - constructor. now rewrite lookup_map, Hx.
    - destruct (HΣ _ _ Hf) as [Hτ Hnormal]. rewrite (nameless_subst _ _ _ Hτ), Hnormal. now constructor.
    - cbn [subst_with]. open_normal. erewrite instantiate_location by eassumption. eauto using Tunit, location_subst.
    - cbn [subst_with]. open_normal. erewrite instantiate_location by eassumption. eauto using Tint, location_subst.
    - assert (HΓ1 : Forall (is_type Δ) (normal τ1 :: Γ)) by auto using normal_is_type.
      apply (covers_subst _ _ _ _ _ _ _ _ _ HM Hσ) in Hcovers. specialize (IH HΓ1 _ _ Hσ). cbn [map] in IH.
      rewrite (instantiate_normal _ _ _ _ _ Hτ1 Hfits) in IH.
      rewrite (instantiate_arrow _ _ _ _ _ _ Hfits Hτ1 Hρ (typed_is_type _ _ _ _ HM HΓ1)) in *.
      constructor; eauto using set_subst. apply (kinded_subst _ _ _ _ _ Hτ1 Hfits).
    - eapply Tapp; [exact IH | exact IHN].
    - apply (types_shifted K) in HΓ. rewrite (instantiate_all _ _ _ _ _ Hfits HK (typed_is_type _ _ _ _ HM HΓ)).
      constructor; [open_kinds; eauto using set_subst|]. rewrite <- instantiate_shifted. eauto using instantiates_up with shapes.
    - rewrite (instantiate_instance _ _ _ _ _ _ Hfits Htype Hτ2). cbn [subst_with] in IH. rewrite normal_all in IH.
      eapply TappT; eauto using kinded_at_normal, kinded_subst.
    - cbn [subst_with]. open_normal. rewrite (instantiate_normal _ _ _ _ _ Hother Hfits).
      apply Tinl; [exact IH | apply (kinded_subst _ _ _ _ _ Hother Hfits)].
    - cbn [subst_with]. open_normal. rewrite (instantiate_normal _ _ _ _ _ Hother Hfits).
      apply Tinr; [exact IH | apply (kinded_subst _ _ _ _ _ Hother Hfits)].
    - apply sum_is_type in Htype as []. eapply Tcase; [exact IH | apply IH1 | apply IH2]; auto.
    - now apply Tpair.
    - eapply Tproj1, IH.
    - eapply Tproj2, IH.
    - erewrite instantiate_com by eauto with shapes. destruct (transformer_subst _ _ _ _ _ _ Hσ Hτ Hν1 Hν2 Hpasses) as (? & ? & ?).
      constructor; auto. apply (kinded_subst _ _ _ _ _ Hτ Hfits).
    - constructor; eauto using location_subst.
  Qed.

  (** A term without free variables needs only the atoms [cover]. *)
  Definition needs_only (cover : list ty) (V : tm) : Prop := Everyone ∈ cover \/ forall c, needs (lacks cover) c V = false.

  Lemma needs_only_shifted τ V : needs_only (atoms τ) V -> needs_only (atoms (rename shift τ)) (subst_types shifted V).
  Proof.
    rewrite (atoms_rename _ _ nothing) by done. intros [Hall|Hneeds]; [left; apply (elem_of_list_fmap_1 (rename shift) _ _ Hall) | right].
    intros c. generalize (Hneeds c). apply false_by_contraposition. intros Hshifted%needs_shifted. revert Hshifted.
    apply needs_mono; auto. intros a. rewrite <- !not_false_iff_true, !lacks_false. intros Hlacks Ha.
    apply Hlacks, (elem_of_list_fmap_1 (rename shift) _ _ Ha).
  Qed.

  Lemma typed_subst_term Δ Γ0 M τ : typed Σ Δ Γ0 M τ -> forall Γ υ V, Γ0 = Γ ++ [υ] -> has_plain_names Δ ->
    typed Σ Δ [] V υ -> needs_only (atoms υ) V -> typed Σ Δ Γ (subst_term (length Γ) V M) τ.
  Proof.
    intros Htyped. typing_induction Htyped; intros Γ' υ V -> Hnames HV Hneeds; simpl; try solve [econstructor; eauto].
    - case_decide; subst.
      + rewrite list_lookup_middle in Hx by auto. inv Hx. apply (typed_weaken _ _ _ _ _ HV).
      + constructor. apply lookup_app_Some in Hx as [|[? [? _]%list_lookup_singleton_Some]]; auto with lia.
    - constructor; auto; [now apply (IH (_ :: Γ') υ)|]. revert Hcovers. generalize (atoms (arrow_type (normal τ1) (normal ρ) τ2)).
      intros cover Hcovers. destruct (decide (Everyone ∈ cover)) as [|Hnone]; [now left | right].
      destruct Hcovers as [|Hcovers]; [done|]. revert Hcovers. apply false_by_contraposition, needs_subst_term.
      + intros [|y] _; simpl; auto. rewrite !whose_true. naive_solver eauto using lookup_app_l_Some.
      + intros c Hlacks. apply whose_true. exists υ. split; [now apply list_lookup_middle|]. apply not_false_is_true.
        intros Hcovered. destruct Hneeds as [Hall|Hneeds].
        * rewrite existsb_false in Hcovered. now destruct (proj1 (is_uncovered_false _ _) (Hcovered _ Hall)) as [|[]].
        * apply (needs_mono _ _ (lacks (atoms υ)) _ c) in Hlacks; auto; [congruence|]. intros a.
          rewrite <- !not_false_iff_true, !lacks_false. intros ? Ha. now destruct (covered_includes _ _ _ Hcovered (or_intror Ha)).
    - constructor; auto. rewrite <- (map_length (rename shift)).
      eapply IH; [now rewrite map_app | now apply plain_names_extend | | now apply needs_only_shifted].
      destruct (typed_is_type _ _ _ _ HV (Forall_nil_2 _)) as [_ Hnormal]. rewrite <- Hnormal, <- normal_shift, rename_shift.
      apply (typed_subst_types _ _ _ _ HV (Forall_nil_2 _)). now apply instantiates_shifted.
    - econstructor; [eauto | now apply (IH1 (τ1 :: Γ') υ) | now apply (IH2 (τ2 :: Γ') υ)].
  Qed.
End Signature.
