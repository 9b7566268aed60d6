(** The whole network follows the choreography, under some schedule and hence under all. *)

From PolyChor Require Export Projects Simulation Confluence.

Lemma seen_by_silence P n : seen_by P (replicate n None) = [].
Proof. now induction n. Qed.

Section Network.
  Context (Θ : list name) (D : list (ty * tm)) (HD : definitions_ok D) (𝔻 : name -> local_definitions).
  Context (H𝔻 : forall P, P ∈ Θ -> implements_definitions Θ D P (𝔻 P)).
  Notation Σ := (map fst D).
  Notation step := (network_step 𝔻).

  (** The network has the processes [Θ], and each has the property. *)
  Definition everyone (𝒩 : network) (claim : name -> ltm -> Prop) : Prop :=
    (forall P B, 𝒩 !! P = Some B -> P ∈ Θ) /\ forall P, P ∈ Θ -> exists B, 𝒩 !! P = Some B /\ claim P B.

  Definition runs (𝒩 : network) (M : tm) (τ : ty) : Prop := everyone 𝒩 (fun P B => implements Θ Σ P [] B M τ).

  Lemma everyone_weaken 𝒩 (claim claim' : name -> ltm -> Prop) :
    everyone 𝒩 claim -> (forall P B, P ∈ Θ -> claim P B -> claim' P B) -> everyone 𝒩 claim'.
  Proof. intros [? H] ?. split; auto. intros P HP. destruct (H P HP) as (? & ? & ?). eauto. Qed.

  Lemma everyone_insert 𝒩 (claim claim' : name -> ltm -> Prop) P B :
    everyone 𝒩 claim -> P ∈ Θ -> claim' P B -> (forall Q C, Q <> P -> claim Q C -> claim' Q C) ->
      everyone (<[P := B]> 𝒩) claim'.
  Proof.
    intros [Hdom H] ? ? ?. split.
    - intros Q C [[<- _]|[_ ?]]%lookup_insert_Some; eauto.
    - intros Q HQ. destruct (decide (Q = P)) as [->|]; [rewrite lookup_insert; eauto|].
      rewrite lookup_insert_ne by auto. destruct (H Q HQ) as (? & ? & ?). eauto.
  Qed.

  Lemma run_one_process P n B B' : nsteps (silent_step P (𝔻 P)) n B B' ->
    forall 𝒩, 𝒩 !! P = Some B -> run step 𝒩 (replicate n None) (<[P := B']> 𝒩).
  Proof.
    induction 1 as [|n B B1 B' Hs _ IH]; intros 𝒩 HB; [rewrite insert_id by auto; constructor|].
    rewrite <- (insert_insert 𝒩 P B' B1). econstructor; [|apply IH, lookup_insert].
    destruct Hs; [eapply NPro | eapply NProam]; eassumption.
  Qed.

  (** The processes take their silent steps one after another. *)
  Lemma run_each_process (goal : name -> nat -> ltm -> Prop) 𝒩 :
    everyone 𝒩 (fun P B => exists n B', nsteps (silent_step P (𝔻 P)) n B B' /\ goal P n B') ->
    exists k 𝒩', run step 𝒩 (replicate k None) 𝒩' /\ everyone 𝒩' (fun P B => exists n, n <= k /\ goal P n B).
  Proof.
    intros H.
    enough (Hsome : forall l, l ⊆ Θ -> exists k 𝒩', run step 𝒩 (replicate k None) 𝒩' /\ everyone 𝒩' (fun P B =>
      (exists n, n <= k /\ goal P n B) \/ P ∉ l /\ exists n B', nsteps (silent_step P (𝔻 P)) n B B' /\ goal P n B')).
    { destruct (Hsome Θ (reflexivity _)) as (k & 𝒩' & ? & He). exists k, 𝒩'. split; auto.
      eapply everyone_weaken; [exact He | simpl; tauto]. }
    induction l as [|P l IH]; intros Hl.
    { exists 0, 𝒩. split; [constructor|]. eapply everyone_weaken; [exact H | auto using not_elem_of_nil]. }
    assert (HP : P ∈ Θ) by (apply Hl; constructor).
    destruct IH as (k & 𝒩' & Hrun & He); [intros Q ?; apply Hl; now constructor|].
    assert (exists n B B' m, 𝒩' !! P = Some B /\ nsteps (silent_step P (𝔻 P)) n B B' /\ m <= k + n /\ goal P m B') as
      (n & B & B' & m & ? & ? & ? & ?).
    { destruct (proj2 He P HP) as (B & ? & [(m & ? & ?)|(_ & n & B' & ? & ?)]); [exists 0, B, B, m
      | exists n, B, B', n];
        repeat split; auto using nsteps_O; lia. }
    exists (k + n), (<[P := B']> 𝒩'). split; [rewrite replicate_add; eauto using run_app, run_one_process|].
    eapply everyone_insert; [exact He | exact HP | eauto |].
    intros Q C ? [(j & ? & ?)|[]]; [left; exists j; split; auto; lia | right; now rewrite not_elem_of_cons].
  Qed.

  Lemma follows_unfolded P e goal (rests : Prop) B : follows Θ D P (𝔻 P) e goal rests B ->
    exists n B', nsteps (silent_step P (𝔻 P)) n B B' /\
      (is_ready Θ D P (𝔻 P) e goal B' \/ ~ takes_part P e /\ goal B' /\ (n = 0 -> rests)).
  Proof.
    induction 1 as [? B| ? B|? B ? ? _ (n & B' & ? & H1)]; [exists 0, B; auto 6 using nsteps_O..|].
    exists (S n), B'. split; [econstructor; eassumption | intuition discriminate].
  Qed.

  Lemma swap_message Q R P L V τ : Q ∈ Θ -> R ∈ Θ -> implements Θ Σ P [] L V τ ->
    implements Θ Σ (swap_name Q R P) [] (lswap Q R L) (subst_types (swapped Q R) V) (subst (swapped Q R) τ).
  Proof. apply (implements_swap _ _ (definitions_closed _ HD) _ _ _ []). Qed.

  (** Both ends are ready, and the others are done. *)
  Lemma meet 𝒩 e (goal : name -> ltm -> Prop) : event_ok Θ e -> e <> Silent ->
    everyone 𝒩 (fun P B => is_ready Θ D P (𝔻 P) e (goal P) B \/ ~ takes_part P e /\ goal P B) ->
    exists 𝒩', step 𝒩 (message_of e) 𝒩' /\ everyone 𝒩' goal.
  Proof.
    intros Hok Hloud H.
    assert (Finish : forall Q R B1 B2, Q ∈ Θ -> R ∈ Θ -> (forall P, takes_part P e -> P = Q \/ P = R) -> goal Q B1 ->
      goal R B2 ->
                       everyone (<[Q := B1]> (<[R := B2]> 𝒩)) goal).
    { intros Q R B1 B2 ? ? Hends ? ?. apply (everyone_insert _ (fun P B => P <> Q -> goal P B)); auto.
      eapply everyone_insert; [exact H | auto..]. intros P C ? [[[]%Hends _]|[]] ?; tauto. }
    destruct e as [|Q R V|Q R ℓ]; [contradiction|..]; destruct Hok as (Hne & HQ & HR).
    all: destruct (proj2 H Q HQ) as (B1 & E1 & [(_ & _ & R1)|[[] _]]); [|now left].
    all: destruct (proj2 H R HR) as (B2 & E2 & [(_ & _ & R2)|[[] _]]); [|now right].
    - destruct R1 as (L1 & I1 & R1), R2 as (L2 & I2 & R2).
      apply (swap_message Q R) in I1, I2; auto. rewrite swap_name_left in I1. rewrite swap_name_right in I2.
      destruct (R1 _ I2) as (B1' & T1 & ?), (R2 _ I1) as (B2' & T2 & ?).
      rewrite decide_True in T1 by auto. rewrite decide_False in T2 by auto. eexists.
      split; [eapply NCom; eassumption | auto].
    - destruct R1 as (B1' & T1 & ?), R2 as (B2' & T2 & ?).
      rewrite decide_True in T1 by auto. rewrite decide_False in T2 by auto. eexists.
      split; [eapply NSel; eassumption | auto].
  Qed.

  Lemma network_follows 𝒩 M τ e M' : typed Θ Σ [] [] M τ -> runs 𝒩 M τ -> reduces D M e M' ->
    exists t 𝒩', run step 𝒩 t 𝒩' /\ runs 𝒩' M' τ /\ (forall P, seen_by P t = seen_by P [message_of e]) /\
                 (t = [] -> forall P, P ∈ Θ -> may_rest D P M M').
  Proof.
    intros HM H Hstep. set (goal P B := implements Θ Σ P [] B M' τ).
    destruct (run_each_process (fun P n B =>
      is_ready Θ D P (𝔻 P) e (goal P) B \/ ~ takes_part P e /\ goal P B /\
        (n = 0 -> may_rest D P M M')) 𝒩) as (k & 𝒩1 & Hrun & He).
    { eapply everyone_weaken; [exact H|]. intros P B HP HB. apply follows_unfolded. eapply process_follows; eauto. }
    assert (e = Silent \/ e <> Silent) as [->|Hloud] by (destruct e; auto; now right).
    - exists (replicate k None), 𝒩1. split; [auto | split; [|split]].
      + eapply everyone_weaken; [exact He|]. now intros P B _ (n & _ & [[[] _]|]).
      + intros. apply seen_by_silence.
      + destruct k; [|discriminate]. intros _ P HP. destruct (proj2 He P HP) as (B & _ & n & ? & [[[] _]|(_ & _ & Hr)]).
        apply Hr. lia.
    - destruct (meet 𝒩1 e goal) as (𝒩' & ? & ?); [eapply step_event_ok; eassumption | assumption |..].
      { eapply everyone_weaken; [exact He|]. intros P B _ (n & _ & ?). tauto. }
      exists (replicate k None ++ [message_of e]), 𝒩'.
      split; [eauto using run_app, run_none, run_step | split; [assumption | split]].
      + intros. now rewrite seen_by_app, seen_by_silence.
      + now destruct k.
  Qed.

  Lemma network_follows_run M t M' :
    run (choreography_step D) M t M' -> forall 𝒩 τ, typed Θ Σ [] [] M τ -> runs 𝒩 M τ ->
    exists u 𝒩', run step 𝒩 u 𝒩' /\ runs 𝒩' M' τ /\ forall P, seen_by P u = seen_by P t.
  Proof.
    induction 1 as [|M m M1 t M' (e & Hstep & ->) _ IH]; intros 𝒩 τ HM H; [exists [], 𝒩; auto using run_none|].
    destruct (network_follows _ _ _ _ _ HM H Hstep) as (u1 & 𝒩1 & ? & H1 & E1 & _).
    destruct (IH 𝒩1 τ) as (u2 & 𝒩' & ? & ? & E2); [eapply preservation_of_step; eassumption | assumption|].
    exists (u1 ++ u2), 𝒩'. split; [eauto using run_app | split; auto]. intros P.
    now rewrite seen_by_app, seen_by_cons, E1, E2.
  Qed.

  Definition holds (𝒩 : network) (V : tm) (τ : ty) : Prop :=
    everyone 𝒩 (fun P L => is_local_value L = true /\ is_share P V τ L).

  Lemma holds_has_ended 𝒩 V τ : holds 𝒩 V τ -> has_ended 𝒩.
  Proof. intros [Hdom H] P B HB. destruct (H P (Hdom _ _ HB)) as (? & ? & ? & _). congruence. Qed.

  Lemma network_catches_up 𝒩 V τ :
    runs 𝒩 V τ -> is_value V = true -> exists k 𝒩', run step 𝒩 (replicate k None) 𝒩' /\ holds 𝒩' V τ.
  Proof.
    intros H HV. destruct (run_each_process (fun P _ L => is_local_value L = true /\ is_share P V τ L) 𝒩) as
      (k & 𝒩' & ? & He).
    - eapply everyone_weaken; [exact H|]. intros P B _ HB.
      destruct (catch_up _ _ _ (𝔻 P) _ _ _ HB HV) as (L & [n ?]%rtc_nsteps & ? & _ & ?). eauto.
    - exists k, 𝒩'. split; auto. eapply everyone_weaken; [exact He|]. now intros P B _ (_ & _ & ?).
  Qed.

  (** Some schedule ends, or else there are schedules of every length. *)
  Lemma ends_or_goes_on n : forall M 𝒩 τ, typed Θ Σ [] [] M τ -> runs 𝒩 M τ ->
    exists t 𝒩', run step 𝒩 t 𝒩' /\ (has_ended 𝒩' \/ n <= length t).
  Proof.
    induction n as [|n IHn]; [intros; exists [], 𝒩; auto using run_none|].
    induction M as [M IH] using (induction_ltof1 _ term_size). unfold ltof in IH. intros 𝒩 τ HM H.
    destruct (progress_of_term _ _ _ _ HM) as [HV|(e & M' & Hstep)].
    { destruct (network_catches_up _ _ _ H HV) as (k & 𝒩' & ? & ?%holds_has_ended). eauto. }
    pose proof (preservation_of_step _ _ HD _ _ _ Hstep _ HM) as HM'.
    destruct (network_follows _ _ _ _ _ HM H Hstep) as ([|m t] & 𝒩1 & Hrun & H1 & _ & Hrest).
    - inv Hrun. assert (Θ = [] \/ exists P, P ∈ Θ /\ is_idle Σ P M = false) as [Hnone|(P & HP & Hbusy)].
      { destruct (somebody_is_busy _ _ (definitions_closed _ HD) _ _ HM) as [Hall|(P & ? & _ & ?)]; eauto.
        clear -Hall. destruct Θ as [|P ?]; auto. right. exists P. split; [constructor | auto]. }
      + exists [], 𝒩1. split; [constructor | left]. intros P B HB%(proj1 H). rewrite Hnone in HB. inv HB.
      + destruct (Hrest eq_refl P HP); [congruence | eauto].
    - destruct (IHn _ _ _ HM' H1) as (u & 𝒩' & ? & Hend). exists ((m :: t) ++ u), 𝒩'. split; [eauto using run_app|].
      rewrite app_length. simpl. intuition lia.
  Qed.
End Network.
