(** The whole network follows the choreography, under some schedule and hence under all. *)

From PolyChor Require Export Projects Simulation Confluence.

Section Network.
  Context (Θ : list name) (D : list (ty * tm)) (HD : definitions_ok D) (𝔻 : name -> local_definitions).
  Context (H𝔻 : forall P, P ∈ Θ -> implements_definitions Θ D P (𝔻 P)).
  Notation Σ := (signature D).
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
    implements Θ Σ (swap_name Q R P) [] (lswap Q R L) (subst_types (swapped Q R) V) (normal (subst (swapped Q R) τ)).
  Proof. intros. now apply (implements_swap _ _ (definitions_closed _ HD) _ _ _ []). Qed.

  (** Each process takes part in the same messages, in the same order, and they carry the shares of the same values. *)
  Definition same_messages (c : trace tm) (t : trace exchanged) : Prop :=
    forall P, Forall2 (carries Σ) (seen_by P c) (seen_by P t).

  (** The same of all the messages, in one order. *)
  Definition in_step (c : trace tm) (t : trace exchanged) : Prop := Forall2 (carries Σ) (omap id c) (omap id t).

  Lemma in_step_app c c' t t' : in_step c t -> in_step c' t' -> in_step (c ++ c') (t ++ t').
  Proof. unfold in_step. rewrite !omap_app. apply Forall2_app. Qed.

  Lemma in_step_silence n c t : in_step c t -> in_step c (replicate n None ++ t).
  Proof. now induction n. Qed.

  Lemma in_step_same_messages c t : in_step c t -> same_messages c t.
  Proof.
    assert (Hseen : forall A P (t : trace A), seen_by P t = filter (fun m => P = sender m \/ P = receiver m) (omap id t)).
    { intros A P u. induction u as [|[m|] u IH]; auto. rewrite seen_by_cons, IH. csimpl. rewrite filter_cons.
      unfold seen_by. simpl. now destruct (decide _). }
    intros Hstep P. rewrite !Hseen. induction Hstep as [|m m' ? ? Hcarries]; [constructor|]. rewrite !filter_cons.
    pose proof Hcarries as (Hsender & Hreceiver & _). do 2 case_decide; auto; exfalso; rewrite Hsender, Hreceiver in *; tauto.
  Qed.

  (** Both ends are ready, and the others are done. *)
  Lemma meet 𝒩 e (goal : name -> ltm -> Prop) : event_ok Θ e -> e <> Silent ->
    everyone 𝒩 (fun P B => is_ready Θ D P (𝔻 P) e (goal P) B \/ ~ takes_part P e /\ goal P B) ->
    exists m 𝒩', step 𝒩 m 𝒩' /\ everyone 𝒩' goal /\ in_step [message_of e] [m].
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
    - destruct R1 as (L1 & [I1 ?] & R1), R2 as (L2 & [I2 ?] & R2).
      apply (swap_message Q R) in I1, I2; auto. rewrite swap_name_left in I1. rewrite swap_name_right in I2.
      destruct (R1 _ I2) as (B1' & T1 & ?), (R2 _ I1) as (B2' & T2 & ?).
      rewrite decide_True in T1 by auto. rewrite decide_False in T2 by auto. do 2 eexists.
      split; [eapply NCom; eassumption | split; [auto | now repeat constructor]].
    - destruct R1 as (B1' & T1 & ?), R2 as (B2' & T2 & ?).
      rewrite decide_True in T1 by auto. rewrite decide_False in T2 by auto. do 2 eexists.
      split; [eapply NSel; eassumption | split; [auto | now repeat constructor]].
  Qed.

  Lemma network_follows 𝒩 M τ e M' : typed Σ (declaring Θ) [] M τ -> runs 𝒩 M τ -> reduces D M e M' ->
    exists t 𝒩', run step 𝒩 t 𝒩' /\ runs 𝒩' M' τ /\ in_step [message_of e] t /\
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
      + rewrite <- (app_nil_r (replicate _ _)). apply in_step_silence. constructor.
      + destruct k; [|discriminate]. intros _ P HP. destruct (proj2 He P HP) as (B & _ & n & ? & [[[] _]|(_ & _ & Hr)]).
        apply Hr. lia.
    - destruct (meet 𝒩1 e goal) as (m & 𝒩' & ? & ? & ?); [eapply step_event_ok; eassumption | assumption |..].
      { eapply everyone_weaken; [exact He|]. intros P B _ (n & _ & ?). tauto. }
      exists (replicate k None ++ [m]), 𝒩'.
      split; [eauto using run_app, run_none, run_step | split; [assumption | split]].
      + now apply in_step_silence.
      + now destruct k.
  Qed.

  Lemma network_follows_run M t M' :
    run (choreography_step D) M t M' -> forall 𝒩 τ, typed Σ (declaring Θ) [] M τ -> runs 𝒩 M τ ->
    exists u 𝒩', run step 𝒩 u 𝒩' /\ runs 𝒩' M' τ /\ in_step t u.
  Proof.
    induction 1 as [|M m M1 t M' (e & Hstep & ->) _ IH]; intros 𝒩 τ HM H; [exists [], 𝒩; repeat (split; try done); constructor|].
    destruct (network_follows _ _ _ _ _ HM H Hstep) as (u1 & 𝒩1 & ? & H1 & E1 & _).
    destruct (IH 𝒩1 τ) as (u2 & 𝒩' & ? & ? & E2); [eapply preservation_of_step; eassumption | assumption|].
    exists (u1 ++ u2), 𝒩'. split; [eauto using run_app | split; auto]. now apply (in_step_app [_]).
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

  (** Some schedule that keeps in step with the choreography ends, or else there are such schedules of every length. *)
  Lemma ends_or_goes_on n : forall M 𝒩 τ, typed Σ (declaring Θ) [] M τ -> runs 𝒩 M τ ->
    exists c M' t 𝒩', run (choreography_step D) M c M' /\ run step 𝒩 t 𝒩' /\ in_step c t /\ (has_ended 𝒩' \/ n <= length t).
  Proof.
    assert (Hstay : forall M 𝒩 n, has_ended 𝒩 \/ n = 0 -> exists c M' t 𝒩',
              run (choreography_step D) M c M' /\ run step 𝒩 t 𝒩' /\ in_step c t /\ (has_ended 𝒩' \/ n <= length t)).
    { intros M 𝒩 ? ?. exists [], M, [], 𝒩. split_and!; try now constructor. intuition lia. }
    induction n as [|n IHn]; [auto|]. induction M as [M IH] using (induction_ltof1 _ term_size). unfold ltof in IH.
    intros 𝒩 τ HM Hruns. destruct (progress_of_term _ _ _ _ HM) as [HV|(e & M1 & Hstep)].
    { destruct (network_catches_up _ _ _ Hruns HV) as (k & 𝒩' & ? & ?%holds_has_ended). exists [], M, (replicate k None), 𝒩'.
      split_and!; auto using run_none. rewrite <- (app_nil_r (replicate _ _)). apply in_step_silence. constructor. }
    pose proof (preservation_of_step _ _ HD _ _ _ Hstep _ HM) as HM1.
    destruct (network_follows _ _ _ _ _ HM Hruns Hstep) as (t & 𝒩1 & Hrun & Hruns1 & Hfirst & Hrest).
    enough (Θ = [] \/ exists c M' u 𝒩', run (choreography_step D) M1 c M' /\ run step 𝒩1 u 𝒩' /\ in_step c u /\
              (has_ended 𝒩' \/ S n <= length t + length u)) as [Hnone|(c & M' & u & 𝒩' & ? & ? & ? & ?)].
    - apply Hstay. left. intros P B HB%(proj1 Hruns). rewrite Hnone in HB. inv HB.
    - exists ([message_of e] ++ c), M', (t ++ u), 𝒩'. rewrite app_length. split_and!; eauto using run_app, in_step_app.
      apply (run_step _ _ _ M1); [now exists e | done].
    - destruct t as [|m t]; [|right; destruct (IHn _ _ _ HM1 Hruns1) as (c & M' & u & 𝒩' & ? & ? & ? & ?); exists c, M', u, 𝒩'; simpl; intuition lia].
      assert (Θ = [] \/ exists P, P ∈ Θ /\ is_idle Σ P M = false) as [|(P & HP & Hbusy)]; auto.
      { destruct (somebody_is_busy _ _ (definitions_closed _ HD) _ _ HM) as [Hall|(P & ? & _ & ?)]; eauto.
        clear -Hall. destruct Θ as [|P ?]; auto. right. exists P. split; [constructor | auto]. }
      right. destruct (Hrest eq_refl P HP); [congruence | eapply IH; eassumption].
  Qed.
End Network.
