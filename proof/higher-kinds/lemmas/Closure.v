(** [implements] is closed under putting in related values, and under swapping two processes. *)

From PolyChor Require Export Implements.

Lemma com_part_lift P Q R B k : com_part P Q R B -> lift k B = B.
Proof. now destruct 1. Qed.

Lemma com_part_subst P Q R B k L : com_part P Q R B -> lsubst_term k L B = B.
Proof. now destruct 1. Qed.

Section Signature.
  Context (Θ : list name) (Σ : list ty) (HΣ : closed_signature Σ).
  Notation implements := (implements Θ Σ).

  Lemma implements_weaken P Γ B M τ : implements P Γ B M τ -> forall Γ', implements P (Γ ++ Γ') B M τ.
  Proof.
    induction 1; intros Γ'; pose proof (typed_weaken _ _ _ _ _ Htyped Γ'); try solve [econstructor; eassumption || by_hypothesis].
    - apply i_silent; auto. revert Hneeds. apply false_by_contraposition, (needs_in_scope _ _ _ _ _ Htyped).
      intros x ?. unfold whose. now rewrite lookup_app_l.
    - apply i_tabs; eauto using implements_typeof.
  Qed.

  Lemma implements_lift P Γ B M τ : implements P Γ B M τ -> forall k, length Γ <= k -> implements P Γ (lift k B) M τ.
  Proof.
    induction 1; intros k Hk; simpl in *.
    all: try solve [econstructor; try eassumption; rewrite ?(lift_lift _ 0) by lia; auto with lia].
    - eapply i_ami; eauto. destruct b; auto.
    - rewrite decide_True; [now apply i_var|]. inversion Htyped as [? ? ? ?%lookup_lt_Some| | | | | | | | | | | | | | |]. lia.
    - erewrite com_part_lift by eauto. now apply i_com.
    - apply i_tabs; auto. intros. rewrite lsubst_types_lift. auto.
    - apply (i_offer _ _ _ _ _ (lift k B)); auto. now rewrite branch_map, Hbranch.
  Qed.

  Lemma implements_subst P Γ0 B M τ : implements P Γ0 B M τ -> forall Γ bound L V,
    Γ0 = Γ ++ [bound] -> implements P [] L V bound -> is_value V = true ->
    implements P Γ (lsubst_term (length Γ) L B) (subst_term (length Γ) V M) τ.
  Proof.
    induction 1; intros Γ' bound L V -> HL HV; pose proof (implements_typed _ _ _ _ _ _ _ HL) as HVtyped.
    all: pose proof (typed_subst_value _ _ HΣ _ _ _ _ _ Htyped HVtyped HV) as Hnew.
    all: pose proof (implements_lift _ _ _ _ _ HL 0 (le_n _)) as Hlifted; cbn [subst_term lsubst_term] in *.
    all: repeat match goal with
         | IH : forall Γ bound L V, ?τ :: _ = _ -> _ |- _ => specialize (IH (τ :: Γ') _ _ _ eq_refl Hlifted HV)
         | IH : forall Γ bound L V, _ = _ -> _ |- _ => specialize (IH Γ' _ _ _ eq_refl HL HV)
         end.
    all: try solve [econstructor; rewrite ?(lift_subst _ 0) by lia; eassumption].
    - apply i_silent; auto. revert Hneeds. apply false_by_contraposition, needs_subst_term.
      + intros y _. rewrite !whose_true. intros (? & ? & ?). eauto using lookup_app_l_Some.
      + intros c Hc. apply whose_true. exists bound. split; [now apply list_lookup_middle | eapply value_needs; eassumption].
    - eapply i_ami; try eassumption. now destruct b.
    - inversion Htyped as [? ? ? Hx| | | | | | | | | | | | | | |]; subst. case_decide; subst.
      + rewrite list_lookup_middle in Hx by auto. inv Hx. apply (implements_weaken _ _ _ _ _ HL).
      + apply lookup_lt_Some in Hx. rewrite app_length in Hx. simpl in Hx. rewrite decide_True by lia. now apply i_var.
    - erewrite com_part_subst by eassumption. now apply i_com.
    - apply i_tabs; auto. intros υ t ? ? ?.
      rewrite lsubst_types_term, subst_types_term, lsubst_types_instance_shift, subst_types_instance_shift. eauto using implements_typeof.
    - eapply i_offer; try eassumption. now rewrite branch_map, Hbranch.
  Qed.

  Lemma implements_beta P B M τ bound L V :
    implements P [bound] B M τ -> implements P [] L V bound -> is_value V = true ->
    implements P [] (lsubst_term 0 L B) (subst_term 0 V M) τ.
  Proof. intros Hbody. now apply (implements_subst _ _ _ _ _ Hbody []). Qed.

  Lemma implements_swap Q R P Γ B M τ : Q ∈ Θ -> R ∈ Θ -> implements P Γ B M τ -> Forall (is_type (declaring Θ)) Γ ->
    implements (swap_name Q R P) (map (instantiate (swapped Q R)) Γ) (lsubst_types (lswapped Q R) B)
      (subst_types (swapped Q R) M) (normal (subst (swapped Q R) τ)).
  Proof.
    intros HQ HR. pose proof (instantiates_swapped _ _ _ HQ HR) as Hswap. pose proof (instantiates_fits _ _ _ Hswap) as Hfits.
    induction 1; intros HΓ; pose proof (typed_subst_types _ HΣ _ _ _ _ Htyped HΓ _ _ Hswap) as Hnew.
    all: pose proof (typed_is_type _ HΣ _ _ _ _ Htyped HΓ) as Htype.
    all: try match goal with Hpart : Implements.implements _ _ _ _ _ _ _ |- _ =>
           pose proof (typed_is_type _ HΣ _ _ _ _ (implements_typed _ _ _ _ _ _ _ Hpart) HΓ) as Hpart_type;
           match type of Hpart_type with is_type _ (TArrow _ _ _) => idtac | is_type _ (TSum _ _) => idtac | is_type _ (TProd _ _) => idtac end
         end.
    all: try match goal with Hhas : has _ _ = _ |- _ => rewrite <- (has_swapped Q R Θ) in Hhas by assumption end.
    all: try apply arrow_sides in Htype as []; try apply sum_is_type in Hpart_type as [].
    all: repeat match goal with IH : Forall _ _ -> _ |- _ => specialize (IH ltac:(auto)) end.
    all: cbn [subst_types lsubst_types subst_with lsubst map] in *; rewrite ?normal_arrow, ?normal_sum, ?normal_product, ?normal_all in *.
    all: try solve [econstructor; rewrite <- ?lsubst_types_lift, ?swap_name_inj; eassumption || congruence].
    - apply i_silent; auto. revert Hneeds.
      apply false_by_contraposition, (needs_subst_types _ _ _ _ _ Htyped _ _ _ _ _ _ (fits_keeps_shapes _ _ _ Hfits)).
      + intros [S|] ? ->%elem_of_list_singleton; [|done]. unfold is. simpl. unbool. now intros [= ->%swap_name_inj].
      + intros x. rewrite whose_map, !whose_true. intros (υ & ? & Hυ). rewrite (has_swapped _ _ Θ) in Hυ by (eapply Forall_lookup_1; eassumption). eauto.
    - apply (i_ami _ _ _ _ _ b); [done | now apply closed_swap | | now destruct b]. destruct Hsays as [? ?]. eexists. now apply shows_swap; eassumption.
    - apply i_com; auto. destruct Hpart; constructor; now rewrite swap_name_inj.
    - apply i_tabs; auto. intros υ t Hυ Hclosed Ht. apply (stands_for_swap Q R _ _ _ _ _ Hυ) in Ht.
      rewrite swap_name_twice, skeleton_map in Ht. apply (is_closed_swap Q R _ _ (declaring_shaped _ _ _ (kinded_shaped _ _ _ Hυ))) in Hclosed.
      apply (fun Hυ => kinded_subst _ _ _ _ _ Hυ Hfits) in Hυ. rewrite (subst_kind_fuse _ _ _ _ (swapped_twice Q R)), subst_kind_id in Hυ.
      match goal with IH : forall υ t, _ -> _ -> _ -> Forall _ _ -> _ |- _ => specialize (IH _ _ Hυ Hclosed Ht HΓ);
        rewrite lsubst_types_instance, subst_types_instance, swap_type_twice, lswap_type_twice in IH; eapply implements_typeof, IH end.
    - eapply i_tapp; [assumption | | | eassumption]; [eauto using kinded_at_normal, kinded_subst|].
      rewrite !skeleton_map. eapply denotes_swap; eassumption.
    - eapply i_offer; rewrite ?swap_name_inj; try eassumption. now rewrite branch_map, Hbranch.
  Qed.
End Signature.
