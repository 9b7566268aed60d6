(** [implements] is closed under putting in related values, and under swapping two processes. *)

From PolyChor Require Export Implements.

(** An induction on [implements], which in each case applies the rule of that case again. *)
Ltac rule_by_rule prepare :=
  induction 1; prepare;
  [ | | | eapply i_def | eapply i_unit | eapply i_int | | eapply i_abs | | | eapply i_app | eapply i_app_function
  | eapply i_app_argument | eapply i_inl | eapply i_inl_body | eapply i_inr | eapply i_inr_body | eapply i_case
  | eapply i_case_scrutinee | eapply i_case_merge | eapply i_case_sequence | eapply i_pair | eapply i_pair_bot
  | eapply i_fst | eapply i_fst_body | eapply i_snd | eapply i_snd_body | eapply i_choose | | eapply i_select_other ].

Lemma com_part_lift P Q R B k : com_part P Q R B -> lift k B = B.
Proof. now destruct 1. Qed.

Lemma com_part_subst P Q R B k L : com_part P Q R B -> lsubst_term k L B = B.
Proof. now destruct 1. Qed.

Lemma has_swapped Q R P τ : has (swap_name Q R P) (subst (swapped Q R) τ) = has P τ.
Proof.
  rewrite present_subst. apply present_ext. intros a. unfold through, swapped. rewrite present_atom.
  destruct a; simpl; auto. rewrite !view_of_name. apply bool_decide_ext, swap_name_inj.
Qed.

Lemma up_swapped Q R a : up (swapped Q R) a = swapped Q R a.
Proof. revert a. now each_atom. Qed.

Lemma swapped_process Q R τ S : subst (swapped Q R) τ = process S -> τ = process (swap_name Q R S).
Proof. intros H. now rewrite <- (subst_swapped_twice Q R τ), H. Qed.

Lemma stands_for_swap Q R P t σ :
  stands_for P t σ -> stands_for (swap_name Q R P) (lsubst (lswapped Q R) t) (subst (swapped Q R) σ).
Proof.
  intros [H1 H2]. split; [now rewrite is_in_swap, has_swapped|].
  intros S ->%swapped_process%H2. simpl. unfold lswapped. simpl. now rewrite swap_name_twice.
Qed.

Lemma denotes_swap Q R P t σ :
  denotes P t σ -> denotes (swap_name Q R P) (lsubst (lswapped Q R) t) (subst (swapped Q R) σ).
Proof.
  intros [H1 H2]. split; [now rewrite is_in_swap, has_swapped|].
  intros S H%swapped_process%H2. rewrite named_swap, H. simpl. now rewrite swap_name_twice.
Qed.

Section Signature.
  Context (Θ : list name) (Σ : list ty) (HΣ : closed_signature Σ).
  Notation implements := (implements Θ Σ).

  Lemma implements_weaken P Γ B M τ : implements P Γ B M τ -> forall Γ', implements P (Γ ++ Γ') B M τ.
  Proof.
    rule_by_rule ltac:(intros Γ'; pose proof (typed_weaken _ _ _ _ _ _ H Γ')); try eassumption; try by_hypothesis.
    - apply i_silent; auto. revert H1. apply false_by_contraposition. eapply needs_in_scope; [exact H|].
      intros x ?. unfold whose. now rewrite lookup_app_l.
    - eapply i_ami; eauto.
    - now apply i_var.
    - now apply i_com.
    - apply i_tabs; auto.
    - eapply i_tapp; eauto.
    - eapply i_offer; eauto.
  Qed.

  Lemma implements_lift P Γ B M τ : implements P Γ B M τ -> forall k, length Γ <= k -> implements P Γ (lift k B) M τ.
  Proof.
    rule_by_rule ltac:(intros k Hk; simpl in *); try eassumption; rewrite ?(lift_lift _ 0) by lia; auto with lia.
    - now apply i_silent.
    - eapply i_ami; eauto. destruct b; auto.
    - rewrite decide_True; [now apply i_var|]. inv H. apply lookup_lt_Some in H3. lia.
    - erewrite com_part_lift by eauto. now apply i_com.
    - apply i_tabs; auto. intros. rewrite lsubst_types_lift. auto.
    - eapply i_tapp; eauto.
    - apply (i_offer _ _ _ _ _ (lift k B)); auto. now rewrite branch_map, H2.
  Qed.

  Lemma implements_subst P Γ0 B M τ : implements P Γ0 B M τ -> forall Γ σ L V,
    Γ0 = Γ ++ [σ] -> implements P [] L V σ -> is_value V = true ->
    implements P Γ (lsubst_term (length Γ) L B) (subst_term (length Γ) V M) τ.
  Proof.
    rule_by_rule ltac:(intros Γ' σ' L V -> HL HV; pose proof (implements_typed _ _ _ _ _ _ _ HL) as Hty;
                       pose proof (typed_subst_term _ HΣ _ _ _ _ _ H _ _ _ eq_refl Hty HV) as Hnew;
                       pose proof (implements_lift _ _ _ _ _ HL 0 (le_n _)) as HL'; cbn [subst_term lsubst_term] in * ).
    all: try eassumption; rewrite ?(lift_subst _ 0) by lia.
    all: try match goal with
         | IH : forall Γ σ L V, ?τ :: _ = _ -> _ -> _ ->
           implements _ _ _ (subst_term _ _ ?M) _ |- implements _ _ _ (subst_term _ _ ?M) _ =>
             exact (IH (τ :: Γ') _ _ _ eq_refl HL' HV)
         | IH : forall Γ σ L V, _ = _ -> _ -> _ ->
           implements _ _ _ (subst_term _ _ ?M) _ |- implements _ _ _ (subst_term _ _ ?M) _ =>
             exact (IH Γ' _ _ _ eq_refl HL HV)
         end.
    - apply i_silent; auto. revert H1. apply false_by_contraposition, needs_subst_term.
      + intros y _. rewrite !whose_true. intros (? & ? & ?). eauto using lookup_app_l_Some.
      + intros c Hc. apply whose_true. exists σ'.
        split; [now apply list_lookup_middle | eapply value_needs; eassumption].
    - eapply i_ami; [assumption | eassumption |]. destruct b; now apply (IHimplements _ σ').
    - inv H. case_decide; subst.
      + rewrite list_lookup_middle in H3 by auto. inv H3. apply (implements_weaken _ _ _ _ _ HL).
      + apply lookup_lt_Some in H3. rewrite app_length in H3. simpl in H3. rewrite decide_True by lia. now apply i_var.
    - erewrite com_part_subst by eassumption. now apply i_com.
    - apply i_tabs; auto. intros σ t ? ?.
      rewrite lsubst_types_term, subst_types_term, lsubst_types_instance_shift, subst_types_instance_shift.
      now apply (H1 σ t H2 H3 _ σ').
    - eapply i_tapp; try eassumption. now apply (IHimplements _ σ').
    - eapply i_offer; try assumption; [now rewrite branch_map, H2 | now apply (IHimplements _ σ')].
  Qed.

  Lemma implements_beta P B M τ σ L V :
    implements P [σ] B M τ -> implements P [] L V σ -> is_value V = true ->
    implements P [] (lsubst_term 0 L B) (subst_term 0 V M) τ.
  Proof. intros H. now apply (implements_subst _ _ _ _ _ H []). Qed.

  Lemma implements_swap Q R P Γ B M τ : Q ∈ Θ -> R ∈ Θ -> implements P Γ B M τ ->
    implements (swap_name Q R P) (map (subst (swapped Q R)) Γ) (lsubst_types (lswapped Q R) B)
      (subst_types (swapped Q R) M) (subst (swapped Q R) τ).
  Proof.
    intros HQ HR. pose proof (fits_swapped _ _ _ HQ HR) as Hfits.
    rule_by_rule ltac:(pose proof (typed_swap _ HΣ _ _ _ _ _ _ HQ HR H) as Hnew;
                       try match goal with H : has _ _ = _ |- _ => rewrite <- (has_swapped Q R) in H end;
                       cbn [subst_types lsubst_types subst lsubst map] in * ).
    all: rewrite <- ?lsubst_types_lift, ?swap_name_inj; try eassumption; try congruence.
    - apply i_silent; auto. revert H1. apply false_by_contraposition, needs_subst_types.
      + intros a Ha%occurs_present. change (swapped Q R a) with (subst (swapped Q R) (TAtom a)) in Ha.
        now rewrite has_swapped, present_atom in Ha.
      + intros x. rewrite whose_map, !whose_true. now setoid_rewrite has_swapped.
    - eapply i_ami; [assumption | now rewrite is_in_swap; eassumption | now destruct b].
    - now apply i_var.
    - apply i_com; auto. destruct H1; constructor; now rewrite swap_name_inj.
    - apply i_tabs; auto. intros σ t Hσ Ht.
      apply (has_kind_subst _ _ _ _ _ _ _ Hfits) in Hσ.
      erewrite subst_kind_fuse, subst_kind_id in Hσ by (apply swapped_twice || reflexivity).
      apply (stands_for_swap Q R) in Ht. rewrite swap_name_twice in Ht. specialize (H1 _ _ Hσ Ht).
      rewrite lsubst_types_instance, subst_types_instance, subst_instance, subst_swapped_twice in H1.
      now erewrite lsubst_fuse, lsubst_id in H1 by (apply lswapped_twice || reflexivity).
    - rewrite subst_instance in *.
      eapply i_tapp; [assumption | eapply has_kind_subst; eassumption | now apply denotes_swap | assumption].
    - eapply i_offer; rewrite ?swap_name_inj; try eassumption. now rewrite branch_map, H2.
  Qed.
End Signature.
