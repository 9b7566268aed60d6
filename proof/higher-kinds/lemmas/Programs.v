(** The theorems, for a whole program and its projection. *)

From PolyChor Require Export Correspondence.

Lemma run_preserves p τ t M : well_typed p τ -> run (choreography_step (definitions p)) (main p) t M ->
  well_typed (Program (processes p) (definitions p) M) τ.
Proof.
  intros [HD HM] H. split; auto. simpl. induction H as [|? ? ? ? ? (e & Hstep & _) _ IH]; auto.
  eapply IH, preservation_of_step; eassumption.
Qed.

Lemma program_progress p τ : well_typed p τ ->
  is_value (main p) = true \/ exists m M, choreography_step (definitions p) (main p) m M.
Proof. intros [_ [|(e & M & ?)]%progress_of_term]; auto. right. now exists (message_of e), M, e. Qed.

Lemma closed_projection fuel Θ Σ P M τ B : closed_signature Σ -> typed Σ (declaring Θ) [] M τ ->
  project fuel P Σ [] [] M = Some B -> implements Θ Σ P [] B M τ.
Proof.
  intros HΣ HM HB. pose proof (project_implements _ _ HΣ _ _ _ _ _ _ HM (Forall_nil_2 _) _ _ HB _ _ (closes_nothing _ _)) as Himplements.
  now rewrite lsubst_types_id, subst_types_id, subst_id, (proj2 (closed_type _ _ HΣ _ _ HM)) in Himplements.
Qed.

Section Projected.
  Context fuel p τ 𝔻 𝒩 (Htyped : well_typed p τ) (Hprojects : project_program fuel p = Some (𝔻, 𝒩)).
  Notation Θ := (processes p).
  Notation D := (definitions p).
  Notation step := (network_step 𝔻).
  Let HD := proj1 Htyped.

  Lemma each_is_projected :
    everyone Θ 𝒩 (fun P B => exists DP, project_process fuel p P = Some (DP, B) /\ forall f, 𝔻 P f = DP !! f).
  Proof.
    apply bind_Some in Hprojects as (each & Heach%mapM_Some & [= <- <-]).
    assert (forall P r, (list_to_map each : gmap _ _) !! P = r ->
              if r then P ∈ Θ /\ project_process fuel p P = r else P ∉ Θ) as Hlookup.
    { intros P r <-. clear -Heach. induction Heach as [|Q ? ? ? (r & HQ & ->)%fmap_Some _ IH]; [apply not_elem_of_nil|].
      simpl. destruct (decide (Q = P)) as [->|]; [rewrite lookup_insert; split; [constructor | auto]|].
      rewrite lookup_insert_ne by auto. destruct (_ !! P); set_solver. }
    split.
    - intros P B. rewrite lookup_fmap. now intros (? & [? _]%Hlookup & _)%fmap_Some.
    - intros P HP. rewrite lookup_fmap. specialize (Hlookup P _ eq_refl). destruct (_ !! P) as [[DP B]|]; [|tauto].
      exists B. split; auto. now exists DP.
  Qed.

  Lemma definitions_are_implemented P : P ∈ Θ -> implements_definitions Θ D P (𝔻 P).
  Proof.
    intros (B & _ & DP & Hp & H𝔻)%(proj2 each_is_projected) f σ body Hf. rewrite H𝔻.
    apply bind_Some in Hp as (? & Heach%mapM_Some & (? & _ & [= -> _])%bind_Some).
    destruct (Forall2_lookup_l _ _ _ _ _ Heach Hf) as (C & ? & HC). exists C. split; auto.
    pose proof (definitions_closed _ HD). eapply closed_projection, HC; auto. apply typed_more_processes; auto.
    now apply HD in Hf.
  Qed.

  Lemma main_is_implemented : runs Θ D 𝒩 (main p) τ.
  Proof.
    eapply everyone_weaken; [apply each_is_projected|]. intros P B _ (DP & Hp & _).
    apply bind_Some in Hp as (? & _ & (? & HB & [= _ ->])%bind_Some).
    eapply closed_projection, HB; [apply definitions_closed|]; apply Htyped.
  Qed.

  Lemma follows_run c M : run (choreography_step D) (main p) c M ->
    exists t 𝒩', run step 𝒩 t 𝒩' /\ runs Θ D 𝒩' M τ /\ in_step D c t.
  Proof. intros Hc. apply (network_follows_run _ _ HD _ definitions_are_implemented _ _ _ Hc _ _ (proj2 Htyped) main_is_implemented). Qed.

  Lemma follows_for_ever n : exists c M t 𝒩',
    run (choreography_step D) (main p) c M /\ run step 𝒩 t 𝒩' /\ in_step D c t /\ (has_ended 𝒩' \/ n <= length t).
  Proof. apply (ends_or_goes_on _ _ HD _ definitions_are_implemented n _ _ _ (proj2 Htyped) main_is_implemented). Qed.

  Lemma follows_to_the_end c V : run (choreography_step D) (main p) c V -> is_value V = true ->
    exists t last, run step 𝒩 t last /\ holds Θ last V τ /\ in_step D c t.
  Proof.
    intros (t & 𝒩1 & ? & Hruns & ?)%follows_run HV. destruct (network_catches_up Θ D 𝔻 _ _ _ Hruns HV) as (k & last & ? & ?).
    exists (t ++ replicate k None), last. split_and!; eauto using run_app. rewrite <- (app_nil_r c), <- (app_nil_r (replicate _ _)).
    apply in_step_app, in_step_silence; [done | constructor].
  Qed.

  Lemma never_halts_early t 𝒩' : run step 𝒩 t 𝒩' -> has_ended 𝒩' \/ exists m 𝒩'', step 𝒩' m 𝒩''.
  Proof.
    intros Ht. destruct (follows_for_ever (S (length t))) as (_ & _ & u & 𝒩2 & _ & Hu & _ & Hend).
    destruct (confluence _ _ _ _ Ht _ _ Hu) as (w1 & w2 & 𝒩3 & Hw1 & Hw2 & Hlength & _). rewrite !app_length in Hlength.
    inv Hw1; [left | eauto]. destruct Hend as [Hend|]; [|simpl in Hlength; lia]. inv Hw2; auto. now edestruct (ended_is_halted 𝔻 _ Hend); eauto.
  Qed.

  Lemma keeps_message_order c M t 𝒩' : run (choreography_step D) (main p) c M -> run step 𝒩 t 𝒩' ->
    exists u 𝒩'', run step 𝒩' u 𝒩'' /\
      forall P, exists first, first `prefix_of` seen_by P (t ++ u) /\ Forall2 (carries (signature D)) (seen_by P c) first.
  Proof.
    intros (t2 & 𝒩2 & Ht2 & _ & Hsame%in_step_same_messages)%follows_run Ht.
    destruct (confluence _ _ _ _ Ht _ _ Ht2) as (u & u2 & 𝒩3 & ? & _ & _ & Hjoined). exists u, 𝒩3. split; auto.
    intros P. exists (seen_by P t2). rewrite Hjoined, seen_by_app. split; [now eexists | apply Hsame].
  Qed.

  Lemma ends_alike c V : run (choreography_step D) (main p) c V -> is_value V = true ->
    exists steps last,
      has_ended last /\ (forall P, P ∈ Θ -> exists L, last !! P = Some L /\ is_share P V τ L) /\
      forall t 𝒩', run step 𝒩 t 𝒩' ->
        exists u, run step 𝒩' u last /\ length (t ++ u) = steps /\
          forall P, Forall2 (carries (signature D)) (seen_by P c) (seen_by P (t ++ u)).
  Proof.
    intros Hc HV. destruct (follows_to_the_end _ _ Hc HV) as (whole & last & Hwhole & Hholds & Hsame%in_step_same_messages).
    pose proof (holds_has_ended _ _ _ _ Hholds) as Hend. exists (length whole), last. repeat split; auto.
    - intros P (L & ? & _ & ?)%(proj2 Hholds). eauto.
    - intros t 𝒩' Ht. destruct (completes _ _ _ _ _ _ Hwhole (ended_is_halted _ _ Hend) Ht) as (u & ? & ? & Hjoined).
      exists u. repeat split; auto. intros P. rewrite <- Hjoined. apply Hsame.
  Qed.
End Projected.
