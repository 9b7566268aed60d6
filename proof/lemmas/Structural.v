(** Typing is closed under substitution, of types and of values. *)

From PolyChor Require Export Needs Kinds.

Definition closed_signature (Σ : list ty) : Prop := forall f τ, Σ !! f = Some τ -> has_sort [] [] τ Star.

Lemma subst_com_type σ τ ν1 ν2 : subst σ (com_type τ ν1 ν2) = com_type (subst (up σ) τ) (subst σ ν1) (subst σ ν2).
Proof.
  unfold com_type. rewrite subst_arrow, !subst_instance, !atoms_subst. unfold subst_set. now rewrite expand_union.
Qed.

Lemma present_com_type v τ ν1 ν2 :
  present v (com_type τ ν1 ν2) = present v ν1 || present v ν2 || present v (subst (instance ν1) τ).
Proof.
  unfold com_type. rewrite present_arrow, meets_union. fold (present v ν1) (present v ν2).
  destruct (present v ν1) eqn:E1, (present v ν2) eqn:E2; rewrite ?orb_true_r; auto.
  rewrite orb_false_r, !present_subst, (present_ext (through (instance ν2) v) (through (instance ν1) v));
    [apply orb_diag|].
  unfold through. each_atom; congruence.
Qed.

Global Arguments com_type : simpl never.

Lemma whose_map test f Γ x : whose test (map f Γ) x = whose (fun τ => test (f τ)) Γ x.
Proof. unfold whose. rewrite lookup_map. now destruct (Γ !! x). Qed.

Lemma whose_true test Γ x : whose test Γ x = true <-> exists τ, Γ !! x = Some τ /\ test τ = true.
Proof. unfold whose. destruct (Γ !! x); simpl; naive_solver. Qed.

Lemma whose_subst v σ Γ x : whose (present v) (map (subst σ) Γ) x = whose (present (through σ v)) Γ x.
Proof. rewrite whose_map. unfold whose. destruct (Γ !! x); simpl; auto using present_subst. Qed.

Lemma map_subst_shift σ Γ : map (subst (up σ)) (map (subst shifted) Γ) = map (subst shifted) (map (subst σ) Γ).
Proof. rewrite !map_map. apply map_ext, subst_shift. Qed.

Lemma map_subst_id Γ : map (subst TAtom) Γ = Γ.
Proof. induction Γ; simpl; f_equal; auto using subst_id. Qed.

Lemma covers_subst σ τ Γ M : covers τ Γ M -> covers (subst σ τ) (map (subst σ) Γ) (subst_types σ M).
Proof.
  intros H v Hv. rewrite present_subst. apply H. revert Hv. apply needs_subst_types; [intros a; apply occurs_present|].
  apply but_first_mono. intros x. now rewrite whose_subst.
Qed.

Section Signature.
  Context (Σ : list ty) (HΣ : closed_signature Σ).

  Lemma typeof_typed Θ Δ Γ M τ : typed Θ Σ Δ Γ M τ -> typeof Σ Γ M = τ.
  Proof. induction 1; simpl; rewrite ?IHtyped, ?IHtyped1, ?IHtyped2, ?H; auto. Qed.

  Lemma typed_subst_types Θ Δ Γ M τ : typed Θ Σ Δ Γ M τ -> forall σ Θ' Δ',
    fits Θ Δ σ Θ' Δ' -> typed Θ' Σ Δ' (map (subst σ) Γ) (subst_types σ M) (subst σ τ).
  Proof.
    induction 1; intros σ Θ' Δ' Hσ; pose proof (proj1 Hσ) as Hs; cbn [subst_types].
    all: try solve [econstructor; eauto using has_sort_subst].
    - constructor. now rewrite lookup_map, H.
    - erewrite subst_closed by eauto. now constructor.
    - apply (covers_subst σ) in H2. rewrite subst_arrow, <- set_atoms_subst in *.
      constructor; eauto using has_sort_subst, members_ok_subst.
    - simpl. rewrite subst_binder. constructor; eauto using members_ok_subst.
      rewrite <- map_subst_shift, <- subst_binder. auto using fits_up.
    - rewrite subst_instance. econstructor; [apply IHtyped|]; eauto using has_kind_subst.
    - rewrite subst_com_type. constructor; eauto using is_end_subst. eapply has_sort_subst; eauto using up_keeps_sorts.
  Qed.

  Lemma typed_more_processes Θ Δ Γ M τ : typed [] Σ Δ Γ M τ -> typed Θ Σ Δ Γ M τ.
  Proof.
    intros H. eapply typed_subst_types in H; [|apply (fits_id [] Θ); set_solver].
    now rewrite map_subst_id, subst_types_id, subst_id in H.
  Qed.

  Lemma typed_has_sort Θ Δ Γ M τ : typed Θ Σ Δ Γ M τ -> Forall (fun τ => has_sort Θ Δ τ Star) Γ -> has_sort Θ Δ τ Star.
  Proof.
    induction 1; intros HΓ; try solve [constructor; auto]; auto.
    - eapply Forall_lookup_1 in HΓ; eauto.
    - eauto using has_sort_closed.
    - apply arrow_sort; auto using set_atoms_ok.
    - specialize (IHtyped1 HΓ). now inv IHtyped1.
    - constructor; [|now apply set_atoms_ok]. apply IHtyped, List.Forall_map. eapply List.Forall_impl, HΓ.
      simpl. eauto using has_sort_subst, shifted_keeps_sorts.
    - specialize (IHtyped HΓ). inv IHtyped. eapply has_sort_subst; eauto. now apply fits_instance.
    - specialize (IHtyped1 HΓ). inv IHtyped1. auto.
    - specialize (IHtyped HΓ). now inv IHtyped.
    - specialize (IHtyped HΓ). now inv IHtyped.
    - destruct H0, H1. pose proof (proj1 (fits_id Θ Θ Δ (reflexivity _))).
      apply arrow_sort; eauto using union_ok, has_sort_atoms; eapply has_sort_subst; eauto using bind_keeps_sorts.
  Qed.

  (** Only the variables in scope can be needed. *)
  Lemma needs_in_scope Θ Δ Γ M τ : typed Θ Σ Δ Γ M τ -> forall v (c d : nat -> bool),
    (forall x, x < length Γ -> c x = true -> d x = true) -> needs v c M = true -> needs v d M = true.
  Proof.
    induction 1; intros v c d Hc; simpl in *; part_by_part; auto.
    all: assert (forall x, x < S (length Γ) -> but_first c x = true -> but_first d x = true) by
      (intros [] ?; simpl; auto with lia).
    all: try by_hypothesis.
    - eauto using lookup_lt_Some.
    - apply IHtyped. now rewrite map_length.
  Qed.

  Lemma needs_nothing_outside Θ Δ Γ M τ : typed Θ Σ Δ Γ M τ -> forall v c,
    misses_scope Θ Δ v -> (forall x, c x = false) -> needs v c M = false.
  Proof.
    induction 1; intros v c Hv Hc; simpl; repeat (apply orb_false_intro); unfold is_end in *; destruct_and?; auto.
    all: assert (forall x, but_first c x = false) by (intros []; simpl; auto).
    all: pose proof (fun K => misses_extend _ K _ _ Hv); auto; try solve [eapply occurs_in_scope; eauto 2].
    - apply existsb_false. intros τ Hτ. eapply List.Forall_forall in H0 as [s ?]; eauto using occurs_in_scope.
    - destruct H0. eauto using occurs_in_scope.
  Qed.

  Lemma members_present v ρ : existsb (mentions v) (members ρ) = true -> meets v (set_atoms ρ) = true.
  Proof.
    unfold set_atoms. destruct (has_all ρ); [reflexivity|]. rewrite meets_union_list.
    apply existsb_mono. intros τ _. apply occurs_present.
  Qed.

  (** A closed value needs only what its type shows. *)
  Lemma value_needs Θ Δ V τ v c : typed Θ Σ Δ [] V τ -> is_value V = true -> needs v c V = true -> present v τ = true.
  Proof.
    remember [] as Γ. induction 1; subst; simpl; try discriminate; intros HV; try exact (occurs_present _ _ ν); auto.
    - rewrite present_arrow. intros [Hm|Hm]%orb_true_iff.
      + apply orb_true_iff. left. revert Hm. apply orb_mono; [apply occurs_present | apply members_present].
      + rewrite <- present_arrow. apply H2. revert Hm. eapply needs_in_scope; [eassumption|].
        intros [] ?; simpl in *; auto with lia.
    - rewrite present_sum, orb_comm. apply orb_mono; [auto | apply occurs_present].
    - rewrite present_sum. apply orb_mono; [apply occurs_present | auto].
    - apply andb_true_iff in HV as []. rewrite present_prod. apply orb_mono; auto.
    - rewrite present_com_type, <- orb_assoc, orb_comm. part_by_part; try apply occurs_present. apply mentions_instance.
  Qed.

  Lemma typed_weaken Θ Δ Γ M τ : typed Θ Σ Δ Γ M τ -> forall Γ', typed Θ Σ Δ (Γ ++ Γ') M τ.
  Proof.
    induction 1; intros Γ'; try solve [econstructor; simpl in *; eauto using lookup_app_l_Some].
    - constructor; auto; [apply IHtyped|]. intros v Hv. apply H2. revert Hv. eapply needs_in_scope; eauto.
      intros [|x] ?; simpl in *; auto. unfold whose. now rewrite lookup_app_l by lia.
    - constructor; auto. now rewrite map_app.
  Qed.

  Lemma typed_subst_term Θ Δ Γ0 M τ : typed Θ Σ Δ Γ0 M τ -> forall Γ σ V,
    Γ0 = Γ ++ [σ] -> typed Θ Σ Δ [] V σ -> is_value V = true -> typed Θ Σ Δ Γ (subst_term (length Γ) V M) τ.
  Proof.
    induction 1; intros Γ' σ V -> HV Hv; simpl; try solve [econstructor; eauto].
    - case_decide; subst.
      + rewrite list_lookup_middle in H by auto. inv H. apply (typed_weaken _ _ _ _ _ HV).
      + constructor. apply lookup_app_Some in H as [|[? [? _]%list_lookup_singleton_Some]]; auto with lia.
    - constructor; auto; [now apply (IHtyped (τ1 :: Γ') σ)|]. intros v Hn. apply H2. revert Hn. apply needs_subst_term.
      + intros [|y] _; simpl; auto. rewrite !whose_true. naive_solver eauto using lookup_app_l_Some.
      + intros c' ?. apply whose_true. eauto using list_lookup_middle, value_needs.
    - constructor; auto. rewrite <- (map_length (subst shifted)).
      eapply IHtyped; [now rewrite map_app | | now rewrite is_value_subst].
      apply (typed_subst_types _ _ _ _ _ HV), fits_shifted.
    - econstructor; [eauto | now apply (IHtyped2 (τ1 :: Γ') σ) | now apply (IHtyped3 (τ2 :: Γ') σ)].
  Qed.

  Lemma typed_beta Θ σ M τ V :
    typed Θ Σ [] [σ] M τ -> typed Θ Σ [] [] V σ -> is_value V = true -> typed Θ Σ [] [] (subst_term 0 V M) τ.
  Proof. intros H. now apply (typed_subst_term _ _ _ _ _ H []). Qed.

  Lemma typed_swap Θ Γ M τ P Q : P ∈ Θ -> Q ∈ Θ -> typed Θ Σ [] Γ M τ ->
    typed Θ Σ [] (map (subst (swapped P Q)) Γ) (subst_types (swapped P Q) M) (subst (swapped P Q) τ).
  Proof. eauto using typed_subst_types, fits_swapped. Qed.

  Lemma mentions_arrow v τ1 ρ τ2 :
    mentions v (arrow_type τ1 ρ τ2) = true ->
      mentions v τ1 = true \/ existsb v (listed ρ) = true \/ mentions v τ2 = true.
  Proof.
    unfold arrow_type. simpl. unbool. rewrite !existsb_exists.
    intros [[|(a & [[]%listed_union|]%listed_union & ?)]|]; eauto using listed_occurs.
  Qed.

  Lemma mentions_instantiated v τ ν :
    mentions (under false v) τ = false -> mentions v ν = false -> mentions v (subst (instance ν) τ) = false.
  Proof. intros Hτ Hν. revert Hτ. apply false_by_contraposition, occurs_subst. each_atom; congruence. Qed.

  (** A type mentions only what its term or the term's variables do. *)
  Lemma type_mentions Θ Δ Γ M τ : typed Θ Σ Δ Γ M τ -> forall v c,
    (forall x, whose (mentions v) Γ x = true -> c x = true) -> needs v c M = false -> mentions v τ = false.
  Proof.
    induction 1; intros v c Hc; cbn [needs]; intros Hn; repeat (apply orb_false_iff in Hn as [Hn ?]); try assumption.
    all: assert (Hcons : forall τ, mentions v τ = false -> forall x, whose (mentions v) (τ :: Γ) x = true -> but_first c
      x = true)
      by (intros ? ? [|y]; [unfold whose; simpl; congruence | apply Hc]).
    all: repeat match goal with
         | IH : forall v c, _ -> needs v c ?M = false -> _, H :
           needs _ _ ?M = false |- _ => specialize (IH _ _ Hc H); simpl in IH
         end.
    all: try solve [simpl; unbool; tauto].
    - revert Hn. apply false_by_contraposition. intros. apply Hc, whose_true. eauto.
    - eapply occurs_in_scope; [eapply HΣ; eassumption | apply nothing_in_scope].
    - apply not_true_is_false. intros [|[Hm|Hm]]%mentions_arrow.
      + congruence.
      + apply existsb_exists in Hm as (a & Ha & ?). unfold set_atoms in Ha. destruct (has_all ρ); [contradiction|].
        apply listed_union_list in Ha as (τ & Hin & Ha). eapply (listed_occurs false) in Ha; [|eassumption].
        now rewrite (proj1 (existsb_false _ _) H4 _ Hin) in Ha.
      + now rewrite (IHtyped v (but_first c) (Hcons _ Hn)) in Hm.
    - apply (IHtyped _ c); auto. intros x. rewrite whose_map, whose_true. intros (σ & ? & Hm). apply Hc, whose_true.
      exists σ.
      split; auto. revert Hm. apply occurs_subst. intros a. simpl. now rewrite under_shift.
    - now apply mentions_instantiated.
    - apply orb_false_iff in IHtyped1 as [Hτ1 _]. now apply (IHtyped2 v (but_first c) (Hcons _ Hτ1)).
    - apply not_true_is_false. intros [Hm|[Hm|Hm]]%mentions_arrow.
      + now rewrite mentions_instantiated in Hm.
      + apply existsb_exists in Hm as (a & [Ha|Ha]%listed_union & ?); eapply (listed_occurs false) in Ha; eauto;
        congruence.
      + now rewrite mentions_instantiated in Hm.
  Qed.
End Signature.
