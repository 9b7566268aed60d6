(** A projection implements its term, however its type variables are instantiated. *)

From PolyChor Require Export Projection Closure.

Section At.
  Context (Θ : list name) (Σ : list ty) (HΣ : closed_signature Σ) (fuel : nat) (P : name).

  (** [σ] and [θ] close the two sides in the way that the projection has assumed. *)
  Record closes (Δ : context) (kept : presences_kept) (σ : symbol -> ty) (θ : symbol -> lty) : Prop := {
    closes_instantiates : instantiates Δ σ (declaring Θ);
    closes_agrees : agrees P θ (known_answers kept);
    closes_shapes : forall a, shape_of_kind (fst (kept_for P kept a)) = shapes Δ a;
    closes_seen : forall a, presence_in (view_of P) (σ a) = seen P kept a;
    closes_symbols : forall a K, Δ a = Some K ->
      is_shaped Δ K /\ skeleton (fst (kept_for P kept a)) = skeleton K /\ stands_for P (skeleton K) (θ a) (σ a)
  }.

  Lemma closes_nothing : closes (declaring Θ) [] TSym LSym.
  Proof.
    constructor; [apply instantiates_id, plain_names_declaring | now repeat constructor | | now intros [] |].
    - intros a. rewrite shapes_declaring. now destruct a.
    - intros [Q|] K; simpl; [case_decide|]; intros [= <-]. split; [apply nobody_has_shape | split; [done|]].
      split; [split; [|apply process_names] | congruence]. apply answers_outright; [now constructor|].
      simpl. f_equal. apply bool_decide_ext. naive_solver.
  Qed.

  Lemma kept_for_shift entry kept a : kept_for P (entry :: kept) (shift a) = kept_for P kept a.
  Proof. now destruct a. Qed.

  Lemma closes_under Δ kept σ θ K υ t : closes Δ kept σ θ -> is_shaped Δ K ->
    declaring Θ ⊢ υ ∷ subst_kind σ K -> is_closed υ -> stands_for P (skeleton K) t υ ->
    closes (extend K Δ) ((K, presence_in (view_of P) υ) :: kept) (under υ σ) (under t θ).
  Proof.
    intros [? Hagrees Hshapes Hseen Hsymbols] HK ? ? Ht. constructor; [now apply instantiates_under|..].
    - apply (agrees_under _ _ _ t) in Hagrees. destruct K; [|done]. destruct Hagrees. split; [done | constructor; [apply Ht | done]].
    - setoid_rewrite shapes_extend. refine (symbol_cases _ _ _); [done|]. intros a. now rewrite kept_for_shift, under_shift.
    - unfold seen in *. refine (symbol_cases _ _ _); [done|]. intros a. now rewrite kept_for_shift, under_shift.
    - refine (symbol_cases _ _ _); [intros ? [= <-] | intros a ?; rewrite extend_shift; intros (K' & ? & ->)%fmap_Some].
      all: rewrite is_shaped_shift, skeleton_map, ?kept_for_shift, ?under_shift; auto.
  Qed.

  Section Closed.
    Context Δ kept σ θ (HC : closes Δ kept σ θ).
    Let Hfits := instantiates_fits _ _ _ (closes_instantiates _ _ _ _ HC).

    Lemma seen_presence τ : presence_in (seen P kept) τ = presence_in (view_of P) (subst σ τ).
    Proof. symmetry. apply presence_subst, HC. Qed.

    Lemma seen_present τ c : classified Δ τ c -> is_present (seen P kept) τ = has P (normal (subst σ τ)).
    Proof. intros. rewrite (has_normal Θ), seen_presence; eauto using has_shape_subst with shapes. Qed.

    Lemma symbol_instance a K : Δ a = Some K -> declaring Θ ⊢ σ a ∷ subst_kind σ K.
    Proof. intros Ha. apply Hfits; auto. eapply is_shaped_subst; [now apply (closes_symbols _ _ _ _ HC a) | apply Hfits]. Qed.

    Lemma closed_process υ K : declaring Θ ⊢ υ ∷ K -> skeleton K = Base Proc tt -> (exists b, υ = TSym b) \/ is_closed υ ->
      exists Q, υ = process Q.
    Proof.
      intros Hυ HK Hform. assert (Hproc : declaring Θ ⊢ υ ∷ proc).
      { apply (Ksub _ _ _ _ Hυ); [|apply nobody_has_shape]. destruct K; inv HK. constructor. apply nobody_subset. }
      destruct Hform; [destruct (location_is_process Θ υ) as (? & ? & _) | eapply closed_location]; eauto using plain_names_declaring. now split.
    Qed.

    Lemma decided_symbol a K s b : Δ a = Some K -> decided P kept a = Some (s, b) ->
      skeleton K = Base s tt /\ present (seen P kept a) = b.
    Proof.
      intros (_ & <- & _)%(closes_symbols _ _ _ _ HC). unfold decided, seen. destruct (kept_for P kept a) as [[] d]; now intros [= <- <-].
    Qed.

    Lemma closes_names : name_alike P Δ (decided P kept) θ σ.
    Proof.
      split; [apply HC | split]; [intros a; apply (declaring_shaped Θ), Hfits|]. intros a K Ha.
      destruct (closes_symbols _ _ _ _ HC _ _ Ha) as (_ & _ & [Hclosed%realises_closed ?] & _). rewrite shape_of_its_skeleton in Hclosed.
      split_and!; auto. intros s b [HK Hb]%(decided_symbol _ _ _ _ Ha). split; auto. intros -> ->.
      destruct (closed_process _ _ (symbol_instance _ _ Ha)) as [Q HQ]; [now rewrite skeleton_map | apply HC|].
      rewrite <- (closes_seen _ _ _ _ HC), HQ in Hb. apply bool_decide_eq_true in Hb. congruence.
    Qed.

    Lemma local_type_denotes τ K : Δ ⊢ τ ∷ K -> denotes P (skeleton K) (lsubst θ (local_type P kept τ)) (subst σ τ).
    Proof.
      intros Hτ. pose proof (classified_normal _ _ _ Hτ) as Hnormal. pose proof (closes_shapes _ _ _ _ HC) as Hshapes. split.
      - assert (Hv : fits_shapes (shapes Δ) (seen P kept)).
        { intros a. rewrite <- (closes_seen _ _ _ _ HC). eapply presence_fits; [apply Hfits | apply view_of_fits]. }
        rewrite shape_of_its_skeleton, <- seen_presence, <- (presence_normal _ _ _ _ (kinded_shaped _ _ _ Hτ) Hv).
        apply projection_realises; [apply (shaped_ext _ _ _ _ (kinded_shaped _ _ _ Hnormal) Hshapes) | apply HC | intros a; now rewrite Hshapes|].
        intros a [K' Ha]%mentioned_is_free%(classified_in_scope _ _ _ Hnormal). red. rewrite Hshapes. unfold shapes. rewrite Ha. simpl.
        rewrite <- shape_of_its_skeleton. split; [rewrite <- (closes_seen _ _ _ _ HC); now apply (closes_symbols _ _ _ _ HC a)|].
        now intros s b [-> ?]%(decided_symbol _ _ _ _ Ha).
      - eapply names_equivalent, (projection_names _ _ _ _ Hnormal _ _ _ _ Hshapes closes_names); rewrite ?shape_of_its_skeleton.
        1-2: apply (declaring_shaped Θ); eauto with shapes.
        eapply instantiate_normal; eassumption.
    Qed.

    Lemma local_process ν : is_location Δ ν ->
      exists Q, subst σ ν = process Q /\ lsubst θ (local_type P kept ν) = lprocess Q /\ is_present (seen P kept) ν = bool_decide (Q = P).
    Proof.
      intros Hν. destruct (location_is_process _ _ (location_subst _ _ _ _ (closes_instantiates _ _ _ _ HC) Hν)) as (Q & HQ & _).
      exists Q. rewrite seen_presence, HQ. split_and!; [done | | apply has_process].
      destruct Hν as [[a ->] (K & Ha & _ & Hsub%subkind_skeleton)%kinded_parts]. simpl in HQ.
      destruct (closes_symbols _ _ _ _ HC _ _ Ha) as (_ & _ & _ & Hname), closes_names as (Hθ & _ & Hnames).
      destruct (Hnames _ _ Ha) as (_ & _ & Hdecided). unfold local_type, project_type. rewrite normal_symbol. cbn [project_with_test].
      destruct (decided P kept a) as [[[] []]|]; auto; destruct (Hdecided _ _ eq_refl) as [HK HP]; [|now rewrite HK in Hsub].
      simpl. rewrite Hθ. rewrite HP in HQ by done. congruence.
    Qed.
  End Closed.

  Lemma silent_value Γ V τ : typed Σ (declaring Θ) Γ V τ -> Forall (is_type (declaring Θ)) Γ -> has P τ = false ->
    is_value V = true -> implements Θ Σ P Γ LBot V τ.
  Proof. intros. apply i_silent; eauto using open_value_needs. Qed.

  Ltac open_options :=
    repeat match goal with
    | H : provided _ _ = Some _ |- _ => apply provided_Some in H as [? H]
    | H : _ <$> _ = Some _ |- _ => apply fmap_Some in H as (? & H & ->)
    | H : _ ≫= _ = Some _ |- _ => apply bind_Some in H as (? & ? & H)
    | H : Some _ = Some _ |- _ => injection H as <-
    end.

  Ltac split_on_bot B := destruct (is_bot B) eqn:?Hbot; [match goal with H : is_bot B = true |- _ => apply is_bot_true in H; subst B end|].

  Lemma project_implements Δ Γ M τ : typed Σ Δ Γ M τ -> Forall (is_type Δ) Γ -> forall kept B, project fuel P Σ kept Γ M = Some B ->
    forall σ θ, closes Δ kept σ θ ->
      implements Θ Σ P (map (instantiate σ) Γ) (lsubst_types θ B) (subst_types σ M) (normal (subst σ τ)).
  Proof.
    intros Htyped. pose proof Htyped as Hwhole. typing_induction Htyped; intros HΓ kept B HB σ θ HC.
    all: pose proof (closes_instantiates _ _ _ _ HC) as Hσ; pose proof (instantiates_fits _ _ _ Hσ) as Hfits.
    all: pose proof (typed_subst_types _ HΣ _ _ _ _ Hwhole HΓ _ _ Hσ) as Hnew; pose proof (typed_is_type _ HΣ _ _ _ _ Hwhole HΓ) as Htype.
    all: assert (Hclosed : Forall (is_type (declaring Θ)) (map (instantiate σ) Γ))
      by (apply Forall_fmap, (Forall_impl _ _ _ HΓ); intros ? [Hυ _]; apply normal_is_type, (kinded_subst _ _ _ _ _ Hυ Hfits)).
    all: cbn [project] in HB; rewrite ?(typeof_typed _ _ _ _ _ Hwhole), ?(typeof_typed _ _ _ _ _ HM) in HB.
    all: rewrite ?(seen_present _ _ _ _ HC _ _ (proj1 Htype)) in HB.
    all: try (pose proof (typed_is_type _ HΣ _ _ _ _ HM HΓ) as Hpart; pose proof (fun B HB => IH HM HΓ kept B HB _ _ HC) as IHM).
    all: try pose proof (fun B HB => IHN HN HΓ kept B HB _ _ HC) as IHright.
    - (* Var *) injection HB as <-. destruct (has P _) eqn:Hhas; [now apply i_var | now apply silent_value].
    - (* Def *) injection HB as <-. now apply i_def.
    - (* Unit *) change (is_present ?v ν) with (is_present v (TUnit ν)) in HB. rewrite (seen_present _ _ _ _ HC _ _ (proj1 Htype)) in HB.
      injection HB as <-. destruct (has P _) eqn:Hhas; [now apply i_unit | now apply silent_value].
    - (* Int *) change (is_present ?v ν) with (is_present v (TInt ν)) in HB. rewrite (seen_present _ _ _ _ HC _ _ (proj1 Htype)) in HB.
      injection HB as <-. destruct (has P _) eqn:Hhas; [now apply i_int | now apply silent_value].
    - (* Abs *) destruct (has P _) eqn:Hhas; open_options; [|now apply silent_value].
      apply i_abs; auto. apply (IH HM ltac:(auto using normal_is_type) _ _ HB _ _ HC).
    - (* App *) apply bind_Some in HB as (B1 & I1%IHM & (B2 & I2%IHright & [= <-])%bind_Some).
      change (is_present ?v τ1 || _ || _) with (is_present v (TArrow τ1 ρ τ2)). rewrite (seen_present _ _ _ _ HC _ _ (proj1 Hpart)).
      cbn [subst_with subst_types] in *. rewrite normal_arrow in *. split_on_bot B1; split_on_bot B2; cbn [andb orb negb].
      + eapply i_app_function; try eassumption. eapply bot_is_absent, I1.
      + rewrite (bot_is_absent _ _ _ _ _ _ I1). eapply i_app_argument; try eassumption. eapply bot_is_absent, I1.
      + destruct (has P (TArrow _ _ _)) eqn:Hhas; [eapply i_app | eapply i_app_function]; eassumption.
      + eapply i_app; eassumption.
    - (* TAbs *) apply fmap_Some in HB as (body & Hbody & ->). cbn [subst_with subst_types lsubst_types] in *. rewrite normal_all in *.
      apply i_tabs; [assumption|]. intros υ t Hυ Hυclosed Ht. rewrite skeleton_map in Ht.
      pose proof (closes_under _ _ _ _ _ _ _ HC (classified_has_shape _ _ _ HK) Hυ Hυclosed Ht) as Hinside.
      rewrite lsubst_types_instance_up, (subst_types_fuse _ _ _ _ (instance_up _ _)). revert body Hbody.
      destruct Ht as [[Hrealises _] _]. rewrite shape_of_its_skeleton in Hrealises.
      match goal with |- context [find_presence ?P ?s ?ask ?leaf] => pattern (find_presence P s ask leaf) end.
      apply (find_presence_picks P _ _ _ _ (presence_in (view_of P) υ)).
      + rewrite <- (shape_of_map (subst σ)). apply (presence_fits _ _ _ _ (kinded_shaped _ _ _ Hυ)), view_of_fits.
      + pose proof (kinded_apart _ _ _ Hυ _ (view_of_respects Θ P)) as Hapart.
        replace (without (subst_kind σ K)) with (subst σ (without K)) in Hapart by now destruct K.
        rewrite (seen_presence _ _ _ _ HC), Hapart. intros body Hbody. specialize (IH HM (types_shifted _ _ _ HΓ) _ _ Hbody _ _ Hinside).
        rewrite map_map, (map_ext _ (instantiate σ)) in IH by (intros; now rewrite under_after_shift). eapply implements_typeof, IH.
      + intros tuple yes no Htuple Hbranch ? (B1 & -> & (B2 & -> & ->)%fmap_Some)%bind_Some. cbn [lsubst_types].
        rewrite (tuple_subst P _ (shape_of_kind K)) by first [apply Hinside | done].
        destruct (proj2 (examples_realise P _) _ _ _ Htuple Hrealises) as [? Hsays].
        assert (Hchosen := Hbranch (if answer_at (presence_in (view_of P) υ) tuple then B1 else B2) ltac:(now destruct (answer_at _ _))).
        eapply i_ami; [eapply implements_typed, Hchosen | done | exact Hsays | simpl; now destruct (answer_at _ _)].
    - (* TApp *) apply bind_Some in HB as (B1 & I1%IHM & [= <-]). cbn [subst_with] in I1. rewrite normal_all in I1.
      eapply i_tapp; [exact Hnew | | | exact I1]; [eauto using kinded_at_normal, kinded_subst|].
      rewrite !skeleton_map. now apply (local_type_denotes _ _ _ _ HC).
    - (* Inl *) apply bind_Some in HB as (B1 & I1%IHM & [= <-]). destruct (has P _) eqn:Hhas; [now apply i_inl | now apply i_inl_body].
    - (* Inr *) apply bind_Some in HB as (B1 & I1%IHM & [= <-]). destruct (has P _) eqn:Hhas; [now apply i_inr | now apply i_inr_body].
    - (* Case *) cbn [mbind option_bind] in HB. rewrite (seen_present _ _ _ _ HC _ _ (proj1 Hpart)) in HB. apply sum_is_type in Hpart as [].
      apply bind_Some in HB as (B0 & I0%IHM & (B1 & I1 & (B2 & I2 & HB)%bind_Some)%bind_Some).
      apply (fun I1 => IH1 HN1 ltac:(auto) _ _ I1 _ _ HC) in I1. apply (fun I2 => IH2 HN2 ltac:(auto) _ _ I2 _ _ HC) in I2.
      cbn [subst_with subst_types map] in *. rewrite normal_sum in *.
      destruct (has P (TSum _ _)) eqn:Hhas; [injection HB as <-; eapply i_case; eassumption|].
      destruct (is_bot B1 && is_bot B2) eqn:Hboth.
      { injection HB as <-. apply andb_true_iff in Hboth as [->%is_bot_true ->%is_bot_true]. eapply i_case_scrutinee; eassumption. }
      apply bind_Some in HB as (both & Hmerge & [Hunused [= <-]]%provided_Some).
      destruct (merge_extends _ _ _ _ _ _ _ Hmerge (closes_agrees _ _ _ _ HC)) as [E1 E2].
      apply (implements_extends _ _ _ _ _ _ _ I1) in E1. apply (implements_extends _ _ _ _ _ _ _ I2) in E2.
      split_on_bot B0; [|eapply i_case_sequence; eassumption].
      eapply i_case_merge; try eassumption; rewrite <- lsubst_types_lift, lift_unused; now unbool.
    - (* Pair *) apply bind_Some in HB as (B1 & I1%IHM & (B2 & I2%IHright & [= <-])%bind_Some).
      destruct (is_bot B1 && is_bot B2) eqn:Hboth; [|now apply i_pair].
      apply andb_true_iff in Hboth as [->%is_bot_true ->%is_bot_true]. now apply i_pair_bot.
    - (* Fst *) rewrite (seen_present _ _ _ _ HC _ _ (proj1 Hpart)) in HB. apply bind_Some in HB as (B1 & I1%IHM & [= <-]).
      cbn [subst_with subst_types] in *. rewrite normal_product in *. split_on_bot B1; cbn [negb andb].
      + eapply i_fst_body; try eassumption. eapply bot_is_absent, I1.
      + destruct (has P (TProd _ _)) eqn:Hhas; [eapply i_fst | eapply i_fst_body]; eassumption.
    - (* Snd *) rewrite (seen_present _ _ _ _ HC _ _ (proj1 Hpart)) in HB. apply bind_Some in HB as (B1 & I1%IHM & [= <-]).
      cbn [subst_with subst_types] in *. rewrite normal_product in *. split_on_bot B1; cbn [negb andb].
      + eapply i_snd_body; try eassumption. eapply bot_is_absent, I1.
      + destruct (has P (TProd _ _)) eqn:Hhas; [eapply i_snd | eapply i_snd_body]; eassumption.
    - (* Com *) destruct Hν1 as [L1 _], Hν2 as [L2 _].
      destruct (local_process _ _ _ _ HC _ L1) as (Q & HQ & HQ' & EQ), (local_process _ _ _ _ HC _ L2) as (R & HR & HR' & ER).
      rewrite (instantiate_com _ _ _ _ _ _ Hfits Hτ L1 L2) in *. apply (location_subst _ _ _ _ Hσ) in L1, L2.
      rewrite EQ, ER, (seen_presence _ _ _ _ HC) in HB. cbn [subst_types subst_with] in *. rewrite HQ, HR in *.
      destruct (has_com_type Θ P _ _ _ (kinded_subst _ _ _ _ _ Hτ Hfits) L1 L2) as [Hhas Hsent]. fold (has P (TCall (subst σ τ) (process Q))) in HB.
      repeat case_bool_decide; [..|rewrite Hsent in HB by done; destruct (has P (subst σ τ))]; injection HB as <-; try now apply silent_value.
      all: apply i_com; auto; cbn [lsubst_types]; rewrite ?HQ', ?HR'; constructor; congruence.
    - (* Select *)
      destruct (local_process _ _ _ _ HC _ Hν1) as (Q & HQ & HQ' & EQ), (local_process _ _ _ _ HC _ Hν2) as (R & HR & HR' & ER).
      rewrite EQ, ER in HB. apply bind_Some in HB as (B1 & I1%IHM & [= <-]).
      cbn [subst_types] in *. rewrite HQ, HR in *. clear EQ ER. repeat case_bool_decide; cbn [lsubst_types]; rewrite ?HQ', ?HR'.
      + apply i_select_other; intuition congruence.
      + apply i_choose; auto.
      + eapply i_offer; try eassumption; auto. simpl. now rewrite decide_True.
      + apply i_select_other; intuition congruence.
  Qed.
End At.
