(** A projection implements its term, however its type variables are instantiated. *)

From PolyChor Require Export Projection Closure.

Section At.
  Context (Θ : list name) (Σ : list ty) (HΣ : closed_signature Σ) (P : name).

  (** [σ] and [θ] close the two sides in the way that the projection has assumed. *)
  Record closes (Δ : list kind) (kept : presences) (σ : atom -> ty) (θ : atom -> lty) : Prop := {
    closes_fits : fits Θ Δ σ Θ [];
    closes_names : forall Q, σ (Name Q) = process Q;
    closes_agrees : agrees P θ (replicate (length kept) None);
    closes_seen : forall a, seen P kept a = has P (σ a);
    closes_variables : forall i K, Δ !! i = Some K ->
      kept !! i = Some (Some (sort_of_kind K, has P (σ (TVar i)))) /\ stands_for P (θ (TVar i)) (σ (TVar i));
    closes_decided : forall a, is_undecided kept a = false
  }.

  Lemma closes_nothing : closes [] [] TAtom LAtom.
  Proof.
    constructor; auto; try discriminate; [now apply fits_id | exists []; repeat constructor; discriminate |
      | now intros []].
    intros []; now rewrite present_atom, ?view_of_name.
  Qed.

  Lemma closes_bind Δ kept σ θ K τ t :
    closes Δ kept σ θ -> has_kind Θ [] τ (subst_kind σ K) -> stands_for P t τ ->
    closes (extend K Δ) (Some (sort_of_kind K, has P τ) :: kept) (bind τ σ) (lbind t θ).
  Proof.
    intros [? ? ? Hseen Hvar Hdec] ? Ht. constructor; auto using fits_bind.
    - eapply agrees_bind; [apply Ht | assumption].
    - intros [Q|[|i]]; [apply (Hseen (Name Q)) | reflexivity | apply (Hseen (TVar i))].
    - intros i K'. rewrite extend_lookup. intros (K0 & Hi & ->)%fmap_Some.
      destruct i; [now inv Hi | exact (Hvar _ _ Hi)].
    - intros [Q|[|i]]; auto. apply (Hdec (TVar i)).
  Qed.

  Section Closed.
    Context Δ kept σ θ (HC : closes Δ kept σ θ).

    Lemma seen_present τ : present (seen P kept) τ = has P (subst σ τ).
    Proof. rewrite present_subst. apply present_ext, HC. Qed.

    Lemma nothing_undecided l : List.filter (is_undecided kept) l = [].
    Proof. induction l; simpl; auto. now rewrite (closes_decided _ _ _ _ HC). Qed.

    Lemma closed_sort τ s : has_sort Θ Δ τ s -> has_sort Θ [] (subst σ τ) s.
    Proof. intros H. eapply has_sort_subst; [exact H | apply HC]. Qed.

    Lemma project_type_stands_for τ s : has_sort Θ Δ τ s -> stands_for P (lsubst θ (project_type P kept τ)) (subst σ τ).
    Proof.
      assert (Hname : forall Q, θ (Name Q) = lprocess Q) by (destruct (closes_agrees _ _ _ _ HC) as (? & [] & _); auto).
      revert s. induction τ as [[Q|i]| | | | | |]; intros s Hs; pose proof (closed_sort _ _ Hs) as Hclosed; inv Hs.
      all: cbn [project_type]; rewrite ?nothing_undecided, ?seen_present.
      3-8: split; [|discriminate]; try reflexivity; destruct (has P (subst σ _)) eqn:E at 1; rewrite E; try reflexivity.
      - simpl. rewrite Hname, (closes_names _ _ _ _ HC). split; [now rewrite present_process | congruence].
      - apply fmap_Some in H1 as (K & HK & ->). destruct (closes_variables _ _ _ _ HC _ _ HK) as [-> Hi]. simpl in *.
        destruct (sort_of_kind K), (has P (σ (TVar i))) eqn:E; simpl; auto.
        + apply closed_process in Hclosed as (Q & HQ & _). rewrite HQ, Hname in *. rewrite present_process in E. unbool.
          subst.
          split; [now rewrite present_process | congruence].
        + split; [now rewrite E|]. intros Q HQ. rewrite HQ in Hclosed. now apply process_declared in Hclosed.
      - simpl in *. rewrite present_sum in E. rewrite (proj1 (IHτ1 _ H2)), (proj1 (IHτ2 _ H4)).
        now destruct (has P (subst σ τ1)), (has P (subst σ τ2)).
      - simpl in *. rewrite present_prod in E. rewrite (proj1 (IHτ1 _ H2)), (proj1 (IHτ2 _ H4)).
        now destruct (has P (subst σ τ1)), (has P (subst σ τ2)).
    Qed.

    Lemma project_process_name ν : has_sort Θ Δ ν Proc ->
      exists Q, subst σ ν = process Q /\ lsubst θ (project_type P kept ν) = lprocess Q /\
                present (seen P kept) ν = bool_decide (Q = P).
    Proof.
      intros H. destruct (closed_process _ _ (closed_sort _ _ H)) as (Q & HQ & _). exists Q.
      rewrite seen_present, HQ, present_process. repeat split. now apply (project_type_stands_for _ _ H).
    Qed.
  End Closed.

  Lemma stands_for_denotes t τ : stands_for P t τ -> denotes P t τ.
  Proof. intros [H1 H2]. split; auto. now intros Q ->%H2. Qed.

  Lemma silent_value Γ V τ :
    typed Θ Σ [] Γ V τ -> has P τ = false ->
    match V with Var _ | Unit _ | Int _ _ | Abs _ _ _ | Com _ _ _ => True | _ => False end ->
      implements Θ Σ P Γ LBot V τ.
  Proof.
    intros H Hτ HV. apply i_silent; auto. revert Hτ. apply false_by_contraposition.
    destruct V; try contradiction; inv H; try exact (occurs_present _ _ ν).
    - unfold whose. simpl. now rewrite H3.
    - intros [Hm|Hm]%orb_true_iff; auto. rewrite present_arrow. apply orb_true_iff. left. revert Hm.
      apply orb_mono; [apply occurs_present | apply members_present].
    - eapply (value_needs Σ Θ []); [now constructor | reflexivity].
  Qed.

  Ltac open_options :=
    repeat match goal with
    | H : provided _ _ = Some _ |- _ => apply provided_Some in H as [? H]
    | H : _ <$> _ = Some _ |- _ => apply fmap_Some in H as (? & H & ->)
    | H : _ ≫= _ = Some _ |- _ => apply bind_Some in H as (? & ? & H)
    | H : Some _ = Some _ |- _ => injection H as <-
    end.

  Ltac split_on_bot B := destruct (is_bot B) eqn:?Hbot;
    [match goal with H : is_bot B = true |- _ => apply is_bot_true in H; subst B end|].

  Lemma project_implements Δ Γ M τ : typed Θ Σ Δ Γ M τ -> forall kept B, project P Σ kept Γ M = Some B ->
    forall σ θ, closes Δ kept σ θ ->
      implements Θ Σ P (map (subst σ) Γ) (lsubst_types θ B) (subst_types σ M) (subst σ τ).
  Proof.
    intros Hty. pose proof Hty as Hwhole. induction Hty; intros kept B HB σ θ HC.
    all: pose proof (typed_subst_types _ HΣ _ _ _ _ _ Hwhole _ _ _ (closes_fits _ _ _ _ HC)) as Hnew.
    all: cbn [project] in HB; rewrite ?(typeof_typed _ _ _ _ _ _ Hwhole) in HB.
    all: repeat match goal with
         | H : typed _ _ _ _ ?M _, IH :
           typed _ _ _ _ ?M _ -> _ |- _ => specialize (IH H); rewrite ?(typeof_typed _ _ _ _ _ _ H) in HB
         end.
    all: open_options; cbv beta iota in *; open_options.
    all: repeat match goal with
         | IH : forall k B, project _ _ k _ ?M = Some B -> _, H :
           project _ _ _ _ ?M = Some _ |- _ => specialize (IH _ _ H _ _ HC)
         end.
    - (* Var *) rewrite (seen_present _ _ _ _ HC).
      destruct (has P (subst σ τ)) eqn:E; [now apply i_var | now apply silent_value].
    - (* Def *) now apply i_def.
    - (* Unit *) rewrite (seen_present _ _ _ _ HC).
      destruct (has P (subst σ ν)) eqn:E; [now apply i_unit | now apply silent_value].
    - (* Int *) rewrite (seen_present _ _ _ _ HC).
      destruct (has P (subst σ ν)) eqn:E; [now apply i_int | now apply silent_value].
    - (* Abs *) rewrite (seen_present _ _ _ _ HC) in HB.
      destruct (has P (subst σ _)) eqn:E; open_options; [|now apply silent_value].
      apply i_abs; auto. exact (IHHty _ _ HB _ _ HC).
    - (* App *) rewrite (seen_present _ _ _ _ HC). cbn [subst subst_types] in *.
      split_on_bot x; split_on_bot x0; cbn [andb orb negb].
      + eapply i_app_function; try eassumption. eapply bot_is_absent, IHHty1.
      + rewrite (bot_is_absent _ _ _ _ _ _ IHHty1). eapply i_app_argument; try eassumption.
        eapply bot_is_absent, IHHty1.
      + destruct (has P (TArrow _ _ _)) eqn:E; [eapply i_app | eapply i_app_function]; eassumption.
      + eapply i_app; eassumption.
    - (* TAbs *) apply i_tabs; [assumption|]. intros τ' t Hτ' Ht.
      pose proof (closes_bind _ _ _ _ _ _ _ HC Hτ' Ht) as HC'.
      assert (Leaf : forall C, project P Σ (Some (s, has P τ') :: kept) (map (subst shifted) Γ) M = Some C ->
                implements Θ Σ P (map (subst σ) Γ) (lsubst_types (lbind t θ) C)
                  (subst_types (instance τ') (subst_types (up σ) M)) (subst (instance τ') (subst (up σ) τ))).
      { intros C HP. specialize (IHHty _ _ HP _ _ HC'). rewrite map_map, (map_ext _ _ (bind_shift τ' σ)) in IHHty.
        now erewrite subst_types_fuse, subst_fuse by apply instance_up. }
      assert (Chosen : exists C, project P Σ (Some (s, has P τ') :: kept) (map (subst shifted) Γ) M = Some C /\ C = if
        has P τ' then x else x0).
      { destruct (has P τ') eqn:E; [|eauto]. apply (proj2 Hτ' _ (respects_view_of P)) in E.
        simpl in E. fold (subst_set σ (set_atoms ρ)) in E. rewrite meets_subst in E.
        rewrite (meets_ext _ (through σ (view_of P))), E in H0 by (intros; apply HC). eauto. }
      destruct Chosen as (C & HP%Leaf & ->).
      change (LAmI (lsubst (lup θ) (LAtom (TVar 0))) ?a ?b) with (lsubst_types (lup θ) (LAmI (LAtom (TVar 0)) x x0)).
      fold (lsubst_types (lup θ) (LAmI (LAtom (TVar 0)) x x0)). rewrite lsubst_types_instance_up. simpl.
      eapply i_ami; [eapply implements_typed, HP | apply Ht | now destruct (has P τ')].
    - (* TApp *) cbn [subst_types lsubst_types] in *. rewrite subst_instance in *.
      eapply i_tapp; [assumption | eapply has_kind_subst; [apply HC | eassumption] | | exact IHHty].
      eapply stands_for_denotes, project_type_stands_for; [exact HC | apply H].
    - (* Inl *) rewrite (seen_present _ _ _ _ HC).
      destruct (has P (subst σ _)) eqn:E; [now apply i_inl | now apply i_inl_body].
    - (* Inr *) rewrite (seen_present _ _ _ _ HC).
      destruct (has P (subst σ _)) eqn:E; [now apply i_inr | now apply i_inr_body].
    - (* Case *) rewrite (seen_present _ _ _ _ HC) in HB. cbn [subst subst_types map] in *.
      destruct (has P (TSum _ _)) eqn:E; open_options; [eapply i_case; eassumption|].
      destruct (is_bot x0 && is_bot x1) eqn:Hboth; open_options.
      { apply andb_true_iff in Hboth as [->%is_bot_true ->%is_bot_true]. eapply i_case_scrutinee; eassumption. }
      match goal with H : lmerge _ _ _ _ = _ |- _ => destruct (merge_extends _ _ _ _ _ _ H (closes_agrees _ _ _ _ HC))
        as [E1 E2] end.
      apply (implements_extends _ _ _ _ _ _ _ IHHty2) in E1. apply (implements_extends _ _ _ _ _ _ _ IHHty3) in E2.
      split_on_bot x; [|eapply i_case_sequence; eassumption].
      eapply i_case_merge; try eassumption; rewrite <- lsubst_types_lift, lift_unused; now unbool.
    - (* Pair *) destruct (is_bot x && is_bot x0) eqn:Hboth; [|now apply i_pair].
      apply andb_true_iff in Hboth as [->%is_bot_true ->%is_bot_true]. now apply i_pair_bot.
    - (* Fst *) rewrite (seen_present _ _ _ _ HC). cbn [subst subst_types] in *. split_on_bot x; cbn [negb andb].
      + eapply i_fst_body; try eassumption. eapply bot_is_absent, IHHty.
      + destruct (has P (TProd _ _)) eqn:E; [eapply i_fst | eapply i_fst_body]; eassumption.
    - (* Snd *) rewrite (seen_present _ _ _ _ HC). cbn [subst subst_types] in *. split_on_bot x; cbn [negb andb].
      + eapply i_snd_body; try eassumption. eapply bot_is_absent, IHHty.
      + destruct (has P (TProd _ _)) eqn:E; [eapply i_snd | eapply i_snd_body]; eassumption.
    - (* Com *) pose proof (seen_present _ _ _ _ HC (com_type τ ν1 ν2)) as Hhas. rewrite present_com_type in Hhas.
      destruct (project_process_name _ _ _ _ HC _ (proj1 H0)) as (Q & HQ & HQ' & EQ).
      destruct (project_process_name _ _ _ _ HC _ (proj1 H1)) as (R & HR & HR' & ER).
      cbn [subst_types] in *. rewrite HQ, HR, EQ, ER in *.
      repeat case_bool_decide; [..|destruct (present (seen P kept) (subst (instance ν1) τ)); [|now apply silent_value]].
      all: apply i_com; auto; cbn [lsubst_types]; rewrite ?HQ', ?HR'; constructor; congruence.
    - (* Select *)
      destruct (project_process_name _ _ _ _ HC _ H) as (Q & HQ & HQ' & ->).
      destruct (project_process_name _ _ _ _ HC _ H0) as (R & HR & HR' & ->).
      cbn [subst_types] in *. rewrite HQ, HR in *. repeat case_bool_decide; cbn [lsubst_types]; rewrite ?HQ', ?HR'.
      + apply i_select_other; intuition congruence.
      + apply i_choose; auto.
      + eapply i_offer; try eassumption; auto. simpl. now rewrite decide_True.
      + apply i_select_other; intuition congruence.
  Qed.
End At.
